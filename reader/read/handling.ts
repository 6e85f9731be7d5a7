import type { Handling } from "../model.js";
import type { Tags } from "../tags/tag-reader.js";
import { isMap, takesLiteral } from "../traits.js";
import type { Value } from "./form.js";
import { useName, type Reading } from "./reading.js";
import type { Surroundings } from "./surroundings.js";

/** How an argument takes its words, and where it may stand. */
export function readHandling(
  reading: Reading,
  tags: Tags,
  value: Value,
  around: Surroundings,
  optionalValue: string | undefined,
): Handling {
  const { form, collection, positional, parts } = value;
  const { completions, lastWins } = reading.settings;
  const canRepeat = form === "count" || (collection !== undefined && !isMap(collection));
  const complete = form === "value" && completions ? tags.get("complete") : undefined;
  const takesWords = form === "value" && !positional;
  const allowHyphenValues = takesWords && tags.has("allowHyphenValues");
  if (takesWords && collection)
    tags.exclude("variadic", "optionalValue", "an option with an optional value never takes the next word");
  const local = positional ? undefined : tags.peek("local");
  if (local) reading.localTags.push({ tag: local, commandPath: around.commandPath });
  // Where the key is part of the name, what follows is as the value of any option.
  const isKeyed = isMap(collection) && tags.peek("prefix") !== undefined;
  return {
    lastWins: !canRepeat && (tags.has("lastWins") || lastWins),
    allowHyphenValues,
    optionalValue: isKeyed && parts[0].kind === "boolean" ? "true" : optionalValue,
    isTrueIfBare:
      takesWords &&
      !value.isTuple &&
      (isKeyed || !isMap(collection)) &&
      parts[0].kind !== "boolean" &&
      takesLiteral(parts[0], true) &&
      optionalValue === undefined &&
      !allowHyphenValues,
    isVariadic: takesWords && collection !== undefined && tags.has("variadic"),
    isLocal: local !== undefined || (around.isLocal && !positional),
    overrides: tags.has("override"),
    stopsPrompts: form === "flag" && tags.has("noPrompt"),
    complete: complete && useName(reading, tags, complete),
  };
}
