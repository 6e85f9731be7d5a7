import { describe, expect, test } from "vitest";
import { markers, project } from "../blocks/project.js";
import { sweep } from "../support/depth.js";
import { spec } from "../support/lint.js";

const TYPES =
  'import type { Context, Middleware, Next } from "eslint-plugin-argspec/types";\nexport type Unused = [Context, Middleware, Next];\n';
const messagesOf = (reports) => reports.map(({ message }) => message);

/** A program that has been fixed and compiled, and has no type error. */
async function built(files) {
  const user = project(files);
  await user.generate("cli.ts");
  const names = Object.keys(files);
  expect(user.typeErrors(...names)).toEqual([]);
  user.compile(...names);
  return user;
}

describe("a handler that is named by its module", () => {
  const program = (handler, more = "") =>
    `/** @handler ${handler} */\ninterface Build { command: "build"; /** @positional */ target: string }\n${spec('action: Build | { command: "idle" };', { tags: `@handler idle ${more}` })}function idle(): void {}\n`;
  const BUILD =
    'console.log("loaded");\nexport function build({ target }: { target: string }): void { console.log(target); }\nexport default build;\n';

  test.each(sweep(["./lib/build.ts#build", "./lib/build.js#default"]))(
    "%s is loaded only when it runs, inside its middleware",
    async (handler) => {
      const around =
        'function around(_: unknown, next: () => Promise<number>) { console.log("first"); return next(); }\nawait runArgs();\n';
      const user = await built({ "cli.ts": program(handler, "@middleware around") + around, "lib/build.ts": BUILD });
      expect(user.run("cli.js", "build", "app")).toBe("first\nloaded\napp\n");
      for (const words of [["idle"], ["--help"], ["build"], ["build", "-h"]])
        expect(user.run("cli.js", ...words)).not.toContain("loaded");
    },
  );

  test.each(
    sweep([
      ["its arguments", "export function build(_: { target: number }): void {}", "await runArgs();", "target"],
      [
        "its services",
        "export function build(_: unknown, __: { services: { db: 1 } }): void {}",
        "await runArgs();",
        "Expected 1 arg",
      ],
    ]),
  )("the compiler checks %s", async (_, build, call, complaint) => {
    const user = project({ "cli.ts": program("./build.ts#build") + call, "build.ts": build });
    await user.generate("cli.ts");
    expect(user.typeErrors("cli.ts")).toEqual([expect.stringContaining(complaint)]);
  });

  test.each(
    sweep([
      ["./bild.ts#build", "./bild.ts"],
      ["./build.ts#bild", "does not export `bild`"],
      ["./build.ts#count", "not a function"],
      ["./build.ts", "must end in `#`"],
      ["build.ts#build", "write `./build.ts`"],
      ["absent-package#build", "absent-package"],
    ]),
  )("%s gets one report", async (handler, message) => {
    const user = project({ "cli.ts": program(handler), "build.ts": `${BUILD}export const count = 1;\n` });
    const reports = (await user.lint("cli.ts")).filter(({ ruleId }) => ruleId !== "argspec/generate-parser");
    expect(messagesOf(reports)).toEqual([expect.stringContaining(message)]);
  });

  test("no other tag may name a module", async () => {
    const user = project({ "cli.ts": program("idle", "@middleware ./build.ts#build"), "build.ts": BUILD });
    expect(messagesOf(await user.lint("cli.ts")).join()).toContain("only `@handler` may name a module");
  });

  test.each(
    sweep([
      ["mjs", "export default ({ name }) => console.log(name);\n", 'import { runArgs } from "./out/parser.mjs";'],
      [
        "cjs",
        "module.exports = ({ name }) => console.log(name);\n",
        'const { runArgs } = require("./out/parser.cjs");',
      ],
    ]),
  )("is found from a parser in another folder, in .%s", async (extension, handler, head) => {
    const parser = `out/parser.${extension}`;
    const user = project({
      "args.d.ts": spec("name: string;", { tags: `@parserFile ./${parser} @handler ./show.${extension}#default` }),
      [parser]: markers("../args.d.ts#Args"),
      [`show.${extension}`]: handler,
      [`main.${extension}`]: `${head}\nrunArgs();\n`,
    });
    await user.generate(parser);
    expect(user.run(`main.${extension}`, "--name", "Ada")).toBe("Ada\n");
  });
});

describe("middleware that adds services", () => {
  const program = (functions, call) =>
    `${TYPES}/** @middleware inner */\ninterface Add { command: "add" }\n${spec("action: Add;", { tags: "@handler show @middleware outer" })}${functions}\n${call}\n`;
  const OUTER = "function outer(_: Context, next: Next<{ db: string }>) { return next({ db: 'outer' }); }\n";
  const INNER = "function inner(_: Context, next: Next) { return next(); }\n";
  const show = (services) =>
    `function show(_: Args, { services }: Context<Args, ${services}>): void { console.log(services); }\n`;

  test("reaches what follows it, and keeps what was passed", async () => {
    const functions = `class Base { get late(): never { throw new Error(); } twice(text: string) { return text + text; } }
const outer: Middleware<Args, Base, { db: string }> = async (context, next) => {
  await next({ db: context.services.twice("a") });
  console.log(Object.keys(context.services));
};
function inner({ services }: Context<Args, { db: string }>, next: Next<{ db: number }>) { return next({ db: services.db.length }); }
function show(_: Args, { services }: Context<Args, Base & { db: number }>): void {
  console.log(services.db, services.twice("b"), process.listenerCount("SIGINT"));
}`;
    const user = await built({ "cli.ts": program(functions, "await runArgs({ services: new Base() });") });
    expect(user.run("cli.js", "add")).toBe("2 bb 0\n[]\n");
  });

  test.each(
    sweep([
      ["all is added", OUTER + INNER + show("{ db: string }"), "runArgs()", true],
      ["more is wanted", OUTER + INNER + show("{ db: string; log: 1 }"), "runArgs()", false],
      ["the rest is passed", OUTER + INNER + show("{ db: string; log: 1 }"), "runArgs({ services: { log: 1 } })", true],
      ["the rest is optional", OUTER + INNER + show("{ db: string; log?: 1 }"), "runArgs()", true],
      [
        "it is added with another type",
        OUTER + INNER + show("{ db: number }"),
        "runArgs({ services: { db: 1 } })",
        false,
      ],
      [
        "it is added too late",
        OUTER.replace("outer(", "inner(") +
          INNER.replace("inner(_: Context", "outer(_: Context<Args, { db: string }>") +
          show("unknown"),
        "runArgs()",
        false,
      ],
    ]),
  )("when %s, the call compiles or not", async (_, functions, call, compiles) => {
    const user = project({ "cli.ts": program(functions, `await ${call};`) });
    await user.generate("cli.ts");
    expect(user.typeErrors("cli.ts")).toEqual(compiles ? [] : [expect.stringContaining(`await ${call}`)]);
  });

  test("a block whose middleware adds none has no trace of it", async () => {
    const user = project({ "cli.ts": program(INNER + INNER.replace("inner", "outer") + show("unknown"), "") });
    expect(await user.generate("cli.ts")).not.toMatch(/ArgsUnmet|argsJoined|argsLazy/);
  });
});

test("a run against a stand-in leaves the process alone", async () => {
  const fields = `/** @default ok */ mode: "ok" | "throw" | "wait" | "set" | "three";
/** @env WHO @sticky */ who?: Choice<string>;
/** @deprecated */ old: boolean;`;
  const user = await built({
    "cli.ts": `${TYPES}${spec(fields, { tags: "@handler main" })}
const events = () => ["SIGINT", "SIGTERM", "beforeExit", "exit"].map((name) => process.listenerCount(name)).join();
const [before, seen] = [events(), new Set<unknown>()];
async function main({ mode, who }: Args, { signal }: Context<Args>): Promise<number | void> {
  seen.add(who?.value);
  await null;
  if (events() !== before) throw new Error("a listener was added");
  if (mode === "throw") throw new Error("no luck");
  if (mode === "wait") signal.throwIfAborted();
  if (mode === "set") process.exitCode = 4;
  if (mode === "three") return 3;
}
Object.assign(process.env, { WHO: "real", XDG_STATE_HOME: process.cwd() });
process.exitCode = 9;
async function show(line: string, more = {}) {
  const text = { out: "", err: "" };
  const stream = (name: "out" | "err") => ({ write: (piece: string) => (text[name] += piece) });
  const argv = line.split(" ").filter(Boolean);
  const code = await runArgs({ argv, process: { stdout: stream("out"), stderr: stream("err"), ...more } });
  console.log(code, text.out.split("\\n")[0], "|", text.err.split("\\n")[0]);
}
for (const line of ["--who typed", "", "-h", "--nope", "--old", "--mode throw", "--mode set", "--mode three"]) await show(line);
await show("--mode wait", { signal: AbortSignal.abort(), env: { WHO: "given" } });
console.log(await runArgs({ argv: ["--nope"], process: {} }), await runArgs({ process: {} }));
console.log([...seen], process.exitCode, events() === before);
`,
  });
  expect(user.run("cli.js", "--nope").split("\n")).toEqual([
    "0  | ",
    "0  | ",
    "0 Usage: demo [options] | ",
    "2  | error: unknown option '--nope'",
    "0  | warning: --old is deprecated",
    "1  | error: no luck",
    "4  | ",
    "3  | ",
    "130  | ",
    "2 0",
    "[ 'typed', undefined, 'given' ] 9 true",
    "",
  ]);
});
