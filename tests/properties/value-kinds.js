import { resolve } from "node:path";
import fc from "fast-check";

const AWKWARD = [
  "",
  " ",
  "-",
  "--",
  "-x",
  "--help",
  "@a",
  "@@",
  "a=b",
  "=",
  "true",
  "help",
  "/?",
  "[diagram]",
  "__proto__",
  "\u2014x",
  "a\nb",
  "'\"\\",
];
export const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "grapheme" }));
const word = fc.stringMatching(/^[a-z@][a-z=]{0,4}$/);
const key = fc.constantFrom("a", "-b", "__proto__", "constructor", "a b");
const DAY = 86_400_000;

export const DECLARATIONS = `
export enum Tone { Dark = "d", Light = "l" }
export enum Rank { VeryLow, High = 5 }
export enum Bits { One = 1, Two = 2, Both = 3, Eight = 8 }
export type Id = string & { readonly brand: "Id" };
export const toLength = (value: string) => Number(value);
export const accept = (_: unknown) => undefined;
export const nothing = () => undefined;
export const handle = () => 0;
`;

/** The types of single words. `sample` is a text that the type accepts. */
export const SCALARS = [
  { type: "string", values: text, sample: "x" },
  { type: "string", tags: "@pattern ^[a-z@]", values: word, sample: "x", splits: true },
  { type: "string", tags: "@absolute", values: word.map((name) => resolve(name)), sample: "x", isWhole: true },
  { type: "Id", values: text, sample: "x" },
  { type: "number", values: fc.double({ noNaN: true, noDefaultInfinity: true }), sample: "1.5", splits: true },
  {
    type: "number",
    tags: "@integer @minimum -5 @maximum 99",
    values: fc.integer({ min: -5, max: 99 }),
    sample: "7",
    splits: true,
  },
  { type: "number", tags: "@format duration", values: fc.double({ min: 0, max: 1e12, noNaN: true }), sample: "1s" },
  {
    type: "number",
    tags: "@format duration @parseExact mm:ss",
    values: fc.nat(5999).map((seconds) => seconds * 1000),
    sample: "01:00",
  },
  { type: "number", tags: "@parser toLength", values: fc.nat(), sample: "1", isWhole: true },
  { type: "bigint", values: fc.bigInt(), sample: "1", splits: true },
  { type: "Date", values: fc.date({ noInvalidDate: true }), sample: "2030-01-31" },
  {
    type: "Date",
    tags: "@parseExact dd.MM.yyyy",
    values: fc.nat(99_999).map((days) => new Date(days * DAY)),
    sample: "31.01.2030",
  },
  { type: "URL", values: fc.webUrl().map((url) => new URL(url)), sample: "a:b" },
  { type: "RegExp", values: fc.constantFrom(/^a+$/, /-\//, new RegExp("")), sample: "a" },
  { type: '"a" | "A" | "-b c"', values: fc.constantFrom("a", "A", "-b c"), sample: "a" },
  { type: '1 | 2 | "auto"', values: fc.constantFrom(1, 2, "auto"), sample: "auto", splits: true },
  {
    type: 'number | "auto"',
    tags: "@minimum 0",
    values: fc.constantFrom(0, 2.5, "auto"),
    sample: "auto",
    splits: true,
  },
  { type: "number | string", values: fc.oneof(fc.integer(), word), sample: "1" },
  {
    type: '| /** For one. @alias uno */ "one" | /** @hidden */ "two"',
    values: fc.constantFrom("one", "two"),
    sample: "uno",
  },
  { type: "Tone", values: fc.constantFrom("d", "l"), sample: "l", splits: true },
  { type: "Rank", values: fc.constantFrom(0, 5), sample: "very-low", splits: true },
];

const filled = (values) => fc.array(values, { minLength: 1, maxLength: 3 });
const entries = (values) =>
  fc.uniqueArray(fc.tuple(key, values), { minLength: 1, maxLength: 3, selector: ([name]) => name });

/** Ways to make a field from a scalar. `name` is unique in the spec. */
export const FORMS = [
  (scalar) => ({ ...scalar, canBePositional: true }),
  (scalar) => ({ ...scalar, canBePositional: true }),
  ({ type, values, ...rest }) => ({ ...rest, type: `(${type})[]`, values: filled(values), canCollect: true }),
  ({ type, values, tags = "", ...rest }) => ({
    ...rest,
    type: `ReadonlySet<${type}>`,
    tags: `${tags} @maxItems 3 ${rest.splits ? "@separator ," : ""}`,
    values: filled(values).map((list) => new Set(list)),
    canCollect: true,
  }),
  ({ type, values, tags, sample, isWhole }) =>
    !isWhole && {
      type: `Map<string, ${type}>`,
      tags,
      sample: `k=${sample}`,
      values: entries(values).map((list) => new Map(list)),
    },
  ({ type, values, tags, sample, isWhole }) =>
    !isWhole && {
      type: `Record<string, ${type}>`,
      tags,
      sample: `k=${sample}`,
      values: entries(values).map(Object.fromEntries),
    },
  ({ type, values, tags = "", sample, isWhole }, name) =>
    !isWhole && {
      type: `Record<string, ${type}>`,
      tags: `${tags} @prefix ${name}.`,
      sample: `k=${sample}`,
      values: entries(values).map(Object.fromEntries),
    },
  ({ type, values, tags, sample, isWhole }) =>
    !isWhole && { type: `[${type}, boolean]`, tags, sample: `${sample} yes`, values: fc.tuple(values, fc.boolean()) },
  ({ type, values, tags = "", sample }) => ({
    type: `(${type})[]`,
    tags: `${tags} @variadic`,
    sample,
    values: filled(values),
  }),
  () => ({
    type: "string | string[]",
    sample: "x",
    values: fc.oneof(text, fc.array(text, { minLength: 2, maxLength: 3 })),
  }),
  () => ({ type: "boolean | string", sample: "x", values: fc.oneof(fc.boolean(), word) }),
  () => ({ type: "number | false", sample: "1", values: fc.oneof(fc.constant(false), fc.integer()) }),
  () => ({ type: "Bits", tags: "@bitmask", sample: "one,eight", values: fc.constantFrom(1, 2, 3, 8, 11) }),
  () => ({ type: "[number, bigint][]", sample: "1 2", values: filled(fc.tuple(fc.integer(), fc.bigInt())) }),
  () => ({ type: "boolean", sample: "true", values: fc.boolean() }),
  () => ({ type: "boolean", tags: "@negatable", sample: "no", values: fc.boolean() }),
  () => ({ type: "number", tags: "@count @maximum 9", sample: "1", values: fc.nat(9) }),
  () => ({ type: '"dry" | "wet"', tags: "@flag dry", sample: "dry", values: fc.constantFrom("dry", "wet") }),
  () => ({ type: "Rank", tags: "@flag high", sample: "high", values: fc.constantFrom(0, 5) }),
  (_, name) => ({
    type: `"${name}x" | "${name}y"`,
    tags: "@switches",
    sample: `${name}x`,
    values: fc.constantFrom(`${name}x`, `${name}y`),
  }),
  (_, name) => ({
    type: `("${name}x" | "${name}y")[]`,
    tags: "@switches",
    sample: `${name}x`,
    values: filled(fc.constantFrom(`${name}x`, `${name}y`)),
  }),
  () => ({
    type: "{ a: string[]; b?: 1 | null }",
    tags: "@json",
    sample: '{"a":[]}',
    values: fc.record(
      { a: fc.array(text), b: fc.constantFrom(1, null) },
      { requiredKeys: ["a"], noNullPrototype: true },
    ),
  }),
];
