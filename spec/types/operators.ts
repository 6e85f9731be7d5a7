import type { Site } from "../problem.js";
import { isAssignable } from "./compare.js";
import {
  fault,
  identityOf,
  isPrimitive,
  lazy,
  membersOf,
  primitive,
  record,
  union,
  USE_PARSER,
  type Property,
  type RecordShape,
  type Shape,
  type UnionShape,
} from "./shape.js";

/** `left & right`. */
export function intersect(left: Shape, right: Shape, site: Site): Shape {
  if (
    left.kind === "fault" ||
    identityOf(left) === identityOf(right) ||
    isPrimitive(right, "unknown")
  )
    return left;
  if (right.kind === "fault" || isPrimitive(left, "unknown")) return right;
  const [one, other] = [asRecord(left), asRecord(right)];
  if (one && other) return mergeRecords(one, other, site);
  // A brand, as in `string & { __brand: "Id" }`.
  const branded = one ? right : other ? left : undefined;
  if (branded?.kind === "primitive" && !isPrimitive(branded, "never", "null", "undefined")) {
    return { ...branded, isBranded: (one ?? other)?.properties.length !== 0 };
  }
  if (branded && !isPrimitive(branded, "never")) return fault("unsupported", site, USE_PARSER);
  const within = (from: Shape, to: Shape): Shape[] =>
    membersOf(from).filter((each) => isAssignable(each, to));
  return union([...within(left, right), ...within(right, left)], site);
}

/** A record, or a union of records as a record with no fields of its own. */
export function asRecord(shape: Shape): RecordShape | undefined {
  if (shape.kind === "record") return shape;
  if (shape.kind !== "union") return undefined;
  const members = membersOf(shape);
  const isOfRecords =
    members.some(({ kind }) => kind === "record") &&
    members.every(({ kind }) => kind === "record" || kind === "fault");
  return isOfRecords ? { ...record([], shape.site), unions: [shape] } : undefined;
}

function mergeRecords(left: RecordShape, right: RecordShape, site: Site): RecordShape {
  const merged = new Map(left.properties.map((property) => [property.key, property]));
  for (const property of right.properties) {
    const other = merged.get(property.key);
    merged.set(
      property.key,
      other && other.type !== property.type ? mergeProperties(other, property) : property,
    );
  }
  let unions = [
    ...new Map([...left.unions, ...right.unions].map((each) => [each.members, each])).values(),
  ];
  // A field that a union's members also declare belongs to each member, as they narrow it.
  unions = unions.map((each): UnionShape => {
    const members = membersOf(each);
    const keys = new Set(
      members.flatMap((member) =>
        member.kind === "record" ? member.properties.map(({ key }) => key) : [],
      ),
    );
    const shared = [...merged.values()].filter(({ key }) => keys.has(key));
    if (shared.length === 0) return each;
    for (const { key } of shared) merged.delete(key);
    const narrow = (member: Shape): Shape =>
      member.kind === "record"
        ? { ...member, ...mergeRecords(member, record(shared, site), member.site) }
        : member;
    return { ...each, members: members.map(narrow) };
  });
  const baseDocs = [left, right].flatMap((part) => [...(part.docs ?? []), ...part.baseDocs]);
  return {
    kind: "record",
    properties: [...merged.values()],
    unions,
    baseDocs: [...new Set(baseDocs)],
    site,
  };
}

function mergeProperties(first: Property, second: Property): Property {
  return {
    ...first,
    isOptional: first.isOptional && second.isOptional,
    docs: [...new Set([...second.docs, ...first.docs])],
    type: lazy(() => intersect(first.type(), second.type(), second.site)),
  };
}

/** The properties that a type has whichever member of a union it is, as `keyof` sees them. */
export function commonProperties(shape: Shape): readonly Property[] | undefined {
  const whole = asRecord(shape);
  if (!whole) return undefined;
  const shared = whole.unions.flatMap((each) => {
    const lists = membersOf(each).map((member) => commonProperties(member) ?? []);
    return (lists[0] ?? []).flatMap((first): Property[] => {
      const all = lists.flatMap((list) => list.filter(({ key }) => key === first.key));
      if (all.length < lists.length) return [];
      const type = lazy(() =>
        union(
          all.map((property) => property.type()),
          first.site,
        ),
      );
      return [{ ...first, type, isOptional: all.some(({ isOptional }) => isOptional) }];
    });
  });
  return [...whole.properties, ...shared];
}

/** The names in a union of literals, or undefined if it has anything else. */
export function keysIn(shape: Shape): string[] | undefined {
  const members = membersOf(shape);
  const keys = members.flatMap((member) =>
    member.kind === "literal" ? [String(member.value)] : [],
  );
  return keys.length === members.length ? keys : undefined;
}

/** `keyof shape`. */
export function keyOf(shape: Shape, site: Site): Shape {
  if (shape.kind === "fault") return shape;
  if (shape.kind === "dictionary") return shape.key;
  const keys = commonProperties(shape)?.map(({ key }): Shape => ({
    kind: "literal",
    value: key,
    site,
  }));
  return keys ? union(keys, site) : fault("unsupported", site, USE_PARSER);
}

/** `shape[index]`. */
export function indexInto(shape: Shape, index: Shape, site: Site): Shape {
  if (shape.kind === "fault") return shape;
  if (index.kind === "fault") return index;
  if (shape.kind === "array") return shape.element;
  if (shape.kind === "dictionary") return shape.value;
  if (shape.kind === "tuple" && isPrimitive(index, "number")) return union(shape.elements, site);
  const properties = commonProperties(shape);
  const found = keysIn(index)?.map((key): Shape => {
    const property = properties?.find((each) => each.key === key);
    if (property?.isOptional) return union([property.type(), primitive("undefined", site)], site);
    const element = shape.kind === "tuple" ? shape.elements[Number(key)] : undefined;
    return property?.type() ?? element ?? fault("unresolved", site, `there is no property ${key}`);
  });
  return found ? union(found, site) : fault("unsupported", site, USE_PARSER);
}

/** Changes each property, in each member if the shape is a union, as `Partial` does. */
export function mapProperties(shape: Shape, change: (property: Property) => Property): Shape {
  const mapUnion = (each: UnionShape): UnionShape => ({
    ...each,
    members: membersOf(each).map((member) => mapProperties(member, change)),
  });
  if (shape.kind === "union") return mapUnion(shape);
  if (shape.kind !== "record") return shape;
  return { ...shape, properties: shape.properties.map(change), unions: shape.unions.map(mapUnion) };
}
