import type { Argument, Collection, MapCollection, NamedValue, Spec, ValueForm, ValueType } from "./model.js";

export function isCollector(argument: Argument): boolean {
  return argument.positional !== undefined && argument.value.collection !== undefined;
}

/** Whether an argument must come from the command line, the environment or a file. */
export function isNeeded(argument: Argument): boolean {
  return argument.isRequired && !argument.sources.defaultFunction && argument.sources.prompt === undefined;
}

/** Whether a positional takes its word before a command can be named. */
export function precedesCommand(argument: Argument): boolean {
  return !isCollector(argument) && isNeeded(argument) && argument.sources.env.length === 0;
}

/** Whether an argument is a `Choice<T>[]` collector, which tells the values after `--` from the rest. */
export function tellsTrailing({ choice, positional }: Argument): boolean {
  return choice === "items" && positional !== undefined;
}

export function isMap(collection: Collection | undefined): collection is MapCollection {
  return collection?.kind === "record" || collection?.kind === "map";
}

/** The type of each word in one item: a map's key and value, or a tuple's parts. */
export function wordTypesOf({ parts, collection }: ValueForm): readonly ValueType[] {
  return isMap(collection) ? [collection.key, ...parts] : parts;
}

/** Whether a type is `@absolute`, or is a mixed one whose strings are. */
export function isAbsolute({ checks, mixed }: ValueType): boolean {
  return checks.absolute ?? mixed?.types.some(isAbsolute) ?? false;
}

/** The names of the version, apart from a `-V` that it only has where that is free. */
export function versionNames({ version, versionFlags }: Spec): readonly string[] {
  return version ? (versionFlags ?? ["--version"]) : [];
}

/** The options that every parser of a spec has, apart from `-h` and `-V`. */
export function builtInOptions(spec: Spec): string[] {
  return [
    "--help",
    ...versionNames(spec),
    ...(spec.completions ? ["--completions"] : []),
    ...(spec.manPage ? ["--man"] : []),
  ];
}

/** A long name or command as the parser compares it. */
export function matchKey(spec: Spec, name: string): string {
  return spec.caseSensitive || /^-[^-]/.test(name) ? name : name.toLowerCase();
}

/** The fixed values that a type takes, alone or beside others. */
export function literalsOf({ values, mixed }: ValueType): readonly NamedValue[] {
  return values ?? mixed?.literals ?? [];
}

export function takesLiteral(type: ValueType, literal: boolean): boolean {
  return literalsOf(type).some(({ value }) => value === literal);
}

/** Whether an argument of this form has a value when it is not given: false, 0 or an empty collection. */
export function hasEmptyValue({ form, collection }: ValueForm): boolean {
  return form === "flag" || form === "count" || (collection !== undefined && collection.kind !== "oneOrMany");
}
