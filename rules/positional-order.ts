import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

export default createRule<ProblemIds["positional-order"]>({
  meta: {
    type: "problem",
    docs: { description: "Enforce an order of positionals that a command line can fill", config: "recommended" },
    schema: [],
    messages: {
      requiredAfterOptional:
        "The required positional `{{field}}` comes after the optional `{{other}}`, which would take its word. Move it before `{{other}}`, or make it optional.{{where}}",
      besideDefaultCommand:
        "`{{field}}` may be left out, so it would take the word meant for `{{other}}` of {{command}}, which is the default. Make it an option, or move it into the commands.{{where}}",
      afterCollector:
        "`{{other}}` collects all remaining positionals, so `{{field}}` would never get one. Move it before `{{other}}`, or make it an option. Only a required single value can follow a plain collector, in a command that has no commands.{{where}}",
    },
  },
  create(context) {
    return reportProblems(context, "positional-order");
  },
});
