import { Reference, type Spec } from "../spec/model.js";
import { code, docComment, lines, trusted, verbatim, type Code } from "./code/code.js";
import { isHelperName } from "./code/helpers.js";
import { camelCase, Names, OWN_VARIABLES, pascalCase } from "./code/names.js";
import { featuresOf } from "./features.js";

/** The names that a spec's block offers to the program. */
export function publicNames({ parserName }: Spec): Record<"result" | "tryParse" | "parse" | "run" | "format", string> {
  return {
    result: `${parserName}Result`,
    tryParse: `tryParse${parserName}`,
    parse: `parse${parserName}`,
    run: `run${parserName}`,
    format: `format${parserName}`,
  };
}

/** What starts the names of a spec's private functions, in place of `args`. */
export function functionPrefix({ parserName }: Spec): string {
  return /^[A-Z]/.test(parserName)
    ? parserName.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (initials) => initials.toLowerCase())
    : camelCase(`own ${parserName}`);
}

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
    return this.#add(`args${pascalCase(...words).replace(/^(?![A-Z])/, "The")}`, summary, write);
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
    let accessor = this.#accessors.get(root);
    accessor ??= this.declare(
      ["outer", root],
      `The program's own \`${root}\`, which a variable here hides.`,
      (own) => code`
      function ${own}(): typeof ${verbatim(root)} {
        return ${verbatim(root)};
      }
    `,
    );
    this.#accessors.set(root, accessor);
    return code`${accessor}()${verbatim(name.slice(root.length))}`;
  }

  /** A function of the user's, to be called by a helper. A method keeps its object. */
  pass(reference: Reference): Code {
    const owner = reference.name.split(".").slice(0, -1).join(".");
    return owner ? code`${this.refer(reference)}.bind(${this.refer(new Reference(owner))})` : this.refer(reference);
  }
}
