import { code, verbatim, type Code, type Lines } from "../code/code.js";
import type { Emitter } from "../emitter.js";
import { caseClause } from "./cases.js";

export function printResult(reason: "help" | "version" | "completions" | "man", text: Code): Code {
  return code`return { kind: "print", reason: ${reason}, text: ${text} };`;
}

export const PRINT_HELP = printResult("help", code`scan.page().help()`);

function versionCase(emitter: Emitter): Code | undefined {
  const { version } = emitter.spec;
  if (!version) return undefined;
  if ("text" in version)
    return caseClause(["--version"], [printResult("version", code`${`${version.text}\n`}`)]);
  // A function of its own, so that no variable of the parser hides a name in the expression.
  const text = emitter.declare(
    ["version"],
    "The text of `--version`.",
    (name) => code`
    function ${name}(): string {
      return String(${verbatim(version.expression)}) + "\\n";
    }
  `,
  );
  return caseClause(["--version"], [printResult("version", code`${text}()`)]);
}

/** The `case` clauses of the options that print something in place of parsing. */
export function builtInCases(emitter: Emitter, withShortHelp: boolean): Lines {
  return [
    caseClause(withShortHelp ? ["-h", "--help"] : ["--help"], [PRINT_HELP]),
    versionCase(emitter),
  ];
}
