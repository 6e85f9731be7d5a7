import type { Sources } from "../model.js";
import { removeTag, replaceWith } from "../problem.js";
import { textAt, type Site } from "../source/site.js";
import type { Tag, Tags } from "../tags/tag-reader.js";
import { primitive, union, type Shape } from "../types/shape.js";
import { capitalise } from "../words.js";
import { useName, type Reading } from "./reading.js";

export type Fallbacks = Omit<Sources, "defaultValue">;

interface Subject {
  readonly key: string;
  readonly name: string;
  readonly isPositional: boolean;
  readonly isSecret: boolean;
  /** Set for a string, or a list of them. */
  readonly holdsStrings: boolean;
  /** The type of its value, without `Choice`. */
  readonly shape: Shape;
  readonly acceptsNull: boolean;
}

/** The name that `@env` or `@envPrefix` gives, if a shell could set it. */
export function variableName(tags: Tags, tag: Tag | undefined): string | undefined {
  if (!tag || /^[A-Za-z_]\w*$/.test(tag.value)) return tag?.value;
  const bare = tag.value.replace(/^\$\{?(\w+)\}?$/, "$1");
  const isList = tag.name === "env" && /^\w+[,|]/.test(tag.value);
  const reason = isList
    ? "it names one variable; for several, repeat the tag: `@env A @env B`"
    : "a variable's name has letters, digits and `_`, and does not start with a digit";
  return tags.malformed(tag, reason, bare === tag.value ? [] : [replaceWith(tag.valueSite, bare)]);
}

/** The variables that the nearest comment with an `@env` names. */
function readVariables(tags: Tags): string[] {
  const all = tags.all("env");
  const commentOf = ({ site: { file, range } }: Tag): unknown => file.commentBefore(range[0])?.range[0];
  const nearest = all.filter((tag) => all[0]?.site.file === tag.site.file && commentOf(all[0]) === commentOf(tag));
  const repeat = nearest.find((tag) => nearest.find(({ value }) => value === tag.value) !== tag);
  if (repeat) tags.malformed(repeat, "that variable is named already", [removeTag(repeat)]);
  return nearest.flatMap((tag) => variableName(tags, tag) ?? []);
}

function defaultFunctionName(key: string): string {
  const words = key.split(/[^\p{ID_Continue}$]+/u);
  return `default${words.map(capitalise).join("")}`;
}

function returnType({ shape, acceptsNull }: Subject, site: Site): Shape {
  return union([shape, primitive("undefined", site), ...(acceptsNull ? [primitive("null", site)] : [])], site);
}

/** Every source of a value but the command line and `@default`. */
export function readFallbacks(reading: Reading, tags: Tags, subject: Subject): Fallbacks {
  const { envPrefix } = reading.settings;
  const prefixed =
    envPrefix === undefined || subject.isPositional
      ? undefined
      : envPrefix + subject.name.replace(/[^\p{L}\d]/gu, "_").toUpperCase();

  const sticky = tags.get("sticky");
  if (sticky && subject.isSecret) tags.contradiction(sticky, "`@secret`", "a secret is never written to disk");
  tags.exclude("default", "prompt", "the default is used first, so nobody would be asked");

  const functionTag = tags.get("defaultFunction");
  const defaultFunction =
    functionTag &&
    useName(reading, tags, functionTag, {
      ...(functionTag.value === "" && { name: defaultFunctionName(subject.key) }),
      returns: returnType(subject, functionTag.site),
      returnText: textAt(subject.shape.site),
    });

  const configTag = subject.holdsStrings ? tags.get("configFile") : undefined;
  if (configTag) tags.exclude("configFile", "prompt", "the file is read before anything is asked");
  const loader = configTag?.value ? useName(reading, tags, configTag) : undefined;

  const prompt = tags.get("prompt");
  const question = tags.description.split(/\.(?:\s|$)|\n/)[0] || capitalise(subject.name.replaceAll("-", " "));
  return {
    env: tags.peek("env") ? readVariables(tags) : [prefixed ?? []].flat(),
    isSticky: sticky !== undefined,
    defaultFunction,
    prompt: prompt && (prompt.value || question),
    configFile: configTag && { loader, site: configTag.site },
  };
}
