import type { Command, Spec } from "../spec/model.js";
import { allArguments, argumentsOf, childrenOf, routesOf } from "../spec/walk.js";
import { call, code, docComment, items, lines, literal, verbatim, type Code, type Lines } from "./code/code.js";
import { publicNames, type Emitter } from "./emitter.js";
import { writeFormatter } from "./format/formatter.js";
import { writeParser } from "./parser/parse.js";
import { hasHandlers, writeRunner } from "./run-args.js";

const ENV_TYPE = code`Readonly<Record<string, string | undefined>>`;

/** Whether the first word of a line could be a positional of a command, or of its default command. */
function takesFirstWord(command: Command): boolean {
  return (
    argumentsOf(command.body).some(({ positional }) => positional) ||
    childrenOf(command).some((child) => child.isDefault && takesFirstWord(child))
  );
}

/** The schemes of `@dialect url`. Every scheme counts if no other link could be a valid first word. */
function linkSchemes({ root, programName }: Spec): Code | false {
  const name = programName ?? code`argsProgram().replace(/\\.\\w+$/, "")`;
  return takesFirstWord(root) && literal([name, "app"]);
}

function startScan(spec: Spec, page: Code, env: Code): Lines {
  const takesLink = spec.dialects.includes("url");
  return [
    code`const scan = argsStart(${spec.acceptString ? code`[]` : code`argv`}, ${page});`,
    spec.acceptString && code`argsUseWords(scan, argv);`,
    takesLink && code`${call("argsUseLink", code`scan`, linkSchemes(spec))};`,
    // If the words are in doubt, any further error would be a guess.
    (spec.acceptString || takesLink) && code`if (scan.errors.length > 0) return argsFailure(scan);`,
    readsEnv(spec) && code`scan.env = ${env};`,
  ];
}

function readsEnv(spec: Spec): boolean {
  return allArguments(spec).some(({ env }) => env !== undefined);
}

/** What `parseArgs` does that `tryParseArgs` must not: prompts, sticky values and warnings. */
function sideEffects(spec: Spec): { before: Lines; after: Lines } | undefined {
  const all = allArguments(spec);
  const prompts = all.some(({ prompt }) => prompt !== undefined);
  const sticks = all.some(({ isSticky }) => isSticky);
  const warns = [...all, ...routesOf(spec.root).map(({ command }) => command)].some(
    ({ deprecation }) => deprecation !== undefined,
  );
  if (!prompts && !sticks && !warns) return undefined;
  return {
    before: [
      prompts && code`scan.canAsk = argsHasTerminal();`,
      sticks && code`scan.recalled = ${call("argsLoadStore", spec.programName)};`,
    ],
    after: [
      warns && code`if (result.kind !== "print") argsWarn(scan);`,
      sticks && code`if (result.kind === "ok") ${call("argsSaveStore", code`argsChanges(scan)`, spec.programName)};`,
    ],
  };
}

/** The declarations that a program calls, by name. */
export function writeEntryPoints(emitter: Emitter): Map<string, Code> {
  const { spec } = emitter;
  const names = publicNames(spec);
  const [type, result, tryParse] = [verbatim(spec.typeName), verbatim(names.result), verbatim(names.tryParse)];
  const exported = spec.isExported && code`export `;
  const argvType = spec.acceptString ? code`readonly string[] | string` : code`readonly string[]`;
  const { page, body } = writeParser(emitter);
  const effects = sideEffects(spec);
  const core =
    effects &&
    emitter.declare(
      ["parse"],
      "Takes a started scan to its result.",
      (name) => code`
    function ${name}(scan: ArgsScan): ${result} {
      ${body}
    }
  `,
    );
  const interact =
    effects &&
    emitter.declare(
      ["interact"],
      "Parses for a user who is present.",
      (name) => code`
    function ${name}(argv: ${argvType}): ${result} {
      ${startScan(spec, page, code`process.env`)}
      ${effects.before}
      const result = ${core}(scan);
      ${effects.after}
      return result;
    }
  `,
    );
  const others = [names.parse, ...(hasHandlers(spec) ? [names.run] : []), ...(spec.toArgv ? [names.format] : [])];
  const keepUsed = (list: readonly string[]): Code | false =>
    !spec.isExported &&
    list.length > 0 &&
    code`void ${literal(list.map(verbatim))}; // A program need not call every entry point.`;

  const entryPoints = new Map<string, Code>();
  const add = (name: string, summary: string, declaration: Code): void => {
    entryPoints.set(name, lines([docComment(summary), code`${exported}${declaration}`]));
  };
  add(
    names.parse,
    "Parses the command line. Prints help or errors and exits, if it must.",
    code`
    function ${verbatim(names.parse)}(argv: ${argvType} = process.argv.slice(2)): ${type} {
      ${keepUsed(interact ? [names.tryParse] : [])}
      const result = ${interact ?? tryParse}(argv);
      if (result.kind === "ok") return result.value;
      const status = result.kind === "print" ? 0 : 2;
      argsWrite(status || 1, result.text); // Help goes to stdout (1), and errors to stderr (2).
      return process.exit(status);
    }
  `,
  );
  const options = code`${readsEnv(spec) ? code`options` : code`_options`}?: { env?: ${ENV_TYPE} }`;
  add(
    names.tryParse,
    "Parses a command line. Never prints, prompts, exits or throws on bad input.",
    code`
    function ${tryParse}(${items([code`argv: ${argvType}`, options])}): ${result} {
      ${keepUsed(others)}
      ${startScan(spec, page, code`options?.env ?? process.env`)}
      ${core ? code`return ${core}(scan);` : body}
    }
  `,
  );
  if (hasHandlers(spec)) {
    add(
      names.run,
      "Parses the command line and calls its handler. Sets and returns the exit code.",
      writeRunner(emitter, interact ?? tryParse, argvType),
    );
  }
  if (spec.toArgv)
    add(
      names.format,
      "The words that parse back to a value. Throws a RangeError if there are none.",
      writeFormatter(emitter),
    );
  add(
    names.result,
    `What \`${names.tryParse}\` returns.`,
    code`
    type ${result} =
      | { kind: "ok"; value: ${type} }
      | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
      | { kind: "error"; errors: ArgsError[]; text: string };
  `,
  );
  return entryPoints;
}
