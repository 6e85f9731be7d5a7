import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { ValueForm } from "../model.js";
import { findDefinitions } from "../source/bindings.js";
import { textAt, type Site } from "../source/site.js";
import { parseJson, withoutBackticks } from "../tags/doc-comment.js";
import type { Tag } from "../tags/tag-reader.js";
import { evaluate, keyName } from "../types/constants.js";

/** Why a `@default` seems to be code, and what may have been meant. */
export interface Code {
  readonly reason: string;
  /** Texts that could stand in its place, the likeliest first. */
  readonly texts: readonly string[];
  /** Whether a default function is a likely mend. */
  readonly isComputed: boolean;
  /** The function that it calls with no arguments, if that is all that it does. */
  readonly callee?: string | undefined;
}

type Definition = TSESLint.Scope.Definition;

/** A longer default is data, and the patterns here would be slow on it. */
const LONGEST_CODE = 500;

/** What Node and JavaScript offer. Only these members count, since `process.log` and `os.json` are files. */
const BUILT_IN = RegExp(
  String.raw`(?<![\w./@-])(?:${[
    String.raw`process\.(?:env[.[]|(?:argv0?|cwd|platform|arch|pid|versions?|execPath|execArgv|title|std(?:in|out|err))\b)`,
    String.raw`(?:os\.(?:EOL|homedir|tmpdir|devNull)|path\.(?:sep|delimiter)|__dirname|__filename)\b(?![.-]\w)`,
    String.raw`import\.meta\.|globalThis\.|(?:Number|Math)\.[A-Z_]{2,}\b`,
  ].join("|")})`,
);

/** `new Date`, `cwd()`, `os.cpus().length`, `join("a", b)`, `path.join(a, b)` or `() => 1`; but not `rgb(0, 0, 0)`. */
const CALL =
  /^(?:new [A-Z][\w.]*\(|(?:await )?[\w$.]+\((?:\)|[^()]*["'`])|[a-zA-Z_$][\w$]*(?:\.[\w$]+)+\(.*\)$|\(\w*\) ?=>)/;

/** The ends of file names and host names. `config.json` is text, even beside a constant `config`. */
const EXTENSION = RegExp(
  `^(?:${`bak bin cfg cjs com conf css csv cts dat db dev env exe gif gz htm html ini internal io jpeg jpg js json json5 jsonc
  jsonl jsx local lock log md mjs mts net org out pdf pem pid png py rc sh sock sql sqlite svg tar tmp toml ts tsv tsx txt
  wasm xml yaml yml zip`.replace(/\s+/g, "|")})$`,
);

function definitionAt({ file, range }: Site, name: string): Definition | undefined {
  const holds = ({ block }: TSESLint.Scope.Scope): boolean => block.range[0] <= range[0] && range[1] <= block.range[1];
  // Inner scopes come later. A comment before the first statement lies outside them all.
  const scope = file.scopes.scopes.findLast(holds) ?? file.scopeOf(file.ast);
  return scope && findDefinitions(scope, name, "value")?.definitions[0];
}

/** What a variable is set to, without `as const` and `satisfies`. */
function initialiserOf({ node }: Definition): TSESTree.Node | undefined {
  let value = node.type === "VariableDeclarator" && node.id.type === "Identifier" ? node.init : null;
  while (value?.type === "TSAsExpression" || value?.type === "TSSatisfiesExpression") value = value.expression;
  return value ?? undefined;
}

/** Whether `owner.member` reads a property, rather than naming a file or a host. */
function isMember(owner: Definition, path: readonly string[]): boolean {
  const value = initialiserOf(owner);
  if (value?.type === "ObjectExpression") {
    const keys = value.properties.map((property) => (property.type === "Property" ? keyName(property) : undefined));
    if (!keys.includes(undefined)) return keys.includes(path[0]);
  }
  return owner.type !== "FunctionName" && !EXTENSION.test(path.at(-1) ?? "");
}

function computed(text: string, reason = `\`${text}\` looks like code`): Code {
  return { reason, texts: [text], isComputed: true, callee: /^([\w$.]+)\(\)$/.exec(text)?.[1] };
}

/** A text that is the name of something in scope, or starts with one as code would. */
function nameIn(text: string, site: Site): Code | undefined {
  const [, dotted, rest] =
    /^([A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*)($|\(.*|\[.+\]$| (?:[+*]|\|\||\?\??) .+)/.exec(text) ?? [];
  const [name, ...path] = dotted?.split(".") ?? [];
  if (name === undefined) return undefined;
  const definition = definitionAt(site, name);
  if (!definition)
    return /^(?:DEFAULT_\w+|[\w.]+\.[A-Z]+_[A-Z_]+)$/.test(text)
      ? computed(text, `\`${text}\` looks like a constant`)
      : undefined;
  if (rest) return computed(text);
  if (path.length > 0) return isMember(definition, path) ? computed(text) : undefined;

  const initialiser = initialiserOf(definition);
  const value = initialiser && evaluate(initialiser);
  // A plain word, such as `main` or `http`, is often a name too. Only a constant's is in doubt.
  const isDistinctive =
    /[a-z][A-Z]|\w_\w/.test(name) || (/^[A-Z\d]+$/.test(name) && definition.type !== "FunctionName");
  if (value === name || (value === undefined && !isDistinctive)) return undefined;
  const texts = value === undefined ? [text] : [String(value), text];
  const isFunction = definition.type === "FunctionName" || /Function/.test(initialiser?.type ?? "");
  return {
    reason: `\`${name}\` is a name in this file`,
    texts,
    isComputed: true,
    callee: isFunction ? name : undefined,
  };
}

/** A string with more after it, which would be part of the value, quotes and all. */
function quotedIn(written: string): Code | undefined {
  const [, , inner, rest = ""] = /^(["'`])((?:(?!\1).)*)\1(.+)$/.exec(written) ?? [];
  // A list of quoted words and sources, as in `'self' https:` or `'Fira Code', monospace`, is meant as it stands.
  if (inner === undefined || !/^(?:[.,;]$|[.,;]? *[(+|?–—-]| \/\/|[.;]? \p{L}+(?: |\.?$)|\.\w+\()/u.test(rest))
    return undefined;
  return {
    reason: `all of \`${written}\` would be the value`,
    texts: [inner, written],
    isComputed: /^ *[+|?]/.test(rest),
  };
}

function regExpIn(text: string): Code | undefined {
  const [, inner, flags] = /^\/(.*(?:[\\^$|*+].*|.(?=\/i$)))\/([gimsuy]*)$/.exec(text) ?? [];
  if (inner === undefined) return undefined;
  const reason = `the slashes of \`${text}\` would be part of the pattern`;
  return { reason, texts: flags ? [] : [inner], isComputed: true };
}

/** The code that a `@default` seems to hold. It is not asked of an array or an object that its field takes. */
export function codeIn({ value, valueSite }: Tag, { parts, collection, isTuple }: ValueForm): Code | undefined {
  const written = textAt(valueSite);
  const bare = withoutBackticks(written);
  if (typeof parseJson(bare) === "string" || /^'[^']*'$/.test(bare)) {
    const end = valueSite.range[1];
    const isOperand = /^ (?:\+|\|\||\?\?) /.test(valueSite.file.text.slice(end, end + 4));
    return isOperand
      ? { reason: `what follows \`${written}\` looks like code`, texts: [], isComputed: true }
      : undefined;
  }
  if (value.length > LONGEST_CODE) return undefined;
  if (parts[0].kind === "regexp")
    return regExpIn(value) ?? (/^[\w$]+$/.test(value) ? nameIn(value, valueSite) : undefined);

  const isTemplate = written.startsWith("`") && value.includes("${");
  const isList = (collection || isTuple ? /^\[(?:\s*['"]|\] |(?:.*,.*|\.\.\..+|[A-Z_]{2,})\]$)/ : /^\[\s*'.*\]$/).test(
    value,
  );
  if (isTemplate || isList) return computed(value);
  const [, beforeRemark] = /^(\S+) \/\/ /.exec(value) ?? [];
  if (beforeRemark && !/^["'`]/.test(beforeRemark)) {
    return { reason: `all of \`${value}\` would be the value`, texts: [beforeRemark, value], isComputed: false };
  }
  return quotedIn(written) ?? (BUILT_IN.test(value) || CALL.test(value) ? computed(value) : nameIn(value, valueSite));
}
