import { publicNames } from "../public-names.js";
import { findDefinitions } from "../source/bindings.js";
import type { Scope } from "../source/source-file.js";

/** Where the statements of a scope first call one of a spec's parsers themselves, if they do. */
export function firstParse(scope: Scope, parserName: string): number | undefined {
  const { parse, tryParse, run } = publicNames({ parserName });
  const parsers = [parse, tryParse, run];
  const call = scope.references.find(
    ({ identifier }) => parsers.includes(identifier.name) && identifier.parent?.type === "CallExpression",
  );
  return call?.identifier.range[0];
}

/** Whether a name is a variable of this scope that has no value yet at an offset. */
export function isUninitialised(scope: Scope, name: string, offset: number | undefined): boolean {
  const found = findDefinitions(scope, name, "value");
  const [definition] = found?.scope === scope ? found.definitions : [];
  return offset !== undefined && definition?.type === "Variable" && definition.node.range[0] > offset;
}
