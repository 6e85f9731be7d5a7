import type { Range } from "../../reader/source/range.js";

export interface Edit {
  readonly range: Range;
  readonly text: string;
}

/** A fix, and the rule that offers it. */
export interface Offer {
  readonly ruleId: string | null;
  readonly fix: Edit;
}

/** Each trial reads the file's specs again, so a long file gets fewer. Fixes still in doubt after them are withheld. */
export function trialsFor(text: string): number {
  return Math.min(Math.max(1_000_000 / text.length, 30), 200);
}

function inOrder(one: Edit, other: Edit): number {
  return one.range[0] - other.range[0] || one.range[1] - other.range[1];
}

/** A text after some edits. Where two overlap, the second is cut short. */
export function applied(source: string, edits: readonly Edit[]): string {
  let [result, position] = ["", 0];
  for (const { range, text } of [...edits].sort(inOrder)) {
    result += source.slice(position, Math.max(position, range[0])) + text;
    position = Math.max(position, range[1]);
  }
  return result + source.slice(position);
}

/** Splits sorted offers into those that ESLint would apply in one pass, and those that touch an earlier one. */
function firstPass(offers: readonly Offer[]): [taken: Offer[], left: Offer[]] {
  const [taken, left]: [Offer[], Offer[]] = [[], []];
  for (const offer of offers) {
    const end = taken.at(-1)?.fix.range[1] ?? -Infinity;
    (offer.fix.range[0] > end ? taken : left).push(offer);
  }
  return [taken, left];
}

/** Harmful fixes tend to come from one rule, so a group is split by rule before it is halved. */
function split(group: readonly Offer[]): Offer[][] {
  const rules = [...new Set(group.map(({ ruleId }) => ruleId))];
  if (rules.length > 1) return rules.map((rule) => group.filter(({ ruleId }) => ruleId === rule));
  const middle = group.length >> 1;
  return middle === 0 ? [] : [group.slice(0, middle), group.slice(middle)];
}

/**
 * The fixes to withhold. They are tried in groups, since most are harmless, and with those already
 * passed, since two may do together what neither does alone.
 */
export function harmfulFixes(
  offers: readonly Offer[],
  isHarmless: (edits: readonly Edit[]) => boolean,
  maxTrials: number,
): Set<Edit> {
  const keyOf = ({ fix }: Offer): string => `${fix.range.join()} ${fix.text}`;
  const refused = new Set<string>();
  let trials = 0;
  /** Offers that do not overlap, and are harmless together. */
  let passed: Offer[] = [];

  /** Tries offers that do not overlap. Returns whether all of them passed. */
  function sift(together: readonly Offer[]): boolean {
    const proven = new Set(passed);
    passed = together.filter((offer) => proven.has(offer));
    const doubtful = together.filter((offer) => !proven.has(offer));
    const groups = doubtful.length > 0 ? [doubtful] : [];
    for (const group of groups) {
      const edits = [...passed, ...group].map(({ fix }) => fix);
      if (++trials <= maxTrials && isHarmless(edits)) passed = [...passed, ...group];
      else if (trials <= maxTrials && group.length > 1) groups.push(...split(group));
      else for (const offer of group) refused.add(keyOf(offer));
    }
    return passed.length === together.length;
  }

  // A rule that sorts gives each of its reports the same fix.
  const distinct = [...new Map(offers.map((offer) => [keyOf(offer), offer])).values()];
  distinct.sort((one, other) => inOrder(one.fix, other.fix));
  const standing = (): Offer[] => distinct.filter((offer) => !refused.has(keyOf(offer)));
  // A refusal lets ESLint take a fix that overlapped the refused one.
  let [taken, left] = firstPass(distinct);
  while (!sift(taken)) [taken, left] = firstPass(standing());
  // An editor offers the rest one by one.
  while (left.length > 0) {
    [taken, left] = firstPass(left);
    sift(taken);
  }
  return new Set(offers.filter((offer) => refused.has(keyOf(offer))).map(({ fix }) => fix));
}
