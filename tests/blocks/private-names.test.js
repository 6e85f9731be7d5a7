import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { GLOBALS, markNames } from "../../generator/code/marks.js";
import { sweep } from "../support/depth.js";
import { fix, generate, spec } from "../support/lint.js";
import { markers, project } from "./project.js";
import { WIDE_SPECS } from "./specs.js";
import { ids, insides, RUNTIME, wideProgram } from "./support.js";

const named = (name, fields) => spec(fields).replace("Args", name);
const declaredIn = (text) => [...text.matchAll(/^(?:async )?(function|type)\*? (\w+)/gm)];

test.each(sweep(["plain", "commands"]))("every private name of %s steps around the user's", async (name) => {
  const own = declaredIn(insides(wideProgram(name))[0])
    .filter(([, , each]) => each !== "Choice")
    .map(([, kind, each]) =>
      kind === "type" ? `export type ${each} = 1;` : `export const ${each} = 1, ${each}2 = 2;`,
    );
  const user = project({ "cli.ts": `${own.join("\n")}\n${WIDE_SPECS[name]}` });
  await user.generate("cli.ts");
  expect(user.typeErrors("cli.ts")).toEqual([]);
});

test("a block in a function hides no outer name from the code beside it", async () => {
  const body = `${spec("force: boolean;").replace("export ", "")}console.log(argsFlag, parseArgs().force);\n`;
  const user = project({ "cli.ts": `const argsFlag = "mine";\nfunction main() {\n${body}}\nmain();\n` });
  await user.generate("cli.ts");
  user.compile("cli.ts");
  expect(user.run("cli.js")).toBe("mine false\n");
});

test("a private name steps around what the block imports", async () => {
  const user = project({
    "args.ts": `${spec("/** @parser argsOne */ name: string;", { tags: "@parserFile ./parser.ts" })}export const argsOne = (text: string) => text;\n`,
    "parser.ts": `export type Args = 1;\nexport type ArgsSpec = 2;\n${markers("./args.ts#Args")}`,
  });
  await user.generate("parser.ts");
  expect(user.typeErrors("parser.ts")).toEqual([]);
});

test("a private name steps around those of another spec", async () => {
  const commands = 'action: { command: "build" } | { command: "test" };';
  const user = project({ "cli.ts": named("Cli", commands) + named("CliBuild", "force: boolean;") });
  await user.generate("cli.ts");
  expect(user.typeErrors("cli.ts")).toEqual([]);
});

test.each(["parseArgs", "tryParseArgs", "ArgsResult"])("the public name %s still collides", (name) => {
  expect(ids(fix(`const ${name} = 1;\n${spec("force: boolean;")}`).messages)).toContain("generated");
});

test("specs that one block serves share its helpers", async () => {
  const source =
    named("Build", "force: boolean;") + named("Clean", "/** @env AGE */ age?: Choice<Date>;") + markers("");
  const output = generate(source);
  expect(output.match(/^function \w*Failure\(/gm)).toHaveLength(1);
  const user = project({
    "cli.ts": `${output}console.log(parseBuild(["--force"]), tryParseClean(["--age=x"]).kind);\n`,
  });
  expect(user.typeErrors("cli.ts")).toEqual([]);
  user.compile("cli.ts");
  expect(user.run("cli.js")).toBe("{ force: true } error\n");
});

test("the helpers' names and globals are marked wherever the compiler sees one, and nowhere else", () => {
  const wrong = [];
  for (const name of readdirSync(RUNTIME, { recursive: true }).filter((each) => each.endsWith(".ts"))) {
    const text = markNames(readFileSync(join(RUNTIME, name), "utf8")).replace(/[\x01-\x03]/g, "MARK_");
    const visit = (node) => {
      const isKey = node.parent?.name === node && !ts.isShorthandPropertyAssignment(node.parent);
      const isMissed =
        ts.isIdentifier(node) && (/^[aA]rgs[A-Z]/.test(node.text) || (GLOBALS.includes(node.text) && !isKey));
      const isText =
        ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node) || ts.isRegularExpressionLiteral(node);
      if (isMissed || (isText && node.text.includes("MARK_"))) wrong.push(`${name}: ${node.text.slice(0, 300)}`);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
  }
  expect(wrong).toEqual([]);
});
