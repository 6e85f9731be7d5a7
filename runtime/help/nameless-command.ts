import { argsEscape } from "../errors/wording.js";
import { argsDefaultLevels, argsRowsOf } from "../parse/levels.js";
import type { ArgsLevel, ArgsLine, ArgsRow } from "../parse/table.js";
import { argsSectionsOf, type ArgsSections } from "./entries.js";
import { argsUsage } from "./page.js";
import { argsPenFor, argsWrap } from "./pen.js";

/** The level of the visible command with no name below another, if that has one. */
export function argsNamelessBelow(level: ArgsLevel): ArgsLevel | undefined {
  const [below] = argsDefaultLevels(level);
  return below?.command?.names.length === 0 && !below.command.hidden ? below : undefined;
}

/** Some sections with more rows, which go before the built-in options and what is inherited. */
export function argsJoinSections(sections: ArgsSections, more: ArgsSections): ArgsSections {
  const isInherited = (heading: string) => /^Global (options|arguments)$/.test(heading);
  const headings = [...new Set([...sections.keys(), ...more.keys()])];
  headings.sort((a, b) => Number(isInherited(a)) - Number(isInherited(b)));
  const rowsUnder = (heading: string): [string, ArgsRow[]] => {
    const rows = [...(sections.get(heading) ?? []), ...(more.get(heading) ?? [])];
    // A command with no name has no entry of its own.
    const named = rows.filter((row) => row.names.length > 0 || row.positional);
    return [heading, [...named.filter((row) => !row.prints), ...named.filter((row) => row.prints)]];
  };
  return new Map(headings.map(rowsUnder));
}

/** Lists the arguments of a command with no name as those of its parent. */
export function argsWithNamelessCommand({ level }: ArgsLine, sections: ArgsSections): ArgsSections {
  const nameless = argsNamelessBelow(level);
  return argsJoinSections(sections, argsSectionsOf(nameless ? argsRowsOf(nameless.table) : []));
}

/** The one page of help that a command with no name shares with its parent, with both usages. */
export function argsSharedHelp(line: ArgsLine, write: () => string): string {
  const { command, parent } = line.level;
  if (parent && command?.names.length === 0) line.level = parent;
  const [text, { level }] = [write(), line];
  const nameless = argsNamelessBelow(level);
  if (!nameless) return text;
  const pen = argsPenFor(line, "stdout");
  const second = argsWrap(pen, level.table.usage.map(argsEscape), " ".repeat("Usage: ".length));
  return text.replace(argsUsage(pen, level), () => `${argsUsage(pen, nameless)}\n${second}`);
}
