import yargs from "yargs";

export function parse(argv) {
  const { out, jobs, retries, verbose, force, level, tag, _ } = yargs(argv)
    .parserConfiguration({ "greedy-arrays": false })
    .options({
      out: { type: "string", alias: "o", demandOption: true, describe: "Output folder." },
      jobs: { type: "number", alias: "j", default: 1, describe: "Parallel jobs." },
      retries: { type: "number", default: 0, describe: "Extra tries." },
      verbose: { type: "boolean", alias: "v", default: false, describe: "Say more." },
      force: { type: "boolean", alias: "f", default: false, describe: "Overwrite." },
      level: { choices: ["debug", "info", "warn"], describe: "Log level." },
      tag: { type: "string", array: true, describe: "A label." },
    })
    .parseSync();
  return { out, jobs, retries, verbose, force, level, tag, files: _ };
}
