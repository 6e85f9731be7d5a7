import type { TSESTree } from "@typescript-eslint/utils";
import { parseJson, type DocComment, type WrittenTag } from "../tags/doc-comment.js";
import type { Range } from "./range.js";
import { SourceFile } from "./source-file.js";

/** Whether a real path is in an installed package. A workspace's packages are only linked there. */
export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

const OPTIONAL_FIELD = /\s*(?:readonly\s+)?(?:[\w$]+|"[^"\n]*"|'[^'\n]*')\?/y;
const CODE_OR_PROSE = /[\s()[\]{}<>'"`]|^(?:process|os|path|import|this|options|opts|config)\.\w|^__\w+name\b/;

/** A file of an installed package. The user cannot mend its doc comments, so tags can be left out of them. */
export class DependencyFile extends SourceFile {
  readonly #docs = new Map<TSESTree.Comment, DocComment>();

  constructor({ path, text, ast, scopes, comments }: SourceFile) {
    super(path, text, ast, scopes, comments);
  }

  override doc(comment: TSESTree.Comment): DocComment {
    let doc = this.#docs.get(comment);
    if (!doc) {
      const written = super.doc(comment);
      doc = { ...written, tags: written.tags.filter((tag) => !this.#describesDefault(tag, comment)) };
      this.#docs.set(comment, doc);
    }
    return doc;
  }

  /** Leaves out the tag that a range starts in. Returns whether there was one. */
  passOver([offset]: Range): boolean {
    for (const [comment, doc] of this.#docs) {
      if (offset < comment.range[0] || comment.range[1] <= offset) continue;
      const tags = doc.tags.filter(({ nameRange, valueRange }) => offset < nameRange[0] || valueRange[1] <= offset);
      if (tags.length === doc.tags.length) return false;
      this.#docs.set(comment, { ...doc, tags });
      return true;
    }
    return false;
  }

  restoreTags(): void {
    this.#docs.clear();
  }

  /** A library's `@default process.cwd()` says what it does without the field. A string would take it as text. */
  #describesDefault({ name, valueRange }: WrittenTag, comment: TSESTree.Comment): boolean {
    OPTIONAL_FIELD.lastIndex = comment.range[1];
    if (name !== "default" || !OPTIONAL_FIELD.test(this.text)) return false;
    const written = this.text.slice(...valueRange);
    if (parseJson(written) !== undefined || /^'[^']*'$/.test(written)) return false;
    return CODE_OR_PROSE.test(written.replace(/^`(.*)`$/, "$1"));
  }
}
