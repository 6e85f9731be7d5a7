import type { Spelling, ValueType } from "../model.js";
import { replaceWith } from "../problem.js";
import type { Site } from "../source/site.js";
import { namesIn, type Tag, type Tags, type Word } from "../tags/tag-reader.js";
import { kebabCase } from "../words.js";

/** Whether a word can follow `--`, or be a command. */
export function isTypeable(name: string): boolean {
  return /^[^-\s=\p{Cc}][^\s=\p{Cc}]*$/u.test(name);
}

/** Whether a letter can follow `-`. */
export function isShortName(name: string): boolean {
  return /^[^-\s=\d.\p{Cc}]$/u.test(name) && name.length === 1;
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

export function longNames(tags: Tags, name: "long" | "alias" | "hiddenAlias" | "renamedFrom"): Word[] {
  const used = name === "long" ? tags.all(name).slice(0, 1) : tags.all(name);
  const fits = (word: string): boolean => isTypeable(word) && !word.endsWith(".");
  return used.flatMap((tag) =>
    checkedNames(tags, tag, fits, "a name has no `=` or full stop; put help text before the tag"),
  );
}

export function shortNames(tags: Tags): Spelling[] {
  const tag = tags.get("short");
  if (!tag) return [];
  const rule = /^-?\d$/.test(tag.value)
    ? "a digit cannot be a short name, because `-1` is a negative number"
    : "a short name is one letter; use `@alias` for another long name";
  return checkedNames(tags, tag, isShortName, rule).map(({ name, site }) => ({ name: `-${name}`, site }));
}

/** The names that help leaves out, without dashes. */
export function hiddenNames(tags: Tags): Spelling[] {
  return [
    ...longNames(tags, "hiddenAlias").map((word) => ({ ...word, hiding: "hidden" as const })),
    ...longNames(tags, "renamedFrom").map((word) => ({ ...word, hiding: "renamed" as const })),
  ];
}

/** Why an argument has `--no-` names. */
export interface Negation {
  readonly site: Site;
  /** Set if it only has those that are free. */
  readonly isImplied: boolean;
  /** Set if only the spec's `@negatable` asks for them. */
  readonly isBlanket?: true;
}

/** The `--no-` form of a long name. A `--no-no-color` that nobody asked for works, but is not shown. */
function negated(word: Spelling, prefix: string, { site, isImplied, isBlanket }: Negation): Spelling {
  const isDouble = isBlanket && kebabCase(word.name).startsWith("no-");
  const hiding = word.hiding ?? (isDouble ? "hidden" : undefined);
  return { name: `--no-${prefix}${word.name}`, site, isImplied, hiding, negates: true };
}

/** The short name that `@negatable -C` gives. */
function shortNegation(tags: Tags): Spelling[] {
  const tag = tags.peek("negatable");
  if (!tag?.value) return [];
  if (isShortName(tag.value.slice(1))) return [{ name: tag.value, site: tag.valueSite, negates: true }];
  return tags.malformed(tag, "its value is a dash and one letter, such as `-C`") ?? [];
}

/** Whether a field is `@noLong`. Reports it if that leaves an option with no name, or a tag with no effect. */
function readNoLong(tags: Tags): boolean {
  const tag = tags.get("noLong");
  if (!tag) return false;
  for (const other of ["long", "alias"] as const) tags.exclude("noLong", other, "that gives a long name");
  const isNamed = (["positional", "short", "long", "alias"] as const).some((name) => tags.peek(name));
  if (!isNamed) tags.malformed(tag, "an option with no long name needs a `@short`");
  if (tags.peek("negatable")?.value === "")
    tags.exclude("noLong", "negatable", "there is no name to put `--no-` before; write `@negatable -X`");
  return true;
}

/** An option's spellings: short ones, then long ones. `name` is undefined if it can have none. */
export function readSpellings(
  field: { key: string; site: Site },
  tags: Tags,
  prefix: string,
  negation: Negation | undefined,
  keyPrefix?: string,
): { name: string | undefined; spellings: Spelling[] } {
  const hasNoLong = readNoLong(tags);
  const named = tags.peek("long") ? longNames(tags, "long") : [{ name: kebabCase(field.key), site: field.site }];
  const own = keyPrefix ? [{ name: keyPrefix, site: tags.peek("prefix")?.site ?? field.site }] : named;
  const words: Spelling[] = [...(hasNoLong ? [] : own), ...longNames(tags, "alias"), ...hiddenNames(tags)];
  const longs = words.map((word) => ({ ...word, name: `--${prefix}${word.name}` }));
  const negations = negation ? [...shortNegation(tags), ...words.map((word) => negated(word, prefix, negation))] : [];
  const [first] = named;
  return {
    name: first?.name === "" && !hasNoLong ? undefined : first ? prefix + first.name : field.key,
    spellings: [...shortNames(tags), ...longs, ...negations],
  };
}

/** The flags of a `@switches` field: for each value its short names, its own, and its aliases. */
export function switchSpellings(tags: Tags, tag: Tag, type: ValueType, prefix: string): Spelling[] {
  const values = type.values ?? [];
  const wrong = values
    .flatMap(({ text, aliases }) => [text, ...aliases])
    .find((text) => !isTypeable(kebabCase(text)) || text.includes("|"));
  if (wrong !== undefined) tags.malformed(tag, `the value ${JSON.stringify(wrong)} cannot be an option's name`);
  return values.flatMap(({ text, aliases, shortNames: shorts, isHidden }) => {
    const longs = [text, ...aliases].map((word) => ({ name: `--${prefix}${kebabCase(word)}`, site: tag.site }));
    return [...shorts, ...longs].map((each) => ({
      ...each,
      switchText: text,
      hiding: isHidden ? ("hidden" as const) : undefined,
    }));
  });
}
