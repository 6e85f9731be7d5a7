/** Runs with a separator between them. Empty runs are left out. */
export function separated<T>(separator: T, runs: readonly (readonly T[])[]): T[] {
  return runs.filter((run) => run.length > 0).flatMap((run, index) => (index > 0 ? [separator, ...run] : run));
}

/** Packs words into as few lines of source as will hold them. */
export function packWords(words: readonly string[], width: number, indent = ""): string[] {
  const rows: string[] = [];
  for (const word of words) {
    const last = rows.at(-1);
    if (last !== undefined && last.length + word.length < width) rows[rows.length - 1] = `${last} ${word}`;
    else rows.push(indent + word);
  }
  return rows;
}
