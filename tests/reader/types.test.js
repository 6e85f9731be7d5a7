import { testShapes } from "./shapes.js";

testShapes(
  "records",
  {
    declarations: `
  interface Log { /** @short q */ quiet: boolean; level?: string }
  interface Net { /** @default 80 */ port: number; host?: string }
  interface Both extends Log, Net { level: string }
  interface Merged { a: string }
  interface Merged extends Log { b: number }
  interface Box<T, U = T[]> { one: T; many: U }
  interface Numbers extends Box<number> {}
  /** @integer @maximum 9 */
  type Digit = number;
  type Flat<T> = { [K in keyof T]: T[K] } & {};
  type Whole<T> = { -readonly [K in keyof T]-?: T[K] };
  type Without<T, K extends string> = T extends unknown ? Omit<T, K> : never;
  type Login = { key: string; user?: string } | { password: string; user?: string };
  const KEY = "named";
  namespace outer.inner { export interface Deep { deep: Near } type Near = Digit; }
`,
  },
  {
    "extends, with a field narrowed": ["Both", "-q --level a", { quiet: true, level: "a", port: 80 }],
    "a narrowed field is required": ["Both", "", "missing-argument"],
    "an intersection": ["Log & Net", "--host h", { quiet: false, port: 80, host: "h" }],
    "an intersection narrows a shared field": ['{ a?: "x" | "y" | "z" } & { a: "y" | "z" }', "--a x", "invalid-value"],
    "an intersection with a union": ["Log & Login", "--key k -q", { quiet: true, key: "k" }],
    "an intersection narrows a union's field": ["Login & { user: string }", "--key k", "missing-argument"],
    "merged declarations": ["Merged", "--a x --b 1 -q", { a: "x", b: 1, quiet: true }],
    "a generic with a default": ["Box<number>", "--one 1 --many 2", { one: 1, many: [2] }],
    "a generic base": ["Numbers", "--one x", "invalid-value"],
    "a type argument keeps its tags": ["Box<Digit>", "--one 1 --many 10", "invalid-value"],
    Readonly: ["Readonly<Log>", "-q", { quiet: true }],
    Partial: ["Partial<Merged>", "--b 1", { b: 1 }],
    Required: ["Required<Net>", "", "missing-argument"],
    "Pick keeps tags": ['Pick<Both, "port" | "quiet">', "-q", { port: 80, quiet: true }],
    "Omit removes an option": ['Omit<Log, "level">', "--level a", "unknown-option"],
    "Omit with keyof": ["Omit<Both, keyof Log>", "", { port: 80 }],
    "Pick from a union": ['Pick<Login, "user">', "--user u", { user: "u" }],
    "Record with literal keys": ['Record<"x" | "y", number>', "--x 1 --y 2", { x: 1, y: 2 }],
    "a mapped type over keys": ['{ [K in "x" | "y"]?: K | "none" }', "--y y", { y: "y" }],
    "a mapped type keeps tags and modifiers": ["Flat<Log & Net>", "-q", { quiet: true, port: 80 }],
    "a mapped type that removes modifiers": ["Whole<Log>", "", "missing-argument"],
    "a mapped type over a union": ["Flat<Login>", "--password p", { password: "p" }],
    "a conditional type over a union": ['Without<Login, "user">', "--key k --user u", "unknown-option"],
    "an intersection that rules a member out": [
      '({ kind: "a"; x: string } | { kind: "b"; y: string }) & { kind: "a" }',
      "--x 1",
      { kind: "a", x: "1" },
    ],
    Extract: ["Extract<Login, { key: string }>", "", "missing-argument"],
    "an indexed access": ['Both["port"]', "--it 1", 1],
    "an index signature": ["{ [name: string]: number }", "--it a=1", { a: 1 }],
    "a constant for a key": ["{ [KEY]: string }", "--named x", { named: "x" }],
    "a field that may never be given": ["{ a: string; b?: never } | { b: string; a?: never }", "--b x", { b: "x" }],
    "a namespace": ["outer.inner.Deep", "--deep 10", "invalid-value"],
  },
);

testShapes(
  "values",
  {
    declarations: `
  enum Speed { Slow, VeryFast = 5, Fastest, Quick = VeryFast }
  enum Colour { Red = "r", Green = "g" }
  const enum Bits { Read = 1 << 0, Write = 1 << 1, All = Read | Write, None = -1 }
  declare enum Ambient { On = 1, Off = 0 }
  enum Mixed { Auto = "auto", Two = 2 }
  enum Split { A }
  enum Split { B = 1 }
  const LEVELS = ["low", "high"] as const;
  const MORE = Object.freeze([...LEVELS, "max"] as const satisfies readonly string[]);
  const MODES = { fast: 1, slow: 2 } as const;
  declare const brand: unique symbol;
  type Id = string & { readonly __brand: "Id" };
  type Brand<T, Name> = T & { readonly [brand]: Name };
  type Level = (typeof LEVELS)[number];
  namespace units { export enum Size { Big = "big", Small = "small" } export const ALL = [1, 2] as const; }
`,
  },
  {
    "a numeric enum takes names": ["Speed", "--it fastest", 6],
    "a numeric enum takes no numbers": ["Speed", "--it 5", "invalid-value"],
    "an enum's second name for a value": ["Speed", "--it quick", 5],
    "a string enum takes values": ["Colour[]", "--it r --it G", ["r", "g"]],
    "a const enum with expressions": ["Bits[]", "--it all --it none", [3, -1]],
    "an ambient enum": ["Ambient", "--it on", 1],
    "a mixed enum": ["Mixed[]", "--it auto --it two", ["auto", 2]],
    "a merged enum": ["Split", "--it b", 1],
    "some of an enum's members": ["Speed.Slow | Speed.Fastest", "--it very-fast", "invalid-value"],
    "one member of an enum": ["Colour.Red", "", "r"],
    "an enum's keys": ["keyof typeof Colour", "--it red", "Red"],
    "an enum in a namespace": ["units.Size", "--it big", "big"],
    "a typeof list": ["Level", "--it high", "high"],
    "a frozen, spread list": ["(typeof MORE)[number][]", "--it low --it max", ["low", "max"]],
    "a list in a namespace": ["(typeof units.ALL)[number]", "--it 2", 2],
    "an object's keys": ["keyof typeof MODES", "--it slow", "slow"],
    "an object's values": ["(typeof MODES)[keyof typeof MODES]", "--it 2", 2],
    Exclude: ['Exclude<(typeof MORE)[number], "low">', "--it low", "invalid-value"],
    NonNullable: ["NonNullable<Level | null>", "", "missing-argument"],
    "literals of several kinds": [
      '(boolean | "auto" | -1 | 2n)[]',
      "--it true --it auto --it -1 --it 2",
      [true, "auto", -1, 2n],
    ],
    "true or false is a flag": ["true | false", "--it", true],
    "literals beside their primitive": ['"auto" | (string & {})', "--it other", "other"],
    "a template literal type": ["`${Level}-${1 | 2}`", "--it high-2", "high-2"],
    "a brand": ["Id", "--it x", "x"],
    "a brand with a symbol": ['Brand<number, "Port">[]', "--it 1", [1]],
    "a readonly tuple with labels": ["readonly [host: string, port: number]", "--it h 1", ["h", 1]],
    "a readonly set": ["ReadonlySet<Level>", "--it low --it low", new Set(["low"])],
    "a readonly map": ["ReadonlyMap<Level, number>", "--it low=1", new Map([["low", 1]])],
  },
);
