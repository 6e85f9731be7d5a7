import type { ArgsFault } from "../errors/errors.js";
import { argsSuggest } from "../errors/suggest.js";
import type { ArgsStyled } from "../fields/word-styles.js";
import { argsFieldsIn, argsReached } from "../parse/inspect.js";
import { argsFindOption } from "../parse/recognise.js";
import type {
  ArgsArgument,
  ArgsCommand,
  ArgsField,
  ArgsLevel,
  ArgsParse,
  ArgsUse,
} from "../parse/table.js";
import { argsIsOption } from "../words/cursor.js";

/** An argument whose value may be secret, with every text that it has been given. */
export type ArgsConfidential = ArgsArgument & { isSecret?: boolean; secrets?: string[] };

/** The arguments of some fields and of every command below them, hidden or not. */
export function argsEveryArgument(fields: ArgsField): ArgsConfidential[] {
  const parts: (ArgsField & { rows?: { table: () => ArgsCommand }[] })[] = argsFieldsIn(fields);
  const commands = parts.flatMap(({ rows = [] }) => rows.map((row) => row.table()));
  return [...fields.arguments, ...commands.flatMap((each) => argsEveryArgument(each.fields))];
}

/** The test of whether a text has an option inside it, as after a lost space or a stray quote. */
export function argsHolderOf(name: string, { options }: ArgsLevel): RegExp {
  const letters = (name.match(/[\p{L}\p{N}]+/gu) ?? []).join(".?");
  const shortFlags = options
    .flatMap(({ flags = [] }) => flags)
    .filter((flag) => /^-\w$/.test(flag));
  const bundle = letters.length === 1 ? `[${shortFlags.join("").replaceAll("-", "")}]*` : "";
  return new RegExp(`(-${bundle}|\\s/)${letters}|(^|\\P{L})${letters}[=:]`, "iu");
}

/** Whether a word could be an option with a slip in its dashes, its spelling or its separator. */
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
  const isFlag = (letter: string) => argsFindOption(level, `-${letter}`)?.argument.flags;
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

/** Whether some word has a secret option's name in it, or nearly, and was not read as that option. */
export function argsHasMisreadName({ words, level }: ArgsParse, trace: ArgsTrace): boolean {
  const { options, secretNames } = trace;
  const holders = secretNames.map((name) => argsHolderOf(name, level));
  return words.list.some((word, index) => {
    const [own, before] = [options.get(index), options.get(index - 1)];
    const { flags, style }: Partial<ArgsStyled> = before?.argument ?? {};
    const follows = before?.text === undefined && !flags && style !== "attached";
    const use = own ?? (follows ? before : undefined);
    if (!use && secretNames.some((name) => argsResembles(word, name, level))) return true;

    const text = own ? (own.text ?? "") : word;
    return !(use && "isSecret" in use.argument) && holders.some((holder) => holder.test(text));
  });
}

/** Looks for secrets on a command line that has failed. Gives nothing if there is no sign of one. */
export function argsTraceSecrets(
  parse: ArgsParse,
  errors: ArgsFault[],
  options: Map<number, ArgsUse>,
): ArgsTrace | undefined {
  const isSecret = (argument: ArgsConfidential) => argument.isSecret;
  const all = argsEveryArgument(parse.program.fields);
  const reached: ArgsConfidential[] = argsReached(parse).filter(isSecret);
  const given = reached.filter(({ slot }) => slot.source && !slot.origin);
  const trace = {
    isClean: false,
    hasPositional: all.some((argument) => argument.isSecret && argument.row.positional),
    taken: given.flatMap(({ secrets = [] }) => secrets),
    names: all.flatMap(({ names }) => names).sort((a, b) => b.length - a.length),
    secretNames: all.filter(isSecret).flatMap(({ names }) => names),
    options,
  };
  if (argsHasMisreadName(parse, trace)) return trace;

  // If a secret is needed and missing, a stray word may be that secret without its name.
  const hasStray = errors.some(({ code }) => /^(unexpected-pos|unknown-command)/.test(code));
  const isWanted = reached.some(({ slot, isRequired }) => isRequired && !slot.source);
  if (given.length === 0 && !trace.hasPositional && !(hasStray && isWanted)) return undefined;

  // A positional that is not the last may have taken the next one's word in place of its own.
  const last = parse.level.positionals.at(-1);
  const mayHaveSlid = (argument: ArgsArgument) =>
    argument.row.positional && (argument !== last || argument.add || !given.includes(argument));
  const hasFailed = ({ label }: ArgsArgument) => errors.some(({ argument }) => argument === label);
  // In `--password = x`, the separator has been taken for the value.
  const isBlank = (text: string) => /^[=:\s]*$/.test(text);
  trace.isClean =
    !hasStray && !reached.some(mayHaveSlid) && !given.some(hasFailed) && !trace.taken.some(isBlank);
  return trace;
}
