import type { Spec } from "../reader/model.js";
import { publicNames } from "../reader/public-names.js";
import { allArguments, hasHandlers } from "../reader/walk.js";
import { code, verbatim, type Code } from "./code/code.js";
import { commas } from "./code/syntax.js";
import { writeDispatch, type Declaration } from "./dispatch.js";
import type { Naming } from "./naming.js";

/** What the entry points are written from. */
interface Parts {
  readonly spec: Spec;
  readonly names: Record<keyof ReturnType<typeof publicNames>, Code>;
  readonly table: Code;
  readonly argvType: Code;
  /** The helper that parses. */
  readonly parser: Code;
}

/** Mentions entry points that are not exported, so that the compiler does not call them unused. */
function keepUsed({ isExported }: Spec, names: readonly (Code | false)[]): Code | false {
  return !isExported && code`void [${commas(names)}]; // A program need not call every entry point.`;
}

function writeParse({ spec, names, table, argvType, parser }: Parts): Code {
  return code`
    function ${names.parse}(argv: ${argvType} = argsCommandLine()): ${verbatim(spec.typeName)} {
      ${keepUsed(spec, [names.tryParse])}
      const result = ${parser}(${table}(), argv, { terminal: argsTerminal });
      return result.kind === "ok" ? result.value : process.exit(argsShow(result));
    }
  `;
}

function writeTryParse({ spec, names, table, argvType, parser }: Parts): Code {
  return code`
    function ${names.tryParse}(
      argv: ${argvType},
      options?: {
        env?: Readonly<Record<string, string | undefined>>;
        columns?: number | undefined;
        color?: boolean | undefined;
      },
    ): ${names.result} {
      ${keepUsed(spec, [names.parse, hasHandlers(spec) && names.run, spec.toArgv && names.format])}
      return ${parser}(${table}(), argv, options);
    }
  `;
}

function writeRun({ names, table, argvType, parser }: Parts, services: Code, dispatch: Code): Code {
  return code`
    async function ${names.run}(
      ...[options]: ArgsRunParameters<${argvType}, ${services}>
    ): Promise<number> {
      const argv = options?.argv ?? argsCommandLine();
      const result = ${parser}(${table}(), argv, { terminal: argsTerminal });
      if (result.kind !== "ok") return (process.exitCode = argsShow(result));
      return argsRun(result.value, options?.services, ${dispatch});
    }
  `;
}

function writeFormat({ spec, names, table }: Parts): Code {
  const settings = commas([
    spec.responseFiles && code`escapesAt: true`,
    allArguments(spec).some(({ sources }) => sources.configFile) && code`writesAll: true`,
  ]);
  return code`
    function ${names.format}(value: ${verbatim(spec.typeName)}): string[] {
      return argsFormat(${table}(), value${settings.text !== "" && code`, { ${settings} }`});
    }
  `;
}

function writeResultType({ spec, names }: Parts): Code {
  return code`
    type ${names.result} =
      | { kind: "ok"; value: ${verbatim(spec.typeName)} }
      | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
      | { kind: "error"; errors: ArgsError[]; text: string };
  `;
}

/** The declarations that a program calls, and those that only they need. `table` gives the program's table. */
export function writeEntryPoints(spec: Spec, naming: Naming, table: Code): Declaration[] {
  const entries = Object.entries(publicNames(spec)).map(([kind, name]) => [kind, verbatim(name)]);
  const names = Object.fromEntries(entries) as Parts["names"];
  const argvType = spec.acceptString ? code`readonly string[] | string` : code`readonly string[]`;
  const parts = { spec, names, table, argvType, parser: spec.acceptString ? code`argsParseLine` : code`argsParse` };
  const exported = (name: Code, summary: string, declaration: Code): Declaration => ({
    name,
    summary,
    declaration: spec.isExported ? code`export ${declaration}` : declaration,
  });

  const declarations = [
    exported(names.parse, "Parses the command line. Prints help or errors and exits, if it must.", writeParse(parts)),
    exported(
      names.tryParse,
      "Parses a command line. Never prints, prompts, exits or throws on bad input.",
      writeTryParse(parts),
    ),
    exported(names.result, `What \`${names.tryParse.text}\` returns.`, writeResultType(parts)),
  ];
  if (spec.toArgv) {
    const summary = "The words that parse back to a value. Throws a RangeError if there are none.";
    declarations.push(exported(names.format, summary, writeFormat(parts)));
  }
  if (hasHandlers(spec)) {
    const { services, dispatch } = writeDispatch(spec, naming);
    const summary = "Parses the command line and calls its handler. Sets and returns the exit code.";
    declarations.push(exported(names.run, summary, writeRun(parts, services.name, dispatch.name)), services, dispatch);
  }
  return declarations;
}
