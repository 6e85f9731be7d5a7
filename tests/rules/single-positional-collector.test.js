import { spec } from "../support/lint.js";
import { alias, suggests, testRule } from "./rule-cases.js";

const list = (name, tag = "@positional") => `/** ${tag} */ ${name}: string[];`;
const second = (name, tag = "@positional") => list(name, `«${tag}»`);
const removes = (name, tag = "@positional") => [suggests("remove", list(name, tag), `/** */ ${name}: string[];`)];

testRule("single-positional-collector", {
  valid: {
    "one collector among other lists": spec(`${list("a")} b: string[];`),
    "a tuple, which is no collector": spec(`/** @positional */ at: [number, number]; ${list("a")}`),
    "one in each command": alias(`{ command: "a"; ${list("a")} } | { command: "b"; ${list("b")} }`),
    "one in each alternative": alias(`{ x: string; ${list("a")} } | { y: string; ${list("b")} }`),
    "one that Omit removes": alias(`Omit<Base, "a"> & { ${list("b")} }`, `interface Base { ${list("a")} }`),
  },
  invalid: {
    "two lists": {
      code: spec(list("a") + second("b")),
      id: "secondCollector",
      data: { field: "b", other: "a" },
      suggestions: removes("b"),
    },
    "a collector with a mode": {
      code: spec(list("a") + second("b", "@positional passThrough")),
      id: "secondCollector",
      suggestions: removes("b", "@positional passThrough"),
    },
    "a set, then a list": {
      code: spec(`/** @positional */ a: Set<string>; ${second("b")}`),
      id: "secondCollector",
      suggestions: removes("b"),
    },
    "three lists": {
      code: spec(list("a") + second("b") + second("c")),
      reports: ["b", "c"].map((name) => ({
        id: "secondCollector",
        data: { field: name, other: "a" },
        suggestions: removes(name),
      })),
    },
    "two records down": {
      code: spec(`${list("a")} outer: { inner: { ${second("b")} } };`),
      id: "secondCollector",
      data: { field: "outer.inner.b", other: "a" },
      suggestions: removes("b"),
    },
    "after one in a base": {
      code: alias(`Base & { ${second("b")} }`, `interface Base { ${list("a")} }`),
      id: "secondCollector",
      suggestions: removes("b"),
    },
    "after one in an alternative": {
      code: spec(`mode: { x: string; ${list("a")} } | { y: string }; ${second("b")}`),
      id: "secondCollector",
      suggestions: removes("b"),
    },
    "a command's against its parent's": {
      code: spec(`${list("a")} run: { command: "x"; ${second("b")} } | { command: "y" };`),
      id: "secondCollector",
      suggestions: removes("b"),
    },
    "a record used twice": {
      code: spec("/** @prefix from */ from: Files; /** @prefix to */ «to»: Files;", {
        after: `interface Files { ${list("paths")} }`,
      }),
      id: "secondCollector",
      data: { field: "to.paths", other: "from.paths" },
    },
    "an imported type": {
      files: { "lib/files.ts": `export interface Files {\n${list("paths")}\n}` },
      code: `import type { Files } from "./lib/files.js";\n${spec(`${list("a")} more: «Files»;`)}`,
      id: "secondCollector",
      data: { field: "more.paths", other: "a", where: " (In ./lib/files.ts:2.)" },
    },
  },
});
