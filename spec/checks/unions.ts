import type { Alternatives, Argument, Body, Command, Member, Spec } from "../model.js";
import type { Problems } from "../problem.js";
import { typeText } from "../read/reading.js";
import {
  argumentsOf,
  fieldsOf,
  holdsPositionals,
  isCollector,
  isNeeded,
  routesOf,
} from "../walk.js";
import { listed } from "../words.js";

/** Nested alternatives multiply the ways to satisfy a member; past this many, the rest go untried. */
const MAX_WAYS = 64;

/** Each least set of arguments that satisfies a body. */
function waysToSatisfy(body: Body): Argument[][] {
  let ways: Argument[][] = [[]];
  for (const field of body.fields) {
    if (field.kind === "argument") {
      if (isNeeded(field)) for (const way of ways) way.push(field);
    } else if (!field.absence && (field.kind === "group" || field.kind === "alternatives")) {
      const options =
        field.kind === "group"
          ? waysToSatisfy(field.body)
          : field.members.flatMap((member) => waysToSatisfy(member.body));
      ways = ways.flatMap((way) => options.map((option) => [...way, ...option])).slice(0, MAX_WAYS);
    }
  }
  return ways;
}

/** What a member takes and needs. A positional is known by its place, as that is all a user types. */
function profile(member: Member): {
  takes: (key: string) => boolean;
  keys: string[];
  ways: Map<string, string>[];
} {
  const all = argumentsOf(member.body);
  const positionals = all.filter(({ positional }) => positional);
  const keyOf = (argument: Argument): string =>
    argument.positional ? `#${positionals.indexOf(argument)}` : argument.label;
  const keys = new Set(all.map(keyOf));
  const collects = positionals.some(isCollector);
  return {
    takes: (key) => keys.has(key) || (collects && key.startsWith("#")),
    keys: [...keys],
    ways: waysToSatisfy(member.body).map(
      (way) => new Map(way.map((argument) => [keyOf(argument), argument.label])),
    ),
  };
}

function checkAlternatives(field: Alternatives, problems: Problems): void {
  const profiles = field.members.map((member) => ({ member, ...profile(member) }));
  for (const [index, later] of profiles.entries()) {
    for (const earlier of profiles.slice(0, index)) {
      const one = earlier.ways.find((way) => [...way.keys()].every(later.takes));
      const other = later.ways.find((way) => [...way.keys()].every(earlier.takes));
      if (!one || !other) continue;
      const labels = [...new Map([...other, ...one]).values()];
      // With nothing given, an optional field is simply absent.
      const canBeEmpty = !field.absence || later.keys.some(earlier.takes);
      if (labels.length === 0 && !canBeEmpty) continue;
      const line =
        labels.length > 0
          ? `with only ${listed(labels, "and")}`
          : field.absence
            ? "with only what they share"
            : "with none of their arguments";
      problems.add("unambiguous-union", "ambiguous", later.member.site, {
        other: typeText(earlier.member.site),
        line,
      });
      break;
    }
  }
}

function checkPlacement({ body }: Command, problems: Problems): void {
  const refuse = (site: Alternatives["site"], reason: string): void =>
    problems.add("supported-type", "placement", site, { reason });
  const fields = fieldsOf(body);
  const [commands, extra] = fields.filter((field) => field.kind === "commands");
  if (extra)
    refuse(
      extra.site,
      "There is already a set of commands here. Join the two unions, or move one into a command",
    );
  const [held, second] = fields
    .filter((field) => field.kind === "alternatives")
    .filter((field) => holdsPositionals(body, field));
  if (!held) return;
  const subject =
    "These alternatives have different positionals, so their options must choose between them";
  const greedy = argumentsOf(body).find(
    ({ positional }) => positional && positional.mode !== "plain",
  );
  const tuple = argumentsOf(body).find(
    ({ positional, isTuple, separator }) => positional && isTuple && separator === undefined,
  );
  if (second)
    refuse(
      second.site,
      `${subject}, and only one such union can be active. Make some of the positionals options`,
    );
  else if (commands)
    refuse(
      held.site,
      `${subject}, which cannot be done before a command word. Make the positionals options`,
    );
  else if (greedy ?? tuple) {
    const obstacle = greedy
      ? `\`@positional ${greedy.positional?.mode ?? ""}\``
      : "a positional tuple";
    refuse(held.site, `${subject}, which ${obstacle} would prevent. Make them commands`);
  }
}

/** Reports alternatives that no command line tells apart, and unions that cannot stand together. */
export function checkUnions(spec: Spec, problems: Problems): void {
  for (const { command } of routesOf(spec.root)) {
    const faultsBefore = problems.faultCount;
    for (const field of fieldsOf(command.body)) {
      if (field.kind === "alternatives" && field.isWhole) checkAlternatives(field, problems);
    }
    if (problems.faultCount === faultsBefore) checkPlacement(command, problems);
  }
}
