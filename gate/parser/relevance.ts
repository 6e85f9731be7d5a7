import {
  allNames,
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
  type Description,
} from "../../generator/description/form.js";
import type { Pairing } from "../pairing.js";
import { commandsOf, groupsIn, indexBy } from "../structure.js";
import type { Line } from "./observe.js";

/** A prefix of this many names stays ambiguous without the rest. */
const ENOUGH_RIVALS = 8;

/** A name, less all that a dialect or letter case may change. */
function keyOf(name: string): string {
  return name.replace(/^\/|-/g, "").toLowerCase();
}

/** The arguments that bear on a line which does not mention them. */
function everPresent(command: CommandDescription): ArgumentDescription[] {
  const groups = groupsIn(command);
  const tied = new Set([
    ...[command, ...groups].flatMap(({ relations = [] }) => relations.flatMap(({ from, to }) => [...from, ...to])),
    ...groups.flatMap((group) => (group.kind === "alternatives" ? (group.arguments ?? []) : [])),
  ]);
  return [
    ...command.positionals,
    ...command.options.filter((each) => each.required ?? each.keyPrefix ?? tied.has(each.label)),
  ];
}

/**
 * Which arguments of two descriptions can bear on a line. A parse takes time for each argument that
 * the parser has, so both parsers do without the others, and a large spec stays quick.
 */
export class Relevance {
  /** Those that bear on every line. */
  readonly core: ReadonlySet<ArgumentDescription>;
  readonly #pairing: Pairing;
  readonly #commands: readonly CommandDescription[];
  readonly #abbreviates: boolean;
  readonly #byName: ReadonlyMap<string, ArgumentDescription[]>;
  readonly #byVariable: ReadonlyMap<string, ArgumentDescription[]>;
  readonly #byWord = new Map<string, ArgumentDescription[]>();

  constructor(sides: readonly [saved: Description, current: Description], pairing: Pairing) {
    this.#pairing = pairing;
    this.#commands = sides.flatMap(commandsOf);
    this.#abbreviates = sides.some(({ settings }) => settings.abbreviations);
    const all = this.#commands.flatMap(argumentsAt);
    this.#byName = indexBy(all, (each) => allNames(each).map(keyOf));
    this.#byVariable = indexBy(all, ({ variables = [] }) => variables);
    // An option with the name of a built-in one takes that name away.
    const builtIn = ["-h", "--help", "-V", "--version", "--completions", "--man"];
    const rivals = [...builtIn, ...sides.flatMap(({ settings }) => settings.versionFlags ?? [])];
    this.core = this.withKin([...this.#commands.flatMap(everPresent), ...rivals.flatMap((name) => this.#named(name))]);
  }

  /** Some arguments, what they were or have become, and all that share a name with either. */
  withKin(list: readonly ArgumentDescription[]): Set<ArgumentDescription> {
    const pairing = this.#pairing;
    const withPartner = (each: ArgumentDescription): ArgumentDescription[] => [
      each,
      pairing.successor(each) ?? pairing.origin(each) ?? each,
    ];
    const pairs = [...new Set(list)].flatMap(withPartner);
    const namesakes = [...new Set(pairs.flatMap(allNames))].flatMap((name) => this.#named(name));
    return new Set([...pairs, ...namesakes.flatMap(withPartner)]);
  }

  /** Those that a line may give, by a word in any spelling or by a variable. */
  mentionedIn({ words, env = {} }: Line): ArgumentDescription[] {
    return [...this.readersOf(Object.keys(env)), ...words.flatMap((word) => this.#spelledBy(word))];
  }

  /** Those of either description that read one of some variables. */
  readersOf(variables: readonly string[]): ArgumentDescription[] {
    return [...new Set(variables.flatMap((name) => this.#byVariable.get(name) ?? []))];
  }

  #named(name: string): ArgumentDescription[] {
    return this.#byName.get(keyOf(name)) ?? [];
  }

  #spelledBy(word: string): ArgumentDescription[] {
    let found = this.#byWord.get(word);
    if (found) return found;
    const inLink = word.includes("://") ? word.split(/[?&]/).map((each) => `--${each}`) : [];
    const typed = [word, ...inLink].filter((each) => /^[-/]/.test(each));
    // A name may have a colon in it, or end at one.
    const heads = typed.flatMap((each) => [...each.matchAll(/[=:]|$/g)].map(({ index }) => each.slice(0, index)));
    const bundled = /^-[^-]/.test(word) ? [...word.slice(1)] : [];
    found = [
      ...[...heads, ...bundled].flatMap((name) => this.#named(name)),
      ...(this.#abbreviates ? heads.flatMap((head) => this.#startingWith(head)) : []),
    ];
    this.#byWord.set(word, found);
    return found;
  }

  #startingWith(prefix: string): ArgumentDescription[] {
    const key = keyOf(prefix);
    const loose: ArgumentDescription[] = [];
    if (key !== "") for (const [name, list] of this.#byName) if (name.startsWith(key)) loose.push(...list);
    return [...indexBy([...new Set(loose)], (each) => [this.#pairing.homeOf(each)]).values()].flatMap((list) => {
      const literal = list.filter((each) => !each.hidden && each.names.some((name) => name.startsWith(prefix)));
      const rivals = [...indexBy(literal, ({ label }) => [label]).values()];
      return rivals.length < ENOUGH_RIVALS ? list : rivals.slice(0, ENOUGH_RIVALS).flat();
    });
  }
}
