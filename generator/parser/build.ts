import type {
  Absence,
  Alternatives,
  Argument,
  Body,
  Commands,
  Constant,
  Field,
  Reference,
} from "../../reader/model.js";
import { mayHoldNull } from "../../reader/traits.js";
import { code, type Code } from "../code/code.js";
import { call, converted, entry, literal, object, property, SCAN, thunk } from "../code/expressions.js";
import { chain, column } from "../code/lists.js";
import { absentValue } from "../values.js";
import { inChunks, isVeryLarge } from "./chunks.js";
import { lastResort, type Value } from "./last-resort.js";
import type { Level } from "./level.js";
import { isGiven } from "./presence.js";
import { finalForm, valueTypeOf } from "./readers.js";

/** A field that is in the result only if `test` holds. */
function conditional(field: Field, test: Code, value: Code): Code {
  const key = field.key ?? "";
  if (field.absence === "omit") return code`...(${test} && ${object([entry(key, value)])})`;
  return entry(key, code`${test} ? ${value} : ${absentValue(field.absence)}`);
}

function argumentValue(level: Level, argument: Argument): Value {
  const { variable } = level.slotOf(argument);
  const last = argument.configFile ? undefined : lastResort(level, argument);
  if (!last) return { code: variable, isTotal: false };
  const value = mayHoldNull(argument)
    ? code`(${variable} === undefined ? ${last.code} : ${variable})`
    : chain("??", [variable, last.code]);
  return { code: value, isTotal: last.isTotal };
}

function toFieldType(level: Level, argument: Argument, input: Code): Code {
  // A `@flag`'s value becomes the test of a conditional.
  const needsParentheses = argument.flagValues !== undefined && input.text.includes(" ");
  return finalForm(argument, needsParentheses ? code`(${input})` : input, valueTypeOf(level, argument));
}

/** Pairs a value, or each of its items, with its source, if the field's type asks for that. */
function inChoice(level: Level, argument: Argument, input: Code): Code {
  const { choice, label } = argument;
  if (choice === "items") return call("argsChoices", SCAN, label, input, level.slotOf(argument).trailingFrom);
  return choice ? call("argsChoice", SCAN, label, input) : input;
}

/** Converts a value that may be `undefined`, unless the conversion would change nothing. */
function ifDefined(input: Code, convert: (value: Code) => Code): Code {
  const value = code`value`;
  const body = convert(value);
  return body === value ? input : converted(input, body);
}

function orAbsent(value: Code, absence: Absence): Code {
  return chain("??", [value, absence === "null" && code`null`]);
}

function argumentEntry(level: Level, argument: Argument): Code {
  const { key, label, absence, absenceInChoice, choice } = argument;
  const { variable } = level.slotOf(argument);
  const value = argumentValue(level, argument);
  const hasFallback = value.code !== variable;
  const final = (input: Code): Code => toFieldType(level, argument, input);
  const withChoice = (input: Code): Code => inChoice(level, argument, input);
  const finish = (input: Code): Code => withChoice(final(input));
  const need = (input: Code): Code => call("argsNeed", SCAN, label, input);

  if (value.isTotal) return entry(key, finish(value.code));
  if (absence === "omit") {
    if (!hasFallback) return conditional(argument, code`${variable} !== undefined`, finish(variable));
    const part = object([entry(key, finish(code`value`))]);
    return code`...${converted(value.code, code`(${part})`)}`;
  }
  if (absence) return entry(key, orAbsent(ifDefined(value.code, finish), absence));
  if (absenceInChoice) return entry(key, withChoice(orAbsent(ifDefined(value.code, final), absenceInChoice)));
  if (!hasFallback) return entry(key, finish(code`${variable}!`));
  if (choice === "items") return entry(key, need(ifDefined(value.code, finish)));
  return entry(key, withChoice(need(ifDefined(value.code, final))));
}

function constantEntry(level: Level, field: Constant): Code {
  const { key, value, isEnum } = field;
  if (value === null || value === undefined) return entry(key, literal(value));
  const type = isEnum ? code`Extract<${level.typeOf(field)}, ${literal(value)}>` : code`const`;
  return entry(key, code`${literal(value)} as ${type}`);
}

function validated(level: Level, name: string, value: Code, validators: readonly Reference[]): Code {
  level.canFailLate ||= validators.length > 0;
  return validators.reduce((inner, validator) => {
    const validate = code`(value) => ${level.emitter.refer(validator)}(value)`;
    return call("argsValidateRecord", SCAN, name, thunk(inner), validate);
  }, value);
}

function chosenMember(level: Level, field: Alternatives): Code {
  const name = field.key ?? level.route.command.path.join(" ");
  const selector = level.selectorOf(field);
  const branches = field.members.map((member) => ({ member, value: buildBody(level, member.body, name) }));
  const last = branches.pop()?.value ?? code`{}`;
  const chosen = branches.reduceRight(
    (rest, { member, value }) => code`${selector} === ${member.name} ? ${value} : ${rest}`,
    last,
  );
  return validated(level, name, chosen, field.validators);
}

function unionEntry(level: Level, field: Alternatives | Commands): Code {
  const selector = level.selectorOf(field);
  const command = field.absence ? selector : code`${selector}!`;
  const value = field.kind === "commands" ? code`${command}.build()` : chosenMember(level, field);
  const operand = field.kind === "commands" ? value : code`(${value})`;
  if (field.key === undefined) return code`...${operand}`;
  return field.absence ? conditional(field, code`${selector} !== undefined`, operand) : entry(field.key, value);
}

function fieldEntry(level: Level, field: Field): Code {
  if (field.kind === "argument") return argumentEntry(level, field);
  if (field.kind === "constant") return constantEntry(level, field);
  if (field.kind === "group") {
    const value = buildBody(level, field.body, field.key);
    return field.absence ? conditional(field, isGiven(field), value) : entry(field.key, value);
  }
  return unionEntry(level, field);
}

/** The expression for one object of the result. `name` stands for it in a validator's error. */
export function buildBody(level: Level, { fields, validators }: Body, name: string): Code {
  const entries = fields.map((field) => fieldEntry(level, field));
  const parts = inChunks(level, entries, (chunk) => code`...argsPart(() => ({${column(chunk)}}))`);
  return validated(level, name, code`{${column(parts)}}`, validators);
}

/** Whether a field can be assigned after the rest are built, which is far faster than a spread. */
function canBeAssignedLater(field: Field): field is Argument {
  if (field.kind !== "argument" || field.absence !== "omit" || field.key in Object.prototype) return false;
  const needsConversion = field.choice ?? field.collection ?? field.flagValues;
  const hasLastResort = (field.defaultValue ?? field.defaultFunction ?? field.prompt) !== undefined;
  return !needsConversion && !hasLastResort;
}

/** Declares `value`, the whole result of a spec with no commands. */
export function buildResult(level: Level, type: Code): Code {
  const { body } = level.route.command;
  const later = body.validators.length > 0 || isVeryLarge(level) ? [] : body.fields.filter(canBeAssignedLater);
  const omitted = new Set<Field>(later);
  const assignments = later.map((argument) => {
    const { variable } = level.slotOf(argument);
    return code`if (${variable} !== undefined) ${property(code`value`, argument.key)} = ${variable};`;
  });
  const built = buildBody(level, { ...body, fields: body.fields.filter((field) => !omitted.has(field)) }, "");
  const writableType = later.some(({ isReadonly }) => isReadonly) ? code`ArgsDraft<${type}>` : type;
  return code`
    const value: ${writableType} = ${built};
    ${assignments}
  `;
}
