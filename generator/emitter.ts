import { Reference, type Spec } from "../reader/model.js";
import { publicNames } from "../reader/public-names.js";
import { code, lines, trusted, verbatim, type Code } from "./code/code.js";
import { isHelperName } from "./code/helpers.js";
import { Names, OWN_VARIABLES, pascalCase } from "./code/names.js";
import { docComment } from "./code/statements.js";
import { featuresOf } from "./features.js";
import { functionPrefix } from "./function-prefix.js";

/** Collects the private declarations of one spec's block. */
export class Emitter {
  readonly spec: Spec;
  /** What the `#if` lines in `runtime/` test. */
  readonly features: ReadonlySet<string>;
  readonly declarations = new Map<string, Code>();
  readonly #accessors = new Map<string, Code>();

  constructor(spec: Spec) {
    this.spec = spec;
    this.features = featuresOf(spec);
  }

  /** Declares a private function, named after `words`, and returns its name. */
  declare(words: readonly string[], summary: string, write: (name: Code) => Code): Code {
    // Only a capital after the prefix marks a name as the block's own.
    const stem = pascalCase(...words).replace(/^(?![A-Z])/, "The");
    return this.#add(`args${stem}`, summary, write);
  }

  declareType(words: readonly string[], summary: string, type: Code): Code {
    return this.#add(`Args${pascalCase(...words)}`, summary, (name) => code`type ${name} = ${type};`);
  }

  #add(base: string, summary: string, write: (name: Code) => Code): Code {
    let name = trusted(base);
    for (let count = 2; isHelperName(name.text) || this.declarations.has(name.text); count++)
      name = trusted(`${base}${count}`);
    // The place is taken first, so that a function stands above those that it declares in turn.
    this.declarations.set(name.text, name);
    this.declarations.set(name.text, lines([docComment(summary), write(name)]));
    return name;
  }

  /** Names for a function's variables. None is one of its `own`, or hides a name that its code needs. */
  newScope(...own: readonly string[]): Names {
    const prefix = functionPrefix(this.spec);
    const entryPoints = Object.values(publicNames(this.spec));
    const isPrivate = (name: string): boolean => name.startsWith(prefix) && /[A-Z]/.test(name.charAt(prefix.length));
    return new Names(own, (name) => this.spec.programNames.has(name) || entryPoints.includes(name) || isPrivate(name));
  }

  /** Something of the user's. If one of our own variables hides it, it is reached from outside. */
  refer({ name }: Reference): Code {
    const [root = name] = name.split(".");
    if (!OWN_VARIABLES.has(root)) return verbatim(name);
    const accessor = this.#accessors.get(root) ?? this.#declareAccessor(root);
    this.#accessors.set(root, accessor);
    return code`${accessor}()${verbatim(name.slice(root.length))}`;
  }

  #declareAccessor(outer: string): Code {
    const write = (name: Code): Code => code`
      function ${name}(): typeof ${verbatim(outer)} {
        return ${verbatim(outer)};
      }
    `;
    return this.declare(["outer", outer], `The program's own \`${outer}\`, which a variable here hides.`, write);
  }

  /** A function of the user's, to be called by a helper. A method keeps its object. */
  pass(reference: Reference): Code {
    const owner = reference.name.split(".").slice(0, -1).join(".");
    return owner ? code`${this.refer(reference)}.bind(${this.refer(new Reference(owner))})` : this.refer(reference);
  }
}
