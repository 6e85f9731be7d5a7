import fc from "fast-check";
import { DECLARATIONS, FORMS, SCALARS } from "./value-kinds.js";

const KEYS = [
  "value",
  "scan",
  "class",
  "__proto__",
  "constructor",
  "a b",
  "it's",
  "text",
  "item",
  "name",
  "path",
  "root",
  "words",
];
const SPEC_TAGS = [
  ...[
    "@caseSensitive",
    "@lastWins",
    "@abbreviations",
    "@responseFiles",
    "@acceptString",
    "@envPrefix APP_",
    "@version 1",
  ],
  ...["@completions", "@manPage", "@handler handle", "@validate accept", "@negatable", "@errorFunction accept"],
];
const DIALECTS = ["camel", "windows", "dotnet", "powershell", "url", "posix", "directives"];
const ABSENT = Symbol("absent");
const NAMELESS = Symbol("nameless");

/** Draws a spec's parts. Each part has its type's text and an arbitrary for its values. */
class Drawing {
  count = 0;
  keys = [...KEYS];

  constructor(draw) {
    this.pick = (items) => items[draw(fc.noBias, fc.nat(items.length - 1))];
    this.chance = (percent) => draw(fc.noBias, fc.nat(99)) < percent;
  }

  some(items, percent) {
    return items.filter(() => this.chance(percent));
  }

  name() {
    return `f${++this.count}z`;
  }

  /** `positionals` is the command's state: whether the next may be required, optional, or none. */
  argument(positionals) {
    const name = this.name();
    const form = this.pick(FORMS)(this.pick(SCALARS), name) || SCALARS[0];
    const tags = [form.tags, ...this.some(["@hidden", "@deprecated", "@validate accept", "@group More"], 8)];
    if (!/@switches|@prefix/.test(form.tags))
      tags.push(`@long ${name}`, ...this.some([`@hiddenAlias ${name}x`, `@renamedFrom ${name}y`], 8));
    const fallbacks = this.some(
      [`@env ${name} @env ${name}x`, this.pick(["@sticky", "@secret"]), "@defaultFunction nothing"],
      12,
    );
    const last = this.chance(25) ? this.pick([`@default ${form.sample}`, `@default ${form.sample}`, "@prompt"]) : "";
    const hasSource = last !== "" || fallbacks.some((tag) => tag !== "@secret");
    const absence = this.pick(["", "", "", "?", "?", "undefined", "null"]);
    if (positionals.open && this.chance(30) && (form.canBePositional || (form.canCollect && positionals.mayCollect))) {
      tags.push(`@positional ${form.canCollect ? this.pick(["", "includeFlagLike", "trailing"]) : ""}`);
      positionals.open = form.canBePositional && !hasSource && !absence;
    }
    const isChoice = hasSource && this.chance(50);
    const values = isChoice ? form.values.map((value) => ({ value, source: "argv" })) : form.values;
    const type = isChoice ? `Choice<${form.type}>` : form.type;
    return { tags: [...tags, ...fallbacks, last], type, values, absence, isAlwaysThere: last.startsWith("@default") };
  }

  /** A record. With `marker`, it has a required field that shows that it is there. */
  record(depth, positionals, { marker = false, command, commands = false } = {}) {
    const { keys } = this;
    const takeKey = () =>
      keys.length > 0 && this.chance(20) ? keys.splice(keys.indexOf(this.pick(keys)), 1)[0] : this.name();
    const fields = [];
    if (command === NAMELESS) fields.push({ key: "command", type: "never", absence: "?", values: fc.constant(ABSENT) });
    else if (command) fields.push({ key: "command", type: `"${command}"`, values: fc.constant(command) });
    if (marker) fields.push({ key: this.name(), type: "string", values: fc.constant("m") });
    for (let left = this.pick([0, 1, 2, 3, 4]); left > 0; left--) {
      fields.push({
        key: takeKey(),
        ...(depth > 0 && this.chance(25) ? this.nested(depth - 1, positionals) : this.argument(positionals)),
      });
    }
    const subcommands = commands && depth > 0 && this.chance(45) ? this.commands(depth - 1) : undefined;
    const isJoined = subcommands && !command && this.chance(40);
    if (subcommands && !isJoined)
      fields.push({
        key: takeKey(),
        ...subcommands,
        absence: subcommands.hasNameless ? "" : this.pick(["", "", "?"]),
        isAlwaysThere: subcommands.hasDefault,
      });
    const joined = isJoined
      ? subcommands
      : depth > 0 && !marker && !command && this.chance(15)
        ? this.alternatives(depth - 1)
        : undefined;
    const own = { type: `{\n${fields.map(fieldText).join("\n")}\n}`, values: recordValues(fields) };
    if (!joined) return own;
    return {
      type: `${own.type} & (${joined.type})`,
      values: fc.tuple(own.values, joined.values).map(([a, b]) => ({ ...a, ...b })),
    };
  }

  nested(depth, positionals) {
    const absence = this.pick(["", "", "?", "null"]);
    const tags = this.some([`@prefix ${this.name()}${this.pick(["", ".", ":"])}`, "@validate accept"], 30);
    const shape = this.chance(40)
      ? this.alternatives(depth)
      : this.record(depth, absence ? {} : positionals, { marker: absence !== "" });
    return { ...shape, tags, absence };
  }

  alternatives(depth) {
    const members = Array.from({ length: this.pick([2, 3]) }, () => this.record(depth, {}, { marker: true }));
    if (!this.chance(30)) return unionOf(members);
    const key = this.name();
    const tagged = members.map(({ type, values }, index) => ({
      type: `{\n/** @long ${key} */\n${key}: "m${index}" } & ${type}`,
      values: values.map((value) => ({ ...value, [key]: `m${index}` })),
    }));
    return unionOf(tagged);
  }

  commands(depth) {
    const hasDefault = this.chance(40);
    const hasNameless = hasDefault && this.chance(50);
    const members = Array.from({ length: this.pick([2, 3]) }, (_, index) => {
      if (hasNameless && index === 0) return this.record(depth, { open: true }, { command: NAMELESS });
      const { type, values } = this.record(depth, { open: true }, { command: this.name(), commands: true });
      return { type: `${hasDefault && index === 0 ? "/** @defaultCommand */" : ""} ${type}`, values };
    });
    return { ...unionOf(members), hasDefault, hasNameless };
  }
}

function unionOf(members) {
  return {
    type: members.map(({ type }) => `\n| ${type}`).join(""),
    values: fc.oneof(...members.map(({ values }) => values)),
  };
}

function fieldText({ key, type, tags = [], absence }) {
  const full = absence && absence !== "?" ? `(${type}) | ${absence}` : type;
  return `/** ${tags.filter(Boolean).join(" ")} */\n${JSON.stringify(key)}${absence === "?" ? "?" : ""}: ${full};`;
}

function recordValues(fields) {
  const absent = { "?": ABSENT, undefined, null: null };
  const each = fields.map(({ values, absence, isAlwaysThere }) =>
    absence && !isAlwaysThere ? fc.oneof(values, fc.constant(absent[absence])) : values,
  );
  return fc
    .tuple(...each)
    .map((values) =>
      Object.fromEntries(
        values.map((value, index) => [fields[index].key, value]).filter(([, value]) => value !== ABSENT),
      ),
    );
}

/** A valid spec, composed at random, with an arbitrary for the values of its type. */
export const randomSpec = fc.gen().map((draw) => {
  const drawing = new Drawing(draw);
  const { type, values } = drawing.record(
    drawing.pick([0, 1, 2, 2]),
    { open: true, mayCollect: true },
    { commands: true },
  );
  const dialects = drawing.some(DIALECTS, 15);
  const tags = [...drawing.some(SPEC_TAGS, 15), dialects.length > 0 ? `@dialect ${dialects.join(" ")}` : ""];
  if (drawing.chance(15)) tags.push(drawing.pick(["@helpWhenEmpty", "@helpWhenEmpty fail"]));
  const config = drawing.chance(20) ? `{ /** @configFile */ config?: ${drawing.pick(["string", "string[]"])} } & ` : "";
  const toArgv = drawing.chance(70) ? "@toArgv" : "";
  const source = `/** @argParser demo ${toArgv} ${tags.join(" ")} */\nexport type Args = ${config}${type};\n${DECLARATIONS}`;
  return { source, values, toString: () => source };
});
