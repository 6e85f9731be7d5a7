import type { Argument, FlagValues, ValueForm, ValueType } from "../model.js";
import type { Tags } from "../tags/tag-reader.js";
import { isMap } from "../traits.js";
import { kebabCase } from "../words.js";
import type { Structure } from "./structure.js";
import { refuseValue } from "./value-checks.js";

/** How an argument appears on a command line. */
export type Form = Pick<ValueForm, "form" | "flagValues"> & Pick<Argument, "positional">;

const MODES = ["includeFlagLike", "passThrough", "trailing"] as const;

function readPositional(tags: Tags, { collection, isTuple }: Structure): Argument["positional"] {
  const tag = tags.get("positional");
  if (!tag) return undefined;
  for (const other of ["count", "flag", "switches", "negatable"] as const) {
    tags.exclude("positional", other, "a flag has no position");
  }
  const mode = MODES.find((each) => each === tag.value);
  if (tag.value && !mode) refuseValue(tags, tag, MODES);
  else if (mode && (!collection || isTuple || isMap(collection))) {
    tags.malformed(tag, `\`${mode}\` needs a list of single words, such as \`string[]\``);
  }
  return { mode: mode ?? "plain", site: tag.site };
}

function readFlagValues(tags: Tags, type: ValueType): FlagValues | undefined {
  const [first, second, third] = type.values ?? [];
  const tag = first && second && !third ? tags.get("flag") : undefined;
  if (!tag || !first || !second) return undefined;
  const texts = [first.text, second.text];
  const text = texts.includes(tag.value) ? tag.value : texts.find((each) => each === kebabCase(tag.value));
  if (text === undefined) return refuseValue(tags, tag, texts);
  const [on, off] = text === first.text ? [first, second] : [second, first];
  return { on, off, needsCast: type.declared === "cast" };
}

export function readForm(tags: Tags, structure: Structure): Form {
  const { parts, collection, isTuple } = structure;
  const [type] = parts;
  const positional = readPositional(tags, structure);
  if (positional) return { form: "value", flagValues: undefined, positional };
  tags.exclude("flag", "switches", "`@flag` makes one option and `@switches` one for each value");
  const isSingle = !collection && !isTuple;
  const flagValues = isSingle ? readFlagValues(tags, type) : undefined;
  let form: ValueForm["form"] = "value";
  if (flagValues || (isSingle && type.kind === "boolean")) form = "flag";
  else if (isSingle && type.kind === "number" && tags.has("count")) form = "count";
  else if (type.values && !isTuple && !isMap(collection) && tags.has("switches")) form = "switches";
  return { form, flagValues, positional };
}

/** How an argument's words become its value: the part of it that its other tags depend on. */
export type Value = ValueForm & Form;

export function isScalar({ form, collection, isTuple }: Pick<Value, "form" | "collection" | "isTuple">): boolean {
  return !collection && !isTuple && (form === "value" || form === "switches");
}
