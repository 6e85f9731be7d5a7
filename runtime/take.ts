import { argsFail, argsShow } from "./errors.js";
import { argsExpand } from "./response-files.js";
import { argsIsOption, type ArgsScan } from "./scan.js";

/** Records the text given for an argument. */
export function argsNote(scan: ArgsScan, label: string, text: string): string {
  (scan.positions ??= {})[label] ??= scan.index; // #if argsConflict
  (scan.texts ??= []).push([label, text]); // #if argsRedact
  scan.label = label;
  return (scan.given[label] = scan.text = text);
}

/** Takes a value from the current word, or else the next one. */
export function argsTake(scan: ArgsScan, label: string): string | undefined {
  const attached = scan.attached ?? (scan.bundle || undefined);
  scan.bundle = "";
  scan.ended ||= scan.name === ""; // #if posix
  if (scan.index <= (scan.linkWords ?? 0)) scan.ended = false; // #if linkAndPosix
  if (attached !== undefined) return argsNote(scan, label, attached);
  argsExpand(scan); // #if responseFiles
  const next = scan.argv[scan.index];
  if (next !== undefined && !argsIsOption(next)) {
    scan.index++;
    return argsNote(scan, label, next);
  }
  scan.given[label] ??= null;
  scan.excused = scan.index;
  // #if secret
  if (next && scan.page().secrets?.includes(label)) {
    const advice = `if it starts with '-', write ${scan.name}=<value>`;
    return argsFail(scan, "missing-value", label, `${label} needs a value; ${advice}`);
  }
  // #end
  const hint = next ? `; if it is '${next}', write ${scan.name}=${next}` : "";
  return argsFail(scan, "missing-value", label, `${label} needs a value${hint}`);
}

/** Takes the value of an argument that may be given only once. */
export function argsOnce(scan: ArgsScan, label: string): string | undefined {
  const first = scan.given[label];
  const text = argsTake(scan, label);
  return typeof first === "string" && text !== undefined ? argsTwice(scan, first, text) : text;
}

/** Reports a second value for the current argument. */
export function argsTwice(scan: ArgsScan, first: string, second: string): undefined {
  const values = `${argsShow(scan, first)} and ${argsShow(scan, second)}`;
  return argsFail(scan, "duplicate", scan.label, `${scan.label} was given twice: ${values}`);
}

/** Takes the words of a tuple. */
export function argsTakeWords(
  scan: ArgsScan,
  label: string,
  count: number,
  { once = false, hyphens = false } = {},
): string[] | undefined {
  const first = scan.given[label];
  const words: string[] = [];
  while (words.length < count) {
    argsExpand(scan); // #if responseFiles
    if (words.length > 0) {
      const next = scan.argv[scan.index];
      if (next === undefined || (argsIsOption(next) && !scan.ended && !hyphens)) {
        const message = `${label} needs ${count} values, but got ${words.length}`;
        scan.excused = scan.index;
        return argsFail(scan, "missing-value", label, message);
      }
      scan.attached = next;
      scan.index++;
    }
    const word = argsTake(scan, label);
    if (word === undefined) return undefined;
    words.push(word);
  }
  const text = argsNote(scan, label, words.join(" "));
  return once && typeof first === "string" ? argsTwice(scan, first, text) : words;
}

/** Lets the current option take the next word, even one that looks like an option. */
export function argsAllowHyphen(scan: ArgsScan): void {
  if (scan.attached !== undefined || scan.bundle) return;
  argsExpand(scan); // #if responseFiles
  if (scan.index < scan.argv.length) scan.attached = scan.argv[scan.index++];
}

/** Gives a bare option its implied value. */
export function argsImply(scan: ArgsScan, text: string): void {
  if (!scan.bundle) scan.attached ??= text;
}

/** The first of these positionals that has no value yet, or "". */
export function argsVacancy(scan: ArgsScan, labels: readonly string[]): string {
  return labels.find((label) => scan.given[label] === undefined) ?? "";
}

/** Records the use of something deprecated. */
export function argsDeprecated(scan: ArgsScan, warning: string): void {
  (scan.warnings ??= new Set()).add(warning);
}
