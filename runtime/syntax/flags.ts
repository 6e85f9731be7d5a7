import { argsFail, argsLabel, argsSlotOf } from "../parse/line.js";
import { argsForget } from "../parse/slots.js";
import type { ArgsLine, ArgsRow, ArgsSlot, ArgsUse } from "../parse/table.js";
import { argsTake, argsTypedSlot } from "../parse/take.js";

/** Takes an occurrence of an option that counts, which never takes the next word. */
export function argsTakeCount(line: ArgsLine, { row, text = "1" }: ArgsUse): boolean {
  if (!row.isCount) return false;
  const slot = argsSlotOf(line, row);
  [slot.source, slot.at] = ["argv", slot.at ?? line.at];
  slot.given.push({ text, at: line.at });
  return true;
}

/** Takes a name such as `--no-timeout`, which gives false to an option that has a value. */
export function argsTakeNegation(line: ArgsLine, { row, name, text }: ArgsUse): boolean {
  if (!row.value || !row.negations?.includes(name)) return false;
  const slot = argsTypedSlot(line, row);
  if (text !== undefined) argsFail(line, "invalid-value", argsLabel(row), `${name} takes no value`);
  else if (row.many || slot.text !== "false") argsTake(line, { row, name, text: "false" });
  return true;
}

/** Takes a flag that stands for one value of its argument. */
export function argsTakeSwitch(line: ArgsLine, use: ArgsUse): boolean {
  const { row, name } = use;
  const text = row.switches?.[name];
  if (text === undefined) return false;

  const slot = argsTypedSlot(line, row);
  // Each switch is a flag of its own, which must not contradict itself.
  const flag: ArgsRow = row.lastWins ? { names: [name], lastWins: true } : { names: [name] };
  const [flags, key] = [
    (line.switchFlags ??= new Map<string, ArgsSlot>()),
    `${argsLabel(row)} ${text}`,
  ];
  const state = flags.get(key) ?? argsSlotOf(line, flag);
  flags.set(key, state);
  line.slots.set(flag, state);
  const faultCount = line.faults.length;
  argsTake(line, { ...use, row: flag });
  line.slots.delete(flag);
  if (line.faults.length > faultCount) return true;
  if (state.text === "false") {
    if (slot.text === undefined) argsForget(line, row);
    return true;
  }

  if (row.many ?? row.lastWins ?? (slot.text ?? text) === text)
    slot.given.push({ text, at: line.at });
  else argsFail(line, "conflict", name, `${name} cannot be used with ${slot.switchName}`);
  [slot.switchName, slot.text] = [name, text];
  return true;
}
