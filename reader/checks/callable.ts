import type { TSESTree } from "@typescript-eslint/utils";
import type { Binding, Meaning } from "../source/bindings.js";
import type { Site } from "../source/site.js";
import { dottedName } from "../source/syntax.js";
import { placeOf, type Place } from "../types/place.js";
import type { TypeResolver } from "../types/resolver.js";

export interface Signature {
  readonly isAsync: boolean;
  readonly isGenerator: boolean;
  readonly requiredParameters: number;
  readonly firstParameterType: TSESTree.TypeNode | undefined;
  readonly secondParameter: TSESTree.Parameter | undefined;
  readonly returnType: TSESTree.TypeNode | undefined;
  readonly place: Place;
}

/** What syntax can tell about whether a name may be called. */
type Callable = readonly Signature[] | "notFunction" | "unknown";

const NOT_FUNCTIONS = new Set([
  "ArrayExpression",
  "BinaryExpression",
  "ClassDeclaration",
  "ClassExpression",
  "Literal",
  "ObjectExpression",
  "TemplateLiteral",
  "TSArrayType",
  "TSBigIntKeyword",
  "TSBooleanKeyword",
  "TSEnumDeclaration",
  "TSLiteralType",
  "TSNumberKeyword",
  "TSStringKeyword",
  "UnaryExpression",
]);

function isThis(parameter: TSESTree.Parameter): boolean {
  return parameter.type === "Identifier" && parameter.name === "this";
}

function isRequired(parameter: TSESTree.Parameter): boolean {
  if (parameter.type === "AssignmentPattern" || parameter.type === "RestElement") return false;
  return !("optional" in parameter && parameter.optional);
}

type FunctionNode =
  | TSESTree.FunctionDeclaration
  | TSESTree.TSDeclareFunction
  | TSESTree.FunctionExpression
  | TSESTree.ArrowFunctionExpression
  | TSESTree.TSFunctionType;

function signatureOf(node: FunctionNode, place: Place): Signature {
  const [written, secondParameter] = node.params.filter((each) => !isThis(each));
  const first = written?.type === "AssignmentPattern" ? written.left : written;
  return {
    firstParameterType: first && "typeAnnotation" in first ? first.typeAnnotation?.typeAnnotation : undefined,
    secondParameter,
    isAsync: "async" in node && node.async,
    isGenerator: "generator" in node && node.generator,
    requiredParameters: node.params.filter((each) => !isThis(each)).findLastIndex(isRequired) + 1,
    returnType: node.typeParameters ? undefined : node.returnType?.typeAnnotation,
    place,
  };
}

/** Follows a binding through constants to the function behind it. */
export function inspectCallable(resolver: TypeResolver, binding: Binding, site: Site, depth = 0): Callable {
  if (binding.kind === "module") return "notFunction";
  if (binding.kind !== "declared" || depth > 16) return "unknown";
  const place = placeOf(binding, site, resolver.home);

  function follow(names: readonly string[] | undefined, meaning: Meaning): Callable {
    const next = resolver.bindings.find(place.file, place.scope, names ?? [], meaning);
    return inspectCallable(resolver, next, site, depth + 1);
  }

  function inspect(node: TSESTree.Node | null | undefined): Callable {
    switch (node?.type) {
      case "FunctionDeclaration":
      case "TSDeclareFunction":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
      case "TSFunctionType":
        return [signatureOf(node, place)];
      case "VariableDeclarator": {
        if (node.id.type !== "Identifier") return "unknown";
        const annotated = inspect(node.id.typeAnnotation?.typeAnnotation);
        return annotated === "unknown" ? inspect(node.init) : annotated;
      }
      case "TSTypeAliasDeclaration":
        return node.typeParameters ? "unknown" : inspect(node.typeAnnotation);
      case "TSTypeReference":
        return follow(dottedName(node.typeName), "type");
      case "TSSatisfiesExpression":
      case "TSAsExpression":
        return inspect(node.expression);
      case "Identifier":
        return follow([node.name], "value");
      default:
        return node && NOT_FUNCTIONS.has(node.type) ? "notFunction" : "unknown";
    }
  }

  // A parameter's definition points at the function that has it.
  if (binding.nodes[0] === binding.scope.block) return "unknown";
  const overloads = binding.nodes.filter(({ type }) => type === "TSDeclareFunction");
  const nodes = overloads.length > 0 ? overloads : binding.nodes.filter(({ type }) => type !== "TSModuleDeclaration");
  const results = nodes.map(inspect);
  if (nodes.length === 0) return "notFunction";
  return (
    results.find((result) => typeof result === "string") ??
    results.filter((result) => typeof result !== "string").flat()
  );
}
