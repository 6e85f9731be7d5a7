import type { TSESTree } from "@typescript-eslint/utils";
import { required } from "./built-ins.js";
import { isAssignable } from "./compare.js";
import { byKey, commonProperties, keysIn } from "./operators.js";
import { siteOf, typeParameterName, withTypeArgument, type Place } from "./place.js";
import type { Resolution } from "./resolution.js";
import { fault, lazy, membersOf, record, union, unreadable, type Property, type Shape } from "./shape.js";

/** Resolves a type once for each member of a union, if `subject` is a type parameter that is one. */
function distribute(
  resolver: Resolution,
  subject: TSESTree.TypeNode | undefined,
  place: Place,
  resolveOne: (place: Place) => Shape,
): Shape {
  const name = subject && typeParameterName(subject, place);
  const whole = name === undefined ? undefined : place.typeArguments.get(name);
  if (name === undefined || !whole || membersOf(whole).length === 1) return resolveOne(place);
  const members = membersOf(whole).map((member) => {
    const shape = resolver.guard({}, member.site, () => resolveOne(withTypeArgument(place, name, member)));
    return shape.kind === "record" ? { ...shape, site: member.site } : shape;
  });
  return union(members, whole.site);
}

/** `A extends B ? C : D`, where syntax can decide it. */
export function resolveConditional(resolver: Resolution, node: TSESTree.TSConditionalType, outer: Place): Shape {
  return distribute(resolver, node.checkType, outer, (place) => {
    const subject = resolver.resolve(node.checkType, place);
    if (subject.kind === "fault") return subject;
    const verdict = isAssignable(subject, resolver.resolve(node.extendsType, place));
    if (verdict === undefined) return unreadable(siteOf(node, place));
    return resolver.resolve(verdict ? node.trueType : node.falseType, place);
  });
}

/** `{ [K in Keys]: T }`. */
export function resolveMapped(resolver: Resolution, node: TSESTree.TSMappedType, outer: Place): Shape {
  const { constraint, typeAnnotation, optional, readonly } = node;
  const site = siteOf(node, outer);
  if (node.nameType || !typeAnnotation) return unreadable(site);
  const operand = constraint.type === "TSTypeOperator" ? constraint.typeAnnotation : undefined;
  return distribute(resolver, operand, outer, (place) => {
    const source = operand && resolver.resolve(operand, place);
    // TypeScript leaves a primitive as it is.
    if (source?.kind === "literal" || source?.kind === "primitive") return source;
    const keyType = resolver.resolve(constraint, place);
    if (keyType.kind === "fault") return keyType;
    const valueFor = (key: Shape): Shape =>
      resolver.resolve(typeAnnotation, withTypeArgument(place, node.key.name, key));
    const keys = keysIn(keyType);
    if (!keys) return { kind: "dictionary", key: keyType, value: valueFor(keyType), site };
    if (source?.kind === "record" && source.unions.length > 0) return unreadable(site);

    // Over `keyof T`, each field keeps its modifiers and its comment.
    const originals = byKey((source && commonProperties(source)) ?? []);
    const properties = keys.map((key): Property => {
      const base = originals.get(key) ?? { key, isOptional: false, isReadonly: false, docs: [], site };
      const mapped = {
        ...base,
        isReadonly: readonly ? readonly !== "-" : base.isReadonly,
        type: lazy(() => valueFor({ kind: "literal", value: key, site })),
      };
      return optional === "-" ? required(mapped) : { ...mapped, isOptional: Boolean(optional) || base.isOptional };
    });
    return record(properties, site);
  });
}

const MAX_TEXTS = 10_000;

/** A template literal type whose parts are all literals, as the union of the texts that it allows. */
export function resolveTemplate(resolver: Resolution, node: TSESTree.TSTemplateLiteralType, place: Place): Shape {
  const site = siteOf(node, place);
  const between = node.quasis.map(({ value }) => value.cooked ?? "");
  let texts = between.slice(0, 1);
  for (const [index, type] of node.types.entries()) {
    const part = resolver.resolve(type, place);
    const words = keysIn(part);
    if (!words) return part.kind === "fault" ? part : unreadable(site);
    // Long words count for more, so that a text cannot double without end either.
    const size = words.reduce((sum, word) => sum + 1 + Math.floor(word.length / 100), 0);
    if (texts.length * size > MAX_TEXTS) return fault("limit", site, "a template literal type expands too far");
    texts = texts.flatMap((text) => words.map((word) => text + word + (between[index + 1] ?? "")));
  }
  const literals = texts.map((value): Shape => ({ kind: "literal", value, site }));
  return union(literals, site);
}
