import { argsEscape } from "../errors/wording.js";
import type { ArgsLevel, ArgsLine } from "../parse/table.js";
import { argsEntries, argsSectionsOf } from "./entries.js";
import { argsPenFor, argsWrap, type ArgsPen } from "./pen.js";

/** The usage line of a level. */
export function argsUsage(pen: ArgsPen, { table }: ArgsLevel): string {
  return argsWrap(pen, table.usage.map(argsEscape), "Usage: ").replace(/\S+/, pen.paint.heading);
}

/** A page of help in which each text is one paragraph. */
export function argsHelp(line: ArgsLine, sections = argsSectionsOf(line.rows)): string {
  const [pen, all] = [argsPenFor(line, "stdout"), [...sections.values()].flat()];
  const parts = [argsWrap(pen, [line.level.table.help ?? ""]), argsUsage(pen, line.level)];
  for (const [heading, rows] of sections) {
    const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.paint.heading);
    if (rows.length > 0) parts.push([painted, ...argsEntries(pen, all, rows)].join("\n"));
  }
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
