import { argsIsLinkSegment } from "./command-text.js";
import type { ArgsLevel } from "./commands.js";
import type { ArgsError } from "./errors.js";
import type { ArgsOrigin } from "./fallbacks.js";
import { argsReplay } from "./held-positionals.js";
import { argsExpand, type ArgsPending } from "./response-files.js";
import { argsAbbreviated, argsIsUnknown, argsRespell } from "./spellings.js";
import { argsBare } from "./suggest.js";

/** What help and errors say about a command. */
// prettier-ignore
export type ArgsPage = {
  usage: string; options: string[]; help: () => string;
  commands?: string[]; // #if commands
  secrets?: string[]; // #if secret
  hiddenOptions?: string[]; // #if argsKnownOptions
  aliases?: string[][]; // #if abbreviations
  shortsWithValues?: string[]; collectsUnknown?: boolean; // #if flagLike
};

/** An argument that was given, with its last value as typed. A chain of these is faster than a map. */
// prettier-ignore
export type ArgsEntry = {
  arg: string; text: string | undefined; next: ArgsEntry | undefined;
  origin?: ArgsOrigin; // #if argsSupply|argsSource
  position?: number; // #if argsPlaceError
  kept?: unknown[]; // #if sticky
};

/** A cursor over the command line, and what it has found so far. */
// prettier-ignore
export type ArgsScan = {
  argv: readonly string[]; at: number; done: boolean; // Whether options have ended, as at `--`.
  name: string; own: string | undefined; rest: string; // `--name=own`, `-n` + rest of a bundle, or "" + a positional.
  arg: string; text: string; skip: number; // The argument being read; a word that an earlier error explains.
  seen: ArgsEntry | undefined; errors: ArgsError[]; page: () => ArgsPage;
  trailing?: boolean; // #if trailing
  env?: Readonly<Record<string, string | undefined>>; // #if argsFromEnv
  failed?: boolean; // #if argsFromEnv|argsFromFunction|argsLoadConfig|sticky
  texts?: [label: string, text: string][]; secretPieces?: Set<string>; // #if argsRedact
  errorPositions?: number[]; // #if argsPlaceError
  levels?: ArgsLevel[]; lost?: boolean; helping?: boolean; // #if commands
  held?: [word: string, trailing: boolean][]; replayed?: number; places?: string[]; // #if argsHold
  warnings?: Set<string>; // #if argsDeprecated
  pending?: ArgsPending; // #if responseFiles
  config?: { path: string; values: Map<string, unknown> }; // #if argsLoadConfig
  incomplete?: boolean; // #if argsLoadConfig|responseFiles|argsCompletionScript
  link?: { pathEnd: number; end: number }; // #if url
  canAsk?: boolean; // #if argsAsk
  steered?: Map<string, boolean>; // #if argsSteer
  recalled?: Map<string, unknown> | undefined; // #if sticky
  sticky?: { label: string; key: string; pick: (typed: unknown[]) => unknown }[]; // #if sticky
};

/** Starts a scan. */
// prettier-ignore
export function argsStart(argv: readonly string[], page: () => ArgsPage): ArgsScan {
  return { argv, at: 0, done: false, name: "", own: "", rest: "", arg: "", text: "", skip: -1, seen: undefined,
    errors: [], page };
}

/** Whether a word is an option: `-` (code 45) and negative numbers (codes 46 to 57) are values. */
export function argsIsOption(word: string): boolean {
  return word.charCodeAt(0) === 45 && (word.charCodeAt(1) < 46 || word.charCodeAt(1) > 57 || !(+word.slice(1) >= 0));
}

/** Moves to the next option or positional. A known option with a pasted typographic dash is neither. */
export function argsNext(scan: ArgsScan): boolean {
  const rest = scan.rest;
  if (!rest) argsExpand(scan); // #if responseFiles
  if (!rest && scan.at >= scan.argv.length && scan.held) return argsReplay(scan); // #if argsHold
  const word = rest || scan.argv[scan.at++];
  if (word == null) return false;
  if (!rest && argsIsLinkSegment(scan, word)) return true; // #if url
  if (!rest && !scan.done && argsRespell(scan, word)) return true; // #if respelling
  if (!rest && (scan.done || !argsIsOption(word))) {
    const isPasted = word.charCodeAt(0) >> 10 === 8 && !scan.done; // Dashes lie from U+2000 to U+23FF.
    scan.name = isPasted && scan.page().options.map(argsBare).includes(argsBare(word)) ? word : "";
    scan.own = word;
    return true;
  }
  const isLong = !rest && word.charCodeAt(1) === 45;
  if (isLong && word.length < 3) {
    scan.done = true;
    scan.trailing = true; // #if trailing
    return argsNext(scan);
  }
  const end = isLong ? word.indexOf("=") : rest ? 1 : 2;
  const isCut = end > 0 && end < word.length;
  scan.name = rest ? "-" + word[0] : isCut ? word.slice(0, end) : word;
  scan.own = isCut && (isLong || word[end] === "=") ? word.slice(end + 1) : undefined;
  scan.rest = isCut && scan.own == null ? word.slice(end) : "";
  if (isLong) scan.name = scan.name.toLowerCase(); // #if anyCase
  if (isLong) scan.name = argsAbbreviated(scan, scan.name); // #if abbreviations
  // #if flagLike
  if (scan.page().collectsUnknown && argsIsUnknown(scan))
    Object.assign(scan, { name: "*", own: (rest && "-") + word, rest: "" });
  // #end
  return true;
}
