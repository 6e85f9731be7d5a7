import { declarationsIn, type Declaration } from "./declarations.js";
import { spliced, type Splice } from "./erase.js";
import { withTags } from "./jsdoc.js";
import { substitutions } from "./references.js";

/** How a JavaScript block is joined to the rest of its program. */
export interface Linkage {
  readonly isCommonJs: boolean;
  /** The JSDoc type behind each name that TypeScript would import as a type. */
  readonly types: ReadonlyMap<string, string>;
  /** For values that are not in scope: the expression that gives each, and its JSDoc type. */
  readonly values: ReadonlyMap<string, { readonly expression: string; readonly type: string }>;
  /** The same for modules that are used so often that a function gives each a name. */
  readonly modules: Linkage["values"];
}

const NAME = /[\p{ID_Continue}$]+/gu;

/** What callers see: some declarations, and the types that those mention. */
function surfaceOf(declarations: readonly Declaration[], isPublic: (each: Declaration) => boolean): Set<Declaration> {
  const types = new Map(declarations.filter(({ isTypeOnly }) => isTypeOnly).map((each) => [each.name, each]));
  const surface = new Set(declarations.filter(isPublic));
  for (const { tags } of surface) {
    for (const name of tags.join("\n").match(NAME) ?? []) {
      const type = types.get(name);
      if (type) surface.add(type);
    }
  }
  return surface;
}

/** The dotted names in the types that a parser keeps when it becomes JavaScript. */
export function namesInJsDoc(code: string, publicNames: readonly string[]): string[] {
  const surface = surfaceOf(declarationsIn(code), ({ name }) => publicNames.includes(name));
  return [...surface].flatMap(({ tags }) => tags.join("\n").match(/\w+\.\w+/g) ?? []);
}

/** The changes that give a function the values and modules that are not in scope. */
function links({ freeNames, bodyStart }: Declaration, { values, modules }: Linkage): Splice[] {
  const expressionsOf = (all: Linkage["values"]): Map<string, string> =>
    new Map([...all].map(([name, { expression }]) => [name, expression]));
  const inParameters = freeNames.filter(({ start }) => start < bodyStart);
  const constants = [...expressionsOf(modules)]
    .filter(([module]) => freeNames.some(({ name, start }) => name === module && start > bodyStart))
    .map(([name, expression]) => `\n  const ${name} = ${expression};`);
  return [
    ...substitutions(freeNames, expressionsOf(values)),
    ...substitutions(inParameters, expressionsOf(modules)),
    { start: bodyStart + 1, end: bodyStart + 1, text: constants.join("") },
  ];
}

function convert(code: string, linkage: Linkage, isPublic: (each: Declaration) => boolean): string {
  const { isCommonJs, types, values, modules } = linkage;
  const declarations = declarationsIn(code);
  const surface = surfaceOf(declarations, isPublic);
  const linkTypes = (tag: string): string =>
    tag
      .replace(/\btypeof ([\p{ID_Continue}$]+)/gu, (query, name: string) => values.get(name)?.type ?? query)
      .replace(/[\w$]+(?=\.[A-Z])/g, (name) => modules.get(name)?.type.replace("typeof ", "") ?? name);

  function write(declaration: Declaration): string[] {
    const { text, cuts, tags, isTypeOnly } = declaration;
    const isSeen = surface.has(declaration);
    const doc = isSeen ? withTags(declaration.doc, tags.map(linkTypes)) : declaration.doc;
    if (isTypeOnly) return isSeen ? [doc] : [];
    const body = spliced(text, [...cuts, ...links(declaration, linkage)]);
    return [`${doc}\n${isCommonJs ? body.replace(/^export /, "") : body}`];
  }

  const typedefs = [...types].map(([name, type]) => withTags("/** */", [`@typedef {${type}} ${name}`]));
  // Exports come first, so that a module which this one requires can require it back.
  const exported = declarations
    .filter(({ isExported, isTypeOnly }) => isCommonJs && isExported && !isTypeOnly)
    .map(({ name }) => `/** @generated */\nexports.${name} = ${name};`);
  return [...typedefs, exported.join("\n"), ...declarations.flatMap(write)].filter(Boolean).join("\n\n");
}

/** Turns generated TypeScript into JavaScript with the same comments and layout, and JSDoc types for callers. */
export function toJavaScript(code: string, linkage: Linkage): string {
  return convert(code, linkage, ({ isExported }) => isExported);
}

/** The same for a helpers file. A JSDoc type is exported as it is named, so `exported` gives some their other name. */
export function helpersToJavaScript(code: string, exported: ReadonlyMap<string, string>): string {
  const renamed = code.replace(NAME, (name) => exported.get(name) ?? name);
  const names = [...exported.values()];
  const linkage = { isCommonJs: false, types: new Map(), values: new Map(), modules: new Map() };
  return convert(renamed, linkage, ({ name }) => names.includes(name));
}
