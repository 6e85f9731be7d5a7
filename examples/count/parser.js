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
  return {
    name: "count",
    help: "Show the commonest words in some files.",
    fields: argsRecord({
      files: argsList({
        names: ["--files"],
        positional: "<files>",
        type: argsWhere(argsString(), argsExisting("file")),
        help: "The files to read.",
        required: true,
      }),
      top: argsWithSource(
        argsValue({
          names: ["-n", "--top"],
          type: argsWhere(argsInteger(), argsRange({ min: 1 })),
          help: "How many words to show.",
          tags: [argsDefaultFunction("defaultTop", () => defaultTop())],
        }),
      ),
      ignoreCase: argsFlag({
        names: ["-i", "--ignore-case"],
        help: "Count `Word` and `word` as one.",
      }),
    }),
    builtIns: [argsHelpOption("-h", "--help")],
  };
}

/**
 * Parses the command line. Prints help or errors and exits, if it must.
 * @generated
 * @param {readonly string[]} [argv]
 * @returns {Args}
 */
export function parseArgs(argv = argsCommandLine()) {
  const result = argsParse(argsTable(), argv, { terminal: argsTerminal });
  return result.kind === "ok" ? result.value : process.exit(argsShow(result));
}

/**
 * Parses a command line. Never prints, prompts, exits or throws on bad input.
 * @generated
 * @param {readonly string[]} argv
 * @param {{
 *   env?: Readonly<Record<string, string | undefined>>;
 *   columns?: number | undefined;
 *   color?: boolean | undefined;
 * }} [options]
 * @returns {ArgsResult}
 */
export function tryParseArgs(
  argv,
  options,
) {
  return argsParse(argsTable(), argv, options);
}

/**
 * What `tryParseArgs` returns.
 * @generated
 * @typedef {{ kind: "ok"; value: Args }
 *   | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
 *   | { kind: "error"; errors: ArgsError[]; text: string }} ArgsResult
 */

/** An option that does something in place of parsing. @generated */
function argsAction(
  names,
  help,
  take,
) {
  return argsArgument({ names, help, required: false }, { read: String }, { flags: names, take });
}

/** The option that prints help. Its short name prints only first paragraphs. @generated */
function argsHelpOption(...names) {
  return argsAction(names, "Print help.", (parse, { name }) => argsPrintHelp(parse, name === "-h"));
}

/**
 * Takes a started parse to its outcome: the words, then what is missing, then the defaults.
 * @generated
 */
function argsOutcomeOf(parse, fields) {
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
function argsParse(
  program,
  argv,
  options = {},
) {
  const parse = argsStart(program, argv, options);
  const outcome = argsOutcomeOf(parse, program.fields);
  parse.features.forEach((feature) => feature.conclude?.(parse, outcome));
  return outcome;
}

/** The words that the process was given. @generated */
function argsCommandLine() {
  return process.argv.slice(argsHasScript() ? 2 : 1);
}

/** The width and colour that suit an output stream. @generated */
function argsTerminal(stream) {
  const { isTTY, columns } = process[stream];
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isWanted = isTTY && !NO_COLOR && TERM !== "dumb";
  return {
    columns,
    color: FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isWanted,
  };
}

/**
 * Prints help to stdout, or errors to stderr, and returns the exit code that goes with it.
 * @generated
 */
function argsShow({ kind, text, exitCode }) {
  const [success, usageError] = [0, 2];
  argsWrite(kind === "print" ? "stdout" : "stderr", text);
  return exitCode ?? (kind === "print" ? success : usageError);
}

/** Notes where an argument's value comes from, if that is not the command line. @generated */
function argsCredit(
  { slot },
  source,
  origin,
  data,
) {
  Object.assign(slot, { source, origin, text: argsDisplay(data) });
}

/** Checks a value that did not come from text, as its type would have. @generated */
function argsRecheck(
  type,
  value,
  refuse,
) {
  const refusePart = (reason, details) =>
    refuse(reason, { text: argsDisplay(value), ...details });
  if (type.memberFor) argsRecheck(type.memberFor(value), value, refuse);
  else if (type.parts) {
    for (const [index, part] of type.parts.entries())
      argsRecheck(part, value[index], refuse);
  } else if (
    typeof value === "number" &&
    !(type.name === "integer" ? Number.isSafeInteger(value) : isFinite(value))
  ) {
    if (type.name)
      refusePart(type.name === "integer" ? "expected an integer" : "expected a number");
  } else argsPasses(value, type.checks ?? [], refusePart);
}

/** A default function's value as a user would type it. @generated */
function argsTypedForm({ type, add, itemsOf }, value) {
  const isDuration = type.name === "duration" && !add && typeof value === "number";
  const named = (item) => argsNameOf(type, item) ?? argsDisplay(item);
  const text = isDuration ? `${value}ms` : (itemsOf?.(value) ?? [value]).map(named).join(", ");
  return text.trim() ? text : JSON.stringify(text);
}

/** Calls a default function, and checks its value as one from text would be. @generated */
function argsCallDefault(
  parse,
  argument,
  name,
  compute,
) {
  const { slot, label } = argument;
  let value;
  try {
    value = compute();
  } catch (error) {
    const foreign = argsMessageOf(error);
    slot.source = "default";
    return argsFail(
      parse,
      "invalid-value",
      label,
      `the default for ${label}, ${name}(), failed: ${foreign}`,
      { foreign },
    );
  }
  if (value === undefined) return undefined;

  argsCredit(argument, "default", `the default, ${name}()`, value);
  const refuse = argsRefuser(parse, argument, argsDisplay(value));
  const items = argument.add ? (argument.itemsOf ?? argsItemsOf)(value) : [value];
  // The result gets a collection of its own, which the program is free to change.
  slot.value = argument.create?.();
  for (const item of items) {
    argsRecheck(argument.type, item, refuse);
    argsStore(parse, argument, item);
  }
  return slot.value;
}

/**
 * Takes an argument's default from a function. Help calls it too, and shows its value.
 * @generated
 */
function argsDefaultFunction(
  name,
  compute,
) {
  return (argument) => {
    const { default: fixed } = argument.row;
    argument.isComputed = true;
    argsWordingOf(argument).default ??= () => {
      try {
        const value = compute();
        if (value !== undefined) return argsTypedForm(argument, value);
      } catch {
        return undefined;
      }
      return fixed === undefined ? undefined : argsLegible(String(fixed));
    };
    return (parse) => argsCallDefault(parse, argument, name, compute);
  };
}

/** Makes an argument from its row, and applies its tags. @generated */
function argsArgument(row, type, form) {
  const { names } = row;
  const argument = {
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
    build: (parse) => argsResolve(parse, argument),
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
function argsValue(row) {
  return argsArgument(row, row.type, {});
}

/** An argument that gets an item from each occurrence. @generated */
function argsCollection(
  row,
  create,
  add,
) {
  const argument = argsArgument(row, row.type, {
    add,
    empty: create,
  });
  argument.create = create;
  return argument;
}

/** An argument whose values make an array. @generated */
function argsList(row) {
  const add = (list = [], item) => {
    list.push(item);
    return list;
  };
  return argsCollection(row, () => [], add);
}

/**
 * Whether an occurrence turns a flag on. A long one may be followed by `true` or `false`.
 * @generated
 */
function argsFlagState(parse, use) {
  const next =
    use.text === undefined && use.name.length > 2 ? argsPeek(parse.words)?.toLowerCase() : "";
  const stated = next === "true" || next === "false" ? argsNext(parse.words) : use.text;
  return stated === undefined || argsReadBoolean(stated, argsRefuser(parse, use.argument, stated));
}

/** Reads an occurrence of a flag. Saying the same thing twice is fine. @generated */
function argsTakeFlag(parse, use) {
  const { argument, name } = use;
  const isOn = argsFlagState(parse, use);
  const text = isOn ? "true" : "false";
  if (isOn !== undefined && text !== argument.slot.text)
    argsTakeValue(parse, { argument, name, text });
}

/** An option that is true if it is there. @generated */
function argsFlag(row) {
  return argsArgument(
    row,
    { read: argsReadBoolean },
    { flags: row.names, take: argsTakeFlag, empty: () => false },
  );
}

/** Gives an object a key of its own. A plain assignment to `__proto__` would not. @generated */
function argsSetKey(
  object,
  key,
  value,
) {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperties(object, Object.getOwnPropertyDescriptors({ [key]: value }));
}

/** An object with a key for each field. @generated */
function argsRecord(
  table,
) {
  const keys = Object.keys(table);
  const fields = keys.map((key) => table[key]);
  const all = [];
  fields.forEach((field) => field.arguments.forEach((argument) => all.push(argument)));
  return {
    parts: fields.map((field, index) => [keys[index], field]),
    arguments: all,
    check: (parse) => fields.forEach((field) => field.check(parse)),
    build(parse) {
      const object = {};
      fields.forEach((field, index) => {
        const value = field.build(parse);
        if (!field.isAbsent?.()) argsSetKey(object, keys[index], value);
      });
      return object;
    },
    usage: (withOptions) => argsFieldsUsage([...fields], withOptions),
  };
}

/** Where an argument's value has come from. @generated */
function argsSourceOf({ slot }) {
  return (slot.source ?? "default");
}

/** Pairs an argument's value with its source. @generated */
function argsWithSource(field) {
  const { build } = field;
  const argument = field;
  argument.tells = "whole";
  argument.build = (parse) => ({ value: build(parse), source: argsSourceOf(argument) });
  return argument;
}

/** Where the texts beside some terms start, if that leaves them room enough. @generated */
function argsTextColumn(pen, terms) {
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
function argsEntryText(pen, term, text, column) {
  const gap = 2;
  const width = pen.measure(term);
  const painted = argsWrap(pen, [term], term.replace(/\S.*/, "")).replace(/\S.*/g, pen.name);
  return painted + (width + gap <= column ? text.slice(width) : text && `\n${text}`);
}

/** An entry's help and notes as one paragraph. @generated */
function argsSummary(pen, { help, notes }, lead) {
  return argsWrap(pen, [help, ...notes.map((note) => `[${note}]`)], lead);
}

/**
 * The entries of one section. They line up with those of all the others, if there is room.
 * @generated
 */
function argsEntryTexts(
  pen,
  sections,
  entries,
  describe = argsSummary,
) {
  const all = [...sections.values()].flat();

  // Long names line up after the short ones.
  const hasShortNames = all.some(({ term }) => /^-[^-]/.test(term));
  const indented = ({ term }) =>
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

/** The facts about an argument that help shows in square brackets. @generated */
function argsNotes(argument) {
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
function argsHelpEntry(argument, names) {
  return {
    term: argsTerm(argument, names),
    help: argument.row.help ?? "",
    notes: argsNotes(argument),
    argument,
  };
}

/** The visible ones of some arguments, under their headings. @generated */
function argsSectionsOf(list) {
  const sections = new Map([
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

/** The usage line of a level. @generated */
function argsUsageText(pen, level) {
  const phrases = argsUsagePhrases(level).map(argsEscape);
  return argsWrap(pen, phrases, "Usage: ").replace(/\S+/, pen.heading);
}

/** A heading with some texts below it, or nothing if there are none. @generated */
function argsHeaded(pen, heading, texts) {
  const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.heading);
  return texts.length > 0 ? [painted, ...texts].join("\n") : "";
}

/** The parts of a page that are not empty, with blank lines between them. @generated */
function argsJoinParts(parts) {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** A page of help in which each text is one paragraph. @generated */
function argsPlainPage(pen, { level }, sections) {
  return argsJoinParts([
    argsWrap(pen, [level.command.help ?? ""]),
    argsUsageText(pen, level),
    ...[...sections].map(([heading, entries]) =>
      argsHeaded(pen, heading, argsEntryTexts(pen, sections, entries)),
    ),
  ]);
}

/** Ends a parse with the help of the command that has been reached. @generated */
function argsPrintHelp(parse, isBrief = false) {
  const features = parse.features;
  let sections = argsSectionsOf([
    ...parse.level.command.fields.arguments,
    ...parse.program.builtIns,
  ]);
  let layOut = argsPlainPage;
  for (const feature of features) {
    sections = feature.explain?.(parse, sections) ?? sections;
    layOut = feature.layOut ?? layOut;
  }
  const text = layOut(argsPenFor(parse, "stdout"), parse, sections, isBrief);
  parse.printout = { kind: "print", reason: "help", text };
}

/** The outcome of a parse that has found errors. @generated */
function argsFailure(parse) {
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

/** The pen for an output stream. @generated */
function argsPenFor({ options, program }, stream) {
  const { columns, color } = options.terminal?.(stream) ?? options;
  const narrowest = 40;
  const usual = 80;
  const widest = 100;
  const ink = (code) => (text) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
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
function argsWrap(pen, phrases, lead = "") {
  const indent = " ".repeat(pen.measure(lead));
  const fits = (text) => pen.measure(indent + text.trim()) <= pen.width;
  const lines = [];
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
function argsMessageText(pen, label, message) {
  return pen.isFitted ? argsWrap(pen, [message], label) : label + message;
}

/** What stands for an argument's value: `<integer>`. @generated */
function argsPlaceholder({ row, type, label }) {
  return row.positional ?? row.valueName ?? `<${type.name ?? argsBare(label)}>`;
}

/**
 * An argument as it is typed, by some of its names: `-o, --out <string>` or `[files]...`.
 * @generated
 */
function argsTerm(argument, names) {
  const { row, label, wording } = argument;
  const dots = argument.add ? "..." : "";
  if (!row.positional) {
    const value = argument.flags ? "" : ` ${argsPlaceholder(argument)}${dots}`;
    return wording?.term?.(names) ?? names.join(", ") + value;
  }
  return (argsMustBeGiven(argument) ? label : `[${label.replace(/^<(\S*)>$/, "$1")}]`) + dots;
}

/** What an argument adds to a usage line. @generated */
function argsArgumentUsage(argument, withOptions) {
  const isShown = argument.row.positional || (withOptions && argsMustBeGiven(argument));
  return isShown && !argument.row.hidden ? [argsTerm(argument, [argument.label])] : [];
}

/** What some fields add to a usage line: the options first, and then the positionals. @generated */
function argsFieldsUsage(fields, withOptions) {
  const rank = (field) =>
    Math.max(
      0,
      ...field.arguments.map(({ row, wording }) => wording?.usageRank ?? (row.positional ? 1 : 0)),
    );
  return fields.sort((a, b) => rank(a) - rank(b)).flatMap((field) => field.usage(withOptions));
}

/** A level's usage line, in phrases that should not be broken. @generated */
function argsUsagePhrases(level) {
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
  { errors, words },
  code,
  argument,
  message,
  details,
) {
  if (!argsHasTooManyErrors(errors))
    errors.push({ code, argument, message, at: words.at, ...details });
}

/** Reports a text that is refused as an argument's value. @generated */
function argsReportRefusal(
  parse,
  { label, slot },
  text,
  reason,
  details,
) {
  const origin = slot.origin ? ` (from ${slot.origin})` : "";
  const message = `invalid value '${text}' for ${label}${origin}: ${reason}`;
  return argsFail(parse, "invalid-value", label, message, { typed: [text], ...details });
}

/** The function that refuses a text, or a part of it, as an argument's value. @generated */
function argsRefuser(parse, argument, text) {
  return (reason, details) =>
    argsReportRefusal(parse, argument, details?.text ?? text, reason, details);
}

/** Puts a value into an argument's slot, unless it was refused. @generated */
function argsStore(parse, { slot, add }, value) {
  if (value !== undefined)
    slot.value = add ? add(slot.value, value, parse) : value;
}

/** Reads a text by an argument's type, and stores the value. @generated */
function argsReadText(parse, argument, text) {
  argsStore(parse, argument, argument.type.read(text, argsRefuser(parse, argument, text)));
}

/** Reports a second value for an argument that has only one. @generated */
function argsReportRepeat(parse, label, typed) {
  argsFail(parse, "duplicate", label, `${label} given twice: '${typed.join("' and '")}'`, {
    typed,
  });
}

/**
 * Notes a text from the command line. Returns false, after an error, if it is one too many.
 * @generated
 */
function argsCheckRepeat(parse, argument, text) {
  const earlier = argument.slot.text;
  argument.slot.text = text;
  if (earlier === undefined || argument.add || argument.row.lastWins) return true;
  argsReportRepeat(parse, argument.label, [earlier, text]);
  return false;
}

/** Reports an option that has no value after it. @generated */
function argsReportNoValue(parse, { argument, name }) {
  const { words } = parse;
  const next = argsPeek(words);
  const joined = `${name}=${next}`;
  const message = `${argument.label} needs a value${next ? `; did you mean '${joined}'?` : ""}`;
  words.excused = words.at;
  return argsFail(parse, "missing-value", argument.label, message, { typed: [joined] });
}

/** The value of an option: the one in its own word, or else the next word. @generated */
function argsValueText(parse, use) {
  return use.text ?? argsNextValue(parse.words) ?? argsReportNoValue(parse, use);
}

/** Reads an occurrence of an argument that takes one word. @generated */
function argsTakeValue(parse, use) {
  const text = argsValueText(parse, use);
  if (text !== undefined && argsCheckRepeat(parse, use.argument, text))
    argsReadText(parse, use.argument, text);
}

/**
 * The errors as the user gets them: in the order of the command line, and safe to print.
 * @generated
 */
function argsFinalErrors(parse) {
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

/** An argument's wording, for a tag to change. @generated */
function argsWordingOf(argument) {
  return (argument.wording ??= {});
}

/** Gives an occurrence to its argument. @generated */
function argsGive(parse, use) {
  const { argument } = use;
  argument.slot.source = "argv";
  argument.slot.at ??= parse.words.at;
  argument.take(parse, use);
}

/** The positional that the next value belongs to. @generated */
function argsVacancy({ positionals }) {
  return positionals.find(({ slot, add }) => !slot.source || add);
}

/** Whether an earlier error explains the word that has just been read. @generated */
function argsIsExcused(words) {
  return words.excused === words.at - 1;
}

/**
 * Reports a word that no argument takes. An option is shown by `name`, without its value.
 * @generated
 */
function argsReportStray(
  parse,
  { word, isOption },
  name = word.replace(/=.*/s, ""),
) {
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
function argsReadToken(parse, token) {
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
function argsReadWords(parse) {
  const { words, errors, features } = parse;
  while (!parse.printout && !argsHasTooManyErrors(errors)) {
    const word = argsNext(words);
    if (word === undefined) return;
    if (words.end) argsReadToken(parse, { word, isOption: false, uses: undefined });
    else if (word === "--") words.end = "--";
    else argsReadToken(parse, argsClassify(features, parse.level, word));
  }
}

/**
 * The long option that a name stands for in another letter case, if the program allows that.
 * @generated
 */
function argsFindInAnyCase(
  level,
  typed,
  text,
) {
  const folded = typed.toLowerCase();
  for (const argument of level.isCaseSensitive || typed.length < 3 ? [] : level.options) {
    const name = argument.names.find((each) => each.toLowerCase() === folded);
    if (name) return { argument, name, text };
  }
  return undefined;
}

/** The option that a name stands for. A long one matches in any letter case. @generated */
function argsFindOption(
  level,
  typed,
  text,
) {
  const argument = level.options.find(({ names }) => names.includes(typed));
  return argument ? { argument, name: typed, text } : argsFindInAnyCase(level, typed, text);
}

/**
 * The options in `--name=value` or in a bundle such as `-vxn5`, if all of them are known.
 * @generated
 */
function argsOptionsIn(level, word) {
  const equals = word.indexOf("=", 2);
  const head = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  if (word[1] === "-") {
    const use = argsFindOption(level, head, text);
    return use && [use];
  }

  const uses = [];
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
function argsVisibleNames({ options }) {
  return options.flatMap(({ row }) => (row.hidden ? [] : row.names));
}

/**
 * Whether a word would be a known option, but for a typographic dash that was pasted with it.
 * @generated
 */
function argsHasPastedDash(level, word) {
  const first = word.charAt(0);
  const isDash = (first >= "\u2010" && first <= "\u2015") || first === "\u2212";
  return isDash && argsVisibleNames(level).map(argsBare).includes(argsBare(word));
}

/** What a word is, where an option may stand. @generated */
function argsClassify(features, level, word) {
  const isDashed = argsIsOption(word);
  let uses;
  features.forEach((feature) => (uses ??= feature.spell?.(level, word)));
  if (isDashed) uses ??= argsOptionsIn(level, word);
  return { word, uses, isOption: isDashed || !!uses || argsHasPastedDash(level, word) };
}

/** Whether an argument has to be given, because nothing will stand in for it. @generated */
function argsMustBeGiven({ isRequired, fallbacks }) {
  return isRequired && fallbacks.length === 0;
}

/** Reports an argument that was not given. Such errors come after all others. @generated */
function argsReportMissing(parse, { label, wording }) {
  const message = `${label} is required${wording?.advice ?? ""}`;
  argsFail(parse, "missing-argument", label, message, { at: Infinity });
}

/**
 * An argument's value. If it was not given, its fallbacks and then its default are tried.
 * @generated
 */
function argsResolve(parse, argument) {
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
  program,
  list,
  options,
) {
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
function argsLevels({ level }) {
  return level.parents.concat(level);
}

/** Whether a value meets some checks. Only the first that it fails is reported. @generated */
function argsPasses(value, checks, refuse) {
  let isRefused = false;
  const noteRefusal = (reason, details) => {
    isRefused = true;
    return refuse(reason, details);
  };
  for (const check of checks) if (!isRefused) check.test(value, noteRefusal);
  return !isRefused;
}

/** A type whose values must meet some checks. @generated */
function argsWhere(
  type,
  ...checks
) {
  return {
    ...type,
    checks,
    unchecked: type,
    name: checks.find((check) => check.name)?.name ?? type.name,
    notes: () => [...(type.notes?.() ?? []), ...checks.flatMap((check) => check.notes ?? [])],
    read(text, refuse) {
      const value = type.read(text, refuse);
      return value !== undefined && argsPasses(value, checks, refuse) ? value : undefined;
    },
  };
}

/** Limits in words. @generated */
function argsLimitsText({ min, max }) {
  if (max === undefined) return `at least ${min}`;
  if (min === undefined) return `at most ${max}`;
  return min === max ? `${min}` : `from ${min} to ${max}`;
}

/** Limits on a number or a date. `shown` has them as a user would type them. @generated */
function argsRange(
  limits,
  shown = limits,
) {
  const { min = -Infinity, max = Infinity } = limits;
  return {
    notes: Object.entries(shown).map(([end, limit]) => `${end}: ${limit}`),
    test(value, refuse) {
      const fits = value.valueOf() >= min && value.valueOf() <= max;
      if (!fits) refuse(`must be ${argsLimitsText(shown)}`);
    },
  };
}

/** The items of a list or a set, or the entries of a map or a dictionary. @generated */
function argsItemsOf(collection) {
  const object = Object(collection);
  return Symbol.iterator in object ? [...object] : Object.entries(object);
}

/** The word that a value is typed as, if its type has one for it. @generated */
function argsNameOf(type, value) {
  return type.named?.find((row) => row.value === value)?.names[0];
}

/** A path that exists, and is of the right kind. @generated */
function argsExisting(kind) {
  return {
    name: kind,
    notes: ["must exist"],
    test(path, refuse) {
      try {
        const isDirectory = process.getBuiltinModule("node:fs").statSync(path).isDirectory();
        if (isDirectory !== (kind === "directory")) refuse(`not a ${kind}`);
      } catch (error) {
        const isDenied = error.code === "EACCES";
        refuse(isDenied ? "permission denied" : `no such ${kind}${argsTildeHint(path)}`);
      }
    },
  };
}

/** Any text. @generated */
function argsString() {
  return { name: "string", read: (text) => text };
}

/** The number that a text spells, or NaN. @generated */
function argsToNumber(text) {
  if (text === "" || text !== text.trim()) return NaN;
  // `Number` refuses a sign before `0x`.
  return text.startsWith("-0") ? -Number(text.slice(1)) : Number(text);
}

/** A safe integer. @generated */
function argsInteger() {
  return {
    name: "integer",
    read(text, refuse) {
      const value = argsToNumber(text);
      return Number.isSafeInteger(value) ? value : refuse("expected an integer");
    },
  };
}

/** Reads yes or no, in any of the usual words. @generated */
function argsReadBoolean(text, refuse) {
  const word = text.toLowerCase();
  if (["true", "yes", "on", "1"].includes(word)) return true;
  return ["false", "no", "off", "0"].includes(word) ? false : refuse("expected true or false");
}

/** The next word, without moving past it. @generated */
function argsPeek(words) {
  words.load?.(words.at);
  return words.list[words.at];
}

/** The next word. @generated */
function argsNext(words) {
  const word = argsPeek(words);
  words.at++;
  return word;
}

/** Whether a word looks like an option. `-` and negative numbers are values. @generated */
function argsIsOption(word) {
  if (word[0] !== "-" || word === "-") return false;
  return !"0123456789.".includes(word.charAt(1)) || isNaN(Number(word.slice(1)));
}

/** The next word, if it is a value and not an option. @generated */
function argsNextValue(words) {
  const word = argsPeek(words);
  return word === undefined || argsIsOption(word) ? undefined : argsNext(words);
}

/**
 * Whether a script's path precedes the words. Under `node -e` and packaged Electron, none does.
 * @generated
 */
function argsHasScript() {
  const { execArgv, versions, env } = process;
  const { defaultApp, type } = process;
  const isInline = execArgv.some((flag) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(flag));
  const isApp = versions["electron"] && !env["ELECTRON_RUN_AS_NODE"] && type !== "utility";
  if (!isInline && (!isApp || defaultApp)) return true;
  // A worker inherits all that, and yet has a script.
  return !process.getBuiltinModule("worker_threads").isMainThread;
}

/**
 * A value as help and errors show it. Of a very long collection, only the start is shown.
 * @generated
 */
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

/** Whether there are so many errors that parsing stops. @generated */
function argsHasTooManyErrors(errors) {
  const limit = 100;
  return errors.length >= limit;
}

/** What to add to "no such file" for a path that counts on a shell, if this one does. @generated */
function argsTildeHint(path) {
  const cause = "only a shell expands '~', and not in quotes, in a file, or after '=' or '@'";
  return /^~(?:[/\\]|$)/.test(path) ? `; ${cause}` : "";
}

/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name) {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}

/**
 * Whether so many slips (a letter added, dropped, changed or swapped) can turn `a` into `b`.
 * @generated
 */
function argsIsNear(a, b, slips) {
  if (a === b || slips === 0) return a === b;
  if (a[0] === b[0]) return argsIsNear(a.slice(1), b.slice(1), slips);

  const skipping = (inA, inB) => argsIsNear(a.slice(inA), b.slice(inB), slips - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}

/** A "did you mean" for the name that is nearest to a word, or that starts with it. @generated */
function argsSuggest(word, names) {
  const typed = argsBare(word);
  const guesses = names.filter((name) => argsBare(name).length > 1);
  const within = (slips) =>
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
function argsEscape(text) {
  // A literal would be checked against Unicode's tables at every start-up.
  const unprintable = RegExp("[\\p{C}\\u2028\\u2029]", "gu");
  return text.replace(unprintable, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** A value as help shows it: in quotes if its ends would be hard to see. @generated */
function argsLegible(text) {
  return /^[^\s,]+$/.test(text) ? text : JSON.stringify(text);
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

  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(process.getBuiltinModule("fs").writeSync(stream.fd, rest));
    } catch (error) {
      const isPipeFull = error.code === "EAGAIN";
      if (!isPipeFull) return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); // Sleeps for 5 ms.
    }
  }
}
// argspec:end
