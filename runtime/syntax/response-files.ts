import type { ArgsFault } from "../errors/errors.js";
import { argsTildeHint } from "../errors/paths.js";
import { argsReached } from "../parse/levels.js";
import { argsFail, argsLabel, argsSlotOf } from "../parse/line.js";
import { argsTakesValue } from "../parse/slots.js";
import type { ArgsLine, ArgsWord } from "../parse/table.js";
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

/** Reports a response file that could not be used. Its word is the last that has been found. */
export function argsReportUnreadFile(line: ArgsLine, word: string, message: string): void {
  const at = line.argv.length;
  if (line.level.table.commands) line.level.isLost = true;
  line.isIncomplete = true;
  (line.unreadFiles ??= new Set()).add(at);
  argsFail(line, "invalid-file", word, message, { at, typed: [word.slice(1)] });
}

/** Lets `@path` stand for the words in that file, which is only opened once it is reached. */
export function argsAllowResponseFiles(line: ArgsLine): void {
  // The words of a link never name a file.
  const typed = { path: "", words: line.argv, index: line.openLink?.length ?? 0 };
  const files: ArgsOpenFiles = { stack: [typed], seen: new Set(), reread: 0 };
  const found = line.argv.slice(0, typed.index);
  const at = (index: number) => {
    for (let top = files.stack.at(-1); top && found.length <= index; top = files.stack.at(-1)) {
      const word = top.words[top.index++];
      if (word === undefined) files.stack.pop();
      else if (line.optionsEnd || word[0] !== "@" || word === "@") {
        found.push(word);
        const lineNumber = top.beforeHash?.get(top.index - 1);
        if (lineNumber)
          (line.hashComments ??= new Map()).set(found.length, { path: top.path, line: lineNumber });
      } else if (word[1] === "@") found.push(word.slice(1));
      else {
        try {
          argsOpenResponseFile(files, word.slice(1), top.path);
        } catch (error) {
          // The word keeps its place, so that an option before it does not take the next one.
          found.push(word);
          files.stack.length = 1;
          argsReportUnreadFile(line, word, argsResponseFault(error, word.slice(1), top.path));
        }
      }
    }
    return found[index];
  };
  [line.argv, line.words] = [found, { at }];
}

/**
 * Passes over the word of a file that could not be read, and refuses an option whose value was
 * taken for a comment, and which would take the next line. Returns whether it did either.
 */
export function argsRefuseInResponseFile(line: ArgsLine, { uses }: ArgsWord): boolean {
  if (line.unreadFiles?.has(line.at)) return true;
  const use = uses?.at(-1);
  if (!use || !argsTakesValue(use) || use.row.takes === "attached") return false;
  const valuesDue = (use.row.wordCount ?? 1) - (use.text === undefined ? 0 : 1);
  for (let at = line.at; at < line.at + valuesDue; at++) {
    line.words.at(at - 1); // The comment after a word is noted when that word is found.
    const hash = line.hashComments?.get(at);
    if (!hash) continue;
    const label = argsLabel(use.row);
    const reason = `'#' starts a comment, so ${label} lacks a value; put the value in quotes`;
    [line.at, line.isIncomplete] = [at, true];
    argsFail(
      line,
      "invalid-file",
      label,
      `response file '${hash.path}': line ${hash.line}: ${reason}`,
    );
    return true;
  }
  return false;
}

/** An error about a response file, without its path if that may be a secret with an `@`. */
export function argsUnlessSecret(line: ArgsLine, fault: ArgsFault): ArgsFault {
  const secret = argsReached(line).find(
    (row) => row.isSecret && argsSlotOf(line, row).text === fault.argument,
  );
  if (!secret) return fault;
  const label = argsLabel(secret);
  const advice = `if the value itself starts with '@', write ${label}=<value>`;
  const message = `the response file given for ${label} cannot be read; ${advice}`;
  return { code: fault.code, at: fault.at, argument: label, message };
}

/** Drops each error that takes the word of a file that could not be read for a value. */
export function argsExcuseUnreadFiles(line: ArgsLine): void {
  const { unreadFiles } = line;
  if (!unreadFiles) return;
  const words = [...unreadFiles].map((at) => line.argv[at - 1] ?? "");
  const showsOne = ({ typed = [] }: ArgsFault) =>
    typed.some((text) => words.some((word) => text.includes(word)));
  line.faults = line.faults.flatMap((fault) => {
    if (fault.code !== "invalid-file")
      return unreadFiles.has(fault.at) || showsOne(fault) ? [] : fault;
    return unreadFiles.has(fault.at) ? argsUnlessSecret(line, fault) : fault;
  });
}
