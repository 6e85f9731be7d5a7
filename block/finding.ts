import type { Mend, MessageData } from "../reader/problem.js";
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
  | "noSpec"
  | "userImport"
  | "needsPath"
  | "leftOver"
  | "unexported"
  | "noParserFile"
  | "noMarker"
  | "unusableParserFile"
  | "staleHelpers"
  | "needsPatterns"
  | "secondHelpers"
  | "helperTaken"
  | "noHelpersFile"
  | "noHelpersMarker"
  | "unreached"
  | "unusableHelpersFile"
  | "nestedImport"
  | "calledEarly"
  | "strippedImport"
  | "undeclaredChoice"
  | "otherName"
  | "needsTag"
  | "unseenAddition"
  | "notUtf8";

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
  /** Names that a marker or a call might have meant. */
  readonly renames?: readonly string[];
  readonly mend?: Mend;
}

/** What `fresh-parser-file` reports on a spec. */
export interface Staleness {
  readonly id: "stale" | "emptyJavaScript" | "lacksHelper";
  readonly range: Range;
  readonly data: MessageData;
  /** The file that `--fix` must be run on. */
  readonly path: string;
}
