import type { Argument, Command, Spec } from "../model.js";
import type { Problems } from "../problem.js";
import { matchKey } from "../traits.js";
import { argumentsOf, childrenOf, commandsFrom } from "../walk.js";
import { fieldPath } from "./blame.js";

/** Reports a map with `@prefix` if another option's name could be one of its keys. */
export function checkKeyPrefixes(
  spec: Spec,
  command: Command,
  problems: Problems,
  above: readonly Argument[] = [],
): void {
  const own = argumentsOf(command.body);
  for (const map of own) {
    const prefix = map.spellings.find(({ name }) => name === map.keyPrefix);
    if (!prefix) continue;
    const start = matchKey(spec, prefix.name);
    const names = [...above, ...commandsFrom(command).flatMap(({ body }) => argumentsOf(body))].flatMap((other) =>
      other.spellings.map(({ name }) => ({ name, other })),
    );
    const rival = names.find(({ name }) => name.length > start.length && matchKey(spec, name).startsWith(start));
    if (!rival) continue;
    const owners = `both \`${fieldPath(rival.other)}\` and a key of \`${fieldPath(map)}\``;
    const advice = "Rename the option, or give the map another `@prefix`";
    problems.add("no-name-collision", "option", prefix.site, { name: rival.name, owners, advice });
  }
  for (const child of childrenOf(command)) checkKeyPrefixes(spec, child, problems, [...above, ...own]);
}
