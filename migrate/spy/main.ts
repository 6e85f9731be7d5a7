// Node loads this before the program. It is bundled as CommonJS, which `--require` needs.
import { ChildProcess } from "node:child_process";
import Module, { register, syncBuiltinESMExports } from "node:module";
import { pathToFileURL } from "node:url";
import util from "node:util";
import { isMainThread } from "node:worker_threads";
import { entryAt } from "../packages.js";
import { readParseArgs } from "../readers/parse-args.js";
import { disguise } from "./disguise.js";
import { note, ORDERS_VARIABLE, type Entry, type Orders } from "./journal.js";
import { intercept, type Finish } from "./libraries.js";

type Method = (this: never, ...values: unknown[]) => unknown;

/** Has a function called after each call of a method of Node's. */
function follow<T>(prototype: object, name: string, after: (owner: T) => void): void {
  const methods = prototype as Record<string, Method>;
  const original = methods[name] as Method;
  methods[name] = function (...values) {
    const result = original.apply(this, values);
    after(this);
    return result;
  };
}

function finisher(orders: Orders): Finish {
  // Nothing of the program's may run after this: no `finally`, and no listener for `exit`.
  const end = (entry: Entry): void => {
    note(orders, entry);
    process.kill(process.pid, "SIGKILL");
  };
  const fail = (error: unknown): void => end({ kind: "failure", message: String(error) });
  return (read) => {
    try {
      const found = read();
      if (!(found instanceof Promise)) return end({ kind: "definition", definition: found });
      found.then((definition) => end({ kind: "definition", definition }), fail);
    } catch (error) {
      fail(error);
    }
    // With an asynchronous builder, yargs too gives a promise.
    return new Promise(() => undefined);
  };
}

function watchModules(orders: Orders, finish: Finish): void {
  follow<NodeJS.Module>(Module.prototype, "load", (module) => {
    note(orders, { kind: "file", path: module.filename });
    const entry = entryAt(module.filename);
    if (entry) module.exports = intercept(entry.library, module.exports as Record<string, unknown>, finish);
  });
  const fromModule: (...values: Parameters<typeof intercept>) => unknown = (library, exports) =>
    intercept(library, exports, finish);
  Object.defineProperty(globalThis, Symbol.for("argspec.migrate"), { value: fromModule });
  register("./module-hooks.js", pathToFileURL(__filename), { data: orders });
}

function start(orders: Orders): void {
  follow<ChildProcess>(ChildProcess.prototype, "spawn", ({ pid }) => {
    if (pid !== undefined) note(orders, { kind: "child", pid });
  });
  // A program may start itself again. Any other that it starts is not asked for help.
  if (!process.argv.includes("--help")) return;
  const finish = finisher(orders);
  watchModules(orders, finish);
  Object.assign(util, {
    parseArgs: (config: Parameters<typeof readParseArgs>[0]) => finish(() => readParseArgs(config)),
  });
  disguise(orders);
  syncBuiltinESMExports();
}

const given = process.env[ORDERS_VARIABLE];
if (given && isMainThread) start(JSON.parse(given) as Orders);
