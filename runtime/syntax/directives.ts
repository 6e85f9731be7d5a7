import { argsSuggest } from "../errors/suggest.js";
import { argsFail, argsLabel } from "../parse/line.js";
import { argsTakesValue } from "../parse/slots.js";
import type { ArgsLine, ArgsWord } from "../parse/table.js";
import { argsTypedSlot } from "../parse/take.js";

/** The directives that some words start with. A list such as `[1,2]` or `["a"]` is none. */
export function argsDirectivesIn(words: readonly string[]): { name: string; text?: string }[] {
  const found = [];
  for (const word of words) {
    const [, name, text] = /^\[([a-z\x80-\uffff][^\s,:=\]]*)(?:[:=](.*))?\]$/is.exec(word) ?? [];
    if (name === undefined) break;
    found.push(text === undefined ? { name } : { name, text });
  }
  return found;
}

/** Lays the directives aside, so that a link after them is the first word. */
export function argsSetDirectivesAside(line: ArgsLine): void {
  const count = argsDirectivesIn(line.argv).length;
  line.wordsAside = line.argv.slice(0, count);
  line.argv = line.words = line.argv.slice(count);
}

/** Follows `[env:NAME=value]` and `[diagram]`, and writes each other directive as its option. */
export function argsReadDirectives(line: ArgsLine): void {
  const { settings, wordsAside, openLink } = line;
  const all = argsDirectivesIn(wordsAside ?? line.argv);
  // The variables are not copied, since Deno may only allow some to be read.
  const env = Object.create(settings.env ?? process.env) as Record<string, string>;
  const options: string[] = [];
  line.directiveWords = [];
  for (const { name, text } of all) {
    const [, variable, value] = /^env:([^=]+)=(.*)$/is.exec(`${name}:${text}`) ?? [];
    if (variable) Object.defineProperty(env, variable, { value, configurable: true });
    else if (/^diagram$/i.test(name) && text === undefined) line.wantsDiagram = true;
    else {
      // With a value, no option takes the word after it.
      options.push(`--${name}=${text ?? "true"}`);
      line.directiveWords.push({ name, isBare: text === undefined });
    }
  }
  line.settings = { ...settings, env };
  line.argv = line.words = [...options, ...line.argv.slice(wordsAside ? 0 : all.length)];
  if (!openLink) return;
  openLink.segments.unshift(...options.map(() => undefined));
  openLink.length += options.length;
}

/** Reports a directive that names no option. `locate` may say which command has one. */
export function argsReportDirective(
  line: ArgsLine,
  name: string,
  locate?: (line: ArgsLine, text: string) => string,
): void {
  const visible = line.level.options.flatMap((row) => (row.hidden ? [] : row.names));
  const longs = visible.filter((each) => each.length > 2).map((each) => each.slice(2));
  const guess = argsSuggest(name, [...longs, "diagram", "env:NAME=value"]);
  const place = locate?.(line, `--${name}`);
  const hint = place ? `${place}, as '--${name}'` : guess.replace(/'(.*)'/, "'[$1]'");
  const argument = `[${name}]`;
  const message = `unknown option '${argument}'${hint}`;
  argsFail(line, "unknown-option", argument, message, { typed: [argument] });
}

/** Judges the option that a directive stands for. Returns whether it has been refused. */
export function argsRefuseDirective(
  line: ArgsLine,
  { uses: [use] = [] }: ArgsWord,
  locate?: (line: ArgsLine, text: string) => string,
): boolean {
  const directive = line.directiveWords?.[line.at - 1];
  if (!directive || (use && !directive.isBare)) return false;
  if (!use) {
    argsReportDirective(line, directive.name, locate);
    return true;
  }
  const { row } = use;
  if (argsTakesValue(use) && (row.takes ?? "any") === "any") {
    const message = `${argsLabel(row)} needs a value, as in '[${directive.name}:value]'`;
    argsFail(line, "missing-value", argsLabel(row), message);
    argsTypedSlot(line, row);
    return true;
  }
  // Only a flag and an optional value are `true` when they stand alone.
  if (row.isCount || row.takes === "attached" || (row.value && !argsTakesValue(use)))
    use.text = undefined;
  return false;
}
