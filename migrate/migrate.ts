import { realpathSync } from "node:fs";
import { parse, resolve } from "node:path";
import { listed } from "../reader/words.js";
import { likelyCause } from "./causes.js";
import { localTexts, unexplained, withoutComputed, type Witness } from "./computed.js";
import { LIBRARIES, mapCommands, withTodo, type Definition } from "./definition.js";
import { withEvidence } from "./evidence.js";
import { fitted } from "./fit/commands.js";
import { allCode, ownCode } from "./loaded-code.js";
import { packageAbove } from "./packages.js";
import { reportOn } from "./report.js";
import { entriesOf, runProgram, type Run } from "./run-program.js";
import { writeSpec } from "./write/spec.js";

/** The source of a spec unless none could be read, and the lines for stderr. */
export interface Migration {
  readonly spec: string | undefined;
  readonly lines: readonly string[];
}

const LIMIT_SECONDS = 30;

function definitionIn(run: Run): Definition | undefined {
  return entriesOf(run, "definition")[0]?.definition;
}

/** Runs a program in other surroundings: as other as it will start in. */
async function witnessFor(script: string, first: Run, limitMs: number): Promise<Witness> {
  const elsewhere = await runProgram(script, "all", limitMs);
  const isPartial = !definitionIn(elsewhere);
  const run = isPartial ? await runProgram(script, "machine", limitMs) : elsewhere;
  // A value that the code compares a variable with may be any other's default too.
  const standIns = entriesOf(run, "variable").flatMap(({ name, standIn = "" }) =>
    /^\d{5}$/.test(standIn) ? [[standIn, name] as const] : [],
  );
  const local = localTexts(
    script,
    entriesOf(first, "variable").map(({ name }) => name),
  );
  const texts = { local, code: ownCode(first, script), allCode: allCode(first, script) };
  return { other: definitionIn(run), isPartial, standIns: new Map(standIns), ...texts };
}

/** The command that package.json installs a script as, or else the script's own name. */
function programName(script: string): string {
  const { name = "", bin = {}, folder = "" } = packageAbove(script) ?? {};
  const commands = Object.entries(typeof bin === "string" ? { [name.replace(/^@.*\//, "")]: bin } : bin);
  const [command] = commands.find(([, path]) => resolve(folder, path) === script) ?? [];
  return command || parse(script).name;
}

/** A definition with the name and the version that its library would have looked up. */
function withIdentity(definition: Definition, script: string): Definition {
  const { name = programName(script), version } = definition;
  const released = packageAbove(script)?.version;
  const text = version && (version.text ?? released);
  const named = (words: string): string => words.replaceAll("$0", name);
  const root = mapCommands(definition.root, (each) => ({
    ...each,
    help: named(each.help),
    examples: each.examples?.map(named),
  }));
  const todo = "Its version is that of package.json. To keep them in step, replace `@version` with `@versionFrom`.";
  const isCopied = text !== undefined && text === released;
  const todos = [
    ...(isCopied ? [todo] : []),
    ...(text?.trim().includes("\n") ? ["Its version had several lines, and `@version` has one. Shorten it."] : []),
  ];
  return {
    ...definition,
    name,
    version: version && text ? { ...version, text } : undefined,
    root: todos.reduce(withTodo, root),
  };
}

/** Runs a program to read its definition, and writes its spec. `output` is where that will be saved. */
export async function migrate(path: string, output: string | undefined): Promise<Migration> {
  const script = realpathSync(path);
  const start = Date.now();
  const run = await runProgram(script, "nothing", LIMIT_SECONDS * 1000);
  const read = definitionIn(run);
  if (!read) {
    const [cause, ...advice] = likelyCause(run, script, LIMIT_SECONDS).split("\n");
    const scope = `migrate reads programs that use ${listed(LIBRARIES, "or")}.`;
    return { spec: undefined, lines: [`error: no definition was met in '${path}': ${cause}`, ...advice, scope] };
  }

  const limitMs = Math.min(3 * (Date.now() - start) + 5000, LIMIT_SECONDS * 1000);
  const witness = await witnessFor(script, run, limitMs);
  let written = withoutComputed(read, witness);
  // A number of cores that the program limits is only another on a smaller machine.
  if (/\bcpus\b|availableParallelism/.test(witness.code)) {
    const other = definitionIn(await runProgram(script, "oneCore", limitMs));
    if (other) written = withoutComputed(written, { ...witness, other, isPartial: false });
  }
  const definition = fitted(withIdentity(withEvidence(written, witness.code), script));
  const variables = unexplained([...new Set(entriesOf(run, "variable").map(({ name }) => name))], definition);
  const doubts = [
    witness.isPartial
      ? "The program did not start in an empty folder, so a computed number or flag may have passed for a written default."
      : "",
    variables.length > 0
      ? `Before it parsed, it read ${listed(variables, "and")}. See whether a default depends on that.`
      : "",
    /\bargv\.(?:includes|indexOf|find|some|filter)/.test(witness.code)
      ? "Its code also searches the words by itself. It may look for an option that the spec lacks, or end its options early, as `@positional passThrough` does."
      : "",
  ];
  return { spec: writeSpec(definition), lines: reportOn(definition, { script, output }, doubts.filter(Boolean)) };
}
