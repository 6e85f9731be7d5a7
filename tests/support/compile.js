import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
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

/** A function of a path, which is called only once for each installed file, since those never change. */
function onceIfInstalled(compute) {
  const results = new Map();
  return (path, ...rest) => {
    if (!path.includes("node_modules")) return compute(path, ...rest);
    if (!results.has(path)) results.set(path, compute(path, ...rest));
    return results.get(path);
  };
}

const host = ts.createCompilerHost(STRICTEST);
host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
for (const method of ["getSourceFile", "readFile", "fileExists", "directoryExists", "realpath"]) {
  host[method] = onceIfInstalled(host[method]);
}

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

/** Only removes the types. esbuild does that many times as fast as the compiler. */
export function toJavaScript(source) {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  return transformSync(source, {
    loader: "ts",
    target: "es2022",
    supported: { "import-attributes": true },
    tsconfigRaw,
  }).code;
}
