import type { Absence, DefaultValue } from "../model.js";
import { removeTag } from "../problem.js";
import { textAt } from "../source/site.js";
import type { Tags } from "../tags/tag-reader.js";
import { occurrenceData, readDefaultValue, tryValue } from "./default-value.js";
import type { Value } from "./form.js";
import type { Reading } from "./reading.js";

/** The values that tags spell out. Trying them on a faulty field would give a second report. */
export function readWrittenValues(
  reading: Reading,
  tags: Tags,
  value: Value,
  isSound: boolean,
): { defaultValue: DefaultValue | undefined; optionalValue: string | undefined } {
  const defaultTag = tags.get("default");
  const takesOneWord = value.form === "value" && !value.isTuple && !value.positional;
  const bare = takesOneWord ? tags.get("optionalValue") : undefined;
  if (bare) {
    if (isSound) tryValue(reading, bare, { ...value, size: undefined }, occurrenceData(bare.value, value));
    tags.exclude("optionalValue", "allowHyphenValues", "an option with an optional value never takes the next word");
  }
  return {
    defaultValue: defaultTag && isSound ? readDefaultValue(reading, defaultTag, value) : undefined,
    optionalValue: bare?.value,
  };
}

/** `@default null` on an optional string would give the four letters. */
export function checkDefaultIsText(tags: Tags, { parts }: Value, absence: Absence | undefined): void {
  const tag = absence && parts[0].kind === "string" ? tags.peek("default") : undefined;
  if (!tag || !/^(null|undefined)$/.test(textAt(tag.valueSite))) return;
  tags.malformed(tag, `a default is text; remove it to leave the field absent, or write \`"${tag.value}"\``, [
    removeTag(tag),
  ]);
}
