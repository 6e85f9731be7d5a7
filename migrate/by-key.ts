/** The items that have one key. */
export type Sharing<T> = readonly [T, ...T[]];

/** Some items by their keys, in the order that those are first met. Node 20 has no `Map.groupBy`. */
export function byKey<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, Sharing<T>> {
  const groups = new Map<string, Sharing<T>>();
  for (const item of items) {
    const earlier = groups.get(keyOf(item));
    groups.set(keyOf(item), earlier ? [...earlier, item] : [item]);
  }
  return groups;
}
