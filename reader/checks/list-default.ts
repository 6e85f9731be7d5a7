import type { ValueForm } from "../model.js";
import type { Problems } from "../problem.js";
import { textAt } from "../source/site.js";
import { readingOf } from "../tags/ambiguities.js";
import type { Tag } from "../tags/tag-reader.js";
import { isMap } from "../traits.js";

/** A comma that no bracket holds, as one does in `*.{ts,js}`. */
const COMMA = /\s*,\s*(?![^()[\]{}]*[)\]}])/;

/** Reports the `@default` of a list or a map if it is one item, and looks like several. */
export function checkListDefault({ value, valueSite }: Tag, form: ValueForm, problems: Problems): void {
  const { collection, separator, isTuple, parts } = form;
  const isExact = /^["'[{]/.test(textAt(valueSite)) || value.startsWith("[");
  if (!collection || separator !== undefined || isTuple || parts[0].kind === "json" || isExact) return;
  const items = value.split(COMMA.test(value) ? COMMA : /\s+/);
  const keySeparator = isMap(collection) ? collection.keySeparator : "";
  if (items.length < 2 || !items.every((item) => item !== "" && item.includes(keySeparator))) return;

  const entryOf = (item: string): string[] => [
    item.split(keySeparator, 1)[0] ?? "",
    item.slice(item.indexOf(keySeparator) + keySeparator.length),
  ];
  const literal = (all: string[]): string =>
    isMap(collection)
      ? `{ ${all
          .map((item) =>
            entryOf(item)
              .map((part) => JSON.stringify(part))
              .join(": "),
          )
          .join(", ")} }`
      : `[${all.map((item) => JSON.stringify(item)).join(", ")}]`;
  const mends = [
    readingOf(valueSite, "one item", literal([value])),
    readingOf(valueSite, `${items.length} items`, literal(items)),
  ];
  problems.add("no-ambiguous-comment", "oneItem", valueSite, {}, mends);
}
