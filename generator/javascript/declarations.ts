import { typescript } from "../../reader/source/libraries.js";
import { isTypeOnly, typeCuts, type Splice } from "./erase.js";
import { typeTags } from "./jsdoc.js";
import { freeNames, type FreeName } from "./references.js";

/** A generated declaration, and what it takes to make JavaScript of it. */
export interface Declaration {
  readonly name: string;
  readonly doc: string;
  /** Its TypeScript, which the offsets below are in. */
  readonly text: string;
  readonly isExported: boolean;
  readonly isTypeOnly: boolean;
  /** The offset of its body, if it is a function. */
  readonly bodyStart: number;
  readonly cuts: readonly Splice[];
  readonly freeNames: readonly FreeName[];
  /** Its type, as JSDoc tags. */
  readonly tags: readonly string[];
}

/** Most of a block is the same from one keystroke to the next, and its helpers from one file to the next. */
const known = new Map<string, Declaration[]>();
const KNOWN_LIMIT = 2000;

/** Reads one doc comment and what follows it: a declaration, or the overloads of a function. */
function read(chunk: string): Declaration[] {
  const ts = typescript();
  const docEnd = chunk.indexOf("*/") + "*/".length;
  const [doc, text] = [chunk.slice(0, docEnd), chunk.slice(docEnd).trim()];
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const source = ts.createSourceFile("block.ts", text, options, true);
  return source.statements.map((node) => {
    if (!ts.isFunctionDeclaration(node) && !ts.isTypeAliasDeclaration(node)) {
      throw new Error(`A block holds only functions and types, but this is neither: ${node.getText()}`);
    }
    const signatures = node.pos > 0 ? [{ start: 0, end: node.getStart(), text: "" }] : [];
    return {
      name: node.name?.text ?? "",
      doc,
      text,
      isExported: node.modifiers?.[0]?.kind === ts.SyntaxKind.ExportKeyword,
      isTypeOnly: isTypeOnly(node),
      bodyStart: ts.isFunctionDeclaration(node) ? (node.body?.getStart() ?? 0) : 0,
      cuts: [...signatures, ...typeCuts(node, source)],
      freeNames: freeNames(node),
      tags: typeTags(node),
    };
  });
}

/** The declarations in generated TypeScript. */
export function declarationsIn(code: string): Declaration[] {
  if (known.size > KNOWN_LIMIT) known.clear();
  return code.split(/^(?=\/\*\*)/m).flatMap((chunk) => {
    let declarations = known.get(chunk);
    if (!declarations) known.set(chunk, (declarations = read(chunk)));
    return declarations;
  });
}
