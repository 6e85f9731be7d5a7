import type { Argument, Body, Command } from "../model.js";
import type { Problems } from "../problem.js";
import { precedesCommand } from "../traits.js";
import { argumentsOf, bodiesIn, commandText, defaultChildOf } from "../walk.js";
import { fieldPath } from "./blame.js";

function takesOrdinaryWords({ positional }: Argument): boolean {
  return positional !== undefined && positional.mode !== "trailing";
}

/** The positionals of a body that may be left out, and yet take the first word that comes. */
function optionalPositionals({ fields }: Body, isSkippable = false): Argument[] {
  return fields.flatMap((field) => {
    if (field.kind === "argument")
      return takesOrdinaryWords(field) && (isSkippable || !precedesCommand(field)) ? [field] : [];
    return bodiesIn(field).flatMap((body) => optionalPositionals(body, isSkippable || field.absence !== undefined));
  });
}

/** Reports an optional positional that would take the words of a default command below it. */
export function checkDefaultCommand(command: Command, problems: Problems): void {
  for (let child = defaultChildOf(command); child; child = defaultChildOf(child)) {
    const starved = argumentsOf(child.body).find(takesOrdinaryWords);
    const [optional] = starved ? optionalPositionals(command.body) : [];
    if (!starved || !optional?.positional) continue;
    const data = { field: fieldPath(optional), other: starved.key, command: commandText(child) };
    problems.add("positional-order", "besideDefaultCommand", optional.positional.site, data);
    return;
  }
}
