import type { ArgsFault } from "../errors/errors.js";
import { argsLabel } from "../parse/line.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import { argsClassify } from "./spellings.js";

/** Whether a word that an option took might have given what an error says is missing. */
export function argsMightSupply(line: ArgsLine, { code, message }: ArgsFault, text: string) {
  const { isOption, uses = [] } = argsClassify(line.level, text);
  if (code !== "missing-argument") return code === "missing-command" && !isOption;
  const rows = isOption ? uses.map(({ row }) => row) : line.level.positionals;
  const mentioned = message.split(/[\s,;|()]+/);
  return rows.some((row) => mentioned.includes(argsLabel(row)));
}

/** Names the words that greedy options took, in the first error that they may have caused. */
export function argsBlameSpareWords(line: ArgsLine): void {
  if (line.faults.length === 0) return;
  const commands = line.level.table.commands?.flatMap(({ names }) => names) ?? [];
  // Of an option's words, the likeliest to be meant for something else is a command, or the last.
  const likeliest = new Map<ArgsRow, string>();
  for (const { row, text } of line.spareWords ?? [])
    if (!commands.includes(likeliest.get(row) ?? "")) likeliest.set(row, text);

  for (const [row, text] of likeliest) {
    const fault = line.faults.find((each) => argsMightSupply(line, each, text));
    if (!fault) continue;
    fault.message += `; '${text}' was taken as a value of ${argsLabel(row)}`;
    fault.typed = [...(fault.typed ?? []), text];
  }
}
