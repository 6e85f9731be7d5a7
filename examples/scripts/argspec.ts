// argspec:helpers ./*.ts
/** What the blocks in other files use. @generated */
export {
  argsCommandLine as commandLine,
  argsFailure as failure,
  argsFillGaps as fillGaps,
  argsHelp as help,
  argsIfSet as ifSet,
  argsInteger as integer,
  argsList as list,
  argsOne as one,
  argsOneOf as oneOf,
  argsOptional as optional,
  argsPattern as pattern,
  argsShow as show,
  argsSortWords as sortWords,
  argsStart as start,
  argsTerminal as terminal,
  argsWhere as where,
  type ArgsOptions as Options,
  type ArgsOutcome as Outcome,
  type ArgsRow as Row,
  type ArgsTable as Table,
};

/** What the spec says about an argument. A flag has no `value` or `positional`. @generated */
type ArgsRow = {
  names: string[];
  hiddenNames?: string[];
  negations?: string[]; // Those of its names that turn it off.
  value?: string; // What help calls an option's value.
  positional?: string; // What help calls a positional.
  isTrailing?: true; // Whether it is the collector of what follows `--`.
  required?: true;
  many?: true;
  lastWins?: true;
  default?: string | number | boolean | string[];
  prints?: "help" | "version" | "completions" | "man"; // What it prints in place of a result.
  help?: string;
  group?: string;
  hidden?: true;
  label?: string; // This and the next three replace the usual wording of errors and help.
  ifMissing?: string;
  term?: string;
  notes?: string[];
};

/** The arguments of a program or of a command, and how they make a `T`. @generated */
type ArgsTable<T = unknown> = {
  rows: Record<string, ArgsRow>;
  read: (line: ArgsLine) => T;
  usage: string[];
  help?: string;
  caseSensitive?: true;
  metrics?: { measure: (text: string) => number; breaks: RegExp }; // For wide characters.
};

/** A command that has been reached below the program's `root`, and what it takes. @generated */
type ArgsLevel = { root: ArgsTable; table: ArgsTable; options: ArgsRow[]; positionals: ArgsRow[] };

/** A command line, and all that has been made of it so far. @generated */
type ArgsLine = {
  settings: ArgsOptions;
  level: ArgsLevel;
  argv: readonly string[];
  words: Pick<string[], "at">; // The same words, unless a step finds them as they are needed.
  at: number; // How many words have been read.
  rows: ArgsRow[]; // The arguments that the result is made of.
  slots: Map<ArgsRow, ArgsSlot>;
  faults: ArgsFault[];
  maxFaults: number; // So many end the parse.
  optionsEnd?: number | undefined; // The `at` of the word that ended the options.
  excusedAt?: number; // The `at` of a word that an earlier fault explains.
  request?: ArgsUse; // The option that asks for a printout.
};

/** What one argument has been given. @generated */
type ArgsSlot = {
  source?: string; // Set even if all that it gave is refused.
  origin?: string; // The source in words, unless it is the command line.
  at?: number; // Where it was first given.
  text?: string; // The last that it was given.
  given: ArgsGiven[];
  unread: Iterable<ArgsGiven>;
  items: unknown[]; // The values that have been read.
};

/** One occurrence of an argument. A positional's has no name. @generated */
type ArgsUse = { row: ArgsRow; name: string; text: string | undefined };

/** What a parse is told about the world outside. @generated */
type ArgsOptions = {
  env?: Readonly<Record<string, string | undefined>> | undefined;
  columns?: number | undefined;
  color?: boolean | undefined;
  terminal?: (stream: "stdout" | "stderr") => ArgsOptions; // Set by the functions that print.
};

/** What comes of parsing a command line for a `T`. @generated */
type ArgsOutcome<T> =
  | { kind: "ok"; value: T }
  | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
  | { kind: "error"; errors: ArgsError[]; text: string };

/** A command line of which nothing has been read yet. @generated */
function argsStart(table: ArgsTable, argv: readonly string[], settings: ArgsOptions): ArgsLine {
  const rows = Object.values(table.rows);
  const positionals = rows.filter((row) => row.positional && !row.isTrailing);
  const level = { root: table, table, options: rows, positionals };
  const slots = new Map<ArgsRow, ArgsSlot>();
  return { settings, level, argv, words: argv, at: 0, rows, slots, faults: [], maxFaults: 100 };
}

/** What an argument has been given so far. @generated */
function argsSlotOf({ slots }: ArgsLine, row: ArgsRow): ArgsSlot {
  const given: ArgsGiven[] = []; // It is `unread` too, so what is pushed to it waits to be read.
  let slot = slots.get(row);
  if (!slot) slots.set(row, (slot = { given, unread: given, items: [] }));
  return slot;
}

/** What errors call an argument. @generated */
function argsLabel({ label, positional, names }: ArgsRow): string {
  const name = positional ? `<${positional}>` : names.find((each) => each.length > 2);
  return label ?? name ?? names[0] ?? "";
}

/** The function that refuses a text, or a part of it, as an argument's value. @generated */
function argsRefuser(line: ArgsLine, row: ArgsRow, { text, at }: ArgsGiven): ArgsRefuse {
  return (reason, details) => {
    const argument = argsLabel(row);
    const { origin } = argsSlotOf(line, row);
    const subject = `'${details?.typed?.[0] ?? text}' for ${argument}`;
    const message = `invalid value ${subject}${origin ? ` (from ${origin})` : ""}: ${reason}`;
    line.faults.push({ code: "invalid-value", argument, message, at, typed: [text], ...details });
  };
}

/** Sorts the words by argument, until one asks for a printout or too many are wrong. @generated */
function argsSortWords(line: ArgsLine, take = argsTake): void {
  const { level, argv, faults } = line;
  const isVacant = (row: ArgsRow) => row.many || !argsSlotOf(line, row).source;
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
function argsReportStray(line: ArgsLine, text: string, isOption: boolean, name = ""): void {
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
function argsFillGaps(line: ArgsLine): void {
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
function argsIsOption(word: string): boolean {
  if (word[0] !== "-" || word === "-") return false;
  return !"0123456789.".includes(word.charAt(1)) || isNaN(Number(word.slice(1)));
}

/** The option that a name stands for. A long one matches in any letter case. @generated */
function argsFindOption(level: ArgsLevel, typed: string, text?: string): ArgsUse | undefined {
  const isNamed = (row: ArgsRow) => row.names.includes(typed) || row.hiddenNames?.includes(typed);
  const row = level.options.find(isNamed);
  if (row || typed.length < 3 || level.root.caseSensitive) return row && { row, name: typed, text };
  const names = level.options.flatMap((each) => each.names.concat(each.hiddenNames ?? []));
  const name = names.find((each) => each.toLowerCase() === typed.toLowerCase());
  return name ? argsFindOption(level, name, text) : undefined;
}

/** The options in `--name=value` or in a bundle such as `-vxn5`, if all are known. @generated */
function argsOptionsIn(level: ArgsLevel, word: string): ArgsUse[] | undefined {
  const equals = word.indexOf("=", 2);
  const head = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  const long = word[1] === "-" ? argsFindOption(level, head, text) : undefined;
  if (word[1] === "-") return long && [long];

  const uses: ArgsUse[] = [];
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
function argsHasPastedDash({ options }: ArgsLevel, text: string): boolean {
  const first = text.charAt(0); // A pattern would have to be compiled at every start-up.
  const isDash = (first >= "\u2010" && first <= "\u2015") || first === "\u2212";
  const isNamed = (name: string) => argsBare(name) === argsBare(text);
  return isDash && options.some((row) => !row.hidden && row.names.some(isNamed));
}

/** Puts the text of one occurrence into its slot. A flag may repeat itself. @generated */
function argsTake(line: ArgsLine, use: ArgsUse): void {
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
function argsValueText(line: ArgsLine, { row, name, text }: ArgsUse): string | undefined {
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
function argsFlagText(line: ArgsLine, { row, name, text }: ArgsUse): string | undefined {
  const next = text === undefined && name.length > 2 && line.words.at(line.at)?.toLowerCase();
  const stated = (next === "true" || next === "false" ? line.words.at(line.at++) : text) ?? "true";
  const isOn = argsBoolean(stated, argsRefuser(line, row, { text: stated, at: line.at }));
  return isOn === undefined ? undefined : String(row.negations?.includes(name) ? !isOn : isOn);
}

/** Some fields, without the keys of those that have no value. @generated */
function argsIfSet<T>(all: T & object): { [Key in keyof T]?: Exclude<T[Key], undefined> } {
  for (const key in all) if (all[key] === undefined) delete all[key];
  return all;
}

/** The values of an argument. Each text is read once, however often this is called. @generated */
function argsList<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T[] {
  const slot = argsSlotOf(line, row);
  const stopAt = line.faults.length + line.maxFaults;
  for (const given of slot.unread) {
    const item = read(given.text, argsRefuser(line, row, given), given);
    if (item !== undefined) slot.items.push(item);
    if (line.faults.length >= stopAt) break;
  }
  slot.unread = [];
  return slot.items as T[];
}

/** The value of an argument that is required or has a default. Unused after a fault. @generated */
function argsOne<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T {
  return argsList(line, row, read).at(-1) as T;
}

/** The value of an argument that may be left out. @generated */
function argsOptional<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T | undefined {
  return argsList(line, row, read).at(-1);
}

/** A condition on a value. It returns true, or calls `refuse`. @generated */
type ArgsCheck<T> = (value: T, refuse: ArgsRefuse) => boolean | undefined;

/** A reader whose values must meet some checks. The first that fails is reported. @generated */
function argsWhere<T>(read: ArgsReader<T>, ...checks: ArgsCheck<NoInfer<T>>[]): ArgsReader<T> {
  return (text, refuse, given) => {
    const value = read(text, refuse, given);
    return value !== undefined && checks.every((check) => check(value, refuse)) ? value : undefined;
  };
}

/** Reads one of some words, in any letter case unless `isExact`. Errors show `list`. @generated */
function argsOneOf<const T extends string>(words: T[], isExact = false, list?: string): ArgsReader<T> {
  return (text, refuse) =>
    words.find((word) => word === text) ??
    words.find((word) => !isExact && word.toLowerCase() === text.toLowerCase()) ??
    refuse(`expected one of ${list ?? words.join(", ")}${argsSuggest(text, words)}`);
}

/** A text that matches a pattern. @generated */
function argsPattern(pattern: string, flags = "u"): ArgsCheck<string> {
  return (text, refuse) => new RegExp(pattern, flags).test(text) || refuse(`must match ${pattern}`);
}

/** The number that a text spells, or NaN. @generated */
function argsToNumber(text: string): number {
  if (text === "" || text !== text.trim()) return NaN;
  return text.startsWith("-0") ? -Number(text.slice(1)) : Number(text); // `Number` refuses `-0x1`.
}

/** Reads a safe integer. @generated */
function argsInteger(text: string, refuse: ArgsRefuse): number | undefined {
  const value = argsToNumber(text);
  return Number.isSafeInteger(value) ? value : refuse("expected an integer");
}

/** Reads yes or no, in any of the usual words. @generated */
function argsBoolean(text: string, refuse: ArgsRefuse): boolean | undefined {
  const word = text.toLowerCase();
  if (["true", "yes", "on", "1"].includes(word)) return true;
  return ["false", "no", "off", "0"].includes(word) ? false : refuse("expected true or false");
}

/** A text that an argument was given, and how many words had been read by then. @generated */
type ArgsGiven = { text: string; at: number };

/** Reports why a value is refused. @generated */
type ArgsRefuse = (reason: string, details?: Partial<ArgsFault>) => undefined;

/** Turns a text into a value, or calls `refuse`. @generated */
type ArgsReader<T> = (text: string, refuse: ArgsRefuse, given?: ArgsGiven) => T | undefined;

/** One fault in the input. @generated */
type ArgsError = {
  code:
    | "unknown-option"
    | "unknown-command"
    | "missing-command"
    | "missing-value"
    | "missing-argument"
    | "invalid-value"
    | "duplicate"
    | "unexpected-positional"
    | "conflict"
    | "invalid-file";
  argument: string;
  message: string;
};

/** An error as it is found: after `at` words, and quoting the `typed` texts. @generated */
type ArgsFault = ArgsError & { at: number; typed?: string[] };

/** Whether a permission is given. Only Deno has them, and would ask or throw. @generated */
function argsIsGranted(permission: object): boolean {
  type Host = { Deno?: { permissions: { querySync: (wanted: object) => { state: string } } } };
  const status = (globalThis as Host).Deno?.permissions.querySync(permission);
  return !status || status.state === "granted";
}

/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name: string): string {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}

/** Whether so many letters added, dropped, changed or swapped turn `a` into `b`. @generated */
function argsIsNear(a: string, b: string, typos: number): boolean {
  if (a === b || typos === 0) return a === b;
  if (a[0] === b[0]) return argsIsNear(a.slice(1), b.slice(1), typos);
  const skipping = (inA: number, inB: number) => argsIsNear(a.slice(inA), b.slice(inB), typos - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}

/** A "did you mean" for the name that is nearest to a word, or that starts with it. @generated */
function argsSuggest(word: string, names: string[]): string {
  const typed = argsBare(word);
  const guesses = names.filter((name) => argsBare(name).length > 1);
  const near = (typos: number) => guesses.find((name) => argsIsNear(typed, argsBare(name), typos));
  // The shorter a word is, the more names it is near, and the less a guess helps.
  let match = typed && names.find((name) => argsBare(name) === typed);
  if (typed.length > 1) match ??= near(1);
  if (typed.length > 4) match ??= near(2);
  if (typed.length > 2) match ??= names.find((name) => argsBare(name).startsWith(typed));
  return match ? `; did you mean '${match}'?` : "";
}

/** Spells out control and invisible characters, which could drive the terminal. @generated */
function argsEscape(text: string): string {
  // A literal would be checked against Unicode's tables at every start-up.
  const unprintable = RegExp("[\\p{C}\\u2028\\u2029]", "gu");
  return text.replace(unprintable, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** Writes all of a text before returning, so that exiting cannot cut it short. @generated */
function argsWrite(name: "stdout" | "stderr", text: string): void {
  const stream = process[name];
  // Only the stream gets non-ASCII text onto a Windows console intact, and it does so at once.
  if (stream.isTTY) return void stream.write(text);
  const { writeSync } = process.getBuiltinModule("fs");
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(stream.fd, rest));
    } catch (error) {
      const isPipeFull = (error as { code?: string }).code === "EAGAIN";
      if (!isPipeFull) return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); // Sleeps for 5 ms.
    }
  }
}

/** An argument as it is typed: `-o, --out <string>` or `[files]...`. @generated */
function argsTerm({ term, positional, required, many, names, value }: ArgsRow): string {
  const dots = many ? "..." : "";
  if (positional) return term ?? (required ? `<${positional}>` : `[${positional}]`) + dots;
  return term ?? names.join(", ") + (value ? ` <${value}>${dots}` : "");
}

/** The facts about an argument that help shows in square brackets. @generated */
function argsNotes(row: ArgsRow): string[] {
  const usual = row.default === undefined ? [] : [`default: ${String(row.default)}`];
  return row.notes ?? (row.required && !row.positional ? ["required"] : usual);
}

/** A row's help and notes as one paragraph. @generated */
function argsSummary(pen: ArgsPen, row: ArgsRow, lead: string): string {
  return argsWrap(pen, [row.help ?? "", ...argsNotes(row).map((note) => `[${note}]`)], lead);
}

/** The entries of one section. They line up with those of `all`, if there is room. @generated */
function argsEntries(pen: ArgsPen, all: ArgsRow[], rows: ArgsRow[], describe = argsSummary) {
  const [narrowestTerm, widestTerm, narrowestText, gap] = [10, 32, 30, 2];
  const underShortNames = all.some((row) => /^-[^-]/.test(argsTerm(row))) ? "    " : "";
  const termOf = (row: ArgsRow) => `  ${argsTerm(row).replace(/^(?=--)/, underShortNames)}`;
  const columnFor = (some: ArgsRow[]) => {
    const widths = some.map((row) => pen.measure(termOf(row))).filter((each) => each <= widestTerm);
    return Math.max(narrowestTerm, ...widths) + gap;
  };
  const leavesRoom = (column: number) => column + narrowestText <= pen.width;
  const column = [all, rows].map(columnFor).find(leavesRoom) ?? narrowestTerm;
  return rows.map((row) => {
    const [term, text] = [termOf(row), describe(pen, row, " ".repeat(column))];
    const [width, indent] = [pen.measure(term), term.replace(/\S.*/, "")];
    const rest = width + gap <= column ? text.slice(width) : text && `\n${text}`;
    return argsWrap(pen, [term], indent).replace(/\S.*/g, pen.paint.name) + rest;
  });
}

/** The visible ones of some rows, under their headings. @generated */
function argsSectionsOf(rows: ArgsRow[]): Map<string, ArgsRow[]> {
  const headingOf = (row: ArgsRow) => row.group ?? (row.positional ? "Arguments" : "Options");
  const under = (name: string) => rows.filter((row) => headingOf(row) === name && !row.hidden);
  const headings = new Set(["Arguments", "Options", ...rows.map(headingOf)]);
  return new Map(Array.from(headings, (heading) => [heading, under(heading)]));
}

/** The outcome of a line with faults: in the order of its words, and safe to print. @generated */
function argsFailure(line: ArgsLine): { kind: "error"; errors: ArgsError[]; text: string } {
  const { argv, level, maxFaults } = line;
  const isKnown = (word: string) => argsIsOption(word) && argsOptionsIn(level, word);
  // Some package managers pass on the `--` that a user types before a script's options.
  const isMisread = argv[0] === "--" && argv.some(isKnown);
  const cause = isMisread ? " (the leading '--' makes every option after it a value)" : "";
  const faults = line.faults.sort((a, b) => a.at - b.at).slice(0, maxFaults);
  const errors = faults.map(({ code, argument, message }, index) => {
    return { code, argument, message: argsEscape(message) + (index === 0 ? cause : "") };
  });

  const [pen, lead] = [argsPenFor(line, "stderr"), "error: "];
  // Where no width is known, as in a log, each error is one line.
  const fit = (text: string) => (pen.isFitted ? argsWrap(pen, [text], lead) : lead + text);
  const lines = errors.map(({ message }) => fit(message).replace(/\S+/, pen.paint.alarm));
  if (lines.length === maxFaults) lines.push(`Parsing stopped after ${maxFaults} errors.`);
  const text = `${lines.join("\n")}\n\n${argsUsage(pen, level)}\n\nSee '--help'.\n`;
  return { kind: "error", errors, text };
}

/** The usage line of a level. @generated */
function argsUsage(pen: ArgsPen, { table }: ArgsLevel): string {
  return argsWrap(pen, table.usage.map(argsEscape), "Usage: ").replace(/\S+/, pen.paint.heading);
}

/** A page of help in which each text is one paragraph. @generated */
function argsHelp(line: ArgsLine, sections = argsSectionsOf(line.rows)): string {
  const [pen, all] = [argsPenFor(line, "stdout"), [...sections.values()].flat()];
  const parts = [argsWrap(pen, [line.level.table.help ?? ""]), argsUsage(pen, line.level)];
  for (const [heading, rows] of sections) {
    const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.paint.heading);
    if (rows.length > 0) parts.push([painted, ...argsEntries(pen, all, rows)].join("\n"));
  }
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** What help and errors are written with. @generated */
type ArgsPen = ReturnType<typeof argsPenFor>;

/** The width and colours for a stream, and how to measure and break a text. @generated */
function argsPenFor({ settings, level }: ArgsLine, stream: "stdout" | "stderr") {
  const { columns, color } = settings.terminal?.(stream) ?? settings;
  const [narrowest, usual, widest] = [40, 80, 100];
  const [bold, cyan, boldRed] = ["1", "36", "1;31"];
  const ink = (code: string) => (text: string) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  return {
    width: Math.min(Math.max(columns || usual, narrowest), widest),
    isFitted: Boolean(columns),
    // What may be wide counts twice. A program whose help has any has exact `metrics`.
    measure: (text: string) => text.replace(/[\u2300-\ud7ff\uf900-\uffef]/g, "..").length,
    breaks: /(?= )/,
    paint: { heading: ink(bold), name: ink(cyan), alarm: ink(boldRed) },
    ...level.root.metrics,
  };
}

/** Fills lines with phrases, after `lead`. A phrase is only broken if it must be. @generated */
function argsWrap(pen: ArgsPen, phrases: string[], lead = ""): string {
  const indent = " ".repeat(pen.measure(lead));
  const fits = (text: string) => pen.measure(indent + text.trim()) <= pen.width;
  const piecesOf = (phrase: string) => (fits(phrase) ? [phrase] : phrase.split(pen.breaks));
  const lines: string[] = [];
  for (const piece of phrases.flatMap((phrase) => piecesOf(` ${phrase}`))) {
    const last = lines.pop() ?? "";
    if (last.trim() && piece.trim() && !fits(last + piece)) lines.push(last, piece);
    else lines.push(last + piece);
  }
  return (lead + lines.map((each) => each.trim()).join(`\n${indent}`)).trimEnd();
}

/** The words that the process was given. Under `node -e`, no script comes first. @generated */
function argsCommandLine(): string[] {
  const { argv, execArgv, versions, env } = process;
  const { defaultApp, type } = process as { defaultApp?: boolean; type?: string };
  const isInline = execArgv.some((flag) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(flag));
  const isApp = versions["electron"] && !env["ELECTRON_RUN_AS_NODE"] && type !== "utility";
  if (!isInline && (!isApp || defaultApp)) return argv.slice(2);
  // A worker inherits all that, and yet has a script.
  return argv.slice(process.getBuiltinModule("worker_threads").isMainThread ? 1 : 2);
}

/** The width and colour that suit an output stream. @generated */
function argsTerminal(stream: "stdout" | "stderr"): ArgsOptions {
  const { isTTY, columns } = process[stream];
  const { FORCE_COLOR, NO_COLOR } = process.env; // Deno lets every program read these two.
  const isDumb = argsIsGranted({ name: "env", variable: "TERM" }) && process.env["TERM"] === "dumb";
  const isWanted = isTTY && !NO_COLOR && !isDumb;
  return { columns, color: FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isWanted };
}

/** Prints help to stdout or errors to stderr, and returns the exit code: 0 or 2. @generated */
function argsShow(outcome: { kind: string; text: string }, write = argsWrite): number {
  write(outcome.kind === "print" ? "stdout" : "stderr", outcome.text);
  return outcome.kind === "print" ? 0 : 2;
}
// argspec:end
