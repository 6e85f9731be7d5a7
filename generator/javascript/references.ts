import type TS from "typescript";
import { typescript } from "../../reader/source/libraries.js";
import type { Splice } from "./erase.js";

/** A place where a declaration uses a value that it does not declare. */
export interface FreeName {
  readonly name: string;
  readonly start: number;
  readonly isShorthand: boolean;
}

/**
 * The values that a declaration takes from its surroundings. Generated code never hides a name that
 * it uses, so one that is declared anywhere in the declaration is its own throughout.
 */
export function freeNames(declaration: TS.Node): FreeName[] {
  const ts = typescript();
  const own = new Set<string>();
  const used: FreeName[] = [];

  function visit(node: TS.Node): void {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const { parent, text: name } = node;
    const slots = parent as { name?: TS.Node; propertyName?: TS.Node; label?: TS.Node };
    const isShorthand = ts.isShorthandPropertyAssignment(parent);
    const declares = [ts.isVariableDeclaration, ts.isParameter, ts.isBindingElement, ts.isFunctionDeclaration];
    if (slots.name === node && declares.some((test) => test(parent))) own.add(name);
    else if (isShorthand || ![slots.name, slots.propertyName, slots.label].includes(node)) {
      used.push({ name, start: node.getStart(), isShorthand });
    }
  }

  visit(declaration);
  return used.filter(({ name }) => !own.has(name));
}

/** Puts an expression in the place of each of some names. */
export function substitutions(names: readonly FreeName[], expressions: ReadonlyMap<string, string>): Splice[] {
  return names.flatMap(({ name, start, isShorthand }) => {
    const expression = expressions.get(name);
    if (expression === undefined) return [];
    return { start, end: start + name.length, text: isShorthand ? `${name}: ${expression}` : expression };
  });
}
