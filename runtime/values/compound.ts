import { argsDisplay } from "../errors/display.js";
import type { ArgsCheck } from "./checks.js";
import type { ArgsReader, ArgsRefuse } from "./reader.js";

/** A reader for each part of a `T`. */
export type ArgsPartReaders<T> = { [Index in keyof T]: ArgsReader<T[Index]> };

/** Reads a value for each of some readers, from a text for each. */
export function argsReadParts<T extends unknown[]>(
  readers: ArgsPartReaders<T>,
  texts: string[],
  refuse: ArgsRefuse,
): T | undefined {
  if (texts.length !== readers.length) return refuse(`expected ${readers.length} values`);
  const values = texts.map((text, index) =>
    readers[index]?.(text, (reason, details) => refuse(reason, { typed: [text], ...details })),
  );
  return values.includes(undefined) ? undefined : (values as T);
}

/** Reads a fixed number of values. As one text, they are split at `joiner`. */
export function argsTuple<T extends unknown[]>(
  readers: ArgsPartReaders<T>,
  joiner = ",",
): ArgsReader<T> {
  return (text, refuse, given) =>
    argsReadParts<T>(readers, given?.partTexts ?? text.split(joiner), refuse);
}

/** Reads a key and a value, split at the first `joiner`. */
export function argsEntry<K, V>(
  key: ArgsReader<K>,
  joiner: string,
  value: ArgsReader<V>,
): ArgsReader<[K, V]> {
  return (text, refuse, given) => {
    const at = text.indexOf(joiner);
    if (at < 1 && !given?.partTexts) return refuse(`expected key${joiner}value`);
    const texts = given?.partTexts ?? [text.slice(0, at), text.slice(at + joiner.length)];
    return argsReadParts<[K, V]>([key, value], texts, refuse);
  };
}

/** Checks each part of a tuple or an entry that did not come from text. */
export function argsEachPart(...checks: ArgsCheck<never>[][]): ArgsCheck<unknown[]> {
  return (parts, refuse) => {
    const passes = checks.map((own, index) => {
      const typed = [argsDisplay(parts[index])];
      const refusePart: ArgsRefuse = (reason, details) => refuse(reason, { ...details, typed });
      return own.every((check) => check(parts[index] as never, refusePart));
    });
    return passes.every(Boolean);
  };
}
