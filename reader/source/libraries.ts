import { createRequire } from "node:module";
import type * as Parser from "@typescript-eslint/parser";
import type TypeScript from "typescript";

// These are required on first use. Importing them would make Node scan megabytes of CommonJS for
// export names whenever the plugin loads.
const require = createRequire(import.meta.url);

export function typescript(): typeof TypeScript {
  return require("typescript") as typeof TypeScript;
}

export function typescriptParser(): typeof Parser {
  return require("@typescript-eslint/parser") as typeof Parser;
}
