/** Where a value came from. */
export type Source = "argv" | "trailing" | "env" | "config" | "sticky" | "default" | "prompt";

/** A value and where it came from. `Choice<T, T>` means the same as `Choice<T>`. */
export type Choice<T, Same = T> = { readonly value: T | Same; readonly source: Source };

/** The second parameter of a handler, and the first of middleware. */
export interface Context<Root = unknown, Services = unknown> {
  /** The whole result, with the options of every command on the way. */
  readonly root: Root;
  /** Aborted by SIGINT and SIGTERM. Until it is read, they end the process at once. */
  readonly signal: AbortSignal;
  /** What the program passed to `runArgs`, and what middleware has added. */
  readonly services: Services;
  /** The command words, such as `["remote", "add"]`. */
  readonly commandPath: readonly string[];
}

/** A number is the exit code. */
export type Outcome = number | undefined | void;

/** A function that `@handler` names. */
export type Handler<Args, Root = unknown, Services = unknown> = (
  args: Args,
  context: Context<Root, Services>,
) => Outcome | Promise<Outcome>;

/** Runs the inner middleware and the handler, and gives their exit code. `Next<Added>` adds to their services. */
export type Next<Added = never> = [Added] extends [never] ? () => Promise<number> : (added: Added) => Promise<number>;

/** A function that `@middleware` names. */
export type Middleware<Root = unknown, Services = unknown, Added = never> = (
  context: Context<Root, Services>,
  next: Next<Added>,
) => Outcome | Promise<Outcome>;

/** The second parameter of a function that `@complete` names. */
export interface CompletionContext {
  /** The words before the cursor, without the program's name. */
  readonly words: readonly string[];
}

/** What a function that `@complete` names returns some of: a value, alone or with what a shell shows beside it. */
export type Completion = string | { readonly value: string; readonly help?: string | undefined };
