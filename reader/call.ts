export type Literal = string | number | boolean | bigint;

/** A function of `runtime/`. */
export type Helper = (...args: never[]) => unknown;

/** Something that only a block can hold, such as the user's own function. */
export abstract class Foreign {
  /** What takes its place when a table is built while linting. */
  abstract standIn(): unknown;
}

/** A value that exists while linting, and is passed to a call as it is. */
export class Known extends Foreign {
  readonly #value: unknown;

  constructor(value: unknown) {
    super();
    this.#value = value;
  }

  standIn(): unknown {
    return this.#value;
  }
}

/** An export that a block imports only when it is needed. */
export interface LazySource {
  /** A file's whole path if `isPath`, and otherwise a package or an alias. */
  readonly module: string;
  readonly isPath: boolean;
  readonly name: string;
}

/** A function or value of the user's program, named by a tag. */
export class Reference extends Foreign {
  /** A dotted name, such as `os.homedir`. */
  readonly name: string;
  /** What a function is called with. Undefined for a value. */
  readonly parameters: readonly string[] | undefined;
  /** For a default function that takes other fields: their keys, once its signature has been found. */
  siblings: readonly string[] | undefined;
  /** For a handler that is named by its module: where that is, once it has been found. */
  source: LazySource | undefined;
  /** Set for middleware whose signature shows that it adds no services. */
  addsNothing = false;

  constructor(name: string, parameters: readonly string[] | undefined) {
    super();
    this.name = name;
    this.parameters = parameters;
  }

  standIn(): unknown {
    return () => undefined;
  }
}

const PARAMETERS: Readonly<Record<string, readonly string[]>> = {
  parser: ["text"],
  validate: ["value"],
  errorFunction: ["failure"],
};

/** What a tag names. */
export function referenceFor(name: string, tag: string): Reference {
  return new Reference(name, tag === "schema" ? undefined : (PARAMETERS[tag] ?? []));
}

/** Plain data, which may have calls and references anywhere inside. A property that is `undefined` is left out. */
export type Datum =
  Literal | null | undefined | Helper | Call | Foreign | readonly Datum[] | { readonly [key: string]: Datum };

/**
 * A call of a runtime helper. The generator writes it into a block and the linter can make it, so
 * a `@default` is checked, and a reference is written, by the code that the block will run.
 */
export class Call {
  readonly helper: Helper;
  readonly args: readonly Datum[];

  constructor(helper: Helper, args: readonly Datum[]) {
    this.helper = helper;
    this.args = args;
  }
}

/** A call, without the arguments at its end that are `undefined`. */
export function call(helper: Helper, ...args: Datum[]): Call {
  return new Call(helper, args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1));
}

/** Makes the calls in some data. */
export function evaluate(datum: Datum): unknown {
  if (typeof datum !== "object" || datum === null) return datum;
  if (datum instanceof Foreign) return datum.standIn();
  if (datum instanceof Call) return datum.helper(...(datum.args.map(evaluate) as never[]));
  if (Array.isArray(datum)) return datum.map(evaluate);
  const entries = Object.entries<Datum>(datum as Record<string, Datum>).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, evaluate(value)]));
}
