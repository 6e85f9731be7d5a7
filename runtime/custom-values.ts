import { argsFail, argsReject } from "./errors.js";
import type { ArgsScan } from "./scan.js";

/** The message in something that the program's own code threw or returned. */
export function argsMessage(scan: ArgsScan, cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  const message = text || `${scan.arg} was refused`;
  if (scan.page().secrets) return argsRedact(scan, message); // #if secret
  return message;
}

/** Removes the values of secret arguments from a message. */
export function argsRedact(scan: ArgsScan, message: string): string {
  const secrets = scan.page().secrets ?? [];
  const texts = (scan.texts ?? []).filter(([label, text]) => text && secrets.includes(label));
  for (const [, text] of texts.sort((a, b) => b[1].length - a[1].length)) {
    message = message.replaceAll(text, "(hidden)");
    message = message.replaceAll(JSON.stringify(text).slice(1, -1), "(hidden)");
  }
  return message;
}

/** Reads a value with the program's own parser. */
export function argsReadCustom<T>(scan: ArgsScan, text: string | undefined, parse: (text: string) => T): T | undefined {
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    return argsReject(scan, argsMessage(scan, error));
  }
}

/** What the program's own validator says is wrong with a value, if something is. */
export function argsComplaint<T>(scan: ArgsScan, value: T, validate: (value: T) => unknown): string | undefined {
  try {
    const message = validate(value);
    return typeof message === "string" ? argsMessage(scan, message) : undefined;
  } catch (error) {
    return argsMessage(scan, error);
  }
}

/** Checks a value with the program's own validator. */
export function argsValidate<T>(scan: ArgsScan, value: T | undefined, validate: (value: T) => unknown): T | undefined {
  const complaint = value === undefined ? undefined : argsComplaint(scan, value, validate);
  return complaint === undefined ? value : argsReject(scan, complaint);
}

/** Checks a record with the program's own validator, if all of it could be read. */
export function argsValidateRecord<T>(
  scan: ArgsScan,
  name: string,
  build: () => T,
  validate: (value: T) => unknown,
): T {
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
