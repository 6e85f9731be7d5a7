/** The signals that ask a program to stop. */
export type ArgsStopName = "SIGINT" | "SIGTERM";

/** Makes the process end by a signal, so that a shell that runs it stops as well. */
export function argsExitBy(name: ArgsStopName, isReal = true): number {
  // Windows has no such ending, and a container's first process is immune. They get the code.
  if (isReal && process.platform !== "win32") {
    process.once("exit", () => {
      const isTerminal = process.getBuiltinModule("node:tty").isatty(0);
      if (isTerminal && process.stdin.isRaw) process.stdin.setRawMode(false);
      process.removeAllListeners(name).kill(process.pid, name);
    });
  }
  return name === "SIGINT" ? 130 : 143;
}

/** What stands between one run of a handler and the signals. */
export type ArgsStopper = {
  /** The handler's signal. Until this is called, signals keep their default effect. */
  listen: () => AbortSignal;
  received?: ArgsStopName; // The signal that has arrived, if any.
  /** Ends the run. Gives a signal that came while the handler was too busy to see it. */
  release: () => Promise<ArgsStopName | undefined>;
};

/** Aborts at the first SIGINT or SIGTERM. A second, or a time-out, ends it all. */
export function argsStopper(mayListen: boolean): ArgsStopper {
  const [repeatMs, stayAliveMs, forceExitMs] = [500, 100, 5000];
  const { setImmediate: nextTurn } = process.getBuiltinModule("node:timers/promises");
  const controller = new AbortController();
  let keepAlive: ReturnType<typeof setInterval> | undefined;
  let [isRunning, mayRepeat] = [true, false];

  // Signals are only read between two turns of the event loop.
  const readPending = () => nextTurn().then(() => nextTurn());
  const stopListening = () => {
    if (!isRunning && !mayRepeat) process.off("SIGINT", onInterrupt).off("SIGTERM", onTerminate);
  };
  const endRepeats = () => {
    mayRepeat = false;
    stopListening();
  };

  const stop = (name: ArgsStopName) => {
    // Under `npm run`, one Ctrl-C comes from the terminal, and again from npm.
    if (mayRepeat && name === stopper.received) return;
    if (stopper.received) process.exit(argsExitBy(name));

    stopper.received = name;
    mayRepeat = true;
    setTimeout(() => undefined, stayAliveMs); // A repeat must not find the process half shut down.
    setTimeout(() => void readPending().then(endRepeats), repeatMs).unref();
    setTimeout(
      () => (isRunning ? process.exit(argsExitBy(name)) : process.exit()),
      forceExitMs,
    ).unref();
    controller.abort(Object.assign(new Error(`stopped by ${name}`), { name: "AbortError" }));
  };
  const onInterrupt = () => stop("SIGINT");
  const onTerminate = () => stop("SIGTERM");

  const stopper: ArgsStopper = {
    listen() {
      if (mayListen && isRunning && !keepAlive) {
        process.on("SIGINT", onInterrupt).on("SIGTERM", onTerminate);
        // Signal listeners do not keep Node running, and a handler may wait for nothing else.
        keepAlive = setInterval(() => undefined, 2 ** 30);
      }
      return controller.signal;
    },
    async release() {
      const wasSeen = stopper.received !== undefined;
      if (keepAlive) await readPending();
      clearInterval(keepAlive);
      isRunning = false;
      stopListening();
      return wasSeen ? undefined : stopper.received;
    },
  };
  return stopper;
}
