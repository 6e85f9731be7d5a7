// Writes a program of 12 groups of 16 commands under 14 global options, as a spec and for commander.
const WORDS = "list the files that a build would change and keep each of them in its own folder until done".split(" ");
const KINDS = ["string", "boolean", "number", "boolean", "boolean"];
const range = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A help text of five to twelve words, which differs with its seed. */
const sentence = (seed) =>
  `Do ${range(4 + (seed % 8), (index) => WORDS[(seed * 7 + index * 3) % WORDS.length]).join(" ")}.`;
const optionsOf = (stem, count, seed) =>
  range(count, (index) => ({ name: stem + index, kind: KINDS[index % KINDS.length], help: sentence(seed + index) }));

const PROGRAM = {
  type: "Args",
  help: "A large program.",
  options: optionsOf("global", 14, 0),
  commands: range(12, (group) => ({
    type: `Group${group}`,
    name: `group${group}`,
    help: sentence(group),
    options: optionsOf("shared", 2, group),
    commands: range(16, (index) => ({
      type: `Group${group}Command${index}`,
      name: `command${index}`,
      help: sentence(group + index),
      options: optionsOf("option", 2 + (index % 4), group * 16 + index),
      commands: [],
    })),
  })),
};

export const LINE = "--global0 text group7 command9 --option1 --global2 8 a.txt".split(" ");
export const ANSWER = { global0: "text", global2: 8, command: "command9", option1: true, files: ["a.txt"] };

function specOf({ type, name, help, options, commands }) {
  const fields = [
    ...(name ? [`command: "${name}";`] : []),
    ...options.flatMap((each) => [
      `/** ${each.help} */`,
      `${each.name}${each.kind === "boolean" ? "" : "?"}: ${each.kind};`,
    ]),
    ...(commands.length > 0
      ? [`action: ${commands.map((each) => each.type).join(" | ")};`]
      : ["/** The files. @positional */", "files: string[];"]),
  ];
  const own = `/** ${help}${name ? "" : " @argParser nested"} */\nexport interface ${type} {\n  ${fields.join("\n  ")}\n}\n\n`;
  return own + commands.map(specOf).join("");
}

export const SPEC = specOf(PROGRAM);
/** Gives the result the shape that commander's has below. */
export const ADAPTER =
  "export const parse = (argv) => { const all = parseArgs(argv); return { ...all, ...all.action.action }; };";

function commanderOf({ type, name, help, options, commands }, parent) {
  const option = (each) =>
    `.option("--${each.name}${each.kind === "boolean" ? "" : " <value>"}", "${each.help}"${each.kind === "number" ? ", Number" : ""})`;
  const action = `.argument("[files...]", "The files.").action((files, _, command) => void (result = { ...command.optsWithGlobals(), files, command: "${name}" }))`;
  const start = parent ? `${parent}.command("${name}")` : 'new Command("nested")';
  const own = `const ${type} = ${start}.description("${help}")${options.map(option).join("")}${commands.length > 0 ? "" : action};\n`;
  return own + commands.map((each) => commanderOf(each, type)).join("");
}

export const COMMANDER = `import { Command } from "commander";
export function parse(argv) {
let result;
${commanderOf(PROGRAM)}
Args.parse(argv, { from: "user" });
return result;
}`;
