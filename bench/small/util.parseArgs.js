import { parseArgs } from "node:util";

export function parse(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: "string", short: "o" },
      jobs: { type: "string", short: "j", default: "1" },
      retries: { type: "string", default: "0" },
      verbose: { type: "boolean", short: "v", default: false },
      force: { type: "boolean", short: "f", default: false },
      level: { type: "string" },
      tag: { type: "string", multiple: true },
    },
  });
  const { out, jobs, retries, verbose, force, level, tag } = values;
  return {
    out,
    jobs: Number(jobs),
    retries: Number(retries),
    verbose,
    force,
    level,
    tag,
    files: positionals,
  };
}
