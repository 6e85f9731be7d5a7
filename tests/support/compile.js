import { fileURLToPath } from "node:url";
import ts from "typescript";

const { options: STRICTEST } = ts.convertCompilerOptionsFromJson(
  {
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: ["node"],
    typeRoots: ["node_modules/@types"],
    strict: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noImplicitReturns: true,
    noFallthroughCasesInSwitch: true,
    noPropertyAccessFromIndexSignature: true,
    allowUnreachableCode: false,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
  },
  fileURLToPath(new URL("../..", import.meta.url)),
);

const libraries = new Map();
const host = ts.createCompilerHost(STRICTEST);
const { getSourceFile } = host;
host.getSourceFile = (name, ...rest) => {
  if (!name.includes("node_modules")) return getSourceFile(name, ...rest);
  if (!libraries.has(name)) libraries.set(name, getSourceFile(name, ...rest));
  return libraries.get(name);
};

/** The compiler's complaints about some files, under its strictest flags. */
export function typeErrors(paths, options = {}) {
  const program = ts.createProgram(paths, { ...STRICTEST, ...options }, host);
  return paths
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .filter(({ code, file, start }) => !isOwnEnum(code, file, start))
    .map(({ file, start, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      const text = ts.flattenDiagnosticMessageText(messageText, "\n");
      return `${file.fileName}:${line + 1}: ${text}\n${file.text.split("\n")[line]}`;
    });
}

/** A spec may declare an enum or a namespace, although no block may. */
function isOwnEnum(code, file, start) {
  const NOT_ERASABLE = 1294;
  return code === NOT_ERASABLE && /\b(enum|namespace) $/.test(file.text.slice(0, start).slice(-12));
}

export function toJavaScript(source) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}
