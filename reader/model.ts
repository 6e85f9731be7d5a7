import type { ArgsScan } from "../runtime/scan.js";
import type { Site } from "./source/site.js";

export type Literal = string | number | boolean | bigint;

/** A function or value of the user's program, named by a tag. */
export class Reference {
  /** A dotted name, such as `os.homedir`. */
  readonly name: string;
  readonly kind: "function" | "value";

  constructor(name: string, kind: "function" | "value" = "function") {
    this.name = name;
    this.kind = kind;
  }
}

export type StepArgument =
  Literal | null | undefined | Reference | readonly StepArgument[] | { readonly [key: string]: StepArgument };

/**
 * One call of a runtime helper: `helper(scan, previous, ...args)`. The generator writes the call
 * and the linter makes it, so a `@default` is checked by the code that the block will run.
 */
export interface Step {
  readonly helper: (scan: ArgsScan, previous: never, ...args: never[]) => unknown;
  readonly args: readonly StepArgument[];
  /** Set if the step needs the user's code or files, which the linter must not touch. */
  readonly runTimeOnly?: boolean;
}

/** How one word becomes one value. */
export interface ValueType {
  readonly kind:
    "string" | "number" | "duration" | "bigint" | "boolean" | "date" | "url" | "regexp" | "oneOf" | "json" | "custom";
  /** How TypeScript spells the type. Without it, the type is looked up in the spec. */
  readonly typeName: string | undefined;
  /** Set if the steps give a plainer type than the field's, as for an enum or a brand. */
  readonly needsCast?: boolean;
  /** Set if a custom reader may give `null`. */
  readonly isNullable?: boolean;
  /** The value's name in help. */
  readonly placeholder: string;
  /** From text to value. */
  readonly read: readonly Step[];
  /** What `read` would have ensured, for a value that did not come from text. */
  readonly recheck?: readonly Step[];
  readonly checks: readonly Step[];
  /** Facts for help, such as `min: 1`. */
  readonly notes: readonly string[];
  readonly values?: readonly { readonly text: string; readonly value: Literal }[];
  readonly path?: "file" | "directory";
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

export type Collection = { readonly kind: "array" | "set" } | MapCollection;

/** One way to type an option. */
export interface Spelling {
  /** With its dashes. */
  readonly name: string;
  readonly site: Site;
  /** Set on a `--no-` form. */
  readonly negates?: boolean;
  /** The value that one of `@switches` stands for. */
  readonly switchText?: string;
}

export interface DefaultValue {
  /** As help shows it. */
  readonly text: string;
  /** As the readers take it: a text, or an array of items. */
  readonly raw: StepArgument;
  /** The finished value, if it can be written as a literal. */
  readonly value: Literal | readonly Literal[] | undefined;
}

export interface Argument extends FieldBase {
  readonly kind: "argument";
  readonly key: string;
  /** Names it in errors and in a scan: `--out-dir` or `<file>`. Alternatives may share one. */
  label: string;
  /** Its first long name, without dashes. */
  readonly name: string;
  readonly spellings: readonly Spelling[];
  readonly form: "value" | "flag" | "count" | "switches";
  readonly positional: { readonly mode: "plain" | "includeFlagLike" | "passThrough"; readonly site: Site } | undefined;
  /** The type of each word of one occurrence. Only a tuple has more than one. */
  readonly parts: readonly [ValueType, ...ValueType[]];
  readonly isTuple: boolean;
  readonly collection: Collection | undefined;
  readonly separator: string | undefined;
  /** Checks on a finished collection, tuple, count or flag. */
  readonly wholeChecks: readonly Step[];
  /** From `@flag`: the values when present and when absent. */
  readonly flagValues: FlagValues | undefined;
  /** Whether the result is `Choice<T>` or `Choice<T>[]`. */
  readonly choice: "whole" | "items" | undefined;
  /** Set for `Choice<T | undefined>` and `Choice<T | null>`. */
  readonly absenceInChoice: Absence | undefined;
  /** Whether it is an error that no source gives a value. */
  readonly isRequired: boolean;
  readonly lastWins: boolean;
  readonly allowHyphenValues: boolean;
  readonly optionalValue: string | undefined;

  readonly env: string | undefined;
  readonly isSticky: boolean;
  readonly defaultFunction: Reference | undefined;
  readonly defaultValue: DefaultValue | undefined;
  readonly prompt: string | undefined;
  readonly configFile: { readonly loader: Reference | undefined; readonly site: Site } | undefined;

  readonly description: string;
  readonly valueNames: readonly string[];
  /** Whether the spec names the value, rather than leaving it to the type. */
  readonly hasValueName: boolean;
  readonly notes: readonly string[];
  readonly examples: readonly string[];
  readonly heading: string | undefined;
  readonly isHidden: boolean;
  readonly isSecret: boolean;
  /** The text of `@deprecated`, which may be empty. */
  readonly deprecation: string | undefined;
  readonly complete: Reference | undefined;
  /** The fields that lead to it, outermost first. */
  readonly trail: readonly Site[];
}

export interface FlagValues {
  readonly on: { readonly text: string; readonly value: Literal };
  readonly off: { readonly text: string; readonly value: Literal };
  readonly needsCast: boolean;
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
  readonly kind: "requires" | "conflicts";
  readonly from: Field;
  readonly to: Field;
}

/** The contents of one object in the result. */
export interface Body {
  readonly fields: readonly Field[];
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
  /** Unique among its alternatives, for generated code to refer to. */
  readonly name: string;
  readonly description: string;
  readonly body: Body;
  readonly site: Site;
}

export interface Alternatives extends FieldBase {
  readonly kind: "alternatives";
  readonly description: string;
  readonly members: readonly Member[];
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
  /** The command words that lead here; empty for the program. */
  readonly path: readonly string[];
  /** Its name first, then its aliases; empty for the program. */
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
  readonly body: Body;
  readonly site: Site;
}

export const DIALECTS = ["windows", "dotnet", "powershell", "url", "posix"] as const;
type Dialect = (typeof DIALECTS)[number];

/** What the tags on the spec itself ask for. */
export interface Settings {
  readonly programName: string | undefined;
  readonly version: { readonly text: string } | { readonly expression: string } | undefined;
  readonly caseSensitive: boolean;
  readonly lastWins: boolean;
  readonly envPrefix: string | undefined;
  readonly dialects: readonly Dialect[];
  readonly abbreviations: boolean;
  readonly responseFiles: boolean;
  readonly acceptString: boolean;
  readonly completions: boolean;
  readonly manPage: boolean;
  readonly toArgv: boolean;
}

export interface Spec extends Settings {
  /** The type's name where the block is. */
  readonly typeName: string;
  /** The `Args` in `parseArgs`. */
  readonly parserName: string;
  readonly isExported: boolean;
  readonly root: Command;
  /** The first word of every name that a tag refers to. Generated code must not shadow them. */
  readonly programNames: ReadonlySet<string>;
}
