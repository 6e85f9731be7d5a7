import { argsSource } from "./choices.js";
import { argsFind } from "./entries.js";
import { argsFail } from "./errors.js";
import { argsSupply } from "./fallbacks.js";
import type { ArgsScan } from "./scan.js";
import { argsSuggest } from "./suggest.js";
import { argsFileFault, argsReadFile } from "./text-files.js";

/** A key that a config file may have. A record has `keys`; in another member of a union it may be a value. */
export type ArgsKey = { name: string; kebab?: string; keys?: ArgsKey[]; isValue?: boolean };

/** Loads the config file into the scan. */
export function argsLoadConfig(
  scan: ArgsScan,
  label: string,
  path: string | undefined,
  keys: ArgsKey[],
  load: (text: string, path: string) => unknown,
): void {
  const errorCount = scan.errors.length;
  const mayBeAbsent = ["default", "sticky"].includes(argsSource(scan, label));
  if (scan.failed || path === undefined) {
    // The file was not read, so nothing can be called missing.
    const exists = path !== undefined && process.getBuiltinModule("node:fs").existsSync(path);
    if (exists || !mayBeAbsent) scan.incomplete = true;
    return;
  }
  const refuse = (reason: string): void => {
    argsFail(scan, "invalid-file", `config file '${path}': ${reason}`, label);
  };
  let text: string | undefined;
  try {
    text = argsReadFile(path);
    const values = new Map<string, unknown>();
    const loaded = load(text, path);
    if (loaded instanceof Promise) {
      loaded.catch(() => undefined);
      refuse("its loader is asynchronous, and only synchronous ones work");
    } else argsFlattenConfig(loaded ?? {}, keys, "", values, refuse);
    scan.config = { path, values };
  } catch (error) {
    if (text !== undefined) refuse(error instanceof Error ? error.message : String(error));
    else if (!mayBeAbsent || argsFileFault(error) !== "no such file") refuse(argsFileFault(error));
  }
  if (scan.errors.length > errorCount) scan.incomplete = true;
}

/** A loader whose errors do not repeat the file, which may hold a secret. */
export function argsDiscreetLoader(
  load: (text: string, path: string) => unknown,
): (text: string, path: string) => unknown {
  return (text, path) => {
    try {
      return load(text, path);
    } catch (error) {
      // Parsers quote the source in excerpts that they cut anywhere, so any four characters count.
      const isQuoted = (word: string): boolean =>
        Array.from({ length: word.length - 3 }).some((_, at) => text.includes(word.slice(at, at + 4)));
      const [summary = ""] = (error instanceof Error ? error.message : String(error)).slice(0, 200).split("\n");
      throw new Error(
        summary.replace(/\S{4,}/g, (word) => (isQuoted(word) ? "(hidden)" : word)),
        { cause: error },
      );
    }
  };
}

/** Whether a config value has keys. A loader may give a `Map` or a class's instance for one. */
export function argsHasKeys(value: unknown): value is object {
  return /^\[object (Object|Map|Module)\]$/.test(Object.prototype.toString.call(value));
}

/** Files a config object's values under their fields' paths, and refuses unknown keys. */
export function argsFlattenConfig(
  object: unknown,
  keys: ArgsKey[],
  prefix: string,
  values: Map<string, unknown>,
  refuse: (reason: string) => void,
): void {
  if (!argsHasKeys(object)) {
    refuse(prefix ? `'${prefix.slice(0, -1)}' must be an object` : "it must hold an object");
    return;
  }
  const plain = (value: unknown): unknown => (value instanceof Map ? Object.fromEntries(value) : value);
  const known = new Map(keys.map((key) => [key.kebab ?? key.name, key]));
  for (const key of keys) known.set(key.name, key);
  let unknownCount = 0;
  for (const [written, value] of Object.entries(plain(object) as object)) {
    const key = known.get(written);
    if (!key) {
      if (written === "$schema" || ++unknownCount > 20) continue;
      const names = [...keys.map(({ name }) => name), ...known.keys()];
      refuse(`unknown key '${prefix}${written.slice(0, 100)}'${argsSuggest(written, names)}`);
    } else if (values.has(prefix + key.name)) refuse(`'${prefix}${key.name}' is given twice`);
    else {
      values.set(prefix + key.name, plain(value));
      if (!key.keys || value === null || value === undefined || (key.isValue && !argsHasKeys(value))) continue;
      argsFlattenConfig(value, key.keys, `${prefix}${key.name}.`, values, refuse);
    }
  }
}

/** A field's value in the config file. `null` counts as unset, as does no item where one is required. */
export function argsFromConfig(scan: ArgsScan, label: string, key: string, needsItems = false): unknown {
  const value = scan.config?.values.get(key) ?? undefined;
  if (value === undefined || argsFind(scan, label)) return undefined;
  if (needsItems && (Array.isArray(value) || argsHasKeys(value)) && Object.keys(value).length === 0) return undefined;
  const name = `'${key}' in the config file '${scan.config?.path ?? ""}'`;
  return argsSupply(scan, label, value, { source: "config", name });
}

/** A config value as JSON text. */
export function argsAsJson(value: unknown): string | undefined {
  // Some loaders give integers as bigints, which `JSON.stringify` refuses.
  return JSON.stringify(value, (_, part: unknown) => (typeof part === "bigint" ? Number(part) : part));
}
