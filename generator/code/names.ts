import { capitalise, isIdentifier } from "../../reader/words.js";
import { GLOBALS } from "./marks.js";

const KEYWORDS = `arguments as async await break case catch class const continue debugger default
  delete do else enum eval export exports extends false finally for function globalThis if implements
  import in instanceof interface let new null of package private protected public require return
  static super switch this throw true try typeof undefined using var void while with yield`.split(/\s+/);

/** The variables and parameters that generated code declares for itself, anywhere. */
export const OWN_VARIABLES: ReadonlySet<string> = new Set(
  "argv context help item options raw result root scan signal text trailing usage value words".split(" "),
);

/** Words joined in PascalCase, with whatever cannot be in a name left out. */
export function pascalCase(...words: readonly string[]): string {
  return words
    .flatMap((word) => word.split(/[^A-Za-z\d]+/))
    .map(capitalise)
    .join("");
}

export function camelCase(word: string): string {
  if (/^[a-z][a-zA-Z\d]*$/.test(word)) return word;
  const joined = word
    .split(/[^\p{ID_Continue}]+|_+/u)
    .map(capitalise)
    .join("");
  return joined.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (initials) => initials.toLowerCase());
}

/** Hands out the variable names of one function. */
export class Names {
  readonly #taken: Set<string>;
  readonly #isReserved: (name: string) => boolean;

  constructor(own: readonly string[], isReserved: (name: string) => boolean) {
    this.#taken = new Set([...KEYWORDS, ...GLOBALS, ...own]);
    this.#isReserved = isReserved;
  }

  /** The first of the wishes that is free, or else a variation on the last. */
  take(...wishes: readonly string[]): string {
    const names = wishes.map(camelCase);
    const isFree = (name: string): boolean => isIdentifier(name) && !this.#taken.has(name) && !this.#isReserved(name);
    const base = `given${capitalise(names.at(-1) ?? "")}`;
    let name = [...names, base].find(isFree);
    for (let count = 2; name === undefined; count++) name = [`${base}${count}`, `_${base}${count}`].find(isFree);
    this.#taken.add(name);
    return name;
  }
}
