import { argsFail } from "./errors.js";
import type { ArgsPage, ArgsScan } from "./scan.js";
import { argsCandidates } from "./spellings.js";
import { argsSuggest } from "./suggest.js";

/** A command being parsed. */
export type ArgsLevel = {
  page: () => ArgsPage;
  accept: () => boolean; // Takes the current word, if it is one of this command's.
  settle?: () => void; // Runs after the last word.
  enterDefault?: (atWord: boolean) => unknown; // #if argsEnterDefault
};

/** Makes a command the innermost one. */
export function argsEnter<Level extends ArgsLevel>(scan: ArgsScan, level: Level): Level {
  (scan.levels ??= []).unshift(level);
  scan.page = level.page;
  return level;
}

/** Offers the current word to the innermost command, then to its parents. */
export function argsOffer(scan: ArgsScan): boolean {
  return scan.levels?.some((level) => level.accept()) === true;
}

/** Enters the innermost command's default command, if it has one. */
export function argsEnterDefault(scan: ArgsScan, atWord: boolean): boolean {
  return !scan.lost && !scan.helping && Boolean(scan.levels?.[0]?.enterDefault?.(atWord));
}

/** Offers the current word to default commands, however deep. */
export function argsOfferDefault(scan: ArgsScan): boolean {
  while (argsEnterDefault(scan, scan.name === "")) if (argsOffer(scan)) return true;
  return false;
}

/** Settles the chosen commands, outermost first. */
export function argsSettle(scan: ArgsScan): void {
  for (const level of [...(scan.levels ?? [])].reverse()) level.settle?.();
}

/** The current word as a command's name, if it is one of these and none is chosen yet, or "". */
export function argsCommand(scan: ArgsScan, chosen: unknown, names: readonly string[]): string {
  if (chosen || scan.lost) return "";
  const spellings = [scan.own ?? ""];
  spellings.push(scan.own?.toLowerCase() ?? ""); // #if anyCase
  const name = spellings.find((spelling) => names.includes(spelling));
  // #if abbreviations
  const [only, rival] = argsCandidates(scan, scan.page().commands ?? [], spellings.at(-1) ?? "");
  if (!name && only && !rival) return names.includes(only) ? only : only.toLowerCase();
  // #end
  return name ?? "";
}

/** Whether the current word is `help`, or follows it, so that no positional may take it. */
export function argsIsHelp(scan: ArgsScan, chosen: unknown): boolean {
  return scan.helping === true || (!chosen && !scan.done && scan.own === "help");
}

/** Reports an unknown command. What follows may belong to it, so it is not reported. */
export function argsUnknownCommand(scan: ArgsScan, word: string): undefined {
  const names = scan.page().commands ?? [];
  scan.lost = true;
  // #if abbreviations
  const candidates = argsCandidates(scan, names, word).join(", ");
  const message = `ambiguous command '${word}'; it could be ${candidates}`;
  if (candidates) return argsFail(scan, "unknown-command", message, word);
  // #end
  const hint = argsSuggest(word, names) || `; expected one of ${names.join(", ")}`;
  return argsFail(scan, "unknown-command", `unknown command '${word}'${hint}`, word);
}

/** Reports that no command was given. */
export function argsMissingCommand(scan: ArgsScan): void {
  if (scan.lost) return;
  if (scan.incomplete) return; // #if responseFiles|argsCompletionScript
  const names = scan.page().commands?.join(", ") ?? "";
  argsFail(scan, "missing-command", `a command is required: ${names}`, "<command>");
}
