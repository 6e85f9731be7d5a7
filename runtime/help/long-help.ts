import { argsBuiltIns } from "../parse/levels.js";
import { argsFindOption } from "../parse/recognise.js";
import type { ArgsLevel, ArgsLine, ArgsRow } from "../parse/table.js";
import { argsEntries, argsSectionsOf, argsSummary, type ArgsSections } from "./entries.js";
import { argsUsage } from "./page.js";
import { argsPenFor, argsWrap, type ArgsPen } from "./pen.js";
import { argsExampleText, argsProse } from "./prose.js";

/** A heading with some texts below it, or nothing if there are none. */
export function argsHeaded(pen: ArgsPen, heading: string, texts: string[]): string {
  const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.paint.heading);
  return texts.length > 0 ? [painted, ...texts].join("\n") : "";
}

/** A row's help, which may have several lines, and its notes. */
export function argsProseSummary(pen: ArgsPen, row: ArgsRow, lead: string): string {
  const { help = "" } = row;
  if (!/[\n\t]/.test(help)) return argsSummary(pen, row, lead);
  const notes = argsSummary(pen, { ...row, help: "" }, lead);
  return `${argsProse(pen, help, lead)}\n${notes}`.trimEnd();
}

/** All that there is to say of a row. A blank line parts a long one from the next. */
export function argsFullSummary(pen: ArgsPen, row: ArgsRow, lead: string): string {
  const details = (row.furtherHelp ?? []).map((detail) =>
    detail.startsWith("Example: ")
      ? argsExampleText(pen, detail, lead)
      : argsProse(pen, detail.replaceAll("\n", "\n  "), lead),
  );
  const text = [argsProseSummary(pen, row, lead), ...details].filter(Boolean).join("\n");
  return text.includes("\n\n") ? `${text}\n` : text;
}

/** What a command's own help says if it is deprecated. */
export function argsDeprecationWarning({ command }: ArgsLevel): string {
  return command?.deprecation?.replace(/^d/, "D").replace(/^\w+$/, "$&.") ?? "";
}

/** A page up to its examples. A brief one has only first paragraphs. */
export function argsPageParts(
  pen: ArgsPen,
  level: ArgsLevel,
  sections: ArgsSections,
  isBrief: boolean,
): string[] {
  const all = [...sections.values()].flat();
  const cut = (text = "") => (isBrief ? text.replace(/\n\n.*/s, "") : text);
  const describe: typeof argsSummary = isBrief
    ? (_, row, lead) => argsProseSummary(pen, { ...row, help: cut(row.help) }, lead)
    : argsFullSummary;
  const sectionText = ([heading, rows]: [string, ArgsRow[]]) => {
    // A row that is listed under another command has not brought its heading along.
    const isOwn = heading === (rows[0]?.group ?? (rows[0]?.positional ? "Arguments" : "Options"));
    const intro = isOwn && argsProse(pen, cut(rows[0]?.intro), "  ");
    const texts = argsEntries(pen, all, rows, describe);
    return argsHeaded(pen, heading, intro ? [intro, ...texts] : texts).trimEnd();
  };
  return [
    argsProse(pen, cut(level.table.help)),
    argsProse(pen, argsDeprecationWarning(level)),
    argsUsage(pen, level),
    ...[...sections].map(sectionText),
  ];
}

/** A page of help that has paragraphs, lists or examples, of which `-h` shows less. */
export function argsLongHelp(line: ArgsLine, sections = argsSectionsOf(line.rows)): string {
  const [pen, { level }] = [argsPenFor(line, "stdout"), line];
  const { examples = [], remarks = [] } = level.table;
  const join = (parts: string[]) => `${parts.filter(Boolean).join("\n\n")}\n`;
  const exampleTexts = examples.map((example) => argsExampleText(pen, example, "  "));
  const full = join([
    ...argsPageParts(pen, level, sections, false),
    argsHeaded(pen, "Examples", exampleTexts),
    ...remarks.map((remark) => argsProse(pen, remark)),
  ]);

  // If the program has taken `--help` for itself, `-h` is the only way to the rest.
  const hasLongName = argsFindOption(level, "--help")?.row === argsBuiltIns(level)[0];
  if (line.request?.name !== "-h" || !hasLongName) return full;
  const brief = join(argsPageParts(pen, level, sections, true));
  return brief === full ? full : `${brief}\nSee '--help' for more.\n`;
}
