import type { ArgsCollection } from "../fields/collections.js";
import type { ArgsNegatable } from "../fields/flags.js";
import type { ArgsNullable } from "../fields/presence.js";
import type { ArgsSwitched } from "../fields/switches.js";
import type { ArgsStyled } from "../fields/word-styles.js";
import type { ArgsInheritable } from "../parse/levels.js";
import type { ArgsComputed, ArgsPreset } from "../sources/defaults.js";
import type { ArgsStored } from "../sources/stored.js";
import type { ArgsNamedValue, ArgsNamingType } from "../values/choices.js";
import type { ArgsCompoundType } from "../values/compound.js";

/** An argument, with all that its tags may have put on it. */
export type ArgsDescribable = ArgsCollection &
  ArgsComputed &
  ArgsInheritable &
  ArgsNegatable &
  ArgsNullable &
  ArgsPreset &
  ArgsStored &
  ArgsStyled &
  ArgsSwitched & { isSecret?: boolean };

/** A type that has no checks and no parts, as a description has it. */
export function argsDescribeType({ name = "boolean", choices, named }: ArgsNamingType): object {
  if (!choices) return { kind: name === "count" ? "integer" : name };
  const rows = named ?? choices.map((word): ArgsNamedValue => ({ names: [word], value: word }));
  return {
    kind: "choice",
    choices: rows
      .filter(({ hidden }) => !hidden)
      .map(({ names, value, help, deprecated }) => ({
        names,
        value: typeof value === "number" || typeof value === "boolean" ? value : undefined,
        help,
        deprecated,
      })),
  };
}

/** How an argument is typed: with a value, or in one of the ways that need none. */
export function argsFormOf({ switches, type, flags, negations }: ArgsDescribable): string {
  if (switches) return "switches";
  if (type.name === "count") return "count";
  // An option with a value has flags too, if they are the names that turn it off.
  return flags && flags !== negations ? "flag" : "value";
}

/** What an argument collects its values in, if it takes several. */
export function argsCollectionOf({ create, itemsOf }: ArgsCollection): string | undefined {
  const empty = create?.();
  if (empty === undefined) return undefined;
  if (Array.isArray(empty)) return itemsOf ? "oneOrMany" : "array";
  if (empty instanceof Set) return "set";
  if (empty instanceof Map) return "map";
  return empty === 0 ? "bitmask" : "record";
}

/** What an argument's row says, as a description has it. `field` is its key in the result. */
export function argsDescribeRow(argument: ArgsDescribable, field: string): object {
  const { row, isSecret } = argument;
  const { joiner, isEntry }: ArgsCompoundType = argument.type;
  const negations = row.names.filter((name) => argument.negations?.includes(name));
  return {
    label: argument.label,
    field,
    names: row.names,
    help: row.help,
    form: argsFormOf(argument),
    type: argsDescribeType(argument.type),
    collection: argsCollectionOf(argument),
    separator: argument.separator ?? (isEntry ? undefined : joiner),
    required: (argument.isRequired && !argument.isComputed) || undefined,
    optional: argument.isAbsent || argument.absent ? true : undefined,
    default: isSecret ? undefined : (argument.preset ?? row.default?.toString()),
    variables: argument.variables,
    negations: negations.length > 0 ? negations : undefined,
    variadic: argument.isVariadic,
    lastWins: row.lastWins,
    local: argument.isLocal,
    secret: isSecret,
  };
}
