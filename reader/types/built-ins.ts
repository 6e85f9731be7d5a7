import type { Site } from "../source/site.js";
import { isAssignable } from "./compare.js";
import { byKey, commonProperties, keysIn, mapProperties } from "./operators.js";
import {
  fault,
  isPrimitive,
  lazy,
  membersOf,
  primitive,
  record,
  splitNullish,
  union,
  unreadable,
  type Property,
  type Shape,
} from "./shape.js";

interface BuiltIn {
  /** The fewest type arguments that it takes. */
  readonly arity: number;
  readonly resolve: (site: Site, first: Shape, second: Shape, count: number) => Shape;
}

const list = (kind: "array" | "set"): BuiltIn => ({ arity: 1, resolve: (site, element) => ({ kind, element, site }) });

const MAP: BuiltIn = { arity: 2, resolve: (site, key, value) => ({ kind: "map", key, value, site }) };

/** A derived record is another type, so its source's validators no longer apply. */
function derived(shape: Shape): Shape {
  return shape.kind === "record" ? { ...shape, docs: [], baseDocs: [] } : shape;
}

const pick = (keep: boolean): BuiltIn => ({
  arity: 2,
  resolve(site, source, keyType) {
    const failed = [source, ...membersOf(keyType)].find(({ kind }) => kind === "fault");
    const [properties, keys] = [commonProperties(source), keysIn(keyType)];
    if (failed || !properties || !keys) return failed ?? unreadable(site);
    const absent = keep ? keys.find((key) => !byKey(properties).has(key)) : undefined;
    if (absent !== undefined) return fault("unresolved", site, `there is no property ${absent}`);
    const named = new Set(keys);
    const kept = properties.filter(({ key }) => named.has(key) === keep);
    return record(kept, site);
  },
});

const filter = (keep: boolean): BuiltIn => ({
  arity: 2,
  resolve(site, source, test) {
    const members = membersOf(source);
    const verdicts = members.map((member) => isAssignable(member, test));
    if (verdicts.includes(undefined)) {
      return [...members, test].find(({ kind }) => kind === "fault") ?? unreadable(site);
    }
    const kept = members.filter((_, index) => verdicts[index] === keep);
    return union(kept, site);
  },
});

export function required(property: Property): Property {
  if (!property.isOptional) return property;
  const type = lazy(() => {
    const declared = property.type();
    const members = membersOf(declared);
    const rest = members.filter((member) => !isPrimitive(member, "undefined"));
    return rest.length === members.length ? declared : union(rest, declared.site);
  });
  return { ...property, isOptional: false, type };
}

/** The global types that a spec may use, by name. */
const BUILT_INS = new Map<string, BuiltIn>(
  Object.entries<BuiltIn>({
    Date: { arity: 0, resolve: (site) => primitive("Date", site) },
    URL: { arity: 0, resolve: (site) => primitive("URL", site) },
    RegExp: { arity: 0, resolve: (site) => primitive("RegExp", site) },
    Array: list("array"),
    ReadonlyArray: list("array"),
    Set: list("set"),
    ReadonlySet: list("set"),
    Map: MAP,
    ReadonlyMap: MAP,
    Choice: {
      arity: 1,
      resolve: (site, value, second, count) => ({
        kind: "choice",
        value,
        second: count > 1 ? second : undefined,
        site,
      }),
    },
    Record: {
      arity: 2,
      resolve(site, key, value) {
        const fixed = { isOptional: false, isReadonly: false, type: () => value, docs: [], site };
        const properties = keysIn(key)?.map((name) => ({ ...fixed, key: name }));
        if (properties) return record(properties, site);
        // `Record<string, never>` is the usual way to say "no fields".
        return isPrimitive(value, "never") ? record([], site) : { kind: "dictionary", key, value, site };
      },
    },
    Readonly: { arity: 1, resolve: (_, source) => mapProperties(source, (each) => ({ ...each, isReadonly: true })) },
    Partial: {
      arity: 1,
      resolve: (_, source) => derived(mapProperties(source, (each) => ({ ...each, isOptional: true }))),
    },
    Required: { arity: 1, resolve: (_, source) => mapProperties(source, required) },
    NonNullable: { arity: 1, resolve: (_, source) => splitNullish(source).core },
    Pick: pick(true),
    Omit: pick(false),
    Extract: filter(true),
    Exclude: filter(false),
  }),
);

const OTHER_UTILITIES = /^(Awaited|Iterable|Parameters|ReturnType|InstanceType|(Upp|Low)ercase|(Unc|C)apitalize)$/;

/** Whether a global name is the language's or the platform's, so that no declaration file says more about it. */
export function isStandardType(name: string): boolean {
  return BUILT_INS.has(name) || name in globalThis || OTHER_UTILITIES.test(name);
}

/** The shape of a global type. */
export function resolveBuiltIn(name: string, typeArguments: readonly Shape[], site: Site): Shape {
  const builtIn = BUILT_INS.get(name);
  if (!builtIn) {
    if (/^(String|Number|Boolean|BigInt)$/.test(name))
      return fault("unsupported", site, `Write \`${name.toLowerCase()}\``);
    if (isStandardType(name)) return unreadable(site);
    return fault("unresolved", site, `${name} is not declared or imported here`);
  }
  if (typeArguments.length < builtIn.arity) {
    return fault("unsupported", site, `Give ${name} its type argument${builtIn.arity > 1 ? "s" : ""}`);
  }
  const [first = primitive("never", site), second = first] = typeArguments;
  return builtIn.resolve(site, first, second, typeArguments.length);
}
