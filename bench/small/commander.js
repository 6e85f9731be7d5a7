import { Command, Option } from "commander";

export function parse(argv) {
  const program = new Command("build")
    .requiredOption("-o, --out <out>", "Output folder.")
    .option("-j, --jobs <jobs>", "Parallel jobs.", Number, 1)
    .option("--retries <retries>", "Extra tries.", Number, 0)
    .option("-v, --verbose", "Say more.", false)
    .option("-f, --force", "Overwrite.", false)
    .addOption(new Option("--level <level>", "Log level.").choices(["debug", "info", "warn"]))
    .option("--tag <tag>", "A label.", (tag, tags) => [...tags, tag], [])
    .argument("[files...]", "Inputs.")
    .parse(argv, { from: "user" });
  return { ...program.opts(), files: program.args };
}
