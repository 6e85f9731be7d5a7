import type { TSESTree } from "@typescript-eslint/utils";
import type { Problems } from "./problem.js";
import type { SpecSource } from "./read/spec.js";
import type { Declared } from "./source/bindings.js";
import { containerAt, type Container } from "./source/containers.js";
import { isDocComment, type SourceFile } from "./source/source-file.js";
import { isExported, isTypeDeclaration } from "./source/syntax.js";
import { hasTag } from "./tags/doc-comment.js";
import { TAGS } from "./tags/table.js";

/** A spec declared in the linted file. */
export interface LocalSpec extends SpecSource {
  readonly container: Container;
}

/** Whether one of a type's declarations is tagged `@argParser`, however that is spelt. */
export function isSpec({ file, nodes }: Declared): boolean {
  return nodes.some((node) => isTypeDeclaration(node) && file.docsBefore(node).some((doc) => hasTag(doc, "argParser")));
}

function declarationIn(statement: TSESTree.Node | undefined): TSESTree.Node | undefined {
  const isExport = statement?.type === "ExportNamedDeclaration" || statement?.type === "ExportDefaultDeclaration";
  return isExport ? (statement.declaration ?? undefined) : statement;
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
      problems.add("valid-tag", "noEffect", site, { tag: tag.name, place: TAGS.argParser.on });
      continue;
    }
    const { name, range } = node.id;
    const definitions = container.scope.set.get(name)?.defs.map((definition): TSESTree.Node => definition.node);
    const nodes = definitions?.filter(isTypeDeclaration) ?? [node];
    specs.set(nodes[0], {
      name,
      declared: { kind: "declared", file, scope: container.scope, nodes },
      site: { file, range, via: undefined },
      isExported: isExported(container.statements, name),
      container,
    });
  }
  return [...specs.values()];
}
