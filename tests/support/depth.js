// How far the tests search. ARGSPEC_RUNS is a factor: `.ci/run` sets it to 1, and a larger one searches further.
// The seed is fixed, so that a run can be repeated. ARGSPEC_SEED gives other cases.
import { crc32 } from "node:zlib";

const SEED = Number(process.env.ARGSPEC_SEED ?? 1);
const FACTOR = Number(process.env.ARGSPEC_RUNS ?? 0.1);

/** Options for `fc.assert` and `fc.sample`, given the number of runs in a full search. */
export function runs(count) {
  return { seed: SEED, numRuns: Math.ceil(count * FACTOR), endOnFailure: true };
}

/** The cases of a slow sweep, which checks one property of many inputs. A short search takes some, evenly spaced. */
export function sweep(cases) {
  const step = Math.min(cases.length, Math.ceil(1 / FACTOR));
  return cases.filter((_, index) => (index + 1) % step === SEED % step);
}

/** The same for a sweep whose cases come one by one, such as compiling each test's program. */
export function isInSweep(text) {
  return (crc32(text) + SEED) % Math.ceil(1 / FACTOR) === 0;
}
