import { Code, code, lines, type Lines } from "./code.js";
import { call, type Operand } from "./expressions.js";
import { spaced, unbreakable } from "./lists.js";

/** The most that an `if` and its statement may take to share a line. */
const MAX_ONE_LINE_IF = 79;
/** What is left of a line inside a switch, with room for the helpers' prefixes. */
const MAX_ONE_LINE_CASE = 106;

/** A call as a statement. */
export function perform(callee: Code | string, ...operands: Operand[]): Code {
  return code`${call(callee, ...operands)};`;
}

/** A `case` clause. A short one takes one line, so that a switch reads as a table. */
export function caseClause(keys: readonly string[], body: Lines): Code {
  const labels = spaced(keys.map((key) => code`case ${key}:`));
  const statements = spaced(body);
  const isShort = !statements.text.includes("\n") && lines(body).text.split("\n").length <= 2;
  const oneLine = unbreakable(code`${labels} ${statements}`);
  if (isShort && oneLine.text.length <= MAX_ONE_LINE_CASE) return oneLine;
  return code`
    ${labels}
      ${body}
  `;
}

export function bracedIf(test: Code, body: Lines): Code {
  return code`
    if (${test}) {
      ${body}
    }
  `;
}

/** `if (test) statement`, with braces if there is more than one short line. Nothing if there is none. */
export function when(test: Code, body: Lines): Code {
  const inner = lines(body);
  if (!inner.text) return inner;
  const isShort = !inner.text.includes("\n") && test.text.length + inner.text.length <= MAX_ONE_LINE_IF;
  return isShort ? code`if (${test}) ${inner}` : bracedIf(test, body);
}

/** A doc comment for a top-level statement. Whatever could end the comment is left out of it. */
export function docComment(summary: string): Code {
  return new Code(`/** ${summary.replace(/[^\p{L}\p{N} .,:;'`()_$-]/gu, "")} @generated */`);
}
