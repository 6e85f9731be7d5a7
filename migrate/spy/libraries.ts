import type { Definition } from "../definition.js";
import type { InstalledLibrary } from "../packages.js";
import { readCac, type Cac } from "../readers/cac.js";
import { readCommander, type CommanderCommand } from "../readers/commander.js";
import { isBlank, readYargs, type Eventual } from "../readers/yargs/commands.js";
import { replaceParse, watch, type Yargs } from "../readers/yargs/instance.js";

/** Takes the place of a parse. It gets the way to read the definition, and lets the program go no further. */
export type Finish = (read: () => Eventual<Definition>) => unknown;

type Exports = Record<string, unknown>;
type Factory = (...values: unknown[]) => Yargs;

function replaceMethods<T>(owner: unknown, methods: readonly string[], replacement: (this: T) => unknown): void {
  const { prototype } = owner as { prototype: Exports };
  for (const method of methods) prototype[method] = replacement;
}

/** A function that makes instances of yargs as another does, but whose `parse` finishes. */
function watchedFactory(create: Factory, finish: Finish): Factory {
  const watching: Factory = (...values) => {
    const watched = watch(create(...values));
    const read = (): Eventual<Definition> => readYargs(watched, () => create(...values));
    replaceParse(watched.instance, (parse) => (isBlank(watched) ? parse() : finish(read)));
    return watched.instance;
  };
  return Object.assign(watching, create);
}

/** What a program is to get for a library's exports: the same, but with each way to parse replaced. */
export function intercept(library: InstalledLibrary, exports: Exports | Factory, finish: Finish): Exports | Factory {
  // `require` gives the function itself for yargs 18.
  if (typeof exports === "function") return watchedFactory(exports, finish);
  if (library === "yargs") {
    const key = exports["Yargs"] ? "Yargs" : "default";
    return { ...exports, [key]: watchedFactory(exports[key] as Factory, finish) };
  }
  if (library === "cac") {
    replaceMethods(exports["CAC"], ["parse"], function (this: Cac) {
      return finish(() => readCac(this));
    });
  } else {
    replaceMethods(exports["Command"], ["parse", "parseAsync"], function (this: CommanderCommand) {
      return finish(() => readCommander(this));
    });
  }
  return exports;
}
