// The interface of `docker run`. It starts nothing: it prints the container that it was asked for.

/** A number of bytes, such as `512m`. @parser toBytes @valueName bytes */
type Bytes = number;

/** @parser toPort @valueName [ip:][host:]port[/udp] */
interface Port {
  ip?: string;
  host?: number;
  container: number;
  protocol: "tcp" | "udp";
}

/** @parser toVolume @valueName [source:]target[:ro] */
interface Volume {
  source?: string;
  target: string;
  readOnly: boolean;
}

/** @parser toVariable @valueName name[=value] */
interface Variable {
  name: string;
  value: string | undefined;
}

interface Resources {
  /** Processors that it may use. @minimum 0.01 */
  cpus?: number;
  /** Its share of a busy processor. @short c @integer @minimum 2 */
  cpuShares?: number;
  /** The most memory that it may use. @short m @minimum 6291456 */
  memory?: Bytes;
  /** The most memory and swap together. @requires memory */
  memorySwap?: Bytes;
  /** The size of /dev/shm. @default 64m */
  shmSize: Bytes;
  /** The most processes that it may have; -1 for no limit. @integer @minimum -1 */
  pidsLimit?: number;
  /** Limits, such as nofile=1024:2048. */
  ulimit: Record<string, string>;
  /** Graphics processors to add, or "all". */
  gpus?: string;
}

interface Network {
  /** The network to join. @alias net @default bridge */
  network: string;
  /** Publish a port on the host. @short p */
  publish: Port[];
  /** Publish every exposed port. @short P */
  publishAll: boolean;
  /** Its host name. @short h */
  hostname?: string;
  /** A name server. @valueName ip */
  dns: string[];
  /** An entry for /etc/hosts. @keySeparator : @valueName host:ip */
  addHost: Record<string, string>;
}

interface Security {
  /** Give it every privilege. */
  privileged: boolean;
  /** Mount its root read-only. */
  readOnly: boolean;
  /** The user to run as. @short u @valueName user[:group] */
  user?: string;
  /** A capability to add. @valueName capability */
  capAdd: Set<string>;
  /** A capability to drop. @valueName capability */
  capDrop: Set<string>;
  /** A security option, such as no-new-privileges. */
  securityOpt: string[];
}

interface HealthCheck {
  /** The command that checks its health. */
  cmd: string;
  /** The time between checks. @format duration @default 30s */
  interval: number;
  /** The time that one check may take. @format duration @default 30s */
  timeout: number;
  /** Failures in a row that make it unhealthy. @integer @minimum 1 @default 3 */
  retries: number;
}

/**
 * Create a container from an image, and run it.
 * @argParser docker-run
 * @caseSensitive
 * @lastWins
 * @dialect posix
 * @example docker-run -it --rm -v "$PWD":/app -w /app node:22 npm test
 */
export interface Args {
  /** The image to start from. @positional */
  image: string;
  /** The command to run in it, with its own options. @positional */
  command: string[];
  /** Its name. @pattern ^\w[\w.-]+$ */
  name?: string;
  /** Run it in the background. @short d */
  detach: boolean;
  /** Keep its input open. @short i */
  interactive: boolean;
  /** Give it a terminal. @short t */
  tty: boolean;
  /** Remove it when it exits. @conflicts restart */
  rm: boolean;
  /** When to restart it. @default no @pattern ^(no|always|unless-stopped|on-failure(:\d+)?)$ @valueName policy */
  restart: string;
  /** When to pull the image. @default missing */
  pull: "always" | "missing" | "never";
  /** The platform of the image. @env DOCKER_DEFAULT_PLATFORM @valueName os/arch */
  platform?: Choice<string>;
  /** Set a variable, or pass on this shell's. @short e */
  env: Variable[];
  /** Read variables from a file. @format file */
  envFile: string[];
  /** Mount a folder or a volume. @short v */
  volume: Volume[];
  /** The folder to start in. @short w @valueName dir */
  workdir?: string;
  /** Replace the image's entry point. */
  entrypoint?: string;
  /** Attach a label. @short l */
  label: Record<string, string>;
  /** Run an init process that reaps children. */
  init: boolean;
  /** Seconds to wait for it to stop. @integer @minimum -1 @default 10 */
  stopTimeout: number;
  resources: Resources;
  network: Network;
  security: Security;
  /** @prefix health */
  healthCheck?: HealthCheck;
}

function toBytes(text: string): number {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)([kmg]?)b?$/i.exec(text) ?? [];
  if (amount === undefined) throw new Error("expected a size, such as 512m or 2g");
  return Math.round(Number(amount) * 1024 ** ["", "k", "m", "g"].indexOf(unit.toLowerCase()));
}

function toPort(text: string): Port {
  const [, ip, host, container, protocol] =
    /^(?:([\d.]+):(?=\d*:))?(?:(\d*):)?(\d+)(?:\/(tcp|udp))?$/.exec(text) ?? [];
  if (container === undefined) throw new Error("expected a port, such as 8080:80");
  if (Math.max(Number(host ?? 0), Number(container)) > 65535)
    throw new Error("a port is at most 65535");
  const port: Port = { container: Number(container), protocol: protocol === "udp" ? "udp" : "tcp" };
  return { ...(ip && { ip }), ...(host && { host: Number(host) }), ...port };
}

function toVolume(text: string): Volume {
  const [, source, target, mode] = /^(?:([^:]+):)?(\/[^:]*)(?::(ro|rw))?$/.exec(text) ?? [];
  if (target === undefined) throw new Error("the target must be an absolute path");
  return { ...(source && { source }), target, readOnly: mode === "ro" };
}

function toVariable(text: string): Variable {
  const [name = "", ...rest] = text.split("=");
  return { name, value: rest.length > 0 ? rest.join("=") : process.env[name] };
}

const setsAsArrays = (_: string, value: unknown): unknown =>
  value instanceof Set ? [...value] : value;
console.log(JSON.stringify(parseArgs(), setsAsArrays, 2));

// argspec:begin Args
/** A value and where it came from. @generated */
export type Choice<T, Same = T> = {
  readonly value: T | Same;
  readonly source: "argv" | "trailing" | "env" | "config" | "sticky" | "default" | "prompt";
};

/** The command line of `Args`. @generated */
function argsTable(): ArgsTable<Args> {
  const rows = {
    image: {
      names: ["--image"],
      positional: "image",
      required: true,
      lastWins: true,
      help: "The image to start from.",
    },
    command: {
      names: ["--command"],
      positional: "command",
      many: true,
      help: "The command to run in it, with its own options.",
    },
    name: {
      names: ["--name"],
      value: "string",
      lastWins: true,
      help: "Its name.",
      notes: ["pattern: ^\\w[\\w.-]+$"],
    },
    detach: { names: ["-d", "--detach"], lastWins: true, help: "Run it in the background." },
    interactive: { names: ["-i", "--interactive"], lastWins: true, help: "Keep its input open." },
    tty: { names: ["-t", "--tty"], lastWins: true, help: "Give it a terminal." },
    rm: {
      names: ["--rm"],
      lastWins: true,
      help: "Remove it when it exits.",
      notes: ["not with: --restart"],
    },
    restart: {
      names: ["--restart"],
      value: "policy",
      lastWins: true,
      default: "no",
      help: "When to restart it.",
      notes: [
        "pattern: ^(no|always|unless-stopped|on-failure(:\\d+)?)$",
        "not with: --rm",
        "default: no",
      ],
    },
    pull: {
      names: ["--pull"],
      value: "pull",
      lastWins: true,
      default: "missing",
      help: "When to pull the image.",
      notes: ["choices: always, missing, never", "default: missing"],
    },
    platform: {
      names: ["--platform"],
      value: "os/arch",
      lastWins: true,
      variables: ["DOCKER_DEFAULT_PLATFORM"],
      help: "The platform of the image.",
      notes: ["env: DOCKER_DEFAULT_PLATFORM"],
    },
    env: {
      names: ["-e", "--env"],
      value: "name[=value]",
      many: true,
      help: "Set a variable, or pass on this shell's.",
    },
    envFile: {
      names: ["--env-file"],
      value: "file",
      many: true,
      help: "Read variables from a file.",
    },
    volume: {
      names: ["-v", "--volume"],
      value: "[source:]target[:ro]",
      many: true,
      help: "Mount a folder or a volume.",
    },
    workdir: {
      names: ["-w", "--workdir"],
      value: "dir",
      lastWins: true,
      help: "The folder to start in.",
    },
    entrypoint: {
      names: ["--entrypoint"],
      value: "string",
      lastWins: true,
      help: "Replace the image's entry point.",
    },
    label: {
      names: ["-l", "--label"],
      value: "key>=<string",
      many: true,
      lastWins: true,
      help: "Attach a label.",
    },
    init: { names: ["--init"], lastWins: true, help: "Run an init process that reaps children." },
    stopTimeout: {
      names: ["--stop-timeout"],
      value: "integer",
      lastWins: true,
      default: 10,
      help: "Seconds to wait for it to stop.",
      notes: ["min: -1", "default: 10"],
    },
    resourcesCpus: {
      names: ["--cpus"],
      value: "number",
      lastWins: true,
      help: "Processors that it may use.",
      group: "Resources",
      notes: ["min: 0.01"],
    },
    resourcesCpuShares: {
      names: ["-c", "--cpu-shares"],
      value: "integer",
      lastWins: true,
      help: "Its share of a busy processor.",
      group: "Resources",
      notes: ["min: 2"],
    },
    resourcesMemory: {
      names: ["-m", "--memory"],
      value: "bytes",
      lastWins: true,
      help: "The most memory that it may use.",
      group: "Resources",
      notes: ["min: 6291456"],
    },
    resourcesMemorySwap: {
      names: ["--memory-swap"],
      value: "bytes",
      lastWins: true,
      help: "The most memory and swap together.",
      group: "Resources",
      notes: ["requires: --memory"],
    },
    resourcesShmSize: {
      names: ["--shm-size"],
      value: "bytes",
      lastWins: true,
      default: "64m",
      help: "The size of /dev/shm.",
      group: "Resources",
    },
    resourcesPidsLimit: {
      names: ["--pids-limit"],
      value: "integer",
      lastWins: true,
      help: "The most processes that it may have; -1 for no limit.",
      group: "Resources",
      notes: ["min: -1"],
    },
    resourcesUlimit: {
      names: ["--ulimit"],
      value: "key>=<string",
      many: true,
      lastWins: true,
      help: "Limits, such as nofile=1024:2048.",
      group: "Resources",
    },
    resourcesGpus: {
      names: ["--gpus"],
      value: "string",
      lastWins: true,
      help: "Graphics processors to add, or \"all\".",
      group: "Resources",
    },
    networkNetwork: {
      names: ["--network", "--net"],
      value: "string",
      lastWins: true,
      default: "bridge",
      help: "The network to join.",
      group: "Network",
    },
    networkPublish: {
      names: ["-p", "--publish"],
      value: "[ip:][host:]port[/udp]",
      many: true,
      help: "Publish a port on the host.",
      group: "Network",
    },
    networkPublishAll: {
      names: ["-P", "--publish-all"],
      lastWins: true,
      help: "Publish every exposed port.",
      group: "Network",
    },
    networkHostname: {
      names: ["-h", "--hostname"],
      value: "string",
      lastWins: true,
      help: "Its host name.",
      group: "Network",
    },
    networkDns: {
      names: ["--dns"],
      value: "ip",
      many: true,
      help: "A name server.",
      group: "Network",
    },
    networkAddHost: {
      names: ["--add-host"],
      value: "host:ip",
      many: true,
      lastWins: true,
      help: "An entry for /etc/hosts.",
      group: "Network",
    },
    securityPrivileged: {
      names: ["--privileged"],
      lastWins: true,
      help: "Give it every privilege.",
      group: "Security",
    },
    securityReadOnly: {
      names: ["--read-only"],
      lastWins: true,
      help: "Mount its root read-only.",
      group: "Security",
    },
    securityUser: {
      names: ["-u", "--user"],
      value: "user[:group]",
      lastWins: true,
      help: "The user to run as.",
      group: "Security",
    },
    securityCapAdd: {
      names: ["--cap-add"],
      value: "capability",
      many: true,
      help: "A capability to add.",
      group: "Security",
    },
    securityCapDrop: {
      names: ["--cap-drop"],
      value: "capability",
      many: true,
      help: "A capability to drop.",
      group: "Security",
    },
    securitySecurityOpt: {
      names: ["--security-opt"],
      value: "string",
      many: true,
      help: "A security option, such as no-new-privileges.",
      group: "Security",
    },
    healthCheckCmd: {
      names: ["--health-cmd"],
      value: "string",
      required: true,
      lastWins: true,
      help: "The command that checks its health.",
      group: "Health check",
      notes: ["required in this group"],
    },
    healthCheckInterval: {
      names: ["--health-interval"],
      value: "duration",
      lastWins: true,
      default: "30s",
      help: "The time between checks.",
      group: "Health check",
    },
    healthCheckTimeout: {
      names: ["--health-timeout"],
      value: "duration",
      lastWins: true,
      default: "30s",
      help: "The time that one check may take.",
      group: "Health check",
    },
    healthCheckRetries: {
      names: ["--health-retries"],
      value: "integer",
      lastWins: true,
      default: 3,
      help: "Failures in a row that make it unhealthy.",
      group: "Health check",
      notes: ["min: 1", "default: 3"],
    },
    help: { names: ["--help"], prints: "help", help: "Print help." },
  } satisfies Record<string, ArgsRow>;
  const optionalRecords = {
    healthCheck: {
      rows: [
        rows.healthCheckCmd,
        rows.healthCheckInterval,
        rows.healthCheckTimeout,
        rows.healthCheckRetries,
      ],
      ways: [[[rows.healthCheckCmd]]],
    },
  } satisfies Record<string, ArgsOptionalRecord>;
  return {
    help: "Create a container from an image, and run it.",
    usage: ["docker-run", "[options]", "<image>", "[command]..."],
    rows,
    optionalRecords,
    requires: [
      {
        from: [rows.resourcesMemorySwap],
        to: [rows.resourcesMemory],
        recordEnd: rows.resourcesGpus,
      },
    ],
    conflicts: [{ from: [rows.rm], to: [rows.restart] }],
    examples: ["docker-run -it --rm -v \"$PWD\":/app -w /app node:22 npm test"],
    remarks: ["Options end at the first positional argument."],
    caseSensitive: true,
    read: (line) => ({
      image: argsOne(line, rows.image, String),
      command: argsList(line, rows.command, String),
      ...argsIfSet({
        name: argsOptional(line, rows.name, argsWhere(String, argsPattern("^\\w[\\w.-]+$"))),
      }),
      detach: argsFlag(line, rows.detach),
      interactive: argsFlag(line, rows.interactive),
      tty: argsFlag(line, rows.tty),
      rm: argsFlag(line, rows.rm),
      restart: argsOne(
        line,
        rows.restart,
        argsWhere(String, argsPattern("^(no|always|unless-stopped|on-failure(:\\d+)?)$")),
      ),
      pull: argsOne(line, rows.pull, argsOneOf(["always", "missing", "never"], true)),
      ...argsIfSet({
        platform: argsUnlessAbsent(
          line,
          rows.platform,
          argsWithSource(line, rows.platform, argsOne(line, rows.platform, String)),
        ),
      }),
      env: argsList(line, rows.env, argsParsedBy<Args["env"][number]>((text) => toVariable(text))),
      envFile: argsList(line, rows.envFile, argsWhere(String, argsIsPath)),
      volume: argsList(
        line,
        rows.volume,
        argsParsedBy<Args["volume"][number]>((text) => toVolume(text)),
      ),
      ...argsIfSet({
        workdir: argsOptional(line, rows.workdir, String),
        entrypoint: argsOptional(line, rows.entrypoint, String),
      }),
      label: argsDictionary(line, rows.label, argsEntry(String, "=", String)),
      init: argsFlag(line, rows.init),
      stopTimeout: argsOne(line, rows.stopTimeout, argsWhere(argsInteger, argsAtLeast(-1))),
      resources: {
        ...argsIfSet({
          cpus: argsOptional(line, rows.resourcesCpus, argsWhere(argsNumber, argsAtLeast(0.01))),
          cpuShares: argsOptional(
            line,
            rows.resourcesCpuShares,
            argsWhere(argsInteger, argsAtLeast(2)),
          ),
          memory: argsOptional(
            line,
            rows.resourcesMemory,
            argsWhere(
              argsParsedBy<NonNullable<Args["resources"]["memory"]>>((text) => toBytes(text)),
              argsAtLeast(6291456),
            ),
          ),
          memorySwap: argsOptional(
            line,
            rows.resourcesMemorySwap,
            argsParsedBy<NonNullable<Args["resources"]["memorySwap"]>>((text) => toBytes(text)),
          ),
        }),
        shmSize: argsOne(
          line,
          rows.resourcesShmSize,
          argsParsedBy<Args["resources"]["shmSize"]>((text) => toBytes(text)),
        ),
        ...argsIfSet({
          pidsLimit: argsOptional(
            line,
            rows.resourcesPidsLimit,
            argsWhere(argsInteger, argsAtLeast(-1)),
          ),
        }),
        ulimit: argsDictionary(line, rows.resourcesUlimit, argsEntry(String, "=", String)),
        ...argsIfSet({ gpus: argsOptional(line, rows.resourcesGpus, String) }),
      },
      network: {
        network: argsOne(line, rows.networkNetwork, String),
        publish: argsList(
          line,
          rows.networkPublish,
          argsParsedBy<Args["network"]["publish"][number]>((text) => toPort(text)),
        ),
        publishAll: argsFlag(line, rows.networkPublishAll),
        ...argsIfSet({ hostname: argsOptional(line, rows.networkHostname, String) }),
        dns: argsList(line, rows.networkDns, String),
        addHost: argsDictionary(line, rows.networkAddHost, argsEntry(String, ":", String)),
      },
      security: {
        privileged: argsFlag(line, rows.securityPrivileged),
        readOnly: argsFlag(line, rows.securityReadOnly),
        ...argsIfSet({ user: argsOptional(line, rows.securityUser, String) }),
        capAdd: argsSet(line, rows.securityCapAdd, String),
        capDrop: argsSet(line, rows.securityCapDrop, String),
        securityOpt: argsList(line, rows.securitySecurityOpt, String),
      },
      ...argsIfSet({
        healthCheck: argsIfGiven(line, optionalRecords.healthCheck, () => ({
          cmd: argsOne(line, rows.healthCheckCmd, String),
          interval: argsOne(line, rows.healthCheckInterval, argsDuration),
          timeout: argsOne(line, rows.healthCheckTimeout, argsDuration),
          retries: argsOne(line, rows.healthCheckRetries, argsWhere(argsInteger, argsAtLeast(1))),
        })),
      }),
    }),
  };
}

/** Parses a command line. Never prints, prompts, exits or throws on bad input. @generated */
export function tryParseArgs(argv: readonly string[], options: ArgsOptions = {}): ArgsResult {
  const table = argsTable();
  const line = argsStart(table, argv, options);
  for (const word of argsWords(line)) {
    argsEndAtPositional(line, word);
    for (const use of argsUsesOf(line, word)) argsTake(line, use);
  }
  if (line.request) return { kind: "print", reason: "help", text: argsLongHelp(line) };

  argsReadValues(line); // After a fault in what was typed, no other source is read.
  argsUseVariables(line, argsInConflict);
  argsLeaveOutRecords(line);
  argsFillGaps(line);
  argsCheckConflicts(line);
  argsCheckRequires(line);
  argsOrderMissing(line);
  const value = argsSettle(line, table);
  return line.faults.length > 0 ? argsFailure(line) : { kind: "ok", value };
}

/** Parses the command line. Prints help or errors and exits, if it must. @generated */
export function parseArgs(argv: readonly string[] = argsCommandLine()): Args {
  const result = tryParseArgs(argv, { terminal: argsTerminal });
  return result.kind === "ok" ? result.value : process.exit(argsShow(result));
}

/** What `tryParseArgs` returns. @generated */
export type ArgsResult =
  | { kind: "ok"; value: Args }
  | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
  | { kind: "error"; errors: ArgsError[]; text: string };

/** What the spec says about an argument. A flag has no `value` or `positional`. @generated */
type ArgsRow = {
  names: string[];
  hiddenNames?: string[];
  negations?: string[]; // Those of its names that turn it off.
  value?: string; // What help calls an option's value.
  positional?: string; // What help calls a positional.
  isTrailing?: true; // Whether it is the collector of what follows `--`.
  required?: true;
  many?: true;
  lastWins?: true;
  default?: string | number | boolean | string[];
  prints?: "help" | "version" | "completions" | "man"; // What it prints in place of a result.
  help?: string;
  group?: string;
  hidden?: true;
  label?: string; // This and the next three replace the usual wording of errors and help.
  ifMissing?: string;
  term?: string;
  notes?: string[];
  intro?: string; // The text under its heading.
  furtherHelp?: string[]; // Further lines, which only the long help shows.
  deprecation?: string; // `deprecated`, with the spec's advice if it gives any.
  isCount?: true;
  /** Whether its value is any next word, only an attached one, or one that may be left out. */
  takes?: "any" | "attached" | "optional";
  isTuple?: true;
  wordCount?: number; // How many words one occurrence takes, if more than one.
  splitAt?: string; // Splits one occurrence into several items.
  isNeeded?: true; // Set if it is required, but a default function or a prompt may supply it.
  variables?: string[];
  /** The values of a flag that is on and off, if those are not true and false. */
  onAndOff?: [unknown, unknown];
};

/** The arguments of a program or of a command, and how they make a `T`. @generated */
type ArgsTable<T = unknown> = {
  rows: Record<string, ArgsRow>;
  read: (line: ArgsLine) => T;
  usage: string[];
  help?: string;
  caseSensitive?: true;
  metrics?: { measure: (text: string) => number; breaks: RegExp }; // For wide characters.
  examples?: string[];
  remarks?: string[]; // Sentences that end the long help.
  /** The first row that is declared after the commands, if a missing one may follow them. */
  commandPrecedes?: ArgsRow;
  optionalRecords?: Record<string, ArgsOptionalRecord>;
  requires?: ArgsRelation[];
  conflicts?: ArgsRelation[];
  /** For the rows that do not take plain text: the reader of each part, without its checks. */
  readers?: () => Record<string, ArgsReader<unknown>[]>;
};

/** One of a set of commands. Its table is only made if it is needed. @generated */
type ArgsCommand = {
  names: string[];
  table: () => ArgsTable;
  hiddenNames?: string[];
  group?: string;
  hidden?: true;
  notes?: string[];
  deprecation?: string; // `deprecated`, with the spec's advice if it gives any.
};

/** A record or a union that is absent unless one of its arguments is given. @generated */
type ArgsOptionalRecord = {
  rows: ArgsRow[];
  ways: ArgsRow[][][]; // What it needs, for each way to give it: of each list, one row.
};

/** The arguments of two fields that depend on each other. @generated */
type ArgsRelation = {
  from: ArgsRow[];
  to: ArgsRow[];
  /** In place of `to`, the labels of arguments in a record that this one is joined to. */
  toOuter?: string[];
  recordEnd?: ArgsRow; // The last row of its record, if that is inside another.
};

/** A command that has been reached below the program's `root`, and what it takes. @generated */
type ArgsLevel = {
  root: ArgsTable;
  table: ArgsTable;
  options: ArgsRow[];
  positionals: ArgsRow[];
  command?: ArgsCommand;
  parent?: ArgsLevel;
};

/** A command line, and all that has been made of it so far. @generated */
type ArgsLine = {
  settings: ArgsOptions;
  level: ArgsLevel;
  argv: readonly string[];
  words: Pick<string[], "at">; // The same words, unless a step finds them as they are needed.
  at: number; // How many words have been read.
  rows: ArgsRow[]; // The arguments that the result is made of.
  slots: Map<ArgsRow, ArgsSlot>;
  faults: ArgsFault[];
  maxFaults: number; // So many end the parse.
  optionsEnd?: number | undefined; // The `at` of the word that ended the options.
  excusedAt?: number; // The `at` of a word that an earlier fault explains.
  request?: ArgsUse; // The option that asks for a printout.
  absentRecords?: Set<ArgsOptionalRecord>;
  /** Set once all that was given is known to be sound. Only then is a default worked out. */
  isSettled?: boolean;
};

/** What one argument has been given. @generated */
type ArgsSlot = {
  source?: string; // Set even if all that it gave is refused.
  origin?: string; // The source in words, unless it is the command line.
  at?: number; // Where it was first given.
  text?: string; // The last that it was given.
  given: ArgsGiven[];
  unread: Iterable<ArgsGiven>;
  items: unknown[]; // The values that have been read.
  mayAsk?: boolean;
  isNeeded?: boolean; // Set if another argument requires it, and it is yet to be asked for.
};

/** One occurrence of an argument. A positional's has no name. @generated */
type ArgsUse = { row: ArgsRow; name: string; text: string | undefined };

/** A word of the command line, and the options that it names if they are known. @generated */
type ArgsWord = { text: string; isOption: boolean; uses: ArgsUse[] | undefined };

/** What a parse is told about the world outside. @generated */
type ArgsOptions = {
  env?: Readonly<Record<string, string | undefined>> | undefined;
  columns?: number | undefined;
  color?: boolean | undefined;
  terminal?: (stream: "stdout" | "stderr") => ArgsOptions; // Set by the functions that print.
};

/** A command line of which nothing has been read yet. @generated */
function argsStart(table: ArgsTable, argv: readonly string[], settings: ArgsOptions): ArgsLine {
  const rows = Object.values(table.rows);
  const positionals = rows.filter((row) => row.positional && !row.isTrailing);
  const level = { root: table, table, options: rows, positionals };
  const slots = new Map<ArgsRow, ArgsSlot>();
  return { settings, level, argv, words: argv, at: 0, rows, slots, faults: [], maxFaults: 100 };
}

/** What an argument has been given so far. @generated */
function argsSlotOf({ slots }: ArgsLine, row: ArgsRow): ArgsSlot {
  const given: ArgsGiven[] = []; // It is `unread` too, so what is pushed to it waits to be read.
  let slot = slots.get(row);
  if (!slot) slots.set(row, (slot = { given, unread: given, items: [] }));
  return slot;
}

/** What errors call an argument. @generated */
function argsLabel({ label, positional, names }: ArgsRow): string {
  const name = positional ? `<${positional}>` : names.find((each) => each.length > 2);
  return label ?? name ?? names[0] ?? "";
}

/** Notes a fault at the word that has been reached. @generated */
function argsFail(
  line: ArgsLine,
  code: ArgsError["code"],
  argument: string,
  message: string,
  details?: Partial<ArgsFault>,
): undefined {
  line.faults.push({ code, argument, message, at: line.at, ...details });
}

/** The function that refuses a text, or a part of it, as an argument's value. @generated */
function argsRefuser(line: ArgsLine, row: ArgsRow, { text, at }: ArgsGiven): ArgsRefuse {
  return (reason, details) => {
    const argument = argsLabel(row);
    const { origin } = argsSlotOf(line, row);
    const subject = `'${details?.typed?.[0] ?? text}' for ${argument}`;
    const message = `invalid value ${subject}${origin ? ` (from ${origin})` : ""}: ${reason}`;
    line.faults.push({ code: "invalid-value", argument, message, at, typed: [text], ...details });
  };
}

/** The words of a line, until one asks for a printout or there are too many errors. @generated */
function* argsWords(line: ArgsLine): Iterable<ArgsWord> {
  while (!line.request && line.faults.length < line.maxFaults) {
    const text = line.words.at(line.at++);
    if (text === undefined) return;
    if (line.optionsEnd) yield { text, isOption: false, uses: undefined };
    else if (text === "--") line.optionsEnd = line.at;
    else yield argsRecognise(line.level, text);
  }
}

/** The positional that the next value belongs to. @generated */
function argsNextPlace(line: ArgsLine): ArgsRow | undefined {
  return line.level.positionals.find((row) => row.many || !argsSlotOf(line, row).source);
}

/** The arguments that a word gives. If there are none, that is reported. @generated */
function argsUsesOf(line: ArgsLine, word: ArgsWord): ArgsUse[] {
  const row = word.isOption ? undefined : argsNextPlace(line);
  if (!row && !word.uses) argsReportStray(line, word.text, word.isOption);
  return row ? [{ row, name: "", text: word.text }] : (word.uses ?? []);
}

/** Reports a word that no argument takes. `name` may say what to call an option. @generated */
function argsReportStray(line: ArgsLine, text: string, isOption: boolean, name = ""): void {
  if (line.excusedAt === line.at) return;
  const argument = isOption ? name || text.replace(/=.*/s, "") : text;
  const names = line.level.options.flatMap((row) => (row.hidden ? [] : row.names));
  const hint = isOption ? argsSuggest(argument, names) : "";
  const code = isOption ? "unknown-option" : "unexpected-positional";
  const message = `${isOption ? "unknown option" : "unexpected value"} '${argument}'${hint}`;
  line.faults.push({ code, argument, message, at: line.at, typed: [argument] });
  // The next word may be the value of this one.
  const mayHaveValue = isOption && argument === text && !argsIsOption(line.words.at(line.at) ?? "");
  if (mayHaveValue) line.excusedAt = line.at + 1;
}

/** Ends the options at the first positional. @generated */
function argsEndAtPositional(line: ArgsLine, { isOption }: ArgsWord): void {
  if (!isOption && argsNextPlace(line)) line.optionsEnd ??= line.at;
}

/** Gives each argument that has nothing its default, or reports it as missing. @generated */
function argsFillGaps(line: ArgsLine): void {
  for (const row of line.rows) {
    const slot = argsSlotOf(line, row);
    if (slot.source) continue;
    if (row.default !== undefined) {
      slot.source = "default";
      slot.origin = "the default";
      slot.unread = [row.default].flat().map((each) => ({ text: String(each), at: line.at }));
    } else if (row.required) {
      const argument = argsLabel(row);
      const message = row.ifMissing ?? `${argument} is required`;
      line.faults.push({ code: "missing-argument", argument, message, at: Infinity });
    }
  }
}

/** The rows of a table, without the options that print something. @generated */
function argsRowsOf({ rows }: ArgsTable): ArgsRow[] {
  return Object.values(rows).filter((row) => !row.prints);
}

/** The options that print something in place of parsing. Help is the first. @generated */
function argsBuiltIns({ root }: ArgsLevel): ArgsRow[] {
  return Object.values(root.rows).filter((row) => row.prints);
}

/** A level and those that lead to it, outermost first. @generated */
function argsLevelsTo(level: ArgsLevel | undefined): ArgsLevel[] {
  return level ? [...argsLevelsTo(level.parent), level] : [];
}

/** The arguments of the program and of the commands that have been reached. @generated */
function argsReached({ level }: ArgsLine): ArgsRow[] {
  return argsLevelsTo(level).flatMap(({ table }) => argsRowsOf(table));
}

/** Puts the errors about what is missing in the order that the spec declares it. @generated */
function argsOrderMissing(line: ArgsLine): void {
  if (line.faults.length < 2) return;
  const [reached, inResult, { commandPrecedes }] = [
    argsReached(line),
    new Set(line.rows),
    line.level.table,
  ];
  // A row's rank is its index, and what stands between two rows has a rank between theirs.
  const ranks = new Map([
    ["<command>", (commandPrecedes ? reached.indexOf(commandPrecedes) : reached.length) - 0.5],
  ]);
  for (const [rank, row] of reached.entries())
    if (inResult.has(row)) ranks.set(argsLabel(row), rank);
  const rankOf = ({ at, rank, argument }: ArgsFault) =>
    at === Infinity ? (rank ?? ranks.get(argument) ?? Infinity) : -Infinity;
  line.faults.sort((a, b) => rankOf(a) - rankOf(b) || 0);
}

/** Whether a word looks like an option. `-` and negative numbers are values. @generated */
function argsIsOption(word: string): boolean {
  if (word[0] !== "-" || word === "-") return false;
  return !"0123456789.".includes(word.charAt(1)) || isNaN(Number(word.slice(1)));
}

/** The option that a name stands for. A long one matches in any letter case. @generated */
function argsFindOption(level: ArgsLevel, typed: string, text?: string): ArgsUse | undefined {
  const isNamed = (row: ArgsRow) => row.names.includes(typed) || row.hiddenNames?.includes(typed);
  const row = level.options.find(isNamed);
  if (row || typed.length < 3 || level.root.caseSensitive) return row && { row, name: typed, text };
  const names = level.options.flatMap((each) => each.names.concat(each.hiddenNames ?? []));
  const name = names.find((each) => each.toLowerCase() === typed.toLowerCase());
  return name ? argsFindOption(level, name, text) : undefined;
}

/** The options in `--name=value` or in a bundle such as `-vxn5`, if all are known. @generated */
function argsOptionsIn(level: ArgsLevel, word: string): ArgsUse[] | undefined {
  const equals = word.indexOf("=", 2);
  const head = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  const long = word[1] === "-" ? argsFindOption(level, head, text) : undefined;
  if (word[1] === "-") return long && [long];

  const uses: ArgsUse[] = [];
  for (let at = 1; at < head.length; at++) {
    const isLast = at === head.length - 1;
    const use = argsFindOption(level, `-${head[at]}`, isLast ? text : undefined);
    if (!use) return undefined;
    uses.push(use);
    const { value, positional, negations } = use.row;
    if (isLast || !(value ?? positional) || negations?.includes(use.name)) continue;
    use.text = word.slice(at + 1);
    // `-out` is a typo for `--out`, and not `-o` with the value `ut`.
    return argsFindOption(level, `--${head.slice(1)}`) ? undefined : uses;
  }
  return uses;
}

/** Whether a word would be a known option, but for a pasted typographic dash. @generated */
function argsHasPastedDash({ options }: ArgsLevel, text: string): boolean {
  const first = text.charAt(0); // A pattern would have to be compiled at every start-up.
  const isDash = (first >= "\u2010" && first <= "\u2015") || first === "\u2212";
  const isNamed = (name: string) => argsBare(name) === argsBare(text);
  return isDash && options.some((row) => !row.hidden && row.names.some(isNamed));
}

/** What a word is, where an option may stand. @generated */
function argsRecognise(level: ArgsLevel, text: string): ArgsWord {
  if (argsIsOption(text)) return { text, isOption: true, uses: argsOptionsIn(level, text) };
  return { text, isOption: argsHasPastedDash(level, text), uses: undefined };
}

/** Where a value can come from, the earliest source first. @generated */
type ArgsSource = "argv" | "env" | "config" | "sticky" | "default" | "prompt";

/** Whether an argument has a value other than its default. @generated */
function argsIsGiven(line: ArgsLine, row: ArgsRow): boolean {
  return (argsSlotOf(line, row).source ?? "default") !== "default";
}

/** Whether the user gave an argument for this run, and not in an earlier one. @generated */
function argsIsChosen(line: ArgsLine, row: ArgsRow): boolean {
  return argsIsGiven(line, row) && argsSlotOf(line, row).source !== "sticky";
}

/** Whether an argument was given only to turn it off. @generated */
function argsIsOff(line: ArgsLine, row: ArgsRow): boolean {
  const { items, text = "" } = argsSlotOf(line, row);
  if (row.isCount || row.many || ((row.value ?? row.positional) && !row.negations && !row.takes))
    return false;
  // After a bad command line, a variable's text is noted but not read.
  if (items.length === 0) return /^(false|no|off|0)$/i.test(text);
  return items.at(-1) === (row.onAndOff ? row.onAndOff[1] : false);
}

/** Reads what has been given since the last time, to find its faults. @generated */
function argsReadValues(line: ArgsLine): void {
  line.level.root.read(line);
}

/** The result, with its defaults. After a fault they are not worked out. @generated */
function argsSettle<T>(line: ArgsLine, table: ArgsTable<T>): T {
  line.isSettled = line.faults.length === 0;
  return (line.isSettled ? table.read(line) : undefined) as T;
}

/** Whether the command line itself has a fault, once all of it has been read. @generated */
function argsHasBadWords(line: ArgsLine): boolean {
  // The count has stepped past the last word by now, so the faults of later steps do not count.
  return line.faults.some(({ at }) => at < line.at);
}

/** Whether there is a fault about an argument. @generated */
function argsHasFailed({ faults }: ArgsLine, row: ArgsRow): boolean {
  return faults.some(({ argument }) => argument === argsLabel(row));
}

/** Puts the text of one occurrence into its slot. A flag may repeat itself. @generated */
function argsTake(line: ArgsLine, use: ArgsUse): void {
  const { row } = use;
  if (row.prints) return void (line.request = use);
  const slot = argsSlotOf(line, row);
  slot.source = "argv";
  slot.at ??= line.at;
  const isFlag = !row.value && !row.positional;
  const text = isFlag ? argsFlagText(line, use) : argsValueText(line, use);
  if (text === undefined || (isFlag && text === slot.text)) return;
  if (slot.text === undefined || row.many || row.lastWins) slot.given.push({ text, at: line.at });
  else {
    const message = `${argsLabel(row)} given twice: '${slot.text}' and '${text}'`;
    const typed = [slot.text, text];
    line.faults.push({ code: "duplicate", argument: argsLabel(row), message, at: line.at, typed });
  }
  slot.text = text;
}

/** The value of an option: the one in its own word, or else the next word. @generated */
function argsValueText(line: ArgsLine, { row, name, text }: ArgsUse): string | undefined {
  if (text !== undefined) return text;
  const next = line.words.at(line.at);
  if (next !== undefined && !argsIsOption(next)) return line.words.at(line.at++);
  const argument = argsLabel(row);
  const typed = [`${name}=${next}`];
  const message = `${argument} needs a value${next ? `; did you mean '${typed[0]}'?` : ""}`;
  line.excusedAt = line.at + 1;
  return void line.faults.push({ code: "missing-value", argument, message, at: line.at, typed });
}

/** `true` or `false`, for a flag. A long one may be followed by either word. @generated */
function argsFlagText(line: ArgsLine, { row, name, text }: ArgsUse): string | undefined {
  const next = text === undefined && name.length > 2 && line.words.at(line.at)?.toLowerCase();
  const stated = (next === "true" || next === "false" ? line.words.at(line.at++) : text) ?? "true";
  const isOn = argsBoolean(stated, argsRefuser(line, row, { text: stated, at: line.at }));
  return isOn === undefined ? undefined : String(row.negations?.includes(name) ? !isOn : isOn);
}

/** The arguments that no earlier source has given, and that no rule excludes. @generated */
function argsOpenRows(line: ArgsLine, rules: ((line: ArgsLine) => ArgsRow[])[]): ArgsRow[] {
  const ruledOut = new Set(rules.flatMap((rule) => rule(line)));
  return line.rows.filter((row) => !argsSlotOf(line, row).source && !ruledOut.has(row));
}

/** The items in a text, which for a collection is split at its separator or commas. @generated */
function argsItemsInText({ many, isTuple, splitAt }: ArgsRow, text: string): string[] {
  if (!many || isTuple) return [text];
  if (splitAt) return text.split(splitAt);
  const items = text.split(",").map((item) => item.trim());
  return items.filter(Boolean);
}

/** Gives each argument that is still open the first of its variables that is set. @generated */
function argsUseVariables(line: ArgsLine, ...rules: ((line: ArgsLine) => ArgsRow[])[]): void {
  const env = line.settings.env ?? process.env;
  for (const row of argsOpenRows(line, rules)) {
    const slot = argsSlotOf(line, row);
    for (const name of row.variables ?? []) {
      const value: unknown = slot.source ? undefined : env[name];
      // A file of variables that was saved on Windows leaves a CR at the end of each.
      const text = typeof value === "string" ? value.replace(/\r$/, "") : "";
      const parts = row.wordCount ? text.split(",").map((part) => part.trim()) : [text];
      const given = argsItemsInText(row, parts.join()).map((item) => ({ text: item, at: line.at }));
      if (text === "" || given.length === 0) continue;
      [slot.source, slot.origin, slot.text] = ["env", `the variable ${name}`, text];
      // After a bad command line a variable only counts as given, and is not read.
      if (!argsHasBadWords(line)) slot.unread = slot.given = given;
    }
  }
  argsReadValues(line);
}

/** The values of an argument, as a set. @generated */
function argsSet<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): Set<T> {
  return new Set(argsList(line, row, read));
}

/** The entries of an argument, as a `Map`. A key that comes twice is a fault. @generated */
function argsMap<K, V>(line: ArgsLine, row: ArgsRow, read: ArgsReader<[K, V]>): Map<K, V> {
  const map = new Map(argsSlotOf(line, row).items as [K, V][]);
  argsList(line, row, (text, refuse, given) => {
    const entry = read(text, refuse, given);
    if (!entry) return undefined;
    const [key, value] = entry;
    if (map.has(key) && !row.lastWins) {
      const typed = [key, map.get(key), value].map(argsDisplay);
      const values = `'${typed[1]}' and '${typed[2]}'`;
      const message = `${argsLabel(row)} was given '${typed[0]}' twice: ${values}`;
      return refuse("", { code: "duplicate", message, typed });
    }
    map.set(key, value);
    return entry;
  });
  return map;
}

/** The entries of an argument, as a plain object. @generated */
function argsDictionary<K extends PropertyKey, V>(
  line: ArgsLine,
  row: ArgsRow,
  read: ArgsReader<[K, V]>,
): Record<K, V> {
  return Object.fromEntries(argsMap(line, row, read)) as Record<K, V>;
}

/** Some fields, without the keys of those that have no value. @generated */
function argsIfSet<T>(all: T & object): { [Key in keyof T]?: Exclude<T[Key], undefined> } {
  for (const key in all) if (all[key] === undefined) delete all[key];
  return all;
}

/** The value that has been read for an argument, unless nothing gave it one. @generated */
function argsUnlessAbsent<T>(line: ArgsLine, row: ArgsRow, value: T): T | undefined {
  const { source, items } = argsSlotOf(line, row);
  return source && (row.many || items.length > 0) ? value : undefined;
}

/** Leaves out each optional record of which the user gave no argument. @generated */
function argsLeaveOutRecords(line: ArgsLine): void {
  const isGiven = (row: ArgsRow) => argsIsGiven(line, row);
  const all = argsLevelsTo(line.level).flatMap(({ table }) =>
    Object.values(table.optionalRecords ?? {}),
  );
  const absent = all.filter(({ rows, ways }) => {
    // Values remembered from an earlier run only count if they are enough.
    const isComplete = ways.some((needs) => needs.every((need) => need.some(isGiven)));
    return !rows.some(isComplete ? isGiven : (row) => argsIsChosen(line, row));
  });
  const leftOut = new Set(absent.flatMap(({ rows }) => rows));
  line.rows = line.rows.filter((row) => !leftOut.has(row));
  line.absentRecords = new Set(absent);
}

/** The value of an optional record, unless it has been left out. @generated */
function argsIfGiven<T>(line: ArgsLine, record: ArgsOptionalRecord, read: () => T): T | undefined {
  return line.absentRecords?.has(record) ? undefined : read();
}

/** Reports two arguments that exclude each other, in the place of the later one. @generated */
function argsReportConflict(line: ArgsLine, one: ArgsRow, other: ArgsRow): undefined {
  const place = (row: ArgsRow) => argsSlotOf(line, row).at ?? line.at;
  const describe = (row: ArgsRow) => {
    const { origin } = argsSlotOf(line, row);
    return origin ? `${argsLabel(row)} (from ${origin})` : argsLabel(row);
  };
  const [first, second] = place(one) <= place(other) ? [one, other] : [other, one];
  const message = `${describe(second)} cannot be used with ${describe(first)}`;
  return argsFail(line, "conflict", argsLabel(second), message, { at: place(second) });
}

/**
 * The first argument of a field that the user chose. A lone flag that is off is none.
 * @generated
 */
function argsFirstChosen(line: ArgsLine, rows: ArgsRow[]): ArgsRow | undefined {
  return rows.find(
    (row) => argsIsChosen(line, row) && !(rows.length === 1 && argsIsOff(line, row)),
  );
}

/** The arguments of the field that a relation points at. @generated */
function argsPartners(line: ArgsLine, { to, toOuter }: ArgsRelation): ArgsRow[] {
  return (
    toOuter?.flatMap((label) => argsReached(line).find((row) => argsLabel(row) === label) ?? []) ??
    to
  );
}

/**
 * The arguments that get no stored value, because one that they conflict with is given.
 * @generated
 */
function argsInConflict(line: ArgsLine): ArgsRow[] {
  const all = argsLevelsTo(line.level).flatMap(({ table }) => table.conflicts ?? []);
  return all.flatMap((relation) => {
    const [ones, others] = [relation.from, argsPartners(line, relation)];
    return [
      ...(argsFirstChosen(line, ones) ? others : []),
      ...(argsFirstChosen(line, others) ? ones : []),
    ];
  });
}

/**
 * Reports each two fields that cannot both be given. One silences the other's prompt.
 * @generated
 */
function argsCheckConflicts(line: ArgsLine): void {
  for (const relation of argsLevelsTo(line.level).flatMap(({ table }) => table.conflicts ?? [])) {
    if (!relation.from.some((row) => line.rows.includes(row))) continue;
    const [ones, others] = [relation.from, argsPartners(line, relation)];
    const [one, other] = [argsFirstChosen(line, ones), argsFirstChosen(line, others)];
    if (one && other) argsReportConflict(line, one, other);
    for (const row of [...(one ? others : []), ...(other ? ones : [])])
      if (!row.isNeeded) argsSlotOf(line, row).mayAsk = false;
  }
}

/** Reports each field that another requires. A remembered value can be what it needs. @generated */
function argsCheckRequires(line: ArgsLine): void {
  const isRemembered = (row: ArgsRow) =>
    argsSlotOf(line, row).source === "sticky" && (row.value ?? row.positional) && !row.negations;
  let rowCount = 0;
  for (const { table } of argsLevelsTo(line.level)) {
    rowCount += argsRowsOf(table).length;
    for (const relation of table.requires ?? []) {
      const cause =
        relation.from.some((row) => line.rows.includes(row)) &&
        argsFirstChosen(line, relation.from);
      const partners = argsPartners(line, relation);
      const partner = partners.find((row) => row.required ?? row.isNeeded) ?? partners[0];
      if (!cause || !partner || argsFirstChosen(line, partners) || partners.some(isRemembered))
        continue;

      const [slot, label] = [argsSlotOf(line, partner), argsLabel(partner)];
      // Its error follows those of its record, and for a whole command that of a missing command.
      const rank = relation.recordEnd
        ? argsReached(line).indexOf(relation.recordEnd) + 0.25
        : rowCount - 0.25;
      const message = `${label} is required with ${argsLabel(cause)}`;
      if (slot.mayAsk && partners.length === 1) slot.isNeeded = true;
      else if (!argsHasFailed(line, partner))
        argsFail(line, "missing-argument", label, message, { at: Infinity, rank });
    }
  }
}

/** The values of an argument. Each text is read once, however often this is called. @generated */
function argsList<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T[] {
  const slot = argsSlotOf(line, row);
  const stopAt = line.faults.length + line.maxFaults;
  for (const given of slot.unread) {
    const item = read(given.text, argsRefuser(line, row, given), given);
    if (item !== undefined) slot.items.push(item);
    if (line.faults.length >= stopAt) break;
  }
  slot.unread = [];
  return slot.items as T[];
}

/** The value of an argument that is required or has a default. Unused after a fault. @generated */
function argsOne<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T {
  return argsList(line, row, read).at(-1) as T;
}

/** The value of an argument that may be left out. @generated */
function argsOptional<T>(line: ArgsLine, row: ArgsRow, read: ArgsReader<T>): T | undefined {
  return argsList(line, row, read).at(-1);
}

/** Whether a flag is on. @generated */
function argsFlag(line: ArgsLine, row: ArgsRow): boolean {
  return argsList(line, row, argsBoolean).at(-1) ?? false;
}

/** Pairs the value that has been read for an argument with its source. @generated */
function argsWithSource<T>(line: ArgsLine, row: ArgsRow, value: T) {
  return { value, source: (argsSlotOf(line, row).source ?? "default") as ArgsSource };
}

/** A condition on a value. It returns true, or calls `refuse`. @generated */
type ArgsCheck<T> = (value: T, refuse: ArgsRefuse) => boolean | undefined;

/** A reader whose values must meet some checks. The first that fails is reported. @generated */
function argsWhere<T>(read: ArgsReader<T>, ...checks: ArgsCheck<NoInfer<T>>[]): ArgsReader<T> {
  return (text, refuse, given) => {
    const value = read(text, refuse, given);
    return value !== undefined && checks.every((check) => check(value, refuse)) ? value : undefined;
  };
}

/** A lower limit. `shown` is how a user would type it. @generated */
function argsAtLeast(min: number | bigint, shown = `${min}`): ArgsCheck<number | bigint | Date> {
  return (value, refuse) => value.valueOf() >= min || refuse(`must be at least ${shown}`);
}

/** Reads one of some words, in any letter case unless `isExact`. Errors show `list`. @generated */
function argsOneOf<const T extends string>(
  words: T[],
  isExact = false,
  list?: string,
): ArgsReader<T> {
  return (text, refuse) =>
    words.find((word) => word === text) ??
    words.find((word) => !isExact && word.toLowerCase() === text.toLowerCase()) ??
    refuse(`expected one of ${list ?? words.join(", ")}${argsSuggest(text, words)}`);
}

/** A reader for each part of a `T`. @generated */
type ArgsPartReaders<T> = { [Index in keyof T]: ArgsReader<T[Index]> };

/** Reads a value for each of some readers, from a text for each. @generated */
function argsReadParts<T extends unknown[]>(
  readers: ArgsPartReaders<T>,
  texts: string[],
  refuse: ArgsRefuse,
): T | undefined {
  if (texts.length !== readers.length) return refuse(`expected ${readers.length} values`);
  const values = texts.map((text, index) =>
    readers[index]?.(text, (reason, details) => refuse(reason, { typed: [text], ...details })),
  );
  return values.includes(undefined) ? undefined : (values as T);
}

/** Reads a key and a value, split at the first `joiner`. @generated */
function argsEntry<K, V>(
  key: ArgsReader<K>,
  joiner: string,
  value: ArgsReader<V>,
): ArgsReader<[K, V]> {
  return (text, refuse, given) => {
    const at = text.indexOf(joiner);
    if (at < 1 && !given?.partTexts) return refuse(`expected key${joiner}value`);
    const texts = given?.partTexts ?? [text.slice(0, at), text.slice(at + joiner.length)];
    return argsReadParts<[K, V]>([key, value], texts, refuse);
  };
}

/** Refuses a value in the words of the program's own code. @generated */
function argsRefuseFor(cause: unknown, refuse: ArgsRefuse): undefined {
  const message = argsMessageOf(cause);
  return refuse(message, { foreign: message });
}

/** Reads a value with the program's own function. @generated */
function argsParsedBy<T>(parse: (text: string) => T | undefined): ArgsReader<T> {
  return (text, refuse) => {
    try {
      return parse(text);
    } catch (error) {
      return argsRefuseFor(error, refuse);
    }
  };
}

/** A text that matches a pattern. @generated */
function argsPattern(pattern: string, flags = "u"): ArgsCheck<string> {
  return (text, refuse) => new RegExp(pattern, flags).test(text) || refuse(`must match ${pattern}`);
}

/** Checks that a text can be a path. @generated */
function argsIsPath(path: string, refuse: ArgsRefuse): boolean | undefined {
  return (path !== "" && !path.includes("\0")) || refuse("expected a path");
}

/** The number that a text spells, or NaN. @generated */
function argsToNumber(text: string): number {
  if (text === "" || text !== text.trim()) return NaN;
  return text.startsWith("-0") ? -Number(text.slice(1)) : Number(text); // `Number` refuses `-0x1`.
}

/** Reads a finite number. @generated */
function argsNumber(text: string, refuse: ArgsRefuse): number | undefined {
  const value = argsToNumber(text);
  return isFinite(value) ? value : refuse("expected a number");
}

/** Reads a safe integer. @generated */
function argsInteger(text: string, refuse: ArgsRefuse): number | undefined {
  const value = argsToNumber(text);
  return Number.isSafeInteger(value) ? value : refuse("expected an integer");
}

/** Reads yes or no, in any of the usual words. @generated */
function argsBoolean(text: string, refuse: ArgsRefuse): boolean | undefined {
  const word = text.toLowerCase();
  if (["true", "yes", "on", "1"].includes(word)) return true;
  return ["false", "no", "off", "0"].includes(word) ? false : refuse("expected true or false");
}

/** A text that an argument was given, and how many words had been read by then. @generated */
type ArgsGiven = {
  text: string;
  at: number;
  partTexts?: string[]; // The parts of a tuple or of a map's entry, if they came one by one.
};

/** Reports why a value is refused. @generated */
type ArgsRefuse = (reason: string, details?: Partial<ArgsFault>) => undefined;

/** Turns a text into a value, or calls `refuse`. @generated */
type ArgsReader<T> = (text: string, refuse: ArgsRefuse, given?: ArgsGiven) => T | undefined;

/** Reads a duration as milliseconds. @generated */
function argsDuration(text: string, refuse: ArgsRefuse): number | undefined {
  let total = /^0+$/.test(text) ? 0 : NaN;
  const clock = /^(?:(\d+)\.(?=\d+:\d+:))?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/.exec(text);
  if (clock) {
    const [, days, hours, minutes, seconds = 0] = clock;
    const wholeHours = days && Number(hours) > 23 ? NaN : Number(days ?? 0) * 24 + Number(hours);
    total = ((wholeHours * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  } else if (text !== "" && total !== 0) {
    const sizes: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };
    let length = 0;
    total = 0;
    for (const [part, amount, unit = ""] of text.matchAll(/(\d+(?:\.\d+)?|\.\d+)(ms|[smhdw])/giy)) {
      total += Number(amount) * (sizes[unit.toLowerCase()] ?? NaN);
      length += part.length;
    }
    if (length < text.length) total = NaN;
  }
  // Rounding hides binary fractions: 1.1s is 1100, not 1100.0000000000002.
  if (!Number.isInteger(total) && !/^[\d.]+ms$/i.test(text)) total = Number(total.toPrecision(15));
  if (total <= Number.MAX_SAFE_INTEGER) return total;
  return refuse("expected a duration with a unit, such as 250ms, 1h30m or 01:30:00");
}

/** A value as help and errors show it, or the start of a very long collection. @generated */
function argsDisplay(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map || value instanceof Set || Array.isArray(value)) {
    const limit = 1000;
    const shown: string[] = [];
    for (const item of value as Iterable<unknown[]>) {
      if (shown.length === limit) return `${shown.join(", ")}, ...`;
      shown.push(value instanceof Map ? item.map(argsDisplay).join("=") : argsDisplay(item));
    }
    return shown.join(", ");
  }
  const { toString } = value as { toString?: () => string };
  if (typeof toString === "function" && toString !== Object.prototype.toString) {
    return toString.call(value);
  }
  return argsDisplay(new Map(Object.entries(value)));
}

/** One fault in the input. @generated */
type ArgsError = {
  code:
    | "unknown-option"
    | "unknown-command"
    | "missing-command"
    | "missing-value"
    | "missing-argument"
    | "invalid-value"
    | "duplicate"
    | "unexpected-positional"
    | "conflict"
    | "invalid-file";
  argument: string;
  message: string;
};

/** An error as it is found: after `at` words, and quoting the `typed` texts. @generated */
type ArgsFault = ArgsError & {
  at: number;
  typed?: string[];
  foreign?: string; // The part of the message that the program's own code wrote.
  rank?: number; // Its place among the errors about what is missing.
};

/** Whether a permission is given. Only Deno has them, and would ask or throw. @generated */
function argsIsGranted(permission: object): boolean {
  type Host = { Deno?: { permissions: { querySync: (wanted: object) => { state: string } } } };
  const status = (globalThis as Host).Deno?.permissions.querySync(permission);
  return !status || status.state === "granted";
}

/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name: string): string {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}

/** Whether so many letters added, dropped, changed or swapped turn `a` into `b`. @generated */
function argsIsNear(a: string, b: string, typos: number): boolean {
  if (a === b || typos === 0) return a === b;
  if (a[0] === b[0]) return argsIsNear(a.slice(1), b.slice(1), typos);
  const skipping = (inA: number, inB: number) => argsIsNear(a.slice(inA), b.slice(inB), typos - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}

/** A "did you mean" for the name that is nearest to a word, or that starts with it. @generated */
function argsSuggest(word: string, names: string[]): string {
  const typed = argsBare(word);
  const guesses = names.filter((name) => argsBare(name).length > 1);
  const near = (typos: number) => guesses.find((name) => argsIsNear(typed, argsBare(name), typos));
  // The shorter a word is, the more names it is near, and the less a guess helps.
  let match = typed && names.find((name) => argsBare(name) === typed);
  if (typed.length > 1) match ??= near(1);
  if (typed.length > 4) match ??= near(2);
  if (typed.length > 2) match ??= names.find((name) => argsBare(name).startsWith(typed));
  return match ? `; did you mean '${match}'?` : "";
}

/** Spells out control and invisible characters, which could drive the terminal. @generated */
function argsEscape(text: string): string {
  // A literal would be checked against Unicode's tables at every start-up.
  const unprintable = RegExp("[\\p{C}\\u2028\\u2029]", "gu");
  return text.replace(unprintable, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** The message in something that the program's own code threw. @generated */
function argsMessageOf(cause: unknown): string {
  return (cause instanceof Error ? cause.message : String(cause)) || "it was refused";
}

/** Writes all of a text before returning, so that exiting cannot cut it short. @generated */
function argsWrite(name: "stdout" | "stderr", text: string): void {
  const stream = process[name];
  // Only the stream gets non-ASCII text onto a Windows console intact, and it does so at once.
  if (stream.isTTY) return void stream.write(text);
  const { writeSync } = process.getBuiltinModule("fs");
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(stream.fd, rest));
    } catch (error) {
      const isPipeFull = (error as { code?: string }).code === "EAGAIN";
      if (!isPipeFull) return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); // Sleeps for 5 ms.
    }
  }
}

/** An argument as it is typed: `-o, --out <string>` or `[files]...`. @generated */
function argsTerm({ term, positional, required, many, names, value }: ArgsRow): string {
  const dots = many ? "..." : "";
  if (positional) return term ?? (required ? `<${positional}>` : `[${positional}]`) + dots;
  return term ?? names.join(", ") + (value ? ` <${value}>${dots}` : "");
}

/** The facts about an argument that help shows in square brackets. @generated */
function argsNotes(row: ArgsRow): string[] {
  const usual = row.default === undefined ? [] : [`default: ${String(row.default)}`];
  return row.notes ?? (row.required && !row.positional ? ["required"] : usual);
}

/** A row's help and notes as one paragraph. @generated */
function argsSummary(pen: ArgsPen, row: ArgsRow, lead: string): string {
  return argsWrap(pen, [row.help ?? "", ...argsNotes(row).map((note) => `[${note}]`)], lead);
}

/** The entries of one section. They line up with those of `all`, if there is room. @generated */
function argsEntries(pen: ArgsPen, all: ArgsRow[], rows: ArgsRow[], describe = argsSummary) {
  const [narrowestTerm, widestTerm, narrowestText, gap] = [10, 32, 30, 2];
  const underShortNames = all.some((row) => /^-[^-]/.test(argsTerm(row))) ? "    " : "";
  const termOf = (row: ArgsRow) => `  ${argsTerm(row).replace(/^(?=--)/, underShortNames)}`;
  const columnFor = (some: ArgsRow[]) => {
    const widths = some.map((row) => pen.measure(termOf(row))).filter((each) => each <= widestTerm);
    return Math.max(narrowestTerm, ...widths) + gap;
  };
  const leavesRoom = (column: number) => column + narrowestText <= pen.width;
  const column = [all, rows].map(columnFor).find(leavesRoom) ?? narrowestTerm;
  return rows.map((row) => {
    const [term, text] = [termOf(row), describe(pen, row, " ".repeat(column))];
    const [width, indent] = [pen.measure(term), term.replace(/\S.*/, "")];
    const rest = width + gap <= column ? text.slice(width) : text && `\n${text}`;
    return argsWrap(pen, [term], indent).replace(/\S.*/g, pen.paint.name) + rest;
  });
}

/** The rows that help lists, under their headings. @generated */
type ArgsSections = Map<string, ArgsRow[]>;

/** The visible ones of some rows, under their headings. @generated */
function argsSectionsOf(rows: ArgsRow[]): Map<string, ArgsRow[]> {
  const headingOf = (row: ArgsRow) => row.group ?? (row.positional ? "Arguments" : "Options");
  const under = (name: string) => rows.filter((row) => headingOf(row) === name && !row.hidden);
  const headings = new Set(["Arguments", "Options", ...rows.map(headingOf)]);
  return new Map(Array.from(headings, (heading) => [heading, under(heading)]));
}

/** The outcome of a line with faults: in the order of its words, and safe to print. @generated */
function argsFailure(line: ArgsLine): { kind: "error"; errors: ArgsError[]; text: string } {
  const { argv, level, maxFaults } = line;
  const isKnown = (word: string) => argsIsOption(word) && argsOptionsIn(level, word);
  // Some package managers pass on the `--` that a user types before a script's options.
  const isMisread = argv[0] === "--" && argv.some(isKnown);
  const cause = isMisread ? " (the leading '--' makes every option after it a value)" : "";
  const faults = line.faults.sort((a, b) => a.at - b.at).slice(0, maxFaults);
  const errors = faults.map(({ code, argument, message }, index) => {
    return { code, argument, message: argsEscape(message) + (index === 0 ? cause : "") };
  });

  const [pen, lead] = [argsPenFor(line, "stderr"), "error: "];
  // Where no width is known, as in a log, each error is one line.
  const fit = (text: string) => (pen.isFitted ? argsWrap(pen, [text], lead) : lead + text);
  const lines = errors.map(({ message }) => fit(message).replace(/\S+/, pen.paint.alarm));
  if (lines.length === maxFaults) lines.push(`Parsing stopped after ${maxFaults} errors.`);
  const text = `${lines.join("\n")}\n\n${argsUsage(pen, level)}\n\nSee '--help'.\n`;
  return { kind: "error", errors, text };
}

/** A heading with some texts below it, or nothing if there are none. @generated */
function argsHeaded(pen: ArgsPen, heading: string, texts: string[]): string {
  const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.paint.heading);
  return texts.length > 0 ? [painted, ...texts].join("\n") : "";
}

/** A row's help, which may have several lines, and its notes. @generated */
function argsProseSummary(pen: ArgsPen, row: ArgsRow, lead: string): string {
  const { help = "" } = row;
  if (!/[\n\t]/.test(help)) return argsSummary(pen, row, lead);
  const notes = argsSummary(pen, { ...row, help: "" }, lead);
  return `${argsProse(pen, help, lead)}\n${notes}`.trimEnd();
}

/** All that there is to say of a row. A blank line parts a long one from the next. @generated */
function argsFullSummary(pen: ArgsPen, row: ArgsRow, lead: string): string {
  const details = (row.furtherHelp ?? []).map((detail) =>
    detail.startsWith("Example: ")
      ? argsExampleText(pen, detail, lead)
      : argsProse(pen, detail.replaceAll("\n", "\n  "), lead),
  );
  const text = [argsProseSummary(pen, row, lead), ...details].filter(Boolean).join("\n");
  return text.includes("\n\n") ? `${text}\n` : text;
}

/** What a command's own help says if it is deprecated. @generated */
function argsDeprecationWarning({ command }: ArgsLevel): string {
  return command?.deprecation?.replace(/^d/, "D").replace(/^\w+$/, "$&.") ?? "";
}

/** A page up to its examples. A brief one has only first paragraphs. @generated */
function argsPageParts(
  pen: ArgsPen,
  level: ArgsLevel,
  sections: ArgsSections,
  isBrief: boolean,
): string[] {
  const all = [...sections.values()].flat();
  const cut = (text = "") => (isBrief ? text.replace(/\n\n.*/s, "") : text);
  const describe: typeof argsSummary = isBrief
    ? (_, row, lead) => argsProseSummary(pen, { ...row, help: cut(row.help) }, lead)
    : argsFullSummary;
  const sectionText = ([heading, rows]: [string, ArgsRow[]]) => {
    // A row that is listed under another command has not brought its heading along.
    const isOwn = heading === (rows[0]?.group ?? (rows[0]?.positional ? "Arguments" : "Options"));
    const intro = isOwn && argsProse(pen, cut(rows[0]?.intro), "  ");
    const texts = argsEntries(pen, all, rows, describe);
    return argsHeaded(pen, heading, intro ? [intro, ...texts] : texts).trimEnd();
  };
  return [
    argsProse(pen, cut(level.table.help)),
    argsProse(pen, argsDeprecationWarning(level)),
    argsUsage(pen, level),
    ...[...sections].map(sectionText),
  ];
}

/** A page of help that has paragraphs, lists or examples, of which `-h` shows less. @generated */
function argsLongHelp(line: ArgsLine, sections = argsSectionsOf(line.rows)): string {
  const [pen, { level }] = [argsPenFor(line, "stdout"), line];
  const { examples = [], remarks = [] } = level.table;
  const join = (parts: string[]) => `${parts.filter(Boolean).join("\n\n")}\n`;
  const exampleTexts = examples.map((example) => argsExampleText(pen, example, "  "));
  const full = join([
    ...argsPageParts(pen, level, sections, false),
    argsHeaded(pen, "Examples", exampleTexts),
    ...remarks.map((remark) => argsProse(pen, remark)),
  ]);

  // If the program has taken `--help` for itself, `-h` is the only way to the rest.
  const hasLongName = argsFindOption(level, "--help")?.row === argsBuiltIns(level)[0];
  if (line.request?.name !== "-h" || !hasLongName) return full;
  const brief = join(argsPageParts(pen, level, sections, true));
  return brief === full ? full : `${brief}\nSee '--help' for more.\n`;
}

/** The usage line of a level. @generated */
function argsUsage(pen: ArgsPen, { table }: ArgsLevel): string {
  return argsWrap(pen, table.usage.map(argsEscape), "Usage: ").replace(/\S+/, pen.paint.heading);
}

/** What help and errors are written with. @generated */
type ArgsPen = ReturnType<typeof argsPenFor>;

/** The width and colours for a stream, and how to measure and break a text. @generated */
function argsPenFor({ settings, level }: ArgsLine, stream: "stdout" | "stderr") {
  const { columns, color } = settings.terminal?.(stream) ?? settings;
  const [narrowest, usual, widest] = [40, 80, 100];
  const [bold, cyan, boldRed] = ["1", "36", "1;31"];
  const ink = (code: string) => (text: string) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  return {
    width: Math.min(Math.max(columns || usual, narrowest), widest),
    isFitted: Boolean(columns),
    // What may be wide counts twice. A program whose help has any has exact `metrics`.
    measure: (text: string) => text.replace(/[\u2300-\ud7ff\uf900-\uffef]/g, "..").length,
    breaks: /(?= )/,
    paint: { heading: ink(bold), name: ink(cyan), alarm: ink(boldRed) },
    ...level.root.metrics,
  };
}

/** Fills lines with phrases, after `lead`. A phrase is only broken if it must be. @generated */
function argsWrap(pen: ArgsPen, phrases: string[], lead = ""): string {
  const indent = " ".repeat(pen.measure(lead));
  const fits = (text: string) => pen.measure(indent + text.trim()) <= pen.width;
  const piecesOf = (phrase: string) => (fits(phrase) ? [phrase] : phrase.split(pen.breaks));
  const lines: string[] = [];
  for (const piece of phrases.flatMap((phrase) => piecesOf(` ${phrase}`))) {
    const last = lines.pop() ?? "";
    if (last.trim() && piece.trim() && !fits(last + piece)) lines.push(last, piece);
    else lines.push(last + piece);
  }
  return (lead + lines.map((each) => each.trim()).join(`\n${indent}`)).trimEnd();
}

/**
 * Wraps each line of a text, unless it starts with a tab. A list item hangs from its marker.
 * @generated
 */
function argsProse(pen: ArgsPen, text: string, indent = ""): string {
  const wrapLine = (line: string) => {
    if (line.startsWith("\t")) return (indent + line.slice(1)).trimEnd();
    const [marker = ""] = /^ *(?:(?:[-*+\u2022]|\d+[.)]) )?/.exec(line) ?? [];
    return argsWrap(pen, [line.slice(marker.length).replaceAll("\t", "  ")], indent + marker);
  };
  return text.split("\n").map(wrapLine).join("\n");
}

/**
 * Breaks a command between its words, with backslashes, so that it still runs if it is pasted.
 * @generated
 */
function argsContinued(pen: ArgsPen, line: string, indent: string): string {
  const words: string[] = line.match(/#.*|(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/g) ?? [];
  const comment = words.at(-1)?.startsWith("#") ? words.pop()?.slice(1) : undefined;

  const [backslash, hang] = [" \\", "  "];
  const narrower = { ...pen, width: pen.width - backslash.length - hang.length };
  const command = argsWrap({ ...narrower, breaks: /$/ }, words, indent);
  return [
    comment && argsWrap(narrower, [comment], indent).replace(/\S.*/g, "# $&"),
    command.replaceAll("\n", `${backslash}\n${hang}`),
  ]
    .filter(Boolean)
    .join("\n");
}

/** An example as it was written, but for the lines that are too long. @generated */
function argsExampleText(pen: ArgsPen, example: string, indent: string): string {
  const fit = (line: string) =>
    pen.measure(indent + line) <= pen.width ? indent + line : argsContinued(pen, line, indent);
  return example.replaceAll("\t", "  ").replace(/.+/g, fit);
}

/** The words that the process was given. Under `node -e`, no script comes first. @generated */
function argsCommandLine(): string[] {
  const { argv, execArgv, versions, env } = process;
  const { defaultApp, type } = process as { defaultApp?: boolean; type?: string };
  const isInline = execArgv.some((flag) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(flag));
  const isApp = versions["electron"] && !env["ELECTRON_RUN_AS_NODE"] && type !== "utility";
  if (!isInline && (!isApp || defaultApp)) return argv.slice(2);
  // A worker inherits all that, and yet has a script.
  return argv.slice(process.getBuiltinModule("worker_threads").isMainThread ? 1 : 2);
}

/** The width and colour that suit an output stream. @generated */
function argsTerminal(stream: "stdout" | "stderr"): ArgsOptions {
  const { isTTY, columns } = process[stream];
  const { FORCE_COLOR, NO_COLOR } = process.env; // Deno lets every program read these two.
  const isDumb = argsIsGranted({ name: "env", variable: "TERM" }) && process.env["TERM"] === "dumb";
  const isWanted = isTTY && !NO_COLOR && !isDumb;
  return { columns, color: FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isWanted };
}

/** Prints help to stdout or errors to stderr, and returns the exit code: 0 or 2. @generated */
function argsShow(outcome: { kind: string; text: string }, write = argsWrite): number {
  write(outcome.kind === "print" ? "stdout" : "stderr", outcome.text);
  return outcome.kind === "print" ? 0 : 2;
}
// argspec:end
