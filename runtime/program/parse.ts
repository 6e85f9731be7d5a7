import { argsFailure } from "../help/layout.js";
import { argsReadWords } from "../parse/read-words.js";
import { argsLevels, argsStart } from "../parse/start.js";
import type {
  ArgsField,
  ArgsOptions,
  ArgsOutcome,
  ArgsParse,
  ArgsProgram,
} from "../parse/table.js";
import { argsSplitText } from "../syntax/command-text.js";

/** Takes a started parse to its outcome: the words, then what is missing, then the defaults. */
export function argsOutcomeOf<T>(parse: ArgsParse, fields: ArgsField<T>): ArgsOutcome<T> {
  const { features, errors } = parse;
  features.forEach((feature) => feature.start?.(parse));
  argsReadWords(parse);
  features.forEach((feature) => {
    if (!parse.printout) feature.finish?.(parse);
  });
  if (parse.printout) return parse.printout;

  argsLevels(parse).forEach((level) => level.command.fields.check(parse));
  if (errors.length > 0) return argsFailure(parse);

  const value = fields.build(parse);
  return errors.length > 0 ? argsFailure(parse) : { kind: "ok", value };
}

/** Parses some words by a program's table. */
export function argsParse<T>(
  program: ArgsProgram<T>,
  argv: readonly string[],
  options: ArgsOptions = {},
): ArgsOutcome<T> {
  const parse = argsStart(program, argv, options);
  const outcome = argsOutcomeOf(parse, program.fields);
  parse.features.forEach((feature) => feature.conclude?.(parse, outcome));
  return outcome;
}

/** Parses some words, or one text that holds them, by a program's table. */
export function argsParseLine<T>(
  program: ArgsProgram<T>,
  line: readonly string[] | string,
  options?: ArgsOptions,
): ArgsOutcome<T> {
  const features = [argsSplitText(line), ...(program.features ?? [])];
  return argsParse({ ...program, features }, [], options);
}
