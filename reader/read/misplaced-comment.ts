import { checkPlainCommentsBefore } from "../checks/plain-comments.js";
import { isDeclarationFile } from "../file-kinds.js";
import type { Problems } from "../problem.js";
import type { Site } from "../source/site.js";
import { isDocComment } from "../source/source-file.js";

/** Reports comments by a field's name that do not say of it what they seem to. */
export function checkCommentBefore(problems: Problems, name: Site): void {
  checkPlainCommentsBefore(name, problems);
  // The compiler moves the comments of a one-line type to the ends of lines as it emits declarations.
  if (!isDeclarationFile(name.file.path)) checkEndOfLine(problems, name);
}

/** Reports a doc comment that ends one field's line, and so would describe the next field. */
function checkEndOfLine(problems: Problems, name: Site): void {
  const { file } = name;
  const comment = file.commentBefore(name.range[0]);
  const gap = file.text.slice(comment?.range[1], name.range[0]);
  if (!comment || !isDocComment(comment) || !/^[ \t\r]*\n\s*(?:readonly\s+)?$/.test(gap)) return;
  if (!/[;,]$/.test(file.lineBefore(comment.range[0]).trimEnd())) return;
  problems.add("valid-tag", "misplacedComment", { ...name, range: comment.range });
}
