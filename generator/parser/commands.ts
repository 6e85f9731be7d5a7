import type { Command, Commands } from "../../spec/model.js";
import { argumentsOf, childrenOf, commandsField, fieldsOf, matchKey } from "../../spec/walk.js";
import { code, lines, paragraphs, thunk, type Code } from "../code/code.js";
import { buildBody } from "./build.js";
import { argumentCases, caseClause, deprecationWarning, switchSubject } from "./cases.js";
import { Level } from "./level.js";
import { declarePage } from "./page.js";
import { settle } from "./settle.js";
import { declareVariables } from "./variables.js";

interface Dispatch {
  readonly variable: Code;
  readonly keys: readonly string[];
  readonly cases: Code;
  readonly enterDefault: Code | undefined;
}

function takesWords(command: Command): boolean {
  return childrenOf(command).length > 0 || argumentsOf(command.body).some(({ positional }) => positional);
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
    // A word that the default command could not take is a mistyped command.
    enterDefault:
      fallback &&
      (takesWords(fallback.command)
        ? code`enterDefault: () => (${fallback.enter}),`
        : code`enterDefault: (atWord: boolean) => !atWord && (${fallback.enter}),`),
  };
}

/** Declares the function that parses one command, and those of its own commands. */
export function declareCommand(level: Level, rootPage?: Code): Code {
  const { emitter, route } = level;
  const { path, body } = route.command;
  const summary =
    path.length > 0 ? `Parses the command ${path.join(" ")}.` : "Parses what stands outside the commands.";
  return emitter.declare([...(path.length > 0 ? path : ["root"]), "command"], summary, (name) => {
    const page = rootPage ?? declarePage(emitter, route);
    const field = commandsField(route.command);
    const commands = field && dispatch(level, field);
    const cases = lines([argumentCases(level), commands?.cases]);
    const accept = cases.text
      ? code`
        accept(): boolean {
          switch (${switchSubject(level, commands?.keys ?? [])}) {
            ${cases}
            default: return false;
          }
          return true;
        },
      `
      : code`accept: () => false,`;
    const settling = settle(level);
    const members = code`
      page: ${page},
      ${accept}
      ${commands?.enterDefault}
      ${
        settling.text !== "" &&
        code`
        settle(): void {
          ${settling}
        },
      `
      }
      build: ${thunk(buildBody(level, body, path.join(" ")))},
    `;
    const usesScan =
      cases.text !== "" || settling.text !== "" || level.canFailLate || fieldsOf(body).some(({ absence }) => absence);
    const result = code`
      return {
        ${members}
      };
    `;
    return code`
      function ${name}(${usesScan ? code`scan` : code`_scan`}: ArgsScan) {
        ${paragraphs([[...declareVariables(level), commands?.variable], result])}
      }
    `;
  });
}
