import { nearest } from "../words.js";
import { TAGS, type TagName } from "./table.js";

/** The tags of JSDoc, TSDoc, TypeDoc and JSON Schema generators. They are left alone. */
export const OTHER_TOOLS_TAGS: ReadonlySet<string> = new Set(
  `abstract access alpha api arg argument async augments author beta borrows callback category class
  classdesc const constant constructor constructs copyright decorator defaultValue defaultvalue desc
  description document emits enum event eventProperty examples exception exclusiveMaximum
  exclusiveMinimum expand experimental exports extends external file fileoverview final fires func
  function generated generator global hideconstructor host implements import inheritDoc inheritdoc
  inline inner instance interface internal items kind label lends license link listens locale maxLength
  member memberof method minLength mixes mixin module multipleOf name namespace note nullable
  overload overrides overview package packageDocumentation param params preserve private
  privateRemarks prop property protected public readonly remarks return returns satisfies sealed see
  since static summary template this throws title todo tutorial type typedef typeParam uniqueItems
  var variation virtual yield yields`.split(/\s+/),
);

/** Names that people reach for, and that are too far from ours to be found by spelling. */
const SYNONYMS = new Map<string, TagName>([
  ["min", "minimum"],
  ["max", "maximum"],
  ["int", "integer"],
  ["environment", "env"],
  ["position", "positional"],
  ["conflictsWith", "conflicts"],
  ["defaultFn", "defaultFunction"],
]);

/** The tag that an unknown one was probably meant to be. */
export function intendedTag(name: string): TagName | undefined {
  if (OTHER_TOOLS_TAGS.has(name)) return undefined;
  return SYNONYMS.get(name) ?? (nearest(name, Object.keys(TAGS)) as TagName | undefined);
}
