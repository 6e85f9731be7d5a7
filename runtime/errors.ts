import { argsUnknownCommand } from "./commands.js";
import { argsIsOption, type ArgsScan } from "./scan.js";
import { argsCandidates } from "./spellings.js";
import { argsSuggest } from "./suggest.js";

/** One fault in the input. */
// prettier-ignore
export type ArgsError = {
  code: "unknown-option" | "unknown-command" | "missing-command" | "missing-value" | "duplicate"
    | "missing-argument" | "invalid-value" | "unexpected-positional" | "conflict" | "invalid-file";
  argument: string;
  message: string;
};

/** Records an error, with control characters escaped so that they cannot drive a terminal. */
// prettier-ignore
export function argsFail(
  scan: ArgsScan, code: ArgsError["code"], argument: string, text: string,
): undefined {
  const message = text.replace(/[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
  scan.errors.push({ code, argument, message });
  (scan.errorPositions ??= []).push(scan.index); // #if argsConflict
}

/** Quotes a value of the current argument. */
export function argsShow(scan: ArgsScan, text = scan.text): string {
  if (scan.page().secrets?.includes(scan.label)) return "(hidden)"; // #if secret
  return `'${text}'`;
}

/** Refuses the current argument's value. */
export function argsReject(scan: ArgsScan, reason: string): undefined {
  const subject = `invalid value ${argsShow(scan)} for ${scan.label}`;
  // #if argsSupply
  const origin = scan.origins?.[scan.label]?.name;
  const traced = `${subject} (from ${origin ?? ""}): ${reason}`;
  if (origin) return argsFail(scan, "invalid-value", scan.label, traced);
  // #end
  return argsFail(scan, "invalid-value", scan.label, `${subject}: ${reason}`);
}

/** Reports the current word, which no argument takes. */
export function argsUnknown(scan: ArgsScan): undefined {
  const { argv, index } = scan;
  const word = (scan.name ? argv[index - 1] : scan.attached) ?? "";
  scan.bundle = "";
  if (scan.excused === index - 1) return;
  if (scan.lost) return; // #if commands
  if (!scan.name && scan.page().commands) return argsUnknownCommand(scan, word); // #if commands
  if (!scan.name)
    return argsFail(scan, "unexpected-positional", word, `unexpected value '${word}'`);
  const [typed = ""] = word.split("=");
  const name = /^-[^-]/.test(word) ? scan.name : typed;
  if (typed === word && !argsIsOption(argv[index] ?? "")) scan.excused = index;
  // #if abbreviations
  const candidates = argsCandidates(scan, scan.page().options, scan.name).join(", ");
  if (candidates && scan.name.length > 2) {
    const message = `ambiguous option '${name}'; it could be ${candidates}`;
    return argsFail(scan, "unknown-option", name, message);
  }
  // #end
  const hint = argsSuggest(typed, scan.page().options);
  return argsFail(scan, "unknown-option", name, `unknown option '${name}'${hint}`);
}

/** Reports those of these arguments that were not given. */
export function argsRequire(scan: ArgsScan, labels: readonly string[]): void {
  if (scan.incomplete) return; // #if argsLoadConfig|responseFiles
  for (const label of labels) {
    if (scan.given[label] !== undefined) continue;
    argsFail(scan, "missing-argument", label, `${label} is required`);
  }
}

/** The result of a scan that found errors. */
export function argsFailure(scan: ArgsScan): { kind: "error"; errors: ArgsError[]; text: string } {
  // #if lateErrors
  const rank = (error: ArgsError): number => Number(/^missing-(argument|command)/.test(error.code));
  scan.errors.sort((a, b) => rank(a) - rank(b));
  // #end
  const lines = scan.errors.map((error) => `error: ${error.message}\n`).join("");
  const text = `${lines}\n${scan.page().usage}\n\nFor more information, try '--help'.\n`;
  return { kind: "error", errors: scan.errors, text };
}
