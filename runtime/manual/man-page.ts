import { argsHostVariable } from "../errors/permissions.js";
import { argsNotes, argsTerm } from "../help/entries.js";
import { argsLabel } from "../parse/line.js";
import type { ArgsLine, ArgsOptions, ArgsRow } from "../parse/table.js";
import { argsManual, type ArgsPage } from "./pages.js";
import {
  argsRoffBlocks,
  argsRoffBold,
  argsRoffFilled,
  argsRoffItalic,
  argsRoffProse,
  argsRoffStyled,
  argsRoffVerbatim,
  argsSeparated,
} from "./roff-text.js";
import { argsRoff, argsRoffTitle } from "./roff.js";

/** An option, a positional or a command, with its text. */
export function argsManEntry(row: ArgsRow): string[] {
  const term = argsTerm(row);
  const style = term.startsWith("-")
    ? argsRoffStyled
    : row.positional
      ? argsRoffItalic
      : argsRoffBold;
  const facts = argsRoffFilled(
    argsNotes(row)
      .map((note) => `[${note}]`)
      .join(" "),
  );
  const details = (row.furtherHelp ?? []).map((line) => argsRoffProse(line, ".IP"));
  return [
    ".TP",
    style(term),
    ...argsSeparated(".br", [argsRoffProse(row.help ?? "", ".IP"), facts, ...details]),
  ];
}

/** What stands under one heading. */
export function argsManSection({ intro, rows }: ArgsPage["sections"][number]): string[] {
  return argsRoffBlocks([argsRoffProse(intro, ".PP"), rows.flatMap(argsManEntry)]);
}

/** A usage line with a hanging indent. The source breaks after each phrase, to stay short. */
export function argsManUsage(name: string, usage: string[]): string[] {
  const phrases = usage.map((phrase) => argsRoffStyled(phrase).replaceAll(" ", "\\ "));
  return [".in +4n", ".ti -4n", argsRoffBold(name), ...phrases, ".in"];
}

/** The part of a man page for one command. */
export function argsManCommand(name: string, page: ArgsPage): string[] {
  const title = argsRoff([name, ...page.path].join(" "));
  return [
    `.SS "${title}"`,
    ...argsRoffBlocks([
      argsRoffProse(page.help, ".PP"),
      page.usages.flatMap((usage) => argsManUsage(name, usage)),
      ...page.sections.flatMap((section) => [
        [argsRoffBold(`${section.heading}:`)],
        argsManSection(section),
      ]),
      ...page.remarks.map(argsRoffFilled),
      page.examples.length > 0 ? [argsRoffBold("Examples:")] : [],
      ...page.examples.map(argsRoffVerbatim),
    ]),
  ];
}

/** The environment variables, and what each stands in for. */
export function argsManVariables(pages: ArgsPage[]): string[] {
  const uses = new Map<string, Set<string>>();
  for (const { path, sections } of pages) {
    for (const row of sections.flatMap(({ rows }) => rows)) {
      const label = argsLabel(row);
      const use = path.length > 0 ? `${label} of ${path.join(" ")}` : label;
      for (const name of row.variables ?? [])
        uses.set(name, (uses.get(name) ?? new Set<string>()).add(use));
    }
  }
  return [...uses].flatMap(([name, list]) => [
    ".TP",
    argsRoffBold(name),
    ...argsRoffFilled(`Used when ${[...list].join(" or ")} is not given.`),
  ]);
}

/** The line that indexes of man pages show. */
export function argsManName(name: string, { help }: ArgsPage): string {
  const [sentence = ""] = help.split(/\n|(?<=\.) (?=\p{Lu})/u);
  const summary = sentence.replace(/\.$/, "") || "command-line program";
  const line = `${argsRoff(name)} \\- ${argsRoff(summary).trimEnd()}`;
  // Indexers want one line, and mandoc lets it be long only if it starts with an escape.
  const longestLine = 78;
  return line.length > longestLine ? `\\&${line}` : line;
}

/** The day on which a page is made. A reproducible build sets that with `SOURCE_DATE_EPOCH`. */
export function argsManDate(env?: ArgsOptions["env"]): string {
  const seconds = (env ? env["SOURCE_DATE_EPOCH"] : argsHostVariable("SOURCE_DATE_EPOCH")) ?? "";
  const date = /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
  return date.toISOString().replace(/T.*/, "");
}

/** The source of a program's man page. */
export function argsManPage(
  { level: { root: program }, settings }: ArgsLine,
  version?: string,
  pages = argsManual(program),
): string {
  const [name, date] = [program.programName ?? "", argsManDate(settings.env)];
  const [root, ...commands] = pages as [ArgsPage, ...ArgsPage[]];
  const section = (title: string, lines: string[]) => {
    const escaped = argsRoff(title.toUpperCase());
    return lines.length > 0
      ? [/^\w+$/.test(escaped) ? `.SH ${escaped}` : `.SH "${escaped}"`, ...lines]
      : [];
  };
  const title = argsRoffTitle(name);
  const source = argsRoff(version === undefined ? name : `${name} ${version}`);
  return [
    `.TH "${title}" 1 ${date} "${source}" "User Commands"`,
    // Hyphenation and justified lines would damage option names.
    ".nh",
    ".ad l",
    ...section("Name", [argsManName(name, root)]),
    ...section(
      "Synopsis",
      pages.flatMap(({ usages }) => usages).flatMap((usage) => argsManUsage(name, usage)),
    ),
    ...section(
      "Description",
      argsRoffBlocks([argsRoffProse(root.help, ".PP"), ...root.remarks.map(argsRoffFilled)]),
    ),
    ...root.sections.flatMap((each) => section(each.heading, argsManSection(each))),
    ...section(
      "Command reference",
      commands.flatMap((page) => argsManCommand(name, page)),
    ),
    ...section("Environment", argsManVariables(pages)),
    ...section("Exit status", argsRoffFilled("The exit status is 2 if the arguments are wrong.")),
    ...section("Examples", argsRoffBlocks(root.examples.map(argsRoffVerbatim))),
    "",
  ].join("\n");
}
