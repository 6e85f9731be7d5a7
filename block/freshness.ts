import type TypeScript from "typescript";
import { typescript } from "../spec/source/libraries.js";

const LOGICAL = ["&&", "||", "??"];

/** Optional parts of a node whose presence a list of its children does not show. */
const SLOTS = ["initializer", "condition", "propertyName", "constraint", "nameType", "isTypeOf"] as const;

/** What some kinds of node have. */
type Details = Partial<Record<(typeof SLOTS)[number], unknown>> & {
  operator?: number;
  name?: unknown;
};

/** Code as a list of its syntax, with all that a formatter may change left out. */
function syntaxOf(text: string): string {
  const ts = typescript();
  const { SyntaxKind: Kind } = ts;
  const parts: (string | number)[] = [];

  const unwrap = (wrapped: TypeScript.Node): TypeScript.Node => {
    let node = wrapped;
    for (;;) {
      if (ts.isParenthesizedExpression(node)) node = node.expression;
      else if (ts.isParenthesizedTypeNode(node)) node = node.type;
      else if (
        (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) &&
        node.types.length === 1 &&
        node.types[0]
      )
        node = node.types[0];
      else return node;
    }
  };

  /** `a && (b && c)` and `A | (B | C)` lose their parentheses to a formatter, and keep their meaning. */
  const visitOperands = (wrapped: TypeScript.Node, kind: TypeScript.SyntaxKind): void => {
    const node = unwrap(wrapped);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === kind) {
      visitOperands(node.left, kind);
      visitOperands(node.right, kind);
    } else if (node.kind === kind)
      for (const type of (node as TypeScript.UnionTypeNode).types) visitOperands(type, kind);
    else visit(node);
  };

  const visitList = (nodes: readonly TypeScript.Node[]): undefined => {
    parts.push("[");
    for (const node of nodes) if (node.kind !== Kind.EmptyStatement) visit(node);
    parts.push("]");
  };

  /** A formatter may add or drop the quotes round a key. */
  const visitKey = (key: TypeScript.Node): undefined => {
    const isPlain = ts.isIdentifier(key) || ts.isStringLiteral(key) || ts.isNumericLiteral(key);
    if (isPlain) parts.push(JSON.stringify(key.text));
    else visit(key);
  };

  function visit(wrapped: TypeScript.Node): undefined {
    const node = unwrap(wrapped);
    switch (node.kind) {
      case Kind.Identifier:
        parts.push((node as TypeScript.Identifier).text);
        return;
      case Kind.StringLiteral:
      case Kind.NoSubstitutionTemplateLiteral:
        parts.push(JSON.stringify((node as TypeScript.StringLiteral).text));
        return;
      case Kind.TaggedTemplateExpression: {
        // A tag sees the escapes as they were written.
        const { template } = node as TypeScript.TaggedTemplateExpression;
        const pieces = ts.isTemplateExpression(template)
          ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
          : [template];
        parts.push(JSON.stringify(pieces.map(({ rawText }) => rawText?.replaceAll("\r\n", "\n"))));
        break;
      }
      case Kind.NumericLiteral:
      case Kind.BigIntLiteral:
      case Kind.TemplateHead:
      case Kind.TemplateMiddle:
      case Kind.TemplateTail:
        parts.push(node.kind, JSON.stringify((node as TypeScript.LiteralLikeNode).text));
        return;
      case Kind.RegularExpressionLiteral:
        parts.push(
          JSON.stringify(
            (node as TypeScript.LiteralLikeNode).text.replace(/[a-z]+$/, (flags) => flags.split("").sort().join("")),
          ),
          "/",
        );
        return;
      default:
    }
    parts.push(node.kind);
    if (ts.isBinaryExpression(node) && LOGICAL.includes(ts.tokenToString(node.operatorToken.kind) ?? "")) {
      parts.push(node.operatorToken.kind);
      visitOperands(node, node.operatorToken.kind);
    } else if (node.kind === Kind.UnionType || node.kind === Kind.IntersectionType) visitOperands(node, node.kind);
    else {
      const details = node as Details;
      parts.push(
        details.operator ?? "",
        node.flags & (ts.NodeFlags.BlockScoped | ts.NodeFlags.OptionalChain),
        SLOTS.filter((slot) => details[slot]).join(),
      );
      const key = details.propertyName ?? details.name;
      ts.forEachChild(node, (child) => (child === key ? visitKey(child) : visit(child)), visitList);
      if (ts.isNewExpression(node) && !node.arguments) visitList([]);
    }
    parts.push(")");
    return undefined;
  }

  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  visitList(ts.createSourceFile("block.ts", text, options).statements);
  return parts.join(" ");
}

/** While someone types elsewhere in a file, each lint compares the same two texts again. */
const verdicts = new Map<string, { expected: string; isFresh: boolean }>();
const VERDICT_LIMIT = 32;

/** Whether two pieces of code differ in formatting and comments alone. */
export function hasSameSyntax(actual: string, expected: string): boolean {
  const known = verdicts.get(actual);
  if (known?.expected === expected) return known.isFresh;
  const isFresh = syntaxOf(actual) === syntaxOf(expected);
  if (verdicts.size >= VERDICT_LIMIT) verdicts.clear();
  verdicts.set(actual, { expected, isFresh });
  return isFresh;
}
