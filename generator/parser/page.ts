import type { Argument, Command } from "../../reader/model.js";
import { builtInOptions } from "../../reader/traits.js";
import { argumentsOf, childrenOf, defaultChildOf, distinct, labelsOf, visible, type Route } from "../../reader/walk.js";
import { code, type Code, type Lines } from "../code/code.js";
import { call, entry, literal, object } from "../code/expressions.js";
import type { Emitter } from "../emitter.js";
import { hasShortHelp } from "../reference/built-ins.js";
import { usageTail } from "../reference/help-layout.js";
import { pageOf, type Page } from "../reference/page.js";
import { helpText } from "./help-text.js";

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
  const commands = visible(children).map(({ spellings }) => spellings.map(({ name }) => name));
  const commandNames = commands.flatMap((names) => (spec.abbreviations ? names : names.slice(0, 1)));
  const aliases = [...visible(active).flatMap(aliasGroups), ...commands].filter((group) => group.length > 1);
  const knowsOptions = features.has("abbreviations") || features.has("respelling") || features.has("flagLike");
  const collectsUnknown = active.some(({ positional }) => positional?.mode === "includeFlagLike");
  const shortsWithValues = namesOf(active.filter(({ form }) => form === "value")).filter((name) => name[1] !== "-");
  return [
    children.length > 0 && entry("commands", literal(commandNames)),
    listed("secrets", labelsOf(active.filter(({ isSecret }) => isSecret))),
    knowsOptions && listed("hiddenOptions", namesOf(active.filter(({ isHidden }) => isHidden))),
    spec.abbreviations && listed("aliases", aliases),
    collectsUnknown && code`collectsUnknown: true`,
    collectsUnknown && listed("shortsWithValues", shortsWithValues),
  ];
}

function defaultsBelow(command: Command): Command[] {
  const child = defaultChildOf(command);
  return child ? [child, ...defaultsBelow(child)] : [];
}

/** The arguments that can be given in a command. */
function activeArguments({ spec, features }: Emitter, { command, parents }: Route): Argument[] {
  // A word is respelt before a default command is entered, so that command's options count already.
  const respells = spec.abbreviations || features.has("respelling");
  const reached = [command, ...parents, ...(respells ? defaultsBelow(command) : [])];
  return distinct(reached.flatMap(({ body }) => argumentsOf(body)));
}

function usageLine(page: Page, programName: string | undefined): Code {
  const tail = usageTail(page, programName);
  return programName === undefined
    ? code`"Usage: " + argsProgram() + ${tail}`
    : literal(`Usage: ${programName}${tail}`);
}

/** Declares the function that gives a command's `ArgsPage`. A successful parse need not call it. */
export function declarePage(emitter: Emitter, route: Route): Code {
  const { spec } = emitter;
  const { command, parents } = route;
  const page = pageOf(spec, route);
  const active = activeArguments(emitter, route);
  const options = [...namesOf(visible(active)), ...(hasShortHelp(route) ? ["-h"] : []), ...builtInOptions(spec)];
  const rewrite = [...parents, command].findLast(({ helpFunction }) => helpFunction)?.helpFunction;
  const subject = command.path.length > 0 ? `the command ${command.path.join(" ")}` : "the program";
  return emitter.declare([...command.path, "page"], `Usage, options and help of ${subject}.`, (name) => {
    const text = helpText(emitter, page);
    const help = rewrite ? call("argsCustomHelp", emitter.pass(rewrite), literal(command.path), text) : text;
    const properties = [code`usage`, code`options`, code`help`, ...featureEntries(emitter, route, active)];
    return code`
      function ${name}(): ArgsPage {
        const usage = ${usageLine(page, spec.programName)};
        const options = ${wordList(options)};
        const help = () =>
          ${help};
        return ${object(properties)};
      }
    `;
  });
}
