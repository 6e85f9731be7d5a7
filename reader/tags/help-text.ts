// Help text has a line for each paragraph, list item and line break. A line that starts with a tab is shown as it is.

const FENCE = /^ *(`{3,}(?!.*`)|~{3,})/;
const ITEM = /^ *(?:[-*] |\d+\. )/;
const NESTED_ITEM = /^ +(?:\+ |\d+\) )/;
const TABLE_RULE = /^ *\|? *:?-+:? *(?:\| *:?-+:? *)+\|? *$|^ *\| *:?-+:? *\| *$/;
const LINK = /\{@link(?:code|plain)?\s+([^\s|{}]+)(?:[\s|]+([^\s|{}][^{}]*)?)?\}/g;
/** Spaces, control characters, and those that reorder text. */
const BLANK = /[^!-~\xa0-\u2029\u202f-\u2065\u206a-\uffff]/g;

const indentOf = (line: string): number => line.search(/[^ ]|$/);
const isBlank = (line: string | undefined): boolean => !line?.trim();

/** The index of the line that closes the fence which a line opens; -1 if it opens none. */
export function fenceEnd(lines: readonly string[], start: number): number {
  const fence = FENCE.exec(lines[start] ?? "")?.[1];
  return fence ? lines.findIndex((line, index) => index > start && line.trim().startsWith(fence)) : -1;
}

/** Lines that keep their shape, and how many lines of the comment they take. */
interface Shaped {
  readonly lines: readonly string[];
  readonly length: number;
}

function fenced(lines: readonly string[], start: number): Shaped | undefined {
  const [end, margin] = [fenceEnd(lines, start), indentOf(lines[start] ?? "")];
  if (end < 0) return undefined;
  const inside = lines.slice(start + 1, end).map((line) => line.slice(Math.min(margin, indentOf(line))));
  return { lines: inside, length: end + 1 - start };
}

function runFrom(lines: readonly string[], start: number, belongs: (line: string) => boolean): Shaped {
  let end = start;
  while (end < lines.length && belongs(lines[end] ?? "")) end++;
  while (end > start && isBlank(lines[end - 1])) end--;
  return { lines: lines.slice(start, end), length: end - start };
}

function table(lines: readonly string[], start: number): Shaped | undefined {
  const [first = "", second = ""] = lines.slice(start, start + 2);
  const isTable =
    (first.includes("|") && TABLE_RULE.test(second)) || [first, second].every((row) => /^ *\|.*\| *$/.test(row));
  return isTable ? runFrom(lines, start, (line) => line.includes("|")) : undefined;
}

/** An indented line that goes on with a sentence only hangs from it. */
function indented(lines: readonly string[], start: number, isInList: boolean): Shaped | undefined {
  const [line = "", above = ""] = [lines[start], lines[start - 1]];
  const mayStart = isBlank(above) || (!isInList && above.trimEnd().endsWith(":"));
  const isItem = ITEM.test(line) && (isInList || indentOf(line) < 4 || !isBlank(above));
  if (!mayStart || isItem || isBlank(line) || indentOf(line) < 2) return undefined;
  return runFrom(lines, start, (each) => isBlank(each) || indentOf(each) >= 2);
}

/** A text without the backslashes that keep `*\/` from ending its comment, and `\@name` from being a tag. */
export function unescaped(text: string): string {
  return text.replaceAll("*\\/", "*/").replace(/(?<=^|[\s{])\\@/g, "@");
}

/** Running text on one line, with its links as their labels. Its indentation stays. */
function flowing(line: string): string {
  const text = line.replace(LINK, (_, target: string, label: string | undefined) => label ?? target);
  return " ".repeat(indentOf(line)) + text.replace(/ +/g, " ").trim();
}

/**
 * Joins wrapped lines, and keeps apart what has a shape: paragraphs, lists, tables, and fenced or
 * indented blocks. `\0` stands where a tag was, and `margin` is the indentation of ordinary lines.
 */
export function helpText(prose: string, margin: number): string {
  const lines = prose
    .split("\n")
    .map((line, index) => (index === 0 ? line.trimStart() : line.replace(/^[ \t]*/, (space) => space.slice(margin))))
    // A line of tags is not a paragraph break.
    .filter((line) => !/^[\s\0]*\0[\s\0]*$/.test(line))
    .map((line) =>
      line
        .replace(/^( *)[\0 ]*/, "$1")
        .replaceAll("\t", "    ")
        .replace(BLANK, " ")
        .trimEnd(),
    );
  const written: string[] = [];
  /** The indentation of the outermost list that is open. */
  let listMargin: number | undefined;
  let mayJoin = false;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    const isInList = listMargin !== undefined;
    const shaped = fenced(lines, index) ?? table(lines, index) ?? indented(lines, index, isInList);
    const isItem = ITEM.test(line) || (isInList && NESTED_ITEM.test(line));
    const last = written.at(-1) ?? "";
    if (shaped) {
      written.push(...shaped.lines.map((each) => `\t${each}`));
      index += shaped.length - 1;
    } else if (line === "") written.push("");
    else if (isItem) {
      if (mayJoin) written.splice(-1, 1, last.replace(/ *\\$/, ""));
      listMargin = Math.min(listMargin ?? Infinity, indentOf(line));
      // One space is no nesting.
      written.push(line.slice(listMargin).replace(/^ (?! )/, ""));
    } else if (!mayJoin) {
      listMargin = undefined;
      written.push(line.trimStart());
    } else if (last.endsWith("\\")) {
      const hang = (ITEM.exec(last) ?? /^ */.exec(last))?.[0].length ?? 0;
      written.splice(-1, 1, last.slice(0, -1), " ".repeat(hang) + line.trimStart());
    } else written.splice(-1, 1, `${last} ${line}`);
    mayJoin = !shaped && line !== "";
  }
  return written
    .map((line) => unescaped(line.startsWith("\t") ? line : flowing(line)))
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\n+|\n+$/g, "");
}
