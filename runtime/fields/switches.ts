import { argsSome } from "../errors/wording.js";
import { argsArgumentUsage } from "../help/terms.js";
import { argsFail, argsReadText } from "../parse/accept.js";
import { argsForget } from "../parse/inspect.js";
import { argsMustBeGiven } from "../parse/resolve.js";
import type { ArgsArgument, ArgsSlot, ArgsTag } from "../parse/table.js";
import { argsFlag, argsTakeFlag } from "./flags.js";

/** An argument that may have a flag for each of its values. */
export type ArgsSwitched = ArgsArgument & { switches?: Map<string, string> };

/** Makes an argument's names flags, each of which stands for a value. Help shows those in its row. */
export function argsSwitches(texts: Record<string, string>): ArgsTag {
  return (argument: ArgsSwitched) => {
    const { row } = argument;
    const switches = new Map(Object.entries(texts));
    const states = new Map<string, ArgsSlot>();
    let chosen = "";
    argument.switches = switches;
    argument.names = argument.flags = [...switches.keys()];
    const longNames = row.names.filter((name) => name.length > 2);
    const isFirstName = (name: string) =>
      longNames.find((each) => texts[each] === texts[name]) === name;
    const firstNames = longNames.filter(isFirstName);
    argument.label = firstNames.join("|");
    // Its names already say what the choices are.
    argument.type = { ...argument.type, notes: () => [] };
    argument.check = (parse) => {
      if (argument.slot.source || !argsMustBeGiven(argument)) return;
      const message = `${argsSome(firstNames, "|")} is required${argument.wording?.advice ?? ""}`;
      argsFail(parse, "missing-argument", argument.label, message, { at: Infinity });
    };
    argument.usage = (withOptions) =>
      argsArgumentUsage(argument, withOptions).map((term) => `(${term.replaceAll("|", " | ")})`);

    argument.take = (parse, use) => {
      const { slot } = argument;
      const { name } = use;
      const text = switches.get(name) ?? "";

      // Each switch is a flag of its own, which must not contradict itself.
      const flag = {
        ...argsFlag({ names: [name], lastWins: row.lastWins === true }),
        slot: states.get(text) ?? {},
      };
      const errorCount = parse.errors.length;
      states.set(text, flag.slot);
      argsTakeFlag(parse, { ...use, argument: flag });
      if (parse.errors.length > errorCount) return;

      if (!flag.slot.value) {
        if (slot.text === undefined) argsForget(argument);
        return;
      }
      const isAllowed = argument.add ?? row.lastWins ?? (slot.text ?? text) === text;
      if (isAllowed) argsReadText(parse, argument, text);
      else argsFail(parse, "conflict", name, `${name} cannot be used with ${chosen}`);
      [chosen, slot.text] = [name, text];
    };
  };
}
