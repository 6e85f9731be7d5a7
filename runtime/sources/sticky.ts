import { argsIsFlagOnly } from "../fields/flags.js";
import type { ArgsWhole } from "../fields/whole-checks.js";
import {
  argsAddNote,
  argsForget,
  argsHasBadWords,
  argsReached,
  argsWatch,
} from "../parse/inspect.js";
import type { ArgsFeature, ArgsParse, ArgsTag } from "../parse/table.js";
import { argsAcceptData, argsCredit } from "./data.js";
import { argsLoadStore, argsSaveStore } from "./sticky-store.js";
import { argsAddStored, argsReadStored, type ArgsStored } from "./stored.js";

/** An argument that may be remembered between runs. */
export type ArgsRemembered = ArgsStored & {
  /** The items that it has read, as they were typed. */
  kept?: (string | string[])[];
  storeKey?: string;
};

/** The feature that holds the values of earlier runs. */
export type ArgsMemory = ArgsFeature & { recalled?: Map<string, unknown> | undefined };

/** Reads a value from an earlier run. One that is no longer valid is passed over. */
export function argsRecall(parse: ArgsParse, argument: ArgsWhole, key: string): void {
  const features: ArgsMemory[] = parse.features;
  const recalled = features.find((feature) => feature.recalled)?.recalled;
  const data = recalled?.get(key) ?? undefined;
  if (!recalled || data === undefined) return;

  argsCredit(argument, "sticky", "an earlier run", data);
  // The store has its latest values last, and those count first among alternatives.
  argument.slot.at = parse.words.at + recalled.size - [...recalled.keys()].indexOf(key);
  if (argsHasBadWords(parse)) return;
  const errorCount = parse.errors.length;
  argsAcceptData(parse, argument, data);
  argument.verify?.(parse);
  if (parse.errors.splice(errorCount).length > 0) argsForget(argument);
}

/** Makes an argument fall back to what it was last given. `key` names it in the store. */
export function argsSticky(key: string): ArgsTag {
  return (argument: ArgsRemembered) => {
    const kept: (string | string[])[] = [];
    Object.assign(argument, { kept, storeKey: key });
    argsWatch(argument, (item) => {
      // Another option may have cancelled the earlier items.
      if (argument.slot.value === undefined) kept.length = 0;
      kept.push(item);
    });
    argsAddStored(argument, "sticky", (parse) => argsRecall(parse, argument, key));
    argsAddNote(argument, "remembered");
  };
}

/** What the store keeps of an argument that was given. */
export function argsToRemember(argument: ArgsRemembered): unknown {
  const { slot, type, add, kept = [] } = argument;
  if (slot.source === "prompt") return slot.text;
  if (type.name === "count") return slot.value;
  if (add) return kept;
  return argsIsFlagOnly(argument) ? slot.text === "true" : kept.at(-1);
}

/** Recalls and stores sticky values, for a user who is present. `name` is the program's, if it has one. */
export function argsStickyValues(name?: string): ArgsMemory {
  const memory: ArgsMemory = {
    finish(parse) {
      if (parse.options.terminal) memory.recalled = argsLoadStore(name);
      argsReadStored(parse, "sticky");
    },
    conclude(parse, { kind }) {
      if (kind !== "ok" || !parse.options.terminal) return;
      const reached: ArgsRemembered[] = argsReached(parse);
      const changes = new Map<string, unknown>();
      for (const argument of reached) {
        const isNew = argument.slot.source === "argv" || argument.slot.source === "prompt";
        // Of the alternatives that share an argument, the first has read it.
        if (argument.storeKey === undefined || !isNew || changes.has(argument.storeKey)) continue;
        changes.set(argument.storeKey, argsToRemember(argument));
      }
      argsSaveStore(changes, name);
    },
  };
  return memory;
}
