import schema from "../description.schema.json" with { type: "json" };
import { DESCRIPTION_VERSION, type Description } from "../generator/description/form.js";
import type { CheckTag } from "../reader/tags/table.js";
import { argsEscape } from "../runtime/errors/wording.js";
import { argsJsonFault, type ArgsJsonSchema } from "../runtime/values/json.js";
import { argsFileFault, argsReadFile } from "../runtime/words/text-files.js";
import { whyNotJson } from "./json-fault.js";
import { nonsenseIn } from "./sense.js";

/** Why a saved description cannot be used. */
export interface Unusable {
  readonly version?: undefined;
  readonly id: "missing" | "unreadable" | "damaged" | "laterVersion";
  readonly reason: string;
}

/** The compiler stops here if the schema has no place for a check, and would refuse what `describe` writes. */
schema.definitions.type.properties satisfies Record<CheckTag, unknown>;

let descriptionSchema: ArgsJsonSchema | undefined;

/** The shipped schema, with each `$ref` and `enum` put in the terms that the helper knows. */
function readSchema(): ArgsJsonSchema {
  // Definitions refer to each other, so each exists before it is filled.
  const definitions = new Map(Object.keys(schema.definitions).map((name) => [`#/definitions/${name}`, {}]));
  const revive = (_: string, value: unknown): unknown => {
    const { $ref = "", enum: words } = Object(value) as { $ref?: string; enum?: string[] };
    return definitions.get($ref) ?? (words ? { anyOf: words.map((word) => ({ const: word })) } : value);
  };
  const whole = JSON.parse(JSON.stringify(schema), revive) as ArgsJsonSchema & { definitions: Record<string, object> };
  for (const [name, each] of Object.entries(whole.definitions))
    Object.assign(definitions.get(`#/definitions/${name}`) ?? {}, each);
  return whole;
}

function parseDescription(text: string): Description | Unusable {
  if (text.trim() === "") return { id: "damaged", reason: "it is empty" };
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return { id: "damaged", reason: argsEscape(whyNotJson(text)) };
  }
  const { version, path } = Object(data) as Partial<Record<string, unknown>>;
  if (typeof version === "number" && version > DESCRIPTION_VERSION)
    return { id: "laterVersion", reason: String(version) };
  const fault = argsJsonFault(data, (descriptionSchema ??= readSchema()), "$");
  if (fault) return { id: "damaged", reason: argsEscape(`at ${fault.path}, ${fault.text}`) };
  const reason = path ? "it describes one command, and not the program" : nonsenseIn(data as Description);
  return reason === undefined ? (data as Description) : { id: "damaged", reason: argsEscape(reason) };
}

/** An editor lints on every key, and the saved file seldom changes. */
let last: { text: string; result: Description | Unusable } | undefined;

export function readSaved(path: string): Description | Unusable {
  let text: string;
  try {
    text = argsReadFile(path);
  } catch (error) {
    const reason = argsFileFault(error);
    return { id: reason === "no such file" ? "missing" : "unreadable", reason };
  }
  if (last?.text !== text) last = { text, result: parseDescription(text) };
  return last.result;
}
