import type { Datum } from "../call.js";
import { codeIn } from "../checks/code-in-default.js";
import { checkListDefault } from "../checks/list-default.js";
import type { DefaultValue, ValueForm, ValueType } from "../model.js";
import { PatternClock, TOO_SLOW } from "../pattern-clock.js";
import { replaceWith, type Problems } from "../problem.js";
import { textAt } from "../source/site.js";
import { parseJson, withoutBackticks } from "../tags/doc-comment.js";
import { literalAsJson, withoutNumberMarks } from "../tags/literal-as-json.js";
import type { Tag } from "../tags/tag-reader.js";
import { isMap, literalsOf } from "../traits.js";
import type { Reading } from "./reading.js";
import { tryWhole } from "./trial.js";

/** The time that one pattern may take over all the values in a file's tags. */
const PATTERN_ALLOWANCE_MS = 500;
const clocks = new WeakMap<Problems, PatternClock>();

function clockOf(problems: Problems): PatternClock {
  const clock = clocks.get(problems) ?? new PatternClock(PATTERN_ALLOWANCE_MS);
  clocks.set(problems, clock);
  return clock;
}

/** The data that one occurrence on a command line stands for. */
export function occurrenceData(text: string, { isTuple, collection, separator }: ValueForm): Datum {
  if (!isTuple) return collection ? (separator === undefined ? [text] : text.split(separator)) : text;
  const words = text.split(separator ?? /\s+/);
  return collection ? [words] : words;
}

/** The kinds of value that a type reads: several, if it is a mixed union. */
function kindsOf(type: ValueType): ValueType["kind"][] {
  return (type.mixed?.types ?? [type]).map(({ kind }) => kind);
}

/** `10_000` and `10n` as they would be typed, where a number is due. */
function plainNumber(text: string, type: ValueType | undefined): string {
  if (!type) return text;
  const isNumeric = kindsOf(type).some((kind) => kind === "number" || kind === "bigint");
  const plain = withoutNumberMarks(text);
  const isChoice = (word: string): boolean => literalsOf(type).some((each) => each.text === word);
  return isNumeric || (isChoice(plain) && !isChoice(text)) ? plain : text;
}

function withPlainNumbers(data: Datum, form: ValueForm): Datum {
  const item = (each: Datum, index: number): Datum => {
    if (Array.isArray(each)) return each.map(item);
    return typeof each === "string" ? plainNumber(each, form.parts[form.isTuple ? index : 0]) : each;
  };
  return isMap(form.collection) ? data : item(data, 0);
}

/** The array or object that a `@default` spells, in JSON or as JavaScript writes it. */
function writtenLiteral(tag: Tag): Datum | undefined {
  if (/^["']/.test(textAt(tag.valueSite)) || !/^[[{]/.test(tag.value)) return undefined;
  return parseJson(literalAsJson(tag.value)) as Datum | undefined;
}

/** The text of a `@default` in the form that an argument takes. */
function defaultData(tag: Tag, form: ValueForm): Datum {
  if (form.parts[0].kind === "json" && !form.collection) {
    // `@default "{}"` quotes the JSON, as a command line would; `@default "x"` is JSON itself.
    const written = withoutBackticks(textAt(tag.valueSite));
    if (written !== textAt(tag.valueSite) && parseJson(written) !== undefined) return written;
    const json = written.startsWith('"') ? tag.value : literalAsJson(tag.value);
    return parseJson(json) === undefined ? literalAsJson(written) : json;
  }
  const literal = form.collection || form.isTuple ? writtenLiteral(tag) : undefined;
  return literal ?? withPlainNumbers(occurrenceData(tag.value, form), form);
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

/** The end of a refusal of a list's default that is one item, and looks like several. */
function listAdvice({ name, value }: Tag, { collection, separator, isTuple }: ValueForm): string {
  const items = value.split(/[\s,]+/).filter(Boolean);
  const isList = name === "default" && collection && !isMap(collection) && separator === undefined && !isTuple;
  if (!isList || items.length < 2 || value.startsWith("[")) return "";
  const written = items.map((item) => (Number.isFinite(Number(item)) ? item : JSON.stringify(item)));
  return `. For several values, write \`@default [${written.join(", ")}]\``;
}

/** Checks a value written in a tag against its own field. Returns what the field makes of it. */
export function tryValue({ problems }: Reading, tag: Tag, form: ValueForm, data: unknown): unknown {
  const { value, refusal } = tryWhole(form, data, clockOf(problems));
  if (refusal === undefined) return value;
  const reason = refusal.replace(/\?$/, "") + listAdvice(tag, form);
  if (refusal.endsWith(TOO_SLOW)) problems.add("valid-tag", "slowPattern", tag.site, { tag: tag.name });
  else problems.add("valid-tag", "refusedDefault", tag.site, { tag: tag.name, reason });
  return undefined;
}

/** Reports a `@default` that looks like code. Returns whether it did. */
function reportCode({ problems }: Reading, tag: Tag, form: ValueForm, data: Datum): boolean {
  const isLiteral = (form.collection !== undefined || form.isTuple) && writtenLiteral(tag) !== undefined;
  const code = isLiteral ? undefined : codeIn(tag, form);
  if (!code) return false;
  const accepts = (each: Datum): boolean => tryWhole(form, each, clockOf(problems)).refusal === undefined;
  const takesAnyText = form.parts.flatMap(kindsOf).some((kind) => ["string", "custom", "regexp"].includes(kind));
  const isChoice = literalsOf(form.parts[0]).some(({ text }) => text === tag.value);
  // Other types take nothing by mistake.
  if (isChoice || (!takesAnyText && accepts(data))) return false;
  const texts = code.texts.filter((text) => accepts(occurrenceData(text, form)));
  const mends = [
    ...texts.map((text) => replaceWith(tag.valueSite, JSON.stringify(text))),
    ...(code.isComputed ? [replaceWith(tag.site, `@defaultFunction ${code.callee ?? ""}`.trimEnd())] : []),
  ];
  problems.add("valid-tag", "codeAsDefault", tag.site, { reason: code.reason }, mends);
  return true;
}

export function readDefaultValue(reading: Reading, tag: Tag, form: ValueForm): DefaultValue {
  const data = defaultData(tag, form);
  if (reportCode(reading, tag, form, data)) return { text: tag.value, data };
  const value = tryValue(reading, tag, form, data);
  if (value !== undefined) checkListDefault(tag, form, reading.problems);
  if (form.form !== "flag") return { text: describe(data, form), data };
  const { on, off } = form.flagValues ?? {};
  const text = (value === on?.value ? on : off)?.text ?? String(value);
  return { text, data: text };
}
