import type { Alternatives, Argument, Body, Command, Commands, Field, ValueType } from "../../reader/model.js";
import { argumentsOf, type Route } from "../../reader/walk.js";
import { verbatim, type Code } from "../code/code.js";
import type { Names } from "../code/names.js";
import type { Emitter } from "../emitter.js";
import { commandPosition, fieldPosition, memberPosition, type Position } from "./position.js";
import { createSlot, type Slot } from "./slot.js";

/** The variables of one command's parser, and the types that go with them. */
export class Level {
  readonly emitter: Emitter;
  readonly route: Route;
  readonly slots = new Map<string, Slot>();
  /** The variable that holds the chosen member or command. */
  readonly selectors = new Map<Alternatives | Commands, Code>();
  readonly children = new Map<Command, Position>();
  /** The function that lists a union's members or reads a type's values, once it is declared. */
  readonly functions = new Map<Alternatives | ValueType, Code>();
  /** Set once code for the result has been written that can report an error. */
  canFailLate = false;
  /** The type of each field's value, without `undefined` or `null`. */
  readonly #types = new Map<Field, Code>();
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
    return found(this.#types.get(field));
  }

  #visit(body: Body, owner: Position): void {
    for (const field of body.fields) {
      const position = fieldPosition(owner, field);
      this.#types.set(field, position.type);
      switch (field.kind) {
        case "argument":
          if (!this.slots.has(field.label)) this.slots.set(field.label, createSlot(field, owner, this.#names));
          break;
        case "group":
          this.#visit(field.body, position);
          break;
        case "alternatives":
          this.selectors.set(field, verbatim(this.#names.take(field.key ?? "alternative")));
          for (const member of field.members) this.#visit(member.body, memberPosition(position, member));
          break;
        case "commands":
          this.selectors.set(field, verbatim(this.#names.take(field.key ?? "command")));
          for (const command of field.commands) this.children.set(command, commandPosition(position, command));
      }
    }
  }
}

function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Error("argspec: a field was used outside its command");
  return value;
}
