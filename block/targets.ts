import { exportNameOf, originIn, type Origin } from "../reader/checks/origins.js";
import { findSpecs, isSpec, type LocalSpec } from "../reader/find-specs.js";
import { isFile, pathBeside } from "../reader/paths.js";
import { Problems } from "../reader/problem.js";
import type { Binding, Bindings, Declared } from "../reader/source/bindings.js";
import type { Scope, SourceFile } from "../reader/source/source-file.js";
import { dottedName } from "../reader/source/syntax.js";
import type { Target } from "./markers.js";

/** The spec that a marker names, and where the block imports it from if it has a path. */
interface Found {
  readonly declared: Declared;
  readonly origin: Origin | undefined;
}

interface NotFound {
  readonly reason: string;
  /** What the marker might have meant, if it has a path. */
  readonly renames?: readonly string[];
}

/** A spec's name at the top level of its file: `Args`, or `Cli.Args` if it is in a namespace. */
export function qualifiedName({ name, container }: LocalSpec): string {
  const words = [name];
  for (let scope: Scope | null = container.scope; scope; scope = scope.upper) {
    if (scope.block.type === "TSModuleDeclaration") words.unshift(...(dottedName(scope.block.id) ?? []));
  }
  return words.join(".");
}

function asSpec(binding: Binding, absence: string): Declared | NotFound {
  if (binding.kind === "unresolved") return { reason: binding.reason };
  if (binding.kind !== "declared") return { reason: absence };
  return isSpec(binding) ? binding : { reason: "its doc comment has no `@argParser`" };
}

/** A marker may name a spec as its file declares it, or as its file exports it. */
function findIn(file: SourceFile, path: string, name: string, bindings: Bindings): Found | NotFound {
  const [root = "", ...members] = name.split(".");
  const meaning = members.length > 0 ? "namespace" : "type";
  const exported = bindings.exported(file, root, meaning) ? root : exportNameOf(file, root, meaning);
  const owner = exported === undefined ? undefined : bindings.exported(file, exported, meaning);
  const declared = asSpec(bindings.descend(owner ?? { kind: "global", name: root }, members, "type"), "");
  if (!("reason" in declared)) return { declared, origin: originIn(file, exported) };

  const names = findSpecs(file, new Problems()).map(qualifiedName);
  if (names.includes(name)) return { reason: `${path} does not export it, so write \`export\` before it there` };
  const absence = name === "" ? "the path must end in `#` and a spec's name" : `${path} has no type of that name`;
  const reason = owner && declared.reason ? declared.reason : absence;
  return { reason, renames: names.map((each) => `${path}#${each}`) };
}

/** Finds the spec that one word of a marker names. */
export function findTarget(
  { name, path }: Pick<Target, "name" | "path">,
  scope: Scope,
  bindings: Bindings,
): Found | NotFound {
  const { home } = bindings.modules;
  if (path === undefined) {
    const binding = bindings.find(home, scope, name.split("."), "type");
    const declared = asSpec(binding, "no type of that name is in scope");
    return "reason" in declared ? declared : { declared, origin: undefined };
  }
  const forward = path.replaceAll("\\", "/");
  const isBeside = !/^\.{0,2}\//.test(forward) && isFile(pathBeside(home.path, path));
  const specifier = isBeside ? `./${forward}` : forward;
  const file = bindings.modules.load(home, specifier);
  if (typeof file === "string") return { reason: file, renames: [] };
  if (file === home) return findTarget({ name, path: undefined }, scope, bindings);
  const found = findIn(file, path, name, bindings);
  if ("reason" in found || !found.origin || /^\.{0,2}\//.test(specifier)) return found;
  return { ...found, origin: { ...found.origin, module: specifier, isPath: false } };
}
