import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { styleText } from "node:util";

/**
 * Search files for lines that match a pattern.
 * @argParser search
 * @version 1.0.0
 * @example search -i todo src --ext ts,tsx
 */
export interface Args {
  /** What to look for. @positional */
  pattern: RegExp;
  /** Files and folders to search. @positional @default . */
  paths: string[];
  /** Ignore letter case. @short i */
  ignoreCase: boolean;
  /** Only search files with these extensions. @short e @separator , @valueName ext */
  ext: string[];
  /** Stop after this many matches. @short m @integer @minimum 1 */
  maxCount?: number;
  /** What to print. @default lines */
  show: "lines" | "files" | "count";
  /** Highlight matches. @env SEARCH_COLOR @defaultFunction @negatable */
  color: Choice<boolean>;
}

function defaultColor(): boolean {
  return process.stdout.isTTY === true;
}

function* filesIn(path: string): Generator<string> {
  if (!statSync(path).isDirectory()) yield path;
  else {
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      const isSkipped =
        entry.name.startsWith(".") || entry.name === "node_modules" || entry.isSymbolicLink();
      if (!isSkipped) yield* filesIn(join(path, entry.name));
    }
  }
}

function* matches(
  { paths, ext }: Args,
  pattern: RegExp,
): Generator<{ file: string; line: number; text: string }> {
  for (const path of paths) {
    for (const file of filesIn(path)) {
      if (ext.length > 0 && !ext.some((each) => file.endsWith(`.${each}`))) continue;
      const content = readFileSync(file, "utf8");
      if (content.includes("\0")) continue;
      for (const [index, text] of content.split(/\r?\n/).entries()) {
        if (text.search(pattern) >= 0) yield { file, line: index + 1, text };
      }
    }
  }
}

function search(args: Args): number {
  const pattern = new RegExp(args.pattern, args.ignoreCase ? "gi" : "g");
  const mark = (match: string): string =>
    args.color.value ? styleText("red", match, { validateStream: false }) : match;
  let count = 0;
  let lastFile = "";
  for (const { file, line, text } of matches(args, pattern)) {
    if (args.show === "lines")
      console.log(`${file}:${line}: ${text.replace(pattern, mark).trim()}`);
    if (args.show === "files" && file !== lastFile) console.log(file);
    lastFile = file;
    if (++count === args.maxCount) break;
  }
  if (args.show === "count") console.log(count);
  return count;
}

try {
  process.exitCode = search(parseArgs()) > 0 ? 0 : 1;
} catch (error) {
  console.error(`search: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}

// argspec:begin Args
/** A value and where it came from. @generated */
export type Choice<T, Same = T> = {
  readonly value: T | Same;
  readonly source: "argv" | "trailing" | "env" | "config" | "sticky" | "default" | "prompt";
};

/** Parses the command line. Prints help or errors and exits, if it must. @generated */
export function parseArgs(argv: readonly string[] = process.argv.slice(2)): Args {
  const result = tryParseArgs(argv);
  if (result.kind === "ok") return result.value;
  const status = result.kind === "print" ? 0 : 2;
  argsWrite(status || 1, result.text); // Help goes to stdout (1), and errors to stderr (2).
  return process.exit(status);
}

/** Parses a command line. Never prints, prompts, exits or throws on bad input. @generated */
export function tryParseArgs(
  argv: readonly string[], options?: { env?: Readonly<Record<string, string | undefined>> },
): ArgsResult {
  const scan = argsStart(argv, argsPage);
  scan.env = options?.env ?? process.env;
  let pattern: RegExp | undefined;
  let paths: string[] | undefined;
  let ignoreCase: boolean | undefined;
  let ext: string[] | undefined;
  let maxCount: number | undefined;
  let show: Args["show"] | undefined;
  let color: boolean | undefined;
  while (argsNext(scan)) {
    switch (scan.name || argsVacancy(scan, ["<pattern>"])) {
      case "--paths": case "": paths = argsAdd(paths, argsTake(scan, "<paths>", true)); break;
      case "--pattern": case "<pattern>": pattern = argsReadRegExp(scan, argsTake(scan, "<pattern>")); break;
      case "-i": case "--ignore-case": ignoreCase = argsFlag(scan, "--ignore-case"); break;
      case "-e": case "--ext":
        for (const item of argsItems(argsTake(scan, "--ext", true), ",")) {
          ext = argsAdd(ext, argsText(scan, item));
        }
        break;
      case "-m": case "--max-count":
        maxCount = argsCheckRange(
          scan,
          argsReadNumber(scan, argsTake(scan, "--max-count"), true),
          1,
          Infinity,
          "at least 1",
        );
        break;
      case "--show": show = argsReadOneOf(scan, argsTake(scan, "--show"), ["lines", "files", "count"]); break;
      case "--color": color = argsFlag(scan, "--color"); break;
      case "--no-color": color = argsFlag(scan, "--color", false); break;
      case "-h": case "--help": return { kind: "print", reason: "help", text: scan.page().help() };
      case "--version": return { kind: "print", reason: "version", text: "1.0.0\n" };
      default: argsUnknown(scan);
    }
  }
  scan.failed = scan.errors.length > 0;
  color ??= argsReadBoolean(scan, argsFromEnv(scan, "--color", "SEARCH_COLOR"));
  pattern ??= argsRequire(scan, "<pattern>");
  if (scan.errors.length) return argsFailure(scan);
  const value: Args = {
    pattern: pattern!,
    paths: paths ?? ["."],
    ignoreCase: ignoreCase ?? false,
    ext: ext ?? [],
    show: show ?? "lines",
    color: argsChoice(
      scan,
      "--color",
      color ?? argsFromFunction(scan, "--color", "defaultColor", () => defaultColor()) ?? false,
    ),
  };
  if (maxCount !== undefined) value.maxCount = maxCount;
  if (scan.errors.length) return argsFailure(scan);
  return { kind: "ok", value };
}

/** What `tryParseArgs` returns. @generated */
export type ArgsResult =
  | { kind: "ok"; value: Args }
  | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
  | { kind: "error"; errors: ArgsError[]; text: string };

/** Usage, options and help of the program. @generated */
function argsPage(): ArgsPage {
  const usage = "Usage: search [options] <pattern> [paths]...";
  const options = [
    "--pattern", "--paths", "-i", "--ignore-case", "-e", "--ext", "-m", "--max-count", "--show", "--color",
    "--no-color", "-h", "--help", "--version",
  ];
  const help = () =>
    "Search files for lines that match a pattern.\n\n" +
    usage + "\n\n" +
    "Arguments:\n" +
    "  <pattern>                  What to look for. [type: regex]\n" +
    "  [paths]...                 Files and folders to search. [default: .]\n\n" +
    "Options:\n" +
    "  -i, --ignore-case          Ignore letter case.\n" +
    "  -e, --ext <ext>...         Only search files with these extensions.\n" +
    "                             [separator: \",\"]\n" +
    "  -m, --max-count <integer>  Stop after this many matches. [min: 1]\n" +
    "      --show <show>          What to print. [choices: lines, files, count]\n" +
    "                             [default: lines]\n" +
    argsWithDefault(
      "      --color, --no-color    Highlight matches. [env: SEARCH_COLOR]",
      { room: 13, column: 29 },
      () => defaultColor(),
    ) + "\n" +
    "  -h, --help                 Print help.\n" +
    "      --version              Print the version.\n\n" +
    "Examples:\n" +
    "  search -i todo src --ext ts,tsx\n";
  return { usage, options, help };
}

/** Writes all of a text before returning, so that exiting cannot cut it short. @generated */
function argsWrite(fd: number, text: string): void {
  for (let rest = Buffer.from(text); rest.length; ) {
    try { rest = rest.subarray(process.getBuiltinModule("fs").writeSync(fd, rest)); } catch (error) {
      if ((error as { code?: string }).code !== "EAGAIN") return; // The reader has gone.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
/** Starts a scan. @generated */
function argsStart(argv: readonly string[], page: () => ArgsPage): ArgsScan {
  return { argv, at: 0, done: false, name: "", own: "", rest: "", arg: "", text: "", skip: -1, seen: undefined,
    errors: [], page };
}
/** Moves to the next option or positional. A known option with a pasted typographic dash is neither. @generated */
function argsNext(scan: ArgsScan): boolean {
  const rest = scan.rest;
  const word = rest || scan.argv[scan.at++];
  if (word == null) return false;
  if (!rest && (scan.done || !argsIsOption(word))) {
    const isPasted = word.charCodeAt(0) >> 10 === 8 && !scan.done; // Dashes lie from U+2000 to U+23FF.
    scan.name = isPasted && scan.page().options.map(argsBare).includes(argsBare(word)) ? word : "";
    scan.own = word;
    return true;
  }
  const isLong = !rest && word.charCodeAt(1) === 45;
  if (isLong && word.length < 3) {
    scan.done = true;
    return argsNext(scan);
  }
  const end = isLong ? word.indexOf("=") : rest ? 1 : 2;
  const isCut = end > 0 && end < word.length;
  scan.name = rest ? "-" + word[0] : isCut ? word.slice(0, end) : word;
  scan.own = isCut && (isLong || word[end] === "=") ? word.slice(end + 1) : undefined;
  scan.rest = isCut && scan.own == null ? word.slice(end) : "";
  if (isLong) scan.name = scan.name.toLowerCase();
  return true;
}
/** The first of these positionals that has no value yet, or "". @generated */
function argsVacancy(scan: ArgsScan, labels: readonly string[]): string {
  return labels.find((label) => !argsFind(scan, label)) ?? "";
}
/** Adds a value to a list, unless it was refused. @generated */
function argsAdd<T>(list: T[] | undefined, value: T | undefined): T[] | undefined {
  if (value === undefined) return list;
  list?.push(value);
  return list ?? [value];
}
/** Takes a value from the current word, or else the next one. @generated */
function argsTake(scan: ArgsScan, label: string, repeats?: true): string | undefined {
  const entry = argsEnroll(scan, label);
  const own = scan.rest || scan.own;
  const text = own ?? scan.argv[scan.at++];
  scan.rest = "";
  if (text == null || (own == null && argsIsOption(text))) {
    scan.skip = --scan.at;
    const hint = text ? `; did you mean ${scan.name}=${text}?` : "";
    return argsFail(scan, "missing-value", `${label} needs a value${hint}`);
  }
  if (!repeats && entry.text != null) return argsTwice(scan, entry.text, (entry.text = text));
  return (entry.text = scan.text = text);
}
/** Reads a regular expression. @generated */
function argsReadRegExp(scan: ArgsScan, text: string | undefined): RegExp | undefined {
  try {
    return text === undefined ? undefined : new RegExp(text);
  } catch (error) {
    const cause = String(error).split(": ").pop()?.toLowerCase() ?? "";
    return argsReject(scan, `expected a regular expression (${cause})`);
  }
}
/** Reads a flag, which is `on` when bare. A long one may be followed by `true` or `false`. @generated */
function argsFlag(scan: ArgsScan, label: string, on = true): boolean {
  const entry = argsEnroll(scan, label);
  const first = entry.text;
  const isBare = scan.own == null && !(scan.name.length > 2 && /^(true|false)$/i.test(scan.argv[scan.at] ?? ""));
  const stated = isBare || argsReadBoolean(scan, argsTake(scan, label, true));
  entry.text = stated == null ? first : stated === on ? "true" : "false";
  if (first && entry.text !== first) argsTwice(scan, first, entry.text!);
  return stated === on;
}
/** The items in a value: an array's own, or the pieces of a text. @generated */
function argsItems(raw: unknown, separator?: string): unknown[] {
  if (Array.isArray(raw)) return raw;
  if (typeof raw === "string" && separator !== undefined) return raw.split(separator);
  return raw === undefined ? [] : [raw];
}
/** Makes one piece of a larger value the text being read. @generated */
function argsText(scan: ArgsScan, raw: unknown): string | undefined {
  if (raw === undefined) return undefined;
  scan.text = typeof raw === "string" ? raw : argsDisplay(raw);
  const isSingle = typeof raw !== "object" || raw instanceof Date;
  return isSingle ? scan.text : argsReject(scan, "expected a single value");
}
/** Checks that a value lies within its limits. @generated */
function argsCheckRange<T extends number | bigint | { getTime(): number }>(
  scan: ArgsScan,
  value: T | undefined,
  min: number | bigint,
  max: number | bigint,
  limits: string,
): T | undefined {
  if (value === undefined) return undefined;
  const size = value.valueOf() as number;
  return size >= min && size <= max ? value : argsReject(scan, `must be ${limits}`);
}
/** Reads a finite number, or a safe integer. @generated */
function argsReadNumber(scan: ArgsScan, text: string | undefined, isInteger?: true): number | undefined {
  if (text == null) return;
  const value = text.startsWith("-0") ? -text.slice(1) : +text; // `+` refuses "-0x10".
  const fits = text && text === text.trim() && (isInteger ? Number.isSafeInteger(value) : isFinite(value));
  return fits ? value : argsReject(scan, `expected ${isInteger ? "an integer" : "a number"}`);
}
/** Reads one of a fixed set of words. @generated */
function argsReadOneOf<const T extends string>(scan: ArgsScan, text: string | undefined, words: T[]) {
  if (text == null || words.includes(text as T)) return text as T | undefined;
  for (const word of words) if (word.toLowerCase() === text.toLowerCase()) return word;
  return argsReject(scan, `expected one of ${words.join(", ")}${argsSuggest(text, words)}`);
}
/** Reports the current word, which no argument takes. What may be its value is excused. @generated */
function argsUnknown(scan: ArgsScan): undefined {
  let word = scan.argv[scan.at - 1]!;
  const name = /^-[^-]/.test(word) ? scan.name : word.split("=")[0];
  scan.rest = "";
  if (scan.skip === scan.at - 1) return;
  if (!scan.name) return argsFail(scan, "unexpected-positional", `unexpected value '${word}'`, word);
  if (!/=/.test(word) && !argsIsOption(scan.argv[scan.at] ?? "")) scan.skip = scan.at;
  argsFail(scan, "unknown-option", `unknown option '${name}'${argsSuggest(word, scan.page().options)}`, name);
}
/** Reads a boolean. @generated */
function argsReadBoolean(scan: ArgsScan, text: string | undefined): boolean | undefined {
  if (text == null) return;
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : argsReject(scan, "expected true or false");
}
/** The text of a variable. After a bad command line it only counts as given, and is not read. @generated */
function argsFromEnv(scan: ArgsScan, label: string, name: string): string | undefined {
  const text: unknown = scan.env?.[name];
  if (typeof text !== "string" || text === "" || argsFind(scan, label)) return undefined;
  argsSupply(scan, label, text, { source: "env", name: `the variable ${name}` });
  return scan.failed ? undefined : text;
}
/** Reports an argument that was not given. @generated */
function argsRequire(scan: ArgsScan, label: string): undefined {
  if (!argsFind(scan, label)) argsFail(scan, "missing-argument", `${label} is required`, label);
}
/** The result of a scan that found errors. @generated */
function argsFailure({ errors, page }: ArgsScan): { kind: "error"; errors: ArgsError[]; text: string } {
  const rank = (error: ArgsError): number => Number(/^missing-(argument|command)/.test(error.code));
  errors.sort((a, b) => rank(a) - rank(b));
  const lines = errors.map((error) => `error: ${error.message}\n`).join("");
  return { kind: "error", errors, text: `${lines}\n${page().usage}\n\nSee '--help'.\n` };
}
/** Pairs a value with its source. @generated */
function argsChoice<T>(
  scan: ArgsScan,
  label: string,
  value: T,
): { value: T; source: "argv" | ArgsOrigin["source"] } {
  return { value, source: argsSource(scan, label) };
}
/** The value of a default function. @generated */
function argsFromFunction<T>(
  scan: ArgsScan,
  label: string,
  name: string,
  compute: () => T | undefined,
): T | undefined {
  if (scan.failed || argsFind(scan, label)) return undefined;
  try {
    const value = compute();
    if (value === undefined) return undefined;
    return argsSupply(scan, label, value, { source: "default", name: `the default, ${name}()` });
  } catch (error) {
    argsEnroll(scan, label);
    const message = `the default for ${label}, ${name}(), failed: ${argsMessage(scan, error)}`;
    return argsFail(scan, "invalid-value", message, label);
  }
}
/** One fault in the input. @generated */
type ArgsError = {
  code: "unknown-option" | "unknown-command" | "missing-command" | "missing-value" | "missing-argument"
    | "invalid-value" | "duplicate" | "unexpected-positional" | "conflict" | "invalid-file";
  argument: string; message: string;
};
/** What help and errors say about a command. @generated */
type ArgsPage = {
  usage: string; options: string[]; help: () => string;
};
/** Adds a default function's value to a line of help that has `room` columns left. @generated */
function argsWithDefault(
  line: string,
  { room, column }: { room: number; column: number },
  compute: () => unknown,
): string {
  try {
    const value = compute();
    if (value === undefined) return line;
    const note = `[default: ${argsDisplay(value) || '""'}]`;
    if (note.length < room) return `${line} ${note}`;
    return `${line}\n${" ".repeat(column)}${note}`;
  } catch {
    return line;
  }
}
/** A cursor over the command line, and what it has found so far. @generated */
type ArgsScan = {
  argv: readonly string[]; at: number; done: boolean; // Whether options have ended, as at `--`.
  name: string; own: string | undefined; rest: string; // `--name=own`, `-n` + rest of a bundle, or "" + a positional.
  arg: string; text: string; skip: number; // The argument being read; a word that an earlier error explains.
  seen: ArgsEntry | undefined; errors: ArgsError[]; page: () => ArgsPage;
  env?: Readonly<Record<string, string | undefined>>;
  failed?: boolean;
};
/** Whether a word is an option: `-` (code 45) and negative numbers (codes 46 to 57) are values. @generated */
function argsIsOption(word: string): boolean {
  return word.charCodeAt(0) === 45 && (word.charCodeAt(1) < 46 || word.charCodeAt(1) > 57 || !(+word.slice(1) >= 0));
}
/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name: string): string {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}
/** The entry of an argument, if it was given. @generated */
function argsFind(scan: ArgsScan, label: string): ArgsEntry | undefined {
  for (let entry = scan.seen; entry; entry = entry.next) if (entry.arg === label) return entry;
  return undefined;
}
/** Makes an argument the one being read, and counts it as given. @generated */
function argsEnroll(scan: ArgsScan, label: string): ArgsEntry {
  scan.arg = label;
  return argsFind(scan, label) ?? (scan.seen = { arg: label, text: undefined, next: scan.seen });
}
/** Records an error, with control and invisible characters escaped. A regex literal would slow start-up. @generated */
function argsFail(scan: ArgsScan, code: ArgsError["code"], text: string, argument = scan.arg): undefined {
  const escape = (char: string) => `\\u{${char.codePointAt(0)!.toString(16)}}`; // `(?!.)` finds line separators.
  scan.errors.push({ code, argument, message: text.replace(RegExp("\\p{C}|(?!.)[^]", "gu"), escape) });
}
/** Reports a second value for the current argument. @generated */
function argsTwice(scan: ArgsScan, first: string, second: string): undefined {
  return argsFail(scan, "duplicate", `${scan.arg} given twice: '${first}' and '${second}'`);
}
/** Refuses the current argument's value. @generated */
function argsReject(scan: ArgsScan, reason: string): undefined {
  let subject = `'${scan.text}' for ${scan.arg}`;
  const origin = argsFind(scan, scan.arg)?.origin;
  if (origin) subject += ` (from ${origin.name})`;
  return argsFail(scan, "invalid-value", `invalid value ${subject}: ${reason}`);
}
/** A value as help and errors show it. @generated */
function argsDisplay(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map) return [...value].map((entry) => entry.map(argsDisplay).join("=")).join(", ");
  if (Array.isArray(value) || value instanceof Set) return [...value].map(argsDisplay).join(", ");
  const { toString } = value as { toString?: () => string };
  if (typeof toString === "function" && toString !== Object.prototype.toString) {
    return toString.call(value);
  }
  return argsDisplay(new Map(Object.entries(value)));
}
/** A "did you mean" for the nearest name. A longer word may have more slips, or be a name's start. @generated */
function argsSuggest(word: string, names: string[]): string {
  const typed = argsBare(word);
  const near = (slips: number) => typed[slips ** 2] && names.find((name) => argsIsNear(typed, argsBare(name), slips));
  const name = near(0) || near(1) || near(2) || names.find((name) => typed[2] && argsBare(name).startsWith(typed));
  return name ? `; did you mean '${name}'?` : "";
}
/** Records a value that a fallback supplies. @generated */
function argsSupply<T>(scan: ArgsScan, label: string, value: T, origin: ArgsOrigin): T {
  argsEnroll(scan, label).origin = origin;
  argsNote(scan, label, argsDisplay(value));
  return value;
}
/** Where a value came from, if not from the command line. @generated */
type ArgsOrigin = {
  source: "env" | "config" | "sticky" | "default" | "prompt";
  name: string;
};
/** Where an argument's value came from. @generated */
function argsSource(scan: ArgsScan, label: string): "argv" | ArgsOrigin["source"] {
  const entry = argsFind(scan, label);
  return entry ? (entry.origin?.source ?? "argv") : "default";
}
/** The message in something that the program's own code threw or returned. @generated */
function argsMessage(scan: ArgsScan, cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  const message = text || `${scan.arg} was refused`;
  return message;
}
/** An argument that was given, with its last value as typed. A chain of these is faster than a map. @generated */
type ArgsEntry = {
  arg: string; text: string | undefined; next: ArgsEntry | undefined;
  origin?: ArgsOrigin;
};
/** Whether at most so many slips (a letter dropped, added, changed or swapped) turn `a` into `b`. @generated */
function argsIsNear(a: string, b: string, slips: number): boolean {
  const skip = (i: number, j: number, cost = 1) => slips >= cost && argsIsNear(a.slice(i), b.slice(j), slips - cost);
  if (a[0] === b[0]) return !a || skip(1, 1, 0);
  return skip(1, 0) || skip(0, 1) || skip(1, 1) || (a[0] === b[1] && a[1] === b[0] && skip(2, 2));
}
/** Records a text for an argument that was not taken from a word of its own. @generated */
function argsNote(scan: ArgsScan, label: string, text: string): string {
  return (argsEnroll(scan, label).text = scan.text = text);
}
// argspec:end
