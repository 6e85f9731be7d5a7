import { resolve } from "node:path";
import { firstMisread } from "../reader/encoding.js";
import { isInstalled } from "../reader/file-kinds.js";
import { pathBeside } from "../reader/paths.js";
import { Modules } from "../reader/source/modules.js";
import type { SourceFile } from "../reader/source/source-file.js";

/** The files that a block is made from: as the editor has them, and with no character lost. */
export class BlockModules extends Modules {
  readonly #linted: SourceFile;

  /** `linted` differs from `home` when a spec's file looks at the file of its parser. */
  constructor(home: SourceFile, linted = home) {
    super(home);
    this.#linted = linted;
  }

  override load(from: SourceFile, specifier: string): SourceFile | string {
    const lintedPath = resolve(this.#linted.path);
    if (specifier.startsWith(".") && pathBeside(from.path, specifier) === lintedPath) return this.#linted;
    const file = super.load(from, specifier);
    if (typeof file === "string" || file === this.home) return file;
    if (file.path === lintedPath) return this.#linted;
    const isMisread = !isInstalled(file.path) && firstMisread(file.path, file.text) !== undefined;
    return isMisread ? `"${specifier}" is not valid UTF-8, so its text would be garbled; save it as UTF-8` : file;
  }
}
