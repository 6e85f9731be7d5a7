import { allNames, type ArgumentDescription, type TypeDescription } from "../generator/description/form.js";
import { limitValue } from "../reader/check-calls.js";
import { isSame } from "./sameness.js";
import type { Property } from "./tags.js";

type Limit = number | string | undefined;
type Test = (saved: ArgumentDescription, current: ArgumentDescription) => boolean;

const LOOSENABLE: ReadonlySet<string> = new Set(["minimum", "maximum", "pattern", "format", "mustExist", "choices"]);

export function includesAll(list: readonly string[] = [], items: readonly string[] = []): boolean {
  return items.every((item) => list.includes(item));
}

function isNoHigher(saved: Limit, current: Limit): boolean {
  return current === undefined || (saved !== undefined && limitValue(current) <= limitValue(saved));
}

function isNoLower(saved: Limit, current: Limit): boolean {
  return current === undefined || (saved !== undefined && limitValue(current) >= limitValue(saved));
}

/** Whether some choices have only gained others, of which none takes an old word in another letter case. */
function hasOnlyGained({ choices: saved = [] }: TypeDescription, { choices: current = [] }: TypeDescription): boolean {
  const words = current.flatMap(({ names }) => names.map((name) => name.toLowerCase()));
  const byName = new Map(current.map((choice) => [choice.names[0], choice]));
  return new Set(words).size === words.length && saved.every((choice) => isSame(choice, byName.get(choice.names[0])));
}

/** Whether a type takes every word that another took, and makes the same of it. */
function isLooser(saved: TypeDescription, current: TypeDescription): boolean {
  return (
    isSame(saved, current, LOOSENABLE) &&
    isNoHigher(saved.minimum, current.minimum) &&
    isNoLower(saved.maximum, current.maximum) &&
    (["pattern", "format", "mustExist"] as const).every((key) => [undefined, saved[key]].includes(current[key])) &&
    (saved.kind === "choice" ? hasOnlyGained(saved, current) : isSame(saved.choices, current.choices))
  );
}

const keepsNames: Test = (saved, current) => {
  const plain = (names: readonly string[]): string[] => names.filter((name) => !saved.negations?.includes(name));
  return includesAll(current.names, plain(saved.names)) && includesAll(allNames(current), plain(allNames(saved)));
};

const keepsNegations: Test = (saved, current) => {
  const negations = allNames(saved).filter((name) => current.negations?.includes(name));
  const shown = saved.names.filter((name) => negations.includes(name));
  return (
    includesAll(negations, saved.negations) &&
    includesAll(saved.negations, negations) &&
    includesAll(current.names, shown)
  );
};

/** For each property that may change with no effect on its own argument: whether it has none. */
const IS_KEPT: Partial<Record<keyof ArgumentDescription, Test>> = {
  label: () => true,
  field: () => true,
  secret: () => true,
  hiddenNames: () => true,
  renamedFrom: () => true,
  names: keepsNames,
  negations: keepsNegations,
  variables: (saved, current) => (saved.variables ?? []).every((name, at) => current.variables?.[at] === name),
  lastWins: (saved, current) => current.lastWins ?? !saved.lastWins,
  minItems: (saved, current) => isNoHigher(saved.minItems, current.minItems),
  maxItems: (saved, current) => isNoLower(saved.maxItems, current.maxItems),
  type: (saved, current) => isSame(saved.type, current.type) || isLooser(saved.type, current.type),
};

function isKept(key: keyof ArgumentDescription, saved: ArgumentDescription, current: ArgumentDescription): boolean {
  const test = IS_KEPT[key];
  if (test) return test(saved, current);
  return saved[key] === current[key] || isSame({ [key]: saved[key] }, { [key]: current[key] });
}

/** Asked for with every line that is tried. */
const known = new WeakMap<ArgumentDescription, { saved: ArgumentDescription; keys: readonly Property[] }>();

/** The properties of an argument that have changed in a way which may break a line that gives it, or leaves it out. */
export function differences(saved: ArgumentDescription, current: ArgumentDescription): readonly Property[] {
  const last = known.get(current);
  if (last?.saved === saved) return last.keys;
  const all = isSame(saved, current) ? [] : [...new Set([...Object.keys(saved), ...Object.keys(current)])];
  const keys = (all as (keyof ArgumentDescription)[]).filter((key) => !isKept(key, saved, current));
  known.set(current, { saved, keys });
  return keys;
}
