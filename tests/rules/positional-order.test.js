import { spec } from "../support/lint.js";
import { alias, testRule } from "./rule-cases.js";

const at = (field, tags = "") => `/** @positional ${tags} */ ${field};\n`;
const late = (field, tags = "") => `/** «@positional» ${tags} */ ${field};\n`;

testRule("positional-order", {
  valid: {
    "required, optional, collector": spec(at("a: string") + at("b?: string") + at("c: string[]")),
    "a default after an optional one": spec(at("a?: string") + at("b: string", "@default x")),
    "required ones after the collector": spec(at("a: string[]") + at("b: string") + at("c: number")),
    "any after the collector of what follows `--`": spec(at("a: string[]", "trailing") + at("b?: string")),
    "options between positionals": spec(`${at("a: string[]")} b: string;`),
    "an optional record's own required positionals": spec(
      `${at("a?: string")} range?: { ${at("from: number")} ${at("to: number")} };`,
    ),
    "separate commands": alias(`{ command: "a"; ${at("a?: string")} } | { command: "b"; ${at("b: string")} }`),
    "separate alternatives": alias(`{ x: string; ${at("a: string[]")} } | { y: string; ${at("b: string")} }`),
    "a second collector, which is another rule's": spec(at("a: string[]") + at("b: string[]")),
  },
  invalid: {
    "required after optional": {
      code: spec(at("a?: string") + late("b: string")),
      id: "requiredAfterOptional",
      data: { field: "b", other: "a" },
    },
    "after one that may be null": {
      code: spec(at("a: string | null") + late("b: string")),
      id: "requiredAfterOptional",
    },
    "after one with a default": {
      code: spec(at("a: string", "@default x") + late("b: string")),
      id: "requiredAfterOptional",
    },
    "after one with a variable": {
      code: spec(at("a: Choice<string>", "@env A") + late("b: string")),
      id: "requiredAfterOptional",
    },
    "a required collector after an optional one": {
      code: spec(at("a?: string") + late("b: string[]", "@required")),
      id: "requiredAfterOptional",
    },
    "after an optional record": {
      code: spec(`range?: { ${at("from: number")} }; ${late("b: string")}`),
      id: "requiredAfterOptional",
      data: { field: "b", other: "range.from" },
    },
    "inside an optional record": {
      code: spec(`range?: { ${at("from?: number")} ${late("to: number")} };`),
      id: "requiredAfterOptional",
    },
    "after a base's": {
      code: alias(`Base & { ${late("b: string")} }`, `interface Base { ${at("a?: string")} }`),
      id: "requiredAfterOptional",
    },
    "in a command": {
      code: alias(`{ command: "a"; ${at("a?: string") + late("b: string")} } | { command: "b" }`),
      id: "requiredAfterOptional",
    },
    "after the collector": {
      code: spec(at("a: string[]", "passThrough") + late("b: string")),
      id: "afterCollector",
      data: { field: "b", other: "a" },
    },
    "an optional one after the collector": { code: spec(at("a: string[]") + late("b?: string")), id: "afterCollector" },
    "after a collector two records down": {
      code: spec(`x: { y: { ${at("a: string[]")} } }; ${late("b?: string")}`),
      id: "afterCollector",
      data: { field: "b", other: "x.y.a" },
    },
    "an imported type": {
      files: { "target.ts": `export interface Target {\n\n${at("to?: string")}}` },
      code: `import type { Target } from "./target.js";\n${spec(`${at("a: string[]")} target: «Target»;`)}`,
      id: "afterCollector",
      data: { field: "target.to", other: "a", where: " (In ./target.ts:3.)" },
    },
  },
});
