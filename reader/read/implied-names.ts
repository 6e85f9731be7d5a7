import type { Command, Spec } from "../model.js";
import { builtInOptions, matchKey } from "../traits.js";
import { argumentsOf, childrenOf } from "../walk.js";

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
  for (const argument of own) {
    argument.spellings = argument.spellings.filter(
      ({ name, isImplied }) => !isImplied || !taken.has(matchKey(spec, name)),
    );
  }
  const children = childrenOf(command);
  const inherited =
    children.length > 0 ? new Set([...above, ...declared(own.filter(({ handling }) => !handling.isLocal))]) : above;
  for (const child of children) dropTakenNames(spec, child, inherited);
}
