import { argsChar, argsEmail, argsExisting, argsPath, argsPattern, argsUuid } from "../../runtime/values/formats.js";
import { call, type Call } from "../call.js";
import { layoutFault } from "../checks/layout.js";
import type { ValueType } from "../model.js";
import { replaceWith } from "../problem.js";
import type { Tag, Tags } from "../tags/tag-reader.js";
import { inBackticks, listed, nearest } from "../words.js";

const STRING_FORMATS = new Map<string, Call>([
  ["uuid", call(argsUuid)],
  ["email", call(argsEmail)],
  ["char", call(argsChar)],
  ["file", call(argsPath, "file")],
  ["directory", call(argsPath, "directory")],
]);
const FORMATS = [...STRING_FORMATS.keys(), "duration"];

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

export function withFormat(type: ValueType, tags: Tags): ValueType {
  const format = tags.peek("format")?.value ?? "";
  const check = STRING_FORMATS.get(format);
  if (!check || !tags.has("format")) return type;
  const mustExist = check.helper === argsPath && tags.has("mustExist");
  return { ...type, placeholder: format, checks: [mustExist ? call(argsExisting, format) : check] };
}

/** The regular expression of `@pattern`, if there is a sound one. */
export function readPattern(tags: Tags): { pattern: string; flags: string } | undefined {
  const tag = tags.get("pattern");
  if (!tag) return undefined;
  // After a slash, `^` could match nothing: this is JavaScript's notation.
  const [, inner, flagsAfter] = /^\/(\^.*)\/([a-z]*)$/.exec(tag.value) ?? [];
  if (inner !== undefined) {
    const mends = flagsAfter ? [] : [replaceWith(tag.valueSite, inner)];
    return tags.malformed(tag, "write the pattern without slashes or flags", mends);
  }
  let reason = "";
  // Unicode mode is right for text, but refuses harmless escapes such as `\-`.
  for (const flags of ["u", ""]) {
    try {
      new RegExp(tag.value, flags);
      return { pattern: tag.value, flags };
    } catch (error) {
      reason = String(error).split(": ").at(-1)?.toLowerCase() ?? "";
    }
  }
  return tags.malformed(tag, `it is not a regular expression (${reason})`);
}

export function withPattern(type: ValueType, tags: Tags): ValueType {
  const found = readPattern(tags);
  if (!found) return type;
  const check = call(argsPattern, found.pattern, found.flags === "u" ? undefined : found.flags);
  return { ...type, checks: [...type.checks, check] };
}

export function readLayout(tags: Tags, kind: "date" | "duration"): string | undefined {
  const tag = tags.get("parseExact");
  const fault = tag && layoutFault(tag.value, kind);
  if (!tag || !fault) return tag?.value;
  return tags.malformed(tag, fault.reason, fault.mended ? [replaceWith(tag.valueSite, fault.mended)] : []);
}
