import { resolve } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { isJavaScriptFile } from "./file-kinds.js";
import { pathBeside } from "./paths.js";
import type { Problems } from "./problem.js";
import type { SpecSource } from "./read/spec.js";
import type { Declared } from "./source/bindings.js";
import { containerAt, type Container } from "./source/containers.js";
import type { Range } from "./source/range.js";
import { isDocComment, type SourceFile } from "./source/source-file.js";
import { declarationIn, isExported, isTypeDeclaration } from "./source/syntax.js";
import { hasTag } from "./tags/doc-comment.js";
import { TAGS } from "./tags/table.js";

/** A spec declared in the linted file. */
export interface LocalSpec extends SpecSource {
  readonly container: Container;
  /** Its `@parserFile`, if that names another file. */
  readonly parserFile: FileTag | undefined;
}

/** A tag that names a file. */
export interface FileTag {
  /** As it is written; empty if the tag has no value. */
  readonly path: string;
  readonly range: Range;
}

const JAVASCRIPT_LAYOUT =
  "A spec is a TypeScript type, and JSDoc types are not read. Write it in a file such as args.d.ts, as " +
  "`/** @argParser @parserFile ./parser.js */ export interface Args { ... }`, and put the two lines " +
  "`// argspec:begin ./args.d.ts#Args` and `// argspec:end` in parser.js";

export function fileTagOf({ file, nodes }: Declared, tagName: "parserFile" | "helpersFile"): FileTag | undefined {
  const tags = nodes.flatMap((node) => file.docsBefore(node)).flatMap((doc) => doc.tags);
  const tag = tags.find(({ name }) => name === tagName);
  return tag && { path: tag.value ?? "", range: [tag.nameRange[0], tag.valueRange[1]] };
}

function parserFileOf(declared: Declared): FileTag | undefined {
  const [{ path }, tag] = [declared.file, fileTagOf(declared, "parserFile")];
  return tag && pathBeside(path, tag.path) !== resolve(path) ? tag : undefined;
}

/** Whether one of a type's declarations is tagged `@argParser`, however that is spelt. */
export function isSpec({ file, nodes }: Declared): boolean {
  return nodes.some((node) => isTypeDeclaration(node) && file.docsBefore(node).some((doc) => hasTag(doc, "argParser")));
}

/** Finds the file's specs, and reports each `@argParser` that marks none. */
export function findSpecs(file: SourceFile, problems: Problems): LocalSpec[] {
  const specs = new Map<TSESTree.Node | undefined, LocalSpec>();
  for (const comment of file.comments) {
    if (!/@arg-?pars/i.test(comment.value)) continue;
    if (!isDocComment(comment)) {
      if (!/^[\s*]*@argParser\b/.test(comment.value)) continue;
      const reason = "tags are only read from doc comments, which start with `/**`";
      const site = { file, range: comment.range, via: undefined };
      problems.add("valid-tag", "malformed", site, { tag: "argParser", reason });
      continue;
    }
    const doc = file.doc(comment);
    const tag = doc.tags.find(({ name }) => name === "argParser");
    if (!tag) continue;
    const container = containerAt(file, comment.range[0]);
    const node = declarationIn(container?.statements.find(({ range }) => range[1] > comment.range[1]));
    if (!container || !node || !isTypeDeclaration(node) || !file.docsBefore(node).includes(doc)) {
      const site = { file, range: tag.nameRange, via: undefined };
      const isJsDocType = isJavaScriptFile(file.path) || /@typedef\b/.test(comment.value);
      if (isJsDocType) problems.add("supported-type", "placement", site, { reason: JAVASCRIPT_LAYOUT });
      else problems.add("valid-tag", "noEffect", site, { tag: tag.name, place: TAGS.argParser.on });
      continue;
    }
    const { name, range } = node.id;
    const definitions = container.scope.set.get(name)?.defs.map((definition): TSESTree.Node => definition.node);
    const nodes = definitions?.filter(isTypeDeclaration) ?? [node];
    const declared: Declared = { kind: "declared", file, scope: container.scope, nodes };
    specs.set(nodes[0], {
      name,
      declared,
      site: { file, range, via: undefined },
      isExported: isExported(container.statements, name),
      container,
      parserFile: parserFileOf(declared),
    });
  }
  return [...specs.values()];
}
