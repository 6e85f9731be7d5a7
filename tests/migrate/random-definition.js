// Random programs, in terms that every library has, and random lines for them.
import fc from "fast-check";

const OPTION_NAMES = [
  "out-dir",
  "force",
  "tag",
  "level",
  "jobs",
  "dry-run",
  "exec",
  "cache",
  "mode",
  "quiet",
  "ignore",
  "watch",
];
const HELP = [
  "",
  "Say what it does",
  "Mail @short or @default to us",
  "Ends */ early",
  "Use the",
  "- a\n- b",
  "`x` {@link y}",
];
const FLAG_KINDS = ["flag", "negated", "count"];

const option = (kinds) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    hasShort: fc.boolean(),
    isHidden: fc.constantFrom(false, false, false, true),
    help: fc.constantFrom(...HELP),
  });

const positionals = fc.constantFrom(
  [],
  ["<src>"],
  ["[src]"],
  ["<src>", "[dest]"],
  ["[files...]"],
  ["<src>", "<files...>"],
);

function command(kinds, depth) {
  const leaf = {
    options: fc.array(option(kinds), { maxLength: 3 }),
    help: fc.constantFrom(...HELP),
    hasAlias: fc.boolean(),
  };
  const last = fc.record({ ...leaf, positionals, commands: fc.constant([]) });
  if (depth === 0) return last;
  const commands = fc.array(command(kinds, depth - 1), { minLength: 2, maxLength: 2 });
  return fc.oneof(last, fc.record({ ...leaf, positionals: fc.constant([]), commands, hasDefault: fc.boolean() }));
}

/** Gives commands their words, and options names that no command above has. Siblings share names. */
function named(plan, free, words) {
  const options = plan.options.map((each, index) => ({
    ...each,
    long: free[index],
    short: each.hasShort && each.kind !== "negated" ? free[index][0] : undefined,
    key: free[index].replace(/-./, ([, letter]) => letter.toUpperCase()),
  }));
  const commands = plan.commands.map((each, index) => ({
    ...named(each, free.slice(options.length), words.slice(2)),
    name: words[index],
    aliases: each.hasAlias ? [words[index].slice(0, 2)] : [],
    isDefault: plan.hasDefault && index === 0 && each.commands.length === 0,
  }));
  return { help: plan.help, positionals: plan.positionals, options, commands };
}

/** Programs whose options have some of these kinds, and whose commands nest to some depth. */
export function randomPlan({ kinds, depth }) {
  const names = fc.shuffledSubarray(OPTION_NAMES, { minLength: OPTION_NAMES.length });
  const more = fc.array(option(kinds), { minLength: 2, maxLength: 3 });
  return fc.tuple(command(kinds, depth), more, names, fc.boolean()).map(([plan, extra, free, isStrict]) => ({
    ...named({ ...plan, options: [...plan.options, ...extra] }, free, ["build", "copy", "add", "remove"]),
    isStrict,
  }));
}

/** The ways to type an option. Each is its words, and after `~` the differences that it may bring out. */
function spellings({ kind, long, short, key }) {
  const value = { number: "7", choice: "a" }[kind] ?? "v";
  const common = [
    `--${long.toUpperCase()}~An unknown option,A name in capitals`,
    ...(key === long ? [] : [`--${key}${FLAG_KINDS.includes(kind) ? "" : `=${value}`}~An unknown option`]),
  ];
  const ways = FLAG_KINDS.includes(kind)
    ? {
        usual: kind === "negated" ? ["--no-L"] : ["--L", "-S"],
        rare: [
          "--L=false~A value on a flag",
          "--L=yes~A value on a flag",
          "--S~A letter with two dashes,An unknown option",
          "-SS~A repeat",
          "--no-L~`--no-` before any option,An unknown option",
          ...(kind === "negated" ? ["--L~The flag behind `--no-x`"] : []),
        ],
      }
    : {
        usual: [
          `--L ${value}`,
          `--L=${value}`,
          `-S ${value}`,
          ...(kind === "bare" ? ["--L"] : []),
          ...(kind === "variadic" ? ["--L v w"] : []),
        ],
        rare: [
          `-S${value}~Letters after a short name`,
          `-S=${value}~\`=\` after a short name`,
          "--L~A missing value,A value that starts with `-`",
          "--L=~An empty attached value,A value that is no number,A missing value",
          "--L 08~A value that spells a number",
          "--L=12~A value that spells a number",
          "--L z~A value that is no number",
          "--L -1~A negative number,A value that spells a number",
          "--L true~`true` and `false` as values,A value that is no number",
          "--no-L~`--no-` before any option,An unknown option",
          `--S ${value}~A letter with two dashes,An unknown option`,
          "-L~A long name with one dash,Letters after a short name,An unknown option",
        ],
      };
  const spelt = (texts) =>
    texts
      .filter((text) => short || !/^-+S/.test(text))
      .map((text) => {
        const [words, differences] = text.split("~");
        const typed = words.replace(/(?<=^-+(?:no-)?)(?:L|S+)(?![A-Z-])/, (mark) =>
          mark === "L" ? long : short.repeat(mark.length),
        );
        return { words: typed.split(" "), differences: differences?.split(",") ?? [], key, kind };
      });
  return { usual: spelt(ways.usual), rare: spelt([...common, ...ways.rare]) };
}

const word = (text, ...differences) => ({ words: [text], differences });
const ODD_WORDS = [
  word("7", "A value that spells a number"),
  word("true"),
  word("help", "`help` as a word"),
  word("--", "Words after `--`"),
  word("--nope", "An unknown option"),
];

function pieces(options, words) {
  const all = options.map(spellings);
  const usual = [...all.flatMap((each) => each.usual), ...words];
  const rare = [...all.flatMap((each) => each.rare), ...(words.length > 0 ? ODD_WORDS : [])];
  if (usual.length === 0) return fc.constant([]);
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...usual), weight: 7 },
    { arbitrary: fc.constantFrom(...rare), weight: 1 },
  );
  return fc.array(piece, { maxLength: words.length > 0 ? 4 : 1 });
}

/** Lines for a plan, as lists of pieces. A piece has its `words`, and an option's has its `key` and `kind`. */
export function randomLine(plan, inherited = []) {
  const options = [...inherited, ...plan.options];
  if (plan.commands.length === 0) {
    const needed = [
      ...options.filter(({ kind }) => kind === "required").map((each) => spellings(each).usual[0]),
      ...plan.positionals.filter((each) => each.startsWith("<")).map(() => word("x")),
    ];
    return fc
      .tuple(fc.oneof(fc.constant(needed), fc.subarray(needed)), pieces(options, [word("x"), word("y")]))
      .map((parts) => parts.flat());
  }
  const below = plan.commands.map((each) => {
    const words = [each.name, ...each.aliases].map((name) => [word(name)]);
    const mayOmit = each.isDefault || !plan.commands.some(({ isDefault }) => isDefault);
    const first = fc.constantFrom(...words, ...words, ...words, ...(mayOmit ? [[]] : []));
    return fc.tuple(pieces(options, []), first, randomLine(each, options)).map((parts) => parts.flat());
  });
  return fc.oneof(...below);
}
