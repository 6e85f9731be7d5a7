import { format, resolveConfig } from "prettier";

/** @type {import("eslint-doc-generator").GenerateOptions} */
export default {
  pathRuleList: "docs/rules/README.md",
  ruleDocTitleFormat: "name",
  // The list of rules says the rest.
  ruleDocNotices: ["configs"],
  // It has the rules of `recommended`, for other files.
  ignoreConfig: ["javascript"],
  configEmoji: [["markdown", "📄"]],
  // Otherwise Prettier and this generator would undo each other's tables.
  postprocess: async (content, path) => format(content, { ...(await resolveConfig(path)), parser: "markdown" }),
};
