import { identityOf, isPrimitive, membersOf, type Shape } from "./shape.js";

const MAX_DEPTH = 6;

/**
 * Whether every value of `source` is a value of `target`. Undefined means that syntax alone
 * cannot tell, so that a caller reports only what is provable.
 */
export function isAssignable(source: Shape, target: Shape, depth = 0): boolean | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const targets = membersOf(target).flatMap(splitBoolean);
  return every(membersOf(source).flatMap(splitBoolean), (member) => {
    const verdicts = targets.map((each) => fits(member, each, depth + 1));
    return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
  });
}

function splitBoolean(shape: Shape): Shape[] {
  if (!isPrimitive(shape, "boolean")) return [shape];
  return [true, false].map((value) => ({ kind: "literal", value, site: shape.site }));
}

function every<T>(
  items: readonly T[],
  test: (item: T, index: number) => boolean | undefined,
): boolean | undefined {
  const verdicts = items.map(test);
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

function fits(source: Shape, target: Shape, depth: number): boolean | undefined {
  if (isPrimitive(target, "unknown")) return true;
  if (source.kind === "fault" || target.kind === "fault" || isPrimitive(source, "unknown"))
    return undefined;
  if (identityOf(source) === identityOf(target)) return true;
  const check = (from: Shape, to: Shape): boolean | undefined => isAssignable(from, to, depth);
  switch (target.kind) {
    case "primitive":
      return source.kind === "literal" && typeof source.value === target.primitive;
    case "literal":
      // TypeScript lets any number stand for a numeric enum.
      return isPrimitive(source, "number") && target.enumMember !== undefined ? undefined : false;
    case "array":
    case "set":
      if (source.kind === "tuple" && target.kind === "array") {
        return every(source.elements, (element) => check(element, target.element));
      }
      return source.kind === target.kind && check(source.element, target.element);
    case "tuple":
      if (source.kind !== "tuple" || source.elements.length !== target.elements.length)
        return false;
      return every(source.elements, (element, index) =>
        check(element, target.elements[index] ?? element),
      );
    case "map":
    case "dictionary":
      if (source.kind === "record" && target.kind === "dictionary") return undefined;
      return source.kind === target.kind && check(source.value, target.value);
    case "choice":
      return source.kind === "record"
        ? undefined
        : source.kind === "choice" && check(source.value, target.value);
    case "record":
      if (source.kind !== "record")
        return isPrimitive(source, "null", "undefined") ? false : undefined;
      if (source.unions.length + target.unions.length > 0) return undefined;
      return every(target.properties, (wanted) => {
        const found = source.properties.find(({ key }) => key === wanted.key);
        return found ? check(found.type(), wanted.type()) : wanted.isOptional;
      });
    case "union":
      return undefined;
  }
}
