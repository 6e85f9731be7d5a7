import type { TSESTree } from "@typescript-eslint/utils";
import type { Site } from "../problem.js";
import { required } from "./built-ins.js";
import { keyName } from "./constants.js";
import { commonProperties, keysIn } from "./operators.js";
import { docsOf, siteOf, type Place } from "./place.js";
import type { TypeResolver } from "./resolver.js";
import {
  fault,
  lazy,
  record,
  USE_PARSER,
  type Property,
  type RecordShape,
  type Shape,
} from "./shape.js";

/** The shape of `{ ... }`, in an interface or on its own. */
export function resolveMembers(
  resolver: TypeResolver,
  members: readonly TSESTree.TypeElement[],
  place: Place,
  site: Site,
): Shape {
  const properties = new Map<string, Property>();
  for (const member of members) {
    const memberSite = siteOf(member, place);
    if (member.type === "TSIndexSignature") {
      const [parameter] = member.parameters;
      const key = parameter?.type === "Identifier" ? parameter.typeAnnotation : undefined;
      if (members.length > 1 || !key || !member.typeAnnotation) {
        return fault("unsupported", memberSite, "Move the index signature to a field of its own");
      }
      const value = resolver.resolve(member.typeAnnotation.typeAnnotation, place);
      return { kind: "dictionary", key: resolver.resolve(key.typeAnnotation, place), value, site };
    }
    const key = "key" in member ? keyName(member) : undefined;
    if (key === undefined || !("key" in member)) {
      return fault("unsupported", memberSite, "Every member of a spec needs a plain name");
    }
    const annotation =
      member.type === "TSPropertySignature" ? member.typeAnnotation?.typeAnnotation : undefined;
    const advice =
      member.type === "TSPropertySignature"
        ? "Give the field a type"
        : "Make it optional and add `@ignore`";
    const keySite = siteOf(member.key, place);
    properties.set(key, {
      key,
      isOptional: member.optional,
      isReadonly: member.readonly,
      type: lazy(() =>
        resolver.guard(properties.get(key), keySite, () =>
          annotation ? resolver.resolve(annotation, place) : fault("unsupported", keySite, advice),
        ),
      ),
      docs: docsOf(member, place),
      site: keySite,
    });
  }
  return record([...properties.values()], site);
}

/** An interface made of its bases and its own declarations. A later field replaces an earlier. */
export function extend(bases: readonly Shape[], own: readonly Shape[], site: Site): Shape {
  const isEmpty = (part: Shape): boolean => part.kind === "record" && part.properties.length === 0;
  const parts = [...bases, ...own];
  const odd = parts.find((part) => part.kind !== "record" || part.unions.length > 0);
  if (odd) {
    const isAlone = parts.every((part) => part === odd || isEmpty(part));
    return odd.kind === "fault" || isAlone
      ? odd
      : fault("unsupported", odd.site, "An interface can only extend records");
  }
  const properties = new Map<string, Property>();
  for (const property of (parts as RecordShape[]).flatMap((part) => part.properties)) {
    // As in an editor's hover, a redeclared field with no comment keeps its base's.
    const docs =
      property.docs.length > 0 ? property.docs : (properties.get(property.key)?.docs ?? []);
    properties.set(property.key, docs === property.docs ? property : { ...property, docs });
  }
  const baseDocs = (bases as RecordShape[]).flatMap((base) => [
    ...(base.docs ?? []),
    ...base.baseDocs,
  ]);
  return { ...record([...properties.values()], site), baseDocs: [...new Set(baseDocs)] };
}

/** `{ [K in Keys]: T }`. */
export function resolveMapped(
  resolver: TypeResolver,
  node: TSESTree.TSMappedType,
  place: Place,
): Shape {
  const site = siteOf(node, place);
  const { constraint, typeAnnotation, optional, readonly } = node;
  const keyType = resolver.resolve(constraint, place);
  if (keyType.kind === "fault") return keyType;
  if (node.nameType || !typeAnnotation) return fault("unsupported", site, USE_PARSER);
  const valueFor = (key: Shape): Shape =>
    resolver.resolve(typeAnnotation, {
      ...place,
      typeArguments: new Map(place.typeArguments).set(node.key.name, key),
    });
  const keys = keysIn(keyType);
  if (!keys) return { kind: "dictionary", key: keyType, value: valueFor(keyType), site };

  // Over `keyof T`, each field keeps its modifiers and its comment.
  const operand = constraint.type === "TSTypeOperator" ? constraint.typeAnnotation : undefined;
  const source = operand && resolver.resolve(operand, place);
  if (source && (source.kind !== "record" || source.unions.length > 0))
    return fault("unsupported", site, USE_PARSER);
  const originals = new Map((source && commonProperties(source))?.map((each) => [each.key, each]));
  const properties = keys.map((key): Property => {
    const base = originals.get(key) ?? {
      key,
      isOptional: false,
      isReadonly: false,
      docs: [],
      site,
    };
    const mapped = {
      ...base,
      isReadonly: readonly ? readonly !== "-" : base.isReadonly,
      type: lazy(() => valueFor({ kind: "literal", value: key, site })),
    };
    return optional === "-"
      ? required(mapped)
      : { ...mapped, isOptional: Boolean(optional) || base.isOptional };
  });
  return record(properties, site);
}
