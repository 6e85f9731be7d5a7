import { stripVTControlCharacters } from "node:util";
import { loadedPackages, ownCode } from "./loaded-code.js";
import { isTooOld, libraryOf, OLDEST_MAJORS } from "./packages.js";
import { entriesOf, isTypeScript, type Run } from "./run-program.js";

/** Texts in each library that outlast a minifier. */
const SIGNATURES = { commander: "commander.helpDisplayed", yargs: "__yargsString__", cac: "@@global@@" };

const OTHER_LIBRARIES = RegExp(
  `^(?:${`@oclif/core @stricli/core @optique/core arg argparse args caporal @caporal/core citty cleye clipanion cmd-ts
  command-line-args getopts gunshi jackspeak meow minimist mri nopt optionator sade type-flag yargs-parser`.replace(
    /\s+/g,
    "|",
  )})$`,
);

/** The line that says what a program threw, if its output has a stack. */
function thrownIn(stderr: string): string | undefined {
  const text = stripVTControlCharacters(stderr);
  if (!/^\s+at |^Node\.js v\d/m.test(text)) return undefined;
  return /^\w*(?:Error|Exception)\b.*/m.exec(text)?.[0] ?? text.trim().split("\n").at(-1);
}

function threw(script: string, thrown: string): string {
  const needsLoader =
    isTypeScript(script) && /FILE_EXTENSION|TYPESCRIPT|TYPE_STRIPPING|SyntaxError|MODULE_NOT_FOUND/.test(thrown);
  const advice = needsLoader ? "If Node cannot run this TypeScript by itself, install tsx beside the program" : "";
  return [`it threw before it parsed: ${thrown}`, advice].filter(Boolean).join("\n");
}

/** Why a run that met no definition is likely to have met none. It may have several lines. */
export function likelyCause(run: Run, script: string, seconds: number): string {
  const [failure] = entriesOf(run, "failure");
  if (failure) return `its definition could not be read: ${failure.message}`;
  if (run.exitCode === undefined)
    return `it had not started to parse after ${seconds} seconds. It may wait for something first, or never parse`;
  const thrown = run.exitCode === 0 ? undefined : thrownIn(run.stderr);
  if (thrown !== undefined) return threw(script, thrown);

  const [packages, code] = [loadedPackages(run), ownCode(run, script)];
  const [bundled] = Object.entries(SIGNATURES).find(([, text]) => code.includes(text)) ?? [];
  if (bundled) return `its copy of ${bundled} is bundled into it. Migrate the source that it is built from`;
  const mentioned = packages.filter(({ name }) => RegExp(`["']${name}["'/]`).test(code));
  for (const found of [...mentioned, ...packages]) {
    const library = libraryOf(found);
    if (library && isTooOld(found))
      return `it uses ${library} ${found.version}. Update that to ${OLDEST_MAJORS[library]} or later first`;
    if (!library && OTHER_LIBRARIES.test(found.name ?? "")) return `it seems to use another library, ${found.name}`;
    if (library) return beforeParsing(run, library);
  }
  return /\bparseArgs\b/.test(code) && /["'](?:node:)?util["']/.test(code)
    ? beforeParsing(run, "util.parseArgs")
    : "it ended without loading any of the libraries that can be read. It may read its arguments by hand";
}

function beforeParsing({ stdout, stderr, exitCode }: Run, library: string): string {
  const [said = ""] = stripVTControlCharacters(stderr).trim().split("\n");
  if (exitCode !== 0 && !stdout.trim())
    return `it exited with ${exitCode} before it called ${library}${said && `: ${said}`}`;
  return stdout.trim() || said
    ? `it printed help before it let ${library} parse, or it declares no option. Take out its own check for --help, and try again`
    : `it loaded ${library}, but never parsed. It may only export its parser: name the script that calls it`;
}
