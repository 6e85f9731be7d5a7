import type { ParseArgsConfig } from "node:util";
import { collector, NO_COMMAND, withTodo, type Argument, type Definition } from "../definition.js";
import { withDefault } from "./defaults.js";

type Option = NonNullable<ParseArgsConfig["options"]>[string];

function readOption(
  key: string,
  { type, short, multiple, default: fallback }: Option,
  allowNegative = false,
): Argument {
  // A key of one letter is its own short name.
  const letters = new Set([short ?? [], key.length === 1 ? key : []].flat());
  const names = [...[...letters].map((letter) => `-${letter}`), `--${key}`];
  const isNegation = allowNegative && type === "boolean" && key.startsWith("no-");
  const todos = isNegation
    ? ["Node took its `no-` for a negation, and set another key. See which the code reads."]
    : [];
  const base = { key, names, help: "", todos };
  if (type === "string") return withDefault({ ...base, shape: multiple ? "list" : "one", types: [type] }, fallback);
  if (!multiple) return withDefault({ ...base, shape: "flag", types: [type] }, fallback);
  const count: Argument = { ...base, shape: "count", types: ["number"] };
  return withTodo(count, "It was an array with a `true` for each use, and is now their number. Drop its `.length`.");
}

export function readParseArgs(config: ParseArgsConfig & { readonly allowNegative?: boolean } = {}): Definition {
  const { options = {}, strict = true, allowPositionals = !strict, allowNegative, tokens } = config;
  return {
    library: "util.parseArgs",
    root: {
      ...NO_COMMAND,
      arguments: [
        ...Object.entries(options).map(([key, option]) => readOption(key, option, allowNegative)),
        ...(allowPositionals ? [collector("positionals")] : []),
      ],
      todos: tokens ? ["The program read `tokens`, which a spec does not give. Say what they were for in tags."] : [],
      tookUnknownOptions: !strict,
    },
    isNegatable: allowNegative,
  };
}
