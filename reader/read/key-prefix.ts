import type { Tags } from "../tags/tag-reader.js";
import { isMap } from "../traits.js";
import type { Value } from "./form.js";
import { readPrefix } from "./surroundings.js";

const EXCLUDED = [
  [["long", "noLong"], "the prefix is its long name; `@alias` adds one that takes `key=value`"],
  [["positional"], "a positional has no name for the key to be part of"],
  [["keySeparator", "separator", "variadic"], "each use of it has one key, which is part of its name"],
] as const;

/** The prefix of a map whose keys are part of its name, without dashes before it. */
export function readKeyPrefix(tags: Tags, { collection }: Value): string | undefined {
  if (!isMap(collection) || !tags.peek("prefix")) return undefined;
  for (const [others, reason] of EXCLUDED) for (const other of others) tags.exclude("prefix", other, reason);
  return readPrefix(tags);
}
