import type { Argument, Spelling } from "../../reader/model.js";
import { isCollector, isMap, matchKey } from "../../reader/traits.js";
import { heldAlternatives } from "../../reader/walk.js";
import { code, isEmpty, lines, type Code, type Lines } from "../code/code.js";
import { call, object, SCAN } from "../code/expressions.js";
import { chain } from "../code/lists.js";
import { caseClause, perform } from "../code/statements.js";
import { deprecationNote } from "../reference/notes.js";
import type { Level } from "./level.js";
import { entryFormat, readTuple, readWord } from "./readers.js";
import type { Slot } from "./slot.js";

export function deprecationWarning(subject: string, advice: string | undefined): Code | false {
  return advice !== undefined && perform("argsDeprecated", SCAN, `${subject} is ${deprecationNote(advice)}`);
}

/** A sticky argument's words are noted as they pass, to be remembered. */
function keep({ isSticky }: Argument, raw: Code): Code {
  return isSticky ? call("argsKeep", SCAN, raw) : raw;
}

/** Stores one item in a slot. Unless `isText`, the item is of unknown type. */
function store(level: Level, slot: Slot, raw: Code, isText: boolean): Code {
  const { argument, variable } = slot;
  const { collection, isTuple } = argument;
  const kept = keep(argument, raw);
  if (isMap(collection)) {
    const map = call("argsPut", SCAN, variable, kept, entryFormat(level, slot, collection));
    return code`${variable} = ${map};`;
  }
  const text = isText ? kept : call("argsText", SCAN, kept);
  const value = isTuple ? readTuple(level, slot, kept) : readWord(level, slot, text);
  const stored = collection ? call("argsAdd", variable, value) : value;
  return code`${variable} = ${stored};`;
}

/** The call that takes the word, or a tuple's words, of one occurrence. */
function takeWords({ label, parts, collection, isTuple, separator, lastWins, allowHyphenValues }: Argument): Code {
  const mayRepeat = collection !== undefined || lastWins;
  if (!isTuple || separator !== undefined) return call("argsTake", SCAN, label, mayRepeat && code`true`);
  const options = [!mayRepeat && code`once: true`, allowHyphenValues && code`hyphens: true`];
  return call("argsTakeWords", SCAN, label, parts.length, !isEmpty(options) && object(options));
}

function storeOccurrence(level: Level, slot: Slot): Code {
  const { collection, isTuple, separator } = slot.argument;
  const taken = takeWords(slot.argument);
  if (!collection || isTuple || separator === undefined) return store(level, slot, taken, true);
  return code`
    for (const item of ${call("argsItems", taken, separator)}) {
      ${store(level, slot, code`item`, false)}
    }
  `;
}

function takeSwitch(level: Level, slot: Slot, { switchText }: Spelling): Code {
  const { argument, variable } = slot;
  const { collection, lastWins, label } = argument;
  const text = call(collection || lastWins ? "argsSwitch" : "argsOnlySwitch", SCAN, label, switchText);
  const value = readWord(level, slot, keep(argument, text));
  const stored = collection ? call("argsAdd", variable, value) : chain("??", [value, variable]);
  return code`${variable} = ${stored};`;
}

function takeValue(level: Level, slot: Slot): Lines {
  const { argument, variable, trailingFrom } = slot;
  const { optionalValue, allowHyphenValues, positional } = argument;
  return [
    optionalValue !== undefined && code`argsImply(scan, ${optionalValue});`,
    allowHyphenValues && code`argsAllowHyphen(scan);`,
    storeOccurrence(level, slot),
    positional?.mode === "passThrough" && code`if (scan.name === "") scan.done = true;`,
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
  const { form, label, spellings, lastWins } = argument;
  const clause = (list: readonly Spelling[], body: Lines): Code => {
    const keys = [...list.map(({ name }) => matchKey(level.emitter.spec, name)), ...positionalKeys(argument, isHeld)];
    const subject = form === "switches" ? (list[0]?.name ?? label) : label;
    return caseClause(keys, [deprecationWarning(subject, argument.deprecation), ...body, code`break;`]);
  };
  if (form === "value") return [clause(spellings, takeValue(level, slot))];
  if (form === "count")
    return [clause(spellings, [code`${variable} = (${variable} ?? 0) + argsCount(scan, ${label});`])];
  if (form === "switches") return spellings.map((each) => clause([each], [takeSwitch(level, slot, each)]));
  return [false, true].flatMap((negates) => {
    const list = spellings.filter((spelling) => Boolean(spelling.negates) === negates);
    const read = call(lastWins ? "argsLastFlag" : "argsFlag", SCAN, label, negates && code`false`);
    return list.length > 0 ? clause(list, [code`${variable} = ${read};`]) : [];
  });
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
