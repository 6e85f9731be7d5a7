// A program's function is never called, so only the commonest are known, by their source.
import { withTodo, type Argument } from "../definition.js";

export type Callback = (...values: never[]) => unknown;

/** What a function of one expression returns, with its parameters as `A` and `B`, and no spaces or double quotes. */
function expressionOf({ name }: Callback, source: string): string | undefined {
  if (source.includes("[native code]")) return `${name}(A)`;
  const [, list, single, body = ""] = /^(?:[^(=]*\(([^()]*)\)\s*(?:=>)?|(\w+)\s*=>)([^]*)$/.exec(source) ?? [];
  const parameters = (list ?? single)?.split(",").map((each) => /\w+/.exec(each)?.[0]);
  const named = body.replace(/(?<!\w|[^.]\.)\w+/g, (word) => ["A", "B"][parameters?.indexOf(word) ?? -1] ?? word);
  return named
    .replace(/\s+/g, "")
    .replace(/["`]/g, "'")
    .replace(/^\{return(.*?);?\}$/, "$1")
    .replace(/\(B(?:\|\||\?\?)(?:\[\]|0)\)/, "B")
    .replace(/^Number\.parse/, "parse");
}

const KNOWN: readonly (readonly [RegExp, shapes: RegExp, Partial<Argument>])[] = [
  [/^(?:String\(A\)|A)$/, /one|list/, { types: ["string"] }],
  [/^(?:(?:Number|parseFloat)\(A\)|\+A)$/, /one|list/, { types: ["number"] }],
  [/^parseInt\(A(?:,10)?\)$/, /one|list/, { types: ["number"], isInteger: true }],
  [/^A\.split\(','\)$/, /one/, { shape: "list", separator: "," }],
  [/^(?:B\+1|1\+B|\+\+B)$/, /flag/, { shape: "count", types: ["number"] }],
];

/** Whether a function adds to the end of the list that it gets, and has no word or sign to do anything else with. */
function onlyGathers(expression: string): boolean {
  const locals = [...expression.matchAll(/(?:const|let|var)(\w+)=/g)].map(([, name]) => name);
  const words = RegExp(
    [...locals, "Array.isArray|\\.concat|\\.push|return|if|else|const|let|var|undefined|A|B"].join("|"),
    "g",
  );
  return (
    /\.\.\.B,|B\.(?:concat|push)\(/.test(expression) && /^[\s.,;:?!=|()[\]{}]*$/.test(expression.replace(words, ""))
  );
}

/**
 * An argument whose value a function of the program's makes. With `isFold`, that also gets the value so far, and so
 * decides alone what a list holds.
 */
export function withFunction(argument: Argument, make: Callback, isFold: boolean): Argument {
  const source = Function.prototype.toString.call(make);
  const expression = expressionOf(make, source) ?? "";
  if (isFold && argument.shape !== "flag" && onlyGathers(expression)) return { ...argument, shape: "list" };
  const [, , facts] = KNOWN.find(([pattern, shapes]) => pattern.test(expression) && shapes.test(argument.shape)) ?? [];
  const mayBeBare = argument.shape !== "flag" && argument.types.includes("boolean");
  if (facts && !(isFold && argument.shape === "list")) {
    const made = { ...argument, ...facts };
    return facts.types && mayBeBare ? { ...made, types: ["boolean", ...facts.types] } : made;
  }

  const subject = /^(?!default$|parseArg$|coerce$|fn$)[\w$]+$/.test(make.name) ? `\`${make.name}\`` : "A function";
  const gathers = isFold && /\.concat\(|\.push\(|\[\s*\.\.\./.test(source) && argument.shape === "one";
  const advice =
    argument.shape === "flag" ? "Call it after parsing" : "Name it in `@parser`, and give the field its type";
  if (!gathers) return withTodo(argument, `${subject} made its value. ${advice}.`);
  const todo = `${subject} gathered its values, as a list does. If it changed each, do that in a \`@parser\`.`;
  return withTodo({ ...argument, shape: "list" }, todo);
}
