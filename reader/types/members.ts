import type { TSESTree } from "@typescript-eslint/utils";
import { DependencyFile } from "../source/dependency-file.js";
import { textAt, type Site } from "../source/site.js";
import { dottedName } from "../source/syntax.js";
import { keyName } from "./constants.js";
import { docsOf, siteOf, type Place } from "./place.js";
import type { Resolution } from "./resolution.js";
import { fault, lazy, record, type Property, type RecordShape, type Shape } from "./shape.js";
import { typeOfValue } from "./values.js";

/** The value of `KEY` in `[KEY]: string`. */
function constantKey(resolver: Resolution, node: TSESTree.Node, place: Place): string | undefined {
  const names = dottedName(node);
  const shape = names && typeOfValue(resolver, names, place, siteOf(node, place));
  return shape?.kind === "literal" ? String(shape.value) : undefined;
}

/** The shape of `{ ... }`, in an interface or on its own. */
export function resolveMembers(
  resolver: Resolution,
  members: readonly TSESTree.TypeElement[],
  place: Place,
  site: Site,
): Shape {
  const properties = new Map<string, Property>();
  // A library's index signature cannot be moved, and a result with only the named members still fits it.
  const hasNames = members.some((member) => "key" in member);
  for (const member of members) {
    if (member.type === "TSIndexSignature" && hasNames && place.file instanceof DependencyFile) continue;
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
    if (!("key" in member)) {
      return fault("unsupported", memberSite, "Every member of a spec needs a name");
    }
    const keySite = siteOf(member.key, place);
    const name = keyName(member) ?? constantKey(resolver, member.key, place);
    // A brand's symbol, for one, is only a fault if it has to be an argument.
    const key = name ?? `[${textAt(keySite)}]`;
    const isField = member.type === "TSPropertySignature" && name !== undefined;
    const annotation = isField ? member.typeAnnotation?.typeAnnotation : undefined;
    const advice = isField ? "Give the field a type" : "Make it optional and add `@ignore`";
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
  // As with an index signature, a library's options may be open to further keys.
  const isOpenEnd = (part: Shape): boolean =>
    part.kind === "dictionary" &&
    part.site.file instanceof DependencyFile &&
    !own.every((each) => each === part || isEmpty(each));
  const parts = [...bases, ...own].filter((part) => !isOpenEnd(part));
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
    const docs = property.docs.length > 0 ? property.docs : (properties.get(property.key)?.docs ?? []);
    properties.set(property.key, docs === property.docs ? property : { ...property, docs });
  }
  const baseDocs = bases.flatMap((base) => (base.kind === "record" ? [...(base.docs ?? []), ...base.baseDocs] : []));
  return { ...record([...properties.values()], site), baseDocs: [...new Set(baseDocs)] };
}
