import type { Field, Relation } from "../model.js";
import { replaceWith } from "../problem.js";
import { namesIn, type Tag, type Tags } from "../tags/tag-reader.js";
import { isNeeded } from "../walk.js";
import { kebabCase, nearest } from "../words.js";
import type { Reading } from "./reading.js";

/** The fields of one object by name. One that is faulty or ignored has no field. */
export type Siblings = ReadonlyMap<string, Field | undefined>;

function holdsArguments(field: Field): boolean {
  return field.kind !== "constant" && field.kind !== "commands";
}

/** A field's `@requires` and `@conflicts`. `known` holds the object's relations so far. */
export function readRelations(
  reading: Reading,
  from: Field,
  tags: Tags,
  siblings: Siblings,
  known: Relation[],
): void {
  if (!holdsArguments(from)) return;
  const add = (tag: Tag, kind: Relation["kind"], to: Field): void => {
    const between = known.filter(
      (each) => (each.from === from && each.to === to) || (each.from === to && each.to === from),
    );
    const rival = between.find((each) => each.kind !== kind);
    const needed = [to, from].find((field) => field.kind === "argument" && isNeeded(field));
    if (to === from) tags.malformed(tag, "it names its own field");
    else if (!holdsArguments(to))
      tags.malformed(tag, `\`${to.key ?? ""}\` is not an argument or a record of arguments`);
    else if (rival)
      tags.contradiction(
        tag,
        `\`@${rival.kind}\``,
        "the two fields cannot both need and exclude each other",
      );
    else if (kind === "conflicts" && needed) {
      tags.contradiction(
        tag,
        `the type of \`${needed.key ?? ""}\``,
        "that field is always given, so the other never could be; make it optional, or use a union of records",
      );
    } else if (!between.some((each) => kind === "conflicts" || each.from === from))
      known.push({ kind, from, to });
  };
  for (const kind of ["requires", "conflicts"] as const) {
    for (const tag of tags.all(kind)) {
      for (const { name, site } of namesIn(tag)) {
        const to = siblings.get(name);
        if (to) add(tag, kind, to);
        if (siblings.has(name)) continue;
        const keys = [...siblings.keys()];
        const near = keys.find((key) => kebabCase(key) === kebabCase(name)) ?? nearest(name, keys);
        const hint = near
          ? `Did you mean \`${near}\`?`
          : "Name a field of the same record, as the type spells it.";
        reading.problems.add(
          "valid-tag",
          "unknownField",
          site,
          { tag: kind, name, hint },
          near ? [replaceWith(site, near)] : [],
        );
      }
    }
  }
}
