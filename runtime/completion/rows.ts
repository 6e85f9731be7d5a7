import { argsFindCommand, argsFold, argsLevelBelow, argsRowsOf } from "../parse/levels.js";
import type { ArgsLevel, ArgsOffer, ArgsTable } from "../parse/table.js";
import { argsFirstLine, argsOffersOf } from "./offers.js";
import { argsOptionSetsAt, type ArgsOptionFacts } from "./option-sets.js";
import { argsRouteOf, argsStopsBelow, type ArgsPoint, type ArgsRoute } from "./places.js";

/**
 * A key and its cells. A place is a point on the command line. Lists are joined by spaces. A key
 * that ends in ` *` stands for all that start like it.
 * - `start`: the sets of options that work at first.
 * - `place N`: the next positional's value; the place after it; the owners of the commands that may
 *   be named; what that positional ends (`options`, or `all` with `--`); the place after `--`; and
 *   the sets of options, if they change here.
 * - `options SET`, `commands OWNER`: names, each followed by its help.
 * - `option SET NAME`: how it takes its words (`any`, `attached`); each one's value; whether they
 *   repeat; and the commands that may follow it, if not all may.
 * - `command OWNER NAME`: the place that it leads to, and the sets of options there.
 * - `value N`: the kind of path, the separator, the callbacks' numbers, and choices with their help.
 */
export type ArgsCompletionRow = readonly [key: string, ...cells: string[]];

/** The `@complete` functions, by their numbers. Installed scripts rely on this order. */
export function argsCompleters({ places, stops }: ArgsRoute): string[] {
  const positional = places.map(({ word }) => word?.offer.callbacks ?? []);
  const named = stops
    .flatMap(({ table }) => argsRowsOf(table).flatMap(argsOffersOf))
    .flatMap(({ callbacks = [] }) => callbacks);
  return [...new Set([...positional.flatMap((list) => list.slice(0, 1)), ...named])];
}

/** Gives groups of rows their numbers. Equal ones share a number, and are kept once. */
export function argsRowNumbers() {
  const numbers = new Map<string, string>();
  const rows: ArgsCompletionRow[] = [];
  const add = (rowsFor: (number: string) => ArgsCompletionRow[]): string => {
    const key = JSON.stringify(rowsFor(""));
    const number = numbers.get(key) ?? String(numbers.size);
    if (!numbers.has(key)) rows.push(...rowsFor(number));
    numbers.set(key, number);
    return number;
  };
  return { rows, add };
}

/** The row for an offer. */
export function argsValueRow(
  number: string,
  { path = "", separator = "", callbacks = [], choices = [] }: ArgsOffer,
  completers: string[],
): ArgsCompletionRow {
  const called = callbacks.map((callback) => completers.indexOf(callback));
  return [`value ${number}`, path, separator, called.join(" "), ...choices.flat()];
}

/** The rows for a set of options. A plain flag needs none of its own, as no name is in two sets. */
export function argsOptionRows(
  number: string,
  level: ArgsLevel,
  set: ArgsOptionFacts[],
): ArgsCompletionRow[] {
  const menu = set.flatMap(({ name, help }) => (help === undefined ? [] : [name, help]));
  const rows = set
    .filter(({ cells }) => cells.some(Boolean))
    .map(({ name, isStart, cells }): ArgsCompletionRow => [
      `option ${number} ${argsFold(level, name)}${isStart ? " *" : ""}`,
      ...cells,
    ]);
  return menu.length > 0 ? [[`options ${number}`, ...menu], ...rows] : rows;
}

/** The rows for a level's commands. */
export function argsCommandRows(
  level: ArgsLevel,
  { stops, places, startOf }: ArgsRoute,
  optionsAt: (level: ArgsLevel) => string,
): ArgsCompletionRow[] {
  if (!level.table.commands) return [];
  const owner = startOf(level);
  const menu: string[] = [];
  const rows: ArgsCompletionRow[] = [];
  for (const child of argsStopsBelow(stops, level)) {
    const { names = [] } = child.command ?? {};
    const cells = [String(startOf(child)), optionsAt(child)];
    for (const name of names) {
      menu.push(name, argsFirstLine(child.table.help));
      rows.push([`command ${owner} ${argsFold(level, name)}`, ...cells]);
    }
  }

  const afterHelp = places.findIndex(
    ({ commandOwners }, index) => index >= owner && commandOwners.includes(owner),
  );
  if (!argsFindCommand(level, "help")) rows.push([`command ${owner} help`, String(afterHelp), ""]);
  return [[`commands ${owner}`, ...menu], ...rows];
}

/** What a place's positional ends. In the POSIX dialect, `--` still leads to its own collector. */
export function argsEndedAt(program: ArgsTable, { word, afterDashes }: ArgsPoint): string {
  if (word?.endsOptions) return "all";
  if (!word || !program.isPosix) return "";
  return afterDashes === undefined ? "all" : "options";
}

/** All that the shells' scripts know of a program. */
export function argsCompletionTable(program: ArgsTable): ArgsCompletionRow[] {
  const route = argsRouteOf(program);
  const { stops, places } = route;
  const completers = argsCompleters(route);
  const values = argsRowNumbers();
  const sets = argsRowNumbers();
  const numberOf = (offer: ArgsOffer) =>
    values.add((number) => [argsValueRow(number, offer, completers)]);
  const optionsAt = (level: ArgsLevel) =>
    argsOptionSetsAt(stops, level, numberOf)
      .map((set) => sets.add((number) => argsOptionRows(number, level, set)))
      .join(" ");

  const [root] = stops as [ArgsLevel];
  const start: ArgsCompletionRow = ["start", optionsAt(root)];
  // After a word that may be a hidden command, only what every command inherits is sure.
  const unknown = argsLevelBelow(root, {
    names: [""],
    table: () => ({ rows: {}, usage: [], read: () => undefined }),
  });
  // A directive is passed over as a command would be that leads to the first place again.
  const skipsDirectives = program.hasDirectives && (places[0]?.word ?? program.commands);
  const skip: ArgsCompletionRow[] = skipsDirectives ? [["command directive [ *", "0", ""]] : [];
  const placeRows = places.map((place, index): ArgsCompletionRow => [
    `place ${index}`,
    place.word ? numberOf(place.word.offer) : "",
    String(place.next),
    [...place.commandOwners, ...(index === 0 && skipsDirectives ? ["directive"] : [])].join(" "),
    argsEndedAt(program, place),
    String(place.afterDashes ?? ""),
    index === places.length - 1 ? optionsAt(unknown) : "",
  ]);
  const commandRows = stops.flatMap((level) => argsCommandRows(level, route, optionsAt));
  return [start, ...skip, ...placeRows, ...commandRows, ...sets.rows, ...values.rows];
}
