import type { Argument, Body, Command, Spec } from "../../spec/model.js";
import { argumentsIn, argumentsOf, bodiesIn, childrenOf, fieldsOf, type Route } from "../../spec/walk.js";
import { argumentNotes, inputNotes } from "./notes.js";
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

export const SHELLS: readonly string[] = ["bash", "zsh", "fish"];

export const BUILT_IN_HELP = {
  help: "Print help.",
  version: "Print the version.",
  completions: "Print a completion script.",
  man: "Print the man page.",
};

/** Whether `-h` is free to mean `--help`. */
export function hasShortHelp({ command, parents }: Route): boolean {
  return ![...parents, command].some(({ body }) =>
    argumentsOf(body).some(({ spellings }) => spellings.some(({ name }) => name === "-h")),
  );
}

function builtInRows(spec: Spec, route: Route): Row[] {
  const row = (term: string, description: string, notes: string[] = []): Row => ({
    term,
    description,
    notes,
  });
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
  const relations = [body, ...fields.flatMap(bodiesIn)].flatMap((each) => each.relations);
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
    ...(deprecation === undefined ? [] : [`deprecated${deprecation ? `: ${deprecation}` : ""}`]),
    ...(isDefault ? ["default"] : []),
  ];
  return {
    term: spellings.map(({ name }) => name).join(", "),
    description: description.split("\n")[0] ?? "",
    notes,
  };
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
  for (const child of childrenOf(command))
    if (!child.isHidden) section(child.heading ?? "Commands").rows.push(commandRow(child));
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

export function pageOf(spec: Spec, route: Route): Page {
  const { command, parents } = route;
  const sections = ownSections(command);
  sections.get("Options")?.rows.push(...builtInRows(spec, route));
  const inherited = parents.flatMap(({ body }) => {
    const argumentRow = argumentRows(body);
    return argumentsOf(body)
      .filter(({ isHidden }) => !isHidden)
      .map(argumentRow);
  });
  const rows = [...new Map(inherited.map((row) => [row.term, row])).values()];
  const global = {
    title: rows.some(({ argument }) => argument?.positional) ? "Global arguments" : "Global options",
    description: "",
    rows,
    isInherited: true,
  };
  const config = argumentsOf(command.body).find(({ configFile, isHidden }) => configFile && !isHidden);
  const quiet = { ...spec, responseFiles: false, abbreviations: false, dialects: [] };
  const { deprecation } = command;
  const warning = deprecation === undefined ? "" : `Deprecated${deprecation ? `: ${deprecation}` : "."}`;
  return {
    path: command.path,
    description: [command.description, warning].filter(Boolean).join("\n\n"),
    usage: usageWords(route),
    sections: [...sections.values(), global].filter((section) => section.rows.length > 0),
    examples: command.examples,
    remarks: inputNotes(parents.length === 0 ? spec : quiet, config?.label),
  };
}
