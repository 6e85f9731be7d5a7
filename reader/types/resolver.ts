import type { TSESTree } from "@typescript-eslint/utils";
import { declarationsOf } from "../source/augmentations.js";
import type { Binding, Bindings, Declared } from "../source/bindings.js";
import { DependencyFile } from "../source/dependency-file.js";
import { reportedAt, type Site } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";
import { dottedName, isTypeDeclaration } from "../source/syntax.js";
import type { Doc } from "../tags/tag-reader.js";
import { isStandardType, resolveBuiltIn } from "./built-ins.js";
import { evaluate } from "./constants.js";
import { resolveConditional, resolveMapped, resolveTemplate } from "./generic-forms.js";
import { extend, resolveMembers } from "./members.js";
import { indexInto, intersect, keyOf } from "./operators.js";
import { docsOf, placeOf, siteOf, typeParameterName, type Place } from "./place.js";
import type { Resolution } from "./resolution.js";
import {
  fault,
  identityOf,
  primitive,
  union,
  unreadable,
  type PrimitiveName,
  type Property,
  type Shape,
} from "./shape.js";
import { enumLiterals, inferredSchema, schemaFault, typeOfValue } from "./values.js";

const KEYWORDS: Readonly<Record<string, PrimitiveName>> = {
  TSStringKeyword: "string",
  TSNumberKeyword: "number",
  TSBigIntKeyword: "bigint",
  TSBooleanKeyword: "boolean",
  TSNullKeyword: "null",
  TSUndefinedKeyword: "undefined",
  TSNeverKeyword: "never",
  TSUnknownKeyword: "unknown",
  TSAnyKeyword: "unknown",
};

const MAX_ALIAS_DEPTH = 200;
const MAX_EXPANSIONS = 100_000;

/** Reads type syntax into shapes, as TypeScript would, but with no type checker. */
export class TypeResolver implements Resolution {
  readonly bindings: Bindings;
  readonly home: SourceFile;
  readonly specFile: SourceFile;
  /** The named types that have been read, each with the first place that led to it. */
  readonly reached = new Map<TSESTree.Node, Place>();
  readonly #expanded = new Map<string, Shape>();
  readonly #ids = new Map<unknown, number>();
  readonly #open = new Set<unknown>();
  #expansions = 0;

  constructor(bindings: Bindings, specFile: SourceFile) {
    this.specFile = specFile;
    this.bindings = bindings;
    this.home = bindings.modules.home;
  }

  resolve(node: TSESTree.TypeNode, place: Place): Shape {
    const site = siteOf(node, place);
    const inner = (child: TSESTree.TypeNode): Shape => this.resolve(child, place);
    const keyword = KEYWORDS[node.type];
    if (keyword) return primitive(keyword, site);
    switch (node.type) {
      case "TSLiteralType": {
        const value = evaluate(node.literal);
        return value === undefined ? unreadable(site) : { kind: "literal", value, site };
      }
      case "TSArrayType":
        return { kind: "array", element: inner(node.elementType), site };
      case "TSTupleType":
        return this.#tuple(node, place);
      case "TSUnionType": {
        const members = node.types.map((member) => withDocs(inner(member), docsOf(member, place)));
        return union(members, site);
      }
      case "TSIntersectionType":
        return node.types.map(inner).reduce((left, right) => intersect(left, right, site));
      case "TSTypeLiteral":
        return resolveMembers(this, node.members, place, site);
      case "TSMappedType":
        return resolveMapped(this, node, place);
      case "TSTemplateLiteralType":
        return resolveTemplate(this, node, place);
      case "TSConditionalType":
        return resolveConditional(this, node, place);
      case "TSTypeOperator":
        if (!node.typeAnnotation || node.operator === "unique") break;
        return node.operator === "keyof"
          ? keyOf(inner(node.typeAnnotation), site)
          : at(inner(node.typeAnnotation), site);
      case "TSIndexedAccessType": {
        const shape = indexInto(inner(node.objectType), inner(node.indexType), site);
        // `T[K]` stands for every field, so each is reported where its own type is written.
        return typeParameterName(node.indexType, place) === undefined ? at(shape, site) : shape;
      }
      case "TSTypeQuery": {
        const names = dottedName(node.exprName);
        if (names) return typeOfValue(this, names, place, site);
        break;
      }
      case "TSTypeReference":
        return this.#reference(node.typeName, node.typeArguments, place, site);
      case "TSImportType": {
        const names = (node.qualifier && dottedName(node.qualifier)) ?? [];
        const module = this.bindings.imported(place.file, node.source.value, undefined, "type");
        const typeArguments = node.typeArguments?.params.map(inner) ?? [];
        const named =
          names.length > 0
            ? this.bindings.descend(module, names, "type")
            : this.bindings.imported(place.file, node.source.value, "default", "type");
        return this.instantiate(named, typeArguments, site);
      }
      default:
    }
    return unreadable(site);
  }

  /** The shape of a named type, given its type arguments. */
  instantiate(binding: Binding, typeArguments: readonly Shape[], site: Site): Shape {
    if (binding.kind === "global") {
      const ambient = isStandardType(binding.name) ? undefined : this.bindings.ambient(binding.name, "type");
      if (ambient) return this.instantiate(ambient, typeArguments, site);
      return at(resolveBuiltIn(binding.name, typeArguments, site), site);
    }
    if (binding.kind === "unresolved") return fault("unresolved", site, binding.reason);
    if (binding.kind === "module") return unreadable(site);
    const key = [binding.nodes[0], ...typeArguments.map(identityOf)].map((part) => this.#id(part)).join();
    const isShareable = typeArguments.every(isKnownByIdentity);
    // A report on a library's member goes to the use that led to it, so each use has its own shape.
    const use = binding.file instanceof DependencyFile ? `${key} ${reportedAt(site).range.join()}` : key;
    let shape = isShareable ? this.#expanded.get(use) : undefined;
    if (!shape) {
      shape = this.guard(key, site, () => this.#declared(binding, typeArguments, site));
      if (isShareable) this.#expanded.set(use, shape);
    }
    return at(shape, site);
  }

  guard(subject: unknown, site: Site, expand: () => Shape): Shape {
    if (this.#open.has(subject)) return fault("recursive", site, "");
    if (this.#open.size > MAX_ALIAS_DEPTH)
      return fault("limit", site, `types are nested more than ${MAX_ALIAS_DEPTH} aliases deep`);
    if (++this.#expansions > MAX_EXPANSIONS) return fault("limit", site, "its types expand too far");
    this.#open.add(subject);
    const shape = expand();
    this.#open.delete(subject);
    return shape;
  }

  #id(part: unknown): number {
    if (!this.#ids.has(part)) this.#ids.set(part, this.#ids.size);
    return this.#ids.get(part) ?? 0;
  }

  #reference(
    name: TSESTree.Node,
    given: TSESTree.TSTypeParameterInstantiation | undefined,
    place: Place,
    site: Site,
  ): Shape {
    const names = dottedName(name) ?? [];
    const last = names.at(-1) ?? "";
    const parameter = names.length === 1 ? place.typeArguments.get(last) : undefined;
    if (parameter) return parameter;
    const typeArguments = given?.params.map((node) => this.resolve(node, place)) ?? [];
    // `Choice` is known by its name, whether a block, the user or this package declares it.
    if (last === "Choice" && given) return resolveBuiltIn(last, typeArguments, site);
    const schema = inferredSchema(last, given, typeArguments);
    if (schema !== undefined) return schemaFault(schema, site);
    if (names.length > 1) {
      const owner = this.bindings.find(place.file, place.scope, names.slice(0, -1), "namespace");
      const isEnum = owner.kind === "declared" && owner.nodes.some(({ type }) => type === "TSEnumDeclaration");
      if (isEnum) return at(typeOfValue(this, names, place, site), site);
    }
    return this.instantiate(this.bindings.find(place.file, place.scope, names, "type"), typeArguments, site);
  }

  #declared(declared: Declared, typeArguments: readonly Shape[], site: Site): Shape {
    const parts = declarationsOf(declared, this.specFile, this.bindings);
    for (const part of parts) {
      for (const node of part.nodes)
        if (!this.reached.has(node)) this.reached.set(node, placeOf(part, site, this.home));
    }
    const base = placeOf(declared, site, this.home);
    const docs = declared.nodes.flatMap((node) => docsOf(node, base));
    if (declared.nodes.some(({ type }) => type === "TSEnumDeclaration")) {
      const members = enumLiterals(this, declared, site);
      if (!members) return fault("unsupported", site, "Give each of the enum's members a constant value");
      return { kind: "union", members, docs, site };
    }
    const nodes = declared.nodes.filter(isTypeDeclaration);
    const [first] = nodes;
    if (!first || nodes.length < declared.nodes.length) return unreadable(site);

    const bound = new Map<string, Shape>();
    const place = { ...base, typeArguments: bound };
    for (const [index, parameter] of (first.typeParameters?.params ?? []).entries()) {
      const value = typeArguments[index] ?? (parameter.default && this.resolve(parameter.default, place));
      if (!value)
        return fault("unsupported", site, `Give its type parameter ${parameter.name.name} an argument or a default`);
      bound.set(parameter.name.name, value);
    }
    const shape =
      first.type === "TSTypeAliasDeclaration"
        ? this.resolve(first.typeAnnotation, place)
        : this.#interface(parts, bound, site);
    return { ...withDocs(withCommandOwner(shape, docs), docs), name: first.id.name };
  }

  #interface(declarations: readonly Declared[], typeArguments: Place["typeArguments"], site: Site): Shape {
    const parts = declarations.flatMap((part) => {
      const place = { ...placeOf(part, site, this.home), typeArguments };
      return part.nodes.flatMap((node) => (node.type === "TSInterfaceDeclaration" ? { node, place } : []));
    });
    const bases = parts.flatMap(({ node, place }) =>
      node.extends.map((base) => this.#reference(base.expression, base.typeArguments, place, siteOf(base, place))),
    );
    const own = parts.map(({ node, place }) => resolveMembers(this, node.body.body, place, site));
    return extend(bases, own, site);
  }

  #tuple(node: TSESTree.TSTupleType, place: Place): Shape {
    const site = siteOf(node, place);
    const parts = node.elementTypes.map(tuplePart);
    if (!parts.every(({ isFixed }) => isFixed)) {
      return fault("unsupported", site, "A tuple needs a fixed length; use a list with `@minItems` and `@maxItems`");
    }
    const elements = parts.map(({ type }) => this.resolve(type, place));
    return { kind: "tuple", elements, labels: parts.map(({ label }) => label), site };
  }
}

/** Tags, a brand or an enum set a type apart from others of the same identity. */
function isKnownByIdentity(shape: Shape): boolean {
  return shape.kind === "record" || !(shape.docs?.length || "isBranded" in shape || "enumMember" in shape);
}

/** A shape as written at a site. A fault stays where it is. */
function at(shape: Shape, site: Site): Shape {
  return shape.kind === "fault" ? shape : { ...shape, site };
}

function withDocs(shape: Shape, docs: readonly Doc[]): Shape {
  return docs.length === 0 ? shape : { ...shape, docs: [...docs, ...(shape.docs ?? [])] };
}

/** Only `command` needs to know its owner: a command keeps its comment through `&` and `Omit`. */
function withCommandOwner(shape: Shape, ownerDocs: readonly Doc[]): Shape {
  const isUnowned = (property: Property): boolean => property.key === "command" && !property.ownerDocs;
  if (shape.kind !== "record" || !shape.properties.some(isUnowned)) return shape;
  return { ...shape, properties: shape.properties.map((each) => (isUnowned(each) ? { ...each, ownerDocs } : each)) };
}

function tuplePart(node: TSESTree.TypeNode): { type: TSESTree.TypeNode; label?: string; isFixed: boolean } {
  if (node.type === "TSNamedTupleMember")
    return { type: node.elementType, label: node.label.name, isFixed: !node.optional };
  return { type: node, isFixed: node.type !== "TSOptionalType" && node.type !== "TSRestType" };
}
