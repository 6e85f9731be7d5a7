import type { Body, Field } from "../../reader/model.js";
import { isCollector, precedesCommand } from "../../reader/traits.js";
import { either, offersOf, type Offer } from "./offers.js";

/** One positional word of a command. */
export interface Positional {
  readonly offer: Offer;
  /** Set on a collector's words, which start again after the last. */
  readonly repeats: boolean;
  /** Whether it must stand before a command word. */
  readonly comesFirst: boolean;
  readonly endsOptions: boolean;
}

/** No alternative is chosen yet when Tab is pressed, so each word offers what any would take there. */
function overlay(lists: readonly Positional[][]): Positional[] {
  const length = Math.max(...lists.map((list) => list.length));
  return Array.from({ length }, (_, index) => {
    const words = lists.flatMap((list) => list[index] ?? list.slice(-1).filter((last) => last.repeats));
    return {
      offer: words.map(({ offer }) => offer).reduce(either),
      repeats: index === length - 1 && words.some(({ repeats }) => repeats),
      comesFirst: words.every(({ comesFirst }) => comesFirst),
      endsOptions: words.every(({ endsOptions }) => endsOptions),
    };
  });
}

function positionalsIn(field: Field): Positional[] {
  if (field.kind === "group") return positionalsOf(field.body);
  if (field.kind === "alternatives") {
    const lists = field.members.map(({ body }) => positionalsOf(body)).filter((list) => list.length > 0);
    return lists.length > 1 ? overlay(lists) : lists.flat();
  }
  if (field.kind !== "argument" || !field.positional) return [];
  const repeats = isCollector(field);
  const comesFirst = precedesCommand(field);
  const endsOptions = field.positional.mode === "passThrough";
  return offersOf(field).map((offer) => ({ offer, repeats, comesFirst, endsOptions }));
}

/** A command's positional words, in order. */
export function positionalsOf(body: Body): Positional[] {
  return body.fields.flatMap(positionalsIn);
}
