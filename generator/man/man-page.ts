import { argsRoff, argsRoffTitle } from "../../runtime/roff.js";
import { code, type Code } from "../code/code.js";
import { literal } from "../code/expressions.js";
import { column } from "../code/lists.js";
import type { Emitter } from "../emitter.js";
import { manLines, UNKNOWN_NAME } from "./man-lines.js";

/** A line as an expression, with variables where the unknown names stand. */
function lineCode(line: string): Code {
  return line
    .split(UNKNOWN_NAME)
    .map((piece, index) => {
      if (index % 2 === 0) return literal(piece);
      return piece === "title" ? code`title` : code`program`;
    })
    .reduce((sum, piece) => code`${sum} + ${piece}`);
}

/** Declares the function that gives the text of `--man`. */
export function declareManPage(emitter: Emitter): Code {
  const { spec } = emitter;
  const { programName } = spec;
  const variable = (name: string): string => UNKNOWN_NAME + name + UNKNOWN_NAME;
  const names =
    programName === undefined
      ? { program: variable("program"), title: variable("title") }
      : { program: argsRoff(programName), title: argsRoffTitle(programName) };
  const variables = code`
    const program = argsRoff(argsProgram());
    const title = argsRoffTitle(argsProgram());
  `;
  const rows = [...manLines(spec, names), ""].map(lineCode);
  const write = (name: Code): Code => code`
    function ${name}(): string {
      ${programName === undefined && variables}
      return [${column(rows)}].join("\\n");
    }
  `;
  return emitter.declare(["man", "text"], "The text of `--man`.", write);
}
