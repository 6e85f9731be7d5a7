import type { Datum } from "../../reader/call.js";
import type { Command, Spec } from "../../reader/model.js";
import { allArguments, isNameless, wordsOf } from "../../reader/walk.js";
import { shown } from "../../reader/words.js";
import type { ArgsCommand, ArgsTable } from "../../runtime/parse/table.js";
import { verbatim } from "../code/code.js";
import { namesWhere } from "../description/argument.js";
import { describeSettings } from "../description/describe.js";
import { unlessEmpty } from "../description/form.js";
import { builtInRows, commandOf } from "../rows/commands.js";
import { withFacts } from "../rows/facts.js";
import { tableFacts } from "../rows/parts.js";
import { Draft } from "./draft.js";
import { writeBody } from "./fields.js";
import { commandPosition, type Position } from "./position.js";
import { configRemarks, inputRemarks } from "./remarks.js";
import { commandUsage } from "./usage.js";
import { deprecationNote } from "./wording.js";

/** A command's table as data, and what a block adds to it. */
export interface Table {
  /** Its `read` does nothing. */
  readonly data: ArgsTable;
  readonly draft: Draft;
  /** The expression that its `read` returns in a block. */
  readonly value: Datum;
  readonly below: readonly Table[];
}

function commandEntry(
  { spellings, heading, isHidden, isDefault, deprecation }: Command,
  table: ArgsTable,
): ArgsCommand {
  const renamedFrom = namesWhere(spellings, "renamed");
  const names = { names: namesWhere(spellings, undefined), hiddenNames: namesWhere(spellings, "hidden"), renamedFrom };
  const entry = commandOf({ ...names, hidden: isHidden || undefined, isDefault: isDefault || undefined }, table);
  return withFacts(entry, {
    renamedFrom: unlessEmpty(renamedFrom),
    group: shown(heading),
    deprecation: deprecationNote(deprecation),
    notes: unlessEmpty([deprecationNote(deprecation) ?? [], isDefault ? "default" : []].flat()),
  });
}

function tableOf(
  spec: Spec,
  command: Command,
  position: Position,
  around: ConstructorParameters<typeof Draft>[2],
): Table {
  const { path, body } = command;
  const draft = new Draft(spec, command, around);
  const written = writeBody(
    body,
    wordsOf(command).join(" "),
    position,
    { draft, keys: [], heading: undefined, suffix: "", intro: "" },
    true,
  );
  draft.finishRows();

  const { commands } = draft;
  const children = commands?.field.commands ?? [];
  const below = children.map((child) =>
    tableOf(spec, child, commandPosition(commands?.position ?? position, child), draft),
  );
  const isOptional = commands?.field.absence !== undefined;
  // A command with no name has a usage line of its own, and its texts are on its parent's page.
  const nameless = children.filter((child) => isNameless(child) && !child.isHidden);
  const authors = isNameless(command) ? [] : [command, ...nameless];
  const mayOmit = isOptional || children.some((child) => child.isDefault && !nameless.includes(child));
  const ending = commands && (mayOmit ? "[command]" : "<command>");
  const usageOf = (isUnasked: boolean): string[] => [
    ...(path.length > 0 ? [] : [spec.programName ?? ""]),
    ...commandUsage(written, ending, isUnasked),
  ];
  const [usage, usageUnasked] = [usageOf(false), usageOf(true)];
  const later = commands && written.part.rows.slice(commands.rowCount);
  const facts = tableFacts(written.part, { path, hasCommands: commands !== undefined }, (entry) => draft.nameOf(entry));
  const data = withFacts<ArgsTable>(
    { usage, ...facts, read: () => undefined },
    {
      help: shown([...new Set(authors.map(({ description }) => description).filter(Boolean))].join("\n\n")),
      usageUnasked: usageUnasked.join() !== usage.join() && usageUnasked,
      examples: unlessEmpty(authors.flatMap(({ examples }) => examples).map((example) => shown(example) ?? "")),
      remarks: unlessEmpty([...authors.flatMap(configRemarks), ...(path.length > 0 ? [] : inputRemarks(spec))]),
      helpWhenEmpty: command.helpWhenEmpty,
      failsWhenEmpty: command.failsWhenEmpty,
      helpFunction: command.helpFunction?.name,
      commands: commands && below.map((each) => commandEntry(each.draft.command, each.data)),
      commandIsOptional: isOptional,
      commandPrecedes: later?.some((row) => row.required ?? row.isNeeded) && later[0],
      commandKeys: unlessEmpty(commands?.keys),
      constantKeys: unlessEmpty([...new Map(draft.constantKeys.map((keys) => [keys.join("\0"), keys])).values()]),
    },
  );
  return { data, draft, value: written.value, below };
}

/** The table of a program. With no name in the spec, that of the script is yet to be put in. */
export function programTable(spec: Spec): Table {
  const hasSecrets = allArguments(spec).some(({ help }) => help.isSecret);
  const position = { type: verbatim(spec.typeName), isUnion: false };
  const table = tableOf(spec, spec.root, position, { hasSecrets, hasConfigFile: false });
  const { data, draft } = table;
  for (const row of builtInRows(data, describeSettings(spec))) {
    draft.declare("rows", row, [row.prints ?? ""]);
    data.rows[draft.nameOf(row)] = row;
  }
  withFacts(data, {
    programName: spec.programName ?? "",
    caseSensitive: spec.caseSensitive,
    isPosix: spec.dialects.includes("posix"),
    isCamel: spec.dialects.includes("camel"),
    hasDirectives: spec.dialects.includes("directives"),
  });
  return table;
}

/** A table, and those below it, each before its own. */
export function allTables(table: Table): Table[] {
  return [table, ...table.below.flatMap(allTables)];
}
