import type { ArgsKeys } from "../../runtime/config-file.js";
import type { Body } from "../../spec/model.js";
import { bodiesIn } from "../../spec/walk.js";

/** The keys that a config file may have for some bodies. Members of a union pool theirs. */
export function configKeys(bodies: readonly Body[]): ArgsKeys {
  const leaves = new Set<string>();
  const records = new Map<string, Body[]>();
  const visit = (body: Body): void => {
    for (const field of body.fields) {
      const inside =
        field.kind === "commands" ? field.commands.map((command) => command.body) : bodiesIn(field);
      if (field.key === undefined) inside.forEach(visit);
      else if (inside.length === 0) leaves.add(field.key);
      else records.set(field.key, [...(records.get(field.key) ?? []), ...inside]);
    }
  };
  bodies.forEach(visit);
  return [
    ...leaves,
    ...[...records].map(([key, inside]): [string, ArgsKeys] => [key, configKeys(inside)]),
  ];
}
