import type { ArgsBranch } from "../parse/levels.js";
import { argsFindOption } from "../parse/recognise.js";
import type { ArgsHelpEntry, ArgsSections } from "../parse/table.js";
import { argsEntryTexts, argsSummary } from "./columns.js";
import { argsDeprecationWarning } from "./command-help.js";
import { argsHeaded, argsJoinParts, argsUsageText, type ArgsLayoutFeature } from "./layout.js";
import type { ArgsPen } from "./pen.js";
import { argsExampleText, argsProse } from "./prose.js";

/** An entry's help, which may have several lines, and its notes. */
export function argsProseSummary(pen: ArgsPen, entry: ArgsHelpEntry, lead: string): string {
  if (!/[\n\t]/.test(entry.help)) return argsSummary(pen, entry, lead);
  const notes = argsSummary(pen, { ...entry, help: "" }, lead);
  return `${argsProse(pen, entry.help, lead)}\n${notes}`.trimEnd();
}

/** All that there is to say of an entry. A blank line parts a long one from the next. */
export function argsFullSummary(pen: ArgsPen, entry: ArgsHelpEntry, lead: string): string {
  const details = (entry.argument?.wording?.details ?? []).map((detail) =>
    detail.startsWith("Example: ")
      ? argsExampleText(pen, detail, lead)
      : argsProse(pen, detail.replaceAll("\n", "\n  "), lead),
  );
  const text = [argsProseSummary(pen, entry, lead), ...details].filter(Boolean).join("\n");
  return text.includes("\n\n") ? `${text}\n` : text;
}

/** A page up to its examples. A brief one has only first paragraphs. */
export function argsPageParts(
  pen: ArgsPen,
  level: ArgsBranch,
  sections: ArgsSections,
  isBrief: boolean,
): string[] {
  const cut = (text = "") => (isBrief ? text.replace(/\n\n.*/s, "") : text);
  const describe: typeof argsSummary = isBrief
    ? (_, entry, lead) => argsProseSummary(pen, { ...entry, help: cut(entry.help) }, lead)
    : argsFullSummary;

  const sectionText = ([heading, entries]: [string, ArgsHelpEntry[]]) => {
    const intro = argsProse(pen, cut(entries[0]?.intro), "  ");
    const texts = argsEntryTexts(pen, sections, entries, describe);
    return argsHeaded(pen, heading, intro ? [intro, ...texts] : texts).trimEnd();
  };
  return [
    argsProse(pen, cut(level.command.help)),
    argsProse(pen, argsDeprecationWarning(level)),
    argsUsageText(pen, level),
    ...[...sections].map(sectionText),
  ];
}

/** Lays out help that has paragraphs, lists, details or examples, of which `-h` shows less. */
export function argsLongHelp(): ArgsLayoutFeature {
  return {
    layOut(pen, { level, program }, sections, isBrief) {
      const { examples = [], remarks = [] } = level.command;
      const exampleTexts = examples.map((example) => argsExampleText(pen, example, "  "));
      const full = argsJoinParts([
        ...argsPageParts(pen, level, sections, false),
        argsHeaded(pen, "Examples", exampleTexts),
        ...remarks.map((remark) => argsProse(pen, remark)),
      ]);

      // If the program has taken `--help` for itself, `-h` is the only way to the rest.
      const hasLongName = argsFindOption(level, "--help")?.argument === program.builtIns[0];
      if (!isBrief || !hasLongName) return full;
      const brief = argsJoinParts(argsPageParts(pen, level, sections, true));
      return brief === full ? full : `${brief}\nSee '--help' for more.\n`;
    },
  };
}
