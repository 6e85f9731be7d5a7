import type { Field, Relation } from "../model.js";
import { replaceWith } from "../problem.js";
import { namesIn, type Tag, type Tags, type Word } from "../tags/tag-reader.js";
import { isNeeded } from "../traits.js";
import { bodiesIn } from "../walk.js";
import { kebabCase } from "../words.js";
import type { Reading } from "./reading.js";

export interface Sibling {
  readonly field: Field;
  readonly tags: Tags;
}

/** The fields of one record by name. One that is faulty or ignored is undefined. */
export type Fields = ReadonlyMap<string, Sibling | undefined>;

/** The records that make up one object, innermost first. */
export type Siblings = readonly Fields[];

function holdsArguments(field: Field): boolean {
  return field.kind !== "constant" && field.kind !== "commands";
}

/** Whether no command line works without an argument of a field. */
function isAlwaysGiven(field: Field): boolean {
  if (field.kind === "argument") return isNeeded(field);
  const bodies = field.absence ? [] : bodiesIn(field);
  return bodies.length > 0 && bodies.every(({ fields }) => fields.some(isAlwaysGiven));
}

type Kinds = ReadonlyMap<Field, ReadonlyMap<Field, Relation["kind"]>>;

/** Some fields, and all that they require, directly or not. */
function withRequirements(fields: readonly Field[], kinds: Kinds): Set<Field> {
  const reached = new Set(fields);
  for (const field of reached) {
    for (const [other, kind] of kinds.get(field) ?? []) if (kind === "requires") reached.add(other);
  }
  return reached;
}

/** A `@conflicts` between two fields. */
interface Conflict {
  readonly sibling: Sibling;
  readonly tag: Tag;
  readonly to: Field;
}

/** Reports a conflict with a field that a chain of `@requires` makes necessary. */
function checkChains(conflicts: readonly Conflict[], kinds: Kinds, own: Fields): void {
  if (conflicts.length === 0) return;
  const required = [...own.values()].flatMap((sibling) => sibling?.field ?? []).filter(isAlwaysGiven);
  const always = withRequirements(required, kinds);
  const needs = (one: Field, other: Field): boolean => always.has(other) || withRequirements([one], kinds).has(other);
  for (const { sibling, tag, to } of conflicts) {
    const [one, other] = needs(sibling.field, to) ? [sibling.field, to] : [to, sibling.field];
    // As with a required field, other members may leave an outer one free.
    if (!needs(one, other) || (one === to && !own.has(to.key ?? ""))) continue;
    const reason = `\`${one.key ?? ""}\` could never be given, since \`${other.key ?? ""}\` must be given with it`;
    sibling.tags.contradiction(tag, "`@requires`", reason);
  }
}

export function reportUnknown({ problems }: Reading, tag: Tag, { name, site }: Word, siblings: Siblings): void {
  const keys = (): string[] => siblings.flatMap((fields) => [...fields.keys()]);
  const near = problems.guess(name, keys, (key) => kebabCase(key) === kebabCase(name));
  const hint = near ? `Did you mean \`${near}\`?` : "Name a field of the same record, as the type spells it.";
  const mends = near ? [replaceWith(site, near)] : [];
  problems.add("valid-tag", "unknownField", site, { tag: tag.name, name, hint }, mends);
}

/** The `@requires` and `@conflicts` of a record's fields. `outer` are the fields that they join. */
export function readRelations(reading: Reading, own: Fields, outer: Siblings): Relation[] {
  const siblings = [own, ...outer];
  const relations: Relation[] = [];
  const kinds = new Map<Field, Map<Field, Relation["kind"]>>();
  const conflicts: Conflict[] = [];

  function add(sibling: Sibling, tag: Tag, kind: Relation["kind"], to: Field): void {
    const { field: from, tags } = sibling;
    const [forward, backward] = [kinds.get(from)?.get(to), kinds.get(to)?.get(from)];
    const rival = [forward, backward].find((each) => each !== undefined && each !== kind);
    // A member's required field may exclude an outer one, which other members leave free.
    const needed = (own.has(to.key ?? "") ? [to, from] : [to]).find(isAlwaysGiven);
    if (to === from) tags.malformed(tag, "it names its own field");
    else if (!holdsArguments(to))
      tags.malformed(tag, `\`${to.key ?? ""}\` is not an argument or a record of arguments`);
    else if (rival) tags.contradiction(tag, `\`@${rival}\``, "the two fields cannot both need and exclude each other");
    else if (kind === "conflicts" && needed) {
      const reason =
        "that field is always given, so the other never could be; make it optional, or use a union of records";
      tags.contradiction(tag, `the type of \`${needed.key ?? ""}\``, reason);
    } else if (!forward && backward !== "conflicts") {
      kinds.set(from, (kinds.get(from) ?? new Map<Field, Relation["kind"]>()).set(to, kind));
      relations.push({ kind, from, to });
      if (kind === "conflicts") conflicts.push({ sibling, tag, to });
    }
  }

  function readTag(sibling: Sibling, tag: Tag, kind: Relation["kind"]): void {
    for (const word of namesIn(tag)) {
      const fields = siblings.find((each) => each.has(word.name));
      // The words after an unknown one may be help text.
      if (!fields) return reportUnknown(reading, tag, word, siblings);
      const to = fields.get(word.name);
      if (to) add(sibling, tag, kind, to.field);
    }
  }

  for (const sibling of own.values()) {
    if (!sibling || !holdsArguments(sibling.field)) continue;
    for (const kind of ["requires", "conflicts"] as const) {
      for (const tag of sibling.tags.all(kind)) readTag(sibling, tag, kind);
    }
  }
  checkChains(conflicts, kinds, own);
  return relations;
}
