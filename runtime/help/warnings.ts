import { argsEscape } from "../errors/wording.js";
import { argsWrite } from "../errors/write.js";
import { argsFold, argsLevelsTo, argsPathOf, argsReached } from "../parse/levels.js";
import { argsLabel, argsSlotOf } from "../parse/line.js";
import type { ArgsLine, ArgsRow, ArgsUse } from "../parse/table.js";
import { argsFindNamed } from "../values/choices.js";
import type { ArgsGiven } from "../values/reader.js";
import { argsPenFor, argsWrap } from "./pen.js";

/** Notes an occurrence of an argument, which may call for a warning. */
export function argsLogUse(line: ArgsLine, use: ArgsUse): void {
  (line.useLog ??= []).push({ ...use, at: line.at });
}

/** Warns of each argument that is deprecated, or was given by a former name. */
export function argsWarnOfArguments(line: ArgsLine): void {
  const warnings = (line.warnings ??= []);
  for (const { row, name, at } of line.useLog ?? []) {
    const label = argsLabel(row);
    if (row.deprecation)
      warnings.push({ at, text: `${label.includes("|") ? name : label} is ${row.deprecation}` });
    if (row.renamedFrom?.includes(name))
      warnings.push({ at, text: `${name} has been renamed; use ${label}` });
  }
}

/** The texts of the parts of an item. */
export function argsPartTexts(
  { isTuple, partJoiner }: ArgsRow,
  { text, partTexts }: ArgsGiven,
): string[] {
  if (partTexts || partJoiner === undefined) return partTexts ?? [text];
  const [key = "", ...rest] = text.split(partJoiner);
  return isTuple ? [key, ...rest] : [key, rest.join(partJoiner)];
}

/** Warns of each deprecated choice that was typed. */
export function argsWarnOfChoices(line: ArgsLine): void {
  for (const row of argsReached(line)) {
    const slot = argsSlotOf(line, row);
    const choices = row.partTypes?.flatMap(({ namedValues = [] }) => namedValues) ?? [];
    for (const given of slot.source === "argv" && choices.length > 0 ? slot.given : []) {
      for (const text of argsPartTexts(row, given)) {
        const { deprecation } = argsFindNamed(choices, text) ?? {};
        if (!deprecation) continue;
        const use = line.useLog?.find(
          (each) => each.row === row && row.switches?.[each.name] === text,
        );
        const subject =
          use?.name ?? `${row.isSecret ? "this value" : `'${text}'`} for ${argsLabel(row)}`;
        (line.warnings ??= []).push({ at: given.at, text: `${subject} is ${deprecation}` });
      }
    }
  }
}

/** Warns of each command that is deprecated, or was given by a former name. */
export function argsWarnOfCommands(line: ArgsLine): void {
  for (const level of argsLevelsTo(line.level)) {
    const { command, namedBy, enteredAt: at = 0 } = level;
    if (!command || !namedBy) continue;
    const warn = (text: string) => (line.warnings ??= []).push({ at, text });
    const former = command.renamedFrom?.find(
      (name) => argsFold(level, name) === argsFold(level, namedBy),
    );
    if (former) warn(`the command '${former}' has been renamed; use '${command.names[0]}'`);
    if (command.deprecation)
      warn(`the command '${argsPathOf(level).join(" ")}' is ${command.deprecation}`);
  }
}

/** Prints each warning once, for a user who is present or a test. */
export function argsPrintWarnings(line: ArgsLine): void {
  const write = line.settings.terminal ? argsWrite : line.settings.capture;
  if (!write || !line.warnings?.length) return;
  const pen = argsPenFor(line, "stderr");
  for (const text of new Set(
    line.warnings.sort((a, b) => a.at - b.at).map((each) => argsEscape(each.text)),
  ))
    write("stderr", `${pen.isFitted ? argsWrap(pen, [text], "warning: ") : `warning: ${text}`}\n`);
}
