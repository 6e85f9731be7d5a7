import { withTodo, type Argument, type Literal } from "../definition.js";

export function isLiteral(value: unknown): value is Literal {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

/** An argument whose type has room for a value of its default. */
function widened(argument: Argument, value: Literal): Argument {
  const { types, choices, isInteger } = argument;
  const adding = (type: Argument["types"][number]): Argument => ({ ...argument, types: [...types, type] });
  if (choices?.includes(value) ?? types.some((type) => type === typeof value)) {
    return isInteger && typeof value === "number" && !Number.isInteger(value)
      ? { ...argument, isInteger: false }
      : argument;
  }
  if (typeof value === "boolean") return types.includes("boolean") ? argument : adding(value ? "boolean" : "false");
  return choices
    ? { ...argument, choices: [...choices, value] }
    : adding(typeof value === "number" ? "number" : "string");
}

/** An argument with the default that its library holds for it. */
export function withDefault(argument: Argument, value: unknown): Argument {
  const { shape, wordCount, types } = argument;
  const open = { ...argument, isRequired: false };
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (value === undefined) return argument;
  if (value === null) return { ...open, default: null };

  const fits = {
    flag: typeof value === "boolean",
    count: value === 0,
    map: false,
    one: true,
    oneOrMany: true,
    list: true,
  };
  if (!items.every(isLiteral) || !fits[shape] || (wordCount && items.length !== wordCount))
    return withTodo(open, "Its default is no value that could be typed. Set it after parsing.");
  if (shape === "flag" || shape === "count") return { ...open, default: value as Literal };

  // A function that makes numbers never saw the default, which may be written as a text.
  const isNumeric = (item: Literal): boolean => types.join() === "number" && String(Number(item)) === item;
  const literals = items.map((item) => (isNumeric(item) ? Number(item) : item));
  const typed = literals.reduce(widened, open);
  if (shape === "list" || wordCount) return { ...typed, default: literals };
  if (!Array.isArray(value)) return { ...typed, default: literals[0] };
  // `T | T[]` would make a `T` of a default with one item.
  return { ...typed, shape: literals.length === 1 ? "list" : "oneOrMany", default: literals };
}

/** An argument with some choices, or a TODO if they are not plain values. */
export function withChoices(argument: Argument, choices: readonly unknown[] | undefined): Argument {
  if (!choices?.length || argument.shape === "flag" || argument.shape === "count") return argument;
  if (!choices.every(isLiteral)) return withTodo(argument, "Its choices are not plain values. Write them as its type.");
  const isOpen = (type: string): boolean => type === "string" || type === "number";
  return { ...argument, choices: [...new Set(choices)], types: argument.types.filter((type) => !isOpen(type)) };
}
