import { beforeAll, expect, it } from "vitest";
import { sweep } from "../support/depth.js";
import { load } from "../support/program.js";
import { describeWith, expectCandidates, install, nushellSuggestions, SHELLS, type } from "./shells.js";

const SOURCE = `
interface Run { command?: undefined; all: boolean; /** @positional */ first?: "one"; /** @positional */ second?: "two" }
/** @argParser demo @completions @dialect directives */
export type Args = {
  /** @complete targets */ target?: string;
  /** @prefix log. */ log: Record<string, "debug" | "info">;
} & (Run | { command: "report"; wide: boolean });

function targets() {
  return [
    { value: "zeta", help: "Last: $(touch ran)\\tby name.\\nMore." },
    { value: "host:" },
    "alpha",
    { value: "key=", help: "A key." },
    { value: "mid dle/" },
    { value: "bad\\n", help: "Never offered." },
  ];
}
if (process.argv[1]?.endsWith("cli.js")) parseArgs();
`;
const IN_ORDER = /zeta[^]*host:[^]*alpha[^]*key=/;

let program;
let installed;
beforeAll(async () => {
  program = await load(SOURCE);
  installed = install(program, "demo");
});

it("gives a script that was saved earlier the values alone", () => {
  expect(program.printed("--completions=complete:0:")).toBe("zeta\nhost:\nalpha\nkey=\nmid dle/\n");
});

it("leaves the code that calls a function out of a block that has none", async () => {
  const { output } = await load("/** @argParser demo @completions */\nexport interface Args { a: boolean }\n");
  expect(output).not.toContain("--completions=items");
});

for (const shell of sweep(SHELLS)) {
  describeWith([...new Set([shell, "zsh"])], `${shell}, in a program that has grown`, () => {
    it("follows a command with no name, keys in a name, and directives", () => {
      expectCandidates(shell, installed, {
        "": ["one", "report"],
        "one ": ["two"],
        "--a": ["--all"],
        "--all ": ["one"],
        "report --w": ["--wide"],
        "--log.db ": ["debug", "info"],
        "--log.db info ": ["one", "report"],
        "--target z": ["zeta"],
        ...(shell === "bash" && { "[diagram] [all] ": ["one", "report"] }),
        ...(shell !== "bash" && shell !== "zsh" && { "'[diagram]' '[all]' ": ["one", "report"] }),
      });
    });

    it("puts no space after a value that goes on, or a name that a key is joined to", () => {
      const cases = [
        ["--target h\tx", ["--target", "host:x"]],
        ["--target=k\tx", ["--target=key=x"]],
        ["--lo\tdb", ["--log.db"]],
        ["'[diagram]' rep\t", ["[diagram]", "report"]],
        ...(shell === "nushell"
          ? []
          : [
              ["--target m\tx", ["--target", "mid dle/x"]],
              ["--target a\tx", ["--target", "alpha", "x"]],
            ]),
      ];
      const results = type(
        shell,
        installed,
        cases.map(([keys]) => keys),
      );
      expect(results.map(({ words }, index) => [cases[index][0], words])).toEqual(cases);
    });

    it("keeps the order of a function's values, and shows their help", () => {
      const listings = {
        bash: () => type(shell, installed, ["--target \t\t"])[0].screen,
        zsh: () => type(shell, installed, ["--target \t"])[0].screen,
        fish: () =>
          installed.run("fish", [
            "--no-config",
            "-c",
            "demo --completions fish | source; complete -C 'demo --target '",
          ]),
        nushell: () => JSON.stringify(nushellSuggestions(installed, ["demo --target "])),
      };
      const listing = listings[shell]();
      expect(listing).toMatch(IN_ORDER);
      if (shell !== "bash") expect(listing).toContain("Last: $(touch ran) by name.");
    });
  });
}
