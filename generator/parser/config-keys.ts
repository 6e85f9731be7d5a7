import type { ArgsKey } from "../../runtime/config-file.js";
import type { Body } from "../../reader/model.js";
import { bodiesIn } from "../../reader/walk.js";
import { kebabCase } from "../../reader/words.js";
import { code, type Code } from "../code/code.js";
import { literal } from "../code/expressions.js";
import type { Level } from "./level.js";

/** The keys that a config file may have for some bodies. Members of a union pool theirs. */
function configKeys(bodies: readonly Body[]): ArgsKey[] {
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

export function declareConfigKeys({ emitter, route: { command } }: Level): Code {
  const write = (name: Code): Code => code`
    function ${name}(): ArgsKey[] {
      return ${literal(configKeys([command.body]))};
    }
  `;
  return emitter.declare([...command.path, "config", "keys"], "The keys that the config file may have.", write);
}
