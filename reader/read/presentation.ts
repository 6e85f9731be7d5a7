import type { Presentation, ValueForm } from "../model.js";
import { kebabCase } from "../words.js";
import type { Structure } from "./structure.js";
import type { Surroundings } from "./surroundings.js";

function valueNamesOf({ tags, parts, partNames }: Structure, key: string): string[] {
  const written = tags.get("valueName")?.value;
  const given = written?.replace(/^<(.+)>$/, "$1").split(",") ?? [];
  if (given.length > 0 && given.length !== parts.length) return [given.join(",")];
  return parts.map(
    (part, index) => given[index] || kebabCase(partNames[index] ?? "") || part.placeholder || kebabCase(key),
  );
}

export function readPresentation(
  key: string,
  structure: Structure,
  { form }: ValueForm,
  around: Surroundings,
): Presentation {
  const { tags, partNames } = structure;
  return {
    description: tags.description,
    valueNames: form === "value" ? valueNamesOf(structure, key) : [],
    hasValueName: tags.peek("valueName") !== undefined || partNames.some(Boolean),
    examples: tags.all("example").map(({ value }) => value),
    heading: tags.get("group")?.value ?? around.heading,
    isHidden: tags.has("hidden") || around.isHidden,
    isSecret: tags.has("secret") || around.isSecret,
    deprecation: tags.get("deprecated")?.value ?? around.deprecation,
  };
}
