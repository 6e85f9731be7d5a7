import type { Spec } from "../reader/model.js";
import { camelCase } from "./code/names.js";

/** What starts the names of a spec's private functions, in place of `args`. */
export function functionPrefix({ parserName }: Spec): string {
  return /^[A-Z]/.test(parserName)
    ? parserName.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (initials) => initials.toLowerCase())
    : camelCase(`own ${parserName}`);
}
