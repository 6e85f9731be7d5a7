import { statSync } from "node:fs";

/**
 * Print the sizes of some files.
 * @argParser sizes
 * @helpersFile ./argspec.ts
 */
export interface Args {
  /** The files to measure. @positional @required */
  files: string[];
  /** Fail if a file has more bytes than this. @integer */
  limit?: number;
}

const { files, limit = Infinity } = parseArgs();
for (const file of files) {
  const { size } = statSync(file);
  console.log(`${size} ${file}`);
  if (size > limit) process.exitCode = 1;
}

// argspec:begin Args
/** What `tryParseArgs` returns. @generated */
export type ArgsResult = ReturnType<typeof tryParseArgs>;

/** @generated */
import * as argspec from "./argspec.js";

/** The command line of `Args`. @generated */
function argsTable(): argspec.Table<Args> {
  const rows = {
    files: {
      names: ["--files"],
      positional: "files",
      required: true,
      many: true,
      help: "The files to measure.",
    },
    limit: {
      names: ["--limit"],
      value: "integer",
      help: "Fail if a file has more bytes than this.",
    },
    help: { names: ["-h", "--help"], prints: "help", help: "Print help." },
  } satisfies Record<string, argspec.Row>;
  return {
    help: "Print the sizes of some files.",
    usage: ["sizes", "[options]", "<files>..."],
    rows,
    read: (line) => ({
      files: argspec.list(line, rows.files, String),
      ...argspec.ifSet({ limit: argspec.optional(line, rows.limit, argspec.integer) }),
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
