import type { Command } from "../model.js";
import type { Problems } from "../problem.js";
import type { Site } from "../source/site.js";
import { argumentsOf, fieldsOf, holdsPositionals } from "../walk.js";

/** Reports unions that cannot stand together in one command. */
export function checkPlacement({ body }: Command, problems: Problems): void {
  const refuse = (site: Site, reason: string): void => problems.add("supported-type", "placement", site, { reason });
  const fields = fieldsOf(body);
  const [commands, extra] = fields.filter((field) => field.kind === "commands");
  if (extra)
    refuse(extra.site, "There is already a set of commands here. Join the two unions, or move one into a command");
  const [held, second] = fields
    .filter((field) => field.kind === "alternatives")
    .filter((field) => holdsPositionals(body, field));
  if (!held) return;
  const subject = "These alternatives have different positionals, so their options must choose between them";
  const greedy = argumentsOf(body).find(({ positional }) => positional && positional.mode !== "plain");
  const tuple = argumentsOf(body).find(
    ({ positional, value }) => positional && value.isTuple && value.separator === undefined,
  );
  if (second)
    refuse(second.site, `${subject}, and only one such union can be active. Make some of the positionals options`);
  else if (commands)
    refuse(held.site, `${subject}, which cannot be done before a command word. Make the positionals options`);
  else if (greedy ?? tuple) {
    const obstacle = greedy ? `\`@positional ${greedy.positional?.mode ?? ""}\`` : "a positional tuple";
    refuse(held.site, `${subject}, which ${obstacle} would prevent. Make them commands`);
  }
}
