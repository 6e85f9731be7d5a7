import { identityOf, isPrimitive, membersOf, type Property, type RecordShape, type Shape } from "./shape.js";

/** Undefined means that syntax alone cannot tell, so that a caller reports only what is provable. */
type Verdict = boolean | undefined;

const MAX_DEPTH = 6;
/** Comparing two types that each double at every level must end too. */
const MAX_STEPS = 20_000;

/** A type's members, arranged so that a long list of literals is not searched for each value. */
interface Targets {
  readonly identities: ReadonlySet<unknown>;
  /** Those that may hold a value of another identity. One literal stands for them all. */
  readonly others: readonly Shape[];
}

const knownTargets = new WeakMap<readonly Shape[], Targets>();

function targetsOf(shape: Shape): Targets {
  const whole = membersOf(shape);
  let targets = knownTargets.get(whole);
  if (!targets) {
    const members = whole.flatMap(splitBoolean);
    const literals = members.filter((member) => member.kind === "literal");
    const sample = literals.find(({ enumMember }) => enumMember !== undefined) ?? literals[0];
    const others = members.filter((member) => member.kind !== "literal" || member === sample);
    knownTargets.set(whole, (targets = { identities: new Set(members.map(identityOf)), others }));
  }
  return targets;
}

function splitBoolean(shape: Shape): Shape[] {
  if (!isPrimitive(shape, "boolean")) return [shape];
  return [true, false].map((value) => ({ kind: "literal", value, site: shape.site }));
}

function every<T>(items: readonly T[], test: (item: T, index: number) => Verdict): Verdict {
  const verdicts = items.map(test);
  if (verdicts.includes(false)) return false;
  return verdicts.includes(undefined) ? undefined : true;
}

/** Whether every value of `source` is a value of `target`. */
export function isAssignable(source: Shape, target: Shape): Verdict {
  let steps = 0;
  function compare(from: Shape, to: Shape, depth: number): Verdict {
    if (depth > MAX_DEPTH || steps > MAX_STEPS) return undefined;
    const { identities, others } = targetsOf(to);
    const deeper: Compare = (part, wanted) => compare(part, wanted, depth + 1);
    return every(membersOf(from).flatMap(splitBoolean), (member) => {
      if (member.kind !== "fault" && identities.has(identityOf(member))) return true;
      if ((steps += others.length) > MAX_STEPS) return undefined;
      const verdicts = others.map((each) => fits(member, each, deeper));
      return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
    });
  }
  return compare(source, target, 0);
}

type Compare = (source: Shape, target: Shape) => Verdict;

function recordFits(source: RecordShape, target: RecordShape, check: Compare): Verdict {
  if (source.unions.length + target.unions.length > 0) return undefined;
  const byKey = new Map(source.properties.map((property) => [property.key, property]));
  const typeOf = ({ type }: Property, mayBeAbsent: boolean): Shape[] =>
    membersOf(type()).filter((member) => !mayBeAbsent || !isPrimitive(member, "undefined"));
  return every(target.properties, (wanted) => {
    const found = byKey.get(wanted.key);
    if (!found || (found.isOptional && !wanted.isOptional)) return wanted.isOptional;
    return every(typeOf(found, wanted.isOptional), (member) => check(member, wanted.type()));
  });
}

/** Compares two types of different identity, neither of which is a union. */
function fits(source: Shape, target: Shape, check: Compare): Verdict {
  if (isPrimitive(target, "unknown")) return true;
  if (source.kind === "fault" || target.kind === "fault" || isPrimitive(source, "unknown")) return undefined;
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
      if (source.kind !== "tuple" || source.elements.length !== target.elements.length) return false;
      return every(source.elements, (element, index) => check(element, target.elements[index] ?? element));
    case "map":
    case "dictionary":
      if (source.kind === "record" && target.kind === "dictionary") return undefined;
      return source.kind === target.kind && check(source.value, target.value);
    case "choice":
      if (source.kind === "record") return undefined;
      return source.kind === "choice" && check(source.value, target.value);
    case "record":
      if (source.kind === "record") return recordFits(source, target, check);
      return isPrimitive(source, "null", "undefined") ? false : undefined;
    case "union":
      return undefined;
  }
}
