import schema from "../description.schema.json" with { type: "json" };
import { DESCRIPTION_VERSION, type Description, type JsonSchema } from "../generator/description/form.js";
import { jsonTypeOf } from "../generator/description/json-schema.js";
import { argsEscape } from "../runtime/errors/wording.js";
import { argsJsonFault, type ArgsJsonType } from "../runtime/values/json.js";
import { argsFileFault, argsReadFile } from "../runtime/words/text-files.js";
import { nonsenseIn } from "./sense.js";

/** Why a saved description cannot be used. */
export interface Unusable {
  readonly id: "missing" | "unreadable" | "damaged" | "laterVersion";
  readonly reason: string;
}

let descriptionType: ArgsJsonType | undefined;

/** The shipped schema as a JSON type. Definitions refer to each other, so each exists before it is filled. */
function readSchema(): ArgsJsonType {
  const definitions = Object.entries(schema.definitions as Record<string, JsonSchema>);
  const types = new Map(definitions.map(([name]) => [`#/definitions/${name}`, { fields: [] }]));
  const follow = (ref: string): ArgsJsonType => types.get(ref) ?? "unknown";
  for (const [name, each] of definitions) Object.assign(follow(`#/definitions/${name}`), jsonTypeOf(each, follow));
  return jsonTypeOf(schema as JsonSchema, follow);
}

function parseDescription(text: string): Description | Unusable {
  if (text.trim() === "") return { id: "damaged", reason: "it is empty" };
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return { id: "damaged", reason: "it is not JSON" };
  }
  const { version, path } = Object(data) as Partial<Record<string, unknown>>;
  if (typeof version === "number" && version > DESCRIPTION_VERSION)
    return { id: "laterVersion", reason: String(version) };
  const fault = argsJsonFault(data, (descriptionType ??= readSchema()), "$");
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
