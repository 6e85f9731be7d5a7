import { argsEscape } from "../errors/wording.js";
import { argsWrite } from "../errors/write.js";
import { argsDeprecationNote } from "../help/command-help.js";
import { argsMessageText, argsPenFor } from "../help/pen.js";
import { argsAddNote, argsWordingOf } from "../parse/inspect.js";
import type { ArgsArgument, ArgsFeature, ArgsField, ArgsParse, ArgsTag } from "../parse/table.js";

/** A warning on stderr for a user who is present, unless help is printed. */
export function argsWarn(parse: ArgsParse, warning: string): void {
  const known: (ArgsFeature & { warning?: string })[] = parse.features;
  if (!parse.options.terminal || known.some((feature) => feature.warning === warning)) return;
  known.push({
    warning,
    conclude(_, { kind }) {
      const text = argsMessageText(argsPenFor(parse, "stderr"), "warning: ", argsEscape(warning));
      if (kind !== "print") argsWrite("stderr", `${text}\n`);
    },
  });
}

/** Marks an argument in help, and warns of its use. */
export function argsDeprecated(advice = ""): ArgsTag {
  return (argument) => {
    const { take } = argument;
    argsAddNote(argument, argsDeprecationNote(advice));
    argument.take = (parse, use) => {
      const isSwitch = argument.label.includes("|");
      argsWarn(parse, `${isSwitch ? use.name : argument.label} is ${argsDeprecationNote(advice)}`);
      take(parse, use);
    };
  };
}

/** Shows an example in an argument's long help. */
export function argsExample(example: string): ArgsTag {
  return (argument) => {
    (argsWordingOf(argument).details ??= []).push(`Example: ${example}`);
  };
}

/** Shows in help that a positional can be given by other names than its own. */
export function argsShowNames(argument: ArgsArgument): void {
  const { names } = argument.row;
  const own = names.find((name) => name.length > 2);
  argsAddNote(argument, `or: ${names.filter((name) => name !== own).join(", ")}`);
}

/** Puts some fields under a heading in help, with a text below it. */
export function argsSection<Field extends ArgsField>(
  heading: string,
  intro: string,
  field: Field,
): Field {
  for (const argument of field.arguments) {
    const wording = argsWordingOf(argument);
    if (wording.heading === undefined)
      Object.assign(wording, { heading, intro: argument.row.group ? "" : intro });
  }
  return field;
}
