import type { Argument } from "../model.js";
import { replaceWith, type Problems } from "../problem.js";
import { DependencyFile } from "../source/dependency-file.js";
import type { Doc } from "../tags/tag-reader.js";

/** What an argument with no default gets when it is not given, unless that is what a comment says. */
function outcomeOf({ isRequired, value }: Argument, documented: string): string | undefined {
  const says = (pattern: RegExp): boolean => documented === "" || pattern.test(documented);
  if (isRequired) return "the argument is still required";
  if (value.collection) {
    return says(/^`?(?:0\b|\[\s*\]|\{\s*\}|new (?:Set|Map)\(\))|\b(?:empty|none?)\b/i)
      ? undefined
      : "it is empty when absent";
  }
  if (value.form === "count") return says(/^`?0\b/) ? undefined : "it is 0 when absent";
  const off = value.flagValues?.off.text ?? "false";
  const on = value.flagValues?.on.text ?? "true";
  return documented.split(/[\s`'"]+|\.$/).find(Boolean) === on ? `it is \`${off}\` when absent` : undefined;
}

/**
 * Reports TSDoc's `@defaultValue` on a field that would not get that value. On an optional field it
 * says what the program does without one, and is left alone.
 */
export function checkForeignDefault(argument: Argument, docs: readonly Doc[], problems: Problems): void {
  const { absence, absenceInChoice, sources } = argument;
  if (absence ?? absenceInChoice ?? sources.defaultValue ?? sources.defaultFunction) return;
  const doc = docs.find(({ comment, origin }) => comment.foreignDefault && !(origin.file instanceof DependencyFile));
  const tag = doc?.comment.foreignDefault;
  const outcome = tag && outcomeOf(argument, tag.value ?? "");
  if (!outcome) return;
  const site = { file: doc.origin.file, via: doc.origin.via, range: tag.nameRange };
  problems.add("valid-tag", "foreignDefault", site, { tag: tag.spelling, outcome }, [replaceWith(site, "@default")]);
}
