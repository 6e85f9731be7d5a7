import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { analyseFile, type Analysis } from "../block/analyse-file.js";
import { SourceFile } from "../reader/source/source-file.js";
import { shield } from "./processor.js";
import { isRelevant } from "./relevance.js";

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

interface Shared {
  insertMissing: boolean;
  file?: SourceFile | undefined;
  analysis?: Analysis;
}

/** Keyed by the syntax tree, because oxlint hands every file the same `sourceCode` object. */
const shared = new WeakMap<TSESTree.Program, Shared>();

/** The linted file, unless its parser gives no scopes. */
export function lintedFile({ sourceCode, filename }: Context): SourceFile | undefined {
  const { ast, text, scopeManager } = sourceCode;
  return scopeManager ? new SourceFile(filename, text, ast, scopeManager, sourceCode.getAllComments()) : undefined;
}

/**
 * A rule's listeners, which call `report` with the file's one analysis. Every rule is created
 * before any listener runs, so an option given here reaches the analysis whichever rule starts it.
 */
export function withAnalysis(
  context: Context,
  report: (analysis: Analysis, file: SourceFile) => void,
  options?: { insertMissing: boolean },
): TSESLint.RuleListener {
  const { sourceCode, filename, physicalFilename } = context;
  if (!isRelevant(sourceCode.text)) return {};
  const { ast } = sourceCode;
  const state: Shared = Object.assign(shared.get(ast) ?? { insertMissing: true }, options);
  shared.set(ast, state);
  return {
    Program(): void {
      state.file ??= lintedFile(context);
      if (!state.file) return;
      state.analysis ??= analyseFile(state.file, {
        insertMissing: state.insertMissing,
        isExcerpt: filename !== physicalFilename,
      });
      shield(context, state.file, state.analysis.territory);
      report(state.analysis, state.file);
    },
  };
}
