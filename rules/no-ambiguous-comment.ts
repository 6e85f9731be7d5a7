import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

export default createRule<ProblemIds["no-ambiguous-comment"] | "reading">({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow doc comments that can be read in two ways",
      config: "recommended",
      severity: "warn",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      readAsTag:
        "`@{{tag}}` is read as the tag, although it is in a sentence. If it is text, put it in backticks; if not, move it after the sentence.{{where}}",
      readAsText:
        "`@{{tag}}` is read as text, because it is in a sentence. If it is the tag, move it after the sentence; if not, put it in backticks.{{where}}",
      variables:
        "This is read as one variable, `{{first}}`, and the help text `{{rest}}`. For several variables, repeat `@env`.{{where}}",
      names:
        "`@{{tag}}` reads this as {{count}} names. Put commas between names, or start help text with a capital.{{where}}",
      longValue:
        "`@{{tag}}` reads all of this as its value, and not only `{{first}}`. Put the value in quotes.{{where}}",
      oneItem: "This default is read as one item, since the field has no `@separator`. Write it as JSON.{{where}}",
      reading: "Make it {{reading}}.",
    },
  },
  create(context) {
    return reportProblems(context, "no-ambiguous-comment");
  },
});
