import { PLUGIN } from "../lint/plugin-meta.js";

// argspec:begin ./args.ts#Args
/** @generated */
import type { Args } from "./args.js";

/** The command line of `Args`. @generated */
function argsTable(): ArgsProgram<Args> {
  return {
    name: "eslint-plugin-argspec",
    help: "Tools for the specs of eslint-plugin-argspec.",
    fields: argsRecord({ action: argsCommands({ names: ["describe"], table: argsDescribeTable }) }),
    features: [argsCommandWords(), argsCommandErrors(), argsHelpWhenEmpty(), argsLongHelp()],
    builtIns: [
      argsHelpOption("-h", "--help"),
      argsVersionOption(["-V", "--version"], () => (PLUGIN.version)),
    ],
  };
}

/** The command `describe`. @generated */
function argsDescribeTable() {
  return {
    help: "Print a spec as JSON, without running its file.\n\nSave the output when you release, and name it in `@compatibleWith`: the rule no-breaking-change then reports each edit that would break a command line.",
    fields: argsRecord({
      command: argsConstant("describe"),
      file: argsValue({
        names: [],
        positional: "<file>",
        type: argsString(),
        help: "The file with the spec. If it has several, add the type's name, as in cli.ts#Args.",
      }),
    }),
    examples: ["eslint-plugin-argspec describe src/cli.ts > src/cli.v1.json"],
  };
}

/** Parses the command line. Prints help or errors and exits, if it must. @generated */
export function parseArgs(argv: readonly string[] = argsCommandLine()): Args {
  const result = argsParse(argsTable(), argv, { terminal: argsTerminal });
  return result.kind === "ok" ? result.value : process.exit(argsShow(result));
}

/** Parses a command line. Never prints, prompts, exits or throws on bad input. @generated */
export function tryParseArgs(
  argv: readonly string[],
  options?: {
    env?: Readonly<Record<string, string | undefined>>;
    columns?: number | undefined;
    color?: boolean | undefined;
  },
): ArgsResult {
  return argsParse(argsTable(), argv, options);
}

/** What `tryParseArgs` returns. @generated */
export type ArgsResult =
  | { kind: "ok"; value: Args }
  | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
  | { kind: "error"; errors: ArgsError[]; text: string };

/** An option that does something in place of parsing. @generated */
function argsAction(
  names: string[],
  help: string,
  take: ArgsArgument["take"],
): ArgsArgument {
  return argsArgument({ names, help, required: false }, { read: String }, { flags: names, take });
}

/** The option that prints help. Its short name prints only first paragraphs. @generated */
function argsHelpOption(...names: string[]): ArgsArgument {
  return argsAction(names, "Print help.", (parse, { name }) => argsPrintHelp(parse, name === "-h"));
}

/** The option that prints the version. @generated */
function argsVersionOption(names: string[], version: () => unknown): ArgsArgument {
  const option = argsAction(names, "Print the version.", (parse) => {
    parse.printout = { kind: "print", reason: "version", text: `${String(version())}\n` };
  });
  return Object.assign(option, { version });
}

/** Prints a command's help if no word follows it. @generated */
function argsHelpWhenEmpty(): ArgsFeature {
  return {
    start(parse) {
      if (argsPeek(parse.words) === undefined && parse.errors.length === 0) argsPrintHelp(parse);
    },
  };
}

/**
 * Takes a started parse to its outcome: the words, then what is missing, then the defaults.
 * @generated
 */
function argsOutcomeOf<T>(parse: ArgsParse, fields: ArgsField<T>): ArgsOutcome<T> {
  const { features, errors } = parse;
  features.forEach((feature) => feature.start?.(parse));
  argsReadWords(parse);
  features.forEach((feature) => {
    if (!parse.printout) feature.finish?.(parse);
  });
  if (parse.printout) return parse.printout;

  argsLevels(parse).forEach((level) => level.command.fields.check(parse));
  if (errors.length > 0) return argsFailure(parse);

  const value = fields.build(parse);
  return errors.length > 0 ? argsFailure(parse) : { kind: "ok", value };
}

/** Parses some words by a program's table. @generated */
function argsParse<T>(
  program: ArgsProgram<T>,
  argv: readonly string[],
  options: ArgsOptions = {},
): ArgsOutcome<T> {
  const parse = argsStart(program, argv, options);
  const outcome = argsOutcomeOf(parse, program.fields);
  parse.features.forEach((feature) => feature.conclude?.(parse, outcome));
  return outcome;
}

/** The words that the process was given. @generated */
function argsCommandLine(): string[] {
  return process.argv.slice(argsHasScript() ? 2 : 1);
}

/** The width and colour that suit an output stream. @generated */
function argsTerminal(stream: "stdout" | "stderr"): ArgsStyle {
  const { isTTY, columns } = process[stream];
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isWanted = isTTY && !NO_COLOR && TERM !== "dumb";
  return {
    columns,
    color: FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isWanted,
  };
}

/** An outcome that has a text to show. @generated */
type ArgsPrintedOutcome = Exclude<ArgsOutcome, { kind: "ok" }> & { exitCode?: number };

/**
 * Prints help to stdout, or errors to stderr, and returns the exit code that goes with it.
 * @generated
 */
function argsShow({ kind, text, exitCode }: ArgsPrintedOutcome): number {
  const [success, usageError] = [0, 2];
  argsWrite(kind === "print" ? "stdout" : "stderr", text);
  return exitCode ?? (kind === "print" ? success : usageError);
}

/** A feature that may know further words for a command. @generated */
type ArgsCommandSpeller = ArgsFeature & {
  /** The commands that a word could stand for. */
  commandsFor?: (level: ArgsBranch, word: string) => ArgsCommandRow[];
};

/**
 * The commands that a word could stand for at a level. More than one means that it is ambiguous.
 * @generated
 */
function argsCommandsFor(
  features: ArgsCommandSpeller[],
  level: ArgsBranch,
  word: string,
): ArgsCommandRow[] {
  const exact = argsFindCommand(level, word);
  return exact ? [exact] : features.flatMap((feature) => feature.commandsFor?.(level, word) ?? []);
}

/** Whether a positional takes its word before a command can be named. @generated */
function argsPrecedesCommand(argument: ArgsArgument): boolean {
  // One that a variable can supply does not hold up the command.
  return (
    !!argument.row.positional &&
    !argument.add &&
    argsMustBeGiven(argument) &&
    !("variables" in argument)
  );
}

/** Whether a level still has a positional to fill before its command. @generated */
function argsAwaitsPositional({ command }: ArgsLevel): boolean {
  return command.fields.arguments.some(
    (argument) => argsPrecedesCommand(argument) && !argument.slot.source,
  );
}

/** The default one of a level's commands. @generated */
function argsDefaultOf({ commands }: ArgsBranch): ArgsCommandRow | undefined {
  return commands?.rows.find((row) => row.isDefault);
}

/**
 * Whether the next value may be a command. After `--` it may only if nothing else could take it.
 * @generated
 */
function argsExpectsCommand({ level, words }: ArgsParse): boolean {
  const { commands, command }: ArgsBranch = level;
  if (!commands || commands.isLost) return false;
  const isRival = (argument: ArgsArgument) =>
    argument.row.positional && !argsPrecedesCommand(argument);
  return !words.end || !(argsDefaultOf(level) ?? command.fields.arguments.some(isRival));
}

/** Enters the command that a word has named. @generated */
function argsEnterNamed(parse: ArgsParse, row: ArgsCommandRow, word: string): void {
  argsEnter(parse, row);
  const { level } = parse;
  const path = argsPathOf(level).join(" ");
  const former = row.renamedFrom?.find((name) => argsFold(level, name) === argsFold(level, word));
  if (former) argsWarn(parse, `the command '${former}' has been renamed; use '${level.name}'`);
  if (row.deprecated !== undefined)
    argsWarn(parse, `the command '${path}' is ${argsDeprecationNote(row.deprecated)}`);
}

/** Reports a word that should have been a command. @generated */
function argsReportUnknownCommand(parse: ArgsParse, word: string): void {
  const { commands }: ArgsBranch = parse.level;
  if (!commands || argsIsExcused(parse.words)) return;
  const names = argsCommandNames(commands);
  const rivals = argsCommandsFor(parse.features, parse.level, word).map((row) => row.names[0]);
  const hint = argsSuggest(word, names) || `; expected one of ${argsSome(names)}`;
  let message = `unknown command '${word}'${hint}`;
  if (rivals.length > 1) message = `ambiguous command '${word}'; it could be ${argsSome(rivals)}`;
  if (rivals.length === 1) message = `'${word}' is not taken as a command after '--'`;
  argsFail(parse, "unknown-command", word, message, { typed: [word] });
  commands.isLost = true;
}

/** Says where an option belongs that is unknown here, if a command near by has it. @generated */
function argsWhereItBelongs({ program, level, words }: ArgsParse, word: string): string {
  const owns = (each: ArgsLevel) => {
    const options = each.command.fields.arguments.filter(({ row }) => !row.hidden);
    return argsIsOption(word) && argsOptionsIn({ ...each, options }, word) !== undefined;
  };
  const above = level.parents.findIndex(owns);
  if (above >= 0) return `; it goes before the command '${argsPathOf(level)[above]}'`;

  const below = argsLevelsFrom(program, level).slice(1).filter(owns);
  const named = below.filter((each) => each.row?.names.some((name) => words.list.includes(name)));
  const paths = (named.length > 0 ? named : below).map((each) => `'${argsPathOf(each).join(" ")}'`);
  return paths.length > 0 ? `; it belongs after the command ${argsSome(paths, " or ")}` : "";
}

/** Reads command words, and `help` before them. @generated */
function argsCommandWords(): ArgsFeature & { isHelping: boolean } {
  const feature = {
    isHelping: false,
    explain: argsExplainCommands,
    start: ({ level }: ArgsParse) => void argsFindCommands(level),

    read(parse: ArgsParse, { word, isOption, uses }: ArgsToken): boolean {
      const { level, words, features } = parse;
      const { commands }: ArgsBranch = level;
      // What follows an unknown command may belong to it, so only what is surely this level's is read.
      if (commands?.isLost) return isOption ? !uses : !argsVacancy(level);
      if (isOption || !argsExpectsCommand(parse)) return false;
      const asksForHelp = argsFold(level, word) === "help" && !argsFindCommand(level, word);
      const isHelp = feature.isHelping || (asksForHelp && !words.end);
      if (!isHelp && argsAwaitsPositional(level)) return false;

      const [row, rival] = asksForHelp ? [] : argsCommandsFor(features, level, word);
      if (asksForHelp) feature.isHelping = true;
      else if (row && !rival) argsEnterNamed(parse, row, word);
      else if (feature.isHelping) argsReportUnknownCommand(parse, word);
      else return false;
      return true;
    },

    finish(parse: ArgsParse): void {
      const { commands }: ArgsBranch = parse.level;
      if (feature.isHelping && !commands?.isLost) argsPrintHelp(parse);
    },
  };
  return feature;
}

/** Reports the words that nothing has taken in a program with commands. @generated */
function argsCommandErrors(): ArgsFeature {
  return {
    read(parse, token) {
      const { commands }: ArgsBranch = parse.level;
      const isTaken = token.isOption ? token.uses : argsVacancy(parse.level);
      if (isTaken) return false;

      const advice = token.isOption && argsWhereItBelongs(parse, token.word);
      if (advice) argsReportOption(parse, token, (name) => `unknown option '${name}'${advice}`);
      else if (commands && !token.isOption) argsReportUnknownCommand(parse, token.word);
      else return false;
      return true;
    },
  };
}

/** The row of an argument that takes words of some type. @generated */
type ArgsTypedRow<Item, Whole = Item> = ArgsRow<NoInfer<Whole>> & { type: ArgsType<Item> };

/** How one kind of argument differs from a single value. @generated */
type ArgsForm = Partial<Pick<ArgsArgument, "flags" | "take" | "add" | "empty">>;

/** Makes an argument from its row, and applies its tags. @generated */
function argsArgument<T>(row: ArgsRow, type: ArgsType, form: ArgsForm): ArgsArgument<T> {
  const { names } = row;
  const argument: ArgsArgument<T> = {
    row,
    type,
    names,
    label: row.positional ?? names.find((name) => name.length > 2) ?? names[0] ?? "",
    slot: { source: undefined, at: undefined, text: undefined, value: undefined },
    flags: form.flags,
    take: form.take ?? argsTakeValue,
    add: form.add,
    empty: form.empty,
    isRequired: row.required ?? (!form.empty && row.default === undefined),
    fallbacks: [],
    arguments: [],
    check(parse) {
      if (!argument.slot.source && argsMustBeGiven(argument)) argsReportMissing(parse, argument);
    },
    build: (parse) => argsResolve(parse, argument) as T,
    usage: (withOptions) => argsArgumentUsage(argument, withOptions),
  };
  argument.arguments = [argument];
  row.tags?.forEach((tag) => {
    const fallback = tag(argument);
    if (fallback) argument.fallbacks.push(fallback);
  });
  return argument;
}

/** An argument with one value. @generated */
function argsValue<T>(row: ArgsTypedRow<T, T | Readonly<T>>): ArgsArgument<T> {
  return argsArgument(row, row.type, {});
}

/** The result of a command. @generated */
type ArgsCommandValue<Row extends ArgsCommandRow> = ArgsValueOf<
  ReturnType<Row["table"]>["fields"]
>;

/** A union of records, of which a word on the command line chooses one. @generated */
function argsCommands<Rows extends ArgsCommandRow[]>(
  ...rows: Rows
): ArgsCommandSet<ArgsCommandValue<Rows[number]>> {
  const set: ArgsCommandSet<ArgsCommandValue<Rows[number]>> = {
    rows,
    isRequired: true,
    arguments: [],
    check(parse) {
      if (set.chosen || set.isLost || !set.isRequired) return;
      const message = `a command is required: ${argsSome(argsCommandNames(set))}`;
      argsFail(parse, "missing-command", "<command>", message, { at: Infinity });
    },
    build: (parse) => set.chosen?.fields.build(parse) as ArgsCommandValue<Rows[number]>,
    usage: () => [],
  };
  return set;
}

/** The names of the commands that an error may list. @generated */
function argsCommandNames({ rows }: ArgsCommandSet): string[] {
  return rows.filter((row) => !row.hidden).map((row) => row.names[0]);
}

/** The command that a word names at a level. @generated */
function argsFindCommand(level: ArgsBranch, word: string): ArgsCommandRow | undefined {
  const typed = argsFold(level, word);
  const matches = (name: string) => argsFold(level, name) === typed;
  return level.commands?.rows.find(({ names, hiddenNames = [], renamedFrom = [] }) =>
    [...names, ...hiddenNames, ...renamedFrom].some(matches),
  );
}

/** The value of a field. @generated */
type ArgsValueOf<Field extends ArgsField> = ReturnType<Field["build"]>;

/** A field whose key may be left out of the result. @generated */
type ArgsOptional<T = unknown> = ArgsField<T> & { isAbsent: () => boolean };

/** The object that some fields make. The keys of optional ones may be left out. @generated */
type ArgsObject<Fields extends Record<string, ArgsField>> = {
  [Key in keyof Fields]?: ArgsValueOf<Fields[Key]>;
} & {
  [Key in keyof Fields as Fields[Key] extends ArgsOptional ? never : Key]: ArgsValueOf<Fields[Key]>;
};

/** Gives an object a key of its own. A plain assignment to `__proto__` would not. @generated */
function argsSetKey(
  object: Record<PropertyKey, unknown>,
  key: PropertyKey,
  value: unknown,
): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperties(object, Object.getOwnPropertyDescriptors({ [key]: value }));
}

/** An object with a key for each field. @generated */
function argsRecord<Fields extends Record<string, ArgsField>>(
  table: Fields,
): ArgsField<ArgsObject<Fields>> {
  const keys = Object.keys(table);
  const fields = keys.map((key) => table[key] as ArgsField);
  const all: ArgsArgument[] = [];
  fields.forEach((field) => field.arguments.forEach((argument) => all.push(argument)));
  return {
    parts: fields.map((field, index) => [keys[index], field]),
    arguments: all,
    check: (parse) => fields.forEach((field) => field.check(parse)),
    build(parse) {
      const object = {};
      fields.forEach((field, index) => {
        const value = field.build(parse);
        if (!field.isAbsent?.()) argsSetKey(object, keys[index] as string, value);
      });
      return object as ArgsObject<Fields>;
    },
    usage: (withOptions) => argsFieldsUsage([...fields], withOptions),
  };
}

/** A field that may always have one value. @generated */
type ArgsFixed<T = unknown> = ArgsField<T> & { fixed?: { value: unknown } };

/** A property that is filled in, and is not an argument. @generated */
function argsConstant<const T>(value: T): ArgsFixed<T> {
  return {
    fixed: { value },
    arguments: [],
    check: () => undefined,
    build: () => value,
    usage: () => [],
  };
}

/** A warning on stderr for a user who is present, unless help is printed. @generated */
function argsWarn(parse: ArgsParse, warning: string): void {
  const known: (ArgsFeature & { warning?: string })[] = parse.features;
  if (!parse.options.terminal || known.some((feature) => feature.warning === warning)) return;
  known.push({
    warning,
    conclude(_, { kind }) {
      const text = argsMessageText(argsPenFor(parse, "stderr"), "warning: ", argsEscape(warning));
      if (kind !== "print") argsWrite("stderr", `${text}\n`);
    },
  });
}

/** Where the texts beside some terms start, if that leaves them room enough. @generated */
function argsTextColumn(pen: ArgsPen, terms: string[]): number | undefined {
  const widestTerm = 32; // A wider one gets its text on the next line.
  const narrowestTerm = 10;
  const narrowestText = 30;
  const gap = 2;
  const widths = terms.map(pen.measure).filter((width) => width <= widestTerm);
  const column = Math.max(narrowestTerm, ...widths) + gap;
  return column + narrowestText <= pen.width ? column : undefined;
}

/**
 * A term, and its text, which is indented to `column`: beside the term if it can be, or below.
 * @generated
 */
function argsEntryText(pen: ArgsPen, term: string, text: string, column: number): string {
  const gap = 2;
  const width = pen.measure(term);
  const painted = argsWrap(pen, [term], term.replace(/\S.*/, "")).replace(/\S.*/g, pen.name);
  return painted + (width + gap <= column ? text.slice(width) : text && `\n${text}`);
}

/** An entry's help and notes as one paragraph. @generated */
function argsSummary(pen: ArgsPen, { help, notes }: ArgsHelpEntry, lead: string): string {
  return argsWrap(pen, [help, ...notes.map((note) => `[${note}]`)], lead);
}

/**
 * The entries of one section. They line up with those of all the others, if there is room.
 * @generated
 */
function argsEntryTexts(
  pen: ArgsPen,
  sections: ArgsSections,
  entries: ArgsHelpEntry[],
  describe = argsSummary,
): string[] {
  const all = [...sections.values()].flat();

  // Long names line up after the short ones.
  const hasShortNames = all.some(({ term }) => /^-[^-]/.test(term));
  const indented = ({ term }: ArgsHelpEntry) =>
    (hasShortNames && term.startsWith("--") ? "      " : "  ") + term;

  const belowTerms = 10;
  const column =
    argsTextColumn(pen, all.map(indented)) ??
    argsTextColumn(pen, entries.map(indented)) ??
    belowTerms;
  return entries.map((entry) =>
    argsEntryText(pen, indented(entry), describe(pen, entry, " ".repeat(column)), column),
  );
}

/** `deprecated`, with the spec's advice if it gives any. @generated */
function argsDeprecationNote(advice: string): string {
  return advice ? `deprecated: ${advice}` : "deprecated";
}

/** A command as its parent's help lists it. @generated */
function argsCommandEntry({
  names,
  table,
  deprecated,
  isDefault,
}: ArgsCommandRow): ArgsHelpEntry {
  const [help = ""] = table().help?.split("\n") ?? [];
  const notes = deprecated === undefined ? [] : [argsDeprecationNote(deprecated)];
  return { term: names.join(", "), help, notes: isDefault ? [...notes, "default"] : notes };
}

/** Some sections, with a level's commands before them. @generated */
function argsWithCommands(level: ArgsLevel, sections: ArgsSections): ArgsSections {
  const all: ArgsSections = new Map([["Commands", []]]);
  const add = (heading: string, entries: ArgsHelpEntry[]) =>
    all.set(heading, [...(all.get(heading) ?? []), ...entries]);
  for (const row of argsVisibleCommands(level))
    add(row.group ?? "Commands", [argsCommandEntry(row)]);
  for (const [heading, entries] of sections) add(heading, entries);
  return all;
}

/**
 * Entries for the visible ones of some arguments, by the names that still reach them at a level.
 * @generated
 */
function argsEntriesAt(level: ArgsLevel, list: ArgsArgument[]): ArgsHelpEntry[] {
  return list.flatMap((argument) => {
    const { row } = argument;
    const names = row.names.filter((name) => argsFindOption(level, name)?.argument === argument);
    return !row.hidden && (row.positional || names.length > 0)
      ? [argsHelpEntry(argument, names)]
      : [];
  });
}

/**
 * The help of a program with commands: they come first, and what a command inherits comes last.
 * @generated
 */
function argsExplainCommands(
  { level, program }: ArgsParse,
  own: ArgsSections,
): ArgsSections {
  const sections = argsWithCommands(level, own);

  // Of the built-in options, a command lists only the first, which is help.
  const builtIns = level.parents.length > 0 ? program.builtIns.slice(0, 1) : program.builtIns;
  const isOwn = (entry: ArgsHelpEntry) => !program.builtIns.some((each) => each === entry.argument);
  sections.set("Options", [
    ...(sections.get("Options") ?? []).filter(isOwn),
    ...argsEntriesAt(level, builtIns),
  ]);

  const inherited = argsEntriesAt(
    level,
    level.parents.flatMap(({ command }) => command.fields.arguments),
  );
  const hasPositionals = inherited.some(({ argument }) => argument?.row.positional);
  return sections.set(hasPositionals ? "Global arguments" : "Global options", inherited);
}

/** What a command's own help says if it is deprecated. @generated */
function argsDeprecationWarning({ row }: ArgsBranch): string {
  if (row?.deprecated === undefined) return "";
  return row.deprecated ? `Deprecated: ${row.deprecated}` : "Deprecated.";
}

/** The facts about an argument that help shows in square brackets. @generated */
function argsNotes(argument: ArgsArgument): string[] {
  const { row, type, wording = {} } = argument;
  const placeholder = argsPlaceholder(argument).replace(/[<>]/g, "").toLowerCase();
  const isTypeUnsaid = type.name && type.name !== "string" && type.name !== placeholder;
  const fixed =
    row.default === undefined || row.default === false
      ? undefined
      : argsLegible(String(row.default));
  const shownDefault = wording.default ? wording.default() : fixed;
  return [
    argsMustBeGiven(argument) && !row.positional ? (wording.required ?? "required") : "",
    isTypeUnsaid ? `type: ${type.name}` : "",
    ...(type.notes?.() ?? []),
    ...(wording.notes ?? []),
    shownDefault ? `default: ${shownDefault}` : "",
  ]
    .filter(Boolean)
    .map(argsEscape);
}

/** An argument as help lists it, by some of its names. @generated */
function argsHelpEntry(argument: ArgsArgument, names: string[]): ArgsHelpEntry {
  return {
    term: argsTerm(argument, names),
    help: argument.row.help ?? "",
    notes: argsNotes(argument),
    argument,
  };
}

/** The visible ones of some arguments, under their headings. @generated */
function argsSectionsOf(list: ArgsArgument[]): ArgsSections {
  const sections: ArgsSections = new Map([
    ["Arguments", []],
    ["Options", []],
  ]);
  for (const argument of list) {
    const { row, wording } = argument;
    const heading = row.group ?? wording?.heading ?? (row.positional ? "Arguments" : "Options");
    if (!sections.has(heading)) sections.set(heading, []);
    if (row.hidden) continue;
    sections.get(heading)?.push({ ...argsHelpEntry(argument, row.names), intro: wording?.intro });
  }
  return sections;
}

/** A feature that may lay out help, in place of the plain page. @generated */
type ArgsLayoutFeature = ArgsFeature & {
  layOut?: (pen: ArgsPen, parse: ArgsParse, sections: ArgsSections, isBrief: boolean) => string;
};

/** The usage line of a level. @generated */
function argsUsageText(pen: ArgsPen, level: ArgsLevel): string {
  const phrases = argsUsagePhrases(level).map(argsEscape);
  return argsWrap(pen, phrases, "Usage: ").replace(/\S+/, pen.heading);
}

/** A heading with some texts below it, or nothing if there are none. @generated */
function argsHeaded(pen: ArgsPen, heading: string, texts: string[]): string {
  const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.heading);
  return texts.length > 0 ? [painted, ...texts].join("\n") : "";
}

/** The parts of a page that are not empty, with blank lines between them. @generated */
function argsJoinParts(parts: string[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** A page of help in which each text is one paragraph. @generated */
function argsPlainPage(pen: ArgsPen, { level }: ArgsParse, sections: ArgsSections): string {
  return argsJoinParts([
    argsWrap(pen, [level.command.help ?? ""]),
    argsUsageText(pen, level),
    ...[...sections].map(([heading, entries]) =>
      argsHeaded(pen, heading, argsEntryTexts(pen, sections, entries)),
    ),
  ]);
}

/** Ends a parse with the help of the command that has been reached. @generated */
function argsPrintHelp(parse: ArgsParse, isBrief = false): void {
  const features: ArgsLayoutFeature[] = parse.features;
  let sections = argsSectionsOf([
    ...parse.level.command.fields.arguments,
    ...parse.program.builtIns,
  ]);
  let layOut: ArgsLayoutFeature["layOut"] = argsPlainPage;
  for (const feature of features) {
    sections = feature.explain?.(parse, sections) ?? sections;
    layOut = feature.layOut ?? layOut;
  }
  const text = layOut(argsPenFor(parse, "stdout"), parse, sections, isBrief);
  parse.printout = { kind: "print", reason: "help", text };
}

/** The outcome of a parse that has found errors. @generated */
function argsFailure(parse: ArgsParse): ArgsOutcome<never> {
  const pen = argsPenFor(parse, "stderr");
  const errors = argsFinalErrors(parse);
  const lines = errors.map(({ message }) =>
    argsMessageText(pen, "error: ", message).replace(/\S+/, pen.alarm),
  );
  if (argsHasTooManyErrors(parse.errors))
    lines.push(`Parsing stopped after ${parse.errors.length} errors.`);
  const text = argsJoinParts([lines.join("\n"), argsUsageText(pen, parse.level), "See '--help'."]);
  return { kind: "error", errors, text };
}

/** An entry's help, which may have several lines, and its notes. @generated */
function argsProseSummary(pen: ArgsPen, entry: ArgsHelpEntry, lead: string): string {
  if (!/[\n\t]/.test(entry.help)) return argsSummary(pen, entry, lead);
  const notes = argsSummary(pen, { ...entry, help: "" }, lead);
  return `${argsProse(pen, entry.help, lead)}\n${notes}`.trimEnd();
}

/** All that there is to say of an entry. A blank line parts a long one from the next. @generated */
function argsFullSummary(pen: ArgsPen, entry: ArgsHelpEntry, lead: string): string {
  const details = (entry.argument?.wording?.details ?? []).map((detail) =>
    detail.startsWith("Example: ")
      ? argsExampleText(pen, detail, lead)
      : argsProse(pen, detail.replaceAll("\n", "\n  "), lead),
  );
  const text = [argsProseSummary(pen, entry, lead), ...details].filter(Boolean).join("\n");
  return text.includes("\n\n") ? `${text}\n` : text;
}

/** A page up to its examples. A brief one has only first paragraphs. @generated */
function argsPageParts(
  pen: ArgsPen,
  level: ArgsBranch,
  sections: ArgsSections,
  isBrief: boolean,
): string[] {
  const cut = (text = "") => (isBrief ? text.replace(/\n\n.*/s, "") : text);
  const describe: typeof argsSummary = isBrief
    ? (_, entry, lead) => argsProseSummary(pen, { ...entry, help: cut(entry.help) }, lead)
    : argsFullSummary;

  const sectionText = ([heading, entries]: [string, ArgsHelpEntry[]]) => {
    const intro = argsProse(pen, cut(entries[0]?.intro), "  ");
    const texts = argsEntryTexts(pen, sections, entries, describe);
    return argsHeaded(pen, heading, intro ? [intro, ...texts] : texts).trimEnd();
  };
  return [
    argsProse(pen, cut(level.command.help)),
    argsProse(pen, argsDeprecationWarning(level)),
    argsUsageText(pen, level),
    ...[...sections].map(sectionText),
  ];
}

/**
 * Lays out help that has paragraphs, lists, details or examples, of which `-h` shows less.
 * @generated
 */
function argsLongHelp(): ArgsLayoutFeature {
  return {
    layOut(pen, { level, program }, sections, isBrief) {
      const { examples = [], remarks = [] } = level.command;
      const exampleTexts = examples.map((example) => argsExampleText(pen, example, "  "));
      const full = argsJoinParts([
        ...argsPageParts(pen, level, sections, false),
        argsHeaded(pen, "Examples", exampleTexts),
        ...remarks.map((remark) => argsProse(pen, remark)),
      ]);

      // If the program has taken `--help` for itself, `-h` is the only way to the rest.
      const hasLongName = argsFindOption(level, "--help")?.argument === program.builtIns[0];
      if (!isBrief || !hasLongName) return full;
      const brief = argsJoinParts(argsPageParts(pen, level, sections, true));
      return brief === full ? full : `${brief}\nSee '--help' for more.\n`;
    },
  };
}

/** What help and errors are written with. @generated */
type ArgsPen = {
  width: number;
  /** Whether the width is a screen's, and not just the usual one. */
  isFitted: boolean;
  /** How many columns a text takes. */
  measure: (text: string) => number;
  /** Matches where a line may break. */
  breaks: RegExp;
  heading: (text: string) => string;
  name: (text: string) => string;
  alarm: (text: string) => string;
};

/** The pen for an output stream. @generated */
function argsPenFor({ options, program }: ArgsParse, stream: "stdout" | "stderr"): ArgsPen {
  const { columns, color } = options.terminal?.(stream) ?? options;
  const narrowest = 40;
  const usual = 80;
  const widest = 100;
  const ink = (code: string) => (text: string) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  return {
    width: Math.min(Math.max(columns || usual, narrowest), widest),
    isFitted: !!columns,
    // What may be wide counts twice. A program whose own text has any brings an exact measure.
    measure: (text) => text.replace(/[\u2300-\ud7ff\uf900-\uffef]/g, "..").length,
    breaks: /(?= )/,
    heading: ink("1"), // Bold.
    name: ink("36"), // Cyan.
    alarm: ink("1;31"), // Bold red.
    ...program.script,
  };
}

/**
 * Fills lines with phrases. The first starts with `lead`, and the others are indented as far. A
 * phrase is only broken if no line could hold it.
 * @generated
 */
function argsWrap(pen: ArgsPen, phrases: string[], lead = ""): string {
  const indent = " ".repeat(pen.measure(lead));
  const fits = (text: string) => pen.measure(indent + text.trim()) <= pen.width;
  const lines: string[] = [];
  let line = "";
  for (const phrase of phrases) {
    for (const piece of fits(phrase) ? [` ${phrase}`] : ` ${phrase}`.split(pen.breaks)) {
      if (line.trim() && piece.trim() && !fits(line + piece)) {
        lines.push(line.trim());
        line = "";
      }
      line += piece;
    }
  }
  return (lead + [...lines, line.trim()].join(`\n${indent}`)).trimEnd();
}

/**
 * An error or a warning after its label. Where no width is known, as in a log, it is one line.
 * @generated
 */
function argsMessageText(pen: ArgsPen, label: string, message: string): string {
  return pen.isFitted ? argsWrap(pen, [message], label) : label + message;
}

/** Wraps a text whose own line breaks are meant. A list item hangs from its marker. @generated */
function argsProse(pen: ArgsPen, text: string, indent = ""): string {
  const wrapLine = (line: string) => {
    const [marker = ""] = /^ *(?:(?:[-*+\u2022]|\d+[.)]) )?/.exec(line) ?? [];
    return argsWrap(pen, [line.slice(marker.length)], indent + marker);
  };
  return text.replaceAll("\t", "  ").split("\n").map(wrapLine).join("\n");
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

/** What stands for an argument's value: `<integer>`. @generated */
function argsPlaceholder({ row, type, label }: ArgsArgument): string {
  return row.positional ?? row.valueName ?? `<${type.name ?? argsBare(label)}>`;
}

/**
 * An argument as it is typed, by some of its names: `-o, --out <string>` or `[files]...`.
 * @generated
 */
function argsTerm(argument: ArgsArgument, names: string[]): string {
  const { row, label, wording } = argument;
  const dots = argument.add ? "..." : "";
  if (!row.positional) {
    const value = argument.flags ? "" : ` ${argsPlaceholder(argument)}${dots}`;
    return wording?.term?.(names) ?? names.join(", ") + value;
  }
  return (argsMustBeGiven(argument) ? label : `[${label.replace(/^<(\S*)>$/, "$1")}]`) + dots;
}

/** What an argument adds to a usage line. @generated */
function argsArgumentUsage(argument: ArgsArgument, withOptions: boolean): string[] {
  const isShown = argument.row.positional || (withOptions && argsMustBeGiven(argument));
  return isShown && !argument.row.hidden ? [argsTerm(argument, [argument.label])] : [];
}

/** What some fields add to a usage line: the options first, and then the positionals. @generated */
function argsFieldsUsage(fields: ArgsField[], withOptions: boolean): string[] {
  const rank = (field: ArgsField) =>
    Math.max(
      0,
      ...field.arguments.map(({ row, wording }) => wording?.usageRank ?? (row.positional ? 1 : 0)),
    );
  return fields.sort((a, b) => rank(a) - rank(b)).flatMap((field) => field.usage(withOptions));
}

/** A level's usage line, in phrases that should not be broken. @generated */
function argsUsagePhrases(level: ArgsLevel): string[] {
  const mostOptions = 6; // More than this would bury the rest of the line.
  const phrases = [...level.parents, level].flatMap((each) => {
    const { fields } = each.command;
    const required = fields.arguments.filter(
      (argument) => argsMustBeGiven(argument) && !argument.row.positional,
    );
    const own =
      required.length > mostOptions
        ? ["<required options>", ...fields.usage(false)]
        : fields.usage(true);
    return each === level ? [each.name, "[options]", ...own] : [each.name, ...own];
  });
  return level.usageEnd ? [...phrases, level.usageEnd] : phrases;
}

/** Records an error. @generated */
function argsFail(
  { errors, words }: ArgsParse,
  code: ArgsError["code"],
  argument: string,
  message: string,
  details?: Partial<ArgsFault>,
): undefined {
  if (!argsHasTooManyErrors(errors))
    errors.push({ code, argument, message, at: words.at, ...details });
}

/** Reports a text that is refused as an argument's value. @generated */
function argsReportRefusal(
  parse: ArgsParse,
  { label, slot }: ArgsArgument,
  text: string,
  reason: string,
  details?: Partial<ArgsFault>,
): undefined {
  const origin = slot.origin ? ` (from ${slot.origin})` : "";
  const message = `invalid value '${text}' for ${label}${origin}: ${reason}`;
  return argsFail(parse, "invalid-value", label, message, { typed: [text], ...details });
}

/** The function that refuses a text, or a part of it, as an argument's value. @generated */
function argsRefuser(parse: ArgsParse, argument: ArgsArgument, text: string): ArgsRefuse {
  return (reason, details) =>
    argsReportRefusal(parse, argument, details?.text ?? text, reason, details);
}

/** Puts a value into an argument's slot, unless it was refused. @generated */
function argsStore(parse: ArgsParse, { slot, add }: ArgsArgument, value: unknown): void {
  if (value !== undefined)
    slot.value = add ? add(slot.value as never, value as never, parse) : value;
}

/** Reads a text by an argument's type, and stores the value. @generated */
function argsReadText(parse: ArgsParse, argument: ArgsArgument, text: string): void {
  argsStore(parse, argument, argument.type.read(text, argsRefuser(parse, argument, text)));
}

/** Reports a second value for an argument that has only one. @generated */
function argsReportRepeat(parse: ArgsParse, label: string, typed: string[]): void {
  argsFail(parse, "duplicate", label, `${label} given twice: '${typed.join("' and '")}'`, {
    typed,
  });
}

/**
 * Notes a text from the command line. Returns false, after an error, if it is one too many.
 * @generated
 */
function argsCheckRepeat(parse: ArgsParse, argument: ArgsArgument, text: string): boolean {
  const earlier = argument.slot.text;
  argument.slot.text = text;
  if (earlier === undefined || argument.add || argument.row.lastWins) return true;
  argsReportRepeat(parse, argument.label, [earlier, text]);
  return false;
}

/** Reports an option that has no value after it. @generated */
function argsReportNoValue(parse: ArgsParse, { argument, name }: ArgsUse): undefined {
  const { words } = parse;
  const next = argsPeek(words);
  const joined = `${name}=${next}`;
  const message = `${argument.label} needs a value${next ? `; did you mean '${joined}'?` : ""}`;
  words.excused = words.at;
  return argsFail(parse, "missing-value", argument.label, message, { typed: [joined] });
}

/** The value of an option: the one in its own word, or else the next word. @generated */
function argsValueText(parse: ArgsParse, use: ArgsUse): string | undefined {
  return use.text ?? argsNextValue(parse.words) ?? argsReportNoValue(parse, use);
}

/** Reads an occurrence of an argument that takes one word. @generated */
function argsTakeValue(parse: ArgsParse, use: ArgsUse): void {
  const text = argsValueText(parse, use);
  if (text !== undefined && argsCheckRepeat(parse, use.argument, text))
    argsReadText(parse, use.argument, text);
}

/**
 * The errors as the user gets them: in the order of the command line, and safe to print.
 * @generated
 */
function argsFinalErrors(parse: ArgsParse): ArgsError[] {
  let errors = parse.errors.sort((a, b) => a.at - b.at);
  for (const feature of parse.features) errors = feature.review?.(parse, errors) ?? errors;

  // Some package managers pass on the `--` that a user types before a script's options.
  const [first, ...rest] = parse.words.list;
  const isMisread = first === "--" && rest.some((word) => argsClassify([], parse.level, word).uses);
  const cause = isMisread ? " (the leading '--' makes every option after it a value)" : "";
  return errors.map(({ code, argument, message }, index) => ({
    code,
    argument,
    message: argsEscape(message) + (index === 0 ? cause : ""),
  }));
}

/**
 * A field and all those inside it. Commands have tables of their own, which are left out.
 * @generated
 */
function argsFieldsIn(field: ArgsField): ArgsField[] {
  return [field, ...(field.parts ?? []).flatMap(([, part]) => argsFieldsIn(part))];
}

/** One of a set of commands. Its table is only built if it is needed. @generated */
type ArgsCommandRow<T = unknown> = {
  /** Its name, and then its aliases. */
  names: [string, ...string[]];
  table: () => ArgsCommand<T>;
  hiddenNames?: string[];
  /** Hidden names whose use gets a warning. */
  renamedFrom?: string[];
  group?: string;
  hidden?: boolean;
  isDefault?: boolean;
  deprecated?: string;
};

/** The field that holds a command's own commands. @generated */
type ArgsCommandSet<T = unknown> = ArgsField<T> & {
  rows: ArgsCommandRow[];
  isRequired: boolean;
  chosen?: ArgsCommand;
  /** Set after a word that should have been a command. What follows it cannot be judged. */
  isLost?: boolean;
};

/** A level that may have commands below it. @generated */
type ArgsBranch = ArgsLevel & {
  commands?: ArgsCommandSet | undefined;
  row?: ArgsCommandRow;
};

/** An argument that the commands below its own may not get. @generated */
type ArgsInheritable = ArgsArgument & { isLocal?: boolean };

/** A feature that may act whenever a command has been reached. @generated */
type ArgsCommandFeature = ArgsFeature & { arrive?: (parse: ArgsParse) => void };

/** Whether a field is a set of commands. @generated */
function argsIsCommandSet(field: ArgsField): field is ArgsCommandSet {
  return "rows" in field;
}

/** Lets a level know of its commands. @generated */
function argsFindCommands(level: ArgsBranch): ArgsBranch {
  const commands = argsFieldsIn(level.command.fields).find(argsIsCommandSet);
  const isRequired = commands?.isRequired && !commands.rows.some((row) => row.isDefault);
  if (commands) level.usageEnd = isRequired ? "<command>" : "[command]";
  level.commands = commands;
  return level;
}

/** The level of one of a level's commands. @generated */
function argsLevelBelow(
  { builtIns }: ArgsProgram,
  parent: ArgsLevel,
  row: ArgsCommandRow,
): ArgsBranch {
  const command = row.table();
  const parents = [...parent.parents, parent];
  const own = command.fields.arguments;
  const above = parents.map((level): ArgsInheritable[] => level.command.fields.arguments).reverse();
  return argsFindCommands({
    name: row.names[0],
    row,
    command,
    parents,
    options: [...own, ...above.flat().filter(({ isLocal }) => !isLocal), ...builtIns],
    positionals: [...own.filter((argument) => argument.row.positional), ...parent.positionals],
    isCaseSensitive: parent.isCaseSensitive,
  });
}

/** Moves on to one of the current level's commands. @generated */
function argsEnter(parse: ArgsParse, row: ArgsCommandRow): void {
  const parent: ArgsBranch = parse.level;
  parse.level = argsLevelBelow(parse.program, parent, row);
  const { command } = parse.level;
  if (parent.commands) parent.commands.chosen = command;

  const features: ArgsCommandFeature[] = parse.features;
  for (const feature of features) feature.arrive?.(parse);
  for (const feature of command.features ?? []) {
    features.push(feature);
    feature.start?.(parse);
  }
}

/** The commands of a level that help and errors may show. @generated */
function argsVisibleCommands({ commands }: ArgsBranch): ArgsCommandRow[] {
  return commands?.rows.filter((row) => !row.hidden) ?? [];
}

/** A level, and all the visible ones below it, each before its own. @generated */
function argsLevelsFrom(program: ArgsProgram, level: ArgsLevel): ArgsBranch[] {
  const below = argsVisibleCommands(level).map((row) => argsLevelBelow(program, level, row));
  return [level, ...below.flatMap((each) => argsLevelsFrom(program, each))];
}

/** The command words that lead to a level. @generated */
function argsPathOf(level: ArgsLevel): string[] {
  return [...level.parents, level].slice(1).map(({ name }) => name);
}

/** A long name or a command as a level compares it. @generated */
function argsFold(level: ArgsLevel, name: string): string {
  return level.isCaseSensitive || /^-[^-]$/.test(name) ? name : name.toLowerCase();
}

/** Gives an occurrence to its argument. @generated */
function argsGive(parse: ArgsParse, use: ArgsUse): void {
  const { argument } = use;
  argument.slot.source = "argv";
  argument.slot.at ??= parse.words.at;
  argument.take(parse, use);
}

/** The positional that the next value belongs to. @generated */
function argsVacancy({ positionals }: ArgsLevel): ArgsArgument | undefined {
  return positionals.find(({ slot, add }) => !slot.source || add);
}

/** Whether an earlier error explains the word that has just been read. @generated */
function argsIsExcused(words: ArgsWords): boolean {
  return words.excused === words.at - 1;
}

/**
 * Reports a word that no argument takes. An option is shown by `name`, without its value.
 * @generated
 */
function argsReportStray(
  parse: ArgsParse,
  { word, isOption }: ArgsToken,
  name = word.replace(/=.*/s, ""),
): void {
  const { words, level } = parse;
  if (argsIsExcused(words)) return;
  if (!isOption) {
    argsFail(parse, "unexpected-positional", word, `unexpected value '${word}'`, { typed: [word] });
    return;
  }
  const hint = argsSuggest(name, argsVisibleNames(level));
  argsFail(parse, "unknown-option", name, `unknown option '${name}'${hint}`, { typed: [name] });
  // The next word may be the value of this one.
  if (name === word && !argsIsOption(argsPeek(words) ?? "")) words.excused = words.at;
}

/** Gives a word to whatever takes it. @generated */
function argsReadToken(parse: ArgsParse, token: ArgsToken): void {
  if (parse.features.some((feature) => feature.read?.(parse, token))) return;

  const positional = token.isOption ? undefined : argsVacancy(parse.level);
  if (positional) argsGive(parse, { argument: positional, name: "", text: token.word });
  else if (token.uses) token.uses.forEach((use) => argsGive(parse, use));
  else argsReportStray(parse, token);
}

/**
 * Reads words until they run out, something is to be printed, or there are too many errors.
 * @generated
 */
function argsReadWords(parse: ArgsParse): void {
  const { words, errors, features } = parse;
  while (!parse.printout && !argsHasTooManyErrors(errors)) {
    const word = argsNext(words);
    if (word === undefined) return;
    if (words.end) argsReadToken(parse, { word, isOption: false, uses: undefined });
    else if (word === "--") words.end = "--";
    else argsReadToken(parse, argsClassify(features, parse.level, word));
  }
}

/** Reports an unknown option in other words than the usual. `describe` gets its name. @generated */
function argsReportOption(
  parse: ArgsParse,
  token: ArgsToken,
  describe: (name: string) => string,
  name?: string,
): void {
  const errorCount = parse.errors.length;
  argsReportStray(parse, token, name);
  const error = parse.errors[errorCount];
  if (error) error.message = describe(error.argument);
}

/**
 * The long option that a name stands for in another letter case, if the program allows that.
 * @generated
 */
function argsFindInAnyCase(
  level: ArgsLevel,
  typed: string,
  text?: string,
): ArgsUse | undefined {
  const folded = typed.toLowerCase();
  for (const argument of level.isCaseSensitive || typed.length < 3 ? [] : level.options) {
    const name = argument.names.find((each) => each.toLowerCase() === folded);
    if (name) return { argument, name, text };
  }
  return undefined;
}

/** The option that a name stands for. A long one matches in any letter case. @generated */
function argsFindOption(
  level: ArgsLevel,
  typed: string,
  text?: string,
): ArgsUse | undefined {
  const argument = level.options.find(({ names }) => names.includes(typed));
  return argument ? { argument, name: typed, text } : argsFindInAnyCase(level, typed, text);
}

/**
 * The options in `--name=value` or in a bundle such as `-vxn5`, if all of them are known.
 * @generated
 */
function argsOptionsIn(level: ArgsLevel, word: string): ArgsUse[] | undefined {
  const equals = word.indexOf("=", 2);
  const head = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  if (word[1] === "-") {
    const use = argsFindOption(level, head, text);
    return use && [use];
  }

  const uses: ArgsUse[] = [];
  for (let at = 1; at < head.length; at++) {
    const isLast = at === head.length - 1;
    const use = argsFindOption(level, `-${head[at]}`, isLast ? text : undefined);
    if (!use) return undefined;
    uses.push(use);
    if (!isLast && !use.argument.flags?.includes(use.name)) {
      use.text = word.slice(at + 1);
      // `-out` is a slip for `--out`, and not `-o` with the value `ut`.
      return argsFindOption(level, `-${head}`) ? undefined : uses;
    }
  }
  return uses;
}

/** The names that an error may suggest. @generated */
function argsVisibleNames({ options }: ArgsLevel): string[] {
  return options.flatMap(({ row }) => (row.hidden ? [] : row.names));
}

/**
 * Whether a word would be a known option, but for a typographic dash that was pasted with it.
 * @generated
 */
function argsHasPastedDash(level: ArgsLevel, word: string): boolean {
  const first = word.charAt(0);
  const isDash = (first >= "\u2010" && first <= "\u2015") || first === "\u2212";
  return isDash && argsVisibleNames(level).map(argsBare).includes(argsBare(word));
}

/** What a word is, where an option may stand. @generated */
function argsClassify(features: ArgsFeature[], level: ArgsLevel, word: string): ArgsToken {
  const isDashed = argsIsOption(word);
  let uses: ArgsUse[] | undefined;
  features.forEach((feature) => (uses ??= feature.spell?.(level, word)));
  if (isDashed) uses ??= argsOptionsIn(level, word);
  return { word, uses, isOption: isDashed || !!uses || argsHasPastedDash(level, word) };
}

/** Whether an argument has to be given, because nothing will stand in for it. @generated */
function argsMustBeGiven({ isRequired, fallbacks }: ArgsArgument): boolean {
  return isRequired && fallbacks.length === 0;
}

/** Reports an argument that was not given. Such errors come after all others. @generated */
function argsReportMissing(parse: ArgsParse, { label, wording }: ArgsArgument): void {
  const message = `${label} is required${wording?.advice ?? ""}`;
  argsFail(parse, "missing-argument", label, message, { at: Infinity });
}

/**
 * An argument's value. If it was not given, its fallbacks and then its default are tried.
 * @generated
 */
function argsResolve(parse: ArgsParse, argument: ArgsArgument): unknown {
  const { slot, row } = argument;
  argument.fallbacks.forEach((fallback) => {
    if (!slot.source) slot.value = fallback(parse);
  });
  if (!slot.source && row.default !== undefined) {
    slot.source = "default";
    slot.origin = "the default";
    argsReadText(parse, argument, String(row.default));
  }
  if (!slot.source && argument.isRequired) argsReportMissing(parse, argument);
  return slot.value === undefined ? argument.empty?.() : slot.value;
}

/** A parse that has not read anything yet. @generated */
function argsStart(
  program: ArgsProgram,
  list: readonly string[],
  options: ArgsOptions,
): ArgsParse {
  const own = program.fields.arguments;
  const level = {
    name: program.name,
    command: program,
    parents: [],
    options: own.concat(program.builtIns),
    positionals: own.filter(({ row }) => row.positional),
    isCaseSensitive: !!program.caseSensitive,
  };
  const features = program.features ?? [];
  return { program, options, features, level, words: { list, at: 0 }, errors: [] };
}

/** The program and the commands that have been reached, outermost first. @generated */
function argsLevels({ level }: ArgsParse): ArgsLevel[] {
  return level.parents.concat(level);
}

/** A part of the result: an argument, or a record of further fields. @generated */
type ArgsField<T = unknown> = {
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

/** What the spec says about an argument whose value is a `T`. @generated */
type ArgsRow<T = unknown> = {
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

/**
 * Changes how an argument behaves. It may return a way to get a value that was not given.
 * @generated
 */
type ArgsTag<T = never> = (argument: ArgsArgument) => ArgsFallback<T> | void;

/** Finds a value, and notes its source in the argument's slot if there is one. @generated */
type ArgsFallback<T = unknown> = (parse: ArgsParse) => T | undefined;

/** What has been collected for one argument. @generated */
type ArgsSlot = {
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

/** An option or a positional. @generated */
type ArgsArgument<T = unknown> = ArgsField<T> & {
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

/** What help and errors say about an argument, where that is not the usual. @generated */
type ArgsWording = {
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

/** One occurrence of an argument. A positional's has no name. @generated */
type ArgsUse = { argument: ArgsArgument; name: string; text: string | undefined };

/** A word of the command line, and the options that it names if they are known. @generated */
type ArgsToken = { word: string; isOption: boolean; uses: ArgsUse[] | undefined };

/** The program, or one of its commands. @generated */
type ArgsCommand<T = unknown> = {
  help?: string;
  examples?: string[];
  /** Sentences that end the long help. */
  remarks?: string[];
  features?: ArgsFeature[];
  fields: ArgsField<T>;
};

/** The table of a whole program, whose result is a `T`. @generated */
type ArgsProgram<T = unknown> = ArgsCommand<T> & {
  name: string;
  caseSensitive?: boolean;
  /** The options that print something in place of parsing. */
  builtIns: ArgsArgument[];
  /** How to lay out its help, if that has characters which are not one column wide. */
  script?: { measure: (text: string) => number; breaks: RegExp };
};

/**
 * What only some programs do. Each step is optional, and they are listed in the order they run.
 * @generated
 */
type ArgsFeature = {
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

/** A command that has been reached, and what can be typed there. @generated */
type ArgsLevel = {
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

/** The parts of one parse. @generated */
type ArgsParse = {
  readonly program: ArgsProgram;
  readonly options: ArgsOptions;
  readonly features: ArgsFeature[];
  readonly words: ArgsWords;
  readonly errors: ArgsFault[];
  level: ArgsLevel;
  /** Set by a built-in option, which ends the parse. */
  printout?: ArgsPrintout;
};

/** How help and errors look. @generated */
type ArgsStyle = { columns?: number | undefined; color?: boolean | undefined };

/** What a parse is told about the world outside. @generated */
type ArgsOptions = ArgsStyle & {
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Only set for a user who is present: the style that suits an output stream. */
  terminal?: (stream: "stdout" | "stderr") => ArgsStyle;
};

/** A text that the user asked for. @generated */
type ArgsPrintout = {
  kind: "print";
  reason: "help" | "version" | "completions" | "man";
  text: string;
};

/** How a parse ends. @generated */
type ArgsOutcome<T = unknown> =
  { kind: "ok"; value: T } | ArgsPrintout | { kind: "error"; errors: ArgsError[]; text: string };

/** The entries of a page of help, under their headings. @generated */
type ArgsSections = Map<string, ArgsHelpEntry[]>;

/** An argument or a command, as help lists it. @generated */
type ArgsHelpEntry = {
  term: string;
  help: string;
  notes: string[];
  argument?: ArgsArgument;
  /** The text under its heading. */
  intro?: string | undefined;
};

/** Any text. @generated */
function argsString(): ArgsType<string> {
  return { name: "string", read: (text) => text };
}

/**
 * Reports why a value is refused. `text` is the part at fault, if that is not all of it.
 * @generated
 */
type ArgsRefuse = (
  reason: string,
  details?: { text?: string; foreign?: string },
) => undefined;

/** How a word becomes a value. @generated */
type ArgsType<T = unknown> = {
  /** What help calls the value. Without a name, it is called after its option. */
  name?: string | undefined;
  read: (text: string, refuse: ArgsRefuse) => T | undefined;
  /** Facts for help, such as `min: 1`. */
  notes?: () => string[];
  /** The only words that it takes, if they can be listed. */
  choices?: string[];
};

/** A cursor over the words of a command line. @generated */
type ArgsWords = {
  list: readonly string[];
  /** The index of the next word. */
  at: number;
  /** What ended the options, once they have ended. */
  end?: "--" | "positional" | undefined;
  /** The index of a word that an earlier error explains, so that it gets none of its own. */
  excused?: number;
  /** Puts the word at an index into the list, if words are only found as they are needed. */
  load?: (index: number) => void;
};

/** The next word, without moving past it. @generated */
function argsPeek(words: ArgsWords): string | undefined {
  words.load?.(words.at);
  return words.list[words.at];
}

/** The next word. @generated */
function argsNext(words: ArgsWords): string | undefined {
  const word = argsPeek(words);
  words.at++;
  return word;
}

/** Whether a word looks like an option. `-` and negative numbers are values. @generated */
function argsIsOption(word: string): boolean {
  if (word[0] !== "-" || word === "-") return false;
  return !"0123456789.".includes(word.charAt(1)) || isNaN(Number(word.slice(1)));
}

/** The next word, if it is a value and not an option. @generated */
function argsNextValue(words: ArgsWords): string | undefined {
  const word = argsPeek(words);
  return word === undefined || argsIsOption(word) ? undefined : argsNext(words);
}

/**
 * Whether a script's path precedes the words. Under `node -e` and packaged Electron, none does.
 * @generated
 */
function argsHasScript(): boolean {
  const { execArgv, versions, env } = process;
  const { defaultApp, type } = process as { defaultApp?: boolean; type?: string };
  const isInline = execArgv.some((flag) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(flag));
  const isApp = versions["electron"] && !env["ELECTRON_RUN_AS_NODE"] && type !== "utility";
  if (!isInline && (!isApp || defaultApp)) return true;
  // A worker inherits all that, and yet has a script.
  return !process.getBuiltinModule("worker_threads").isMainThread;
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

/** An error as it is found, before the errors are put in order and made fit to show. @generated */
type ArgsFault = ArgsError & {
  /** How many words had been read, which gives the order. */
  at: number;
  /** The user's own texts that the message shows, each in single quotes. */
  typed?: string[];
  /** The part of the message that the program's own code wrote. */
  foreign?: string;
};

/** Whether there are so many errors that parsing stops. @generated */
function argsHasTooManyErrors(errors: ArgsError[]): boolean {
  const limit = 100;
  return errors.length >= limit;
}

/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name: string): string {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}

/**
 * Whether so many slips (a letter added, dropped, changed or swapped) can turn `a` into `b`.
 * @generated
 */
function argsIsNear(a: string, b: string, slips: number): boolean {
  if (a === b || slips === 0) return a === b;
  if (a[0] === b[0]) return argsIsNear(a.slice(1), b.slice(1), slips);

  const skipping = (inA: number, inB: number) => argsIsNear(a.slice(inA), b.slice(inB), slips - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}

/** A "did you mean" for the name that is nearest to a word, or that starts with it. @generated */
function argsSuggest(word: string, names: string[]): string {
  const typed = argsBare(word);
  const guesses = names.filter((name) => argsBare(name).length > 1);
  const within = (slips: number) =>
    guesses.find((name) => argsIsNear(typed, argsBare(name), slips));

  // The shorter a word is, the more names it is near, and the less a guess helps.
  let match = typed && names.find((name) => argsBare(name) === typed);
  if (typed.length > 1) match ??= within(1);
  if (typed.length > 4) match ??= within(2);
  if (typed.length > 2) match ??= names.find((name) => argsBare(name).startsWith(typed));
  return match ? `; did you mean '${match}'?` : "";
}

/**
 * Spells out control and invisible characters, so that a text cannot drive the terminal.
 * @generated
 */
function argsEscape(text: string): string {
  // A literal would be checked against Unicode's tables at every start-up.
  const unprintable = RegExp("[\\p{C}\\u2028\\u2029]", "gu");
  return text.replace(unprintable, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** A value as help shows it: in quotes if its ends would be hard to see. @generated */
function argsLegible(text: string): string {
  return /^[^\s,]+$/.test(text) ? text : JSON.stringify(text);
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

  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(process.getBuiltinModule("fs").writeSync(stream.fd, rest));
    } catch (error) {
      const isPipeFull = (error as { code?: string }).code === "EAGAIN";
      if (!isPipeFull) return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); // Sleeps for 5 ms.
    }
  }
}
// argspec:end
