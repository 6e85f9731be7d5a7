import { argsRoff } from "../../runtime/roff.js";
import type { Spec } from "../../reader/model.js";
import { firstLine } from "../../reader/words.js";
import { manualOf } from "../reference/manual.js";
import type { Page, Row, Section } from "../reference/page.js";
import { separated } from "../runs.js";
import { bold, filled, italic, preformatted, prose, SOURCE_WIDTH, styled } from "./roff.js";

/** The program's name and the page's title, already escaped. */
interface ManNames {
  readonly program: string;
  readonly title: string;
}

/** Stands for a name that is only known at run time. Escaped text never holds it. */
export const UNKNOWN_NAME = "\0";

/** mandoc insists on a date, and a real one would make the block stale every day. */
const DATE = "1970-01-01";

/** `.TP` starts a paragraph of its own, so it may not follow `.PP`. */
function blocks(runs: readonly (readonly string[])[]): string[] {
  const lines = separated(".PP", runs);
  return lines.filter((line, index) => line !== ".PP" || lines[index + 1] !== ".TP");
}

function headed(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...lines] : [];
}

function item(tag: string, body: readonly string[]): string[] {
  return [".TP", tag, ...body];
}

/** An option, a positional or a command, each in its own type style. */
function rowTag({ term, argument }: Row): string {
  if (term.startsWith("-")) return styled(term);
  return argument ? italic(term) : bold(term);
}

function rowLines(row: Row): string[] {
  const { description, notes } = row;
  const facts = filled(notes.map((note) => `[${note}]`).join(" "));
  return item(rowTag(row), separated(".br", [prose(description, ".IP"), facts]));
}

function sectionHeading({ title }: Section): string {
  const escaped = argsRoff(title.toUpperCase());
  return /^\w+$/.test(escaped) ? `.SH ${escaped}` : `.SH "${escaped}"`;
}

function sectionLines({ description, rows }: Section): string[] {
  return blocks([prose(description, ".PP"), rows.flatMap(rowLines)]);
}

/** A usage line with a hanging indent. The source breaks after each phrase, to stay short. */
function usageLines({ usage }: Page, { program }: ManNames): string[] {
  const phrases = usage.map((phrase) => styled(phrase).replaceAll(" ", "\\ "));
  return [".in +4n", ".ti -4n", `\\fB${program}\\fR`, ...phrases, ".in"];
}

function exampleLines({ examples }: Page): string[] {
  return blocks(examples.map(preformatted));
}

function commandLines(page: Page, names: ManNames): string[] {
  return [
    `.SS "${names.program} ${argsRoff(page.path.join(" "))}"`,
    ...blocks([
      prose(page.description, ".PP"),
      usageLines(page, names),
      ...page.sections.flatMap((section) => [[bold(`${section.title}:`)], sectionLines(section)]),
      ...page.remarks.map(filled),
      page.examples.length > 0 ? [bold("Examples:")] : [],
      exampleLines(page),
    ]),
  ];
}

function environmentLines(pages: readonly Page[]): string[] {
  const uses = new Map<string, Set<string>>();
  for (const { path, sections } of pages) {
    for (const { argument } of sections.flatMap(({ rows }) => rows)) {
      if (argument?.env === undefined) continue;
      const use = path.length > 0 ? `${argument.label} of ${path.join(" ")}` : argument.label;
      uses.set(argument.env, (uses.get(argument.env) ?? new Set<string>()).add(use));
    }
  }
  return [...uses].flatMap(([name, list]) =>
    item(bold(name), filled(`Used when ${[...list].join(" or ")} is not given.`)),
  );
}

function nameLines({ description }: Page, { program }: ManNames): string[] {
  const [sentence = ""] = firstLine(description).split(/(?<=\.) (?=\p{Lu})/u);
  const summary = sentence.replace(/\.$/, "") || "command-line program";
  const line = `${program} \\- ${argsRoff(summary).trimEnd()}`;
  // Indexers want one line, and mandoc lets it be long only if it starts with an escape.
  return [line.length > SOURCE_WIDTH || program.includes(UNKNOWN_NAME) ? `\\&${line}` : line];
}

/** The source of a spec's man page. */
export function manLines(spec: Spec, names: ManNames): string[] {
  const pages = manualOf(spec);
  const [root, ...commands] = pages;
  if (!root) return [];
  const version = spec.version && "text" in spec.version ? ` ${argsRoff(spec.version.text)}` : "";
  const synopsis = pages.flatMap((page) => usageLines(page, names));
  const commandReference = commands.flatMap((page) => commandLines(page, names));
  return [
    `.TH "${names.title}" 1 ${DATE} "${names.program}${version}" "User Commands"`,
    // Hyphenation and justified lines would damage option names.
    ".nh",
    ".ad l",
    ...headed(".SH NAME", nameLines(root, names)),
    ...headed(".SH SYNOPSIS", synopsis),
    ...headed(".SH DESCRIPTION", blocks([prose(root.description, ".PP"), ...root.remarks.map(filled)])),
    ...root.sections.flatMap((section) => headed(sectionHeading(section), sectionLines(section))),
    ...headed('.SH "COMMAND REFERENCE"', commandReference),
    ...headed(".SH ENVIRONMENT", environmentLines(pages)),
    ...headed('.SH "EXIT STATUS"', filled("The exit status is 2 if the arguments are wrong.")),
    ...headed(".SH EXAMPLES", exampleLines(root)),
  ];
}
