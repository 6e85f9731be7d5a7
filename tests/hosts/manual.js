import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

/** The first code fence of a language below a heading, so that what is tried is what a reader would copy. */
function fenceIn(page, heading, language) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8");
  const [, section] = text.split(`# ${heading}\n`);
  const fence = section?.split(`\`\`\`${language}\n`)[1]?.split("```")[0];
  assert(fence, `${page} has no ${language} example under "${heading}"`);
  return fence;
}

export function recipe(heading, language) {
  return fenceIn("docs/editors-and-ci.md", heading, language);
}

export const README_SPEC = fenceIn("README.md", "eslint-plugin-argspec", "ts");
