import type { Command, Spec } from "../../reader/model.js";
import { allArguments, argumentsOf, childrenOf } from "../../reader/walk.js";
import { code, type Code, type Lines } from "../code/code.js";
import { literal, SCAN } from "../code/expressions.js";
import { perform } from "../code/statements.js";

/** Whether the first word of a line could be a positional of a command, or of its default command. */
function takesFirstWord(command: Command): boolean {
  return (
    argumentsOf(command.body).some(({ positional }) => positional) ||
    childrenOf(command).some((child) => child.isDefault && takesFirstWord(child))
  );
}

/** The schemes of `@dialect url`. Every scheme counts if no other link could be a valid first word. */
function linkSchemes({ root, programName }: Spec): Code | false {
  const name = programName ?? code`argsProgram().replace(/\\.\\w+$/, "")`;
  return takesFirstWord(root) && literal([name, "app"]);
}

export function readsEnv(spec: Spec): boolean {
  return allArguments(spec).some(({ env }) => env !== undefined);
}

/** The statements that declare `scan`, ready for its first word. */
export function startScan(spec: Spec, page: Code, env: Code): Lines {
  const takesLink = spec.dialects.includes("url");
  const words = spec.acceptString ? code`[]` : code`argv`;
  return [
    code`const scan = argsStart(${words}, ${page});`,
    spec.acceptString && code`argsUseWords(scan, argv);`,
    takesLink && perform("argsUseLink", SCAN, linkSchemes(spec)),
    // If the words are in doubt, any further error would be a guess.
    (spec.acceptString || takesLink) && code`if (scan.errors.length > 0) return argsFailure(scan);`,
    readsEnv(spec) && code`scan.env = ${env};`,
  ];
}
