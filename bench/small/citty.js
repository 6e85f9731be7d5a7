import { parseArgs } from "citty";

export function parse(argv) {
  const { out, jobs, retries, verbose, force, level, tag, _ } = parseArgs(argv, {
    out: { type: "string", alias: "o", required: true, description: "Output folder." },
    jobs: { type: "string", alias: "j", default: "1", description: "Parallel jobs." },
    retries: { type: "string", default: "0", description: "Extra tries." },
    verbose: { type: "boolean", alias: "v", default: false, description: "Say more." },
    force: { type: "boolean", alias: "f", default: false, description: "Overwrite." },
    level: { type: "enum", options: ["debug", "info", "warn"], description: "Log level." },
    tag: { type: "string", description: "A label." },
  });
  return {
    out,
    jobs: Number(jobs),
    retries: Number(retries),
    verbose,
    force,
    level,
    tag,
    files: _,
  };
}

/** citty has no repeated options: it keeps the last. */
export const differs = { tag: "b" };
