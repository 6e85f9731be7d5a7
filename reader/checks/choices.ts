import type { Argument, Command } from "../model.js";
import type { Mend, Problems } from "../problem.js";
import type { ChoiceFacts, Reading } from "../read/reading.js";
import { textAt, type Site } from "../source/site.js";
import { tellsTrailing } from "../traits.js";
import { argumentsOf, childrenOf } from "../walk.js";
import { fieldPath } from "./blame.js";

function rewrite(id: Mend["id"], { range }: Site, text: string): Mend[] {
  return [{ id, data: { text }, range, text }];
}

function checkPlain(argument: Argument, { site, fallbacks }: ChoiceFacts, problems: Problems): void {
  const tag = fallbacks.find(({ name }) => name !== "default") ?? fallbacks[0];
  if (!tag) return;
  const type = `Choice<${textAt(site)}>`;
  const id = tag.name === "default" ? "defaultNeedsChoice" : "needsChoice";
  const data = { field: fieldPath(argument), tag: tag.name, type };
  problems.add("choice-default-type", id, site, data, rewrite("wrap", site, type));
}

function checkWrapped(argument: Argument, { site, inner, fallbacks }: ChoiceFacts, problems: Problems): void {
  const isItem = argument.choice === "items";
  if (tellsTrailing(argument) || fallbacks.length > 0 || argument.sources.env.length > 0) return;
  const type = textAt(inner);
  const needsParentheses = isItem && /[|&]|^(readonly|keyof) /.test(type);
  const mends = rewrite("unwrap", site, needsParentheses ? `(${type})` : type);
  problems.add("choice-default-type", "noFallback", site, { field: fieldPath(argument), type }, mends);
}

/**
 * Reports fallbacks whose source the program cannot see, and a `Choice` with only one source.
 * `mayHaveOtherSource` is set under a config file, and where a fault may have hidden one.
 */
export function checkChoices(command: Command, reading: Reading, mayHaveOtherSource: boolean): void {
  const own = argumentsOf(command.body);
  const hasConfig = own.some(({ sources }) => sources.configFile);
  for (const argument of own) {
    const facts = reading.choices.get(argument);
    if (!facts) continue;
    const isExcused = mayHaveOtherSource || (hasConfig && !argument.sources.configFile);
    if (!argument.choice) checkPlain(argument, facts, reading.problems);
    else if (!isExcused) checkWrapped(argument, facts, reading.problems);
  }
  for (const child of childrenOf(command)) checkChoices(child, reading, mayHaveOtherSource || hasConfig);
}
