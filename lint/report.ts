import { dirname, relative, resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Mend, Problem, ProblemIds, SpecRule } from "../reader/problem.js";
import type { Range } from "../reader/source/range.js";
import { reportedAt, type Site } from "../reader/source/site.js";
import { withAnalysis } from "./analysis.js";

type Context<MessageId extends string> = Readonly<TSESLint.RuleContext<MessageId, readonly unknown[]>>;

/** The mends that edit the linted file even if the fault lies in another. */
const MENDS_AT_THE_USE: readonly Mend["id"][] = ["import", "declare", "omit", "addTag"];

export function locationOf({ sourceCode }: Context<string>, [start, end]: Range): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

/** Fills `{{where}}`, which ends every message: empty, or the place in another file. */
function where({ file, range, via }: Site): string {
  if (!via) return "";
  const path = relative(dirname(resolve(via.file.path)), file.path).replaceAll("\\", "/");
  return ` (In ${path.startsWith(".") ? path : `./${path}`}:${file.lineAt(range[0])}.)`;
}

/** The listeners of a rule that reports the analysis's problems of one kind. */
export function reportProblems<Rule extends SpecRule, MendId extends Mend["id"]>(
  context: Context<ProblemIds[Rule] | MendId>,
  rule: Rule,
  isWanted: (problem: Problem) => boolean = () => true,
): TSESLint.RuleListener {
  return withAnalysis(context, ({ problems }) => {
    for (const problem of problems) {
      if (problem.rule !== rule || !isWanted(problem)) continue;
      const { id, site, data, mends } = problem;
      // A suggestion can only edit the linted file.
      const usable = mends.filter((mend) => !site.via || MENDS_AT_THE_USE.includes(mend.id));
      context.report({
        messageId: id as ProblemIds[Rule],
        loc: locationOf(context, reportedAt(site).range),
        data: { ...data, where: where(site) },
        suggest: usable.map((mend) => ({
          messageId: mend.id as MendId,
          data: mend.data,
          fix: (fixer) => fixer.replaceTextRange(mend.range, mend.text),
        })),
      });
    }
  });
}
