import type { argsWrite } from "../errors/write.js";
import type { argsHost } from "./host.js";
import { argsExitBy, argsStopper, type ArgsStopName } from "./signals.js";

/** Gives a handler's context, and the exit code that the process had before the run. */
export type ArgsContextAt<Root> = (
  ...commandPath: string[]
) => [{ root: Root; signal: AbortSignal; services: never; commandPath: string[] }, unknown];

/** Something that was thrown, and then its causes. */
export function argsCauses(thrown: unknown): unknown[] {
  // A set is iterated as it grows, and ends a chain that runs in a circle.
  const chain = new Set([thrown]);
  for (const link of chain) {
    if (!(link instanceof Error)) continue;
    if (link instanceof AggregateError) for (const each of link.errors) chain.add(each);
    if (link.cause !== undefined) chain.add(link.cause);
  }
  return [...chain];
}

/** Prints what a handler threw and its causes, or with NODE_DEBUG=argspec a stack. */
export function argsShowThrown(thrown: unknown, write: typeof argsWrite): void {
  const { debuglog, format, inspect } = process.getBuiltinModule("node:util");
  const summary = (link: unknown) =>
    format("%s", link instanceof Error ? link.message || link.name : link);
  const text = debuglog("argspec").enabled
    ? inspect(thrown, { depth: 10 })
    : argsCauses(thrown).map(summary).join("\n  caused by: ");
  write("stderr", `error: ${text}\n`);
}

/** Waits for a promise, and fails if nothing is left that could settle it. */
export function argsUnlessStuck<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(new Error("the handler waits for a promise that can never settle"));
    // The program's own listeners for this event get their turn first.
    const onIdle = () => void setTimeout(giveUp);
    process.once("beforeExit", onIdle);
    void work.finally(() => process.off("beforeExit", onIdle)).then(resolve, reject);
  });
}

/** Runs a program, which SIGINT and SIGTERM can abort, and sets the exit code. */
export async function argsRun<Root>(
  root: Root,
  services: unknown,
  dispatch: (root: Root, contextAt: ArgsContextAt<Root>) => Promise<number>,
  { standIn, write }: ReturnType<typeof argsHost>,
): Promise<number> {
  const stopper = argsStopper(!standIn);
  // An earlier run's exit code must not pass for one that this run's handler set.
  const earlierCode = standIn ? process.exitCode : (process.exitCode = 0);
  const contextAt: ArgsContextAt<Root> = (...commandPath) => {
    const context = {
      root,
      get signal() {
        return standIn?.signal ?? stopper.listen();
      },
      services: services as never, // They were checked where they were passed.
      commandPath,
    };
    return [context, earlierCode];
  };
  const isAbort = (link: unknown) =>
    (stopper.received ?? standIn?.signal?.aborted) && (link as Error)?.name === "AbortError";

  let code = 1;
  let stoppedBy: ArgsStopName | undefined;
  try {
    const work = dispatch(root, contextAt);
    code = await (standIn ? work : argsUnlessStuck(work));
  } catch (thrown) {
    if (argsCauses(thrown).some(isAbort)) stoppedBy = stopper.received ?? "SIGINT";
    if (!isAbort(thrown)) argsShowThrown(thrown, write);
  }
  stoppedBy = (await stopper.release()) ?? stoppedBy;
  if (stoppedBy) code = argsExitBy(stoppedBy, !standIn);
  // The system keeps eight bits, which would turn 256 into success.
  if (!Number.isInteger(code) || code < 0 || code > 255) code = 1;
  process.exitCode = standIn ? earlierCode : code;
  return code;
}
