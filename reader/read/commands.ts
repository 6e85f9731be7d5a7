import type { Command, Commands } from "../model.js";
import type { Site } from "../source/site.js";
import type { Tags } from "../tags/tag-reader.js";
import { isPrimitive, membersOf, primitive, type LiteralShape, type RecordShape } from "../types/shape.js";
import { commandsField } from "../walk.js";
import { reportFault, useName, useNames, type Reading } from "./reading.js";
import { hiddenNames, isTypeable, longNames } from "./spellings.js";
import { readLocal } from "./surroundings.js";
import type { UnionField } from "./union-field.js";

/** The values of a record's `command` property, if they are all literal strings. */
export function commandNames(shape: RecordShape): LiteralShape[] | undefined {
  const property = shape.properties.find(({ key, isOptional }) => key === "command" && !isOptional);
  const members = property ? membersOf(property.type()) : [];
  const names = members.filter((member) => member.kind === "literal").filter(({ value }) => typeof value === "string");
  return names.length > 0 && names.length === members.length ? names : undefined;
}

/** Where a record says `command?: undefined`, which among commands makes it the one with no name. */
export function namelessMark({ properties }: RecordShape): Site | undefined {
  const property = properties.find(({ key }) => key === "command");
  const members = property ? membersOf(property.type()) : [];
  const hasValue = members.length > 0 || property?.isOptional;
  return hasValue && members.every((each) => isPrimitive(each, "undefined", "never")) ? property?.site : undefined;
}

/** The tags that a command with no name has no use for. */
const NEEDING_A_NAME = [
  [["alias", "hiddenAlias", "renamedFrom"], "no word selects it"],
  [["group", "helpFunction", "helpWhenEmpty"], "it shares the help of its parent"],
] as const;

/** The tags that the spec and its commands have in common. */
export function readCommandTags(
  reading: Reading,
  tags: Tags,
): Pick<
  Command,
  "description" | "examples" | "handler" | "middleware" | "helpFunction" | "helpWhenEmpty" | "failsWhenEmpty"
> {
  const [handler, helpFunction] = [tags.get("handler"), tags.get("helpFunction")];
  return {
    description: tags.description,
    examples: tags.all("example").map(({ value }) => value),
    handler: handler && useName(reading, tags, handler),
    middleware: useNames(reading, tags, "middleware"),
    helpFunction: helpFunction && useName(reading, tags, helpFunction),
    helpWhenEmpty: tags.has("helpWhenEmpty"),
    failsWhenEmpty: tags.peek("helpWhenEmpty")?.value === "fail",
  };
}

/** A command takes the comments of its `command` property, of its record, and of their aliases. */
function tagsOf({ ledger }: Reading, record: RecordShape): Tags {
  const property = record.properties.find(({ key }) => key === "command");
  return ledger.open([...(property?.docs ?? []), ...(record.docs ?? []), ...(property?.ownerDocs ?? [])]);
}

/** Reads a union of records that each have a `command`, of which one may have no name. */
export function readCommands(
  reading: Reading,
  records: readonly RecordShape[],
  { shape, slot, tags: fieldTags, around, readMember }: UnionField,
): Commands {
  // `@hidden` and `@group` on the field apply to each of its commands.
  const areHidden = shape.kind === "union" && fieldTags.has("hidden");
  const heading = shape.kind === "union" ? fieldTags.get("group")?.value : undefined;
  const fresh = { ...around, prefix: "", heading: undefined, isHidden: false, deprecation: undefined };
  const [firstMark] = records.flatMap((record) => namelessMark(record) ?? []);
  let defaultName: string | undefined;
  const misplaced = (site: Site, reason: string): void =>
    reading.problems.add("supported-type", "placement", site, { reason });

  function readNameless(record: RecordShape, tags: Tags, site: Site): Command {
    for (const [names, reason] of NEEDING_A_NAME) {
      for (const tag of names.flatMap((name) => tags.all(name)))
        tags.contradiction(tag, "a command with no name", reason);
    }
    // It is the default already, so this tag only repeats that.
    tags.get("defaultCommand");
    const path = [...around.commandPath, ""];
    const command: Command = {
      path,
      spellings: [],
      sharesRecord: false,
      ...readCommandTags(reading, tags),
      heading: undefined,
      isHidden: tags.has("hidden"),
      isDefault: true,
      deprecation: undefined,
      body: readMember(record, tags, { ...fresh, commandPath: path, isLocal: false }, primitive("undefined", site)),
      site,
    };
    const below = commandsField(command);
    if (site !== firstMark) misplaced(site, "Only one command can have no name. Give this one a literal `command`");
    else if (slot.absence) misplaced(site, "With this command there is always one, so the field must not be optional");
    else if (below) misplaced(below.site, "A command with no name cannot have commands. Put them beside it");
    return command;
  }

  function readCommand(
    record: RecordShape,
    tags: Tags,
    literal: LiteralShape,
    sharesRecord: boolean,
  ): Command | undefined {
    const { site } = literal;
    const name = String(literal.value);
    if (!isTypeable(name) || /^[<(*]/.test(name)) {
      const reason = "A command's name is one word that starts with a letter or a digit";
      return reportFault(reading, { id: "unsupported", site, reason });
    }
    const defaultTag = tags.get("defaultCommand");
    if (defaultTag && firstMark) {
      tags.contradiction(defaultTag, "the command with no name", "that one is the default");
    } else if (defaultTag && defaultName !== undefined) {
      tags.contradiction(defaultTag, `the one on \`${defaultName}\``, "only one command can be the default");
    } else if (defaultTag) defaultName = name;
    const path = [...around.commandPath, name];
    return {
      path,
      spellings: [{ name, site }, ...(sharesRecord ? [] : [...longNames(tags, "alias"), ...hiddenNames(tags)])],
      sharesRecord,
      ...readCommandTags(reading, tags),
      heading: tags.get("group")?.value ?? heading,
      isHidden: tags.has("hidden") || areHidden,
      isDefault: defaultTag !== undefined,
      deprecation: tags.get("deprecated")?.value,
      body: readMember(record, tags, { ...fresh, commandPath: path, isLocal: readLocal(reading, tags, path) }, literal),
      site,
    };
  }

  const commands = records.flatMap((record) => {
    const tags = tagsOf(reading, record);
    const mark = namelessMark(record);
    if (mark) return readNameless(record, tags, mark);
    const names = commandNames(record) ?? [];
    const isShared = names.length > 1;
    const read = names.flatMap((name) => readCommand(record, tags, name, isShared) ?? []);
    // The tags of a command that could not be read are not to blame.
    if (read.length === 0) for (const tag of tags.list) reading.ledger.use(tag);
    return read;
  });
  return { ...slot, kind: "commands", commands };
}
