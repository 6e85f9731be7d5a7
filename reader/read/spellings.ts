import type { Spelling, ValueType } from "../model.js";
import { replaceWith } from "../problem.js";
import type { Site } from "../source/site.js";
import { namesIn, type Tag, type Tags, type Word } from "../tags/tag-reader.js";
import { kebabCase } from "../words.js";

/** Whether a word can follow `--`, or be a command. */
export function isTypeable(name: string): boolean {
  return /^[^-\s=\p{Cc}][^\s=\p{Cc}]*$/u.test(name);
}

/** The names in a tag, if each fits. A name written with its dashes gets a suggestion. */
function checkedNames(tags: Tags, tag: Tag, fits: (name: string) => boolean, rule: string): Word[] {
  const names = namesIn(tag);
  const wrong = names.find(({ name }) => !fits(name));
  if (names.length > 0 && !wrong) return names;
  const bare = wrong?.name.replace(/^-+/, "") ?? "";
  if (wrong && fits(bare)) tags.malformed(tag, "write the name without dashes", [replaceWith(wrong.site, bare)]);
  else tags.malformed(tag, rule);
  return [];
}

export function longNames(tags: Tags, name: "long" | "alias"): Word[] {
  const used = name === "alias" ? tags.all(name) : tags.all(name).slice(0, 1);
  const fits = (word: string): boolean => isTypeable(word) && !word.endsWith(".");
  return used.flatMap((tag) =>
    checkedNames(tags, tag, fits, "a name has no `=` or full stop; put help text before the tag"),
  );
}

function shortNames(tags: Tags): Spelling[] {
  const tag = tags.get("short");
  if (!tag) return [];
  const rule = /^-?\d$/.test(tag.value)
    ? "a digit cannot be a short name, because `-1` is a negative number"
    : "a short name is one letter; use `@alias` for another long name";
  const fits = (name: string): boolean => /^[^-\s=\d.\p{Cc}]$/u.test(name) && name.length === 1;
  return checkedNames(tags, tag, fits, rule).map(({ name, site }) => ({ name: `-${name}`, site }));
}

/** An option's spellings: short ones, then long ones. `name` is undefined if it can have none. */
export function readSpellings(
  field: { key: string; site: Site },
  tags: Tags,
  prefix: string,
  negation: Site | undefined,
): { name: string | undefined; spellings: Spelling[] } {
  const named = tags.peek("long") ? longNames(tags, "long") : [{ name: kebabCase(field.key), site: field.site }];
  const longs = [...named, ...longNames(tags, "alias")].map(({ name, site }) => ({ name: prefix + name, site }));
  const spellings = [
    ...shortNames(tags),
    ...longs.map(({ name, site }) => ({ name: `--${name}`, site })),
    ...(negation ? longs.map(({ name }) => ({ name: `--no-${name}`, site: negation, negates: true })) : []),
  ];
  return { name: named[0]?.name === "" ? undefined : (longs[0]?.name ?? field.key), spellings };
}

/** One flag for each value of a `@switches` field. */
export function switchSpellings(tags: Tags, tag: Tag, type: ValueType, prefix: string): Spelling[] {
  const spellings = (type.values ?? []).map(({ text }) => ({
    name: `--${prefix}${kebabCase(text)}`,
    site: tag.site,
    switchText: text,
  }));
  const wrong = spellings.find(({ switchText }) => !isTypeable(kebabCase(switchText)) || switchText.includes("|"));
  if (wrong) tags.malformed(tag, `the value ${JSON.stringify(wrong.switchText)} cannot be an option's name`);
  return spellings;
}
