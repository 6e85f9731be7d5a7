import type { ArgumentDescription, CommandDescription } from "../../generator/description/form.js";
import type { ArgsError } from "../../runtime/errors/errors.js";
import type { ArgsFixed } from "../../runtime/fields/records.js";
import { argsFieldsIn, argsIsGiven, argsReached } from "../../runtime/parse/inspect.js";
import { argsLevels } from "../../runtime/parse/start.js";
import type { ArgsArgument, ArgsFeature, ArgsField, ArgsParse, ArgsPrintout } from "../../runtime/parse/table.js";
import { argsParse } from "../../runtime/program/parse.js";
import type { Replica } from "./replica.js";

/** A command line, and the variables that are set for it. */
export interface Line {
  readonly words: readonly string[];
  readonly env?: Readonly<Record<string, string>> | undefined;
}

/** What one argument came to. */
export interface Reading {
  readonly argument: ArgumentDescription;
  /** False if its record is absent, or its alternative was not chosen. */
  readonly isInResult: boolean;
  readonly isGiven: boolean;
  readonly value: unknown;
}

/** All that a parser made of a line. */
export interface Observation {
  readonly printed: ArgsPrintout["reason"] | undefined;
  readonly errors: readonly ArgsError[];
  /** The program, and the commands that were reached. */
  readonly commands: readonly CommandDescription[];
  readonly readings: readonly Reading[];
  /** The properties that were filled in, which tell the alternative that was chosen. */
  readonly constants: readonly (readonly [key: string, value: unknown])[];
}

function commandsReached(parse: ArgsParse, { description }: Replica): CommandDescription[] {
  const commands: CommandDescription[] = [description];
  for (const { name } of argsLevels(parse).slice(1)) {
    commands.push(...(commands.at(-1)?.commands.filter(({ names }) => names[0] === name) ?? []));
  }
  return commands;
}

/** Parses a line, and notes what each argument gets, wherever the result would have it. */
export function observe(replica: Replica, { words, env = {} }: Line): Observation {
  const built = new Map<ArgsField, unknown>();
  const watch = (field: ArgsField): void => {
    const { build } = field;
    field.build = (parse) => built.set(field, build(parse)).get(field);
  };
  const readingOf = (each: ArgsArgument): Reading => ({
    argument: replica.describedAsRow(each.row),
    isInResult: built.has(each),
    isGiven: argsIsGiven(each),
    value: built.has(each) ? built.get(each) : each.slot.value,
  });
  let fixed: [string | undefined, ArgsFixed][] = [];
  let seen: Pick<Observation, "commands" | "readings"> = { commands: [], readings: [] };

  const observer: ArgsFeature = {
    finish(parse) {
      const fields = argsLevels(parse).flatMap(({ command }) => argsFieldsIn(command.fields));
      fixed = fields.flatMap(({ parts = [] }) => parts.filter(([, part]) => "fixed" in part));
      for (const field of [...argsReached(parse), ...fixed.map(([, part]) => part)]) watch(field);
    },
    conclude(parse, { kind }) {
      // One broken argument must not hide that another's default has changed.
      if (kind === "error" && built.size === 0) parse.program.fields.build(parse);
      seen = { commands: commandsReached(parse, replica), readings: argsReached(parse).map(readingOf) };
    },
  };
  const program = replica.newProgram();
  const outcome = argsParse({ ...program, features: [...(program.features ?? []), observer] }, words, { env });
  return {
    ...seen,
    printed: outcome.kind === "print" ? outcome.reason : undefined,
    errors: outcome.kind === "error" ? outcome.errors : [],
    constants: fixed.filter(([, part]) => built.has(part)).map(([key = "", part]) => [key, part.fixed?.value]),
  };
}
