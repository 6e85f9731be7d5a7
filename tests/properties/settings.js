/**
 * Options for `fc.assert`. The seed is fixed, so that a run can be repeated. To search further, set
 * ARGSPEC_SEED, and ARGSPEC_RUNS to a factor.
 */
export function runs(count) {
  const { ARGSPEC_SEED = 1, ARGSPEC_RUNS = 1 } = process.env;
  return { seed: Number(ARGSPEC_SEED), numRuns: count * Number(ARGSPEC_RUNS), endOnFailure: true };
}
