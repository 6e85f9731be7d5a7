import type { ArgumentDescription, CommandDescription } from "../../generator/description/form.js";
import { call } from "../../reader/call.js";
import type { Argument, Collection, Spelling, ValueForm } from "../../reader/model.js";
import type { Site } from "../../reader/source/site.js";
import { argsSize } from "../../runtime/values/checks.js";
import { namedValue, rebuildType, type TypeSetting } from "./types.js";

export interface ArgumentSetting extends TypeSetting {
  /** A valid word for an argument, to take the place of a secret one. */
  readonly standIn: (described: ArgumentDescription) => string;
}

export function spellingsOf(part: ArgumentDescription | CommandDescription, site: Site): Spelling[] {
  const { names, hiddenNames = [], renamedFrom = [] } = part;
  return [
    ...names.map((name) => ({ name, site })),
    ...[...hiddenNames, ...renamedFrom].map((name) => ({ name, site, hiding: "hidden" as const })),
  ];
}

function collectionOf(
  { collection: kind, keyType, keySeparator = "=" }: ArgumentDescription,
  setting: TypeSetting,
): Collection | undefined {
  if (kind !== "map" && kind !== "record") return kind && { kind };
  return { kind, key: rebuildType(keyType ?? { kind: "string" }, setting), keySeparator };
}

function valueOf(described: ArgumentDescription, setting: TypeSetting): ValueForm {
  const { form, type, separator, minItems, maxItems, whenPresent } = described;
  const [first = type, ...rest] = type.kind === "tuple" ? (type.types ?? []) : [];
  const parts = [rebuildType(first, setting), ...rest.map((each) => rebuildType(each, setting))] as const;
  const [on, off] = whenPresent === undefined ? [] : (type.choices ?? []).map(namedValue);
  const size = (minItems ?? maxItems) === undefined ? [] : [call(argsSize, { min: minItems, max: maxItems })];
  return {
    form,
    parts,
    isTuple: type.kind === "tuple",
    collection: collectionOf(described, setting),
    separator,
    wholeChecks: form === "count" ? parts[0].checks : size,
    flagValues: on && off && { on, off, needsCast: false },
  };
}

/** Whether an argument gets a value that the description does not hold, if it is not given. */
export function hasUnseenDefault({ defaultFunction, withheld }: ArgumentDescription): boolean {
  return defaultFunction !== undefined || withheld?.includes("default") === true;
}

/**
 * An argument made again from its description, with nothing that needs the disk, a terminal or the
 * program's code. `mark` is its help text, by which its row can be told from others.
 */
export function rebuildArgument(
  described: ArgumentDescription,
  { isPositional, mark, site }: { isPositional: boolean; mark: string; site: Site },
  { standIn, ...setting }: ArgumentSetting,
): Argument {
  const { label, negations, switches } = described;
  const isRequired = described.required ?? false;
  const data = hasUnseenDefault(described) ? undefined : described.default;
  const value = valueOf(described, setting);
  const isOptional = described.optional ?? hasUnseenDefault(described);
  return {
    kind: "argument",
    key: described.field,
    absence: isOptional ? "omit" : undefined,
    isReadonly: false,
    site,
    trail: [],
    label,
    name: label,
    spellings: spellingsOf(described, site).map((each) => ({
      ...each,
      negates: negations?.includes(each.name) ?? false,
      ...(switches && { switchText: switches[each.name] ?? "" }),
    })),
    positional: isPositional ? { mode: described.mode ?? "plain", site } : undefined,
    choice: undefined,
    absenceInChoice: undefined,
    isRequired,
    value,
    handling: {
      lastWins: described.lastWins ?? false,
      allowHyphenValues: described.allowHyphenValues ?? false,
      optionalValue: described.withheld?.includes("optionalValue") ? standIn(described) : described.optionalValue,
      isTrueIfBare: described.trueIfBare ?? false,
      isVariadic: described.variadic ?? false,
      isLocal: described.local ?? false,
      overrides: false,
      stopsPrompts: false,
      complete: undefined,
    },
    sources: {
      env: described.variables ?? [],
      isSticky: false,
      defaultFunction: undefined,
      defaultValue: data === undefined ? undefined : { text: "", data },
      // With no terminal nothing is asked, but the tag still decides which alternative is chosen.
      prompt: described.prompt && label,
      configFile: undefined,
    },
    help: {
      description: mark,
      valueNames: value.parts.map(() => "value"),
      hasValueName: false,
      examples: [],
      heading: undefined,
      isHidden: described.hidden ?? false,
      isSecret: false,
      deprecation: undefined,
    },
  };
}
