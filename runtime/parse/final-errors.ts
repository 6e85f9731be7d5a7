import type { ArgsError } from "../errors/errors.js";
import { argsEscape } from "../errors/wording.js";
import { argsClassify } from "./recognise.js";
import type { ArgsParse } from "./table.js";

/** The errors as the user gets them: in the order of the command line, and safe to print. */
export function argsFinalErrors(parse: ArgsParse): ArgsError[] {
  let errors = parse.errors.sort((a, b) => a.at - b.at);
  for (const feature of parse.features) errors = feature.review?.(parse, errors) ?? errors;

  // Some package managers pass on the `--` that a user types before a script's options.
  const [first, ...rest] = parse.words.list;
  const isMisread = first === "--" && rest.some((word) => argsClassify([], parse.level, word).uses);
  const cause = isMisread ? " (the leading '--' makes every option after it a value)" : "";
  return errors.map(({ code, argument, message }, index) => ({
    code,
    argument,
    message: argsEscape(message) + (index === 0 ? cause : ""),
  }));
}
