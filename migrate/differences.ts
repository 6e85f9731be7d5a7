// What still differs once a program has its spec. docs/equivalents.md has a row for each, under the same name.
import { commandsFrom, labelOf, type Argument, type Command, type Definition, type Library } from "./definition.js";

export interface Difference {
  readonly name: string;
  readonly text: string;
  /** The arguments or commands that it is about. Empty if it is about the whole program. */
  readonly subjects: readonly string[];
}

interface Rule {
  readonly name: string;
  /** What it says, for each library that it holds for. */
  readonly says: Partial<Record<Library, string>>;
  readonly argument?: (argument: Argument, definition: Definition) => unknown;
  readonly command?: (command: Command, definition: Definition) => unknown;
}

const isValued = ({ shape, positional }: Argument): boolean => !positional && shape !== "flag" && shape !== "count";
const isFlag = ({ shape }: Argument): boolean => shape === "flag";
const isBare = (argument: Argument): boolean => isValued(argument) && argument.types.includes("boolean");
const hasShort = ({ names }: Argument): boolean => names.some((name) => name.length === 2);
const hasLong = ({ names }: Argument): boolean => names.some((name) => name.length > 2);
const hasCommands = ({ commands }: Command): boolean => commands.length > 0;
const takesText = (argument: Argument): boolean => !isFlag(argument) && argument.types.includes("string");
const same = (text: string, ...libraries: Library[]): Rule["says"] =>
  Object.fromEntries(libraries.map((each) => [each, text]));

// prettier-ignore
export const RULES: readonly Rule[] = [
  { name: "An unknown option", command: (each) => each.tookUnknownOptions,
    says: same("It was let through, and is now an error.", "commander", "yargs", "cac", "util.parseArgs") },
  { name: "An unknown option", command: ({ arguments: own }) => own.some((each) => each.positional === "includeFlagLike") && own.some((each) => each.positional === "plain"),
    says: same("It could fill any positional, and now only goes to the list at the end.", "commander", "yargs") },
  { name: "A word too many", command: (each) => each.tookExtraWords,
    says: same("It was let through, and is now an error. Add a `@positional` list if the program reads such words.", "commander", "yargs", "cac") },
  { name: "A repeat", argument: (each) => isValued(each) && (each.shape === "one" || each.shape === "map"),
    says: same("It gave an array, and now the last one wins. Where the program expects several, make the type `T | T[]`.", "yargs", "cac") },
  { name: "A repeat", argument: (each) => each.positional && each.shape === "one",
    says: { yargs: "A positional won over the same argument by name. Now the last one wins." } },
  { name: "A repeat", argument: isFlag, says: { cac: "A flag that was given twice was an array, and is now a boolean." } },
  { name: "A repeat", argument: (each) => each.separator, says: { commander: "The last list won, and now they are joined." } },
  { name: "A value that spells a number", argument: (each) => takesText(each) && !each.types.includes("number") && !each.isDeclaredText,
    says: same("It was a number, and is now a text. Add `number` to the type if the program needs one.", "yargs", "cac") },
  { name: "A value that spells a number", argument: (each) => takesText(each) && each.types.includes("number"),
    says: { commander: "It was a text, and is now a number, like its default." } },
  { name: "A value that is no number", argument: (each) => each.shape !== "count" && each.types.includes("number") && !takesText(each),
    says: same("It gave `NaN` or the digits at its start, and is now an error.", "commander", "yargs", "cac") },
  { name: "A word after a long flag", argument: (each) => isFlag(each) && hasLong(each),
    says: { ...same("`true` or `false` was a positional, and now sets the flag.", "commander", "util.parseArgs"),
      ...same("After a `--no-` form, `true` or `false` was a positional, and now sets the flag.", "yargs", "cac") } },
  { name: "A word after a short flag", argument: (each) => isFlag(each) && hasShort(each),
    says: same("`true` or `false` set the flag, and is now a positional. `-f=false` still sets it.", "yargs", "cac") },
  { name: "A word after a count", argument: (each) => each.shape === "count",
    says: { yargs: "`true` or `false` was dropped, and is now a positional." } },
  { name: "A word after a flag in camel case", argument: (each) => isFlag(each) && each.names.some((name) => /\w-\w|[a-z][A-Z]/.test(name)),
    says: { cac: "If the flag was typed with dashes, that word was its value. It is now a positional." } },
  { name: "A value on a flag", argument: (each) => isFlag(each) || each.shape === "count",
    says: { ...same("`--flag=false` was an error, and now sets it.", "commander", "util.parseArgs"),
      ...same("`yes`, `on` and `1` now turn it on, and a value that is no boolean is an error.", "yargs", "cac") } },
  { name: "`true` and `false` as values", argument: (each) => isValued(each) && (each.types.includes("boolean") || each.types.includes("false")),
    says: same("They were texts, and are now booleans.", "commander", "yargs", "cac") },
  { name: "A value that starts with `-`", argument: (each) => isValued(each) && !isBare(each),
    says: { commander: "It needs `=`, as in `--name=-x`, unless you add `@allowHyphenValues`." } },
  { name: "A missing value", argument: isValued,
    says: { yargs: "It gave an empty value or the default. It is now an error, or `true` if the type has that." } },
  { name: "A missing value", command: (each) => each.tookUnknownOptions && each.names.length === 0,
    says: { cac: "Where no action ran, it gave `true`. It is now an error." } },
  { name: "A missing value", argument: (each) => each.keptValueWhenBare,
    says: { commander: "Before commander 9 it kept the default or an earlier value. It now gives `true`." } },
  { name: "A negative number", argument: (each) => isValued(each) || each.positional,
    says: same("It is now always a value.", "commander", "cac", "util.parseArgs") },
  { name: "An empty attached value", argument: isValued, says: { cac: '`--name=` took the next word or was `true`, and is now "".' } },
  { name: "`=` after a short name", argument: (each) => isValued(each) && hasShort(each),
    says: same('`-n=x` gave "=x", and now gives "x".', "commander", "util.parseArgs") },
  { name: "A long name with one dash", argument: (each) => isValued(each) && hasShort(each) && hasLong(each),
    says: same("`-name` was `-n` with a value, and is now an error.", "commander", "util.parseArgs") },
  { name: "Letters after a short name", argument: (each) => isValued(each) && hasShort(each),
    says: same("They were more options, and are now its value.", "yargs", "cac") },
  { name: "A letter with two dashes", argument: hasShort, says: same("`--x` worked for `-x`, and is now an error.", "yargs", "cac") },
  { name: "A name in capitals", argument: (each) => each.names.some((name) => /\w-\w/.test(name)),
    says: { yargs: "`--OUT-DIR` worked for `--out-dir`, and is now an error." } },
  { name: "The flag behind `--no-x`", argument: (each) => each.negation ?? (each.default === true || (each.default === false && !isFlag(each))),
    says: same("`--x` and `--no-x` now both work.", "commander", "util.parseArgs") },
  { name: "`--no-` before any option", argument: (each) => (isValued(each) && !isBare(each) && !each.types.includes("false")) || each.shape === "count",
    says: same("It gave `false`, and is now an error. Add `false` to the type if users need it.", "yargs", "cac") },
  { name: "`--no-` before any option", argument: (each, { isNegatable }) => isNegatable && each.shape === "count",
    says: { "util.parseArgs": "It added `false` to the list, and is now an error." } },
  { name: "A bare option in a list", argument: (each) => isBare(each) && each.shape === "list",
    says: same("It gave `true`, and now adds `true` to the list.", "commander", "cac") },
  { name: "One value for a list", argument: (each) => isValued(each) && each.shape === "list" && !each.isVariadic && Array.isArray(each.default) && each.default.length > 0,
    says: same("What is typed is now always an array, and replaces the default.", "commander", "yargs", "cac") },
  { name: "An absent list", argument: (each) => isValued(each) && each.shape === "list",
    says: { cac: "Beside any other option it had one item, made from `undefined`. It is now left out." } },
  { name: "Words after an attached value", argument: (each) => each.isVariadic,
    says: { yargs: "In `--tag=a b`, `b` was one more value, and is now a positional." } },
  { name: "Undeclared dotted names", argument: (each) => each.shape === "map" || each.key.includes("."),
    says: same("Only the declared dotted names work, and a map's key may itself have dots. A map's name alone is an error.", "yargs", "cac") },
  { name: "A variable", argument: (each, { envPrefix }) => each.variable ?? (envPrefix && !each.positional),
    says: same("An empty one counts as unset, and that of a flag must be a boolean such as `1` or `false`.", "commander", "yargs") },
  { name: "A variable", argument: (each, { envPrefix }) => envPrefix && (each.shape === "list" || each.names.filter((name) => name.length > 2).length > 1),
    says: { yargs: "An alias no longer has one, unless you add `@env`, and a list's is split at commas." } },
  { name: "A conflict", argument: (each) => each.conflicts?.length || each.requires?.length,
    says: same("A flag that is turned off, a default, and a variable beside a typed option no longer count as given.", "commander", "yargs") },
  { name: "A config file's keys", argument: (each) => each.isConfigFile,
    says: { yargs: "A key that is no option is now an error. Declare such keys as `@ignore` fields. `extends` is not followed." } },
  { name: "Words after `--`", command: (each, { root }) => !hasCommands(each) && ![...each.arguments, ...root.arguments].some(({ positional }) => positional === "trailing"),
    says: { cac: 'They were kept apart, in `options["--"]`, and now fill positionals, or are an error. A `@positional trailing` list keeps them apart.',
      yargs: "They were added to `_`, and now fill any positional that is open." } },
  { name: "An option before its command", command: hasCommands,
    says: { ...same("A command's own option may only stand before its word if there is a default command.", "yargs", "cac"),
      commander: "Beside a default command, a command's word that follows that command's options now runs it." } },
  { name: "A parent's option amid values", command: (each) => hasCommands(each) && each.arguments.length > 0,
    says: { commander: "It was taken out first. Now it ends the values of the option before it." } },
  { name: "`help` as a word", command: hasCommands,
    says: same("It now asks for help wherever a command could stand.", "commander", "cac") },
  { name: "`help` as a word", command: (each, { root }) => each === root,
    says: { yargs: "As the last word it asked for help. Now it does so only where a command could stand." } },
];

/** The differences that the users of one program could notice. */
export function differencesOf(definition: Definition): Difference[] {
  const commands = commandsFrom(definition.root);
  return RULES.flatMap(({ name, says, argument, command }) => {
    const text = says[definition.library];
    const own = commands.flatMap((each) => each.arguments.filter((one) => argument?.(one, definition)));
    const applies = own.length > 0 || commands.some((each) => command?.(each, definition));
    return text && applies ? { name, text, subjects: [...new Set(own.map(labelOf))] } : [];
  });
}
