import { buildApplication, buildCommand, numberParser, run } from "@stricli/core";

export async function parse(argv) {
  let result;
  const command = buildCommand({
    func: (flags, ...files) => void (result = { ...flags, files }),
    parameters: {
      flags: {
        out: { kind: "parsed", parse: String, brief: "Output folder." },
        jobs: { kind: "parsed", parse: numberParser, default: "1", brief: "Parallel jobs." },
        retries: { kind: "parsed", parse: numberParser, default: "0", brief: "Extra tries." },
        verbose: { kind: "boolean", brief: "Say more." },
        force: { kind: "boolean", brief: "Overwrite." },
        level: {
          kind: "enum",
          values: ["debug", "info", "warn"],
          optional: true,
          brief: "Log level.",
        },
        tag: { kind: "parsed", parse: String, variadic: true, optional: true, brief: "A label." },
      },
      aliases: { o: "out", j: "jobs", v: "verbose", f: "force" },
      positional: { kind: "array", parameter: { parse: String, brief: "Inputs." } },
    },
    docs: { brief: "Build files." },
  });
  await run(buildApplication(command, { name: "build" }), argv, { process });
  return result;
}
