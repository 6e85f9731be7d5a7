import {
  allNames,
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
} from "../generator/description/form.js";
import { commandsOf, indexBy } from "./structure.js";

export type Part = ArgumentDescription | CommandDescription;

export function isArgument(part: Part): part is ArgumentDescription {
  return (part as Partial<ArgumentDescription>).label !== undefined;
}

/** A way to tell that two parts are one: they have a key in common. */
type Clue<T> = (part: T) => readonly string[];

/** What an argument is known by in any command: its names, or for want of any its field. */
function handlesOf(argument: ArgumentDescription): string[] {
  return argument.names.length > 0 ? allNames(argument) : [`<${argument.field}>`];
}

/** The first entry under each label. Alternatives that share an argument have one each. */
function firstByLabel(command: CommandDescription): Map<string, ArgumentDescription> {
  const firsts = new Map<string, ArgumentDescription>();
  for (const each of argumentsAt(command)) if (!firsts.has(each.label)) firsts.set(each.label, each);
  return firsts;
}

/** Which argument or command of today's spec each of a saved description has become. */
export class Pairing {
  readonly #partners = new Map<Part, Part>();
  readonly #renamed = new Map<Part, Part>();
  readonly #origins = new Map<Part, Part>();
  readonly #firsts = new Map<ArgumentDescription, ArgumentDescription>();
  readonly #homes = new Map<ArgumentDescription, CommandDescription>();
  readonly #current: CommandDescription;
  #byHandle: Map<string, ArgumentDescription[]> | undefined;

  constructor(saved: CommandDescription, current: CommandDescription) {
    this.#current = current;
    for (const command of [saved, current].flatMap(commandsOf))
      for (const each of argumentsAt(command)) this.#homes.set(each, command);
    this.#partners.set(saved, current);
    this.#origins.set(current, saved);
    this.#pairInside(saved, current);
  }

  /** The entry that stands for an argument, and for those that share its label. */
  first(argument: ArgumentDescription): ArgumentDescription {
    return this.#firsts.get(argument) ?? argument;
  }

  /** The command that declares an argument of either description. */
  homeOf(argument: ArgumentDescription): CommandDescription {
    return this.#homes.get(argument) as CommandDescription;
  }

  /** What a saved part still is, by its names, its field or its position. */
  partner<T extends Part>(saved: T): T | undefined {
    return this.#partners.get(this.#standIn(saved)) as T | undefined;
  }

  /** Its partner, or else what it seems to have been moved or renamed to. */
  successor<T extends Part>(saved: T): T | undefined {
    const partner = this.partner(saved);
    if (partner || this.#origins.has(this.#standIn(saved))) return partner;
    const moved = isArgument(saved)
      ? this.heirs(saved).find((each) => each !== saved && !this.origin(each))
      : undefined;
    return (moved ?? this.#renamed.get(this.#standIn(saved))) as T | undefined;
  }

  /** The saved part that a current one is the successor of. */
  origin<T extends Part>(current: T): T | undefined {
    return this.#origins.get(this.#standIn(current)) as T | undefined;
  }

  /** The arguments, in any command, that could stand for a saved one which its own command has lost. */
  heirs(saved: ArgumentDescription): ArgumentDescription[] {
    this.#byHandle ??= indexBy(commandsOf(this.#current).flatMap(argumentsAt), handlesOf);
    return [...new Set(handlesOf(saved).flatMap((handle) => this.#byHandle?.get(handle) ?? []))].filter((each) => {
      const origin = this.origin(each);
      return !origin || !this.partner(origin) || origin.label === saved.label;
    });
  }

  /** An argument's partner, or else the one of some commands that it has moved to. */
  counterpart(saved: ArgumentDescription, commands: readonly CommandDescription[]): ArgumentDescription | undefined {
    const partner = this.partner(saved);
    if (partner) return partner;
    const heirs = this.heirs(saved);
    return commands.map((command) => heirs.find((each) => this.homeOf(each) === command)).findLast(Boolean);
  }

  #standIn(part: Part): Part {
    return isArgument(part) ? this.first(part) : part;
  }

  /** Pairs parts by each clue in turn, and returns those that are left. */
  #match<T extends Part>(sides: [T[], T[]], clues: readonly Clue<T>[], into: Map<Part, Part>): [T[], T[]] {
    let [saved, current] = sides;
    for (const clue of clues) {
      if (saved.length === 0 || current.length === 0) break;
      const byKey = new Map(current.toReversed().flatMap((each) => clue(each).map((key) => [key, each] as const)));
      for (const part of saved) {
        const found = clue(part)
          .map((key) => byKey.get(key))
          .find((each) => each && !this.#origins.has(each));
        if (!found) continue;
        into.set(part, found);
        this.#origins.set(found, part);
      }
      [saved, current] = [saved.filter((each) => !into.has(each)), current.filter((each) => !this.#origins.has(each))];
    }
    return [saved, current];
  }

  #distinct(command: CommandDescription): ArgumentDescription[] {
    const firsts = firstByLabel(command);
    for (const each of argumentsAt(command)) {
      const first = firsts.get(each.label) ?? each;
      if (first !== each) this.#firsts.set(each, first);
    }
    return [...firsts.values()];
  }

  #pairArguments(saved: CommandDescription, current: CommandDescription): void {
    const sides: [ArgumentDescription[], ArgumentDescription[]] = [this.#distinct(saved), this.#distinct(current)];
    const [savedFields, currentFields] = sides.map((list) => new Set(list.map(({ field }) => field)));
    const isRenamedField = ({ field }: ArgumentDescription): boolean =>
      !savedFields?.has(field) || !currentFields?.has(field);
    const longNames = (each: ArgumentDescription): string[] => allNames(each).filter((name) => name.length > 2);
    const position = (each: ArgumentDescription): number =>
      Math.max(saved.positionals.indexOf(each), current.positionals.indexOf(each));
    const left = this.#match(
      sides,
      [
        ({ field, label }) => [`${field} ${label}`],
        (each) => longNames(each).map((name) => `${each.field} ${name}`),
        (each) => (isRenamedField(each) ? longNames(each) : []),
        // Two fields that trade names are still the same two fields.
        ({ field }) => [field],
        longNames,
        allNames,
        (each) => (position(each) < 0 ? [] : [String(position(each))]),
      ],
      this.#partners,
    );
    const kindOf = (each: ArgumentDescription): string => [each.form, each.type.kind, each.collection].join();
    const byKind = left.map((list) => indexBy(list, (each) => [kindOf(each)]));
    const isAlone = (each: ArgumentDescription): boolean =>
      byKind.every((side) => side.get(kindOf(each))?.length === 1);
    this.#match(
      left,
      [(each) => (each.help ? [`${kindOf(each)} ${each.help}`] : []), (each) => (isAlone(each) ? [kindOf(each)] : [])],
      this.#renamed,
    );
  }

  #pairInside(saved: CommandDescription, current: CommandDescription): void {
    this.#pairArguments(saved, current);
    const sides: [CommandDescription[], CommandDescription[]] = [[...saved.commands], [...current.commands]];
    // A default command may gain a name, or lose its own.
    const hasNameless = sides.flat().some(({ names }) => names.length === 0);
    const asDefault = ({ isDefault }: CommandDescription): string[] => (hasNameless && isDefault ? [""] : []);
    const left = this.#match(sides, [({ names }) => names.slice(0, 1), allNames, asDefault], this.#partners);
    const labels = (each: CommandDescription): string =>
      argumentsAt(each)
        .map(({ label }) => label)
        .join();
    const isLike = (one: CommandDescription) => (other: CommandDescription) => labels(one) === labels(other);
    const isAlone = (each: CommandDescription): boolean => left.every((list) => list.filter(isLike(each)).length === 1);
    this.#match(
      left,
      [({ help }) => (help ? [help] : []), (each) => (isAlone(each) ? [labels(each)] : [])],
      this.#renamed,
    );
    for (const command of saved.commands) {
      const partner = this.partner(command);
      if (partner) this.#pairInside(command, partner);
    }
  }
}
