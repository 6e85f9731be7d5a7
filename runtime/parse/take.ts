import { argsBoolean } from "../values/primitives.js";
import { argsLabel, argsRefuser, argsSlotOf } from "./line.js";
import { argsIsOption } from "./recognise.js";
import type { ArgsLine, ArgsSlot, ArgsRow, ArgsUse } from "./table.js";

/** Puts the text of one occurrence into its slot. A flag may repeat itself. */
export function argsTake(line: ArgsLine, use: ArgsUse): void {
  const { row } = use;
  if (row.prints) return void (line.request = use);
  const slot = argsSlotOf(line, row);
  slot.source = "argv";
  slot.at ??= line.at;
  const isFlag = !row.value && !row.positional;
  const text = isFlag ? argsFlagText(line, use) : argsValueText(line, use);
  if (text === undefined || (isFlag && text === slot.text)) return;
  if (slot.text === undefined || row.many || row.lastWins) slot.given.push({ text, at: line.at });
  else {
    const message = `${argsLabel(row)} given twice: '${slot.text}' and '${text}'`;
    const typed = [slot.text, text];
    line.faults.push({ code: "duplicate", argument: argsLabel(row), message, at: line.at, typed });
  }
  slot.text = text;
}

/** The slot of an argument that has been met on the command line. */
export function argsTypedSlot(line: ArgsLine, row: ArgsRow): ArgsSlot {
  const slot = argsSlotOf(line, row);
  slot.source = "argv";
  slot.at ??= line.at;
  return slot;
}

/** The value of an option: the one in its own word, or else the next word. */
export function argsValueText(line: ArgsLine, { row, name, text }: ArgsUse): string | undefined {
  if (text !== undefined) return text;
  const next = line.words.at(line.at);
  if (next !== undefined && !argsIsOption(next)) return line.words.at(line.at++);
  const argument = argsLabel(row);
  const typed = [`${name}=${next}`];
  const message = `${argument} needs a value${next ? `; did you mean '${typed[0]}'?` : ""}`;
  line.excusedAt = line.at + 1;
  return void line.faults.push({ code: "missing-value", argument, message, at: line.at, typed });
}

/** `true` or `false`, for a flag. A long one may be followed by either word. */
export function argsFlagText(line: ArgsLine, { row, name, text }: ArgsUse): string | undefined {
  const next = text === undefined && name.length > 2 && line.words.at(line.at)?.toLowerCase();
  const stated = (next === "true" || next === "false" ? line.words.at(line.at++) : text) ?? "true";
  const isOn = argsBoolean(stated, argsRefuser(line, row, { text: stated, at: line.at }));
  return isOn === undefined ? undefined : String(row.negations?.includes(name) ? !isOn : isOn);
}
