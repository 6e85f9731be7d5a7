import type { Argument } from "../../reader/model.js";
import { code, type Code } from "../code/code.js";
import { call, SCAN } from "../code/expressions.js";
import type { Level } from "./level.js";
import { checkWhole, readWhole } from "./readers.js";
import type { Slot } from "./slot.js";

export function stickyKey({ route }: Level, { name }: Argument): string {
  return [...route.command.path, name].join(" ");
}

/** The environment, the config file and the sticky store, in that order. */
export function storedSources(level: Level, slot: Slot): Code[] {
  const { argument, configKey } = slot;
  const { label, env, isSticky } = argument;
  const sources: Code[] = [];
  if (env !== undefined) sources.push(readWhole(level, slot, call("argsFromEnv", SCAN, label, env), "text"));
  if (configKey !== undefined) {
    const needsItems = argument.isRequired && argument.collection && code`true`;
    const raw = call("argsFromConfig", SCAN, label, configKey, needsItems);
    sources.push(readWhole(level, slot, raw, "config"));
  }
  if (isSticky) {
    const read = checkWhole(level, argument, readWhole(level, slot, code`raw`, "stored"));
    sources.push(call("argsRecall", SCAN, label, stickyKey(level, argument), code`(raw) => ${read}`));
  }
  return sources;
}
