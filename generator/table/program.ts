import { argsDocumentedChoices } from "../../runtime/fields/documented-choices.js";
import { argsExample, argsSection } from "../../runtime/fields/remarks.js";
import { argsLongHelp } from "../../runtime/help/long-help.js";
import { argsWideText } from "../../runtime/help/wide-text.js";
import type { ArgsProgram } from "../../runtime/parse/table.js";
import { argsScriptName } from "../../runtime/words/script-name.js";
import { call, Call, evaluate, Foreign, type Datum } from "../../reader/call.js";
import type { Command, Spec } from "../../reader/model.js";
import { allArguments, allCommands, argumentsOf, lastPositionals } from "../../reader/walk.js";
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

/** Whether some data, or any part of it, passes a test. */
function holds(datum: Datum, test: (part: Datum) => boolean): boolean {
  if (test(datum)) return true;
  if (typeof datum !== "object" || datum === null || datum instanceof Foreign) return false;
  const parts = datum instanceof Call ? datum.args : Object.values<Datum>(datum as Record<string, Datum>);
  return parts.some((part) => holds(part, test));
}

/** Whether it is a text whose width the pen's own rough measure may get wrong. */
function isWideText(datum: Datum): boolean {
  if (typeof datum !== "string" || !/[^\0-\xff]/.test(datum)) return false;
  return /[^\0-\u22ff]/.test(datum) || displayWidth(datum) !== datum.length;
}

/** Whether it gives help something that the plain page does not lay out. */
function isLongHelp(datum: Datum): boolean {
  if (typeof datum === "string") return /[\n\t]/.test(datum);
  if (!(datum instanceof Call)) return datum === argsDocumentedChoices;
  return datum.helper === argsExample || (datum.helper === argsSection && datum.args[1] !== "");
}

function needsLongHelp(spec: Spec, tables: readonly Table[]): boolean {
  return (
    allCommands(spec).some(({ deprecation }) => deprecation !== undefined) ||
    tables.some(({ datum }) => Boolean(datum["examples"] ?? datum["remarks"]) || holds(datum, isLongHelp))
  );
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
      features: unlessEmpty(commandFeatures(command)),
    };
    return table;
  }

  const program = declare(spec.root, { type: verbatim(spec.typeName), isUnion: false }, false);
  const name = spec.programName ?? call(argsScriptName);
  program.datum = {
    name,
    ...program.datum,
    features: unlessEmpty([
      ...programFeatures(spec),
      ...commandFeatures(spec.root),
      ...(needsLongHelp(spec, tables) ? [call(argsLongHelp)] : []),
    ]),
    builtIns: builtIns(spec),
    caseSensitive: spec.caseSensitive || undefined,
    script: holds([name, ...tables.map(({ datum }) => datum)], isWideText) ? call(argsWideText) : undefined,
  };
  return [program, ...tables.slice(1)];
}

/** The table that a spec's block builds, built now. The user's own functions do nothing in it. */
export function buildProgram(spec: Spec): ArgsProgram {
  const [{ datum }] = tablesOf(spec, new Naming(spec));
  return evaluate(datum) as ArgsProgram;
}
