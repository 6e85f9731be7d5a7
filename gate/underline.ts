import { allNames } from "../generator/description/form.js";
import { addTag } from "../reader/checks/add-tag.js";
import type { Mend } from "../reader/problem.js";
import type { Site } from "../reader/source/site.js";
import { isDocComment } from "../reader/source/source-file.js";
import type { WrittenTag } from "../reader/tags/doc-comment.js";
import { kebabCase } from "../reader/words.js";
import type { Fault } from "./fault.js";
import { isArgument, type Part } from "./pairing.js";
import { isSame } from "./sameness.js";
import { COMPARISONS, type Property } from "./tags.js";

/** These are only at fault if a break says so. */
const SELDOM_AT_FAULT: readonly Property[] = [
  "names",
  "hiddenNames",
  "renamedFrom",
  "default",
  "defaultFunction",
  "variables",
];

/** Where a part's comment ends. A command is known by its word, and has its comment before `command:`. */
function declarationOf(part: Part, site: Site): Site | undefined {
  if (isArgument(part)) return site;
  const [property] = /["']?command["']?\s*:\s*$/.exec(site.file.lineBefore(site.range[0])) ?? [];
  return property === undefined ? undefined : { ...site, range: [site.range[0] - property.length, site.range[1]] };
}

/** The tags in the comment just before a field. */
export function tagsAt(part: Part, site: Site): readonly WrittenTag[] {
  const { file, range } = declarationOf(part, site) ?? site;
  const comment = file.commentBefore(range[0]);
  const isOwn =
    comment && isDocComment(comment) && /^[\s|{]*(?:readonly\s+)?$/.test(file.text.slice(comment.range[1], range[0]));
  return isOwn ? file.doc(comment).tags : [];
}

function factsOf(part: Part): Partial<Record<Property, unknown>> {
  return isArgument(part) ? { ...part.type.types?.[0], ...part.type, ...part } : part;
}

/** The tag that a fault is due to, if it is among some, and else the name of its field. */
export function siteOfFault({ owner, place, property, aspect }: Fault, site: Site, tags: readonly WrittenTag[]): Site {
  const [before, after] = [factsOf(owner), factsOf(place)];
  const isAtFault = ({ name }: WrittenTag): boolean => {
    const compared = COMPARISONS[name];
    if (typeof compared !== "string") return false;
    if (property === "names") return aspect.length === 2 ? name === "short" : name === "long" || name === "noLong";
    if (property !== undefined) return compared === property;
    return (
      aspect === "" &&
      isArgument(owner) &&
      isArgument(place) &&
      !SELDOM_AT_FAULT.includes(compared) &&
      !isSame(before[compared], after[compared])
    );
  };
  const tag = tags.find(isAtFault);
  return tag ? { ...site, range: [tag.nameRange[0], Math.max(tag.nameRange[1], tag.valueRange[1])] } : site;
}

/** The suggestion that keeps a name which a rename has lost. */
export function keepName({ place, formerName }: Fault, site: Site, tags: readonly WrittenTag[]): Mend[] {
  const declaration = declarationOf(place, site);
  if (formerName === undefined || !declaration) return [];
  if (!isArgument(place)) return addTag(declaration, `renamedFrom ${formerName}`, place.names[0] ?? "");

  // The tag's name gets the `@prefix` of the records around it.
  const own = tags.find(({ name }) => name === "long")?.value?.split(/[\s,]/)[0] ?? kebabCase(place.field);
  const prefix =
    allNames(place)
      .find((name) => name.startsWith("--") && name.endsWith(own))
      ?.slice(0, -own.length) ?? "--";
  return formerName.startsWith(prefix)
    ? addTag(declaration, `renamedFrom ${formerName.slice(prefix.length)}`, place.field)
    : [];
}
