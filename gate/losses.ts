import { allNames, wordTypes, type ArgumentDescription } from "../generator/description/form.js";
import type { Line } from "./parser/observe.js";
import { kebabCase } from "../reader/words.js";

/** A name in a line that an argument had, and its successor lacks. */
export function lostName(
  saved: ArgumentDescription,
  successor: ArgumentDescription,
  { words }: Line,
): string | undefined {
  const typed = words.map((word) => word.replace(/=.*/s, "").replace(/^(-[^-]).+/s, "$1"));
  const kept = allNames(successor);
  const isTyped = (name: string): boolean =>
    name === saved.keyPrefix ? typed.some((word) => word.startsWith(name)) : typed.includes(name);
  return allNames(saved).find((name) => isTyped(name) && !kept.includes(name));
}

/** What stands in a variable's name before that of its option, if `@envPrefix` could have made it. */
export function prefixOfVariable(variable: string, { names, field }: ArgumentDescription): string | undefined {
  const endings = [...names.filter((name) => name.startsWith("--")).map((name) => name.slice(2)), kebabCase(field)];
  const ending = endings
    .map((name) => name.replace(/[^\p{L}\d]/gu, "_").toUpperCase())
    .find((each) => variable.endsWith(each));
  return ending && variable.slice(0, -ending.length);
}

function lostChoice(
  saved: ArgumentDescription,
  successor: ArgumentDescription,
  { words, env = {} }: Line,
): string | undefined {
  const choicesOf = (each: ArgumentDescription): (readonly string[])[] =>
    wordTypes(each).flatMap(({ choices = [] }) => choices.map(({ names }) => names));
  const kept = choicesOf(successor).flat();
  const joiners = ["=", ",", saved.separator ?? [], saved.keySeparator ?? []].flat();
  const whole = [...words, ...Object.values(env)].map((word) => word.toLowerCase());
  const typed = joiners.reduce((parts, joiner) => parts.flatMap((part) => [part, ...part.split(joiner)]), whole);
  const isLost = (name: string): boolean => typed.includes(name.toLowerCase()) && !kept.includes(name);
  return kept.length > 0 ? choicesOf(saved).find((names) => names.some(isLost))?.[0] : undefined;
}

function kindsOf({ form, type }: ArgumentDescription): string {
  return [form, ...[type, ...(type.types ?? [])].map(({ kind }) => kind)].join();
}

/** The name, variable or choice in a line that an argument has lost. Each is an edit of its own. */
export function lossIn(saved: ArgumentDescription, successor: ArgumentDescription, line: Line): string | undefined {
  // With another form or type, all that is lost goes back to that one edit.
  if (kindsOf(saved) !== kindsOf(successor)) return undefined;
  const name = lostName(saved, successor, line);
  if (name !== undefined)
    return saved.switches?.[name] ?? (saved.negations?.includes(name) ? name.replace("--no-", "--") : name);
  const variable = saved.variables?.find(
    (each) => line.env?.[each] !== undefined && !successor.variables?.includes(each),
  );
  if (variable === undefined) return lostChoice(saved, successor, line);
  // A variable that is made from a name is lost with it.
  const prefix = prefixOfVariable(variable, saved);
  const isRemade =
    prefix !== undefined && successor.variables?.some((each) => prefixOfVariable(each, successor) === prefix);
  return isRemade ? saved.label : variable;
}
