import { argsDisplay } from "../errors/display.js";
import type { ArgsFault } from "../errors/errors.js";
import { argsTildeHint } from "../errors/paths.js";
import { argsIsGranted } from "../errors/permissions.js";
import { argsMessageOf } from "../errors/wording.js";
import { argsLevelsTo, argsRowsOf } from "../parse/levels.js";
import { argsFail, argsLabel, argsSlotOf } from "../parse/line.js";
import { argsIsChosen } from "../parse/slots.js";
import { argsHasBadWords, argsReadValues, argsSettleEarly } from "../parse/stages.js";
import type { ArgsLevel, ArgsLine, ArgsRow } from "../parse/table.js";
import { argsExists, argsFileFault, argsReadFile } from "../words/text-files.js";
import { argsConfigKeys, argsFlattenConfig, argsKeyPathsIn, type ArgsKey } from "./config-keys.js";
import { argsIsUnset, argsSupplyConfig } from "./config-values.js";
import { argsOpenRows } from "./supply.js";

/** Turns the text of a config file into its values. */
export type ArgsLoader = (text: string, path: string) => unknown;

/** A loader whose errors do not repeat the file, which may hold a secret. */
export function argsDiscreetLoader(load: ArgsLoader): ArgsLoader {
  return (text, path) => {
    try {
      return load(text, path);
    } catch (error) {
      // Parsers quote the source in excerpts that they cut anywhere, so any four characters count.
      const isQuoted = (word: string): boolean =>
        Array.from({ length: word.length - 3 }).some((_, at) =>
          text.includes(word.slice(at, at + 4)),
        );
      const [summary = ""] = (error instanceof Error ? error.message : String(error))
        .slice(0, 200)
        .split("\n");
      throw new Error(
        summary.replace(/\S{4,}/g, (word) => (isQuoted(word) ? "(hidden)" : word)),
        { cause: error },
      );
    }
  };
}

/** The config file's path. It gets its default first, because other values depend on it. */
export function argsConfigPath(line: ArgsLine, option: ArgsRow): string | undefined {
  const slot = argsSlotOf(line, option);
  // Its function is not called after a bad word, so there may be a file that nobody reads.
  if (option.computedBy && !slot.source && argsHasBadWords(line)) line.isIncomplete = true;
  else argsSettleEarly(line, option, true);
  return slot.items.at(-1) as string | undefined;
}

/** Whether a path that starts with `~` would name a file if a shell had expanded it. */
export function argsIsInHome(path: string): boolean {
  if (!argsTildeHint(path) || !argsIsGranted({ name: "sys", kind: "homedir" })) return false;
  return argsExists(process.getBuiltinModule("node:os").homedir() + path.slice(1));
}

/** The values in a config file, by their paths. What is wrong with it goes to `refuse`. */
export function argsLoadConfig(
  path: string,
  load: ArgsLoader | undefined,
  isOptional: boolean,
  keys: ArgsKey[],
  refuse: (reason: string) => void,
): Map<string, unknown> {
  const values = new Map<string, unknown>();
  let text: string | undefined;
  try {
    text = argsReadFile(path);
    const loaded = load?.(text, path);
    if (loaded instanceof Promise) {
      loaded.catch(() => undefined);
      refuse("its loader is asynchronous, and only synchronous ones work");
    } else argsFlattenConfig(loaded ?? {}, keys, "", values, refuse);
  } catch (error) {
    if (text !== undefined) refuse(argsMessageOf(error));
    else if (argsFileFault(error) !== "no such file") refuse(argsFileFault(error));
    else if (!isOptional || argsIsInHome(path)) refuse(`no such file${argsTildeHint(path)}`);
  }
  return values;
}

/** Adds the cause to each error about a path that does not exist, but does beside the config file. */
export function argsExplainPaths(faults: ArgsFault[], configPath: string): void {
  const paths = process.getBuiltinModule("node:path");
  for (const fault of faults) {
    const [typed] = fault.typed ?? [];
    if (!typed || !/: no such (?:file|directory)$/.test(fault.message)) continue;
    if (!argsExists(paths.resolve(paths.dirname(configPath), typed))) continue;
    fault.message +=
      "; it exists beside the config file, but paths are relative to the working directory";
  }
}

/** The arguments of a command and of those chosen below it, by their keys in its config file. */
export function argsRowsByKey(line: ArgsLine, level: ArgsLevel): [key: string, row: ArgsRow][] {
  const levels = argsLevelsTo(line.level);
  const above: string[] = [];
  return levels.slice(levels.indexOf(level)).flatMap(({ table }) => {
    const own = argsRowsOf(table).map((row): [string, ArgsRow] => [
      [...above, ...(row.keyPath ?? [])].join("."),
      row,
    ]);
    above.push(...(table.commandKeys ?? []));
    return own;
  });
}

/** Fills what is still open from each config file. `loaders` has their functions by name. */
export function argsUseConfig(
  line: ArgsLine,
  loaders: Record<string, ArgsLoader>,
  ...rules: ((line: ArgsLine) => ArgsRow[])[]
): void {
  for (const level of argsLevelsTo(line.level)) {
    const option = argsRowsOf(level.table).find((row) => row.loaderName);
    if (!option) continue;
    const path = argsConfigPath(line, option);
    if (path === undefined || argsHasBadWords(line)) {
      // If there is a file that was not read, nothing can be called missing.
      if ((path !== undefined && argsExists(path)) || argsIsChosen(line, option))
        line.isIncomplete = true;
      continue;
    }

    const [faultCount, keys] = [line.faults.length, argsConfigKeys(argsKeyPathsIn(level.table))];
    const values = argsLoadConfig(
      path,
      loaders[option.loaderName ?? ""],
      !argsIsChosen(line, option),
      keys,
      (reason) => {
        line.isIncomplete = true;
        argsFail(line, "invalid-file", argsLabel(option), `config file '${path}': ${reason}`);
      },
    );
    const open = new Set(argsOpenRows(line, rules));
    for (const [key, row] of argsRowsByKey(line, level)) {
      const data = values.get(key);
      const slot = argsSlotOf(line, row);
      if (row === option || !open.has(row) || slot.source || argsIsUnset(data, row)) continue;
      [slot.source, slot.origin] = ["config", `'${key}' in the config file '${path}'`];
      slot.text = argsDisplay(data);
      argsSupplyConfig(line, row, data);
    }
    argsReadValues(line);
    argsExplainPaths(line.faults.slice(faultCount), path);
  }
}
