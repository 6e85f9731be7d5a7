import { argsMessageOf, argsSome } from "../errors/wording.js";
import type { ArgsCheck } from "./checks.js";
import type { ArgsReader, ArgsRefuse } from "./reader.js";

/** Refuses a value in the words of the program's own code. */
export function argsRefuseFor(cause: unknown, refuse: ArgsRefuse): undefined {
  const message = argsMessageOf(cause);
  return refuse(message, { foreign: message });
}

/** Reads a value with the program's own function. */
export function argsParsedBy<T>(parse: (text: string) => T | undefined): ArgsReader<T> {
  return (text, refuse) => {
    try {
      return parse(text);
    } catch (error) {
      return argsRefuseFor(error, refuse);
    }
  };
}

/** A check by the program's own function, which returns a message to refuse a value. */
export function argsValidator<T>(
  validate: (value: T) => string | undefined | null | void,
): ArgsCheck<T> {
  return (value, refuse) => {
    try {
      const message = validate(value);
      return typeof message !== "string" || argsRefuseFor(message, refuse);
    } catch (error) {
      return argsRefuseFor(error, refuse);
    }
  };
}

/** The part of a Standard Schema that reading a value needs. */
export type ArgsStandardSchema<T> = {
  readonly "~standard": {
    readonly vendor?: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: T } | undefined;
  };
};

/** What a Standard Schema says is wrong with a value. */
export type ArgsSchemaIssue = { message: string; path?: (PropertyKey | { key: PropertyKey })[] };

/** A schema's complaint, with the path to the part at fault. */
export function argsIssueText({ message, path = [] }: ArgsSchemaIssue): string {
  const keys = Array.from(path, (part) => String(typeof part === "object" ? part.key : part));
  return keys.length > 0 ? `${keys.join(".")}: ${message}` : message;
}

/** Throws what a zod schema's own function throws. Its standard method hides that in a promise. */
export function argsRethrowFromZod(
  schema: ArgsStandardSchema<unknown> & { safeParse?: unknown },
  given: unknown,
): void {
  if (schema["~standard"].vendor !== "zod") return;
  try {
    (schema as { safeParse?: (value: unknown) => unknown }).safeParse?.(given);
  } catch (error) {
    if (!argsMessageOf(error).includes("during synchronous parse")) throw error;
  }
}

/** Reads a value that a Standard Schema makes from what `read` gives. */
export function argsSchema<T>(
  schema: ArgsStandardSchema<T | undefined>,
  read: ArgsReader<unknown>,
): ArgsReader<T> {
  return (text, refuse) => {
    const input = read(text, refuse);
    if (input === undefined) return undefined;
    try {
      const result = schema["~standard"].validate(input);
      if (result instanceof Promise) {
        result.catch(() => undefined);
        argsRethrowFromZod(schema, input);
        return refuse("its schema is asynchronous, and only synchronous ones work");
      }
      const { value, issues } = result as { value: T; issues?: ArgsSchemaIssue[] };
      if (!issues) return value;
      return argsRefuseFor(argsSome(Array.from(issues, argsIssueText), "; "), refuse);
    } catch (error) {
      return argsRefuseFor(error, refuse);
    }
  };
}
