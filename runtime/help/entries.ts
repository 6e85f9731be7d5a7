import { argsEscape, argsLegible } from "../errors/wording.js";
import { argsMustBeGiven } from "../parse/resolve.js";
import type { ArgsArgument, ArgsHelpEntry, ArgsSections } from "../parse/table.js";
import { argsPlaceholder, argsTerm } from "./terms.js";

/** The facts about an argument that help shows in square brackets. */
export function argsNotes(argument: ArgsArgument): string[] {
  const { row, type, wording = {} } = argument;
  const placeholder = argsPlaceholder(argument).replace(/[<>]/g, "").toLowerCase();
  const isTypeUnsaid = type.name && type.name !== "string" && type.name !== placeholder;
  const fixed =
    row.default === undefined || row.default === false
      ? undefined
      : argsLegible(String(row.default));
  const shownDefault = wording.default ? wording.default() : fixed;
  return [
    argsMustBeGiven(argument) && !row.positional ? (wording.required ?? "required") : "",
    isTypeUnsaid ? `type: ${type.name}` : "",
    ...(type.notes?.() ?? []),
    ...(wording.notes ?? []),
    shownDefault ? `default: ${shownDefault}` : "",
  ]
    .filter(Boolean)
    .map(argsEscape);
}

/** An argument as help lists it, by some of its names. */
export function argsHelpEntry(argument: ArgsArgument, names: string[]): ArgsHelpEntry {
  return {
    term: argsTerm(argument, names),
    help: argument.row.help ?? "",
    notes: argsNotes(argument),
    argument,
  };
}

/** The visible ones of some arguments, under their headings. */
export function argsSectionsOf(list: ArgsArgument[]): ArgsSections {
  const sections: ArgsSections = new Map([
    ["Arguments", []],
    ["Options", []],
  ]);
  for (const argument of list) {
    const { row, wording } = argument;
    const heading = row.group ?? wording?.heading ?? (row.positional ? "Arguments" : "Options");
    if (!sections.has(heading)) sections.set(heading, []);
    if (row.hidden) continue;
    sections.get(heading)?.push({ ...argsHelpEntry(argument, row.names), intro: wording?.intro });
  }
  return sections;
}
