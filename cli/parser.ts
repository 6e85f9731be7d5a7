import { PLUGIN } from "../lint/plugin-meta.js";

// argspec:begin ./args.ts#Args
/** The command line of `Args`. @generated */
function argsTable(): ArgsTable<Args> {
  const rows = {
    help: { names: ["-h", "--help"], prints: "help", help: "Print help." },
    version: { names: ["-V", "--version"], prints: "version", help: "Print the version." },
  } satisfies Record<string, ArgsRow>;
  const commands = [
    { names: ["describe"], table: argsDescribeTable },
    { names: ["migrate"], table: argsMigrateTable },
  ] satisfies ArgsCommand[];
  return {
    help: "Tools for the specs of eslint-plugin-argspec.",
    usage: ["eslint-plugin-argspec", "[options]", "<command>"],
    rows,
    commands,
    helpWhenEmpty: true,
    read: (line) => ({ action: argsChosen(line, commands) }),
  };
}

/** @generated */
import type { Args } from "./args.js";

/** The command `describe`. @generated */
function argsDescribeTable() {
  const rows = {
    file: {
      names: [],
      positional: "file",
      required: true,
      help: "The file with the spec. If it has several, add the type's name, as in cli.ts#Args.",
    },
    output: {
      names: ["-o", "--output"],
      value: "file",
      help: "The file to write, in place of printing. It is left alone if anything fails.",
    },
  } satisfies Record<string, ArgsRow>;
  return {
    help: "Print a spec as JSON, without running its file.\n\nSave the output when you release, and name it in `@compatibleWith`: the rule no-breaking-change then reports each edit that would break a command line.",
    usage: ["[options]", "<file>"],
    rows,
    examples: ["eslint-plugin-argspec describe src/cli.ts --output src/cli.v1.json"],
    read: (line) => ({
      command: "describe" as const,
      file: argsOne(line, rows.file, String),
      ...argsIfSet({ output: argsOptional(line, rows.output, argsWhere(String, argsIsPath)) }),
    }),
  } satisfies ArgsTable;
}

/** The command `migrate`. @generated */
function argsMigrateTable() {
  const rows = {
    script: {
      names: [],
      positional: "script",
      required: true,
      help: "The script that starts the program.",
    },
    output: {
      names: ["-o", "--output"],
      value: "file",
      help: "A new file to write, in place of printing.",
    },
  } satisfies Record<string, ArgsRow>;
  return {
    help: "Print the spec of a program that uses commander, yargs, cac or util.parseArgs.\n\nThis runs the program with --help, and stops it when it starts to parse.",
    usage: ["[options]", "<script>"],
    rows,
    examples: ["eslint-plugin-argspec migrate bin/cli.js --output args.ts"],
    read: (line) => ({
      command: "migrate" as const,
      script: argsOne(line, rows.script, String),
      ...argsIfSet({ output: argsOptional(line, rows.output, argsWhere(String, argsIsPath)) }),
    }),
  } satisfies ArgsTable;
}

/** Parses a command line. Never prints, prompts, exits or throws on bad input. @generated */
export function tryParseArgs(argv: readonly string[], options: ArgsOptions = {}): ArgsResult {
  const table = argsTable();
  const line = argsStart(table, argv, options);
  for (const word of argsWords(line)) {
    if (argsTakeCommand(line, word)) continue;
    if (argsRefuseAmongCommands(line, word)) continue;
    for (const use of argsUsesOf(line, word)) argsTake(line, use);
  }
  argsFinishHelpCommand(line);
  argsReadValues(line); // After a fault in what was typed, no other source is read.
  argsHelpWhenEmpty(line);
  const reason = line.request?.row.prints;
  if (reason === "version") return { kind: "print", reason, text: String(PLUGIN.version) + "\n" };
  if (reason === "help") {
    return { kind: "print", reason, text: argsLongHelp(line, argsCommandSections(line)) };
  }

  argsFillGaps(line);
  argsRequireCommand(line);
  const value = argsSettle(line, table);
  return line.faults.length > 0 ? argsFailure(line) : { kind: "ok", value };
}

/** Parses the command line. Prints help or errors and exits, if it must. @generated */
export function parseArgs(argv: readonly string[] = argsCommandLine()): Args {
  const result = tryParseArgs(argv, { terminal: argsTerminal });
  return result.kind === "ok" ? result.value : process.exit(argsShow(result));
}

/** What `tryParseArgs` returns. @generated */
export type ArgsResult =
  | { kind: "ok"; value: Args }
  | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
  | { kind: "error"; errors: ArgsError[]; text: string };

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
  intro?: string; // The text under its heading.
  furtherHelp?: string[]; // Further lines, which only the long help shows.
  deprecation?: string; // `deprecated`, with the spec's advice if it gives any.
  isLocal?: true;
  precedesCommand?: true; // Set on a positional that takes its word before a command can be named.
};

/** The arguments of a program or of a command, and how they make a `T`. @generated */
type ArgsTable<T = unknown> = {
  rows: Record<string, ArgsRow>;
  read: (line: ArgsLine) => T;
  usage: string[];
  help?: string;
  caseSensitive?: true;
  metrics?: { measure: (text: string) => number; breaks: RegExp }; // For wide characters.
  examples?: string[];
  remarks?: string[]; // Sentences that end the long help.
  helpWhenEmpty?: true;
  commands?: ArgsCommand[];
  commandIsOptional?: true;
  /** The commands that a word may stand for, if it names none. */
  commandSpelling?: (level: ArgsLevel, text: string) => ArgsCommand[];
};

/** One of a set of commands. Its table is only made if it is needed. @generated */
type ArgsCommand = {
  names: string[];
  table: () => ArgsTable;
  hiddenNames?: string[];
  group?: string;
  hidden?: true;
  isDefault?: true;
  notes?: string[];
  deprecation?: string; // `deprecated`, with the spec's advice if it gives any.
};

/** A command that has been reached below the program's `root`, and what it takes. @generated */
type ArgsLevel = {
  root: ArgsTable;
  table: ArgsTable;
  options: ArgsRow[];
  positionals: ArgsRow[];
  command?: ArgsCommand;
  parent?: ArgsLevel;
  /** The levels of those of its commands that have been needed. */
  levelsBelow?: Map<ArgsCommand, ArgsLevel>;
  enteredAt?: number; // How many words had been read when it was entered.
  namedBy?: string; // The word that named it, if one did.
  /** Set after a word that should have been a command. What follows it cannot be judged. */
  isLost?: boolean;
};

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
  isHelping?: boolean; // Set after the word `help`.
  /** Set once all that was given is known to be sound. Only then is a default worked out. */
  isSettled?: boolean;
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

/** A word of the command line, and the options that it names if they are known. @generated */
type ArgsWord = { text: string; isOption: boolean; uses: ArgsUse[] | undefined };

/** What a parse is told about the world outside. @generated */
type ArgsOptions = {
  env?: Readonly<Record<string, string | undefined>> | undefined;
  columns?: number | undefined;
  color?: boolean | undefined;
  terminal?: (stream: "stdout" | "stderr") => ArgsOptions; // Set by the functions that print.
};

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

/** Notes a fault at the word that has been reached. @generated */
function argsFail(
  line: ArgsLine,
  code: ArgsError["code"],
  argument: string,
  message: string,
  details?: Partial<ArgsFault>,
): undefined {
  line.faults.push({ code, argument, message, at: line.at, ...details });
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

/** The words of a line, until one asks for a printout or there are too many errors. @generated */
function* argsWords(line: ArgsLine): Iterable<ArgsWord> {
  while (!line.request && line.faults.length < line.maxFaults) {
    const text = line.words.at(line.at++);
    if (text === undefined) return;
    if (line.optionsEnd) yield { text, isOption: false, uses: undefined };
    else if (text === "--") line.optionsEnd = line.at;
    else yield argsRecognise(line.level, text);
  }
}

/** The positional that the next value belongs to. @generated */
function argsNextPlace(line: ArgsLine): ArgsRow | undefined {
  return line.level.positionals.find((row) => row.many || !argsSlotOf(line, row).source);
}

/** The arguments that a word gives. If there are none, that is reported. @generated */
function argsUsesOf(line: ArgsLine, word: ArgsWord): ArgsUse[] {
  const row = word.isOption ? undefined : argsNextPlace(line);
  if (!row && !word.uses) argsReportStray(line, word.text, word.isOption);
  return row ? [{ row, name: "", text: word.text }] : (word.uses ?? []);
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

/** The commands that a word could stand for. With several, it is ambiguous. @generated */
function argsCommandsFor(level: ArgsLevel, text: string): ArgsCommand[] {
  const exact = argsFindCommand(level, text);
  return exact ? [exact] : (level.root.commandSpelling?.(level, text) ?? []);
}

/** Whether the current level still has a positional to fill before its command. @generated */
function argsAwaitsPositional(line: ArgsLine): boolean {
  return argsRowsOf(line.level.table).some(
    (row) => row.precedesCommand && !argsSlotOf(line, row).source,
  );
}

/** Whether a value may be a command. After `--`, only if nothing else takes it. @generated */
function argsExpectsCommand({ level: { table, isLost }, optionsEnd }: ArgsLine): boolean {
  if (!table.commands || isLost) return false;
  if (!optionsEnd) return true;
  const hasRival = argsRowsOf(table).some((row) => row.positional && !row.precedesCommand);
  return !hasRival && !table.commands.some(({ isDefault }) => isDefault);
}

/** Takes a command's word or `help`. Returns whether the word needs nothing more. @generated */
function argsTakeCommand(line: ArgsLine, { text, isOption, uses }: ArgsWord): boolean {
  const { level } = line;
  // What follows an unknown command may belong to it, so only what is surely this level's is read.
  if (level.isLost) return isOption ? !uses : !argsNextPlace(line);
  if (isOption || !argsExpectsCommand(line)) return false;

  const asksForHelp = argsFold(level, text) === "help" && !argsFindCommand(level, text);
  const isAboutHelp = line.isHelping ?? (asksForHelp && !line.optionsEnd);
  if (!isAboutHelp && argsAwaitsPositional(line)) return false;
  const [command, rival] = argsCommandsFor(level, text);
  if (asksForHelp) line.isHelping = true;
  else if (command && !rival) argsEnter(line, command, text);
  else if (line.isHelping) argsReportUnknownCommand(line, text);
  else return false;
  return true;
}

/** Asks for help if the word `help` stood where a command could. @generated */
function argsFinishHelpCommand(line: ArgsLine): void {
  if (line.isHelping && !line.level.isLost)
    line.request ??= { row: { names: [], prints: "help" }, name: "help", text: undefined };
}

/** Reports a word that should have been a command. @generated */
function argsReportUnknownCommand(line: ArgsLine, text: string): void {
  if (line.excusedAt === line.at) return;
  const names = argsCommandNames(line.level);
  const rivals = argsCommandsFor(line.level, text).flatMap(({ names }) => names.slice(0, 1));
  const hint = argsSuggest(text, names) || `; expected one of ${argsSome(names)}`;
  let message = `unknown command '${text}'${hint}`;
  if (rivals.length > 1) message = `ambiguous command '${text}'; it could be ${argsSome(rivals)}`;
  if (rivals.length === 1) message = `'${text}' is not taken as a command after '--'`;
  argsFail(line, "unknown-command", text, message, { typed: [text] });
  line.level.isLost = true;
}

/** Says where an option belongs that is unknown here, if a command near by has it. @generated */
function argsWhereItBelongs({ level, argv }: ArgsLine, text: string): string {
  const owns = (each: ArgsLevel) => {
    const options = argsRowsOf(each.table).filter((row) => !row.hidden);
    return argsIsOption(text) && argsOptionsIn({ ...each, options }, text) !== undefined;
  };
  const above = argsLevelsTo(level.parent).findIndex(owns);
  if (above >= 0) return `; it goes before the command '${argsPathOf(level)[above]}'`;

  const below = argsLevelsFrom(level).slice(1).filter(owns);
  const named = below.filter(({ command }) => command?.names.some((name) => argv.includes(name)));
  const paths = (named.length > 0 ? named : below).map((each) => `'${argsPathOf(each).join(" ")}'`);
  return paths.length > 0 ? `; it belongs after the command ${argsSome(paths, " or ")}` : "";
}

/** Reports a stray word, if it may be a command or another command's option. @generated */
function argsRefuseAmongCommands(line: ArgsLine, word: ArgsWord): boolean {
  if (word.isOption ? word.uses : argsNextPlace(line)) return false;
  const advice = word.isOption && argsWhereItBelongs(line, word.text);
  if (advice) argsReportOption(line, word, (name) => `unknown option '${name}'${advice}`);
  else if (line.level.table.commands && !word.isOption) argsReportUnknownCommand(line, word.text);
  else return false;
  return true;
}

/** Reports an unknown option in other words than the usual. `describe` gets its name. @generated */
function argsReportOption(
  line: ArgsLine,
  word: ArgsWord,
  describe: (name: string) => string,
  name?: string,
): void {
  const faultCount = line.faults.length;
  argsReportStray(line, word.text, true, name);
  const fault = line.faults[faultCount];
  if (fault) fault.message = describe(fault.argument);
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

/** The rows of a table, without the options that print something. @generated */
function argsRowsOf({ rows }: ArgsTable): ArgsRow[] {
  return Object.values(rows).filter((row) => !row.prints);
}

/** The options that print something in place of parsing. Help is the first. @generated */
function argsBuiltIns({ root }: ArgsLevel): ArgsRow[] {
  return Object.values(root.rows).filter((row) => row.prints);
}

/** A level and those that lead to it, outermost first. @generated */
function argsLevelsTo(level: ArgsLevel | undefined): ArgsLevel[] {
  return level ? [...argsLevelsTo(level.parent), level] : [];
}

/** The command words that lead to a level. @generated */
function argsPathOf(level: ArgsLevel): string[] {
  return argsLevelsTo(level).flatMap(({ command }) => command?.names[0] ?? []);
}

/** A command's usage, in the place at the end of its parent's. @generated */
function argsUsageBelow(above: string[], names: string[], own: string[]): string[] {
  const kept = above.filter((_, index) => index !== above.indexOf("[options]"));
  return [...kept.slice(0, -1), ...names.slice(0, 1), ...own];
}

/** The level of a command below another. Its own options win a name that both have. @generated */
function argsLevelBelow(parent: ArgsLevel, command: ArgsCommand): ArgsLevel {
  const known = (parent.levelsBelow ??= new Map<ArgsCommand, ArgsLevel>()).get(command);
  if (known) return known;

  const made = command.table();
  const usage = argsUsageBelow(parent.table.usage, command.names, made.usage);
  const table = { ...made, usage };
  const own = Object.values(table.rows);
  const above = argsLevelsTo(parent).reverse();
  const inherited = above.flatMap((level) => Object.values(level.table.rows));
  const options = own.concat(inherited.filter((row) => !row.isLocal));
  const places = own.filter((row) => row.positional && !row.isTrailing).concat(parent.positionals);
  const level = { root: parent.root, table, options, positionals: places, command, parent };
  parent.levelsBelow.set(command, level);
  return level;
}

/** Moves on to one of the current level's commands, which a word may have named. @generated */
function argsEnter(line: ArgsLine, command: ArgsCommand, word = ""): void {
  line.level = argsLevelBelow(line.level, command);
  [line.level.enteredAt, line.level.namedBy] = [line.at, word];
  line.rows = line.rows.concat(Object.values(line.level.table.rows));
}

/** The commands of a level that help and errors may show. @generated */
function argsVisibleCommands({ table }: ArgsLevel): ArgsCommand[] {
  return table.commands?.filter((command) => !command.hidden) ?? [];
}

/** A level, and all the visible ones below it, each before its own. @generated */
function argsLevelsFrom(level: ArgsLevel): ArgsLevel[] {
  const below = argsVisibleCommands(level).map((command) => argsLevelBelow(level, command));
  return [level, ...below.flatMap(argsLevelsFrom)];
}

/** A long name or a command as a level compares it. @generated */
function argsFold({ root }: ArgsLevel, name: string): string {
  return root.caseSensitive || /^-[^-]$/.test(name) ? name : name.toLowerCase();
}

/** The command that a word names at a level. @generated */
function argsFindCommand(level: ArgsLevel, word: string): ArgsCommand | undefined {
  const typed = argsFold(level, word);
  const matches = (name: string) => argsFold(level, name) === typed;
  return level.table.commands?.find(
    (each) => each.names.some(matches) || each.hiddenNames?.some(matches),
  );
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

/** What a word is, where an option may stand. @generated */
function argsRecognise(level: ArgsLevel, text: string): ArgsWord {
  if (argsIsOption(text)) return { text, isOption: true, uses: argsOptionsIn(level, text) };
  return { text, isOption: argsHasPastedDash(level, text), uses: undefined };
}

/** Reads what has been given since the last time, to find its faults. @generated */
function argsReadValues(line: ArgsLine): void {
  line.level.root.read(line);
}

/** The result, with its defaults. After a fault they are not worked out. @generated */
function argsSettle<T>(line: ArgsLine, table: ArgsTable<T>): T {
  line.isSettled = line.faults.length === 0;
  return (line.isSettled ? table.read(line) : undefined) as T;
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

/** The result of any of some commands. @generated */
type ArgsResultOf<One extends ArgsCommand> = ReturnType<ReturnType<One["table"]>["read"]>;

/** The result of the one of some commands that was chosen. Unused after a fault. @generated */
function argsChosen<One extends ArgsCommand>(line: ArgsLine, commands: One[]): ArgsResultOf<One> {
  const level = argsLevelsTo(line.level).find(({ parent }) => parent?.table.commands === commands);
  return level?.table.read(line) as ArgsResultOf<One>;
}

/** The names of the commands that an error may list. @generated */
function argsCommandNames(level: ArgsLevel): string[] {
  return argsVisibleCommands(level).flatMap(({ names }) => names.slice(0, 1));
}

/** Reports a command that is required, and was not given. @generated */
function argsRequireCommand(line: ArgsLine): void {
  const { table, isLost } = line.level;
  if (!table.commands || table.commandIsOptional || isLost) return;
  const message = `a command is required: ${argsSome(argsCommandNames(line.level))}`;
  argsFail(line, "missing-command", "<command>", message, { at: Infinity });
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

/** Checks that a text can be a path. @generated */
function argsIsPath(path: string, refuse: ArgsRefuse): boolean | undefined {
  return (path !== "" && !path.includes("\0")) || refuse("expected a path");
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

/** Names for an error message, which lists only so many. @generated */
function argsSome(names: string[], separator = ", "): string {
  const limit = 12;
  const more = names.length > limit ? ` and ${names.length - limit} more` : "";
  return names.slice(0, limit).join(separator) + more;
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

/** A level's commands and then some rows, under their headings. @generated */
function argsWithCommands(level: ArgsLevel, rows: ArgsRow[]): ArgsSections {
  const sections: ArgsSections = new Map([["Commands", []]]);
  const add = (heading: string, more: ArgsRow[]) =>
    sections.set(heading, [...(sections.get(heading) ?? []), ...more]);
  for (const { names, table, notes = [], group = "Commands" } of argsVisibleCommands(level))
    add(group, [{ names, notes, help: table().help?.split("\n")[0] ?? "" }]);
  for (const [heading, own] of argsSectionsOf(rows)) add(heading, own);
  return sections;
}

/**
 * What help lists: commands first, and what is inherited last. `reach` has the names that work.
 * @generated
 */
function argsCommandSections(
  { level }: ArgsLine,
  reach = (_: ArgsLevel, rows: ArgsRow[]) => rows.filter((row) => !row.hidden),
): ArgsSections {
  // Of the built-in options, a command lists only the first, which is help.
  const builtIns = argsBuiltIns(level).slice(0, level.parent ? 1 : undefined);
  const own = [...argsRowsOf(level.table), ...reach(level, builtIns)];
  const above = argsLevelsTo(level.parent).flatMap(({ table }) => argsRowsOf(table));
  const [sections, inherited] = [argsWithCommands(level, own), reach(level, above)];
  const heading = inherited.some((row) => row.positional) ? "Global arguments" : "Global options";
  return sections.set(heading, inherited);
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

/** The rows that help lists, under their headings. @generated */
type ArgsSections = Map<string, ArgsRow[]>;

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

/** A heading with some texts below it, or nothing if there are none. @generated */
function argsHeaded(pen: ArgsPen, heading: string, texts: string[]): string {
  const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.paint.heading);
  return texts.length > 0 ? [painted, ...texts].join("\n") : "";
}

/** A row's help, which may have several lines, and its notes. @generated */
function argsProseSummary(pen: ArgsPen, row: ArgsRow, lead: string): string {
  const { help = "" } = row;
  if (!/[\n\t]/.test(help)) return argsSummary(pen, row, lead);
  const notes = argsSummary(pen, { ...row, help: "" }, lead);
  return `${argsProse(pen, help, lead)}\n${notes}`.trimEnd();
}

/** All that there is to say of a row. A blank line parts a long one from the next. @generated */
function argsFullSummary(pen: ArgsPen, row: ArgsRow, lead: string): string {
  const details = (row.furtherHelp ?? []).map((detail) =>
    detail.startsWith("Example: ")
      ? argsExampleText(pen, detail, lead)
      : argsProse(pen, detail.replaceAll("\n", "\n  "), lead),
  );
  const text = [argsProseSummary(pen, row, lead), ...details].filter(Boolean).join("\n");
  return text.includes("\n\n") ? `${text}\n` : text;
}

/** What a command's own help says if it is deprecated. @generated */
function argsDeprecationWarning({ command }: ArgsLevel): string {
  return command?.deprecation?.replace(/^d/, "D").replace(/^\w+$/, "$&.") ?? "";
}

/** A page up to its examples. A brief one has only first paragraphs. @generated */
function argsPageParts(
  pen: ArgsPen,
  level: ArgsLevel,
  sections: ArgsSections,
  isBrief: boolean,
): string[] {
  const all = [...sections.values()].flat();
  const cut = (text = "") => (isBrief ? text.replace(/\n\n.*/s, "") : text);
  const describe: typeof argsSummary = isBrief
    ? (_, row, lead) => argsProseSummary(pen, { ...row, help: cut(row.help) }, lead)
    : argsFullSummary;
  const sectionText = ([heading, rows]: [string, ArgsRow[]]) => {
    // A row that is listed under another command has not brought its heading along.
    const isOwn = heading === (rows[0]?.group ?? (rows[0]?.positional ? "Arguments" : "Options"));
    const intro = isOwn && argsProse(pen, cut(rows[0]?.intro), "  ");
    const texts = argsEntries(pen, all, rows, describe);
    return argsHeaded(pen, heading, intro ? [intro, ...texts] : texts).trimEnd();
  };
  return [
    argsProse(pen, cut(level.table.help)),
    argsProse(pen, argsDeprecationWarning(level)),
    argsUsage(pen, level),
    ...[...sections].map(sectionText),
  ];
}

/** A page of help that has paragraphs, lists or examples, of which `-h` shows less. @generated */
function argsLongHelp(line: ArgsLine, sections = argsSectionsOf(line.rows)): string {
  const [pen, { level }] = [argsPenFor(line, "stdout"), line];
  const { examples = [], remarks = [] } = level.table;
  const join = (parts: string[]) => `${parts.filter(Boolean).join("\n\n")}\n`;
  const exampleTexts = examples.map((example) => argsExampleText(pen, example, "  "));
  const full = join([
    ...argsPageParts(pen, level, sections, false),
    argsHeaded(pen, "Examples", exampleTexts),
    ...remarks.map((remark) => argsProse(pen, remark)),
  ]);

  // If the program has taken `--help` for itself, `-h` is the only way to the rest.
  const hasLongName = argsFindOption(level, "--help")?.row === argsBuiltIns(level)[0];
  if (line.request?.name !== "-h" || !hasLongName) return full;
  const brief = join(argsPageParts(pen, level, sections, true));
  return brief === full ? full : `${brief}\nSee '--help' for more.\n`;
}

/** The usage line of a level. @generated */
function argsUsage(pen: ArgsPen, { table }: ArgsLevel): string {
  return argsWrap(pen, table.usage.map(argsEscape), "Usage: ").replace(/\S+/, pen.paint.heading);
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

/**
 * Wraps each line of a text, unless it starts with a tab. A list item hangs from its marker.
 * @generated
 */
function argsProse(pen: ArgsPen, text: string, indent = ""): string {
  const wrapLine = (line: string) => {
    if (line.startsWith("\t")) return (indent + line.slice(1)).trimEnd();
    const [marker = ""] = /^ *(?:(?:[-*+\u2022]|\d+[.)]) )?/.exec(line) ?? [];
    return argsWrap(pen, [line.slice(marker.length).replaceAll("\t", "  ")], indent + marker);
  };
  return text.split("\n").map(wrapLine).join("\n");
}

/**
 * Breaks a command between its words, with backslashes, so that it still runs if it is pasted.
 * @generated
 */
function argsContinued(pen: ArgsPen, line: string, indent: string): string {
  const words: string[] = line.match(/#.*|(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/g) ?? [];
  const comment = words.at(-1)?.startsWith("#") ? words.pop()?.slice(1) : undefined;

  const [backslash, hang] = [" \\", "  "];
  const narrower = { ...pen, width: pen.width - backslash.length - hang.length };
  const command = argsWrap({ ...narrower, breaks: /$/ }, words, indent);
  return [
    comment && argsWrap(narrower, [comment], indent).replace(/\S.*/g, "# $&"),
    command.replaceAll("\n", `${backslash}\n${hang}`),
  ]
    .filter(Boolean)
    .join("\n");
}

/** An example as it was written, but for the lines that are too long. @generated */
function argsExampleText(pen: ArgsPen, example: string, indent: string): string {
  const fit = (line: string) =>
    pen.measure(indent + line) <= pen.width ? indent + line : argsContinued(pen, line, indent);
  return example.replaceAll("\t", "  ").replace(/.+/g, fit);
}

/** Asks for the help of a command that wants that if no word follows it. @generated */
function argsHelpWhenEmpty(line: ArgsLine): void {
  if (line.request || line.faults.length > 0) return;
  const empty = argsLevelsTo(line.level).find(
    ({ table, enteredAt = 0 }) => table.helpWhenEmpty && line.words.at(enteredAt) === undefined,
  );
  if (!empty) return;
  line.level = empty;
  line.request = { row: { names: [], prints: "help" }, name: "", text: undefined };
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
