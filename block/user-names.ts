import type { TSESLint } from "@typescript-eslint/utils";
import { GLOBALS } from "../generator/code/marks.js";
import type { Spec } from "../reader/model.js";
import type { Problems } from "../reader/problem.js";
import type { SpecSource } from "../reader/read/spec.js";
import { isWithin } from "../reader/source/containers.js";
import type { Scope, SourceFile } from "../reader/source/source-file.js";
import { allArguments } from "../reader/walk.js";
import { inBackticks, listed } from "../reader/words.js";
import type { Assignment } from "./assignment.js";
import { isOutside, type Block } from "./markers.js";

/** The names that the user's own code declares: those outside every block. */
export class UserNames {
  readonly #file: SourceFile;
  readonly #blocks: readonly Block[];
  /** The names that earlier specs' parsers have taken, in each scope. */
  readonly #generated = new Map<Scope, Map<string, string>>();
  readonly #private = new Map<Scope, Set<string>>();
  /** The names that no private one may be. */
  readonly #reserved: Set<string>;

  /** `reserved` holds the names that the file's blocks declare for the user, or import. */
  constructor(file: SourceFile, blocks: readonly Block[], reserved: readonly string[]) {
    this.#file = file;
    this.#blocks = blocks;
    const variables = file.scopes.scopes.flatMap((scope) =>
      this.#isUsers(scope.block.range[0]) || scope.block === file.ast ? scope.variables : [],
    );
    const own = variables.filter(({ defs }) => defs.some(({ node }) => this.#isUsers(node.range[0])));
    this.#reserved = new Set([...reserved, ...own.map(({ name }) => name)]);
  }

  /** Takes a private name in a scope: the one that is wanted, or else that with a number after it. */
  take(scope: Scope, wanted: string): string {
    const taken = this.#private.get(scope) ?? new Set<string>();
    this.#private.set(scope, taken);
    let name = wanted;
    for (let count = 2; this.#reserved.has(name) || taken.has(name); count++) name = wanted + count;
    taken.add(name);
    return name;
  }

  /** The globals that mean something else in a scope. */
  shadowedGlobals(scope: Scope): Set<string> {
    return new Set(GLOBALS.filter((name) => this.#isVisible(scope, name)));
  }

  declares(scope: Scope, name: string): boolean {
    return this.#definition(scope, name) !== undefined;
  }

  /** The blocks that must declare `Choice`: for each use that has none in scope, the first that can. */
  choiceDeclarers(assignments: readonly Assignment[], specs: ReadonlyMap<SpecSource, Spec>): Set<Assignment> {
    const uses = this.#file.scopes.scopes.filter(({ references }) =>
      references.some(({ identifier }) => identifier.name === "Choice" && this.#isUsers(identifier.range[0])),
    );
    // A spec in another file may import `Choice` from the file of its parser.
    for (const { container, specs: sources } of assignments) {
      const imported = sources.flatMap((source) =>
        source.declared.file === this.#file ? [] : (specs.get(source) ?? []),
      );
      if (imported.some((spec) => spec.isExported && allArguments(spec).some(({ choice }) => choice)))
        uses.push(container.scope);
    }
    const declarers = uses
      .filter((scope) => !this.#hasType(scope, "Choice"))
      .flatMap((scope) => assignments.find(({ container }) => isWithin(scope, container.scope)) ?? []);
    return new Set(declarers);
  }

  /** Claims the public and the imported names of a spec's parser. Reports a name that is taken, and returns whether none was. */
  claim(names: readonly string[], source: SpecSource, scope: Scope, problems: Problems): boolean {
    const taken = this.#generated.get(scope) ?? new Map<string, string>();
    this.#generated.set(scope, taken);
    const seen = new Set<string>();
    // An imported function may have the name of one that is generated beside it.
    const isRepeated = (name: string): boolean => seen.size === seen.add(name).size;
    const clashes = names.filter((name) => isRepeated(name) || taken.has(name) || this.declares(scope, name));
    const [first] = clashes;
    if (first === undefined) {
      for (const name of names) taken.set(name, source.name);
      return true;
    }
    const range = this.#definition(scope, first)?.name.range;
    const quoted = clashes.map(inBackticks);
    const shown = quoted.length > 3 ? [...quoted.slice(0, 2), `${quoted.length - 2} more names`] : quoted;
    const rival = taken.has(first) ? `the parser of \`${taken.get(first) ?? ""}\`` : "a module that it imports from";
    const data = {
      spec: source.name,
      names: listed(shown, "and"),
      owner: range ? "this file" : rival,
    };
    const site = range ? { file: this.#file, range, via: undefined } : source.site;
    problems.add("no-name-collision", "generated", site, data);
    return false;
  }

  #isUsers(offset: number): boolean {
    return isOutside(this.#blocks, offset);
  }

  #definition(scope: Scope, name: string): TSESLint.Scope.Definition | undefined {
    return scope.set.get(name)?.defs.find(({ node }) => this.#isUsers(node.range[0]));
  }

  #hasType(scope: Scope | null, name: string): boolean {
    if (!scope) return false;
    const isOwnType = ({ isTypeDefinition, node }: TSESLint.Scope.Definition): boolean =>
      isTypeDefinition && this.#isUsers(node.range[0]);
    return scope.set.get(name)?.defs.some(isOwnType) === true || this.#hasType(scope.upper, name);
  }

  #isVisible(scope: Scope | null, name: string): boolean {
    return scope !== null && (this.#definition(scope, name) !== undefined || this.#isVisible(scope.upper, name));
  }
}
