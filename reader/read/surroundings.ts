import type { Site } from "../source/site.js";
import type { Tags } from "../tags/tag-reader.js";
import { fault, identityOf, type Shape } from "../types/shape.js";
import { capitalise, kebabCase } from "../words.js";
import { reportFault, type Reading } from "./reading.js";
import { isTypeable } from "./spellings.js";

/** What a field inherits from the records around it. */
export interface Surroundings {
  readonly prefix: string;
  readonly heading: string | undefined;
  readonly isHidden: boolean;
  readonly isSecret: boolean;
  /** Set if every option of the command is `@local`. */
  readonly isLocal: boolean;
  readonly deprecation: string | undefined;
  readonly commandPath: readonly string[];
  /** Set where commands cannot stand; names the obstacle. */
  readonly obstacle: string | undefined;
  /** Set for the fields of one of a set of alternatives. */
  readonly isAlternative: boolean;
  readonly trail: readonly Site[];
  /** The records being read, outermost first. */
  readonly records: readonly unknown[];
}

export const OUTERMOST: Surroundings = {
  prefix: "",
  heading: undefined,
  isHidden: false,
  isSecret: false,
  isLocal: false,
  deprecation: undefined,
  commandPath: [],
  obstacle: undefined,
  isAlternative: false,
  trail: [],
  records: [],
};

/** Whether a record is one of those around it. Reports it if so. */
export function containsItself(reading: Reading, shape: Shape, around: Surroundings): boolean {
  if (!around.records.includes(identityOf(shape))) return false;
  reportFault(reading, fault("recursive", shape.site, ""));
  reading.isEndless = true;
  return true;
}

/** What `@prefix` puts before a name, with its dash if it gets one. */
export function readPrefix(tags: Tags): string {
  const tag = tags.get("prefix");
  if (!tag) return "";
  const prefix = tag.value.replace(/-$/, "");
  if (!isTypeable(prefix)) tags.malformed(tag, "write the prefix without dashes, spaces or `=`");
  return /[.:]$/.test(tag.value) ? prefix : `${prefix}-`;
}

/** What the fields of a nested record, or of alternatives, inherit from its tags. */
export function enter(tags: Tags, around: Surroundings, key: string | undefined): Surroundings {
  const name = key === undefined ? undefined : kebabCase(key).replaceAll("-", " ");
  const heading = name && (around.heading ? `${around.heading} ${name}` : capitalise(name));
  return {
    ...around,
    prefix: around.prefix + readPrefix(tags),
    heading: tags.get("group")?.value ?? heading ?? around.heading,
    isHidden: tags.has("hidden") || around.isHidden,
    isSecret: tags.has("secret") || around.isSecret,
    deprecation: tags.get("deprecated")?.value ?? around.deprecation,
  };
}

/** Whether a spec or a command is `@local`. */
export function readLocal(reading: Reading, tags: Tags, commandPath: readonly string[]): boolean {
  const tag = tags.peek("local");
  if (tag) reading.localTags.push({ tag, commandPath });
  return tag !== undefined;
}
