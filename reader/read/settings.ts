import { canHoldCode, CODE_FILE } from "../file-kinds.js";
import { DIALECTS, type Settings } from "../model.js";
import { namesIn, type Tags } from "../tags/tag-reader.js";
import { expressionNames } from "../source/expression.js";
import { variableName } from "./fallbacks.js";
import { isShortName, isTypeable } from "./spellings.js";
import { refuseValue } from "./value-checks.js";

function readVersion(tags: Tags): Settings["version"] {
  tags.exclude("version", "versionFrom", "a program has one version");
  const [fixed, computed] = [tags.get("version"), tags.get("versionFrom")];
  if (!computed) return fixed && { text: fixed.value };
  if (expressionNames(computed.value)) return { expression: computed.value };
  return tags.malformed(computed, "it needs one expression without `await`, such as `manifest.version`");
}

function readVersionFlags(tags: Tags): Settings["versionFlags"] {
  const tag = (tags.peek("version") ?? tags.peek("versionFrom")) && tags.get("versionFlags");
  if (!tag) return undefined;
  const names = namesIn(tag).map(({ name }) => name);
  const fits = (name: string): boolean =>
    name.startsWith("--") ? isTypeable(name.slice(2)) : name[0] === "-" && isShortName(name.slice(1));
  if (!names.every(fits)) return tags.malformed(tag, "write each name as it is typed, such as `-v` or `--version`");
  if (names.some((name) => /^--(help|completions|man)$/i.test(name)))
    return tags.malformed(tag, "it names another built-in option");
  return [...new Set(names)];
}

function readNegatable(tags: Tags): boolean {
  const tag = tags.get("negatable");
  if (tag?.value) tags.malformed(tag, "a short name belongs on one flag");
  return tag !== undefined;
}

function readDialects(tags: Tags): Settings["dialects"] {
  const tag = tags.get("dialect");
  const names = tag ? namesIn(tag) : [];
  const wrong = names.find(({ name }) => !DIALECTS.some((dialect) => dialect === name));
  if (tag && wrong) refuseValue(tags, tag, DIALECTS, wrong);
  return DIALECTS.filter((dialect) => names.some(({ name }) => name === dialect));
}

/** Blocks are placed before a spec is read, so these tags only have to be sound. */
function checkFiles(tags: Tags): void {
  tags.get("parserFile");
  const helpers = tags.get("helpersFile");
  if (helpers && !canHoldCode(helpers.value)) tags.malformed(helpers, CODE_FILE);
}

/** Reads the tags that configure a whole parser. */
export function readSettings(tags: Tags, meansCaseSensitive: boolean): Settings {
  checkFiles(tags);
  const saved = tags.get("compatibleWith");
  return {
    programName: tags.get("argParser")?.value.replace(/\p{Cc}/gu, " ") || undefined,
    version: readVersion(tags),
    versionFlags: readVersionFlags(tags),
    negatable: readNegatable(tags),
    caseSensitive: tags.has("caseSensitive") || meansCaseSensitive,
    lastWins: tags.has("lastWins"),
    envPrefix: variableName(tags, tags.get("envPrefix")),
    dialects: readDialects(tags),
    abbreviations: tags.has("abbreviations"),
    responseFiles: tags.has("responseFiles"),
    acceptString: tags.has("acceptString"),
    completions: tags.has("completions"),
    manPage: tags.has("manPage"),
    toArgv: tags.has("toArgv"),
    helpJson: tags.has("helpJson"),
    compatibleWith: saved && { path: saved.value, site: saved.site },
  };
}
