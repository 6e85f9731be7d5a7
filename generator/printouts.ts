import { call, type Datum, type Reference } from "../reader/call.js";
import type { Argument, Spec } from "../reader/model.js";
import { allArguments, allCommands, isNameless } from "../reader/walk.js";
import { shown } from "../reader/words.js";
import { argsCompletionsOrItems } from "../runtime/completion/callbacks.js";
import { argsCompletions } from "../runtime/completion/option.js";
import { argsCommandSections, argsRowsAt, argsWithDefaultCommand } from "../runtime/help/command-help.js";
import { argsLongHelp } from "../runtime/help/long-help.js";
import { argsSharedHelp, argsWithNamelessCommand } from "../runtime/help/nameless-command.js";
import { argsHelp } from "../runtime/help/page.js";
import { argsRewriteHelp } from "../runtime/help/requests.js";
import { argsManPage } from "../runtime/manual/man-page.js";
import { argsManualWithNameless } from "../runtime/manual/pages.js";
import { argsNamesOf } from "../runtime/parse/slots.js";
import type { ArgsRow, ArgsTable } from "../runtime/parse/table.js";
import { argsTypedForm, argsWithComputed } from "../runtime/sources/defaults.js";
import { code, verbatim, type Code } from "./code/code.js";
import { Arrow, Properties, Snippet } from "./code/expressions.js";
import { bound } from "./dispatch.js";
import { surveyOf } from "./rows/steps.js";
import { callOf, defaultOrNothing } from "./table/argument.js";

type Reason = NonNullable<ArgsRow["prints"]>;

/** Some of the user's functions under their names, by which rows and tables know them. */
export function byName(
  references: readonly (Reference | undefined)[],
  write = (each: Reference): Datum => new Snippet(bound(each)),
): Properties {
  const distinct = new Map(references.flatMap((each) => (each ? [[each.name, write(each)] as const] : [])));
  return new Properties([...distinct], false);
}

/** Whether help has something that the plain page does not lay out. */
function needsLongHelp(program: ArgsTable): boolean {
  const has = surveyOf(program);
  const hasLines = (text = ""): boolean => /[\n\t]/.test(text);
  return (
    has.command(({ deprecation }) => deprecation) ||
    has.table(({ examples, remarks, help }) => examples ?? remarks ?? hasLines(help)) ||
    has.row(({ furtherHelp, intro, help }) => furtherHelp ?? intro ?? hasLines(help))
  );
}

/** Adds the values of the default functions that help calls. */
function withComputed(spec: Spec, program: ArgsTable, line: Datum, sections: Datum): Datum {
  const isCalled = ({ sources: { defaultFunction }, help }: Argument): boolean =>
    defaultFunction !== undefined && !defaultFunction.siblings && !help.isSecret;
  const owners = new Map(
    allArguments(spec)
      .filter(isCalled)
      .map((each) => [each.sources.defaultFunction, each]),
  );
  if (owners.size === 0) return undefined;
  const functions = byName(
    [...owners.keys()],
    (each) => new Arrow(defaultOrNothing(owners.get(each) as Argument, callOf(each))),
  );
  const hasOwnWords = ({ computedBy, gathers, partTypes = [] }: ArgsRow): unknown =>
    computedBy && (gathers ?? partTypes.some(({ typeName, namedValues }) => namedValues ?? typeName === "duration"));
  return call(
    argsWithComputed,
    line,
    functions,
    sections,
    surveyOf(program).row(hasOwnWords) ? argsTypedForm : undefined,
  );
}

/** Whether some option cannot be given by one of its names at a command below it. */
function hidesNames({ rows, commands = [] }: ArgsTable, above: ReadonlySet<string> = new Set()): boolean {
  const all = Object.values(rows);
  const names = all.flatMap(argsNamesOf).map((name) => (name.length > 2 ? name.toLowerCase() : name));
  if (names.some((name) => above.has(name)) || all.some(({ isLocal }) => isLocal)) return true;
  if (commands.length === 0) return false;
  const inherited = new Set([...above, ...names]);
  return new Set(names).size < names.length || commands.some(({ table }) => hidesNames(table(), inherited));
}

function helpText(spec: Spec, program: ArgsTable, line: Code): Datum {
  const subject = new Snippet(line);
  let sections: Datum =
    program.commands && call(argsCommandSections, subject, hidesNames(program) ? argsRowsAt : undefined);
  if (surveyOf(program).command(({ isDefault, names }) => isDefault && names.length > 0))
    sections = call(argsWithDefaultCommand, subject, sections);
  const hasNameless = allCommands(spec).some(isNameless);
  if (hasNameless) sections = call(argsWithNamelessCommand, subject, sections);
  const page = call(
    needsLongHelp(program) ? argsLongHelp : argsHelp,
    subject,
    withComputed(spec, program, subject, sections) ?? sections,
  );
  const text = hasNameless ? call(argsSharedHelp, subject, new Arrow(page)) : page;
  const rewriters = byName(allCommands(spec).map(({ helpFunction }) => helpFunction));
  return rewriters.list.length > 0 ? call(argsRewriteHelp, subject, text, rewriters) : text;
}

/** The expression for each text that a program can be asked to print. Help is the last. */
export function printoutsOf(spec: Spec, program: ArgsTable, line: Code): [Reason, Datum][] {
  const { version } = spec;
  const offered = Object.values(program.rows).map(({ prints }) => prints);
  const fixed = version?.text === undefined ? undefined : (shown(version.text) ?? "");
  const computed = version?.expression === undefined ? undefined : code`String(${verbatim(version.expression)})`;
  const completers = byName(allArguments(spec).map(({ handling }) => handling.complete));
  const texts: [Reason, Datum][] = [
    ["version", computed ? new Snippet(code`${computed} + "\\n"`) : `${fixed}\n`],
    [
      "completions",
      completers.list.length > 0
        ? call(argsCompletionsOrItems, new Snippet(line), completers)
        : call(argsCompletions, new Snippet(line)),
    ],
    [
      "man",
      call(
        argsManPage,
        new Snippet(line),
        offered.includes("version") ? (computed ? new Snippet(computed) : fixed) : undefined,
        allCommands(spec).some(isNameless)
          ? call(argsManualWithNameless, new Snippet(code`${line}.level.root`))
          : undefined,
      ),
    ],
  ];
  return [...texts.filter(([reason]) => offered.includes(reason)), ["help", helpText(spec, program, line)]];
}
