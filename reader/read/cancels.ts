import type { Field, Relation } from "../model.js";
import { namesIn, type Tag } from "../tags/tag-reader.js";
import { isNeeded } from "../traits.js";
import type { Reading } from "./reading.js";
import { reportUnknown, type Fields, type Sibling } from "./relations.js";

function isOption(field: Field): boolean {
  return field.kind === "argument" && !field.positional;
}

/** A field and those that its tag names, if all are options that may be left out. */
function readGroup(reading: Reading, { field, tags }: Sibling, tag: Tag, own: Fields): Field[] | undefined {
  const group = [field];
  for (const word of namesIn(tag)) {
    if (!own.has(word.name)) return void reportUnknown(reading, tag, word, [own]);
    const other = own.get(word.name)?.field;
    if (other === field) return tags.malformed(tag, "it names its own field");
    if (other && !isOption(other)) return tags.malformed(tag, `\`${word.name}\` is not an option`);
    if (other) group.push(other);
  }
  const needed = group.find((each) => each.kind === "argument" && isNeeded(each));
  if (!needed) return group;
  return tags.contradiction(
    tag,
    `the type of \`${needed.key ?? ""}\``,
    "a required option cannot be cancelled; make it optional",
  );
}

/** The `@cancels` of a record's fields, as a relation for each two that cancel each other. */
export function readCancels(reading: Reading, own: Fields, others: readonly Relation[]): Relation[] {
  const relations: Relation[] = [];
  const between = (list: readonly Relation[], one: Field, other: Field): Relation | undefined =>
    list.find(({ from, to }) => (from === one && to === other) || (from === other && to === one));

  for (const sibling of own.values()) {
    for (const tag of sibling && isOption(sibling.field) ? sibling.tags.all("cancels") : []) {
      const group = (sibling && readGroup(reading, sibling, tag, own)) ?? [];
      for (const [from, to] of group.flatMap((one, index) =>
        group.slice(index + 1).map((other) => [one, other] as const),
      )) {
        const rival = between(others, from, to);
        if (rival) sibling?.tags.contradiction(tag, `\`@${rival.kind}\``, "only one of the two options ever counts");
        else if (!between(relations, from, to)) relations.push({ kind: "cancels", from, to });
      }
    }
  }
  return relations;
}
