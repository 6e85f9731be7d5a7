import {
  hasUnseenDefault,
  wordTypes,
  type ArgumentDescription,
  type TypeDescription,
} from "../generator/description/form.js";
import { argsItemsOf } from "../runtime/values/checks.js";
import type { Reading } from "./parser/observe.js";
import { toldApart } from "./wording.js";

/** The value of one word. */
interface Atom {
  readonly type: TypeDescription;
  readonly value: unknown;
}

function itemsOf({ collection, type }: ArgumentDescription, value: unknown): unknown[] {
  if (collection === "bitmask") {
    const bits = (type.choices ?? []).map((choice) => Number(choice.value));
    return [...new Set(bits)].filter((each) => each !== 0 && (Number(value) & each) === each);
  }
  return collection && (collection !== "oneOrMany" || Array.isArray(value)) ? argsItemsOf(value) : [value];
}

/**
 * A value without the shape around it, which is the program's own affair: a list of one equals its
 * item, and a flag that is off for want of being given equals no value.
 */
function atomsOf(reading: Reading | undefined): Atom[] {
  if (reading?.value === undefined) return [];
  const { argument, value, isGiven } = reading;
  if (!isGiven && (value === false || (value === 0 && argument.form === "count"))) return [];
  const types = wordTypes(argument);
  const hasParts = argument.keyType !== undefined || argument.type.kind === "tuple";
  return itemsOf(argument, value).flatMap((item) =>
    types.map((type, index) => ({ type, value: hasParts ? (item as unknown[])[index] : item })),
  );
}

/** The words of an atom's value, if it is one of some choices. An object's keys are always text. */
function namesOf({ type, value }: Atom): string[] {
  const isIt = (each: unknown): boolean => each === value || (type.kind === "choice" && String(each) === value);
  return (type.choices ?? []).filter((choice) => isIt(choice.value ?? choice.names[0])).flatMap(({ names }) => names);
}

function textOf({ value }: Atom): string {
  if (value instanceof URL || value instanceof RegExp || typeof value === "bigint") return String(value);
  return value instanceof Date ? value.toISOString() : JSON.stringify(value);
}

function isSameAtom(saved: Atom, current: Atom): boolean {
  if ((saved.type.kind === "custom") !== (current.type.kind === "custom")) return true;
  const [[name], names] = [namesOf(saved), namesOf(current)];
  const [currentName] = names;
  if (name === undefined || currentName === undefined) return textOf(saved) === textOf(current);
  // A choice may be renumbered, or renamed with its old word as an alias, but not merged into another.
  const isAnother =
    !namesOf(saved).includes(currentName) && saved.type.choices?.some((each) => each.names[0] === currentName);
  return names.includes(name) && !isAnother;
}

/** What stands in for a value that was not given, if the description does not hold it. */
function unseenIn(reading: Reading | undefined): "computed" | "secret" | undefined {
  if (!reading?.isInResult || reading.isGiven || !hasUnseenDefault(reading.argument)) return undefined;
  return reading.argument.defaultFunction === undefined ? "secret" : "computed";
}

function hasSecretWord(reading: Reading | undefined): boolean {
  return reading?.isGiven === true && reading.argument.withheld?.includes("optionalValue") === true;
}

/** Whether an argument has the same value as before, as far as can be known. */
export function isSameValue(saved: Reading | undefined, current: Reading | undefined): boolean {
  const [before, after] = [atomsOf(saved), atomsOf(current)];
  const unseen = [unseenIn(saved), unseenIn(current)];
  if (unseen.includes("computed")) return unseen[0] === unseen[1];
  if (unseen.includes("secret")) {
    // A default that is in the open may be the secret one, but a value that was given is no default.
    const other = unseen[0] ? current : saved;
    return unseen.every(Boolean) || (other?.value !== undefined && !other.isGiven);
  }
  if (hasSecretWord(saved) || hasSecretWord(current)) return saved?.isGiven === current?.isGiven;
  // New members of a bitmask may name the same bits.
  if (saved?.argument.collection === "bitmask" && saved.value === current?.value) return true;
  return (
    before.length === after.length && before.every((atom, index) => after[index] && isSameAtom(atom, after[index]))
  );
}

/** An argument's value, for a message. */
function valueText(reading: Reading | undefined): string {
  const unseen = unseenIn(reading);
  if (unseen) return `a ${unseen} default`;
  const texts = atomsOf(reading).map((atom) => (typeof atom.value === "number" && namesOf(atom)[0]) || textOf(atom));
  if (texts.length > 0) return texts.length === 1 ? texts.join() : `[${texts.join(", ")}]`;
  return reading?.value === false || reading?.value === 0 ? String(reading.value) : "no value";
}

/** What kind of thing an argument's values are. */
function kindText(reading: Reading | undefined): string {
  const kindOf = ({ type, value }: Atom): string => {
    if (value instanceof URL) return "URL";
    if (value instanceof Date) return "date";
    if (value instanceof RegExp) return "regular expression";
    if (type.kind === "json") return "JSON";
    return typeof value === "string"
      ? "text"
      : namesOf({ type, value }).length > 0 && typeof value === "number"
        ? "choice"
        : typeof value;
  };
  return [...new Set(atomsOf(reading).map(kindOf))].join(" and ");
}

/** The value that an argument has and the one that it had, for a message. They never look alike. */
export function valueTexts(now: Reading | undefined, old: Reading | undefined): [now: string, old: string] {
  const texts: [string, string] = [valueText(now), valueText(old)];
  const [one, other] = texts.map((text) => text.replaceAll('"', ""));
  if (one !== other) return toldApart(...texts);
  const [[first, second], kinds] = [toldApart(...texts), [kindText(now), kindText(old)]];
  if (kinds[0] !== kinds[1] && kinds.every(Boolean)) return [`the ${kinds[0]} ${first}`, `the ${kinds[1]} ${second}`];
  return first === second ? ["another value", second] : [first, second];
}
