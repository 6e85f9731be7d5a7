import {
  argsAllowedBy,
  argsIsUnion,
  argsUnmet,
  type ArgsMember,
  type ArgsUnion,
} from "../fields/alternatives.js";
import { argsFieldsIn, argsForget } from "../parse/inspect.js";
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

/** The positionals that are still free, in the alternative that suits so many words best. */
export function argsBestPlaces(level: ArgsLevel, union: ArgsUnion, count: number): ArgsArgument[] {
  const own = level.command.fields.arguments.filter(({ row }) => row.positional);
  const placesOf = ({ field }: ArgsMember) =>
    own
      .filter(
        (argument) => field.arguments.includes(argument) || !union.arguments.includes(argument),
      )
      .filter(({ slot, add }) => add ?? slot.source !== "argv");
  const [typed, ...stored] = (["argv", "env", "config"] as const).map((source) =>
    argsAllowedBy(union, source),
  );

  /** What speaks against a member, the weightiest first. */
  const misfits = (member: ArgsMember) => {
    const places = placesOf(member);
    const filled = places.slice(0, count);
    return [
      Number(!typed?.includes(member)),
      places.at(-1)?.add ? 0 : Math.max(count - places.length, 0),
      Number(argsUnmet(member).some((need) => !need.some((argument) => filled.includes(argument)))),
      ...stored.map((allowed) => Number(!allowed.includes(member))),
    ];
  };
  const ranked = union.members.map((member) => ({ member, misfits: misfits(member) }));
  ranked.sort((a, b) =>
    a.misfits.reduce((order, misfit, index) => order || misfit - (b.misfits[index] ?? 0), 0),
  );
  return ranked[0] ? placesOf(ranked[0].member) : [];
}

/** Sets positionals aside until all else has shown which alternative they belong to. */
export function argsHeldPositionals(): ArgsFeature {
  const held: ArgsHeld[] = [];
  let union: ArgsUnion | undefined;
  return {
    read({ level, words }, { word, isOption }) {
      union ??= isOption ? undefined : argsHoldingUnion(level);
      if (isOption || !union) return false;
      if (!argsIsExcused(words)) held.push({ word, at: words.at, end: words.end });
      return true;
    },
    finish(parse) {
      if (!union) return;
      const places = argsBestPlaces(parse.level, union, held.length);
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
