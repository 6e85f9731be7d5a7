import type { Alternatives, Command, Commands, Member, Spelling } from "../model.js";
import type { Site } from "../problem.js";
import type { Tags } from "../tags/tag-reader.js";
import { intersect } from "../types/operators.js";
import { membersOf, type LiteralShape, type RecordShape, type Shape } from "../types/shape.js";
import { argumentsOf } from "../walk.js";
import { kebabCase } from "../words.js";
import { containsItself, enter, readBody } from "./body.js";
import {
  LimitReached,
  MAX_ARGUMENTS,
  reportFault,
  useName,
  useNames,
  type Reading,
  type Surroundings,
} from "./reading.js";
import type { Siblings } from "./relations.js";
import { isTypeable, longNames } from "./spellings.js";

type Slot = Pick<Commands, "key" | "absence" | "isReadonly" | "site">;

/** The values of a record's `command` property, if they are all literal strings. */
export function commandNames(shape: RecordShape): LiteralShape[] | undefined {
  const property = shape.properties.find(({ key, isOptional }) => key === "command" && !isOptional);
  const members = property ? membersOf(property.type()) : [];
  const names = members
    .filter((member) => member.kind === "literal")
    .filter(({ value }) => typeof value === "string");
  return names.length > 0 && names.length === members.length ? names : undefined;
}

/** A union's records. `Shared & (A | B)` among commands counts as one record for each. */
function recordsOf(shape: Shape, budget = { left: MAX_ARGUMENTS }): Shape[] {
  return membersOf(shape).flatMap((member) => {
    if (--budget.left < 0)
      throw new LimitReached(shape.site, "a union has more than 10,000 members");
    if (member.kind !== "record" || commandNames(member)) return [member];
    const holdsCommands = (union: Shape): boolean =>
      membersOf(union).every((each) => each.kind === "record" && commandNames(each));
    const union = member.unions.find(holdsCommands);
    if (!union) return [member];
    const rest = { ...member, unions: member.unions.filter((other) => other !== union) };
    return membersOf(union).flatMap((each) =>
      recordsOf({ ...intersect(rest, each, each.site), docs: each.docs ?? [] }, budget),
    );
  });
}

function misplaced(reading: Reading, site: Site, reason: string): undefined {
  reading.problems.add("supported-type", "placement", site, { reason });
}

/** Reads a union of records: commands if each has a `command`, or else alternatives. */
export function readUnion(
  reading: Reading,
  shape: Shape,
  slot: Slot,
  tags: Tags,
  around: Surroundings,
  siblings: Siblings,
): Commands | Alternatives | undefined {
  const members = recordsOf(shape);
  const failed = members.filter((member) => member.kind === "fault");
  for (const member of failed) reportFault(reading, member);
  const records = members.filter((member) => member.kind === "record");
  if (failed.length > 0 || records.some((record) => containsItself(reading, record, around)))
    return undefined;

  const plain = records.filter((record) => !commandNames(record));
  if (plain.length === records.length)
    return readAlternatives(reading, records, slot, tags, around, siblings);
  if (plain[0]) {
    return misplaced(
      reading,
      plain[0].site,
      "The other members of this union are commands. Give this one a literal `command` property too",
    );
  }
  if (around.obstacle) {
    return misplaced(
      reading,
      shape.site,
      `Commands cannot stand inside ${around.obstacle}. Move them to a field of the spec or of a command`,
    );
  }
  // `@hidden` and `@group` on the field apply to each of its commands.
  const shared =
    shape.kind === "union"
      ? { isHidden: tags.has("hidden"), heading: tags.get("group")?.value }
      : {};
  const commands = records.flatMap((record) =>
    readCommands(
      reading,
      record,
      { ...around, isHidden: false, heading: undefined, ...shared },
      siblings,
    ),
  );
  const [, second] = commands.filter(({ isDefault }) => isDefault);
  if (second) {
    const data = {
      tag: "defaultCommand",
      other: "an earlier command's",
      reason: "only one command can be the default",
    };
    reading.problems.add("valid-tag", "contradictory", second.defaultSite ?? second.site, data);
  }
  return { ...slot, kind: "commands", commands };
}

/** The tags that the spec and its commands have in common. */
export function readCommandTags(
  reading: Reading,
  tags: Tags,
): Pick<Command, "description" | "examples" | "handler" | "middleware" | "helpFunction"> {
  const [handler, helpFunction] = [tags.get("handler"), tags.get("helpFunction")];
  return {
    description: tags.description,
    examples: tags.all("example").map(({ value }) => value),
    handler: handler && useName(reading, tags, handler),
    middleware: useNames(reading, tags, "middleware"),
    helpFunction: helpFunction && useName(reading, tags, helpFunction),
  };
}

function readCommands(
  reading: Reading,
  record: RecordShape,
  around: Surroundings,
  siblings: Siblings,
): (Command & { defaultSite: Site | undefined })[] {
  const property = record.properties.find(({ key }) => key === "command");
  const names = commandNames(record) ?? [];
  if (!property) return [];
  const docs = [
    ...new Set([...property.docs, ...(record.docs ?? []), ...(property.ownerDocs ?? [])]),
  ];
  const tags = reading.ledger.open(docs);
  return names.flatMap((literal) => {
    const name = String(literal.value);
    if (!isTypeable(name) || /^[<(*]/.test(name)) {
      const reason = "A command's name is one word that starts with a letter or a digit";
      return reportFault(reading, { id: "unsupported", site: literal.site, reason }) ?? [];
    }
    const path = [...around.commandPath, name];
    const inside = {
      ...around,
      prefix: "",
      heading: undefined,
      isHidden: false,
      deprecation: undefined,
      commandPath: path,
    };
    const spellings: Spelling[] = [
      { name, site: literal.site },
      ...(names.length === 1 ? longNames(tags, "alias") : []),
    ];
    const defaultSite = tags.get("defaultCommand")?.site;
    return {
      path,
      spellings,
      sharesRecord: names.length > 1,
      ...readCommandTags(reading, tags),
      heading: tags.get("group")?.value ?? around.heading,
      isHidden: tags.has("hidden") || around.isHidden,
      isDefault: defaultSite !== undefined,
      defaultSite,
      deprecation: tags.get("deprecated")?.value,
      body: readBody(reading, record, tags, inside, { siblings, command: literal }),
      site: literal.site,
    };
  });
}

function readAlternatives(
  reading: Reading,
  records: readonly RecordShape[],
  slot: Slot,
  tags: Tags,
  around: Surroundings,
  siblings: Siblings,
): Alternatives {
  const faultsBefore = reading.problems.faultCount;
  const inside = { ...enter(tags, around, slot.key), obstacle: "one of a set of alternatives" };
  const taken = new Set<string>();
  const members = records.map((record, index): Member => {
    const memberTags = reading.ledger.open(record.docs ?? []);
    const body = readBody(reading, record, memberTags, enter(memberTags, inside, undefined), {
      siblings,
    });
    const constant = body.fields.find(
      (field) => field.kind === "constant" && typeof field.value === "string",
    );
    const candidates = [
      constant?.kind === "constant" ? String(constant.value) : "",
      kebabCase(record.name ?? ""),
      ...argumentsOf(body).map(({ name }) => name),
    ];
    const name = candidates.find((each) => each && !taken.has(each)) ?? `#${index + 1}`;
    taken.add(name);
    return { name, description: memberTags.description, body, site: record.site };
  });
  return {
    ...slot,
    kind: "alternatives",
    heading: inside.heading ?? "",
    description: slot.key === undefined ? "" : tags.description,
    members,
    validators: useNames(reading, tags, "validate"),
    isWhole: reading.problems.faultCount === faultsBefore,
  };
}
