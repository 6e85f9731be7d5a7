import type { Argument } from "../model.js";
import type { Tags } from "../tags/tag-reader.js";
import { isMap, takesLiteral } from "../traits.js";
import type { Property } from "../types/shape.js";
import { kebabCase } from "../words.js";
import type { Value } from "./form.js";
import { readKeyPrefix } from "./key-prefix.js";
import type { Reading } from "./reading.js";
import { readSpellings, switchSpellings, type Negation } from "./spellings.js";

/** Why an argument has `--no-` names, if it has. */
export function readNegation(
  reading: Reading,
  { site }: Property,
  tags: Tags,
  value: Value,
  defaultText?: string,
): Negation | undefined {
  const { form, flagValues, parts, positional, collection, isTuple } = value;
  const takesOneWord = form === "value" && !positional && !isTuple && !isMap(collection);
  const mayBeFalse = takesOneWord && takesLiteral(parts[0], false);
  if (form !== "flag" && !mayBeFalse) return undefined;
  const isOn = !collection && defaultText === (flagValues?.on.text ?? "true");
  const onByDefault = isOn ? tags.peek("default") : undefined;
  const tag = tags.get("negatable") ?? (form === "flag" ? onByDefault : undefined);
  if (tag) return { site: tag.site, isImplied: false };
  const isOnlyFalse = mayBeFalse && !collection && !takesLiteral(parts[0], true);
  if (isOnlyFalse || onByDefault) return { site, isImplied: true };
  return reading.settings.negatable ? { site, isImplied: true, isBlanket: true } : undefined;
}

export function readNames(
  property: Property,
  tags: Tags,
  value: Value,
  negation: Negation | undefined,
  prefix: string,
): Pick<Argument, "name" | "label" | "spellings" | "keyPrefix"> | undefined {
  const { form, parts } = value;
  const switches = form === "switches" ? tags.get("switches") : undefined;
  if (switches) {
    for (const other of ["noLong", "hiddenAlias", "renamedFrom", "variadic"] as const) {
      tags.exclude("switches", other, "each value is a flag, which takes its names from that value's own comment");
    }
    const own = (parts[0].values ?? [])
      .filter(({ isHidden }) => !isHidden)
      .map(({ text }) => `--${prefix}${kebabCase(text)}`);
    return {
      name: prefix + kebabCase(property.key),
      label: own.join("|"),
      spellings: switchSpellings(tags, switches, parts[0], prefix),
      keyPrefix: undefined,
    };
  }
  const stem = readKeyPrefix(tags, value);
  const { name, spellings } = readSpellings(property, tags, prefix, negation, stem);
  if (name === undefined) return undefined;
  const keyPrefix = stem && `--${prefix}${stem}`;
  const shown = spellings.filter(({ hiding, negates }) => !hiding && !negates).map((each) => each.name);
  const label = keyPrefix ? `${keyPrefix}<key>` : (shown.find((each) => each.length > 2) ?? shown[0] ?? name);
  return { name, label, spellings, keyPrefix };
}
