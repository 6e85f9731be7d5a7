import type { TSESTree } from "@typescript-eslint/utils";
import { helpersToJavaScript, toJavaScript, type Linkage } from "../generator/javascript/javascript.js";
import type { LazySource } from "../reader/call.js";
import type { Origin } from "../reader/checks/origins.js";
import { isJavaScriptFile } from "../reader/file-kinds.js";
import { loadFile } from "../reader/source/modules.js";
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
  /** Set if a statement must shield the marker from the imports, which a formatter would move with all their comments. */
  readonly importsComeSecond: boolean;
  readonly declarations: string;
}

/** The helpers of a helpers file, in TypeScript. */
export interface Helpers {
  readonly text: string;
  readonly exports: readonly { readonly local: string; readonly name: string; readonly isType: boolean }[];
}

/** A name that a block takes from another module. */
export interface Need {
  readonly local: string;
  readonly origin: Origin;
  readonly isType: boolean;
  readonly isHelpers?: boolean;
}

/** The gap after a top-level statement. */
const AFTER_STATEMENT = /(?<=[;}])\n\n(?=\/\*\*)|$/;

export function textOf({ isUnchecked, imports, importsComeSecond, declarations }: BlockCode): string {
  const split = importsComeSecond ? declarations.search(AFTER_STATEMENT) : 0;
  const [above, below] = [declarations.slice(0, split), declarations.slice(split).trimStart()];
  return [isUnchecked && NO_CHECK, above, writeImports(imports), below].filter(Boolean).join("\n\n");
}

function exportList(exports: Helpers["exports"]): string {
  const lines = exports.map(({ local, name, isType }) => `  ${isType ? "type " : ""}${local} as ${name},\n`);
  return `/** What the blocks in other files use. @generated */\nexport {\n${lines.join("")}};`;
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
    if (!isJavaScriptFile(file.path)) return this.#code(block, this.#imports(needs), typescript);
    const [types, values] = [needs.filter(({ isType }) => isType), needs.filter(({ isType }) => !isType)];
    const requires = isCommonJs(file, blocks);
    // A module is required where it is used. A constant would be empty in a cycle, and when called from above.
    const required = (isWanted: boolean): Linkage["values"] =>
      new Map(
        values.flatMap(({ local, origin, isHelpers = false }) =>
          requires && isHelpers === isWanted ? [[local, this.#required(origin)]] : [],
        ),
      );
    const declarations = toJavaScript(typescript, {
      isCommonJs: requires,
      types: new Map(types.map(({ local, origin }) => [local, this.#typeImport(origin, origin.name)])),
      values: required(false),
      modules: required(true),
    });
    return this.#code(block, requires ? [] : this.#imports(values), declarations);
  }

  writeHelpers(block: Block, { text, exports }: Helpers): BlockCode {
    const { file, blocks } = this.#outline;
    if (exports.length === 0) return this.#code(block, [], "");
    if (!isJavaScriptFile(file.path)) return this.#code(block, [], `${exportList(exports)}\n\n${text}`);
    const [types, values] = [exports.filter(({ isType }) => isType), exports.filter(({ isType }) => !isType)];
    const parts = [
      isCommonJs(file, blocks)
        ? values.map(({ local, name }) => `/** @generated */\nexports.${name} = ${local};`).join("\n")
        : exportList(values),
      helpersToJavaScript(text, new Map(types.map(({ local, name }) => [local, name]))),
    ];
    return this.#code(block, [], parts.join("\n\n"));
  }

  /** An export that is only loaded when its expression is run. */
  lazy({ module, isPath, name }: LazySource): { value: string; type: string } {
    const { file, blocks } = this.#outline;
    const loaded = isPath ? loadFile(module) : undefined;
    const origin = { module, isPath, name, attributes: "", file: typeof loaded === "string" ? undefined : loaded };
    const isJavaScript = isJavaScriptFile(file.path);
    if (isJavaScript && isCommonJs(file, blocks)) {
      const { expression, type } = this.#required(origin);
      return { value: expression, type };
    }
    const source = `import(${JSON.stringify(this.#specifiers.of(origin))})`;
    const type = isJavaScript ? this.#typeImport(origin, name) : source + member(name);
    return { value: `(await ${source})${member(name)}`, type: `typeof ${type}` };
  }

  #code(block: Block | undefined, imports: readonly Import[], declarations: string): BlockCode {
    const { file, blocks } = this.#outline;
    const own = file.ast.body.filter(({ range }) => isOutside(blocks, range[0]));
    const isFirst = block !== undefined && block === blocks[0];
    const isAbove = ({ range }: TSESTree.Node): boolean => range[0] < (block?.inside[0] ?? Infinity);
    return {
      // The comment holds for a whole file, so it must never hide the user's own code from the compiler.
      isUnchecked: isJavaScriptFile(file.path) && isFirst && own.length === 0 && declarations !== "",
      imports,
      importsComeSecond: !isFirst || own.some((node) => isAbove(node) || node.type === "ImportDeclaration"),
      declarations,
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
