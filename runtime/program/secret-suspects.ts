import type { ArgsFault } from "../errors/errors.js";
import { argsBare } from "../errors/suggest.js";
import { argsReached } from "../parse/levels.js";
import { argsLabel, argsSlotOf } from "../parse/line.js";
import { argsReadApart } from "../parse/stages.js";
import type { ArgsLine, ArgsRow } from "../parse/table.js";
import { argsExists } from "../words/text-files.js";
import type { ArgsTrace } from "./secret-traces.js";

/** Whether an argument would take one of some texts, as it would if two had been swapped. */
export function argsWouldTake(line: ArgsLine, row: ArgsRow, texts: string[]): boolean {
  const given = texts.map((text) => ({
    text: row.splitAt ? (text.split(row.splitAt)[0] ?? "") : text,
    at: 0,
  }));
  const slot = { given, unread: given, items: [] };
  // After so many refusals, the other texts have not been tried.
  return argsReadApart(line, row, slot).length >= line.maxFaults || slot.items.length > 0;
}

/** Whether a refused text stood right at its option's name, and nothing else was meant to. */
export function argsIsOwnValue(
  line: ArgsLine,
  { at, argument, foreign }: ArgsFault,
  text: string,
  trace: ArgsTrace,
): boolean {
  const attached = trace.options.get(at - 1);
  const { row } = attached ?? trace.options.get(at - 2) ?? {};
  if (!row || argsLabel(row) !== argument || !line.argv[at - 1]?.includes(text)) return false;

  // The value that was meant may have been pushed along by a secret. If a positional is secret,
  // it may also have gone anywhere else, and left its place to that secret.
  const isAnywhere = line.level.positionals.some((each) => each.isSecret);
  const mayBeMeant = (index: number) =>
    !attached && !trace.options.has(index) && (isAnywhere || index === at);
  const others = line.argv.filter((_, index) => mayBeMeant(index));
  // The program's own functions are not called with a secret, only to see if they would take it.
  const isUntried = foreign !== undefined && trace.taken.length > 0;
  return !isUntried && !argsWouldTake(line, row, [...trace.taken, ...others]);
}

/** Whether a file exists that was swapped with a text, or pushed along by it. */
export function argsMayBeMeantAsFile(
  { argv }: ArgsLine,
  text: string,
  { taken }: ArgsTrace,
): boolean {
  const following = argv.filter((_, index) => argv[index - 1] === text);
  return [...taken, ...following].some(argsExists);
}

/** Whether an error may show a text from a command line that has a secret on it. */
export function argsIsHarmless(
  line: ArgsLine,
  error: ArgsFault,
  text: string,
  trace: ArgsTrace,
): boolean {
  const { isClean, hasPositional, taken, names } = trace;
  const bare = text.replace(/^[^\p{L}\p{N}]+|[=:]$/gu, "").toLowerCase();
  if (names.some((name) => argsBare(name) === bare)) return true;
  const shortestTelling = 4;
  const repeats = (secret: string) => secret.length >= shortestTelling && text.includes(secret);
  if (taken.some(repeats)) return false;

  // A word that is a typo or two from one of the program's own names tells nothing new.
  const isNearName =
    error.typed?.length === 1 && /; (did you mean|it could be)/.test(error.message);
  const hasTail = names.some((name) => name.length > 2 && text.slice(0, -1).startsWith(name));
  const isAccounted = isClean && !hasPositional;
  switch (error.code) {
    case "unknown-option":
      if (/^[^\p{L}]*[\p{L}_.-]+$/u.test(text) && isNearName && !hasTail) return true;
      if (isNearName && names.some((name) => text.slice(0, -1) === name)) return true;
      return isAccounted && /^(--[\w-]+|-\w)$/.test(text);
    case "unknown-command":
      return isNearName && /^[\p{L}-]+$/u.test(text);
    case "invalid-value":
      return isClean && !/\s/.test(text) && argsIsOwnValue(line, error, text, trace);
    case "invalid-file":
      return argsExists(text) || (isAccounted && !argsMayBeMeantAsFile(line, text, trace));
    case "duplicate":
      return isAccounted && error.argument.startsWith("-");
    default:
      return false;
  }
}

/** The name of an option that starts a text, and its separator. That much of it can be shown. */
export function argsLeadingName(text: string, { names, secretNames }: ArgsTrace): string {
  const lead = (name: string) => {
    if (!text.toLowerCase().startsWith(name.toLowerCase())) return "";
    const separator = /^[=: ]?/.exec(text.slice(name.length))?.[0];
    return separator || secretNames.includes(name) ? `${name}${separator}` : "";
  };
  return names.map(lead).find(Boolean) ?? "";
}

/** The texts in an error that may be a secret which a typo has moved, the longest first. */
export function argsSuspects(line: ArgsLine, error: ArgsFault, trace: ArgsTrace): string[] {
  const { code, argument, message, typed = [] } = error;
  const row = argsReached(line).find((each) => argsLabel(each) === argument);
  const slot = row && argsSlotOf(line, row);
  const isAboutValue = code === "invalid-value" || code === "invalid-file";
  if (isAboutValue && slot?.origin) return [];

  const own = slot?.text !== undefined && message.includes(`'${slot.text}'`) ? [slot.text] : [];
  return [...new Set([...typed, ...own])]
    .filter((text) => text !== "" && !argsIsHarmless(line, error, text, trace))
    .sort((a, b) => b.length - a.length);
}

/** An error without some texts. One that is about a stray word says where that stands instead. */
export function argsWithoutTexts(error: ArgsFault, texts: string[], trace: ArgsTrace): ArgsFault {
  let { argument, message } = error;
  for (const text of texts) {
    const name = argsLeadingName(text, trace);
    const isSubject = argument === text || argument === `@${text}`;
    const place = isSubject ? ` at word ${error.at}` : "";
    message = message.replaceAll(
      `'${text}'`,
      () => (name ? `'${name}<value>'` : "(hidden)") + place,
    );
    if (!isSubject) continue;

    argument = name.replace(/[=: ]$/, "") || "(hidden)";
    if (name && error.code === "unknown-option" && !message.includes("; it "))
      message = `${message.replace(/; did you mean .*/s, "")}; did you mean '${argument}=<value>'?`;
  }
  return { ...error, argument, message };
}
