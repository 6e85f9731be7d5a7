import type { ArgsFault } from "../errors/errors.js";
import { argsTildeHint } from "../errors/paths.js";
import type { ArgsStyled } from "../fields/word-styles.js";
import { argsFail } from "../parse/accept.js";
import { argsExcuseMissing, argsReached } from "../parse/inspect.js";
import type { ArgsBranch } from "../parse/levels.js";
import type { ArgsFeature, ArgsParse, ArgsUse } from "../parse/table.js";
import { argsWordTypes } from "../values/compound.js";
import type { ArgsWords } from "../words/cursor.js";
import { argsFileWords, type ArgsFileWords } from "../words/response-words.js";
import { argsExists, argsFileFault, argsReadFile } from "../words/text-files.js";

/** The command line and the response files that are being read, innermost last. */
export type ArgsOpenFiles = {
  stack: {
    path: string;
    words: readonly string[];
    index: number;
    beforeHash?: ArgsFileWords["beforeHash"];
  }[];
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
  files.stack.push({ path, ...argsFileWords(text), index: 0 });
}

/** Why a response file could not be used. `parent` is the file that names it, if one does. */
export function argsResponseFault(error: unknown, name: string, parent: string): string {
  const where = parent ? `'${name}', named in '${parent}'` : `'${name}'`;
  const fault = argsFileFault(error);
  let cause = fault === "no such file" ? argsTildeHint(name) : "";
  if (fault === "no such file" && parent && argsExists(name)) {
    cause = "; it exists in the working directory, but is looked for beside the file that names it";
  }
  return `response file ${where}: ${fault}${cause}`;
}

/**
 * Makes a cursor replace each `@path` with that file's words, only once it has got that far.
 * `noteHash` is told of each word that a comment such as `#ff0000` follows, once it is in the list.
 */
export function argsLoadLazily(
  words: ArgsWords & { finalCount?: number },
  fail: (word: string, message: string) => void,
  noteHash: (path: string, line: number) => void,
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
      else if (words.end || word[0] !== "@" || word === "@") {
        list.push(word);
        const lineNumber = top.beforeHash?.get(top.index - 1);
        if (lineNumber) noteHash(top.path, lineNumber);
      } else if (word[1] === "@") list.push(word.slice(1));
      else {
        const name = word.slice(1);
        try {
          argsOpenResponseFile(files, name, top.path);
        } catch (error) {
          // The word keeps its place, so that an option before it does not take the next one.
          list.push(word);
          files.stack.length = 1;
          fail(word, argsResponseFault(error, name, top.path));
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

/** How many of the words that follow an option are its values. */
export function argsValuesDue({ argument, name, text }: ArgsUse): number {
  const { flags, style, type }: ArgsStyled = argument;
  if (flags?.includes(name) || style === "attached") return 0;
  return argsWordTypes(type).length - (text === undefined ? 0 : 1);
}

/** Lets `@path` stand for the words in that file. */
export function argsResponseFiles(): ArgsFeature {
  /** How many words have been read, when the last of them is a file that could not be. */
  const failures = new Set<number>();
  /** The place of each comment that could be a value, by how many words come before it. */
  const hashes = new Map<number, { path: string; line: number }>();

  const fail = (parse: ArgsParse, word: string, message: string) => {
    const at = parse.words.list.length;
    const { commands }: ArgsBranch = parse.level;
    if (commands) commands.isLost = true;
    if (failures.size === 0) argsExcuseMissing(parse);
    failures.add(at);
    argsFail(parse, "invalid-file", word, message, { at, typed: [word.slice(1)] });
  };

  /** Refuses an option whose value was taken for a comment, and which would take the next line. */
  const refuseHash = (parse: ArgsParse, use: ArgsUse): boolean => {
    const { words } = parse;
    for (let at = words.at; at < words.at + argsValuesDue(use); at++) {
      words.load?.(at - 1);
      const hash = hashes.get(at);
      if (!hash) continue;
      const { label } = use.argument;
      const reason = `'#' starts a comment, so ${label} lacks a value; put the value in quotes`;
      words.at = at;
      argsExcuseMissing(parse);
      argsFail(
        parse,
        "invalid-file",
        label,
        `response file '${hash.path}': line ${hash.line}: ${reason}`,
      );
      return true;
    }
    return false;
  };

  return {
    start(parse) {
      argsLoadLazily(
        parse.words,
        (word, message) => fail(parse, word, message),
        (path, line) => hashes.set(parse.words.list.length, { path, line }),
      );
    },
    read(parse, { uses }) {
      const use = uses?.at(-1);
      return failures.has(parse.words.at) || (use !== undefined && refuseHash(parse, use));
    },
    review(parse, errors) {
      // The word of a file that could not be read is no value, so no error about it as one stands.
      const failed = [...failures].map((at) => parse.words.list[at - 1] ?? "");
      const showsFailed = ({ typed = [] }: ArgsFault) =>
        typed.some((text) => failed.some((word) => text.includes(word)));
      return errors.flatMap((error) => {
        if (error.code !== "invalid-file")
          return failures.has(error.at) || showsFailed(error) ? [] : error;
        return failures.has(error.at) ? argsUnlessSecret(parse, error) : error;
      });
    },
  };
}
