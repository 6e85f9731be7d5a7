/** A name as suggestions compare it: in lower case, without its dashes or its value. */
export function argsBare(name: string): string {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}

/** Whether so many letters added, dropped, changed or swapped turn `a` into `b`. */
export function argsIsNear(a: string, b: string, typos: number): boolean {
  if (a === b || typos === 0) return a === b;
  if (a[0] === b[0]) return argsIsNear(a.slice(1), b.slice(1), typos);
  const skipping = (inA: number, inB: number) => argsIsNear(a.slice(inA), b.slice(inB), typos - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}

/** A "did you mean" for the name that is nearest to a word, or that starts with it. */
export function argsSuggest(word: string, names: string[]): string {
  const typed = argsBare(word);
  const guesses = names.filter((name) => argsBare(name).length > 1);
  const near = (typos: number) => guesses.find((name) => argsIsNear(typed, argsBare(name), typos));
  // The shorter a word is, the more names it is near, and the less a guess helps.
  let match = typed && names.find((name) => argsBare(name) === typed);
  if (typed.length > 1) match ??= near(1);
  if (typed.length > 4) match ??= near(2);
  if (typed.length > 2) match ??= names.find((name) => argsBare(name).startsWith(typed));
  return match ? `; did you mean '${match}'?` : "";
}
