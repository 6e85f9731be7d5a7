import type { ArgsFault } from "../errors/errors.js";
import { argsReached } from "../parse/levels.js";
import { argsLabel, argsSlotOf } from "../parse/line.js";
import type { ArgsLine, ArgsRow, ArgsWord } from "../parse/table.js";
import { argsSuspects, argsWithoutTexts } from "./secret-suspects.js";
import { argsTextsOf, argsTraceSecrets } from "./secret-traces.js";

/** The runs of four characters by which a word is known, even where a parser has cut it. */
export function argsPiecesOf(word: string): string[] {
  const bare =
    word.toLowerCase().replace(/^[^\p{L}\p{N}]+|(?<![^\p{L}\p{N}])[^\p{L}\p{N}]+$/gu, "") || word;
  return Array.from({ length: Math.max(bare.length - 3, 1) }, (_, at) => bare.slice(at, at + 4));
}

/** The function that hides each word of a message that has a part of one of some secrets. */
export function argsRedactor(secrets: string[]): (message: string) => string {
  const pieces = (text: string) =>
    [text, ...text.split(/[^\p{L}\p{N}]+/u)].filter(Boolean).flatMap(argsPiecesOf);
  let known: Set<string> | undefined;
  const isSecret = (word: string) =>
    pieces(word).some((piece) => (known ??= new Set(secrets.flatMap(pieces))).has(piece));
  return (message) => message.replace(/\S+/g, (word) => (isSecret(word) ? "(hidden)" : word));
}

/** An error about a secret argument, without what was typed or any hint at it. */
export function argsWithoutSecret(error: ArgsFault): ArgsFault {
  const { code, argument, typed = [] } = error;
  const [first = ""] = typed;
  let { message } = error;
  if (code === "duplicate")
    message = typed.length > 2 ? `${argument} was given a key twice` : `${argument} given twice`;
  else if (code === "missing-value" && message.includes("did you mean")) {
    message = `${argument} needs a value; if it starts with '-', write ${first.replace(/=.*/s, "")}=<value>`;
  } else if (code === "invalid-value")
    message = message.replace(`'${first}' `, "").replace(/; did you mean '.*'\?$/s, "");
  return { ...error, message };
}

/** An error whose part from the program's own code has been through `redact`. */
export function argsRedactForeign(error: ArgsFault, redact: (text: string) => string): ArgsFault {
  const { message, foreign } = error;
  const at = foreign ? message.lastIndexOf(foreign) : -1;
  if (!foreign || at < 0) return error;
  return { ...error, message: message.slice(0, at) + message.slice(at).replace(foreign, redact) };
}

/** Notes which words were read as options, which tells where a secret may have slipped. */
export function argsLogOption(line: ArgsLine, { uses }: ArgsWord): void {
  const use = uses?.at(-1);
  if (use?.name) (line.optionWords ??= new Map()).set(line.at - 1, { ...use });
}

/** Keeps the values of secret arguments out of every error, even where a typo has moved them. */
export function argsHideSecrets(line: ArgsLine): void {
  if (line.faults.length === 0) return;
  const faults = line.faults.sort((a, b) => a.at - b.at).slice(0, line.maxFaults);
  const reached = argsReached(line);
  const hidden = reached.filter((row) => row.isSecret);
  const lastText = (row: ArgsRow) => argsSlotOf(line, row).text ?? "";
  const known = hidden.flatMap((row) => [
    ...argsTextsOf(line, row),
    lastText(row),
    ...[row.default ?? []].flat().map(String),
  ]);
  const trace = argsTraceSecrets(line, faults);
  const suspects = faults.map((fault) => (trace ? argsSuspects(line, fault, trace) : []));
  // A check on a whole record may quote any of its values.
  const loose = trace && !trace.isClean ? reached.map(lastText) : [];
  const redact = argsRedactor([...known, ...loose, ...suspects.flat()]);
  line.faults = faults.map((fault, index) => {
    let safe = argsRedactForeign(fault, redact);
    if (hidden.some((row) => argsLabel(row) === fault.argument)) safe = argsWithoutSecret(safe);
    return trace ? argsWithoutTexts(safe, suspects[index] ?? [], trace) : safe;
  });
}
