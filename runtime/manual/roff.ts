/** Escapes a line for a man page, so that it is shown as it is and can be copied from there. */
export function argsRoff(text: string): string {
  const names = new Map(
    Object.entries({
      "\\": "e",
      "-": "-",
      "'": "(aq",
      '"': "(dq",
      "`": "(ga",
      "^": "(ha",
      "~": "(ti",
    }),
  );
  return text
    .replace(/[\p{Cc}\p{Cs}]/gu, " ")
    .replace(/[^ -~]|[-\\'"`^~]/gu, (char) => {
      const code = (char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
      return `\\${names.get(char) ?? `[u${code}]`}`;
    })
    .replace(/^\./, "\\&.");
}

/** A program's name as a page's title, in which mandoc allows no lower case, even in an escape. */
export function argsRoffTitle(name: string): string {
  return argsRoff(name.toUpperCase().replace(/[^\w.+-]/gu, "_"));
}
