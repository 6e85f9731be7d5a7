// Writes a program of 50 commands with 20 options each, out in full, for each parser that has commands.
const KINDS = ["string", "number", "boolean", "string"];
const COMMANDS = Array.from({ length: 50 }, (_, index) => `command${index}`);
const OPTIONS = Array.from({ length: 20 }, (_, index) => ({
  name: `option${index}`,
  kind: KINDS[index % KINDS.length],
}));

export const LINE = "command37 --option0 text --option1 8 --option2 --option19=last".split(" ");
export const ANSWER = {
  command: "command37",
  option0: "text",
  option1: 8,
  option2: true,
  option19: "last",
};

const commands = (write) => COMMANDS.map((command) => write(command, `"Runs ${command}."`)).join("\n");
const options = (command, write) =>
  OPTIONS.map(({ name, kind }) => write(name, kind, `"Sets ${name} of ${command}."`)).join("\n");
const term = (name, kind) => `"--${name}${kind === "boolean" ? "" : " <value>"}"`;

export const SPEC = `/** @argParser large */
export type Args =
${commands(
  (command, about) => `| /** ${JSON.parse(about)} */ { command: "${command}";
${options(command, (name, kind, help) => `/** ${JSON.parse(help)} */ ${name}?: ${kind};`)}
}`,
)};
`;

export const PEERS = {
  citty: `import { defineCommand, runCommand } from "citty";
export async function parse(rawArgs) {
  let result;
  const subCommands = {
${commands(
  (command, about) => `${command}: defineCommand({ meta: { description: ${about} }, args: {
${options(command, (name, kind, help) => `${name}: { type: "${kind === "boolean" ? kind : "string"}", description: ${help} },`)}
}, run: ({ args }) => void (result = { ...args, option1: Number(args.option1), command: "${command}" }) }),`,
)}
  };
  await runCommand(defineCommand({ meta: { name: "large" }, subCommands }), { rawArgs });
  return result;
}`,

  cac: `import { cac } from "cac";
export function parse(argv) {
  let result;
  const program = cac("large").help();
${commands(
  (command, about) => `program.command("${command}", ${about})
${options(command, (name, kind, help) => `.option(${term(name, kind)}, ${help})`)}
.action((args) => void (result = { ...args, command: "${command}" }));`,
)}
  program.parse(["node", "large", ...argv]);
  return result;
}`,

  commander: `import { Command } from "commander";
export function parse(argv) {
  let result;
  const program = new Command("large");
${commands(
  (command, about) => `program.command("${command}").description(${about})
${options(command, (name, kind, help) => `.option(${term(name, kind)}, ${help}${kind === "number" ? ", Number" : ""})`)}
.action((args) => void (result = { ...args, command: "${command}" }));`,
)}
  program.parse(argv, { from: "user" });
  return result;
}`,

  stricli: `import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from "@stricli/core";
export async function parse(argv) {
  let result;
  const routes = {
${commands(
  (command, about) => `${command}: buildCommand({ docs: { brief: ${about} }, parameters: { flags: {
${options(command, (name, kind, help) => {
  const how =
    kind === "boolean" ? 'kind: "boolean"' : `kind: "parsed", parse: ${kind === "number" ? "numberParser" : "String"}`;
  return `${name}: { ${how}, optional: true, brief: ${help} },`;
})}
} }, func: (flags) => void (result = { ...flags, command: "${command}" }) }),`,
)}
  };
  await run(buildApplication(buildRouteMap({ routes, docs: { brief: "" } }), { name: "large" }), argv, { process });
  return result;
}`,

  yargs: `import yargs from "yargs";
export function parse(argv) {
  const args = yargs(argv)
${commands(
  (command, about) => `.command("${command}", ${about}, (builder) => builder.options({
${options(command, (name, kind, help) => `${name}: { type: "${kind}", describe: ${help} },`)}
}))`,
)}
    .parseSync();
  return { ...args, command: args._[0] };
}`,
};
