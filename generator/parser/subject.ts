import type { Argument, Commands } from "../../reader/model.js";
import { isCollector, precedesCommand } from "../../reader/traits.js";
import { argumentsOf, commandsField, defaultChildOf, distinct, heldAlternatives } from "../../reader/walk.js";
import { code, type Code, type Lines } from "../code/code.js";
import { call, literal, SCAN } from "../code/expressions.js";
import { chain } from "../code/lists.js";
import { membersFunction } from "./alternatives.js";
import type { Level } from "./level.js";

/** The place of the first of some positionals that has no value yet. */
function vacancy(list: readonly Argument[]): Code | false {
  return list.length > 0 && call("argsVacancy", SCAN, literal(list.map(({ label }) => label)));
}

function commandWord(level: Level, field: Commands, commandKeys: readonly string[]): Code {
  const { command } = level.route;
  const word = call("argsCommand", SCAN, level.selectorOf(field), literal(commandKeys));
  // After `--` a word is only a command if nothing else could take it.
  const hasRival =
    defaultChildOf(command) !== undefined ||
    argumentsOf(command.body).some((each) => each.positional && !precedesCommand(each));
  return hasRival ? code`(scan.done ? "" : ${word})` : word;
}

/** The places that a word which is no option may take, in the order that they are tried. */
function places(level: Level, commandKeys: readonly string[]): Lines {
  const { command } = level.route;
  const held = heldAlternatives(command);
  if (held) return [code`argsHold(scan)`, code`argsPlace(scan, ${membersFunction(level, held)}())`];
  const singles = distinct(argumentsOf(command.body)).filter((each) => each.positional && !isCollector(each));
  const field = commandsField(command);
  if (!field) return [vacancy(singles)];
  const leading = vacancy(singles.filter(precedesCommand));
  const ownsHelp = field.commands.some(({ spellings }) => spellings.some(({ name }) => name === "help"));
  return [
    leading && !ownsHelp ? code`(argsIsHelp(scan, ${level.selectorOf(field)}) ? "" : ${leading})` : leading,
    commandWord(level, field, commandKeys),
    vacancy(singles.filter((each) => !precedesCommand(each))),
  ];
}

/** What the switch tests: the option's name, or else the place that a positional takes. */
export function switchSubject(level: Level, commandKeys: readonly string[]): Code {
  return chain("||", [code`scan.name`, ...places(level, commandKeys)]);
}
