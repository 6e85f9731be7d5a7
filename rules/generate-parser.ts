import type { Finding, FindingId } from "../block/finding.js";
import { unseenAdditions } from "../block/unseen-additions.js";
import { lintedFile, withAnalysis } from "../lint/analysis.js";
import { createRule } from "../lint/create-rule.js";
import { isProcessing } from "../lint/processor.js";
import { locationOf } from "../lint/report.js";

const UNSHIELDED = ' If another rule\'s fix keeps changing it, add `processor: "argspec/blocks"` to the ESLint config.';

type SuggestionId = "rename" | "replace" | "import";

export default createRule<FindingId | SuggestionId, [{ insertMissing?: boolean }?]>({
  meta: {
    type: "problem",
    docs: { description: "Require an up-to-date generated parser for each spec", config: "recommended" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          insertMissing: {
            description: "Whether a spec with no block gets one at the end of its file.",
            type: "boolean",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ insertMissing: true }],
    messages: {
      missing: "`{{name}}` has no parser yet. Run `eslint --fix` to generate it.",
      ambient:
        "The parser of `{{name}}` cannot go among declarations, which hold no code. Move the spec, or name another file for its block with `@parserFile`.",
      stale: "The parser of {{names}} is out of date. Run `eslint --fix` to regenerate it.{{advice}}",
      cannotGenerate:
        "The parser of `{{name}}` cannot be generated until the problem on line {{line}} is fixed (argspec/{{rule}}).",
      userCode:
        "This statement is inside a generated block but has no `@generated` tag, so the block is left alone. Move it outside the markers.",
      unmatchedBegin: "This block never ends. Add `// argspec:end` below the generated code.",
      unmatchedEnd: "No block is open here. Add `// argspec:begin` above the generated code, or remove this marker.",
      nested:
        "The block that begins on line {{line}} is still open. Add its `// argspec:end`, or remove one of the two markers.",
      misplaced: "This marker cannot stand here. {{reason}}.",
      duplicate: "{{subject}} already has a block. Remove one of the two.",
      unknownSpec: "`{{name}}` is not a spec: {{reason}}. Correct the name, or remove the block.",
      noSpec:
        "No spec is left for this block to serve. Tag a type with `@argParser`, name one after the marker, or remove the block.",
      userImport:
        "Your code uses `{{name}}`, which the generated code does not import, so the block is left alone. Import it outside the markers.",
      needsPath:
        "In JavaScript, a marker must say where its spec is, as in `// argspec:begin ./args.d.ts#Args`. Add the path.",
      leftOver:
        "`@parserFile` puts the parser of `{{name}}` in {{path}}, so this block is not used. Remove the block, or that tag.",
      unexported: "The parser of `{{name}}` is in another file, which must import it. Export `{{name}}`.",
      noParserFile:
        "{{path}} does not exist. Create it with the two lines `// argspec:begin {{target}}` and `// argspec:end`, then run `eslint --fix` on it.",
      noMarker:
        "{{path}} has no block for this spec. Add the two lines `// argspec:begin {{target}}` and `// argspec:end`, then run `eslint --fix` on it.",
      unusableParserFile: "{{path}} cannot hold the parser: {{reason}}.",
      staleHelpers: "These helpers are out of date. Run `eslint --fix` to regenerate them.{{advice}}",
      needsPatterns:
        "This marker must say where the specs are, as in `// argspec:helpers ./*.ts`. Add their paths or globs.",
      secondHelpers:
        "This file already has a block of helpers. List all the paths after one marker, and remove the other block.",
      helperTaken:
        "Other blocks import a helper from this file as `{{name}}`, so it cannot export this too. Rename it, or move it to another file.",
      noHelpersFile:
        "{{path}} does not exist. Create it with the two lines `// argspec:helpers {{target}}` and `// argspec:end`, then run `eslint --fix` on it.",
      noHelpersMarker:
        "{{path}} has no block of helpers. Add the two lines `// argspec:helpers {{target}}` and `// argspec:end`, then run `eslint --fix` on it.",
      unreached:
        "The marker in {{path}} does not reach this spec. Add `{{target}}` after `// argspec:helpers` there, then run `eslint --fix` on that file.",
      unusableHelpersFile: "{{path}} cannot hold the helpers: {{reason}}.",
      nestedImport:
        "This block is not at the top level, so it cannot import its helpers. At the top of the file, add `{{text}}`",
      calledEarly:
        "`tsc` compiles this file to CommonJS, where the code above would call the parser before this import has run. At the top of the file, add `{{text}}`",
      strippedImport:
        'package.json has Node run this file as it is, and Node finds {{path}} only by that name. Set `"rewriteRelativeImportExtensions": true` in tsconfig.json, then run `eslint --fix`.',
      undeclaredChoice: "`Choice` is not in scope, and this file has no block to declare it. Add `{{text}}`",
      otherName:
        "Nothing declares `{{name}}`. The generated functions are named after the spec, so call `{{right}}`, or add `@parserName Args` to the spec.",
      needsTag: "Nothing declares `{{name}}`. It is only generated for a spec with `@{{tag}}`.",
      unseenAddition:
        "The parser of `{{name}}` lacks what this adds, because {{path}} does not import this file. There, add `{{text}}`",
      notUtf8:
        "This file is not valid UTF-8, and a fix would destroy characters such as this one, so none is made. Save the file as UTF-8.",
      rename: "Change it to `{{name}}`.",
      replace: "Change it to `{{text}}`.",
      import: "Add `{{text}}`",
    },
  },
  create(context) {
    const insertMissing = context.options[0]?.insertMissing ?? true;
    function report({ id, range, data, fix, renames = [], mend }: Finding): void {
      const edits = renames.map((name) => ({ id: "rename", data: { name }, range, text: name }));
      context.report({
        messageId: id,
        loc: locationOf(context, range),
        data: { ...data, advice: isProcessing(context.filename) ? "" : UNSHIELDED },
        fix: fix ? (fixer) => fixer.replaceTextRange(fix.range, fix.text) : null,
        suggest: [...edits, ...(mend ? [mend] : [])].map((edit) => ({
          messageId: edit.id as SuggestionId,
          data: edit.data,
          fix: (fixer) => fixer.replaceTextRange(edit.range, edit.text),
        })),
      });
    }
    return {
      ...withAnalysis(context, ({ findings }) => findings.forEach(report), { insertMissing }),
      TSModuleDeclaration(node): void {
        const file = node.id.type === "Literal" ? lintedFile(context) : undefined;
        if (file) unseenAdditions(file, node).forEach(report);
      },
    };
  },
});
