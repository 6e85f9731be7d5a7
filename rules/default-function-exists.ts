import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

export default createRule<ProblemIds["default-function-exists"] | "declare" | "import" | "replace">({
  meta: {
    type: "problem",
    docs: {
      description: "Require each `@defaultFunction` to name a function that the parser can call",
      config: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing:
        "There is no function `{{name}}`.{{hint}} Declare it, or name another with `@defaultFunction name`.{{where}}",
      outOfScope: "The parser's block cannot reach `{{name}}`: {{reason}}.{{where}}",
      notFunction: "`{{name}}` is not a function. Make it one, or use `@default` for a fixed value.{{where}}",
      async:
        "`{{name}}` is async, but parsing is synchronous. Make it synchronous, or make the field optional and fill it in after parsing.{{where}}",
      needsArguments:
        '`{{name}}` needs arguments that the parser cannot give. Remove them, or take other fields in one parameter typed `Pick<Args, "a" | "b">`.{{where}}',
      cycle:
        "`{{name}}` needs the value that it makes: {{cycle}}. Leave one of these out of a parameter's type.{{where}}",
      unknownInput: "`{{name}}` cannot be given what its parameter asks for: {{reason}}.{{where}}",
      wrongReturn:
        "`{{name}}` returns `{{actual}}`, but the field needs `{{expected}}`. Return that, or `undefined` to fall through.{{where}}",
      declare: "Declare `{{name}}`.",
      import: 'Import `{{name}}` from "{{from}}".',
      replace: "Change it to `{{text}}`.",
    },
  },
  create(context) {
    return reportProblems(context, "default-function-exists");
  },
});
