import fc from "fast-check";

const KEYS = ["alpha", "also", "betaMax", "gamma", "delta", "omega", "kappa"];
const COMMANDS = ["run", "build", "bundle", "show"];
const NUMBER_TAGS = ["@integer", "@minimum 2", "@minimum 0", "@maximum 7", "@maximum 3", "@default 3", "@default 2"];
const VALUE_TAGS = ["@positional", "@positional", "@allowHyphenValues"];
const LIST_TAGS = ["@separator ,", "@variadic", "@minItems 2", "@maxItems 2", "@required", "@positional"];

/** Types, each with the tags that suit it. */
const TYPES = {
  string: [
    ...VALUE_TAGS,
    "@default a",
    "@default b",
    "@pattern ^[a-z]+$",
    "@pattern ^[a-b]",
    "@format char",
    "@optionalValue a",
  ],
  number: [...VALUE_TAGS, ...NUMBER_TAGS, "@count", "@format duration", "@optionalValue 3"],
  bigint: [...VALUE_TAGS, "@minimum 2"],
  Date: [...VALUE_TAGS, "@minimum 2030-02-01", "@parseExact dd.MM.yyyy"],
  boolean: ["@negatable", "@default true", "@required"],
  '"a" | "b"': [...VALUE_TAGS, "@default a", "@default b", "@switches", "@flag a", "@flag b"],
  '"a" | "b" | "c"': [...VALUE_TAGS, "@default a", "@default c", "@switches"],
  'number | "a"': [...VALUE_TAGS, ...NUMBER_TAGS],
  "number | string": VALUE_TAGS,
  "boolean | string": ["@negatable", "@default a"],
  "number | false": NUMBER_TAGS,
  "string[]": [
    ...LIST_TAGS,
    "@positional includeFlagLike",
    "@positional passThrough",
    "@positional trailing",
    '@default ["a"]',
  ],
  "number[]": [...LIST_TAGS, "@maximum 3"],
  "Set<string>": LIST_TAGS,
  "Set<number>": LIST_TAGS,
  "string | string[]": ["@separator ,"],
  "[string, number]": ["@separator ,", "@positional"],
  "Record<string, string>": ["@separator ,", "@keySeparator :", "@maxItems 1"],
  "Map<string, number>": ["@keySeparator :", "@required"],
};
const ANY_TAGS = [
  ...["@short x", "@short y", "@short h", "@alias other", "@long other", "@hiddenAlias old", "@noLong", "@hidden"],
  ...["@env ONE", "@env TWO", "@secret", "@lastWins", "@local", "@override"],
];
const SPEC_TAGS = [
  ...["@caseSensitive", "@abbreviations", "@lastWins", "@negatable", "@version 1", "@helpWhenEmpty", "@envPrefix APP_"],
  ...["@dialect camel", "@dialect windows", "@dialect dotnet", "@dialect powershell", "@dialect posix"],
];
const ANY_THEME = {
  types: Object.keys(TYPES),
  shapes: ["plain", "plain", "commands", "commands", "members", "group"],
};
/** Few features at a time, so that those which only break together do meet. */
const THEMES = [
  ...Array(6).fill(ANY_THEME),
  { types: ["string", "number"], shapes: ["plain"], tags: ["@env ONE", "@env TWO", "@secret", "@default 2"] },
  { types: ["string", "boolean"], shapes: ["plain", "members"], tags: ["@env ONE", "@env TWO"], relates: 50 },
  {
    types: ["string"],
    shapes: ["plain"],
    tags: ["@format file @mustExist", "@format directory @mustExist"],
    isForOneField: true,
  },
  { types: ["string[]", "Set<number>"], shapes: ["plain"], tags: ["@maxItems 20", "@maxItems 1100"] },
  { types: ["string", "boolean"], shapes: ["commands"], edit: "move" },
  { types: ["string", "boolean"], shapes: ["members"], edit: "literal" },
  { types: ["string", "boolean", "string[]"], shapes: ["group", "plain"], edit: "inherited" },
];
const COMMAND_TAGS = ["@defaultCommand", "@defaultCommand", "@alias r", "@hiddenAlias go", "@hidden", "@helpWhenEmpty"];

/** Draws a spec as data, and edits it. Neither need be valid: the linter says which are. */
class Editor {
  constructor(seed) {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
    let at = 0;
    this.pick = (items) => items[numbers[at++ % numbers.length] % items.length];
    this.chance = (percent) => numbers[at++ % numbers.length] % 100 < percent;
    this.keys = [...KEYS];
    this.theme = this.pick(THEMES);
  }

  tagFor(field, siblings) {
    const sibling = this.pick(siblings.filter((each) => each !== field));
    if (sibling && this.chance(this.theme.relates ?? (this.theme.tags ? 0 : 12)))
      return `@${this.pick(["requires", "conflicts", "cancels"])} ${sibling.key}`;
    // All paths on the test's disk are of one kind, so only one field may ask for a kind.
    if (this.theme.isForOneField && (this.chosenField ??= field) !== field) return "@short x";
    if (this.theme.tags) return this.pick(this.theme.tags);
    return this.pick(this.chance(60) ? TYPES[field.type] : ANY_TAGS);
  }

  addField(record) {
    const key = this.pick(this.keys);
    if (!key) return;
    this.keys = this.keys.filter((each) => each !== key);
    const type = this.theme === ANY_THEME && this.chance(25) ? "string" : this.pick(this.theme.types);
    const field = { key, type, isOptional: this.chance(65), tags: [] };
    for (let left = this.theme.isForOneField ? 1 : 9; left > 0 && this.chance(this.theme.tags ? 70 : 50); left--)
      field.tags.push(this.tagFor(field, record.fields));
    record.fields.splice(this.pick([0, 9, 9]), 0, field);
  }

  record(counts = [1, 2, 2]) {
    const record = { fields: [], tags: [], commands: [], members: [], groups: [] };
    for (let left = this.pick(counts); left > 0; left--) this.addField(record);
    return record;
  }

  addCommand({ commands }) {
    const name = this.pick(COMMANDS.filter((each) => !commands.some((command) => command.name === each)));
    if (name)
      commands.push({ ...this.record([0, 1, 1]), name, tags: this.chance(30) ? [this.pick(COMMAND_TAGS)] : [] });
  }

  spec() {
    const root = this.record([1, 2, 3]);
    while (this.chance(30)) root.tags.push(this.pick(SPEC_TAGS));
    const shape = this.pick(this.theme.shapes);
    if (shape === "commands") for (let left = this.pick([2, 2, 3]); left > 0; left--) this.addCommand(root);
    if (this.theme.edit === "move") this.pick(root.commands).tags = ["@defaultCommand"];
    if (shape === "members") root.members.push(this.record(), this.record());
    if (this.theme.edit === "literal" || this.chance(30)) {
      const tags = this.chance(40) ? ["@long kind"] : [];
      for (const [at, member] of root.members.entries()) member.literal = { value: "ab"[at], tags };
    }
    const tags = this.chance(40) ? ["@prefix in"] : [];
    if (shape === "group") root.groups.push({ ...this.record(), tags, isOptional: this.chance(60) });
    if (this.theme.edit === "inherited") root.tags.push(this.pick(["@envPrefix APP_", "@lastWins", "@negatable"]));
    root.isOptional = this.chance(30);
    return root;
  }

  edit(root) {
    const record = this.pick([root, ...root.commands, ...root.members, ...root.groups]);
    const field = this.pick(record.fields);
    const remove = (list) => list.splice(list.indexOf(this.pick(list)), 1);
    const moveTo = (target, from = record) => target?.fields.push(...remove(from.fields));
    const themed = {
      move: () => (this.chance(70) ? moveTo(this.pick(root.commands), root) : moveTo(root)),
      literal: () => Object.assign(this.pick(root.members)?.literal ?? {}, { value: "c" }),
      inherited: () => {
        const [group] = root.groups;
        if (group && this.chance(50)) group.tags = this.pick([[], ["@prefix out"]]);
        else root.tags = root.tags.flatMap((tag) => (tag === "@envPrefix APP_" ? "@envPrefix NEW_" : []));
      },
    };
    if (this.theme.edit) return themed[this.theme.edit]();
    const edits = [
      ...Object.values(themed),
      () => this.addField(record),
      () => remove(record.fields),
      () => record.fields.reverse(),
      () => (record.isOptional = !record.isOptional),
      () => root.tags.push(this.pick(SPEC_TAGS)),
      () => remove(record.tags),
      () => root.members.length === 0 && this.addCommand(root),
      () => root.commands.length > 1 && remove(root.commands),
      () => this.pick(root.commands)?.tags.push(this.pick(COMMAND_TAGS)),
      () => moveTo(this.pick(root.members)),
    ];
    const fieldEdits = [
      () => field.tags.push(this.tagFor(field, record.fields)),
      () => field.tags.push(this.tagFor(field, record.fields)),
      () => remove(field.tags),
      () => remove(field.tags) && field.tags.push(this.tagFor(field, record.fields)),
      () => (field.isOptional = !field.isOptional),
      () => (field.type = this.pick(this.theme.types)),
    ];
    this.editedKey = field && (this.theme.tags || this.chance(60)) ? field.key : undefined;
    this.pick(this.editedKey ? fieldEdits : edits)();
  }
}

function comment(tags) {
  return `/** ${[...new Set(tags)].join(" ")} */`;
}

function recordText({ name, literal, fields, groups, commands, isOptional }) {
  const lines = [
    ...(name ? [`command: "${name}";`] : []),
    ...(literal ? [`${comment(literal.tags)}\nkind: "${literal.value}";`] : []),
    ...fields.map((each) => `${comment(each.tags)}\n${each.key}${each.isOptional ? "?" : ""}: ${each.type};`),
    ...groups.map((each) => `${comment(each.tags)}\ngroup${each.isOptional ? "?" : ""}: ${recordText(each)};`),
    ...(commands.length > 0 ? [`action${isOptional ? "?" : ""}:`] : []),
    ...commands.map((each) => `| ${comment(each.tags)} ${recordText(each)}`),
  ];
  return `{\n${lines.join("\n")}\n}`;
}

function sourceOf(root) {
  const members = root.members.length > 0 ? ` & (${root.members.map(recordText).join(" | ")})` : "";
  return `${comment(["@argParser demo", ...root.tags])}\nexport type Args = ${recordText(root)}${members};\n`;
}

/** The source of a spec, before and after one edit, and the key of the field if the edit is to one. */
export function randomEdit(seed) {
  const editor = new Editor(seed);
  const spec = editor.spec();
  const before = sourceOf(spec);
  for (let tries = 0; tries < 20 && sourceOf(spec) === before; tries++) editor.edit(spec);
  return { before, after: sourceOf(spec), editedKey: editor.editedKey };
}

const VALUES = [
  "a",
  "b",
  "c",
  "A",
  "ab",
  "0",
  "1",
  "2",
  "3",
  "5",
  "9",
  "-1",
  "2.5",
  "1s",
  "true",
  "false",
  "",
  "a,b",
  "a,1",
  "k=1",
  "k:1",
  "j=a",
  "2030-01-31",
  "2031-01-01",
  "31.01.2031",
];

/** Pieces of command lines, for some sources. They know nothing of the rule's own lines. */
export function piecesFor(...sources) {
  const mentioned = (words) => words.filter((word) => sources.some((source) => source.includes(word)));
  const camel = mentioned([...KEYS, "other", "old"]);
  const own = [...camel, ...mentioned(["kind"])].map((key) => key.replace("Max", "-max"));
  const longs = [...own, ...(sources[0].includes("@prefix") ? own.map((each) => `in-${each}`) : []), "a", "b", "c"];
  const name = fc.oneof(
    {
      weight: 12,
      arbitrary: fc.constantFrom(...longs.map((each) => `--${each}`), ...camel.map((each) => `--${each}`)),
    },
    { weight: 2, arbitrary: fc.constantFrom("-x", "-y", "-h", "-V", "--version", "--unknown", "--") },
    {
      weight: 3,
      arbitrary: fc.constantFrom(
        ...longs.flatMap((each) => [`--no-${each}`, `--${each.toUpperCase()}`, `--${each.slice(0, 2)}`, `/${each}`]),
      ),
    },
  );
  const value = fc.constantFrom(...VALUES);
  const command = fc.constantFrom("help", "r", "go", "bu", "RUN", ...mentioned(COMMANDS), ...mentioned(COMMANDS));
  return fc.noBias(
    fc.oneof(
      fc.tuple(name),
      fc.tuple(name, value),
      fc.tuple(name, value),
      fc.tuple(name, value, value),
      fc.tuple(name, fc.constantFrom("=", "=", ":"), value).map((parts) => [parts.join("")]),
      fc.tuple(value),
      fc.tuple(command),
    ),
  );
}

/** Pieces that give an option of a source more values than a limit there allows. */
export function longPiecesFor(source) {
  return [...source.matchAll(/@maxItems (\d+)[^/]*\/\n(\w+)/g)]
    .map(([, limit, key]) => {
      const names = [key.replace("Max", "-max"), `in-${key.replace("Max", "-max")}`, "other"];
      return names.map((name) => Array.from({ length: Number(limit) + 1 }, (_, at) => `--${name}=${at}`));
    })
    .flat();
}

/** The variables that a source names. */
export function variablesOf(source) {
  const prefixed = source.includes("@envPrefix")
    ? [...KEYS, "kind"]
        .filter((key) => source.includes(key))
        .map((key) => key.replace("Max", "_max").toUpperCase())
        .flatMap((name) => [`APP_${name}`, ...(source.includes("@prefix") ? [`APP_IN_${name}`] : [])])
    : [];
  return [...(source.match(/\b(ONE|TWO)\b/g) ?? []), ...prefixed];
}
