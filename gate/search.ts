import type { ArgumentDescription } from "../generator/description/form.js";
import type { PatternClock } from "../reader/pattern-clock.js";
import { traced } from "./blame.js";
import type { Ledger } from "./ledger.js";
import type { Claim } from "./outside.js";
import { observe, type Line, type Observation } from "./parser/observe.js";
import type { Bench, Probe } from "./probes/probe.js";
import { Verdict } from "./verdict.js";

/** A line, what the saved parser made of it, and the arguments beyond the core that bear on it. */
interface Run {
  readonly line: Line;
  readonly before: Observation;
  readonly scope: ReadonlySet<ArgumentDescription>;
}

/** Tries lines on a saved parser and on the current one, and enters their differences in a ledger. */
export class Search {
  readonly #bench: Bench;
  readonly #ledger: Ledger;
  readonly #clock: PatternClock;
  /** By what a probe watches, and then by its line. */
  readonly #runs = new Map<unknown, Map<string, Run>>();
  readonly #agreements = new Map<Run, boolean>();

  constructor(bench: Bench, ledger: Ledger, clock: PatternClock) {
    this.#bench = bench;
    this.#ledger = ledger;
    this.#clock = clock;
  }

  /** A pattern that has used up its time refuses every new word, so nothing found after that is sound. */
  get isOver(): boolean {
    return this.#ledger.isFull || this.#clock.spent.size > 0;
  }

  /** Says whether the parsers agree on a probe, differ by an edit that is known, or show a new one. */
  attempt(probe: Probe): "same" | "known" | "new" {
    const { saved, current, pairing } = this.#bench;
    const { wishes = [], setting } = probe;
    const ledger = this.#ledger;
    if (this.isOver || wishes.some(({ argument }) => ledger.isExplained(argument))) return "known";
    const run = this.#working(probe);
    if (!run) return "same";
    if (this.#agreements.has(run)) return this.#agreements.get(run) ? "same" : "known";

    const { line, before, scope } = run;
    const faults = new Verdict(this.#bench, probe, line, [before, observe(current, line, scope)]).faults();
    this.#agreements.set(run, faults.length === 0);
    if (faults.length === 0) return "same";
    if (this.#clock.spent.size > 0) return "known";
    if (!setting) {
      const blamed = faults.map((fault) => (ledger.has(fault) ? fault : traced(fault, probe, pairing)));
      return blamed.filter((fault) => ledger.note({ ...fault, line })).length > 0 ? "new" : "known";
    }
    const fault = faults.find((each) => !ledger.has(each));
    const blame = {
      owner: saved.description,
      aspect: `${setting} ${ledger.breaks.length}`,
      place: current.description,
      property: setting,
    };
    return fault && ledger.note({ ...blame, effect: fault.effect, line }) ? "new" : "known";
  }

  /** Enters a claim, with the first of its lines that the saved parser accepts. */
  enter({ fault, probes, shown, goesOn }: Claim): void {
    for (const probe of this.isOver ? [] : probes) {
      const words = this.#working(probe)?.line.words;
      if (words) return void this.#ledger.note({ ...fault, line: { words: shown?.(words) ?? words }, goesOn });
    }
  }

  /** The first line for a probe that the saved parser accepts. */
  #working(probe: Probe): Run | undefined {
    for (const written of this.#bench.writer.lines(probe)) {
      const line = { ...written, words: probe.rewrite?.(written.words) ?? written.words };
      const plain = this.#run(line, probe);
      // Help that is printed for want of a word says little, and `--` gets past it.
      const isIdle = !probe.rewrite && plain.before.printed && plain.before.commands.at(-1)?.helpWhenEmpty;
      const longer = isIdle ? this.#run({ ...line, words: [...line.words, "--"] }, probe) : undefined;
      const found = longer && !longer.before.printed && longer.before.errors.length === 0 ? longer : plain;
      if (found.before.errors.length === 0) return found;
    }
    return undefined;
  }

  #run(line: Line, { subject, watched }: Probe): Run {
    const { saved, relevance } = this.#bench;
    const runs = this.#runs.get(watched ?? subject) ?? new Map<string, Run>();
    this.#runs.set(watched ?? subject, runs);
    const key = JSON.stringify(line);
    let run = runs.get(key);
    if (run) return run;
    const scope = relevance.withKin([...relevance.mentionedIn(line), ...(watched ?? (subject ? [subject] : []))]);
    runs.set(key, (run = { line, scope, before: observe(saved, line, scope) }));
    return run;
  }
}
