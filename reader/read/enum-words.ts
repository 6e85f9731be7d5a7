import { textAt } from "../source/site.js";
import type { TagName } from "../tags/table.js";
import type { Tag, Tags } from "../tags/tag-reader.js";
import { membersOf, type LiteralShape, type Shape } from "../types/shape.js";
import { kebabCase } from "../words.js";

const VALUE_TAGS: readonly TagName[] = ["default", "optionalValue", "flag"];

/** A string, which is passed over, or a name with the qualifiers before it. */
const STRING_OR_NAME = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?:[\p{ID_Continue}$]+\.)*([\p{ID_Continue}$]+)/gu;

/** The literals that an argument of some shape is made of. No argument is nested deeper than the bound. */
function literalsIn(shape: Shape, depth = 4): LiteralShape[] {
  const inside = (parts: readonly Shape[]): LiteralShape[] =>
    depth > 0 ? parts.flatMap((part) => literalsIn(part, depth - 1)) : [];
  return membersOf(shape).flatMap((member) => {
    if (member.kind === "literal") return [member];
    if ("element" in member) return inside([member.element]);
    if (member.kind === "tuple") return inside(member.elements);
    return member.kind !== "fault" && "value" in member ? inside([member.value]) : [];
  });
}

function wordOf({ enumMember, value }: LiteralShape): string {
  return enumMember !== undefined && typeof value === "number" ? kebabCase(enumMember) : String(value);
}

function spellOut(tag: Tag, literals: readonly LiteralShape[]): string {
  const isWord = (text: string): boolean => literals.some((each) => wordOf(each).toLowerCase() === text.toLowerCase());
  const members = literals.filter(({ enumMember }) => enumMember !== undefined);
  if (members.length === 0 || /^["']/.test(textAt(tag.valueSite)) || isWord(tag.value)) return tag.value;
  const isLiteral = /^[[{]/.test(tag.value);
  return tag.value.replace(STRING_OR_NAME, (piece, name: string | undefined, at: number) => {
    const member = members.find(({ enumMember }) => enumMember === name);
    // A bare name is a member only on its own: beside other words it may be text of another type.
    const isMeant = piece === name ? piece === tag.value : !isWord(piece) && tag.value[at - 1] !== "/";
    if (!member || !isMeant) return piece;
    return isLiteral ? JSON.stringify(wordOf(member)) : wordOf(member);
  });
}

/** A field's tags, with each member of its enum, such as `Level.High`, replaced by the word that is typed for it. */
export function withEnumWords(tags: Tags, shape: Shape): Tags {
  if (!tags.list.some(({ name }) => VALUE_TAGS.includes(name))) return tags;
  const literals = literalsIn(shape);
  return tags.rewritten((tag) => (VALUE_TAGS.includes(tag.name) ? spellOut(tag, literals) : tag.value));
}
