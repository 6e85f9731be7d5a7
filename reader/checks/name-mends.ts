import type { TSESTree } from "@typescript-eslint/utils";
import { isDeclarationFile } from "../file-kinds.js";
import { pathBetween } from "../paths.js";
import type { Mend } from "../problem.js";
import type { NameUse } from "../read/reading.js";
import type { Bindings } from "../source/bindings.js";
import { contains } from "../source/range.js";
import { reportedAt } from "../source/site.js";
import type { SourceFile } from "../source/source-file.js";

function importsOf(file: SourceFile): TSESTree.ImportDeclaration[] {
  return file.ast.body.filter((statement) => statement.type === "ImportDeclaration");
}

/** How the linted file would name another file in an import, following its own habit. */
function specifierFor(bindings: Bindings, target: SourceFile): string {
  const { home } = bindings.modules;
  const specifiers = importsOf(home).map(({ source }) => source.value);
  const relatives = specifiers.filter((specifier) => specifier.startsWith("."));
  const known = specifiers.find((specifier) => bindings.modules.load(home, specifier) === target);
  if (known) return known;
  const dotted = pathBetween(home.path, target.path);
  if (relatives.some((specifier) => /\.[cm]?tsx?$/.test(specifier))) return dotted;
  const omitsExtension = relatives.length > 0 && !relatives.some((specifier) => /\.[cm]?js$/.test(specifier));
  return dotted.replace(/(?:\.d)?\.([cm]?)tsx?$/, omitsExtension ? "" : ".$1js");
}

/** Imports a name that a tag in another file uses, from that file or from where it imports it. */
export function importMend(bindings: Bindings, { name, tag }: NameUse): Mend | undefined {
  const { home } = bindings.modules;
  const { file } = tag.site;
  const scope = file.scopeOf(file.ast);
  const [root = name] = name.split(".");
  if (file === home || !scope) return undefined;
  const binding = bindings.find(file, scope, [root], "value");
  const origin = [file, ...(binding.kind === "declared" ? [binding.file] : [])].find((each) =>
    bindings.exported(each, root, "value"),
  );
  const last = importsOf(home).at(-1);
  if (!origin || origin === home || !last) return undefined;
  const from = specifierFor(bindings, origin);
  const text = `${home.lineEnding}import { ${root} } from ${JSON.stringify(from)};`;
  const lineEnd = last.range[1] + (/^[ \t]*(\/\/.*)?(?=\r?\n|$)/.exec(home.text.slice(last.range[1]))?.[0].length ?? 0);
  return { id: "import", data: { name: root, from }, range: [lineEnd, lineEnd], text };
}

/** Exports a top-level declaration of the linted file. */
export function exportMend(home: SourceFile, name: string): Mend | undefined {
  const definitions = home.scopeOf(home.ast)?.set.get(name)?.defs ?? [];
  const statements = home.ast.body.filter(({ range }) => definitions.some(({ node }) => contains(range, node.range)));
  const [last, identifier] = [statements.at(-1), definitions[0]?.name];
  if (!last || !identifier) return undefined;
  const [start, end] = last.range;
  if (statements.length === 1) {
    const text = `export ${home.text.slice(start, identifier.range[1]).replace(/\s+/g, " ")}`;
    return { id: "replace", data: { text }, range: [start, start], text: "export " };
  }
  // Overloads and merged declarations must all be exported, or none.
  const text = `export { ${name} };`;
  return { id: "replace", data: { text }, range: [end, end], text: home.lineEnding + text };
}

/** Declares a missing default function after the statement that holds its tag. */
export function declareMend(
  home: SourceFile,
  { name, tag, returnText }: NameUse,
  statements: readonly TSESTree.Node[],
  keywords: "function" | "export function",
): Mend | undefined {
  if (tag.name !== "defaultFunction" || isDeclarationFile(home.path)) return undefined;
  const [offset] = reportedAt(tag.site).range;
  const statement = statements.find(({ range }) => range[0] <= offset && offset < range[1]);
  if (!statement || returnText === undefined || name.includes(".")) return undefined;
  const type = returnText.replace(/\bChoice<(.*)>\[\]$/, "Array<$1>").replace(/\s+/g, " ");
  const lines = [`${keywords} ${name}(): ${type} {`, `  throw new Error("${name} is not written yet");`, "}"];
  const newLine = home.lineEnding + home.indentAt(statement.range[0]);
  const text = home.lineEnding + lines.map((line) => newLine + line).join("");
  return { id: "declare", data: { name }, range: [statement.range[1], statement.range[1]], text };
}
