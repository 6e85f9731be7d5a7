import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

export default createRule<ProblemIds["no-name-collision"] | "addTag">({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow arguments, commands and generated names that share a spelling",
      config: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      option: "`{{name}}` would mean {{owners}}. {{advice}}.{{where}}",
      builtIn:
        "`{{name}}` is built in. Rename the field, give it another name with `@long`, or take the name over with `@override`.{{where}}",
      addTag: "Add `{{tag}}` to `{{field}}`.",
      shared:
        "Alternatives share `{{name}}`, but read it differently. Give it the same names, type, checks and variable in each, or rename one.{{where}}",
      command:
        "`{{name}}` already names the command `{{other}}`. Rename one of them, or write one command with alternatives: `{ command: ... } & (A | B)`.{{where}}",
      generated:
        "The parser of `{{spec}}` declares {{names}}, and so does {{owner}}. Rename that, or change the generated names with `@parserName`.{{where}}",
    },
  },
  create(context) {
    return reportProblems(context, "no-name-collision");
  },
});
