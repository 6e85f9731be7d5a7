import type { ArgsError, ArgsFault } from "../errors/errors.js";
import type { ArgsType } from "../values/type.js";
import type { ArgsWords } from "../words/cursor.js";

/** A part of the result: an argument, or a record of further fields. */
export type ArgsField<T = unknown> = {
  /** The arguments in it, at any depth. */
  arguments: ArgsArgument[];
  /** The fields directly in it, with their keys. One with no key adds its own keys to this one. */
  parts?: [key: string | undefined, field: ArgsField][];
  /** Reports what is missing, before any default is worked out. */
  check: (parse: ArgsParse) => void;
  /** Makes the value. It is only used if there are no errors afterwards. */
  build: (parse: ArgsParse) => T;
  /** Whether its key is left out of the result. */
  isAbsent?: (() => boolean) | undefined;
  /** What it adds to a usage line. */
  usage: (withOptions: boolean) => string[];
};

/** What the spec says about an argument whose value is a `T`. */
export type ArgsRow<T = unknown> = {
  /** A positional has a name too, by which it can be given like an option. */
  names: string[];
  /** Its name in usage, if it is a positional. */
  positional?: string;
  valueName?: string;
  help?: string;
  group?: string;
  hidden?: boolean;
  required?: boolean;
  lastWins?: boolean;
  tags?: ArgsTag<T>[];
  /** As it would be typed. */
  default?: string | number | boolean;
};

/** Changes how an argument behaves. It may return a way to get a value that was not given. */
export type ArgsTag<T = never> = (argument: ArgsArgument) => ArgsFallback<T> | void;

/** Finds a value, and notes its source in the argument's slot if there is one. */
export type ArgsFallback<T = unknown> = (parse: ArgsParse) => T | undefined;

/** What has been collected for one argument. */
export type ArgsSlot = {
  /** Unset until the argument is given, even if only with a value that is refused. */
  source?: string | undefined;
  /** The source in words, for an error, unless it is the command line. */
  origin?: string | undefined;
  /** How many words had been read when it was first given. */
  at?: number | undefined;
  /** The last text given. */
  text?: string | undefined;
  value?: unknown;
};

/** An option or a positional. */
export type ArgsArgument<T = unknown> = ArgsField<T> & {
  row: ArgsRow;
  type: ArgsType;
  slot: ArgsSlot;
  /** What errors call it. */
  label: string;
  /** Every name that it answers to. Help shows those in its row. */
  names: string[];
  /** The names that take no value. */
  flags?: string[] | undefined;
  /** Reads one occurrence on the command line. */
  take: (parse: ArgsParse, use: ArgsUse) => void;
  /** Adds an item to a collection. Without it, the argument has one value. */
  add?: ((collection: never, item: never, parse: ArgsParse) => unknown) | undefined;
  /** Its value if nothing gives it one. */
  empty?: (() => unknown) | undefined;
  isRequired: boolean;
  fallbacks: ArgsFallback[];
  /** What tags have changed about its help and errors. */
  wording?: ArgsWording;
};

/** What help and errors say about an argument, where that is not the usual. */
export type ArgsWording = {
  /** How it is typed, by some of its names. */
  term?: (names: string[]) => string;
  /** Its place in a usage line. Options have 0, and positionals 1. */
  usageRank?: number;
  notes?: string[];
  /** Further lines, which only the long help shows. */
  details?: string[];
  heading?: string;
  /** The text under that heading. */
  intro?: string;
  required?: string;
  /** Ends the error that says that it is missing. */
  advice?: string;
  default?: () => string | undefined;
};

/** One occurrence of an argument. A positional's has no name. */
export type ArgsUse = { argument: ArgsArgument; name: string; text: string | undefined };

/** A word of the command line, and the options that it names if they are known. */
export type ArgsToken = { word: string; isOption: boolean; uses: ArgsUse[] | undefined };

/** The program, or one of its commands. */
export type ArgsCommand<T = unknown> = {
  help?: string;
  examples?: string[];
  /** Sentences that end the long help. */
  remarks?: string[];
  features?: ArgsFeature[];
  fields: ArgsField<T>;
};

/** The table of a whole program, whose result is a `T`. */
export type ArgsProgram<T = unknown> = ArgsCommand<T> & {
  name: string;
  caseSensitive?: boolean;
  /** The options that print something in place of parsing. */
  builtIns: ArgsArgument[];
  /** How to lay out its help, if that has characters which are not one column wide. */
  script?: { measure: (text: string) => number; breaks: RegExp };
};

/** What only some programs do. Each step is optional, and they are listed in the order they run. */
export type ArgsFeature = {
  start?: (parse: ArgsParse) => void;
  /** Recognises options that are not spelt in the usual way. */
  spell?: (level: ArgsLevel, word: string) => ArgsUse[] | undefined;
  /** Returns whether it has dealt with a word. */
  read?: (parse: ArgsParse, token: ArgsToken) => boolean;
  /** Runs after the last word. */
  finish?: (parse: ArgsParse) => void;
  /** Adds to the help. */
  explain?: (parse: ArgsParse, sections: ArgsSections) => ArgsSections;
  /** Changes the errors. */
  review?: (parse: ArgsParse, errors: ArgsFault[]) => ArgsFault[];
  /** Sees the outcome, and may change its text. */
  conclude?: (parse: ArgsParse, outcome: ArgsOutcome) => void;
};

/** A command that has been reached, and what can be typed there. */
export type ArgsLevel = {
  name: string;
  command: ArgsCommand;
  /** The levels that lead to it, outermost first. */
  parents: ArgsLevel[];
  /** Its own come first, so they win a name that others have too. */
  options: ArgsArgument[];
  positionals: ArgsArgument[];
  isCaseSensitive: boolean;
  /** What ends its usage line. */
  usageEnd?: string;
};

/** The parts of one parse. */
export type ArgsParse = {
  readonly program: ArgsProgram;
  readonly options: ArgsOptions;
  readonly features: ArgsFeature[];
  readonly words: ArgsWords;
  readonly errors: ArgsFault[];
  level: ArgsLevel;
  /** Set by a built-in option, which ends the parse. */
  printout?: ArgsPrintout;
};

/** How help and errors look. */
export type ArgsStyle = { columns?: number | undefined; color?: boolean | undefined };

/** What a parse is told about the world outside. */
export type ArgsOptions = ArgsStyle & {
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Only set for a user who is present: the style that suits an output stream. */
  terminal?: (stream: "stdout" | "stderr") => ArgsStyle;
};

/** A text that the user asked for. */
export type ArgsPrintout = {
  kind: "print";
  reason: "help" | "version" | "completions" | "man";
  text: string;
};

/** How a parse ends. */
export type ArgsOutcome<T = unknown> =
  { kind: "ok"; value: T } | ArgsPrintout | { kind: "error"; errors: ArgsError[]; text: string };

/** The entries of a page of help, under their headings. */
export type ArgsSections = Map<string, ArgsHelpEntry[]>;

/** An argument or a command, as help lists it. */
export type ArgsHelpEntry = {
  term: string;
  help: string;
  notes: string[];
  argument?: ArgsArgument;
  /** The text under its heading. */
  intro?: string | undefined;
};
