import type { Description, TypeDescription } from "../generator/description/form.js";
import { bystanders } from "./bystanders.js";
import { changesFrom, type Change } from "./changes.js";
import type { Break, Fault } from "./fault.js";
import { outsideClaims } from "./outside.js";
import { Pairing, type Part } from "./pairing.js";
import { changeProbes } from "./probes/commands.js";
import { LineWriter } from "./probes/line-writer.js";
import type { Bench, Probe } from "./probes/probe.js";
import { itemSamples, isInscrutable } from "./probes/samples.js";
import { settingProbes } from "./probes/settings.js";
import { observe, type Line, type Observation } from "./parser/observe.js";
import { Parser, type ParserOptions } from "./parser/parser.js";
import { isSame } from "./sameness.js";
import { Verdict } from "./verdict.js";

/** One edit to the spec's own tags can break every option. The search ends when it has this many. */
const MOST_BREAKS = 100;

function setUp(saved: Description, current: Description, changes: readonly Change[], pairing: Pairing): Bench {
  // A pattern that could not be tried on the saved parser must not fail every line on the current one.
  const inscrutable = new Set<string | undefined>();
  const shared: Omit<ParserOptions, "isOpaque"> = {
    leftOut: bystanders(saved, current, changes, pairing),
    standIn: (argument) => itemSamples(argument)[0]?.[0] ?? "",
  };
  const wasOpaque = (type: TypeDescription): boolean => isInscrutable(type) && Boolean(inscrutable.add(type.pattern));
  const isOpaque = ({ kind, pattern }: TypeDescription): boolean =>
    kind === "custom" || (pattern !== undefined && inscrutable.has(pattern));
  const before = new Parser(saved, { ...shared, isOpaque: wasOpaque });
  return {
    saved: before,
    current: new Parser(current, { ...shared, isOpaque }),
    pairing,
    writer: new LineWriter(before, pairing),
  };
}

/** Tries lines on a saved parser and on the current one, and keeps one break for each edit. */
class Search {
  readonly breaks: Break[] = [];
  readonly #bench: Bench;
  readonly #reported = new Map<Part, Set<string>>();
  readonly #observed = new Map<string, Observation>();
  readonly #compared = new Set<Observation>();

  constructor(bench: Bench) {
    this.#bench = bench;
  }

  get isFull(): boolean {
    return this.breaks.length >= MOST_BREAKS;
  }

  /** The first line for a probe that the saved parser accepts. */
  working(probe: Probe): [Line, Observation] | undefined {
    for (const written of this.#bench.writer.lines(probe)) {
      const line = { ...written, words: probe.rewrite?.(written.words) ?? written.words };
      const plain = this.#observe(line);
      // Help that is printed for want of a word says little, and `--` gets past it.
      const isIdle = !probe.rewrite && plain[1].printed && plain[1].commands.at(-1)?.helpWhenEmpty;
      const longer = isIdle ? this.#observe({ ...line, words: [...line.words, "--"] }) : undefined;
      const found = longer && !longer[1].printed && longer[1].errors.length === 0 ? longer : plain;
      if (found[1].errors.length === 0) return found;
    }
    return undefined;
  }

  #observe(line: Line): [Line, Observation] {
    const key = JSON.stringify(line);
    const before = this.#observed.get(key) ?? observe(this.#bench.saved, line);
    this.#observed.set(key, before);
    return [line, before];
  }

  /** Keeps a fault, unless its edit is known. Returns whether it did. */
  note(fault: Fault, line: Line): boolean {
    const isKnown = (owner: Part): boolean => this.#reported.get(owner)?.has(fault.aspect) ?? false;
    const owners = [fault.owner, ...(fault.accomplices ?? [])];
    const isNew = !owners.some(isKnown) && !this.isFull;
    for (const owner of owners)
      this.#reported.set(owner, (this.#reported.get(owner) ?? new Set<string>()).add(fault.aspect));
    if (isNew) this.breaks.push({ ...fault, line });
    return isNew;
  }

  /** Returns whether a probe shows a new break. */
  attempt(probe: Probe): boolean {
    const { saved, current, pairing } = this.#bench;
    const { subject, setting } = probe;
    const isSettled = subject && !pairing.partner(subject) && this.#reported.has(pairing.first(subject));
    const [line, before] = (!isSettled && this.working(probe)) || [];
    if (!line || !before || this.#compared.has(before)) return false;
    this.#compared.add(before);

    const faults = new Verdict(this.#bench, probe, line, [before, observe(current, line)]).faults();
    if (!setting) return faults.filter((fault) => this.note(fault, line)).length > 0;
    const fault = faults.find(({ owner, aspect }) => !this.#reported.get(owner)?.has(aspect));
    const blame = {
      owner: saved.description,
      aspect: `${setting} ${this.breaks.length}`,
      place: current.description,
      property: setting,
    };
    return fault !== undefined && this.note({ ...blame, effect: fault.effect }, line);
  }
}

/**
 * The edits between a saved description and the current one that break a command line. What has
 * changed decides which lines are tried, and the two parsers decide whether they differ.
 */
export function findBreaks(saved: Description, current: Description): Break[] {
  if (isSame(saved, current)) return [];
  const pairing = new Pairing(saved, current);
  const changes = changesFrom(saved, pairing);
  const hasSameSettings = isSame([saved.settings, saved.name], [current.settings, current.name]);
  if (changes.length === 0 && hasSameSettings) return [];

  const bench = setUp(saved, current, changes, pairing);
  const search = new Search(bench);
  for (const change of changes) {
    for (const probe of changeProbes(bench, change)) {
      if (search.isFull) break;
      search.attempt(probe);
    }
  }
  for (const probes of settingProbes(bench)) for (const probe of probes) if (search.attempt(probe)) break;
  for (const { fault, probes, shown } of outsideClaims(bench, changes)) {
    for (const probe of probes) {
      const [line] = search.working(probe) ?? [];
      if (!line) continue;
      search.note(fault, { words: shown?.(line.words) ?? line.words });
      break;
    }
  }
  return search.breaks;
}
