import { replaceWith, textAt, type Site } from "../problem.js";
import type { Tags } from "../tags/tag-reader.js";
import { isAssignable } from "../types/compare.js";
import type { ChoiceShape, Property, Shape } from "../types/shape.js";
import { typeText, type ChoiceFacts, type Reading } from "./reading.js";

const FALLBACK_TAGS = ["env", "sticky", "defaultFunction", "default", "prompt"];

/** Reports a `Choice<A, B>` whose two types differ. */
export function checkChoiceTypes({ problems }: Reading, { value, second, site }: ChoiceShape): void {
  if (!second) return;
  if (isAssignable(value, second) !== false && isAssignable(second, value) !== false) return;
  const data = { first: typeText(value.site), second: typeText(second.site) };
  const mend = replaceWith(site, `Choice<${textAt(value.site)}>`);
  problems.add("choice-default-type", "mismatch", site, data, [mend]);
}

function contains(outer: Site, { file, range }: Site): boolean {
  return outer.file === file && outer.range[0] <= range[0] && range[1] <= outer.range[1];
}

/** `core` is the property's type without `undefined` and `null`. */
export function choiceFacts(property: Property, core: Shape, choice: ChoiceShape | undefined, tags: Tags): ChoiceFacts {
  const written = property.type().site;
  const site = choice?.site ?? (contains(written, core.site) ? core.site : written);
  const fallbacks = tags.list.filter(({ name }) => FALLBACK_TAGS.includes(name));
  return { site, inner: choice?.value.site ?? site, fallbacks };
}
