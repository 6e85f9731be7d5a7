import { describe, it } from "vitest";
import { sweep } from "../support/depth.js";
import { config, expectFields, extending, options } from "./compiler.js";

const [RIGHT, WRONG] = [options("right"), options("wrong")];
const from = (specifier) => extending(`import type { Options } from "${specifier}";`);
const json = JSON.stringify;

describe("moduleSuffixes choose", () => {
  const moduleSuffixes = [".node", ""];
  const pair = { "mode.ts": WRONG, "mode.node.ts": RIGHT };
  it.each([
    ["a file", "./mode", pair],
    ["the source of a .js file", "./mode.js", pair],
    [
      "it under nodenext",
      "./mode.js",
      { ...pair, "tsconfig.json": config({ moduleSuffixes, module: "nodenext", moduleResolution: "nodenext" }) },
    ],
    ["an index file", "./mode", { "mode/index.ts": WRONG, "mode/index.node.ts": RIGHT }],
    ["a declaration file", "./mode.js", { "mode.d.ts": WRONG, "mode.node.d.ts": RIGHT }],
    ["the plain file if there is no other", "./mode", { "mode.ts": RIGHT, "mode.web.ts": WRONG }],
    ["behind a re-export", "./all", { ...pair, "all.ts": 'export * from "./mode";' }],
    [
      "from an extended config",
      "./mode",
      { ...pair, "base.json": config({ moduleSuffixes }), "tsconfig.json": json({ extends: "./base.json" }) },
    ],
    [
      "within a package",
      "lib",
      {
        "node_modules/lib/index.d.ts": 'export * from "./mode";',
        "node_modules/lib/mode.d.ts": WRONG,
        "node_modules/lib/mode.node.d.ts": RIGHT,
      },
    ],
  ])("%s", (_, specifier, files) => {
    expectFields(["right"], { "tsconfig.json": config({ moduleSuffixes }), "cli.ts": from(specifier), ...files });
  });
});

describe("paths are those of", () => {
  const [outer, inner] = [{ paths: { lib: ["./outer.ts"] } }, { paths: { lib: ["./inner.ts"] } }];
  const files = {
    "tsconfig.json": config(outer),
    "outer.ts": options("outer"),
    "app/inner.ts": options("inner"),
    "app/bin/cli.ts": from("lib"),
  };

  it.each([
    ["includes other folders", { include: ["src"] }],
    ["excludes the file", { exclude: ["**/cli.ts"] }],
    ["names other files", { files: ["inner.ts"] }],
    ["extends one that includes other folders", { extends: "./base.json" }],
  ])("a config further up, if the nearest %s", (_, listing) => {
    const nearest = { "app/tsconfig.json": config(inner, listing), "app/base.json": json({ include: ["src"] }) };
    expectFields(["outer"], { ...files, ...nearest });
  });

  it.each([
    ["includes the file", { include: ["b*/*"] }],
    ["names it", { files: ["bin/cli.ts"], exclude: ["bin"] }],
    ["only imports it", { files: ["main.ts"] }],
  ])("the nearest config, if it %s", (_, listing) => {
    const nearest = { "app/tsconfig.json": config(inner, listing), "app/main.ts": 'import "./bin/cli";' };
    expectFields(["inner"], { ...files, ...nearest }, "app/tsconfig.json");
  });

  it("a project that a config further up references", () => {
    const configs = {
      "tsconfig.json": json({ files: [], references: [{ path: "./tools.json" }] }),
      "tools.json": config(outer, { include: ["app/bin"] }),
      "app/tsconfig.json": config(inner, { include: ["src"] }),
    };
    expectFields(["outer"], { ...files, ...configs }, "tools.json");
  });

  it("the importer, in a file that has a config of its own but is not referenced", () => {
    expectFields(["outer"], {
      "cli.ts": from("./app/all"),
      ...files,
      "tsconfig.json": config(outer, { files: ["cli.ts"] }),
      "app/tsconfig.json": config(inner),
      "app/all.ts": 'export * from "lib";',
    });
  });
});

describe.each([
  ["stale", (path) => ({ [path]: WRONG })],
  ["missing", () => ({})],
])("a referenced project is read from its source when its output is %s", (_, output) => {
  const app = (specifier, more) => ({
    "app/cli.ts": from(specifier),
    "app/tsconfig.json": config(more, { references: [{ path: "../lib" }] }),
    "node_modules/lib": { linkTo: "lib" },
  });
  const lib = (settings, manifest = {}, more = {}) => ({
    "lib/tsconfig.json": config({ composite: true, ...settings }, { include: ["code"], ...more }),
    "lib/package.json": json({ name: "lib", ...manifest }),
    "lib/code/main.ts": RIGHT,
  });
  const usual = { outDir: "made", rootDir: "code" };
  const types = { types: "made/main.d.ts" };

  it.each(
    sweep([
      ["by its package's types", "made/main.d.ts", { ...app("lib"), ...lib(usual, types) }],
      [
        "by its exports",
        "made/main.d.ts",
        { ...app("lib/main"), ...lib(usual, { exports: { "./*": "./made/*.js" } }) },
      ],
      [
        "with no rootDir",
        "made/code/main.d.ts",
        { ...app("lib"), ...lib({ outDir: "made" }, { main: "made/code/main.js" }) },
      ],
      ["with no outDir", "code/main.d.ts", { ...app("lib"), ...lib({}, { types: "code/main.d.ts" }) }],
      [
        "with a declarationDir",
        "made/main.d.ts",
        { ...app("lib"), ...lib({ ...usual, outDir: "js", declarationDir: "made" }, types) },
      ],
      ["by a relative path", "made/main.d.ts", { ...app("../lib/made/main.js"), ...lib(usual) }],
      ["by paths", "made/main.d.ts", { ...app("@/main", { paths: { "@/*": ["../lib/made/*"] } }), ...lib(usual) }],
      [
        "as an .mts file",
        "made/other.d.mts",
        { ...app("lib"), ...lib(usual, { exports: "./made/other.mjs" }), "lib/code/other.mts": RIGHT },
      ],
      [
        "with paths of its own",
        "made/main.d.ts",
        {
          ...app("lib", { paths: { own: ["./own.ts"] } }),
          ...lib({ ...usual, paths: { own: ["./code/own.ts"] } }, types),
          "app/own.ts": WRONG,
          "lib/code/own.ts": RIGHT,
          "lib/code/main.ts": 'export * from "own";',
        },
      ],
      [
        "through another",
        "../deep/made/main.d.ts",
        {
          ...app("lib"),
          ...lib(usual, types, { references: [{ path: "../deep" }] }),
          "lib/code/main.ts": 'export * from "../../deep/made/main.js";',
          "deep/tsconfig.json": config({ composite: true, ...usual }, { include: ["code"] }),
          "deep/code/main.ts": RIGHT,
        },
      ],
    ]),
  )("%s", (_, built, files) => {
    expectFields(["right"], { ...files, ...output(`lib/${built}`) }, "app/tsconfig.json");
  });
});

it("a package of the workspace that is not referenced is read as it was built", () => {
  expectFields(["built"], {
    "cli.ts": from("lib"),
    "tsconfig.json": config({}, { files: ["cli.ts"] }),
    "node_modules/lib": { linkTo: "lib" },
    "lib/package.json": json({ types: "dist/main.d.ts" }),
    "lib/dist/main.d.ts": options("built"),
    "lib/src/main.ts": WRONG,
  });
});
