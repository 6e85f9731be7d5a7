import argspec from "../../index.js";
import { spec } from "../support/lint.js";

export const EVERY_RULE = { config: [argspec.configs.strict] };

/** Fields with help text, each given as `tags, declaration`. */
export const fields = (...parts) =>
  parts.map((part, index) => (index % 2 === 0 ? `/** Help. ${part} */` : `${part};`)).join("\n");

export const specOf = (...parts) => spec(fields(...parts));
