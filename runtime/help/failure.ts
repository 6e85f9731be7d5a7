import type { ArgsError } from "../errors/errors.js";
import { argsEscape } from "../errors/wording.js";
import { argsIsOption, argsOptionsIn } from "../parse/recognise.js";
import type { ArgsLine } from "../parse/table.js";
import { argsUsage } from "./page.js";
import { argsPenFor, argsWrap } from "./pen.js";

/** The outcome of a line with faults: in the order of its words, and safe to print. */
export function argsFailure(line: ArgsLine): { kind: "error"; errors: ArgsError[]; text: string } {
  const { argv, level, maxFaults } = line;
  const isKnown = (word: string) => argsIsOption(word) && argsOptionsIn(level, word);
  // Some package managers pass on the `--` that a user types before a script's options.
  const isMisread = argv[0] === "--" && argv.some(isKnown);
  const cause = isMisread ? " (the leading '--' makes every option after it a value)" : "";
  const faults = line.faults.sort((a, b) => a.at - b.at).slice(0, maxFaults);
  const errors = faults.map(({ code, argument, message }, index) => {
    return { code, argument, message: argsEscape(message) + (index === 0 ? cause : "") };
  });

  const [pen, lead] = [argsPenFor(line, "stderr"), "error: "];
  // Where no width is known, as in a log, each error is one line.
  const fit = (text: string) => (pen.isFitted ? argsWrap(pen, [text], lead) : lead + text);
  const lines = errors.map(({ message }) => fit(message).replace(/\S+/, pen.paint.alarm));
  if (lines.length === maxFaults) lines.push(`Parsing stopped after ${maxFaults} errors.`);
  const text = `${lines.join("\n")}\n\n${argsUsage(pen, level)}\n\nSee '--help'.\n`;
  return { kind: "error", errors, text };
}
