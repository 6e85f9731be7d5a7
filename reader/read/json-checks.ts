import type { ArgsJsonType } from "../../runtime/values/json.js";
import type { Doc } from "../tags/tag-reader.js";
import { readLimits } from "./bounds.js";
import type { Reading } from "./reading.js";
import { readPattern } from "./value-checks.js";

/** Adds the checks in a part's comments to its JSON type. Its other tags are for other uses of the type. */
export function withJsonChecks({ ledger }: Reading, type: ArgsJsonType, docs: readonly Doc[]): ArgsJsonType {
  if (docs.length === 0) return type;
  const tags = ledger.borrow(docs);
  if (type === "string") return readPattern(tags) ?? type;
  const isList = typeof type === "object" && "list" in type;
  if (!isList && (type !== "number" || tags.peek("format"))) return type;
  const base = !isList && tags.has("integer") ? "integer" : type;
  const limits = readLimits(tags, isList ? "size" : "number");
  return limits ? { limited: base, ...limits } : base;
}
