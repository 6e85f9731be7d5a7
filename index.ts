import type { ESLint, Linter, Rule } from "eslint";
import type { RuleDocs } from "./lint/create-rule.js";
import { PLUGIN, rulePage } from "./lint/plugin-meta.js";
import { blockProcessor } from "./lint/processor.js";
import { languagePlugin } from "./markdown/language.js";
import choiceDefaultType from "./rules/choice-default-type.js";
import defaultFunctionExists from "./rules/default-function-exists.js";
import freshParserFile from "./rules/fresh-parser-file.js";
import generateDocs from "./rules/generate-docs.js";
import generateParser from "./rules/generate-parser.js";
import noAmbiguousComment from "./rules/no-ambiguous-comment.js";
import noBreakingChange from "./rules/no-breaking-change.js";
import noNameCollision from "./rules/no-name-collision.js";
import positionalOrder from "./rules/positional-order.js";
import requireDescription from "./rules/require-description.js";
import singlePositionalCollector from "./rules/single-positional-collector.js";
import supportedType from "./rules/supported-type.js";
import unambiguousUnion from "./rules/unambiguous-union.js";
import validTag from "./rules/valid-tag.js";
import { typescriptParser } from "./reader/source/libraries.js";

export interface ArgspecPlugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  processors: { blocks: Linter.Processor };
  configs: Record<"recommended" | "strict" | "javascript" | "markdown", Linter.Config>;
}

const rules = {
  "choice-default-type": choiceDefaultType,
  "default-function-exists": defaultFunctionExists,
  "fresh-parser-file": freshParserFile,
  "generate-docs": generateDocs,
  "generate-parser": generateParser,
  "no-ambiguous-comment": noAmbiguousComment,
  "no-breaking-change": noBreakingChange,
  "no-name-collision": noNameCollision,
  "positional-order": positionalOrder,
  "require-description": requireDescription,
  "single-positional-collector": singlePositionalCollector,
  "supported-type": supportedType,
  "unambiguous-union": unambiguousUnion,
  "valid-tag": validTag,
};

for (const [name, { meta }] of Object.entries(rules)) {
  if (meta.docs) meta.docs.url = rulePage(name);
}

function rulesIn(...configs: RuleDocs["config"][]): Linter.RulesRecord {
  const chosen = Object.entries(rules).filter(([, { meta }]) => meta.docs && configs.includes(meta.docs.config));
  return Object.fromEntries(
    chosen.map(([name, { meta }]) => [`${PLUGIN.namespace}/${name}`, meta.docs?.severity ?? "error"]),
  );
}

const plugin: ArgspecPlugin = {
  meta: PLUGIN,
  // typescript-eslint and ESLint each have their own types for the same rule objects.
  rules: rules as unknown as ArgspecPlugin["rules"],
  processors: { blocks: blockProcessor },
  configs: {} as ArgspecPlugin["configs"],
};

function typescriptConfig(name: string, enabled: Linter.RulesRecord): Linter.Config {
  return {
    name: `${PLUGIN.namespace}/${name}`,
    files: ["**/*.ts", "**/*.mts", "**/*.cts", "**/*.tsx"],
    plugins: { [PLUGIN.namespace]: plugin satisfies ESLint.Plugin },
    languageOptions: {
      // oxlint brings its own parser, and never asks for this one.
      get parser() {
        const { meta, parseForESLint } = typescriptParser();
        return { meta, parseForESLint };
      },
    },
    processor: `${PLUGIN.namespace}/blocks`,
    rules: enabled,
  };
}

plugin.configs.recommended = typescriptConfig("recommended", rulesIn("recommended"));
plugin.configs.strict = typescriptConfig("strict", rulesIn("recommended", "strict"));
plugin.configs.javascript = {
  name: `${PLUGIN.namespace}/javascript`,
  files: ["**/*.js", "**/*.mjs", "**/*.cjs"],
  plugins: { [PLUGIN.namespace]: plugin },
  processor: `${PLUGIN.namespace}/blocks`,
  rules: rulesIn("recommended"),
};
plugin.configs.markdown = {
  name: `${PLUGIN.namespace}/markdown`,
  files: ["**/*.md"],
  plugins: { [PLUGIN.namespace]: plugin, [`${PLUGIN.namespace}-markdown`]: languagePlugin },
  language: `${PLUGIN.namespace}-markdown/gfm`,
  rules: rulesIn("markdown"),
};

// The second name makes `require` return the plugin itself.
export { plugin as default, plugin as "module.exports" };
