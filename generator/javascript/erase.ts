import type TS from "typescript";
import { typescript } from "../../reader/source/libraries.js";

/** A change to a declaration's text. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A text with some changes made. A change that lies inside an earlier one is passed over. */
export function spliced(text: string, splices: readonly Splice[]): string {
  let result = "";
  let position = 0;
  for (const splice of splices.toSorted((one, other) => one.start - other.start || other.end - one.end)) {
    if (splice.start < position) continue;
    result += text.slice(position, splice.start) + splice.text;
    position = splice.end;
  }
  return result + text.slice(position);
}

/** The parts of a node that may be type syntax. */
interface TypeSlots {
  readonly type?: TS.Node;
  readonly questionToken?: TS.Node;
  readonly exclamationToken?: TS.Node;
  readonly typeParameters?: TS.NodeArray<TS.Node>;
  readonly typeArguments?: TS.NodeArray<TS.Node>;
}

/** Whether a statement is there for the compiler alone: a type, or the signature of an overload. */
export function isTypeOnly(node: TS.Node): boolean {
  const ts = typescript();
  const isSignature = ts.isFunctionDeclaration(node) && !node.body;
  return isSignature || ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
}

/** The cuts that take the types out of a declaration, and leave its comments and lines as they are. */
export function typeCuts(declaration: TS.Node, source: TS.SourceFile): Splice[] {
  const ts = typescript();
  const { text } = source;
  const cuts: Splice[] = [];
  const cut = (start: number, end: number): void => void cuts.push({ start, end, text: "" });

  function isAssertion(node: TS.Node): node is TS.AsExpression | TS.SatisfiesExpression | TS.NonNullExpression {
    return ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node);
  }

  /** Whether an expression is a name, with members and calls after it, once its assertions are gone. */
  function isChain(node: TS.Node): boolean {
    if (isAssertion(node)) return isChain(node.expression);
    const isLink =
      ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) || ts.isCallExpression(node);
    return isLink ? !node.questionDotToken && isChain(node.expression) : ts.isIdentifier(node);
  }

  /** `(value as Item).key` should become `value.key`. */
  function cutIdleParentheses(node: TS.ParenthesizedExpression): void {
    const isIdle = isAssertion(node.expression) && isChain(node.expression) && !ts.isNewExpression(node.parent);
    if (!isIdle) return;
    cut(node.getStart(), node.expression.getStart());
    cut(node.expression.end, node.end);
  }

  /** Cuts a statement with the comments above and beside it, but not the one that ends the line before. */
  function cutStatement({ pos, end }: TS.Node): void {
    const pastComments = (offset: number): number => ts.getTrailingCommentRanges(text, offset)?.at(-1)?.end ?? offset;
    cut(pastComments(pos), pastComments(end));
  }

  function cutSlots(node: TS.Node): void {
    const { type, questionToken, exclamationToken, typeParameters, typeArguments } = node as TypeSlots;
    // A type starts just after its colon, and a list of types just after its bracket.
    if (type) cut(type.pos - 1, type.end);
    for (const list of [typeParameters, typeArguments]) if (list) cut(list.pos - 1, text.indexOf(">", list.end) + 1);
    const mark = ts.isConditionalExpression(node) ? undefined : (questionToken ?? exclamationToken);
    if (mark) cut(mark.pos, mark.end);
  }

  function visit(node: TS.Node): void {
    if (isTypeOnly(node)) return cutStatement(node);
    if (ts.isParameter(node) && node.name.getText() === "this") {
      return cut(node.getStart(), node.parent.parameters[1]?.getStart() ?? node.parent.parameters.end);
    }
    if (isAssertion(node)) cut(node.expression.end, node.end);
    else if (ts.isParenthesizedExpression(node)) cutIdleParentheses(node);
    else cutSlots(node);
    ts.forEachChild(node, visit);
  }

  visit(declaration);
  return cuts;
}
