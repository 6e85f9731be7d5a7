/** A value as help and errors show it, or the start of a very long collection. */
export function argsDisplay(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map || value instanceof Set || Array.isArray(value)) {
    const limit = 1000;
    const shown: string[] = [];
    for (const item of value as Iterable<unknown[]>) {
      if (shown.length === limit) return `${shown.join(", ")}, ...`;
      shown.push(value instanceof Map ? item.map(argsDisplay).join("=") : argsDisplay(item));
    }
    return shown.join(", ");
  }
  const { toString } = value as { toString?: () => string };
  if (typeof toString === "function" && toString !== Object.prototype.toString) {
    return toString.call(value);
  }
  return argsDisplay(new Map(Object.entries(value)));
}
