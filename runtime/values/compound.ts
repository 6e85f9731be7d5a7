import { argsLegible } from "../errors/wording.js";
import type { ArgsRefuse, ArgsType } from "./type.js";

/** A type that may be made of parts: a tuple, or a map's key and value. */
export type ArgsCompoundType<T = unknown> = ArgsType<T> & {
  parts?: ArgsType[];
  /** What joins the parts in one word. A tuple with none takes a word for each. */
  joiner?: string | undefined;
  isEntry?: boolean;
  readParts?: (texts: string[], refuse: ArgsRefuse) => T | undefined;
};

/** A value for each of some types, read from a text for each. */
export function argsParts<T extends unknown[]>(parts: ArgsType[]) {
  const readParts = (texts: string[], refuse: ArgsRefuse): T | undefined => {
    if (texts.length !== parts.length) return refuse(`expected ${parts.length} values`);
    const values = texts.map((text, index) =>
      parts[index]?.read(text, (reason, details) => refuse(reason, { text, ...details })),
    );
    return values.includes(undefined) ? undefined : (values as T);
  };
  return { parts, readParts };
}

/** A fixed number of values. As one text, they are split at `joiner`, or at commas. */
export function argsTuple<T extends unknown[]>(
  parts: { [Index in keyof T]: ArgsType<T[Index]> },
  joiner?: string,
): ArgsCompoundType<T> {
  const compound = argsParts<T>(parts);
  const names = compound.parts.map((part) => part.name);
  const isTelling = names.every(Boolean) && names.some((name) => name !== "string");
  return {
    ...compound,
    joiner,
    name: isTelling ? names.join(joiner ?? " ") : undefined,
    notes: () => [...new Set(compound.parts.flatMap((part) => part.notes?.() ?? []))],
    read: (text, refuse) => compound.readParts(text.split(joiner ?? ","), refuse),
  };
}

/** A key and a value, split at the first `joiner`. */
export function argsEntry<K, V>(
  key: ArgsType<K>,
  joiner: string,
  value: ArgsType<V>,
): ArgsCompoundType<[K, V]> {
  const compound = argsParts<[K, V]>([key, value]);
  const keyNotes = key.choices ? [`keys: ${key.choices.map(argsLegible).join(", ")}`] : [];
  return {
    ...compound,
    joiner,
    isEntry: true,
    name: value.name && value.name !== "string" ? `key${joiner}${value.name}` : undefined,
    notes: () => [...keyNotes, ...(value.notes?.() ?? [])],
    read(text, refuse) {
      const at = text.indexOf(joiner);
      if (at < 1) return refuse(`expected key${joiner}value`);
      return compound.readParts([text.slice(0, at), text.slice(at + joiner.length)], refuse);
    },
  };
}

/** The types of the words that one occurrence of a value takes. */
export function argsWordTypes(type: ArgsCompoundType): ArgsType[] {
  return type.parts && type.joiner === undefined ? type.parts : [type];
}
