import { hasSameSyntax } from "./syntax.js";

/**
 * For a generated declaration, the text that was last found to be a formatting of it. Most of a
 * block is the same from one keystroke to the next, and its helpers from one file to the next.
 */
const formattings = new Map<string, string>();
const FORMATTING_LIMIT = 2000;

/** Whether a block's statements differ from generated code in formatting and comments alone. */
export function isFresh(statements: readonly string[], generated: string): boolean {
  const declarations = generated.split(/^\/\*\*[^]*?\*\/\n/m).slice(1);
  if (declarations.length !== statements.length) return false;
  const doubtful = declarations
    .map((declaration, index) => ({ expected: declaration.trimEnd(), actual: statements[index] ?? "" }))
    .filter(({ expected, actual }) => actual !== expected && actual !== formattings.get(expected));
  if (doubtful.length === 0) return true;

  const joined = (side: "actual" | "expected"): string => doubtful.map((pair) => pair[side]).join(";\n");
  if (!hasSameSyntax(joined("actual"), joined("expected"))) return false;
  if (formattings.size > FORMATTING_LIMIT) formattings.clear();
  for (const pair of doubtful) formattings.set(pair.expected, pair.actual);
  return true;
}
