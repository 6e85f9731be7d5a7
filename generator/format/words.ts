import type { Argument, ValueType } from "../../reader/model.js";
import { isMap } from "../../reader/traits.js";
import { code, type Code } from "../code/code.js";
import { call, literal } from "../code/expressions.js";
import { perform } from "../code/statements.js";
import type { Emitter } from "../emitter.js";
import { applySteps } from "../parser/readers.js";
import { textsByValue } from "../values.js";

/** The text that reads back as a value. Where that is in doubt, the block tries it first. */
export function textOf(emitter: Emitter, { label }: Argument, type: ValueType, value: Code): Code {
  const faithful = (text: Code): Code =>
    call("argsFaithful", label, value, text, code`(scan, text) => ${applySteps(emitter, type.read, code`text`)}`);
  if (type.layout !== undefined) return faithful(call("argsLayoutText", value, type.layout));
  switch (type.kind) {
    case "number":
      return call("argsNumberText", value);
    case "duration":
      return faithful(call("argsDurationText", value));
    case "date":
      return code`(${value} as Date).toISOString()`;
    case "regexp":
      return faithful(code`(${value} as RegExp).source`);
    case "json": {
      const json = code`JSON.stringify(${value})`;
      return type.read.some(({ runTimeOnly }) => runTimeOnly) ? faithful(json) : json;
    }
    case "custom":
      return faithful(call("argsCustomText", value));
    default: {
      const texts = textsByValue(type);
      return texts ? code`(${texts}.get(${value}) ?? String(${value}))` : code`String(${value})`;
    }
  }
}

/** The words of one occurrence. Even a positional goes by name, which is safe for every value. */
export function occurrenceWords(emitter: Emitter, argument: Argument, item: Code): Code[] {
  const { label, name, parts, collection, separator, isTuple, form } = argument;
  const text = (type: ValueType, value: Code): Code => textOf(emitter, argument, type, value);
  const part = (index: number): Code => code`(${item} as unknown[])[${index}]`;
  const unsplit = (piece: Code, at = separator): Code =>
    at === undefined ? piece : call("argsUnsplit", label, piece, at);
  const option = (value: Code): Code => code`${`--${name}=`} + ${value}`;
  if (form === "switches") {
    const table = argument.spellings.map((spelling) => [spelling.switchText, spelling.name]);
    return [
      code`new Map(${literal(table)}).get(${text(parts[0], item)}) ?? argsUnwritable(${label}, "it has no switch")`,
    ];
  }
  if (isMap(collection)) {
    const key = unsplit(text(collection.key, part(0)), collection.keySeparator);
    const checkedKey = code`(${key} || argsUnwritable(${label}, "a key is empty"))`;
    const pair = code`${checkedKey} + ${collection.keySeparator} + ${text(parts[0], part(1))}`;
    return [option(unsplit(pair))];
  }
  if (!isTuple) return [option(unsplit(text(parts[0], item)))];
  const texts = parts.map((type, index) => text(type, part(index)));
  if (separator !== undefined) return [option(code`${literal(texts.map((each) => unsplit(each)))}.join(${separator})`)];
  return texts.map((each, index) =>
    index === 0 ? option(each) : call("argsLaterWord", label, each, literal(argument.allowHyphenValues)),
  );
}

export function push(...words: readonly Code[]): Code {
  return perform(code`words.push`, ...words);
}

/** Refuses a value that no words would parse back to. */
export function unwritable(label: string, reason: string): Code {
  return code`argsUnwritable(${label}, ${reason});`;
}
