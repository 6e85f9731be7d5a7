// A limit on a size may be too large for any trial line to pass, so it is judged by its number.
import { wordTypes, type ArgumentDescription, type TypeDescription } from "../generator/description/form.js";
import { inBackticks } from "../reader/words.js";
import type { ArgsJsonSchema } from "../runtime/values/json.js";
import type { Change } from "./changes.js";
import type { Claim } from "./outside.js";
import { patternSamples } from "./probes/pattern-samples.js";
import type { Bench, Probe } from "./probes/probe.js";

/** A pattern with no open repeat and fewer samples than this is taken to match no other text. */
const FEW_SAMPLES = 12;

/** How many different values a type has. */
function valueCount({ kind, choices = [], types = [], minimum, maximum, pattern }: TypeDescription): number {
  if (kind === "boolean") return 2;
  if (kind === "choice" || kind === "union") return types.reduce((sum, each) => sum + valueCount(each), choices.length);
  if (kind === "integer" || kind === "bigint")
    return Math.floor(Number(maximum ?? Infinity)) - Math.ceil(Number(minimum ?? -Infinity)) + 1;
  if (pattern === undefined || !/^\^[^*+]*\$$/.test(pattern) || pattern.includes(",}")) return Infinity;
  const { length } = patternSamples(pattern);
  return length < FEW_SAMPLES ? length : Infinity;
}

/** The most items that a line which worked can give an argument now. */
function mostItems(saved: ArgumentDescription, { collection }: ArgumentDescription): number {
  if (!saved.collection) return 1;
  const [key = saved.type] = wordTypes(saved);
  const keepsRepeats = collection === "array" || collection === "oneOrMany" || saved.type.kind === "tuple";
  return Math.min(saved.maxItems ?? Infinity, keepsRepeats ? Infinity : valueCount(key));
}

/** The first array in some JSON that may now hold fewer items: its path, and its limit. */
function shrunkArray(saved: ArgsJsonSchema, current: ArgsJsonSchema, path: string): [string, number] | undefined {
  const { maxItems = Infinity, anyOf, items, properties = {}, additionalProperties } = current;
  const wasOpen = saved.type === "array" && !Array.isArray(saved.items);
  if (wasOpen && current.type === "array" && maxItems < (saved.maxItems ?? Infinity)) return [path, maxItems];
  type Place = readonly [
    saved: ArgsJsonSchema | false | undefined,
    current: ArgsJsonSchema | false | undefined,
    string,
  ];
  const [oldItems, newItems] = [[saved.items ?? []].flat(), [items ?? []].flat()];
  const onlyLike = ({ type }: ArgsJsonSchema): ArgsJsonSchema | undefined => {
    const [found, rival] = (anyOf ?? [current]).filter((each) => each.type === type);
    return rival ? undefined : found;
  };
  const places: Place[] =
    (anyOf ?? saved.anyOf)
      ? (saved.anyOf ?? [saved]).map((each) => [each, onlyLike(each), path])
      : [
          ...newItems.map((each, at): Place => [oldItems[at], each, `${path}[${at}]`]),
          ...Object.entries(properties).map(([key, each]): Place => [saved.properties?.[key], each, `${path}.${key}`]),
          [saved.additionalProperties, additionalProperties, `${path}.*`],
        ];
  return places.map(([one, other, at]) => (one && other ? shrunkArray(one, other, at) : undefined)).find(Boolean);
}

export function* sizeClaims({ pairing, writer }: Bench, { saved: command, affected }: Change): Generator<Claim> {
  for (const saved of affected) {
    const current = pairing.successor(saved);
    if (!current) continue;
    const { maxItems = Infinity } = current;
    const fault = { owner: pairing.first(saved), aspect: "", place: current };
    const given = (): Probe[] => [{ command, wishes: [writer.plainly(saved)] }];
    if (maxItems < Infinity && maxItems < mostItems(saved, current)) {
      const effect = `fail once ${inBackticks(current.label)} has more than ${maxItems} values`;
      yield { fault: { ...fault, property: "maxItems", effect }, probes: given(), goesOn: true };
    }
    const [path, limit] = shrunkArray(saved.type.schema ?? {}, current.type.schema ?? {}, "$") ?? [];
    if (path === undefined) continue;
    const effect = `fail with more than ${limit} items at ${inBackticks(path)} in that JSON`;
    yield { fault: { ...fault, property: "schema", effect }, probes: given() };
  }
}
