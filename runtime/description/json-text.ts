/** JSON for people and diffs: a list of words or a small object on one line, and else a line each. */
export function argsJsonText(value: unknown, indent = ""): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const longestLine = 72;
  const isList = Array.isArray(value);
  const entries = Object.entries<unknown>(value as Record<string, unknown>).filter(
    ([, each]) => each !== undefined,
  );
  const items = entries.map(
    ([key, each]) => (isList ? "" : `${JSON.stringify(key)}: `) + argsJsonText(each, `${indent}  `),
  );
  if (items.length === 0) return isList ? "[]" : "{}";

  const flat = isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  const holdsObjects = items.some((item) => item.includes("\n") || /}]?$/.test(item));
  if (!holdsObjects && flat.length <= longestLine) return flat;
  const lines = items.map((item) => `${indent}  ${item}`).join(",\n");
  return isList ? `[\n${lines}\n${indent}]` : `{\n${lines}\n${indent}}`;
}
