import { call, Call, type Datum } from "../reader/call.js";
import { wholeCheckCalls } from "../reader/check-calls.js";
import type { Argument, Spec, ValueType } from "../reader/model.js";
import { wordTypesOf } from "../reader/traits.js";
import { allArguments, allCommands, bodiesIn, fieldsOf } from "../reader/walk.js";
import { argsHelpOutcome } from "../runtime/help/requests.js";
import type { ArgsTable } from "../runtime/parse/table.js";
import { argsDiscreetLoader } from "../runtime/sources/config-file.js";
import { argsParseConfig } from "../runtime/sources/config-json.js";
import { Code, code, lines, type Lines } from "./code/code.js";
import { Arrow, Properties, Snippet } from "./code/expressions.js";
import { printStatement } from "./code/print.js";
import { describeSettings } from "./description/describe.js";
import { bound } from "./dispatch.js";
import { localName } from "./naming.js";
import { byName, printoutsOf } from "./printouts.js";
import { planOf, type Plan, type Step, type Traits } from "./rows/steps.js";
import { JSON_LOADER } from "./table/row.js";

/** Whether reading a word of a type runs the user's code, or looks at the disk. */
function hasEffect({ maker, validators, checks, mixed }: ValueType): boolean {
  return Boolean(maker ?? checks.mustExist ?? (validators.length > 0 || mixed?.types.some(hasEffect)));
}

function validatesRecords(spec: Spec): boolean {
  return allCommands(spec).some(({ body }) => {
    const fields = fieldsOf(body);
    const owners = [body, ...fields.flatMap(bodiesIn), ...fields.filter((field) => field.kind === "alternatives")];
    return owners.some(({ validators }) => validators.length > 0);
  });
}

function loadersOf(all: readonly Argument[]): Datum {
  const hasSecrets = all.some(({ help }) => help.isSecret);
  const files = all.flatMap(({ sources }) => sources.configFile ?? []);
  const own = byName(
    files.map(({ loader }) => loader),
    (loader) => (hasSecrets ? call(argsDiscreetLoader, new Snippet(bound(loader))) : new Snippet(bound(loader))),
  );
  return new Properties(
    files.every(({ loader }) => loader) ? own.list : [[JSON_LOADER, argsParseConfig], ...own.list],
    false,
  );
}

function traitsOf(spec: Spec): Traits {
  const all = allArguments(spec);
  return {
    settings: describeSettings(spec),
    hasWholeChecks: all.some(({ value }) => wholeCheckCalls(value).length > 0),
    hasEffects:
      validatesRecords(spec) ||
      all.some(({ sources, value }) => sources.defaultValue && wordTypesOf(value).some(hasEffect)),
    name: spec.programName,
    scheme: spec.programName ?? new Snippet(code`argsScriptName().replace(/\\.\\w+$/, "")`),
    loaders: loadersOf(all),
  };
}

/** A statement whose expression may take several lines. Its names are finished with the function that it is in. */
function statement(lead: Code, value: Datum): Code {
  return new Code(printStatement([lead, value], ({ text }) => text, "  ").replace(/^ {2}/gm, ""));
}

function stepLines(steps: readonly Step[], subjects: readonly Code[], exit = code`continue`): Lines {
  return steps.map(({ call: { helper, args }, mayFinish, ignoresWord, comment }) => {
    const made = statement(
      code``,
      new Call(helper, [...subjects.slice(0, ignoresWord ? 1 : undefined).map((each) => new Snippet(each)), ...args]),
    );
    if (mayFinish) return code`if (${new Code(made.text.slice(0, -1))}) ${exit};`;
    return comment ? new Code(`${made.text} // ${comment}`) : made;
  });
}

/** The loop that sorts the words by row. */
function sortLines({ eachWord, eachUse, hasVariadic }: Plan, spec: Spec, line: Code): Code {
  const [word, use] = [localName(spec, "word"), localName(spec, "use")];
  if (eachWord.length === 0 && !hasVariadic) {
    return eachUse.length === 0
      ? code`argsSortWords(${line});`
      : code`
          argsSortWords(${line}, (_, ${use}) => {
            ${stepLines(eachUse, [line, use], code`return`)}
            argsTake(${line}, ${use});
          });
        `;
  }
  const uses = hasVariadic
    ? code`argsWithFollowingWords(${line}, argsUsesOf(${line}, ${word}))`
    : code`argsUsesOf(${line}, ${word})`;
  const take = code`argsTake(${line}, ${use});`;
  const inner =
    eachUse.length === 0
      ? code`for (const ${use} of ${uses}) ${take}`
      : code`
          for (const ${use} of ${uses}) {
            ${stepLines(eachUse, [line, use])}
            ${take}
          }
        `;
  return code`
    for (const ${word} of argsWords(${line})) {
      ${stepLines(eachWord, [line, word])}
      ${inner}
    }
  `;
}

function printLines(spec: Spec, program: ArgsTable, line: Code, description: Code | undefined): Lines {
  const printouts = printoutsOf(spec, program, line);
  const mayFail = allCommands(spec).some(({ failsWhenEmpty }) => failsWhenEmpty);
  const outcome = (name: string, reason: Datum, text: Datum): Datum =>
    name === "help" && mayFail
      ? call(argsHelpOutcome, new Snippet(line), new Arrow(text))
      : { kind: "print", reason, text };
  const printing = (condition: Code, result: Datum): Code => {
    const beside = statement(code`if (${condition}) return `, result);
    return beside.text.includes("\n")
      ? code`
      if (${condition}) {
        ${statement(code`return `, result)}
      }
    `
      : beside;
  };
  const json =
    description &&
    printing(
      code`argsWantsJson(${line})`,
      outcome("json", "help", new Snippet(code`argsHelpJson(${line}, ${description}())`)),
    );
  if (printouts.length === 1)
    return [json, ...printouts.map(([only, text]) => printing(code`${line}.request`, outcome(only, only, text)))];

  const reason = localName(spec, "reason");
  return [
    json,
    code`const ${reason} = ${line}.request?.row.prints;`,
    ...printouts.map(([each, text]) => printing(code`${reason} === ${each}`, outcome(each, new Snippet(reason), text))),
  ];
}

/** The names in the function that parses: its parameters, and the functions of the block that it calls. */
interface Names {
  readonly argv: Code;
  readonly options: Code;
  readonly table: Code;
  readonly description: Code | undefined;
}

/** The statements that take a command line to its result. */
export function parseSteps(spec: Spec, program: ArgsTable, names: Names): Code {
  const plan = planOf(program, traitsOf(spec));
  const [table, line, value] = [localName(spec, "table"), localName(spec, "line"), localName(spec, "value")];
  const paragraphs = [
    [
      code`const ${table} = ${names.table}();`,
      code`const ${line} = argsStart(${table}, ${spec.acceptString ? code`[]` : names.argv}, ${names.options});`,
      spec.acceptString && code`argsSplitText(${line}, ${names.argv});`,
      ...stepLines(plan.opening, [line]),
      sortLines(plan, spec, line),
      ...stepLines(plan.beforePrinting, [line]),
      ...printLines(spec, program, line, names.description),
    ],
    [
      ...stepLines(plan.beforeValue, [line]),
      code`const ${value} = ${plan.isStaged ? code`argsSettle(${line}, ${table})` : code`${table}.read(${line})`};`,
      spec.dialects.includes("directives") &&
        code`if (${line}.wantsDiagram && ${line}.faults.length === 0) return argsDiagram(${line});`,
      ...stepLines(plan.afterValue, [line]),
      code`return ${line}.faults.length > 0 ? argsFailure(${line}) : { kind: "ok", ${value.text === "value" ? value : code`value: ${value}`} };`,
    ],
  ];
  return new Code(paragraphs.map((each) => lines(each).text).join("\n\n"));
}
