// yargs keeps part of a definition in closures, so that part is noted as the program passes it.
import type { Callback } from "../functions.js";

type ByKey<T> = Readonly<Record<string, T>>;

export interface Options {
  readonly key: ByKey<unknown>;
  readonly alias: ByKey<readonly string[]>;
  readonly array: readonly string[];
  readonly boolean: readonly string[];
  readonly count: readonly string[];
  readonly number: readonly string[];
  readonly string: readonly string[];
  readonly normalize: readonly string[];
  readonly skipValidation: readonly string[];
  readonly hiddenOptions: readonly string[];
  readonly local: readonly string[];
  readonly narg: ByKey<number>;
  readonly default: ByKey<unknown>;
  readonly choices: ByKey<readonly unknown[]>;
  readonly config: ByKey<unknown>;
  readonly demandedOptions: ByKey<unknown>;
  readonly deprecatedOptions: ByKey<string | boolean | undefined>;
  readonly demandedCommands: { readonly _?: { readonly min: number; readonly max: number } };
  readonly envPrefix?: string;
}

export interface Handler {
  readonly description?: string | false;
  readonly deprecated?: string | boolean;
  readonly builder: ByKey<object> | ((instance: Yargs, wantsHelp: boolean) => unknown);
  readonly demanded: readonly { readonly cmd: readonly string[]; readonly variadic: boolean }[];
  readonly optional: Handler["demanded"];
  readonly middlewares?: readonly unknown[];
}

/** Methods of the instance itself in version 16, and of `getInternalMethods()` after that. */
export interface Internals {
  getCommandInstance(): { getCommandHandlers(): ByKey<Handler> };
  getUsageInstance(): { getDescriptions(): ByKey<string | undefined> };
  getValidationInstance(): { getConflicting(): ByKey<readonly unknown[]>; getImplied(): ByKey<readonly unknown[]> };
  getParserConfiguration(): ByKey<unknown>;
}

export interface Yargs extends Internals {
  readonly $0: string;
  readonly customScriptName?: boolean;
  getInternalMethods?(): Internals;
  getOptions(): Options;
  getGroups(): ByKey<readonly string[]>;
  getStrict(): boolean;
  getStrictCommands(): boolean;
  getStrictOptions(): boolean;
  option(key: string, settings: object): unknown;
}

/** The methods whose calls are noted. `addHandler` is that of the instance's commands. */
const NOTED = [
  ...["check", "coerce", "completion", "config", "default", "epilog", "epilogue", "example", "fail", "help"],
  ...["middleware", "pkgConf", "usage", "version"],
] as const;

/** An instance, and the arguments of each call that it has had. */
export interface Watched {
  readonly instance: Yargs;
  readonly calls: (method: (typeof NOTED)[number] | "addHandler") => readonly unknown[][];
}

export function internalsOf(instance: Yargs): Internals {
  return instance.getInternalMethods?.() ?? instance;
}

/** Notes the calls that an instance gets from now on. `check` calls `middleware`, which is not the program's call. */
export function watch(instance: Yargs): Watched {
  const calls = new Map<string, unknown[][]>();
  const open: string[] = [];
  const note = (owner: object, method: string): void => {
    const methods = owner as Record<string, Callback>;
    const original = methods[method] as Callback;
    methods[method] = (...values) => {
      if (open.at(-1) !== "check") calls.set(method, [...(calls.get(method) ?? []), values]);
      open.push(method);
      try {
        return original.apply(owner, values);
      } finally {
        open.pop();
      }
    };
  };
  for (const method of NOTED) note(instance, method);
  note(internalsOf(instance).getCommandInstance(), "addHandler");
  return { instance, calls: (method) => calls.get(method) ?? [] };
}

/** Has `parse`, and all that leads to it, call a function in place of parsing. That gets a way to parse after all. */
export function replaceParse(instance: Yargs, replacement: (parse: () => unknown) => unknown): void {
  const methods = instance as unknown as Record<string, Callback>;
  const method = instance.getInternalMethods ? "parse" : "_parseArgs";
  const original = methods[method] as Callback;
  methods[method] = (...values) => replacement(() => original.apply(instance, values));
}
