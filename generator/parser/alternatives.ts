import type { Alternatives, Body, Member } from "../../reader/model.js";
import { isCollector, isNeeded } from "../../reader/traits.js";
import { argumentsIn, argumentsOf, holdsPositionals, labelsOf } from "../../reader/walk.js";
import { code, type Code } from "../code/code.js";
import { literal } from "../code/expressions.js";
import { chain, column } from "../code/lists.js";
import type { Level } from "./level.js";

/** What must be given for a body to be complete, in the form of `ArgsMember.needs`. */
export function needsOf(body: Body): string[] {
  return body.fields.flatMap((field): string[] => {
    if (field.kind === "argument") return isNeeded(field) ? [field.label] : [];
    if (field.absence) return [];
    if (field.kind === "group") return needsOf(field.body);
    if (field.kind !== "alternatives") return [];
    const needs = field.members.map((member) => needsOf(member.body));
    return needs.some((list) => list.length === 0) ? [] : [[...new Set(needs.flat())].join(" or ")];
  });
}

/** The command's positionals, in order, if this member is the chosen one. */
function placesOf(body: Body, field: Alternatives, member: Member): string[] {
  const [all, own] = [new Set(argumentsIn(field)), new Set(argumentsOf(member.body))];
  const active = argumentsOf(body).filter((each) => each.positional && (own.has(each) || !all.has(each)));
  return [...new Set(active.map((each) => (isCollector(each) ? `${each.label}...` : each.label)))];
}

export function memberNameType({ members }: Alternatives): Code {
  const names = members.map(({ name }) => literal(name));
  return chain("|", names);
}

/** The function that lists a union's members. */
export function membersFunction(level: Level, field: Alternatives): Code {
  const { body, path } = level.route.command;
  const known = level.functions.get(field);
  if (known) return known;
  const isHeld = holdsPositionals(body, field);
  const members = field.members.map((member) =>
    literal({
      name: member.name,
      takes: labelsOf(argumentsOf(member.body)),
      needs: needsOf(member.body),
      ...(isHeld && { places: placesOf(body, field, member) }),
    }),
  );
  const write = (name: Code): Code => code`
    function ${name}(): ArgsMember<${memberNameType(field)}>[] {
      return [${column(members)}];
    }
  `;
  const words = [...path, field.key ?? "", "alternatives"];
  const declared = level.emitter.declare(words, "What each alternative takes and needs.", write);
  level.functions.set(field, declared);
  return declared;
}
