import type { Mend } from "../problem.js";
import type { Site } from "../source/site.js";
import { isDocComment } from "../source/source-file.js";

/** The suggestion that adds a tag to the comment of the field whose name is at a site. */
export function addTag({ file, range, via }: Site, tag: string, field: string): Mend[] {
  if (via) return [];
  const data = { tag: `@${tag}`, field };
  const start = range[0] - (/readonly\s+$/.exec(file.lineBefore(range[0]))?.[0].length ?? 0);
  const comment = file.commentBefore(start);
  if (!comment || !isDocComment(comment) || file.text.slice(comment.range[1], start).trim() !== "") {
    return [{ id: "addTag", data, range: [start, start], text: `/** @${tag} */ ` }];
  }
  const end = comment.range[1] - "*/".length;
  const lead = file.lineBefore(end);
  const text = lead.trim() === "" ? `* @${tag}${file.lineEnding}${lead}` : `${lead.endsWith(" ") ? "" : " "}@${tag} `;
  return [{ id: "addTag", data, range: [end, end], text }];
}
