import type { Argument, Command, Reference } from "../../spec/model.js";
import { argumentsOf, builtInOptions, childrenOf, distinct, labelsOf, type Route } from "../../spec/walk.js";
import { call, chain, code, column, entry, lines, literal, object, type Code, type Lines } from "../code/code.js";
import type { Emitter } from "../emitter.js";
import { helpLines, usageTail, type HelpLine } from "../reference/help-layout.js";
import { shownDefault } from "../reference/notes.js";
import { hasShortHelp, pageOf, type Page } from "../reference/page.js";

/** Tools walk a sum recursively, so a longer one could overflow their stacks. */
const MAX_TERMS = 200;

/** A default function's value, in the form in which a user would type it. */
function typedDefault(emitter: Emitter, argument: Argument, reference: Reference): Code {
  const [type] = argument.parts;
  let value = code`${emitter.refer(reference)}()`;
  const names = type.values?.filter(({ text, value: each }) => text !== String(each)) ?? [];
  if (!argument.collection && !argument.isTuple) {
    if (type.kind === "duration")
      value = call("argsConvert", value, code`(value) => (value === null ? value : String(value) + "ms")`);
    else if (names.length > 0)
      value = code`new Map<unknown, string>(${literal(names.map((each) => [each.value, each.text]))}).get(${value})`;
  }
  const fixed = shownDefault(argument);
  return chain("??", [value, fixed !== undefined && literal(fixed)]);
}

function computedLine(emitter: Emitter, line: Exclude<HelpLine, string>): Code {
  if (line.kind === "usage") return code`usage`;
  const { text, room, column: indent, argument } = line;
  if (!argument.defaultFunction) return literal(text);
  return call(
    "argsWithDefault",
    text,
    literal({ room, column: indent }),
    code`() => ${typedDefault(emitter, argument, argument.defaultFunction)}`,
  );
}

/** Help as a sum of its lines. A blank line is written as a second line break in the one above. */
function helpText(emitter: Emitter, page: Page): Code {
  const rows: { computed: Code | undefined; text: string }[] = [];
  for (const line of helpLines(page)) {
    const previous = rows.at(-1);
    if (line === "" && previous) previous.text += "\n";
    else if (typeof line === "string") rows.push({ computed: undefined, text: `${line}\n` });
    else rows.push({ computed: computedLine(emitter, line), text: "\n" });
  }
  const terms = rows.map(({ computed, text }) => (computed ? code`${computed} + ${text}` : literal(text)));
  if (terms.length > MAX_TERMS) return code`[${column(terms)}].join("")`;
  return lines(terms.map((term, index) => (index < terms.length - 1 ? code`${term} +` : term)));
}

/** Words with no spaces in them, as an array. One string is the shortest way to write a few. */
function wordList(words: readonly string[]): Code {
  const text = words.join(" ");
  return text.length < 90 ? code`${text}.split(" ")` : literal(words);
}

function namesOf(list: readonly Argument[]): string[] {
  return list.flatMap(({ spellings }) => spellings.map(({ name }) => name));
}

/** An option's long names, and its `--no-` names, as two groups of synonyms. */
function aliasGroups({ spellings, form }: Argument): string[][] {
  const longs = form === "switches" ? [] : spellings.filter(({ name }) => name[1] === "-");
  return [false, true].map((negates) =>
    longs.filter((each) => Boolean(each.negates) === negates).map(({ name }) => name),
  );
}

/** The properties of an `ArgsPage` that only some specs have. */
function featureEntries({ spec, features }: Emitter, { command }: Route, active: readonly Argument[]): Lines {
  const listed = (key: string, list: readonly unknown[]): Code | false => list.length > 0 && entry(key, literal(list));
  const children = childrenOf(command);
  const commands = children
    .filter(({ isHidden }) => !isHidden)
    .map(({ spellings }) => spellings.map(({ name }) => name));
  const commandNames = commands.flatMap((names) => (spec.abbreviations ? names : names.slice(0, 1)));
  const aliases = [...active.filter(({ isHidden }) => !isHidden).flatMap(aliasGroups), ...commands];
  const knowsOptions = features.has("abbreviations") || features.has("respelling") || features.has("flagLike");
  const collectsUnknown = active.some(({ positional }) => positional?.mode === "includeFlagLike");
  const withValues = namesOf(active.filter(({ form }) => form === "value"));
  return [
    children.length > 0 && entry("commands", literal(commandNames)),
    listed("secrets", labelsOf(active.filter(({ isSecret }) => isSecret))),
    knowsOptions && listed("hiddenOptions", namesOf(active.filter(({ isHidden }) => isHidden))),
    spec.abbreviations &&
      listed(
        "aliases",
        aliases.filter((group) => group.length > 1),
      ),
    collectsUnknown && code`collectsUnknown: true`,
    collectsUnknown &&
      listed(
        "shortsWithValues",
        withValues.filter((name) => name[1] !== "-"),
      ),
  ];
}

function defaultsBelow(command: Command): Command[] {
  const child = childrenOf(command).find(({ isDefault }) => isDefault);
  return child ? [child, ...defaultsBelow(child)] : [];
}

/** Declares the function that gives a command's `ArgsPage`. A successful parse need not call it. */
export function declarePage(emitter: Emitter, route: Route): Code {
  const { spec } = emitter;
  const { command, parents } = route;
  const page = pageOf(spec, route);
  // A word is respelt before a default command is entered, so that command's options count already.
  const respells = spec.abbreviations || emitter.features.has("respelling");
  const reached = [command, ...parents, ...(respells ? defaultsBelow(command) : [])];
  const active = distinct(reached.flatMap(({ body }) => argumentsOf(body)));
  const options = [
    ...namesOf(active.filter(({ isHidden }) => !isHidden)),
    ...(hasShortHelp(route) ? ["-h"] : []),
    ...builtInOptions(spec),
  ];
  const tail = usageTail(page, spec.programName);
  const usage =
    spec.programName === undefined
      ? code`"Usage: " + argsProgram() + ${tail}`
      : literal(`Usage: ${spec.programName}${tail}`);
  const rewrite = [...parents, command].findLast(({ helpFunction }) => helpFunction)?.helpFunction;
  const subject = command.path.length > 0 ? `the command ${command.path.join(" ")}` : "the program";
  return emitter.declare([...command.path, "page"], `Usage, options and help of ${subject}.`, (name) => {
    const text = helpText(emitter, page);
    return code`
      function ${name}(): ArgsPage {
        const usage = ${usage};
        const options = ${wordList(options)};
        const help = () =>
          ${rewrite ? call("argsCustomHelp", emitter.pass(rewrite), literal(command.path), text) : text};
        return ${object([code`usage`, code`options`, code`help`, ...featureEntries(emitter, route, active)])};
      }
    `;
  });
}
