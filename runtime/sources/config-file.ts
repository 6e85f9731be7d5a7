import type { ArgsFault } from "../errors/errors.js";
import { argsTildeHint } from "../errors/paths.js";
import { argsMessageOf } from "../errors/wording.js";
import { argsFail } from "../parse/accept.js";
import { argsAddNote, argsExcuseMissing, argsHasBadWords, argsIsChosen } from "../parse/inspect.js";
import { argsResolve } from "../parse/resolve.js";
import { argsLevels } from "../parse/start.js";
import type { ArgsFeature, ArgsField, ArgsParse, ArgsTag } from "../parse/table.js";
import { argsExists, argsFileFault, argsReadFile } from "../words/text-files.js";
import { argsConfigKeys, argsConfigPaths, argsFlattenConfig, type ArgsKey } from "./config-keys.js";
import { argsAcceptConfig, argsIsUnset } from "./config-values.js";
import { argsCredit } from "./data.js";
import { argsOpenToStored, type ArgsStored } from "./stored.js";

/** Turns the text of a config file into its values. */
export type ArgsLoader = (text: string, path: string) => unknown;

/** An argument that may name a config file. */
export type ArgsConfigOption = ArgsStored & { load?: ArgsLoader };

/** Makes an argument name the config file of its command. */
export function argsConfigFile(load: ArgsLoader): ArgsTag {
  return (argument: ArgsConfigOption) => {
    argument.load = load;
    argsAddNote(argument, "config file");
  };
}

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

/** The config file's path. It gets all its fallbacks first, because other values depend on it. */
export function argsConfigPath(parse: ArgsParse, option: ArgsConfigOption): string | undefined {
  const isComputed = option.fallbacks.length > 0 && !option.slot.source;
  if (!option.slot.source) option.stored?.get("sticky")?.(parse);
  if (isComputed && argsHasBadWords(parse)) {
    // Its function is not called now, so there may be a file that nobody reads.
    argsExcuseMissing(parse);
    return undefined;
  }
  const path = argsResolve(parse, { ...option, isRequired: false });
  option.fallbacks = [];
  return path as string | undefined;
}

/** Whether a path that starts with `~` would name a file if a shell had expanded it. */
export function argsIsInHome(path: string): boolean {
  if (!argsTildeHint(path)) return false;
  return argsExists(process.getBuiltinModule("node:os").homedir() + path.slice(1));
}

/** The values in a config file, by their paths. What is wrong with it goes to `refuse`. */
export function argsLoadConfig(
  path: string,
  { load, slot }: ArgsConfigOption,
  keys: ArgsKey[],
  refuse: (reason: string) => void,
): Map<string, unknown> {
  const values = new Map<string, unknown>();
  const mayBeAbsent = slot.source === "default" || slot.source === "sticky";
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
    else if (!mayBeAbsent || argsIsInHome(path)) refuse(`no such file${argsTildeHint(path)}`);
  }
  return values;
}

/** Adds the cause to each error about a path that does not exist, but does beside the config file. */
export function argsExplainPaths(errors: ArgsFault[], configPath: string): void {
  const paths = process.getBuiltinModule("node:path");
  for (const error of errors) {
    const [typed] = error.typed ?? [];
    if (!typed || !/: no such (?:file|directory)$/.test(error.message)) continue;
    if (!argsExists(paths.resolve(paths.dirname(configPath), typed))) continue;
    error.message +=
      "; it exists beside the config file, but paths are relative to the working directory";
  }
}

/** Reads the config file that an option names into the fields of its command. */
export function argsApplyConfig(
  parse: ArgsParse,
  option: ArgsConfigOption,
  fields: ArgsField,
): void {
  const path = argsConfigPath(parse, option);
  if (path === undefined || argsHasBadWords(parse)) {
    // If there is a file that was not read, nothing can be called missing.
    const exists = path !== undefined && argsExists(path);
    if (exists || argsIsChosen(option)) argsExcuseMissing(parse);
    return;
  }

  const errorCount = parse.errors.length;
  const values = argsLoadConfig(path, option, argsConfigKeys([fields]), (reason) => {
    argsFail(parse, "invalid-file", option.label, `config file '${path}': ${reason}`);
  });
  if (parse.errors.length > errorCount) argsExcuseMissing(parse);

  const isOpen = argsOpenToStored(parse);
  for (const [key, argument] of argsConfigPaths(fields)) {
    const data = values.get(key);
    if (argument === option || !isOpen(argument) || argsIsUnset(data, argument)) continue;
    argsCredit(argument, "config", `'${key}' in the config file '${path}'`, data);
    argsAcceptConfig(parse, argument, data);
  }
  argsExplainPaths(parse.errors.slice(errorCount), path);
}

/** Fills what the command line and variables have left from the config file. */
export function argsConfigValues(): ArgsFeature {
  return {
    finish(parse) {
      for (const { command } of argsLevels(parse)) {
        const own: ArgsConfigOption[] = command.fields.arguments;
        const option = own.find(({ load }) => load);
        if (option) argsApplyConfig(parse, option, command.fields);
      }
    },
  };
}
