import { argsCommands, argsOptionalCommand } from "../../runtime/fields/commands.js";
import { argsOptionalRecord } from "../../runtime/fields/presence.js";
import { argsConstant, argsJoin, argsRecord, argsValidated } from "../../runtime/fields/records.js";
import { argsCancels, argsConflicts, argsRelated, argsRequires } from "../../runtime/fields/relations.js";
import { argsSection } from "../../runtime/fields/remarks.js";
import { argsAlternatives, argsOptionalUnion } from "../../runtime/fields/union-fields.js";
import { argsWritableCancels } from "../../runtime/program/format-cancels.js";
import { argsWithSiblings } from "../../runtime/sources/derived-defaults.js";
import { argsPositionalsDiffer } from "../../runtime/syntax/held-positionals.js";
import { argsValidator } from "../../runtime/values/custom.js";
import { call, Call, type Datum, type Reference } from "../../reader/call.js";
import type { Alternatives, Body, Command, Commands, Constant, Field, Relation, Spelling } from "../../reader/model.js";
import { argumentsIn, holdsPositionals, labelsOf } from "../../reader/walk.js";
import { shown } from "../../reader/words.js";
import { code, primitiveLiteral } from "../code/code.js";
import { Snippet } from "../code/print.js";
import { argumentRow, withAbsence } from "./argument.js";
import { commandPosition, fieldPosition, memberPosition, type Position } from "./position.js";
import { withSelectors } from "./selectors.js";
import type { Place } from "./tags.js";

/** What the fields of a record are written in. */
export interface Setting extends Place {
  /** The heading that the record around them has in help, and what an alternative adds to every heading. */
  readonly heading: string | undefined;
  readonly suffix: string;
  readonly intro: string;
  /** Declares the table of a command, and gives what refers to it. */
  readonly tableOf: (command: Command, position: Position) => Datum;
}

function constantRow({ value, isEnum }: Constant, { type }: Position): Call {
  const literal = primitiveLiteral(value);
  return new Call(argsConstant, [
    isEnum ? new Snippet(code`${literal} as Extract<${type}, ${literal}>`, () => value) : value,
  ]);
}

function validated(field: Call, name: string, validators: readonly Reference[]): Call {
  return validators.reduce((inner, each) => call(argsValidated, name, inner, call(argsValidator, each)), field);
}

function section(field: Call, { heading = "Options", suffix }: Setting, intro: string): Call {
  return call(argsSection, shown(heading + suffix) ?? "", shown(intro) ?? "", field);
}

function alternativesRow(field: Alternatives, position: Position, setting: Setting): Call {
  const name = field.key ?? setting.command.path.join(" ");
  const members = field.members.map((member, index) => {
    const suffix = `${setting.suffix} (alternative ${index + 1} of ${field.members.length})`;
    const intro = [index === 0 ? field.description : "", member.description].filter(Boolean).join(" ");
    const inside = { ...setting, heading: member.heading, suffix, intro };
    return section(bodyRow(member.body, name, memberPosition(position, member), inside), inside, intro);
  });
  const union = withSelectors(call(argsAlternatives, ...members), field, position.type, setting);
  const held = holdsPositionals(setting.command.body, field) ? call(argsPositionalsDiffer, union) : union;
  const checked = validated(held, name, field.validators);
  return field.absence ? withAbsence(call(argsOptionalUnion, checked), field.absence) : checked;
}

function namesOf({ spellings }: Command, hiding: Spelling["hiding"]): string[] | undefined {
  const names = spellings.filter((each) => each.hiding === hiding).map(({ name }) => name);
  return names.length > 0 ? names : undefined;
}

function commandsRow({ commands, absence }: Commands, position: Position, { tableOf }: Setting): Call {
  const rows = commands.map((command) => ({
    names: namesOf(command, undefined),
    hiddenNames: namesOf(command, "hidden"),
    renamedFrom: namesOf(command, "renamed"),
    table: tableOf(command, commandPosition(position, command)),
    group: shown(command.heading),
    hidden: command.isHidden || undefined,
    isDefault: command.isDefault || undefined,
    deprecated: command.deprecation && shown(command.deprecation),
  }));
  const set = call(argsCommands, ...rows);
  return absence ? withAbsence(call(argsOptionalCommand, set), absence) : set;
}

function fieldRow(field: Field, owner: Position, setting: Setting): Call {
  const position = fieldPosition(owner, field);
  switch (field.kind) {
    case "argument": {
      const { heading } = field.help;
      const group = heading === undefined || heading === setting.heading ? undefined : heading + setting.suffix;
      return argumentRow(field, position.type, group, setting);
    }
    case "constant":
      return constantRow(field, position);
    case "alternatives":
      return alternativesRow(field, position, setting);
    case "commands":
      return commandsRow(field, position, setting);
    case "group": {
      const inside = { ...setting, heading: field.heading };
      const record = section(
        bodyRow(field.body, field.key, position, inside),
        inside,
        field.description || setting.intro,
      );
      return field.absence ? withAbsence(call(argsOptionalRecord, record), field.absence) : record;
    }
  }
}

function relationRow({ kind, from, to }: Relation, { spec }: Setting): Call {
  const cancels = spec.toArgv ? argsWritableCancels : argsCancels;
  const helpers = { requires: argsRequires, conflicts: argsConflicts, cancels };
  return call(helpers[kind], labelsOf(argumentsIn(from)), labelsOf(argumentsIn(to)));
}

/** The records and the unions with no key that make one object. */
function pieces({ fields }: Body, position: Position, setting: Setting): Call[] {
  const records: [string, Call][][] = [];
  const unions: Call[] = [];
  for (const field of fields) {
    const row = fieldRow(field, position, setting);
    if (field.key === undefined) unions.push(row);
    // An object would put a key such as `1` first, and so change the order of the positionals.
    else if (records.length === 0 || /^\d+$/.test(field.key)) records.push([[field.key, row]]);
    else records.at(-1)?.push([field.key, row]);
  }
  return [...records.map((rows) => call(argsRecord, Object.fromEntries(rows))), ...unions];
}

/** The field for one object of the result. `name` stands for it in a validator's error. */
export function bodyRow(body: Body, name: string, position: Position, setting: Setting): Call {
  const [first = call(argsRecord, {}), ...rest] = pieces(body, position, { ...setting, record: position });
  const whole = rest.reduce((all, piece) => call(argsJoin, all, piece), first);
  const hasDerivedDefault = body.fields.some(
    (each) => each.kind === "argument" && each.sources.defaultFunction?.siblings,
  );
  const joined = hasDerivedDefault ? call(argsWithSiblings, whole) : whole;
  const relations = body.relations.map((each) => relationRow(each, setting));
  const related = relations.length > 0 ? call(argsRelated, joined, relations) : joined;
  return validated(related, name, body.validators);
}
