// No help, no messages, no checks: the least that could work.
export function parse(argv) {
  const args = {
    out: "",
    jobs: 1,
    retries: 0,
    verbose: false,
    force: false,
    level: undefined,
    tag: [],
    files: [],
  };
  for (let index = 0; index < argv.length; index++) {
    const word = argv[index];
    if (word[0] !== "-") {
      args.files.push(word);
      continue;
    }
    const equals = word.indexOf("=");
    const name = equals < 0 ? word : word.slice(0, equals);
    if (name === "-v" || name === "--verbose") args.verbose = true;
    else if (name === "-f" || name === "--force") args.force = true;
    else {
      const value = equals < 0 ? argv[++index] : word.slice(equals + 1);
      if (name === "-o" || name === "--out") args.out = value;
      else if (name === "-j" || name === "--jobs") args.jobs = Number(value);
      else if (name === "--retries") args.retries = Number(value);
      else if (name === "--level") args.level = value;
      else if (name === "--tag") args.tag.push(value);
    }
  }
  return args;
}
