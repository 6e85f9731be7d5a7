import { argsFind } from "./entries.js";
import { argsFail } from "./errors.js";
import { argsSource, argsSupply } from "./fallbacks.js";
import type { ArgsScan } from "./scan.js";
import { argsSuggest } from "./suggest.js";
import { argsFileFault, argsReadFile } from "./text-files.js";

/** The keys that a config file may have: a field's name, or a record's with its own keys. */
export type ArgsKeys = (string | [name: string, keys: ArgsKeys])[];

/** Loads the config file into the scan. */
export function argsLoadConfig(
  scan: ArgsScan,
  label: string,
  path: string | undefined,
  keys: ArgsKeys,
  load: (text: string, path: string) => unknown,
): void {
  const errorCount = scan.errors.length;
  if (scan.failed || path === undefined) {
    // The file was not read, so nothing can be called missing.
    const exists = path !== undefined && process.getBuiltinModule("node:fs").existsSync(path);
    if (exists || argsSource(scan, label) !== "default") scan.incomplete = true;
    return;
  }
  const refuse = (reason: string): void => {
    argsFail(scan, "invalid-file", `config file '${path}': ${reason}`, label);
  };
  try {
    const values = new Map<string, unknown>();
    argsFlattenConfig(load(argsReadFile(path), path) ?? {}, keys, "", values, refuse);
    scan.config = { path, values };
  } catch (error) {
    const reason = argsFileFault(error);
    if (reason !== "no such file" || argsSource(scan, label) !== "default") refuse(reason);
  }
  if (scan.errors.length > errorCount) scan.incomplete = true;
}

/** Files a config object's values under their fields' paths, and refuses unknown keys. */
export function argsFlattenConfig(
  object: unknown,
  keys: ArgsKeys,
  prefix: string,
  values: Map<string, unknown>,
  refuse: (reason: string) => void,
): void {
  if (typeof object !== "object" || object === null || Array.isArray(object) || object instanceof Promise) {
    refuse(prefix ? `'${prefix.slice(0, -1)}' must be an object` : "it must hold an object");
    return;
  }
  const names = keys.map((key) => (typeof key === "string" ? key : key[0]));
  const squeeze = (name: string): string => name.replace(/[-_]/g, "").toLowerCase();
  let unknownCount = 0;
  for (const [key, value] of Object.entries(object)) {
    const name = names.includes(key) ? key : names.find((other) => squeeze(other) === squeeze(key));
    if (name === undefined) {
      if (key === "$schema" || ++unknownCount > 20) continue;
      refuse(`unknown key '${prefix}${key}'${argsSuggest(key, names)}`);
    } else if (values.has(prefix + name)) refuse(`'${prefix}${name}' is given twice`);
    else {
      values.set(prefix + name, value);
      const nested = keys.find((other) => typeof other !== "string" && other[0] === name);
      const isValue = value === null || (keys.includes(name) && typeof value !== "object");
      if (typeof nested !== "object" || isValue) continue;
      argsFlattenConfig(value, nested[1], `${prefix}${name}.`, values, refuse);
    }
  }
}

/** A field's value in the config file. `null` counts as unset. */
export function argsFromConfig(scan: ArgsScan, label: string, key: string): unknown {
  const value = scan.config?.values.get(key) ?? undefined;
  if (value === undefined || argsFind(scan, label)) return undefined;
  const name = `'${key}' in the config file '${scan.config?.path ?? ""}'`;
  return argsSupply(scan, label, value, { source: "config", name });
}

/** A config value as JSON text. */
export function argsAsJson(value: unknown): string | undefined {
  return value === undefined ? undefined : JSON.stringify(value);
}
