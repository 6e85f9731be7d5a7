import type { Alternatives, Argument, Body, Constant, Field, Reference } from "../../spec/model.js";
import { call, chain, code, column, entry, literal, object, property, thunk, type Code } from "../code/code.js";
import { inChunks, isVeryLarge } from "./chunks.js";
import { lastResort, mayHoldNull, type Value } from "./fallbacks.js";
import type { Level } from "./level.js";
import { finalForm, valueTypeOf } from "./readers.js";
import { isGiven } from "./settle.js";

const SCAN = code`scan`;

/** A field that is in the result only if `test` holds. */
function conditional(field: Field, test: Code, value: Code): Code {
  const key = field.key ?? "";
  if (field.absence === "omit") return code`...(${test} && ${object([entry(key, value)])})`;
  return entry(key, code`${test} ? ${value} : ${field.absence === "null" ? code`null` : code`undefined`}`);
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

function argumentEntry(level: Level, argument: Argument): Code {
  const { key, label, absence, absenceInChoice, choice, flagValues } = argument;
  const { variable, trailingFrom } = level.slotOf(argument);
  const value = argumentValue(level, argument);
  const isPlain = value.code === variable;
  const final = (input: Code): Code =>
    finalForm(
      argument,
      flagValues && input.text.includes(" ") ? code`(${input})` : input,
      valueTypeOf(level, argument),
    );
  const ifPresent = (convert: (input: Code) => Code): Code => {
    const input = code`value`;
    const converted = convert(input);
    return converted === input ? value.code : call("argsConvert", value.code, code`(value) => ${converted}`);
  };
  const withChoice = (input: Code): Code => {
    if (choice === "items") return call("argsChoices", SCAN, label, input, trailingFrom);
    return choice ? call("argsChoice", SCAN, label, input) : input;
  };
  const finish = (input: Code): Code => withChoice(final(input));

  if (value.isTotal) return entry(key, finish(value.code));
  if (absenceInChoice && !absence) {
    return entry(key, withChoice(chain("??", [ifPresent(final), absenceInChoice === "null" && code`null`])));
  }
  if (!absence && isPlain) return entry(key, finish(code`${variable}!`));
  if (!absence) {
    const need = (input: Code): Code => call("argsNeed", SCAN, label, input);
    return entry(key, choice === "items" ? need(ifPresent(finish)) : withChoice(need(ifPresent(final))));
  }
  if (absence !== "omit") return entry(key, chain("??", [ifPresent(finish), absence === "null" && code`null`]));
  if (isPlain) return conditional(argument, code`${variable} !== undefined`, finish(variable));
  return code`...${call("argsConvert", value.code, code`(value) => (${object([entry(key, finish(code`value`))])})`)}`;
}

function constantEntry(level: Level, field: Constant): Code {
  const { key, value, isEnum } = field;
  if (value === null || value === undefined) return entry(key, literal(value));
  return entry(
    key,
    code`${literal(value)} as ${isEnum ? code`Extract<${level.typeOf(field)}, ${literal(value)}>` : code`const`}`,
  );
}

function validated(level: Level, name: string, value: Code, validators: readonly Reference[]): Code {
  level.canFailLate ||= validators.length > 0;
  return validators.reduce((inner, validator) => {
    return call(
      "argsValidateRecord",
      SCAN,
      name,
      thunk(inner),
      code`(value) => ${level.emitter.refer(validator)}(value)`,
    );
  }, value);
}

function chosenMember(level: Level, field: Alternatives): Code {
  const name = field.key ?? level.route.command.path.join(" ");
  const bodies = field.members.map((member) => ({
    member,
    value: buildBody(level, member.body, name),
  }));
  const chosen = bodies
    .slice(0, -1)
    .reduceRight(
      (rest, { member, value }) => code`${level.selectorOf(field)} === ${member.name} ? ${value} : ${rest}`,
      bodies.at(-1)?.value ?? code`{}`,
    );
  return validated(level, name, chosen, field.validators);
}

function fieldEntry(level: Level, field: Field): Code {
  if (field.kind === "argument") return argumentEntry(level, field);
  if (field.kind === "constant") return constantEntry(level, field);
  if (field.kind === "group") {
    const value = buildBody(level, field.body, field.key);
    return field.absence ? conditional(field, isGiven(field), value) : entry(field.key, value);
  }
  const selector = level.selectorOf(field);
  const value =
    field.kind === "commands" ? code`${selector}${!field.absence && code`!`}.build()` : chosenMember(level, field);
  if (field.key === undefined) return field.kind === "commands" ? code`...${value}` : code`...(${value})`;
  if (!field.absence) return entry(field.key, value);
  return conditional(field, code`${selector} !== undefined`, field.kind === "commands" ? value : code`(${value})`);
}

/** The expression for one object of the result. `name` stands for it in a validator's error. */
export function buildBody(level: Level, body: Body, name: string, fields = body.fields): Code {
  const entries = inChunks(
    level,
    fields.map((field) => fieldEntry(level, field)),
    (chunk) => code`...argsPart(() => ({${column(chunk)}}))`,
  );
  return validated(level, name, code`{${column(entries)}}`, body.validators);
}

/** Whether a field can be assigned after the rest are built, which is far faster than a spread. */
function isAssignable(field: Field): field is Argument {
  if (field.kind !== "argument" || field.absence !== "omit" || field.choice || field.collection || field.flagValues)
    return false;
  return (
    !field.defaultValue && !field.defaultFunction && field.prompt === undefined && !(field.key in Object.prototype)
  );
}

/** Declares `value`, the whole result of a spec with no commands. */
export function buildResult(level: Level, type: Code): Code {
  const { body } = level.route.command;
  const later = body.validators.length > 0 || isVeryLarge(level) ? [] : body.fields.filter(isAssignable);
  const omitted = new Set<Field>(later);
  const assignments = later.map((argument) => {
    const { variable } = level.slotOf(argument);
    return code`if (${variable} !== undefined) ${property(code`value`, argument.key)} = ${variable};`;
  });
  const built = buildBody(
    level,
    body,
    "",
    body.fields.filter((field) => !omitted.has(field)),
  );
  return code`
    const value: ${later.some(({ isReadonly }) => isReadonly) ? code`ArgsDraft<${type}>` : type} = ${built};
    ${assignments}
  `;
}
