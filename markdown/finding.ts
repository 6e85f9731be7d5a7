import type { Finding } from "../block/finding.js";

export type DocsFindingId =
  | "stale"
  | "cannotGenerate"
  | "unmatchedBegin"
  | "unmatchedEnd"
  | "nested"
  | "misplaced"
  | "duplicate"
  | "noTarget"
  | "unreadable"
  | "unknownSpec"
  | "notUtf8";

/** Something about a reference that `generate-docs` reports. */
export interface DocsFinding extends Pick<Finding, "range" | "data" | "fix"> {
  readonly id: DocsFindingId;
}
