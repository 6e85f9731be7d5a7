import type { ArgsLevel } from "./commands.js";
import { argsAbbreviated, argsIsUnknown, argsRespell } from "./spellings.js";
import type { ArgsError } from "./errors.js";
import type { ArgsOrigin } from "./fallbacks.js";
import { argsReplay } from "./held-positionals.js";
import { argsExpand, type ArgsPending } from "./response-files.js";

/** What help and errors say about a command. */
export type ArgsPage = {
  usage: string;
  options: string[];
  help: () => string;
  commands?: string[]; // #if commands
  secrets?: string[]; // #if secret
  hiddenOptions?: string[]; // #if argsKnownOptions
  aliases?: string[][]; // #if abbreviations
  shortsWithValues?: string[]; // #if flagLike
  collectsUnknown?: boolean; // #if flagLike
};

/** A cursor over the command line, and what it has found so far. */
export type ArgsScan = {
  argv: readonly string[];
  index: number;
  name: string; // The current option; empty at a positional.
  attached: string | undefined; // The value inside the current word.
  bundle: string; // The letters left in `-abc`.
  ended: boolean; // Whether options have ended.
  excused: number; // A word that an earlier error already explains.
  label: string; // The argument being read.
  text: string; // Its value, as typed.
  given: Record<string, string | null>; // By label; null if the value was missing.
  errors: ArgsError[];
  page: () => ArgsPage;
  trailing?: boolean; // #if trailing
  env?: Readonly<Record<string, string | undefined>>; // #if argsFromEnv
  origins?: Record<string, ArgsOrigin>; // #if argsSupply|argsSource
  failed?: boolean; // #if argsFromEnv|argsFromFunction|argsLoadConfig|sticky
  texts?: [label: string, text: string][]; // #if argsRedact
  positions?: Record<string, number>; // #if argsConflict
  errorPositions?: number[]; // #if argsConflict
  levels?: ArgsLevel[]; // #if commands
  lost?: boolean; // #if commands
  helping?: boolean; // #if commands
  held?: [word: string, trailing: boolean][]; // #if argsHold
  replayed?: number; // #if argsHold
  places?: string[]; // #if argsHold
  warnings?: Set<string>; // #if argsDeprecated
  pending?: ArgsPending; // #if responseFiles
  config?: { path: string; values: Map<string, unknown> }; // #if argsLoadConfig
  incomplete?: boolean; // #if argsLoadConfig|responseFiles
  linkWords?: number; // #if linkAndPosix
  canAsk?: boolean; // #if argsAsk
  recalled?: Map<string, unknown> | undefined; // #if sticky
  kept?: Record<string, unknown[]>; // #if sticky
  sticky?: { label: string; key: string; pick: (typed: unknown[]) => unknown }[]; // #if sticky
};

/** Starts a scan. */
// prettier-ignore
export function argsStart(argv: readonly string[], page: () => ArgsPage): ArgsScan {
  return {
    argv, index: 0, name: "", attached: undefined, bundle: "", ended: false, excused: -1,
    label: "", text: "", given: {}, errors: [], page,
  };
}

/** Whether a word is an option. `-` and negative numbers are values. */
export function argsIsOption(word: string): boolean {
  return word[0] === "-" && (word.charCodeAt(1) > 57 || word[1] === "-" || !(+word.slice(1) >= 0));
}

/** Moves to the next option or positional. */
export function argsNext(scan: ArgsScan): boolean {
  if (scan.bundle) return argsSplit(scan, `-${scan.bundle}`, 2);
  argsExpand(scan); // #if responseFiles
  if (scan.index >= scan.argv.length && scan.held) return argsReplay(scan); // #if argsHold
  const word = scan.argv[scan.index++];
  if (word === undefined) return false;
  if (!scan.ended && argsRespell(scan, word)) return true; // #if respelling
  if (scan.ended || !argsIsOption(word)) {
    scan.name = word.charCodeAt(0) > 0x2000 && argsIsPasted(scan, word) ? word : "";
    scan.attached = word;
    return true;
  }
  if (word === "--") {
    scan.ended = true;
    scan.trailing = true; // #if trailing
    return argsNext(scan);
  }
  if (word[1] === "-") {
    const equals = word.indexOf("=");
    argsSplit(scan, word, equals < 0 ? word.length : equals);
    scan.name = scan.name.toLowerCase(); // #if anyCase
    scan.name = argsAbbreviated(scan, scan.name); // #if abbreviations
  } else argsSplit(scan, word, 2);
  // #if flagLike
  if (scan.page().collectsUnknown && argsIsUnknown(scan)) {
    scan.name = "*";
    scan.attached = word;
    scan.bundle = "";
  }
  // #end
  return true;
}

/** Cuts a word into an option's name and what follows it. */
export function argsSplit(scan: ArgsScan, word: string, end: number): true {
  scan.name = word.slice(0, end);
  scan.attached = end < word.length && word[end] === "=" ? word.slice(end + 1) : undefined;
  scan.bundle = scan.attached === undefined ? word.slice(end) : "";
  return true;
}

/** Whether a word is a known option whose hyphens a word processor has replaced. */
export function argsIsPasted(scan: ArgsScan, word: string): boolean {
  const name = /^[\u2010-\u2015\u2212][-\u2010-\u2015]?([^=]+)/.exec(word)?.[1]?.toLowerCase();
  const matches = (option: string): boolean => option.replace(/^-+/, "").toLowerCase() === name;
  return !scan.ended && scan.page().options.some(matches);
}
