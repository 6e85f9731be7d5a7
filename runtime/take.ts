import { argsEnroll, argsFind, argsNote } from "./entries.js";
import { argsFail, argsIsSecret } from "./errors.js";
import { argsExpand, argsExpandValue } from "./response-files.js";
import { argsIsOption, type ArgsScan } from "./scan.js";

/** Takes a value from the current word, or else the next one. */
export function argsTake(scan: ArgsScan, label: string, repeats?: true): string | undefined {
  const entry = argsEnroll(scan, label);
  const own = scan.rest || scan.own;
  if (own == null && !argsExpandValue(scan)) return; // #if responseFiles
  const text = own ?? scan.argv[scan.at++];
  scan.rest = "";
  scan.done ||= scan.name === ""; // #if posix
  if (text == null || (own == null && argsIsOption(text))) {
    scan.skip = --scan.at;
    // #if secret
    const advice = `${label} needs a value; if it starts with '-', write ${scan.name}=<value>`;
    if (text && argsIsSecret(scan)) {
      if (/^-[^-]./.test(text)) scan.at++; // Read as a bundle, parts of it could show in errors.
      return argsFail(scan, "missing-value", advice);
    }
    // #end
    const hint = text ? `; did you mean ${scan.name}=${text}?` : "";
    return argsFail(scan, "missing-value", `${label} needs a value${hint}`);
  }
  (scan.texts ??= []).push([label, text]); // #if argsRedact
  if (!repeats && entry.text != null) return argsTwice(scan, entry.text, (entry.text = text));
  return (entry.text = scan.text = text);
}

/** Reports a second value for the current argument. */
export function argsTwice(scan: ArgsScan, first: string, second: string): undefined {
  if (argsIsSecret(scan)) return argsFail(scan, "duplicate", `${scan.arg} given twice`); // #if secret
  return argsFail(scan, "duplicate", `${scan.arg} given twice: '${first}' and '${second}'`);
}

/** Takes the words of a tuple. */
export function argsTakeWords(
  scan: ArgsScan,
  label: string,
  count: number,
  { once = false, hyphens = false } = {},
): string[] | undefined {
  const first = argsFind(scan, label)?.text;
  const words: string[] = [];
  while (words.length < count) {
    if (words.length > 0 && !argsExpandValue(scan)) return undefined; // #if responseFiles
    if (words.length > 0) {
      const next = scan.argv[scan.at];
      if (next === undefined || (argsIsOption(next) && !scan.done && !hyphens)) {
        const message = `${label} needs ${count} values, but got ${words.length}`;
        scan.skip = scan.at;
        return argsFail(scan, "missing-value", message, label);
      }
      scan.own = next;
      scan.at++;
    }
    const word = argsTake(scan, label, true);
    if (word === undefined) return undefined;
    words.push(word);
  }
  const text = argsNote(scan, label, words.join(" "));
  return once && first !== undefined ? argsTwice(scan, first, text) : words;
}

/** Lets the current option take the next word, even one that looks like an option. */
export function argsAllowHyphen(scan: ArgsScan): void {
  if (scan.own !== undefined || scan.rest) return;
  if (!argsExpand(scan)) return; // #if responseFiles
  if (scan.at < scan.argv.length) scan.own = scan.argv[scan.at++];
}

/** Gives a bare option its implied value. */
export function argsImply(scan: ArgsScan, text: string): void {
  if (!scan.rest) scan.own ??= text;
}

/** The first of these positionals that has no value yet, or "". */
export function argsVacancy(scan: ArgsScan, labels: readonly string[]): string {
  return labels.find((label) => !argsFind(scan, label)) ?? "";
}

/** Records the use of something deprecated. */
export function argsDeprecated(scan: ArgsScan, warning: string): void {
  (scan.warnings ??= new Set()).add(warning);
}
