import type { ArgsRefuse } from "./reader.js";

/** The number that a text spells, or NaN. */
export function argsToNumber(text: string): number {
  if (text === "" || text !== text.trim()) return NaN;
  return text.startsWith("-0") ? -Number(text.slice(1)) : Number(text); // `Number` refuses `-0x1`.
}

/** Reads a finite number. */
export function argsNumber(text: string, refuse: ArgsRefuse): number | undefined {
  const value = argsToNumber(text);
  return isFinite(value) ? value : refuse("expected a number");
}

/** Reads a safe integer. */
export function argsInteger(text: string, refuse: ArgsRefuse): number | undefined {
  const value = argsToNumber(text);
  return Number.isSafeInteger(value) ? value : refuse("expected an integer");
}

/** Reads how often something was given. */
export function argsTally(text: string, refuse: ArgsRefuse): number | undefined {
  return /^\d{1,15}$/.test(text) ? Number(text) : refuse("expected a count");
}

/** Reads an integer of any size. */
export function argsBigInt(text: string, refuse: ArgsRefuse): bigint | undefined {
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text) ?? [];
  if (digits === undefined) return refuse("expected an integer");
  return sign === "-" ? -BigInt(digits) : BigInt(digits);
}

/** Reads yes or no, in any of the usual words. */
export function argsBoolean(text: string, refuse: ArgsRefuse): boolean | undefined {
  const word = text.toLowerCase();
  if (["true", "yes", "on", "1"].includes(word)) return true;
  return ["false", "no", "off", "0"].includes(word) ? false : refuse("expected true or false");
}

/** Reads an absolute URL. */
export function argsUrl(text: string, refuse: ArgsRefuse): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return refuse("expected a URL, such as https://example.com");
  }
}

/** Reads a regular expression. */
export function argsRegExp(text: string, refuse: ArgsRefuse): RegExp | undefined {
  try {
    return new RegExp(text);
  } catch (error) {
    const cause = String(error).split(": ").pop()?.toLowerCase() ?? "";
    return refuse(`expected a regular expression (${cause})`);
  }
}
