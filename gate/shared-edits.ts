// A description has only the effects of a tag on a spec, a record or a type. This finds the one edit behind them.
import { argumentsAt, type ArgumentDescription, type CommandDescription } from "../generator/description/form.js";
import type { TagName } from "../reader/tags/table.js";
import type { Declaration, Declarations, Enclosure, RecordEnclosure } from "./declarations.js";
import { differences, includesAll } from "./differences.js";
import { prefixOfVariable } from "./losses.js";
import type { Pairing } from "./pairing.js";
import { isSame } from "./sameness.js";
import { commandsOf, groupsIn, indexBy, labelsIn } from "./structure.js";
import type { Property } from "./tags.js";

/** One edit that has changed several arguments. */
export interface SharedEdit {
  readonly declaration: Declaration;
  /** The tag to underline, if the declaration still has it. */
  readonly tag?: TagName;
  /** The saved arguments that it has changed, and the properties of theirs that it accounts for. */
  readonly arguments: readonly ArgumentDescription[];
  readonly properties: readonly Property[];
}

interface Pair {
  readonly saved: ArgumentDescription;
  readonly current: ArgumentDescription;
}

export interface Sides {
  readonly saved: CommandDescription;
  readonly current: CommandDescription;
  readonly pairing: Pairing;
  readonly declarations: Declarations;
}

function pairsOf({ pairing }: Sides, list: readonly ArgumentDescription[]): Pair[] {
  return list.flatMap((current) => {
    const saved = pairing.origin(current);
    return saved && pairing.partner(saved) ? { saved, current } : [];
  });
}

function optionsFrom(program: CommandDescription): ArgumentDescription[] {
  return commandsOf(program).flatMap(({ options }) => options);
}

function hasTag({ tags }: Declaration, tag: TagName): boolean {
  return tags.some(({ name }) => name === tag);
}

function editOf(
  declaration: Declaration,
  tag: TagName | undefined,
  properties: readonly Property[],
  pairs: readonly Pair[],
): SharedEdit[] {
  const saved = pairs.map((pair) => pair.saved);
  return pairs.length > 0 ? [{ declaration, ...(tag && { tag }), properties, arguments: saved }] : [];
}

/** A changed or dropped `@envPrefix`, which gave every option a variable. */
function envPrefixEdits(sides: Sides, spec: Declaration, pairs: readonly Pair[]): SharedEdit[] {
  const options = optionsFrom(sides.saved);
  if (!options.every(({ variables }) => variables)) return [];
  const prefix = spec.tags.find(({ name }) => name === "envPrefix")?.value;
  const byPrefix = indexBy(pairs, ({ saved, current }) => {
    const [name = "", ...others] = saved.variables ?? [];
    const isLost = others.length === 0 && !current.variables?.includes(name);
    const old = isLost && !hasTag(sides.declarations.of(current), "env") ? prefixOfVariable(name, saved) : undefined;
    return old === undefined || old === prefix ? [] : [old];
  });
  // One option alone may have lost an `@env` of its own.
  const isNew = prefix !== undefined && !options.some(({ variables }) => variables?.[0]?.startsWith(prefix));
  return [...byPrefix.values()].flatMap((list) =>
    list.length > 1 || isNew ? editOf(spec, "envPrefix", ["variables"], list) : [],
  );
}

/** A `@lastWins` or `@negatable` that the spec has dropped, which every argument that it suits had. */
function droppedHabits(sides: Sides, spec: Declaration, pairs: readonly Pair[]): SharedEdit[] {
  const all = commandsOf(sides.saved).flatMap(argumentsAt);
  const habit = (
    tag: TagName,
    property: "lastWins" | "negations",
    suits: (argument: ArgumentDescription) => boolean,
  ): SharedEdit[] => {
    if (hasTag(spec, tag) || !all.filter(suits).every((each) => each[property])) return [];
    const lost = pairs.filter(({ saved, current }) => saved[property] && !current[property]);
    return lost.length > 1 ? editOf(spec, tag, [property], lost) : [];
  };
  return [
    ...habit("lastWins", "lastWins", ({ form, collection }) => form !== "count" && !collection),
    ...habit("negatable", "negations", ({ form, type, label }) => {
      return form === "flag" && type.kind === "boolean" && /^--(?!no-)/.test(label);
    }),
  ];
}

/** A new tag that the arguments inside a declaration inherit. */
function inherited(
  sides: Sides,
  enclosure: Enclosure,
  tag: TagName,
  property: "local" | "hidden" | "negations",
): SharedEdit[] {
  const gained = pairsOf(sides, enclosure.arguments).filter(
    ({ saved, current }) => current[property] && !saved[property] && !hasTag(sides.declarations.of(current), tag),
  );
  // A command's tags may stand on an interface, far from its word.
  const isOnIt = hasTag(enclosure, tag) || (tag === "local" && enclosure.arguments.every(({ local }) => local));
  return isOnIt ? editOf(enclosure, tag, [property], gained) : [];
}

/** The words that a long name had and has before the end that it has kept, if it has kept one. */
function headsOf({ saved, current }: Pair): [string, string] | undefined {
  const [before = [], after = []] = [saved, current].map(({ label, names }) =>
    (names.find((name) => name.startsWith("--")) ?? label).replace(/^--|[<>]/g, "").split(/(?<=[-.:])/),
  );
  let kept = 0;
  while (kept < Math.min(before.length, after.length) && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return kept > 0 ? [before.slice(0, -kept).join(""), after.slice(0, -kept).join("")] : undefined;
}

/** A new, changed or dropped `@prefix`, after which all the long names in a record start in another way. */
function prefixEdits(sides: Sides, record: RecordEnclosure, next: RecordEnclosure | undefined): SharedEdit[] {
  const pairs = pairsOf(sides, record.arguments).filter(({ saved }) => saved.names.some((name) => name.length > 2));
  const [[first], heads] = [pairs, pairs[0] && headsOf(pairs[0])];
  if (!first || !heads || heads[0] === heads[1] || !pairs.every((pair) => isSame(headsOf(pair), heads))) return [];
  const { current, saved } = first;
  const hasOwnName = hasTag(sides.declarations.of(current), "long") || saved.field !== current.field;
  if (pairs.length === 1 && hasOwnName) return [];
  // Of records that hold the same arguments, the edit is on the one whose tag is new, or else on the innermost.
  const own = record.tags.find(({ name }) => name === "prefix")?.value?.replace(/[-.:]$/, "");
  const isNewTag = own !== undefined && heads[1].includes(own) && !heads[0].split(/[-.:]/).includes(own);
  const isWrapper = next?.arguments[0] === record.arguments[0] && next?.arguments.length === record.arguments.length;
  if (isWrapper && !isNewTag) return [];
  return editOf(record, "prefix", ["names", "negations", "switches", "variables"], pairs);
}

/** A record that could be left out, and now cannot. */
function requiredRecords(sides: Sides, record: RecordEnclosure): SharedEdit[] {
  const [pairs, home] = [pairsOf(sides, record.arguments), sides.pairing.origin(record.command)];
  const labels = pairs.map(({ saved }) => saved.label);
  const wasOptional = groupsIn(home ?? {}).some(
    (group) => group.optional && group.field === record.field.key && includesAll(labelsIn(group), labels),
  );
  return wasOptional && !record.field.absence ? editOf(record, undefined, [], pairs) : [];
}

/** A record or an alternative that is gone, with all its arguments. */
function lostRecords({ saved, pairing, declarations }: Sides): SharedEdit[] {
  return commandsOf(saved).flatMap((command) => {
    const partner = pairing.partner(command);
    const gone = indexBy(argumentsAt(command), (each) => (pairing.successor(each) ? [] : [each.label]));
    if (!partner || gone.size < 2) return [];
    const entries = indexBy(argumentsAt(command), ({ label }) => [label]);
    return groupsIn(command).flatMap((group) => {
      // What an alternative shares lives on in the others.
      const own = labelsIn(group).filter((label) => gone.has(label) || entries.get(label)?.length === 1);
      if (own.length < 2 || !own.every((label) => gone.has(label))) return [];
      const lost = own.flatMap((label) => gone.get(label) ?? []);
      return { declaration: declarations.of(partner), arguments: lost, properties: [] };
    });
  });
}

/** A named type that has changed under all the fields that have it. */
function typeEdits(sides: Sides, type: Enclosure): SharedEdit[] {
  const pairs = pairsOf(sides, type.arguments);
  const [first] = pairs;
  const isAlike = ({ saved, current }: Pair): boolean =>
    saved.type.kind === current.type.kind &&
    isSame([saved.type, current.type], [first?.saved.type, first?.current.type]);
  const isShared = first && pairs.length > 1 && differences(first.saved, first.current).includes("type");
  return isShared && pairs.every(isAlike) ? editOf(type, undefined, ["type"], pairs) : [];
}

export function sharedEdits(sides: Sides): SharedEdit[] {
  const { current, declarations } = sides;
  const spec = { ...declarations.of(current), arguments: commandsOf(current).flatMap(argumentsAt) };
  const pairs = pairsOf(sides, spec.arguments).filter((pair) => !isSame(pair.saved, pair.current));
  const options = new Set(optionsFrom(current));
  return [
    ...envPrefixEdits(
      sides,
      spec,
      pairs.filter((pair) => options.has(pair.current)),
    ),
    ...droppedHabits(sides, spec, pairs),
    ...inherited(sides, spec, "negatable", "negations"),
    ...commandsOf(current).flatMap((command) =>
      inherited(sides, { ...declarations.of(command), arguments: command.options }, "local", "local"),
    ),
    ...declarations
      .records()
      .flatMap((record, at, records) => [
        ...prefixEdits(sides, record, records[at + 1]),
        ...inherited(sides, record, "hidden", "hidden"),
        ...requiredRecords(sides, record),
      ]),
    ...lostRecords(sides),
    ...declarations.namedTypes().flatMap((type) => typeEdits(sides, type)),
  ];
}
