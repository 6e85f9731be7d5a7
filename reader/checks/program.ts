import type { Argument, Command, Spec } from "../model.js";
import { removeTag, type Problems } from "../problem.js";
import type { Reading } from "../read/reading.js";
import { TAGS } from "../tags/table.js";
import {
  argumentsOf,
  childrenOf,
  commandsField,
  commandText,
  defaultChildOf,
  hasHandlers,
  isNameless,
} from "../walk.js";
import { fieldPath } from "./blame.js";

/** Reports a command that `runArgs` could reach with no handler to call. */
export function checkHandlers(spec: Spec, { problems, uses }: Reading): void {
  if (!hasHandlers(spec)) {
    for (const { tag } of uses.filter((use) => use.tag.name === "middleware")) {
      problems.add("valid-tag", "noEffect", tag.site, { tag: tag.name, place: TAGS.middleware.on }, [removeTag(tag)]);
    }
    return;
  }
  const visit = (command: Command): void => {
    if (command.handler) return;
    const field = commandsField(command);
    const canStopHere = !field || (field.absence !== undefined && !defaultChildOf(command));
    const subject = command.path.length > 0 ? commandText(command) : "the program when no command is given";
    if (canStopHere) problems.add("valid-tag", "missingHandler", command.site, { subject });
    else childrenOf(command).forEach(visit);
  };
  visit(spec.root);
}

/** Reports a config file that would be active beside another. */
export function checkConfigFiles(command: Command, problems: Problems, inherited?: Argument): void {
  const own = argumentsOf(command.body).filter(({ sources }) => sources.configFile);
  const first = inherited ?? own[0];
  const second = own.find(({ label }) => label !== first?.label)?.sources.configFile;
  if (first && second) {
    const other = `the one on \`${fieldPath(first)}\``;
    const data = {
      tag: "configFile",
      other,
      reason: "one argument names the config files; for several, make that a `string[]`",
    };
    problems.add("valid-tag", "contradictory", second.site, data);
  }
  for (const child of childrenOf(command)) checkConfigFiles(child, problems, first);
}

/** Reports visible arguments and commands that have no help text. */
export function checkDescriptions(command: Command, problems: Problems): void {
  if (command.isHidden) return;
  if (command.path.length > 0 && !isNameless(command) && !command.description) {
    problems.add("require-description", "command", command.site, { name: command.path.join(" ") });
  }
  for (const argument of argumentsOf(command.body)) {
    if (argument.help.isHidden || argument.help.description) continue;
    problems.add("require-description", "argument", argument.site, { name: argument.label });
  }
  for (const child of childrenOf(command)) checkDescriptions(child, problems);
}
