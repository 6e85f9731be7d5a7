import type { Argument, ValueType } from "../model.js";
import type { Problems } from "../problem.js";
import type { Tags } from "../tags/tag-reader.js";
import { isMap, literalsOf } from "../traits.js";

/** The choice or layout, among some types, that holds a separator. */
function splitBy(separator: string, types: readonly ValueType[]): string | undefined {
  for (const type of types) {
    const { layout } = type;
    const choice = literalsOf(type).find(({ text }) => text.includes(separator));
    if (choice) return `the choice \`${choice.text}\``;
    if (layout?.split(/yyyy|MM|dd|HH|hh|mm|ss|SSS/).some((text) => text.includes(separator))) {
      return `the layout \`${layout}\``;
    }
  }
  return undefined;
}

/** Reports a choice or a layout that could never be typed, because it would be split. */
export function checkSeparators({ value, site }: Argument, tags: Tags, problems: Problems): void {
  const check = (tag: "separator" | "keySeparator", separator: string, types: readonly ValueType[]): void => {
    const other = splitBy(separator, types);
    if (!other) return;
    const reason = `it would be split at \`${separator}\`, so it could never be typed; choose another separator`;
    problems.add("valid-tag", "contradictory", tags.peek(tag)?.site ?? site, { tag, other, reason });
  };
  const map = isMap(value.collection) ? value.collection : undefined;
  if (value.separator) check("separator", value.separator, map ? [map.key, ...value.parts] : value.parts);
  if (map) check("keySeparator", map.keySeparator, [map.key]);
}
