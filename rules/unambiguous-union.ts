import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

export default createRule<ProblemIds["unambiguous-union"]>({
  meta: {
    type: "problem",
    docs: { description: "Disallow alternatives that no command line can tell apart", config: "recommended" },
    schema: [],
    messages: {
      ambiguous:
        "A command line {{line}} would fit both this and `{{other}}`. Give one of them a required argument that the other lacks (a flag needs `@required`), put `@long` on a literal property that each has, so that an option chooses, or make them commands, with a literal property named `command`.{{where}}",
    },
  },
  create(context) {
    return reportProblems(context, "unambiguous-union");
  },
});
