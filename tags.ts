import { TAGS } from "./reader/tags/table.js";

/** The name of every tag that a spec or a block may hold, without its `@`, for tools that check doc comments. */
export const tagNames: string[] = [...Object.keys(TAGS), "generated"];
