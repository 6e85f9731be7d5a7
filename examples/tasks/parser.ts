// argspec:begin ./spec.ts#Args
/** @generated */
import type { Args } from "./spec.js";
/** @generated */
import { defaultFile, knownTags } from "./spec.js";
/** @generated */
import { withStore } from "./store.js";

/** A value and where it came from. @generated */
export type Choice<T, Same = T> = {
  readonly value: T | Same;
  readonly source: "argv" | "trailing" | "env" | "config" | "sticky" | "default" | "prompt";
};

/** The command line of `Args`. @generated */
function argsTable(): ArgsTable<Args> {
  const rows = {
    file: {
      names: ["-f", "--file"],
      value: "file",
      variables: ["TASKS_FILE"],
      isNeeded: true,
      computedBy: "defaultFile",
      ifMissing: "--file is required, unless TASKS_FILE is set",
      help: "Where the list is kept.",
      offers: [{ path: "file" }],
      notes: ["env: TASKS_FILE"],
    },
    dryRun: { names: ["-n", "--dry-run"], help: "Show what would happen, and save nothing." },
    help: { names: ["-h", "--help"], prints: "help", help: "Print help." },
    completions: {
      names: ["--completions"],
      value: "shell",
      prints: "completions",
      help: "Print a completion script.",
      notes: ["choices: bash, zsh, fish, nushell"],
      offers: [{ choices: [["bash", ""], ["zsh", ""], ["fish", ""], ["nushell", ""]] }],
    },
    man: { names: ["--man"], prints: "man", help: "Print the man page." },
  } satisfies Record<string, ArgsRow>;
  const commands = [
    { names: ["add"], table: argsAddTable },
    { names: ["list", "ls"], isDefault: true, notes: ["default"], table: argsListTable },
    { names: ["done"], table: argsDoneTable },
    { names: ["tags"], table: argsTagsTable },
  ] satisfies ArgsCommand[];
  return {
    help: "Keep a list of things to do.",
    usage: ["tasks", "[options]", "[command]"],
    rows,
    commands,
    examples: ["tasks add Water the plants --due 2030-01-31 -t home"],
    programName: "tasks",
    read: (line) => ({
      file: argsWithSource(
        line,
        rows.file,
        argsOrComputed(
          line,
          rows.file,
          () => defaultFile(),
          () => argsOne(line, rows.file, argsWhere(String, argsIsPath)),
          argsIsPath,
        ),
      ),
      dryRun: argsFlag(line, rows.dryRun),
      action: argsChosen(line, commands),
    }),
  };
}

/** The command `add`. @generated */
function argsAddTable() {
  const rows = {
    words: {
      names: ["--words"],
      positional: "words",
      required: true,
      many: true,
      help: "What to do.",
      offers: [{ path: "file" }],
    },
    due: {
      names: ["--due"],
      value: "date",
      help: "When it is due.",
      notes: ["format: yyyy-MM-dd"],
    },
    tag: {
      names: ["-t", "--tag"],
      value: "string",
      many: true,
      help: "A tag to give it.",
      offers: [{ callbacks: ["knownTags"] }],
    },
  } satisfies Record<string, ArgsRow>;
  return {
    help: "Add a task.",
    usage: ["[options]", "<words>..."],
    rows,
    read: (line) => ({
      command: "add" as const,
      words: argsList(line, rows.words, String),
      ...argsIfSet({ due: argsOptional(line, rows.due, argsExactDate("yyyy-MM-dd")) }),
      tag: argsList(line, rows.tag, String),
    }),
  } satisfies ArgsTable;
}

/** The command `list`. @generated */
function argsListTable() {
  const rows = {
    all: { names: ["-a", "--all"], help: "Include finished tasks." },
    tag: {
      names: ["-t", "--tag"],
      value: "string",
      help: "Only those with this tag.",
      offers: [{ callbacks: ["knownTags"] }],
    },
    format: {
      names: ["--text", "--json"],
      default: "text",
      switches: { "--text": "text", "--json": "json" },
      label: "--text|--json",
      help: "How to print them.",
    },
  } satisfies Record<string, ArgsRow>;
  return {
    help: "List the open tasks.",
    usage: ["[options]"],
    rows,
    read: (line) => ({
      command: "list" as const,
      all: argsFlag(line, rows.all),
      ...argsIfSet({ tag: argsOptional(line, rows.tag, String) }),
      format: argsOne(line, rows.format, argsOneOf(["text", "json"])),
    }),
  } satisfies ArgsTable;
}

/** The command `done`. @generated */
function argsDoneTable() {
  const rows = {
    ids: {
      names: ["--ids"],
      positional: "ids",
      required: true,
      many: true,
      help: "Their numbers.",
      notes: ["type: integer", "min: 1"],
    },
  } satisfies Record<string, ArgsRow>;
  return {
    help: "Finish tasks.",
    usage: ["[options]", "<ids>..."],
    rows,
    read: (line) => ({
      command: "done" as const,
      ids: argsList(line, rows.ids, argsWhere(argsInteger, argsAtLeast(1))),
    }),
  } satisfies ArgsTable;
}

/** The command `tags`. @generated */
function argsTagsTable() {
  const commands = [
    { names: ["count"], table: argsTagsCountTable },
    { names: ["rename"], table: argsTagsRenameTable },
  ] satisfies ArgsCommand[];
  return {
    help: "Work with tags.",
    usage: ["[options]", "<command>"],
    rows: {},
    commands,
    read: (line) => ({
      command: "tags" as const,
      action: argsChosen(line, commands),
    }),
  } satisfies ArgsTable;
}

/** The command `tags count`. @generated */
function argsTagsCountTable() {
  return {
    help: "Count the tasks under each tag.",
    usage: ["[options]"],
    rows: {},
    read: () => ({ command: "count" as const }),
  } satisfies ArgsTable;
}

/** The command `tags rename`. @generated */
function argsTagsRenameTable() {
  const rows = {
    from: {
      names: ["--from"],
      positional: "from",
      required: true,
      help: "Its name now.",
      offers: [{ callbacks: ["knownTags"] }],
    },
    to: {
      names: ["--to"],
      positional: "to",
      required: true,
      help: "Its new name.",
      offers: [{ path: "file" }],
    },
  } satisfies Record<string, ArgsRow>;
  return {
    help: "Rename a tag on every task.",
    usage: ["[options]", "<from>", "<to>"],
    rows,
    read: (line) => ({
      command: "rename" as const,
      from: argsOne(line, rows.from, String),
      to: argsOne(line, rows.to, String),
    }),
  } satisfies ArgsTable;
}

/** Parses a command line. Never prints, prompts, exits or throws on bad input. @generated */
export function tryParseArgs(argv: readonly string[], options: ArgsOptions = {}): ArgsResult {
  const table = argsTable();
  const line = argsStart(table, argv, options);
  for (const word of argsWords(line)) {
    argsAllowDefaultsOptions(line, word);
    if (argsTakeBeforeCommand(line, word)) continue;
    if (argsEnterForWord(line, word)) continue;
    if (argsTakeCommand(line, word)) continue;
    argsNoteFirstValue(line, word);
    if (argsRefuseAmongCommands(line, word)) continue;
    for (const use of argsUsesOf(line, word)) {
      if (argsTakeCompletions(line, use)) continue;
      if (argsTakeSwitch(line, use)) continue;
      argsTake(line, use);
    }
  }
  argsEnterDefaults(line);
  argsFinishHelpCommand(line);
  const reason = line.request?.row.prints;
  if (reason === "completions") {
    return { kind: "print", reason, text: argsCompletionsOrItems(line, { knownTags }) };
  }
  if (reason === "man") return { kind: "print", reason, text: argsManPage(line) };
  if (reason === "help") {
    return {
      kind: "print",
      reason,
      text: argsLongHelp(
        line,
        argsWithComputed(
          line,
          { defaultFile: () => defaultFile() },
          argsWithDefaultCommand(line, argsCommandSections(line)),
        ),
      ),
    };
  }

  argsReadValues(line); // After a fault in what was typed, no other source is read.
  argsUseVariables(line);
  argsFillGaps(line);
  argsRequireCommand(line);
  const value = argsSettle(line, table);
  argsExcuseMissing(line);
  argsSuggestCommand(line);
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

/** Parses the command line and calls its handler. Sets and returns the exit code. @generated */
export async function runArgs(
  ...[options]: ArgsRunParameters<readonly string[], ArgsServices>
): Promise<number> {
  const host = argsHost(options?.process);
  const result = tryParseArgs(options?.argv ?? host.argv, host.settings);
  if (result.kind === "ok") return argsRun(result.value, options?.services, argsDispatch, host);
  const code = argsShow(result, host.write);
  return host.standIn ? code : (process.exitCode = code);
}

/** The services that the handlers ask for. @generated */
type ArgsServices = ArgsServicesOf<typeof withStore, 0> &
  ArgsUnmet<ArgsServicesOf<typeof import("./change.js").add, 1>, typeof withStore> &
  ArgsUnmet<ArgsServicesOf<typeof import("./report.js").list, 1>, typeof withStore> &
  ArgsUnmet<ArgsServicesOf<typeof import("./change.js").done, 1>, typeof withStore> &
  ArgsUnmet<ArgsServicesOf<typeof import("./report.js").countTags, 1>, typeof withStore> &
  ArgsUnmet<ArgsServicesOf<typeof import("./change.js").renameTag, 1>, typeof withStore>;

/** Calls the handler of the chosen command. @generated */
async function argsDispatch(root: Args, contextAt: ArgsContextAt<Args>): Promise<number> {
  switch (root.action.command) {
    case "add":
      return argsHandleProvided(
        [withStore],
        argsLazy(async () => (await import("./change.js")).add),
        root.action,
        contextAt("add"),
      );
    case "list":
      return argsHandleProvided(
        [withStore],
        argsLazy(async () => (await import("./report.js")).list),
        root.action,
        contextAt("list"),
      );
    case "done":
      return argsHandleProvided(
        [withStore],
        argsLazy(async () => (await import("./change.js")).done),
        root.action,
        contextAt("done"),
      );
    case "tags":
      switch (root.action.action.command) {
        case "count":
          return argsHandleProvided(
            [withStore],
            argsLazy(async () => (await import("./report.js")).countTags),
            root.action.action,
            contextAt("tags", "count"),
          );
        case "rename":
          return argsHandleProvided(
            [withStore],
            argsLazy(async () => (await import("./change.js")).renameTag),
            root.action.action,
            contextAt("tags", "rename"),
          );
        default:
          return 1;
      }
    default:
      return 1;
  }
}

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
  switches?: Record<string, string>; // The value that each of its names stands for.
  /** Whether its value is any next word, only an attached one, or one that may be left out. */
  takes?: "any" | "attached" | "optional";
  isVariadic?: true;
  isTuple?: true;
  wordCount?: number; // How many words one occurrence takes, if more than one.
  splitAt?: string; // Splits one occurrence into several items.
  keyPrefix?: string; // The one of a map's names that its keys are joined to.
  takesUnknown?: true; // Set on a collector that takes unknown options too.
  passesThrough?: true; // Set on a collector that takes everything from its first value on.
  isFromEnd?: true; // Set on a positional that follows the collector.
  precedesCommand?: true; // Set on a positional that takes its word before a command can be named.
  yields?: string; // A name that it leaves to a collector of unknown options.
  isNeeded?: true; // Set if it is required, but a default function or a prompt may supply it.
  variables?: string[];
  preset?: object; // A default that is made of tuples or of a map's entries.
  computedBy?: string; // The name of its default function.
  otherwise?: string; // The default that help shows if that function gives none.
  isSecret?: true;
  gathers?: "oneOrMany" | "bitmask"; // Set on a collection whose value need not be one.
  offers?: ArgsOffer[]; // What Tab offers for each of its words.
  switchHelp?: Record<string, string>; // What a shell shows beside some of its switches.
};

/** What Tab offers for one word of a value. @generated */
type ArgsOffer = {
  choices?: [word: string, help: string][]; // Words, each with its help.
  callbacks?: string[]; // The names of `@complete` functions.
  path?: string | undefined;
  /** Set if the word may hold several values, of which the last is completed. */
  separator?: string | undefined;
};

/** The arguments of a program or of a command, and how they make a `T`. @generated */
type ArgsTable<T = unknown> = {
  rows: Record<string, ArgsRow>;
  read: (line: ArgsLine) => T;
  usage: string[];
  help?: string;
  caseSensitive?: true;
  metrics?: { measure: (text: string) => number; breaks: RegExp }; // For wide characters.
  programName?: string;
  examples?: string[];
  remarks?: string[]; // Sentences that end the long help.
  commands?: ArgsCommand[];
  commandIsOptional?: true;
  unions?: Record<string, ArgsUnion>;
  spellings?: ArgsSpelling[]; // Further ways to spell an option, in the order that they are tried.
  /** The commands that a word may stand for, if it names none. */
  commandSpelling?: (level: ArgsLevel, text: string) => ArgsCommand[];
  isPosix?: true;
  hasDirectives?: true;
};

/** The options in a word that is not spelt in the usual way. @generated */
type ArgsSpelling = (level: ArgsLevel, text: string) => ArgsUse[] | undefined;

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

/** A union of records, of which the arguments given choose one. @generated */
type ArgsUnion = {
  members: ArgsMember[];
  /** The arguments that choose a member outright. Only the first may be an option. */
  selectors?: ArgsRow[];
};

/** One of a set of alternatives. @generated */
type ArgsMember = {
  rows: ArgsRow[];
  needs: ArgsRow[][]; // Of each of these lists, one row must be given.
  isDefault?: true; // Set if that option's default chooses it.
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
  /** Its options without those that its default commands lend it, once they have. */
  ownOptions?: ArgsRow[];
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
  switchFlags?: Map<string, ArgsSlot>; // What each switch has said.
  isHelping?: boolean; // Set after the word `help`.
  /** A command that was entered before its word, for the options that stand before that word. */
  earlyEntry?: { at: number; options: ArgsRow[] } | undefined;
  /** The words that each search for a later command has read: for one command, or for any of a level. */
  wordsPassed?: Map<ArgsCommand | ArgsLevel, Set<number>>;
  /** The first value that a default command got, where a command's word could have stood. */
  firstValue?: ArgsGiven & { level: ArgsLevel };
  /** Set if not all input could be read, so that nothing can be called missing. */
  isIncomplete?: boolean;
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
  switchName?: string; // The last of its switches that was typed.
  isDue?: boolean; // Set if its default is needed before the others are.
  isComputed?: boolean;
  isNeeded?: boolean; // Set if another argument requires it, and it is yet to be asked for.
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
  capture?: (stream: "stderr", text: string) => void; // Takes the warnings of a test's run.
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

/** The collector that takes what follows `--` at a level. @generated */
function argsTrailingCollector(level: ArgsLevel): ArgsRow | undefined {
  const rows = argsLevelsTo(level)
    .reverse()
    .flatMap(({ table }) => argsRowsOf(table));
  return rows.find((row) => row.isTrailing);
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

/**
 * Lets the options of a level's default commands be named there. `local` work there too.
 * @generated
 */
function argsLend(level: ArgsLevel, local: ArgsRow[] = []): void {
  level.ownOptions = [...level.options, ...local];
  level.options = [...level.options, ...argsLentOptions(level), ...local];
}

/** Finds the options in a word among those of the default commands too. @generated */
function argsAllowDefaultsOptions(line: ArgsLine, word: ArgsWord): void {
  if (line.level.ownOptions) return;
  argsLend(line.level);
  argsRespell(line, word);
}

/** The default command that a line may yet enter. @generated */
function argsOpenDefault({ level, isHelping }: ArgsLine): ArgsCommand | undefined {
  return level.isLost || isHelping
    ? undefined
    : level.table.commands?.find(({ isDefault }) => isDefault);
}

/**
 * Whether a value is for the default command. One that it cannot take is a mistyped command.
 * @generated
 */
function argsIsForDefault(line: ArgsLine, text: string): boolean {
  const { level } = line;
  const namesCommand =
    argsFold(level, text) === "help" || argsCommandsFor(level, text).length === 1;
  if ((namesCommand && argsExpectsCommand(line)) || argsNextPlace(line)) return false;
  const [below] = argsDefaultLevels(level);
  return Boolean(
    below && (below.table.commands ?? argsRowsOf(below.table).some((row) => row.positional)),
  );
}

/**
 * Enters a default command. No word has named it, so its parent's local options still work.
 * @generated
 */
function argsEnterDefault(line: ArgsLine, command: ArgsCommand): void {
  const { ownOptions, options } = line.level;
  const local = (ownOptions ?? options).filter((row) => row.isLocal);
  argsEnter(line, command);
  argsLend(line.level, local);
}

/**
 * Enters a command early. Until its word, the parent's options win any name that both have.
 * @generated
 */
function argsEnterEarly(line: ArgsLine, { command, text, at }: ArgsLaterCommand): void {
  const { ownOptions = [] } = line.level;
  argsEnter(line, command, text);
  argsLend(line.level);
  line.earlyEntry = { at, options: line.level.options };
  line.level.options = [...ownOptions, ...line.level.options];
}

/**
 * Reports an option whose value would be the word at `commandAt`, which has named its command.
 * @generated
 */
function argsRefuseSwallowing(line: ArgsLine, uses: ArgsUse[], commandAt: number): boolean {
  const ahead = { ...line };
  const greedy = uses.find((use) => {
    argsSkipValues(ahead, use);
    return ahead.at >= commandAt;
  });
  if (!greedy) return false;
  const [label, command] = [argsLabel(greedy.row), line.level.namedBy];
  argsFail(line, "missing-value", label, `${label} needs a value before the command '${command}'`);
  argsTypedSlot(line, greedy.row);
  line.at = commandAt - 1;
  return true;
}

/**
 * Takes the word of a command that was entered early, and judges the options before it.
 * @generated
 */
function argsTakeBeforeCommand(line: ArgsLine, word: ArgsWord): boolean {
  const { earlyEntry, level } = line;
  if (!earlyEntry || !level.parent) return false;
  if (line.at >= earlyEntry.at) {
    [level.options, line.earlyEntry] = [earlyEntry.options, undefined];
    return line.at === earlyEntry.at;
  }

  if (word.uses) return argsRefuseSwallowing(line, word.uses, earlyEntry.at);
  const { uses } = argsClassify(level.parent, word.text);
  if (!uses) return false;
  const owner = argsDefaultLevels(level.parent)[0]?.command?.names[0];
  const home = owner ? `the command '${owner}'` : "a line with no command";
  const advice = `it belongs to ${home}, not to '${level.command?.names[0]}'`;
  argsReportOption(line, word, (name) => `unknown option '${name}'; ${advice}`);
  for (const use of uses) argsSkipValues(line, use);
  return true;
}

/**
 * Enters the default command, or a later one, if a word needs that. The word is then read again.
 * @generated
 */
function argsEnterForWord(line: ArgsLine, { text, isOption, uses }: ArgsWord): boolean {
  const { level } = line;
  const fallback = argsOpenDefault(line);
  const isOwnOption = uses?.every(({ row }) => level.ownOptions?.includes(row));
  // After an unknown command, an option of the default one may be meant for that.
  if (!fallback) return level.isLost === true && isOption && !isOwnOption;
  if (isOption ? isOwnOption : !argsIsForDefault(line, text)) return false;

  const ahead = isOption && !line.earlyEntry && argsCommandAhead(line);
  // An option that nothing takes is no reason to choose the default command.
  if (isOption && !uses && !ahead && !level.options.some((row) => row.takesUnknown)) return false;
  line.at--;
  if (ahead) argsEnterEarly(line, ahead);
  else argsEnterDefault(line, fallback);
  return true;
}

/** Enters the default commands that are left once the words have run out. @generated */
function argsEnterDefaults(line: ArgsLine): void {
  for (
    let command = argsOpenDefault(line);
    command && !line.request;
    command = argsOpenDefault(line)
  )
    argsEnterDefault(line, command);
}

/** Takes a flag that stands for one value of its argument. @generated */
function argsTakeSwitch(line: ArgsLine, use: ArgsUse): boolean {
  const { row, name } = use;
  const text = row.switches?.[name];
  if (text === undefined) return false;

  const slot = argsTypedSlot(line, row);
  // Each switch is a flag of its own, which must not contradict itself.
  const flag: ArgsRow = row.lastWins ? { names: [name], lastWins: true } : { names: [name] };
  const [flags, key] = [
    (line.switchFlags ??= new Map<string, ArgsSlot>()),
    `${argsLabel(row)} ${text}`,
  ];
  const state = flags.get(key) ?? argsSlotOf(line, flag);
  flags.set(key, state);
  line.slots.set(flag, state);
  const faultCount = line.faults.length;
  argsTake(line, { ...use, row: flag });
  line.slots.delete(flag);
  if (line.faults.length > faultCount) return true;
  if (state.text === "false") {
    if (slot.text === undefined) argsForget(line, row);
    return true;
  }

  if (row.many ?? row.lastWins ?? (slot.text ?? text) === text)
    slot.given.push({ text, at: line.at });
  else argsFail(line, "conflict", name, `${name} cannot be used with ${slot.switchName}`);
  [slot.switchName, slot.text] = [name, text];
  return true;
}

/**
 * The options of a level's default commands, which can be named at that level already.
 * @generated
 */
function argsLentOptions(level: ArgsLevel): ArgsRow[] {
  return argsDefaultLevels(level).flatMap(({ table }) => argsRowsOf(table));
}

/** Moves past the words that an option would take, without giving them to it. @generated */
function argsSkipValues(line: ArgsLine, use: ArgsUse): void {
  const { row, name, text } = use;
  if (!argsTakesValue(use)) {
    const mayFollow = text === undefined && name.length > 2 && argsIsFlag(row);
    if (mayFollow && /^(true|false)$/i.test(line.words.at(line.at) ?? "")) line.at++;
    return;
  }

  const { takes, wordCount = 1 } = row;
  const skip = (count: number) => {
    for (let left = count; left > 0; left--) argsNextValue(line, takes === "any");
  };
  if (text !== undefined) return skip(wordCount - 1);
  if (takes === "optional") argsNextOperand(line);
  else if (takes !== "attached") skip(wordCount);
  if (row.isVariadic) while (argsNextOperand(line) !== undefined) skip(wordCount - 1);
}

/** A command's word, which follows some options. @generated */
type ArgsLaterCommand = { command: ArgsCommand; text: string; at: number };

/**
 * The command that follows the options from the current word on, as `options` would take them.
 * With `wanted` it must be that one, and no option may be unknown.
 * @generated
 */
function argsCommandAfter(
  line: ArgsLine,
  options: ArgsRow[],
  wanted?: ArgsCommand,
): ArgsLaterCommand | undefined {
  const ahead = { ...line, level: { ...line.level, options }, at: line.at - 1 };
  // A command that is found is entered, so a word that this search has passed before leads to none.
  const passed = line.wordsPassed?.get(wanted ?? line.level) ?? new Set<number>();
  (line.wordsPassed ??= new Map()).set(wanted ?? line.level, passed);
  while (!passed.has(ahead.at)) {
    passed.add(ahead.at);
    const text = ahead.words.at(ahead.at++);
    if (text === undefined || text === "--") return undefined;
    const { isOption, uses } = argsClassify(ahead.level, text);
    if (!isOption) {
      const [command, rival] = argsCommandsFor(line.level, text);
      const isFound = command && !rival && command === (wanted ?? command);
      return isFound ? { command, text, at: ahead.at } : undefined;
    }
    if (wanted && !uses) return undefined;
    for (const use of uses ?? []) argsSkipValues(ahead, use);
  }
  return undefined;
}

/** The command whose word follows the options that start at the current word. @generated */
function argsCommandAhead(line: ArgsLine): ArgsLaterCommand | undefined {
  const { level } = line;
  if (argsAwaitsPositional(line)) return undefined;
  for (const command of level.table.commands ?? []) {
    const below = argsLevelBelow(level, command);
    const options = [...(level.ownOptions ?? []), ...below.options, ...argsLentOptions(below)];
    const found = argsCommandAfter(line, options, command);
    if (found) return found;
  }
  // The word of a command that does not take these options is still no value for the default one.
  return argsCommandAfter(line, level.options);
}

/** Whether a level is that of a default command which no word has named. @generated */
function argsIsUnnamed({ command, namedBy }: ArgsLevel): boolean {
  return command !== undefined && !namedBy;
}

/** Notes the first value for a default command, which may be a mistyped command. @generated */
function argsNoteFirstValue(line: ArgsLine, { text, isOption }: ArgsWord): void {
  const { level, at, optionsEnd } = line;
  if (!isOption && !optionsEnd && argsIsUnnamed(level)) line.firstValue ??= { level, text, at };
}

/**
 * The level of the command whose name is near a word that a default command got in its place.
 * @generated
 */
function argsMeantLevel(level: ArgsLevel, text: string): ArgsLevel | undefined {
  const { parent } = level;
  if (!parent || !argsIsUnnamed(level) || text.includes("=")) return undefined;
  const commands = argsVisibleCommands(parent);
  const allNames = commands.flatMap(({ names }) => names);
  const hint = argsSuggest(text, allNames);
  const meant = commands.find(({ names }) => names.some((name) => hint.includes(`'${name}'`)));
  return meant ? argsLevelBelow(parent, meant) : argsMeantLevel(parent, text);
}

/** Suggests a command in the first error that a typo in its word would explain. @generated */
function argsSuggestCommand({ firstValue, faults }: ArgsLine): void {
  if (!firstValue || faults.length === 0) return;
  const meant = argsMeantLevel(firstValue.level, firstValue.text);
  if (!meant) return;
  const ownHint = /; (did you mean|it) .*/s;
  const isExplained = ({ code, argument, message, at }: ArgsFault) => {
    const isTaken = () => argsLevelsFrom(meant).some((each) => argsClassify(each, argument).uses);
    if (ownHint.test(message)) return code === "unknown-option" && isTaken();
    return at === firstValue.at || /^(unknown-|unexpected-|missing-argument)/.test(code);
  };
  const fault = faults
    .sort((a, b) => a.at - b.at)
    .find((each) => each.at >= firstValue.at && isExplained(each));
  if (!fault) return;
  const problem = fault.message.replace(ownHint, "");
  fault.message = `${problem}; did you mean the command '${meant.command?.names[0]}'?`;
}

/** The next word, unless it is an option in any of the program's spellings. @generated */
function argsNextOperand(line: ArgsLine): string | undefined {
  const next = line.words.at(line.at);
  if (next === undefined || argsClassify(line.level, next).isOption) return undefined;
  line.at++;
  return next;
}

/**
 * The next word, if it is a value. With `isAny`, even one that looks like an option is.
 * @generated
 */
function argsNextValue(line: ArgsLine, isAny: boolean): string | undefined {
  const next = line.words.at(line.at);
  if (next === undefined || (!isAny && argsIsOption(next))) return undefined;
  line.at++;
  return next;
}

/** What a word is, in any of the program's spellings. @generated */
function argsClassify(level: ArgsLevel, text: string): ArgsWord {
  for (const spelling of level.root.spellings ?? []) {
    const uses = spelling(level, text);
    if (uses) return { text, isOption: true, uses };
  }
  return argsRecognise(level, text);
}

/** Finds the options in a word by the program's further spellings too. @generated */
function argsRespell({ level, optionsEnd }: ArgsLine, word: ArgsWord): void {
  if (!optionsEnd) Object.assign(word, argsClassify(level, word.text));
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

/** The program's level, and those of all its visible commands. @generated */
function argsAllLevels(program: ArgsTable): ArgsLevel[] {
  return argsLevelsFrom(argsStart(program, [], {}).level);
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

/** The levels of a level's default command, of that one's default, and so on. @generated */
function argsDefaultLevels(level: ArgsLevel): ArgsLevel[] {
  const command = level.table.commands?.find(({ isDefault }) => isDefault);
  const below = command && argsLevelBelow(level, command);
  return below ? [below, ...argsDefaultLevels(below)] : [];
}

/** Leaves out the errors about what is missing, if not everything could be read. @generated */
function argsExcuseMissing(line: ArgsLine): void {
  const others = line.faults.filter(({ at }) => at !== Infinity);
  if (line.isIncomplete && others.length > 0) line.faults = others;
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

/** Where a value can come from, the earliest source first. @generated */
type ArgsSource = "argv" | "env" | "config" | "sticky" | "default" | "prompt";

/** Gives an argument an empty slot, as well as those that share it. @generated */
function argsForget(line: ArgsLine, row: ArgsRow): void {
  const old = argsSlotOf(line, row);
  line.slots.delete(row);
  const empty = argsSlotOf(line, row);
  for (const [each, slot] of line.slots) if (slot === old) line.slots.set(each, empty);
}

/**
 * Whether an argument is a flag or a count: no name of it takes or stands for a value.
 * @generated
 */
function argsIsFlag(row: ArgsRow): boolean {
  return !row.value && !row.positional && !row.switches;
}

/** Whether an occurrence is by a name that takes a value. @generated */
function argsTakesValue({ row, name }: Omit<ArgsUse, "text">): boolean {
  return (row.value ?? row.positional) !== undefined && !row.negations?.includes(name);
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

/** Whether the command line itself has a fault, once all of it has been read. @generated */
function argsHasBadWords(line: ArgsLine): boolean {
  // The count has stepped past the last word by now, so the faults of later steps do not count.
  return line.faults.some(({ at }) => at < line.at);
}

/** Reports an argument that is needed, once nothing else can supply it. @generated */
function argsRequire(line: ArgsLine, row: ArgsRow): void {
  const [argument, { source, isNeeded = row.isNeeded }] = [argsLabel(row), argsSlotOf(line, row)];
  if (!isNeeded || source || line.faults.some((fault) => fault.argument === argument)) return;
  const message = row.ifMissing ?? `${argument} is required`;
  line.faults.push({ code: "missing-argument", argument, message, at: Infinity });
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

/** The slot of an argument that has been met on the command line. @generated */
function argsTypedSlot(line: ArgsLine, row: ArgsRow): ArgsSlot {
  const slot = argsSlotOf(line, row);
  slot.source = "argv";
  slot.at ??= line.at;
  return slot;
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

/** What a default function may return for a `T`, of which the result gets a copy. @generated */
type ArgsDefaultFor<T> =
  | undefined
  | (T extends Set<infer Item> ? ReadonlySet<Item> : never)
  | (T extends Map<infer Key, infer Value> ? ReadonlyMap<Key, Value> : never)
  | { readonly [Key in keyof T]: T[Key] | Readonly<T[Key]> };

/** What `read` gives, once `compute` has stood in for any missing source. @generated */
function argsOrComputed<T>(
  line: ArgsLine,
  row: ArgsRow,
  compute: () => NoInfer<T | ArgsDefaultFor<T>>,
  read: () => T,
  ...checks: ArgsCheck<never>[]
): T {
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
      checks.every((check) => check(item as never, refuse));
    }
  }
  const result = read();
  if (line.isSettled) argsRequire(line, row);
  return result;
}

/** Calls a default function once, and reports what it throws. @generated */
function argsCompute(line: ArgsLine, row: ArgsRow, compute: () => unknown): unknown {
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
  line: ArgsLine,
  functions: Record<string, () => unknown>,
  sections = argsSectionsOf(line.rows),
  show: (value: unknown, row: ArgsRow) => string = argsDisplay,
): Map<string, ArgsRow[]> {
  const noted = (row: ArgsRow): ArgsRow => {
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

/** The arguments that no earlier source has given, and that no rule excludes. @generated */
function argsOpenRows(line: ArgsLine, rules: ((line: ArgsLine) => ArgsRow[])[]): ArgsRow[] {
  const ruledOut = new Set(rules.flatMap((rule) => rule(line)));
  return line.rows.filter((row) => !argsSlotOf(line, row).source && !ruledOut.has(row));
}

/** The items in a text, which for a collection is split at its separator or commas. @generated */
function argsItemsInText({ many, isTuple, splitAt }: ArgsRow, text: string): string[] {
  if (!many || isTuple) return [text];
  if (splitAt) return text.split(splitAt);
  const items = text.split(",").map((item) => item.trim());
  return items.filter(Boolean);
}

/** Gives each argument that is still open the first of its variables that is set. @generated */
function argsUseVariables(line: ArgsLine, ...rules: ((line: ArgsLine) => ArgsRow[])[]): void {
  const env = line.settings.env ?? process.env;
  for (const row of argsOpenRows(line, rules)) {
    const slot = argsSlotOf(line, row);
    for (const name of row.variables ?? []) {
      const value: unknown = slot.source ? undefined : env[name];
      // A file of variables that was saved on Windows leaves a CR at the end of each.
      const text = typeof value === "string" ? value.replace(/\r$/, "") : "";
      const parts = row.wordCount ? text.split(",").map((part) => part.trim()) : [text];
      const given = argsItemsInText(row, parts.join()).map((item) => ({ text: item, at: line.at }));
      if (text === "" || given.length === 0) continue;
      [slot.source, slot.origin, slot.text] = ["env", `the variable ${name}`, text];
      // After a bad command line a variable only counts as given, and is not read.
      if (!argsHasBadWords(line)) slot.unread = slot.given = given;
    }
  }
  argsReadValues(line);
}

/** All the arguments of a union. @generated */
function argsRowsIn({ selectors = [], members }: ArgsUnion): ArgsRow[] {
  return [...selectors, ...members.flatMap(({ rows }) => rows)];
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

/** Whether a flag is on. @generated */
function argsFlag(line: ArgsLine, row: ArgsRow): boolean {
  return argsList(line, row, argsBoolean).at(-1) ?? false;
}

/** Pairs the value that has been read for an argument with its source. @generated */
function argsWithSource<T>(line: ArgsLine, row: ArgsRow, value: T) {
  return { value, source: (argsSlotOf(line, row).source ?? "default") as ArgsSource };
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

/** A lower limit. `shown` is how a user would type it. @generated */
function argsAtLeast(min: number | bigint, shown = `${min}`): ArgsCheck<number | bigint | Date> {
  return (value, refuse) => value.valueOf() >= min || refuse(`must be at least ${shown}`);
}

/** The items of a list or a set, or the entries of a map or a dictionary. @generated */
function argsItemsOf(collection: unknown): unknown[] {
  const object = Object(collection) as Partial<Iterable<unknown>>;
  return object[Symbol.iterator] ? [...(object as Iterable<unknown>)] : Object.entries(object);
}

/** Reads one of some words, in any letter case unless `isExact`. Errors show `list`. @generated */
function argsOneOf<const T extends string>(
  words: T[],
  isExact = false,
  list?: string,
): ArgsReader<T> {
  return (text, refuse) =>
    words.find((word) => word === text) ??
    words.find((word) => !isExact && word.toLowerCase() === text.toLowerCase()) ??
    refuse(`expected one of ${list ?? words.join(", ")}${argsSuggest(text, words)}`);
}

/** Checks that a text can be a path. @generated */
function argsIsPath(path: string, refuse: ArgsRefuse): boolean | undefined {
  return (path !== "" && !path.includes("\0")) || refuse("expected a path");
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

/** Whether a year, month and day are on the calendar. @generated */
function argsIsDay(year: number, month: number, day: number): boolean {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/**
 * Reads an ISO 8601 date. One with a time and no zone is local; one with no time is UTC.
 * @generated
 */
function argsDate(text: string, refuse: ArgsRefuse): Date | undefined {
  const iso =
    /^(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?)?)?(Z|[+-]\d\d:?\d\d)?$/;
  const [, year, month = "01", day = "01", time = "", zone = ""] =
    iso.exec(text.toUpperCase()) ?? [];
  if (year === undefined || (zone && !time)) {
    return refuse("expected a date, such as 2030-01-31 or 2030-01-31T09:30:00Z");
  }
  const date = new Date(`${year}-${month}-${day}${time}${zone.replace(/(\d\d)(\d\d)/, "$1:$2")}`);
  const exists = argsIsDay(Number(year), Number(month), Number(day)) && !isNaN(date.getTime());
  return exists ? date : refuse("there is no such date or time");
}

/**
 * What stands under each field of a layout such as `yyyy-MM-dd`, if the text has that layout.
 * @generated
 */
function argsMatchLayout(text: string, layout: string): Map<string, string> | undefined {
  const fields = new Map<string, string>();
  let rest = text;
  for (const [part, field] of layout.matchAll(/(yyyy|MM|dd|HH|hh|mm|ss|SSS|Z(?![a-z]))|[^]/g)) {
    const pattern = field === "Z" ? /^(?:Z|[+-]\d\d(?::?\d\d)?)/ : RegExp(`^\\d{${part.length}}`);
    const typed = field ? pattern.exec(rest)?.[0] : part;
    if (typed === undefined || !rest.startsWith(typed)) return undefined;
    if (field) fields.set(field === "hh" ? "HH" : field, typed);
    rest = rest.slice(typed.length);
  }
  return rest === "" ? fields : undefined;
}

/** Whether the dates in a layout are in local time: they have a time, and no zone. @generated */
function argsIsLocal(layout: string): boolean {
  return /HH|hh|mm|ss|SSS/.test(layout) && !/Z(?![a-z])|UTC|GMT/.test(layout);
}

/** Reads a date in one layout. @generated */
function argsExactDate(layout: string): ArgsReader<Date> {
  return (text, refuse) => {
    const fields = argsMatchLayout(text, layout);
    if (!fields) return refuse(`expected a date as ${layout}`);
    const get = (field: string, absent = "00"): string => fields.get(field) ?? absent;
    const day = `${get("yyyy", "1970")}-${get("MM", "01")}-${get("dd", "01")}`;
    const time = `T${get("HH")}:${get("mm")}:${get("ss")}.${get("SSS", "000")}`;
    const zone = get("Z", argsIsLocal(layout) ? "" : "Z").replace(/^.\d\d$/, "$&:00");
    return argsDate(day + time + zone, refuse);
  };
}

/** A value as help and errors show it, or the start of a very long collection. @generated */
function argsDisplay(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map || value instanceof Set || Array.isArray(value)) {
    const limit = 1000;
    const shown: string[] = [];
    for (const item of value as Iterable<unknown[]>) {
      if (shown.length === limit) return `${shown.join(", ")}, ...`;
      shown.push(value instanceof Map ? item.map(argsDisplay).join("=") : argsDisplay(item));
    }
    return shown.join(", ");
  }
  const { toString } = value as { toString?: () => string };
  if (typeof toString === "function" && toString !== Object.prototype.toString) {
    return toString.call(value);
  }
  return argsDisplay(new Map(Object.entries(value)));
}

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
type ArgsFault = ArgsError & {
  at: number;
  typed?: string[];
  foreign?: string; // The part of the message that the program's own code wrote.
};

/** Whether a permission is given. Only Deno has them, and would ask or throw. @generated */
function argsIsGranted(permission: object): boolean {
  type Host = { Deno?: { permissions: { querySync: (wanted: object) => { state: string } } } };
  const status = (globalThis as Host).Deno?.permissions.querySync(permission);
  return !status || status.state === "granted";
}

/** A variable that the spec does not name. One that may not be read counts as unset. @generated */
function argsHostVariable(variable: string): string | undefined {
  return argsIsGranted({ name: "env", variable }) ? process.env[variable] : undefined;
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

/** The message in something that the program's own code threw. @generated */
function argsMessageOf(cause: unknown): string {
  return (cause instanceof Error ? cause.message : String(cause)) || "it was refused";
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

/** Adds the arguments of the default command to the help of its parent. @generated */
function argsWithDefaultCommand({ level }: ArgsLine, sections: ArgsSections): ArgsSections {
  const all = [...sections];
  const inherited = all.splice(-1);
  for (const { command, table } of argsDefaultLevels(level)) {
    if (command?.hidden || !command?.names[0]) break;
    const own = [...argsSectionsOf(argsRowsOf(table)).values()].flat();
    all.push([`Arguments of the default command, ${command.names[0]}`, own]);
  }
  return new Map([...all, ...inherited]);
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

/** The bash functions. They need nothing newer than bash 3.2, and no bash-completion. @generated */
function argsBashLines(): string[] {
  return [
    "# Removes a word's quotes without expanding it. Sets text, and quote if one is open.",
    "_PROGRAM_unquote() {",
    "  local i char",
    "  text= quote=",
    "  for ((i = 0; i < ${#1}; i++)); do",
    "    char=${1:i:1}",
    "    case $quote$char in",
    "      \\\"\\\" | \\'\\') quote= ;;",
    "      \\\" | \\') quote=$char ;;",
    "      \\\\) text+=${1:(++i):1} ;;",
    '      \\"\\\\) [[ ${1:i+1:1} != [\\"\\\\\\$\\`] ]] || char=${1:(++i):1}; text+=$char ;;',
    "      *) text+=$char ;;",
    "    esac",
    "  done",
    "}",
    "",
    "# Adds a word to the reply, quoted so that it stays text when the line is run.",
    "_PROGRAM_offer() {",
    '  local i char rest=${1#"$kept"} text=',
    '  [[ $1 == "$current"* ]] || return 0',
    "  [[ $rest == *[![:alnum:]_./:=-]* ]] || text=$rest rest=",
    "  for ((i = 0; i < ${#rest}; i++)); do",
    "    char=${rest:i:1}",
    "    case $quote$char in",
    "      \\'\\' | \\\"!) char=$quote\\\\$char$quote ;;",
    '      \\"[\\"\\\\\\$\\`] | [][\\ \\"\\\'\\\\\\$\\`!\\#\\&\\(\\)*\\;\\<\\>?^{\\|}~]) char=\\\\$char ;;',
    "    esac",
    "    text+=$char",
    "  done",
    "  # Readline takes a quote at either end for the one that opens or closes the word.",
    '  [[ $text != "$quote"* ]] || text=$quote$text',
    '  [[ $text != *"$quote" ]] || text=$text$quote',
    '  COMPREPLY+=("$text")',
    "}",
    "",
    "_PROGRAM_paths() {",
    "  local stem=$prefix name file mark=",
    '  [[ $stem != "~/"* ]] || stem=$HOME/${stem:2}',
    '  if [[ $stem == \\$[A-Za-z_]*"/"* && ${stem%%"/"*} != ?*[!A-Za-z0-9_]* ]]; then',
    '    name=${stem%%"/"*} name=${name:1} stem=${!name-}/${stem#*"/"}',
    "    ((${#kept} > ${#lead})) || prefix=$stem",
    "  fi",
    "  # A search for files is how bash 3.2 is told to quote the reply and mark its folders.",
    "  compgen -f /dev/null/ >/dev/null",
    "  while IFS= read -r file; do",
    "    [[ -d $file || $paths == file && -e $file ]] || continue",
    "    # bash only knows a folder if the reply is all of its path, which a = or : in it prevents.",
    '    [[ -d $file && $kept != "$lead" ]] && mark=/ || mark=',
    '    file=$lead$prefix${file#"$stem"}$mark',
    '    COMPREPLY+=("${file#"$kept"}")',
    '  done <<<"$(set +f; shopt -u failglob; printf "%s\\n" "$stem"*)"',
    "  # A space follows an only reply. Of two, bash inserts what they share.",
    '  [[ -z $mark || ${#COMPREPLY[@]} != 1 ]] || COMPREPLY+=("${COMPREPLY[0]}.")',
    "}",
    "",
    "# If the first word is an alias for the program and some arguments, puts those in its place.",
    "_PROGRAM_unalias() {",
    "  local text parts",
    '  text=$(alias -- "${typed[0]}" 2>/dev/null) || return 0',
    '  eval "text=${text#*=}"',
    '  read -r -a parts <<<"$text"',
    '  [[ /${parts[0]-} != */"$_PROGRAM_name" ]] || typed=("${parts[@]}" "${typed[@]:1}")',
    "}",
    "",
    "_PROGRAM_complete() {",
    '  local IFS=" " line=${COMP_LINE-} i word typed=() words=() text quote current kept',
    "  local reply value menu entries lead prefix paths choices called",
    "  line=${line:0:${COMP_POINT-${#line}}} COMPREPLY=()",
    "  # bash cuts words at = and : too. Join them again.",
    "  for ((i = 0; i <= COMP_CWORD; i++)); do",
    "    word=${COMP_WORDS[i]-}",
    "    if [[ -n ${COMP_LINE-} ]]; then",
    '      [[ $i == 0 || $line == [[:space:]]* ]] && typed+=("")',
    '      line=${line#"${line%%[![:space:]]*}"} word=${word:0:${#line}} line=${line:${#word}}',
    "    elif [[ $i == 0 || $word != [=:] && ${COMP_WORDS[i - 1]} != [=:] ]]; then",
    '      typed+=("")',
    "    fi",
    "    typed[${#typed[@]} - 1]+=$word",
    "  done",
    "  # Only the end of the word is replaced by a reply.",
    "  [[ $word != [=:] ]] || word=",
    "  [[ -z ${COMP_LINE-} || ${2-=} == [=:] ]] || word=$2",
    '  _PROGRAM_unquote "${typed[${#typed[@]} - 1]%"$word"}"',
    "  kept=$text",
    "  _PROGRAM_unalias",
    '  for word in "${typed[@]}"; do _PROGRAM_unquote "$word"; words+=("$text"); done',
    "  current=$text",
    '  _PROGRAM_walk "${words[@]:1}"',
    '  _PROGRAM_value "$current" "${words[@]:0:${#words[@]}-1}"',
    "  if [[ ${COMP_WORDS[COMP_CWORD - 1]} == *[\\<\\>] ]]; then",
    '    entries=() choices=() called=() paths=file lead=$kept prefix=${current#"$kept"}',
    "  fi",
    '  for ((i = 0; i < ${#entries[@]}; i += 2)); do _PROGRAM_offer "${entries[i]}"; done',
    "  ((${#COMPREPLY[@]} == 0)) || paths=",
    "  [[ ${COMPREPLY[*]-} != --*[-.:] ]] || compopt -o nospace 2>/dev/null # A key is to follow.",
    '  for ((i = 0; i < ${#choices[@]}; i += 2)); do _PROGRAM_offer "$lead${choices[i]}"; done',
    "  ((${#called[@]} == 0)) || _PROGRAM_offer_called",
    "  # Beside files, bash would quote a reply a second time.",
    "  [[ -z $paths || ${COMPREPLY[*]-} == *[\\\\\\\"\\']* ]] || _PROGRAM_paths",
    "  return 0",
    "}",
  ];
}

/** A `@complete` function. @generated */
type ArgsCompleter = (
  prefix: string,
  line: { words: string[] },
) => Iterable<string | { value: string; help?: string | undefined }>;

/** The functions by which bash and zsh ask the program for values. @generated */
function argsPosixCallLines(): string[] {
  return [
    "# Runs the program. Another alias than its own name is a last resort, as it may do more.",
    "_PROGRAM_run() {",
    "  local program=$1 text",
    "  shift",
    '  if alias -- "$program" >/dev/null && command -v -- "$_PROGRAM_name" >/dev/null; then',
    "    program=$_PROGRAM_name",
    "  fi",
    '  if text=$(alias -- "$program"); then',
    '    eval "text=${text#*=}"',
    '    [[ ${text%% *} == "$program" ]] || { eval "$text"\' "$@"\'; return; }',
    "  fi",
    '  [[ $program != "~/"* ]] || program=$HOME/${program:2}',
    '  "$program" "$@"',
    "}",
    "",
    "# Adds what the callbacks give to called, each value followed by its help. It gets the",
    "# program, and the words before the cursor.",
    "_PROGRAM_call() {",
    "  local program=$1 callback line tab=$'\\t'",
    "  shift",
    '  for line; do shift; set -- "$@" ":$line"; done',
    "  for callback in $callbacks; do",
    "    callback=--completions=items:$callback:$prefix",
    "    while IFS= read -r line; do",
    '      [[ $line != *"$tab"* ]] || called+=("${line%%"$tab"*}" "${line#*"$tab"}")',
    '    done <<<"$(_PROGRAM_run "$program" "$callback" "$@" </dev/null 2>/dev/null)"',
    "  done",
    "}",
    "",
  ];
}

/**
 * The functions by which a shell asks the program for values, and offers them in their order.
 * @generated
 */
function argsCallLines(shell: ArgsShell): string[] {
  const lines = {
    bash: [
      ...argsPosixCallLines(),
      "_PROGRAM_offer_called() {",
      "  local i",
      "  compopt -o nosort 2>/dev/null",
      "  for ((i = 0; i < ${#called[@]}; i += 2)); do",
      '    _PROGRAM_offer "$lead${called[i]}"',
      '    [[ ${called[i]} != "$prefix"* || ${called[i]} != *[/=:] ]] || compopt -o nospace 2>/dev/null',
      "  done",
      "}",
    ],
    zsh: [
      ...argsPosixCallLines(),
      "_PROGRAM_offer_called() {",
      "  local name text helps=",
      "  local -a expl shown more",
      "  local -i width=0",
      '  for name text in "${called[@]}"; do',
      "    helps+=$text",
      "    ((width = ${(m)#name} > width ? ${(m)#name} : width))",
      "  done",
      "  _description -V values expl value",
      '  for name text in "${called[@]}"; do',
      '    shown=("${(mr:width:)name}${text:+  -- $text}") more=()',
      "    # zsh would list those with a line of their own first.",
      "    [[ -z $helps ]] || more=(-l -d shown)",
      '    [[ $name != *[/=:] ]] || more+=(-S "")',
      '    compadd "${expl[@]}" "${more[@]}" -- "$name"',
      "  done",
      "}",
    ],
    fish: [
      "# Prints what a callback gives. Further arguments are the words before the cursor.",
      "function _PROGRAM_call -a callback prefix program",
      '  set program (string replace -r "^~/" "$HOME/" -- $program)',
      "  type -q -- $program; or return",
      '  $program "--completions=items:$callback:$prefix" :$argv[4..] </dev/null 2>/dev/null',
      "end",
    ],
    nushell: [
      "# What a callback gives: values, each with its help.",
      "def _PROGRAM_call [callback: string, prefix: string, words: list<string>] {",
      '  let marked = $words | each {|word| ":" + $word }',
      '  let request = $"--completions=items:($callback):($prefix)"',
      '  try { "" | run-external (_PROGRAM_name) $request ...$marked | complete | get stdout | lines }',
      "  | default []",
      '  | each {|line| $line | split row -n 2 "\\t" | append "" | first 2 }',
      "}",
    ],
  };
  return [...lines[shell], ""];
}

/**
 * A completion script, or the answer to its `--completions=items:N:prefix`: a value, a tab and help on
 * each line. The words before the cursor follow that option, each after a colon, so that nothing else
 * takes one for its own. Scripts that users have saved may ask with `complete:`, for values alone.
 * @generated
 */
function argsCompletionsOrItems(line: ArgsLine, completers: Record<string, ArgsCompleter>): string {
  const [{ root: program }, request = ""] = [line.level, line.request?.text];
  const [, form, index, prefix = ""] = /^(\w+):(\d+):(.*)$/s.exec(request) ?? [];
  if (!form) return argsCompletionScript(request as ArgsShell, program, argsCallLines);

  const words: string[] = [];
  for (let word = line.words.at(line.at++); word?.startsWith(":"); word = line.words.at(line.at++))
    words.push(word.slice(1));
  const complete = completers[argsCompleters(argsRouteOf(program))[Number(index)] ?? ""];
  try {
    const lines = Array.from(complete?.(prefix, { words }) ?? [], (item) => {
      const { value, help } = typeof item === "object" ? item : { value: item, help: "" };
      if (!/^\P{Cc}+$/u.test(value)) return "";
      return form === "items" ? `${value}\t${argsFirstLine(help)}\n` : `${value}\n`;
    });
    return lines.join("");
  } catch {
    return "";
  }
}

/** The fish functions. @generated */
function argsFishLines(isCaseSensitive: boolean): string[] {
  return [
    "# Looks a name up for each of some owners, and prints its row.",
    "function _PROGRAM_find -a kind key owners",
    ...(isCaseSensitive
      ? []
      : ['  string match -qr -- "^-[^-]\\$" $key; or set key (string lower -- $key)']),
    '  for owner in (string split -n " " -- $owners)',
    '    _PROGRAM_row "$kind $owner $key"; and return',
    "  end",
    "  return 1",
    "end",
    "",
    "# Prints the owners' menus. Further arguments are lists, all of which a name must be in.",
    "function _PROGRAM_entries -a menu owners",
    '  for owner in (string split -n " " -- $owners)',
    '    set -l row (_PROGRAM_row "$menu $owner")',
    "    while set -q row[2]",
    "      set -l fits 1",
    "      for names in $argv[3..]",
    '        contains -- $row[1] (string split " " -- $names); or set fits',
    "      end",
    '      set -q fits[1]; and printf "%s\\t%s\\n" $row[1..2]',
    "      set -e row[1..2]",
    "    end",
    "  end",
    "end",
    "",
    "# Prints the candidates for the value that is being typed after lead. Further arguments",
    "# are the program and the words before it.",
    "function _PROGRAM_value -a value lead current",
    '  set -l row (_PROGRAM_row "value $value"); or return',
    '  set -l prefix (string sub -s (math (string length -- "$lead") + 1) -- "$current")',
    '  if test -n "$row[2]"',
    '    set -l parts (string split -r -m 1 -- $row[2] "$prefix")',
    '    set -q parts[2]; and set lead "$lead$parts[1]$row[2]"; and set prefix $parts[2]',
    "  end",
    "  set -l choices",
    '  set -q row[4]; and set choices (printf "%s\\t%s\\n" $row[4..])',
    '  for callback in (string split -n " " -- $row[3])',
    '    set -a choices (_PROGRAM_call $callback "$prefix" $argv[4..])',
    "  end",
    '  if test -n "$row[1]"; and string match -qr -- \'^(--[\\w-]+=)?[$]\\w+/[\\w./-]*$\' "$current"',
    "    # Only fish's own search can see through a variable.",
    '    set -l found (complete -C "_PROGRAM_files $current")',
    "    test $row[1] = file; or set found (string match -e -r '/$' -- $found)",
    "    string join \\n -- $found",
    '  else if test -n "$row[1]"',
    '    set -l stem (string replace -r "^~/" "$HOME/" -- "$prefix")',
    '    set -l start (math (string length -- "$stem") + 1)',
    '    for file in "$stem"*',
    '      if test -d "$file"',
    '        set -a choices "$prefix"(string sub -s $start -- "$file/")',
    "      else if test $row[1] = file",
    '        set -a choices "$prefix"(string sub -s $start -- "$file")',
    "      end",
    "    end",
    "  end",
    '  string join \\n -- "$lead"$choices',
    "end",
    "",
    "# Follows the words up to the cursor, and prints the candidates for the last.",
    "function _PROGRAM_complete",
    "  set -l words (commandline -opc)",
    "  set -l current (commandline -ct | string unescape)",
    '  set -l words $words "$current"',
    "  set -l place 0",
    "  set -l options (_PROGRAM_row start)",
    "  set -l left (math (count $words) - 1)",
    "  set -l pending; set -l again; set -l style; set -l ended; set -l bare; set -l takers",
    "  set -l value; set -l owners; set -l menu; set -l lead",
    "  for word in $words[2..]",
    "    set left (math $left - 1)",
    '    set -l here (_PROGRAM_row "place $place")',
    '    set value $here[1]; set owners $here[3]; set menu commands; set lead ""',
    '    test -n "$here[6]"; and set options $here[6]',
    '    set -l dashed (test -z "$ended"; and string match -r -- "^-[^0-9.]" $word)',
    '    set -q dashed[1]; and test "$style" != any; and set pending',
    "    if set -q pending[1]",
    "      set value $pending[1]; set -e pending[1]; set owners",
    "      set -q pending[1]; or begin; set pending $again; set style; end",
    '    else if contains -- "$ended" "" options; and test "$word" = --; and test $left != 0',
    "      set ended dashes",
    '      test -n "$here[5]"; and set place $here[5]',
    '    else if set -q dashed[1]; or test "$ended$word$left" = -0',
    "      set -l row",
    '      set -l names -(string match -ar . -- (string match -rg "^-([^=]*)" -- $word))',
    '      string match -q -- "--*" $word; and set names (string split -f 1 = -- $word)',
    "      set lead -",
    "      for name in $names",
    '        set lead "$lead"(string sub -s 2 -- $name)',
    "        set row (_PROGRAM_find option $name $options); or continue",
    '        test -n "$row[4]"; and set -a takers $row[4]',
    '        test -n "$row[2]"; and break',
    "      end",
    '      set style $row[1]; set pending (string split -n " " -- "$row[2]")',
    "      set again; set value; set owners",
    '      set -l rest (string sub -s (math (string length -- "$lead") + 1) -- $word)',
    '      string match -q -- "=*" "$rest"; and set lead "$lead="',
    '      if test -z "$rest"',
    '        set menu options; set owners $options; set lead ""',
    '        test -n "$row[3]"; and set again $pending',
    '        test "$style" = attached; and set pending',
    "        not set -q pending[1]; and set bare 1; and continue",
    "      else",
    "        set value $pending[1]; set pending $pending[2..]",
    "      end",
    "    else if test $left = 0",
    '      test -z "$value$owners$ended"; and set menu options; and set owners $options',
    "    else if set -l row (_PROGRAM_find command $word $owners)",
    "      set place $row[1]; set takers",
    '      test -n "$row[2]"; and set options $row[2]',
    '    else if test -z "$bare"; or begin; test -n "$value"; and not contains -- $word true false; end',
    "      set place $here[2]; set takers",
    '      test "$ended" != dashes; and test -n "$here[4]"; and set ended $here[4]',
    "    end",
    "    set bare",
    "  end",
    "  test $menu = commands; or set takers",
    '  _PROGRAM_entries $menu "$owners" $takers',
    '  _PROGRAM_value "$value" "$lead" "$current" $words[..-2]',
    "end",
  ];
}

/** The Nushell commands. @generated */
function argsNushellLines(isCaseSensitive: boolean): string[] {
  return [
    "# Removes a word's quotes without expanding it. The last may still be open.",
    "def _PROGRAM_unquote [word: string] {",
    "  $word",
    "  | parse -r r#'(?s)\"(?<escaped>(?:[^\"\\\\]|\\\\.)*)\"?|(?<quote>['`])(?<raw>.*?)(?:\\k<quote>|$)|(?<bare>[^\"'`]+)'#",
    "  | each {|part|",
    "    let escaped = $part.escaped | default \"\" | str replace -ar '\\\\([\"\\\\])' '$1'",
    "    [$escaped $part.raw $part.bare] | compact | str join",
    "  }",
    "  | str join",
    "}",
    "",
    "# Quotes a word so that it stays text when the line is run.",
    "def _PROGRAM_quote [word: string] {",
    "  if $word =~ '^(~/)?[\\w./:=,@%+-]*$' and $word !~ '\\.\\.\\.' { return $word }",
    '  let text = if $word starts-with "~/" { $word | path expand -n } else { $word }',
    '  let slash = if $word ends-with / and $text !~ \'/$\' { "/" } else { "" }',
    "  '\"' + ($text | str replace -ar '([\"\\\\])' '\\$1') + $slash + '\"'",
    "}",
    "",
    "# What is left of a text after its start.",
    "def _PROGRAM_after [text: string, start: string] {",
    "  $text | split chars | skip ($start | split chars | length) | str join",
    "}",
    "",
    "# No command for this has the same name in every version of Nushell.",
    "def _PROGRAM_lower [text: string] {",
    "  $text | split chars | each {|char|",
    '    if $char =~ "[A-Z]" { char -i (($char | into binary | first) + 32) } else { $char }',
    "  } | str join",
    "}",
    "",
    "def _PROGRAM_list [text: string] {",
    '  $text | split row " " | where $it != ""',
    "}",
    "",
    "# Looks a name up for each of some owners, and gives its row.",
    "def _PROGRAM_find [kind: string, name: string, owners: string] {",
    ...(isCaseSensitive
      ? ["  let key = $name"]
      : ["  let key = if $name =~ '^-[^-]$' { $name } else { _PROGRAM_lower $name }"]),
    '  _PROGRAM_list $owners | each {|owner| _PROGRAM_row $"($kind) ($owner) ($key)" } | get 0?',
    "}",
    "",
    "# Follows the words up to the cursor. Gives what to offer: the owners' menus, and the",
    "# value that comes after lead in the last word.",
    "def _PROGRAM_walk [words: list<string>] {",
    '  mut place = "0"; mut options = (_PROGRAM_row start).0',
    "  mut pending = []; mut again = []; mut takers = []",
    '  mut style = ""; mut ended = ""; mut bare = false',
    '  mut value = ""; mut owners = ""; mut menu = ""; mut lead = ""',
    "  for entry in ($words | enumerate) {",
    "    let word = $entry.item",
    "    let is_last = $entry.index + 1 == ($words | length)",
    '    let here = _PROGRAM_row $"place ($place)"',
    "    let dashed = $ended == \"\" and $word =~ '^-[^0-9.]'",
    "    let follows_bare = $bare",
    '    $value = $here.0; $owners = $here.2; $menu = "commands"; $lead = ""; $bare = false',
    '    if $here.5 != "" { $options = $here.5 }',
    "    if $dashed and $style != any { $pending = [] }",
    "    if $pending != [] {",
    '      $value = $pending.0; $pending = $pending | skip 1; $owners = ""',
    '      if $pending == [] { $pending = $again; $style = "" }',
    '    } else if $ended in ["" options] and $word == "--" and not $is_last {',
    '      $ended = "dashes"',
    '      if $here.4 != "" { $place = $here.4 }',
    '    } else if $dashed or ($ended == "" and $word == "-" and $is_last) {',
    '      let head = $word | split row "=" | first',
    '      let letters = $head | split chars | skip 1 | each {|letter| "-" + $letter }',
    '      mut row = ["" "" "" ""]',
    '      $lead = "-"',
    '      for name in (if $head starts-with "--" { [$head] } else { $letters }) {',
    '        $lead += (_PROGRAM_after $name "-")',
    '        $row = _PROGRAM_find option $name $options | default ["" "" "" ""]',
    '        if $row.3 != "" { $takers ++= [(_PROGRAM_list $row.3)] }',
    '        if $row.1 != "" { break }',
    "      }",
    '      $style = $row.0; $pending = _PROGRAM_list $row.1; $again = []; $value = ""; $owners = ""',
    "      let rest = _PROGRAM_after $word $lead",
    '      if $rest starts-with "=" { $lead += "=" }',
    '      if $rest == "" {',
    '        $menu = "options"; $owners = $options; $lead = ""',
    '        if $row.2 != "" { $again = $pending }',
    "        if $style == attached { $pending = [] }",
    "        $bare = $pending == []",
    "      } else {",
    '        $value = $pending.0? | default ""; $pending = $pending | skip 1',
    "      }",
    "    } else if $is_last {",
    '      if $value + $owners + $ended == "" { $menu = "options"; $owners = $options }',
    "    } else {",
    "      let row = _PROGRAM_find command $word $owners",
    "      if $row != null {",
    "        $place = $row.0; $takers = []",
    '        if $row.1 != "" { $options = $row.1 }',
    '      } else if not $follows_bare or ($value != "" and $word not-in ["true" "false"]) {',
    "        $place = $here.1; $takers = []",
    '        if $ended != dashes and $here.3 != "" { $ended = $here.3 }',
    "      }",
    "    }",
    "  }",
    "  if $menu != commands { $takers = [] }",
    "  {menu: $menu, owners: $owners, takers: $takers, value: $value, lead: $lead}",
    "}",
    "",
    "# The paths in the folder that prefix has reached.",
    "def _PROGRAM_paths [kind: string, prefix: string] {",
    "  let folder = $prefix | str replace -r '[^/]*$' \"\"",
    '  let full = $folder + "." | path expand',
    "  try { ls -as $full | get name } catch { [] }",
    "  | where {|name| $name !~ '^\\.' or $prefix starts-with ($folder + \".\") }",
    "  | each {|name|",
    "    if ($full | path join $name | path expand | path type) == dir {",
    '      $folder + $name + "/"',
    "    } else if $kind == file {",
    "      $folder + $name",
    "    }",
    "  }",
    "}",
    "",
    "# The candidates for the value that is being typed, each with its help.",
    "def _PROGRAM_value [value: string, lead: string, current: string, words: list<string>] {",
    '  let row = _PROGRAM_row $"value ($value)"',
    "  if $row == null { return [] }",
    "  let text = _PROGRAM_after $current $lead",
    '  let parts = if $row.1 == "" { [$text] } else { $text | split row $row.1 }',
    "  let prefix = $parts | last",
    '  let start = $lead + ($parts | drop 1 | append "" | str join $row.1)',
    "  let called = _PROGRAM_list $row.2 | each {|callback| _PROGRAM_call $callback $prefix $words }",
    '  let paths = if $row.0 == "" { [] } else { _PROGRAM_paths $row.0 $prefix }',
    '  let found = $called | flatten | append ($paths | each {|word| [$word ""] })',
    "  $row | skip 3 | chunks 2 | append $found | each {|pair| [($start + $pair.0) $pair.1] }",
    "}",
    "",
    "def _PROGRAM_complete [spans: list<string>] {",
    "  let words = $spans | skip 1 | each {|span| _PROGRAM_unquote $span }",
    "  let current = $words | last",
    "  let at = _PROGRAM_walk $words",
    "  _PROGRAM_list $at.owners",
    '  | each {|owner| _PROGRAM_row $"($at.menu) ($owner)" }',
    "  | flatten",
    "  | chunks 2",
    "  | where {|pair| $at.takers | all {|names| $pair.0 in $names } }",
    "  | append (_PROGRAM_value $at.value $at.lead $current ($words | drop 1))",
    "  | where {|pair| $pair.0 starts-with $current }",
    "  | each {|pair| {value: (_PROGRAM_quote $pair.0), description: $pair.1} }",
    "  | uniq-by value",
    "}",
  ];
}

/** The first line of a help text, with no tab in it, at which fish would split it. @generated */
function argsFirstLine(text = ""): string {
  return text.replace(/\n.*/s, "").replace(/\p{Cc}/gu, " ");
}

/** An offer for each word of one occurrence of an argument. @generated */
function argsOffersOf({ offers, wordCount = 1 }: ArgsRow): ArgsOffer[] {
  return offers ?? Array.from({ length: wordCount }, () => ({}));
}

/** The offer for a word that may belong to either of two arguments. @generated */
function argsEitherOffer(first: ArgsOffer, second: ArgsOffer): ArgsOffer {
  return {
    choices: [...new Map([...(first.choices ?? []), ...(second.choices ?? [])])],
    callbacks: [...new Set([...(first.callbacks ?? []), ...(second.callbacks ?? [])])],
    path: first.path === "file" ? "file" : (second.path ?? first.path),
    separator: first.separator ?? second.separator,
  };
}

/** An option's name, and all that a script knows of it. @generated */
type ArgsOptionFacts = {
  name: string;
  isStart: boolean; // Whether a key is joined to it.
  /** What a shell shows beside it. Unset if it is only followed, and never offered. */
  help: string | undefined;
  cells: string[];
};

/** What a shell shows beside one of an option's names. @generated */
function argsOptionHelp(row: ArgsRow, name: string): string {
  if (row.negations?.includes(name)) return `Turn off ${argsLabel(row)}.`;
  return row.switchHelp?.[name] ?? argsFirstLine(row.help);
}

/**
 * An argument's visible names that reach it at a level, and their camel case if that works.
 * @generated
 */
function argsNamesAt(level: ArgsLevel, row: ArgsRow): { name: string; word: string }[] {
  const reaches = (name: string) => argsFindOption(level, name)?.row === row;
  const isSpelt = (word: string) =>
    !argsFindOption(level, word) &&
    level.root.spellings?.some((spell) => spell(level, word)?.[0]?.row === row);
  return row.names.filter(reaches).flatMap((name) => {
    const camel = name.replace(/(?<=[^-])-(.)/gu, (_, letter: string) => letter.toUpperCase());
    const typed = camel !== name && isSpelt(camel) ? [name, camel] : [name];
    return typed.map((word) => ({ name, word }));
  });
}

/**
 * A level as it is before its command word, when its default commands' options work too.
 * @generated
 */
function argsWithDefaults(stops: ArgsLevel[], level: ArgsLevel): ArgsLevel {
  const lent = argsDefaultStops(stops, level).flatMap(({ table }) => argsRowsOf(table));
  return { ...level, options: [...level.options, ...lent] };
}

/** The options that work at a level, in a set for each command that they come from. @generated */
function argsOptionSetsAt(
  stops: ArgsLevel[],
  level: ArgsLevel,
  numberOf: (offer: ArgsOffer) => string,
): ArgsOptionFacts[][] {
  const defaults = argsDefaultStops(stops, level);
  // Where there is a default command, each command's options may stand before its word.
  const later = (defaults.length > 0 ? [level, ...defaults] : [])
    .flatMap((each) => argsStopsBelow(stops, each))
    .map((each) => argsWithDefaults(stops, each));
  const offered = new Set(argsWithDefaults(stops, level).options);
  const here = {
    ...level,
    options: [...new Set([...offered, ...later.flatMap(({ options }) => options)])],
  };
  const collectsUnknown = level.positionals.some((row) => row.takesUnknown);

  const factsOf = (row: ArgsRow): ArgsOptionFacts[] => {
    const rivals = level.options.includes(row) ? [] : later;
    return argsNamesAt(here, row).flatMap(({ name, word }) => {
      if (row.hidden || (collectsUnknown && row.yields === name)) return [];
      const isOffered = offered.has(row) && !row.positional && row.names.includes(word);
      const values = argsTakesValue({ row, name }) ? argsOffersOf(row).map(numberOf) : [];
      const takers = rivals
        .filter((each) => argsFindOption(each, name))
        .flatMap(({ command }) => command?.names ?? []);
      const cells = [
        row.takes ?? "",
        values.join(" "),
        row.isVariadic ? "repeats" : "",
        takers.join(" ") || (rivals.length > 0 ? "-" : ""), // No command is called that.
      ];
      const help = isOffered ? argsOptionHelp(row, name) : undefined;
      return { name: word, isStart: word === row.keyPrefix, help, cells };
    });
  };
  const inherited = [level, ...argsLevelsTo(level.parent)].map(({ table }) => argsRowsOf(table));
  const borrowed = here.options.filter((row) => !level.options.includes(row));
  return [...inherited, argsBuiltIns(level), borrowed].map((rows) => rows.flatMap(factsOf));
}

/**
 * Takes the option that prints a completion script, and that such a script calls for values.
 * @generated
 */
function argsTakeCompletions(line: ArgsLine, use: ArgsUse): boolean {
  if (use.row.prints !== "completions") return false;
  // After a bad shell name the parse goes on, so that a later `--help` wins.
  line.isIncomplete = true;
  const typed = argsValueText(line, use);
  if (typed === undefined) return true;
  const readShell = argsOneOf<ArgsShell>(["bash", "zsh", "fish", "nushell"]);
  const text = /^(complete|items):\d+:/.test(typed)
    ? typed
    : readShell(typed, argsRefuser(line, use.row, { text: typed, at: line.at }));
  if (text !== undefined) line.request = { ...use, text };
  return true;
}

/** One positional word of a command. @generated */
type ArgsPositionalWord = {
  offer: ArgsOffer;
  /** Set on a collector's words, which start again after the last. */
  repeats: boolean;
  /** Whether it must stand before a command word. */
  comesFirst: boolean;
  endsOptions: boolean;
};

/**
 * No alternative is chosen yet when Tab is pressed, so each word offers what any would take there.
 * @generated
 */
function argsOverlay(lists: ArgsPositionalWord[][]): ArgsPositionalWord[] {
  const length = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length }, (_, index) => {
    const words = lists.flatMap(
      (list) => list[index] ?? list.slice(-1).filter((last) => last.repeats),
    );
    return {
      offer: words.map(({ offer }) => offer).reduce(argsEitherOffer),
      repeats: index === length - 1 && words.some(({ repeats }) => repeats),
      comesFirst: words.every(({ comesFirst }) => comesFirst),
      endsOptions: words.every(({ endsOptions }) => endsOptions),
    };
  });
}

/** The words of one occurrence of a positional. @generated */
function argsWordsOf(row: ArgsRow): ArgsPositionalWord[] {
  const facts = {
    repeats: !!row.many,
    comesFirst: !!row.precedesCommand,
    endsOptions: !!row.passesThrough,
  };
  return argsOffersOf(row).map((offer) => ({ offer, ...facts }));
}

/**
 * The positional words of some rows, in order, without those that are counted from the end.
 * @generated
 */
function argsPositionalWords(rows: ArgsRow[], unions: ArgsUnion[]): ArgsPositionalWord[] {
  return rows.flatMap((row) => {
    const union = unions.find((each) => argsRowsIn(each).includes(row));
    if (!union) return row.positional && !row.isTrailing && !row.isFromEnd ? argsWordsOf(row) : [];
    if (argsRowsIn(union)[0] !== row) return [];
    const inner = unions.slice(unions.indexOf(union) + 1);
    const lists = union.members
      .map((member) => argsPositionalWords(member.rows, inner))
      .filter(({ length }) => length > 0);
    return lists.length > 1 ? argsOverlay(lists) : lists.flat();
  });
}

/**
 * A command's own positional words. In `cp SRC... DEST`, each but the first may be the last.
 * @generated
 */
function argsOwnWords(table: ArgsTable): ArgsPositionalWord[] {
  const rows = argsRowsOf(table);
  const words = argsPositionalWords(rows, Object.values(table.unions ?? {}));
  const last = rows.filter((row) => row.isFromEnd).flatMap(argsOffersOf);
  if (last.length === 0) return words;

  const collector = rows.find((row) => row.positional && !row.isTrailing && row.many);
  const certain = words.filter(
    ({ repeats }) => !repeats || (collector?.required ?? collector?.isNeeded),
  );
  return [
    ...certain.map((word) => ({ ...word, repeats: false })),
    ...words
      .filter(({ repeats }) => repeats)
      .map((word) => ({ ...word, offer: last.reduce(argsEitherOffer, word.offer) })),
  ];
}

/**
 * A level's positional words. If it has no collector, what is left goes to a parent's.
 * @generated
 */
function argsWordsAt({ table, parent }: ArgsLevel): ArgsPositionalWord[] {
  const own = argsOwnWords(table);
  if (table.commands || own.some(({ repeats }) => repeats)) return own;
  const inherited = argsLevelsTo(parent).flatMap((above) => argsOwnWords(above.table));
  return [...own, ...inherited.filter(({ repeats }) => repeats)];
}

/** The words of the collector that takes what follows `--` at a level. @generated */
function argsTrailingAt(level: ArgsLevel): ArgsPositionalWord[] {
  const collector = argsTrailingCollector(level);
  return collector ? argsWordsOf(collector) : [];
}

/** A point on a command line: in a command, after so many of its positionals. @generated */
type ArgsPoint = {
  /** The positional that the next word would be. */
  word: ArgsPositionalWord | undefined;
  /** The place after that word. */
  next: number;
  /** The place after `--`, if that is another. */
  afterDashes?: number | undefined;
  /** The commands whose own commands may be named here, by their first places. */
  commandOwners: number[];
};

/**
 * Every visible level, and every place in them. A level's places come before those of its commands.
 * @generated
 */
type ArgsRoute = {
  stops: ArgsLevel[];
  /** The last is the place after a word that names no known command. */
  places: ArgsPoint[];
  startOf: (level: ArgsLevel) => number;
};

/** Those of some levels that are a level's commands. @generated */
function argsStopsBelow(stops: ArgsLevel[], level: ArgsLevel): ArgsLevel[] {
  return stops.filter(({ parent }) => parent === level);
}

/**
 * Those of some levels that are a level's default command, that one's default, and so on.
 * @generated
 */
function argsDefaultStops(stops: ArgsLevel[], level: ArgsLevel): ArgsLevel[] {
  const below = argsStopsBelow(stops, level).find(({ command }) => command?.isDefault);
  return below ? [below, ...argsDefaultStops(stops, below)] : [];
}

/** A place for each of some words, numbered from `start`. @generated */
function argsPlacesFor(words: ArgsPositionalWord[], start: number): ArgsPoint[] {
  const loop = words.findIndex(({ repeats }) => repeats);
  return words.map((word, index) => ({
    word,
    next: start + (loop >= 0 && index === words.length - 1 ? loop : index + 1),
    commandOwners: [],
  }));
}

/**
 * Numbers every place, so that a script can follow a command line by looking words up.
 * @generated
 */
function argsRouteOf(program: ArgsTable): ArgsRoute {
  const stops = argsAllLevels(program);
  const starts = new Map<ArgsLevel, number>();
  const startOf = (level: ArgsLevel) => starts.get(level) ?? 0;
  let count = 0;
  for (const level of stops) {
    starts.set(level, count);
    count += argsWordsAt(level).length + 1 + argsTrailingAt(level).length;
  }

  const afterUnknownCommand = count;
  const places: ArgsPoint[] = [];
  // Innermost first, because a place takes on what its default command offers.
  for (const level of [...stops].reverse()) {
    const start = startOf(level);
    const ordinary = argsPlacesFor(argsWordsAt(level), start);
    const end = start + ordinary.length;
    const trailing = argsPlacesFor(argsTrailingAt(level), end + 1);
    const [fallback] = argsDefaultStops(stops, level);
    const implied = fallback && places[startOf(fallback)];
    const afterDashes = implied?.afterDashes ?? (trailing.length > 0 ? end + 1 : undefined);
    const ownCommands = level.table.commands ? [start] : [];
    const own: ArgsPoint[] = [
      ...ordinary.map((place) => ({
        ...place,
        afterDashes,
        commandOwners: place.word?.comesFirst ? [] : ownCommands,
      })),
      {
        word: implied?.word,
        next: implied?.word ? implied.next : level.table.commands ? afterUnknownCommand : end,
        afterDashes: afterDashes ?? (fallback && startOf(fallback)),
        commandOwners: [...ownCommands, ...(implied?.commandOwners ?? [])],
      },
      ...trailing,
    ];
    for (const [index, place] of own.entries()) places[start + index] = place;
  }
  places[afterUnknownCommand] = { word: undefined, next: afterUnknownCommand, commandOwners: [] };
  return { stops, places, startOf };
}

/**
 * A key and its cells. A place is a point on the command line. Lists are joined by spaces. A key
 * that ends in ` *` stands for all that start like it.
 * - `start`: the sets of options that work at first.
 * - `place N`: the next positional's value; the place after it; the owners of the commands that may
 *   be named; what that positional ends (`options`, or `all` with `--`); the place after `--`; and
 *   the sets of options, if they change here.
 * - `options SET`, `commands OWNER`: names, each followed by its help.
 * - `option SET NAME`: how it takes its words (`any`, `attached`); each one's value; whether they
 *   repeat; and the commands that may follow it, if not all may.
 * - `command OWNER NAME`: the place that it leads to, and the sets of options there.
 * - `value N`: the kind of path, the separator, the callbacks' numbers, and choices with their help.
 * @generated
 */
type ArgsCompletionRow = readonly [key: string, ...cells: string[]];

/** The `@complete` functions, by their numbers. Installed scripts rely on this order. @generated */
function argsCompleters({ places, stops }: ArgsRoute): string[] {
  const positional = places.map(({ word }) => word?.offer.callbacks ?? []);
  const named = stops
    .flatMap(({ table }) => argsRowsOf(table).flatMap(argsOffersOf))
    .flatMap(({ callbacks = [] }) => callbacks);
  return [...new Set([...positional.flatMap((list) => list.slice(0, 1)), ...named])];
}

/** Gives groups of rows their numbers. Equal ones share a number, and are kept once. @generated */
function argsRowNumbers() {
  const numbers = new Map<string, string>();
  const rows: ArgsCompletionRow[] = [];
  const add = (rowsFor: (number: string) => ArgsCompletionRow[]): string => {
    const key = JSON.stringify(rowsFor(""));
    const number = numbers.get(key) ?? String(numbers.size);
    if (!numbers.has(key)) rows.push(...rowsFor(number));
    numbers.set(key, number);
    return number;
  };
  return { rows, add };
}

/** The row for an offer. @generated */
function argsValueRow(
  number: string,
  { path = "", separator = "", callbacks = [], choices = [] }: ArgsOffer,
  completers: string[],
): ArgsCompletionRow {
  const called = callbacks.map((callback) => completers.indexOf(callback));
  return [`value ${number}`, path, separator, called.join(" "), ...choices.flat()];
}

/**
 * The rows for a set of options. A plain flag needs none of its own, as no name is in two sets.
 * @generated
 */
function argsOptionRows(
  number: string,
  level: ArgsLevel,
  set: ArgsOptionFacts[],
): ArgsCompletionRow[] {
  const menu = set.flatMap(({ name, help }) => (help === undefined ? [] : [name, help]));
  const rows = set
    .filter(({ cells }) => cells.some(Boolean))
    .map(({ name, isStart, cells }): ArgsCompletionRow => [
      `option ${number} ${argsFold(level, name)}${isStart ? " *" : ""}`,
      ...cells,
    ]);
  return menu.length > 0 ? [[`options ${number}`, ...menu], ...rows] : rows;
}

/** The rows for a level's commands. @generated */
function argsCommandRows(
  level: ArgsLevel,
  { stops, places, startOf }: ArgsRoute,
  optionsAt: (level: ArgsLevel) => string,
): ArgsCompletionRow[] {
  if (!level.table.commands) return [];
  const owner = startOf(level);
  const menu: string[] = [];
  const rows: ArgsCompletionRow[] = [];
  for (const child of argsStopsBelow(stops, level)) {
    const { names = [] } = child.command ?? {};
    const cells = [String(startOf(child)), optionsAt(child)];
    for (const name of names) {
      menu.push(name, argsFirstLine(child.table.help));
      rows.push([`command ${owner} ${argsFold(level, name)}`, ...cells]);
    }
  }

  const afterHelp = places.findIndex(
    ({ commandOwners }, index) => index >= owner && commandOwners.includes(owner),
  );
  if (!argsFindCommand(level, "help")) rows.push([`command ${owner} help`, String(afterHelp), ""]);
  return [[`commands ${owner}`, ...menu], ...rows];
}

/**
 * What a place's positional ends. In the POSIX dialect, `--` still leads to its own collector.
 * @generated
 */
function argsEndedAt(program: ArgsTable, { word, afterDashes }: ArgsPoint): string {
  if (word?.endsOptions) return "all";
  if (!word || !program.isPosix) return "";
  return afterDashes === undefined ? "all" : "options";
}

/** All that the shells' scripts know of a program. @generated */
function argsCompletionTable(program: ArgsTable): ArgsCompletionRow[] {
  const route = argsRouteOf(program);
  const { stops, places } = route;
  const completers = argsCompleters(route);
  const values = argsRowNumbers();
  const sets = argsRowNumbers();
  const numberOf = (offer: ArgsOffer) =>
    values.add((number) => [argsValueRow(number, offer, completers)]);
  const optionsAt = (level: ArgsLevel) =>
    argsOptionSetsAt(stops, level, numberOf)
      .map((set) => sets.add((number) => argsOptionRows(number, level, set)))
      .join(" ");

  const [root] = stops as [ArgsLevel];
  const start: ArgsCompletionRow = ["start", optionsAt(root)];
  // After a word that may be a hidden command, only what every command inherits is sure.
  const unknown = argsLevelBelow(root, {
    names: [""],
    table: () => ({ rows: {}, usage: [], read: () => undefined }),
  });
  // A directive is passed over as a command would be that leads to the first place again.
  const skipsDirectives = program.hasDirectives && (places[0]?.word ?? program.commands);
  const skip: ArgsCompletionRow[] = skipsDirectives ? [["command directive [ *", "0", ""]] : [];
  const placeRows = places.map((place, index): ArgsCompletionRow => [
    `place ${index}`,
    place.word ? numberOf(place.word.offer) : "",
    String(place.next),
    [...place.commandOwners, ...(index === 0 && skipsDirectives ? ["directive"] : [])].join(" "),
    argsEndedAt(program, place),
    String(place.afterDashes ?? ""),
    index === places.length - 1 ? optionsAt(unknown) : "",
  ]);
  const commandRows = stops.flatMap((level) => argsCommandRows(level, route, optionsAt));
  return [start, ...skip, ...placeRows, ...commandRows, ...sets.rows, ...values.rows];
}

/** A shell that there is a completion script for. @generated */
type ArgsShell = "bash" | "zsh" | "fish" | "nushell";

/** A text as a string of a shell, in which nothing is expanded. @generated */
function argsShellString(shell: ArgsShell, text: string): string {
  if (shell === "nushell") return `"${text.replace(/[\\"]/g, "\\$&")}"`;
  return `'${shell === "fish" ? text.replace(/[\\']/g, "\\$&") : text.replaceAll("'", "'\\''")}'`;
}

/** The lines of a function, called `name`, that gives the row of the table for a key. @generated */
function argsRowFunction(shell: ArgsShell, name: string, rows: ArgsCompletionRow[]) {
  const cases = (write: (key: string, cells: string, isStart: boolean) => string) =>
    rows.map(([key, ...cells]) => {
      const start = key.replace(/ \*$/, shell === "fish" ? "*" : "");
      const quoted = cells.map((cell) => argsShellString(shell, cell)).join(" ");
      return write(argsShellString(shell, start), quoted, start !== key);
    });
  if (shell === "nushell") {
    const arms = cases(
      (key, cells, isStart) =>
        `    ${isStart ? `_ if ($key starts-with ${key})` : key} => [${cells}],`,
    );
    const head = `def ${name} [key: string]: nothing -> any {`;
    return [head, "  match $key {", ...arms, "  }", "}", ""];
  }
  if (shell === "fish") {
    const tests = cases((key, cells, isStart) => {
      const test = isStart ? `string match -q -- ${key} "$key"` : `test "$key" = ${key}`;
      return `  ${test}; and printf '%s\\n' ${cells}; and return`;
    });
    return [`function ${name} -a key`, ...tests, "end", ""];
  }
  const arms = cases(
    (key, cells, isStart) => `    ${key}${isStart ? "*" : ""}) reply=(${cells}) ;;`,
  );
  return [`${name}() {`, "  case $1 in", ...arms, "    *) return 1 ;;", "  esac", "}", ""];
}

/** The completion script for a shell. Names and help only ever enter it as strings. @generated */
function argsCompletionScript(
  shell: ArgsShell,
  program: ArgsTable,
  callLines?: (shell: ArgsShell) => string[],
): string {
  const { programName: name = "", caseSensitive = false } = program;
  const quoted = argsShellString(shell, name);
  const id = `_argspec_${name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}`)}_`;
  const named = (lines: string[]): string[] =>
    lines.map((line) => line.replaceAll("_PROGRAM_", id));
  const rows = argsRowFunction(shell, `${id}row`, argsCompletionTable(program));
  const table = [...rows, ...named(callLines?.(shell) ?? [])];
  const scripts = {
    bash: [
      `${id}name=${quoted}`,
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsBashLines(), ""]),
      `complete -F ${id}complete -- ${quoted}`,
    ],
    zsh: [
      `#compdef ${name.replace(/[^\p{L}\p{N}_.+@-]/gu, "_")}`,
      `typeset -g ${id}name=${quoted}`,
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsZshLines(), ""]),
      `compdef ${id}complete ${quoted}`,
      `if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}complete "$@"; fi`,
    ],
    fish: [
      ...table,
      ...named([...argsFishLines(caseSensitive), ""]),
      `complete -c ${quoted} -e`,
      `complete -c ${quoted} -f${callLines ? " -k" : ""} -a '(${id}complete)'`,
    ],
    nushell: [
      `def ${id}name [] { ${quoted} }`,
      "",
      ...table,
      ...named([...argsNushellLines(caseSensitive), ""]),
      `@complete ${id}complete`,
      // Any declared parameter would make Nushell read a word such as `1.10` as a value of its own.
      `export extern ${quoted} []`,
    ],
  };
  return `${scripts[shell].join("\n")}\n`;
}

/**
 * The functions that follow a command line through the table, in bash and in zsh's ksh mode.
 * @generated
 */
function argsWalkLines(isCaseSensitive: boolean): string[] {
  return [
    "# Looks a name up for each of some owners, and leaves its row in reply.",
    "_PROGRAM_find() {",
    "  local key=$2",
    ...(isCaseSensitive
      ? []
      : ['  [[ $key == -[!-] || $key != *[[:upper:]]* ]] || key=$(tr A-Z a-z <<<"$key")']),
    '  for owner in $3; do _PROGRAM_row "$1 $owner $key" && return; done',
    '  reply=("" "" "" "")',
    "  return 1",
    "}",
    "",
    "# Looks an option up, and notes which commands may still be named after it.",
    "_PROGRAM_option() {",
    '  _PROGRAM_find option "$1" "$options"',
    '  [[ -z ${reply[3]} ]] || takers+=(" ${reply[3]} ")',
    "}",
    "",
    "# Sets entries to the names in the owners' menus, each followed by its help.",
    "_PROGRAM_entries() {",
    "  local i j",
    "  entries=()",
    "  [[ $menu == commands ]] || takers=()",
    "  for owner in $owners; do",
    '    _PROGRAM_row "$menu $owner" || continue',
    "    for ((i = 0; i < ${#reply[@]}; i += 2)); do",
    "      for ((j = 0; j < ${#takers[@]}; j++)); do",
    '        [[ ${takers[j]} == *" ${reply[i]} "* ]] || continue 2',
    "      done",
    '      entries+=("${reply[i]}" "${reply[i + 1]}")',
    "    done",
    "  done",
    "}",
    "",
    "# Follows the words up to the cursor. Sets what to offer: entries, and the value that",
    "# comes after lead in the last word.",
    "_PROGRAM_walk() {",
    '  local IFS=" " place=0 pending= again= style= ended= bare=',
    "  local word rest owner owners next options last dashes takers",
    "  _PROGRAM_row start",
    "  options=${reply[0]} takers=()",
    "  for word; do",
    "    shift",
    '    _PROGRAM_row "place $place"',
    "    value=${reply[0]} next=${reply[1]} owners=${reply[2]} last=${reply[3]} dashes=${reply[4]}",
    "    options=${reply[5]:-$options} menu=commands lead=",
    "    [[ -n $ended || $style == any && -n $pending || $word != -[!0-9.]* ]] || pending=",
    "    if [[ -n $pending ]]; then",
    "      value=${pending%% *} pending=${pending#* } owners=",
    "      [[ -n $pending ]] || pending=$again style=",
    "    elif [[ ${ended:-options} == options && $word == -- && $# != 0 ]]; then",
    "      ended=dashes place=${dashes:-$place}",
    "    elif [[ -z $ended && ($word == -[!0-9.]* || $word$# == -0) ]]; then",
    '      rest=${word#-} lead=- reply=("" "" "" "")',
    "      if [[ $word == --* ]]; then",
    '        lead=${word%%=*} rest=${word#"${word%%=*}"}',
    '        _PROGRAM_option "$lead"',
    "      fi",
    "      while [[ $word != --* && $rest == [!=]* && -z ${reply[1]} ]]; do",
    '        _PROGRAM_option "-${rest:0:1}"',
    "        lead=$lead${rest:0:1} rest=${rest:1}",
    "      done",
    "      style=${reply[0]} pending=${reply[1]:+${reply[1]} } again= value= owners=",
    "      [[ $rest != =* ]] || lead=$lead=",
    "      if [[ -z $rest ]]; then",
    "        menu=options owners=$options lead= again=${reply[2]:+$pending}",
    "        [[ $style != attached ]] || pending=",
    "        [[ -n $pending ]] || { bare=1; continue; }",
    "      else",
    "        value=${pending%% *} pending=${pending#* }",
    "      fi",
    "    elif (($# == 0)); then",
    "      [[ -n $value$owners$ended ]] || menu=options owners=$options",
    '    elif _PROGRAM_find command "$word" "$owners"; then',
    "      place=${reply[0]} options=${reply[1]:-$options} takers=()",
    "    elif [[ -z $bare || -n $value && $word != true && $word != false ]]; then",
    "      place=$next takers=()",
    "      [[ $ended == dashes ]] || ended=${last:-$ended}",
    "    fi",
    "    bare=",
    "  done",
    "  _PROGRAM_entries",
    "}",
    "",
    "# Sets paths, choices and called (each followed by its help) and prefix for the value that",
    "# is being typed. It gets that word, the program, and the words between them.",
    "_PROGRAM_value() {",
    '  local IFS=" " separator callbacks',
    '  prefix=${1#"$lead"} paths= choices=() called=()',
    '  _PROGRAM_row "value $value" || return 0',
    '  paths=${reply[0]} separator=${reply[1]} callbacks=${reply[2]} choices=("${reply[@]:3}")',
    '  if [[ -n $separator && $prefix == *"$separator"* ]]; then',
    '    lead=$lead${prefix%"$separator"*}$separator prefix=${prefix##*"$separator"}',
    "  fi",
    '  [[ -z $callbacks ]] || _PROGRAM_call "${@:2}"',
    "}",
  ];
}

/** The zsh functions. @generated */
function argsZshLines(): string[] {
  return [
    "# Offers names, each with the help that follows it. It first gets their tag and heading.",
    "_PROGRAM_describe() {",
    "  local name text",
    "  local -a described open",
    '  for name text in "${@[3,-1]}"; do',
    '    described+=("${${name//\\\\/\\\\\\\\}//:/\\\\:}${text:+:${text//\\\\/\\\\\\\\}}")',
    "    [[ $name != --*[-.:] ]] || { open+=($described[-1]); described[-1]=(); } # A key is to follow.",
    "  done",
    '  (($#described + $#open)) && _describe -t $1 $2 described -- open -S ""',
    "}",
    "",
    "_PROGRAM_complete() {",
    "  local value menu lead prefix paths current=$PREFIX",
    '  local -a reply entries choices called expl typed=("${(@Q)words[1,CURRENT-1]}")',
    "  local -i before=$compstate[nmatches]",
    "  [[ $compstate[quote] == \\' ]] || current=${current//(#b)\\\\(?)/$match[1]}",
    "  () {",
    "    emulate -L ksh",
    '    _PROGRAM_walk "${typed[@]:1}" "$current"',
    '    _PROGRAM_value "$current" "${typed[@]}"',
    "  }",
    '  _PROGRAM_describe ${menu/options/switches} ${menu%s} "${entries[@]}"',
    '  [[ -z $lead ]] || compset -P "${(b)lead}" || compset -P "${(b)${(q)lead}}"',
    '  _PROGRAM_describe values value "${choices[@]}"',
    "  (($#called == 0)) || _PROGRAM_offer_called",
    "  [[ $paths == file ]] && _files",
    "  [[ $paths == directory ]] && _wanted directories expl directory _path_files -/",
    "  ((compstate[nmatches] > before))",
    "}",
  ];
}

/** An option, a positional or a command, with its text. @generated */
function argsManEntry(row: ArgsRow): string[] {
  const term = argsTerm(row);
  const style = term.startsWith("-")
    ? argsRoffStyled
    : row.positional
      ? argsRoffItalic
      : argsRoffBold;
  const facts = argsRoffFilled(
    argsNotes(row)
      .map((note) => `[${note}]`)
      .join(" "),
  );
  const details = (row.furtherHelp ?? []).map((line) => argsRoffProse(line, ".IP"));
  return [
    ".TP",
    style(term),
    ...argsSeparated(".br", [argsRoffProse(row.help ?? "", ".IP"), facts, ...details]),
  ];
}

/** What stands under one heading. @generated */
function argsManSection({ intro, rows }: ArgsPage["sections"][number]): string[] {
  return argsRoffBlocks([argsRoffProse(intro, ".PP"), rows.flatMap(argsManEntry)]);
}

/**
 * A usage line with a hanging indent. The source breaks after each phrase, to stay short.
 * @generated
 */
function argsManUsage(name: string, usage: string[]): string[] {
  const phrases = usage.map((phrase) => argsRoffStyled(phrase).replaceAll(" ", "\\ "));
  return [".in +4n", ".ti -4n", argsRoffBold(name), ...phrases, ".in"];
}

/** The part of a man page for one command. @generated */
function argsManCommand(name: string, page: ArgsPage): string[] {
  const title = argsRoff([name, ...page.path].join(" "));
  return [
    `.SS "${title}"`,
    ...argsRoffBlocks([
      argsRoffProse(page.help, ".PP"),
      page.usages.flatMap((usage) => argsManUsage(name, usage)),
      ...page.sections.flatMap((section) => [
        [argsRoffBold(`${section.heading}:`)],
        argsManSection(section),
      ]),
      ...page.remarks.map(argsRoffFilled),
      page.examples.length > 0 ? [argsRoffBold("Examples:")] : [],
      ...page.examples.map(argsRoffVerbatim),
    ]),
  ];
}

/** The environment variables, and what each stands in for. @generated */
function argsManVariables(pages: ArgsPage[]): string[] {
  const uses = new Map<string, Set<string>>();
  for (const { path, sections } of pages) {
    for (const row of sections.flatMap(({ rows }) => rows)) {
      const label = argsLabel(row);
      const use = path.length > 0 ? `${label} of ${path.join(" ")}` : label;
      for (const name of row.variables ?? [])
        uses.set(name, (uses.get(name) ?? new Set<string>()).add(use));
    }
  }
  return [...uses].flatMap(([name, list]) => [
    ".TP",
    argsRoffBold(name),
    ...argsRoffFilled(`Used when ${[...list].join(" or ")} is not given.`),
  ]);
}

/** The line that indexes of man pages show. @generated */
function argsManName(name: string, { help }: ArgsPage): string {
  const [sentence = ""] = help.split(/\n|(?<=\.) (?=\p{Lu})/u);
  const summary = sentence.replace(/\.$/, "") || "command-line program";
  const line = `${argsRoff(name)} \\- ${argsRoff(summary).trimEnd()}`;
  // Indexers want one line, and mandoc lets it be long only if it starts with an escape.
  const longestLine = 78;
  return line.length > longestLine ? `\\&${line}` : line;
}

/**
 * The day on which a page is made. A reproducible build sets that with `SOURCE_DATE_EPOCH`.
 * @generated
 */
function argsManDate(env?: ArgsOptions["env"]): string {
  const seconds = (env ? env["SOURCE_DATE_EPOCH"] : argsHostVariable("SOURCE_DATE_EPOCH")) ?? "";
  const date = /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
  return date.toISOString().replace(/T.*/, "");
}

/** The source of a program's man page. @generated */
function argsManPage(
  { level: { root: program }, settings }: ArgsLine,
  version?: string,
  pages = argsManual(program),
): string {
  const [name, date] = [program.programName ?? "", argsManDate(settings.env)];
  const [root, ...commands] = pages as [ArgsPage, ...ArgsPage[]];
  const section = (title: string, lines: string[]) => {
    const escaped = argsRoff(title.toUpperCase());
    return lines.length > 0
      ? [/^\w+$/.test(escaped) ? `.SH ${escaped}` : `.SH "${escaped}"`, ...lines]
      : [];
  };
  const title = argsRoffTitle(name);
  const source = argsRoff(version === undefined ? name : `${name} ${version}`);
  return [
    `.TH "${title}" 1 ${date} "${source}" "User Commands"`,
    // Hyphenation and justified lines would damage option names.
    ".nh",
    ".ad l",
    ...section("Name", [argsManName(name, root)]),
    ...section(
      "Synopsis",
      pages.flatMap(({ usages }) => usages).flatMap((usage) => argsManUsage(name, usage)),
    ),
    ...section(
      "Description",
      argsRoffBlocks([argsRoffProse(root.help, ".PP"), ...root.remarks.map(argsRoffFilled)]),
    ),
    ...root.sections.flatMap((each) => section(each.heading, argsManSection(each))),
    ...section(
      "Command reference",
      commands.flatMap((page) => argsManCommand(name, page)),
    ),
    ...section("Environment", argsManVariables(pages)),
    ...section("Exit status", argsRoffFilled("The exit status is 2 if the arguments are wrong.")),
    ...section("Examples", argsRoffBlocks(root.examples.map(argsRoffVerbatim))),
    "",
  ].join("\n");
}

/** All that a manual says about one command. @generated */
type ArgsPage = {
  path: string[];
  help: string;
  /** Each usage line, after the program's name. */
  usages: string[][];
  sections: { heading: string; intro: string; rows: ArgsRow[] }[];
  examples: string[];
  remarks: string[];
};

/**
 * Says where an option does not work, as a page does not list what a command inherits.
 * @generated
 */
function argsScopeNotes(level: ArgsLevel, row: ArgsRow): string[] {
  const own = Object.values(level.table.rows);
  const inherited = { ...level, options: level.options.filter((each) => !own.includes(each)) };
  const taken = row.names.filter((name) => {
    const rival = argsFindOption(inherited, name);
    return rival?.row.names.includes(rival.name) && !rival.row.hidden;
  });
  return [
    row.isLocal && level.table.commands ? "only before a command" : "",
    taken.length > 0 ? `overrides: ${taken.join(", ")}` : "",
  ].filter(Boolean);
}

/** A row as a manual lists it, which cannot know what a default function will give. @generated */
function argsManualRow(level: ArgsLevel, row: ArgsRow): ArgsRow {
  const isDefault = (note: string) => note.startsWith("default: ");
  const [notes, scope] = [argsNotes(row), argsScopeNotes(level, row)];
  const otherwise =
    !row.many && !row.preset && row.otherwise ? [`otherwise: ${row.otherwise}`] : [];
  const ending = row.computedBy
    ? ["default computed at run time", ...otherwise, ...scope]
    : [...scope, ...notes.filter(isDefault)];
  return { ...row, notes: [...notes.filter((note) => !isDefault(note)), ...ending] };
}

/**
 * A page for each visible command, the program first. None repeats what its parent's says.
 * @generated
 */
function argsManual(program: ArgsTable): ArgsPage[] {
  return argsAllLevels(program).map((level) => {
    const { help, rows, examples = [], remarks = [] } = level.table;
    const listed = Object.values(rows).map((row) => argsManualRow(level, row));
    return {
      path: argsPathOf(level),
      help: [help, argsDeprecationWarning(level)].filter(Boolean).join("\n\n"),
      usages: [level.table.usage.slice(1)],
      sections: [...argsWithCommands(level, listed)]
        .filter(([, own]) => own.length > 0)
        .map(([heading, own]) => ({ heading, intro: own[0]?.intro ?? "", rows: own })),
      examples,
      remarks,
    };
  });
}

/** Runs of lines with a request between them. Empty runs are left out. @generated */
function argsSeparated(request: string, runs: string[][]): string[] {
  return runs
    .filter((run) => run.length > 0)
    .flatMap((run, index) => (index > 0 ? [request, ...run] : run));
}

/** Paragraphs. `.TP` starts one of its own, so it may not follow `.PP`. @generated */
function argsRoffBlocks(runs: string[][]): string[] {
  const lines = argsSeparated(".PP", runs);
  return lines.filter((line, index) => line !== ".PP" || lines[index + 1] !== ".TP");
}

/**
 * Running text, as source lines. Words are escaped one by one, because any may start a line.
 * @generated
 */
function argsRoffFilled(text: string): string[] {
  const longestLine = 78; // mandoc objects to more.
  const lines: string[] = [];
  for (const word of text
    .split(/[ \p{Cc}]+/u)
    .filter(Boolean)
    .map(argsRoff)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < longestLine)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** One line of help, at its own indentation. @generated */
function argsRoffLine(line: string): string[] {
  const [filled, indent] = [argsRoffFilled(line), line.search(/\S/)];
  return indent > 0 ? [`.in +${indent}n`, ...filled, ".in"] : filled;
}

/** A paragraph of help. The lines that start with a tab keep their spaces. @generated */
function argsRoffParagraph(paragraph: string): string[] {
  const runs = paragraph.match(/^\t.*(?:\n\t.*)*|.+/gm) ?? [];
  const unfilled = (run: string) => run.split("\n").map((line) => argsRoff(line.slice(1)) || "\\&");
  const lines = argsSeparated(
    ".br",
    runs.map((run) =>
      run.startsWith("\t") ? [".nf", ...unfilled(run), ".fi"] : argsRoffLine(run),
    ),
  );
  // These requests break the line themselves, and mandoc objects to another break beside them.
  const breaks = (line = "") => /^\.(?:nf|fi|in)/.test(line);
  return lines.filter(
    (line, at) => line !== ".br" || !(breaks(lines[at - 1]) || breaks(lines[at + 1])),
  );
}

/**
 * Help text, whose line breaks are meant. `request` starts each paragraph after the first.
 * @generated
 */
function argsRoffProse(text: string, request: ".PP" | ".IP"): string[] {
  return argsSeparated(request, text.split("\n\n").map(argsRoffParagraph));
}

/** A text in bold. @generated */
function argsRoffBold(text: string): string {
  return `\\fB${argsRoff(text)}\\fR`;
}

/** A text in italics. @generated */
function argsRoffItalic(text: string): string {
  return `\\fI${argsRoff(text)}\\fR`;
}

/**
 * A term or a usage phrase, with what is typed as it stands in bold and the rest in italics.
 * @generated
 */
function argsRoffStyled(term: string): string {
  const style = (piece: string) =>
    piece.startsWith("<") ? argsRoffItalic(piece) : argsRoffBold(piece);
  return term
    .split(/(<[^<>]*>|(?<![^\s[(|])-[^\s,=[\]()|.]+)/)
    .map((piece, index) => (index % 2 === 0 ? argsRoff(piece) : style(piece)))
    .join("");
}

/** Lines that keep their breaks and spaces. @generated */
function argsRoffVerbatim(text: string): string[] {
  const lines = text.split("\n").map((line) => argsRoff(line.replaceAll("\t", "    ")).trimEnd());
  return [".RS 4", ".nf", ...lines, ".fi", ".RE"];
}

/**
 * Escapes a line for a man page, so that it is shown as it is and can be copied from there.
 * @generated
 */
function argsRoff(text: string): string {
  const names = new Map(
    Object.entries({
      "\\": "e",
      "-": "-",
      "'": "(aq",
      '"': "(dq",
      "`": "(ga",
      "^": "(ha",
      "~": "(ti",
    }),
  );
  return text
    .replace(/[\p{Cc}\p{Cs}]/gu, " ")
    .replace(/[^ -~]|[-\\'"`^~]/gu, (char) => {
      const code = (char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
      return `\\${names.get(char) ?? `[u${code}]`}`;
    })
    .replace(/^\./, "\\&.");
}

/**
 * A program's name as a page's title, in which mandoc allows no lower case, even in an escape.
 * @generated
 */
function argsRoffTitle(name: string): string {
  return argsRoff(name.toUpperCase().replace(/[^\w.+-]/gu, "_"));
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

/** The services that a function asks for in its context, the parameter at an index. @generated */
type ArgsServicesOf<F, At extends 0 | 1> = F extends (a: infer A, b: infer B) => unknown
  ? NonNullable<[A, B][At]> extends infer Context
    ? "services" extends keyof Context
      ? Context["services"]
      : unknown
    : unknown
  : unknown;

/** What a program is run with. `services` is required if a handler needs some. @generated */
type ArgsRunParameters<Argv, Services> = undefined extends Services
  ? [options?: { argv?: Argv | undefined; services?: Services; process?: ArgsStandIn | undefined }]
  : [options: { argv?: Argv | undefined; services: Services; process?: ArgsStandIn | undefined }];

/** Calls a handler. If it returns no number, its exit code is any that has been set. @generated */
async function argsHandle<Value, Context>(
  handler: (value: NoInfer<Value>, context: NoInfer<Context>) => unknown,
  value: Value,
  [context, earlierCode]: [Context, unknown],
): Promise<number> {
  const result: unknown = await handler(value, context);
  if (typeof result === "number") return result;
  return process.exitCode === earlierCode ? 0 : Number(process.exitCode ?? 0);
}

/** A handler whose module is only loaded when it is called. @generated */
function argsLazy<Value, Context>(
  load: () => Promise<(value: Value, context: Context) => unknown>,
): (value: Value, context: Context) => unknown {
  return async (value, context) => (await load())(value, context);
}

/** What a test runs a program against, in place of the process. @generated */
type ArgsStandIn = Pick<ArgsOptions, "env"> & {
  stdout?: { write: (text: string) => unknown } | undefined;
  stderr?: ArgsStandIn["stdout"];
  signal?: AbortSignal | undefined;
};

/** What a run reads and writes. With no `terminal`, nothing is asked or remembered. @generated */
function argsHost(standIn: ArgsStandIn | undefined) {
  const capture: typeof argsWrite = (name, text) => void standIn?.[name]?.write(text);
  return standIn
    ? { standIn, argv: [], write: capture, settings: { env: standIn.env ?? {}, capture } }
    : { argv: argsCommandLine(), write: argsWrite, settings: { terminal: argsTerminal } };
}

/**
 * The `next` of middleware, which may declare it without the exit code if it has no use for that.
 * @generated
 */
type ArgsNextStep = (() => Promise<number>) & (() => Promise<void>);

/**
 * Calls a handler inside its middleware, each of which may add to the services of what follows.
 * @generated
 */
function argsHandleProvided<Value, Context extends { services: unknown }>(
  middleware: readonly ((context: NoInfer<Context>, next: ArgsNextStep) => unknown)[],
  handler: (value: NoInfer<Value>, context: NoInfer<Context>) => unknown,
  value: Value,
  [context, earlierCode]: [Context, unknown],
): Promise<number> {
  const [outer, ...rest] = middleware;
  if (!outer) return argsHandle(handler, value, [context, earlierCode]);
  return argsCallMiddleware(outer, context, (added) => {
    const hasAdded = typeof added === "object" && added !== null;
    const more = hasAdded && { services: argsJoined(context.services, added) };
    const inner = more ? argsJoined(context, more) : context;
    return argsHandleProvided(rest, handler, value, [inner, earlierCode]);
  });
}

/**
 * A copy of an object with more properties. It keeps its methods, and no getter is called.
 * @generated
 */
function argsJoined<T>(base: T, added: object): T {
  const [own, more] = [Object(base), added].map(Object.getOwnPropertyDescriptors);
  return Object.create(Object.getPrototypeOf(Object(base)) as object, { ...own, ...more }) as T;
}

/** The services that middleware passes to its `next`. @generated */
type ArgsAddedBy<F> = F extends (context: never, next: infer Next) => unknown
  ? NonNullable<Next> extends (added: infer Added) => unknown
    ? Added
    : unknown
  : unknown;

/** The services that are still wanted once middleware has added some. @generated */
type ArgsUnmet<Wanted, F> = keyof ArgsAddedBy<F> extends never
  ? Wanted
  : ArgsOrNone<ArgsLess<NonNullable<Wanted>, ArgsAddedBy<F>>>;

/**
 * Some services, less those that are added. Nothing can make up for one of the wrong type.
 * @generated
 */
type ArgsLess<Wanted, Added> = {
  [
    Key in keyof Wanted as Key extends keyof Added
      ? Added extends Pick<Wanted, Key>
        ? never
        : Key
      : Key
  ]: Key extends keyof Added ? "middleware adds this with another type" : Wanted[Key];
};

/** Services that may be left out if none of them is required. @generated */
type ArgsOrNone<Services> = object extends Services ? Services | undefined : Services;

/** Calls middleware. If it returns no number, the exit code is that of what it wraps. @generated */
async function argsCallMiddleware<Context>(
  middleware: (context: NoInfer<Context>, next: ArgsNextStep) => unknown,
  context: Context,
  inner: (added: unknown) => Promise<number>,
): Promise<number> {
  let running: Promise<number> | undefined;
  const outcome: { code?: number } = {};
  const next = (added?: unknown): Promise<unknown> => {
    running = inner(added).then((code) => (outcome.code = code));
    running.catch(() => (outcome.code = 1));
    return running;
  };
  const result: unknown = await middleware(context, next as ArgsNextStep);
  // Middleware that did not wait for `next` has not seen its failure, so that is thrown here.
  const code = outcome.code ?? (await running);
  return typeof result === "number" ? result : (code ?? 0);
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

/** Gives a handler's context, and the exit code that the process had before the run. @generated */
type ArgsContextAt<Root> = (
  ...commandPath: string[]
) => [{ root: Root; signal: AbortSignal; services: never; commandPath: string[] }, unknown];

/** Something that was thrown, and then its causes. @generated */
function argsCauses(thrown: unknown): unknown[] {
  // A set is iterated as it grows, and ends a chain that runs in a circle.
  const chain = new Set([thrown]);
  for (const link of chain) {
    if (!(link instanceof Error)) continue;
    if (link instanceof AggregateError) for (const each of link.errors) chain.add(each);
    if (link.cause !== undefined) chain.add(link.cause);
  }
  return [...chain];
}

/** Prints what a handler threw and its causes, or with NODE_DEBUG=argspec a stack. @generated */
function argsShowThrown(thrown: unknown, write: typeof argsWrite): void {
  const { debuglog, format, inspect } = process.getBuiltinModule("node:util");
  const summary = (link: unknown) =>
    format("%s", link instanceof Error ? link.message || link.name : link);
  const text = debuglog("argspec").enabled
    ? inspect(thrown, { depth: 10 })
    : argsCauses(thrown).map(summary).join("\n  caused by: ");
  write("stderr", `error: ${text}\n`);
}

/** Waits for a promise, and fails if nothing is left that could settle it. @generated */
function argsUnlessStuck<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(new Error("the handler waits for a promise that can never settle"));
    // The program's own listeners for this event get their turn first.
    const onIdle = () => void setTimeout(giveUp);
    process.once("beforeExit", onIdle);
    void work.finally(() => process.off("beforeExit", onIdle)).then(resolve, reject);
  });
}

/** Runs a program, which SIGINT and SIGTERM can abort, and sets the exit code. @generated */
async function argsRun<Root>(
  root: Root,
  services: unknown,
  dispatch: (root: Root, contextAt: ArgsContextAt<Root>) => Promise<number>,
  { standIn, write }: ReturnType<typeof argsHost>,
): Promise<number> {
  const stopper = argsStopper(!standIn);
  // An earlier run's exit code must not pass for one that this run's handler set.
  const earlierCode = standIn ? process.exitCode : (process.exitCode = 0);
  const contextAt: ArgsContextAt<Root> = (...commandPath) => {
    const context = {
      root,
      get signal() {
        return standIn?.signal ?? stopper.listen();
      },
      services: services as never, // They were checked where they were passed.
      commandPath,
    };
    return [context, earlierCode];
  };
  const isAbort = (link: unknown) =>
    (stopper.received ?? standIn?.signal?.aborted) && (link as Error)?.name === "AbortError";

  let code = 1;
  let stoppedBy: ArgsStopName | undefined;
  try {
    const work = dispatch(root, contextAt);
    code = await (standIn ? work : argsUnlessStuck(work));
  } catch (thrown) {
    if (argsCauses(thrown).some(isAbort)) stoppedBy = stopper.received ?? "SIGINT";
    if (!isAbort(thrown)) argsShowThrown(thrown, write);
  }
  stoppedBy = (await stopper.release()) ?? stoppedBy;
  if (stoppedBy) code = argsExitBy(stoppedBy, !standIn);
  // The system keeps eight bits, which would turn 256 into success.
  if (!Number.isInteger(code) || code < 0 || code > 255) code = 1;
  process.exitCode = standIn ? earlierCode : code;
  return code;
}

/** The signals that ask a program to stop. @generated */
type ArgsStopName = "SIGINT" | "SIGTERM";

/** Makes the process end by a signal, so that a shell that runs it stops as well. @generated */
function argsExitBy(name: ArgsStopName, isReal = true): number {
  // Windows has no such ending, and a container's first process is immune. They get the code.
  if (isReal && process.platform !== "win32") {
    process.once("exit", () => {
      const isTerminal = process.getBuiltinModule("node:tty").isatty(0);
      if (isTerminal && process.stdin.isRaw) process.stdin.setRawMode(false);
      process.removeAllListeners(name).kill(process.pid, name);
    });
  }
  return name === "SIGINT" ? 130 : 143;
}

/** What stands between one run of a handler and the signals. @generated */
type ArgsStopper = {
  /** The handler's signal. Until this is called, signals keep their default effect. */
  listen: () => AbortSignal;
  received?: ArgsStopName; // The signal that has arrived, if any.
  /** Ends the run. Gives a signal that came while the handler was too busy to see it. */
  release: () => Promise<ArgsStopName | undefined>;
};

/** Aborts at the first SIGINT or SIGTERM. A second, or a time-out, ends it all. @generated */
function argsStopper(mayListen: boolean): ArgsStopper {
  const [repeatMs, stayAliveMs, forceExitMs] = [500, 100, 5000];
  const { setImmediate: nextTurn } = process.getBuiltinModule("node:timers/promises");
  const controller = new AbortController();
  let keepAlive: ReturnType<typeof setInterval> | undefined;
  let [isRunning, mayRepeat] = [true, false];

  // Signals are only read between two turns of the event loop.
  const readPending = () => nextTurn().then(() => nextTurn());
  const stopListening = () => {
    if (!isRunning && !mayRepeat) process.off("SIGINT", onInterrupt).off("SIGTERM", onTerminate);
  };
  const endRepeats = () => {
    mayRepeat = false;
    stopListening();
  };

  const stop = (name: ArgsStopName) => {
    // Under `npm run`, one Ctrl-C comes from the terminal, and again from npm.
    if (mayRepeat && name === stopper.received) return;
    if (stopper.received) process.exit(argsExitBy(name));

    stopper.received = name;
    mayRepeat = true;
    setTimeout(() => undefined, stayAliveMs); // A repeat must not find the process half shut down.
    setTimeout(() => void readPending().then(endRepeats), repeatMs).unref();
    setTimeout(
      () => (isRunning ? process.exit(argsExitBy(name)) : process.exit()),
      forceExitMs,
    ).unref();
    controller.abort(Object.assign(new Error(`stopped by ${name}`), { name: "AbortError" }));
  };
  const onInterrupt = () => stop("SIGINT");
  const onTerminate = () => stop("SIGTERM");

  const stopper: ArgsStopper = {
    listen() {
      if (mayListen && isRunning && !keepAlive) {
        process.on("SIGINT", onInterrupt).on("SIGTERM", onTerminate);
        // Signal listeners do not keep Node running, and a handler may wait for nothing else.
        keepAlive = setInterval(() => undefined, 2 ** 30);
      }
      return controller.signal;
    },
    async release() {
      const wasSeen = stopper.received !== undefined;
      if (keepAlive) await readPending();
      clearInterval(keepAlive);
      isRunning = false;
      stopListening();
      return wasSeen ? undefined : stopper.received;
    },
  };
  return stopper;
}
// argspec:end
