import type { Argument, Command, Spec } from "../model.js";
import { builtInOptions, matchKey } from "../traits.js";
import { argumentsOf, childrenOf } from "../walk.js";

/** The arguments of a command's default commands, which can be named with no command word. */
function lentTo(command: Command): Argument[] {
  const fallback = childrenOf(command).find(({ isDefault }) => isDefault);
  return fallback ? [...argumentsOf(fallback.body), ...lentTo(fallback)] : [];
}

/** Takes from each argument the `--no-` names that it would only get where they are free, and are not. */
export function dropTakenNames(
  spec: Spec,
  command: Command,
  above: ReadonlySet<string> = new Set(builtInOptions(spec)),
): void {
  const own = argumentsOf(command.body);
  const declared = (list: typeof own): string[] =>
    list.flatMap(({ spellings }) =>
      spellings.filter(({ isImplied }) => !isImplied).map(({ name }) => matchKey(spec, name)),
    );
  const taken = new Set([...above, ...declared(own)]);
  const lent = new Set(lentTo(command).flatMap(({ spellings }) => spellings.map(({ name }) => matchKey(spec, name))));
  for (const argument of own) {
    // A flag's `--no-` name wins over a default command's option. A list's gives way.
    const isTaken = (key: string): boolean =>
      taken.has(key) || (argument.value.collection !== undefined && lent.has(key));
    argument.spellings = argument.spellings.filter(
      ({ name, isImplied }) => !isImplied || !isTaken(matchKey(spec, name)),
    );
  }
  const children = childrenOf(command);
  const inherited =
    children.length > 0 ? new Set([...above, ...declared(own.filter(({ handling }) => !handling.isLocal))]) : above;
  for (const child of children) dropTakenNames(spec, child, inherited);
}
