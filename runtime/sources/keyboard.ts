import { argsIsGranted } from "../errors/permissions.js";
import { argsSleep } from "./sleep.js";

/** The terminal's input, in raw mode. */
export type ArgsKeyboard = {
  /** Waits for keys. Gives nothing at the end of input. */
  wait: () => string;
  /** The keys that come within a moment, as the rest of a paste does. */
  poll: () => string;
  close: () => void;
};

/** The keys of a terminal that sends UTF-8. */
export function argsPosixKeyboard(): ArgsKeyboard {
  const fs = process.getBuiltinModule("node:fs");
  const [stepMs, momentMs] = [10, 50];
  const [decoder, bytes] = [new TextDecoder(), new Uint8Array(4096)];
  const read = (fd: number, patienceMs: number) => {
    for (let waited = 0; waited <= patienceMs; waited += stepMs) {
      try {
        const length = fs.readSync(fd, bytes);
        const keys = decoder.decode(bytes.subarray(0, length), { stream: true });
        if (keys || length === 0) return keys;
      } catch (error) {
        if (!["EAGAIN", "EINTR"].includes((error as { code?: string }).code ?? "")) break;
        argsSleep(stepMs);
      }
    }
    return "";
  };

  // Stdin itself may block, so the terminal is opened again in a mode that does not.
  const poll = () => {
    for (const path of ["/dev/tty", "/dev/stdin"]) {
      if (!argsIsGranted({ name: "read", path })) continue;
      try {
        const fd = fs.openSync(path, fs.constants.O_NONBLOCK | fs.constants.O_NOCTTY);
        const keys = read(fd, momentMs);
        fs.closeSync(fd);
        return keys;
      } catch {
        // The first needs a controlling terminal, and the second one that is the user's own.
      }
    }
    return "";
  };

  const { isRaw } = process.stdin;
  process.stdin.setRawMode(true);
  return { wait: () => read(0, Infinity), poll, close: () => process.stdin.setRawMode(isRaw) };
}

/**
 * The keys of a Windows console. Only a stream gets non-ASCII ones intact, and a stream needs an
 * event loop, so a second thread reads while this one waits.
 */
export function argsWindowsKeyboard(): ArgsKeyboard {
  const threads = process.getBuiltinModule("node:worker_threads");
  const [stepMs, momentMs, startMs] = [10, 50, 10_000];
  const reader = [
    "const port = require('node:worker_threads').workerData;",
    "const input = new (require('node:tty').ReadStream)(0).setRawMode(true).setEncoding('utf8');",
    "input.on('data', (keys) => port.postMessage(keys)).on('close', () => port.postMessage(''));",
    "input.on('error', () => input.destroy());",
    "port.once('message', (isRaw) => input.setRawMode(isRaw).destroy());",
    "port.postMessage('ready');",
  ].join("\n");
  const { port1: here, port2: there } = new threads.MessageChannel();
  const settings = { eval: true, execArgv: [], env: {}, workerData: there, transferList: [there] };
  new threads.Worker(reader, settings).on("error", () => undefined).unref();

  let isOpen = true;
  const read = (patienceMs: number) => {
    for (let waited = 0; isOpen && waited <= patienceMs; waited += stepMs) {
      const keys = threads.receiveMessageOnPort(here)?.message as string | undefined;
      if (keys) return keys;
      if (keys === "") isOpen = false;
      else argsSleep(stepMs);
    }
    return "";
  };
  const close = () => {
    here.postMessage(process.stdin.isRaw);
    // The console must be back in its mode before anything else reads from it.
    while (read(startMs)) continue;
    here.close();
  };

  // Where the thread cannot start, ASCII answers still work.
  if (!read(startMs)) return argsPosixKeyboard();
  return { wait: () => read(Infinity), poll: () => read(momentMs), close };
}
