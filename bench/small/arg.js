import arg from "arg";

export function parse(argv) {
  const args = arg(
    {
      "--out": String,
      "--jobs": Number,
      "--retries": Number,
      "--verbose": Boolean,
      "--force": Boolean,
      "--level": String,
      "--tag": [String],
      "-o": "--out",
      "-j": "--jobs",
      "-v": "--verbose",
      "-f": "--force",
    },
    { argv },
  );
  return {
    out: args["--out"],
    jobs: args["--jobs"] ?? 1,
    retries: args["--retries"] ?? 0,
    verbose: args["--verbose"] ?? false,
    force: args["--force"] ?? false,
    level: args["--level"],
    tag: args["--tag"],
    files: args._,
  };
}
