// argspec:begin ./args.d.ts#Args
// @ts-nocheck -- Only the exported functions carry types. @generated

/** @generated */
import { defaultTop } from "./defaults.js";

/**
 * @generated
 * @typedef {import("./args.js").Args} Args
 */

/**
 * A value and where it came from.
 * @generated
 * @template T
 * @template [Same=T]
 * @typedef {{
 *   readonly value: T | Same;
 *   readonly source: "argv" | "trailing" | "env" | "config" | "sticky" | "default" | "prompt";
 * }} Choice
 */

/**
 * Parses the command line. Prints help or errors and exits, if it must.
 * @generated
 * @param {readonly string[]} [argv]
 * @returns {Args}
 */
export function parseArgs(argv = process.argv.slice(2)) {
  const result = tryParseArgs(argv);
  if (result.kind === "ok") return result.value;
  const status = result.kind === "print" ? 0 : 2;
  argsWrite(status || 1, result.text); // Help goes to stdout (1), and errors to stderr (2).
  return process.exit(status);
}

/**
 * Parses a command line. Never prints, prompts, exits or throws on bad input.
 * @generated
 * @param {readonly string[]} argv
 * @param {{ env?: Readonly<Record<string, string | undefined>> }} [_options]
 * @returns {ArgsResult}
 */
export function tryParseArgs(
  argv, _options,
) {
  const scan = argsStart(argv, argsPage);
  let files;
  let top;
  let ignoreCase;
  while (argsNext(scan)) {
    switch (scan.name) {
      case "--files": case "":
        files = argsAdd(files, argsCheckExists(scan, argsTake(scan, "<files>", true), "file"));
        break;
      case "-n": case "--top":
        top = argsCheckRange(scan, argsReadNumber(scan, argsTake(scan, "--top"), true), 1, Infinity, "at least 1");
        break;
      case "-i": case "--ignore-case": ignoreCase = argsFlag(scan, "--ignore-case"); break;
      case "-h": case "--help": return { kind: "print", reason: "help", text: scan.page().help() };
      default: argsUnknown(scan);
    }
  }
  files ??= argsRequire(scan, "<files>");
  if (scan.errors.length) return argsFailure(scan);
  const value = {
    files: files,
    top: argsChoice(
      scan,
      "--top",
      argsNeed(
        scan,
        "--top",
        top ??
          argsCheckRange(
            scan,
            argsCheckNumber(scan, argsFromFunction(scan, "--top", "defaultTop", () => defaultTop()), true),
            1,
            Infinity,
            "at least 1",
          ),
      ),
    ),
    ignoreCase: ignoreCase ?? false,
  };
  if (scan.errors.length) return argsFailure(scan);
  return { kind: "ok", value };
}

/**
 * What `tryParseArgs` returns.
 * @generated
 * @typedef {{ kind: "ok"; value: Args }
 *   | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
 *   | { kind: "error"; errors: ArgsError[]; text: string }} ArgsResult
 */

/** Usage, options and help of the program. @generated */
function argsPage() {
  const usage = "Usage: count [options] <files>...";
  const options = "--files -n --top -i --ignore-case -h --help".split(" ");
  const help = () =>
    "Show the commonest words in some files.\n\n" +
    usage + "\n\n" +
    "Arguments:\n" +
    "  <files>...           The files to read. [type: file] [must exist]\n\n" +
    "Options:\n" +
    argsWithDefault(
      "  -n, --top <integer>  How many words to show. [min: 1]",
      { room: 25, column: 23 },
      () => defaultTop(),
    ) + "\n" +
    "  -i, --ignore-case    Count `Word` and `word` as one.\n" +
    "  -h, --help           Print help.\n";
  return { usage, options, help };
}

/** Writes all of a text before returning, so that exiting cannot cut it short. @generated */
function argsWrite(fd, text) {
  for (let rest = Buffer.from(text); rest.length; ) {
    try { rest = rest.subarray(process.getBuiltinModule("fs").writeSync(fd, rest)); } catch (error) {
      if (error.code !== "EAGAIN") return; // The reader has gone.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Starts a scan. @generated */
function argsStart(argv, page) {
  return { argv, at: 0, done: false, name: "", own: "", rest: "", arg: "", text: "", skip: -1, seen: undefined,
    errors: [], page };
}

/** Moves to the next option or positional. A known option with a pasted typographic dash is neither. @generated */
function argsNext(scan) {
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

/** Adds a value to a list, unless it was refused. @generated */
function argsAdd(list, value) {
  if (value === undefined) return list;
  list?.push(value);
  return list ?? [value];
}

/** Checks that a path exists and is of the right kind. @generated */
function argsCheckExists(
  scan,
  path,
  kind,
) {
  if (path === undefined) return undefined;
  try {
    const isDirectory = process.getBuiltinModule("node:fs").statSync(path).isDirectory();
    return isDirectory === (kind === "directory") ? path : argsReject(scan, `not a ${kind}`);
  } catch (error) {
    const isDenied = error.code === "EACCES";
    return argsReject(scan, isDenied ? "permission denied" : `no such ${kind}`);
  }
}

/** Takes a value from the current word, or else the next one. @generated */
function argsTake(scan, label, repeats) {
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

/** Checks that a value lies within its limits. @generated */
function argsCheckRange(
  scan,
  value,
  min,
  max,
  limits,
) {
  if (value === undefined) return undefined;
  const size = value.valueOf();
  return size >= min && size <= max ? value : argsReject(scan, `must be ${limits}`);
}

/** Reads a finite number, or a safe integer. @generated */
function argsReadNumber(scan, text, isInteger) {
  if (text == null) return;
  const value = text.startsWith("-0") ? -text.slice(1) : +text; // `+` refuses "-0x10".
  const fits = text && text === text.trim() && (isInteger ? Number.isSafeInteger(value) : isFinite(value));
  return fits ? value : argsReject(scan, `expected ${isInteger ? "an integer" : "a number"}`);
}

/** Reads a flag, which is `on` when bare. A long one may be followed by `true` or `false`. @generated */
function argsFlag(scan, label, on = true) {
  const entry = argsEnroll(scan, label);
  const first = entry.text;
  const isBare = scan.own == null && !(scan.name.length > 2 && /^(true|false)$/i.test(scan.argv[scan.at] ?? ""));
  const stated = isBare || argsReadBoolean(scan, argsTake(scan, label, true));
  entry.text = stated == null ? first : stated === on ? "true" : "false";
  if (first && entry.text !== first) argsTwice(scan, first, entry.text);
  return stated === on;
}

/** Reports the current word, which no argument takes. What may be its value is excused. @generated */
function argsUnknown(scan) {
  let word = scan.argv[scan.at - 1];
  const name = /^-[^-]/.test(word) ? scan.name : word.split("=")[0];
  scan.rest = "";
  if (scan.skip === scan.at - 1) return;
  if (!scan.name) return argsFail(scan, "unexpected-positional", `unexpected value '${word}'`, word);
  if (!/=/.test(word) && !argsIsOption(scan.argv[scan.at] ?? "")) scan.skip = scan.at;
  argsFail(scan, "unknown-option", `unknown option '${name}'${argsSuggest(word, scan.page().options)}`, name);
}

/** Reports an argument that was not given. @generated */
function argsRequire(scan, label) {
  if (!argsFind(scan, label)) argsFail(scan, "missing-argument", `${label} is required`, label);
}

/** The result of a scan that found errors. @generated */
function argsFailure({ errors, page }) {
  const rank = (error) => Number(/^missing-(argument|command)/.test(error.code));
  errors.sort((a, b) => rank(a) - rank(b));
  const lines = errors.map((error) => `error: ${error.message}\n`).join("");
  return { kind: "error", errors, text: `${lines}\n${page().usage}\n\nSee '--help'.\n` };
}

/** Pairs a value with its source. @generated */
function argsChoice(
  scan,
  label,
  value,
) {
  return { value, source: argsSource(scan, label) };
}

/** Reports a required value that no fallback supplied. The caller then discards the result. @generated */
function argsNeed(scan, label, value) {
  if (value === undefined) argsRequire(scan, label);
  return value;
}

/** Checks a number that did not come from text. @generated */
function argsCheckNumber(scan, value, isInteger) {
  return value === undefined ? undefined : argsReadNumber(scan, String(value), isInteger);
}

/** The value of a default function. @generated */
function argsFromFunction(
  scan,
  label,
  name,
  compute,
) {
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

/**
 * One fault in the input.
 * @generated
 * @typedef {{
 *   code: "unknown-option" | "unknown-command" | "missing-command" | "missing-value" | "missing-argument"
 *     | "invalid-value" | "duplicate" | "unexpected-positional" | "conflict" | "invalid-file";
 *   argument: string; message: string;
 * }} ArgsError
 */

/** Adds a default function's value to a line of help that has `room` columns left. @generated */
function argsWithDefault(
  line,
  { room, column },
  compute,
) {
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

/** Whether a word is an option: `-` (code 45) and negative numbers (codes 46 to 57) are values. @generated */
function argsIsOption(word) {
  return word.charCodeAt(0) === 45 && (word.charCodeAt(1) < 46 || word.charCodeAt(1) > 57 || !(+word.slice(1) >= 0));
}

/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name) {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}

/** Refuses the current argument's value. @generated */
function argsReject(scan, reason) {
  let subject = `'${scan.text}' for ${scan.arg}`;
  const origin = argsFind(scan, scan.arg)?.origin;
  if (origin) subject += ` (from ${origin.name})`;
  return argsFail(scan, "invalid-value", `invalid value ${subject}: ${reason}`);
}

/** Makes an argument the one being read, and counts it as given. @generated */
function argsEnroll(scan, label) {
  scan.arg = label;
  return argsFind(scan, label) ?? (scan.seen = { arg: label, text: undefined, next: scan.seen });
}

/** Records an error, with control and invisible characters escaped. A regex literal would slow start-up. @generated */
function argsFail(scan, code, text, argument = scan.arg) {
  const escape = (char) => `\\u{${char.codePointAt(0).toString(16)}}`; // `(?!.)` finds line separators.
  scan.errors.push({ code, argument, message: text.replace(RegExp("\\p{C}|(?!.)[^]", "gu"), escape) });
}

/** Reports a second value for the current argument. @generated */
function argsTwice(scan, first, second) {
  return argsFail(scan, "duplicate", `${scan.arg} given twice: '${first}' and '${second}'`);
}

/** Reads a boolean. @generated */
function argsReadBoolean(scan, text) {
  if (text == null) return;
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : argsReject(scan, "expected true or false");
}

/** A "did you mean" for the nearest name. A longer word may have more slips, or be a name's start. @generated */
function argsSuggest(word, names) {
  const typed = argsBare(word);
  const near = (slips) => typed[slips ** 2] && names.find((name) => argsIsNear(typed, argsBare(name), slips));
  const name = near(0) || near(1) || near(2) || names.find((name) => typed[2] && argsBare(name).startsWith(typed));
  return name ? `; did you mean '${name}'?` : "";
}

/** The entry of an argument, if it was given. @generated */
function argsFind(scan, label) {
  for (let entry = scan.seen; entry; entry = entry.next) if (entry.arg === label) return entry;
  return undefined;
}

/** Where an argument's value came from. @generated */
function argsSource(scan, label) {
  const entry = argsFind(scan, label);
  return entry ? (entry.origin?.source ?? "argv") : "default";
}

/** Records a value that a fallback supplies. @generated */
function argsSupply(scan, label, value, origin) {
  argsEnroll(scan, label).origin = origin;
  argsNote(scan, label, argsDisplay(value));
  return value;
}

/** The message in something that the program's own code threw or returned. @generated */
function argsMessage(scan, cause) {
  const text = cause instanceof Error ? cause.message : String(cause);
  const message = text || `${scan.arg} was refused`;
  return message;
}

/** A value as help and errors show it. @generated */
function argsDisplay(value) {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map) return [...value].map((entry) => entry.map(argsDisplay).join("=")).join(", ");
  if (Array.isArray(value) || value instanceof Set) return [...value].map(argsDisplay).join(", ");
  const { toString } = value;
  if (typeof toString === "function" && toString !== Object.prototype.toString) {
    return toString.call(value);
  }
  return argsDisplay(new Map(Object.entries(value)));
}

/** Whether at most so many slips (a letter dropped, added, changed or swapped) turn `a` into `b`. @generated */
function argsIsNear(a, b, slips) {
  const skip = (i, j, cost = 1) => slips >= cost && argsIsNear(a.slice(i), b.slice(j), slips - cost);
  if (a[0] === b[0]) return !a || skip(1, 1, 0);
  return skip(1, 0) || skip(0, 1) || skip(1, 1) || (a[0] === b[1] && a[1] === b[0] && skip(2, 2));
}

/** Records a text for an argument that was not taken from a word of its own. @generated */
function argsNote(scan, label, text) {
  return (argsEnroll(scan, label).text = scan.text = text);
}
// argspec:end
