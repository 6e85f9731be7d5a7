import type { Command, Spec } from "../model.js";
import type { Problems } from "../problem.js";
import type { Reading } from "../read/reading.js";
import { removeTag } from "../tags/tag-reader.js";
import { TAGS } from "../tags/table.js";
import { argumentsOf, childrenOf, commandsField, routesOf } from "../walk.js";
import { fieldPath } from "./blame.js";

/** Reports a command that `runArgs` could reach with no handler to call. */
export function checkHandlers(spec: Spec, { problems, uses }: Reading): void {
  const routes = routesOf(spec.root);
  if (!routes.some(({ command }) => command.handler)) {
    for (const { tag } of uses.filter((use) => use.tag.name === "middleware")) {
      problems.add(
        "valid-tag",
        "noEffect",
        tag.site,
        { tag: tag.name, place: TAGS.middleware.on },
        [removeTag(tag)],
      );
    }
    return;
  }
  const visit = (command: Command): void => {
    if (command.handler) return;
    const field = commandsField(command);
    const canStopHere =
      !field || (field.absence !== undefined && !field.commands.some(({ isDefault }) => isDefault));
    const subject =
      command.path.length > 0
        ? `the command \`${command.path.join(" ")}\``
        : "the program when no command is given";
    if (canStopHere) problems.add("valid-tag", "missingHandler", command.site, { subject });
    else childrenOf(command).forEach(visit);
  };
  visit(spec.root);
}

/** Reports a config file that would be active beside another. */
export function checkConfigFiles(spec: Spec, problems: Problems): void {
  for (const { command, parents } of routesOf(spec.root)) {
    const [first, ...rest] = [...parents, command].flatMap(({ body }) =>
      argumentsOf(body).filter(({ configFile }) => configFile),
    );
    const second = rest.find(({ label }) => label !== first?.label);
    if (!first || !second?.configFile) continue;
    const data = {
      tag: "configFile",
      other: `the one on \`${fieldPath(first)}\``,
      reason: "a run reads one config file",
    };
    problems.add("valid-tag", "contradictory", second.configFile.site, data);
  }
}

/** Reports visible arguments and commands that have no help text. */
export function checkDescriptions(command: Command, problems: Problems): void {
  if (command.isHidden) return;
  if (command.path.length > 0 && !command.description) {
    problems.add("require-description", "command", command.site, { name: command.path.join(" ") });
  }
  for (const argument of argumentsOf(command.body)) {
    if (argument.isHidden || argument.description) continue;
    problems.add("require-description", "argument", argument.site, { name: argument.label });
  }
  for (const child of childrenOf(command)) checkDescriptions(child, problems);
}
