import type { Spec } from "../reader/model.js";
import { capitalise } from "../reader/words.js";
import { trusted, verbatim, type Code } from "./code/code.js";
import { isHelperName } from "./code/helpers.js";
import { FUNCTION_PREFIX, GLOBAL, markedNames, TYPE_PREFIX } from "./code/marks.js";

const GLOBAL_NAME = new RegExp(`${GLOBAL}(\\w+)`, "g");

/** Words joined in PascalCase, with whatever cannot be in a name left out. */
function pascalCase(words: readonly string[]): string {
  return words
    .flatMap((word) => word.split(/[^A-Za-z\d]+/))
    .map(capitalise)
    .join("");
}

/** What starts the names of a spec's private functions, in place of `args`. */
function functionPrefix({ parserName }: Spec): string {
  if (/^[A-Z]/.test(parserName)) return parserName.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (each) => each.toLowerCase());
  return `own${parserName
    .split(/[^\p{ID_Continue}]+|_+/u)
    .map(capitalise)
    .join("")}`;
}

/** A name for a parameter or a variable, which must not hide one of the program's own. */
export function localName(spec: Spec, name: string): Code {
  const isTaken = spec.programNames.has(name) || spec.version?.expression?.split(/[^\w$]+/).includes(name);
  return isTaken ? localName(spec, `${name}_`) : verbatim(name);
}

/** Hands out the private names of one spec's block, and gives marked code its final names. */
export class Naming {
  /** The marked names in all the code that has been finished. */
  readonly mentioned = new Set<string>();
  readonly #taken = new Set<string>();
  readonly #prefix: string;
  readonly #typePrefix: string;
  readonly #shadowed: ReadonlySet<string>;

  /** `shadowed` holds the globals that the user's file has names for. */
  constructor(spec: Spec, shadowed: ReadonlySet<string> = new Set()) {
    this.#prefix = functionPrefix(spec);
    this.#typePrefix = spec.parserName;
    this.#shadowed = shadowed;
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

  resolve(marked: string): string {
    const text = marked.replaceAll(FUNCTION_PREFIX, () => this.#prefix).replaceAll(TYPE_PREFIX, () => this.#typePrefix);
    if (this.#shadowed.size === 0) return text.replaceAll(GLOBAL, "");
    return text.replace(GLOBAL_NAME, (_, name: string) => (this.#shadowed.has(name) ? `globalThis.${name}` : name));
  }

  /** The final text of some code. The helpers that it mentions are noted. */
  readonly finish = ({ text }: Code): string => {
    if (text.startsWith('"') && text.endsWith('"')) return text;
    for (const name of markedNames(text)) this.mentioned.add(name);
    return this.resolve(text);
  };
}
