import type { Spec } from "../reader/model.js";
import { publicNames } from "../reader/public-names.js";
import { allArguments, hasHandlers } from "../reader/walk.js";
import type { ArgsTable } from "../runtime/parse/table.js";
import { Code, code, verbatim } from "./code/code.js";
import { printStatement } from "./code/print.js";
import { commas } from "./code/syntax.js";
import { describeCommand, describeSettings } from "./description/describe.js";
import { DESCRIPTION_VERSION, type CommandDescription } from "./description/form.js";
import { withoutHidden } from "./description/visible.js";
import { bound, writeDispatch, type Declaration } from "./dispatch.js";
import { localName, type Naming } from "./naming.js";
import { parseSteps } from "./parse-steps.js";
import { surveyOf } from "./rows/steps.js";

/** What the entry points are written from. */
interface Parts {
  readonly spec: Spec;
  readonly program: ArgsTable;
  readonly names: Record<keyof ReturnType<typeof publicNames>, Code>;
  /** The function that gives the program's table. */
  readonly table: Code;
  readonly argvType: Code;
  readonly importsHelpers: boolean;
  /** The names of parameters and variables, which must not hide one of the program's own. */
  readonly local: Record<"argv" | "options" | "result", Code>;
}

/** Mentions entry points that are not exported, so that the compiler does not call them unused. */
function keepUsed({ isExported }: Spec, names: readonly (Code | false)[]): Code | false {
  return !isExported && code`void [${commas(names)}]; // A program need not call every entry point.`;
}

/** The call that prints help or errors, and gives the exit code. */
function show({ spec: { errorFunction }, local }: Parts, write?: Code): Code {
  const operands = commas([local.result, write]);
  return errorFunction ? code`argsShowThrough(${bound(errorFunction)}, ${operands})` : code`argsShow(${operands})`;
}

function writeParse(parts: Parts): Code {
  const {
    spec,
    names,
    argvType,
    local: { argv, result },
  } = parts;
  return code`
    function ${names.parse}(${argv}: ${argvType} = argsCommandLine()): ${verbatim(spec.typeName)} {
      const ${result} = ${names.tryParse}(${argv}, { terminal: argsTerminal });
      return ${result}.kind === "ok" ? ${result}.value : process.exit(${show(parts)});
    }
  `;
}

function writeTryParse(parts: Parts, description: Code | undefined): Code {
  const { spec, program, names, table, argvType, local } = parts;
  const diagram = spec.dialects.includes("directives") && code` | ArgsDiagram`;
  const result = parts.importsHelpers ? code`ArgsOutcome<${verbatim(spec.typeName)}>${diagram}` : names.result;
  return code`
    function ${names.tryParse}(${local.argv}: ${argvType}, ${local.options}: ArgsOptions = {}): ${result} {
      ${keepUsed(spec, [names.parse, hasHandlers(spec) && names.run, spec.toArgv && names.format])}
      ${parseSteps(spec, program, { ...local, table, description })}
    }
  `;
}

function writeRun(parts: Parts, services: Code, dispatch: Code): Code {
  const {
    names,
    argvType,
    local: { options, result },
  } = parts;
  const [host, exitCode] = [localName(parts.spec, "host"), localName(parts.spec, "code")];
  return code`
    async function ${names.run}(
      ...[${options}]: ArgsRunParameters<${argvType}, ${services}>
    ): Promise<number> {
      const ${host} = argsHost(${options}?.process);
      const ${result} = ${names.tryParse}(${options}?.argv ?? ${host}.argv, ${host}.settings);
      if (${result}.kind === "ok") return argsRun(${result}.value, ${options}?.services, ${dispatch}, ${host});
      const ${exitCode} = ${show(parts, code`${host}.write`)};
      return ${host}.standIn ? ${exitCode} : (process.exitCode = ${exitCode});
    }
  `;
}

function writeFormat({ spec, program, names, table }: Parts): Code {
  const settings = commas([
    spec.responseFiles && code`escapesAt: true`,
    allArguments(spec).some(({ sources }) => sources.configFile) && code`writesAll: true`,
    surveyOf(program).table(({ cancels }) => cancels) && code`write: argsWriteUnlessCancelling`,
  ]);
  return code`
    function ${names.format}(value: ${verbatim(spec.typeName)}): string[] {
      return argsFormat(${table}(), value${settings.text !== "" && code`, { ${settings} }`});
    }
  `;
}

/** The result is spelt out, unless a helpers file says it once for many blocks. */
function writeResultType({ spec, names, importsHelpers }: Parts): Code {
  if (importsHelpers) return code`type ${names.result} = ReturnType<typeof ${names.tryParse}>;`;
  return code`
    type ${names.result} =
      | { kind: "ok"; value: ${verbatim(spec.typeName)} }
      | { kind: "print"; reason: "help" | "version" | "completions" | "man"${spec.dialects.includes("directives") && code` | "diagram"`}; text: string }
      | { kind: "error"; errors: ArgsError[]; text: string };
  `;
}

/** A command without what is hidden in it. A hidden command stays, since it can be asked for its own. */
function visibleTree(command: CommandDescription): CommandDescription {
  return { ...withoutHidden(command), hidden: command.hidden, commands: command.commands.map(visibleTree) };
}

/** The function that gives what `--help=json` prints from. */
function writeDescription(spec: Spec, name: Code): Declaration {
  const description = {
    version: DESCRIPTION_VERSION,
    settings: describeSettings(spec),
    ...visibleTree(describeCommand(spec.root)),
  };
  const body = new Code(printStatement([code`return `, description], ({ text }) => text));
  const declaration = new Code(`${code`function ${name}(): ArgsDescribed {`.text}\n${body.text}\n}`);
  return { name, summary: "What `--help=json` says of the program and its commands.", declaration };
}

/** The declarations that a program calls, and those that only they need. `table` gives the program's table. */
export function writeEntryPoints(spec: Spec, program: ArgsTable, naming: Naming, table: Code): Declaration[] {
  const entries = Object.entries(publicNames(spec)).map(([kind, name]) => [kind, verbatim(name)]);
  const names = Object.fromEntries(entries) as Parts["names"];
  const argvType = spec.acceptString ? code`readonly string[] | string` : code`readonly string[]`;
  const local = {
    argv: localName(spec, "argv"),
    options: localName(spec, "options"),
    result: localName(spec, "result"),
  };
  const parts = { spec, program, names, table, argvType, local, importsHelpers: naming.importsHelpers };
  const description = spec.helpJson ? naming.take("args", ["description"]) : undefined;
  const exported = (name: Code, summary: string, declaration: Code): Declaration => ({
    name,
    summary,
    declaration: spec.isExported ? code`export ${declaration}` : declaration,
  });

  const declarations = [
    exported(
      names.tryParse,
      "Parses a command line. Never prints, prompts, exits or throws on bad input.",
      writeTryParse(parts, description),
    ),
    exported(names.parse, "Parses the command line. Prints help or errors and exits, if it must.", writeParse(parts)),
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
  return description ? [...declarations, writeDescription(spec, description)] : declarations;
}
