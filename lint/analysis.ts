import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { analyseFile, type Analysis } from "../block/analyse-file.js";
import { SourceFile } from "../reader/source/source-file.js";
import { shield } from "./processor.js";

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

interface Shared {
  insertMissing: boolean;
  file?: SourceFile;
  analysis?: Analysis;
}

/** Keyed by the syntax tree, because oxlint hands every file the same `sourceCode` object. */
const shared = new WeakMap<TSESTree.Program, Shared>();
let last = { text: "", isRelevant: false };

/** Whether a file may have a spec or a marker. The first rule searches; the rest reuse its answer. */
function isRelevant(text: string): boolean {
  if (text !== last.text) last = { text, isRelevant: /@arg-?pars|argspec:/i.test(text) };
  return last.isRelevant;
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
  const { ast, text, scopeManager } = sourceCode;
  if (!scopeManager) return {};
  const state: Shared = Object.assign(shared.get(ast) ?? { insertMissing: true }, options);
  shared.set(ast, state);
  return {
    Program(): void {
      state.file ??= new SourceFile(filename, text, ast, scopeManager, sourceCode.getAllComments());
      state.analysis ??= analyseFile(state.file, {
        insertMissing: state.insertMissing,
        isExcerpt: filename !== physicalFilename,
      });
      shield(context, state.analysis.territory);
      report(state.analysis, state.file);
    },
  };
}
