// A pattern that backtracks can take years over a short text, and the linter must not wait for it.
import { createContext, Script } from "node:vm";
import { argsPattern } from "../runtime/values/formats.js";
import { argsJson, type ArgsJsonSchema } from "../runtime/values/json.js";
import type { ArgsReader } from "../runtime/values/reader.js";
import { Call, evaluate, Known, type Datum } from "./call.js";

/** Why a text is refused, if a pattern gave no answer about it. */
export const TOO_SLOW = "the pattern takes too long";

const LONGEST_MS = 100;
/** A match that is over by then costs no allowance, and is not timed again. */
const QUICK_MS = 5;
const MOST_ATTEMPTS = 10;
const MOST_REMEMBERED = 50_000;

export function patternsIn(schema: ArgsJsonSchema): string[] {
  const { pattern, anyOf = [], items = [], properties = {}, additionalProperties } = schema;
  const inner = [anyOf, items, Object.values(properties), additionalProperties || []].flat();
  return [pattern ?? [], inner.flatMap(patternsIn)].flat();
}

/** Whether a pattern has few ways to match a text. With no repeated group, each quantifier and branch chooses once. */
function isSurelyQuick(pattern: string, { length }: string): boolean {
  const count = (signs: RegExp): number => pattern.match(signs)?.length ?? 0;
  return !/\)[*+{]/.test(pattern) && (length + 1) ** (count(/[*+{]|\\[k1-9]/g) + 1) * 2 ** count(/[|?]/g) < 1e6;
}

let runWithTimeout: ((work: () => void) => unknown) | undefined;

/** Only a script's timeout can stop a running match. */
function makeRunner(): (work: () => void) => unknown {
  const [context, script] = [createContext(), new Script("work()")];
  return (work) => script.runInContext(Object.assign(context, { work }), { timeout: LONGEST_MS }) as unknown;
}

/** Does some work, or cuts it off. Its cost is in processor time, so that a busy machine condemns no pattern. */
function attempt(work: () => void): { isDone: boolean; cost: number } {
  runWithTimeout ??= makeRunner();
  let cost = 0;
  for (let count = 0; count < MOST_ATTEMPTS && cost < LONGEST_MS / 2; count++) {
    const before = process.cpuUsage();
    let duration: number | undefined;
    try {
      runWithTimeout(() => {
        const start = performance.now();
        work();
        duration = performance.now() - start;
      });
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    }
    const used = process.cpuUsage(before).user / 1000;
    if (duration !== undefined) return { isDone: true, cost: Math.min(used, duration) };
    cost += used;
  }
  return { isDone: false, cost: LONGEST_MS };
}

/** An editor lints on every key, and asks about the same texts each time. */
const paces = new Map<string, "quick" | "endless">();

/** Bounds the time that a pattern takes over one text, and over all texts together. */
export class PatternClock {
  /** The patterns that have left a text unanswered. */
  readonly stalled = new Set<string>();
  /** Those that have used up their allowance, and are tried on no new text. */
  readonly spent = new Set<string>();
  readonly #allowance: number;
  readonly #costs = new Map<string, number>();

  constructor(allowanceMs: number) {
    this.#allowance = allowanceMs;
  }

  /** The result of some work that holds a text against patterns, or undefined if it takes too long. */
  run<T>(patterns: readonly string[], text: string, work: () => T): { result: T } | undefined {
    if (patterns.every((pattern) => isSurelyQuick(pattern, text))) return { result: work() };
    const key = JSON.stringify([patterns, text]);
    if (paces.get(key) === "quick") return { result: work() };

    let answer: { result: T } | undefined;
    if (!paces.has(key) && !patterns.some((pattern) => this.spent.has(pattern))) {
      const { isDone, cost } = attempt(() => (answer = { result: work() }));
      if (paces.size >= MOST_REMEMBERED) paces.clear();
      if (!isDone || cost < QUICK_MS) paces.set(key, isDone ? "quick" : "endless");
      if (cost >= QUICK_MS) for (const pattern of patterns) this.#charge(pattern, cost);
    }
    if (!answer) for (const pattern of patterns) this.stalled.add(pattern);
    return answer;
  }

  /** Some calls, in which those that run a pattern refuse a text as `TOO_SLOW` when their time is up. */
  timed(datum: Datum): Datum {
    if (Array.isArray(datum)) return datum.map((each: Datum) => this.timed(each));
    if (!(datum instanceof Call)) return datum;
    const { helper, args } = datum;
    const patterns =
      helper === argsPattern ? [args[0] as string] : helper === argsJson ? patternsIn(args[0] as ArgsJsonSchema) : [];
    if (patterns.length === 0) return new Call(helper, this.timed(args) as Datum[]);
    const read = evaluate(datum) as ArgsReader<unknown>;
    const bounded: ArgsReader<unknown> = (text, refuse) => {
      const answer = this.run(patterns, text, () => read(text, refuse));
      return answer ? answer.result : refuse(TOO_SLOW);
    };
    return new Known(bounded);
  }

  #charge(pattern: string, cost: number): void {
    const total = (this.#costs.get(pattern) ?? 0) + cost;
    this.#costs.set(pattern, total);
    if (total >= this.#allowance) this.spent.add(pattern);
  }
}
