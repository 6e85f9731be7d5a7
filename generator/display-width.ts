import { createRequire } from "node:module";

let measure: ((text: string) => number) | undefined;

/** How many columns a text takes in a terminal. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // Its Unicode tables are slow to load, and most specs never need them.
  measure ??= (createRequire(import.meta.url)("string-width") as { default: (text: string) => number }).default;
  return measure(text);
}
