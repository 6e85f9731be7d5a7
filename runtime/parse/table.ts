import type { ArgsError, ArgsFault } from "../errors/errors.js";
import type { ArgsNamedValue } from "../values/choices.js";
import type { ArgsGiven, ArgsReader } from "../values/reader.js";

// A block leaves out each optional field of these types that none of its helpers names. So a field
// that few blocks need has a name that no variable or other field has.

/** What the spec says about an argument. A flag has no `value` or `positional`. */
export type ArgsRow = {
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
  renamedFrom?: string[]; // Hidden names whose use gets a warning.
  deprecation?: string; // `deprecated`, with the spec's advice if it gives any.
  sharedKey?: string; // Rows with the same key are one argument, which alternatives share.
  isLocal?: true;
  isCount?: true;
  switches?: Record<string, string>; // The value that each of its names stands for.
  /** Whether its value is any next word, only an attached one, or one that may be left out. */
  takes?: "any" | "attached" | "optional";
  ifBare?: string; // What it means with no attached value.
  isVariadic?: true;
  isTuple?: true;
  wordCount?: number; // How many words one occurrence takes, if more than one.
  splitAt?: string; // Splits one occurrence into several items.
  /** Joins the parts of an item in one word: those of a tuple, or a key and its value. */
  partJoiner?: string;
  keyPrefix?: string; // The one of a map's names that its keys are joined to.
  takesUnknown?: true; // Set on a collector that takes unknown options too.
  passesThrough?: true; // Set on a collector that takes everything from its first value on.
  isFromEnd?: true; // Set on a positional that follows the collector.
  precedesCommand?: true; // Set on a positional that takes its word before a command can be named.
  yields?: string; // A name that it leaves to a collector of unknown options.
  isNeeded?: true; // Set if it is required, but a default function or a prompt may supply it.
  variables?: string[];
  storeKey?: string; // Its name in the store of sticky values.
  /** Set on the argument that names a config file: the name of the function that reads it. */
  loaderName?: string;
  preset?: object; // A default that is made of tuples or of a map's entries.
  computedBy?: string; // The name of its default function.
  isDerived?: true; // Set if that function takes other fields.
  otherwise?: string; // The default that help shows if that function gives none.
  question?: string;
  isYesOrNo?: true;
  stopsPrompts?: true;
  isSecret?: true;
  isAbsolute?: true;
  keyPath?: string[]; // The keys that lead to it from its command's object.
  mayBeAbsent?: true;
  isNullable?: true;
  tells?: "whole" | "items"; // Whether its value, or each of its items, comes with its source.
  gathers?: "oneOrMany" | "bitmask"; // Set on a collection whose value need not be one.
  /** The values of a flag that is on and off, if those are not true and false. */
  onAndOff?: [unknown, unknown];
  partTypes?: ArgsType[]; // The type of each part of an item.
  offers?: ArgsOffer[]; // What Tab offers for each of its words.
  switchHelp?: Record<string, string>; // What a shell shows beside some of its switches.
};

/** What there is to know of a type, other than how to read it. */
export type ArgsType = {
  typeName?: string;
  timeLayout?: string;
  namedValues?: ArgsNamedValue[];
};

/** What Tab offers for one word of a value. */
export type ArgsOffer = {
  choices?: [word: string, help: string][]; // Words, each with its help.
  callbacks?: string[]; // The names of `@complete` functions.
  path?: string | undefined;
  /** Set if the word may hold several values, of which the last is completed. */
  separator?: string | undefined;
};

/** The arguments of a program or of a command, and how they make a `T`. */
export type ArgsTable<T = unknown> = {
  rows: Record<string, ArgsRow>;
  read: (line: ArgsLine) => T;
  usage: string[];
  help?: string;
  caseSensitive?: true;
  metrics?: { measure: (text: string) => number; breaks: RegExp }; // For wide characters.
  programName?: string;
  examples?: string[];
  remarks?: string[]; // Sentences that end the long help.
  usageUnasked?: string[]; // Its usage when nobody can be asked.
  helpWhenEmpty?: true;
  failsWhenEmpty?: true; // Set if that help is an error.
  helpFunction?: string; // The name of the function that rewrites its help.
  commands?: ArgsCommand[];
  commandIsOptional?: true;
  /** The first row that is declared after the commands, if a missing one may follow them. */
  commandPrecedes?: ArgsRow;
  commandKeys?: string[]; // The keys that lead from its object to that of its command.
  constantKeys?: string[][]; // The keys that lead to each property that is no argument.
  unions?: Record<string, ArgsUnion>;
  optionalRecords?: Record<string, ArgsOptionalRecord>;
  requires?: ArgsRelation[];
  conflicts?: ArgsRelation[];
  cancels?: ArgsRelation[];
  spellings?: ArgsSpelling[]; // Further ways to spell an option, in the order that they are tried.
  /** The commands that a word may stand for, if it names none. */
  commandSpelling?: (level: ArgsLevel, text: string) => ArgsCommand[];
  isPosix?: true;
  isCamel?: true;
  hasDirectives?: true;
  /** For the rows that do not take plain text: the reader of each part, without its checks. */
  readers?: () => Record<string, ArgsReader<unknown>[]>;
};

/** The options in a word that is not spelt in the usual way. */
export type ArgsSpelling = (level: ArgsLevel, text: string) => ArgsUse[] | undefined;

/** One of a set of commands. Its table is only made if it is needed. */
export type ArgsCommand = {
  names: string[];
  table: () => ArgsTable;
  hiddenNames?: string[];
  renamedFrom?: string[]; // Hidden names whose use gets a warning.
  group?: string;
  hidden?: true;
  isDefault?: true;
  notes?: string[];
  deprecation?: string; // `deprecated`, with the spec's advice if it gives any.
};

/** A union of records, of which the arguments given choose one. */
export type ArgsUnion = {
  members: ArgsMember[];
  /** The arguments that choose a member outright. Only the first may be an option. */
  selectors?: ArgsRow[];
  /** Set if its options must choose a member before its positionals can be placed. */
  holdsPositionals?: true;
  keyPath?: string[];
};

/** One of a set of alternatives. */
export type ArgsMember = {
  rows: ArgsRow[];
  needs: ArgsRow[][]; // Of each of these lists, one row must be given.
  selectedBy?: string[]; // The value of each selector that chooses it.
  selectorWord?: string; // The word for it, if an option chooses it.
  isDefault?: true; // Set if that option's default chooses it.
  ownKeys?: string[];
  requiredKeys?: string[];
  constants?: [key: string, value: unknown][];
};

/** A record or a union that is absent unless one of its arguments is given. */
export type ArgsOptionalRecord = {
  rows: ArgsRow[];
  ways: ArgsRow[][][]; // What it needs, for each way to give it: of each list, one row.
  keyPath?: string[];
};

/** The arguments of two fields that depend on each other. */
export type ArgsRelation = {
  from: ArgsRow[];
  to: ArgsRow[];
  /** In place of `to`, the labels of arguments in a record that this one is joined to. */
  toOuter?: string[];
  recordEnd?: ArgsRow; // The last row of its record, if that is inside another.
};

/** A command that has been reached below the program's `root`, and what it takes. */
export type ArgsLevel = {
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

/** A command line, and all that has been made of it so far. */
export type ArgsLine = {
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
  sharingLevel?: ArgsLevel; // The last whose shared arguments have been given one slot.
  isHelping?: boolean; // Set after the word `help`.
  /** A command that was entered before its word, for the options that stand before that word. */
  earlyEntry?: { at: number; options: ArgsRow[] } | undefined;
  /** The words that each search for a later command has read: for one command, or for any of a level. */
  wordsPassed?: Map<ArgsCommand | ArgsLevel, Set<number>>;
  /** The first value that a default command got, where a command's word could have stood. */
  firstValue?: ArgsGiven & { level: ArgsLevel };
  /** The words that options took, and could have done without. */
  spareWords?: { row: ArgsRow; text: string }[];
  /** The link that stood for the first words: its path, and how many words it has in all. */
  openLink?: { segments: (string | undefined)[]; length: number };
  /** The directives that the first words stand for. */
  directiveWords?: { name: string; isBare: boolean }[];
  wordsAside?: string[]; // The directives that wait for a link to be opened.
  wantsDiagram?: boolean;
  unreadFiles?: Set<number>; // The `at` of each response file that could not be read.
  /** The place of each comment in a response file that could be a value, by its `at`. */
  hashComments?: Map<number, { path: string; line: number }>;
  lastWords?: ArgsGiven[]; // The positionals that wait to be placed from the end.
  heldWords?: ArgsGiven[]; // The positionals that wait for an alternative to be chosen.
  useLog?: (ArgsUse & { at: number })[]; // Each occurrence of an argument.
  /** The last option in each word that was read as options, by the word's index. */
  optionWords?: Map<number, ArgsUse>;
  /** What options had been given before another cancelled them. */
  cancelledSlots?: [ArgsRow, ArgsSlot][];
  /** A better way to write the word at each place, for any error that it gets. */
  rewrites?: ArgsGiven[];
  warnings?: ArgsGiven[];
  /** The member of each union that has been decided. After a fault there is none. */
  chosenMembers?: Map<ArgsUnion, ArgsMember | undefined>;
  absentRecords?: Set<ArgsOptionalRecord>;
  /** Set if not all input could be read, so that nothing can be called missing. */
  isIncomplete?: boolean;
  /** Set once each stored source has had its turn, and the alternatives are chosen. */
  isNarrowed?: boolean;
  /** Set once all that was given is known to be sound. Only then is a default worked out. */
  isSettled?: boolean;
  /** The keys that came after the last answer, as the further lines of a paste do. */
  typedAhead?: { keys: string[] };
};

/** What one argument has been given. */
export type ArgsSlot = {
  source?: string; // Set even if all that it gave is refused.
  origin?: string; // The source in words, unless it is the command line.
  configPath?: string; // The config file that gave it.
  at?: number; // Where it was first given.
  text?: string; // The last that it was given.
  given: ArgsGiven[];
  unread: Iterable<ArgsGiven>;
  items: unknown[]; // The values that have been read.
  switchName?: string; // The last of its switches that was typed.
  isDue?: boolean; // Set if its default is needed before the others are.
  isComputed?: boolean;
  isVerified?: boolean;
  mayAsk?: boolean;
  isNeeded?: boolean; // Set if another argument requires it, and it is yet to be asked for.
};

/** One occurrence of an argument. A positional's has no name. */
export type ArgsUse = { row: ArgsRow; name: string; text: string | undefined };

/** A word of the command line, and the options that it names if they are known. */
export type ArgsWord = { text: string; isOption: boolean; uses: ArgsUse[] | undefined };

/** What a parse is told about the world outside. */
export type ArgsOptions = {
  env?: Readonly<Record<string, string | undefined>> | undefined;
  columns?: number | undefined;
  color?: boolean | undefined;
  terminal?: (stream: "stdout" | "stderr") => ArgsOptions; // Set by the functions that print.
  capture?: (stream: "stderr", text: string) => void; // Takes the warnings of a test's run.
};

/** What comes of parsing a command line for a `T`. */
export type ArgsOutcome<T> =
  | { kind: "ok"; value: T }
  | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
  | { kind: "error"; errors: ArgsError[]; text: string };
