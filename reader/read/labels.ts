import type { Command } from "../model.js";
import { argumentsOf, childrenOf } from "../walk.js";

/**
 * Names each positional as usage shows it. A label also tells arguments apart in a table, so one that another
 * active positional has already taken gives way to the field's name.
 */
export function labelPositionals(command: Command, taken = new Set<string>()): void {
  const labels = new Map<string, string>();
  for (const argument of argumentsOf(command.body)) {
    if (!argument.positional) continue;
    const { name } = argument;
    const { valueNames, hasValueName } = argument.help;
    const shown = hasValueName ? [valueNames.map((each) => `<${each}>`).join(" ")] : [];
    const candidates = [...shown, `<${name}>`].filter((label) => !label.includes(" or "));
    argument.label = labels.get(name) ?? candidates.find((label) => !taken.has(label)) ?? `<--${name}>`;
    taken.add(argument.label);
    labels.set(name, argument.label);
  }
  for (const child of childrenOf(command)) labelPositionals(child, taken);
  for (const label of labels.values()) taken.delete(label);
}
