import {
  argsAllowedBy,
  argsChooseAmong,
  argsIsUnion,
  argsUnmet,
  type ArgsMember,
  type ArgsUnion,
} from "../fields/alternatives.js";
import { argsFieldsIn, argsForget, type ArgsSource } from "../parse/inspect.js";
import { argsGive, argsIsExcused, argsReportStray, argsVacancy } from "../parse/read-words.js";
import type { ArgsArgument, ArgsFeature, ArgsField, ArgsLevel, ArgsParse } from "../parse/table.js";
import { argsReadAt, type ArgsPlace } from "../words/cursor.js";

/** A positional that has been set aside, and where it stood. */
export type ArgsHeld = ArgsPlace & { word: string };

/** Gives a word that was set aside to a positional, or reports it if there is none. */
export function argsRelease(
  parse: ArgsParse,
  held: ArgsHeld,
  argument: ArgsArgument | undefined,
): void {
  const { word } = held;
  argsReadAt(parse.words, held, () => {
    if (argument) argsGive(parse, { argument, name: "", text: word });
    else argsReportStray(parse, { word, isOption: false, uses: undefined });
  });
}

/** A union whose members may have different positionals. */
export type ArgsHolding = ArgsField & { holdsPositionals?: boolean };

/** Marks a union whose options must choose a member before its positionals can be placed. */
export function argsPositionalsDiffer<Union extends ArgsUnion>(union: Union): Union {
  return Object.assign(union, { holdsPositionals: true });
}

/** The union whose positionals a level sets aside. */
export function argsHoldingUnion({ command }: ArgsLevel): ArgsUnion | undefined {
  const fields: ArgsHolding[] = argsFieldsIn(command.fields);
  return fields.filter((field) => field.holdsPositionals).find(argsIsUnion);
}

/** A level's positionals that are still free, if one member of a union is chosen. */
export function argsPlacesWith(
  level: ArgsLevel,
  union: ArgsUnion,
  { field }: ArgsMember,
): ArgsArgument[] {
  return level.command.fields.arguments
    .filter((argument) => field.arguments.includes(argument) || !union.arguments.includes(argument))
    .filter(({ row, slot, add }) => row.positional && (add ?? slot.source !== "argv"));
}

/** The members of a union that suit so many words best. */
export function argsBestMembers(level: ArgsLevel, union: ArgsUnion, count: number): ArgsMember[] {
  const allowedBy = (source: ArgsSource) => {
    const allowed = argsAllowedBy(union, source);
    return (member: ArgsMember) => Number(!allowed.includes(member));
  };
  const excess = (member: ArgsMember) => {
    const places = argsPlacesWith(level, union, member);
    return places.at(-1)?.add ? 0 : Math.max(count - places.length, 0);
  };
  const lack = (member: ArgsMember) => {
    const filled = argsPlacesWith(level, union, member).slice(0, count);
    return Number(
      argsUnmet(member).some((need) => !need.some((argument) => filled.includes(argument))),
    );
  };

  // What speaks against a member, the weightiest first.
  let best = union.members;
  for (const misfit of [allowedBy("argv"), excess, lack, allowedBy("env"), allowedBy("config")]) {
    const least = Math.min(...best.map(misfit));
    best = best.filter((member) => misfit(member) === least);
  }
  return best;
}

/** The member that so many words belong to. Undefined, after an error, if that is still open. */
export function argsMemberFor(
  parse: ArgsParse,
  union: ArgsUnion,
  best: ArgsMember[],
  count: number,
): ArgsMember | undefined {
  // While the choice is made, the places that the words would take count as given.
  const places = best.flatMap((member) =>
    argsPlacesWith(parse.level, union, member).slice(0, count),
  );
  const vacant = places.filter(({ slot }) => !slot.source);
  for (const { slot } of vacant) slot.source = "argv";
  const member = argsChooseAmong(parse, union, best);
  vacant.forEach(argsForget);
  return member;
}

/** Sets positionals aside until all else has shown which alternative they belong to. */
export function argsHeldPositionals(): ArgsFeature {
  const held: ArgsHeld[] = [];
  let holder: ArgsUnion | undefined;
  return {
    read({ level, words }, { word, isOption }) {
      holder ??= isOption ? undefined : argsHoldingUnion(level);
      if (isOption || !holder) return false;
      if (!argsIsExcused(words)) held.push({ word, at: words.at, end: words.end });
      return true;
    },
    finish(parse) {
      const union = holder;
      if (!union) return;
      const best = argsBestMembers(parse.level, union, held.length);
      const member = argsMemberFor(parse, union, best, held.length);
      if (!member) union.check = () => undefined;
      const places = best
        .slice(0, 1)
        .flatMap((first) => argsPlacesWith(parse.level, union, member ?? first));
      // What is typed outranks a stored value, and any error in that value.
      for (const place of places
        .slice(0, held.length)
        .filter(({ slot }) => slot.source && slot.source !== "argv")) {
        argsForget(place);
        parse.errors.splice(
          0,
          Infinity,
          ...parse.errors.filter((error) => error.argument !== place.label),
        );
      }
      const inherited = {
        ...parse.level,
        positionals: parse.level.parents.at(-1)?.positionals ?? [],
      };
      for (const each of held) {
        const place = places.find(({ slot, add }) => !slot.source || add);
        argsRelease(parse, each, place ?? argsVacancy(inherited));
      }
    },
  };
}
