import { COUNT_ALLOCATIONS, median, probe } from "../harness.js";

export function measureLinting() {
  const plain = probe("lint-plain", {});
  const [fresh, formatted, large] = [{ count: 50 }, { count: 50, prettier: true }, { count: 500 }].map((input) =>
    probe("lint-block", input),
  );
  const [fewBytes, manyBytes] = [50, 500].map((count) => probe("lint-block", { count }, COUNT_ALLOCATIONS).bytes);
  const loads = Array.from({ length: 15 }, () => probe("load", {}));
  const [few, many] = [20, 200].map((count) => probe("lint-scripts", { count }));
  return [
    ["Lint, 1,000 files with no spec: % added", (plain.added / plain.without) * 100, "<", 1],
    ["Lint, fresh 50-option block: ms in our rules", fresh.rules, "<=", 4],
    ["The same, against ESLint's parse of the file", fresh.rules / fresh.parse, "<=", 1],
    ["Lint, that block after Prettier: ms in our rules", formatted.rules, "<=", 7],
    ["The same, against ESLint's parse of the file", formatted.rules / formatted.parse, "<=", 1],
    ["Lint, 500 options against 50: time", large.rules / fresh.rules, "<=", 12],
    ["Lint, 500 options against 50: memory", manyBytes / fewBytes, "<=", 12],
    ["Lint, 200 scripts with one helpers file against 20: time", many.all / few.all, "<=", 12],
    ["The same: time of a keystroke in one script", many.keystroke / few.keystroke, "<=", 1.2],
    [
      "Loading the plugin: % added to a one-file run",
      median(loads.map(({ plugin, rest }) => (plugin / rest) * 100)),
      "<",
      5,
    ],
  ];
}
