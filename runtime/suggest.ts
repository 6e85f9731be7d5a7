/** The number of edits, swaps included, that turn one word into another. */
export function argsDistance(from: string, to: string): number {
  let older: number[] = [];
  let above = [...Array(to.length + 1).keys()];
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const swap = from[i] === to[j - 1] && from[i - 1] === to[j] ? older[j - 1]! : Infinity;
      row.push(1 + Math.min(row[j]!, above[j + 1]!, above[j]! - +(from[i] === to[j]), swap));
    }
    [older, above] = [above, row];
  }
  return above[to.length]!;
}

/** A "did you mean" for the name nearest to a word, if one is near. */
export function argsSuggest(word: string, names: readonly string[]): string {
  const bare = (name: string): string =>
    name
      .replace(/^[-\u2010-\u2212]+/, "")
      .toLowerCase()
      .slice(0, 64);
  const typed = bare(word);
  let hint = "";
  let least = Math.min(typed.length, typed.length > 4 ? 3 : 2);
  for (const name of names) {
    const isPrefix = typed.length > 2 && bare(name).startsWith(typed);
    const distance = Math.min(argsDistance(typed, bare(name)), isPrefix ? 1 : 3);
    if (distance < least) [least, hint] = [distance, `; did you mean '${name}'?`];
  }
  return hint;
}
