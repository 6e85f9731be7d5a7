import {
  argumentsAt,
  hasUnseenDefault,
  type ArgumentDescription,
  type CommandDescription,
  type Description,
} from "../../generator/description/form.js";
import { builtInRows, commandOf } from "../../generator/rows/commands.js";
import { withFacts } from "../../generator/rows/facts.js";
import { tableFacts } from "../../generator/rows/parts.js";
import { rowOf } from "../../generator/rows/row.js";
import { planOf, spellingsOf, type Plan } from "../../generator/rows/steps.js";
import { evaluate, Known } from "../../reader/call.js";
import { wholeCheckCalls } from "../../reader/check-calls.js";
import type { ValueForm } from "../../reader/model.js";
import { valueCall } from "../../reader/value-calls.js";
import { argsUnlessAbsent } from "../../runtime/fields/presence.js";
import { argsReached } from "../../runtime/parse/levels.js";
import type { ArgsLine, ArgsRow, ArgsSpelling, ArgsTable } from "../../runtime/parse/table.js";
import { argsCommandsStartingWith } from "../../runtime/syntax/abbreviations.js";
import { groupsIn } from "../structure.js";
import { groupOf, groupsFrom, type Group } from "./groups.js";
import { valueFormOf, type TypeSetting } from "./value-form.js";

export interface ParserOptions extends Pick<TypeSetting, "isOpaque"> {
  /** Options to do without. */
  readonly leftOut: ReadonlySet<ArgumentDescription>;
  /** A valid word for an argument, to take the place of a secret one. */
  readonly standIn: (argument: ArgumentDescription) => string;
}

/** The parser of a description: its rows and steps, less all that needs the disk, a terminal or the program's code. */
export class Parser {
  readonly description: Description;
  readonly table: ArgsTable;
  readonly plan: Plan;
  readonly #options: ParserOptions;
  readonly #rows = new Map<ArgumentDescription, ArgsRow>();
  readonly #arguments = new Map<ArgsRow, { argument: ArgumentDescription; form: ValueForm }>();
  readonly #groups = new Map<CommandDescription, Group>();
  readonly #selectors = new Set<ArgumentDescription>();

  constructor(description: Description, options: ParserOptions) {
    const { name, settings } = description;
    this.description = description;
    this.#options = options;
    this.table = withFacts(this.#tableOf(description, []), {
      caseSensitive: settings.caseSensitive,
      spellings: evaluate(spellingsOf(settings)) as ArgsSpelling[],
      commandSpelling: settings.abbreviations && argsCommandsStartingWith,
    });
    for (const row of builtInRows(this.table, settings)) this.table.rows[row.prints ?? ""] = row;
    this.plan = planOf(this.table, {
      settings: { ...settings, responseFiles: undefined },
      hasWholeChecks: [...this.#arguments.values()].some(({ form }) => wholeCheckCalls(form).length > 0),
      hasEffects: false,
      name,
      scheme: name,
      loaders: undefined,
    });
  }

  /** Whether it has an argument, and has not left it out. */
  has(argument: ArgumentDescription): boolean {
    return this.#rows.has(argument);
  }

  groupOf(command: CommandDescription): Group | undefined {
    return this.#groups.get(command);
  }

  /** Whether an argument chooses among alternatives. */
  isSelector(argument: ArgumentDescription): boolean {
    return this.#selectors.has(argument);
  }

  /** Reads a row as a block would. */
  read(line: ArgsLine, row: ArgsRow): { argument: ArgumentDescription; value: unknown } {
    const { argument, form } = this.#arguments.get(row) as { argument: ArgumentDescription; form: ValueForm };
    const value = evaluate(valueCall(form, [new Known(line), new Known(row)], row.mayBeAbsent ?? false));
    return { argument, value: row.mayBeAbsent ? argsUnlessAbsent(line, row, value) : value };
  }

  #addRow(argument: ArgumentDescription, isPositional: boolean): ArgsRow {
    const { standIn, isOpaque } = this.#options;
    const known = {
      ...argument,
      ...(hasUnseenDefault(argument) && { default: undefined, optional: true as const }),
      ...(argument.withheld?.includes("optionalValue") && { optionalValue: standIn(argument) }),
    };
    const row = rowOf(known, isPositional);
    const form = valueFormOf(argument, { isOpaque, caseSensitive: this.description.settings.caseSensitive ?? false });
    this.#rows.set(argument, row);
    this.#arguments.set(row, { argument, form });
    return withFacts(row, { onAndOff: form.flagValues && [form.flagValues.on.value, form.flagValues.off.value] });
  }

  #tableOf(command: CommandDescription, path: readonly string[]): ArgsTable {
    const kept = argumentsAt(command).filter((each) => !this.#options.leftOut.has(each));
    const rows = kept.map((each) => this.#addRow(each, command.positionals.includes(each)));
    const whole = groupOf(command, this.#rows);
    this.#groups.set(command, whole);
    for (const group of groupsFrom(whole))
      for (const each of group.union ? group.arguments : []) this.#selectors.add(each);

    let count = 0;
    const hasCommands = command.commands.length > 0;
    const facts = tableFacts({ ...whole.part, rows }, { path, hasCommands }, () => `#${count++}`);
    const read = (line: ArgsLine): void => {
      // Once it is known which arguments are in the result, a block reads only those.
      const isNarrowed = line.chosenMembers ?? line.absentRecords;
      for (const row of argsReached(line)) if (!isNarrowed || line.rows.includes(row)) this.read(line, row);
    };
    return withFacts<ArgsTable>(
      { ...facts, usage: [], read },
      {
        helpWhenEmpty: command.helpWhenEmpty,
        commands:
          hasCommands &&
          command.commands.map((each) => commandOf(each, this.#tableOf(each, [...path, each.names[0] ?? ""]))),
        commandIsOptional: groupsIn(command).some(({ kind, optional }) => kind === "commands" && optional),
      },
    );
  }
}
