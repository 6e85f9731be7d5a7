/** Splits a text as a POSIX shell would. `openQuote` is a quote that was never closed. */
export function argsShellWords(line: string): { words: string[]; openQuote: string } {
  const words: string[] = [];
  let word: string | undefined;
  let quote = "";
  for (let i = 0; i < line.length; i++) {
    const char = line.charAt(i);
    const next = line.charAt(i + 1);
    if (char === "\\" && next && quote !== "'" && (!quote || '"\\$`\n'.includes(next))) {
      if (next !== "\n") word = (word ?? "") + next;
      i++;
    } else if (quote ? char === quote : char === '"' || char === "'") {
      quote = quote ? "" : char;
      word ??= "";
    } else if (!quote && " \t\r\n".includes(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if (char === "#" && word === undefined) {
      while (i < line.length && line[i] !== "\n") i++;
    } else word = (word ?? "") + char;
  }
  if (word !== undefined) words.push(word);
  return { words, openQuote: quote };
}
