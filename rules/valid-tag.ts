import { createRule } from "../lint/create-rule.js";
import { reportProblems } from "../lint/report.js";
import type { ProblemIds } from "../reader/problem.js";

export default createRule<ProblemIds["valid-tag"] | "replace" | "remove" | "import" | "docComment">({
  meta: {
    type: "problem",
    docs: { description: "Require tags that are well formed and have an effect", config: "recommended" },
    hasSuggestions: true,
    schema: [],
    messages: {
      misspelt:
        "`@{{written}}` is not a tag. Did you mean `@{{tag}}`? To keep it as text, put it in backticks.{{where}}",
      repeated: "`@{{tag}}` is given twice. Remove one.{{where}}",
      contradictory: "`@{{tag}}` contradicts {{other}}: {{reason}}.{{where}}",
      malformed: "`@{{tag}}` is malformed: {{reason}}.{{where}}",
      misplacedComment:
        "A doc comment describes the field after it, not the one on its line. Move it above its field.{{where}}",
      plainComment:
        "`@{{tag}}` does nothing here: tags are only read from a doc comment, which starts with `/**` and comes first. To keep it as text, put it in backticks.{{where}}",
      foreignDefault: "`@{{tag}}` is another tool's tag, and gives no default: {{outcome}}. Write `@default`.{{where}}",
      codeAsDefault:
        "A `@default` is text, and is never run, but {{reason}}. Use `@defaultFunction` to compute a value, or write a JSON string.{{where}}",
      noEffect: "`@{{tag}}` has no effect here. It belongs on {{place}}.{{where}}",
      refusedDefault: "The field would refuse this `@{{tag}}`: {{reason}}.{{where}}",
      slowPattern:
        "The field's pattern takes too long to check this `@{{tag}}`, and could stall the program too. Rewrite it so that it does not backtrack.{{where}}",
      unknownName: "`@{{tag}}` names `{{name}}`, which does not exist.{{hint}} Declare or import it.{{where}}",
      unusableName: "`@{{tag}}` cannot use `{{name}}`: {{reason}}.{{where}}",
      unknownField: "`@{{tag}}` names `{{name}}`, which is not a sibling field. {{hint}}{{where}}",
      missingHandler: "Nothing handles {{subject}}. Add `@handler` to it, or to what contains it.{{where}}",
      replace: "Change it to `{{text}}`.",
      docComment: "Make it a doc comment.",
      remove: "Remove `{{text}}`.",
      import: 'Import `{{name}}` from "{{from}}".',
    },
  },
  create(context) {
    return reportProblems(context, "valid-tag");
  },
});
