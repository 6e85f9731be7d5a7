import { beforeAll, describe, expect, it } from "vitest";
import { spec } from "../support/lint.js";
import { load } from "../support/program.js";

/**
 * Tests that types are read as TypeScript reads them. Each case is `[type, line, value]`, and
 * becomes a command `{ it: type }` of one program, since compiling is what takes the time.
 */
export function testShapes(title, { declarations, files }, cases) {
  describe(title, () => {
    const entries = Object.entries(cases);
    let program;
    beforeAll(async () => {
      const commands = entries.map(([, [type]], index) => `{ command: "c${index}"; it: ${type} }`);
      program = await load(declarations + spec(`run: ${commands.join(" | ")};`), { files });
    });
    for (const [index, [name, [, line, value]]] of entries.entries()) {
      it(name, () => {
        const result = program.parse(`c${index} ${line}`);
        const outcome = result.value?.run.it ?? result.errors?.map(({ code }) => code).join();
        expect(outcome, result.text).toStrictEqual(value);
      });
    }
  });
}
