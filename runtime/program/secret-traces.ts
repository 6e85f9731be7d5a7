import type { ArgsFault } from "../errors/errors.js";
import { argsSuggest } from "../errors/suggest.js";
import { argsReached, argsRowsOf } from "../parse/levels.js";
import { argsLabel, argsSlotOf } from "../parse/line.js";
import { argsFindOption, argsIsOption } from "../parse/recognise.js";
import { argsNamesOf } from "../parse/slots.js";
import type { ArgsLevel, ArgsLine, ArgsRow, ArgsTable, ArgsUse } from "../parse/table.js";

/** The arguments of a command and of every command below it, hidden or not. */
export function argsEveryRow(table: ArgsTable): ArgsRow[] {
  return [
    ...argsRowsOf(table),
    ...(table.commands ?? []).flatMap((each) => argsEveryRow(each.table())),
  ];
}

/** Those of an argument's names that take no value. */
export function argsFlagsOf(row: ArgsRow | undefined): string[] {
  return ((row?.value ?? row?.positional) ? row?.negations : row && argsNamesOf(row)) ?? [];
}

/** Every text that an argument has been given, even if another has cancelled it. */
export function argsTextsOf(line: ArgsLine, row: ArgsRow): string[] {
  const cancelled =
    line.cancelledSlots?.flatMap(([each, slot]) => (each === row ? slot : [])) ?? [];
  const given = [...cancelled, argsSlotOf(line, row)].flatMap((slot) => slot.given);
  return given.flatMap(({ text, partTexts }) => partTexts ?? text);
}

/** The test of whether a text has an option inside it, as after a lost space or a stray quote. */
export function argsHolderOf(name: string, { options }: ArgsLevel): RegExp {
  const letters = (name.match(/[\p{L}\p{N}]+/gu) ?? []).join(".?");
  const shortFlags = options.flatMap(argsFlagsOf).filter((flag) => /^-\w$/.test(flag));
  const bundle = letters.length === 1 ? `[${shortFlags.join("").replaceAll("-", "")}]*` : "";
  return new RegExp(`(-${bundle}|\\s/)${letters}|(^|\\P{L})${letters}[=:]`, "iu");
}

/** Whether a word could be an option with a typo in its dashes, its spelling or its separator. */
export function argsResembles(word: string, name: string, level: ArgsLevel): boolean {
  const plain = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const [head = ""] = word.replace(/^[^\p{L}\p{N}]+/u, "").split(/[=:\s]/, 1);
  const [typed, wanted] = [plain(head), plain(name)];
  if (wanted.length > 1) {
    const isCutShort = argsIsOption(word) && typed !== "" && wanted.startsWith(typed);
    return isCutShort || plain(word).startsWith(wanted) || argsSuggest(typed, [wanted]) !== "";
  }
  // A short name may stand anywhere in a bundle. Without the dash, only flags can come before it.
  const at = typed.indexOf(wanted);
  const isFlag = (letter: string) =>
    argsFlagsOf(argsFindOption(level, `-${letter}`)?.row).length > 0;
  return at >= 0 && (/^-[^-]/.test(word) || head.slice(0, at).split("").every(isFlag));
}

/** What a command line shows of secrets, and where its options stood. */
export type ArgsTrace = {
  /** Whether every secret on the line went to its own argument, as far as can be told. */
  isClean: boolean;
  /** Whether a positional may be secret. If that starts with `-` or `@`, it is easily misread. */
  hasPositional: boolean;
  /** The texts that secret arguments took from the line. */
  taken: string[];
  /** Every name of an option in the program, the longest first. */
  names: string[];
  secretNames: string[];
  /** The last option in each word that was read as options, by the word's index. */
  options: Map<number, ArgsUse>;
};

/** Whether some word has a secret option's name in it, or nearly, and was not read as that. */
export function argsHasMisreadName({ argv, level }: ArgsLine, trace: ArgsTrace): boolean {
  const { options, secretNames } = trace;
  const holders = secretNames.map((name) => argsHolderOf(name, level));
  return argv.some((word, index) => {
    const [own, before] = [options.get(index), options.get(index - 1)];
    const follows =
      before?.text === undefined &&
      argsFlagsOf(before?.row).length === 0 &&
      before?.row.takes !== "attached";
    const use = own ?? (follows ? before : undefined);
    if (!use && secretNames.some((name) => argsResembles(word, name, level))) return true;
    const text = own ? (own.text ?? "") : word;
    return !use?.row.isSecret && holders.some((holder) => holder.test(text));
  });
}

/** Looks for secrets on a command line that has failed. Gives nothing if there is no sign. */
export function argsTraceSecrets(line: ArgsLine, faults: ArgsFault[]): ArgsTrace | undefined {
  const all = argsEveryRow(line.level.root);
  const reached = argsReached(line).filter((row) => row.isSecret);
  const given = reached.filter((row) => argsSlotOf(line, row).source === "argv");
  const trace = {
    isClean: false,
    hasPositional: all.some((row) => row.isSecret && row.positional),
    taken: given.flatMap((row) => argsTextsOf(line, row)),
    names: all.flatMap(argsNamesOf).sort((a, b) => b.length - a.length),
    secretNames: all.filter((row) => row.isSecret).flatMap(argsNamesOf),
    options: line.optionWords ?? new Map<number, ArgsUse>(),
  };
  if (argsHasMisreadName(line, trace)) return trace;

  // If a secret is needed and missing, a stray word may be that secret without its name.
  const hasStray = faults.some(({ code }) => /^(unexpected-pos|unknown-command)/.test(code));
  const isWanted = reached.some(
    (row) => (row.required ?? row.isNeeded) && !argsSlotOf(line, row).source,
  );
  if (given.length === 0 && !trace.hasPositional && !(hasStray && isWanted)) return undefined;

  // A positional that is not the last may have taken the next one's word in place of its own.
  const last = line.level.positionals.at(-1);
  const mayHaveSlid = (row: ArgsRow) =>
    row.positional && (row !== last || row.many || !given.includes(row));
  const hasFailed = (row: ArgsRow) => faults.some(({ argument }) => argument === argsLabel(row));
  // In `--password = x`, the separator has been taken for the value.
  const isBlank = (text: string) => /^[=:\s]*$/.test(text);
  trace.isClean =
    !hasStray && !reached.some(mayHaveSlid) && !given.some(hasFailed) && !trace.taken.some(isBlank);
  return trace;
}
