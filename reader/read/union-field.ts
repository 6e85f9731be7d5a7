import type { Body, Commands } from "../model.js";
import type { Tags } from "../tags/tag-reader.js";
import type { RecordShape, Shape } from "../types/shape.js";
import type { Surroundings } from "./surroundings.js";

/** A union of records, as a field or as a part of an intersection. */
export interface UnionField {
  readonly shape: Shape;
  readonly slot: Pick<Commands, "key" | "absence" | "isReadonly" | "site">;
  readonly tags: Tags;
  readonly around: Surroundings;
  /** Reads one member. `command` is the value of its `command` property. */
  readonly readMember: (record: RecordShape, tags: Tags, around: Surroundings, command?: Shape) => Body;
}
