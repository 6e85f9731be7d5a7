import { argsRowsIn } from "../fields/alternatives.js";
import { argsLevelBelow, argsRowsOf } from "../parse/levels.js";
import { argsLabel, argsStart } from "../parse/line.js";
import { argsNamesOf } from "../parse/slots.js";
import type { ArgsRow, ArgsTable } from "../parse/table.js";
import { argsWriteArgument, type ArgsDraft } from "./format-arguments.js";
import { argsUnusedRows, argsValueAt } from "./format-members.js";
import { argsIsPlainWord, type ArgsUnnamed } from "./format-places.js";
import { argsUnwritable } from "./format-values.js";

/** Writes one argument. */
export type ArgsWriter = typeof argsWriteArgument;

/** Writes the arguments of the draft's command. */
export function argsWriteRows(draft: ArgsDraft, value: unknown, write: ArgsWriter): void {
  const {
    level: { table },
    words,
    trailing,
    unnamed,
  } = draft;
  const [unused, readers] = [
    argsUnusedRows(table, value),
    new Map(Object.entries(table.readers?.() ?? {})),
  ];
  const records = Object.values(table.optionalRecords ?? {});
  const telling = new Set([
    ...records.flatMap(({ rows }) => rows),
    ...Object.values(table.unions ?? {}).flatMap(argsRowsIn),
  ]);
  const written = new Set<ArgsRow>();
  for (const [id, row] of Object.entries(table.rows)) {
    if (row.prints || unused.has(row)) continue;
    const [countBefore, trailingBefore] = [words.length + unnamed.texts.length, trailing.length];
    const writesAll = draft.writesAll || telling.has(row);
    write(
      { ...draft, readers: readers.get(id) ?? [], writesAll },
      row,
      argsValueAt(value, row.keyPath),
    );
    const isLeftOut = words.length + unnamed.texts.length === countBefore;
    if (row.positional && !row.isTrailing && (row.many || isLeftOut)) unnamed.hasGap = true;
    if (!isLeftOut || trailing.length > trailingBefore) written.add(row);
  }

  for (const { rows, keyPath } of records.reverse()) {
    const isUsed = rows.length === 0 || rows.some((row) => !unused.has(row));
    if (isUsed && argsValueAt(value, keyPath) && !rows.some((row) => written.has(row)))
      argsUnwritable(rows[0] ? argsLabel(rows[0]) : "a record", "its record would be absent");
  }
}

/** Writes the options of a command, then its positionals with no name, then its own command. */
export function argsWriteCommand(draft: ArgsDraft, value: unknown, write: ArgsWriter): void {
  const { level, escapesAt } = draft;
  const { commands = [], commandKeys, helpWhenEmpty } = level.table;
  const countBefore = draft.words.length;
  const unnamed: ArgsUnnamed = { texts: [] };
  argsWriteRows({ ...draft, unnamed }, value, write);

  const chosen = argsValueAt(value, commandKeys);
  const command = commands.find(({ names }) => names[0] === argsValueAt(chosen, ["command"]));
  // Where no word has named this command, a word may still name one beside it.
  const rivals = level.command?.names.length === 0 ? level.parent?.table.commands : commands;
  const commandWords = rivals?.flatMap((each) => ["help", ...argsNamesOf(each)]) ?? [];
  const takesTrailing =
    draft.trailing.length > 0 || argsRowsOf(level.table).some((row) => row.isTrailing);
  const { spellings, hasDirectives } = level.root;
  const around = { commandWords, hasDialect: Boolean(spellings ?? hasDirectives), escapesAt };
  const isPlain = unnamed.texts.every((text, index) =>
    argsIsPlainWord(text, { ...around, previous: unnamed.texts[index - 1] ?? draft.words.at(-1) }),
  );
  if (isPlain) draft.words.push(...unnamed.texts);
  else if (!command && !takesTrailing) draft.trailing.push(...unnamed.texts);
  else argsUnwritable(unnamed.label ?? "", "its word would be read as something else");

  if (command) {
    draft.words.push(...command.names.slice(0, 1));
    argsWriteCommand({ ...draft, level: argsLevelBelow(level, command) }, chosen, write);
  }
  if (helpWhenEmpty && draft.words.length + draft.trailing.length === countBefore)
    draft.words.push("--");
}

/** The words that parse back to a value. Throws a RangeError if there are none. */
export function argsFormat<T>(
  table: ArgsTable<T>,
  value: T,
  { escapesAt = false, writesAll = false, write = argsWriteArgument } = {},
): string[] {
  const { level } = argsStart(table, [], {});
  const [words, trailing]: [string[], string[]] = [[], []];
  const start = { level, readers: [], unnamed: { texts: [] }, stakes: new Map() };
  argsWriteCommand({ ...start, words, trailing, escapesAt, writesAll }, value, write);
  return trailing.length > 0 ? [...words, "--", ...trailing] : words;
}
