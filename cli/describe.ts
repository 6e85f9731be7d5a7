import { existsSync } from "node:fs";
import { parse, relative, resolve } from "node:path";
import { describeSpec } from "../generator/description/describe.js";
import argspec from "../index.js";
import { openSpecs, type OfferedSpec } from "../markdown/load-spec.js";
import { isFile } from "../reader/paths.js";
import { preventsGeneration, Problems, type Problem } from "../reader/problem.js";
import { listed } from "../reader/words.js";
import { argsJsonText } from "../runtime/description/json-text.js";

/** A description's text, or else the lines that say why there is none. */
export type Described = { readonly text: string } | { readonly errors: readonly string[] };

function failure(message: string): Described {
  return { errors: [`error: ${message}`] };
}

/** A problem in the words of its rule, after its place. */
function problemLine({ rule, id, data, site: { file, range } }: Problem): string {
  const template = argspec.rules[rule]?.meta?.messages?.[id] ?? id;
  const message = template.replace(/{{(\w+)}}/g, (_, key: string) => data[key] ?? "");
  const place = [relative(".", file.path), file.lineAt(range[0]), file.lineBefore(range[0]).length + 1].join(":");
  return `${place}  ${message}  argspec/${rule}`;
}

function faultsIn({ list }: Problems, summary: string): Described {
  return { errors: [...list.filter(preventsGeneration).map(problemLine), `error: ${summary}`] };
}

function whyNone(path: string, name: string | undefined, specs: readonly OfferedSpec[]): string {
  const names = specs.map(({ source }) => source.name);
  if (names.length === 0) return `'${path}' has no spec; tag a type there with @argParser`;
  const targets = listed(
    names.map((each) => `'${path}#${each}'`),
    "or",
  );
  return `'${path}' has ${name === undefined ? "several specs" : `no spec '${name}'`}; name ${targets}`;
}

/** JSON that survives a Windows shell's `>`, which reads a program's output in the console's code page. */
function inAscii(json: string): string {
  return json.replace(/[\x7f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Describes the spec that `cli.ts` or `cli.ts#Args` names. */
export function describeTarget(target: string): Described {
  const [, path = target, name] = isFile(target) ? [] : (/^(.+)#([^#/\\]+)$/.exec(target) ?? []);
  if (!isFile(path)) return failure(`cannot read '${path}': ${existsSync(path) ? "it is not a file" : "no such file"}`);
  const problems = new Problems();
  const opened = openSpecs(resolve(path), problems);
  if (typeof opened === "string") return failure(`cannot read '${path}': ${opened}`);

  const [found, rival] = opened.specs.filter(({ source }) => name === undefined || source.name === name);
  if (!found || rival) return faultsIn(problems, whyNone(path, name, opened.specs));

  const own = new Problems();
  const spec = found.analyse(own);
  if (!spec) return faultsIn(own, `'${found.source.name}' cannot be described until that is fixed`);
  const fileName = parse(found.source.declared.file.path).name.replace(/\.d$/, "");
  return { text: `${inAscii(argsJsonText(describeSpec(spec, fileName)))}\n` };
}
