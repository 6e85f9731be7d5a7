import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { sweep } from "../support/depth.js";
import { spec } from "../support/lint.js";
import { build, load } from "../support/program.js";
import { HABITS } from "./habits-spec.js";
import { describeWith, expectCandidates, install, nushellSuggestions, SHELLS, type } from "./shells.js";

const BUILT_IN = ["--completions", "--help", "--man", "--version", "-h", "-v"];
const GLOBAL = [...BUILT_IN, "--quiet", "-q"];
const SITES = ["blog", "shop"];
const TARGETS = ["node", "web"];
const PATHS = ["notes.txt", "src"];

const VALUES = {
  "build --host ": ["src"],
  "build --host src ": TARGETS,
  "build --host --workers ": ["auto"],
  "build --no-host ": TARGETS,
  "build --no-": ["--no-cache", "--no-host", "--no-timeout"],
  "build --timeout ": [],
  "build --no-timeout ": TARGETS,
  "build --listen ": PATHS,
  "build --input ": ["-", ...PATHS],
  "build --ext ": ["ts", "tsx"],
  "build --langs en fr ": ["en", "fr"],
  "build --langs en --cache ": TARGETS,
  "build --langs en -- ": TARGETS,
  "build --langs en --work": ["--workers"],
  "build --langs=en ": TARGETS,
  "build --moves left up ": ["left", "right"],
  "build --moves left up right ": ["down", "up"],
  "build --access ": ["read", "write"],
  "build --access read,w": ["read,write"],
  "build --format ": ["json", "text", "xml"],
  "build --store ": ["disk", "memory"],
  "build --store disk --siz": ["--size"],
  "build -s ": TARGETS,
  "-- ": ["inspect", "watch"],
  "blog -- inspect ": ["inspect", "watch"],
  "dev -- -": [],
  "copy ": ["source"],
  "copy source ": ["source", "target"],
  "copy source source -q t": ["target"],
};

const NAMES = {
  "build --j": [],
  "build -j ": ["1", "2"],
  "build -C ": TARGETS,
  "build --out": ["--out-kind"],
  "build --de": [],
  "build --go": [],
  "build --outKind ": ["cjs", "esm"],
  "build --outKind esm ": TARGETS,
  p: ["preview"],
  s: ["shop"],
};

const SCOPES = {
  "-": [...GLOBAL, "--force", "-f", "--open", "--port"],
  "blog --f": ["--force"],
  "dev --f": [],
  "dev blog --f": [],
  "add -": [...GLOBAL, "--flavour", "-f", "--query"],
  "-f add -f ": ["sour", "sweet"],
  "-q add -q ": ["all", "any"],
  "add --version ": ["new", "old"],
  "remote --a": ["--all"],
  "remote --all list -": [...GLOBAL, "--seen"],
  "-q ": ["add", "build", "copy", "dev", "preview", "remote", ...SITES],
  "--port 1 ": ["dev", "preview", ...SITES],
  "--port 1 --open ": ["dev", ...SITES],
  "--port 1 preview -": [...GLOBAL, "--port", "--theme"],
  "--theme ": ["dark", "light"],
  "--theme dark preview --th": ["--theme"],
};

const WORDS = {
  "-q remote list --seen ": ["-q+remote+list+--seen"],
  "remote list --seen=x": ["xremote+list"],
};

const POSIX = `
/** @argParser demo @completions @version 1 @dialect posix camel @caseSensitive */
export type Args = { outKind?: "esm" | "cjs" } & (
  | { command: "run"; /** @positional */ task: "lint" | "test"; /** @positional trailing */ rest: ("fix" | "watch")[] }
  | { command: "wrap"; /** @positional includeFlagLike */ words: string[] }
  | { command: "move"; /** @positional @noLong */ from: ("a" | "b")[]; /** @positional @noLong @format directory */ to: string }
);
if (process.argv[1]?.endsWith("cli.js")) parseArgs();
`;
const UNDER_POSIX = {
  "--outKind ": ["cjs", "esm"],
  "run lint ": [],
  "run lint -- ": ["fix", "watch"],
  "run lint -- fix -- ": ["fix", "watch"],
  "run -": ["--completions", "--help", "--out-kind", "--version", "-V", "-h"],
  "wrap -": ["--completions", "--help", "--out-kind", "--version", "-h"],
  "move ": ["a", "b", "src"],
};

let posix;
let demo;
let installed;
beforeAll(async () => {
  demo = await load(HABITS);
  installed = install(demo, "demo", { "notes.txt": "", "src/main.ts": "" });
});

for (const shell of sweep(SHELLS)) {
  describeWith([shell], `in ${shell}, Tab`, () => {
    it("follows optional, mixed, variadic and last values", () => expectCandidates(shell, installed, VALUES));
    it("follows the names that it does not offer", () => expectCandidates(shell, installed, NAMES));
    it("offers only what a command takes, and each name once", () => expectCandidates(shell, installed, SCOPES));
    it("gives a function the words before the cursor", () => expectCandidates(shell, installed, WORDS));
    it("follows `--` after the options have ended, and leaves `-V` to a collector", async () => {
      posix ??= install(await load(POSIX), "demo", { "notes.txt": "", "src/main.ts": "" });
      expectCandidates(shell, posix, UNDER_POSIX);
    });
  });
}

for (const shell of ["bash", "zsh", "fish"]) {
  describeWith([...new Set([shell, "zsh"])], `a function in ${shell}`, () => {
    it("gets words without their quotes, and none from after the cursor", () => {
      const [{ words }] = type(shell, installed, [`remote list 'a b' "" --env-file --seen x -q\x02\x02\x02\t`]);
      expect(words).toContain("xremote+list+a_b++--env-file+--seen");
    });
  });
}

for (const shell of ["bash", "zsh"]) {
  describeWith([...new Set([shell, "zsh"])], `a path in ${shell}`, () => {
    it("is completed below a folder with `=` or `:` in its name", async () => {
      const fields = "/** @format file */ config?: string; /** @positional @format file */ files: string[];";
      const source = spec(fields, {
        tags: "@completions",
        after: 'if (process.argv[1]?.endsWith("cli.js")) parseArgs();',
      });
      const program = install(build(source), "demo", { "y=1/m=2/part.txt": "", "t:1/sub/log.txt": "" });
      const lines = ["y\t\t\t", "t:\t\t\t", "t:1/s\t\t", "--config=y=1/\t\t"];
      expect(type(shell, program, lines).map(({ words }) => words)).toEqual([
        ["y=1/m=2/part.txt"],
        ["t:1/sub/log.txt"],
        ["t:1/sub/log.txt"],
        ["--config=y=1/m=2/part.txt"],
      ]);
    });
  });
}

describe("a request for values", () => {
  it("needs no words after it, and numbers positionals' functions before those of options", () => {
    const answers = [0, 1, 2].map((index) => demo.printed(`--completions=complete:${index}:t`));
    expect(answers).toEqual(["source\n", "target\n", "t\n"]);
  });
});

describeWith(["bash", "zsh"], "an alias in bash", () => {
  const typeWith = (name, aliases, line) => {
    const setup = `eval "$(demo --completions bash)"; complete -F _argspec_demo_complete ${name}; ${aliases}`;
    return type("bash", { ...installed, name }, [line], setup)[0].words;
  };

  it.each([
    ["for the program", "d", "alias d=demo", "copy s\t", ["copy", "source"]],
    ["with arguments", "d", "alias d='demo copy --'", "s\t", ["source"]],
    ["that wraps it", "d", "alias d='touch ran; demo'", "copy s\t", ["copy", "source"]],
    [
      "for a program that is not on the PATH",
      "d",
      "alias d='sh ../bin/demo'; PATH=${PATH#*:}",
      "copy s\t",
      ["copy", "source"],
    ],
    ["of its own name", "demo", "alias demo='demo -q'", "copy s\t", ["copy", "source"]],
    [
      "that is the only way to run it",
      "demo",
      "alias demo='sh ../bin/demo'; PATH=${PATH#*:}",
      "copy s\t",
      ["copy", "source"],
    ],
    ["for another alias", "d", "alias d=demo demo='sh ../bin/demo'; PATH=${PATH#*:}", "copy s\t", ["copy", "source"]],
  ])("%s reaches the function", (_, name, aliases, line, words) => {
    expect(typeWith(name, aliases, line)).toEqual(words);
    expect(existsSync(join(installed.home, "ran"))).toBe(false);
  });
});

describeWith(["zsh"], "zsh", () => {
  it("shows help beside choices and switches", () => {
    const [choices, switches] = type("zsh", installed, ["build --format \t", "build --s\t"]);
    expect(choices.screen).toMatch(/json +-- For machines: \*all\* of them\./);
    expect(switches.screen).toMatch(/--silent +-- Say little\./);
  });
});

const HELP = {
  "demo build --format j": ["json", "For machines: *all* of them."],
  "demo build --format=x": ["--format=xml", "[deprecated: Use json.]"],
  "demo build --access write,r": ["write,read", "Look only."],
  "demo build --store d": ["disk", "On a disk."],
  "demo build --sil": ["--silent", "Say little."],
  "demo build --lou": ["--loud", "How much to say."],
  "demo add --vers": ["--version", "Which release."],
  "demo de": ["dev", "Start a server."],
};

describeWith(["fish"], "fish", () => {
  it("shows help beside choices and switches", () => {
    const script = "demo --completions fish | source; for line in $argv; complete -C $line; end";
    const output = installed.run("fish", ["--no-config", "-c", script, ...Object.keys(HELP)]);
    expect(output.trimEnd().split("\n")).toEqual(Object.values(HELP).map((pair) => pair.join("\t")));
  });
});

describeWith(["nushell"], "Nushell", () => {
  it("shows help beside commands, options and choices", () => {
    const found = nushellSuggestions(installed, Object.keys(HELP)).flat();
    expect(found.map(({ value, description }) => [value, description])).toEqual(Object.values(HELP));
  });

  it("gives a function words without their quotes, through an alias too", () => {
    const lines = [`demo remote list 'a b' "" \`c\` "d\\"" --seen `, "list --seen "];
    const found = nushellSuggestions(installed, lines, "alias list = demo remote list").flat();
    expect(found.map(({ value }) => value)).toEqual(["remote+list+a_b++c+d_+--seen", "remote+list+--seen"]);
  });
});
