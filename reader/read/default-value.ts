import { argsItems, argsReadList, argsReadMap, argsReadTuple, argsText } from "../../runtime/collections.js";
import { argsReject } from "../../runtime/errors.js";
import { argsReadBoolean, argsReadCount, argsReadEither } from "../../runtime/flags.js";
import type { ArgsScan } from "../../runtime/scan.js";
import type { Argument, DefaultValue, Literal, Settings, StepArgument, ValueType } from "../model.js";
import { textAt } from "../source/site.js";
import { parseJson } from "../tags/doc-comment.js";
import type { Tag } from "../tags/tag-reader.js";
import { isMap } from "../traits.js";
import type { Reading } from "./reading.js";
import { attempt, differsInCase, runSteps } from "./trial.js";

export type Target = Pick<
  Argument,
  "form" | "parts" | "isTuple" | "collection" | "separator" | "wholeChecks" | "flagValues"
>;

const LITERAL_KINDS: readonly ValueType["kind"][] = ["string", "number", "duration", "bigint", "boolean", "oneOf"];

/** Reads a whole value as the block would, leaving out the steps that need the running program. */
function readWhole(scan: ArgsScan, target: Target, raw: unknown, settings: Settings): unknown {
  const { form, parts, collection, separator, flagValues } = target;
  const reader = (type: ValueType) => (text: string | undefined) =>
    text !== undefined && differsInCase(settings, type.values, text)
      ? argsReject(scan, `expected one of ${type.values?.map((value) => value.text).join(", ") ?? ""}`)
      : runSteps(scan, [...type.read, ...type.checks], text);
  const readItem = (item: unknown): unknown =>
    target.isTuple
      ? argsReadTuple(scan, item, separator ?? ",", parts.map(reader))
      : reader(parts[0])(argsText(scan, item));

  if (form === "count") return argsReadCount(scan, argsText(scan, raw));
  if (flagValues) return argsReadEither(scan, argsText(scan, raw), flagValues.on.text, flagValues.off.text);
  if (form === "flag") return argsReadBoolean(scan, argsText(scan, raw));
  if (!collection) return readItem(raw);
  if (!isMap(collection)) return argsReadList(raw, target.isTuple ? undefined : separator, readItem);
  const format = { separator: collection.keySeparator, key: reader(collection.key), value: reader(parts[0]) };
  return argsReadMap(scan, raw, separator, format);
}

/** The text of a `@default` in the form that the readers take. */
function rawDefault(tag: Tag, { parts, isTuple, collection, separator }: Target): unknown {
  const written = textAt(tag.valueSite);
  if (parts[0].kind === "json" && !collection) {
    // `@default "{}"` quotes the JSON, as a command line would; `@default "x"` is JSON itself.
    return parseJson(tag.value) === undefined ? written : tag.value;
  }
  const json = (collection || isTuple) && /^[[{]/.test(written) ? parseJson(written) : undefined;
  if (json !== undefined) return json;
  if (!isTuple) return tag.value;
  const words = separator === undefined ? tag.value.split(/\s+/) : tag.value.split(separator);
  return collection ? [words] : words;
}

function describe(raw: unknown, target: Target): string {
  const text = (item: unknown): string => (Array.isArray(item) ? item.join(" ") : String(item));
  if (typeof raw === "string" || !target.collection) return text(raw) || '""';
  const { collection } = target;
  const items =
    Array.isArray(raw) || !isMap(collection)
      ? argsItems(raw).map(text)
      : Object.entries(raw as object).map((entry) => entry.join(collection.keySeparator));
  return items.join(", ");
}

/** Checks a value written in a tag against its own field. Returns what the field makes of it. */
export function tryValue(reading: Reading, tag: Tag, target: Target, raw: unknown): unknown {
  const { value, refusal } = attempt((scan) => {
    const whole = readWhole(scan, target, raw, reading.settings);
    const checked = target.collection?.kind === "set" ? new Set(whole as unknown[]) : whole;
    return scan.errors.length === 0 && runSteps(scan, target.wholeChecks, checked) !== undefined ? whole : undefined;
  });
  if (refusal === undefined) return value;
  reading.problems.add("valid-tag", "refusedDefault", tag.site, { tag: tag.name, reason: refusal.replace(/\?$/, "") });
  return undefined;
}

export function readDefaultValue(reading: Reading, tag: Tag, target: Target): DefaultValue {
  const raw = rawDefault(tag, target);
  const value = tryValue(reading, tag, target, raw);
  const { parts, collection, isTuple, wholeChecks } = target;
  const needsProgram = [...parts[0].checks, ...wholeChecks].some((step) => step.runTimeOnly);
  const isLiteral = LITERAL_KINDS.includes(parts[0].kind) && !isTuple && !needsProgram && !isMap(collection);
  const flagText = value ? target.flagValues?.on.text : target.flagValues?.off.text;
  return {
    text: target.form === "flag" ? (flagText ?? String(value)) : describe(raw, target),
    raw: raw as StepArgument,
    value: isLiteral ? (value as Literal | Literal[] | undefined) : undefined,
  };
}
