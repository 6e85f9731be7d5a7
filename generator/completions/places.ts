import type { Command, Spec } from "../../reader/model.js";
import { childrenOf, type Route } from "../../reader/walk.js";
import { visibleRoutes } from "../reference/manual.js";
import { positionalsOf, type Positional } from "./positionals.js";

/** A point on a command line: in a command, after so many of its positionals. */
export interface Place {
  /** The positional that the next word would be. */
  readonly positional: Positional | undefined;
  /** The place after that word. */
  readonly next: number;
  /** The commands whose options work here, by their first place, innermost first. */
  readonly optionOwners: readonly number[];
  /** The commands whose own commands may be named here. */
  readonly commandOwners: readonly number[];
}

export interface Places {
  readonly list: readonly Place[];
  /** A command's first place. Those of its own commands are all greater than any of its own. */
  readonly startOf: (command: Command) => number;
}

/** A command's positionals; if it has no collector, what is left goes to a parent's. */
function positionalsAt({ command, parents }: Route): Positional[] {
  const own = positionalsOf(command.body);
  if (childrenOf(command).length > 0 || own.some(({ repeats }) => repeats)) return own;
  return [...own, ...parents.flatMap(({ body }) => positionalsOf(body).filter(({ repeats }) => repeats))];
}

/** Numbers every place, so that a script can follow a command line by looking words up. */
export function placesOf(spec: Spec): Places {
  const starts = new Map<Command, number>();
  const startOf = (command: Command): number => starts.get(command) ?? 0;
  let count = 0;
  const levels = visibleRoutes(spec).map((route) => {
    const positionals = positionalsAt(route);
    starts.set(route.command, count);
    count += positionals.length + 1;
    return { ...route, positionals };
  });

  const list: Place[] = [];
  // Innermost first, because a place takes on what its default command offers.
  for (const { command, parents, positionals } of levels.reverse()) {
    const start = startOf(command);
    const fallback = childrenOf(command).find(({ isDefault, isHidden }) => isDefault && !isHidden);
    const implied = fallback && list[startOf(fallback)];
    const optionOwners = implied?.optionOwners ?? [...parents, command].map(startOf).reverse();
    const ownCommands = childrenOf(command).length > 0 ? [start] : [];
    const loop = positionals.findIndex(({ repeats }) => repeats);
    for (const [index, positional] of positionals.entries()) {
      const loops = loop >= 0 && index === positionals.length - 1;
      const next = start + (loops ? loop : index + 1);
      const commandOwners = positional.comesFirst ? [] : ownCommands;
      list[start + index] = { positional, next, optionOwners, commandOwners };
    }
    list[start + positionals.length] = {
      positional: implied?.positional,
      next: implied?.positional ? implied.next : count,
      optionOwners,
      commandOwners: [...ownCommands, ...(implied?.commandOwners ?? [])],
    };
  }
  // After a word that nothing takes, such as a hidden command, only the program's options are sure.
  list[count] = { positional: undefined, next: count, optionOwners: [0], commandOwners: [] };
  return { list, startOf };
}
