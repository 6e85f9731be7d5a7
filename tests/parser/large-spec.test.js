import { expect, test } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

test("a spec with more branches than TypeScript follows in one function compiles", async () => {
  const fields = Array.from({ length: 2100 }, (_, index) => `/** @default ${index} */ o${index}: number;`);
  const last = `level?: "a" | "b"; /** @env N */ name: Choice<string>; login: { key: string } | { pin: number };`;
  const { value } = await load(spec(`${fields.join("\n")}\n${last}`));
  expect(value("--o2099 1 --level b --pin 2", { N: "n" })).toMatchObject({
    o2098: 2098,
    o2099: 1,
    level: "b",
    name: { value: "n" },
    login: { pin: 2 },
  });
});
