import { argsFindCommand } from "../fields/commands.js";
import type { ArgsNegatable } from "../fields/flags.js";
import type { ArgsStyled } from "../fields/word-styles.js";
import { argsFold, type ArgsBranch } from "../parse/levels.js";
import { argsFindOption } from "../parse/recognise.js";
import type { ArgsProgram } from "../parse/table.js";
import type { ArgsPosixFeature } from "../syntax/dialects.js";
import { argsOffersOf, type ArgsCompleter, type ArgsOffer } from "./offers.js";
import { argsRouteOf, type ArgsRoute } from "./places.js";

/**
 * A key and its cells. A place is a point on the command line; an owner is a command's first place.
 * - `place N`: the next positional's value, the place after it, the owners of the options and of
 *   the commands that work here, and `last` if that positional ends the options.
 * - `options OWNER`, `commands OWNER`: names, each followed by its help.
 * - `option OWNER NAME`: how it takes its words (`plain`, `any`, `attached`), and each one's value.
 * - `command OWNER NAME`: the place that it leads to.
 * - `value N`: the kind of path, the separator, the callback's number, and the choices.
 */
export type ArgsCompletionRow = readonly [key: string, ...cells: string[]];

/** Gives offers their numbers, and `@complete` functions theirs. Equal ones share a number. */
export function argsOfferNumbers() {
  const numbers = new Map<string, string>();
  const rows: ArgsCompletionRow[] = [];
  const callbacks: ArgsCompleter[] = [];
  const numberOf = ({ path = "", separator = "", callback, choices }: ArgsOffer): string => {
    if (callback && !callbacks.includes(callback)) callbacks.push(callback);
    const cells = [
      path,
      separator,
      callback ? String(callbacks.indexOf(callback)) : "",
      ...choices,
    ];
    const key = JSON.stringify(cells);
    const number = numbers.get(key) ?? String(numbers.size);
    if (!numbers.has(key)) rows.push([`value ${number}`, ...cells]);
    numbers.set(key, number);
    return number;
  };
  return { rows, callbacks, numberOf };
}

/** The first line of a help text. */
export function argsFirstLine(text = ""): string {
  return text.replace(/\n.*/s, "");
}

/** What a shell shows beside one of an option's names. */
export function argsOptionHelp({ row, label, negations }: ArgsNegatable, name: string): string {
  return negations?.includes(name) ? `Turn off ${label}.` : argsFirstLine(row.help);
}

/** The rows for some options, which work at a level. */
export function argsOptionRows(
  level: ArgsBranch,
  owner: number,
  options: ArgsStyled[],
  numberOf: (offer: ArgsOffer) => string,
): ArgsCompletionRow[] {
  const menu: string[] = [];
  const rows: ArgsCompletionRow[] = [];
  for (const argument of options.filter(({ row }) => !row.hidden)) {
    for (const name of argument.names) {
      if (argsFindOption(level, name)?.argument !== argument) continue;
      const { row, flags, style = "plain" } = argument;
      if (!row.positional && row.names.includes(name))
        menu.push(name, argsOptionHelp(argument, name));

      // A flag needs no row, unless using it chooses a default command.
      const values = flags?.includes(name) ? [] : argsOffersOf(argument).map(numberOf);
      if (values.length > 0 || level.row?.isDefault)
        rows.push([`option ${owner} ${argsFold(level, name)}`, style, ...values]);
    }
  }
  return menu.length > 0 ? [[`options ${owner}`, ...menu], ...rows] : rows;
}

/** The rows for a level's commands. */
export function argsCommandRows(
  level: ArgsBranch,
  { stops, places, startOf }: ArgsRoute,
): ArgsCompletionRow[] {
  if (!level.commands) return [];
  const owner = startOf(level);
  const below = stops.filter(({ parents }) => parents.at(-1) === level);
  const names = below.flatMap((child) => (child.row?.names ?? []).map((name) => ({ name, child })));
  const rows: ArgsCompletionRow[] = [
    [
      `commands ${owner}`,
      ...names.flatMap(({ name, child }) => [name, argsFirstLine(child.command.help)]),
    ],
  ];
  for (const { name, child } of names)
    rows.push([`command ${owner} ${argsFold(level, name)}`, String(startOf(child))]);

  const afterHelp = places.findIndex(
    ({ commandOwners }, index) => index >= owner && commandOwners.includes(owner),
  );
  if (!argsFindCommand(level, "help")) rows.push([`command ${owner} help`, String(afterHelp)]);
  return rows;
}

/** All that the shells' scripts know of a program, and the `@complete` functions that they number. */
export function argsCompletionTable(program: ArgsProgram): {
  rows: ArgsCompletionRow[];
  callbacks: ArgsCompleter[];
} {
  const route = argsRouteOf(program);
  const { rows: valueRows, callbacks, numberOf } = argsOfferNumbers();
  const features: ArgsPosixFeature[] = program.features ?? [];
  const isPosix = features.some((feature) => feature.isPosix);
  const placeRows = route.places.map(
    ({ word, next, optionOwners, commandOwners }, index): ArgsCompletionRow => [
      `place ${index}`,
      word ? numberOf(word.offer) : "",
      String(next),
      optionOwners.join(" "),
      commandOwners.join(" "),
      ...(word && (word.endsOptions || isPosix) ? ["last"] : []),
    ],
  );
  const nameRows = route.stops.flatMap((level) => {
    const own = level.command.fields.arguments;
    const options = level.parents.length > 0 ? own : [...own, ...program.builtIns];
    return [
      ...argsCommandRows(level, route),
      ...argsOptionRows(level, route.startOf(level), options, numberOf),
    ];
  });
  return { rows: [...placeRows, ...nameRows, ...valueRows], callbacks };
}
