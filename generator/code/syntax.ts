import { isIdentifier } from "../../reader/words.js";
import { Code, code, textsOf, verbatim, type Lines } from "./code.js";

/** Items with commas between them. */
export function commas(list: Lines): Code {
  return new Code(textsOf(list).join(", "));
}

/** `owner.key`, safe for any key. */
export function property(owner: Code, key: string): Code {
  return isIdentifier(key) ? code`${owner}.${verbatim(key)}` : code`${owner}[${key}]`;
}

/** A doc comment for a top-level statement. Whatever could end the comment is left out of it. */
export function docComment(summary: string): Code {
  return new Code(`/** ${summary.replace(/[^\p{L}\p{N} .,:;'`()_$-]/gu, "")} @generated */`);
}
