import { isIdentifier, kebabCase } from "../../reader/words.js";
import { byKey } from "../by-key.js";
import type { Argument, Definition, Literal } from "../definition.js";
import { docComment, tagLines, textTag, todoLines } from "./comment.js";

/** A value as JSON that cannot end a comment. */
function json(value: Literal | readonly Literal[]): string {
  const text = Array.isArray(value)
    ? `[${value.map((item) => JSON.stringify(item)).join(", ")}]`
    : JSON.stringify(value);
  return text.replaceAll("*/", "*\\/").replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
}

export function propertyName(key: string): string {
  return isIdentifier(key) ? key : JSON.stringify(key);
}

/** The types that one word may have. A lone literal would be a constant, so it is held by a pattern. */
function membersOf({ types, choices = [] }: Argument): { members: string[]; only?: Literal } {
  const has = (type: Argument["types"][number]): boolean => types.includes(type);
  const isBoolean = has("boolean") || (choices.includes(true) && (has("false") || choices.includes(false)));
  const literals = choices
    .filter((each) => !isBoolean || typeof each !== "boolean")
    .map((each) => JSON.stringify(each));
  const open = (["number", "string"] as const).filter(has);
  const members = [
    ...new Set([
      ...(isBoolean ? ["boolean"] : []),
      ...literals,
      ...open,
      ...(has("false") && !isBoolean ? ["false"] : []),
    ]),
  ];
  const [only] = choices;
  return members.length === 1 && only !== undefined ? { members: [typeof only], only } : { members };
}

function typeOf(argument: Argument): string {
  const { shape, wordCount } = argument;
  const { members } = membersOf(argument);
  const word = members.join(" | ");
  const list = members.length > 1 ? `(${word})[]` : `${word}[]`;
  if (wordCount) return `[${Array.from({ length: wordCount }, () => word).join(", ")}]`;
  return { flag: word, count: word, one: word, list, oneOrMany: `${word} | ${list}`, map: `Record<string, ${word}>` }[
    shape
  ];
}

/** Whether a field that is not given has no value at all. */
export function isOptional({ default: fallback, isRequired, shape, positional }: Argument): boolean {
  return fallback === undefined && !isRequired && !(positional && shape === "list");
}

function defaultTag({ default: value, shape, types }: Argument): string {
  // These are what the type gives by itself.
  const isImplied =
    (Array.isArray(value) && value.length === 0 && shape === "list") ||
    shape === "count" ||
    (value === false && (shape === "flag" || (shape === "one" && types.includes("boolean"))));
  if (value === undefined || value === null || isImplied) return "";
  const isPlainWord = typeof value === "string" && /^(?!null$|undefined$)[a-z][a-z\d-]*$/.test(value);
  return `@default ${isPlainWord ? value : json(value)}`;
}

/** The tags that give a field its names, where its key does not. `prefix` is that of its record. */
function nameTags({ key, names, positional, shape }: Argument, prefix: string): string[] {
  const shorts = names.filter((name) => !name.startsWith("--")).map((name) => name.slice(1));
  const longs = names.filter((name) => name.startsWith(`--${prefix}`)).map((name) => name.slice(`--${prefix}`.length));
  const usual = kebabCase(key.slice(key.lastIndexOf(".") + 1));
  const [main, ...aliases] = longs.includes(usual) ? [usual, ...longs.filter((name) => name !== usual)] : longs;
  const own =
    shape === "map" ? `@prefix ${main}` : main === undefined ? "@noLong" : main === usual ? "" : `@long ${main}`;
  return [
    positional ? `@positional ${positional === "plain" ? "" : positional}`.trimEnd() : "",
    shorts.length > 0 ? `@short ${shorts.join(", ")}` : "",
    own,
    aliases.length > 0 ? `@alias ${aliases.join(", ")}` : "",
  ];
}

function negationTag(argument: Argument, { isNegatable }: Definition): string {
  const { negation, shape, types, default: fallback } = argument;
  if (negation?.short) return `@negatable ${negation.short}`;
  const isImplied = isNegatable === true || fallback === true || (shape === "one" && !types.includes("boolean"));
  return negation && !isImplied && shape !== "map" && shape !== "count" ? "@negatable" : "";
}

function valueNameTag(argument: Argument): string {
  const { valueName = "", shape, key, positional } = argument;
  const isUsual = [
    ...membersOf(argument).members,
    "value",
    ...(positional || argument.choices ? [kebabCase(key)] : []),
  ].includes(valueName);
  return /^[\w.:/|=-]+$/.test(valueName) && !isUsual && shape !== "flag" && shape !== "count"
    ? `@valueName ${valueName}`
    : "";
}

function onlyValueTags(argument: Argument): string[] {
  const { only } = membersOf(argument);
  if (typeof only === "number") return [`@minimum ${only}`, `@maximum ${only}`];
  const escaped = String(only).replace(/[^\w-]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
  return typeof only === "string" ? [`@pattern ^${escaped}$`] : [];
}

function tagsOf(argument: Argument, definition: Definition, prefix: string): string[] {
  const { shape, types, isRequired, conflicts = [], requires = [], variable, separator, positional } = argument;
  const when = (condition: unknown, tag: string): string => (condition ? tag : "");
  const ownKeys = (keys: readonly string[]): string =>
    keys.map((key) => key.slice(key.lastIndexOf(".") + 1)).join(", ");
  const hasEmptyValue =
    shape === "flag" ||
    shape === "list" ||
    shape === "count" ||
    shape === "map" ||
    (shape === "one" && types.includes("boolean") && !positional);
  return [
    ...nameTags(argument, prefix),
    negationTag(argument, definition),
    valueNameTag(argument),
    when(shape === "count", "@count"),
    when(argument.isVariadic && shape === "list", "@variadic"),
    when(separator, `@separator ${separator}`),
    when(argument.minItems, `@minItems ${argument.minItems}`),
    when(argument.maxItems, `@maxItems ${argument.maxItems}`),
    when(argument.isInteger, "@integer"),
    ...onlyValueTags(argument),
    when(isRequired && hasEmptyValue && !argument.minItems, "@required"),
    when(argument.isConfigFile, "@configFile"),
    when(variable, `@env ${variable}`),
    defaultTag(argument),
    when(conflicts.length, `@conflicts ${ownKeys(conflicts)}`),
    when(requires.length, `@requires ${ownKeys(requires)}`),
    when(argument.isLocal, "@local"),
    when(argument.overrides, "@override"),
    when(argument.isHidden, "@hidden"),
    textTag("group", argument.group),
    textTag("deprecated", argument.deprecation),
  ].filter(Boolean);
}

/** The keys that lead to an argument. Only a name with the same dots makes a record of them. */
function pathOf({ key, names }: Argument): string[] {
  const path = key.split(".");
  const isDotted = path.every(Boolean) && names.some((name) => name.split(".").length >= path.length);
  return isDotted ? path : [key];
}

/** The lines of the fields for some arguments, which stand `depth` records deep. */
export function fieldLines(own: readonly Argument[], definition: Definition, depth = 0): string[] {
  const indent = 2 * (depth + 1);
  const lines = [...byKey(own, (each) => pathOf(each)[depth] ?? "")].flatMap(([key, [first, ...rest]]) => {
    const parts = (first.names.find((name) => name.includes(".")) ?? "--").slice(2).split(".");
    if (pathOf(first).length > depth + 1) {
      const mark = [first, ...rest].every(isOptional) ? "?" : "";
      const inside = fieldLines([first, ...rest], definition, depth + 1);
      return [`/** @prefix ${parts[depth]}. */`, `${propertyName(key)}${mark}: {`, ...inside, "};"];
    }
    const prefix = parts
      .slice(0, depth)
      .map((part) => `${part}.`)
      .join("");
    const type = typeOf(first) + (first.default === null ? " | null" : "");
    return [
      ...todoLines(first.todos, indent),
      ...docComment(first.help, tagLines(tagsOf(first, definition, prefix), indent), indent),
      `${propertyName(key)}${isOptional(first) ? "?" : ""}: ${type};`,
    ];
  });
  return lines.map((line) => `  ${line}`);
}
