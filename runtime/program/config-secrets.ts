import type { ArgsFault } from "../errors/errors.js";
import { argsLevelsTo, argsReached } from "../parse/levels.js";
import { argsLabel, argsSlotOf } from "../parse/line.js";
import { argsNamesOf } from "../parse/slots.js";
import type { ArgsLine } from "../parse/table.js";
import { argsKeyPathsIn } from "../sources/config-keys.js";
import { argsEveryRow, argsTextsOf } from "./secret-traces.js";
import { argsRedactForeign, argsRedactor, argsWithoutSecret } from "./secrets.js";

/** The test of whether a text repeats a secret, or has the name of one with more after it. */
export function argsSecretDetector(line: ArgsLine): (text: string) => boolean {
  const [shortestName, shortestTelling] = [2, 4];
  const rows = argsEveryRow(line.level.root).filter((row) => row.isSecret);
  const plain = (text: string) => text.toLowerCase().replace(/[-_]/g, "");
  const names = rows
    .flatMap((row) => [...argsNamesOf(row), ...(row.variables ?? []), row.keyPath?.at(-1) ?? ""])
    .map(plain)
    .filter((name) => name.length >= shortestName);
  const secrets = argsReached(line)
    .flatMap((row) => (row.isSecret ? argsTextsOf(line, row) : []))
    .filter((secret) => secret.length >= shortestTelling);
  return (text) => {
    const beforeEnd = plain(text).slice(0, -1);
    return (
      names.some((name) => beforeEnd.includes(name)) ||
      secrets.some((secret) => text.includes(secret))
    );
  };
}

/** An error about a config file, without a key that may have a secret in it. */
export function argsWithoutKey(
  error: ArgsFault,
  known: Set<string>,
  mayBeSecret: (text: string) => boolean,
): ArgsFault {
  const quoting = /^(.*?: (?:unknown|the) key )'(.*?)'(| is given twice|; did you mean '.*)$/s;
  const [, before, key = "", after = ""] = quoting.exec(error.message) ?? [];
  const strange = key
    .split(".")
    .filter((part) => !known.has(part))
    .join(".");
  const isName = /^[\p{L}_$.-]{0,40}$/u.test(strange) && !mayBeSecret(strange);
  // A key that is a typo or two from a real one tells nothing new. Suggestions stop at `=`.
  const isNearName = after.startsWith(";") && !key.includes("=");
  if (!before || isName || isNearName) return error;

  const [lead, path = ""] = /^([^=:\s]+)[=:\s]/.exec(key) ?? [];
  const shown = path.split(".").every((part) => known.has(part)) ? `'${lead}<value>'` : "(hidden)";
  return { ...error, message: before + shown + after };
}

/** Keeps a secret out of the errors about a config file that has it in the wrong place. */
export function argsHideConfigSecrets(line: ArgsLine): void {
  if (line.faults.length === 0) return;
  const mayBeSecret = argsSecretDetector(line);
  const places = argsLevelsTo(line.level).slice(0, 1).flatMap(argsKeyPathsIn);
  const known = new Set(places.flatMap(({ path }) => path));
  const stored = argsReached(line).filter(
    (row) => !row.isSecret && argsSlotOf(line, row).source === "config",
  );
  line.faults = line.faults.map((fault) => {
    if (fault.code === "invalid-file") return argsWithoutKey(fault, known, mayBeSecret);
    const row = stored.find((each) => argsLabel(each) === fault.argument);
    if (!row) return fault;
    const texts = [argsSlotOf(line, row).text ?? "", ...(fault.typed ?? [])];
    // Anything may be inside a list or an object that stands where none belongs.
    const isMisshapen = /: expected (a single value|an object)$/.test(fault.message);
    if (!isMisshapen && !texts.some(mayBeSecret)) return fault;
    return argsWithoutSecret(argsRedactForeign(fault, argsRedactor(texts)));
  });
}
