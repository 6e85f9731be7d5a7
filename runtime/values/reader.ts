import type { ArgsFault } from "../errors/errors.js";

/** A text that an argument was given, and how many words had been read by then. */
export type ArgsGiven = {
  text: string;
  at: number;
  partTexts?: string[]; // The parts of a tuple or of a map's entry, if they came one by one.
};

/** Reports why a value is refused. */
export type ArgsRefuse = (reason: string, details?: Partial<ArgsFault>) => undefined;

/** Turns a text into a value, or calls `refuse`. */
export type ArgsReader<T> = (text: string, refuse: ArgsRefuse, given?: ArgsGiven) => T | undefined;

/** Takes a reader for one of the enum, brand or JSON type that the spec declares. */
export function argsAs<T>(read: ArgsReader<unknown>): ArgsReader<T> {
  return read as ArgsReader<T>;
}
