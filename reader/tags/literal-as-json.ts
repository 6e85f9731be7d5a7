/** A string, a key with no quotes, a comma that ends a list, or a word that may be a number. */
const PIECE = /"(?:[^"\\\n]|\\.)*"|'((?:[^'\\\n]|\\.)*)'|([A-Za-z_$][\w$]*)(?=\s*:)|(,)(?=\s*[\]}])|[\w$.]+/g;

/** A number without the marks that only source code has: `10_000`, `10n`. Other texts are unchanged. */
export function withoutNumberMarks(text: string): string {
  const decimal = /^[+-]?\d+(?:_\d+)*(?:n|(?:\.\d+(?:_\d+)*)?(?:e[+-]?\d+)?)$/i;
  const prefixed = /^[+-]?0[xob][\da-f]+(?:_[\da-f]+)*n?$/i;
  return decimal.test(text) || prefixed.test(text) ? text.replace(/_|n$/g, "") : text;
}

function inDoubleQuotes(inner: string): string {
  return `"${inner.replace(/\\.|"/g, (part) => (part === "\\'" ? "'" : part === '"' ? '\\"' : part))}"`;
}

/** Rewrites a JavaScript literal, such as `['js', 'ts',]` or `{ max: 10_000 }`, as JSON. JSON is unchanged. */
export function literalAsJson(text: string): string {
  return text.replace(PIECE, (piece, single: string | undefined, key: string | undefined, comma: unknown) => {
    if (single !== undefined) return inDoubleQuotes(single);
    if (key !== undefined) return `"${key}"`;
    if (comma) return "";
    const number = withoutNumberMarks(piece);
    // As a JSON number, a bigint would lose digits.
    return number !== piece && piece.endsWith("n") ? `"${number}"` : number;
  });
}
