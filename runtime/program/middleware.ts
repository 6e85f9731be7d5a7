import { argsHandle } from "./handlers.js";

/** The `next` of middleware, which may declare it without the exit code if it has no use for that. */
export type ArgsNextStep = (() => Promise<number>) & (() => Promise<void>);

/** Calls a handler inside its middleware, outermost first. */
export function argsHandleWithin<Value, Context>(
  middleware: readonly ((context: NoInfer<Context>, next: ArgsNextStep) => unknown)[],
  handler: (value: NoInfer<Value>, context: NoInfer<Context>) => unknown,
  value: Value,
  call: [Context, unknown],
): Promise<number> {
  const [outer, ...rest] = middleware;
  if (!outer) return argsHandle(handler, value, call);
  return argsCallMiddleware(outer, call[0], () => argsHandleWithin(rest, handler, value, call));
}

/** Calls a handler inside its middleware, each of which may add to the services of what follows. */
export function argsHandleProvided<Value, Context extends { services: unknown }>(
  middleware: readonly ((context: NoInfer<Context>, next: ArgsNextStep) => unknown)[],
  handler: (value: NoInfer<Value>, context: NoInfer<Context>) => unknown,
  value: Value,
  [context, earlierCode]: [Context, unknown],
): Promise<number> {
  const [outer, ...rest] = middleware;
  if (!outer) return argsHandle(handler, value, [context, earlierCode]);
  return argsCallMiddleware(outer, context, (added) => {
    const hasAdded = typeof added === "object" && added !== null;
    const more = hasAdded && { services: argsJoined(context.services, added) };
    const inner = more ? argsJoined(context, more) : context;
    return argsHandleProvided(rest, handler, value, [inner, earlierCode]);
  });
}

/** A copy of an object with more properties. It keeps its methods, and no getter is called. */
export function argsJoined<T>(base: T, added: object): T {
  const [own, more] = [Object(base), added].map(Object.getOwnPropertyDescriptors);
  return Object.create(Object.getPrototypeOf(Object(base)) as object, { ...own, ...more }) as T;
}

/** The services that middleware passes to its `next`. */
export type ArgsAddedBy<F> = F extends (context: never, next: infer Next) => unknown
  ? NonNullable<Next> extends (added: infer Added) => unknown
    ? Added
    : unknown
  : unknown;

/** The services that are still wanted once middleware has added some. */
export type ArgsUnmet<Wanted, F> = keyof ArgsAddedBy<F> extends never
  ? Wanted
  : ArgsOrNone<ArgsLess<NonNullable<Wanted>, ArgsAddedBy<F>>>;

/** Some services, less those that are added. Nothing can make up for one of the wrong type. */
export type ArgsLess<Wanted, Added> = {
  [
    Key in keyof Wanted as Key extends keyof Added
      ? Added extends Pick<Wanted, Key>
        ? never
        : Key
      : Key
  ]: Key extends keyof Added ? "middleware adds this with another type" : Wanted[Key];
};

/** Services that may be left out if none of them is required. */
export type ArgsOrNone<Services> = object extends Services ? Services | undefined : Services;

/** Calls middleware. If it returns no number, the exit code is that of what it wraps. */
export async function argsCallMiddleware<Context>(
  middleware: (context: NoInfer<Context>, next: ArgsNextStep) => unknown,
  context: Context,
  inner: (added: unknown) => Promise<number>,
): Promise<number> {
  let running: Promise<number> | undefined;
  const outcome: { code?: number } = {};
  const next = (added?: unknown): Promise<unknown> => {
    running = inner(added).then((code) => (outcome.code = code));
    running.catch(() => (outcome.code = 1));
    return running;
  };
  const result: unknown = await middleware(context, next as ArgsNextStep);
  // Middleware that did not wait for `next` has not seen its failure, so that is thrown here.
  const code = outcome.code ?? (await running);
  return typeof result === "number" ? result : (code ?? 0);
}
