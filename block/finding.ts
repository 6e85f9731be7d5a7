import type { MessageData } from "../reader/problem.js";
import type { Range } from "../reader/source/range.js";

export type FindingId =
  | "missing"
  | "ambient"
  | "stale"
  | "cannotGenerate"
  | "userCode"
  | "unmatchedBegin"
  | "unmatchedEnd"
  | "nested"
  | "misplaced"
  | "duplicate"
  | "unknownSpec"
  | "noSpec";

export interface Edit {
  readonly range: Range;
  readonly text: string;
}

/** Something about a block that `generate-parser` reports. */
export interface Finding {
  readonly id: FindingId;
  readonly range: Range;
  readonly data?: MessageData;
  readonly fix?: Edit;
  /** Names that a marker might have meant. */
  readonly renames?: readonly string[];
}
