import type { Argument, Body, Command, Spec } from "../../reader/model.js";
import { argumentsIn, argumentsOf, childrenOf, fieldsOf, relationsOf, visible, type Route } from "../../reader/walk.js";
import { capitalise, firstLine } from "../../reader/words.js";
import { BUILT_IN_HELP, hasShortHelp, SHELLS } from "./built-ins.js";
import { argumentNotes, deprecationNote } from "./notes.js";
import { configRemarks, inputRemarks } from "./remarks.js";
import { argumentTerm, usageWords } from "./terms.js";

export interface Row {
  /** What a user types: `-o, --out-dir <string>`, `<file>`, `build, b`. */
  readonly term: string;
  readonly description: string;
  readonly notes: readonly string[];
  readonly argument?: Argument;
}

export interface Section {
  readonly title: string;
  readonly description: string;
  readonly rows: Row[];
  /** Set on the options that a command has from its parents, which a whole manual lists only once. */
  readonly isInherited?: boolean;
}

/** All that is said about one command. Help, the man page and Markdown each render it. */
export interface Page {
  readonly path: readonly string[];
  readonly description: string;
  /** The usage line after the program's name. */
  readonly usage: readonly string[];
  readonly sections: readonly Section[];
  readonly examples: readonly string[];
  /** Sentences on response files, dialects and the like. */
  readonly remarks: readonly string[];
}

function builtInRows(spec: Spec, route: Route): Row[] {
  const row = (term: string, description: string, notes: string[] = []): Row => ({ term, description, notes });
  const isRoot = route.parents.length === 0;
  return [
    row(hasShortHelp(route) ? "-h, --help" : "--help", BUILT_IN_HELP.help),
    ...(isRoot && spec.version ? [row("--version", BUILT_IN_HELP.version)] : []),
    ...(isRoot && spec.completions
      ? [row("--completions <shell>", BUILT_IN_HELP.completions, [`choices: ${SHELLS.join(", ")}`])]
      : []),
    ...(isRoot && spec.manPage ? [row("--man", BUILT_IN_HELP.man)] : []),
  ];
}

/** Makes the rows of a command's own arguments. */
function argumentRows(body: Body): (argument: Argument) => Row {
  const fields = fieldsOf(body);
  const relations = relationsOf(body);
  const inOptionalRecord = new Set(
    fields.filter(({ kind, absence }) => kind === "group" && absence).flatMap(argumentsIn),
  );
  return (argument) => ({
    term: argumentTerm(argument),
    description: argument.description,
    notes: argumentNotes(argument, relations, inOptionalRecord.has(argument)),
    argument,
  });
}

function commandRow({ spellings, description, isDefault, deprecation }: Command): Row {
  const notes = [
    ...(deprecation === undefined ? [] : [deprecationNote(deprecation)]),
    ...(isDefault ? ["default"] : []),
  ];
  return { term: spellings.map(({ name }) => name).join(", "), description: firstLine(description), notes };
}

/** The sections of a command's own commands and arguments, in the order that help shows them. */
function ownSections(command: Command): Map<string, Section> {
  const sections = new Map<string, Section>();
  const section = (title: string, description = ""): Section => {
    const known = sections.get(title) ?? { title, description, rows: [] };
    sections.set(title, known);
    return known;
  };
  section("Commands");
  for (const child of visible(childrenOf(command))) section(child.heading ?? "Commands").rows.push(commandRow(child));
  section("Arguments");
  section("Options");

  const argumentRow = argumentRows(command.body);
  const visit = (body: Body, suffix: string, intro: string): void => {
    for (const field of body.fields) {
      if (field.kind === "group") {
        if (field.description) section(field.heading + suffix, field.description);
        visit(field.body, suffix, intro);
      } else if (field.kind === "alternatives") {
        for (const [index, member] of field.members.entries()) {
          const description = [index === 0 ? field.description : "", member.description].filter(Boolean).join(" ");
          visit(member.body, `${suffix} (alternative ${index + 1} of ${field.members.length})`, description);
        }
      } else if (field.kind === "argument" && !field.isHidden) {
        const title = field.heading ?? (field.positional && !suffix ? "Arguments" : "Options");
        section(title + suffix, intro).rows.push(argumentRow(field));
      }
    }
  };
  visit(command.body, "", "");
  return sections;
}

function inheritedSection(parents: readonly Command[]): Section {
  const all = parents.flatMap(({ body }) => visible(argumentsOf(body)).map(argumentRows(body)));
  const rows = [...new Map(all.map((row) => [row.term, row])).values()];
  const title = rows.some(({ argument }) => argument?.positional) ? "Global arguments" : "Global options";
  return { title, description: "", rows, isInherited: true };
}

function commandDescription({ description, deprecation }: Command): string {
  if (deprecation === undefined) return description;
  const warning = deprecation ? capitalise(deprecationNote(deprecation)) : "Deprecated.";
  return description ? `${description}\n\n${warning}` : warning;
}

export function pageOf(spec: Spec, route: Route): Page {
  const { command, parents } = route;
  const sections = ownSections(command);
  sections.get("Options")?.rows.push(...builtInRows(spec, route));
  return {
    path: command.path,
    description: commandDescription(command),
    usage: usageWords(route),
    sections: [...sections.values(), inheritedSection(parents)].filter(({ rows }) => rows.length > 0),
    examples: command.examples,
    remarks: [...configRemarks(command), ...(parents.length === 0 ? inputRemarks(spec) : [])],
  };
}
