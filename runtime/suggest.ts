/** A name as suggestions compare it: in lower case, without its dashes or its value. */
export function argsBare(name: string): string {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}

/** Whether at most so many slips (a letter dropped, added, changed or swapped) turn `a` into `b`. */
export function argsIsNear(a: string, b: string, slips: number): boolean {
  const skip = (i: number, j: number, cost = 1) => slips >= cost && argsIsNear(a.slice(i), b.slice(j), slips - cost);
  if (a[0] === b[0]) return !a || skip(1, 1, 0);
  return skip(1, 0) || skip(0, 1) || skip(1, 1) || (a[0] === b[1] && a[1] === b[0] && skip(2, 2));
}

/** A "did you mean" for the nearest name. A longer word may have more slips, or be a name's start. */
export function argsSuggest(word: string, names: string[]): string {
  const typed = argsBare(word);
  const near = (slips: number) => typed[slips ** 2] && names.find((name) => argsIsNear(typed, argsBare(name), slips));
  const name = near(0) || near(1) || near(2) || names.find((name) => typed[2] && argsBare(name).startsWith(typed));
  return name ? `; did you mean '${name}'?` : "";
}
