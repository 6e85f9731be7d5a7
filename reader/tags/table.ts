/** How much of the text after a tag is its value. The rest is help text. */
export type ValueGrammar =
  /** Nothing. */
  | "none"
  /** One word. */
  | "word"
  /** The one word that the reference shows, if no more of a sentence follows it. */
  | "keyword"
  /** One or more names. */
  | "names"
  /** One word that starts with a dash. */
  | "dashed"
  /** One letter, or several if the line has nothing else. */
  | "letters"
  /** The rest of the line, up to the next tag. */
  | "text"
  /** A JSON string, array or object; otherwise like `text`. */
  | "literal"
  /** The rest of the line, or else the lines below. */
  | "block";

interface TagDefinition {
  readonly value: ValueGrammar;
  /** The value as the reference shows it. Square brackets make it optional. */
  readonly shows?: string;
  readonly repeats?: true;
  /** Set if it limits the value of one word. The compiler then asks for all else that such a tag needs. */
  readonly isCheck?: true;
  /** Where it has an effect; completes "It belongs on ...". */
  readonly on: string;
  readonly meaning: string;
}

const SPEC = "the spec";
const OPTION = "an option or a positional";
const VALUED = "an argument that takes a value";
const ORDERED = "a number, bigint, duration or date";
const COLLECTION = "a list or a map";
const RUNNABLE = "the spec or a command";

// prettier-ignore
export const TAG_SECTIONS = {
  "Declare a program": {
    argParser: { value: "word", shows: "[name]", on: "an interface or a type alias", meaning: "Marks a spec. Without a name, help uses the running script's name." },
    parserFile: { value: "word", shows: "./path", on: SPEC, meaning: "Says which file holds the block, so that this one gets none." },
    helpersFile: { value: "word", shows: "./path", on: SPEC, meaning: "Says which file holds the helpers, so that the block only imports them." },
    parserName: { value: "word", shows: "Name", on: SPEC, meaning: "Replaces the type's name in the generated names." },
    version: { value: "text", shows: "text", on: SPEC, meaning: "Adds `--version`, and `-V` if that is free." },
    versionFrom: { value: "text", shows: "expression", on: SPEC, meaning: "Adds `--version`, which prints the expression's value." },
  },
  "Name an argument": {
    short: { value: "letters", shows: "x", on: "an argument, or a choice under `@switches`", meaning: "Adds a short name." },
    long: { value: "names", shows: "names", on: "an argument, or the literal property of alternatives", meaning: "Replaces the kebab-case name. On alternatives, names the option that chooses one." },
    alias: { value: "names", shows: "name", repeats: true, on: "an argument, a command or a choice", meaning: "Adds a long name, or another word for a command or a choice." },
    noLong: { value: "none", on: OPTION, meaning: "No long name: an option has only its `@short`, and a positional cannot be given by name." },
    prefix: { value: "word", shows: "name", on: "a record, alternatives or a map", meaning: "Puts `name-` before each long name inside, or each key of a map, with no dash after `.` or `:`." },
    ignore: { value: "none", on: "an optional field", meaning: "The field is not an argument." },
  },
  "Choose how it is typed": {
    positional: { value: "word", shows: "[mode]", on: VALUED, meaning: "Takes positionals; on a list, all that are left. With `includeFlagLike` it also collects unknown options, with `passThrough` everything after its first value, and with `trailing` only what follows `--`." },
    required: { value: "none", on: "a flag, a count, a list or a map", meaning: "It must be given at least once." },
    negatable: { value: "dashed", shows: "[-X]", on: "a flag, an option that may be `false`, or the spec", meaning: "Adds `--no-x`, and a short name for it if one is given. On the spec, every flag gets `--no-x` where that is free. Implied by `@default true`." },
    flag: { value: "literal", shows: "value", on: "a union of two values", meaning: "A flag that gives this value when present, and the other when absent." },
    count: { value: "none", on: "a number", meaning: "Counts occurrences: `-vvv` is 3, absent is 0." },
    switches: { value: "none", on: "a literal union, or a list of one", meaning: "Each value is a flag." },
    bitmask: { value: "none", on: "a numeric enum", meaning: "Takes repeated or comma-separated names, and joins their bits. Absent is 0." },
    variadic: { value: "none", on: "a list or a map that is an option", meaning: "Takes every following word up to an option or `--`: `--files a b c`." },
    separator: { value: "word", shows: "text", on: "a list, a map or a tuple", meaning: "One occurrence may hold several values." },
    keySeparator: { value: "word", shows: "text", on: "a map", meaning: "Splits a key from its value, in place of `=`." },
    optionalValue: { value: "literal", shows: "text", on: "an option that takes one word", meaning: "A bare `--color` means `--color=text`." },
    allowHyphenValues: { value: "none", on: "an option that takes a value", meaning: "The value may look like an option." },
  },
  "Check or convert a value": {
    integer: { isCheck: true, value: "none", on: "a number", meaning: "Takes safe integers only." },
    minimum: { isCheck: true, value: "word", shows: "value", on: ORDERED, meaning: "The least value allowed." },
    maximum: { isCheck: true, value: "word", shows: "value", on: ORDERED, meaning: "The greatest value allowed." },
    minItems: { value: "word", shows: "count", on: COLLECTION, meaning: "The fewest values allowed." },
    maxItems: { value: "word", shows: "count", on: COLLECTION, meaning: "The most values allowed." },
    pattern: { isCheck: true, value: "text", shows: "regex", on: "a string", meaning: "The value must match. Anchor it with `^` and `$` to match all of it." },
    format: { isCheck: true, value: "word", shows: "name", on: "a string, or a number for `duration`", meaning: "One of `uuid`, `email`, `char`, `file`, `directory` and `duration`." },
    mustExist: { isCheck: true, value: "none", on: "a string with `@format file` or `@format directory`", meaning: "The path must exist." },
    absolute: { isCheck: true, value: "none", on: "a string, or a list of strings", meaning: "Makes it an absolute path. `~` is the home folder, and a path in a config file starts at that file." },
    parseExact: { value: "text", shows: "layout", on: "a date or a duration", meaning: "Takes only this layout, made of `yyyy MM dd HH hh mm ss SSS`, and `Z` for UTC or an offset." },
    parser: { value: "word", shows: "fn", on: VALUED, meaning: "`fn(text)` makes the value, or each element of a list." },
    schema: { value: "word", shows: "name", on: VALUED, meaning: "Validates and converts through a synchronous Standard Schema." },
    json: { value: "none", on: VALUED, meaning: "The value is JSON, checked against the field's type." },
    validate: { value: "word", shows: "fn", repeats: true, on: "an argument or a record", meaning: "`fn(value)` returns a message to refuse the value, or `undefined`." },
  },
  "Get a value that was not typed": {
    default: { value: "literal", shows: "text", on: OPTION, meaning: "As typed on a command line, or a JSON string or array." },
    defaultFunction: { value: "word", shows: "[name]", on: OPTION, meaning: "Calls `name`, or `defaultOutDir` for `outDir`, with the fields that its parameter picks. Returning `undefined` falls through." },
    env: { value: "word", shows: "NAME", repeats: true, on: OPTION, meaning: "Falls back to an environment variable, the first that is set. An empty one counts as unset." },
    envPrefix: { value: "word", shows: "PREFIX_", on: SPEC, meaning: "Every option falls back to `PREFIX_OUT_DIR` and so on." },
    configFile: { value: "word", shows: "[loader]", on: "a string, or a list of strings", meaning: "Names a JSON file of values, or several, of which the last wins. `loader(text, path)` reads other formats." },
    sticky: { value: "none", on: OPTION, meaning: "Remembers the last value given." },
    prompt: { value: "text", shows: "[text]", on: OPTION, meaning: "Asks for a missing value on a terminal." },
    noPrompt: { value: "none", on: "a flag", meaning: "When it is on, nothing is asked." },
    secret: { value: "none", on: "an argument or a record", meaning: "The value never appears in help or in an error." },
  },
  "Relate arguments": {
    requires: { value: "names", shows: "fields", repeats: true, on: "an argument or a record", meaning: "If this is given, those sibling fields must be too." },
    conflicts: { value: "names", shows: "fields", repeats: true, on: "an argument or a record", meaning: "This cannot be given with those sibling fields." },
    cancels: { value: "names", shows: "fields", repeats: true, on: "an option", meaning: "Of this option and those sibling fields, only the last one typed counts." },
    lastWins: { value: "none", on: "the spec, a single-valued argument or a map", meaning: "A repeat overrides, in place of being an error." },
  },
  "Add commands and run them": {
    defaultCommand: { value: "none", on: "a command", meaning: "Chosen when no command is named." },
    local: { value: "none", on: "an option, a spec or a command that has commands below it", meaning: "Accepted only before the next command word, so the commands may reuse its names." },
    override: { value: "none", on: OPTION, meaning: "From its command's word on, it takes the names that it shares with a parent or a built-in option." },
    handler: { value: "word", shows: "fn", on: RUNNABLE, meaning: "Generates `runArgs`, which calls `fn(args, context)`. `./file.ts#fn` loads it only then." },
    middleware: { value: "word", shows: "fn", repeats: true, on: "a spec or command with a handler on or below it", meaning: "`fn(context, next)` wraps handlers, outermost first." },
    errorFunction: { value: "word", shows: "fn", on: SPEC, meaning: "`parseArgs` and `runArgs` call `fn({ errors, text })`, which may return `{ text, exitCode }`." },
  },
  "Explain the program": {
    valueName: { value: "word", shows: "NAME", on: VALUED, meaning: "Names the value in help. Separate a tuple's names with commas." },
    group: { value: "text", shows: "heading", on: "an argument, a record or a command", meaning: "Lists it under this heading." },
    example: { value: "block", shows: "text", repeats: true, on: "the spec, a command or an argument", meaning: "Shows an example." },
    hidden: { value: "none", on: "an argument, a record, a command or a choice", meaning: "Leaves it out of help, suggestions and completion." },
    helpWhenEmpty: { value: "keyword", shows: "[fail]", on: RUNNABLE, meaning: "With no word after it, the result is its help. With `fail`, that goes to stderr and the exit code is 2." },
    helpFunction: { value: "word", shows: "fn", on: RUNNABLE, meaning: "`fn(text, commandPath)` returns the help to show." },
    helpJson: { value: "none", on: SPEC, meaning: "Makes `--help=json` print a command's description." },
    completions: { value: "none", on: SPEC, meaning: "Adds `--completions`, which prints a script for bash, zsh, fish or Nushell." },
    complete: { value: "word", shows: "fn", on: "an argument that takes a value, in a spec with `@completions`", meaning: "`fn(prefix, { words })` supplies values when Tab is pressed." },
    manPage: { value: "none", on: SPEC, meaning: "Adds `--man`, which prints a man page." },
  },
  "Accept other spellings": {
    caseSensitive: { value: "none", on: SPEC, meaning: "Long names, commands and enumerated values must match in letter case." },
    abbreviations: { value: "none", on: SPEC, meaning: "A unique prefix of a long name or command is enough." },
    dialect: { value: "names", shows: "names", on: SPEC, meaning: "Adds the spellings of `camel`, `windows`, `dotnet`, `powershell`, `url`, `posix` or `directives`." },
    versionFlags: { value: "names", shows: "-v --version", on: "a spec with `@version` or `@versionFrom`", meaning: "Replaces the version's names, `-V` and `--version`." },
    responseFiles: { value: "none", on: SPEC, meaning: "`@path` stands for the words in that file." },
    acceptString: { value: "none", on: SPEC, meaning: "The parsers also take one string, split as a POSIX shell would." },
    toArgv: { value: "none", on: SPEC, meaning: "Generates `formatArgs`, which turns a result back into words." },
  },
  "Change a released command line": {
    deprecated: { value: "text", shows: "[advice]", on: "an argument, a record, a command or a choice", meaning: "Marks it in help. Using it warns on stderr." },
    hiddenAlias: { value: "names", shows: "name", repeats: true, on: "an argument or a command", meaning: "Adds a name that help and completion leave out." },
    renamedFrom: { value: "names", shows: "name", repeats: true, on: "an argument or a command", meaning: "Like `@hiddenAlias`, and using it warns on stderr." },
    compatibleWith: { value: "word", shows: "./path.json", on: SPEC, meaning: "Names a saved description, against which `no-breaking-change` holds the spec." },
  },
} as const satisfies Record<string, Record<string, TagDefinition>>;

type KeysOfEach<T> = T extends unknown ? keyof T : never;
export type TagName = KeysOfEach<(typeof TAG_SECTIONS)[keyof typeof TAG_SECTIONS]>;

type ChecksAmong<Section> = {
  [Name in keyof Section]: Section[Name] extends { isCheck: true } ? Name : never;
}[keyof Section];
export type CheckTag = ChecksAmong<(typeof TAG_SECTIONS)["Check or convert a value"]>;

export const TAGS = Object.fromEntries(
  Object.values(TAG_SECTIONS).flatMap((section) => Object.entries<TagDefinition>(section)),
) as Readonly<Record<TagName, TagDefinition>>;

/**
 * The tags that count inside a sentence too. Any other is text there, so that no new tag changes what
 * a comment means. Nothing may be added to this list.
 */
export const SENTENCE_TAGS: ReadonlySet<string> = new Set(
  `abbreviations acceptString alias allowHyphenValues argParser caseSensitive complete completions configFile
  conflicts count default defaultCommand defaultFunction deprecated dialect env envPrefix example flag format
  group handler helpFunction hidden ignore integer json keySeparator lastWins long manPage maxItems maximum
  middleware minItems minimum mustExist negatable optionalValue parseExact parser parserName pattern positional
  prefix prompt required requires responseFiles schema secret separator short sticky switches toArgv validate
  valueName version versionFrom`.split(/\s+/),
);

export function isTagName(name: string): name is TagName {
  return Object.hasOwn(TAGS, name);
}

/** A tag as it is written: `@short x`. */
export function tagSyntax(name: TagName): string {
  return `@${name} ${TAGS[name].shows ?? ""}`.trimEnd();
}

export function needsValue(name: TagName): boolean {
  return TAGS[name].shows?.startsWith("[") === false;
}
