import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { sweep } from "../support/depth.js";
import { generate, spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch, writeFiles } from "../support/scratch.js";
import { candidates, describeWith, expectCandidates, install, SHELLS, type } from "./shells.js";

/** Each with a start that no other has. */
const AWKWARD = [
  ["a", "a space"],
  ["b", "b:colon"],
  ["c", "c'quote"],
  ["d", 'd"quote"'],
  ["e", "e$(touch ran)"],
  ["f", "f`touch ran`"],
  ["g", "g*[?]{1,2}"],
  ["h", "h\\slash!x"],
  ["i", "i=1;touch ran&"],
  ["j", "jéß日本"],
];

const SOURCE = `
/** @argParser demo @completions @version 1.0.0 */
export type Args = {
  /** How much: $(touch ran), \`touch ran\`, it's [all] "text" \\ here. @short l @default info */
  level: "debug" | "info";
  /** @short v */
  verbose: boolean;
  /** @hidden */
  internal?: string;
} & (
  | /** Build it: now. @alias b */ {
      command: "build";
      /** @format directory @short o */ out?: string;
      /** @format file */ config?: string;
      odd?: ${AWKWARD.map(([, value]) => JSON.stringify(value)).join(" | ")};
      pair?: ["left" | "right", "up" | "down"];
      /** @separator , */ tags: ("red" | "green")[];
      /** @optionalValue always */ color?: "always" | "never";
      /** @negatable */ cache: boolean;
      /** @allowHyphenValues */ offset?: number;
      /** @positional */ target: "web" | "node";
      /** @positional */ extras: ("lint" | "test")[];
    }
  | {
      command: "remote";
      action:
        | { command: "add"; /** @positional @complete remotes */ name: string; url: URL; /** @complete broken */ branch?: string }
        | /** @defaultCommand */ { command: "list"; wide: boolean; sort?: "name" | "age" };
    }
  | { command: "exec"; /** @positional passThrough */ words: string[] }
  | /** @hidden */ { command: "backdoor"; force: boolean }
);
function remotes(prefix: string): Set<string> {
  return new Set(["origin", "up stream", "two\\nlines", ...(prefix.startsWith("echo") ? [prefix + "!"] : [])]);
}
function broken(): string[] {
  throw new Error("offline");
}
if (process.argv[1]?.endsWith("cli.js")) parseArgs();
`;

const FILES = { "notes.txt": "", "src/main.ts": "", "src/lib/a.ts": "", "x $(touch ran)'s.txt": "" };
const GLOBAL = ["--completions", "--help", "--level", "--verbose", "--version"];
const COMMANDS = ["b", "build", "exec", "remote"];

const CANDIDATES = {
  "": COMMANDS,
  re: ["remote"],
  "-": [...GLOBAL, "-h", "-l", "-V", "-v"],
  "--ver": ["--verbose", "--version"],
  "--level ": ["debug", "info"],
  "--LEVEL d": ["debug"],
  "--level=": ["debug", "info"],
  "--level=d": ["debug"],
  "-vl ": ["debug", "info"],
  "-vld": ["-vldebug"],
  "--level debug ": COMMANDS,
  "--level=debug -v ": COMMANDS,
  "--verbose true ": COMMANDS,
  "--internal x ": COMMANDS,
  "--completions ": SHELLS,
  "help ": COMMANDS,
  "build ": ["node", "web"],
  "b ": ["node", "web"],
  "BUILD --lev": ["--level"],
  "build --no": ["--no-cache"],
  "build web ": ["lint", "test"],
  "build web lint --cache ": ["lint", "test"],
  "build --pair ": ["left", "right"],
  "build --pair left ": ["down", "up"],
  "build --pair=left up ": ["node", "web"],
  "build --tags red,g": ["red,green"],
  "build --color ": ["node", "web"],
  "build --color=n": ["never"],
  "build --offset ": [],
  "build --offset -5 ": ["node", "web"],
  "build --offset --pair ": ["node", "web"],
  "build -- ": ["node", "web"],
  "build -- --": [],
  "build --out ": ["src"],
  "build --out=src/": ["src/lib"],
  "build --config src/": ["src/lib", "src/main.ts"],
  "remote ": ["add", "list"],
  "remote --wi": ["--wide"],
  "remote --sort ": ["age", "name"],
  "remote --wide ": ["list"],
  "remote --wide -": [...GLOBAL, "--sort", "--wide", "-h", "-l", "-V", "-v"],
  "remote add or": ["origin"],
  "remote add origin --branch ": [],
  "remote add origin --ur": ["--url"],
  "exec no": ["notes.txt"],
  "exec ls --lev": [],
  "backdoor --for": [],
};

/** Keys, and the words that the program then gets. */
const TYPED = [
  ...AWKWARD.map(([start, value]) => [`build --odd ${start}\t`, ["build", "--odd", value]]),
  ...AWKWARD.map(([start, value]) => [`build --odd=${start}\t`, ["build", `--odd=${value}`]]),
  ...AWKWARD.map(([start, value]) => [`build --odd "${start}\t`, ["build", "--odd", value]]),
  ...AWKWARD.map(([start, value]) => [`build --odd '${start}\t`, ["build", "--odd", value]]),
  ["build --odd b:c\t", ["build", "--odd", "b:colon"]],
  ["build --odd a\\ s\t", ["build", "--odd", "a space"]],
  ["build --odd b:colon w\t", ["build", "--odd", "b:colon", "web"]],
  ["bu\tw\tl\t", ["build", "web", "lint"]],
  ["--lev build\x02\x02\x02\x02\x02\x02\t", ["--level", "build"]],
  ["build --config s\tm\t", ["build", "--config", "src/main.ts"]],
  ["build --config=s\tm\t", ["build", "--config=src/main.ts"]],
  ["build --config x\t", ["build", "--config", "x $(touch ran)'s.txt"]],
  ["build < no\t", ["build"]],
  ["remote add up\t", ["remote", "add", "up stream"]],
  ["remote add echo\\$\\(touch\\ ran\\)\t", ["remote", "add", "echo$(touch ran)!"]],
];

let demo;
let installed;
beforeAll(async () => {
  demo = await load(SOURCE);
  installed = install(demo, "demo", FILES);
});

describe("--completions", () => {
  it("prints a script although a command is missing", () => {
    expect(demo.parse("--completions zsh")).toMatchObject({ kind: "print", reason: "completions" });
    expect(demo.printed("--completions=ZSH")).toMatch(/^#compdef demo\n/);
  });

  it("refuses a wrong or missing shell", () => {
    const { errors } = demo.failure("exec --completions bsh");
    expect(errors).toMatchObject([{ code: "invalid-value", argument: "--completions" }]);
    expect(errors[0].message).toContain("bash, zsh, fish");
    expect(demo.codes("exec --completions")).toEqual(["missing-value"]);
  });

  it("lets --help win over those errors", () => {
    expect(demo.parse("--completions tcsh --help").reason).toBe("help");
    expect(demo.parse("--completions --help").reason).toBe("help");
  });

  it("leaves hidden things out", () => {
    for (const shell of SHELLS) expect(demo.printed(`--completions ${shell}`)).not.toMatch(/internal|backdoor|force/);
  });

  it("keeps to what bash 3.2 has", () => {
    const newer = /compopt|mapfile|readarray|(declare|local) -[An]|;;?&|\|&|&>>|\$\{\w+(,|\^|@)|\[-\d/;
    // Without `compopt`, only the order of values and a missing space are lost.
    expect(demo.printed("--completions bash").replace(/compopt -o \w+ 2>\/dev\/null/g, "")).not.toMatch(newer);
  });

  it("answers a callback with one candidate to a line, and with none if it throws", () => {
    const answers = [0, 1, 2].map((index) => demo.printed(`--completions=complete:${index}:echo:`));
    expect(answers.sort()).toEqual(["", "", "origin\nup stream\necho:!\n"]);
  });

  it("adds nothing to a block that does not ask for it", () => {
    expect(generate(spec("name: string;"))).not.toMatch(/COMPREPLY|--completions|--man/);
    expect(generate(spec("name: string;", { tags: "@completions" }))).not.toMatch(/--man|argsComplete\(/);
  });
});

const UNNAMED = `
/** @argParser @completions @caseSensitive @dialect posix */
export type Args = { /** @long Mode */ mode?: "fast" | "safe" } & (
  | { kind: "copy"; copy: true; /** @positional */ from: "here" | "hither"; /** @positional */ to: "there" | "thither" }
  | { kind: "move"; speed: number; /** @positional */ what: "this" | "that" }
);
if (process.argv[1]?.endsWith("cli.js")) parseArgs();
`;
let unnamed;

for (const shell of sweep(SHELLS)) {
  describeWith([shell], `candidates in ${shell}`, () => {
    it("follow commands, options and positionals", () => expectCandidates(shell, installed, CANDIDATES));

    it("serve a case-sensitive POSIX program with alternatives, under its script's name", async () => {
      unnamed ??= install(await load(UNNAMED), "cli.js");
      expect(candidates(shell, unnamed, ["--Mode ", "", "here ", "here --Mo"])).toEqual([
        ["fast", "safe"],
        ["here", "hither", "that", "this"],
        ["there", "thither"],
        [],
      ]);
    });
  });
}

// zsh's terminal module does the typing for these shells.
for (const shell of sweep(SHELLS).filter((each) => each !== "nushell")) {
  describeWith([...new Set([shell, "zsh"])], `Tab in ${shell}`, () => {
    it("inserts words that reach the program unchanged, and runs none of them", () => {
      const cases = [
        ...TYPED,
        ...["~", "$HOME"].map((home) => [`exec ${home}/no\t`, ["exec", join(installed.home, "notes.txt")]]),
      ];
      const results = type(
        shell,
        installed,
        cases.map(([keys]) => keys),
      );
      expect(results.map(({ words }, index) => [cases[index][0], words])).toEqual(cases);
      expect(existsSync(join(installed.home, "ran"))).toBe(false);
    });
  });
}

const describeNushell = sweep(SHELLS).includes("nushell") ? describeWith : () => {};

describeNushell(["nushell", "zsh"], "Tab in Nushell", () => {
  it("inserts words that reach the program unchanged, and runs none of them", () => {
    const cases = [
      ...AWKWARD.map(([start, value]) => [`build --odd ${start}\t`, ["build", "--odd", value]]),
      ...AWKWARD.map(([start, value]) => [`build --odd=${start}\t`, ["build", `--odd=${value}`]]),
      ['build --odd "a s\t', ["build", "--odd", "a space"]],
      ["build --config s\tm\t", ["build", "--config", "src/main.ts"]],
      ["build --config x\t", ["build", "--config", "x $(touch ran)'s.txt"]],
      ["remote add up\t", ["remote", "add", "up stream"]],
      ["exec ~/no\t", ["exec", join(installed.home, "notes.txt")]],
      ["exec ~/x\t", ["exec", join(installed.home, "x $(touch ran)'s.txt")]],
    ];
    const results = type(
      "nushell",
      installed,
      cases.map(([keys]) => keys),
    );
    expect(results.map(({ words }, index) => [cases[index][0], words])).toEqual(cases);
    expect(existsSync(join(installed.home, "ran"))).toBe(false);
  });

  it("leaves the program's own words as they are", () => {
    const words = ["1.10", "true", "007", "1kb", "null", "-x", "--help"];
    const folder = scratch({
      "cli.js": "console.log(process.argv.slice(2).join(' '))",
      "demo.nu": demo.printed("--completions nushell"),
    });
    const { run } = install({ folder, script: join(folder, "cli.js") }, "demo");
    expect(run("nushell", ["-n", "-c", `source ../demo.nu; demo ${words.join(" ")}`])).toBe(`${words.join(" ")}\n`);
  });
});

const HELP = 'How much: $(touch ran), `touch ran`, it\'s [all] "text" \\ here.';

describeWith(["zsh"], "zsh", () => {
  it("loads the script from fpath, and shows help beside commands and options", () => {
    writeFiles(demo.folder, { "functions/_demo": demo.printed("--completions zsh") });
    const setup = `fpath=(${demo.folder}/functions $fpath); autoload -U compinit; compinit -u -D`;
    const [commands, options] = type("zsh", installed, ["\t", "--\t"], setup);
    expect(commands.screen).toMatch(/build .*-- Build it: now\./);
    expect(options.screen).toContain(HELP);
  });
});

describeWith(["fish"], "fish", () => {
  it("shows help beside commands and options", () => {
    const script = "demo --completions fish | source; complete -C 'demo bu'; complete -C 'demo --lev'";
    expect(installed.run("fish", ["--no-config", "-c", script])).toBe(`build\tBuild it: now.\n--level\t${HELP}\n`);
  });
});
