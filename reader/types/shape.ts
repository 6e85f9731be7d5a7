import type { Literal } from "../model.js";
import type { Site } from "../source/site.js";
import type { Doc } from "../tags/tag-reader.js";

export type PrimitiveName =
  "string" | "number" | "bigint" | "boolean" | "Date" | "URL" | "RegExp" | "null" | "undefined" | "never" | "unknown";

interface ShapeBase {
  /** Where the type was last written. */
  readonly site: Site;
  /** The doc comments of the aliases and interfaces that led here, nearest first. */
  readonly docs?: readonly Doc[];
  /** The name of the nearest of them. */
  readonly name?: string;
}

interface PrimitiveShape extends ShapeBase {
  readonly kind: "primitive";
  readonly primitive: PrimitiveName;
  readonly isBranded?: boolean;
}

export interface LiteralShape extends ShapeBase {
  readonly kind: "literal";
  readonly value: Literal;
  readonly enumMember?: string;
}

export interface UnionShape extends ShapeBase {
  readonly kind: "union";
  readonly members: readonly Shape[];
}

export interface Property {
  readonly key: string;
  readonly isOptional: boolean;
  readonly isReadonly: boolean;
  /** Resolved on demand, so that a type may mention itself and an unused part costs nothing. */
  readonly type: () => Shape;
  readonly docs: readonly Doc[];
  /** On `command`: the doc comments of the interface or alias that declares it. */
  readonly ownerDocs?: readonly Doc[];
  /** Its name. */
  readonly site: Site;
}

export interface RecordShape extends ShapeBase {
  readonly kind: "record";
  readonly properties: readonly Property[];
  /** The unions of records that it is intersected with. */
  readonly unions: readonly UnionShape[];
  /** The doc comments of the types that it extends or intersects. */
  readonly baseDocs: readonly Doc[];
}

export interface ChoiceShape extends ShapeBase {
  readonly kind: "choice";
  readonly value: Shape;
  /** The `B` of `Choice<A, B>`. */
  readonly second: Shape | undefined;
}

export interface FaultShape extends ShapeBase {
  readonly kind: "fault";
  readonly id: "unsupported" | "unresolved" | "recursive" | "limit";
  readonly reason: string;
}

/** A type, with aliases, generics and utility types worked out. */
export type Shape =
  | PrimitiveShape
  | LiteralShape
  | UnionShape
  | RecordShape
  | FaultShape
  | (ShapeBase & { readonly kind: "array" | "set"; readonly element: Shape })
  | (ShapeBase & {
      readonly kind: "tuple";
      readonly elements: readonly Shape[];
      readonly labels: readonly (string | undefined)[];
    })
  | (ShapeBase & { readonly kind: "dictionary" | "map"; readonly key: Shape; readonly value: Shape })
  | ChoiceShape;

export const USE_PARSER = "Use a supported type, or add `@parser` to make the value yourself";

export function fault(id: FaultShape["id"], site: Site, reason: string): FaultShape {
  return { kind: "fault", id, site, reason };
}

/** The fault of a type for which there is no better advice than `@parser`. */
export function unreadable(site: Site): FaultShape {
  return fault("unsupported", site, USE_PARSER);
}

export function primitive(name: PrimitiveName, site: Site): PrimitiveShape {
  return { kind: "primitive", primitive: name, site };
}

export function record(properties: readonly Property[], site: Site): RecordShape {
  return { kind: "record", properties, unions: [], baseDocs: [], site };
}

export function union(members: readonly Shape[], site: Site): Shape {
  const [first, second] = members;
  if (!first) return primitive("never", site);
  return second ? { kind: "union", members, site } : first;
}

export function isPrimitive(shape: Shape, ...names: PrimitiveName[]): boolean {
  return shape.kind === "primitive" && names.includes(shape.primitive);
}

/** A value that is computed once, when first asked for. */
export function lazy<T>(compute: () => T): () => T {
  let cell: { value: T } | undefined;
  return () => (cell ??= { value: compute() }).value;
}

const openedUnions = new WeakMap<readonly Shape[], readonly Shape[]>();

/** The members of a union, with nested unions opened and repeats dropped; or the shape alone. */
export function membersOf(shape: Shape): readonly Shape[] {
  if (shape.kind !== "union") return isPrimitive(shape, "never") ? [] : [shape];
  const known = openedUnions.get(shape.members);
  if (known) return known;
  const members: Shape[] = [];
  const seen = new Set<unknown>();
  const visit = (each: Shape): void => {
    const identity = identityOf(each);
    if (seen.has(identity) || isPrimitive(each, "never")) return;
    seen.add(identity);
    if (each.kind === "union") each.members.forEach(visit);
    else members.push(each);
  };
  visit(shape);
  openedUnions.set(shape.members, members);
  return members;
}

/** Remembers a result for each union, since unions that share a part may double at each level. */
export function oncePerUnion<T extends object>(compute: (members: readonly Shape[]) => T): (shape: UnionShape) => T {
  const results = new WeakMap<readonly Shape[], T>();
  return (shape) => {
    const result = results.get(shape.members) ?? compute(membersOf(shape));
    results.set(shape.members, result);
    return result;
  };
}

/** What stays the same when a shape is reached again by another name. */
export function identityOf(shape: Shape): unknown {
  switch (shape.kind) {
    case "union":
      return shape.members;
    case "record":
      return shape.properties;
    case "literal":
      return `${typeof shape.value} ${String(shape.value)}`;
    case "primitive":
      return shape.primitive;
    default:
      return shape;
  }
}

/** Takes `undefined` and `null` out of a type, and says which were there. */
export function splitNullish(shape: Shape): { core: Shape; nullish: "undefined" | "null" | undefined } {
  if (shape.kind !== "union") return { core: shape, nullish: undefined };
  const isNullish = (each: Shape): boolean => isPrimitive(each, "undefined", "null");
  const members = membersOf(shape);
  const nullish = (["undefined", "null"] as const).find((name) => members.some((each) => isPrimitive(each, name)));
  const direct = shape.members.filter((each) => !isNullish(each));
  const rest = members.filter((each) => !isNullish(each));
  if (!nullish && rest.length > 1) return { core: shape, nullish };
  // `Level | undefined` is still `Level`, with its name and its tags.
  const core = direct.length === 1 && direct[0] ? splitNullish(direct[0]).core : union(rest, shape.site);
  return { core: { ...core, docs: [...(shape.docs ?? []), ...(core.docs ?? [])] }, nullish };
}
