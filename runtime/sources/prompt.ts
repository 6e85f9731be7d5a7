import { argsEscape } from "../errors/wording.js";
import { argsWrite } from "../errors/write.js";
import { argsLevelsTo, argsReached, argsUsageBelow } from "../parse/levels.js";
import { argsSlotOf } from "../parse/line.js";
import { argsForget, argsIsOff } from "../parse/slots.js";
import { argsRequire, argsSettleEarly } from "../parse/stages.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import { argsDropTypedAhead, argsHasTerminal, argsReadLine } from "./read-line.js";
import { argsItemsInText } from "./supply.js";

/** An answer, with `y` and `n` spelt out if the question is one of yes or no. */
export function argsSpeltOut({ isYesOrNo }: ArgsRow, answer: string): string {
  const word = answer.trim();
  return isYesOrNo
    ? (["yes", "no"].find((each) => each[0] === word.toLowerCase()) ?? word)
    : answer;
}

/** Takes away every prompt. The usage line then shows what they would have asked for. */
export function argsStopAsking(line: ArgsLine): void {
  for (const row of line.rows) argsSlotOf(line, row).mayAsk = false;
  const usage = argsLevelsTo(line.level).reduce((above: string[], { command, table }) => {
    const { usage: asked, usageUnasked: own = asked } = command?.table() ?? table;
    return command ? argsUsageBelow(above, command.names, own) : own;
  }, []);
  line.level.table = { ...line.level.table, usage };
}

/** Whether a flag that stops every prompt is on, from any source or by default. */
export function argsForbidsPrompts(line: ArgsLine, row: ArgsRow): boolean {
  // No default function runs after an error.
  argsSettleEarly(line, row, line.faults.length === 0);
  return argsSlotOf(line, row).source !== undefined && !argsIsOff(line, row);
}

/** Keeps prompts for a user at a terminal. Anywhere else, what they would ask for is missing. */
export function argsAllowPrompts(line: ArgsLine): void {
  const asked = line.rows.filter((row) => row.question);
  const isPresent = line.settings.terminal && argsHasTerminal();
  if (
    isPresent &&
    !argsReached(line).some((row) => row.stopsPrompts && argsForbidsPrompts(line, row))
  ) {
    for (const row of asked) argsSlotOf(line, row).mayAsk = true;
    return;
  }
  argsStopAsking(line);
  for (const row of asked) if (!row.computedBy) argsRequire(line, row);
}

/**
 * The value that `read` gives, once an argument with no source has been asked for until the answer
 * is valid, or the input ends. `review` sees the faults of an answer before they are printed.
 */
export function argsOrAsked<T>(
  line: ArgsLine,
  row: ArgsRow,
  read: () => T,
  review?: (line: ArgsLine) => void,
): T {
  const { mayAsk, source, isNeeded = row.isNeeded ?? false } = argsSlotOf(line, row);
  let isAskedAgain = false;
  while (line.isSettled && mayAsk && !source && line.faults.length === 0) {
    const ahead = (line.typedAhead ??= { keys: [] });
    // The rest of a paste was meant for later questions, and may hold a secret.
    if (isAskedAgain) argsDropTypedAhead(ahead, "that answer was refused");
    isAskedAgain = true;
    const typed = argsReadLine(row.question ?? "", row.isSecret === true, ahead);
    const answer = typed && argsSpeltOut(row, typed);
    if (answer === undefined) argsStopAsking(line);
    if (answer === undefined || (answer === "" && !isNeeded)) break;
    if (answer === "") continue;

    const slot = argsSlotOf(line, row);
    [slot.source, slot.origin] = ["prompt", "your answer"];
    slot.text = answer;
    slot.unread = slot.given = argsItemsInText(row, answer).map((text) => ({ text, at: line.at }));
    const value = read();
    if (line.faults.length === 0) return value;
    review?.(line);
    for (const { message } of line.faults.splice(0))
      argsWrite("stderr", `error: ${argsEscape(message)}\n`);
    argsForget(line, row);
    argsSlotOf(line, row).isNeeded = isNeeded;
  }
  if (line.isSettled) argsRequire(line, row);
  return read();
}

/** Drops what was typed ahead of a question that never came. */
export function argsEndPrompts({ typedAhead }: ArgsLine): void {
  if (typedAhead) argsDropTypedAhead(typedAhead);
}
