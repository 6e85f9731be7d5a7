/** Some of a record's facts. One that does not hold may be written as `undefined` or `false`. */
export type Facts<T> = { readonly [Key in keyof T]?: T[Key] | Readonly<T[Key]> | undefined | false };

/** Sets the facts that hold, and returns the record. */
export function withFacts<T extends object>(record: T, facts: NoInfer<Facts<T>>): T {
  for (const key in facts) {
    const fact = facts[key];
    if (fact !== undefined && fact !== false) record[key] = fact as T[typeof key];
  }
  return record;
}
