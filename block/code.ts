import { toJavaScript, type Linkage } from "../generator/javascript/javascript.js";
import type { Origin } from "../reader/checks/origins.js";
import { isJavaScriptFile } from "../reader/file-kinds.js";
import { isIdentifier } from "../reader/words.js";
import { NO_CHECK } from "./contents.js";
import { writeImports, type Import } from "./imports.js";
import { isOutside, type Block } from "./markers.js";
import { isCommonJs } from "./project.js";
import { Specifiers } from "./specifiers.js";
import type { Outline } from "./outline.js";

/** What belongs between a block's markers. */
export interface BlockCode {
  /** Whether it starts by turning `checkJs` off. */
  readonly isUnchecked: boolean;
  readonly imports: readonly Import[];
  readonly declarations: string;
}

/** A name that a block takes from another module. */
export interface Need {
  readonly local: string;
  readonly origin: Origin;
  readonly isType: boolean;
}

export function textOf({ isUnchecked, imports, declarations }: BlockCode): string {
  return [isUnchecked && NO_CHECK, writeImports(imports), declarations].filter(Boolean).join("\n\n");
}

function member(name: string | undefined): string {
  if (name === undefined) return "";
  return isIdentifier(name) || name === "default" ? `.${name}` : `[${JSON.stringify(name)}]`;
}

/** What to take from the result of `require`. A default import of anything but an ES module is the whole of it. */
function requiredName({ name, file }: Origin): string | undefined {
  const isEsModule = file?.ast.body.some(({ type }) => /^Export\w+Declaration$/.test(type));
  return name === "default" && !isEsModule ? undefined : name;
}

/** Puts generated TypeScript into the language and the module system of a file. */
export class CodeWriter {
  readonly #outline: Outline;
  readonly #specifiers: Specifiers;

  constructor(outline: Outline) {
    this.#outline = outline;
    this.#specifiers = new Specifiers(outline);
  }

  write(block: Block | undefined, typescript: string, needs: readonly Need[]): BlockCode {
    const { file, blocks } = this.#outline;
    if (!isJavaScriptFile(file.path)) {
      return { isUnchecked: false, imports: this.#imports(needs), declarations: typescript };
    }
    const [types, values] = [needs.filter(({ isType }) => isType), needs.filter(({ isType }) => !isType)];
    const requires = isCommonJs(file, blocks);
    const linkage: Linkage = {
      isCommonJs: requires,
      types: new Map(types.map(({ local, origin }) => [local, this.#typeImport(origin, origin.name)])),
      // A module is required where it is used. A constant would be empty in a cycle, and when called from above.
      values: new Map(requires ? values.map(({ local, origin }) => [local, this.#required(origin)]) : []),
    };
    return {
      // The comment holds for a whole file, so it must never hide the user's own code from the compiler.
      isUnchecked: block === blocks[0] && !file.ast.body.some(({ range }) => isOutside(blocks, range[0])),
      imports: requires ? [] : this.#imports(values),
      declarations: toJavaScript(typescript, linkage),
    };
  }

  #imports(needs: readonly Need[]): Import[] {
    return needs.map(({ local, origin, isType }) => {
      const { name, attributes } = origin;
      return { local, name, specifier: this.#specifiers.of(origin), attributes, isType };
    });
  }

  #typeImport(origin: Origin, name: string | undefined): string {
    return `import(${JSON.stringify(this.#specifiers.ofType(origin))})${member(name)}`;
  }

  #required(origin: Origin): { expression: string; type: string } {
    const name = requiredName(origin);
    return {
      expression: `require(${JSON.stringify(this.#specifiers.of(origin))})${member(name)}`,
      type: `typeof ${this.#typeImport(origin, name)}`,
    };
  }
}
