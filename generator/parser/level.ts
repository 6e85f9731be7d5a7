import type { Alternatives, Argument, Body, Command, Commands, Field, ValueType } from "../../spec/model.js";
import { argumentsOf, type Route } from "../../spec/walk.js";
import { code, entry, literal, object, trusted, verbatim, type Code } from "../code/code.js";
import type { Names } from "../code/names.js";
import type { Emitter } from "../emitter.js";

/**
 * An argument's variable in the parser. A list or set is kept in an array, a map or record in a
 * `Map`, and a `@flag` in a boolean; `build.ts` gives each its final form.
 */
export interface Slot {
  readonly argument: Argument;
  readonly variable: Code;
  /** The variable's type, without `undefined`. */
  readonly type: Code;
  readonly partTypes: readonly Code[];
  readonly keyType: Code | undefined;
  /** Its path in the config file, if one is active. */
  readonly configKey: string | undefined;
  /** For a `Choice<T>[]` collector: the variable that counts the values before `--`. */
  readonly trailingFrom: Code | undefined;
}

/** Where a command's object stands in the result. */
export interface Position {
  readonly type: Code;
  /** Whether that type may be a union, whose members' fields cannot simply be indexed. */
  readonly isUnion: boolean;
  /** Its path in the config file, ending in a dot; undefined if no config file is active. */
  readonly configPrefix: string | undefined;
}

/** The variables of one command's parser, and the types that go with them. */
export class Level {
  readonly emitter: Emitter;
  readonly route: Route;
  readonly slots = new Map<string, Slot>();
  /** The variable that holds the chosen member or command. */
  readonly selectors = new Map<Alternatives | Commands, Code>();
  /** The type of each field's value, without `undefined` or `null`. */
  readonly types = new Map<Field, Code>();
  readonly children = new Map<Command, Position>();
  /** Functions that were declared for a field, by what they are for. */
  readonly declared = new Map<unknown, Code>();
  /** Set once code for the result has been written that can report an error. */
  canFailLate = false;
  readonly #names: Names;

  constructor(emitter: Emitter, route: Route, position: Position) {
    this.emitter = emitter;
    this.route = route;
    this.#names = emitter.newScope("argv", "options", "scan", "item", "value");
    const hasConfig = argumentsOf(route.command.body).some(({ configFile }) => configFile);
    this.#visit(route.command.body, hasConfig ? { ...position, configPrefix: "" } : position);
  }

  slotOf({ label }: Argument): Slot {
    return found(this.slots.get(label));
  }

  selectorOf(field: Alternatives | Commands): Code {
    return found(this.selectors.get(field));
  }

  typeOf(field: Field): Code {
    return found(this.types.get(field));
  }

  #visit(body: Body, owner: Position): void {
    for (const field of body.fields) {
      const { key } = field;
      const indexed =
        key === undefined
          ? owner.type
          : owner.isUnion
            ? code`ArgsField<${owner.type}, ${key}>`
            : code`${owner.type}[${key}]`;
      const type = field.absence ? code`NonNullable<${indexed}>` : indexed;
      const configKey = owner.configPrefix === undefined ? undefined : owner.configPrefix + (key ?? "");
      const inside = {
        type,
        isUnion: owner.isUnion,
        configPrefix: key !== undefined && configKey !== undefined ? `${configKey}.` : configKey,
      };
      this.types.set(field, type);
      if (field.kind === "argument") {
        if (!this.slots.has(field.label)) this.slots.set(field.label, this.#slot(field, type, configKey));
      } else if (field.kind === "group") this.#visit(field.body, inside);
      else if (field.kind === "alternatives") {
        this.selectors.set(field, verbatim(this.#names.take(key ?? "alternative")));
        for (const member of field.members)
          this.#visit(member.body, { ...inside, type: narrow(type, member.body), isUnion: true });
      } else if (field.kind === "commands") {
        this.selectors.set(field, verbatim(this.#names.take(key ?? "command")));
        for (const command of field.commands) {
          const tag = object([entry("command", literal(command.path.at(-1)))]);
          const narrowed = command.sharesRecord ? code`(${type} & ${tag})` : code`Extract<${type}, ${tag}>`;
          // An enum's member and its string have no values in common, so `&` cannot narrow by it.
          const isEnum = command.body.fields.some(
            (each) => each.kind === "constant" && each.key === "command" && each.isEnum,
          );
          const isWide = command.sharesRecord && isEnum;
          this.children.set(command, {
            ...inside,
            type: isWide ? type : narrowed,
            isUnion: owner.isUnion || isWide,
          });
        }
      }
    }
  }

  #slot(argument: Argument, fieldType: Code, configKey: string | undefined): Slot {
    const { collection, parts, isTuple, form, choice, key, name } = argument;
    const inChoice = argument.absenceInChoice ? code`NonNullable<${fieldType}["value"]>` : code`${fieldType}["value"]`;
    const whole = choice === "whole" ? inChoice : fieldType;
    const itemTypes = {
      array: choice === "items" ? code`${whole}[number]["value"]` : code`${whole}[number]`,
      set: code`ArgsItem<${whole}>`,
      record: code`NonNullable<${whole}[keyof ${whole}]>`,
      map: code`NonNullable<ArgsItem<${whole}>[1]>`,
    };
    const item = collection ? itemTypes[collection.kind] : whole;
    const named = (type: ValueType, lookedUp: Code): Code => (type.typeName ? trusted(type.typeName) : lookedUp);
    const partTypes = parts.map((part, index) => named(part, isTuple ? code`${item}[${index}]` : item));
    const one = isTuple ? literal(partTypes) : found(partTypes[0]);
    const keyType =
      collection && "key" in collection
        ? named(collection.key, collection.kind === "map" ? code`ArgsItem<${whole}>[0]` : code`keyof ${whole}`)
        : undefined;
    const type =
      form === "flag" ? code`boolean` : keyType ? code`Map<${keyType}, ${one}>` : collection ? code`${one}[]` : one;
    const variable = verbatim(this.#names.take(...(argument.trail.length > 1 ? [name] : [key, name])));
    const tracksTrailing = choice === "items" && argument.positional !== undefined;
    const trailingFrom = tracksTrailing ? verbatim(this.#names.take(`${key} before trailing`)) : undefined;
    return {
      argument,
      variable,
      type,
      partTypes,
      keyType,
      configKey: argument.configFile ? undefined : configKey,
      trailingFrom,
    };
  }
}

/** The members of a union that have a body's constants. */
function narrow(type: Code, body: Body): Code {
  const constants = body.fields.flatMap((field) =>
    field.kind === "constant" && typeof field.value === "string" && !field.isOptional
      ? entry(field.key, literal(field.value))
      : [],
  );
  return constants.length > 0 && !body.fields.some(({ key }) => key === "__proto__")
    ? code`Extract<${type}, ${object(constants.slice(0, 1))}>`
    : type;
}

function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Error("argspec: a field was used outside its command");
  return value;
}
