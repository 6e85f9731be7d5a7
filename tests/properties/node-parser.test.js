import { parseArgs } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { runs } from "../support/depth.js";

const options = {
  name: { type: "string", short: "n" },
  tag: { type: "string", short: "t", multiple: true, default: [] },
  all: { type: "boolean", short: "a", default: false },
  big: { type: "boolean", short: "b", default: false },
};

// Left out are the places where the grammars differ by design: `-n=x`, and `true` after a flag.
const plain = fc.stringMatching(/^[a-z0-9 .é][a-z=\- ]{0,2}$/);
const anything = fc.string();
const bundle = fc.stringMatching(/^[ab]{0,3}$/);
const [long, short] = [fc.constantFrom("--name", "--tag"), fc.constantFrom("n", "t")];
const piece = fc.oneof(
  fc.constantFrom(["--all"], ["--big"], ["-a"], ["-ba"], ["-"], [""]),
  fc.tuple(plain),
  fc.tuple(long, plain),
  fc.tuple(long, anything).map((parts) => [parts.join("=")]),
  fc.tuple(bundle, short, plain).map(([flags, letter, value]) => [`-${flags}${letter}`, value]),
  fc.tuple(bundle, short, plain).map((parts) => [`-${parts.join("")}`]),
);
const line = fc
  .tuple(fc.array(piece), fc.option(fc.array(anything)))
  .map(([pieces, rest]) => [...pieces.flat(), ...(rest ? ["--", ...rest] : [])]);

test("results agree with `util.parseArgs` on the grammar that both accept", async () => {
  const { value } = await load(
    spec(`/** @short n @lastWins */ name?: string; /** @short t */ tag: string[];
      /** @short a */ all: boolean; /** @short b */ big: boolean; /** @positional */ positionals: string[];`),
  );
  const property = fc.property(line, (args) => {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    expect(value(args)).toEqual({ ...values, positionals });
  });
  fc.assert(property, runs(2000));
});
