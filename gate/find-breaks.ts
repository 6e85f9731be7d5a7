import {
  argumentsAt,
  wordTypes,
  type ArgumentDescription,
  type Description,
  type TypeDescription,
} from "../generator/description/form.js";
import { PatternClock } from "../reader/pattern-clock.js";
import { changesFrom, type Change } from "./changes.js";
import type { Declarations } from "./declarations.js";
import type { Break } from "./fault.js";
import { Ledger } from "./ledger.js";
import { likenessIn } from "./likeness.js";
import { outsideClaims } from "./outside.js";
import { Pairing } from "./pairing.js";
import { Parser } from "./parser/parser.js";
import { Relevance } from "./parser/relevance.js";
import { argumentProbes } from "./probes/arguments.js";
import { clashProbes, commandProbes } from "./probes/commands.js";
import { LineWriter } from "./probes/line-writer.js";
import { samplingClock } from "./probes/pattern-samples.js";
import type { Bench, Probe } from "./probes/probe.js";
import { isInscrutable, itemSamples, patternsOf, withMembers } from "./probes/samples.js";
import { settingProbes } from "./probes/settings.js";
import { isSame } from "./sameness.js";
import { Search } from "./search.js";
import { sharedEdits } from "./shared-edits.js";
import { sizeClaims } from "./sizes.js";
import { commandsOf } from "./structure.js";

/** The time that one pattern may take over all the trial lines. */
const PATTERN_ALLOWANCE_MS = 1000;

export interface Findings {
  readonly breaks: readonly Break[];
  /** The patterns that were too slow for the comparison to be finished. */
  readonly slowPatterns: readonly string[];
}

function typesIn(argument: ArgumentDescription): TypeDescription[] {
  return wordTypes(argument).flatMap(withMembers);
}

function setUp(sides: [Description, Description], pairing: Pairing, clock: PatternClock): Omit<Bench, "declarations"> {
  const relevance = new Relevance(sides, pairing);
  const standIn = (argument: ArgumentDescription): string => itemSamples(argument)[0]?.[0] ?? "";
  const options = { core: relevance.core, standIn, clock };
  // A pattern that could not be tried on the saved parser must not fail every line on the current one.
  const wasThere = (pattern: string): boolean =>
    commandsOf(sides[0]).some((command) => argumentsAt(command).flatMap(typesIn).flatMap(patternsOf).includes(pattern));
  const isOpaque = (type: TypeDescription): boolean => isInscrutable(type) && patternsOf(type).every(wasThere);
  const saved = new Parser(sides[0], { ...options, isOpaque: isInscrutable });
  const current = new Parser(sides[1], { ...options, isOpaque });
  return { saved, current, pairing, relevance, writer: new LineWriter(saved, pairing, relevance) };
}

/** Tries each changed argument of a command, but only one of those that have changed alike and without harm. */
function tryArguments(bench: Bench, change: Change, search: Search, ledger: Ledger): void {
  const likenessOf = likenessIn(bench, change);
  const harmless = new Set<string | undefined>();
  for (const argument of change.affected) {
    if (search.isOver || ledger.isExplained(argument)) continue;
    const likeness = likenessOf(argument);
    if (harmless.has(likeness)) continue;
    let isHarmless = true;
    for (const probe of argumentProbes(bench, change.saved, argument)) {
      if (search.attempt(probe) === "same") continue;
      isHarmless = false;
      if (search.isOver || ledger.isSettled(argument)) break;
    }
    if (isHarmless && likeness !== undefined) harmless.add(likeness);
  }
}

/** The patterns that have been replaced, and that were too slow to yield a word to try the new ones with. */
function untriedPatterns({ pairing }: Bench, changes: readonly Change[]): string[] {
  return changes
    .flatMap(({ affected }) => [...affected])
    .flatMap((argument) => {
      const successor = pairing.successor(argument);
      const kept = successor ? typesIn(successor).flatMap(patternsOf) : [];
      const untried = typesIn(argument).filter(isInscrutable).flatMap(patternsOf);
      return untried.filter((each) => kept.length > 0 && !kept.includes(each) && samplingClock.stalled.has(each));
    });
}

/**
 * The edits between a saved description and the current one that break a command line. What has
 * changed decides which lines are tried, and the two parsers decide whether they differ.
 */
export function findBreaks(saved: Description, current: Description, declarations: Declarations): Findings {
  const nothing = { breaks: [], slowPatterns: [] };
  if (isSame(saved, current)) return nothing;
  const pairing = new Pairing(saved, current);
  const changes = changesFrom(saved, pairing);
  if (changes.length === 0 && isSame([saved.settings, saved.name], [current.settings, current.name])) return nothing;

  const clock = new PatternClock(PATTERN_ALLOWANCE_MS);
  const bench = { ...setUp([saved, current], pairing, clock), declarations };
  const ledger = new Ledger(pairing, sharedEdits({ saved, current, pairing, declarations }));
  const search = new Search(bench, ledger, clock);
  const tryAll = (probes: Iterable<Probe>): void => {
    for (const probe of probes) if (search.attempt(probe) !== "same" && search.isOver) break;
  };
  for (const change of changes) {
    tryAll(commandProbes(bench, change));
    tryArguments(bench, change, search, ledger);
    tryAll(clashProbes(bench, change, (argument) => !ledger.isExplained(argument)));
  }
  for (const probes of settingProbes(bench)) for (const probe of probes) if (search.attempt(probe) === "new") break;
  for (const change of changes) for (const claim of sizeClaims(bench, change)) search.enter(claim);
  for (const claim of outsideClaims(bench, changes)) search.enter(claim);
  return { breaks: ledger.breaks, slowPatterns: [...new Set([...clock.spent, ...untriedPatterns(bench, changes)])] };
}
