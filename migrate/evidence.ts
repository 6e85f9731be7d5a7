// cac and yargs give shapes that a definition does not declare. The program's code and help show which it counts on.
import { collector, mapCommands, type Argument, type Definition } from "./definition.js";

const REPEATED = /\b(?:multiple times|repeat\w*|more than once)\b|\w\(s\)/i;
const PLURAL =
  /\b(?:multiple|several|more than one|one or more|list of|packages|paths|files|patterns|globs|expressions)\b/i;

/** Whether the program seems to expect the array that a repeat gives. */
function expectsMany({ key, help, default: fallback }: Argument, code: string): boolean {
  if (REPEATED.test(help)) return true;
  if (/\bcomma\b/i.test(help) || typeof fallback === "string") return false;
  const name = key.replace(/\W/g, "\\$&");
  return (
    PLURAL.test(help) || RegExp(String.raw`(?:[aA]rray|[aA]rrify|concat)\w*\(\s*[\w$.]*\b${name}\b\s*[,)]`).test(code)
  );
}

/** A definition with the shapes that its program seems to read. */
export function withEvidence(definition: Definition, code: string): Definition {
  if (definition.library !== "cac" && definition.library !== "yargs") return definition;
  const repeatable = (argument: Argument): Argument => {
    const { shape, positional, wordCount, isConfigFile, types, choices } = argument;
    const isText =
      shape === "one" && !positional && !wordCount && !isConfigFile && (choices ?? types.includes("string"));
    return isText && expectsMany(argument, code) ? { ...argument, shape: "oneOrMany" } : argument;
  };
  const root = mapCommands(definition.root, (command) => ({
    ...command,
    arguments: command.arguments.map(repeatable),
  }));
  const readsTrailing = definition.library === "cac" && /["']--["']\s*[\]:]/.test(code);
  const trailing = readsTrailing ? [collector("--", "trailing")] : [];
  return { ...definition, root: { ...root, arguments: [...root.arguments, ...trailing] } };
}
