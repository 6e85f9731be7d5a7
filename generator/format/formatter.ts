import type { Alternatives, Argument, Body, Commands, Constant, Field, Member } from "../../spec/model.js";
import { allArguments, argumentsIn } from "../../spec/walk.js";
import { chain, code, lines, literal, verbatim, when, type Code, type Lines } from "../code/code.js";
import type { Names } from "../code/names.js";
import { publicNames, type Emitter } from "../emitter.js";
import { ifPresent, writeArgument, writesTrailing, type Writing } from "./argument.js";
import { push } from "./words.js";

interface Context extends Writing {
  readonly names: Names;
  /** Takes the statements for a command word, which must follow all of its parent's words. */
  readonly later: Code[];
}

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

function firstThatHolds(branches: readonly { test: Code; body: Lines }[]): Code {
  const written = branches.map(
    ({ test, body }) => code`
    if (${test}) {
      ${body}
    }
  `,
  );
  return written.reduce((before, branch) => code`${before} else ${branch}`);
}

function writeCommands(context: Context, { commands }: Commands, record: Code): Code {
  return firstThatHolds(
    commands.map(({ path, body }) => {
      const word = path.at(-1) ?? "";
      return {
        test: code`${record}["command"] === ${word}`,
        body: [push(literal(word)), ...writeCommand(context, body, record)],
      };
    }),
  );
}

function writeRecord(context: Context, field: Exclude<Field, Argument | Constant>, record: Code): Lines {
  if (field.kind === "commands") {
    context.later.push(writeCommands(context, field, record));
    return [];
  }
  if (field.kind === "group")
    return writeFields({ ...context, writesAll: context.writesAll || field.absence !== undefined }, field.body, record);
  const inside = { ...context, writesAll: true };
  return [
    firstThatHolds(
      field.members.map((member) => ({
        test: isMember(field, member, record),
        body: writeFields(inside, member.body, record),
      })),
    ),
  ];
}

function writeFields(context: Context, { fields }: Body, owner: Code): Lines {
  return fields.flatMap((field): Lines => {
    if (field.kind === "constant") return [];
    if (field.kind === "argument") return writeArgument(context, field, code`${owner}[${field.key}]`);
    if (field.key === undefined) return writeRecord(context, field, owner);
    const value = code`${owner}[${field.key}]`;
    const record = verbatim(context.names.take(field.key));
    const laterCount = context.later.length;
    const body = writeRecord(context, field, record);
    if (!lines(body).text && context.later.length === laterCount) return [];
    const declaration = code`const ${record} = argsFields(${value});`;
    if (!field.absence || field.kind === "commands") return [declaration, ...body];
    // An optional record is absent unless one of its arguments is written.
    const count = verbatim(context.names.take(`before ${field.key}`));
    const label = argumentsIn(field)[0]?.label ?? field.key;
    const check = when(code`words.length === ${count}`, [
      code`argsUnwritable(${label}, "its record would be absent");`,
    ]);
    const mayTrail = argumentsIn(field).some(writesTrailing);
    return ifPresent(
      value,
      field.absence,
      mayTrail ? [declaration, ...body] : [declaration, code`const ${count} = words.length;`, ...body, check],
    );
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
  return code`
    function ${verbatim(publicNames(spec).format)}(value: ${verbatim(spec.typeName)}): string[] {
      ${body.text ? code`const root = argsFields(value);` : code`void value;`}
      const words: string[] = [];
      ${hasTrailing && code`const trailing: string[] = [];`}
      ${body}
      return ${hasTrailing ? code`trailing.length > 0 ? [...words, "--", ...trailing] : words` : code`words`};
    }
  `;
}
