import fc from "fast-check";
import { expect, test } from "vitest";
import { argsStart } from "../../runtime/parse/line.js";
import { argsSortWords } from "../../runtime/parse/sort-plain.js";
import { argsUsesOf, argsWords } from "../../runtime/parse/sort.js";
import { argsTake } from "../../runtime/parse/take.js";
import { runs } from "../support/depth.js";

const ROWS = {
  out: { names: ["-o", "--out"], value: "string" },
  tag: { names: ["-t", "--tag"], hiddenNames: ["--label"], value: "string", many: true },
  mode: { names: ["--mode"], value: "string", lastWins: true, hidden: true },
  force: { names: ["-f", "--force", "--no-force"], negations: ["--no-force"] },
  first: { names: ["--first"], positional: "first" },
  rest: { names: [], positional: "rest", many: true },
  help: { names: ["-h", "--help"], prints: "help" },
};
const WORDS = [
  ...Object.values(ROWS).flatMap(({ names }) => names),
  ...["--label", "--OUT", "--out=", "--tag=a", "--force=maybe", "-fo", "-fox", "-out", "-f=no", "--nope", "-x"],
  ...["--", "-", "-1", "", "a", "true", "False", "\u2013out", "\u2014mode", "\u2212x"],
];

test("the sorter of a plain spec and the loop with steps leave a line in the same state", () => {
  const rows = fc.subarray(Object.entries(ROWS)).map(Object.fromEntries);
  const lines = fc.array(fc.constantFrom(...WORDS), { maxLength: 12 });
  const property = fc.property(rows, lines, fc.boolean(), fc.nat(3), (rows, argv, caseSensitive, spareFaults) => {
    const start = () => ({
      ...argsStart({ rows, usage: [], caseSensitive }, argv, {}),
      maxFaults: 1 + 3 * spareFaults,
    });
    const [plain, full] = [start(), start()];
    argsSortWords(plain);
    for (const word of argsWords(full)) for (const use of argsUsesOf(full, word)) argsTake(full, use);
    expect(plain).toEqual(full);
  });
  fc.assert(property, runs(5000));
});
