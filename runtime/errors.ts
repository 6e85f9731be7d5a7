import { argsUnknownCommand } from "./commands.js";
import { argsFind } from "./entries.js";
import { argsIsOption, type ArgsScan } from "./scan.js";
import { argsCandidates, argsRefuseSpelling } from "./spellings.js";
import { argsSuggest } from "./suggest.js";

/** One fault in the input. */
// prettier-ignore
export type ArgsError = {
  code: "unknown-option" | "unknown-command" | "missing-command" | "missing-value" | "missing-argument"
    | "invalid-value" | "duplicate" | "unexpected-positional" | "conflict" | "invalid-file";
  argument: string; message: string;
};

/** Records an error, with control and invisible characters escaped. A regex literal would slow start-up. */
export function argsFail(scan: ArgsScan, code: ArgsError["code"], text: string, argument = scan.arg): undefined {
  const escape = (char: string) => `\\u{${char.codePointAt(0)!.toString(16)}}`; // `(?!.)` finds line separators.
  scan.errors.push({ code, argument, message: text.replace(RegExp("\\p{C}|(?!.)[^]", "gu"), escape) });
  argsPlaceError(scan, argument); // #if argsConflict|argsWhole
}

/** Moves the newest error, if it was found after the last word, to the place of its argument. */
export function argsPlaceError(scan: ArgsScan, label: string): void {
  const positions = (scan.errorPositions ??= []);
  const position = (scan.at > scan.argv.length ? argsFind(scan, label)?.position : undefined) ?? scan.at;
  let index = positions.length;
  while ((positions[index - 1] ?? 0) > position) index--;
  positions.splice(index, 0, position);
  scan.errors.splice(index, 0, ...scan.errors.splice(-1));
}

/** Whether the current argument's value must never be shown. */
export function argsIsSecret(scan: ArgsScan): boolean {
  return scan.page().secrets?.includes(scan.arg) === true;
}

/** Refuses the current argument's value. */
export function argsReject(scan: ArgsScan, reason: string): undefined {
  let subject = `'${scan.text}' for ${scan.arg}`;
  if (argsIsSecret(scan)) subject = `for ${scan.arg}`; // #if secret
  // #if argsSupply
  const origin = argsFind(scan, scan.arg)?.origin;
  if (origin) subject += ` (from ${origin.name})`;
  // #end
  return argsFail(scan, "invalid-value", `invalid value ${subject}: ${reason}`);
}

/** Reports the current word, which no argument takes. What may be its value is excused. */
export function argsUnknown(scan: ArgsScan): undefined {
  let word = scan.argv[scan.at - 1]!;
  if (scan.replayed) word = scan.own ?? ""; // #if argsHold
  const name = /^-[^-]/.test(word) ? scan.name : word.split("=")[0];
  scan.rest = "";
  if (scan.skip === scan.at - 1) return;
  if (scan.lost) return; // #if commands
  if (argsRefuseSpelling(scan, word)) return; // #if dotnet|powershell
  if (!scan.name && scan.page().commands) return argsUnknownCommand(scan, word); // #if commands
  if (!scan.name) return argsFail(scan, "unexpected-positional", `unexpected value '${word}'`, word);
  if (!/=/.test(word) && !argsIsOption(scan.argv[scan.at] ?? "")) scan.skip = scan.at;
  // #if abbreviations
  const candidates = scan.name.length > 2 ? argsCandidates(scan, scan.page().options, scan.name).join(", ") : "";
  if (candidates)
    return argsFail(scan, "unknown-option", `ambiguous option '${name}'; it could be ${candidates}`, name);
  // #end
  argsFail(scan, "unknown-option", `unknown option '${name}'${argsSuggest(word, scan.page().options)}`, name);
}

/** Reports an argument that neither the command line nor its variable gave. */
export function argsRequireOrEnv(scan: ArgsScan, label: string, variable: string): undefined {
  if (scan.incomplete) return; // #if argsLoadConfig|responseFiles|argsCompletionScript
  if (!argsFind(scan, label))
    argsFail(scan, "missing-argument", `${label} is required, unless ${variable} is set`, label);
}

/** Reports an argument that was not given. */
export function argsRequire(scan: ArgsScan, label: string): undefined {
  if (scan.incomplete) return; // #if argsLoadConfig|responseFiles|argsCompletionScript
  if (!argsFind(scan, label)) argsFail(scan, "missing-argument", `${label} is required`, label);
}

/** The result of a scan that found errors. */
export function argsFailure({ errors, page }: ArgsScan): { kind: "error"; errors: ArgsError[]; text: string } {
  // #if lateErrors
  const rank = (error: ArgsError): number => Number(/^missing-(argument|command)/.test(error.code));
  errors.sort((a, b) => rank(a) - rank(b));
  // #end
  const lines = errors.map((error) => `error: ${error.message}\n`).join("");
  return { kind: "error", errors, text: `${lines}\n${page().usage}\n\nSee '--help'.\n` };
}
