#!/usr/bin/env node
import { argsEscape } from "../runtime/errors/wording.js";
import { argsWrite } from "../runtime/errors/write.js";
import { describeTarget } from "./describe.js";
import { parseArgs } from "./parser.js";

const described = describeTarget(parseArgs().action.file);
if ("text" in described) argsWrite("stdout", described.text);
else {
  argsWrite("stderr", described.errors.map((line) => `${argsEscape(line)}\n`).join(""));
  process.exitCode = 1;
}
