import { resolve } from "node:path";
import { checkPlainCommentsBefore } from "../checks/plain-comments.js";
import { isDeclarationFile } from "../file-kinds.js";
import type { Problems } from "../problem.js";
import { isBuilt } from "../source/built-from.js";
import { Projects } from "../source/projects.js";
import type { Site } from "../source/site.js";
import { isDocComment, type SourceFile } from "../source/source-file.js";

/** Reports comments by a field's name that do not say of it what they seem to. */
export function checkCommentBefore(problems: Problems, name: Site): void {
  checkPlainCommentsBefore(name, problems);
  checkEndOfLine(problems, name);
}

/** Whether a compiler wrote a file. It moves the comments of a one-line type to the ends of lines. */
function isEmitted({ path, text }: SourceFile): boolean {
  if (!isDeclarationFile(path)) return false;
  // Declarations hold no block, so generated ones were compiled from a file that does.
  return /^\/\/# sourceMappingURL=| @generated\b/m.test(text) || isBuilt(resolve(path), new Projects());
}

/** Reports a doc comment that ends one field's line, and so would describe the next field. */
function checkEndOfLine(problems: Problems, name: Site): void {
  const { file } = name;
  const comment = file.commentBefore(name.range[0]);
  const gap = file.text.slice(comment?.range[1], name.range[0]);
  if (!comment || !isDocComment(comment) || !/^[ \t\r]*\n\s*(?:readonly\s+)?$/.test(gap)) return;
  if (!/[;,]$/.test(file.lineBefore(comment.range[0]).trimEnd()) || isEmitted(file)) return;
  problems.add("valid-tag", "misplacedComment", { ...name, range: comment.range });
}
