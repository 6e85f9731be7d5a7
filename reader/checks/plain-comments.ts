import type { TSESTree } from "@typescript-eslint/utils";
import type { Mend, Problems } from "../problem.js";
import { DependencyFile } from "../source/dependency-file.js";
import type { Range } from "../source/range.js";
import type { Site } from "../source/site.js";
import { isDocComment, type SourceFile } from "../source/source-file.js";
import { parseDocComment } from "../tags/doc-comment.js";
import type { TagName } from "../tags/table.js";

type Origin = Omit<Site, "range">;
type Comment = TSESTree.Comment;

/** Tags that say something to a reader in any comment. A misplaced `@argParser` has a report of its own. */
const HARMLESS: readonly TagName[] = ["example", "deprecated", "argParser"];

const COMMENTED_OUT =
  /\/\*\*|^[\s*]*(?:readonly )?[\w$]+\??: .*[;{]\s*$|^[\s*]*(?:export )?(?:interface|type) \w+ [={]/m;
const NOTE = /^[\s*]*(?:TODO|FIXME|XXX|HACK|NOTE)\b/i;
const DIRECTIVE = /^\s*(?:eslint|oxlint|prettier-|biome-|@ts-)/;

/** The words after which a tag is spoken of, rather than used. */
const MENTION =
  /\b(?:an?|the|no|not|add|adds|use|uses|using|with|without|see|of|to|for|and|or|is|as|by|its|needs?|like|than|because|why)\s+$/i;

/** The first tag that a comment's text uses, and where it is in that text. */
function tagIn(text: string): { name: TagName; range: Range } | undefined {
  if (!text.includes("@") || NOTE.test(text)) return undefined;
  const lead = "/** ";
  const framed = `${lead}${text} */`;
  const [first] = parseDocComment(framed, [0, framed.length]).tags.filter(
    ({ name, spelling }) => name === spelling && !HARMLESS.includes(name),
  );
  if (!first) return undefined;
  const [start, end] = first.nameRange;
  const isMention = MENTION.test(framed.slice(Math.max(start - 20, 0), start));
  const isSubject = /^ (?:is|was|would|does|doesn't|has|makes|means|cannot|can't|isn't|won't) /.test(framed.slice(end));
  return isMention || isSubject ? undefined : { name: first.name, range: [start - lead.length, end - lead.length] };
}

function startsLine(file: SourceFile, { range }: Comment): boolean {
  return file.lineBefore(range[0]).trim() === "";
}

/** Plain comments in groups: line comments directly below each other are one. */
function paragraphsOf(file: SourceFile, comments: readonly Comment[]): Comment[][] {
  const paragraphs: Comment[][] = [];
  for (const comment of comments) {
    if (isDocComment(comment) || DIRECTIVE.test(comment.value)) continue;
    const last = paragraphs.at(-1)?.at(-1);
    const continues =
      last?.type === "Line" &&
      comment.type === "Line" &&
      comment.loc.start.line === last.loc.end.line + 1 &&
      startsLine(file, last) &&
      startsLine(file, comment);
    if (continues) paragraphs.at(-1)?.push(comment);
    else paragraphs.push([comment]);
  }
  return paragraphs;
}

/** Turns a paragraph into a doc comment. One that ends a field's line moves above it. */
function asDocComment(file: SourceFile, first: Comment, paragraph: readonly Comment[]): Mend[] {
  const lines = paragraph.map(({ value }) => value.trim());
  if (lines.some((line) => line.includes("*/"))) return [];
  const [start, end] = [first.range[0], (paragraph.at(-1) ?? first).range[1]];
  const newLine = file.lineEnding + file.indentAt(start);
  const body = lines.length > 1 ? `${lines.map((line) => `${newLine} * ${line}`.trimEnd()).join("")}${newLine} ` : "";
  const doc = first.type === "Block" ? `/** ${first.value.replace(/^ /, "")}*/` : `/**${body || ` ${lines.join()} `}*/`;
  const mend = (range: Range, text: string): Mend[] => [{ id: "docComment", data: {}, range, text }];
  const tidyDoc = doc.replace(/^\/\*\* (?=\r?\n)/, "/**");

  const before = file.lineBefore(start).trimStart();
  const endsLine = /^[ \t]*(?:\r?\n|$)/.test(file.text.slice(end, end + 200));
  if (before === "" || !endsLine) return mend([start, end], tidyDoc);
  const isOneField = /^(?:readonly )?[\w$"'-]+\??:[^;{}]*;?\s*$/.test(before);
  return isOneField ? mend([start - before.length, end], tidyDoc + newLine + before.trimEnd()) : [];
}

function checkComments(comments: readonly Comment[], { file, via }: Origin, problems: Problems): void {
  if (!comments.some((comment) => !isDocComment(comment) && comment.value.includes("@"))) return;
  for (const paragraph of paragraphsOf(file, comments)) {
    const [first] = paragraph;
    if (!first || paragraph.some(({ value }) => COMMENTED_OUT.test(value))) continue;
    for (const { value, range } of NOTE.test(first.value) ? [] : paragraph) {
      const tag = tagIn(value);
      if (!tag) continue;
      const valueStart = range[0] + "//".length;
      const site: Site = { file, via, range: [valueStart + tag.range[0], valueStart + tag.range[1]] };
      problems.add("valid-tag", "plainComment", site, { tag: tag.name }, asDocComment(file, first, paragraph));
      break;
    }
  }
}

/** The comments that lead up to an offset, with no blank line or other code between. */
function commentsBefore(file: SourceFile, offset: number): Comment[] {
  const comments: Comment[] = [];
  const gap = /^[ \t\r]*(?:\n[ \t]*)?(?:(?:export|default|declare|readonly)\s+)*$/;
  let end = offset;
  for (let comment = file.commentBefore(end); comment; comment = file.commentBefore(end)) {
    const between = end - comment.range[1] < 200 ? file.text.slice(comment.range[1], end) : undefined;
    if (between === undefined || !gap.test(between)) break;
    // One that ends a line of code is about that line.
    if (between.includes("\n") && !startsLine(file, comment)) break;
    comments.push(comment);
    end = comment.range[0];
  }
  return comments.reverse();
}

function commentsWithin(file: SourceFile, [start, end]: Range): Comment[] {
  const comments: Comment[] = [];
  for (let each = file.commentBefore(end); each && each.range[0] >= start; each = file.commentBefore(each.range[0])) {
    comments.push(each);
  }
  return comments.reverse();
}

/** Reports tags in the plain comments before a field. Found before the field is read, they cause no second report. */
export function checkPlainCommentsBefore(name: Site, problems: Problems): void {
  checkComments(commentsBefore(name.file, name.range[0]), name, problems);
}

/** Reports tags in the plain comments on and in the types that a spec is made of. */
export function checkPlainComments(types: ReadonlyMap<TSESTree.Node, Origin>, problems: Problems): void {
  for (const [{ range }, origin] of types) {
    if (origin.file instanceof DependencyFile) continue;
    checkComments([...commentsBefore(origin.file, range[0]), ...commentsWithin(origin.file, range)], origin, problems);
  }
}
