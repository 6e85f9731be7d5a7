// The program's process tells ours what it meets by appending lines of JSON to a file.
import { appendFileSync, readFileSync } from "node:fs";
import type { Definition } from "../definition.js";

export type Entry =
  | { readonly kind: "definition"; readonly definition: Definition }
  /** A reader has thrown. */
  | { readonly kind: "failure"; readonly message: string }
  | { readonly kind: "file"; readonly path: string }
  | { readonly kind: "child"; readonly pid: number }
  /** A variable that the program's own code has read, and what it was told in place of the truth. */
  | { readonly kind: "variable"; readonly name: string; readonly standIn?: string | undefined };

/** What the spy is told, as JSON in one variable. */
export interface Orders {
  readonly journal: string;
  /** The program's script, with links resolved. */
  readonly script: string;
  /** What is to look different to the program, so that the defaults which depend on it do. */
  readonly disguise: "nothing" | "oneCore" | "machine" | "all";
}

export const ORDERS_VARIABLE = "ARGSPEC_MIGRATE";

export function note({ journal }: Orders, entry: Entry): void {
  appendFileSync(journal, `${JSON.stringify(entry)}\n`);
}

/** The entries so far. The last line is left out until it is whole. */
export function readJournal(path: string): Entry[] {
  const lines = readFileSync(path, "utf8").split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line) as Entry);
}
