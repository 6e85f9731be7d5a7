import type { Argument, Command, Reference, Spec, Spelling } from "../../reader/model.js";
import { matchKey } from "../../reader/traits.js";
import { argumentsOf, childrenOf, distinct, visible, type Route } from "../../reader/walk.js";
import { firstLine } from "../../reader/words.js";
import { BUILT_IN_HELP, hasShortHelp, SHELLS } from "../reference/built-ins.js";
import { visibleRoutes } from "../reference/manual.js";
import { NOTHING, offersOf, type Offer } from "./offers.js";
import { placesOf, type Places } from "./places.js";

/** The rows that `ArgsCompletionRow` describes, and the `@complete` functions that they number. */
interface CompletionTable {
  readonly rows: readonly (readonly string[])[];
  readonly callbacks: readonly Reference[];
}

/** Gives offers their numbers. Equal ones share a row. */
class ValueRows {
  readonly callbacks: Reference[] = [];
  readonly rows: string[][] = [];
  readonly #numbers = new Map<string, number>();

  numberOf({ path, separator, callback, choices }: Offer): string {
    const cells = [path ?? "", separator ?? "", this.#callbackNumber(callback), ...choices];
    const key = JSON.stringify(cells);
    if (!this.#numbers.has(key)) {
      this.#numbers.set(key, this.rows.length);
      this.rows.push([`value ${this.rows.length}`, ...cells]);
    }
    return String(this.#numbers.get(key));
  }

  #callbackNumber(callback: Reference | undefined): string {
    if (!callback) return "";
    const known = this.callbacks.findIndex(({ name }) => name === callback.name);
    return String(known >= 0 ? known : this.callbacks.push(callback) - 1);
  }
}

function optionHelp({ description, name }: Argument, { negates }: Spelling): string {
  return negates ? `Turn off --${name}.` : firstLine(description);
}

/** How an option's value may be written. */
function valueStyle({ optionalValue, allowHyphenValues }: Argument): string {
  if (optionalValue !== undefined) return "attached";
  return allowHyphenValues ? "any" : "plain";
}

function builtInMenu(spec: Spec): string[] {
  return [
    ...(visibleRoutes(spec).every(hasShortHelp) ? ["-h", BUILT_IN_HELP.help] : []),
    ...["--help", BUILT_IN_HELP.help],
    ...(spec.version ? ["--version", BUILT_IN_HELP.version] : []),
    ...["--completions", BUILT_IN_HELP.completions],
    ...(spec.manPage ? ["--man", BUILT_IN_HELP.man] : []),
  ];
}

function optionRows(spec: Spec, route: Route, owner: number, values: ValueRows): string[][] {
  const { command, parents } = route;
  const shown = distinct(visible(argumentsOf(command.body)));
  const menu = shown
    .filter(({ positional }) => !positional)
    .flatMap((each) => each.spellings.flatMap((spelling) => [spelling.name, optionHelp(each, spelling)]));
  // A flag needs no row, unless using it chooses a default command.
  const rows = shown
    .filter(({ form }) => form === "value" || command.isDefault)
    .flatMap((argument) => {
      const cells = [valueStyle(argument), ...offersOf(argument).map((offer) => values.numberOf(offer))];
      return argument.spellings.map(({ name }) => [`option ${owner} ${matchKey(spec, name)}`, ...cells]);
    });
  if (parents.length === 0) {
    menu.push(...builtInMenu(spec));
    rows.push(["option 0 --completions", "plain", values.numberOf({ ...NOTHING, choices: SHELLS })]);
  }
  return menu.length > 0 ? [[`options ${owner}`, ...menu], ...rows] : rows;
}

function commandRows(spec: Spec, command: Command, { list, startOf }: Places): string[][] {
  const all = childrenOf(command);
  if (all.length === 0) return [];
  const owner = startOf(command);
  const names = visible(all).flatMap((child) => child.spellings.map(({ name }) => ({ name, child })));
  const ownsHelp = all.some(({ spellings }) => spellings.some(({ name }) => matchKey(spec, name) === "help"));
  const afterHelp = list.findIndex(({ commandOwners }, index) => index >= owner && commandOwners.includes(owner));
  return [
    [`commands ${owner}`, ...names.flatMap(({ name, child }) => [name, firstLine(child.description)])],
    ...names.map(({ name, child }) => [`command ${owner} ${matchKey(spec, name)}`, String(startOf(child))]),
    ...(ownsHelp ? [] : [[`command ${owner} help`, String(afterHelp)]]),
  ];
}

/** All that the three shells' scripts know of a spec. */
export function completionTable(spec: Spec): CompletionTable {
  const places = placesOf(spec);
  const values = new ValueRows();
  const isPosix = spec.dialects.includes("posix");
  const placeRows = places.list.map(({ positional, next, optionOwners, commandOwners }, index) => [
    `place ${index}`,
    positional ? values.numberOf(positional.offer) : "",
    String(next),
    optionOwners.join(" "),
    commandOwners.join(" "),
    ...(positional && (positional.endsOptions || isPosix) ? ["last"] : []),
  ]);
  const nameRows = visibleRoutes(spec).flatMap((route) => [
    ...commandRows(spec, route.command, places),
    ...optionRows(spec, route, places.startOf(route.command), values),
  ]);
  return { rows: [...placeRows, ...nameRows, ...values.rows], callbacks: values.callbacks };
}
