import { resolve } from "node:path";
import { createRule } from "../lint/create-rule.js";
import { analyseDocument, mayHaveMarker } from "../markdown/analyse-document.js";
import type { DocsFindingId } from "../markdown/finding.js";
import { markdownParser } from "../markdown/language.js";
import { positionAt } from "../markdown/lines.js";

export default createRule<DocsFindingId>({
  meta: {
    type: "problem",
    docs: { description: "Require an up-to-date reference between markers in Markdown", config: "markdown" },
    fixable: "code",
    schema: [],
    messages: {
      stale: "The reference of `{{target}}` is out of date. Run `eslint --fix` to regenerate it.",
      cannotGenerate:
        "The reference of `{{name}}` cannot be generated until the problem on line {{line}} of {{path}} is fixed (argspec/{{rule}}).",
      unmatchedBegin: "This reference never ends. Add `<!-- argspec:end -->` below it.",
      unmatchedEnd:
        "No reference is open here. Add `<!-- argspec:begin ./cli.ts#Args -->` above it, or remove this marker.",
      nested:
        "The reference that begins on line {{line}} is still open. Add its `<!-- argspec:end -->`, or remove one of the two markers.",
      misplaced: "This marker cannot stand here. {{reason}}.",
      duplicate: "`{{target}}` already has a reference in this file. Remove one of the two.",
      noTarget:
        "This marker must name a TypeScript file and a spec in it, as in `<!-- argspec:begin ./cli.ts#Args -->`.",
      unreadable:
        "{{path}} cannot be used: {{reason}}. Fix that file, or correct the path, which starts at this file's folder.",
      unknownSpec: "{{path}} has no spec `{{name}}`. {{known}}.",
      notUtf8:
        "This file is not valid UTF-8, and a fix would destroy characters such as this one, so none is made. Save the file as UTF-8.",
    },
  },
  create(context) {
    const { text } = context.sourceCode;
    if (!mayHaveMarker(text)) return {};
    return {
      root(): void {
        const path = resolve(context.cwd, context.filename);
        const parse = markdownParser(context.languageOptions);
        for (const { id, range, data = {}, fix } of analyseDocument(text, path, parse)) {
          context.report({
            messageId: id,
            loc: { start: positionAt(text, range[0]), end: positionAt(text, range[1]) },
            data,
            fix: fix ? (fixer) => fixer.replaceTextRange(fix.range, fix.text) : null,
          });
        }
      },
    };
  },
});
