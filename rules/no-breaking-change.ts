import { checkCompatibility, type GateReport } from "../gate/check-file.js";
import { withAnalysis } from "../lint/analysis.js";
import { createRule } from "../lint/create-rule.js";
import { locationOf } from "../lint/report.js";
import { pathBetween } from "../reader/paths.js";
import { preventsGeneration } from "../reader/problem.js";
import { reportedAt } from "../reader/source/site.js";

const SAVE = "`npx eslint-plugin-argspec describe`";

export default createRule<GateReport["id"] | "addTag">({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow edits that break a command line of the release that `@compatibleWith` names",
      config: "recommended",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      breaks: "`{{line}}` would now {{effect}} If you mean it, save {{path}} again.{{where}}",
      slowPattern:
        "The pattern `{{pattern}}` takes too long to compare this spec with {{path}}. Rewrite it so that it does not backtrack, and save {{path}} again.",
      addTag: "Add `{{tag}}` to `{{field}}`.",
      missing: `There is no {{path}}. Save the released spec there with ${SAVE}.`,
      unreadable: "{{path}} cannot be read: {{reason}}.",
      damaged: `{{path}} is not a description: {{reason}}. Restore it, or save the released spec there with ${SAVE}.`,
      laterVersion:
        "{{path}} is a description of version {{reason}}, which a later release wrote. Update eslint-plugin-argspec.",
    },
  },
  create(context) {
    // A code fence has no folder for a description to be in.
    const isWholeFile = context.filename === context.physicalFilename;
    return withAnalysis(context, ({ problems, specs }, file) => {
      if (!isWholeFile || problems.some(preventsGeneration)) return;
      for (const { id, site, data, mends } of checkCompatibility(specs)) {
        const where = site.via
          ? ` (In ${pathBetween(file.path, site.file.path)}:${site.file.lineAt(site.range[0])}.)`
          : "";
        context.report({
          messageId: id,
          loc: locationOf(context, reportedAt(site).range),
          data: { ...data, where },
          suggest: mends.map((mend) => ({
            messageId: "addTag",
            data: mend.data,
            fix: (fixer) => fixer.replaceTextRange(mend.range, mend.text),
          })),
        });
      }
    });
  },
});
