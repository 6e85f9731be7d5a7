import { argsPlaceholder } from "../help/terms.js";
import { argsFail } from "../parse/accept.js";
import { argsAddNote, argsWordingOf } from "../parse/inspect.js";
import { argsClassify } from "../parse/recognise.js";
import type { ArgsArgument, ArgsParse, ArgsTag } from "../parse/table.js";
import type { ArgsNamingType } from "../values/choices.js";
import { argsNext, argsPeek } from "../words/cursor.js";
import { argsArgument, type ArgsTypedRow } from "./argument.js";
import { argsCollection } from "./collections.js";
import type { ArgsNegatable } from "./flags.js";
import type { ArgsStyled } from "./word-styles.js";

/** The next word, unless it is an option in any of the program's spellings. */
export function argsNextOperand({
  words,
  features,
  level,
}: Pick<ArgsParse, "words" | "features" | "level">): string | undefined {
  const word = argsPeek(words);
  return word === undefined || argsClassify(features, level, word).isOption
    ? undefined
    : argsNext(words);
}

/** Makes an option true if no value follows it. */
export function argsTrueIfBare(argument: ArgsStyled): void {
  const { take, add } = argument;
  const value = argsPlaceholder(argument).replace(/^<(.*)>$/, "$1");
  argument.style = "optional";
  argsWordingOf(argument).term = (names) => `${names.join(", ")} [${value}]${add ? "..." : ""}`;
  argument.take = (parse, use) => {
    const text = use.text ?? argsNextOperand(parse) ?? "true";
    const isRepeatedFlag = !add && text === "true" && argument.slot.text === text;
    if (!isRepeatedFlag) take(parse, { ...use, text });
  };
}

/** Makes some names of an option, such as `--no-timeout`, give false and take no value. */
export function argsFalseIf(...negations: string[]): ArgsTag {
  return (argument: ArgsNegatable) => {
    const { take, label } = argument;
    const wording = argsWordingOf(argument);
    const { term = (names) => `${names.join(", ")} ${argsPlaceholder(argument)}` } = wording;
    wording.term = (names) => {
      const bare = names.filter((name) => negations.includes(name));
      return [term(names.filter((name) => !bare.includes(name))), ...bare].join(", ");
    };

    argument.flags = argument.negations = negations;
    argument.take = (parse, use) => {
      if (!negations.includes(use.name)) take(parse, use);
      else if (use.text !== undefined)
        argsFail(parse, "invalid-value", label, `${use.name} takes no value`);
      else if (argument.slot.text !== "false") take(parse, { ...use, text: "false" });
    };
  };
}

/** Lets an option take every word that follows it, up to the next option. An attached value stands alone. */
export function argsVariadic(argument: ArgsStyled): void {
  const { take } = argument;
  argument.isVariadic = true;
  argsAddNote(argument, "takes several words");
  argument.take = (parse, use) => {
    take(parse, use);
    if (use.text !== undefined) return;
    for (let text = argsNextOperand(parse); text !== undefined; text = argsNextOperand(parse))
      take(parse, { ...use, text });
  };
}

/** An argument that gives its one value, or an array if it is given more than once. */
export function argsOneOrMany<T>(row: ArgsTypedRow<T, T | readonly T[]>): ArgsArgument<T | T[]> {
  const itemsOf = (value: unknown) => (Array.isArray(value) ? value : [value]) as T[];
  const add = (earlier: T | T[] = [], item: T) => {
    const items = itemsOf(earlier);
    items.push(item);
    return items.length === 1 ? item : items;
  };
  return Object.assign(argsArgument<T | T[]>(row, row.type, { add }), {
    itemsOf,
    create: () => [],
  });
}

/** An argument whose values are bits, which are joined with `|`. */
export function argsBitmask<T extends number>(row: ArgsTypedRow<T>): ArgsArgument<T> {
  const { named = [] }: ArgsNamingType = row.type;
  const itemsOf = (value: unknown) => {
    if (value === 0 && named.some((each) => each.value === 0)) return [0];
    const items: number[] = [];
    let rest = Number(value);
    for (const bits of named.map((each) => Number(each.value))) {
      if ((rest & bits) === 0 || (Number(value) & bits) !== bits) continue;
      items.push(bits);
      rest &= ~bits;
    }
    return rest === 0 ? items : [...items, rest];
  };
  const add = (mask = 0, bits: number) => mask | bits;
  return Object.assign(
    argsCollection(row, () => 0 as T, add),
    { itemsOf },
  );
}
