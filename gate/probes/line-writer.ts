import {
  allNames,
  type ArgumentDescription,
  type CommandDescription,
  type GroupDescription,
} from "../../generator/description/form.js";
import { argsIsOption } from "../../runtime/parse/recognise.js";
import { commandsOf, indexBy } from "../structure.js";
import type { Pairing } from "../pairing.js";
import { groupsFrom, type Group } from "../parser/groups.js";
import type { Line } from "../parser/observe.js";
import type { Parser } from "../parser/parser.js";
import type { Relevance } from "../parser/relevance.js";
import { itemSamples } from "./samples.js";

/** An argument that a line is to have, and the words for it. */
export interface Wish {
  readonly argument: ArgumentDescription;
  readonly words: readonly string[];
  /** Set if the words go where the positional stands, and not among the options. */
  readonly inPlace?: boolean;
}

/** What a line is to have. All else that the saved parser needs is added. */
export interface Plan {
  /** The last command that it names. */
  readonly command: CommandDescription;
  readonly wishes?: readonly Wish[];
  readonly env?: Line["env"];
  /** An alternative to choose. */
  readonly member?: GroupDescription;
  /** Another word for the last command. */
  readonly word?: string;
  /** Words to end the line with. */
  readonly ending?: readonly string[];
  readonly omitsDefault?: boolean;
  readonly fillsPositionals?: boolean;
  /** Set if the wished options go at the end of the line, after all commands and positionals. */
  readonly optionsLast?: boolean;
}

interface Choice {
  readonly open: readonly ArgumentDescription[];
  readonly needed: ReadonlySet<ArgumentDescription>;
  /** The options that choose among alternatives. */
  readonly selected: readonly Wish[];
}

const MOST_REPEATS = 1000;

/** An option and its value, in two words if that is safe. */
export function occurrence(
  { optionalValue, withheld, variadic, trueIfBare, keyPrefix }: ArgumentDescription,
  name: string,
  [first = "", ...rest]: readonly string[],
): string[] {
  if (name === keyPrefix) return [name + first];
  const mustAttach =
    optionalValue !== undefined || withheld?.includes("optionalValue") || variadic || trueIfBare || argsIsOption(first);
  return mustAttach && !(variadic && rest.length > 0) ? [`${name}=${first}`, ...rest] : [name, first, ...rest];
}

/** The name that a line gives an argument by, unless it is about another. */
export function mainName(argument: ArgumentDescription): string | undefined {
  const names = allNames(argument).filter((name) => !argument.negations?.includes(name));
  return names.find((name) => name.length > 2) ?? names[0];
}

/** The alternative that the words for its choosing option name. */
function memberNamedBy({ words }: Wish, { union, groups }: Group): Group | undefined {
  const typed = words.at(-1)?.replace(/^-[^=]*=/, "");
  return groups.find((_, index) => typed !== undefined && union?.members[index]?.selectorWord === typed);
}

/** Writes command lines for the parser of a saved description. */
export class LineWriter {
  readonly #parser: Parser;
  readonly #pairing: Pairing;
  readonly #relevance: Relevance;
  readonly #parents = new Map<CommandDescription, CommandDescription>();
  readonly #turns = new Map<ArgumentDescription, number>();
  readonly #items = new Map<ArgumentDescription, string[][]>();

  constructor(parser: Parser, pairing: Pairing, relevance: Relevance) {
    this.#relevance = relevance;
    this.#parser = parser;
    this.#pairing = pairing;
    for (const command of commandsOf(parser.description)) {
      for (const child of command.commands) this.#parents.set(child, command);
      for (const [index, each] of command.positionals.entries()) this.#turns.set(each, index);
    }
  }

  /** The program, and the commands that lead to one. */
  pathTo(command: CommandDescription): CommandDescription[] {
    const parent = this.#parents.get(command);
    return parent ? [...this.pathTo(parent), command] : [command];
  }

  isPositional(argument: ArgumentDescription): boolean {
    return this.#turns.has(argument);
  }

  /** Valid items for an argument, the plainest first. */
  items(argument: ArgumentDescription): string[][] {
    let items = this.#items.get(argument);
    if (!items) {
      items = itemSamples(argument, this.#pairing.successor(argument), this.#turns.get(argument));
      this.#items.set(argument, items);
    }
    return items;
  }

  /** Some items, all different if the type has that many. */
  someItems(argument: ArgumentDescription, count = Math.max(argument.minItems ?? 1, 1)): string[][] {
    const { keyType, type, keySeparator = "=" } = argument;
    const items = this.items(argument);
    const [[first = "", ...rest] = []] = items;
    const { kind, pattern, format } = keyType ?? type;
    const isOpen =
      pattern === undefined && format === undefined && (kind === "string" || (keyType && kind === "custom"));
    const keyOf = ([word = ""]: string[]): string => (keyType ? word.slice(0, word.indexOf(keySeparator)) : word);
    const distinct = [...indexBy(items, (item) => [keyOf(item)]).values()].map(([item]) => item);
    return Array.from({ length: Math.min(count, MOST_REPEATS) }, (_, at) =>
      isOpen && at > 0
        ? [first.replace(keyOf([first]), `$&${at + 1}`), ...rest]
        : (distinct[at % distinct.length] ?? []),
    );
  }

  /** The plainest way to give an argument by a name. */
  byName(argument: ArgumentDescription, name = mainName(argument), items = this.someItems(argument)): Wish {
    const { form, type, negations, switches = {}, minItems = 1 } = argument;
    if (name === undefined) return this.inPlace(argument, items);
    if (form === "switches") {
      const others = Object.keys(switches).filter((each) => switches[each] !== switches[name]);
      return { argument, words: [name, ...others.slice(0, Math.max(minItems - 1, 0))] };
    }
    if (form === "count" && Number(type.minimum) > 1)
      return { argument, words: [`${name}=${Math.ceil(Number(type.minimum))}`] };
    if (form !== "value" || negations?.includes(name)) return { argument, words: [name] };
    return { argument, words: items.flatMap((item) => occurrence(argument, name, item)) };
  }

  inPlace(argument: ArgumentDescription, items = this.someItems(argument)): Wish {
    return { argument, words: items.flat(), inPlace: true };
  }

  /** The plainest way to give an argument. */
  plainly(argument: ArgumentDescription, items?: string[][]): Wish {
    return this.isPositional(argument) ? this.inPlace(argument, items) : this.byName(argument, undefined, items);
  }

  /** Lines for a plan, in the order to try them: the saved parser may refuse the more natural ones. */
  *lines(plan: Plan): Generator<Line> {
    const written = new Set<string>();
    for (const command of [plan.command, ...this.descents(plan.command)]) {
      for (const [namesPositionals, namesMember] of [
        [false, false],
        [false, true],
        [true, true],
      ] as const) {
        const words = this.#words(plan, command, { namesPositionals, namesMember });
        const key = JSON.stringify(words);
        if (!written.has(key)) yield { words, env: plan.env };
        written.add(key);
      }
    }
  }

  /** The commands below one, by the first at each level. */
  descents({ commands: [first] }: CommandDescription): CommandDescription[] {
    return first ? [first, ...this.descents(first)] : [];
  }

  /** The arguments of a command that are open to a line, and those of them that it must have. */
  #choose(command: CommandDescription, { wishes = [], member }: Plan): Choice {
    const wished = new Set(wishes.map(({ argument }) => argument));
    const whole = this.#parser.groupOf(command, this.#relevance.withKin([...wished]));
    const needed = new Set(wished);
    let open: ArgumentDescription[] = [];
    let selected: Wish[] = [];
    const argumentsIn = (group: Group): ArgumentDescription[] => groupsFrom(group).flatMap((each) => each.arguments);
    const scoreOf = (group: Group): number =>
      argumentsIn(group).filter((each) => needed.has(each)).length +
      Number(groupsFrom(group).some((each) => each.described === member));
    const isAmong = (labels: readonly string[]): boolean => [...needed].some(({ label }) => labels.includes(label));

    const visit = (group: Group): void => {
      if (group.optional && scoreOf(group) === 0) return;
      if (group.kind === "alternatives") {
        const [[selector], [best]] = [
          group.arguments,
          group.groups.toSorted((one, other) => scoreOf(other) - scoreOf(one)),
        ];
        const wish = wishes.find(({ argument }) => argument === selector);
        const chosen = (wish && memberNamedBy(wish, group)) ?? best;
        if (wish) open.push(wish.argument);
        else if (selector && best) selected.push(...this.#selection(selector, group, best));
        return chosen && visit(chosen);
      }
      open.push(...group.arguments);
      for (const each of group.arguments) if (each.required) needed.add(each);
      group.groups.forEach(visit);
      for (const { kind, from, to } of group.relations ?? []) {
        const partner = kind === "requires" && argumentsIn(whole).find(({ label }) => label === to[0]);
        if (partner && isAmong(from) && !isAmong(to)) needed.add(partner);
      }
    };
    // What one argument requires may bring in a record, which needs more.
    for (let count = -1; count < needed.size; visit(whole)) [count, open, selected] = [needed.size, [], []];
    return { open, needed, selected };
  }

  /** The option that chooses a member. */
  #selection(selector: ArgumentDescription, { union, groups }: Group, member: Group): Wish[] {
    const word = union?.members[groups.indexOf(member)]?.selectorWord;
    return word === undefined ? [] : [this.byName(selector, undefined, [[word]])];
  }

  #words(plan: Plan, last: CommandDescription, { namesPositionals, namesMember }: Record<string, boolean>): string[] {
    const { wishes = [], ending = [] } = plan;
    const words: string[] = [];
    const [lastOptions, trailing]: [string[], string[]] = [[], []];
    for (const [depth, command] of this.pathTo(last).entries()) {
      const word = (command === plan.command && plan.word) || command.names[0];
      if (depth > 0 && word !== undefined && !(plan.omitsDefault && command.isDefault)) words.push(word);

      const { open, needed, selected } = this.#choose(command, plan);
      const labels = new Set(open.map(({ label }) => label));
      const own = wishes.filter(
        ({ argument }) => labels.has(argument.label) && this.#pairing.homeOf(argument) === command,
      );
      const unwished = open.filter(({ label }) => !own.some(({ argument }) => argument.label === label));
      const isWanted = (each: ArgumentDescription): boolean =>
        needed.has(each) || (plan.fillsPositionals === true && this.isPositional(each));
      const added = unwished
        .filter(isWanted)
        .map((each) => (namesPositionals ? this.byName(each) : this.plainly(each)));
      const all = [...(namesMember ? selected : []), ...added, ...own];

      for (const wish of all.filter(({ inPlace }) => !inPlace))
        (plan.optionsLast && own.includes(wish) ? lastOptions : words).push(...wish.words);
      const positionals = command.positionals.filter((each) => open.includes(each));
      const wishFor = ({ label }: ArgumentDescription): Wish | undefined =>
        all.find(({ argument }) => argument.label === label);
      const end = positionals.findLastIndex((each) => each.mode !== "trailing" && wishFor(each)?.inPlace);
      for (const [at, each] of positionals.entries()) {
        // A positional can only be reached past those before it.
        const wish = wishFor(each) ?? (at < end && !each.collection ? this.inPlace(each) : undefined);
        if (wish?.inPlace) (each.mode === "trailing" ? trailing : words).push(...wish.words);
      }
    }
    return [...words, ...lastOptions, ...ending, ...(trailing.length > 0 ? ["--", ...trailing] : [])];
  }
}
