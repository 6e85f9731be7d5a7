import type { TSESTree } from "@typescript-eslint/utils";
import { attributesOf } from "../reader/checks/origins.js";
import { importedName } from "../reader/source/syntax.js";
import { isIdentifier } from "../reader/words.js";

/** One name that a block imports. */
export interface Import {
  readonly local: string;
  /** The export; undefined for the whole module. */
  readonly name: string | undefined;
  readonly specifier: string;
  readonly attributes: string;
  readonly isType: boolean;
}

const LINE_WIDTH = 120;

function isNamed({ name }: Import): boolean {
  return name !== undefined && name !== "default";
}

function writeStatement(first: Import, group: readonly Import[]): string {
  const head = first.isType ? "import type" : "import";
  const tail = `from ${JSON.stringify(first.specifier)}${first.attributes && ` with { ${first.attributes} }`};`;
  if (!isNamed(first)) return `${head} ${first.name === undefined ? "* as " : ""}${first.local} ${tail}`;
  const names = group.map(({ name = "", local }) =>
    name === local ? name : `${isIdentifier(name) ? name : JSON.stringify(name)} as ${local}`,
  );
  const line = `${head} { ${names.join(", ")} } ${tail}`;
  return line.length <= LINE_WIDTH ? line : `${head} {\n${names.map((name) => `  ${name},\n`).join("")}} ${tail}`;
}

/** A block's import statements, in a fixed order. */
export function writeImports(imports: readonly Import[]): string {
  const statements = new Map<string, [Import, ...Import[]]>();
  for (const each of imports.toSorted((one, other) => (one.local < other.local ? -1 : 1))) {
    const key = [each.specifier, !each.isType, each.attributes, isNamed(each) ? "" : each.local].join("\0");
    if (!statements.get(key)?.push(each)) statements.set(key, [each]);
  }
  return [...statements]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, group]) => `/** @generated */\n${writeStatement(group[0], group)}`)
    .join("\n");
}

function importsIn(statement: TSESTree.ImportDeclaration): Import[] {
  const from = { specifier: statement.source.value, attributes: attributesOf(statement) };
  // A statement with no names still loads its module.
  if (statement.specifiers.length === 0) return [{ ...from, local: "", name: undefined, isType: false }];
  return statement.specifiers.map((node) => ({
    ...from,
    local: node.local.name,
    name: importedName(node),
    isType: statement.importKind === "type" || ("importKind" in node && node.importKind === "type"),
  }));
}

function keyOf({ local, name, specifier, attributes, isType }: Import): string {
  return JSON.stringify([local, name, specifier, attributes, isType]);
}

/** Whether some statements import just what is wanted. Tools that sort and merge imports may have been at them. */
export function hasSameImports(statements: readonly TSESTree.ImportDeclaration[], wanted: readonly Import[]): boolean {
  const summary = (imports: readonly Import[]): string => imports.map(keyOf).sort().join();
  return summary(statements.flatMap(importsIn)) === summary(wanted);
}

/** Whether a statement imports nothing but what is wanted, so that it is a block's own with or without its comment. */
export function isWantedImport(statement: TSESTree.Node, wanted: readonly Import[]): boolean {
  const keys = wanted.map(keyOf);
  return statement.type === "ImportDeclaration" && importsIn(statement).every((each) => keys.includes(keyOf(each)));
}
