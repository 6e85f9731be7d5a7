import { argsManualWithNameless, type ArgsPage } from "../../runtime/manual/pages.js";
import { argsNotes, argsTerm } from "../../runtime/help/entries.js";
import type { ArgsRow } from "../../runtime/parse/table.js";
import type { Spec } from "../../reader/model.js";
import { capitalise } from "../../reader/words.js";
import { displayWidth } from "../display-width.js";
import { programTable } from "../table/program.js";
import { codeSpan, inline, paragraphText } from "./inline.js";
import { cellLine, fenced, prose } from "./prose.js";

interface ReferenceOptions {
  readonly programName: string;
  /** The level of a command's heading. */
  readonly headingDepth: number;
}

/** A value as help writes it in a list: in quotes, or without spaces and commas. */
const LISTED = /"(?:[^"\\]|\\.)*"(?=[,:] |$)|[^\s,]+/g;
const CHOICE = new RegExp(`^- ((?:(?:${LISTED.source}), )*(?:${LISTED.source}))(?:: (.*))?$`);

function codeList(values: readonly string[]): string {
  return values.map((value) => codeSpan(value, true)).join(", ");
}

/** One of help's bracketed notes as a sentence, with its values as code. */
function noteText(note: string): string {
  if (note === "after --") return "After `--`.";
  const [, label, detail] = /^([a-z ]+): (.+)$/.exec(note) ?? [];
  if (label === undefined || detail === undefined) return `${inline(capitalise(note), true)}.`;
  if (label === "deprecated") return `Deprecated: ${inline(detail.replace(/\.$/, ""), true)}.`;
  const isList = /^(choices|keys|requires|not with|or|overrides)$/.test(label);
  return `${capitalise(label)}: ${codeList((isList && detail.match(LISTED)) || [detail])}.`;
}

/** What help says of one choice, with its bracketed warning as a sentence. */
function choiceText(names: string, said: string): string {
  const [, help = said, note] = /^(.*?) ?\[(deprecated(?:: .*)?)\]$/.exec(said) ?? [];
  const text = [inline(help, true), note && noteText(note)].filter(Boolean).join(" ");
  return [codeList(names.match(LISTED) ?? []), text].filter(Boolean).join(": ");
}

/** A line of an argument's long help: an example, or one of its choices. */
function detailText(detail: string): string {
  const example = /^Example: (.+)$/s.exec(detail)?.[1]?.split("\n");
  if (example) return `Example: ${example.map((each) => codeSpan(each, true)).join("<br>")}.`;
  const line = detail.replace(/\n\s*/g, " ");
  const [, names, said = ""] = CHOICE.exec(line) ?? [];
  return names === undefined ? inline(line, true) : choiceText(names, said);
}

function cellsOf(row: ArgsRow): string[] {
  const [notes, { help = "", furtherHelp = [] }] = [argsNotes(row), row];
  const lines = help.split("\n").map(cellLine);
  const text = lines.join("<br>");
  const stop = notes.length > 0 && /[\w`)]$/.test(text) ? "." : "";
  const summary = [text + stop, ...notes.map(noteText)].filter(Boolean).join(" ");
  const details = furtherHelp.map(detailText);
  return [codeSpan(argsTerm(row), true), [summary, ...details].filter(Boolean).join("<br>")];
}

/** Padded as Prettier pads it, so that a fresh reference is already formatted. */
function table({ heading, rows }: ArgsPage["sections"][number]): string {
  const head = [inline(heading, true), "Description"];
  const body = rows.map(cellsOf);
  const widths = head.map((_, column) =>
    [head, ...body].reduce((widest, cells) => Math.max(widest, displayWidth(cells[column] ?? "")), 3),
  );
  const padded = (cell: string, column: number): string =>
    cell + " ".repeat((widths[column] ?? 0) - displayWidth(cell));
  return [head, widths.map((width) => "-".repeat(width)), ...body]
    .map((cells) => `| ${cells.map(padded).join(" | ")} |`)
    .join("\n");
}

function pageBlocks(page: ArgsPage, { programName, headingDepth }: ReferenceOptions): string[] {
  const { path, help, usages, sections, remarks, examples } = page;
  const title = codeSpan([programName, ...path].join(" "), false);
  return [
    ...(path.length > 0 ? [`${"#".repeat(headingDepth)} ${title}`] : []),
    ...prose(help),
    fenced(usages.map((usage) => [programName, ...usage].join(" ")).join("\n")),
    ...sections.flatMap((section) => [...prose(section.intro), table(section)]),
    ...remarks.map(paragraphText),
    ...(examples.length > 0 ? ["Examples:", fenced(examples.join("\n"))] : []),
  ];
}

/** A spec's reference in GitHub's Markdown, with `\n` line endings. */
export function markdownReference(spec: Spec, options: ReferenceOptions): string {
  return argsManualWithNameless(programTable(spec).data)
    .flatMap((page) => pageBlocks(page, options))
    .join("\n\n");
}
