import { cac } from "cac";

export function parse(argv) {
  const { args, options } = cac("build")
    .option("-o, --out <out>", "Output folder.")
    .option("-j, --jobs <jobs>", "Parallel jobs.", { default: 1 })
    .option("--retries <retries>", "Extra tries.", { default: 0 })
    .option("-v, --verbose", "Say more.")
    .option("-f, --force", "Overwrite.", { default: false })
    .option("--level <level>", "Log level.")
    .option("--tag <tag>", "A label.")
    .help()
    .parse(["node", "build", ...argv]);
  const { out, jobs, retries, verbose, force, level, tag } = options;
  return { out, jobs, retries, verbose, force, level, tag, files: args };
}
