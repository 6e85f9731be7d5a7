import type { ArgsJsonSchema } from "../../runtime/values/json.js";
import type { Doc } from "../tags/tag-reader.js";
import { readJsonLimits } from "./bounds.js";
import type { Reading } from "./reading.js";
import { readPattern } from "./value-checks.js";

/** Adds the checks in a part's comments to its schema. Its other tags are for other uses of the type. */
export function withJsonChecks({ ledger }: Reading, schema: ArgsJsonSchema, docs: readonly Doc[]): ArgsJsonSchema {
  if (docs.length === 0) return schema;
  const tags = ledger.borrow(docs);
  const { type, items, pattern, minimum, maximum, minItems, maxItems } = schema;
  // The one member of a union has been through here already.
  if ((pattern ?? minimum ?? maximum ?? minItems ?? maxItems) !== undefined) return schema;
  if (type === "string") return { type, pattern: readPattern(tags) };
  if (type === "array" && !Array.isArray(items)) return { ...schema, ...readJsonLimits(tags, "size") };
  if (type !== "number" || tags.peek("format")) return schema;
  return { type: tags.has("integer") ? "integer" : type, ...readJsonLimits(tags, "number") };
}
