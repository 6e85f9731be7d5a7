import type { Alternatives, Argument, Body, Commands, Constant, Field, Member } from "../../reader/model.js";
import { publicNames } from "../../reader/public-names.js";
import { allArguments, argumentsIn } from "../../reader/walk.js";
import { code, isEmpty, lines, verbatim, type Code, type Lines } from "../code/code.js";
import { literal } from "../code/expressions.js";
import { chain } from "../code/lists.js";
import type { Names } from "../code/names.js";
import { bracedIf, when } from "../code/statements.js";
import type { Emitter } from "../emitter.js";
import { ifPresent, writeArgument, writesTrailing, type Writing } from "./argument.js";
import { push, unwritable } from "./words.js";

interface Context extends Writing {
  readonly names: Names;
  /** Takes the statements for a command word, which must follow all of its parent's words. */
  readonly later: Code[];
}

type RecordField = Exclude<Field, Argument | Constant>;

function keysOf({ fields }: Body): string[] {
  return fields.flatMap(
    (field) => field.key ?? (field.kind === "alternatives" ? field.members.flatMap(({ body }) => keysOf(body)) : []),
  );
}

/** Whether an object is of one member of a union: it has that member's fields, and no other's. */
function isMember(field: Alternatives, member: Member, record: Code): Code {
  const own = new Set(keysOf(member.body));
  const foreign = new Set(field.members.flatMap(({ body }) => keysOf(body)).filter((key) => !own.has(key)));
  const tests = member.body.fields.flatMap((each) => {
    if (each.kind === "constant") return each.isOptional ? [] : code`${record}[${each.key}] === ${literal(each.value)}`;
    return each.key === undefined || each.absence ? [] : code`${record}[${each.key}] !== undefined`;
  });
  const all = [...tests, ...[...foreign].map((key) => code`${record}[${key}] === undefined`)];
  return all.length > 0 ? chain("&&", all) : code`true`;
}

function firstThatHolds(branches: readonly Code[]): Code {
  return branches.reduce((before, branch) => code`${before} else ${branch}`);
}

function writeCommands(context: Context, { commands }: Commands, record: Code): Code {
  const branches = commands.map(({ path, body }) => {
    const word = literal(path.at(-1));
    return bracedIf(code`${record}["command"] === ${word}`, [push(word), ...writeCommand(context, body, record)]);
  });
  return firstThatHolds(branches);
}

function writeRecord(context: Context, field: RecordField, record: Code): Lines {
  if (field.kind === "commands") {
    context.later.push(writeCommands(context, field, record));
    return [];
  }
  if (field.kind === "group") {
    const writesAll = context.writesAll || field.absence !== undefined;
    return writeFields({ ...context, writesAll }, field.body, record);
  }
  const inside = { ...context, writesAll: true };
  const branches = field.members.map((member) =>
    bracedIf(isMember(field, member, record), writeFields(inside, member.body, record)),
  );
  return [firstThatHolds(branches)];
}

/** Writes a record that has a key of its own, through a variable. */
function writeNestedRecord(context: Context, field: RecordField, key: string, owner: Code): Lines {
  const value = code`${owner}[${key}]`;
  const record = verbatim(context.names.take(key));
  const laterCount = context.later.length;
  const body = writeRecord(context, field, record);
  if (isEmpty(body) && context.later.length === laterCount) return [];
  const declaration = code`const ${record} = argsFields(${value});`;
  if (!field.absence || field.kind === "commands") return [declaration, ...body];

  // An optional record is absent unless one of its arguments is written.
  const count = verbatim(context.names.take(`before ${key}`));
  const inside = argumentsIn(field);
  const check = when(code`words.length === ${count}`, [
    unwritable(inside[0]?.label ?? key, "its record would be absent"),
  ]);
  const checked = inside.some(writesTrailing) ? body : [code`const ${count} = words.length;`, ...body, check];
  return ifPresent(value, field.absence, [declaration, ...checked]);
}

function writeFields(context: Context, { fields }: Body, owner: Code): Lines {
  return fields.flatMap((field): Lines => {
    if (field.kind === "constant") return [];
    if (field.kind === "argument") return writeArgument(context, field, code`${owner}[${field.key}]`);
    if (field.key === undefined) return writeRecord(context, field, owner);
    return writeNestedRecord(context, field, field.key, owner);
  });
}

function writeCommand(context: Context, body: Body, record: Code): Lines {
  const later: Code[] = [];
  return [...writeFields({ ...context, later }, body, record), ...later];
}

/** `formatArgs`. */
export function writeFormatter(emitter: Emitter): Code {
  const { spec } = emitter;
  const all = allArguments(spec);
  const context = {
    emitter,
    names: emitter.newScope("value", "root", "words", "trailing", "item"),
    later: [],
    writesAll: all.some(({ configFile }) => configFile),
  };
  const body = lines(writeCommand(context, spec.root.body, code`root`));
  const hasTrailing = all.some(writesTrailing);
  const opening = body.text ? code`const root = argsFields(value);` : code`void value;`;
  const result = hasTrailing ? code`trailing.length > 0 ? [...words, "--", ...trailing] : words` : code`words`;
  return code`
    function ${verbatim(publicNames(spec).format)}(value: ${verbatim(spec.typeName)}): string[] {
      ${opening}
      const words: string[] = [];
      ${hasTrailing && code`const trailing: string[] = [];`}
      ${body}
      return ${result};
    }
  `;
}
