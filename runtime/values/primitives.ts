import type { ArgsRefuse, ArgsType } from "./type.js";

/** Any text. */
export function argsString(): ArgsType<string> {
  return { name: "string", read: (text) => text };
}

/** The number that a text spells, or NaN. */
export function argsToNumber(text: string): number {
  if (text === "" || text !== text.trim()) return NaN;
  // `Number` refuses a sign before `0x`.
  return text.startsWith("-0") ? -Number(text.slice(1)) : Number(text);
}

/** A finite number. */
export function argsNumber(): ArgsType<number> {
  return {
    name: "number",
    read(text, refuse) {
      const value = argsToNumber(text);
      return isFinite(value) ? value : refuse("expected a number");
    },
  };
}

/** A safe integer. */
export function argsInteger(): ArgsType<number> {
  return {
    name: "integer",
    read(text, refuse) {
      const value = argsToNumber(text);
      return Number.isSafeInteger(value) ? value : refuse("expected an integer");
    },
  };
}

/** An integer of any size. */
export function argsBigInt(): ArgsType<bigint> {
  return {
    name: "integer",
    read(text, refuse) {
      const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text) ?? [];
      if (digits === undefined) return refuse("expected an integer");
      return sign === "-" ? -BigInt(digits) : BigInt(digits);
    },
  };
}

/** Reads yes or no, in any of the usual words. */
export function argsReadBoolean(text: string, refuse: ArgsRefuse): boolean | undefined {
  const word = text.toLowerCase();
  if (["true", "yes", "on", "1"].includes(word)) return true;
  return ["false", "no", "off", "0"].includes(word) ? false : refuse("expected true or false");
}

/** A boolean that is given as a word. */
export function argsBoolean(): ArgsType<boolean> {
  return { name: "boolean", read: argsReadBoolean };
}

/** An absolute URL. */
export function argsUrl(): ArgsType<URL> {
  return {
    name: "url",
    read(text, refuse) {
      try {
        return new URL(text);
      } catch {
        return refuse("expected a URL, such as https://example.com");
      }
    },
  };
}

/** A regular expression. */
export function argsRegExp(): ArgsType<RegExp> {
  return {
    name: "regex",
    read(text, refuse) {
      try {
        return new RegExp(text);
      } catch (error) {
        const cause = String(error).split(": ").pop()?.toLowerCase() ?? "";
        return refuse(`expected a regular expression (${cause})`);
      }
    },
  };
}
