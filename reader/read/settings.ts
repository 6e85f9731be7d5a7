import { DIALECTS, type Settings } from "../model.js";
import { namesIn, type Tags } from "../tags/tag-reader.js";
import { expressionNames } from "../source/expression.js";
import { variableName } from "./fallbacks.js";
import { refuseValue } from "./value-checks.js";

function readVersion(tags: Tags): Settings["version"] {
  tags.exclude("version", "versionFrom", "a program has one version");
  const [fixed, computed] = [tags.get("version"), tags.get("versionFrom")];
  if (!computed) return fixed && { text: fixed.value };
  if (expressionNames(computed.value)) return { expression: computed.value };
  return tags.malformed(computed, "it needs one expression without `await`, such as `manifest.version`");
}

function readDialects(tags: Tags): Settings["dialects"] {
  const tag = tags.get("dialect");
  const names = tag ? namesIn(tag) : [];
  const wrong = names.find(({ name }) => !DIALECTS.some((dialect) => dialect === name));
  if (tag && wrong) refuseValue(tags, tag, DIALECTS, wrong);
  return DIALECTS.filter((dialect) => names.some(({ name }) => name === dialect));
}

/** Reads the tags that configure a whole parser. */
export function readSettings(tags: Tags, meansCaseSensitive: boolean): Settings {
  // Blocks are placed before a spec is read, so this one only has to count as used.
  tags.get("parserFile");
  return {
    programName: tags.get("argParser")?.value.replace(/\p{Cc}/gu, " ") || undefined,
    version: readVersion(tags),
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
  };
}
