import type { Site } from "../source/site.js";
import { isAssignable } from "./compare.js";
import {
  fault,
  identityOf,
  isPrimitive,
  lazy,
  membersOf,
  oncePerUnion,
  primitive,
  record,
  union,
  unreadable,
  type Property,
  type RecordShape,
  type Shape,
  type UnionShape,
} from "./shape.js";

/** `left & right`. */
export function intersect(left: Shape, right: Shape, site: Site): Shape {
  if (left.kind === "fault" || identityOf(left) === identityOf(right) || isPrimitive(right, "unknown")) return left;
  if (right.kind === "fault" || isPrimitive(left, "unknown")) return right;
  const [one, other] = [asRecord(left), asRecord(right)];
  if (one && other) return mergeRecords(one, other, site);
  const brand = one ?? other;
  const branded = one ? right : left;
  if (brand && !isPrimitive(branded, "never")) {
    // As in `string & { __brand: "Id" }`.
    const canBeBranded = branded.kind === "primitive" && !isPrimitive(branded, "null", "undefined");
    return canBeBranded ? { ...branded, isBranded: brand.properties.length > 0 } : unreadable(site);
  }
  const within = (from: Shape, to: Shape): Shape[] => membersOf(from).filter((each) => isAssignable(each, to));
  return union([...within(left, right), ...within(right, left)], site);
}

/** A record, or a union of records as a record with no fields of its own. */
export function asRecord(shape: Shape): RecordShape | undefined {
  if (shape.kind === "record") return shape;
  if (shape.kind !== "union") return undefined;
  const members = membersOf(shape);
  const isOfRecords =
    members.some(({ kind }) => kind === "record") && members.every(({ kind }) => kind === "record" || kind === "fault");
  return isOfRecords ? { ...record([], shape.site), unions: [shape] } : undefined;
}

/** Narrowed unions, by their members and the fields that narrow them. */
type Narrowed = Map<readonly Shape[], Map<string, UnionShape>>;

function mergeRecords(left: RecordShape, right: RecordShape, site: Site, narrowed: Narrowed = new Map()): RecordShape {
  const merged = new Map(left.properties.map((property) => [property.key, property]));
  for (const property of right.properties) {
    const other = merged.get(property.key);
    merged.set(property.key, other && other.type !== property.type ? mergeProperties(other, property) : property);
  }
  const distinct = new Map([...left.unions, ...right.unions].map((each) => [each.members, each]));
  // A field that a union's members also declare belongs to each member, as they narrow it.
  const unions = [...distinct.values()].map((each) => {
    const keys = keysInMembers(each);
    const shared = [...merged.values()].filter(({ key }) => keys.has(key));
    for (const { key } of shared) merged.delete(key);
    return shared.length > 0 ? narrow(each, record(shared, site), narrowed) : each;
  });
  const baseDocs = [left, right].flatMap((part) => [...(part.docs ?? []), ...part.baseDocs]);
  return { ...record([...merged.values()], site), unions, baseDocs: [...new Set(baseDocs)] };
}

const keysInMembers = oncePerUnion((members): ReadonlySet<string> => {
  const records = members.filter((member) => member.kind === "record");
  return new Set(
    records.flatMap(({ properties, unions }) => [
      ...properties.map(({ key }) => key),
      ...unions.flatMap((each) => [...keysInMembers(each)]),
    ]),
  );
});

/** Gives each member of a union some fields. A union that is reached twice is narrowed once. */
function narrow(whole: UnionShape, shared: RecordShape, narrowed: Narrowed): UnionShape {
  const byKeys = narrowed.get(whole.members) ?? new Map<string, UnionShape>();
  narrowed.set(whole.members, byKeys);
  const keys = JSON.stringify(shared.properties.map(({ key, site }) => [key, site.range[0]]));
  const known = byKeys.get(keys);
  if (known) return known;
  const members = membersOf(whole).map((member) =>
    member.kind === "record" ? { ...member, ...mergeRecords(member, shared, member.site, narrowed) } : member,
  );
  const result = { ...whole, members };
  byKeys.set(keys, result);
  return result;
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
  if (!whole || whole.unions.length === 0) return whole?.properties;
  return [...whole.properties, ...whole.unions.flatMap(sharedByMembers)];
}

const sharedByMembers = oncePerUnion((members): readonly Property[] => {
  const lists = members.map((member) => byKey(commonProperties(member) ?? []));
  return [...(lists[0]?.values() ?? [])]
    .filter(({ key }) => lists.every((list) => list.has(key)))
    .map((first) => {
      const all = lists.flatMap((list) => list.get(first.key) ?? []);
      const types = (): Shape[] => all.map((property) => property.type());
      const type = lazy(() => union(types(), first.site));
      return { ...first, type, isOptional: all.some(({ isOptional }) => isOptional) };
    });
});

const indexes = new WeakMap<readonly Property[], ReadonlyMap<string, Property>>();

export function byKey(properties: readonly Property[]): ReadonlyMap<string, Property> {
  const index = indexes.get(properties) ?? new Map(properties.map((each) => [each.key, each]));
  indexes.set(properties, index);
  return index;
}

/** The names in a union of literals, or undefined if it has anything else. */
export function keysIn(shape: Shape): string[] | undefined {
  const members = membersOf(shape);
  const keys = members.flatMap((member) => (member.kind === "literal" ? [String(member.value)] : []));
  return keys.length === members.length ? keys : undefined;
}

/** `keyof shape`. */
export function keyOf(shape: Shape, site: Site): Shape {
  if (shape.kind === "fault") return shape;
  if (shape.kind === "dictionary") return shape.key;
  const keys = commonProperties(shape)?.map(({ key }): Shape => ({ kind: "literal", value: key, site }));
  return keys ? union(keys, site) : unreadable(site);
}

/** `shape[index]`. */
export function indexInto(shape: Shape, index: Shape, site: Site): Shape {
  if (shape.kind === "fault") return shape;
  if (index.kind === "fault") return index;
  if (shape.kind === "array") return shape.element;
  if (shape.kind === "dictionary") return shape.value;
  if (shape.kind === "tuple" && isPrimitive(index, "number")) return union(shape.elements, site);
  const properties = byKey(commonProperties(shape) ?? []);
  const found = keysIn(index)?.map((key): Shape => {
    const property = properties.get(key);
    const type = property?.type();
    if (type && property?.isOptional) return union([type, primitive("undefined", site)], type.site);
    const element = shape.kind === "tuple" ? shape.elements[Number(key)] : undefined;
    return type ?? element ?? fault("unresolved", site, `there is no property ${key}`);
  });
  return found ? union(found, site) : unreadable(site);
}

/** Changes each property, in each member if the shape is a union, as `Partial` does. */
export function mapProperties(shape: Shape, change: (property: Property) => Property): Shape {
  const mapMembers = oncePerUnion((members): readonly Shape[] => members.map(visit));
  const mapUnion = (each: UnionShape): UnionShape => ({ ...each, members: mapMembers(each) });
  function visit(each: Shape): Shape {
    if (each.kind === "union") return mapUnion(each);
    if (each.kind !== "record") return each;
    return { ...each, properties: each.properties.map(change), unions: each.unions.map(mapUnion) };
  }
  return visit(shape);
}
