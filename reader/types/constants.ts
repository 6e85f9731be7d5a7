import type { TSESTree } from "@typescript-eslint/utils";
import type { Literal } from "../model.js";
import { dottedName } from "../source/syntax.js";

type Lookup = (names: readonly string[]) => Literal | undefined;

const OPERATORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
};

/** The value of a constant expression, such as TypeScript allows in an enum. */
export function evaluate(node: TSESTree.Node, lookUp: Lookup = () => undefined): Literal | undefined {
  switch (node.type) {
    case "Literal":
      return typeof node.value === "object" ? undefined : node.value;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
    case "UnaryExpression": {
      const value = evaluate(node.argument, lookUp);
      if (typeof value !== "number" && typeof value !== "bigint") return undefined;
      if (node.operator === "-") return -value;
      if (node.operator === "~") return ~value;
      return node.operator === "+" ? value : undefined;
    }
    case "BinaryExpression": {
      const [left, right] = [evaluate(node.left, lookUp), evaluate(node.right, lookUp)];
      if (typeof left === "number" && typeof right === "number") return OPERATORS[node.operator]?.(left, right);
      return node.operator === "+" && typeof left === "string" && typeof right === "string" ? left + right : undefined;
    }
    default: {
      const names = dottedName(node);
      return names && lookUp(names);
    }
  }
}

/** The name of a property or an enum member, if it is fixed. */
export function keyName(node: { key: TSESTree.Node; computed?: boolean }): string | undefined {
  if (!node.computed && node.key.type === "Identifier") return node.key.name;
  const value = evaluate(node.key);
  return value === undefined ? undefined : String(value);
}

/** The members of an enum, or undefined if one has a value that only running the code can give. */
export function enumMembers(
  declarations: readonly TSESTree.TSEnumDeclaration[],
  lookUp: Lookup,
): Map<string, Literal> | undefined {
  const values = new Map<string, Literal>();
  for (const declaration of declarations) {
    let previous: Literal = -1;
    for (const { id, initializer } of declaration.body.members) {
      const isOwn = (names: readonly string[]): boolean => names.length === 1 || names[0] === declaration.id.name;
      const value: Literal | undefined = initializer
        ? evaluate(initializer, (names) => (isOwn(names) ? values.get(names.at(-1) ?? "") : undefined) ?? lookUp(names))
        : Number(previous) + 1;
      if (value === undefined) return undefined;
      values.set(keyName({ key: id }) ?? "", (previous = value));
    }
  }
  return values;
}
