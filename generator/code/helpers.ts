import { readdirSync, readFileSync } from "node:fs";
import { RUNTIME_FOLDER } from "../../runtime-folder.js";
import { markedNames, markNames } from "./marks.js";

/** A run of a helper's lines, kept if it has no condition or one of its conditions holds. */
interface Piece {
  readonly conditions: readonly string[];
  readonly text: string;
  readonly needs: readonly string[];
}

const DECLARATION =
  /^(\/\*\*[^]*?) \*\/\n(?:\/\/ prettier-ignore\n)?export ((?:async )?(?:function|type) (\w+)[^]*)/;

/**
 * Cuts a helper at its conditions: `statement; // #if a|b`, or `// #if a|b` ... `// #end`.
 * A condition names a feature of the spec or another helper, and holds if the block has it.
 */
function piecesOf(source: string): Piece[] {
  const parts = source.split(/^(?: *\/\/ #if (\S+)\n([^]*?) *\/\/ #end\n|(.*) \/\/ #if (\S+)\n)/m);
  const piece = (text: string, condition?: string): Piece => {
    const marked = markNames(text);
    return {
      conditions: condition?.split("|").map(markNames) ?? [],
      text: marked,
      needs: markedNames(marked),
    };
  };
  const pieces: Piece[] = [];
  for (let index = 0; index < parts.length; index += 5) {
    const [plain = "", regionCondition, region, line, lineCondition] = parts.slice(
      index,
      index + 5,
    );
    pieces.push(piece(plain));
    if (region !== undefined) pieces.push(piece(region, regionCondition));
    if (line !== undefined) pieces.push(piece(`${line}\n`, lineCondition));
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
    (helperNamed(name) ?? []).filter(
      ({ conditions }) =>
        conditions.length === 0 ||
        conditions.some((each) => features.has(each) || needed.has(each)),
    );
  // A helper that is pulled in late may meet a condition in one that was passed already.
  for (let size = -1; size !== needed.size;) {
    size = needed.size;
    for (const name of needed)
      for (const { needs } of kept(name)) for (const need of needs) needed.add(need);
  }
  return new Map(
    [...needed].map((name) => [
      name,
      kept(name)
        .map((piece) => piece.text)
        .join(""),
    ]),
  );
}
