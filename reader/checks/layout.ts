/** What is wrong with a `@parseExact` layout, and the layout that was meant, if that is evident. */
export interface LayoutFault {
  readonly reason: string;
  readonly mended?: string | undefined;
}

const TIME_FIELDS = ["dd", "HH", "hh", "mm", "ss", "SSS"];
const FIELDS = { date: ["yyyy", "MM", ...TIME_FIELDS, "Z"], duration: TIME_FIELDS };

/** The fields of .NET, Java, date-fns and Moment that have a like one here. */
const EQUIVALENTS: readonly (readonly [RegExp, string])[] = [
  [/^(?:fff|FFF)$/, "SSS"],
  [/^(?:X{1,5}|x{1,5}|z{1,3}|ZZ+|K)$/, "Z"],
  [/^uuuu$/, "yyyy"],
];

/** The letters that are a field on their own in those libraries. */
const FOREIGN_LETTER = /^[yYMdDHhmsSaAXxzKkfFtEG]$/;

/** Whether letters that are no field here are one elsewhere, rather than a word or a unit. */
function isForeign(letters: string, followsField: boolean, precedesField: boolean): boolean {
  const isUnit = followsField && /^(?:[yYMdDHhmsS]|ms)$/.test(letters);
  if (isUnit) return false;
  // One letter between two fields parts them, as the `T` of ISO 8601 does.
  if (letters.length === 1) return FOREIGN_LETTER.test(letters) && !(followsField && precedesField);
  return /^(?:(.)\1+(?!\1))+$/i.test(letters) || /^(?:[yMdHhms]+|Do|f+[zK]+)$/.test(letters);
}

/** The first letters in a layout that look like a field and are none, and where they are. */
function strayField(layout: string, allowed: readonly string[]): { letters: string; at: number } | undefined {
  // A zone's name, and a word that starts with Z, are text.
  const runs = [...layout.matchAll(/UTC|GMT|Z[a-z]+|([A-Za-z])\1*/g)];
  const wrong = runs.find(([run]) => /^(?:[yYMdDHhmsS]{2,}|Z+)$/.test(run) && !allowed.includes(run));
  if (wrong) return { letters: wrong[0], at: wrong.index };

  const masked = layout.replace(/([A-Za-z])\1*/g, (run) => (allowed.includes(run) ? "\0".repeat(run.length) : run));
  for (const { 0: letters, index } of masked.replace("\0T", "\0 ").matchAll(/[A-Za-z]+/g)) {
    const isField = (at: number): boolean => masked[at] === "\0";
    if (isForeign(letters, isField(index - 1), isField(index + letters.length))) return { letters, at: index };
  }
  return undefined;
}

/** Why a layout would not read what it seems to, if it would not. */
export function layoutFault(layout: string, kind: "date" | "duration"): LayoutFault | undefined {
  if (/'[A-Za-z]+'/.test(layout)) return { reason: "write plain letters, such as `T`, without quotes" };
  if (/\[[A-Za-z]+\]|\\[A-Za-z]/.test(layout)) return { reason: "write plain letters, such as `T`, as they are" };
  const allowed = FIELDS[kind];
  const grammar = `a ${kind}'s layout is made of \`${allowed.join(" ")}\``;
  const stray = strayField(layout, allowed);
  if (stray) {
    const { letters, at } = stray;
    const field = EQUIVALENTS.find(([pattern, ours]) => pattern.test(letters) && allowed.includes(ours))?.[1];
    const mended = field && layout.slice(0, at) + field + layout.slice(at + letters.length);
    return { reason: `\`${letters}\` is no field; ${grammar}`, mended };
  }

  const runs = layout.replace("hh", "HH").match(/Z[a-z]+|([A-Za-z])\1*/g) ?? [];
  const used = runs.filter((run) => allowed.includes(run));
  if (used.every((field) => field === "Z")) return { reason: grammar };
  if (new Set(used).size < used.length) {
    return { reason: "it has a field twice (`MM` is the month and `mm` the minutes)" };
  }
  if (kind === "duration") return undefined;
  if (used.includes("mm") && !used.includes("HH")) return { reason: "it has minutes but no hours (`MM` is the month)" };
  const offset = /(?<=(?:HH|hh|mm|ss|SSS) ?(?:UTC|GMT)?)[+-]\d\d:?\d\d$/;
  if (!offset.test(layout)) return undefined;
  return { reason: "an offset in it is only text; `Z` reads one", mended: layout.replace(offset, "Z") };
}
