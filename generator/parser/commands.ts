import type { Command, Commands } from "../../reader/model.js";
import { matchKey } from "../../reader/traits.js";
import { argumentsOf, childrenOf, commandsField, fieldsOf } from "../../reader/walk.js";
import { code, isEmpty, lines, paragraphs, type Code, type Lines } from "../code/code.js";
import { SCAN, thunk } from "../code/expressions.js";
import { caseClause } from "../code/statements.js";
import { buildBody } from "./build.js";
import { argumentCases, deprecationWarning } from "./cases.js";
import { Level } from "./level.js";
import { declarePage } from "./page.js";
import { settle } from "./settle.js";
import { switchSubject } from "./subject.js";
import { declareVariables } from "./variables.js";

/** What a command needs in order to choose among its own commands. */
interface Dispatch {
  readonly variable: Code;
  readonly keys: readonly string[];
  readonly cases: Code;
  readonly enterDefault: Code | undefined;
}

function takesWords(command: Command): boolean {
  return childrenOf(command).length > 0 || argumentsOf(command.body).some(({ positional }) => positional);
}

function enterDefault(command: Command, enter: Code): Code {
  if (takesWords(command)) return code`enterDefault: () => (${enter}),`;
  // A word that the default command could not take is a mistyped command.
  return code`enterDefault: (atWord: boolean) => !atWord && (${enter}),`;
}

function dispatch(level: Level, field: Commands): Dispatch {
  const { emitter, route } = level;
  const selector = level.selectorOf(field);
  const children = [...level.children].map(([command, position]) => {
    const start = declareCommand(new Level(emitter, { command, parents: [...route.parents, route.command] }, position));
    const keys = command.spellings.map(({ name }) => matchKey(emitter.spec, name));
    return { command, start, keys, enter: code`${selector} = argsEnter(scan, ${start}(scan))` };
  });
  const keys = children.flatMap((child) => child.keys);
  const ownsHelp = keys.includes("help");
  const cases = children.map(({ command, keys: own, enter }) =>
    caseClause(own, [
      deprecationWarning(`the command '${command.path.join(" ")}'`, command.deprecation),
      code`${enter};`,
      code`break;`,
    ]),
  );
  const fallback = children.find(({ command }) => command.isDefault);
  return {
    variable: code`
      let ${selector}: ReturnType<
        ${children.map(({ start }) => code`| typeof ${start}`)}
      > | undefined;
    `,
    keys: ownsHelp ? keys : [...keys, "help"],
    cases: lines([...cases, !ownsHelp && caseClause(["help"], [code`scan.helping = true;`, code`break;`])]),
    enterDefault: fallback && enterDefault(fallback.command, fallback.enter),
  };
}

function acceptMethod(level: Level, cases: Lines, commandKeys: readonly string[]): Code {
  if (isEmpty(cases)) return code`accept: () => false,`;
  return code`
    accept(): boolean {
      switch (${switchSubject(level, commandKeys)}) {
        ${cases}
        default: return false;
      }
      return true;
    },
  `;
}

function settleMethod(settling: Code): Code | undefined {
  if (!settling.text) return undefined;
  return code`
    settle(): void {
      ${settling}
    },
  `;
}

/** The function that gives a command's `ArgsLevel`. */
function writeCommand(level: Level, name: Code, page: Code): Code {
  const { command } = level.route;
  const field = commandsField(command);
  const commands = field && dispatch(level, field);
  const cases = [argumentCases(level), commands?.cases];
  const accept = acceptMethod(level, cases, commands?.keys ?? []);
  const settling = settle(level);
  const result = code`
    return {
      page: ${page},
      ${accept}
      ${commands?.enterDefault}
      ${settleMethod(settling)}
      build: ${thunk(buildBody(level, command.body, command.path.join(" ")))},
    };
  `;
  const hasOptionalField = fieldsOf(command.body).some(({ absence }) => absence);
  const usesScan = !isEmpty([...cases, settling]) || level.canFailLate || hasOptionalField;
  const variables = [...declareVariables(level), commands?.variable];
  return code`
    function ${name}(${usesScan ? SCAN : code`_scan`}: ArgsScan) {
      ${paragraphs([variables, result])}
    }
  `;
}

/** Declares the function that parses one command, and those of its own commands. */
export function declareCommand(level: Level, rootPage?: Code): Code {
  const { emitter, route } = level;
  const { path } = route.command;
  const summary =
    path.length > 0 ? `Parses the command ${path.join(" ")}.` : "Parses what stands outside the commands.";
  const write = (name: Code): Code => writeCommand(level, name, rootPage ?? declarePage(emitter, route));
  return emitter.declare([...(path.length > 0 ? path : ["root"]), "command"], summary, write);
}
