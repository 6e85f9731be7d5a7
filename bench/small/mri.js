import mri from "mri";

export function parse(argv) {
  const { out, jobs, retries, verbose, force, level, tag, _ } = mri(argv, {
    alias: { o: "out", j: "jobs", v: "verbose", f: "force" },
    boolean: ["verbose", "force"],
    string: ["out", "level", "tag"],
    default: { jobs: 1, retries: 0, force: false },
  });
  return { out, jobs, retries, verbose, force, level, tag, files: _ };
}
