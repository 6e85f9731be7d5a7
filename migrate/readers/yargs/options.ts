import { camelCase, withTodo, type Argument } from "../../definition.js";
import { withChoices, withDefault } from "../defaults.js";
import { withFunction, type Callback } from "../functions.js";
import { internalsOf, type Watched } from "./instance.js";

/** An instance and those around it, outermost first. An inner one may say more about an outer one's option. */
export type Layers = readonly Watched[];

/** Whether a setting of `parserConfiguration` is on. */
export function isSet(layers: Layers, setting: string, usually: boolean): boolean {
  const values = layers.map(({ instance }) => internalsOf(instance).getParserConfiguration()[setting]);
  return Boolean(values.findLast((value) => value !== undefined) ?? usually);
}

/** The name that `.help()` or `.version()` has given its option, unless it took that away. */
export function builtInName(layers: Layers, method: "help" | "version"): string | undefined {
  const [first, ...rest] = layers.flatMap(({ calls }) => calls(method)).at(-1) ?? [];
  if (first === false) return undefined;
  return typeof first === "string" && (method === "help" || rest.length > 0) ? first : method;
}

/** Every name that means the same as one, in the order that they were declared. */
export function aliasesOf(layers: Layers, name: string): string[] {
  const groups = layers.flatMap(({ instance }) =>
    Object.entries(instance.getOptions().alias).map(([key, others]) => [key, ...others]),
  );
  const names = new Set([name]);
  for (const each of names) for (const other of groups.filter((group) => group.includes(each)).flat()) names.add(other);
  return [...names];
}

/** The names that the innermost instance says anything about. */
export function declaredNames(layers: Layers): string[] {
  const { instance } = layers.at(-1) as Watched;
  const { key, alias, array, boolean, count, number, string, narg, choices, config, demandedOptions } =
    instance.getOptions();
  const tables = [key, alias, narg, choices, config, demandedOptions, instance.getOptions().default];
  const all = [...tables.flatMap(Object.keys), ...array, ...boolean, ...count, ...number, ...string];
  const builtIn = [
    [builtInName(layers, "help"), builtInName(layers, "version")],
    ["help", "version"].filter((name) => isBuiltIn(layers, name)),
  ]
    .flat()
    .flatMap((name) => (name === undefined ? [] : aliasesOf(layers, name)));
  return [...new Set(all)].filter((name) => name !== "_" && !builtIn.includes(name));
}

/** Whether the innermost instance still has one of the options that every new one gets. */
function isBuiltIn(layers: Layers, name: string): boolean {
  const { instance } = layers.at(-1) as Watched;
  return internalsOf(instance).getUsageInstance().getDescriptions()[name]?.startsWith("__yargsString__:") === true;
}

/** The key that code reads an option by: its long name, in camel case if yargs gives that. */
export function keyOf(layers: Layers, names: readonly string[]): string {
  const name = names.find((each) => each.length > 1) ?? names[0] ?? "";
  return isSet(layers, "camel-case-expansion", true) ? camelCase(name) : name;
}

/** Looks up what the instances say of an option, by any of its names. The innermost counts. */
function factsOf(layers: Layers, names: readonly string[]) {
  const all = layers.map(({ instance }) => instance);
  const isIn = (list: readonly string[]): boolean => names.some((name) => list.includes(name));
  const valuesIn = <T>(table: Readonly<Record<string, T>>): T[] =>
    names.filter((name) => Object.hasOwn(table, name)).map((name) => table[name] as T);
  return {
    isIn,
    has: (list: (instance: Watched["instance"]) => readonly string[]): boolean => all.map(list).some(isIn),
    last: <T>(table: (instance: Watched["instance"]) => Readonly<Record<string, T>>): T | undefined =>
      all.flatMap((each) => valuesIn(table(each))).findLast((value) => value !== undefined),
    /** The function that a method was given for it. */
    callback: (method: "coerce" | "default"): Callback | undefined =>
      layers
        .flatMap(({ calls }) => calls(method))
        .flatMap(([key, value]): unknown[] => {
          if (typeof key === "string" || Array.isArray(key)) return isIn([key].flat() as string[]) ? [value] : [];
          return valuesIn(Object(key) as Record<string, unknown>);
        })
        .findLast((value): value is Callback => typeof value === "function"),
  };
}

type Facts = ReturnType<typeof factsOf>;

function typeOf(
  layers: Layers,
  { has, last }: Facts,
  isPositional: boolean,
): Partial<Argument> & Pick<Argument, "shape" | "types"> {
  const is = (kind: "array" | "boolean" | "count" | "number" | "string" | "normalize"): boolean =>
    has((instance) => instance.getOptions()[kind]);
  const [count = 0, fallback] = [last((each) => each.getOptions().narg), last((each) => each.getOptions().default)];
  if (is("count")) return { shape: "count", types: ["number"], default: 0 };
  if (is("boolean") && !isPositional) return { shape: "flag", types: ["boolean"] };

  // With no type, yargs makes a number of whatever spells one, and `true` of a bare option.
  const isConfig = last((each) => each.getOptions().config) !== undefined;
  const needsValue = isPositional || is("array") || count !== 0 || isConfig;
  const isBare = !needsValue && (fallback === undefined || typeof fallback === "boolean");
  const hasChoices = last((each) => each.getOptions().choices) !== undefined;
  const guessed: Argument["types"] =
    typeof fallback === "number" ? ["number", "string"] : isBare && !hasChoices ? ["boolean", "string"] : ["string"];
  const declared = (["number", "string", "boolean"] as const).find(is) ?? (is("normalize") ? "string" : undefined);
  const isVariadic = is("array") && !(count > 0) && isSet(layers, "greedy-arrays", true);
  if (count > 1) return { shape: "one", types: [declared ?? "string"], wordCount: count };
  return {
    shape: is("array") ? "list" : "one",
    types: declared ? [declared] : guessed,
    isVariadic,
    isConfigFile: isConfig,
    isDeclaredText: declared === "string",
  };
}

/** The keys of the options that some relation names, and a TODO if it has more than those. */
function related(layers: Layers, names: readonly unknown[] = []): { keys: string[]; isPlain: boolean } {
  const plain = names.filter((name): name is string => typeof name === "string" && !name.startsWith("--no-"));
  return { keys: plain.map((name) => keyOf(layers, aliasesOf(layers, name))), isPlain: plain.length === names.length };
}

/** What the instances say of the option or positional that has some names. `place` is what its command says. */
export function readOption(layers: Layers, names: readonly string[], place: Partial<Argument> = {}): Argument {
  const facts = factsOf(layers, names);
  const { has, isIn, last, callback } = facts;
  const validation = (each: Watched["instance"]) => internalsOf(each).getValidationInstance();
  const conflicts = related(
    layers,
    last((each) => validation(each).getConflicting()),
  );
  const requires = related(
    layers,
    last((each) => validation(each).getImplied()),
  );
  const groups = layers.flatMap(({ instance }) => Object.entries(instance.getGroups()));
  const heading = groups.find(([, members]) => isIn(members))?.[0].replace(/:\s*$/, "");
  const deprecation = last((each) => each.getOptions().deprecatedOptions);
  const help = last((each) => internalsOf(each).getUsageInstance().getDescriptions()) ?? "";
  const todos = [
    !requires.isPlain && "It depended on a negation or on a number of words. Check that after parsing.",
    has((each) => each.getOptions().normalize) &&
      "yargs normalised its path. Call `path.normalize`, or add `@absolute`.",
    has((each) => each.getOptions().skipValidation) &&
      "It turned all checks off. Make the arguments that it excuses optional.",
    typeof last((each) => each.getOptions().config) === "function" &&
      "A function read its file. Name one in `@configFile`.",
    names.some((name) => name.startsWith("no-")) &&
      "yargs took its `no-` for a negation, and set another key. See which the code reads.",
  ];
  const argument: Argument = {
    key: keyOf(layers, names),
    names: [...new Map(names.map((name) => [camelCase(name), name])).values()].map((name) =>
      name.length > 1 ? `--${name}` : `-${name}`,
    ),
    ...typeOf(layers, facts, place.positional !== undefined),
    help: help.replace(/^__yargsString__:/, ""),
    todos: todos.filter((todo) => typeof todo === "string"),
    isRequired: has((each) => Object.keys(each.getOptions().demandedOptions)),
    isHidden: has((each) => each.getOptions().hiddenOptions),
    isLocal: has((each) => each.getOptions().local),
    group: /^(Options|Positionals)$/.test(heading ?? "") ? undefined : heading,
    deprecation:
      typeof deprecation === "string"
        ? deprecation
        : has((each) => Object.keys(each.getOptions().deprecatedOptions))
          ? ""
          : undefined,
    conflicts: conflicts.keys,
    requires: requires.keys,
    ...place,
  };
  const coerce = callback("coerce");
  const chosen = withChoices(
    argument,
    last((each) => each.getOptions().choices),
  );
  const typed = coerce ? withFunction(chosen, coerce, false) : chosen;
  if (callback("default"))
    return withTodo({ ...typed, isRequired: false }, "A function gave its default. Name it in `@defaultFunction`.");
  return withDefault(typed, place.isRequired ? undefined : last((each) => each.getOptions().default));
}
