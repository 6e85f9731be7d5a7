import type { NamedValue } from "../model.js";
import type { Site } from "../source/site.js";
import { namesIn, type Tags } from "../tags/tag-reader.js";
import { isPrimitive, type LiteralShape, type Shape } from "../types/shape.js";
import { kebabCase } from "../words.js";
import type { Reading } from "./reading.js";
import { shortNames } from "./spellings.js";

const UNDOCUMENTED = { aliases: [], shortNames: [], description: "", isHidden: false, deprecation: undefined };

/** `false` or `true`, which a `boolean` in a union stands for. */
function booleanValue(value: boolean): NamedValue {
  return { text: String(value), value, ...UNDOCUMENTED };
}

function literalValue({ value, enumMember }: LiteralShape, tags: Tags, isSwitch: boolean): NamedValue {
  return {
    text: enumMember !== undefined && typeof value === "number" ? kebabCase(enumMember) : String(value),
    value,
    aliases: tags.all("alias").flatMap((tag) => namesIn(tag).map(({ name }) => name)),
    shortNames: isSwitch ? shortNames(tags) : [],
    description: tags.description,
    isHidden: tags.has("hidden"),
    deprecation: tags.get("deprecated")?.value,
  };
}

/** Reports an alias that is already a word for another value. */
function checkAliases(
  { problems }: Reading,
  values: readonly NamedValue[],
  sites: ReadonlyMap<NamedValue, Site>,
): void {
  const owners = new Map(values.map((each) => [each.text, each]));
  for (const [value, site] of sites) {
    for (const name of value.aliases) {
      const owner = owners.get(name);
      owners.set(name, value);
      if (!owner) continue;
      const both = owner === value ? `\`${value.text}\` twice` : `both \`${owner.text}\` and \`${value.text}\``;
      problems.add("no-name-collision", "option", site, { name, owners: both, advice: "Remove or change the alias" });
    }
  }
}

/** The values of the literals and booleans among a union's members, with what their comments say. */
export function readNamedValues(
  reading: Reading,
  whole: Shape,
  members: readonly Shape[],
  fieldTags: Tags,
): NamedValue[] {
  const isSwitch = fieldTags.peek("switches") !== undefined;
  const aliasSites = new Map<NamedValue, Site>();
  const read = (member: LiteralShape): NamedValue => {
    // The comments of a lone literal are those of its alias, which belong to the field.
    const tags = reading.ledger.open(whole.kind === "union" ? (member.docs ?? []) : []);
    const value = literalValue(member, tags, isSwitch);
    const alias = tags.peek("alias");
    if (alias) aliasSites.set(value, alias.site);
    return value;
  };
  const values = members.flatMap((member) => {
    if (isPrimitive(member, "boolean")) return [booleanValue(true), booleanValue(false)];
    return member.kind === "literal" ? read(member) : [];
  });

  // An enum's members that share a value are one type, but each has a name.
  const taken = new Set(values.map(({ text }) => text));
  for (const member of whole.kind === "union" ? whole.members : []) {
    if (member.kind !== "literal" || typeof member.value !== "number") continue;
    if (member.enumMember && !taken.has(kebabCase(member.enumMember))) values.push(read(member));
  }
  checkAliases(reading, values, aliasSites);
  return values;
}

/** Whether help or a warning has something to say about one value. */
export function isDocumented({ description, deprecation, aliases }: NamedValue): boolean {
  return description !== "" || deprecation !== undefined || aliases.length > 0;
}
