import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { typeErrors } from "../support/compile.js";
import { generate, spec } from "../support/lint.js";
import { scratch, writeFiles } from "../support/scratch.js";

const FLAG = "quiet: boolean;";
const tagged = (tags, after) => ({ tags, after });
const FEATURES = {
  handler: tagged("@handler main", "function main(): void {}"),
  middleware: tagged("@handler main @middleware main", "function main(): void {}"),
  helpFunction: tagged("@helpFunction help", 'function help(): string { return ""; }'),
  envPrefix: tagged("@envPrefix APP_"),
  responseFiles: tagged("@responseFiles"),
  abbreviations: tagged("@abbreviations"),
  acceptString: tagged("@acceptString"),
  windows: tagged("@dialect windows"),
  dotnet: tagged("@dialect dotnet"),
  powershell: tagged("@dialect powershell"),
  url: tagged("@dialect url"),
  posix: tagged("@dialect posix"),
  "case-sensitive dialects": tagged("@caseSensitive @abbreviations @dialect windows dotnet powershell"),
  configFile: { fields: "/** @configFile */ config?: string;" },
  loader: { fields: "/** @configFile read */ config?: string;", after: "function read(): unknown { return {}; }" },
  prompt: { fields: "/** @prompt */ name: Choice<string>;" },
  sticky: { fields: "/** @sticky */ name?: Choice<string>;" },
  "sticky flag": { fields: "/** @sticky */ color: Choice<boolean>;" },
};

const RICH = `
  /** @secret @conflicts quiet */ token?: string;
  quiet: boolean;
  mode: { url: string } | { /** @positional */ file: string };
  action: { command: "go"; /** @positional includeFlagLike */ rest: string[] } | { command: "stop" };`;
const EVERYTHING = {
  tags: `@handler main @middleware main @envPrefix APP_ @responseFiles @abbreviations @acceptString
    @dialect windows dotnet powershell url posix`,
  fields: `/** @configFile */ config?: string; /** @prompt @sticky */ name: Choice<string>;`,
  after: "function main(): void {}",
};

const source = ({ fields = "", ...rest }, more) => spec(fields + more, rest);
const SOURCES = {
  ...Object.fromEntries(Object.entries(FEATURES).map(([name, each]) => [name, source(each, FLAG)])),
  "a parser that is not exported": `export {};\n${source(EVERYTHING, FLAG).replace("export ", "")}`,
  "response files with secrets and commands": source(FEATURES.responseFiles, RICH),
  "everything together": source(EVERYTHING, RICH),
};

describe("a block with a whole-program feature", () => {
  const paths = new Map();
  let complaints;
  beforeAll(() => {
    for (const [name, text] of Object.entries(SOURCES)) {
      const folder = scratch();
      paths.set(name, join(folder, "cli.ts"));
      writeFiles(folder, { "cli.ts": generate(text, { filename: paths.get(name) }) });
    }
    complaints = typeErrors([...paths.values()]);
  });

  it.each(Object.keys(SOURCES))("compiles: %s", (name) => {
    expect(complaints.filter((text) => text.startsWith(paths.get(name)))).toEqual([]);
  });
});

it("a block with none of the features holds nothing of them", () => {
  expect(generate(spec("/** @separator , */ tag: string[]; /** @secret */ key?: string"))).not.toMatch(
    /config|sticky|argsAsk|response|signal|respell|abbrev|link/i,
  );
});
