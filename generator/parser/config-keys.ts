import type { ArgsKey } from "../../runtime/config-file.js";
import type { Body } from "../../spec/model.js";
import { bodiesIn } from "../../spec/walk.js";
import { kebabCase } from "../../spec/words.js";

/** The keys that a config file may have for some bodies. Members of a union pool theirs. */
export function configKeys(bodies: readonly Body[]): ArgsKey[] {
  const pooled = new Map<string, { records: Body[]; isValue: boolean }>();
  const visit = (body: Body): void => {
    for (const field of body.fields) {
      const inside = field.kind === "commands" ? field.commands.map((command) => command.body) : bodiesIn(field);
      if (field.key === undefined) {
        inside.forEach(visit);
        continue;
      }
      const uses = pooled.get(field.key) ?? { records: [], isValue: false };
      uses.records.push(...inside);
      uses.isValue ||= inside.length === 0;
      pooled.set(field.key, uses);
    }
  };
  bodies.forEach(visit);
  return [...pooled].map(([name, { records, isValue }]) => ({
    name,
    ...(kebabCase(name) !== name && { kebab: kebabCase(name) }),
    ...(records.length > 0 && { keys: configKeys(records), ...(isValue && { isValue }) }),
  }));
}
