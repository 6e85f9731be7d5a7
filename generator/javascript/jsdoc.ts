import type TS from "typescript";
import { typescript } from "../../reader/source/libraries.js";

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*"|`[^`]*`)|\s*\/\/.*|\s*\/\*[^]*?\*\//g;

/** A type as it is written, less its comments and the indentation of its place. */
function typeText(type: TS.TypeNode): string {
  const [first = "", ...rest] = type
    .getText()
    .replace(STRING_OR_COMMENT, (_, literal?: string) => literal ?? "")
    .split("\n");
  const indent = /^ */.exec(rest.at(-1) ?? "")?.[0] ?? "";
  const isClosed = /^ *[}\])>]/.test(rest.at(-1) ?? "");
  return [first.replace(/^\| /, ""), ...rest.map((line) => (isClosed ? line.replace(indent, "") : line))].join("\n");
}

function templateTags(parameters: readonly TS.TypeParameterDeclaration[] = []): string[] {
  return parameters.map(({ name, constraint, default: fallback }) => {
    const bound = constraint ? `{${typeText(constraint)}} ` : "";
    return `@template ${bound}${fallback ? `[${name.text}=${typeText(fallback)}]` : name.text}`;
  });
}

function parameterTag({ name, type, questionToken, initializer }: TS.ParameterDeclaration, index: number): string {
  // A pattern has no name, and is matched to its tag by position.
  const word = typescript().isIdentifier(name) ? name.text : `parameter${index + 1}`;
  return `@param {${type ? typeText(type) : "*"}} ${questionToken || initializer ? `[${word}]` : word}`;
}

/** The JSDoc tags that say what a function's signature, or a type alias, says. */
export function typeTags(node: TS.FunctionDeclaration | TS.TypeAliasDeclaration): string[] {
  const templates = templateTags(node.typeParameters);
  if (typescript().isTypeAliasDeclaration(node)) {
    return [...templates, `@typedef {${typeText(node.type)}} ${node.name.text}`];
  }
  const returns = node.type ? [`@returns {${typeText(node.type)}}`] : [];
  return [...templates, ...(node.body ? [] : ["@overload"]), ...node.parameters.map(parameterTag), ...returns];
}

/** A generated doc comment with more tags. */
export function withTags(doc: string, tags: readonly string[]): string {
  const summary = doc
    .slice("/**".length, -"*/".length)
    .replace(/^ \* ?/gm, "")
    .replace("@generated", "")
    .trim();
  const lines = [...(summary ? [summary] : []), "@generated", ...tags].join("\n").replaceAll("*/", "*\\/").split("\n");
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}
