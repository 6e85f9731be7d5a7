import type { Argument, Reference, ValueType } from "../../reader/model.js";
import { code, lines, type Code } from "../code/code.js";
import { call, converted, literal } from "../code/expressions.js";
import { chain, column } from "../code/lists.js";
import type { Emitter } from "../emitter.js";
import { helpLines, type HelpLine } from "../reference/help-layout.js";
import { shownDefault } from "../reference/notes.js";
import type { Page } from "../reference/page.js";
import { textsByValue } from "../values.js";

/** Tools walk a sum recursively, so a longer one could overflow their stacks. */
const MAX_TERMS = 200;

function asTyped(type: ValueType, value: Code): Code {
  if (type.kind === "duration") return converted(value, code`(value === null ? value : String(value) + "ms")`);
  const texts = textsByValue(type);
  return texts ? code`${texts}.get(${value})` : value;
}

/** A default function's value, in the form in which a user would type it. */
function typedDefault(emitter: Emitter, argument: Argument, reference: Reference): Code {
  const value = code`${emitter.refer(reference)}()`;
  const typed = argument.collection || argument.isTuple ? value : asTyped(argument.parts[0], value);
  const fixed = shownDefault(argument);
  return chain("??", [typed, fixed !== undefined && literal(fixed)]);
}

function computedLine(emitter: Emitter, line: Exclude<HelpLine, string>): Code {
  if (line.kind === "usage") return code`usage`;
  const { text, room, column: indent, argument } = line;
  if (!argument.defaultFunction) return literal(text);
  const compute = code`() => ${typedDefault(emitter, argument, argument.defaultFunction)}`;
  return call("argsWithDefault", text, literal({ room, column: indent }), compute);
}

/** Help as a sum of its lines. A blank line is written as a second line break in the one above. */
export function helpText(emitter: Emitter, page: Page): Code {
  const rows: { computed: Code | undefined; text: string }[] = [];
  for (const line of helpLines(page)) {
    const previous = rows.at(-1);
    if (line === "" && previous) previous.text += "\n";
    else if (typeof line === "string") rows.push({ computed: undefined, text: `${line}\n` });
    else rows.push({ computed: computedLine(emitter, line), text: "\n" });
  }
  const terms = rows.map(({ computed, text }) => (computed ? code`${computed} + ${text}` : literal(text)));
  if (terms.length > MAX_TERMS) return code`[${column(terms)}].join("")`;
  return lines(terms.map((term, index) => (index < terms.length - 1 ? code`${term} +` : term)));
}
