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
import type { PatternClock } from "../../reader/pattern-clock.js";
import { valueCall } from "../../reader/value-calls.js";
import { argsUnlessAbsent } from "../../runtime/fields/presence.js";
import { argsReached } from "../../runtime/parse/levels.js";
import type { ArgsLine, ArgsRow, ArgsSpelling, ArgsTable } from "../../runtime/parse/table.js";
import { argsCommandsStartingWith } from "../../runtime/syntax/abbreviations.js";
import { commandsOf, groupsIn, indexBy } from "../structure.js";
import { groupOf, type Group } from "./groups.js";
import { valueFormOf, type TypeSetting } from "./value-form.js";

export interface ParserOptions extends Pick<TypeSetting, "isOpaque"> {
  /** The arguments that it never does without. */
  readonly core: ReadonlySet<ArgumentDescription>;
  /** A valid word for an argument, to take the place of a secret one. */
  readonly standIn: (argument: ArgumentDescription) => string;
  readonly clock: PatternClock;
}

/** The rows and steps for some of a description's arguments. */
export interface Program {
  readonly table: ArgsTable;
  readonly plan: Plan;
  readonly groups: ReadonlyMap<CommandDescription, Group>;
}

/** One command, with some of its arguments and without the commands below it. */
interface Body {
  readonly table: ArgsTable;
  readonly whole: Group;
  readonly hasWholeChecks: boolean;
}

/** Where an argument is declared. `rank` rises through the whole description. */
interface Place {
  readonly command: CommandDescription;
  readonly rank: number;
}

/** The parser of a description: its rows and steps, less all that needs the disk, a terminal or the program's code. */
export class Parser {
  readonly description: Description;
  readonly #options: ParserOptions;
  readonly #places = new Map<ArgumentDescription, Place>();
  readonly #arguments = new Map<ArgsRow, { argument: ArgumentDescription; form: ValueForm }>();
  readonly #selectors = new Set<ArgumentDescription>();
  readonly #commands = new Map<CommandDescription, { core: ArgumentDescription[]; bodies: Map<string, Body> }>();
  readonly #programs = new Map<string, Program>();

  constructor(description: Description, options: ParserOptions) {
    this.description = description;
    this.#options = options;
    for (const command of commandsOf(description)) {
      const all = argumentsAt(command);
      const selectors = groupsIn(command).flatMap((each) => (each.kind === "alternatives" && each.arguments) || []);
      this.#commands.set(command, { core: all.filter((each) => options.core.has(each)), bodies: new Map() });
      for (const each of all) {
        this.#places.set(each, { command, rank: this.#places.size });
        if (selectors.includes(each.label)) this.#selectors.add(each);
      }
    }
  }

  /** Whether a command is one of its own. */
  has(command: CommandDescription): boolean {
    return this.#commands.has(command);
  }

  /** Whether an argument chooses among alternatives. */
  isSelector(argument: ArgumentDescription): boolean {
    return this.#selectors.has(argument);
  }

  /** How a command's arguments go together: those of the core, and some more. */
  groupOf(command: CommandDescription, more: Iterable<ArgumentDescription> = []): Group {
    const own = this.#beyondCore(more).filter((each) => this.#places.get(each)?.command === command);
    return this.#bodyOf(command, own).whole;
  }

  /** The program that has the core, and some more arguments. Those of another description are passed over. */
  programWith(more: Iterable<ArgumentDescription>): Program {
    const extras = this.#beyondCore(more);
    const key = this.#keyOf(extras);
    let program = this.#programs.get(key);
    if (!program) this.#programs.set(key, (program = this.#programOf(extras)));
    return program;
  }

  /** Reads a row as a block would. */
  read(line: ArgsLine, row: ArgsRow): { argument: ArgumentDescription; value: unknown } {
    const { argument, form } = this.#arguments.get(row) as { argument: ArgumentDescription; form: ValueForm };
    const call = valueCall(form, [new Known(line), new Known(row)], row.mayBeAbsent ?? false);
    const value = evaluate(this.#options.clock.timed(call));
    return { argument, value: row.mayBeAbsent ? argsUnlessAbsent(line, row, value) : value };
  }

  #inOrder(list: readonly ArgumentDescription[]): ArgumentDescription[] {
    const rankOf = (each: ArgumentDescription): number => this.#places.get(each)?.rank ?? 0;
    return list.toSorted((one, other) => rankOf(one) - rankOf(other));
  }

  #beyondCore(more: Iterable<ArgumentDescription>): ArgumentDescription[] {
    return this.#inOrder([...new Set(more)].filter((each) => this.#places.has(each) && !this.#options.core.has(each)));
  }

  #keyOf(extras: readonly ArgumentDescription[]): string {
    return extras.map((each) => this.#places.get(each)?.rank).join();
  }

  #programOf(extras: readonly ArgumentDescription[]): Program {
    const { name, settings } = this.description;
    const byCommand = indexBy(extras, (each) => [this.#places.get(each)?.command]);
    const groups = new Map<CommandDescription, Group>();
    let hasWholeChecks = false;
    const tableOf = (command: CommandDescription): ArgsTable => {
      const body = this.#bodyOf(command, byCommand.get(command) ?? []);
      groups.set(command, body.whole);
      hasWholeChecks ||= body.hasWholeChecks;
      const commands = command.commands.map((each) => commandOf(each, tableOf(each)));
      return commands.length > 0 ? { ...body.table, commands } : body.table;
    };
    const root = tableOf(this.description);
    const table = withFacts<ArgsTable>(
      { ...root, rows: { ...root.rows } },
      {
        caseSensitive: settings.caseSensitive,
        spellings: evaluate(spellingsOf(root, settings)) as ArgsSpelling[],
        commandSpelling: settings.abbreviations && argsCommandsStartingWith,
      },
    );
    for (const row of builtInRows(table, settings)) table.rows[row.prints ?? ""] = row;
    const plan = planOf(table, {
      settings: { ...settings, responseFiles: undefined },
      hasWholeChecks,
      hasEffects: false,
      name,
      scheme: name,
      loaders: undefined,
    });
    return { table, plan, groups };
  }

  #rowOf(argument: ArgumentDescription, isPositional: boolean): ArgsRow {
    const { standIn, isOpaque } = this.#options;
    const known = {
      ...argument,
      ...(hasUnseenDefault(argument) && { default: undefined, optional: true as const }),
      ...(argument.withheld?.includes("optionalValue") && { optionalValue: standIn(argument) }),
    };
    const row = rowOf(known, isPositional);
    const form = valueFormOf(argument, { isOpaque, caseSensitive: this.description.settings.caseSensitive ?? false });
    this.#arguments.set(row, { argument, form });
    return withFacts(row, { onAndOff: form.flagValues && [form.flagValues.on.value, form.flagValues.off.value] });
  }

  #bodyOf(command: CommandDescription, extras: readonly ArgumentDescription[]): Body {
    const { core = [], bodies } = this.#commands.get(command) ?? {};
    const key = this.#keyOf(extras);
    const known = bodies?.get(key);
    if (known) return known;

    const kept = this.#inOrder([...core, ...extras]);
    const byArgument = new Map(kept.map((each) => [each, this.#rowOf(each, command.positionals.includes(each))]));
    const [whole, rows] = [groupOf(command, byArgument), [...byArgument.values()]];
    // The path only keeps apart the arguments that the alternatives of two commands share.
    const path = [String([...this.#commands.keys()].indexOf(command))];
    let count = 0;
    const hasCommands = command.commands.length > 0;
    const facts = tableFacts({ ...whole.part, rows }, { path, hasCommands }, () => `#${count++}`);
    const read = (line: ArgsLine): void => {
      // Once it is known which arguments are in the result, a block reads only those.
      const isNarrowed = line.chosenMembers ?? line.absentRecords;
      for (const row of argsReached(line)) if (!isNarrowed || line.rows.includes(row)) this.read(line, row);
    };
    const table = withFacts<ArgsTable>(
      { ...facts, usage: [], read },
      {
        helpWhenEmpty: command.helpWhenEmpty,
        failsWhenEmpty: command.failsWhenEmpty,
        commandIsOptional: groupsIn(command).some(({ kind, optional }) => kind === "commands" && optional),
      },
    );
    const forms = rows.flatMap((row) => this.#arguments.get(row)?.form ?? []);
    const body = { table, whole, hasWholeChecks: forms.some((form) => wholeCheckCalls(form).length > 0) };
    bodies?.set(key, body);
    return body;
  }
}
