import type { Alternatives, Argument, Command } from "../../spec/model.js";
import {
  argumentsOf,
  commandsField,
  fieldsOf,
  holdsPositionals,
  isCollector,
  isNeeded,
  matchKey,
} from "../../spec/walk.js";
import { call, chain, code, lines, literal, object, unbreakable, spaced, type Code, type Lines } from "../code/code.js";
import { membersFunction } from "./alternatives.js";
import type { Level, Slot } from "./level.js";
import { entryFormat, readTuple, readWord } from "./readers.js";

const SCAN = code`scan`;
/** What is left of a line inside a switch, with room for the helpers' prefixes. */
const MAX_ONE_LINE = 106;

/** A `case` clause. A short one takes one line, so that a switch reads as a table. */
export function caseClause(keys: readonly string[], body: Lines): Code {
  const labels = spaced(keys.map((key) => code`case ${key}:`));
  const statements = spaced(body);
  const isShort = !statements.text.includes("\n") && lines(body).text.split("\n").length <= 2;
  const oneLine = unbreakable(code`${labels} ${statements}`);
  if (isShort && oneLine.text.length <= MAX_ONE_LINE) return oneLine;
  return code`
    ${labels}
      ${body}
  `;
}

export function deprecationWarning(subject: string, advice: string | undefined): Code | undefined {
  if (advice === undefined) return undefined;
  return code`${call("argsDeprecated", SCAN, `${subject} is deprecated${advice ? `: ${advice}` : ""}`)};`;
}

function keep({ isSticky }: Argument, raw: Code): Code {
  return isSticky ? call("argsKeep", SCAN, raw) : raw;
}

/** Stores one item, of a kind that `isText` tells, in a slot. */
function store(level: Level, slot: Slot, raw: Code, isText: boolean): Code {
  const { argument, variable } = slot;
  const { collection, isTuple } = argument;
  const kept = keep(argument, raw);
  if (collection && "key" in collection) {
    return code`${variable} = ${call("argsPut", SCAN, variable, kept, entryFormat(level, slot, collection.key, collection.keySeparator))};`;
  }
  const value = isTuple
    ? readTuple(level, slot, kept)
    : readWord(level, slot, isText ? kept : call("argsText", SCAN, kept));
  return code`${variable} = ${collection ? call("argsAdd", variable, value) : value};`;
}

function takeValue(level: Level, slot: Slot): Lines {
  const { argument, variable, trailingFrom } = slot;
  const { label, collection, isTuple, separator, optionalValue, allowHyphenValues, positional } = argument;
  const once = !collection && !argument.lastWins;
  const wordOptions = [once && code`once: true`, allowHyphenValues && code`hyphens: true`];
  const taken =
    isTuple && separator === undefined
      ? call("argsTakeWords", SCAN, label, argument.parts.length, wordOptions.some(Boolean) && object(wordOptions))
      : call("argsTake", SCAN, label, !once && code`true`);
  const splits = collection !== undefined && !isTuple && separator !== undefined;
  return [
    optionalValue !== undefined && code`argsImply(scan, ${optionalValue});`,
    allowHyphenValues && code`argsAllowHyphen(scan);`,
    splits
      ? code`
        for (const item of ${call("argsItems", taken, separator)}) {
          ${store(level, slot, code`item`, false)}
        }
      `
      : store(level, slot, taken, true),
    positional?.mode === "passThrough" && code`if (scan.name === "") scan.ended = true;`,
    trailingFrom && code`if (!scan.trailing) ${trailingFrom} = ${variable}?.length ?? 0;`,
  ];
}

/** The keys under which the switch receives a positional. */
function positionalKeys(argument: Argument, isHeld: boolean): string[] {
  if (!argument.positional) return [];
  if (!isCollector(argument)) return [argument.label];
  if (isHeld) return [`${argument.label}...`];
  return argument.positional.mode === "includeFlagLike" ? ["", "*"] : [""];
}

function slotCases(level: Level, slot: Slot, isHeld: boolean): Code[] {
  const { argument, variable } = slot;
  const { form, label, spellings, lastWins, collection } = argument;
  const clause = (list: typeof spellings, body: Lines): Code => {
    const keys = [...list.map(({ name }) => matchKey(level.emitter.spec, name)), ...positionalKeys(argument, isHeld)];
    const subject = form === "switches" ? (list[0]?.name ?? label) : label;
    return caseClause(keys, [deprecationWarning(subject, argument.deprecation), ...body, code`break;`]);
  };
  if (form === "value") return [clause(spellings, takeValue(level, slot))];
  if (form === "count")
    return [clause(spellings, [code`${variable} = (${variable} ?? 0) + argsCount(scan, ${label});`])];
  if (form === "switches") {
    return spellings.map((spelling) => {
      const text = call(collection || lastWins ? "argsSwitch" : "argsOnlySwitch", SCAN, label, spelling.switchText);
      const value = readWord(level, slot, keep(argument, text));
      return clause(
        [spelling],
        [code`${variable} = ${collection ? call("argsAdd", variable, value) : chain("??", [value, variable])};`],
      );
    });
  }
  return [false, true].flatMap((negates) => {
    const list = spellings.filter((spelling) => Boolean(spelling.negates) === negates);
    const read = call(lastWins ? "argsLastFlag" : "argsFlag", SCAN, label, negates && code`false`);
    return list.length > 0 ? clause(list, [code`${variable} = ${read};`]) : [];
  });
}

function heldAlternatives({ body }: Command): Alternatives | undefined {
  return fieldsOf(body)
    .filter((field) => field.kind === "alternatives")
    .find((field) => holdsPositionals(body, field));
}

/** The `case` clauses of a command's own arguments. */
export function argumentCases(level: Level): Code {
  const isHeld = heldAlternatives(level.route.command) !== undefined;
  // The collector comes first, because a long command line is mostly its words.
  const slots = [...level.slots.values()].sort(
    (a, b) => Number(isCollector(b.argument)) - Number(isCollector(a.argument)),
  );
  const clauses = slots.flatMap((slot) => slotCases(level, slot, isHeld));
  return lines([...clauses, isHeld && caseClause(["(held)"], [code`break;`])]);
}

/** What the switch tests: the option's name, or else the place that a positional takes. */
export function switchSubject(level: Level, commandKeys: readonly string[]): Code {
  const { command } = level.route;
  const held = heldAlternatives(command);
  if (held)
    return chain("||", [
      code`scan.name`,
      code`argsHold(scan)`,
      code`argsPlace(scan, ${membersFunction(level, held)}())`,
    ]);
  const singles = [...level.slots.values()]
    .map(({ argument }) => argument)
    .filter((each) => each.positional && !isCollector(each));
  const vacancy = (list: Argument[]): Code | false =>
    list.length > 0 && call("argsVacancy", SCAN, literal(list.map(({ label }) => label)));
  const field = commandsField(command);
  if (!field) return chain("||", [code`scan.name`, vacancy(singles)]);

  const isFirst = (argument: Argument): boolean => isNeeded(argument) && argument.env === undefined;
  const word = call("argsCommand", SCAN, level.selectorOf(field), literal(commandKeys));
  // After `--` a word is only a command if nothing else could take it.
  const hasRival =
    field.commands.some(({ isDefault }) => isDefault) ||
    argumentsOf(command.body).some((each) => each.positional && (isCollector(each) || !isFirst(each)));
  const commandWord = hasRival ? code`(scan.ended ? "" : ${word})` : word;
  return chain("||", [
    code`scan.name`,
    vacancy(singles.filter(isFirst)),
    commandWord,
    vacancy(singles.filter((each) => !isFirst(each))),
  ]);
}
