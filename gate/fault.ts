import type { CommandDescription } from "../generator/description/form.js";
import type { Declaration } from "./declarations.js";
import type { Part } from "./pairing.js";
import type { Line } from "./parser/observe.js";
import type { TagName } from "../reader/tags/table.js";
import type { Property } from "./tags.js";

/** One way in which a line no longer does what it did. */
export interface Fault {
  /** With `aspect`, it tells one edit from another: the saved part at fault, or else a new one. */
  readonly owner: Part;
  /** Empty, unless the owner has lost one of several things, such as a name or a choice. */
  readonly aspect: string;
  /** What to underline, in the current description. */
  readonly place: Part;
  /** Set if the edit is elsewhere than on `place`: on a record, a type or a literal, or in a tag that it inherits. */
  readonly declaration?: Declaration | undefined;
  readonly tag?: TagName | undefined;
  /** A name that `place` has gained, and that has taken a word. */
  readonly newName?: string | undefined;
  /** The property at fault, if that is known. */
  readonly property?: Property | undefined;
  /** A name that `place` could keep with `@renamedFrom`. */
  readonly formerName?: string | undefined;
  /** The other arguments that the same edit has changed in this line. */
  readonly accomplices?: readonly Part[];
  /** Completes "The line would now ...". */
  readonly effect: string;
}

export interface Break extends Fault {
  readonly line: Line;
  /** Set if the line only shows how one that breaks would start. */
  readonly goesOn?: boolean | undefined;
}

/** The command that is left of a path: the innermost one that still exists. */
export function survivorOf(
  path: readonly CommandDescription[],
  partner: (saved: CommandDescription) => CommandDescription | undefined,
): CommandDescription {
  return path.map(partner).findLast(Boolean) as CommandDescription;
}
