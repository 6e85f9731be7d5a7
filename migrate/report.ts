import { basename, dirname, join } from "node:path";
import { isDeclarationFile } from "../reader/file-kinds.js";
import { argsSome } from "../runtime/errors/wording.js";
import { allArguments, commandsFrom, labelOf, type Command, type Definition, type Library } from "./definition.js";
import { differencesOf } from "./differences.js";
import { isTypeScript } from "./run-program.js";
import { nestsCommands } from "./write/spec.js";

/** What is replaced by a call of `parseArgs()`, in a program of each library. */
const REPLACED: Record<Library, string> = {
  commander: "the definition and `.parse()`. Its result has the keys of `.opts()`, and a field for each positional",
  yargs: "the definition and `.parse()` or `.argv`. Its result has the keys of `argv`, in one spelling each",
  cac: "the definition and `.parse()`. Its result has the keys of `options`, and a field for each positional",
  "util.parseArgs": "the call of Node's own. Its result has the keys of `values`, and `positionals` beside them",
};

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function todosOf(command: Command, path: readonly string[]): string[] {
  const subject = (label?: string): string => [...path, label ?? []].flat().join(" ") || "The program";
  return [
    ...command.todos.map((todo) => `${subject()}: ${todo}`),
    ...command.arguments.flatMap((each) => each.todos.map((todo) => `${subject(labelOf(each))}: ${todo}`)),
    ...command.commands.flatMap((each) => todosOf(each, [...path, ...each.names.slice(0, 1)])),
  ];
}

/** The script that was read, and the file that its spec is saved to. */
interface Files {
  readonly script: string;
  readonly output: string | undefined;
}

/** The steps that turn the spec into a parser. A script in JavaScript may be the build of one in TypeScript. */
function generatingSteps({ script, output = "args.ts" }: Files): string[] {
  const parser = join(dirname(output), "parser.js");
  const inline = `Run \`npx eslint --fix ${output}\`, which adds the parser.`;
  const apart = [
    "add `argspec.configs.javascript` to that config, and `@parserFile ./parser.js` to the spec.",
    `Create ${parser} with the two lines \`// argspec:begin ./${basename(output)}#Args\` and \`// argspec:end\`,`,
    `and run \`npx eslint --fix ${parser}\`.`,
  ].join(" ");
  const config =
    'Put `argspec.configs.recommended` in the list of eslint.config.mjs, with `import argspec from "eslint-plugin-argspec"`.';
  if (isDeclarationFile(output)) return [config, `Then ${apart}`];
  return [
    config,
    isTypeScript(script) ? inline : `${inline} If the program is written in JavaScript, instead ${apart}`,
  ];
}

function nextSteps(definition: Definition, files: Files, todoCount: number): string[] {
  const { library, root } = definition;
  const place = nestsCommands(definition) ? "`command`, here and in each `subcommand`" : "`command`";
  const ownHelp = allArguments(definition).some(({ names, overrides }) => overrides && names.includes("--help"));
  return [
    files.output === undefined ? "Save the spec, as `--output args.ts` does." : "",
    todoCount > 0 ? `Settle the ${counted(todoCount, "TODO")} in it.` : "",
    ...generatingSteps(files),
    `Call \`parseArgs()\` in place of ${REPLACED[library]}.`,
    root.commands.length > 0
      ? `Run each command's action in a \`switch\` on ${place}, or name it in \`@handler\`.`
      : "",
    ownHelp
      ? "The program still prints its own help. To use the built-in one, remove the field `help`, and describe the others."
      : "",
    library === "util.parseArgs" ? "" : `Remove ${library} from package.json.`,
  ].filter(Boolean);
}

function section(heading: string, items: readonly string[]): string[] {
  return items.length > 0 ? ["", heading, ...items.map((item) => `  ${item}`)] : [];
}

/** The lines that tell what was read, what is left to do, and what differs. `doubts` are about the whole reading. */
export function reportOn(definition: Definition, files: Files, doubts: readonly string[]): string[] {
  const commandCount = commandsFrom(definition.root).filter(({ names }) => names.length > 0).length;
  const counts = [
    counted(allArguments(definition).length, "argument"),
    ...(commandCount > 0 ? [counted(commandCount, "command")] : []),
  ];
  const todos = todosOf(definition.root, []);
  const differences = differencesOf(definition).map(
    ({ name, text, subjects }) => `- ${name}${subjects.length > 0 ? ` (${argsSome([...subjects])})` : ""}: ${text}`,
  );
  return [
    `Read ${counts.join(" and ")} from ${definition.library}.`,
    ...section(
      "Not carried over, and marked TODO in the spec:",
      todos.map((todo) => `- ${todo}`),
    ),
    ...section(
      "To check:",
      doubts.map((doubt) => `- ${doubt}`),
    ),
    ...section(
      "Next steps:",
      nextSteps(definition, files, todos.length).map((step, index) => `${index + 1}. ${step}`),
    ),
    ...section("Differences that users could notice:", [
      "- Help and errors have another layout and wording, all errors come at once, and their exit code is 2.",
      ...differences,
    ]),
  ];
}
