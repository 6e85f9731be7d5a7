import { readdirSync, readFileSync } from "node:fs";
import { markedNames, markNames } from "./marks.js";
import { WIDTH } from "./print.js";
import { RUNTIME_FOLDER } from "./runtime-folder.js";

/** The folders of `runtime/`. Each imports only from those after it, and a block has them in this order. */
export const RUNTIME_LAYERS: readonly string[] = [
  ...["program", "completion", "manual", "description", "sources", "syntax", "fields"],
  ...["help", "parse", "values", "words", "errors"],
];

const DECLARATION = /^(\/\*\*[^]*?) \*\/\nexport ((?:async )?(?:function|type) (\w+)[^]*)/;

interface Helper {
  /** Its place in a block. */
  readonly rank: number;
  readonly source: string;
  marked?: { readonly text: string; readonly needs: readonly string[] };
}

let helpers: Map<string, Helper> | undefined;

/** Ends a doc comment, which lacks its last line's `*` and `/`, with `@generated`. */
function generatedDoc(doc: string): string {
  const oneLine = `${doc} @generated */`;
  if (!doc.includes("\n") && oneLine.length <= WIDTH) return oneLine;
  return `${doc.includes("\n") ? doc : `/**\n *${doc.slice("/**".length)}\n`} * @generated\n */`;
}

/** Every declaration in `runtime/`, by its marked name. */
function allHelpers(): Map<string, Helper> {
  if (helpers) return helpers;
  helpers = new Map();
  for (const layer of RUNTIME_LAYERS) {
    const folder = new URL(`${layer}/`, RUNTIME_FOLDER);
    for (const file of readdirSync(folder).sort()) {
      const text = readFileSync(new URL(file, folder), "utf8").replaceAll("\r\n", "\n");
      for (const chunk of text.split(/^(?=\/\*\*)/m)) {
        const [, doc, declaration, name] = DECLARATION.exec(chunk) ?? [];
        if (!doc || !declaration || !name) continue;
        helpers.set(markNames(name), { rank: helpers.size, source: `${generatedDoc(doc)}\n${declaration.trimEnd()}` });
      }
    }
  }
  return helpers;
}

export function isHelperName(markedName: string): boolean {
  return allHelpers().has(markedName);
}

function marked(helper: Helper): NonNullable<Helper["marked"]> {
  if (!helper.marked) {
    const text = markNames(helper.source);
    helper.marked = { text, needs: markedNames(text) };
  }
  return helper.marked;
}

/** The sources of the helpers that are mentioned, and of those that they mention, by their marked names. */
export function linkHelpers(mentioned: Iterable<string>): [name: string, text: string][] {
  const names = new Set(mentioned);
  const needed: [string, Helper][] = [];
  for (const name of names) {
    const helper = allHelpers().get(name);
    if (!helper) continue;
    needed.push([name, helper]);
    for (const need of marked(helper).needs) names.add(need);
  }
  return needed.sort(([, a], [, b]) => a.rank - b.rank).map(([name, helper]) => [name, marked(helper).text]);
}
