#!/usr/bin/env node
import { isDeclarationFile, canHoldCode } from "../reader/file-kinds.js";
import { argsEscape } from "../runtime/errors/wording.js";
import { argsWrite } from "../runtime/errors/write.js";
import { describeTarget } from "./describe.js";
import { parseArgs } from "./parser.js";
import { save } from "./save.js";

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

const { file, output } = parseArgs().action;
const errors = describe(file, output);
argsWrite("stderr", errors.map((line) => `${argsEscape(line)}\n`).join(""));
if (errors.length > 0) process.exitCode = 1;
