/** The type of a field in those members of a union that have it. */
export type ArgsField<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

/** The type of a collection's items. */
export type ArgsItem<T> = T extends Iterable<infer Item> ? Item : never;

/** A record whose fields can be assigned. */
export type ArgsDraft<T> = { -readonly [Key in keyof T]: T[Key] };
