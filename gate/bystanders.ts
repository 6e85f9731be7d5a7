import {
  allNames,
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
  type Description,
} from "../generator/description/form.js";
import type { Change } from "./changes.js";
import type { Pairing } from "./pairing.js";
import { isSame } from "./sameness.js";
import { commandsOf, tiedLabels } from "./structure.js";

/** A few options of a command, for lines that need any option at all: one of each kind of name and value. */
export function specimensOf({ options }: CommandDescription): ArgumentDescription[] {
  const tests: ((option: ArgumentDescription) => unknown)[] = [
    ({ form }) => form === "flag",
    ({ form, label }) => form === "value" && label.length > 2,
    ({ label }) => /\w-\w/.test(label),
    ({ type }) => type.choices,
    ({ trueIfBare, variadic }) => trueIfBare ?? variadic,
    ({ type }) => type.kind === "string",
  ];
  return [...new Set([...options.slice(0, 1), ...tests.flatMap((test) => options.find(test) ?? [])])];
}

/**
 * The options of both descriptions that no trial line mentions and that cannot bear on one. A parser
 * is built anew for each line, so leaving them out keeps a large spec quick.
 */
export function bystanders(
  saved: Description,
  current: Description,
  changes: readonly Change[],
  pairing: Pairing,
): Set<ArgumentDescription> {
  // Every visible name bears on what a prefix means.
  if (saved.settings.abbreviations ?? current.settings.abbreviations) return new Set();
  const commands = [...commandsOf(saved), ...commandsOf(current)];
  const probed = isSame(saved.settings, current.settings) ? changes.map((change) => change.saved) : commandsOf(saved);
  const isInvolved = (each: ArgumentDescription, tied: ReadonlySet<string>): unknown =>
    each.required ?? each.configFile ?? (tied.has(each.label) || !(pairing.partner(each) ?? pairing.origin(each)));
  const involved = [
    ...commands.flatMap((command) => {
      const tied = tiedLabels(command);
      return [...command.positionals, ...command.options.filter((each) => isInvolved(each, tied))];
    }),
    ...changes.flatMap(({ affected }) => [...affected]),
    ...[saved, ...probed].flatMap(specimensOf),
  ];
  const withPartners = involved.flatMap((each) => [each, pairing.successor(each) ?? pairing.origin(each) ?? each]);
  const versionFlags = [saved, current].flatMap(({ settings }) => settings.versionFlags ?? []);
  const builtIn = ["-h", "--help", "-V", "--version", "--completions", "--man", ...versionFlags];
  const savedVariables = new Set(
    commandsOf(saved)
      .flatMap(argumentsAt)
      .flatMap(({ variables = [] }) => variables),
  );
  const taken = changes.flatMap(({ newNames, newVariables }) => [
    ...newNames,
    ...newVariables.filter((name) => savedVariables.has(name)),
  ]);
  const wordsFor = (each: ArgumentDescription): string[] => [...allNames(each), ...(each.variables ?? [])];
  const wanted = new Set([...builtIn, ...withPartners.flatMap(wordsFor), ...taken].map((word) => word.toLowerCase()));
  const isWanted = (each: ArgumentDescription | undefined): boolean =>
    each !== undefined && wordsFor(each).some((word) => wanted.has(word.toLowerCase()));
  const options = commands.flatMap((command) => command.options);
  return new Set(options.filter((each) => !isWanted(each) && !isWanted(pairing.partner(each) ?? pairing.origin(each))));
}
