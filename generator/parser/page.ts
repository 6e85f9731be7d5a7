import type { Argument, Reference } from "../../spec/model.js";
import {
  argumentsOf,
  builtInOptions,
  childrenOf,
  distinct,
  labelsOf,
  type Route,
} from "../../spec/walk.js";
import { call, chain, code, column, entry, literal, type Code } from "../code/code.js";
import type { Emitter } from "../emitter.js";
import { helpLines, usageTail, type HelpLine } from "../reference/help-layout.js";
import { shownDefault } from "../reference/notes.js";
import { hasShortHelp, pageOf } from "../reference/page.js";

/** A default function's value, in the form in which a user would type it. */
function typedDefault(emitter: Emitter, argument: Argument, reference: Reference): Code {
  const [type] = argument.parts;
  let value = code`${emitter.refer(reference)}()`;
  const names = type.values?.filter(({ text, value: each }) => text !== String(each)) ?? [];
  if (!argument.collection && !argument.isTuple) {
    if (type.kind === "duration")
      value = call(
        "argsConvert",
        value,
        code`(value) => (value === null ? value : String(value) + "ms")`,
      );
    else if (names.length > 0)
      value = code`new Map<unknown, string>(${literal(names.map((each) => [each.value, each.text]))}).get(${value})`;
  }
  const fixed = shownDefault(argument);
  return chain("??", [value, fixed !== undefined && literal(fixed)]);
}

function lineCode(emitter: Emitter, line: HelpLine): Code {
  if (typeof line === "string") return literal(line);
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

/** Declares the function that gives a command's `ArgsPage`. Only help and errors call it. */
export function declarePage(emitter: Emitter, route: Route): Code {
  const { spec, features } = emitter;
  const { command, parents } = route;
  const page = pageOf(spec, route);
  const active = distinct([command, ...parents].flatMap(({ body }) => argumentsOf(body)));
  const namesOf = (list: readonly Argument[]): string[] =>
    list.flatMap(({ spellings }) => spellings.map(({ name }) => name));
  const visible = active.filter(({ isHidden }) => !isHidden);
  const commands = childrenOf(command)
    .filter(({ isHidden }) => !isHidden)
    .map(({ spellings }) => spellings.map(({ name }) => name));
  const aliases = [
    ...visible.filter(({ form }) => form !== "switches").flatMap(aliasGroups),
    ...commands,
  ].filter((group) => group.length > 1);
  const listed = (key: string, list: readonly unknown[]): Code | false =>
    list.length > 0 && entry(key, literal(list));
  const knowsOptions =
    features.has("abbreviations") || features.has("respelling") || features.has("flagLike");

  const tail = usageTail(page, spec.programName);
  const usage =
    spec.programName === undefined
      ? code`"Usage: " + argsProgram() + ${tail}`
      : literal(`Usage: ${spec.programName}${tail}`);
  const helpFunction = [...parents, command].findLast((each) => each.helpFunction)?.helpFunction;
  const subject = command.path.length > 0 ? `the command ${command.path.join(" ")}` : "the program";
  return emitter.declare(
    [...command.path, "page"],
    `Usage, help and known names of ${subject}.`,
    (name) => {
      const text = code`[${column([...helpLines(page).map((line) => lineCode(emitter, line)), literal("")])}].join("\\n")`;
      const entries = [
        code`usage`,
        listed("options", [
          ...namesOf(visible),
          ...(hasShortHelp(route) ? ["-h"] : []),
          ...builtInOptions(spec),
        ]),
        childrenOf(command).length > 0 &&
          entry(
            "commands",
            literal(commands.flatMap((names) => (spec.abbreviations ? names : names.slice(0, 1)))),
          ),
        listed("secrets", labelsOf(active.filter(({ isSecret }) => isSecret))),
        knowsOptions && listed("hiddenOptions", namesOf(active.filter(({ isHidden }) => isHidden))),
        spec.abbreviations && listed("aliases", aliases),
        ...(active.some(({ positional }) => positional?.mode === "includeFlagLike")
          ? [
              code`collectsUnknown: true`,
              listed(
                "shortsWithValues",
                namesOf(active.filter(({ form }) => form === "value")).filter(
                  (each) => each[1] !== "-",
                ),
              ),
            ]
          : []),
        code`help: () => ${helpFunction ? call("argsCustomHelp", emitter.pass(helpFunction), literal(command.path), text) : text}`,
      ];
      return code`
      function ${name}(): ArgsPage {
        const usage = ${usage};
        return {${column(entries)}};
      }
    `;
    },
  );
}

/** An option's long names, and its `--no-` names, as two groups of synonyms. */
function aliasGroups({ spellings }: Argument): string[][] {
  const longs = spellings.filter(({ name }) => name[1] === "-");
  return [false, true].map((negates) =>
    longs.filter((each) => Boolean(each.negates) === negates).map(({ name }) => name),
  );
}
