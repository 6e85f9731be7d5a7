import type { ArgsFault } from "../errors/errors.js";
import { argsFail } from "../parse/accept.js";
import { argsExcuseMissing, argsReached } from "../parse/inspect.js";
import type { ArgsBranch } from "../parse/levels.js";
import type { ArgsFeature, ArgsParse } from "../parse/table.js";
import type { ArgsWords } from "../words/cursor.js";
import { argsFileWords } from "../words/response-words.js";
import { argsFileFault, argsReadFile } from "../words/text-files.js";

/** The command line and the response files that are being read, innermost last. */
export type ArgsOpenFiles = {
  stack: { path: string; words: readonly string[]; index: number }[];
  seen: Set<string>;
  /** How much has been read of files that were named more than once. */
  reread: number;
};

/** Opens a response file. A path inside another one is relative to that one's folder. */
export function argsOpenResponseFile(files: ArgsOpenFiles, name: string, parent: string): void {
  const paths = process.getBuiltinModule("node:path");
  const path = paths.resolve(paths.dirname(parent), name);
  if (files.stack.some((open) => open.path === path)) throw new Error("it includes itself");
  if (files.stack.length > 16) throw new Error("files are nested deeper than the limit of 16");
  const text = argsReadFile(path);
  // Files that each name the next one many times would otherwise expand without bound.
  if (files.seen.has(path)) files.reread += Math.max(text.length, 1024);
  if (files.reread > 16 * 1024 * 1024) throw new Error("repeated files pass the limit of 16 MiB");
  files.seen.add(path);
  files.stack.push({ path, words: argsFileWords(text), index: 0 });
}

/** Makes a cursor replace each `@path` with that file's words, only once it has got that far. */
export function argsLoadLazily(
  words: ArgsWords & { finalCount?: number },
  fail: (word: string, message: string) => void,
): void {
  // The words that another feature has made, such as those of a link, never name a file.
  const line = { path: "", words: words.list, index: words.finalCount ?? 0 };
  const files: ArgsOpenFiles = { stack: [line], seen: new Set(), reread: 0 };
  const list = words.list.slice(0, line.index);
  words.list = list;
  words.load = (index) => {
    for (let top = files.stack.at(-1); top && list.length <= index; top = files.stack.at(-1)) {
      const word = top.words[top.index++];
      if (word === undefined) files.stack.pop();
      else if (words.end || word[0] !== "@" || word === "@") list.push(word);
      else if (word[1] === "@") list.push(word.slice(1));
      else {
        const name = word.slice(1);
        try {
          argsOpenResponseFile(files, name, top.path);
        } catch (error) {
          const where = top.path ? `'${name}', named in '${top.path}'` : `'${name}'`;
          // The word keeps its place, so that an option before it does not take the next one.
          list.push(word);
          files.stack.length = 1;
          fail(word, `response file ${where}: ${argsFileFault(error)}`);
        }
      }
    }
  };
}

/** An error about a response file, without its path if that may be a secret that starts with `@`. */
export function argsUnlessSecret(parse: ArgsParse, error: ArgsFault): ArgsFault {
  const secret = argsReached(parse).find(
    (each) => "isSecret" in each && each.slot.text === error.argument,
  );
  if (!secret) return error;
  const { label } = secret;
  const advice = `if the value itself starts with '@', write ${label}=<value>`;
  const message = `the response file given for ${label} cannot be read; ${advice}`;
  return { code: error.code, at: error.at, argument: label, message };
}

/** Lets `@path` stand for the words in that file. */
export function argsResponseFiles(): ArgsFeature {
  /** How many words have been read, when the last of them is a file that could not be. */
  const failures = new Set<number>();
  return {
    start(parse) {
      argsLoadLazily(parse.words, (word, message) => {
        const at = parse.words.list.length;
        const { commands }: ArgsBranch = parse.level;
        if (commands) commands.isLost = true;
        if (failures.size === 0) argsExcuseMissing(parse);
        failures.add(at);
        argsFail(parse, "invalid-file", word, message, { at, typed: [word.slice(1)] });
      });
    },
    read: ({ words }) => failures.has(words.at),
    review: (parse, errors) =>
      errors.flatMap((error) => {
        if (!failures.has(error.at)) return error;
        return error.code === "invalid-file" ? argsUnlessSecret(parse, error) : [];
      }),
  };
}
