import {
  argumentsAt,
  type ArgumentDescription,
  type CommandDescription,
  type Description,
  type GroupDescription,
} from "../../generator/description/form.js";
import { Naming } from "../../generator/naming.js";
import { tablesOf } from "../../generator/table/program.js";
import { evaluate, type Datum } from "../../reader/call.js";
import type { Argument, Body, Command, Constant, Field, Spec } from "../../reader/model.js";
import type { Site } from "../../reader/source/site.js";
import { argumentsIn } from "../../reader/walk.js";
import type { ArgsProgram, ArgsRow } from "../../runtime/parse/table.js";
import { rebuildArgument, spellingsOf, type ArgumentSetting } from "./argument.js";

export interface ReplicaOptions extends Omit<ArgumentSetting, "caseSensitive"> {
  /** Options to do without. */
  readonly leftOut: ReadonlySet<ArgumentDescription>;
  /** The model wants a place for each part, and these have none of their own. */
  readonly site: Site;
}

/** A spec made again from its description, and the parser that the generator makes of that. */
export class Replica {
  readonly description: Description;
  readonly spec: Spec;
  readonly #options: ReplicaOptions;
  readonly #described: ArgumentDescription[] = [];
  readonly #arguments = new Map<ArgumentDescription, Argument>();
  readonly #commands = new Map<CommandDescription, Command>();
  readonly #selectors = new Set<ArgumentDescription>();
  readonly #table: Datum;

  constructor(description: Description, options: ReplicaOptions) {
    const { name, settings } = description;
    this.description = description;
    this.#options = options;
    this.spec = {
      programName: name,
      version: settings.versionOption && { text: "" },
      versionFlags: settings.versionFlags,
      caseSensitive: settings.caseSensitive ?? false,
      abbreviations: settings.abbreviations ?? false,
      dialects: settings.dialects ?? [],
      completions: settings.completions ?? false,
      manPage: settings.manPage ?? false,
      ...{ negatable: false, lastWins: false, envPrefix: undefined, responseFiles: false, acceptString: false },
      ...{ toArgv: false, helpJson: false, compatibleWith: undefined, errorFunction: undefined },
      ...{ typeName: "Args", parserName: "Args", isExported: false, programNames: new Set<string>() },
      root: this.#command(description, []),
    };
    this.#table = tablesOf(this.spec, new Naming(this.spec))[0].datum;
  }

  /** A table holds what one parse has read, so each parse needs its own. */
  newProgram(): ArgsProgram {
    return evaluate(this.#table) as ArgsProgram;
  }

  argumentFor(described: ArgumentDescription): Argument | undefined {
    return this.#arguments.get(described);
  }

  commandFor(described: CommandDescription): Command | undefined {
    return this.#commands.get(described);
  }

  describedAs(argument: Argument): ArgumentDescription {
    return this.describedAsRow({ help: argument.help.description });
  }

  describedAsRow({ help }: Pick<ArgsRow, "help">): ArgumentDescription {
    return this.#described[Number(help)] as ArgumentDescription;
  }

  /** Whether an argument chooses among alternatives. */
  isSelector(described: ArgumentDescription): boolean {
    return this.#selectors.has(described);
  }

  #argument(described: ArgumentDescription, isPositional: boolean): Argument {
    const mark = String(this.#described.push(described) - 1);
    const setting = { ...this.#options, caseSensitive: this.description.settings.caseSensitive ?? false };
    const argument = rebuildArgument(described, { isPositional, mark, site: this.#options.site }, setting);
    this.#arguments.set(described, argument);
    return argument;
  }

  #command(described: CommandDescription, path: readonly string[]): Command {
    const command: Command = {
      path,
      spellings: spellingsOf(described, this.#options.site),
      isHidden: described.hidden ?? false,
      isDefault: described.isDefault ?? false,
      helpWhenEmpty: described.helpWhenEmpty ?? false,
      body: this.#commandBody(described, path),
      site: this.#options.site,
      ...{ sharesRecord: false, description: "", examples: [], heading: undefined, deprecation: undefined },
      ...{ handler: undefined, middleware: [], helpFunction: undefined },
    };
    this.#commands.set(described, command);
    return command;
  }

  #commandBody(command: CommandDescription, path: readonly string[]): Body {
    const { site, leftOut } = this.#options;
    const all = argumentsAt(command)
      .filter((each) => !leftOut.has(each))
      .map((each) => this.#argument(each, command.positionals.includes(each)));
    const positionals = all.filter(({ positional }) => positional);
    const unplaced = new Set(all);
    const find = (label: string, among: Iterable<Argument>): Argument => {
      for (const each of among) if (each.label === label) return each;
      throw new Error(`A description that was checked has no argument ${label}.`);
    };
    const take = (label: string): Argument => {
      const argument = find(label, unplaced);
      unplaced.delete(argument);
      return argument;
    };
    const base = { isReadonly: false, site, heading: "", description: "" };
    const record = (key: string, body: Body): Field => ({ ...base, kind: "group", key, absence: undefined, body });
    /** A relation only asks a field for its labels. */
    const fieldOf = (labels: readonly string[]): Field =>
      record("", { fields: labels.map((label) => find(label, all)), relations: [], validators: [] });
    const placeOf = (field: Field): number => {
      const first = argumentsIn(field).find(({ positional }) => positional);
      return first ? positionals.indexOf(first) : positionals.length;
    };

    const bodyOf = (group: Omit<GroupDescription, "kind">, own: () => Argument[]): Body => {
      const constants = Object.entries(group.constants ?? {}).map(([key, value]): Constant => ({
        ...base,
        kind: "constant",
        key,
        value,
        absence: undefined,
        isEnum: false,
        isOptional: false,
      }));
      const nested = (group.groups ?? []).map(groupField);
      return {
        fields: [...constants, ...own(), ...nested].sort((one, other) => placeOf(one) - placeOf(other)),
        relations: (group.relations ?? []).map(({ kind, from, to }) => ({
          kind,
          from: fieldOf(from),
          to: fieldOf(to),
        })),
        validators: [],
      };
    };
    const absent = new Set(command.options.filter((each) => leftOut.has(each)).map(({ label }) => label));
    const groupBody = (group: GroupDescription): Body =>
      bodyOf(group, () => (group.arguments ?? []).filter((label) => !absent.has(label)).map(take));
    const groupField = (group: GroupDescription): Field => {
      const slot = { ...base, key: group.field, absence: group.optional && ("omit" as const) };
      if (group.kind === "commands") {
        const commands = command.commands.map((each) => this.#command(each, [...path, each.names[0] ?? ""]));
        return { ...slot, kind: "commands", commands };
      }
      if (group.kind !== "alternatives")
        return { ...slot, kind: "group", key: group.field ?? "", body: groupBody(group) };
      const [selector] = (group.arguments ?? []).map(take);
      if (selector) this.#selectors.add(this.describedAs(selector));
      const members = (group.groups ?? []).map((member) => ({ ...base, body: groupBody(member) }));
      return { ...slot, kind: "alternatives", members, selector, validators: [], isWhole: true };
    };

    return bodyOf(command, () => [...unplaced]);
  }
}
