// Node runs these in a thread of their own, for the ES modules that the program imports.
import type { LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { entryAt } from "../packages.js";
import { note, type Orders } from "./journal.js";

const MARK = "?argspec-original";

let orders: Orders;

export function initialize(given: Orders): void {
  orders = given;
}

/** Puts a module in front of each library, which hands it to the spy before the program gets it. */
export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:") || url.endsWith(MARK)) return next(url, context);
  const path = fileURLToPath(url);
  note(orders, { kind: "file", path });
  const entry = entryAt(path);
  if (!entry?.isModule) return next(url, context);
  const original = JSON.stringify(url.replace(/[?#].*/, "") + MARK);
  const source = `
    import * as original from ${original};
    export * from ${original};
    export default globalThis[Symbol.for("argspec.migrate")]("${entry.library}", { ...original }).default;`;
  return { format: "module", source, shortCircuit: true };
};
