import { argsFail } from "./errors.js";
import type { ArgsScan } from "./scan.js";
import { argsErrorAt, argsFileFault, argsReadFile } from "./text-files.js";

/** The words not yet looked at: a stack of the command line and the files that are open. */
export type ArgsPending = {
  words: string[];
  stack: { path: string; words: readonly string[]; index: number }[];
  seen: Set<string>;
  reread: number;
};

/** Makes the next word ready, replacing `@path` with the words in that file. */
export function argsExpand(scan: ArgsScan): void {
  const pending = (scan.pending ??= {
    words: [],
    stack: [{ path: "", words: scan.argv, index: 0 }],
    seen: new Set(),
    reread: 0,
  });
  scan.argv = pending.words;
  while (pending.words.length <= scan.at) {
    const top = pending.stack.at(-1);
    if (!top) return;
    const word = top.words[top.index++];
    if (word === undefined) pending.stack.pop();
    else if (scan.ended || word[0] !== "@" || word === "@") pending.words.push(word);
    else if (word[1] === "@") pending.words.push(word.slice(1));
    else {
      try {
        argsOpenResponseFile(pending, word.slice(1), top.path);
      } catch (error) {
        const where = top.path ? `'${word.slice(1)}', named in '${top.path}'` : `'${word.slice(1)}'`;
        argsFail(scan, "invalid-file", `response file ${where}: ${argsFileFault(error)}`, word);
        scan.incomplete = true;
        pending.stack.length = 1;
      }
    }
  }
}

/** Opens a response file. A path inside another one is relative to that one's folder. */
export function argsOpenResponseFile(pending: ArgsPending, name: string, parent: string): void {
  const paths = process.getBuiltinModule("node:path");
  const path = paths.resolve(paths.dirname(parent), name);
  if (pending.stack.some((open) => open.path === path)) throw new Error("it includes itself");
  if (pending.stack.length > 16) throw new Error("files are nested deeper than the limit of 16");
  const text = argsReadFile(path);
  // Files that each name the next one many times would otherwise expand without bound.
  if (pending.seen.has(path)) pending.reread += Math.max(text.length, 1024);
  if (pending.reread > 16 * 1024 * 1024) throw new Error("repeated files pass the limit of 16 MiB");
  pending.seen.add(path);
  pending.stack.push({ path, words: argsFileWords(text), index: 0 });
}

/** Splits a response file into words. A backslash is plain text, but for `\"` in double quotes. */
export function argsFileWords(text: string): string[] {
  const words: string[] = [];
  const piece = /(\s+)|'([^']*)'|"([^]*?)(?<!\\)"|([^\s'"]+)/y;
  let word: string | undefined;
  for (let index = 0; index < text.length; index = piece.lastIndex) {
    if (word === undefined && text[index] === "#") index = text.indexOf("\n", index);
    if (index < 0) break;
    piece.lastIndex = index;
    const match = piece.exec(text);
    if (!match) throw argsErrorAt(text, index, `a quote (${text.charAt(index)}) is never closed`);
    const [, space, single, double, plain] = match;
    if (space && word !== undefined) words.push(word);
    word = space ? undefined : (word ?? "") + (single ?? plain ?? double?.replaceAll('\\"', '"') ?? "");
  }
  if (word !== undefined) words.push(word);
  return words;
}
