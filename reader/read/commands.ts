import type { Command, Commands } from "../model.js";
import type { Tags } from "../tags/tag-reader.js";
import { membersOf, type LiteralShape, type RecordShape } from "../types/shape.js";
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

/** The tags that the spec and its commands have in common. */
export function readCommandTags(
  reading: Reading,
  tags: Tags,
): Pick<Command, "description" | "examples" | "handler" | "middleware" | "helpFunction" | "helpWhenEmpty"> {
  const [handler, helpFunction] = [tags.get("handler"), tags.get("helpFunction")];
  return {
    description: tags.description,
    examples: tags.all("example").map(({ value }) => value),
    handler: handler && useName(reading, tags, handler),
    middleware: useNames(reading, tags, "middleware"),
    helpFunction: helpFunction && useName(reading, tags, helpFunction),
    helpWhenEmpty: tags.has("helpWhenEmpty"),
  };
}

/** A command takes the comments of its `command` property, of its record, and of their aliases. */
function tagsOf({ ledger }: Reading, record: RecordShape): Tags {
  const property = record.properties.find(({ key }) => key === "command");
  return ledger.open([...(property?.docs ?? []), ...(record.docs ?? []), ...(property?.ownerDocs ?? [])]);
}

/** Reads a union of records that each have a `command`. */
export function readCommands(
  reading: Reading,
  records: readonly RecordShape[],
  { shape, slot, tags: fieldTags, around, readMember }: UnionField,
): Commands {
  // `@hidden` and `@group` on the field apply to each of its commands.
  const areHidden = shape.kind === "union" && fieldTags.has("hidden");
  const heading = shape.kind === "union" ? fieldTags.get("group")?.value : undefined;
  const fresh = { ...around, prefix: "", heading: undefined, isHidden: false, deprecation: undefined };
  let defaultName: string | undefined;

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
    if (defaultTag && defaultName !== undefined) {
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
    const names = commandNames(record) ?? [];
    const isShared = names.length > 1;
    const read = names.flatMap((name) => readCommand(record, tags, name, isShared) ?? []);
    // The tags of a command that could not be read are not to blame.
    if (read.length === 0) for (const tag of tags.list) reading.ledger.use(tag);
    return read;
  });
  return { ...slot, kind: "commands", commands };
}
