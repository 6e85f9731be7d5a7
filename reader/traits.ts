import type { Argument, Collection, MapCollection, Spec } from "./model.js";

export function isCollector(argument: Argument): boolean {
  return argument.positional !== undefined && argument.collection !== undefined;
}

/** Whether an argument must come from the command line, the environment or a file. */
export function isNeeded(argument: Argument): boolean {
  return argument.isRequired && !argument.defaultFunction && argument.prompt === undefined;
}

/** Whether a positional takes its word before a command can be named. */
export function precedesCommand(argument: Argument): boolean {
  return !isCollector(argument) && isNeeded(argument) && argument.env === undefined;
}

/** Whether an argument is a `Choice<T>[]` collector, which tells the values after `--` from the rest. */
export function tellsTrailing({ choice, positional }: Argument): boolean {
  return choice === "items" && positional !== undefined;
}

export function isMap(collection: Collection | undefined): collection is MapCollection {
  return collection?.kind === "record" || collection?.kind === "map";
}

/** Whether `null` can be one of an argument's values, so that `??` would pass over it. */
export function mayHoldNull({ parts, collection, isTuple }: Argument): boolean {
  return !collection && !isTuple && (parts[0].kind === "json" || parts[0].kind === "custom");
}

/** The options that every parser of a spec has, apart from `-h`. */
export function builtInOptions(spec: Spec): string[] {
  return [
    "--help",
    ...(spec.version ? ["--version"] : []),
    ...(spec.completions ? ["--completions"] : []),
    ...(spec.manPage ? ["--man"] : []),
  ];
}

/** A long name or command as the parser compares it. */
export function matchKey(spec: Spec, name: string): string {
  return spec.caseSensitive || /^-[^-]/.test(name) ? name : name.toLowerCase();
}
