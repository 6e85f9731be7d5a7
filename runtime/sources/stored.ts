import type { ArgsExclusive } from "../fields/relations.js";
import { argsFieldsIn, argsReached, type ArgsSource } from "../parse/inspect.js";
import { argsLevels } from "../parse/start.js";
import type { ArgsArgument, ArgsParse } from "../parse/table.js";

/** An argument that may have values stored outside the command line, and how to read each. */
export type ArgsStored = ArgsArgument & {
  stored?: Map<ArgsSource, (parse: ArgsParse) => void>;
  variables?: string[];
};

/** Tells an argument how to read its value from a source. */
export function argsAddStored(
  argument: ArgsStored,
  source: ArgsSource,
  read: (parse: ArgsParse) => void,
): void {
  (argument.stored ??= new Map()).set(source, read);
}

/** The test of whether the next source may supply an argument: no earlier one has given it or ruled it out. */
export function argsOpenToStored(parse: ArgsParse): (argument: ArgsArgument) => boolean {
  const fields: ArgsExclusive[] = argsLevels(parse).flatMap(({ command }) =>
    argsFieldsIn(command.fields),
  );
  const ruledOut = new Set(fields.flatMap((field) => field.ruledOut?.(parse) ?? []));
  return (argument) => !argument.slot.source && !ruledOut.has(argument);
}

/** Reads what one source has for the arguments that are still open. */
export function argsReadStored(parse: ArgsParse, source: ArgsSource): void {
  const isOpen = argsOpenToStored(parse);
  const reached: ArgsStored[] = argsReached(parse);
  for (const argument of reached) if (isOpen(argument)) argument.stored?.get(source)?.(parse);
}
