import { readdirSync, readFileSync } from "node:fs";
import { markedNames, markNames } from "./marks.js";
import { WIDTH } from "./print.js";
import { RUNTIME_FOLDER } from "./runtime-folder.js";

/** The folders of `runtime/`. Each imports only from those after it. */
export const RUNTIME_LAYERS: readonly string[] = [
  ...["program", "completion", "manual", "description", "sources", "syntax", "fields"],
  ...["help", "parse", "values", "words", "errors"],
];

/** The order in which a block has them, which is that of a parse. The types that all of them use come first. */
const READING_ORDER = [
  ...["parse/table.ts", "parse/line.ts", "parse/sort", "syntax/", "parse/", "sources/", "fields/", "values/"],
  ...["errors/", "help/", "completion/", "manual/", "description/", "words/", "program/"],
];

const DECLARATION = /^(\/\*\*[^]*?) \*\/\nexport ((?:async )?(?:function\*?|type) (\w+)[^]*)/;

/** The records whose optional fields a block leaves out, with their comments, unless one of its helpers names them. */
const OPEN_RECORDS =
  /^type Args(?:Row|Type|Table|Command|Union|Member|OptionalRecord|Relation|Level|Line|Slot|Given|Fault|NamedValue|Options)\b/m;
const OPTIONAL_FIELD = /(?:^ {2}\/\*\*.*\n)?^ {2}(\w+)\?: .*\n/gm;
/** What a helper's code has that cannot name a field: comments, strings, and the fixed parts of templates. */
const PROSE = /\/\*[^]*?\*\/|\/\/.*|'"'|"(?:[^"\\\n]|\\.)*"|`[^`$\n]*(?:`|\$\{)|\}[^`{}\n]*(?:`|\$\{)/g;

interface Helper {
  /** Its place in a block. */
  readonly rank: number;
  readonly source: string;
  readonly isOpenRecord: boolean;
  marked?: { readonly text: string; readonly needs: readonly string[]; readonly fields: readonly string[] };
}

/** A caller may pass this to any parser, whether or not it is read. */
const PUBLIC_FIELD = "env";

/** The optional fields of all open records. */
const optionalFields = new Set<string>();

let helpers: Map<string, Helper> | undefined;

/** Ends a doc comment, which lacks its last line's `*` and `/`, with `@generated`. */
function generatedDoc(doc: string): string {
  const oneLine = `${doc} @generated */`;
  if (!doc.includes("\n") && oneLine.length <= WIDTH) return oneLine;
  return `${doc.includes("\n") ? doc : `/**\n *${doc.slice("/**".length)}\n`} * @generated\n */`;
}

/** A declaration whose parameters are on one line, if that fits now that `export` is gone. */
function withShortSignature(declaration: string): string {
  return declaration.replace(
    /^(.*\()\n((?: {2}.*\n)+)(\).*\{)$/m,
    (whole, head: string, list: string, tail: string, at: number) => {
      const oneLine = head + list.replace(/\s+/g, " ").trim().replace(/,$/, "") + tail;
      return at === 0 && oneLine.length <= WIDTH ? oneLine : whole;
    },
  );
}

/** A record on one line, if it has few fields left and none has a comment. */
function withShortBody(text: string): string {
  return text.replace(/^(type .*\{)\n((?: {2}[^/\n]*;\n)+)\};$/m, (whole, head: string, fields: string) => {
    const oneLine = `${head} ${fields.replace(/\s+/g, " ").trim().slice(0, -1)} };`;
    return oneLine.length <= WIDTH ? oneLine : whole;
  });
}

/** Every declaration in `runtime/`, by its marked name. */
function allHelpers(): Map<string, Helper> {
  if (helpers) return helpers;
  helpers = new Map();
  const placeOf = (path: string): number => READING_ORDER.findIndex((start) => path.startsWith(start));
  const paths = RUNTIME_LAYERS.flatMap((layer) =>
    readdirSync(new URL(layer, RUNTIME_FOLDER))
      .sort()
      .map((file) => `${layer}/${file}`),
  );
  for (const path of paths.sort((one, other) => placeOf(one) - placeOf(other))) {
    const text = readFileSync(new URL(path, RUNTIME_FOLDER), "utf8").replaceAll("\r\n", "\n");
    for (const chunk of text.split(/^(?=\/\*\*)/m)) {
      const [, doc, declaration, name] = DECLARATION.exec(chunk) ?? [];
      if (!doc || !declaration || !name) continue;
      const isOpenRecord = OPEN_RECORDS.test(declaration);
      for (const [, field = ""] of isOpenRecord ? declaration.matchAll(OPTIONAL_FIELD) : []) optionalFields.add(field);
      const source = `${generatedDoc(doc)}\n${withShortSignature(declaration.trimEnd())}`;
      helpers.set(markNames(name), { rank: helpers.size, source, isOpenRecord });
    }
  }
  optionalFields.delete(PUBLIC_FIELD);
  return helpers;
}

export function isHelperName(markedName: string): boolean {
  return allHelpers().has(markedName);
}

function marked(helper: Helper): NonNullable<Helper["marked"]> {
  if (!helper.marked) {
    const text = markNames(helper.source);
    const words = /^(?:async )?function/m.test(text) ? new Set(text.replace(PROSE, " ").match(/\w+/g)) : [];
    helper.marked = { text, needs: markedNames(text), fields: [...words].filter((word) => optionalFields.has(word)) };
  }
  return helper.marked;
}

/** Some helpers, and all that those need. */
function closure(mentioned: Iterable<string>, needsOf: (helper: Helper) => readonly string[]): [string, Helper][] {
  const names = new Set(mentioned);
  const found: [string, Helper][] = [];
  for (const name of names) {
    const helper = allHelpers().get(name);
    if (!helper) continue;
    found.push([name, helper]);
    for (const need of needsOf(helper)) names.add(need);
  }
  return found;
}

/** The optional fields of rows, tables and the like that none of some helpers reads, nor any that they need. */
export function unreadFields(mentioned: Iterable<string>): ReadonlySet<string> {
  // A record mentions no function, so its fields have no bearing on which fields are read.
  const readers = closure(mentioned, (helper) => (helper.isOpenRecord ? [] : marked(helper).needs));
  const unread = new Set(optionalFields);
  for (const [, helper] of readers) for (const field of marked(helper).fields) unread.delete(field);
  return unread;
}

/** The marked source of the helpers that are mentioned, and of those that they mention, in the order of a block. */
export function linkHelpers(mentioned: ReadonlySet<string>): string[] {
  const unread = unreadFields(mentioned);
  const textOf = (helper: Helper): string =>
    helper.isOpenRecord
      ? withShortBody(
          marked(helper).text.replace(OPTIONAL_FIELD, (text, field: string) => (unread.has(field) ? "" : text)),
        )
      : marked(helper).text;
  const all = closure(mentioned, (helper) =>
    helper.isOpenRecord ? markedNames(textOf(helper)) : marked(helper).needs,
  );
  return all.sort(([, a], [, b]) => a.rank - b.rank).map(([, helper]) => textOf(helper));
}
