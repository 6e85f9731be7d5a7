import type { Alternatives, Argument, Body, Member, Spec } from "../model.js";
import type { Problems } from "../problem.js";
import { typeText } from "../source/site.js";
import { isCollector, isNeeded } from "../traits.js";
import { allCommands, argumentsOf, bodiesIn, fieldsOf } from "../walk.js";
import { listed } from "../words.js";

/** Nested alternatives multiply the ways to satisfy a member; past this many, the rest go untried. */
const MAX_WAYS = 64;

/** Each least set of arguments that satisfies a body. */
function waysToSatisfy(body: Body): Argument[][] {
  let ways: Argument[][] = [[]];
  for (const field of body.fields) {
    if (field.kind === "argument") {
      if (isNeeded(field)) for (const way of ways) way.push(field);
    } else if (!field.absence && (field.kind === "group" || field.kind === "alternatives")) {
      const selectors = field.kind === "alternatives" && field.selector ? [field.selector] : [];
      const inner = bodiesIn(field).flatMap(waysToSatisfy).slice(0, MAX_WAYS);
      const isOpen =
        selectors.some(({ sources }) => !sources.defaultValue) && inner.filter((way) => way.length === 0).length > 1;
      const options = isOpen ? inner.map((way) => (way.length > 0 ? way : selectors)) : inner;
      const [only, second] = options;
      if (only && !second) for (const way of ways) for (const argument of only) way.push(argument);
      else ways = ways.flatMap((way) => options.map((option) => [...way, ...option])).slice(0, MAX_WAYS);
    }
  }
  return ways;
}

/** What a member takes and needs. A positional is known by its place, as that is all a user types. */
interface Profile {
  readonly member: Member;
  readonly keys: ReadonlySet<string>;
  readonly collects: boolean;
  /** The labels of each least set of arguments, by their keys. */
  readonly ways: readonly ReadonlyMap<string, string>[];
}

function profileOf(member: Member): Profile {
  const all = argumentsOf(member.body);
  const places = new Map(all.filter(({ positional }) => positional).map((each, index) => [each, `#${index}`]));
  const keyOf = (argument: Argument): string => places.get(argument) ?? argument.label;
  return {
    member,
    keys: new Set(all.map(keyOf)),
    collects: all.some(isCollector),
    ways: waysToSatisfy(member.body).map((way) => new Map(way.map((argument) => [keyOf(argument), argument.label]))),
  };
}

function takes({ keys, collects }: Profile, key: string): boolean {
  return keys.has(key) || (collects && key.startsWith("#"));
}

/** Describes a command line that fits both members, if there is one. */
function lineFitting(one: Profile, other: Profile, isOptional: boolean): string | undefined {
  const wayWithin = ({ ways }: Profile, taker: Profile): Profile["ways"][number] | undefined =>
    ways.find(
      (way) => (taker.collects || way.size <= taker.keys.size) && [...way.keys()].every((key) => takes(taker, key)),
    );
  const [first, second] = [wayWithin(one, other), wayWithin(other, one)];
  if (!first || !second) return undefined;
  const labels = [...new Map([...second, ...first]).values()];
  if (labels.length > 0) return `with only ${listed(labels, "and")}`;
  if (!isOptional) return "with none of their arguments";
  // With nothing given, an optional field is simply absent.
  return [...other.keys].some((key) => takes(one, key)) ? "with only what they share" : undefined;
}

/** The drawer for members that need nothing. */
const NOTHING = "";

/** All positionals share a drawer, since a collector takes any of them. */
function drawerOf(key: string): string {
  return key.startsWith("#") ? "#" : key;
}

/**
 * Comparing every pair would be slow. Each member is filed under the rarest argument that it needs,
 * and only a member that takes that argument can be confused with it.
 */
function checkAlternatives(field: Alternatives, problems: Problems): void {
  const isOptional = field.absence !== undefined;
  const profiles = field.members.map(profileOf);
  const counts = new Map<string, number>();
  for (const { keys } of profiles) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const rarer = (one: string, other: string): string =>
    (counts.get(other) ?? 0) < (counts.get(one) ?? 0) ? other : one;
  const drawers = new Map<string, Profile[]>();

  function findRival(later: Profile): { other: string; line: string } | undefined {
    const mayBeEmpty = !isOptional && later.ways.some(({ size }) => size === 0);
    for (const drawer of new Set([...(mayBeEmpty ? [NOTHING] : []), ...later.keys].map(drawerOf))) {
      for (const earlier of drawers.get(drawer) ?? []) {
        const line = lineFitting(earlier, later, isOptional);
        if (line) return { other: typeText(earlier.member.site), line };
      }
    }
    return undefined;
  }

  for (const profile of profiles) {
    const rival = findRival(profile);
    if (rival) problems.add("unambiguous-union", "ambiguous", profile.member.site, rival);
    const keys = profile.ways.flatMap((way) =>
      way.size > 0 ? [...way.keys()].reduce(rarer) : [NOTHING, ...profile.keys],
    );
    for (const drawer of new Set(keys.map(drawerOf))) {
      const filed = drawers.get(drawer) ?? [];
      filed.push(profile);
      drawers.set(drawer, filed);
    }
  }
}

/** Reports and returns the alternatives that no command line tells apart. */
export function checkUnions(spec: Spec, problems: Problems): Set<Alternatives> {
  const ambiguous = new Set<Alternatives>();
  for (const field of allCommands(spec).flatMap(({ body }) => fieldsOf(body))) {
    if (field.kind !== "alternatives" || !field.isWhole) continue;
    // An option tells them apart, if each has a value of its own.
    if (field.selector?.value.parts[0].values?.length === field.members.length) continue;
    const faultsBefore = problems.faultCount;
    checkAlternatives(field, problems);
    if (problems.faultCount > faultsBefore) ambiguous.add(field);
  }
  return ambiguous;
}
