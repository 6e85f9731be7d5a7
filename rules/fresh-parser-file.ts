import { relative } from "node:path";
import type { Staleness } from "../block/finding.js";
import { withAnalysis } from "../lint/analysis.js";
import { createRule } from "../lint/create-rule.js";
import { locationOf } from "../lint/report.js";

export default createRule<Staleness["id"]>({
  meta: {
    type: "problem",
    docs: {
      description: "Require the files that `@parserFile` and `@helpersFile` name to be up to date",
      config: "recommended",
      // One `eslint --fix .` may lint the spec before it writes the parser, and must still succeed.
      severity: "warn",
    },
    schema: [],
    messages: {
      stale: "The parser of `{{name}}` in {{path}} is out of date. Run `eslint --fix` on that file to regenerate it.",
      lacksHelper: "{{path}} lacks a helper that `{{name}}` needs. Run `npx eslint --fix {{file}}` to add it.",
      emptyJavaScript:
        "The parser of `{{name}}` in {{path}} is still empty. Run `eslint --fix` on that file, with `argspec.configs.javascript` in the ESLint config.",
    },
  },
  create(context) {
    return withAnalysis(context, ({ staleParserFiles }) => {
      for (const { id, range, data, path } of staleParserFiles()) {
        const file = relative(context.cwd, path)
          .replaceAll("\\", "/")
          .replace(/.*[^\w./@-].*/, '"$&"');
        context.report({ messageId: id, loc: locationOf(context, range), data: { ...data, file } });
      }
    });
  },
});
