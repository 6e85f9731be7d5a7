import { replaceWith } from "../problem.js";
import { contains } from "../source/range.js";
import { textAt, typeText } from "../source/site.js";
import type { Tags } from "../tags/tag-reader.js";
import { isAssignable } from "../types/compare.js";
import type { ChoiceShape, Property, Shape } from "../types/shape.js";
import type { ChoiceFacts, Reading } from "./reading.js";

const FALLBACK_TAGS = ["env", "sticky", "defaultFunction", "default", "prompt"];

/** Reports a `Choice<A, B>` whose two types differ. */
export function checkChoiceTypes({ problems }: Reading, { value, second, site }: ChoiceShape): void {
  if (!second) return;
  if (isAssignable(value, second) !== false && isAssignable(second, value) !== false) return;
  const data = { first: typeText(value.site), second: typeText(second.site) };
  const mend = replaceWith(site, `Choice<${textAt(value.site)}>`);
  problems.add("choice-default-type", "mismatch", site, data, [mend]);
}

/** `core` is the property's type without `undefined` and `null`. */
export function choiceFacts(property: Property, core: Shape, choice: ChoiceShape | undefined, tags: Tags): ChoiceFacts {
  const written = property.type().site;
  const isCoreInside = written.file === core.site.file && contains(written.range, core.site.range);
  const site = choice?.site ?? (isCoreInside ? core.site : written);
  const fallbacks = tags.list.filter(({ name }) => FALLBACK_TAGS.includes(name));
  return { site, inner: choice?.value.site ?? site, fallbacks };
}
