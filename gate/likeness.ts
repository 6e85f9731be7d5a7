import { allNames, type ArgumentDescription } from "../generator/description/form.js";
import type { Change } from "./changes.js";
import { includesAll } from "./differences.js";
import type { Bench } from "./probes/probe.js";
import { isSame } from "./sameness.js";
import { commandsOf, groupsIn, indexBy, tiedLabels, type Structure } from "./structure.js";

const OWN_WORDS = [
  "label",
  "field",
  "help",
  "examples",
  "names",
  "hiddenNames",
  "renamedFrom",
  "negations",
  "variables",
];

/** An option without its own words, of which only the shapes are left. */
function shapeOf(option: ArgumentDescription): unknown {
  const facts = Object.entries(option).filter(([key, value]) => value !== undefined && !OWN_WORDS.includes(key));
  const names = allNames(option).map((name) => [name.length > 2, option.negations?.includes(name)]);
  return [facts, names, option.variables?.length];
}

/** Says of each label how it is tied to others, or undefined if that is in a way of its own. */
function tiesIn(structure: Structure): (label: string) => number[] | undefined {
  const groups = groupsIn(structure);
  const related = tiedLabels({ relations: [structure, ...groups].flatMap(({ relations = [] }) => relations) });
  const byLabel = indexBy([...groups.keys()], (at) => groups[at]?.arguments ?? []);
  return (label) => (related.has(label) ? undefined : (byLabel.get(label) ?? []));
}

/**
 * Gives the same text for options of a command that were alike but for their words, and have changed
 * alike. If one of them takes no harm, none does. Gives undefined where the words themselves matter.
 */
export function likenessIn(
  { pairing, saved, current }: Bench,
  change: Change,
): (argument: ArgumentDescription) => string | undefined {
  const commands = commandsOf(current.description);
  const [before, after] = [tiesIn(change.saved), new Map<Structure, ReturnType<typeof tiesIn>>()];
  const tiesOf = (heir: ArgumentDescription): number[] | undefined => {
    const home = pairing.homeOf(heir);
    if (!after.has(home)) after.set(home, tiesIn(home));
    return after.get(home)?.(heir.label);
  };
  return (argument) => {
    const partner = pairing.partner(argument);
    const heirs = partner ? [partner] : pairing.heirs(argument);
    const keepsWords = (heir: ArgumentDescription): boolean =>
      includesAll(allNames(heir), allNames(argument)) &&
      isSame([argument.negations, argument.variables], [heir.negations, heir.variables]) &&
      (!saved.description.settings.abbreviations || (includesAll(heir.names, argument.names) && !heir.hidden));
    const ties = [before(argument.label), ...heirs.map(tiesOf)];
    const isPositional = [argument, ...heirs].some((each) => pairing.homeOf(each).positionals.includes(each));
    if (isPositional || ties.includes(undefined) || heirs.length === 0 || !heirs.every(keepsWords)) return undefined;
    const homes = heirs.map((heir) => commands.indexOf(pairing.homeOf(heir)));
    return JSON.stringify([[argument, ...heirs].map(shapeOf), ties, homes]);
  };
}
