import type { TSESTree } from "@typescript-eslint/utils";
import { declarationsOf } from "../source/augmentations.js";
import type { Declared } from "../source/bindings.js";
import type { Site } from "../source/site.js";
import { dottedName } from "../source/syntax.js";
import { enumMembers, evaluate, keyName } from "./constants.js";
import { indexInto } from "./operators.js";
import { docsOf, placeOf, siteOf, type Place } from "./place.js";
import type { Resolution } from "./resolution.js";
import { fault, record, type LiteralShape, type Property, type Shape } from "./shape.js";

const NOT_CONSTANT = "`typeof` can only read a `const` of literals; write it with `as const`";
const NEEDS_INFERENCE = "Only a type checker can tell what a call returns; write the type out";

/** The utilities with which zod, valibot, yup, TypeBox, Effect and others give a schema's type. */
const INFERS = /^(?:[iI]nfer\w*|input|output|TypeOf|Static\w*|Type)$/;

/** The `schema` of `z.infer<typeof schema>` and its like. */
export function inferredSchema(
  utility: string,
  given: TSESTree.TSTypeParameterInstantiation | undefined,
  [argument]: readonly Shape[],
): string | undefined {
  const [node] = given?.params ?? [];
  const isOpaque = INFERS.test(utility) && node?.type === "TSTypeQuery" && argument?.kind === "fault";
  return isOpaque && argument.id === "unsupported" ? dottedName(node.exprName)?.join(".") : undefined;
}

export function schemaFault(schema: string, site: Site): Shape {
  const advice = `Only a type checker can infer a schema's type. If this is one argument, add \`@schema ${schema}\` to its field (and \`@json\` for an object); to make an argument of each property, write them out in an interface`;
  return fault("unsupported", site, advice);
}

function constantProperty(key: string, type: Shape, site: Site): Property {
  return { key, isOptional: false, isReadonly: true, type: () => type, docs: [], site };
}

/** The members of an enum as literal shapes, or undefined if they are not all constant. */
export function enumLiterals(resolver: Resolution, declared: Declared, site: Site): LiteralShape[] | undefined {
  const parts = declarationsOf(declared, resolver.specFile, resolver.bindings).map((part) =>
    literalsIn(resolver, part, site),
  );
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function literalsIn(resolver: Resolution, declared: Declared, site: Site): LiteralShape[] | undefined {
  const place = placeOf(declared, site, resolver.home);
  const members = enumMembers(
    declared.nodes.filter((node) => node.type === "TSEnumDeclaration"),
    (names) => {
      const shape = typeOfValue(resolver, names, place, site);
      return shape.kind === "literal" ? shape.value : undefined;
    },
  );
  const nodes = declared.nodes.flatMap((node) => (node.type === "TSEnumDeclaration" ? node.body.members : []));
  const docs = new Map(nodes.map((node) => [keyName({ key: node.id }), docsOf(node, place)]));
  return (
    members &&
    [...members].map(([enumMember, value]) => ({
      kind: "literal",
      value,
      enumMember,
      docs: docs.get(enumMember) ?? [],
      site,
    }))
  );
}

/** `typeof a.b`, for constants and enums. */
export function typeOfValue(resolver: Resolution, names: readonly string[], place: Place, site: Site): Shape {
  let binding = resolver.bindings.find(place.file, place.scope, names.slice(0, 1), "value");
  let used = 1;
  const isNamespace = (): boolean =>
    binding.kind === "module" ||
    (binding.kind === "declared" && binding.nodes.every(({ type }) => type === "TSModuleDeclaration"));
  while (used < names.length && isNamespace()) {
    binding = resolver.bindings.descend(binding, names.slice(used, ++used), "value");
  }
  if (binding.kind === "unresolved") return fault("unresolved", site, binding.reason);
  if (binding.kind !== "declared")
    return fault("unresolved", site, `${names.join(".")} is not a constant declared or imported here`);
  const declared = binding;
  const whole = resolver.guard(declared.nodes[0], site, () => typeOfDeclared(resolver, declared, site));
  // ArkType's `typeof schema.infer`, and Effect's `typeof schema.Type`.
  const isInferred = whole.kind === "fault" && used === names.length - 1 && INFERS.test(names[used] ?? "");
  if (isInferred) return schemaFault(names.slice(0, used).join("."), site);
  return names.slice(used).reduce((owner, value) => indexInto(owner, { kind: "literal", value, site }, site), whole);
}

function typeOfDeclared(resolver: Resolution, declared: Declared, site: Site): Shape {
  const [node] = declared.nodes;
  const notConstant = fault("unsupported", site, NOT_CONSTANT);
  if (node?.type === "TSEnumDeclaration") {
    const members = enumLiterals(resolver, declared, site);
    const properties = members?.map((member) => constantProperty(member.enumMember ?? "", member, site));
    return properties ? record(properties, site) : notConstant;
  }
  if (node?.type !== "VariableDeclarator" || node.id.type !== "Identifier") return notConstant;
  const place = placeOf(declared, site, resolver.home);
  if (node.id.typeAnnotation) return resolver.resolve(node.id.typeAnnotation.typeAnnotation, place);
  const shape = node.init && typeOfExpression(resolver, node.init, place, false);
  return shape ?? (node.init?.type === "CallExpression" ? fault("unsupported", site, NEEDS_INFERENCE) : notConstant);
}

function typeOfExpression(
  resolver: Resolution,
  node: TSESTree.Node,
  place: Place,
  isConst: boolean,
): Shape | undefined {
  const site = siteOf(node, place);
  const inner = (child: TSESTree.Node): Shape | undefined => typeOfExpression(resolver, child, place, isConst);
  const names = dottedName(node);
  if (names) return typeOfValue(resolver, names, place, site);
  switch (node.type) {
    case "TSSatisfiesExpression":
      return inner(node.expression);
    case "TSAsExpression":
    case "TSTypeAssertion": {
      const type = node.typeAnnotation;
      const isAsConst = type.type === "TSTypeReference" && dottedName(type.typeName)?.[0] === "const";
      return isAsConst ? typeOfExpression(resolver, node.expression, place, true) : resolver.resolve(type, place);
    }
    case "CallExpression":
      return dottedName(node.callee)?.join(".") === "Object.freeze" && node.arguments[0]
        ? inner(node.arguments[0])
        : undefined;
    case "ArrayExpression": {
      const elements = node.elements.flatMap((element) => {
        if (element?.type !== "SpreadElement") return element ? inner(element) : undefined;
        const spread = inner(element.argument);
        return spread?.kind === "tuple" ? spread.elements : undefined;
      });
      const isKnown = isConst && elements.every((element) => element !== undefined);
      return isKnown ? { kind: "tuple", elements, labels: [], site } : undefined;
    }
    case "ObjectExpression": {
      const properties = node.properties.flatMap((property) => {
        if (property.type === "SpreadElement") {
          const spread = inner(property.argument);
          return spread?.kind === "record" ? spread.properties : undefined;
        }
        const key = keyName(property);
        const type = (isConst ? inner(property.value) : undefined) ?? fault("unsupported", site, NOT_CONSTANT);
        return key === undefined ? undefined : constantProperty(key, type, siteOf(property.key, place));
      });
      return properties.every((property) => property !== undefined) ? record(properties, site) : undefined;
    }
    default: {
      const value = node.type === "BinaryExpression" ? undefined : evaluate(node);
      return value === undefined ? undefined : { kind: "literal", value, site };
    }
  }
}
