/**
 * Print the version that follows another.
 * @argParser bump
 * @helpersFile ./argspec.ts
 */
export interface Args {
  /** The version now. @positional @pattern ^\d+\.\d+\.\d+$ */
  version: string;
  /** Which number to raise. @default patch */
  part: "major" | "minor" | "patch";
}

const { version, part } = parseArgs();
const raised = ["major", "minor", "patch"].indexOf(part);
const numbers = version.split(".").map((each, at) => (at > raised ? 0 : Number(each) + Number(at === raised)));
console.log(numbers.join("."));

// argspec:begin Args
/** What `tryParseArgs` returns. @generated */
export type ArgsResult = ReturnType<typeof tryParseArgs>;

/** @generated */
import * as argspec from "./argspec.js";

/** The command line of `Args`. @generated */
function argsTable(): argspec.Table<Args> {
  const rows = {
    version: {
      names: ["--version"],
      positional: "version",
      required: true,
      help: "The version now.",
      notes: ["pattern: ^\\d+\\.\\d+\\.\\d+$"],
    },
    part: {
      names: ["--part"],
      value: "part",
      default: "patch",
      help: "Which number to raise.",
      notes: ["choices: major, minor, patch", "default: patch"],
    },
    help: { names: ["-h", "--help"], prints: "help", help: "Print help." },
  } satisfies Record<string, argspec.Row>;
  return {
    help: "Print the version that follows another.",
    usage: ["bump", "[options]", "<version>"],
    rows,
    read: (line) => ({
      version: argspec.one(line, rows.version, argspec.where(String, argspec.pattern("^\\d+\\.\\d+\\.\\d+$"))),
      part: argspec.one(line, rows.part, argspec.oneOf(["major", "minor", "patch"])),
    }),
  };
}

/** Parses a command line. Never prints, prompts, exits or throws on bad input. @generated */
export function tryParseArgs(argv: readonly string[], options: argspec.Options = {}): argspec.Outcome<Args> {
  const table = argsTable();
  const line = argspec.start(table, argv, options);
  argspec.sortWords(line);
  if (line.request) return { kind: "print", reason: "help", text: argspec.help(line) };

  argspec.fillGaps(line);
  const value = table.read(line);
  return line.faults.length > 0 ? argspec.failure(line) : { kind: "ok", value };
}

/** Parses the command line. Prints help or errors and exits, if it must. @generated */
export function parseArgs(argv: readonly string[] = argspec.commandLine()): Args {
  const result = tryParseArgs(argv, { terminal: argspec.terminal });
  return result.kind === "ok" ? result.value : process.exit(argspec.show(result));
}
// argspec:end
