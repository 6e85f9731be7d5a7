import type TS from "typescript";
import { typescript } from "../reader/source/libraries.js";

/** Code as a flat list of its syntax, with all that a formatter may change left out. */
type Syntax = (string | number | boolean | undefined)[];

function createReader(): (text: string) => Syntax {
  // Each of TypeScript's exports is behind a getter, so they are fetched once.
  const { SyntaxKind: Kind, NodeFlags, ScriptTarget, JSDocParsingMode, createSourceFile, forEachChild } = typescript();
  const LOGICAL = [Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.QuestionQuestionToken];
  const DECLARATIONS = [Kind.VariableStatement, Kind.FunctionDeclaration, Kind.ClassDeclaration];
  const options = { languageVersion: ScriptTarget.Latest, jsDocParsingMode: JSDocParsingMode.ParseNone };
  let parts: Syntax = [];

  /** Braces round one statement say nothing, unless it declares a name. */
  function loneStatement({ statements }: TS.Block): TS.Node | undefined {
    const [first, second] = statements.filter(({ kind }) => kind !== Kind.EmptyStatement);
    return first && !second && !DECLARATIONS.includes(first.kind) ? unwrap(first) : undefined;
  }

  function unwrap(node: TS.Node): TS.Node {
    const { kind } = node;
    if (kind === Kind.ParenthesizedExpression) return unwrap((node as TS.ParenthesizedExpression).expression);
    if (kind === Kind.ParenthesizedType) return unwrap((node as TS.ParenthesizedTypeNode).type);
    if (kind === Kind.Block) return loneStatement(node as TS.Block) ?? node;
    if (kind !== Kind.UnionType && kind !== Kind.IntersectionType) return node;
    const [first, second] = (node as TS.UnionTypeNode).types;
    return first && !second ? unwrap(first) : node;
  }

  /** `a && (b && c)` and `A | (B | C)` lose their parentheses to a formatter, and keep their meaning. */
  function visitOperands(wrapped: TS.Node, kind: TS.SyntaxKind): void {
    const node = unwrap(wrapped);
    const binary = node.kind === Kind.BinaryExpression ? (node as TS.BinaryExpression) : undefined;
    if (binary?.operatorToken.kind === kind) for (const side of [binary.left, binary.right]) visitOperands(side, kind);
    else if (node.kind === kind) for (const type of (node as TS.UnionTypeNode).types) visitOperands(type, kind);
    else visit(node);
  }

  function visitList(nodes: readonly TS.Node[]): undefined {
    parts.push("[");
    for (const node of nodes) if (node.kind !== Kind.EmptyStatement) visit(node);
    parts.push("]");
  }

  /** A formatter may add or drop the quotes round a key. */
  function visitWithKey(node: TS.Node, key: TS.Node | undefined): void {
    const isPlain =
      key?.kind === Kind.Identifier || key?.kind === Kind.StringLiteral || key?.kind === Kind.NumericLiteral;
    if (isPlain) parts.push((key as TS.Identifier).text);
    forEachChild(node, (child) => (isPlain && child === key ? undefined : visit(child)), visitList);
  }

  /** Adds what a node's children do not show. Returns whether that was all of it. */
  function visitOwn(node: TS.Node, kind: TS.SyntaxKind): boolean {
    switch (kind) {
      case Kind.PropertyAccessExpression:
      case Kind.CallExpression:
      case Kind.ElementAccessExpression:
      case Kind.VariableDeclarationList:
        parts.push(node.flags & (NodeFlags.BlockScoped | NodeFlags.OptionalChain));
        return false;
      case Kind.BinaryExpression: {
        const operator = (node as TS.BinaryExpression).operatorToken.kind;
        if (!LOGICAL.includes(operator)) return false;
        parts.push(operator);
        visitOperands(node, operator);
        return true;
      }
      case Kind.UnionType:
      case Kind.IntersectionType:
        visitOperands(node, kind);
        return true;
      case Kind.PropertyAssignment:
      case Kind.PropertySignature:
      case Kind.MethodDeclaration:
      case Kind.MethodSignature:
        visitWithKey(node, (node as TS.PropertyAssignment).name);
        return true;
      case Kind.BindingElement:
        parts.push(!(node as TS.BindingElement).propertyName);
        visitWithKey(node, (node as TS.BindingElement).propertyName);
        return true;
      case Kind.PrefixUnaryExpression:
      case Kind.PostfixUnaryExpression:
      case Kind.TypeOperator:
        parts.push((node as TS.PrefixUnaryExpression).operator);
        return false;
      case Kind.NumericLiteral:
      case Kind.BigIntLiteral:
      case Kind.TemplateHead:
      case Kind.TemplateMiddle:
      case Kind.TemplateTail:
        parts.push((node as TS.LiteralLikeNode).text);
        return true;
      case Kind.RegularExpressionLiteral:
        parts.push((node as TS.LiteralLikeNode).text.replace(/[a-z]+$/, (flags) => flags.split("").sort().join("")));
        return true;
      case Kind.NamedExports:
        // Tools sort them.
        visitList(
          (node as TS.NamedExports).elements.toSorted((one, other) => (one.name.text < other.name.text ? -1 : 1)),
        );
        return true;
      case Kind.NewExpression:
        forEachChild(node, visit, visitList);
        if (!(node as TS.NewExpression).arguments) visitList([]);
        return true;
      case Kind.TaggedTemplateExpression: {
        // A tag sees the escapes as they were written.
        const { template } = node as TS.TaggedTemplateExpression;
        const pieces =
          "head" in template ? [template.head, ...template.templateSpans.map(({ literal }) => literal)] : [template];
        parts.push(...pieces.map(({ rawText }) => rawText?.replaceAll("\r\n", "\n")));
        return false;
      }
      case Kind.ForStatement:
      case Kind.TypeParameter:
      case Kind.MappedType:
      case Kind.ImportType: {
        // Their optional parts can only be told apart by which are there.
        const slots = node as unknown as Record<string, unknown>;
        parts.push(...["initializer", "condition", "constraint", "nameType", "isTypeOf"].map((slot) => !slots[slot]));
        return false;
      }
      default:
        return false;
    }
  }

  function visit(wrapped: TS.Node): undefined {
    const node = unwrap(wrapped);
    const { kind } = node;
    if (kind === Kind.Identifier) parts.push(kind, (node as TS.Identifier).escapedText as string);
    else if (kind === Kind.StringLiteral || kind === Kind.NoSubstitutionTemplateLiteral) {
      parts.push(Kind.StringLiteral, (node as TS.StringLiteral).text);
    } else {
      parts.push(kind);
      if (!visitOwn(node, kind)) forEachChild(node, visit, visitList);
      parts.push(")");
    }
  }

  return (text) => {
    parts = [];
    visitList(createSourceFile("block.ts", text, options).statements);
    return parts;
  };
}

let read: ReturnType<typeof createReader> | undefined;

/** Whether two pieces of code differ in formatting and comments alone. */
export function hasSameSyntax(one: string, other: string): boolean {
  read ??= createReader();
  const [left, right] = [read(one), read(other)];
  return left.length === right.length && left.every((part, index) => part === right[index]);
}
