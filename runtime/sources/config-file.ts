import { argsDisplay } from "../errors/display.js";
import { argsTildeHint } from "../errors/paths.js";
import { argsIsGranted } from "../errors/permissions.js";
import { argsMessageOf } from "../errors/wording.js";
import { argsLevelsTo, argsRowsOf } from "../parse/levels.js";
import { argsFail, argsLabel, argsSlotOf } from "../parse/line.js";
import { argsIsChosen } from "../parse/slots.js";
import {
  argsHasBadWords,
  argsHasFailed,
  argsReadValues,
  argsSettleEarly,
} from "../parse/stages.js";
import type { ArgsLevel, ArgsLine, ArgsRow } from "../parse/table.js";
import { argsExists, argsFileFault, argsReadFile } from "../words/text-files.js";
import { argsReadObject, argsScopeOf, type ArgsSetting } from "./config-objects.js";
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

/** The config files' paths. They get their default first, because other values depend on it. */
export function argsConfigPaths(line: ArgsLine, option: ArgsRow): string[] {
  const slot = argsSlotOf(line, option);
  // Its function is not called after a bad word, so there may be a file that nobody reads.
  if (option.computedBy && !slot.source && argsHasBadWords(line)) line.isIncomplete = true;
  else argsSettleEarly(line, option, true);
  return slot.items.slice(option.many ? 0 : -1) as string[];
}

/** Whether a path that starts with `~` would name a file if a shell had expanded it. */
export function argsIsInHome(path: string): boolean {
  if (!argsTildeHint(path) || !argsIsGranted({ name: "sys", kind: "homedir" })) return false;
  return argsExists(process.getBuiltinModule("node:os").homedir() + path.slice(1));
}

/** The values in a config file for a level. What is wrong with it goes to `refuse`. */
export function argsLoadConfig(
  path: string,
  load: ArgsLoader | undefined,
  isOptional: boolean,
  level: ArgsLevel,
  refuse: (reason: string) => void,
): ArgsSetting[] {
  const found: ArgsSetting[] = [];
  let text: string | undefined;
  try {
    text = argsReadFile(path);
    const loaded = load?.(text, path);
    if (loaded instanceof Promise) {
      loaded.catch(() => undefined);
      refuse("its loader is asynchronous, and only synchronous ones work");
    } else argsReadObject(loaded ?? {}, argsScopeOf(level), found, refuse);
  } catch (error) {
    if (text !== undefined) refuse(argsMessageOf(error));
    else if (argsFileFault(error) !== "no such file") refuse(argsFileFault(error));
    else if (!isOptional || argsIsInHome(path)) refuse(`no such file${argsTildeHint(path)}`);
  }
  return found;
}

/** Adds the cause to each error about a path that does not exist, but does beside its config file. */
export function argsExplainPaths(line: ArgsLine): void {
  const paths = process.getBuiltinModule("node:path");
  for (const fault of line.faults) {
    const [typed] = fault.typed ?? [];
    if (!typed || !/: no such (?:file|directory)$/.test(fault.message)) continue;
    const row = line.rows.find((each) => argsLabel(each) === fault.argument);
    const file = row && argsSlotOf(line, row).configPath;
    if (!file || !argsExists(paths.resolve(paths.dirname(file), typed))) continue;
    fault.message +=
      "; it exists beside the config file, but paths are relative to the working directory";
  }
}

/** The value that wins for each argument: that for the innermost command, and of those the last. */
export function argsWinners<Setting extends ArgsSetting>(line: ArgsLine, all: Setting[]) {
  const set = all.filter(({ data, row }) => !argsIsUnset(data, row));
  const ranked = argsLevelsTo(line.level).flatMap((own) =>
    set.filter(({ level }) => level === own),
  );
  return new Map(ranked.map((setting) => [setting.row, setting]));
}

/** Fills what is still open from the config files. `loaders` has their functions by name. */
export function argsUseConfig(
  line: ArgsLine,
  loaders: Record<string, ArgsLoader>,
  ...rules: ((line: ArgsLine) => ArgsRow[])[]
): void {
  for (const level of argsLevelsTo(line.level)) {
    const option = argsRowsOf(level.table).find((row) => row.loaderName);
    if (!option) continue;
    const [paths, isChosen] = [argsConfigPaths(line, option), argsIsChosen(line, option)];
    if (argsHasBadWords(line) || argsHasFailed(line, option)) {
      // If there is a file that was not read, nothing can be called missing.
      if (isChosen || paths.some(argsExists)) line.isIncomplete = true;
      continue;
    }

    const settings = paths.flatMap((path) => {
      const refuse = (reason: string) => {
        line.isIncomplete = true;
        argsFail(line, "invalid-file", argsLabel(option), `config file '${path}': ${reason}`);
      };
      const load = loaders[option.loaderName ?? ""];
      return argsLoadConfig(path, load, !isChosen, level, refuse).map((each) => ({
        ...each,
        path,
      }));
    });
    const winners = argsWinners(line, settings);
    for (const row of argsOpenRows(line, rules)) {
      const [winner, slot] = [winners.get(row), argsSlotOf(line, row)];
      if (!winner || row === option || slot.source) continue;
      const { key, path, data } = winner;
      [slot.source, slot.origin] = ["config", `'${key}' in the config file '${path}'`];
      [slot.text, slot.configPath] = [argsDisplay(data), path];
      argsSupplyConfig(line, row, data);
    }
    argsReadValues(line);
    argsExplainPaths(line);
  }
}
