import { argsFail, argsIsSecret } from "./errors.js";
import { argsIsOption, type ArgsScan } from "./scan.js";
import { argsErrorAt, argsFileFault, argsReadFile } from "./text-files.js";

/** The words not yet looked at: a stack of the command line and the files that are open. */
export type ArgsPending = {
  words: string[];
  stack: { path: string; words: readonly string[]; index: number }[];
  seen: Set<string>;
  reread: number;
  failedAt?: number; // Where the words of a file that could not be read would have stood.
};

/** Makes the next word ready, replacing `@path` with the words in that file. False if it could not be read. */
export function argsExpand(scan: ArgsScan): boolean {
  // #if url
  if (!scan.pending && scan.link) {
    const stack = [{ path: "", words: scan.argv, index: scan.link.end }];
    scan.pending = { words: scan.argv.slice(0, scan.link.end), stack, seen: new Set(), reread: 0 };
  }
  // #end
  const pending = (scan.pending ??= {
    words: [],
    stack: [{ path: "", words: scan.argv, index: 0 }],
    seen: new Set(),
    reread: 0,
  });
  scan.argv = pending.words;
  for (let top; pending.words.length <= scan.at && (top = pending.stack.at(-1));) {
    const word = top.words[top.index++];
    if (word === undefined) pending.stack.pop();
    else if (scan.done || word[0] !== "@" || word === "@") {
      // An unknown option excuses the next word unseen, but another option is not its value.
      if (scan.skip === pending.words.length && argsIsOption(word)) scan.skip = -1;
      pending.words.push(word);
    } else if (word[1] === "@") pending.words.push(word.slice(1));
    else {
      try {
        argsOpenResponseFile(pending, word.slice(1), top.path);
      } catch (error) {
        const where = top.path ? `'${word.slice(1)}', named in '${top.path}'` : `'${word.slice(1)}'`;
        argsFail(scan, "invalid-file", `response file ${where}: ${argsFileFault(error)}`, word);
        scan.incomplete = true;
        if (scan.page().commands) scan.lost = true; // #if commands
        pending.failedAt = scan.at;
        pending.stack.length = 1;
      }
    }
  }
  return pending.failedAt !== scan.at;
}

/** Makes the current argument's value ready. A secret that starts with `@` is not shown as a path. */
export function argsExpandValue(scan: ArgsScan): boolean {
  if (argsExpand(scan)) return true;
  // #if secret
  if (argsIsSecret(scan)) {
    const advice = `if the value itself starts with '@', write ${scan.name}=<value>`;
    const message = `the response file given for ${scan.arg} cannot be read; ${advice}`;
    scan.errors.splice(-1, 1, { code: "invalid-file", argument: scan.arg, message });
  }
  // #end
  return false;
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
  // Other kinds of space occur in file names. Files that were joined have a byte-order mark inside.
  // The bounds keep a very long run from filling the regular expression's stack.
  const piece = /([\t-\r \ufeff]{1,4096}|(?<= )\\\n)|'([^']*)'|"([^]*?)(?<!\\)"|([^\t-\r \ufeff'"]{1,4096})/y;
  let word: string | undefined;
  for (let index = 0; index < text.length; index = piece.lastIndex) {
    if (word === undefined && text[index] === "#") index = text.indexOf("\n", index);
    if (index < 0) break;
    piece.lastIndex = index;
    const [match, space, single, double, plain] = piece.exec(text) ?? [];
    // Apostrophes in two names on two lines would otherwise make one word of them.
    const isStray = single?.includes("\n") && /[\p{L}\p{N}]/u.test(text.charAt(index - 1));
    if (match === undefined || isStray) {
      throw argsErrorAt(text, index, `a quote (${text.charAt(index)}) is never closed`);
    }
    if (space && word !== undefined) words.push(word);
    word = space ? undefined : (word ?? "") + (single ?? plain ?? double?.replaceAll('\\"', '"') ?? "");
  }
  if (word !== undefined) words.push(word);
  return words;
}
