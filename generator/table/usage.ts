import { argsLabel } from "../../runtime/parse/line.js";
import type { ArgsRow } from "../../runtime/parse/table.js";
import type { Part } from "../rows/parts.js";
import { optionTerm, positionalTerm } from "./wording.js";

interface Manner {
  /** Whether required options are shown. */
  readonly withOptions: boolean;
  /** Whether nobody can be asked, so that what has a prompt is required. */
  readonly isUnasked: boolean;
}

/** What a field adds to a usage line, in phrases that should not be broken. */
export type Usage = (manner: Manner) => string[];

export const NO_USAGE: Usage = () => [];

/** A field's rows, and what it adds to a usage line. */
export interface Shown {
  readonly part: Pick<Part, "rows">;
  readonly usage: Usage;
}

/** More required options than this would bury the rest of the line. */
const MOST_OPTIONS = 6;

function mustBeGiven(row: ArgsRow, isUnasked: boolean): boolean {
  return row.required ?? (isUnasked && row.isNeeded === true && !row.computedBy);
}

export function argumentUsage(row: ArgsRow, placeholder: string): Usage {
  return ({ withOptions, isUnasked }) => {
    const [label, isRequired] = [argsLabel(row), mustBeGiven(row, isUnasked)];
    if (row.hidden || !(row.positional ?? (withOptions && isRequired))) return [];
    if (row.switches) return [`(${label.replaceAll("|", " | ")})`];
    if (!row.positional) return [optionTerm(row, placeholder, [label])];
    const term = positionalTerm(label, isRequired, row.many ?? false);
    if (!row.isTrailing) return [term];
    return [isRequired ? `-- ${term}` : `[-- ${label}...]`];
  };
}

/** The options come first, then the positionals, and then what follows `--`. */
export function recordUsage(fields: readonly Shown[]): Usage {
  const rankOf = ({ part }: Shown): number =>
    part.rows.reduce((most, row) => Math.max(most, row.isTrailing ? 2 : row.positional ? 1 : 0), 0);
  return (manner) => fields.toSorted((one, other) => rankOf(one) - rankOf(other)).flatMap(({ usage }) => usage(manner));
}

function enclosed(open: string, phrases: readonly string[], close: string): string[] {
  return phrases.map(
    (phrase, index) => (index === 0 ? open : "") + phrase + (index === phrases.length - 1 ? close : ""),
  );
}

export function optionalUsage(usage: Usage): Usage {
  return (manner) => enclosed("[", usage({ ...manner, withOptions: false }), "]");
}

/** `selections` are the option and the word that choose each member, if there are such. */
export function unionUsage(
  members: readonly Usage[],
  selections: readonly (string | undefined)[],
  isRequired: boolean,
): Usage {
  return (manner) => {
    const ways = members.map((usage, index) => [(manner.withOptions && selections[index]) || [], usage(manner)].flat());
    const phrases = ways.filter((way) => way.length > 0).flatMap((way, index) => (index > 0 ? ["|", ...way] : way));
    return isRequired && ways.every((way) => way.length > 0)
      ? enclosed("(", phrases, ")")
      : enclosed("[", phrases, "]");
  };
}

/** A command's usage line after its name. `ending` stands for its own commands. */
export function commandUsage({ part, usage }: Shown, ending: string | undefined, isUnasked: boolean): string[] {
  const withOptions = part.rows.filter((row) => !row.positional && mustBeGiven(row, isUnasked)).length <= MOST_OPTIONS;
  return ["[options]", withOptions ? [] : "<required options>", usage({ withOptions, isUnasked }), ending ?? []].flat();
}
