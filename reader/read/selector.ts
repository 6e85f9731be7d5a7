import type { Argument } from "../model.js";
import type { TagName } from "../tags/table.js";
import { hasTag } from "../tags/doc-comment.js";
import { Tags } from "../tags/tag-reader.js";
import { splitNullish, union, type Property, type RecordShape } from "../types/shape.js";
import { readArgument } from "./argument.js";
import type { Reading } from "./reading.js";
import type { Surroundings } from "./surroundings.js";

/** The tags on a member's literal property that are about the option. Its other tags are about that one value. */
const OPTION_TAGS: readonly TagName[] = [
  ...(["long", "short", "hiddenAlias", "renamedFrom", "valueName", "group", "local", "override"] as const),
  ...(["env", "sticky", "default", "lastWins"] as const),
];

function isLiteral({ type }: Property): boolean {
  return splitNullish(type()).core.kind === "literal";
}

/** The tags of the option, which its members may repeat but must agree on. */
function optionTags({ ledger }: Reading, properties: readonly Property[], description: string): Tags {
  const all = ledger.open(properties.flatMap(({ docs }) => docs)).list.filter(({ name }) => OPTION_TAGS.includes(name));
  const firsts = all.filter((tag) => all.find(({ name }) => name === tag.name) === tag);
  const tags = new Tags(ledger, firsts, description);
  for (const tag of all.filter((each) => !firsts.includes(each))) {
    const first = tags.peek(tag.name);
    if (first?.value === tag.value) ledger.use(tag);
    else tags.contradiction(tag, `\`@${tag.name} ${first?.value ?? ""}\``, "one option chooses among all the members");
  }
  return tags;
}

/** The option that chooses among alternatives, if their literal property has `@long`. */
export function readSelector(
  reading: Reading,
  records: readonly RecordShape[],
  description: string,
  around: Surroundings,
): Argument | undefined {
  const isNamed = (property: Property): boolean =>
    property.docs.some(({ comment }) => hasTag(comment, "long")) && isLiteral(property);
  const named = records.flatMap(({ properties }) => properties).find(isNamed);
  if (!named) return undefined;

  const properties = records.flatMap((record) =>
    record.properties.filter((each) => each.key === named.key && isLiteral(each)),
  );
  const tags = optionTags(reading, properties, description);
  const long = tags.peek("long");
  if (long && properties.length < records.length) {
    for (const tag of reading.ledger.open(properties.flatMap(({ docs }) => docs)).list) reading.ledger.use(tag);
    return tags.malformed(
      long,
      `to choose a member by \`${named.key}\`, give every member that property, with one literal type`,
    );
  }
  const literals = properties.map(({ type, docs }) => ({ ...splitNullish(type()).core, docs }));
  const core = union(literals, named.site);
  const selector = readArgument(reading, { property: named, core, absence: "omit", tags }, around);
  // Its value is not in the result, so it needs no `Choice`.
  if (selector) reading.choices.delete(selector);
  return selector;
}
