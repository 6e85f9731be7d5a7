import { argsIsUnion } from "../fields/alternatives.js";
import type { ArgsNullable } from "../fields/presence.js";
import { argsFieldsIn, argsIsArgument } from "../parse/inspect.js";
import { argsIsCommandSet, type ArgsCommandSet } from "../parse/levels.js";
import type { ArgsCommand, ArgsProgram } from "../parse/table.js";
import {
  argsSaysAbsent,
  argsWriteArgument,
  type ArgsDraft,
  type ArgsWritable,
} from "./format-arguments.js";
import { argsOwn, argsPartsOfMember } from "./format-members.js";
import { argsIsPlainWord, argsPrintsIfBare, type ArgsUnnamed } from "./format-places.js";
import { argsUnwritable } from "./format-values.js";

/** Writes a field. Returns the commands in it, whose words must follow all of their parent's. */
export function argsWriteField(
  draft: ArgsDraft,
  field: ArgsNullable,
  value: unknown,
): [ArgsCommandSet, unknown][] {
  if (argsIsArgument(field)) {
    const { words, unnamed } = draft;
    const countBefore = words.length + unnamed.texts.length;
    const { write }: ArgsWritable = field;
    if (write) write(draft, value);
    else argsWriteArgument(draft, field, value);
    const isLeftOpen =
      field.add !== undefined || words.length + unnamed.texts.length === countBefore;
    if (field.row.positional && isLeftOpen && !("isTrailing" in field)) unnamed.hasGap = true;
  }
  if (argsIsArgument(field) || argsSaysAbsent(field, value)) return [];
  if (argsIsCommandSet(field)) return [[field, value]];

  const isOptional = (field.isAbsent ?? field.absent) !== undefined;
  const inside = isOptional || argsIsUnion(field) ? { ...draft, writesAll: true } : draft;
  const count = () => draft.words.length + draft.trailing.length + draft.unnamed.texts.length;
  const countBefore = count();
  const parts = argsIsUnion(field) ? argsPartsOfMember(field, value) : (field.parts ?? []);
  const later = parts.flatMap(([key, part]) =>
    argsWriteField(inside, part, key === undefined ? value : argsOwn(value, key)),
  );
  if (isOptional && field.parts && count() === countBefore) {
    argsUnwritable(field.arguments[0]?.label ?? "a record", "its record would be absent");
  }
  return later;
}

/** Writes the fields of a command, then its positionals that have no name, and then its own command. */
export function argsWriteCommand(draft: ArgsDraft, command: ArgsCommand, value: unknown): void {
  const { fields } = command;
  const countBefore = draft.words.length;
  const unnamed: ArgsUnnamed = { texts: [] };
  const [[set, chosen] = []] = argsWriteField({ ...draft, unnamed }, fields, value);
  const row = set?.rows.find(({ names }) => names[0] === argsOwn(chosen, "command"));

  const rows = argsFieldsIn(fields).find(argsIsCommandSet)?.rows ?? [];
  const commandWords = rows.flatMap(({ names, hiddenNames = [], renamedFrom = [] }) => [
    "help",
    ...names,
    ...hiddenNames,
    ...renamedFrom,
  ]);
  const takesTrailing =
    draft.trailing.length > 0 || fields.arguments.some((argument) => "isTrailing" in argument);
  const hasDialect = draft.program.features?.some(({ spell }) => spell) ?? false;
  const around = { commandWords, hasDialect, escapesAt: draft.escapesAt };
  const isPlain = unnamed.texts.every((text, index) =>
    argsIsPlainWord(text, { ...around, previous: unnamed.texts[index - 1] ?? draft.words.at(-1) }),
  );
  if (isPlain) draft.words.push(...unnamed.texts);
  else if (!row && !takesTrailing) draft.trailing.push(...unnamed.texts);
  else argsUnwritable(unnamed.label ?? "", "its word would be read as something else");

  if (row) {
    draft.words.push(row.names[0]);
    argsWriteCommand(draft, row.table(), chosen);
  } else if (draft.words.length + draft.trailing.length === countBefore) {
    if (argsPrintsIfBare(draft.program, command)) draft.words.push("--");
  }
}

/** The words that parse back to a value. Throws a RangeError if there are none. */
export function argsFormat<T>(
  program: ArgsProgram<T>,
  value: T,
  { escapesAt = false, writesAll = false } = {},
): string[] {
  const draft: ArgsDraft = {
    program,
    words: [],
    trailing: [],
    unnamed: { texts: [] },
    escapesAt,
    writesAll,
  };
  argsWriteCommand(draft, program, value);
  return draft.trailing.length > 0 ? [...draft.words, "--", ...draft.trailing] : draft.words;
}
