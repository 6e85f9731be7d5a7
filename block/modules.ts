import { resolve } from "node:path";
import { firstMisread } from "../reader/encoding.js";
import { pathBeside } from "../reader/paths.js";
import { DependencyFile } from "../reader/source/dependency-file.js";
import { Modules, type Part } from "../reader/source/modules.js";
import type { SourceFile } from "../reader/source/source-file.js";

/** The files that a block is made from: as the editor has them, and with no character lost. */
export class BlockModules extends Modules {
  readonly #linted: SourceFile;

  /** `linted` differs from `home` when a spec's file looks at the file of its parser. */
  constructor(home: SourceFile, linted: SourceFile) {
    super(home, [linted]);
    this.#linted = linted;
  }

  override parts(from: SourceFile, specifier: string, isRequire?: boolean): readonly [Part, ...Part[]] | string {
    const linted = this.#linted;
    // A file that was never saved cannot be found on the disk.
    const isLinted = specifier.startsWith(".") && pathBeside(from.path, specifier) === resolve(linted.path);
    if (isLinted) return [{ file: linted, node: linted.ast }];
    const parts = super.parts(from, specifier, isRequire);
    if (typeof parts === "string") return parts;
    const [{ file }] = parts;
    const isExempt = file === this.home || file === linted || file instanceof DependencyFile;
    if (isExempt || firstMisread(file.path, file.text) === undefined) return parts;
    return `"${specifier}" is not valid UTF-8, so its text would be garbled; save it as UTF-8`;
  }
}
