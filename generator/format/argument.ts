import type { Absence, Argument } from "../../spec/model.js";
import { chain, code, literal, when, type Code, type Lines } from "../code/code.js";
import type { Emitter } from "../emitter.js";
import { occurrenceWords, push, textOf } from "./words.js";

export interface Writing {
  readonly emitter: Emitter;
  /**
   * Whether a flag that is off must be written too: it shows that an optional record or an
   * alternative is there, or keeps a config file from turning it on.
   */
  readonly writesAll: boolean;
}

export function writesTrailing({ choice, positional, isTuple }: Argument): boolean {
  return choice === "items" && positional !== undefined && !isTuple;
}

function writeCollection({ emitter }: Writing, argument: Argument, value: Code): Lines {
  const { label, defaultValue, choice } = argument;
  const item = choice === "items" ? code`argsFields(item)["value"]` : code`item`;
  const source = code`argsFields(item)["source"]`;
  const isOptional = (argument.absence ?? argument.absenceInChoice) !== undefined;
  const cannotBeEmpty = defaultValue ? defaultValue.text !== "" : isOptional;
  const isTrailing = writesTrailing(argument);
  return [
    cannotBeEmpty && when(code`argsMembers(${value}).length === 0`, [code`argsUnwritable(${label}, "it is empty");`]),
    code`
      for (const item of argsMembers(${value})) {
        ${choice === "items" && code`if (${source} === "default") continue;`}
        ${isTrailing && code`if (${source} === "trailing") trailing.push(${textOf(emitter, argument, argument.parts[0], item)});`}
        ${isTrailing && code`else `}${push(...occurrenceWords(emitter, argument, item))}
      }
    `,
  ];
}

/** Writes a value that is present, and is not inside a `Choice`. */
function writeValue(writing: Writing, argument: Argument, value: Code): Lines {
  const { form, name, flagValues, env, defaultValue, defaultFunction, absence } = argument;
  if (argument.collection) return writeCollection(writing, argument, value);
  if (form !== "count" && form !== "flag") return [push(...occurrenceWords(writing.emitter, argument, value))];
  const isAlwaysWritten =
    writing.writesAll ||
    argument.isRequired ||
    argument.isSticky ||
    (env ?? defaultValue ?? defaultFunction ?? absence) !== undefined;
  if (form === "count") {
    const written = push(code`${`--${name}=`} + String(${value})`);
    return [isAlwaysWritten ? written : when(code`${value} !== 0`, [written])];
  }
  const isOn = code`${value} === ${literal(flagValues?.on.value ?? true)}`;
  const off = argument.spellings.find(({ negates }) => negates)?.name ?? `--${name}=false`;
  return [isAlwaysWritten ? push(code`${isOn} ? ${`--${name}`} : ${off}`) : when(isOn, [push(literal(`--${name}`))])];
}

/** Writes something that may be absent. */
export function ifPresent(value: Code, absence: Absence | undefined, body: Lines): Lines {
  return absence ? [when(code`${value} !== ${absence === "null" ? code`null` : code`undefined`}`, body)] : body;
}

export function writeArgument(writing: Writing, argument: Argument, value: Code): Lines {
  const { label, absence, defaultValue, choice } = argument;
  let body: Lines;
  if (choice === "whole") {
    // A default is left out, so that it comes back with the same source.
    const inner = code`argsFields(${value})["value"]`;
    const isComparable = !argument.defaultFunction && !argument.flagValues && typeof defaultValue?.value !== "object";
    const fixed = isComparable ? defaultValue?.value : undefined;
    const isOwn = chain("||", [
      code`argsFields(${value})["source"] !== "default"`,
      fixed !== undefined && code`${inner} !== ${literal(fixed)}`,
    ]);
    body = [
      when(
        isOwn,
        ifPresent(inner, argument.absenceInChoice, writeValue({ ...writing, writesAll: true }, argument, inner)),
      ),
    ];
  } else body = writeValue(writing, argument, value);
  if (!absence || !defaultValue) return ifPresent(value, absence, body);
  const absent = code`${value} === ${absence === "null" ? code`null` : code`undefined`}`;
  return [when(absent, [code`argsUnwritable(${label}, "its default would take its place");`]), ...body];
}
