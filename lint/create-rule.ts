import type { TSESLint } from "@typescript-eslint/utils";

export interface RuleDocs {
  /** The first config that turns the rule on. `strict` includes `recommended`. */
  readonly config: "recommended" | "strict" | "markdown";
  /** How those configs turn it on; as an error, unless this says otherwise. */
  readonly severity?: "warn";
}

export type Rule<MessageId extends string, Options extends readonly unknown[] = []> = TSESLint.RuleModule<
  MessageId,
  Options,
  RuleDocs
>;

/** Gives a rule its types. `ESLintUtils.RuleCreator` would do, but importing it loads all of ESLint. */
export function createRule<MessageId extends string, Options extends readonly unknown[] = []>(
  rule: Rule<MessageId, Options>,
): Rule<MessageId, Options> {
  return rule;
}
