import type { LazySource } from "../reader/call.js";
import type { Spec } from "../reader/model.js";
import { capitalise } from "../reader/words.js";
import { trusted, verbatim, type Code } from "./code/code.js";
import { isHelperName } from "./code/helpers.js";
import { exportedAs, isFunctionName, unmarked, type NameOf } from "./code/marks.js";

/** What generated code must know of the place where it will stand. */
export interface Surroundings {
  /** The globals that mean something else there. */
  readonly shadowed: ReadonlySet<string>;
  /** Takes a name, or the nearest to it that nothing else has. */
  readonly takeName: (wanted: string) => string;
  /** The expression that loads an export when it is run, and that export's type. */
  readonly load: (source: LazySource) => { readonly value: string; readonly type: string };
}

/** Words joined in PascalCase, with whatever cannot be in a name left out. */
function pascalCase(words: readonly string[]): string {
  return words
    .flatMap((word) => word.split(/[^A-Za-z\d]+/))
    .map(capitalise)
    .join("");
}

/** What starts the names of a spec's private functions, in place of `args`. */
function functionPrefix(parserName: string): string {
  if (/^[A-Z]/.test(parserName)) return parserName.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (each) => each.toLowerCase());
  return `own${parserName
    .split(/[^\p{ID_Continue}]+|_+/u)
    .map(capitalise)
    .join("")}`;
}

/** A marked name with a parser's own prefix: `argsTable` for `Args`, and `cliTable` for `Cli`. */
function prefixed(marked: string, parserName: string): string {
  return (isFunctionName(marked) ? functionPrefix(parserName) : parserName) + marked.slice(1);
}

/** Gives each marked name a free one with a parser's prefix, and the same one every time. */
export function privateNames(parserName: string, { takeName }: Surroundings): NameOf {
  const names = new Map<string, string>();
  return (marked) => {
    const name = names.get(marked) ?? takeName(prefixed(marked, parserName));
    names.set(marked, name);
    return name;
  };
}

/** How a parser reaches its helpers. */
export interface HelperAccess {
  readonly nameOf: NameOf;
  /** Whether they are in a file of their own. */
  readonly isImported: boolean;
}

/** The helpers of a file that is imported under a name. */
export function importedAs(module: string): HelperAccess {
  return { nameOf: (marked) => `${module}.${exportedAs(marked)}`, isImported: true };
}

/** A name for a parameter or a variable, which must not hide one of the program's own. */
export function localName(spec: Spec, name: string): Code {
  const isTaken = spec.programNames.has(name) || spec.version?.expression?.split(/[^\w$]+/).includes(name);
  return isTaken ? localName(spec, `${name}_`) : verbatim(name);
}

/** Hands out the private names of one spec's parser, and gives marked code its final names. */
export class Naming {
  /** The marked names of the helpers in all the code that has been finished. */
  readonly mentioned = new Set<string>();
  readonly importsHelpers: boolean;
  readonly load: Surroundings["load"];
  readonly #taken = new Set<string>();
  readonly #nameOf: NameOf;
  readonly #shadowed: ReadonlySet<string>;

  constructor({ parserName }: Spec, helpers: HelperAccess, surroundings: Surroundings) {
    const ownName = privateNames(parserName, surroundings);
    this.importsHelpers = helpers.isImported;
    this.load = surroundings.load;
    this.#shadowed = surroundings.shadowed;
    this.#nameOf = (marked) => {
      if (this.#taken.has(marked)) return ownName(marked);
      this.mentioned.add(marked);
      return helpers.nameOf(marked);
    };
  }

  /** A name that no helper has, made of some words. */
  take(kind: "args" | "Args", words: readonly string[]): Code {
    // Only a capital after the prefix marks a name as the block's own.
    const base = kind + pascalCase(words).replace(/^(?![A-Z])/, "The");
    let name = trusted(base);
    for (let count = 2; isHelperName(name.text) || this.#taken.has(name.text); count++) name = trusted(base + count);
    this.#taken.add(name.text);
    return name;
  }

  /** The final text of some code. The helpers that it mentions are noted. */
  readonly finish = ({ text }: Code): string =>
    text.startsWith('"') && text.endsWith('"') ? text : unmarked(text, this.#nameOf, this.#shadowed);
}
