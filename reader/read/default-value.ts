import type { Datum } from "../call.js";
import type { DefaultValue, ValueForm } from "../model.js";
import { textAt } from "../source/site.js";
import { parseJson } from "../tags/doc-comment.js";
import type { Tag } from "../tags/tag-reader.js";
import { isMap } from "../traits.js";
import type { Reading } from "./reading.js";
import { tryWhole } from "./trial.js";

/** The data that one occurrence on a command line stands for. */
export function occurrenceData(text: string, { isTuple, collection, separator }: ValueForm): Datum {
  if (!isTuple) return collection ? (separator === undefined ? [text] : text.split(separator)) : text;
  const words = text.split(separator ?? /\s+/);
  return collection ? [words] : words;
}

/** The text of a `@default` in the form that an argument takes. */
function defaultData(tag: Tag, form: ValueForm): Datum {
  const written = textAt(tag.valueSite);
  if (form.parts[0].kind === "json" && !form.collection) {
    // `@default "{}"` quotes the JSON, as a command line would; `@default "x"` is JSON itself.
    return parseJson(tag.value) === undefined ? written : tag.value;
  }
  const json = (form.collection || form.isTuple) && /^[[{]/.test(written) ? parseJson(written) : undefined;
  return json === undefined ? occurrenceData(tag.value, form) : (json as Datum);
}

function describe(data: unknown, { collection }: ValueForm): string {
  const word = (item: unknown): string => (String(item).trim() ? String(item) : JSON.stringify(item));
  const text = (item: unknown): string => (Array.isArray(item) ? item.map(word).join(" ") : word(item));
  if (!collection) return text(data);
  if (Array.isArray(data)) return data.map(text).join(", ");
  const keySeparator = isMap(collection) ? collection.keySeparator : "";
  return Object.entries(data as object)
    .map((entry) => entry.join(keySeparator))
    .join(", ");
}

/** Checks a value written in a tag against its own field. Returns what the field makes of it. */
export function tryValue(reading: Reading, tag: Tag, form: ValueForm, data: unknown): unknown {
  const { value, refusal } = tryWhole(form, data);
  if (refusal === undefined) return value;
  reading.problems.add("valid-tag", "refusedDefault", tag.site, { tag: tag.name, reason: refusal.replace(/\?$/, "") });
  return undefined;
}

export function readDefaultValue(reading: Reading, tag: Tag, form: ValueForm): DefaultValue {
  const data = defaultData(tag, form);
  const value = tryValue(reading, tag, form, data);
  if (form.form !== "flag") return { text: describe(data, form), data };
  const { on, off } = form.flagValues ?? {};
  const text = (value === on?.value ? on : off)?.text ?? String(value);
  return { text, data: text };
}
