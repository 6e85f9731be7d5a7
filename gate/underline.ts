import { allNames } from "../generator/description/form.js";
import { addTag } from "../reader/checks/add-tag.js";
import type { Mend } from "../reader/problem.js";
import type { Site } from "../reader/source/site.js";
import type { WrittenTag } from "../reader/tags/doc-comment.js";
import type { TagName } from "../reader/tags/table.js";
import { kebabCase } from "../reader/words.js";
import { startOf, type Declaration } from "./declarations.js";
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

const NAMING_TAGS: readonly TagName[] = ["short", "long", "alias", "hiddenAlias", "renamedFrom"];

function factsOf(part: Part): Partial<Record<Property, unknown>> {
  return isArgument(part) ? { ...part.type.types?.[0], ...part.type, ...part } : part;
}

/** The tag that a fault is due to, if it is among some, and else the name of its field. */
export function siteOfFault(fault: Fault, { site, tags }: Declaration): Site {
  const { owner, place, property, aspect, newName, tag: known } = fault;
  const [before, after] = [factsOf(owner), factsOf(place)];
  const isAtFault = ({ name, value = "" }: WrittenTag): boolean => {
    if (known) return name === known;
    const compared = COMPARISONS[name];
    if (typeof compared !== "string") return false;
    if (newName !== undefined && owner !== place) {
      if (name === "negatable" && isArgument(place) && place.negations?.includes(newName)) return true;
      const isNew = (word: string): boolean => word !== "" && `-${newName}`.endsWith(`-${word.replace(/^-+/, "")}`);
      return NAMING_TAGS.includes(name) && value.split(/[\s,]+/).some(isNew);
    }
    if (property === "names" && before.keyPrefix !== after.keyPrefix) return name === "prefix";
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
export function keepName({ place, formerName }: Fault, { site, tags }: Declaration): Mend[] {
  const declaration = startOf(place, site);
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
