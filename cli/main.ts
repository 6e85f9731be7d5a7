#!/usr/bin/env node
import { existsSync, lstatSync } from "node:fs";
import { migrate } from "../migrate/migrate.js";
import { isDeclarationFile, canHoldCode } from "../reader/file-kinds.js";
import { isFile } from "../reader/paths.js";
import { argsEscape } from "../runtime/errors/wording.js";
import { argsWrite } from "../runtime/errors/write.js";
import { describeTarget } from "./describe.js";
import { parseArgs } from "./parser.js";
import { create, save } from "./save.js";

/** Describes a spec, and returns the lines that say what went wrong. */
function describe(file: string, output: string | undefined): readonly string[] {
  if (output !== undefined && (canHoldCode(output) || isDeclarationFile(output)))
    return [`error: '${output}' is for code, and a description is JSON; name a .json file`];
  const described = describeTarget(file);
  if ("errors" in described) return described.errors;
  if (output === undefined) argsWrite("stdout", described.text);
  const fault = output === undefined ? undefined : save(output, described.text);
  return fault === undefined ? [] : [`error: ${fault}`];
}

function print(lines: readonly string[]): void {
  argsWrite("stderr", lines.map((line) => `${argsEscape(line)}\n`).join(""));
}

/** Writes the spec of a program, and returns the lines that say what went wrong. */
async function migrateTo(script: string, output: string | undefined): Promise<readonly string[]> {
  if (!isFile(script))
    return [`error: cannot run '${script}': ${existsSync(script) ? "it is not a file" : "no such file"}`];
  if (output !== undefined && lstatSync(output, { throwIfNoEntry: false }))
    return [`error: '${output}' exists already; name a new file`];
  print([
    `Running '${script}' with --help, up to where it starts to parse.`,
    "It then runs again in other surroundings, to tell which defaults it computes.",
  ]);
  const { spec, lines } = await migrate(script, output);
  if (spec === undefined) return lines;
  if (output === undefined) argsWrite("stdout", spec);
  const fault = output === undefined ? undefined : create(output, spec);
  if (fault !== undefined) return [`error: ${fault}`];
  print(lines);
  return [];
}

const { action } = parseArgs();
const errors =
  action.command === "describe" ? describe(action.file, action.output) : await migrateTo(action.script, action.output);
print(errors);
if (errors.length > 0) process.exitCode = 1;
