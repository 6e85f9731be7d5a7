import type { Spec } from "../reader/model.js";
import { publicNames } from "../reader/public-names.js";
import { allArguments, allCommands, hasHandlers } from "../reader/walk.js";
import { code, lines, verbatim, type Code, type Lines } from "./code/code.js";
import { call, literal } from "./code/expressions.js";
import { column } from "./code/lists.js";
import { docComment, perform } from "./code/statements.js";
import type { Emitter } from "./emitter.js";
import { writeFormatter } from "./format/formatter.js";
import { writeParser, type Parser } from "./parser/parse.js";
import { readsEnv, startScan } from "./parser/start.js";
import { writeRunner } from "./run-args.js";

const ENV_TYPE = code`Readonly<Record<string, string | undefined>>`;

const SUMMARIES = {
  parse: "Parses the command line. Prints help or errors and exits, if it must.",
  tryParse: "Parses a command line. Never prints, prompts, exits or throws on bad input.",
  run: "Parses the command line and calls its handler. Sets and returns the exit code.",
  format: "The words that parse back to a value. Throws a RangeError if there are none.",
};

function argvType({ acceptString }: Spec): Code {
  return acceptString ? code`readonly string[] | string` : code`readonly string[]`;
}

interface SideEffects {
  readonly before: Lines;
  readonly after: Lines;
}

/** What `parseArgs` does that `tryParseArgs` must not: prompts, sticky values and warnings. */
function sideEffects(spec: Spec): SideEffects | undefined {
  const all = allArguments(spec);
  const prompts = all.some(({ prompt }) => prompt !== undefined);
  const sticks = all.some(({ isSticky }) => isSticky);
  const warns = [...all, ...allCommands(spec)].some(({ deprecation }) => deprecation !== undefined);
  if (!prompts && !sticks && !warns) return undefined;
  const save = perform("argsSaveStore", code`argsChanges(scan)`, spec.programName);
  return {
    before: [
      prompts && code`scan.canAsk = argsHasTerminal();`,
      sticks && code`scan.recalled = ${call("argsLoadStore", spec.programName)};`,
    ],
    after: [
      warns && code`if (result.kind !== "print") argsWarn(scan);`,
      sticks && code`if (result.kind === "ok") ${save}`,
    ],
  };
}

/** If a spec has side effects, declares `interact`, which has them, and a parser that it can share. */
function withSideEffects(emitter: Emitter, parser: Parser): { parser: Parser; interact?: Code } {
  const { spec } = emitter;
  const effects = sideEffects(spec);
  if (!effects) return { parser };
  const result = verbatim(publicNames(spec).result);
  const writeShared = (name: Code): Code => code`
    function ${name}(scan: ArgsScan): ${result} {
      ${parser.body}
    }
  `;
  const shared = emitter.declare(["parse"], "Takes a started scan to its result.", writeShared);
  const writeInteract = (name: Code): Code => code`
    function ${name}(argv: ${argvType(spec)}): ${result} {
      ${startScan(spec, parser.page, code`process.env`)}
      ${effects.before}
      const result = ${shared}(scan);
      ${effects.after}
      return result;
    }
  `;
  const interact = emitter.declare(["interact"], "Parses for a user who is present.", writeInteract);
  return { parser: { ...parser, body: code`return ${shared}(scan);` }, interact };
}

/** Mentions entry points that are not exported, so that the compiler does not call them unused. */
function keepUsed({ isExported }: Spec, names: readonly string[]): Code | false {
  return !isExported && code`void ${literal(names.map(verbatim))}; // A program need not call every entry point.`;
}

function writeParse(spec: Spec, interact: Code | undefined): Code {
  const { parse, tryParse } = publicNames(spec);
  return code`
    function ${verbatim(parse)}(argv: ${argvType(spec)} = process.argv.slice(2)): ${verbatim(spec.typeName)} {
      ${interact && keepUsed(spec, [tryParse])}
      const result = ${interact ?? verbatim(tryParse)}(argv);
      if (result.kind === "ok") return result.value;
      const status = result.kind === "print" ? 0 : 2;
      argsWrite(status || 1, result.text); // Help goes to stdout (1), and errors to stderr (2).
      return process.exit(status);
    }
  `;
}

function writeTryParse(spec: Spec, { page, body }: Parser): Code {
  const names = publicNames(spec);
  const options = readsEnv(spec) ? code`options` : code`_options`;
  const parameters = column([code`argv: ${argvType(spec)}, ${options}?: { env?: ${ENV_TYPE} }`]);
  const others = [names.parse, ...(hasHandlers(spec) ? [names.run] : []), ...(spec.toArgv ? [names.format] : [])];
  return code`
    function ${verbatim(names.tryParse)}(${parameters}): ${verbatim(names.result)} {
      ${keepUsed(spec, others)}
      ${startScan(spec, page, code`options?.env ?? process.env`)}
      ${body}
    }
  `;
}

function writeResultType(spec: Spec): Code {
  return code`
    type ${verbatim(publicNames(spec).result)} =
      | { kind: "ok"; value: ${verbatim(spec.typeName)} }
      | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
      | { kind: "error"; errors: ArgsError[]; text: string };
  `;
}

/** The declarations that a program calls, by name. */
export function writeEntryPoints(emitter: Emitter): Map<string, Code> {
  const { spec } = emitter;
  const names = publicNames(spec);
  const { parser, interact } = withSideEffects(emitter, writeParser(emitter));
  const entryPoints = new Map<string, Code>();
  const exported = spec.isExported && code`export `;
  const add = (kind: keyof typeof names, declaration: Code): void => {
    const summary = kind === "result" ? `What \`${names.tryParse}\` returns.` : SUMMARIES[kind];
    entryPoints.set(names[kind], lines([docComment(summary), code`${exported}${declaration}`]));
  };
  add("parse", writeParse(spec, interact));
  add("tryParse", writeTryParse(spec, parser));
  if (hasHandlers(spec)) add("run", writeRunner(emitter, interact ?? verbatim(names.tryParse), argvType(spec)));
  if (spec.toArgv) add("format", writeFormatter(emitter));
  add("result", writeResultType(spec));
  return entryPoints;
}
