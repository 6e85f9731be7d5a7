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

/** The command line of `Args`. @generated */
function argsTable() {
  const rows = {
    files: {
      names: ["--files"],
      positional: "files",
      required: true,
      many: true,
      help: "The files to read.",
      notes: ["type: file", "must exist"],
    },
    top: {
      names: ["-n", "--top"],
      value: "integer",
      isNeeded: true,
      computedBy: "defaultTop",
      help: "How many words to show.",
      notes: ["min: 1"],
    },
    ignoreCase: { names: ["-i", "--ignore-case"], help: "Count `Word` and `word` as one." },
    help: { names: ["-h", "--help"], prints: "help", help: "Print help." },
  };
  return {
    help: "Show the commonest words in some files.",
    usage: ["count", "[options]", "<files>..."],
    rows,
    read: (line) => ({
      files: argsList(line, rows.files, argsWhere(String, argsExisting("file"))),
      top: argsWithSource(
        line,
        rows.top,
        argsOrComputed(
          line,
          rows.top,
          () => defaultTop(),
          () => argsOne(line, rows.top, argsWhere(argsInteger, argsAtLeast(1))),
          argsIsWhole,
          argsAtLeast(1),
        ),
      ),
      ignoreCase: argsFlag(line, rows.ignoreCase),
    }),
  };
}

/**
 * Parses a command line. Never prints, prompts, exits or throws on bad input.
 * @generated
 * @param {readonly string[]} argv
 * @param {ArgsOptions} [options]
 * @returns {ArgsResult}
 */
export function tryParseArgs(argv, options = {}) {
  const table = argsTable();
  const line = argsStart(table, argv, options);
  argsSortWords(line);
  if (line.request) {
    return {
      kind: "print",
      reason: "help",
      text: argsHelp(line, argsWithComputed(line, { defaultTop: () => defaultTop() })),
    };
  }

  argsReadValues(line); // After a fault in what was typed, no other source is read.
  argsFillGaps(line);
  const value = argsSettle(line, table);
  return line.faults.length > 0 ? argsFailure(line) : { kind: "ok", value };
}

/**
 * Parses the command line. Prints help or errors and exits, if it must.
 * @generated
 * @param {readonly string[]} [argv]
 * @returns {Args}
 */
export function parseArgs(argv = argsCommandLine()) {
  const result = tryParseArgs(argv, { terminal: argsTerminal });
  return result.kind === "ok" ? result.value : process.exit(argsShow(result));
}

/**
 * What `tryParseArgs` returns.
 * @generated
 * @typedef {{ kind: "ok"; value: Args }
 *   | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
 *   | { kind: "error"; errors: ArgsError[]; text: string }} ArgsResult
 */

/**
 * What a parse is told about the world outside.
 * @generated
 * @typedef {{
 *   env?: Readonly<Record<string, string | undefined>> | undefined;
 *   columns?: number | undefined;
 *   color?: boolean | undefined;
 *   terminal?: (stream: "stdout" | "stderr") => ArgsOptions;
 * }} ArgsOptions
 */

/** A command line of which nothing has been read yet. @generated */
function argsStart(table, argv, settings) {
  const rows = Object.values(table.rows);
  const positionals = rows.filter((row) => row.positional && !row.isTrailing);
  const level = { root: table, table, options: rows, positionals };
  const slots = new Map();
  return { settings, level, argv, words: argv, at: 0, rows, slots, faults: [], maxFaults: 100 };
}

/** What an argument has been given so far. @generated */
function argsSlotOf({ slots }, row) {
  const given = []; // It is `unread` too, so what is pushed to it waits to be read.
  let slot = slots.get(row);
  if (!slot) slots.set(row, (slot = { given, unread: given, items: [] }));
  return slot;
}

/** What errors call an argument. @generated */
function argsLabel({ label, positional, names }) {
  const name = positional ? `<${positional}>` : names.find((each) => each.length > 2);
  return label ?? name ?? names[0] ?? "";
}

/** The function that refuses a text, or a part of it, as an argument's value. @generated */
function argsRefuser(line, row, { text, at }) {
  return (reason, details) => {
    const argument = argsLabel(row);
    const { origin } = argsSlotOf(line, row);
    const subject = `'${details?.typed?.[0] ?? text}' for ${argument}`;
    const message = `invalid value ${subject}${origin ? ` (from ${origin})` : ""}: ${reason}`;
    line.faults.push({ code: "invalid-value", argument, message, at, typed: [text], ...details });
  };
}

/** Sorts the words by argument, until one asks for a printout or too many are wrong. @generated */
function argsSortWords(line, take = argsTake) {
  const { level, argv, faults } = line;
  const isVacant = (row) => row.many || !argsSlotOf(line, row).source;
  while (!line.request && faults.length < line.maxFaults) {
    const text = argv[line.at++];
    if (text === undefined) return;
    const isDashed = !line.optionsEnd && argsIsOption(text);
    const uses = isDashed ? argsOptionsIn(level, text) : undefined;
    const isOption = isDashed || (!line.optionsEnd && argsHasPastedDash(level, text));
    const row = !isOption && level.positionals.find(isVacant);
    if (isDashed && text === "--") line.optionsEnd = line.at;
    else if (row) take(line, { row, name: "", text });
    else if (uses) for (const use of uses) take(line, use);
    else argsReportStray(line, text, isOption);
  }
}

/** Reports a word that no argument takes. `name` may say what to call an option. @generated */
function argsReportStray(line, text, isOption, name = "") {
  if (line.excusedAt === line.at) return;
  const argument = isOption ? name || text.replace(/=.*/s, "") : text;
  const names = line.level.options.flatMap((row) => (row.hidden ? [] : row.names));
  const hint = isOption ? argsSuggest(argument, names) : "";
  const code = isOption ? "unknown-option" : "unexpected-positional";
  const message = `${isOption ? "unknown option" : "unexpected value"} '${argument}'${hint}`;
  line.faults.push({ code, argument, message, at: line.at, typed: [argument] });
  // The next word may be the value of this one.
  const mayHaveValue = isOption && argument === text && !argsIsOption(line.words.at(line.at) ?? "");
  if (mayHaveValue) line.excusedAt = line.at + 1;
}

/** Gives each argument that has nothing its default, or reports it as missing. @generated */
function argsFillGaps(line) {
  for (const row of line.rows) {
    const slot = argsSlotOf(line, row);
    if (slot.source) continue;
    if (row.default !== undefined) {
      slot.source = "default";
      slot.origin = "the default";
      slot.unread = [row.default].flat().map((each) => ({ text: String(each), at: line.at }));
    } else if (row.required) {
      const argument = argsLabel(row);
      const message = row.ifMissing ?? `${argument} is required`;
      line.faults.push({ code: "missing-argument", argument, message, at: Infinity });
    }
  }
}

/** Whether a word looks like an option. `-` and negative numbers are values. @generated */
function argsIsOption(word) {
  if (word[0] !== "-" || word === "-") return false;
  return !"0123456789.".includes(word.charAt(1)) || isNaN(Number(word.slice(1)));
}

/** The option that a name stands for. A long one matches in any letter case. @generated */
function argsFindOption(level, typed, text) {
  const isNamed = (row) => row.names.includes(typed) || row.hiddenNames?.includes(typed);
  const row = level.options.find(isNamed);
  if (row || typed.length < 3 || level.root.caseSensitive) return row && { row, name: typed, text };
  const names = level.options.flatMap((each) => each.names.concat(each.hiddenNames ?? []));
  const name = names.find((each) => each.toLowerCase() === typed.toLowerCase());
  return name ? argsFindOption(level, name, text) : undefined;
}

/** The options in `--name=value` or in a bundle such as `-vxn5`, if all are known. @generated */
function argsOptionsIn(level, word) {
  const equals = word.indexOf("=", 2);
  const head = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  const long = word[1] === "-" ? argsFindOption(level, head, text) : undefined;
  if (word[1] === "-") return long && [long];

  const uses = [];
  for (let at = 1; at < head.length; at++) {
    const isLast = at === head.length - 1;
    const use = argsFindOption(level, `-${head[at]}`, isLast ? text : undefined);
    if (!use) return undefined;
    uses.push(use);
    const { value, positional, negations } = use.row;
    if (isLast || !(value ?? positional) || negations?.includes(use.name)) continue;
    use.text = word.slice(at + 1);
    // `-out` is a typo for `--out`, and not `-o` with the value `ut`.
    return argsFindOption(level, `--${head.slice(1)}`) ? undefined : uses;
  }
  return uses;
}

/** Whether a word would be a known option, but for a pasted typographic dash. @generated */
function argsHasPastedDash({ options }, text) {
  const first = text.charAt(0); // A pattern would have to be compiled at every start-up.
  const isDash = (first >= "\u2010" && first <= "\u2015") || first === "\u2212";
  const isNamed = (name) => argsBare(name) === argsBare(text);
  return isDash && options.some((row) => !row.hidden && row.names.some(isNamed));
}

/** Reads what has been given since the last time, to find its faults. @generated */
function argsReadValues(line) {
  line.level.root.read(line);
}

/** The result, with its defaults. After a fault they are not worked out. @generated */
function argsSettle(line, table) {
  line.isSettled = line.faults.length === 0;
  return (line.isSettled ? table.read(line) : undefined);
}

/** Reports an argument that is needed, once nothing else can supply it. @generated */
function argsRequire(line, row) {
  const [argument, { source, isNeeded = row.isNeeded }] = [argsLabel(row), argsSlotOf(line, row)];
  if (!isNeeded || source || line.faults.some((fault) => fault.argument === argument)) return;
  const message = row.ifMissing ?? `${argument} is required`;
  line.faults.push({ code: "missing-argument", argument, message, at: Infinity });
}

/** Puts the text of one occurrence into its slot. A flag may repeat itself. @generated */
function argsTake(line, use) {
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

/** The value of an option: the one in its own word, or else the next word. @generated */
function argsValueText(line, { row, name, text }) {
  if (text !== undefined) return text;
  const next = line.words.at(line.at);
  if (next !== undefined && !argsIsOption(next)) return line.words.at(line.at++);
  const argument = argsLabel(row);
  const typed = [`${name}=${next}`];
  const message = `${argument} needs a value${next ? `; did you mean '${typed[0]}'?` : ""}`;
  line.excusedAt = line.at + 1;
  return void line.faults.push({ code: "missing-value", argument, message, at: line.at, typed });
}

/** `true` or `false`, for a flag. A long one may be followed by either word. @generated */
function argsFlagText(line, { row, name, text }) {
  const next = text === undefined && name.length > 2 && line.words.at(line.at)?.toLowerCase();
  const stated = (next === "true" || next === "false" ? line.words.at(line.at++) : text) ?? "true";
  const isOn = argsBoolean(stated, argsRefuser(line, row, { text: stated, at: line.at }));
  return isOn === undefined ? undefined : String(row.negations?.includes(name) ? !isOn : isOn);
}

/** What `read` gives, once `compute` has stood in for any missing source. @generated */
function argsOrComputed(
  line,
  row,
  compute,
  read,
  ...checks
) {
  const slot = argsSlotOf(line, row);
  const isDue = (line.isSettled ?? slot.isDue) && (slot.source ?? "default") === "default";
  const value = isDue && !slot.isComputed ? argsCompute(line, row, compute) : undefined;
  if (value !== undefined) {
    const isCollection = row.many && (Array.isArray(value) || !row.gathers);
    [slot.source, slot.origin] = ["default", `the default, ${row.computedBy}()`];
    [slot.items, slot.unread] = [isCollection ? argsItemsOf(value) : [value], []];
    slot.text = argsDisplay(value);
    for (const item of slot.items) {
      const refuse = argsRefuser(line, row, { text: argsDisplay(item), at: line.at });
      checks.every((check) => check(item, refuse));
    }
  }
  const result = read();
  if (line.isSettled) argsRequire(line, row);
  return result;
}

/** Calls a default function once, and reports what it throws. @generated */
function argsCompute(line, row, compute) {
  argsSlotOf(line, row).isComputed = true;
  try {
    return compute();
  } catch (error) {
    const [argument, foreign] = [argsLabel(row), argsMessageOf(error)];
    const message = `the default for ${argument}, ${row.computedBy}(), failed: ${foreign}`;
    line.faults.push({ code: "invalid-value", argument, message, at: line.at, foreign });
    return undefined;
  }
}

/** Adds to help what the default functions, which are known by name, give now. @generated */
function argsWithComputed(
  line,
  functions,
  sections = argsSectionsOf(line.rows),
  show = argsDisplay,
) {
  const noted = (row) => {
    const compute = row.computedBy && !row.isSecret && functions[row.computedBy];
    try {
      const value = compute ? compute() : undefined;
      const text = value === undefined ? row.otherwise : show(value, row);
      const note = `default: ${argsEscape(text?.trim() ? text : JSON.stringify(text ?? ""))}`;
      return compute && text !== undefined ? { ...row, notes: [...(row.notes ?? []), note] } : row;
    } catch {
      return row;
    }
  };
  return new Map([...sections].map(([heading, rows]) => [heading, rows.map(noted)]));
}

/** The values of an argument. Each text is read once, however often this is called. @generated */
function argsList(line, row, read) {
  const slot = argsSlotOf(line, row);
  const stopAt = line.faults.length + line.maxFaults;
  for (const given of slot.unread) {
    const item = read(given.text, argsRefuser(line, row, given), given);
    if (item !== undefined) slot.items.push(item);
    if (line.faults.length >= stopAt) break;
  }
  slot.unread = [];
  return slot.items;
}

/** The value of an argument that is required or has a default. Unused after a fault. @generated */
function argsOne(line, row, read) {
  return argsList(line, row, read).at(-1);
}

/** Whether a flag is on. @generated */
function argsFlag(line, row) {
  return argsList(line, row, argsBoolean).at(-1) ?? false;
}

/** Pairs the value that has been read for an argument with its source. @generated */
function argsWithSource(line, row, value) {
  return { value, source: (argsSlotOf(line, row).source ?? "default") };
}

/** A reader whose values must meet some checks. The first that fails is reported. @generated */
function argsWhere(read, ...checks) {
  return (text, refuse, given) => {
    const value = read(text, refuse, given);
    return value !== undefined && checks.every((check) => check(value, refuse)) ? value : undefined;
  };
}

/** A lower limit. `shown` is how a user would type it. @generated */
function argsAtLeast(min, shown = `${min}`) {
  return (value, refuse) => value.valueOf() >= min || refuse(`must be at least ${shown}`);
}

/** The items of a list or a set, or the entries of a map or a dictionary. @generated */
function argsItemsOf(collection) {
  const object = Object(collection);
  return object[Symbol.iterator] ? [...object] : Object.entries(object);
}

/** Checks that a number is a safe integer, however it was made. @generated */
function argsIsWhole(value, refuse) {
  return Number.isSafeInteger(value) || refuse("expected an integer");
}

/** A path that exists, and is of the right kind. @generated */
function argsExisting(kind) {
  return (path, refuse) => {
    try {
      const isDirectory = process.getBuiltinModule("node:fs").statSync(path).isDirectory();
      return isDirectory === (kind === "directory") || refuse(`not a ${kind}`);
    } catch (error) {
      const { code, name } = error;
      const isDenied = code === "EACCES" || name === "NotCapable"; // The second is Deno's.
      return refuse(isDenied ? "permission denied" : `no such ${kind}${argsTildeHint(path)}`);
    }
  };
}

/** The number that a text spells, or NaN. @generated */
function argsToNumber(text) {
  if (text === "" || text !== text.trim()) return NaN;
  return text.startsWith("-0") ? -Number(text.slice(1)) : Number(text); // `Number` refuses `-0x1`.
}

/** Reads a safe integer. @generated */
function argsInteger(text, refuse) {
  const value = argsToNumber(text);
  return Number.isSafeInteger(value) ? value : refuse("expected an integer");
}

/** Reads yes or no, in any of the usual words. @generated */
function argsBoolean(text, refuse) {
  const word = text.toLowerCase();
  if (["true", "yes", "on", "1"].includes(word)) return true;
  return ["false", "no", "off", "0"].includes(word) ? false : refuse("expected true or false");
}

/** A value as help and errors show it, or the start of a very long collection. @generated */
function argsDisplay(value) {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map || value instanceof Set || Array.isArray(value)) {
    const limit = 1000;
    const shown = [];
    for (const item of value) {
      if (shown.length === limit) return `${shown.join(", ")}, ...`;
      shown.push(value instanceof Map ? item.map(argsDisplay).join("=") : argsDisplay(item));
    }
    return shown.join(", ");
  }
  const { toString } = value;
  if (typeof toString === "function" && toString !== Object.prototype.toString) {
    return toString.call(value);
  }
  return argsDisplay(new Map(Object.entries(value)));
}

/**
 * One fault in the input.
 * @generated
 * @typedef {{
 *   code:
 *     | "unknown-option"
 *     | "unknown-command"
 *     | "missing-command"
 *     | "missing-value"
 *     | "missing-argument"
 *     | "invalid-value"
 *     | "duplicate"
 *     | "unexpected-positional"
 *     | "conflict"
 *     | "invalid-file";
 *   argument: string;
 *   message: string;
 * }} ArgsError
 */

/** What to add to "no such file" for a path that counts on a shell, if this one does. @generated */
function argsTildeHint(path) {
  const cause = "only a shell expands '~', and not in quotes, in a file, or after '=' or '@'";
  return /^~(?:[/\\]|$)/.test(path) ? `; ${cause}` : "";
}

/** Whether a permission is given. Only Deno has them, and would ask or throw. @generated */
function argsIsGranted(permission) {
  const status = globalThis.Deno?.permissions.querySync(permission);
  return !status || status.state === "granted";
}

/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name) {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}

/** Whether so many letters added, dropped, changed or swapped turn `a` into `b`. @generated */
function argsIsNear(a, b, typos) {
  if (a === b || typos === 0) return a === b;
  if (a[0] === b[0]) return argsIsNear(a.slice(1), b.slice(1), typos);
  const skipping = (inA, inB) => argsIsNear(a.slice(inA), b.slice(inB), typos - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}

/** A "did you mean" for the name that is nearest to a word, or that starts with it. @generated */
function argsSuggest(word, names) {
  const typed = argsBare(word);
  const guesses = names.filter((name) => argsBare(name).length > 1);
  const near = (typos) => guesses.find((name) => argsIsNear(typed, argsBare(name), typos));
  // The shorter a word is, the more names it is near, and the less a guess helps.
  let match = typed && names.find((name) => argsBare(name) === typed);
  if (typed.length > 1) match ??= near(1);
  if (typed.length > 4) match ??= near(2);
  if (typed.length > 2) match ??= names.find((name) => argsBare(name).startsWith(typed));
  return match ? `; did you mean '${match}'?` : "";
}

/** Spells out control and invisible characters, which could drive the terminal. @generated */
function argsEscape(text) {
  // A literal would be checked against Unicode's tables at every start-up.
  const unprintable = RegExp("[\\p{C}\\u2028\\u2029]", "gu");
  return text.replace(unprintable, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** The message in something that the program's own code threw. @generated */
function argsMessageOf(cause) {
  return (cause instanceof Error ? cause.message : String(cause)) || "it was refused";
}

/** Writes all of a text before returning, so that exiting cannot cut it short. @generated */
function argsWrite(name, text) {
  const stream = process[name];
  // Only the stream gets non-ASCII text onto a Windows console intact, and it does so at once.
  if (stream.isTTY) return void stream.write(text);
  const { writeSync } = process.getBuiltinModule("fs");
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(stream.fd, rest));
    } catch (error) {
      const isPipeFull = error.code === "EAGAIN";
      if (!isPipeFull) return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); // Sleeps for 5 ms.
    }
  }
}

/** An argument as it is typed: `-o, --out <string>` or `[files]...`. @generated */
function argsTerm({ term, positional, required, many, names, value }) {
  const dots = many ? "..." : "";
  if (positional) return term ?? (required ? `<${positional}>` : `[${positional}]`) + dots;
  return term ?? names.join(", ") + (value ? ` <${value}>${dots}` : "");
}

/** The facts about an argument that help shows in square brackets. @generated */
function argsNotes(row) {
  const usual = row.default === undefined ? [] : [`default: ${String(row.default)}`];
  return row.notes ?? (row.required && !row.positional ? ["required"] : usual);
}

/** A row's help and notes as one paragraph. @generated */
function argsSummary(pen, row, lead) {
  return argsWrap(pen, [row.help ?? "", ...argsNotes(row).map((note) => `[${note}]`)], lead);
}

/** The entries of one section. They line up with those of `all`, if there is room. @generated */
function argsEntries(pen, all, rows, describe = argsSummary) {
  const [narrowestTerm, widestTerm, narrowestText, gap] = [10, 32, 30, 2];
  const underShortNames = all.some((row) => /^-[^-]/.test(argsTerm(row))) ? "    " : "";
  const termOf = (row) => `  ${argsTerm(row).replace(/^(?=--)/, underShortNames)}`;
  const columnFor = (some) => {
    const widths = some.map((row) => pen.measure(termOf(row))).filter((each) => each <= widestTerm);
    return Math.max(narrowestTerm, ...widths) + gap;
  };
  const leavesRoom = (column) => column + narrowestText <= pen.width;
  const column = [all, rows].map(columnFor).find(leavesRoom) ?? narrowestTerm;
  return rows.map((row) => {
    const [term, text] = [termOf(row), describe(pen, row, " ".repeat(column))];
    const [width, indent] = [pen.measure(term), term.replace(/\S.*/, "")];
    const rest = width + gap <= column ? text.slice(width) : text && `\n${text}`;
    return argsWrap(pen, [term], indent).replace(/\S.*/g, pen.paint.name) + rest;
  });
}

/** The visible ones of some rows, under their headings. @generated */
function argsSectionsOf(rows) {
  const headingOf = (row) => row.group ?? (row.positional ? "Arguments" : "Options");
  const under = (name) => rows.filter((row) => headingOf(row) === name && !row.hidden);
  const headings = new Set(["Arguments", "Options", ...rows.map(headingOf)]);
  return new Map(Array.from(headings, (heading) => [heading, under(heading)]));
}

/** The outcome of a line with faults: in the order of its words, and safe to print. @generated */
function argsFailure(line) {
  const { argv, level, maxFaults } = line;
  const isKnown = (word) => argsIsOption(word) && argsOptionsIn(level, word);
  // Some package managers pass on the `--` that a user types before a script's options.
  const isMisread = argv[0] === "--" && argv.some(isKnown);
  const cause = isMisread ? " (the leading '--' makes every option after it a value)" : "";
  const faults = line.faults.sort((a, b) => a.at - b.at).slice(0, maxFaults);
  const errors = faults.map(({ code, argument, message }, index) => {
    return { code, argument, message: argsEscape(message) + (index === 0 ? cause : "") };
  });

  const [pen, lead] = [argsPenFor(line, "stderr"), "error: "];
  // Where no width is known, as in a log, each error is one line.
  const fit = (text) => (pen.isFitted ? argsWrap(pen, [text], lead) : lead + text);
  const lines = errors.map(({ message }) => fit(message).replace(/\S+/, pen.paint.alarm));
  if (lines.length === maxFaults) lines.push(`Parsing stopped after ${maxFaults} errors.`);
  const text = `${lines.join("\n")}\n\n${argsUsage(pen, level)}\n\nSee '--help'.\n`;
  return { kind: "error", errors, text };
}

/** The usage line of a level. @generated */
function argsUsage(pen, { table }) {
  return argsWrap(pen, table.usage.map(argsEscape), "Usage: ").replace(/\S+/, pen.paint.heading);
}

/** A page of help in which each text is one paragraph. @generated */
function argsHelp(line, sections = argsSectionsOf(line.rows)) {
  const [pen, all] = [argsPenFor(line, "stdout"), [...sections.values()].flat()];
  const parts = [argsWrap(pen, [line.level.table.help ?? ""]), argsUsage(pen, line.level)];
  for (const [heading, rows] of sections) {
    const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.paint.heading);
    if (rows.length > 0) parts.push([painted, ...argsEntries(pen, all, rows)].join("\n"));
  }
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** The width and colours for a stream, and how to measure and break a text. @generated */
function argsPenFor({ settings, level }, stream) {
  const { columns, color } = settings.terminal?.(stream) ?? settings;
  const [narrowest, usual, widest] = [40, 80, 100];
  const [bold, cyan, boldRed] = ["1", "36", "1;31"];
  const ink = (code) => (text) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  return {
    width: Math.min(Math.max(columns || usual, narrowest), widest),
    isFitted: Boolean(columns),
    // What may be wide counts twice. A program whose help has any has exact `metrics`.
    measure: (text) => text.replace(/[\u2300-\ud7ff\uf900-\uffef]/g, "..").length,
    breaks: /(?= )/,
    paint: { heading: ink(bold), name: ink(cyan), alarm: ink(boldRed) },
    ...level.root.metrics,
  };
}

/** Fills lines with phrases, after `lead`. A phrase is only broken if it must be. @generated */
function argsWrap(pen, phrases, lead = "") {
  const indent = " ".repeat(pen.measure(lead));
  const fits = (text) => pen.measure(indent + text.trim()) <= pen.width;
  const piecesOf = (phrase) => (fits(phrase) ? [phrase] : phrase.split(pen.breaks));
  const lines = [];
  for (const piece of phrases.flatMap((phrase) => piecesOf(` ${phrase}`))) {
    const last = lines.pop() ?? "";
    if (last.trim() && piece.trim() && !fits(last + piece)) lines.push(last, piece);
    else lines.push(last + piece);
  }
  return (lead + lines.map((each) => each.trim()).join(`\n${indent}`)).trimEnd();
}

/** The words that the process was given. Under `node -e`, no script comes first. @generated */
function argsCommandLine() {
  const { argv, execArgv, versions, env } = process;
  const { defaultApp, type } = process;
  const isInline = execArgv.some((flag) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(flag));
  const isApp = versions["electron"] && !env["ELECTRON_RUN_AS_NODE"] && type !== "utility";
  if (!isInline && (!isApp || defaultApp)) return argv.slice(2);
  // A worker inherits all that, and yet has a script.
  return argv.slice(process.getBuiltinModule("worker_threads").isMainThread ? 1 : 2);
}

/** The width and colour that suit an output stream. @generated */
function argsTerminal(stream) {
  const { isTTY, columns } = process[stream];
  const { FORCE_COLOR, NO_COLOR } = process.env; // Deno lets every program read these two.
  const isDumb = argsIsGranted({ name: "env", variable: "TERM" }) && process.env["TERM"] === "dumb";
  const isWanted = isTTY && !NO_COLOR && !isDumb;
  return { columns, color: FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isWanted };
}

/** Prints help to stdout or errors to stderr, and returns the exit code: 0 or 2. @generated */
function argsShow(outcome, write = argsWrite) {
  write(outcome.kind === "print" ? "stdout" : "stderr", outcome.text);
  return outcome.kind === "print" ? 0 : 2;
}
// argspec:end
