/** The type of a property, in those members of a union that have it. */
export type ArgsAt<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

/** The type of a collection's items. */
export type ArgsItem<T> = T extends Iterable<infer Item> ? Item : never;
