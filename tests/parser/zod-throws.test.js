import { expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { argsSchema } from "../../runtime/values/custom.js";

const fail = () => {
  throw new Error("no such planet");
};
const later = async (text) => text;

test.each([
  ["a transform that throws", z.string().transform(fail), "no such planet"],
  ["a refinement that throws", z.string().refine(fail), "no such planet"],
  ["zod/mini's transform that throws", mini.pipe(mini.string(), mini.transform(fail)), "no such planet"],
  ["zod 3's transform that throws", z3.string().transform(fail), "no such planet"],
  ["an asynchronous transform", z.string().transform(later), "its schema is asynchronous"],
  ["zod 3's asynchronous transform", z3.string().transform(later), "its schema is asynchronous"],
  ["zod 3's asynchronous refinement", z3.string().refine(later), "its schema is asynchronous"],
])("@schema names the cause for %s", (_, schema, reason) => {
  const reasons = [];
  const value = argsSchema(schema, String)("x", (text) => void reasons.push(text));
  expect([value, reasons]).toEqual([undefined, [expect.stringContaining(reason)]]);
});
