import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { load } from "../support/program.js";
import { runs } from "../support/depth.js";

const OPTIONS = `
  /** @short u */ user?: string;
  /** @short n @integer */ port?: number;
  level?: "low" | "high";
  /** @short v */ verbose: boolean;
  /** @optionalValue always */ color?: "always" | "never";
  /** @separator , */ ids: number[];
  /** @variadic */ widths: number[];
  inspect?: boolean | number;
  /** @deprecated */ old?: number;
  listen?: [string, number];
  define: Record<string, number>;
  /** @parser toHost */ host?: string;
  /** @configFile */ config?: string;`;

let program;
beforeAll(async () => {
  program = await load(
    `
    interface Shared { ${OPTIONS} }
    /** @argParser plain @parserName Plain */
    export interface Plain extends Shared { /** @secret @short p */ password?: string }
    interface Login { command: "login"; /** @secret @short k */ apiKey?: string; /** @positional */ tries?: number }
    /** @hidden */
    interface Unlock { command: "unlock"; /** @positional */ slot: number; /** @positional @secret */ phrase: string }
    interface Seal { command: "seal"; /** @positional @secret */ phrase: string; /** @positional */ sizes: number[] }
    /** @argParser rich @responseFiles @abbreviations @dialect windows powershell camel */
    export interface Args extends Shared { action: Login | Unlock | Seal }
    /** @argParser files @parserName Files */
    export interface Files extends Shared { /** @secret */ token: string; /** @positional */ files: string[] }
    function toHost(text: string): string {
      if (!text.endsWith(".test")) throw new Error("cannot reach " + text);
      return text;
    }`,
    { files: { "empty.json": "{}" } },
  );
});

// No name or message has these letters in a row, so any three of them are a leak.
const SECRETS = ["Zq7xJw9Kz", "zqxjwqkzj", "Zq7x Jw9Kz", "Zq7x=Jw9Kz", "Zq7x:Jw9,Kz", "Zq7x'Jw\n9Kz", "58273649"];
const ATTACHED_ONLY = ["-Zq7xJw9Kz", "--zqxjwqkzj", "@Zq7xJw9Kz", "-uZq7xJw9"];

const named = (long, short) => (secret) => [
  [`${long}=${secret}`],
  ...(short ? [[`${short}${secret}`], [`-v${short[1]}${secret}`]] : []),
  ...(SECRETS.includes(secret) ? [[long, secret], ...(short ? [[short, secret]] : [])] : []),
];
/** Each is a parser, the words that start a line, the ways to give a secret, and the words that may end it. */
const LINES = [
  ["tryParsePlain", [], named("--password", "-p"), [[]]],
  ["tryParseFiles", [], named("--token"), [[], ["a.txt"], ["80", "low"]]],
  ["tryParseArgs", ["login"], named("--api-key", "-k"), [[], ["3"]]],
  ["tryParseArgs", ["login"], named("--apiKey"), [[], ["3"]]],
  ["tryParseArgs", ["login"], (secret) => [[`/api-key:${secret}`], [`-ApiKey:${secret}`]], [[], ["3"]]],
  ["tryParseArgs", ["unlock", "1"], (secret) => [SECRETS.includes(secret) ? [secret] : ["--", secret]], [[]]],
  ["tryParseArgs", ["seal"], (secret) => [SECRETS.includes(secret) ? [secret] : ["--", secret]], [[], ["1", "2"]]],
];
const OTHERS = [
  ...["--user me", "--port 80", "--level=low", "--verbose", "--color", "--ids 1,2", "--listen here 81"],
  ...["--define a=1", "--host a.test", "--config CONFIG", "--widths 4 5 --verbose", "--inspect 9", "--old 6"],
];

const replace = (words, at, count, ...others) => words.toSpliced(at, count, ...others);
const edit = (change) => (words, at) => replace(words, at, 1, ...[change(words[at])].flat());
/** Each takes a line, the index of a word and a further number, and gives the line with one slip. */
const SLIPS = {
  "quoted together": (words, at, n) => replace(words, at, 2 + (n % 3), words.slice(at, at + 2 + (n % 3)).join(" ")),
  "not quoted": edit((word) => word.split(/\s/)),
  "quotes kept": edit((word) => `'${word}'`),
  "space lost": (words, at) => replace(words, at, 2, words.slice(at, at + 2).join("")),
  "space added": (words, at, n) => {
    const cut = n % words[at].length;
    return replace(words, at, 1, words[at].slice(0, cut), words[at].slice(cut));
  },
  "spaces round =": edit((word) => word.split(/(=)/)),
  "dash lost": edit((word) => word.replace(/^-/, "")),
  "dashes lost": edit((word) => word.replace(/^-+/, "")),
  "dash added": edit((word) => `-${word}`),
  "dash pasted": edit((word) => word.replace(/^-+/, "–")),
  "slash for dashes": edit((word) => word.replace(/^-+/, "/")),
  "-- added": (words, at) => replace(words, at, 0, "--"),
  "other separator": (words, at, n) =>
    edit((word) => word.replace(/[=:]/, [":", "", " ", "==", "-"][n % 5]))(words, at),
  "separator for space": (words, at, n) => replace(words, at, 2, words.slice(at, at + 2).join("=:"[n % 2])),
  "name misspelt": edit((word) => word.replace(/^(--\w)(\w)(\w)/, "$1$3$2")),
  "word moved": (words, at, n) => replace(replace(words, at, 1), n % words.length, 0, words[at]),
  "words swapped": (words, at, n) => words.with(at, words[n % words.length]).with(n % words.length, words[at]),
  "word repeated": (words, at) => replace(words, at, 0, words[at]),
};

const validLines = fc
  .tuple(
    fc.constantFrom(...LINES),
    fc.constantFrom(...SECRETS, ...ATTACHED_ONLY),
    fc.shuffledSubarray(OTHERS, { maxLength: 3 }),
    fc.array(fc.nat(99), { minLength: 3, maxLength: 3 }),
  )
  .map(([[parser, start, ways, ends], secret, others, [way, end, split]]) => {
    const pick = (list, n) => list[n % list.length];
    const own = pick(ways(secret), way);
    const cut = own[0] === "--" ? others.length : split % (others.length + 1);
    const words = (list) => list.flatMap((each) => each.split(" "));
    const line = [...start, ...words(others.slice(0, cut)), ...own, ...words(others.slice(cut)), ...pick(ends, end)];
    return { parser, secret, line };
  });

describe("a secret on a line with one slip", () => {
  it.each(Object.keys(SLIPS))("is in no message: %s", (name) => {
    let failures = 0;
    const property = fc.property(validLines, fc.nat(999), ({ parser, secret, line }, n) => {
      const parse = (words) => program.module[parser](words, { env: {} });
      const valid = line.map((word) => word.replace("CONFIG", `${program.folder}/empty.json`));
      expect(parse(valid).kind, valid.join(" ")).toBe("ok");

      const pieces = [...secret.toLowerCase().matchAll(/(?=(\w{3}))/g)];
      for (const at of valid.keys()) {
        const slipped = SLIPS[name](valid, at, n);
        const result = parse(slipped);
        if (result.kind === "ok") continue;
        failures++;
        const shown = JSON.stringify(result).replaceAll(program.folder, "").toLowerCase();
        const leak = pieces.find(([, piece]) => shown.includes(piece));
        if (leak) expect.fail(`${parser}(${JSON.stringify(slipped)}) shows '${leak[1]}':\n${result.text}`);
      }
    });
    fc.assert(property, runs(400));
    expect(failures).toBeGreaterThan(0);
  });
});

describe("errors stay useful", () => {
  const messages = (parser, line) =>
    program.module[parser](line.split(" "), { env: {} }).errors.map(({ message }) => message);

  it.each([
    ["--port abc stray", ["invalid value 'abc' for --port: expected an integer", "unexpected value 'stray'"]],
    ["--level prod", ["invalid value 'prod' for --level: expected one of low, high"]],
    ["--user --verbose", ["--user needs a value; did you mean '--user=--verbose'?"]],
    ["--password hunter2 --port abc", ["invalid value 'abc' for --port: expected an integer"]],
    ["--password hunter2 --usre me", ["unknown option '--usre'; did you mean '--user'?"]],
    ["--password hunter2 --frobnicate", ["unknown option '--frobnicate'"]],
    ["--password hunter2 --user a --user b", ["--user given twice: 'a' and 'b'"]],
    ["--password hunter2 --config absent.json", [expect.stringContaining("'absent.json'")]],
    ["--config hunter2 --password .", ["config file (hidden): no such file"]],
    ["--pasword hunter2", ["unknown option '--pasword'; did you mean '--password'?"]],
    ["--passwords hunter2", ["unknown option '--passwords'; did you mean '--password'?"]],
    ["-password=hunter2", ["unknown option '-password'; did you mean '--password'?"]],
    ["--user --password=hunter2", ["--user needs a value; did you mean '--user=<value>'?"]],
    ["--password= hunter2", ["unexpected value (hidden) at word 2"]],
    ["--password:hunter2", ["unknown option '--password:<value>' at word 1; did you mean '--password=<value>'?"]],
    ["-- --password=hunter2", [expect.stringMatching(/^unexpected value '--password=<value>' at word 2 .*'--'/)]],
    ["--port hunter2 --password 80", ["invalid value (hidden) for --port: expected an integer"]],
  ])("%s", (line, expected) => {
    expect(messages("tryParsePlain", line)).toEqual(expected);
  });

  it.each([
    ["lgoin --api-key hunter2", "unknown command 'lgoin'; did you mean 'login'?"],
    ["--api-key=hunter2 login", "unknown option '--api-key'; it belongs after the command 'login'"],
    ["unlock 1 hunter2 --port=abc", "invalid value 'abc' for --port: expected an integer"],
    ["seal hunter2 --old abc", "invalid value (hidden) for --old: expected a number"],
    ["unlock 1 hunter2 --level mid", "invalid value 'mid' for --level: expected one of low, high"],
    ["unlock 1 --ids 9 1,2 --inspect hunter2", "invalid value (hidden) for --inspect: expected a number"],
    ["unlock hunter2 1", "invalid value (hidden) for <slot>: expected a number"],
  ])("with commands: %s", (line, expected) => {
    expect(messages("tryParseArgs", line)).toEqual([expected]);
  });
});
