import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

type Options = [{ require?: "dynamic" | "all" | "none" }?];

export default createRule<ProblemIds["choice-default-type"] | "wrap" | "unwrap" | "replace", Options>({
  meta: {
    type: "problem",
    docs: {
      description: "Require `Choice<T>` on fields with a fallback, and a fallback on fields of `Choice<T>`",
      config: "recommended",
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          require: {
            description: "Which fallbacks need a `Choice`: all but `@default`, all, or none.",
            type: "string",
            enum: ["dynamic", "all", "none"],
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ require: "dynamic" }],
    messages: {
      needsChoice:
        '`{{field}}` has `@{{tag}}`, so its value has several possible sources. Make it `{{type}}`, and read its `.value`. For plain values, give this rule the option `{ require: "none" }`.{{where}}',
      defaultNeedsChoice:
        "`{{field}}` has `@default`. Make it `{{type}}`, which tells the program whether it was given.{{where}}",
      noFallback:
        "`{{field}}` has no fallback, so its source would always be the command line. Make it `{{type}}`, or add `@default`, `@defaultFunction` or `@env`.{{where}}",
      mismatch:
        "A value has one type wherever it comes from, but this `Choice` has `{{first}}` and `{{second}}`. Write `Choice<{{first}}>`.{{where}}",
      wrap: "Wrap the type: `{{text}}`.",
      unwrap: "Unwrap the type: `{{text}}`.",
      replace: "Change it to `{{text}}`.",
    },
  },
  create(context) {
    const required = context.options[0]?.require ?? "dynamic";
    return reportProblems(context, "choice-default-type", ({ id }) => {
      if (id === "needsChoice") return required !== "none";
      return id !== "defaultNeedsChoice" || required === "all";
    });
  },
});
