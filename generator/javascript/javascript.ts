import { declarationsIn, type Declaration } from "./declarations.js";
import { spliced } from "./erase.js";
import { withTags } from "./jsdoc.js";
import { substitutions } from "./references.js";

/** How a JavaScript block is joined to the rest of its program. */
export interface Linkage {
  readonly isCommonJs: boolean;
  /** The JSDoc type behind each name that TypeScript would import as a type. */
  readonly types: ReadonlyMap<string, string>;
  /** For values that are not in scope: the expression that gives each, and its JSDoc type. */
  readonly values: ReadonlyMap<string, { readonly expression: string; readonly type: string }>;
}

const NAME = /[\p{ID_Continue}$]+/gu;

/** What callers see: the public declarations, and the types that those mention. */
function publicSurface(declarations: readonly Declaration[]): Set<Declaration> {
  const types = new Map(declarations.filter(({ isTypeOnly }) => isTypeOnly).map((each) => [each.name, each]));
  const surface = new Set(declarations.filter(({ isExported }) => isExported));
  for (const { tags } of surface) {
    for (const name of tags.join("\n").match(NAME) ?? []) {
      const type = types.get(name);
      if (type) surface.add(type);
    }
  }
  return surface;
}

/** Turns generated TypeScript into JavaScript with the same comments and layout, and JSDoc types for callers. */
export function toJavaScript(code: string, { isCommonJs, types, values }: Linkage): string {
  const declarations = declarationsIn(code);
  const surface = publicSurface(declarations);
  const expressions = new Map([...values].map(([name, { expression }]) => [name, expression]));
  const linkTypes = (tag: string): string =>
    tag.replace(/\btypeof ([\p{ID_Continue}$]+)/gu, (query, name: string) => values.get(name)?.type ?? query);

  function write(declaration: Declaration): string[] {
    const { text, cuts, freeNames, tags, isTypeOnly } = declaration;
    const isSeen = surface.has(declaration);
    const doc = isSeen ? withTags(declaration.doc, tags.map(linkTypes)) : declaration.doc;
    if (isTypeOnly) return isSeen ? [doc] : [];
    const body = spliced(text, [...cuts, ...substitutions(freeNames, expressions)]);
    return [`${doc}\n${isCommonJs ? body.replace(/^export /, "") : body}`];
  }

  const typedefs = [...types].map(([name, type]) => withTags("/** */", [`@typedef {${type}} ${name}`]));
  // Exports come first, so that a module which this one requires can require it back.
  const exported = declarations
    .filter(({ isExported, isTypeOnly }) => isCommonJs && isExported && !isTypeOnly)
    .map(({ name }) => `/** @generated */\nexports.${name} = ${name};`);
  return [...typedefs, exported.join("\n"), ...declarations.flatMap(write)].filter(Boolean).join("\n\n");
}
