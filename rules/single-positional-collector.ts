import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

export default createRule<ProblemIds["single-positional-collector"] | "remove">({
  meta: {
    type: "problem",
    docs: { description: "Disallow a second list that collects positionals", config: "recommended" },
    hasSuggestions: true,
    schema: [],
    messages: {
      secondCollector:
        "`{{other}}` already collects the positionals, so `{{field}}` would never get one. Remove one `@positional`, make one of them a single value, or give one only what follows `--` with `@positional trailing`.{{where}}",
      remove: "Remove `{{text}}`.",
    },
  },
  create(context) {
    return reportProblems(context, "single-positional-collector");
  },
});
