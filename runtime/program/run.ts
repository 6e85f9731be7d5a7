import { argsWrite } from "../errors/write.js";

/** Makes the context of a command's handler. Its services were checked where the program passed them. */
export type ArgsContextAt<Root> = (...commandPath: string[]) => {
  root: Root;
  signal: AbortSignal;
  services: never;
  commandPath: string[];
};

/** Runs a program with a signal that SIGINT and SIGTERM abort, and sets the exit code. */
export async function argsRun<Root>(
  root: Root,
  services: unknown,
  dispatch: (root: Root, contextAt: ArgsContextAt<Root>) => Promise<number>,
): Promise<number> {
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
    code = await dispatch(root, (...commandPath) => ({
      root,
      signal: controller.signal,
      services: services as never,
      commandPath,
    }));
  } catch (error) {
    const reason = error instanceof Error ? error.message || error.name : error;
    argsWrite("stderr", process.getBuiltinModule("node:util").format("error: %s\n", reason));
  }
  clearInterval(keepAlive);
  process.off("SIGINT", onInterrupt).off("SIGTERM", onTerminate);
  // The system keeps eight bits, which would turn 256 into success.
  return (process.exitCode = Number.isInteger(code) && code >= 0 && code < 256 ? code : 1);
}
