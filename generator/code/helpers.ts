import { readdirSync, readFileSync } from "node:fs";
import { RUNTIME_FOLDER } from "./runtime-folder.js";
import { markedNames, markNames } from "./marks.js";

/** A run of a helper's lines. It is kept if each condition has an alternative that holds. */
interface Piece {
  readonly conditions: readonly (readonly string[])[];
  readonly text: string;
  readonly needs: readonly string[];
}

const DECLARATION = /^(\/\*\*[^]*?) \*\/\n(?:\/\/ prettier-ignore\n)?export ((?:async )?(?:function|type) (\w+)[^]*)/;

/**
 * Cuts a helper at its conditions: `statement; // #if a|b`, or `// #if a|b` ... `// #end`.
 * A condition names a feature of the spec or another helper, and holds if the block has it.
 */
function piecesOf(source: string): Piece[] {
  const pieces: Piece[] = [];
  const open: string[] = [];
  const add = (text: string, conditions: readonly string[]): void => {
    const alternatives = conditions.map((condition) => condition.split("|").map(markNames));
    pieces.push({ conditions: alternatives, text, needs: markedNames(text) });
  };
  for (const part of markNames(source).split(/^(.*\/\/ #(?:if \S+|end)\n)/m)) {
    const [, statement = "", condition] = /^(.*) \/\/ #(?:if (\S+)|end)\n$/.exec(part) ?? [];
    if (!part.includes("// #")) add(part, open);
    else if (condition === undefined) open.pop();
    else if (statement.trim() === "") open.push(condition);
    else add(`${statement}\n`, [...open, condition]);
  }
  return pieces;
}

let sources: Map<string, string> | undefined;
const helpers = new Map<string, Piece[]>();

/** The source of every declaration in `runtime/`, by its marked name. */
function helperSources(): Map<string, string> {
  if (sources) return sources;
  sources = new Map();
  for (const file of readdirSync(RUNTIME_FOLDER).sort()) {
    const text = readFileSync(new URL(file, RUNTIME_FOLDER), "utf8").replaceAll("\r\n", "\n");
    for (const chunk of text.split(/^(?=\/\*\*)/m)) {
      const [, doc, declaration, name] = DECLARATION.exec(chunk) ?? [];
      if (!doc || !declaration || !name) continue;
      const tag = doc.includes("\n") ? " * @generated\n */" : " @generated */";
      sources.set(markNames(name), `${doc}${tag}\n${declaration.trimEnd()}`);
    }
  }
  return sources;
}

export function isHelperName(markedName: string): boolean {
  return helperSources().has(markedName);
}

function helperNamed(name: string): Piece[] | undefined {
  const source = helperSources().get(name);
  if (source !== undefined && !helpers.has(name)) helpers.set(name, piecesOf(source));
  return helpers.get(name);
}

/** The helpers that some code uses, and those that they use, in order of first mention. */
export function linkHelpers(text: string, features: ReadonlySet<string>): Map<string, string> {
  const needed = new Set(markedNames(text).filter(isHelperName));
  const kept = (name: string): Piece[] =>
    (helperNamed(name) ?? []).filter(({ conditions }) =>
      conditions.every((names) => names.some((each) => features.has(each) || needed.has(each))),
    );
  // A helper that is pulled in late may meet a condition in one that was passed already.
  for (let size = -1; size !== needed.size;) {
    size = needed.size;
    for (const name of needed) for (const { needs } of kept(name)) for (const need of needs) needed.add(need);
  }
  const sourceOf = (name: string): string => kept(name).reduce((source, piece) => source + piece.text, "");
  return new Map([...needed].map((name) => [name, sourceOf(name)]));
}
