import type { ArgsJsonSchema } from "../runtime/values/json.js";
import type { Datum, Literal, Reference } from "./call.js";
import type { Site } from "./source/site.js";
import type { CheckTag } from "./tags/table.js";

export type { Literal, Reference };

/** One of the values of a literal union or an enum. */
export interface NamedValue {
  /** As it is typed. */
  readonly text: string;
  readonly value: Literal;
  readonly aliases: readonly string[];
  /** Under `@switches`. */
  readonly shortNames: readonly Spelling[];
  readonly description: string;
  readonly isHidden: boolean;
  readonly deprecation: string | undefined;
}

/** What each check holds, as a description has it. A limit that is a bigint or a date is text. */
export interface CheckValues {
  readonly format: string;
  readonly mustExist: true;
  readonly absolute: true;
  readonly pattern: string;
  readonly integer: true;
  readonly minimum: number | string;
  readonly maximum: number | string;
}

export type Checks = { readonly [Tag in CheckTag]?: CheckValues[Tag] | undefined };

/** A lower limit, an upper limit, or both. */
export type Limits<T> = { readonly min?: T | undefined; readonly max?: T | undefined };

/** How one word becomes one value. */
export interface ValueType {
  readonly kind:
    | "string"
    | "number"
    | "duration"
    | "bigint"
    | "boolean"
    | "date"
    | "url"
    | "regexp"
    | "oneOf"
    | "json"
    | "custom"
    | "mixed";
  readonly checks: Checks;
  /** Its limits as a user would type them. */
  readonly writtenLimits?: Limits<string>;
  readonly validators: readonly Reference[];
  /** The user's function or schema that makes the value. */
  readonly maker?: { readonly tag: "parser" | "schema"; readonly reference: Reference } | undefined;
  /** What JSON is held to, if nothing of the user's makes the value. */
  readonly schema?: ArgsJsonSchema;
  /** Set if its fixed words must match in letter case. */
  readonly isExact?: boolean;
  /**
   * Set if a block must name the type that the spec declares: to cast a plainer type to it, as for an
   * enum or a brand, or to hold the user's function to it.
   */
  readonly declared?: "cast" | "check" | undefined;
  /** Set if a custom reader may give `null`. */
  readonly isNullable?: boolean;
  /** The value's name in help. */
  readonly placeholder: string;
  /** All its values, if it is a literal union or an enum. */
  readonly values?: readonly NamedValue[];
  /** For a mixed union such as `number | "auto"`: its literals, and then its other types in the order that they are tried. */
  readonly mixed?: { readonly literals: readonly NamedValue[]; readonly types: readonly ValueType[] };
  /** From `@parseExact`. */
  readonly layout?: string;
}

/** What the result holds for something optional that was not given. */
export type Absence = "omit" | "undefined" | "null";

interface FieldBase {
  /** The property's name; undefined for a union whose members' fields join their parent's. */
  readonly key: string | undefined;
  readonly absence: Absence | undefined;
  readonly isReadonly: boolean;
  readonly site: Site;
}

/** A collection whose items are written as `key=value`. */
export interface MapCollection {
  readonly kind: "record" | "map";
  readonly key: ValueType;
  readonly keySeparator: string;
}

/** `oneOrMany` is `T | T[]`. */
export type Collection = { readonly kind: "array" | "set" | "oneOrMany" | "bitmask" } | MapCollection;

/** One way to type an option. */
export interface Spelling {
  /** With its dashes. */
  readonly name: string;
  readonly site: Site;
  /** Set on a `--no-` form. */
  readonly negates?: boolean;
  /** Set on a `--no-` form that the argument only has where the name is free. */
  readonly isImplied?: boolean;
  /** Set if help and completion leave it out. `renamed` also warns. */
  readonly hiding?: "hidden" | "renamed" | undefined;
  /** The value that one of `@switches` stands for. */
  readonly switchText?: string;
}

export interface DefaultValue {
  /** As help shows it. */
  readonly text: string;
  /** As the argument takes it: one word, or the items or parts of a collection or a tuple. */
  readonly data: Datum;
}

export interface FlagValues {
  readonly on: NamedValue;
  readonly off: NamedValue;
  readonly needsCast: boolean;
}

/** How an argument's words become its value. */
export interface ValueForm {
  readonly form: "value" | "flag" | "count" | "switches";
  /** The type of each word of one occurrence. Only a tuple has more than one. */
  readonly parts: readonly [ValueType, ...ValueType[]];
  readonly isTuple: boolean;
  readonly collection: Collection | undefined;
  readonly separator: string | undefined;
  /** How many items a collection may have. */
  readonly size: Limits<number> | undefined;
  /** Those of a finished collection, tuple, count or flag. */
  readonly validators: readonly Reference[];
  /** From `@flag`: the values when present and when absent. */
  readonly flagValues: FlagValues | undefined;
}

/** How an argument takes its words from a command line. */
export interface Handling {
  readonly lastWins: boolean;
  readonly allowHyphenValues: boolean;
  /** From `@optionalValue`: what a bare option means. It then takes only an attached value. */
  readonly optionalValue: string | undefined;
  /** Set for `boolean | T`: a bare option is `true`. */
  readonly isTrueIfBare: boolean;
  readonly isVariadic: boolean;
  readonly isLocal: boolean;
  readonly overrides: boolean;
  readonly stopsPrompts: boolean;
  readonly complete: Reference | undefined;
}

/** Where an argument's value may come from, other than the command line. */
export interface Sources {
  readonly env: readonly string[];
  readonly isSticky: boolean;
  readonly defaultFunction: Reference | undefined;
  readonly defaultValue: DefaultValue | undefined;
  readonly prompt: string | undefined;
  /** Set on the argument that names the config file. */
  readonly configFile: { readonly loader: Reference | undefined; readonly site: Site } | undefined;
}

/** What help and errors say about an argument. */
export interface Presentation {
  readonly description: string;
  readonly valueNames: readonly string[];
  /** Whether the spec names the value, rather than leaving it to the type. */
  readonly hasValueName: boolean;
  readonly examples: readonly string[];
  readonly heading: string | undefined;
  readonly isHidden: boolean;
  readonly isSecret: boolean;
  /** The text of `@deprecated`, which may be empty. */
  readonly deprecation: string | undefined;
}

export interface Argument extends FieldBase {
  readonly kind: "argument";
  readonly key: string;
  /** The fields that lead to it, outermost first. */
  readonly trail: readonly Site[];
  /** Names it in errors: `--out-dir` or `<file>`. Alternatives may share one. */
  label: string;
  /** Its first long name, without dashes, or the one that it would have without `@noLong`. */
  readonly name: string;
  spellings: readonly Spelling[];
  /** For a map with `@prefix`: the one of its spellings that a key is joined to, such as `--env.`. */
  readonly keyPrefix: string | undefined;
  readonly positional:
    { readonly mode: "plain" | "includeFlagLike" | "passThrough" | "trailing"; readonly site: Site } | undefined;
  /** Whether the result is `Choice<T>` or `Choice<T>[]`. */
  readonly choice: "whole" | "items" | undefined;
  /** Set for `Choice<T | undefined>` and `Choice<T | null>`. */
  readonly absenceInChoice: Absence | undefined;
  /** Whether it is an error that no source gives a value. */
  readonly isRequired: boolean;
  readonly value: ValueForm;
  readonly handling: Handling;
  readonly sources: Sources;
  readonly help: Presentation;
}

/** A property of one literal type, which is filled in. */
export interface Constant extends FieldBase {
  readonly kind: "constant";
  readonly key: string;
  readonly value: Literal | null | undefined;
  readonly isEnum: boolean;
  readonly isOptional: boolean;
}

export interface Relation {
  readonly kind: "requires" | "conflicts" | "cancels";
  readonly from: Field;
  readonly to: Field;
}

/** The contents of one object in the result. */
export interface Body {
  readonly fields: readonly Field[];
  /** The keys of its `@ignore` fields. */
  readonly ignoredKeys: readonly string[];
  readonly relations: readonly Relation[];
  readonly validators: readonly Reference[];
}

interface Group extends FieldBase {
  readonly kind: "group";
  readonly key: string;
  readonly heading: string;
  readonly description: string;
  readonly body: Body;
}

export interface Member {
  readonly heading: string | undefined;
  readonly description: string;
  readonly body: Body;
  readonly site: Site;
}

export interface Alternatives extends FieldBase {
  readonly kind: "alternatives";
  readonly description: string;
  readonly members: readonly Member[];
  /** The option that chooses a member. Its key is that of their literal property. */
  readonly selector: Argument | undefined;
  readonly validators: readonly Reference[];
  /** False if a member lost a field to a fault, so that comparing members would mislead. */
  readonly isWhole: boolean;
}

export interface Commands extends FieldBase {
  readonly kind: "commands";
  readonly commands: readonly Command[];
}

export type Field = Argument | Constant | Group | Alternatives | Commands;

/** The program itself, or one of its commands. */
export interface Command {
  /** The command words that lead here; empty for the program. A command with no name has `""`. */
  readonly path: readonly string[];
  /** Its name first, then its aliases; empty for the program, and for a command with no name. */
  readonly spellings: readonly Spelling[];
  /** Set if its record also serves other names, as in `command: "start" | "stop"`. */
  readonly sharesRecord: boolean;
  readonly description: string;
  readonly examples: readonly string[];
  readonly heading: string | undefined;
  readonly isHidden: boolean;
  readonly isDefault: boolean;
  readonly deprecation: string | undefined;
  readonly handler: Reference | undefined;
  readonly middleware: readonly Reference[];
  readonly helpFunction: Reference | undefined;
  readonly helpWhenEmpty: boolean;
  /** Set if that help is an error. */
  readonly failsWhenEmpty: boolean;
  readonly body: Body;
  readonly site: Site;
}

export const DIALECTS = ["camel", "windows", "dotnet", "powershell", "url", "posix", "directives"] as const;
type Dialect = (typeof DIALECTS)[number];

/** What the tags on the spec itself ask for. */
export interface Settings {
  readonly programName: string | undefined;
  /** It has one of the two. */
  readonly version: { readonly text?: string; readonly expression?: string } | undefined;
  readonly versionFlags: readonly string[] | undefined;
  readonly caseSensitive: boolean;
  readonly negatable: boolean;
  readonly lastWins: boolean;
  readonly envPrefix: string | undefined;
  readonly dialects: readonly Dialect[];
  readonly abbreviations: boolean;
  readonly responseFiles: boolean;
  readonly acceptString: boolean;
  readonly completions: boolean;
  readonly manPage: boolean;
  readonly toArgv: boolean;
  readonly helpJson: boolean;
  /** The path of a saved description. */
  readonly compatibleWith: { readonly path: string; readonly site: Site } | undefined;
}

export interface Spec extends Settings {
  /** The type's name where the block is. */
  readonly typeName: string;
  /** The `Args` in `parseArgs`. */
  readonly parserName: string;
  readonly isExported: boolean;
  readonly root: Command;
  readonly errorFunction: Reference | undefined;
  /** The first word of every name that a tag refers to. Generated code must not shadow them. */
  readonly programNames: ReadonlySet<string>;
}
