/** The services that a function asks for in its context, the parameter at an index. */
export type ArgsServicesOf<F, Index extends 0 | 1> = F extends (
  first: infer First,
  second: infer Second,
) => unknown
  ? NonNullable<[First, Second][Index]> extends infer Context
    ? "services" extends keyof Context
      ? Context["services"]
      : unknown
    : unknown
  : unknown;

/** What a program is run with. `services` is required if a handler needs some. */
export type ArgsRunParameters<Argv, Services> = undefined extends Services
  ? [options?: { argv?: Argv | undefined; services?: Services }]
  : [options: { argv?: Argv | undefined; services: Services }];

/** Calls a handler, which is free to declare fewer parameters. */
export async function argsHandle<Value, Context>(
  handler: (value: NoInfer<Value>, context: NoInfer<Context>) => unknown,
  value: Value,
  context: Context,
): Promise<number> {
  const result: unknown = await handler(value, context);
  return typeof result === "number" ? result : Number(process.exitCode ?? 0);
}

/** The `next` of middleware, which may declare it without the exit code if it has no use for that. */
export type ArgsNextStep = (() => Promise<number>) & (() => Promise<void>);

/** Calls a handler inside its middleware, outermost first. */
export function argsHandleWithin<Value, Context>(
  middleware: readonly ((context: NoInfer<Context>, next: ArgsNextStep) => unknown)[],
  handler: (value: NoInfer<Value>, context: NoInfer<Context>) => unknown,
  value: Value,
  context: Context,
): Promise<number> {
  const [outer, ...rest] = middleware;
  if (!outer) return argsHandle(handler, value, context);
  return argsCallMiddleware(outer, context, () => argsHandleWithin(rest, handler, value, context));
}

/** Calls middleware. If it returns no number, the exit code is that of what it wraps. */
export async function argsCallMiddleware<Context>(
  middleware: (context: NoInfer<Context>, next: ArgsNextStep) => unknown,
  context: Context,
  inner: () => Promise<number>,
): Promise<number> {
  let running: Promise<number> | undefined;
  const outcome: { code?: number } = {};
  const next = (): Promise<unknown> => {
    running = inner().then((code) => (outcome.code = code));
    running.catch(() => (outcome.code = 1));
    return running;
  };
  const result: unknown = await middleware(context, next as ArgsNextStep);
  // Middleware that did not wait for `next` has not seen its failure, so that is thrown here.
  const code = outcome.code ?? (await running);
  return typeof result === "number" ? result : (code ?? 0);
}
