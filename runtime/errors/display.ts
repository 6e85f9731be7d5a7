/** A value as help and errors show it. */
export function argsDisplay(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map)
    return [...value].map((entry) => entry.map(argsDisplay).join("=")).join(", ");
  if (Array.isArray(value) || value instanceof Set) return [...value].map(argsDisplay).join(", ");
  const { toString } = value as { toString?: () => string };
  if (typeof toString === "function" && toString !== Object.prototype.toString) {
    return toString.call(value);
  }
  return argsDisplay(new Map(Object.entries(value)));
}
