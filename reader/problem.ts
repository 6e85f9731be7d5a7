import type { Range } from "./source/range.js";
import type { Site } from "./source/site.js";
import { nearest } from "./words.js";

/** The message ids of each rule that reports on specs. */
export interface ProblemIds {
  "choice-default-type": "needsChoice" | "defaultNeedsChoice" | "noFallback" | "mismatch";
  "default-function-exists":
    "missing" | "outOfScope" | "notFunction" | "async" | "needsArguments" | "wrongReturn" | "cycle" | "unknownInput";
  "no-ambiguous-comment": "readAsTag" | "readAsText" | "variables" | "names" | "longValue" | "oneItem";
  "no-name-collision": "option" | "builtIn" | "shared" | "command" | "generated";
  "positional-order": "requiredAfterOptional" | "afterCollector" | "besideDefaultCommand";
  "require-description": "argument" | "command";
  "single-positional-collector": "secondCollector";
  "supported-type": "unsupported" | "unresolved" | "recursive" | "limit" | "placement";
  "unambiguous-union": "ambiguous";
  "valid-tag":
    | "misspelt"
    | "repeated"
    | "contradictory"
    | "malformed"
    | "misplacedComment"
    | "plainComment"
    | "noEffect"
    | "foreignDefault"
    | "codeAsDefault"
    | "refusedDefault"
    | "slowPattern"
    | "unknownName"
    | "unusableName"
    | "unknownField"
    | "missingHandler";
}

export type SpecRule = keyof ProblemIds;

export type MessageData = Readonly<Record<string, string>>;

/** An editor suggestion: one edit to the linted file. */
export interface Mend {
  readonly id:
    "replace" | "remove" | "wrap" | "unwrap" | "declare" | "import" | "omit" | "docComment" | "addTag" | "reading";
  readonly data: MessageData;
  readonly range: Range;
  readonly text: string;
}

export interface Problem {
  readonly rule: SpecRule;
  readonly id: string;
  readonly site: Site;
  readonly data: MessageData;
  readonly mends: readonly Mend[];
}

/** Whether a parser generated in spite of a problem could be wrong. */
export function preventsGeneration({ rule, id }: Problem): boolean {
  if (rule === "choice-default-type") return id === "mismatch";
  return rule !== "require-description" && rule !== "no-ambiguous-comment";
}

export function replaceWith(site: Site, text: string): Mend {
  return { id: "replace", data: { text }, range: site.range, text };
}

/** Removes a tag, and the space after it. */
export function removeTag({ site, name }: { site: Site; name: string }): Mend {
  const [start, end] = site.range;
  const range: Range = [start, site.file.text[end] === " " ? end + 1 : end];
  return { id: "remove", data: { text: `@${name}` }, range, text: "" };
}

/** Each guess looks through every name in reach. */
const MAX_GUESSES = 25;

/** Collects problems. A type that is used twice has its faults reported once. */
export class Problems {
  readonly list: Problem[] = [];
  /** Rises with every fault, repeated ones too, so that a reader can tell that its part failed. */
  faultCount = 0;
  readonly #seen = new Set<string>();
  #guesses = 0;

  /** The name that an unknown one was meant to be. A file full of faults gets only some guesses. */
  guess(
    word: string,
    names: () => readonly string[],
    isAlike: (name: string) => boolean = () => false,
  ): string | undefined {
    if (++this.#guesses > MAX_GUESSES) return undefined;
    const candidates = names();
    return candidates.find(isAlike) ?? nearest(word, candidates);
  }

  add<Rule extends SpecRule>(
    rule: Rule,
    id: ProblemIds[Rule],
    site: Site,
    data: MessageData = {},
    mends: readonly Mend[] = [],
  ): void {
    const problem = { rule, id, site, data, mends };
    if (preventsGeneration(problem)) this.faultCount++;
    // One missing import is one fault, however many fields use it.
    const subject = id === "unresolved" ? data["reason"] : site.range.join();
    const key = `${rule} ${subject ?? ""} ${site.file.path}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.list.push(problem);
  }
}
