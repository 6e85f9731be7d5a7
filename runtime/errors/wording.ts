/** Spells out control and invisible characters, which could drive the terminal. */
export function argsEscape(text: string): string {
  // A literal would be checked against Unicode's tables at every start-up.
  const unprintable = RegExp("[\\p{C}\\u2028\\u2029]", "gu");
  return text.replace(unprintable, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** Names for an error message, which lists only so many. */
export function argsSome(names: string[], separator = ", "): string {
  const limit = 12;
  const more = names.length > limit ? ` and ${names.length - limit} more` : "";
  return names.slice(0, limit).join(separator) + more;
}

/** The message in something that the program's own code threw. */
export function argsMessageOf(cause: unknown): string {
  return (cause instanceof Error ? cause.message : String(cause)) || "it was refused";
}
