import { argsFail, argsReject } from "./errors.js";
import type { ArgsScan } from "./scan.js";

/** The message in something that the program's own code threw or returned. */
export function argsMessage(scan: ArgsScan, cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  const message = text || `${scan.arg} was refused`;
  if (scan.page().secrets) return argsRedact(scan, message); // #if secret
  return message;
}

/** Hides each word of a message that has a part of a secret. Parsers cut their excerpts where they like. */
export function argsRedact(scan: ArgsScan, message: string): string {
  const pieces = (word: string): string[] => {
    const bare = word.toLowerCase().replace(/^[^\p{L}\p{N}]+|(?<![^\p{L}\p{N}])[^\p{L}\p{N}]+$/gu, "") || word;
    return Array.from({ length: Math.max(bare.length - 3, 1) }, (_, at) => bare.slice(at, at + 4));
  };
  const secrets = scan.page().secrets ?? [];
  const known = (scan.secretPieces ??= new Set());
  for (const [label, text] of scan.texts?.splice(0) ?? []) {
    const words = secrets.includes(label) ? [text, ...text.split(/[^\p{L}\p{N}]+/u)].filter(Boolean) : [];
    for (const piece of words.flatMap(pieces)) known.add(piece);
  }
  const isSecret = (word: string): boolean =>
    [word, ...word.split(/[^\p{L}\p{N}]+/u)].flatMap(pieces).some((piece) => known.has(piece));
  return message.replace(/\S+/g, (word) => (isSecret(word) ? "(hidden)" : word));
}

/** Reads a value with the program's own parser. */
export function argsReadCustom<T>(scan: ArgsScan, text: string | undefined, parse: (text: string) => T): T | undefined {
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    return argsReject(scan, argsMessage(scan, error));
  }
}

/** A function that returns a message to refuse a value. */
export type ArgsValidator<T> = (value: T) => string | undefined | null | void;

/** What the program's own validator says is wrong with a value, if something is. */
export function argsComplaint<T>(scan: ArgsScan, value: T, validate: ArgsValidator<T>): string | undefined {
  try {
    const message = validate(value);
    return typeof message === "string" ? argsMessage(scan, message) : undefined;
  } catch (error) {
    return argsMessage(scan, error);
  }
}

/** Checks a value with the program's own validator. */
export function argsValidate<T>(scan: ArgsScan, value: T | undefined, validate: ArgsValidator<T>): T | undefined {
  const complaint = value === undefined ? undefined : argsComplaint(scan, value, validate);
  return complaint === undefined ? value : argsReject(scan, complaint);
}

/** Checks a record with the program's own validator, if all of it could be read. */
export function argsValidateRecord<T>(scan: ArgsScan, name: string, build: () => T, validate: ArgsValidator<T>): T {
  const errorCount = scan.errors.length;
  const value = build();
  const complaint = scan.errors.length > errorCount ? undefined : argsComplaint(scan, value, validate);
  if (complaint !== undefined) argsFail(scan, "invalid-value", complaint, name);
  return value;
}

/** The part of a Standard Schema that reading a value needs. */
export type ArgsSchema<T> = {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: T } | undefined;
  };
};

/** Reads a value through a Standard Schema. */
export function argsReadSchema<T>(scan: ArgsScan, input: unknown, schema: ArgsSchema<T>): T | undefined {
  if (input === undefined) return undefined;
  type Issue = { message: string; path?: (PropertyKey | { key: PropertyKey })[] };
  try {
    const result = schema["~standard"].validate(input);
    if (result instanceof Promise) {
      result.catch(() => undefined);
      return argsReject(scan, "its schema is asynchronous, and only synchronous ones work");
    }
    const { value, issues } = result as { value: T; issues?: Issue[] };
    if (!issues) return value;
    const messages = Array.from(issues, ({ message, path = [] }) => {
      const keys = Array.from(path, (part) => String(typeof part === "object" ? part.key : part));
      return keys.length > 0 ? `${keys.join(".")}: ${message}` : message;
    });
    return argsReject(scan, argsMessage(scan, messages.join("; ")));
  } catch (error) {
    return argsReject(scan, argsMessage(scan, error));
  }
}
