/** `.d.ts`, `.d.mts`, `.d.cts`, or the declarations of another kind of file, such as `.d.json.ts`. */
export function isDeclarationFile(path: string): boolean {
  return /\.d\.(?:[cm]?|\w+\.)ts$/.test(path);
}

export function isJavaScriptFile(path: string): boolean {
  return /\.(?:[cm]?js|jsx)$/.test(path);
}

export function isTypeScriptFile(path: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(path);
}

export function canHoldCode(path: string): boolean {
  return !isDeclarationFile(path) && (isTypeScriptFile(path) || isJavaScriptFile(path));
}

/** What `canHoldCode` asks of a file, as reports say it. */
export const CODE_FILE = "it must be a TypeScript or JavaScript file, named with its extension, and not a `.d.ts`";

/** The file of another kind that the compiler pairs with this one: `a.mts`, `a.mjs` and `a.d.mts`. */
export function twinOf(path: string, kind: "source" | "javascript" | "declaration"): string {
  const extensions = { source: ".$1ts", javascript: ".$1js", declaration: ".d.$1ts" };
  return path.replace(/(?:\.d(?=\.[cm]?ts$))?\.([cm]?)[jt]sx?$/, extensions[kind]);
}
