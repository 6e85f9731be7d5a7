import type { ArgsStandIn } from "./host.js";

/** The services that a function asks for in its context, the parameter at an index. */
export type ArgsServicesOf<F, At extends 0 | 1> = F extends (a: infer A, b: infer B) => unknown
  ? NonNullable<[A, B][At]> extends infer Context
    ? "services" extends keyof Context
      ? Context["services"]
      : unknown
    : unknown
  : unknown;

/** What a program is run with. `services` is required if a handler needs some. */
export type ArgsRunParameters<Argv, Services> = undefined extends Services
  ? [options?: { argv?: Argv | undefined; services?: Services; process?: ArgsStandIn | undefined }]
  : [options: { argv?: Argv | undefined; services: Services; process?: ArgsStandIn | undefined }];

/** Calls a handler. If it returns no number, its exit code is any that has been set. */
export async function argsHandle<Value, Context>(
  handler: (value: NoInfer<Value>, context: NoInfer<Context>) => unknown,
  value: Value,
  [context, earlierCode]: [Context, unknown],
): Promise<number> {
  const result: unknown = await handler(value, context);
  if (typeof result === "number") return result;
  return process.exitCode === earlierCode ? 0 : Number(process.exitCode ?? 0);
}

/** A handler whose module is only loaded when it is called. */
export function argsLazy<Value, Context>(
  load: () => Promise<(value: Value, context: Context) => unknown>,
): (value: Value, context: Context) => unknown {
  return async (value, context) => (await load())(value, context);
}
