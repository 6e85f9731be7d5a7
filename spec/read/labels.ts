import type { Command } from "../model.js";
import { argumentsOf, childrenOf } from "../walk.js";

/**
 * Names each positional as usage shows it. A label also keys a scan's state, so one that another
 * active positional has already taken gives way to the field's name.
 */
export function labelPositionals(
  command: Command,
  inherited: ReadonlyMap<string, string> = new Map(),
): void {
  const owners = new Map(inherited);
  const labels = new Map<string, string>();
  for (const argument of argumentsOf(command.body)) {
    if (!argument.positional) continue;
    const { name, valueNames, hasValueName } = argument;
    const shown = hasValueName ? [valueNames.map((each) => `<${each}>`).join(" ")] : [];
    const candidates = [...shown, `<${name}>`].filter((label) => !label.includes(" or "));
    argument.label =
      labels.get(name) ?? candidates.find((label) => !owners.has(label)) ?? `<--${name}>`;
    owners.set(argument.label, name);
    labels.set(name, argument.label);
  }
  for (const child of childrenOf(command)) labelPositionals(child, owners);
}
