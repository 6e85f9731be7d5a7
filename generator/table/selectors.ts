import { argsValue } from "../../runtime/fields/argument.js";
import { argsChosenBy, argsChosenByOption } from "../../runtime/fields/selector.js";
import { argsLookUp, argsOneOf } from "../../runtime/values/choices.js";
import { call, type Call } from "../../reader/call.js";
import type { Alternatives, Constant } from "../../reader/model.js";
import type { Code } from "../code/code.js";
import { argumentRow } from "./argument.js";
import type { Place } from "./tags.js";

/** The values that the members of a union have under each key of a constant. */
function constantsOf({ members }: Alternatives): Map<string, Set<Constant["value"]>> {
  const values = new Map<string, Set<Constant["value"]>>();
  for (const field of members.flatMap(({ body }) => body.fields)) {
    if (field.kind !== "constant" || field.value === undefined || field.value === null) continue;
    values.set(field.key, (values.get(field.key) ?? new Set()).add(field.value));
  }
  return values;
}

/** An argument that only a config file can give. */
function configKey(values: readonly Constant["value"][]): Call {
  const type = values.every((value) => typeof value === "string")
    ? call(argsOneOf, values)
    : call(argsLookUp, ...values.map((value) => ({ names: [String(value)], value })));
  return call(argsValue, { names: [], type, hidden: true });
}

/** A union, with the arguments that choose a member outright: its option, and its constants in a config file. */
export function withSelectors(union: Call, field: Alternatives, type: Code, place: Place): Call {
  const { selector, members } = field;
  const isAlsoArgument = (key: string): boolean =>
    members.some(({ body }) => body.fields.some((each) => each.key === key && each.kind !== "constant"));
  const keys = [...(place.hasConfigFile ? constantsOf(field) : [])].filter(
    ([key]) => key !== selector?.key && !isAlsoArgument(key),
  );
  const configured = keys.reduce(
    (inner, [key, values]) => call(argsChosenBy, key, configKey([...values]), inner),
    union,
  );
  if (!selector) return configured;

  // Its value is only compared with the constants, so it needs neither a cast nor a place in the result.
  const [part] = selector.value.parts;
  const plain = {
    ...selector,
    absence: undefined,
    value: { ...selector.value, parts: [{ ...part, declared: undefined }] as const },
  };
  return call(argsChosenByOption, selector.key, argumentRow(plain, type, selector.help.heading, place), configured);
}
