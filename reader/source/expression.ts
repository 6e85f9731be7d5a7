import { ownTypescriptParser } from "./libraries.js";

/** The names that an expression takes from its surroundings; undefined if it is not one expression. */
export function expressionNames(text: string): string[] | undefined {
  if (/\p{Cc}/u.test(text)) return undefined;
  const plain = /^([A-Za-z_$][\w$]*)(?:\.[A-Za-z_$][\w$]*)*(?:\(\))?$/.exec(text);
  if (plain?.[1] && !/^(await|new|this|class|function|import|typeof|void)$/.test(plain[1])) return [plain[1]];
  try {
    const options = { sourceType: "module", tsconfigRootDir: process.cwd() } as const;
    const { ast, scopeManager } = ownTypescriptParser().parseForESLint(`[${text}\n];`, options);
    const [statement, extra] = ast.body;
    const list = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
    const [element, second] = list?.type === "ArrayExpression" ? list.elements : [];
    const isOne = !extra && second === undefined && element?.type !== "SpreadElement" && !text.endsWith(",");
    if (!element || !isOne || ast.comments.length > 0 || ast.tokens.some(({ value }) => value === "await"))
      return undefined;
    const references = scopeManager.globalScope?.through ?? [];
    return references.filter((each) => each.isValueReference).map((each) => each.identifier.name);
  } catch {
    return undefined;
  }
}
