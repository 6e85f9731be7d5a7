import { argsPatternFlags } from "../../runtime/values/json.js";
import { layoutFault } from "../checks/layout.js";
import type { CheckValues, ValueType } from "../model.js";
import { replaceWith } from "../problem.js";
import type { CheckTag } from "../tags/table.js";
import type { Tag, Tags } from "../tags/tag-reader.js";
import { inBackticks, listed, nearest } from "../words.js";
import { readLimits } from "./bounds.js";

const STRING_FORMATS = ["uuid", "email", "char", "file", "directory"];
const FORMATS = [...STRING_FORMATS, "duration"];

/** Reports a value that is not among those that its tag allows, and offers the nearest. */
export function refuseValue(
  tags: Tags,
  tag: Tag,
  allowed: readonly string[],
  { name, site } = { name: tag.value, site: tag.valueSite },
): undefined {
  const near = nearest(name, allowed);
  const reason = `\`${name}\` is not ${listed(allowed.map(inBackticks), "or")}`;
  return tags.malformed(tag, reason, near ? [replaceWith(site, near)] : []);
}

export function checkFormatName(tags: Tags): void {
  const tag = tags.peek("format");
  if (tag && !FORMATS.includes(tag.value)) refuseValue(tags, tag, FORMATS);
}

function readFormat(tags: Tags): string | undefined {
  const format = tags.peek("format")?.value ?? "";
  return STRING_FORMATS.includes(format) && tags.has("format") ? format : undefined;
}

function readAbsolute(tags: Tags, format: string | undefined): true | undefined {
  const tag = tags.get("absolute");
  const isPath = format === undefined || format === "file" || format === "directory";
  if (tag && !isPath) tags.contradiction(tag, `\`@format ${format}\``, "only a path can be absolute");
  return tag && true;
}

/** The regular expression of `@pattern`, if there is a sound one. */
export function readPattern(tags: Tags): string | undefined {
  const tag = tags.get("pattern");
  if (!tag) return undefined;
  // After a slash, `^` could match nothing: this is JavaScript's notation.
  const [, inner, flagsAfter] = /^\/(\^.*)\/([a-z]*)$/.exec(tag.value) ?? [];
  if (inner !== undefined) {
    const mends = flagsAfter ? [] : [replaceWith(tag.valueSite, inner)];
    return tags.malformed(tag, "write the pattern without slashes or flags", mends);
  }
  try {
    argsPatternFlags(tag.value);
    return tag.value;
  } catch (error) {
    const reason = String(error).split(": ").at(-1)?.toLowerCase() ?? "";
    return tags.malformed(tag, `it is not a regular expression (${reason})`);
  }
}

/** A type with the checks that some tags ask for. A tag that is not asked for here is reported as idle. */
export function withChecks(type: ValueType, tags: Tags): ValueType {
  const { kind } = type;
  const format = kind === "string" ? readFormat(tags) : undefined;
  const integer = ((kind === "number" || kind === "duration") && tags.has("integer")) || undefined;
  const isOrdered = ["number", "duration", "bigint", "date"].includes(kind);
  const limits = isOrdered ? readLimits({ ...type, checks: { integer } }, tags) : undefined;
  const checks: { [Tag in CheckTag]: CheckValues[Tag] | undefined } = {
    format,
    mustExist: ((format === "file" || format === "directory") && tags.has("mustExist")) || undefined,
    absolute: kind === "string" ? readAbsolute(tags, format) : undefined,
    pattern: kind === "string" ? readPattern(tags) : undefined,
    integer,
    minimum: limits?.values.min,
    maximum: limits?.values.max,
  };
  const placeholder =
    format ?? (checks.absolute ? "path" : kind === "number" && integer ? "integer" : type.placeholder);
  return { ...type, checks, placeholder, ...(limits && { writtenLimits: limits.written }) };
}

export function readLayout(tags: Tags, kind: "date" | "duration"): string | undefined {
  const tag = tags.get("parseExact");
  const fault = tag && layoutFault(tag.value, kind);
  if (!tag || !fault) return tag?.value;
  return tags.malformed(tag, fault.reason, fault.mended ? [replaceWith(tag.valueSite, fault.mended)] : []);
}
