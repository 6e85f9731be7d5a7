// A default is computed if it changes with the program's surroundings. So a second run gets other ones.
import { readFileSync } from "node:fs";
import os from "node:os";
import { fileURLToPath } from "node:url";
import { isOwnFile } from "../packages.js";
import { note, type Orders } from "./journal.js";

const sources = new Map<string, string | undefined>();

/** The text of the program's own file that has called a function, if it is one that has. */
function callerSource(callee: (...values: never[]) => unknown, { script }: Orders): string | undefined {
  const holder = { stack: "" };
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  const place = /(?:\(|at (?:async )?)((?:file:|[A-Za-z]:)?[\\/].*?):\d+:\d+\)?$/.exec(String(holder.stack))?.[1];
  if (place === undefined) return undefined;
  if (!sources.has(place)) {
    try {
      const path = place.startsWith("file:") ? fileURLToPath(place) : place;
      sources.set(place, isOwnFile(path, script) ? readFileSync(path, "utf8") : undefined);
    } catch {
      sources.set(place, undefined);
    }
  }
  return sources.get(place);
}

/** The text that some code compares a variable or a property with. */
function comparedText(source: string, name: string): string | undefined {
  const after = source.split(RegExp(String.raw`\b${name.replace(/\W/g, "\\$&")}\b`)).slice(1);
  return after.map((text) => /^["'\])(]* ?[!=]==? ?["']([^"']+)/.exec(text)?.[1]).find(Boolean);
}

/** The variables that a run cannot do without. */
export const VITAL_VARIABLES = /^(?:PATH|PATHEXT|SYSTEMROOT|COMSPEC|NODE_OPTIONS|NODE_PATH|LD_LIBRARY_PATH)$/i;

/** Notes the variables that the program's own code reads. Under a full disguise, each has a value of its own. */
function watchVariables(orders: Orders): void {
  const standIns = new Map<string, string | undefined>();
  const firstStandIn = 48_101; // It reads as a port, a count or a name, and is unlikely to be a default.
  const get = (real: NodeJS.ProcessEnv, name: string | symbol): unknown => {
    const value: unknown = Reflect.get(real, name);
    if (typeof name !== "string" || VITAL_VARIABLES.test(name) || typeof value === "function") return value;
    // Code that does not name a variable is only copying them all.
    const source = callerSource(get, orders);
    if (!source?.includes(name)) return value;
    if (!standIns.has(name)) {
      const isFaked = orders.disguise === "all" && value === undefined;
      standIns.set(name, isFaked ? (comparedText(source, name) ?? String(firstStandIn + standIns.size)) : undefined);
      note(orders, { kind: "variable", name, standIn: standIns.get(name) });
    }
    return value ?? standIns.get(name);
  };
  process.env = new Proxy(process.env, { get, set: (real, name, value) => Reflect.set(real, name, value) });
}

function disguiseCores(count: number): void {
  const [core] = os.cpus();
  Object.assign(os, { cpus: () => Array.from({ length: count }, () => core), availableParallelism: () => count });
}

function disguiseMachine(): void {
  const { totalmem, hostname, release, userInfo } = os;
  const [memory, user] = [totalmem(), (): object => userInfo()];
  // Many more, so that a share of them is another number too.
  disguiseCores(os.availableParallelism() + 64);
  for (const name of ["getuid", "getgid"] as const) if (process[name]) process[name] = () => 48_100;
  Object.assign(os, {
    totalmem: () => memory * 3,
    freemem: () => memory * 2,
    hostname: () => `not-${hostname()}`,
    release: () => `1${release()}`,
    userInfo: () => ({ ...user(), username: "somebody-else", homedir: os.homedir() }),
  });

  const shift = 400 * 24 * 60 * 60 * 1000; // Another year, month and weekday.
  const { now } = Date;
  Date.now = () => now() + shift;
  globalThis.Date = new Proxy(Date, {
    construct: (real, values, target) =>
      Reflect.construct(real, values.length > 0 ? values : [Date.now()], target) as Date,
  });
}

/** Tells the program's own code that it runs on another system, and at a terminal. Node and libraries know better. */
function disguiseSystem(orders: Orders): void {
  const other = <T>(owner: object, key: string, fake: (source: string) => T): (() => unknown) => {
    const real: unknown = Reflect.get(owner, key);
    const get = (): unknown => {
      const source = callerSource(get, orders);
      return source === undefined ? real : fake(source);
    };
    Object.defineProperty(owner, key, { get, set: () => undefined, configurable: true });
    return get;
  };
  for (const [key, usual, second] of [
    ["platform", "win32", "linux"],
    ["arch", "arm64", "x64"],
  ] as const) {
    const real: string = process[key];
    const get = other(process, key, (source) =>
      [comparedText(source, key), usual, second].find((each) => each && each !== real),
    );
    Object.assign(os, { [key]: get });
  }
  for (const stream of [process.stdin, process.stdout, process.stderr]) {
    other(stream, "isTTY", () => true);
    other(stream, "columns", () => 123);
  }
}

export function disguise(orders: Orders): void {
  watchVariables(orders);
  if (orders.disguise === "oneCore") disguiseCores(1);
  else if (orders.disguise !== "nothing") disguiseMachine();
  if (orders.disguise === "all") disguiseSystem(orders);
}
