import { call, type Datum } from "../../reader/call.js";
import type { Spec } from "../../reader/model.js";
import { wordTypesOf } from "../../reader/traits.js";
import { itemReader, uncheckedReader } from "../../reader/value-calls.js";
import { commandText } from "../../reader/walk.js";
import { capitalise } from "../../reader/words.js";
import { argsWideText } from "../../runtime/help/wide-text.js";
import type { ArgsCommand, ArgsTable } from "../../runtime/parse/table.js";
import { argsCommandsStartingWith } from "../../runtime/syntax/abbreviations.js";
import { argsScriptName } from "../../runtime/words/script-name.js";
import { code, lines, verbatim, type Code } from "../code/code.js";
import { Arrow, Properties, Snippet, Suffixed, type Property, type Statement } from "../code/expressions.js";
import { Finished, printStatement } from "../code/print.js";
import { docComment } from "../code/syntax.js";
import { describeSettings } from "../description/describe.js";
import { unlessEmpty } from "../description/form.js";
import { displayWidth } from "../display-width.js";
import { localName, type Naming } from "../naming.js";
import { spellingsOf } from "../rows/steps.js";
import type { Draft } from "./draft.js";
import { allTables, type Table } from "./program.js";

/** A function of a block that gives a table. `print` gets the fields that no helper of the block reads. */
export interface TableFunction {
  readonly name: Code;
  readonly print: (unread: ReadonlySet<string>) => string;
}

/** The fields whose own keys are the user's, and no facts. */
const VERBATIM: ReadonlySet<string> = new Set(["switches", "switchHelp", "preset"]);

/** The fields of a table that its function declares first, each with its type. */
const DECLARED = {
  rows: code`Record<string, ArgsRow>`,
  commands: code`ArgsCommand[]`,
  unions: code`Record<string, ArgsUnion>`,
  optionalRecords: code`Record<string, ArgsOptionalRecord>`,
};

/** Whether some data has a text whose width the pen's own rough measure may get wrong. */
function hasWideText(data: unknown): boolean {
  if (typeof data === "object" && data !== null) return Object.values(data).some(hasWideText);
  if (typeof data !== "string" || !/[^\0-\xff]/.test(data)) return false;
  return /[^\0-\u22ff]/.test(data) || displayWidth(data) !== data.length;
}

/** The readers by which `formatArgs` makes sure that a text comes back as its value. */
function readersOf(draft: Draft): Datum {
  const list = draft.arguments().flatMap(([row, { value }]): Property[] => {
    if (value.form === "flag" && value.flagValues) return [[draft.nameOf(row), [itemReader(value)]]];
    const readers =
      value.form === "flag" || value.form === "count" ? [] : wordTypesOf(value).map((type) => uncheckedReader(type));
    return readers.every((reader) => reader === String) ? [] : [[draft.nameOf(row), readers]];
  });
  return list.length > 0 ? new Arrow(new Properties(list)) : undefined;
}

/** The fields of a program's table that are code. */
function programCode(spec: Spec, program: Table): Partial<Record<keyof ArgsTable, Datum>> {
  const name = spec.programName ?? call(argsScriptName);
  const named = (usage: string[] | undefined): Datum => usage && [name, ...usage.slice(1)];
  return {
    programName: name,
    usage: named(program.data.usage),
    usageUnasked: named(program.data.usageUnasked),
    spellings: unlessEmpty(spellingsOf(program.data, describeSettings(spec))),
    commandSpelling: spec.abbreviations && program.below.length > 0 ? argsCommandsStartingWith : undefined,
    metrics: allTables(program).some(({ data }) => hasWideText(data)) ? call(argsWideText) : undefined,
  };
}

/** Turns a record into the facts that some helper reads, with references to the table's entries. */
function factWriter(draft: Draft, unread: ReadonlySet<string>): (record: object) => Record<string, Datum> {
  const valueOf = (value: unknown): Datum => {
    if (typeof value !== "object" || value === null) return value as Datum;
    return Array.isArray(value) ? value.map(valueOf) : (draft.refer(value) ?? factsOf(value));
  };
  const isBlank = (datum: Datum): boolean =>
    typeof datum === "object" && datum?.constructor === Object && Object.keys(datum).length === 0;
  const factsOf = (record: object): Record<string, Datum> => {
    const facts: Record<string, Datum> = {};
    for (const [key, value] of Object.entries(record)) {
      if (unread.has(key) || typeof value === "function") continue;
      const datum = VERBATIM.has(key) ? (value as Datum) : valueOf(value);
      if (!Array.isArray(datum) || datum.length === 0 || !datum.every(isBlank)) facts[key] = datum;
    }
    return facts;
  };
  return factsOf;
}

function writeTable(table: Table, names: ReadonlyMap<Table, Code>, naming: Naming): TableFunction {
  const { data, draft, below } = table;
  const { spec, command } = draft;
  const { finish } = naming;
  const [name, isProgram] = [names.get(table) as Code, command.path.length === 0];
  const summary = isProgram ? `The command line of \`${spec.typeName}\`.` : `${capitalise(commandText(command))}.`;
  // The type of a command's result is inferred, and held against the spec where the program's is.
  const head = finish(
    lines([
      docComment(summary),
      code`function ${name}()${isProgram && code`: ArgsTable<${verbatim(spec.typeName)}>`} {`,
    ]),
  );
  const check = verbatim(isProgram ? "" : finish(code` satisfies ArgsTable`));

  const ownCode = {
    ...(isProgram && programCode(spec, table)),
    readers: spec.toArgv ? readersOf(draft) : undefined,
    read: new Arrow(table.value, draft.readsLine ? draft.line.code : undefined, draft.statements),
  };
  const finished = Object.entries(ownCode).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, new Finished(value, finish)] as const],
  );
  const declared = (Object.keys(DECLARED) as (keyof typeof DECLARED)[]).filter(
    (key) => Object.keys(data[key] ?? {}).length > 0,
  );
  const types = declared.map((key) => verbatim(finish(code` satisfies ${DECLARED[key]}`)));

  const print = (unread: ReadonlySet<string>): string => {
    const factsOf = factWriter(draft, unread);
    const commandOf = (entry: ArgsCommand, index: number): Datum => ({
      ...factsOf(entry),
      table: new Snippet(names.get(below[index] as Table) as Code),
    });
    const declarations = declared.map((key, index): Statement => {
      const entries = Object.entries<object>(data[key] ?? {});
      const value =
        key === "commands"
          ? data.commands?.map(commandOf)
          : new Properties(
              entries.map(([id, entry]) => [id, factsOf(entry)]),
              true,
            );
      return [code`const ${localName(spec, key)} = `, new Suffixed(value, types[index] as Code)];
    });
    const { help, usage, ...rest } = data;
    const others = Object.fromEntries(Object.entries(rest).filter(([key]) => !Object.hasOwn(DECLARED, key)));
    const fields: Record<string, Datum> = {
      ...factsOf({ help, usage }),
      rows: {},
      ...Object.fromEntries(declared.map((key) => [key, new Snippet(localName(spec, key))])),
      ...factsOf(others),
      ...Object.fromEntries(finished.filter(([key]) => !unread.has(key))),
    };
    const result = new Suffixed(
      new Properties(Object.entries(fields).filter(([, value]) => value !== undefined)),
      check,
    );
    const statements = [...declarations, [code`return `, result] as const];
    return [head, ...statements.map((each) => printStatement(each, finish)), "}"].join("\n");
  };
  return { name, print };
}

/** The function of a program's table, and then those of its commands, each before its own. */
export function writeTables(program: Table, naming: Naming): [TableFunction, ...TableFunction[]] {
  const names = new Map(
    allTables(program).map((table) => [
      table,
      naming.take("args", [...table.draft.command.path.map((word) => word || "nameless"), "table"]),
    ]),
  );
  return [...names.keys()].map((table) => writeTable(table, names, naming)) as [TableFunction, ...TableFunction[]];
}
