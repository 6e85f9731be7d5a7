import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";
import { scratch } from "../support/scratch.js";

/** The word that names a new response file, which may have others beside it. */
const file = (content, others) => `@${join(scratch({ main: content, ...others }), "main")}`;

describe("@responseFiles", () => {
  let program;
  beforeAll(async () => {
    const fields = `name?: string; force: boolean; size?: [number, number];
      /** @secret */ token?: string; /** @secret @allowHyphenValues */ key?: string;
      /** @positional */ words: string[];`;
    program = await load(spec(fields, { tags: "@responseFiles" }));
  });

  it.each([
    ["blank lines and CRLF", "a\r\n\r\n\tb  c\r\n", ["a", "b", "c"]],
    ["quotes", `"a b" 'c "d"' e"f g"h "" "i\\"j"`, ["a b", 'c "d"', "ef gh", "", 'i"j']],
    ["a quoted line break", '"a\r\nb"', ["a\nb"]],
    ["comments", "# it's\na #b\nc#d '#e' # end", ["a", "c#d", "#e"]],
    ["Windows paths", 'C:\\new\\ "\\\\host\\a b"', ["C:\\new\\", "\\\\host\\a b"]],
    ["continued lines", "a \\\n  b", ["a", "b"]],
    ["a dangling backslash", "a \\ \t\nb\t\\\r\n\\\nc \\ # why\nd \\", ["a", "b", "c", "d"]],
    ["a backslash among words", "a \\ b '\\'\n", ["a", "\\", "b", "\\"]],
    ["apostrophes", "it's Ann's\nl'été 80's.txt\nAnn’s", ["it's", "Ann's", "l'été", "80's.txt", "Ann’s"]],
    ["quotes that touch a word", `'a b'/c d='e f' g' 'h "it's"`, ["a b/c", "d=e f", "g h", "it's"]],
    ["curly quotes inside a word", `"“a b”" c“d”`, ["“a b”", "c“d”"]],
    ["a comment after a flag or a value", "--force #why\n--name n #why\n--size 1 2 #why\na", ["a"]],
    ["a remark between an option and its value", "--name # why\nn a", ["a"]],
    ["other spaces as text", "10.00\u202fAM.png a\u3000b", ["10.00\u202fAM.png", "a\u3000b"]],
    ["escaped and bare @", "@@a @ b@c", ["@a", "@", "b@c"]],
    ["UTF-16", Buffer.from("\ufeffé 😀\r\n", "utf16le"), ["é", "😀"]],
    ["files that were joined", "\ufeffa\n\ufeffb", ["a", "b"]],
    ["nothing", "", []],
  ])("reads %s", (_, content, words) => {
    expect(program.value([file(content)]).words).toEqual(words);
  });

  it("puts the words in the file's place, even between an option and its value", () => {
    const words = ["a", "--name", file("n --size 1"), "2", "--force", file("false b"), "c"];
    expect(program.value(words)).toEqual({ name: "n", size: [1, 2], force: false, words: ["a", "b", "c"] });
  });

  it("expands nothing after `--` or `=`", () => {
    expect(program.value(["--name=@a", file("-- @b"), "@c", "@@d"])).toMatchObject({
      name: "@a",
      words: ["@b", "@c", "@@d"],
    });
  });

  it("finds a nested file beside the one that names it, as often as it is named", () => {
    const word = file("@sub/a @sub/a", { "sub/a": "@b", "sub/b": "x" });
    expect(program.value([word]).words).toEqual(["x", "x"]);
  });

  const chain = (length, link) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [at, at ? link(`@${at - 1} `) : "x"]));

  it("nests 16 deep", () => {
    expect(program.value([file("@14", chain(15, String))]).words).toEqual(["x"]);
  });

  it.each([
    ["an absent file", ["@absent"], {}, /'absent', named in '.*main': no such file/],
    ["a cycle", ["@a"], { a: "@main" }, /includes itself/],
    ["17 levels", ["@15"], chain(16, String), /limit of 16$/],
    ["explosive repeats", ["@12"], chain(13, (word) => word.repeat(9)), /limit of 16 MiB/],
    ["an open quote", ["a", '"b'], {}, /line 2: a quote \("\) is never closed/],
    ["apostrophes in options", ["--name=it's --token=Ann's"], {}, /line 1: a quote .*apostrophe/],
    ["two apostrophes in an option", ["--name=O'Brien's"], {}, /line 1: a quote .*apostrophe/],
    ["apostrophes that end words", ["dogs' cats'"], {}, /line 1: a quote .*apostrophe/],
    ["apostrophes that start words", ["'80s '90s"], {}, /line 1: a quote .*apostrophe/],
    ["apostrophes on two lines", ["dogs'", "cats'"], {}, /line 1: a quote/],
    ["a forgotten quote", ["a", '--name "First', '--token="x y"', '"'], {}, /line 2: a quote \("\) is never closed/],
    ["a forgotten single quote", ["--name 'First", "Ann's"], {}, /line 1: a quote \('\) is never closed/],
    ["curly quotes", ["a", "--name “First release”"], {}, /line 2: a curly quote \(“\)/],
    ["curly quotes after =", ["--name=‘a b’"], {}, /line 1: a curly quote \(‘\)/],
    ["a value that is a comment", ["a #b", "", "--name #ff0000", "b"], {}, /line 3: '#' starts a comment, so --name/],
    ["a last value that is a comment", ["--size 1 #2", "3"], {}, /line 1: '#' starts a comment, so --size/],
    ["a file under ~", ["@~/absent"], {}, /no such file; only a shell expands '~'/],
    ["a file of the working directory", ["@package.json"], {}, /exists in the working directory/],
    ["Latin-1", ["@a"], { a: Buffer.from("a\né", "latin1") }, /line 2: this is not UTF-8/],
  ])("refuses %s", (_, lines, others, message) => {
    expect(program.failure([file(lines.join("\n"), others)]).errors).toMatchObject([
      { code: "invalid-file", message: expect.stringMatching(message) },
    ]);
  });

  it("takes a million words, and one word of many megabytes", () => {
    expect(program.value([file("word\n".repeat(1e6))]).words).toHaveLength(1e6);
    expect(program.value([file(`"${"x".repeat(8e6)}"`)]).words[0]).toHaveLength(8e6);
  });

  it.each([
    ["--name @absent", ["invalid-file"]],
    ["--size 1 @absent --nope", ["invalid-file", "unknown-option"]],
    ["--nope --nada", ["unknown-option", "unknown-option"]],
    ["--nope @absent", ["unknown-option", "invalid-file"]],
  ])("reports the faults of `%s` in order", (line, codes) => {
    expect(program.codes(line)).toEqual(codes);
  });

  it.each(["--token", "--key"])("does not show the secret of %s as a path", (option) => {
    const result = program.failure([option, "@hunter2"]);
    expect(result.errors).toMatchObject([{ code: "invalid-file", argument: option }]);
    expect(result.text).not.toContain("hunter2");
  });

  it("takes a quoted #, and quotes that touch an option", () => {
    expect(program.value([file("--name '#f00' --token='a b'")])).toMatchObject({ name: "#f00", token: "a b" });
  });

  it.each(["--token #hunter2", "--token “hunter2”", "--token 'hunter2"])("does not show the secret in %s", (line) => {
    expect(program.failure([file(line)]).text).not.toContain("hunter2");
  });

  it("lets help win, and mentions itself there", () => {
    expect(program.printed("@absent --help")).toContain("@path");
  });
});

describe("@responseFiles with commands", () => {
  let program;
  beforeAll(async () => {
    program = await load(`/** @argParser demo @responseFiles */
      export type Args =
        | { command: "exec"; user: string; /** @positional passThrough */ line: string[] }
        | { command: "list" };`);
  });

  it("stops expanding where passThrough starts", () => {
    expect(program.value([file("exec --user me curl -d @body"), "@more"])).toEqual({
      command: "exec",
      user: "me",
      line: ["curl", "-d", "@body", "@more"],
    });
  });

  it("does not guess what an unreadable file held", () => {
    expect(program.codes("@absent --user me")).toEqual(["invalid-file"]);
    expect(program.codes("exec @absent")).toEqual(["invalid-file"]);
  });
});
