import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

export default createRule<ProblemIds["supported-type"] | "omit">({
  meta: {
    type: "problem",
    docs: { description: "Require types that a command line can fill", config: "recommended" },
    hasSuggestions: true,
    schema: [],
    messages: {
      unsupported: "`{{type}}` cannot be read from a command line. {{reason}}.{{where}}",
      unresolved: "`{{type}}` cannot be resolved: {{reason}}.{{where}}",
      recursive:
        "`{{type}}` contains itself, so it would never end. Break the cycle, or add `@parser` or `@ignore` to the field.{{where}}",
      limit: "The spec passes a limit: {{reason}}. Flatten it, or split it into several specs.{{where}}",
      placement: "{{reason}}.{{where}}",
      omit: "Leave out {{members}} with `Omit`.",
    },
  },
  create(context) {
    return reportProblems(context, "supported-type");
  },
});
