import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

export default createRule<ProblemIds["require-description"]>({
  meta: {
    type: "suggestion",
    docs: { description: "Require help text on visible arguments and commands", config: "strict" },
    schema: [],
    messages: {
      argument: "`{{name}}` has no help text. Describe it in a doc comment, or add `@hidden`.{{where}}",
      command: "The command `{{name}}` has no help text. Describe it in a doc comment, or add `@hidden`.{{where}}",
    },
  },
  create(context) {
    return reportProblems(context, "require-description");
  },
});
