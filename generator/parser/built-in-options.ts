import { code, verbatim, type Code, type Lines } from "../code/code.js";
import { entry, literal } from "../code/expressions.js";
import { caseClause } from "../code/statements.js";
import { declareCompletions } from "../completions/completions.js";
import type { Emitter } from "../emitter.js";
import { declareManPage } from "../man/man-page.js";

function printResult(reason: "help" | "version" | "completions" | "man", text: Code): Code {
  return code`return { kind: "print", reason: ${reason}, ${entry("text", text)} };`;
}

export const PRINT_HELP = printResult("help", code`scan.page().help()`);

function versionCase(emitter: Emitter): Code | undefined {
  const { version } = emitter.spec;
  if (!version) return undefined;
  if ("text" in version) return caseClause(["--version"], [printResult("version", literal(`${version.text}\n`))]);
  // A function of its own, so that no variable of the parser hides a name in the expression.
  const write = (name: Code): Code => code`
    function ${name}(): string {
      return String(${verbatim(version.expression)}) + "\\n";
    }
  `;
  const text = emitter.declare(["version"], "The text of `--version`.", write);
  return caseClause(["--version"], [printResult("version", code`${text}()`)]);
}

/** After a bad shell name the scan goes on, so that a later `--help` wins. */
function completionsCase(emitter: Emitter): Code {
  return code`
    case "--completions": {
      const text = ${declareCompletions(emitter)}(scan);
      if (text === undefined) break;
      ${printResult("completions", code`text`)}
    }
  `;
}

function manCase(emitter: Emitter): Code {
  return caseClause(["--man"], [printResult("man", code`${declareManPage(emitter)}()`)]);
}

/** The `case` clauses of the options that print something in place of parsing. */
export function builtInCases(emitter: Emitter, withShortHelp: boolean): Lines {
  return [
    caseClause(withShortHelp ? ["-h", "--help"] : ["--help"], [PRINT_HELP]),
    versionCase(emitter),
    emitter.spec.completions && completionsCase(emitter),
    emitter.spec.manPage && manCase(emitter),
  ];
}
