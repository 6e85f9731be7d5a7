import { argsHasTooManyErrors } from "../errors/errors.js";
import { argsEscape } from "../errors/wording.js";
import { argsFinalErrors } from "../parse/final-errors.js";
import type {
  ArgsFeature,
  ArgsLevel,
  ArgsOutcome,
  ArgsParse,
  ArgsSections,
} from "../parse/table.js";
import { argsEntryTexts } from "./columns.js";
import { argsSectionsOf } from "./entries.js";
import { argsMessageText, argsPenFor, argsWrap, type ArgsPen } from "./pen.js";
import { argsUsagePhrases } from "./terms.js";

/** A feature that may lay out help, in place of the plain page. */
export type ArgsLayoutFeature = ArgsFeature & {
  layOut?: (pen: ArgsPen, parse: ArgsParse, sections: ArgsSections, isBrief: boolean) => string;
};

/** The usage line of a level. */
export function argsUsageText(pen: ArgsPen, level: ArgsLevel): string {
  const phrases = argsUsagePhrases(level).map(argsEscape);
  return argsWrap(pen, phrases, "Usage: ").replace(/\S+/, pen.heading);
}

/** A heading with some texts below it, or nothing if there are none. */
export function argsHeaded(pen: ArgsPen, heading: string, texts: string[]): string {
  const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.heading);
  return texts.length > 0 ? [painted, ...texts].join("\n") : "";
}

/** The parts of a page that are not empty, with blank lines between them. */
export function argsJoinParts(parts: string[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** A page of help in which each text is one paragraph. */
export function argsPlainPage(pen: ArgsPen, { level }: ArgsParse, sections: ArgsSections): string {
  return argsJoinParts([
    argsWrap(pen, [level.command.help ?? ""]),
    argsUsageText(pen, level),
    ...[...sections].map(([heading, entries]) =>
      argsHeaded(pen, heading, argsEntryTexts(pen, sections, entries)),
    ),
  ]);
}

/** Ends a parse with the help of the command that has been reached. */
export function argsPrintHelp(parse: ArgsParse, isBrief = false): void {
  const features: ArgsLayoutFeature[] = parse.features;
  let sections = argsSectionsOf([
    ...parse.level.command.fields.arguments,
    ...parse.program.builtIns,
  ]);
  let layOut: ArgsLayoutFeature["layOut"] = argsPlainPage;
  for (const feature of features) {
    sections = feature.explain?.(parse, sections) ?? sections;
    layOut = feature.layOut ?? layOut;
  }
  const text = layOut(argsPenFor(parse, "stdout"), parse, sections, isBrief);
  parse.printout = { kind: "print", reason: "help", text };
}

/** The outcome of a parse that has found errors. */
export function argsFailure(parse: ArgsParse): ArgsOutcome<never> {
  const pen = argsPenFor(parse, "stderr");
  const errors = argsFinalErrors(parse);
  const lines = errors.map(({ message }) =>
    argsMessageText(pen, "error: ", message).replace(/\S+/, pen.alarm),
  );
  if (argsHasTooManyErrors(parse.errors))
    lines.push(`Parsing stopped after ${parse.errors.length} errors.`);
  const text = argsJoinParts([lines.join("\n"), argsUsageText(pen, parse.level), "See '--help'."]);
  return { kind: "error", errors, text };
}
