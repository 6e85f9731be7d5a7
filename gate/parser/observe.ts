import type { ArgumentDescription, CommandDescription } from "../../generator/description/form.js";
import type { Step } from "../../generator/rows/steps.js";
import { evaluate } from "../../reader/call.js";
import type { ArgsError } from "../../runtime/errors/errors.js";
import { argsFailure } from "../../runtime/help/failure.js";
import { argsEmptyError } from "../../runtime/help/requests.js";
import { argsLevelsTo, argsReached } from "../../runtime/parse/levels.js";
import { argsSlotOf, argsStart } from "../../runtime/parse/line.js";
import { argsIsGiven } from "../../runtime/parse/slots.js";
import { argsUsesOf, argsWords } from "../../runtime/parse/sort.js";
import { argsReadValues, argsSettle } from "../../runtime/parse/stages.js";
import type { ArgsLine, ArgsRow } from "../../runtime/parse/table.js";
import { argsTake } from "../../runtime/parse/take.js";
import { argsWithFollowingWords } from "../../runtime/syntax/option-values.js";
import { groupsInResult } from "./groups.js";
import type { Parser, Program } from "./parser.js";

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
  readonly printed: ArgsRow["prints"];
  readonly errors: readonly ArgsError[];
  /** The program, and the commands that were reached. */
  readonly commands: readonly CommandDescription[];
  readonly readings: readonly Reading[];
  /** The properties that were filled in, which tell the alternative that was chosen. */
  readonly constants: readonly (readonly [key: string, value: unknown])[];
}

/** Takes some steps in turn. Returns whether one of them has dealt with the word or the occurrence. */
function follow(steps: readonly Step[], ...subjects: unknown[]): boolean {
  return steps.some(({ call: { helper, args }, mayFinish }) => {
    const result = helper(...([...subjects, ...args.map(evaluate)] as never[]));
    return mayFinish && result;
  });
}

/** Does what the steps in a block do. */
function parse({ table, plan }: Program, { words, env = {} }: Line): ArgsLine {
  const line = argsStart(table, words, { env });
  follow(plan.opening, line);
  for (const word of argsWords(line)) {
    if (follow(plan.eachWord, line, word)) continue;
    for (const use of argsWithFollowingWords(line, argsUsesOf(line, word))) {
      if (!follow(plan.eachUse, line, use)) argsTake(line, use);
    }
  }
  follow(plan.beforePrinting, line);
  if (line.request) return line;

  follow(plan.beforeValue, line);
  if (plan.isStaged) argsSettle(line, table);
  else argsReadValues(line);
  follow(plan.afterValue, line);
  return line;
}

/** Parses a line, and notes what the core and some more arguments get, wherever the result would have it. */
export function observe(parser: Parser, typed: Line, more: Iterable<ArgumentDescription>): Observation {
  const program = parser.programWith(more);
  const line = parse(program, typed);
  const printed = line.request?.row.prints;
  const errors = !printed && line.faults.length > 0 ? argsFailure(line).errors : [argsEmptyError(line) ?? []].flat();
  const commands: CommandDescription[] = [parser.description];
  for (const { parent, command } of argsLevelsTo(line.level)) {
    const described = command && commands.at(-1)?.commands[parent?.table.commands?.indexOf(command) ?? -1];
    if (described) commands.push(described);
  }

  // Values are read even after a fault, so that one broken argument does not hide another's new default.
  const readings = argsReached(line).map((row): Reading => {
    const { argument, value } = parser.read(line, row);
    const isInResult = !printed && line.rows.includes(row) && !parser.isSelector(argument);
    const { source, items } = argsSlotOf(line, row);
    return {
      argument,
      isInResult,
      isGiven: argsIsGiven(line, row),
      value: isInResult || (source && items.length > 0) ? value : undefined,
    };
  });
  const wholes = printed ? [] : commands.flatMap((command) => program.groups.get(command) ?? []);
  const groups = wholes.flatMap((whole) => groupsInResult(whole, line.chosenMembers, line.absentRecords));
  const constants = groups.flatMap((group) => Object.entries(group.constants ?? {}));
  return { printed, errors, commands, readings, constants };
}
