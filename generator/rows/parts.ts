import { argsRowsIn } from "../../runtime/fields/alternatives.js";
import { argsLabel } from "../../runtime/parse/line.js";
import type {
  ArgsMember,
  ArgsOptionalRecord,
  ArgsRelation,
  ArgsRow,
  ArgsTable,
  ArgsUnion,
} from "../../runtime/parse/table.js";
import {
  unlessEmpty,
  type ArgumentDescription,
  type JsonLiteral,
  type RelationDescription,
} from "../description/form.js";
import { withFacts } from "./facts.js";

/** What a field adds to the table of its command. The lists have outer things before inner ones. */
export interface Part {
  readonly rows: readonly ArgsRow[];
  /** Of each of these lists, one row must be given. */
  readonly needs: readonly ArgsRow[][];
  readonly unions: readonly ArgsUnion[];
  readonly records: readonly ArgsOptionalRecord[];
  readonly relations: readonly (readonly [RelationDescription["kind"], ArgsRelation])[];
}

export const NO_PART: Part = { rows: [], needs: [], unions: [], records: [], relations: [] };

export function argumentPart(row: ArgsRow): Part {
  return { ...NO_PART, rows: [row], needs: row.required ? [[row]] : [] };
}

/** A record of some parts. `isWhole` is set for that of a command. */
export function recordPart(
  parts: readonly Part[],
  relations: readonly RelationDescription[] = [],
  isWhole = false,
): Part {
  const rows = parts.flatMap((part) => part.rows);
  const rowsOf = (labels: readonly string[]): ArgsRow[] => rows.filter((row) => labels.includes(argsLabel(row)));
  const own = relations.map(({ kind, from, to }) => {
    const relation: ArgsRelation = { from: rowsOf(from), to: rowsOf(to) };
    const recordEnd = kind === "requires" && !isWhole && rows.at(-1);
    return [kind, withFacts(relation, { toOuter: relation.to.length === 0 && to, recordEnd })] as const;
  });
  return {
    rows,
    needs: parts.flatMap((part) => part.needs),
    unions: parts.flatMap((part) => part.unions),
    records: parts.flatMap((part) => part.records),
    relations: [...parts.flatMap((part) => part.relations), ...own],
  };
}

/** An argument that chooses a member of a union outright. */
export interface Selector {
  readonly row: ArgsRow;
  /** Each member's constant under its key. */
  readonly constants: readonly (JsonLiteral | bigint | undefined)[];
  /** Set if it is an option, and not only a key of a config file. */
  readonly option?: ArgumentDescription;
}

/** The word of an option that chooses a member, and whether that is its default. */
function selection({ option, constants }: Selector, index: number): Pick<ArgsMember, "selectorWord" | "isDefault"> {
  const constant = String(constants[index]);
  const { names = [constant] } =
    option?.type.choices?.find(({ names, value = names[0] }) => String(value) === constant) ?? {};
  const fallback = typeof option?.default === "string" && option.default.toLowerCase();
  const isDefault = names.some((name) => name.toLowerCase() === fallback);
  return withFacts({}, { selectorWord: option && names[0], isDefault });
}

/** A union of some records. Its own entry is the first of the part's unions. */
export function unionPart(parts: readonly Part[], selectors: readonly Selector[]): Part {
  const [first] = selectors;
  const members = parts.map(({ rows, needs }, index) =>
    withFacts<ArgsMember>(
      { rows: [...rows], needs: [...needs] },
      {
        selectedBy: unlessEmpty(selectors.map(({ constants }) => String(constants[index]))),
        ...(first && selection(first, index)),
      },
    ),
  );
  const union = withFacts<ArgsUnion>({ members }, { selectors: unlessEmpty(selectors.map(({ row }) => row)) });
  // A selector has no value of its own to miss or to fill in.
  for (const { row } of selectors) {
    delete row.required;
    delete row.default;
  }

  const freeCount = members.filter(({ needs }) => needs.length === 0).length;
  const anyNeed = freeCount > 0 ? [] : members.flatMap(({ needs }) => needs.flat());
  const needsOption = first?.option && freeCount !== 1 && !members.some(({ isDefault }) => isDefault);
  const need = needsOption ? [first.row, ...anyNeed] : anyNeed;
  const inner = recordPart(parts);
  return { ...inner, rows: argsRowsIn(union), needs: need.length > 0 ? [need] : [], unions: [union, ...inner.unions] };
}

/** A record, or the union `union`, that may be absent. Its own entry is the first of the part's records. */
export function optionalPart(part: Part, union?: ArgsUnion): Part {
  const ways = union ? union.members.map(({ needs }) => needs) : [[...part.needs]];
  return { ...part, needs: [], records: [{ rows: [...part.rows], ways }, ...part.records] };
}

/** Whether a positional's place depends on which member of a union is chosen. */
function holdsPositionals({ members }: ArgsUnion, rows: readonly ArgsRow[]): boolean {
  const lists = members.map((member) => member.rows.filter((row) => row.positional));
  const orders = new Set(lists.map((list) => list.map(argsLabel).join(" ")));
  const endsTheLine = lists.flat().at(-1) === rows.findLast((row) => row.positional);
  return orders.size > 1 && !(orders.size === 2 && orders.has("") && endsTheLine);
}

/** Sets the facts of some rows that depend on the others in their command. */
function placeRows(
  rows: readonly ArgsRow[],
  unions: readonly ArgsUnion[],
  path: readonly string[],
  hasCommands: boolean,
): void {
  const memberWith = ({ members }: ArgsUnion, row: ArgsRow): ArgsMember | undefined =>
    members.find((each) => each.rows.includes(row));
  const areRivals = (one: ArgsRow, other: ArgsRow): boolean =>
    unions.some(
      (union) =>
        memberWith(union, one) && memberWith(union, other) && memberWith(union, one) !== memberWith(union, other),
    );
  const counts = new Map<string, number>();
  for (const label of rows.map(argsLabel)) counts.set(label, (counts.get(label) ?? 0) + 1);

  const collectors: ArgsRow[] = [];
  for (const row of rows) {
    const isPlaced = row.positional !== undefined && !row.isTrailing;
    withFacts(row, {
      sharedKey:
        counts.get(argsLabel(row)) !== 1 &&
        (row.names.length > 0 || row.positional !== undefined) &&
        [...path, argsLabel(row)].join(" "),
      isFromEnd: isPlaced && collectors.some((collector) => !areRivals(collector, row)),
      // One that a variable can supply does not hold up the command.
      precedesCommand: hasCommands && isPlaced && !row.many && !row.variables && row.required,
    });
    if (isPlaced && row.many) collectors.push(row);
  }
}

/** The facts of a command's table that its fields give. `nameOf` names each row, union and optional record. */
export function tableFacts(
  { rows, unions, records, relations }: Part,
  { path, hasCommands }: { readonly path: readonly string[]; readonly hasCommands: boolean },
  nameOf: (entry: ArgsRow | ArgsUnion | ArgsOptionalRecord) => string,
): Omit<ArgsTable, "read" | "usage"> {
  placeRows(rows, unions, path, hasCommands);
  for (const union of unions) withFacts(union, { holdsPositionals: holdsPositionals(union, rows) });
  const named = <T extends ArgsRow | ArgsUnion | ArgsOptionalRecord>(list: readonly T[]): Record<string, T> =>
    Object.fromEntries(list.map((entry) => [nameOf(entry), entry]));
  const ofKind = (wanted: RelationDescription["kind"]): readonly ArgsRelation[] | undefined =>
    unlessEmpty(relations.flatMap(([kind, relation]) => (kind === wanted ? relation : [])));
  return withFacts<Omit<ArgsTable, "read" | "usage">>(
    { rows: named(rows) },
    {
      unions: unions.length > 0 && named(unions),
      optionalRecords: records.length > 0 && named(records),
      requires: ofKind("requires"),
      conflicts: ofKind("conflicts"),
      cancels: ofKind("cancels"),
    },
  );
}
