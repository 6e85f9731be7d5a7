import { argsWideText } from "../../runtime/help/wide-text.js";
import type { ArgsProgram } from "../../runtime/parse/table.js";
import { argsScriptName } from "../../runtime/words/script-name.js";
import { call, Call, evaluate, Foreign, type Datum } from "../../reader/call.js";
import type { Command, Spec } from "../../reader/model.js";
import { allArguments, argumentsOf, lastPositionals } from "../../reader/walk.js";
import { shown } from "../../reader/words.js";
import { verbatim, type Code } from "../code/code.js";
import { Snippet } from "../code/print.js";
import { displayWidth } from "../display-width.js";
import { Naming } from "../naming.js";
import { builtIns } from "./built-ins.js";
import { commandFeatures, programFeatures } from "./features.js";
import { bodyRow } from "./fields.js";
import type { Position } from "./position.js";
import { configRemarks, inputRemarks } from "./remarks.js";

/** What one command is, as data, and the function of the block that gives it. */
export interface Table {
  readonly name: Code;
  readonly path: readonly string[];
  datum: Readonly<Record<string, Datum>>;
}

function unlessEmpty(list: readonly Datum[]): Datum {
  return list.length > 0 ? list : undefined;
}

/** Whether some data has a text whose width is not its length. */
function hasWideText(datum: Datum): boolean {
  if (typeof datum === "string") return /[^\0-\xff]/.test(datum) && displayWidth(datum) !== datum.length;
  if (typeof datum !== "object" || datum === null || datum instanceof Foreign) return false;
  return (datum instanceof Call ? datum.args : Object.values<Datum>(datum as Record<string, Datum>)).some(hasWideText);
}

/** The table of the program, and then those of its commands, each before its own. */
export function tablesOf(spec: Spec, naming: Naming): [Table, ...Table[]] {
  const tables: Table[] = [];
  const hasSecrets = allArguments(spec).some(({ help }) => help.isSecret);

  function declare(command: Command, position: Position, isUnderConfig: boolean): Table {
    const { path } = command;
    const isProgram = path.length === 0;
    const table: Table = { name: naming.take("args", [...path, "table"]), path, datum: {} };
    tables.push(table);
    const hasConfigFile = isUnderConfig || argumentsOf(command.body).some(({ sources }) => sources.configFile);
    const tableOf = (child: Command, childPosition: Position): Datum => {
      const below = declare(child, childPosition, hasConfigFile);
      return new Snippet(below.name, () => () => evaluate(below.datum));
    };
    const setting = {
      spec,
      command,
      hasSecrets,
      hasConfigFile,
      fromEnd: lastPositionals(command),
      heading: undefined,
      suffix: "",
      intro: "",
      tableOf,
    };
    table.datum = {
      help: shown(command.description),
      fields: bodyRow(command.body, path.join(" "), position, setting),
      examples: unlessEmpty(command.examples.map((example) => shown(example) ?? "")),
      remarks: unlessEmpty([...configRemarks(command), ...(isProgram ? inputRemarks(spec) : [])]),
      features: unlessEmpty([...(isProgram ? programFeatures(spec) : []), ...commandFeatures(command)]),
    };
    return table;
  }

  const program = declare(spec.root, { type: verbatim(spec.typeName), isUnion: false }, false);
  const name = spec.programName ?? call(argsScriptName);
  program.datum = {
    name,
    ...program.datum,
    builtIns: builtIns(spec),
    caseSensitive: spec.caseSensitive || undefined,
    script: hasWideText([name, ...tables.map(({ datum }) => datum)]) ? call(argsWideText) : undefined,
  };
  return [program, ...tables.slice(1)];
}

/** The table that a spec's block builds, built now. The user's own functions do nothing in it. */
export function buildProgram(spec: Spec): ArgsProgram {
  const [{ datum }] = tablesOf(spec, new Naming(spec));
  return evaluate(datum) as ArgsProgram;
}
