import { argsWrite } from "./output.js";

/** The services that a function asks for in its context, the parameter at an index. */
export type ArgsServicesOf<F, Index extends 0 | 1> = F extends (first: infer First, second: infer Second) => unknown
  ? NonNullable<[First, Second][Index]> extends infer Context
    ? "services" extends keyof Context
      ? Context["services"]
      : unknown
    : unknown
  : unknown;

/** The parameters of the function that runs a program. `services` is required if a handler needs some. */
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
  return argsWrap(outer, context, () => argsHandleWithin(rest, handler, value, context));
}

/** Calls middleware. If it returns no number, the exit code is that of what it wraps. */
export async function argsWrap<Context>(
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

/** Runs a program with a signal that SIGINT and SIGTERM abort, and sets the exit code. */
export async function argsRun(run: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const controller = new AbortController();
  const stop = (name: string): void => {
    const code = name === "SIGINT" ? 130 : 143;
    if (controller.signal.aborted) process.exit(code);
    setTimeout(() => process.exit(code), 5000).unref();
    controller.abort(Object.assign(new Error(`stopped by ${name}`), { name: "AbortError" }));
  };
  const onInterrupt = (): void => stop("SIGINT");
  const onTerminate = (): void => stop("SIGTERM");
  process.on("SIGINT", onInterrupt).on("SIGTERM", onTerminate);
  // Signal listeners do not keep Node running, and a handler may wait for nothing else.
  const keepAlive = setInterval(() => undefined, 2 ** 30);
  // An earlier run's exit code must not pass for one that this run's handler set.
  process.exitCode = 0;
  let code = 1;
  try {
    code = await run(controller.signal);
  } catch (error) {
    const reason = error instanceof Error ? error.message || error.name : error;
    argsWrite(2, process.getBuiltinModule("node:util").format("error: %s\n", reason));
  }
  clearInterval(keepAlive);
  process.off("SIGINT", onInterrupt).off("SIGTERM", onTerminate);
  // The system keeps eight bits, which would turn 256 into success.
  return (process.exitCode = Number.isInteger(code) && code >= 0 && code < 256 ? code : 1);
}
