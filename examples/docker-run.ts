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
function argsTable(): ArgsProgram<Args> {
  return {
    name: "docker-run",
    help: "Create a container from an image, and run it.",
    fields: argsRelated(
      argsRecord({
        image: argsValue({
          names: ["--image"],
          positional: "<image>",
          type: argsString(),
          help: "The image to start from.",
          lastWins: true,
        }),
        command: argsList({
          names: ["--command"],
          positional: "<command>",
          type: argsString(),
          help: "The command to run in it, with its own options.",
        }),
        name: argsOptional(
          argsValue({
            names: ["--name"],
            type: argsWhere(argsString(), argsPattern("^\\w[\\w.-]+$")),
            help: "Its name.",
            lastWins: true,
          }),
        ),
        detach: argsFlag({
          names: ["-d", "--detach"],
          help: "Run it in the background.",
          lastWins: true,
        }),
        interactive: argsFlag({
          names: ["-i", "--interactive"],
          help: "Keep its input open.",
          lastWins: true,
        }),
        tty: argsFlag({ names: ["-t", "--tty"], help: "Give it a terminal.", lastWins: true }),
        rm: argsFlag({ names: ["--rm"], help: "Remove it when it exits.", lastWins: true }),
        restart: argsValue({
          names: ["--restart"],
          valueName: "<policy>",
          type: argsWhere(
            argsString(),
            argsPattern("^(no|always|unless-stopped|on-failure(:\\d+)?)$"),
          ),
          help: "When to restart it.",
          lastWins: true,
          default: "no",
        }),
        pull: argsValue({
          names: ["--pull"],
          type: argsExactCase(argsOneOf(["always", "missing", "never"])),
          help: "When to pull the image.",
          lastWins: true,
          default: "missing",
        }),
        platform: argsOptional(
          argsWithSource(
            argsValue({
              names: ["--platform"],
              valueName: "<os/arch>",
              type: argsString(),
              help: "The platform of the image.",
              lastWins: true,
              tags: [argsEnv("DOCKER_DEFAULT_PLATFORM")],
            }),
          ),
        ),
        env: argsList({
          names: ["-e", "--env"],
          valueName: "<name[=value]>",
          type: argsParsedBy<Args["env"][number]>((text) => toVariable(text)),
          help: "Set a variable, or pass on this shell's.",
        }),
        envFile: argsList({
          names: ["--env-file"],
          type: argsWhere(argsString(), argsPath("file")),
          help: "Read variables from a file.",
        }),
        volume: argsList({
          names: ["-v", "--volume"],
          valueName: "<[source:]target[:ro]>",
          type: argsParsedBy<Args["volume"][number]>((text) => toVolume(text)),
          help: "Mount a folder or a volume.",
        }),
        workdir: argsOptional(
          argsValue({
            names: ["-w", "--workdir"],
            valueName: "<dir>",
            type: argsString(),
            help: "The folder to start in.",
            lastWins: true,
          }),
        ),
        entrypoint: argsOptional(
          argsValue({
            names: ["--entrypoint"],
            type: argsString(),
            help: "Replace the image's entry point.",
            lastWins: true,
          }),
        ),
        label: argsDictionary({
          names: ["-l", "--label"],
          valueName: "<key>=<string>",
          type: argsEntry(argsString(), "=", argsString()),
          help: "Attach a label.",
          lastWins: true,
        }),
        init: argsFlag({
          names: ["--init"],
          help: "Run an init process that reaps children.",
          lastWins: true,
        }),
        stopTimeout: argsValue({
          names: ["--stop-timeout"],
          type: argsWhere(argsInteger(), argsRange({ min: -1 })),
          help: "Seconds to wait for it to stop.",
          lastWins: true,
          default: 10,
        }),
        resources: argsSection(
          "Resources",
          "",
          argsRelated(
            argsRecord({
              cpus: argsOptional(
                argsValue({
                  names: ["--cpus"],
                  type: argsWhere(argsNumber(), argsRange({ min: 0.01 })),
                  help: "Processors that it may use.",
                  lastWins: true,
                }),
              ),
              cpuShares: argsOptional(
                argsValue({
                  names: ["-c", "--cpu-shares"],
                  type: argsWhere(argsInteger(), argsRange({ min: 2 })),
                  help: "Its share of a busy processor.",
                  lastWins: true,
                }),
              ),
              memory: argsOptional(
                argsValue({
                  names: ["-m", "--memory"],
                  valueName: "<bytes>",
                  type: argsWhere(
                    argsParsedBy<NonNullable<Args["resources"]["memory"]>>((text) => toBytes(text)),
                    argsRange({ min: 6291456 }),
                  ),
                  help: "The most memory that it may use.",
                  lastWins: true,
                }),
              ),
              memorySwap: argsOptional(
                argsValue({
                  names: ["--memory-swap"],
                  valueName: "<bytes>",
                  type: argsParsedBy<NonNullable<Args["resources"]["memorySwap"]>>(
                    (text) => toBytes(text),
                  ),
                  help: "The most memory and swap together.",
                  lastWins: true,
                }),
              ),
              shmSize: argsValue({
                names: ["--shm-size"],
                valueName: "<bytes>",
                type: argsParsedBy<Args["resources"]["shmSize"]>((text) => toBytes(text)),
                help: "The size of /dev/shm.",
                lastWins: true,
                default: "64m",
              }),
              pidsLimit: argsOptional(
                argsValue({
                  names: ["--pids-limit"],
                  type: argsWhere(argsInteger(), argsRange({ min: -1 })),
                  help: "The most processes that it may have; -1 for no limit.",
                  lastWins: true,
                }),
              ),
              ulimit: argsDictionary({
                names: ["--ulimit"],
                valueName: "<key>=<string>",
                type: argsEntry(argsString(), "=", argsString()),
                help: "Limits, such as nofile=1024:2048.",
                lastWins: true,
              }),
              gpus: argsOptional(
                argsValue({
                  names: ["--gpus"],
                  type: argsString(),
                  help: "Graphics processors to add, or \"all\".",
                  lastWins: true,
                }),
              ),
            }),
            [argsRequires(["--memory-swap"], ["--memory"])],
          ),
        ),
        network: argsSection(
          "Network",
          "",
          argsRecord({
            network: argsValue({
              names: ["--network", "--net"],
              type: argsString(),
              help: "The network to join.",
              lastWins: true,
              default: "bridge",
            }),
            publish: argsList({
              names: ["-p", "--publish"],
              valueName: "<[ip:][host:]port[/udp]>",
              type: argsParsedBy<Args["network"]["publish"][number]>((text) => toPort(text)),
              help: "Publish a port on the host.",
            }),
            publishAll: argsFlag({
              names: ["-P", "--publish-all"],
              help: "Publish every exposed port.",
              lastWins: true,
            }),
            hostname: argsOptional(
              argsValue({
                names: ["-h", "--hostname"],
                type: argsString(),
                help: "Its host name.",
                lastWins: true,
              }),
            ),
            dns: argsList({
              names: ["--dns"],
              valueName: "<ip>",
              type: argsString(),
              help: "A name server.",
            }),
            addHost: argsDictionary({
              names: ["--add-host"],
              valueName: "<host:ip>",
              type: argsEntry(argsString(), ":", argsString()),
              help: "An entry for /etc/hosts.",
              lastWins: true,
            }),
          }),
        ),
        security: argsSection(
          "Security",
          "",
          argsRecord({
            privileged: argsFlag({
              names: ["--privileged"],
              help: "Give it every privilege.",
              lastWins: true,
            }),
            readOnly: argsFlag({
              names: ["--read-only"],
              help: "Mount its root read-only.",
              lastWins: true,
            }),
            user: argsOptional(
              argsValue({
                names: ["-u", "--user"],
                valueName: "<user[:group]>",
                type: argsString(),
                help: "The user to run as.",
                lastWins: true,
              }),
            ),
            capAdd: argsSet({
              names: ["--cap-add"],
              valueName: "<capability>",
              type: argsString(),
              help: "A capability to add.",
            }),
            capDrop: argsSet({
              names: ["--cap-drop"],
              valueName: "<capability>",
              type: argsString(),
              help: "A capability to drop.",
            }),
            securityOpt: argsList({
              names: ["--security-opt"],
              type: argsString(),
              help: "A security option, such as no-new-privileges.",
            }),
          }),
        ),
        healthCheck: argsOptionalRecord(
          argsSection(
            "Health check",
            "",
            argsRecord({
              cmd: argsValue({
                names: ["--health-cmd"],
                type: argsString(),
                help: "The command that checks its health.",
                lastWins: true,
              }),
              interval: argsValue({
                names: ["--health-interval"],
                type: argsDuration(),
                help: "The time between checks.",
                lastWins: true,
                default: "30s",
              }),
              timeout: argsValue({
                names: ["--health-timeout"],
                type: argsDuration(),
                help: "The time that one check may take.",
                lastWins: true,
                default: "30s",
              }),
              retries: argsValue({
                names: ["--health-retries"],
                type: argsWhere(argsInteger(), argsRange({ min: 1 })),
                help: "Failures in a row that make it unhealthy.",
                lastWins: true,
                default: 3,
              }),
            }),
          ),
        ),
      }),
      [argsConflicts(["--rm"], ["--restart"])],
    ),
    examples: ["docker-run -it --rm -v \"$PWD\":/app -w /app node:22 npm test"],
    remarks: ["Options end at the first positional argument."],
    features: [argsPosixDialect(), argsVariables(), argsLongHelp()],
    builtIns: [argsHelpOption("--help")],
    caseSensitive: true,
  };
}

/** Parses the command line. Prints help or errors and exits, if it must. @generated */
export function parseArgs(argv: readonly string[] = argsCommandLine()): Args {
  const result = argsParse(argsTable(), argv, { terminal: argsTerminal });
  return result.kind === "ok" ? result.value : process.exit(argsShow(result));
}

/** Parses a command line. Never prints, prompts, exits or throws on bad input. @generated */
export function tryParseArgs(
  argv: readonly string[],
  options?: {
    env?: Readonly<Record<string, string | undefined>>;
    columns?: number | undefined;
    color?: boolean | undefined;
  },
): ArgsResult {
  return argsParse(argsTable(), argv, options);
}

/** What `tryParseArgs` returns. @generated */
export type ArgsResult =
  | { kind: "ok"; value: Args }
  | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
  | { kind: "error"; errors: ArgsError[]; text: string };

/** An option that does something in place of parsing. @generated */
function argsAction(
  names: string[],
  help: string,
  take: ArgsArgument["take"],
): ArgsArgument {
  return argsArgument({ names, help, required: false }, { read: String }, { flags: names, take });
}

/** The option that prints help. Its short name prints only first paragraphs. @generated */
function argsHelpOption(...names: string[]): ArgsArgument {
  return argsAction(names, "Print help.", (parse, { name }) => argsPrintHelp(parse, name === "-h"));
}

/**
 * Takes a started parse to its outcome: the words, then what is missing, then the defaults.
 * @generated
 */
function argsOutcomeOf<T>(parse: ArgsParse, fields: ArgsField<T>): ArgsOutcome<T> {
  const { features, errors } = parse;
  features.forEach((feature) => feature.start?.(parse));
  argsReadWords(parse);
  features.forEach((feature) => {
    if (!parse.printout) feature.finish?.(parse);
  });
  if (parse.printout) return parse.printout;

  argsLevels(parse).forEach((level) => level.command.fields.check(parse));
  if (errors.length > 0) return argsFailure(parse);

  const value = fields.build(parse);
  return errors.length > 0 ? argsFailure(parse) : { kind: "ok", value };
}

/** Parses some words by a program's table. @generated */
function argsParse<T>(
  program: ArgsProgram<T>,
  argv: readonly string[],
  options: ArgsOptions = {},
): ArgsOutcome<T> {
  const parse = argsStart(program, argv, options);
  const outcome = argsOutcomeOf(parse, program.fields);
  parse.features.forEach((feature) => feature.conclude?.(parse, outcome));
  return outcome;
}

/** The words that the process was given. @generated */
function argsCommandLine(): string[] {
  return process.argv.slice(argsHasScript() ? 2 : 1);
}

/** The width and colour that suit an output stream. @generated */
function argsTerminal(stream: "stdout" | "stderr"): ArgsStyle {
  const { isTTY, columns } = process[stream];
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isWanted = isTTY && !NO_COLOR && TERM !== "dumb";
  return {
    columns,
    color: FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isWanted,
  };
}

/** An outcome that has a text to show. @generated */
type ArgsPrintedOutcome = Exclude<ArgsOutcome, { kind: "ok" }> & { exitCode?: number };

/**
 * Prints help to stdout, or errors to stderr, and returns the exit code that goes with it.
 * @generated
 */
function argsShow({ kind, text, exitCode }: ArgsPrintedOutcome): number {
  const [success, usageError] = [0, 2];
  argsWrite(kind === "print" ? "stdout" : "stderr", text);
  return exitCode ?? (kind === "print" ? success : usageError);
}

/**
 * Whether a config value has keys. A loader may give a `Map` or a class's instance for one.
 * @generated
 */
function argsHasKeys(value: unknown): value is object {
  return /^\[object (Object|Map|Module)\]$/.test(Object.prototype.toString.call(value));
}

/**
 * Turns a single value from a file or the like into the text that a type reads, or refuses it.
 * @generated
 */
type ArgsToText = (data: unknown, type: ArgsType, refuse: ArgsRefuse) => string | undefined;

/** A single value as it would be typed. @generated */
function argsDataText(data: unknown, _: ArgsType, refuse: ArgsRefuse): string | undefined {
  const isSingle = typeof data !== "object" || data instanceof Date || data instanceof Number;
  return isSingle ? argsDisplay(data) : refuse("expected a single value");
}

/** The function that refuses some data. Only then is the data turned into text. @generated */
function argsDataRefuser(
  parse: ArgsParse,
  argument: ArgsArgument,
  data: unknown,
): ArgsRefuse {
  return (reason, details) => {
    const longestShown = 80;
    const text = argsDisplay(data);
    const shown = text.length > longestShown ? `${text.slice(0, longestShown)}...` : text;
    return argsRefuser(parse, argument, shown)(reason, details);
  };
}

/** Reads one value, or one item of a collection, into an argument's slot. @generated */
function argsAcceptItem(
  parse: ArgsParse,
  argument: ArgsArgument,
  data: unknown,
  toText: ArgsToText,
): void {
  const type: ArgsCompoundType = argument.type;
  const refuse = argsDataRefuser(parse, argument, data);
  if (!type.readParts || !Array.isArray(data)) {
    const text = toText(data, type, refuse);
    if (text !== undefined) argsReadText(parse, argument, text);
    return;
  }
  const texts: string[] = [];
  for (const part of data as unknown[]) {
    const text = toText(part, type.parts?.[texts.length] ?? type, refuse);
    if (text === undefined) return;
    texts.push(text);
  }
  argsStore(parse, argument, type.readParts(texts, refuse));
}

/**
 * The items in a collection's data. A text is split at the separator, or else at commas.
 * @generated
 */
function argsItemsIn(
  argument: ArgsCollection,
  data: unknown,
): Iterable<unknown> | undefined {
  const { isEntry, parts }: ArgsCompoundType = argument.type;
  if (Array.isArray(data) || data instanceof Set) return data as Iterable<unknown>;
  if (isEntry && data instanceof Map) return data;
  if (isEntry && typeof data === "object")
    return argsHasKeys(data) ? Object.entries(data) : undefined;
  if (typeof data !== "string" || (parts && !isEntry)) return [data];
  if (argument.separator !== undefined) return data.split(argument.separator);

  // A config file has arrays, so its commas are text.
  if (argument.slot.source === "config") return [data];
  return data
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Notes where an argument's value comes from, if that is not the command line. @generated */
function argsCredit(
  { slot }: ArgsArgument,
  source: ArgsSource,
  origin: string,
  data: unknown,
): void {
  Object.assign(slot, { source, origin, text: argsDisplay(data) });
}

/**
 * Reads an argument's whole value from a text, or from a file's data, and returns it.
 * @generated
 */
function argsAcceptData(
  parse: ArgsParse,
  argument: ArgsCollection,
  data: unknown,
  toText: ArgsToText = argsDataText,
): unknown {
  const items = argument.add ? argsItemsIn(argument, data) : [data];
  if (!items) return argsDataRefuser(parse, argument, data)("expected an object");
  argument.slot.value = argument.create?.();
  for (const item of items) {
    if (argsHasTooManyErrors(parse.errors)) break;
    argsAcceptItem(parse, argument, item, toText);
  }
  return argument.slot.value;
}

/**
 * An argument that may have values stored outside the command line, and how to read each.
 * @generated
 */
type ArgsStored = ArgsArgument & {
  stored?: Map<ArgsSource, (parse: ArgsParse) => void>;
  variables?: string[];
};

/** Tells an argument how to read its value from a source. @generated */
function argsAddStored(
  argument: ArgsStored,
  source: ArgsSource,
  read: (parse: ArgsParse) => void,
): void {
  (argument.stored ??= new Map()).set(source, read);
}

/**
 * The test of whether the next source may supply an argument: no earlier one has given it or ruled it out.
 * @generated
 */
function argsOpenToStored(parse: ArgsParse): (argument: ArgsArgument) => boolean {
  const fields: ArgsExclusive[] = argsLevels(parse).flatMap(({ command }) =>
    argsFieldsIn(command.fields),
  );
  const ruledOut = new Set(fields.flatMap((field) => field.ruledOut?.(parse) ?? []));
  return (argument) => !argument.slot.source && !ruledOut.has(argument);
}

/** Reads what one source has for the arguments that are still open. @generated */
function argsReadStored(parse: ArgsParse, source: ArgsSource): void {
  const isOpen = argsOpenToStored(parse);
  const reached: ArgsStored[] = argsReached(parse);
  for (const argument of reached) if (isOpen(argument)) argument.stored?.get(source)?.(parse);
}

/**
 * What a variable's text gives an argument. One that has no value in it counts as unset.
 * @generated
 */
function argsVariableData(argument: ArgsCollection, text: string): unknown {
  const { parts, joiner }: ArgsCompoundType = argument.type;
  if (text === "") return undefined;
  if (parts && joiner === undefined) {
    // The parts of a tuple lose the spaces round their commas.
    const words = text.split(",").map((word) => word.trim());
    return words.join();
  }
  const isSplitAtCommas = argument.add !== undefined && argument.separator === undefined;
  return isSplitAtCommas && /^[\s,]*$/.test(text) ? undefined : text;
}

/**
 * Makes an argument fall back to the first of some environment variables that is set.
 * @generated
 */
function argsEnv(...names: string[]): ArgsTag {
  return (argument: ArgsStored) => {
    argument.variables = names;
    argsAddNote(argument, `env: ${names.join(", ")}`);
    argsWordingOf(argument).advice = `, unless ${argsSome(names, " or ")} is set`;
    argsAddStored(argument, "env", (parse) => {
      const env = parse.options.env ?? process.env;
      for (const name of names) {
        const value: unknown = env[name];
        // A file of variables that was saved on Windows leaves a CR at the end of each.
        const text = typeof value === "string" ? value.replace(/\r$/, "") : "";
        const data = argsVariableData(argument, text);
        if (data === undefined) continue;

        // After a bad command line a variable only counts as given, and is not read.
        argsCredit(argument, "env", `the variable ${name}`, text);
        if (!argsHasBadWords(parse)) argsAcceptData(parse, argument, data);
        return;
      }
    });
  };
}

/** Fills what the command line has left from environment variables. @generated */
function argsVariables(): ArgsFeature {
  return { finish: (parse) => argsReadStored(parse, "env") };
}

/** A feature that may end the options at the first positional. @generated */
type ArgsPosixFeature = ArgsFeature & { isPosix?: boolean };

/** Ends the options at the first positional. @generated */
function argsPosixDialect(): ArgsPosixFeature {
  return {
    isPosix: true,
    read({ level, words }, { isOption }) {
      if (!isOption && argsVacancy(level)) words.end ??= "positional";
      return false;
    },
  };
}

/** The row of an argument that takes words of some type. @generated */
type ArgsTypedRow<Item, Whole = Item> = ArgsRow<NoInfer<Whole>> & { type: ArgsType<Item> };

/** How one kind of argument differs from a single value. @generated */
type ArgsForm = Partial<Pick<ArgsArgument, "flags" | "take" | "add" | "empty">>;

/** Makes an argument from its row, and applies its tags. @generated */
function argsArgument<T>(row: ArgsRow, type: ArgsType, form: ArgsForm): ArgsArgument<T> {
  const { names } = row;
  const argument: ArgsArgument<T> = {
    row,
    type,
    names,
    label: row.positional ?? names.find((name) => name.length > 2) ?? names[0] ?? "",
    slot: { source: undefined, at: undefined, text: undefined, value: undefined },
    flags: form.flags,
    take: form.take ?? argsTakeValue,
    add: form.add,
    empty: form.empty,
    isRequired: row.required ?? (!form.empty && row.default === undefined),
    fallbacks: [],
    arguments: [],
    check(parse) {
      if (!argument.slot.source && argsMustBeGiven(argument)) argsReportMissing(parse, argument);
    },
    build: (parse) => argsResolve(parse, argument) as T,
    usage: (withOptions) => argsArgumentUsage(argument, withOptions),
  };
  argument.arguments = [argument];
  row.tags?.forEach((tag) => {
    const fallback = tag(argument);
    if (fallback) argument.fallbacks.push(fallback);
  });
  return argument;
}

/** An argument with one value. @generated */
function argsValue<T>(row: ArgsTypedRow<T, T | Readonly<T>>): ArgsArgument<T> {
  return argsArgument(row, row.type, {});
}

/** An argument that may collect several values. @generated */
type ArgsCollection = ArgsArgument & {
  /** Makes a collection with nothing in it. */
  create?: () => unknown;
  /** The items in its value, if that is not a collection in itself. */
  itemsOf?: (value: unknown) => unknown[];
  /** Splits one occurrence into several values. */
  separator?: string;
};

/** An argument that gets an item from each occurrence. @generated */
function argsCollection<T>(
  row: ArgsRow & { type: ArgsType },
  create: () => T,
  add: ArgsArgument["add"],
): ArgsArgument<T> {
  const argument: ArgsArgument<T> & Pick<ArgsCollection, "create"> = argsArgument(row, row.type, {
    add,
    empty: create,
  });
  argument.create = create;
  return argument;
}

/** An argument whose values make an array. @generated */
function argsList<T>(row: ArgsTypedRow<T, readonly (T | Readonly<T>)[]>): ArgsArgument<T[]> {
  const add = (list: T[] = [], item: T) => {
    list.push(item);
    return list;
  };
  return argsCollection(row, (): T[] => [], add);
}

/** An argument whose values make a set. @generated */
function argsSet<T>(row: ArgsTypedRow<T, ReadonlySet<T>>): ArgsArgument<Set<T>> {
  const add = (set = new Set<T>(), item: T) => set.add(item);
  return argsCollection(row, () => new Set<T>(), add);
}

/** Reports a key that a map has been given already. @generated */
function argsRepeatedKey(
  parse: ArgsParse,
  { label }: ArgsArgument,
  [key, value]: unknown[],
  earlier: unknown,
): void {
  const typed = [key, earlier, value].map(argsDisplay);
  argsFail(
    parse,
    "duplicate",
    label,
    `${label} was given '${typed[0]}' twice: '${typed[1]}' and '${typed[2]}'`,
    { typed },
  );
}

/** An argument whose entries make a plain object. @generated */
function argsDictionary<K extends PropertyKey, V>(
  row: ArgsTypedRow<[K, V], Readonly<Partial<Record<K, V | undefined>>>>,
): ArgsArgument<Record<K, V>> {
  const create = () => ({}) as Record<K, V>;
  const add = (object = create(), [key, value]: [K, V], parse: ArgsParse) => {
    if (Object.hasOwn(object, key) && !row.lastWins)
      argsRepeatedKey(parse, argument, [key, value], object[key]);
    else argsSetKey(object, key, value);
    return object;
  };
  const argument = argsCollection(row, create, add);
  return argument;
}

/**
 * Whether an occurrence turns a flag on. A long one may be followed by `true` or `false`.
 * @generated
 */
function argsFlagState(parse: ArgsParse, use: ArgsUse): boolean | undefined {
  const next =
    use.text === undefined && use.name.length > 2 ? argsPeek(parse.words)?.toLowerCase() : "";
  const stated = next === "true" || next === "false" ? argsNext(parse.words) : use.text;
  return stated === undefined || argsReadBoolean(stated, argsRefuser(parse, use.argument, stated));
}

/** Reads an occurrence of a flag. Saying the same thing twice is fine. @generated */
function argsTakeFlag(parse: ArgsParse, use: ArgsUse): void {
  const { argument, name } = use;
  const isOn = argsFlagState(parse, use);
  const text = isOn ? "true" : "false";
  if (isOn !== undefined && text !== argument.slot.text)
    argsTakeValue(parse, { argument, name, text });
}

/** An option that is true if it is there. @generated */
function argsFlag(row: ArgsRow<boolean>): ArgsArgument<boolean> {
  return argsArgument(
    row,
    { read: argsReadBoolean },
    { flags: row.names, take: argsTakeFlag, empty: () => false },
  );
}

/** A flag that may stand for other values than true and false. @generated */
type ArgsTwoWay<T = unknown> = ArgsArgument<T> & { states?: ArgsNamedValue[] };

/** Whether an argument was given only to turn it off. @generated */
function argsIsOff(argument: ArgsTwoWay): boolean {
  const { flags, slot, states, type } = argument;
  if (type.name === "count" || !(flags ?? "style" in argument)) return false;
  // After a bad command line, a variable's text is noted but not read.
  if (slot.value === undefined) return /^(false|no|off|0)$/i.test(slot.text ?? "");
  return slot.value === (states ? states[1]?.value : false);
}

/** Leaves an argument out of the result if nothing gives it a value. @generated */
function argsOptional<T>(argument: ArgsArgument<T>): ArgsArgument<T> & ArgsOptional<T> {
  argument.isRequired = false;
  argument.empty = undefined;
  argument.isAbsent = () => argument.slot.value === undefined;
  return argument as ArgsArgument<T> & ArgsOptional<T>;
}

/** A field that knows what it needs: of each list of arguments, one must be given. @generated */
type ArgsNeedy = ArgsField & { needs?: ArgsArgument[][] };

/** What must be given for a field to be complete. @generated */
function argsNeedsOf(field: ArgsNeedy): ArgsArgument[][] {
  if (argsIsArgument(field)) return argsMustBeGiven(field) ? [[field]] : [];
  return field.needs ?? (field.parts ?? []).flatMap(([, part]) => argsNeedsOf(part));
}

/** Puts brackets round some phrases of a usage line. @generated */
function argsEnclose(open: string, phrases: string[], close: string): string[] {
  return phrases.map(
    (phrase, index) =>
      (index === 0 ? open : "") + phrase + (index === phrases.length - 1 ? close : ""),
  );
}

/** Makes a record or a union absent unless the user gave one of its arguments. @generated */
function argsIfGiven<T>(field: ArgsField<T>, ways: ArgsArgument[][][]): ArgsOptional<T> {
  const { check, build } = field;
  let isPresent = false;
  const optional: ArgsOptional<T> & ArgsNeedy = Object.assign(field, {
    needs: [],
    isAbsent: () => !isPresent,
  });
  optional.check = (parse) => {
    // Values remembered from an earlier run only count if they are enough.
    const isComplete = ways.some((needs) => needs.every((need) => need.some(argsIsGiven)));
    isPresent = field.arguments.some(isComplete ? argsIsGiven : argsIsChosen);
    if (isPresent) check(parse);
  };
  optional.build = (parse) => (isPresent ? build(parse) : (undefined as T));
  return optional;
}

/** Leaves a record out of the result if none of its arguments is given. @generated */
function argsOptionalRecord<T>(record: ArgsField<T>): ArgsOptional<T> {
  const { usage } = record;
  for (const argument of record.arguments)
    argsWordingOf(argument).required = "required in this group";
  record.usage = () => argsEnclose("[", usage(false), "]");
  return argsIfGiven(record, [argsNeedsOf(record)]);
}

/** The value of a field. @generated */
type ArgsValueOf<Field extends ArgsField> = ReturnType<Field["build"]>;

/** A field whose key may be left out of the result. @generated */
type ArgsOptional<T = unknown> = ArgsField<T> & { isAbsent: () => boolean };

/** The object that some fields make. The keys of optional ones may be left out. @generated */
type ArgsObject<Fields extends Record<string, ArgsField>> = {
  [Key in keyof Fields]?: ArgsValueOf<Fields[Key]>;
} & {
  [Key in keyof Fields as Fields[Key] extends ArgsOptional ? never : Key]: ArgsValueOf<Fields[Key]>;
};

/** Gives an object a key of its own. A plain assignment to `__proto__` would not. @generated */
function argsSetKey(
  object: Record<PropertyKey, unknown>,
  key: PropertyKey,
  value: unknown,
): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperties(object, Object.getOwnPropertyDescriptors({ [key]: value }));
}

/** An object with a key for each field. @generated */
function argsRecord<Fields extends Record<string, ArgsField>>(
  table: Fields,
): ArgsField<ArgsObject<Fields>> {
  const keys = Object.keys(table);
  const fields = keys.map((key) => table[key] as ArgsField);
  const all: ArgsArgument[] = [];
  fields.forEach((field) => field.arguments.forEach((argument) => all.push(argument)));
  return {
    parts: fields.map((field, index) => [keys[index], field]),
    arguments: all,
    check: (parse) => fields.forEach((field) => field.check(parse)),
    build(parse) {
      const object = {};
      fields.forEach((field, index) => {
        const value = field.build(parse);
        if (!field.isAbsent?.()) argsSetKey(object, keys[index] as string, value);
      });
      return object as ArgsObject<Fields>;
    },
    usage: (withOptions) => argsFieldsUsage([...fields], withOptions),
  };
}

/**
 * A field that may keep stored values from some arguments, given what has been read so far.
 * @generated
 */
type ArgsExclusive = ArgsField & { ruledOut?: (parse: ArgsParse) => ArgsArgument[] };

/** An argument that may be asked for. @generated */
type ArgsAskable = ArgsArgument & { ask?: ArgsFallback | undefined };

/** Takes away an argument's prompt, if it has one. @generated */
function argsDropPrompt(argument: ArgsAskable): void {
  argument.fallbacks = argument.fallbacks.filter((fallback) => fallback !== argument.ask);
  argument.ask = undefined;
}

/** Reports two arguments that exclude each other, in the place of the later one. @generated */
function argsReportConflict(
  parse: ArgsParse,
  one: ArgsArgument,
  other: ArgsArgument,
): undefined {
  const place = ({ slot }: ArgsArgument) => slot.at ?? parse.words.at;
  const describe = ({ label, slot }: ArgsArgument) =>
    slot.origin ? `${label} (from ${slot.origin})` : label;
  const [first, second] = place(one) <= place(other) ? [one, other] : [other, one];
  const message = `${describe(second)} cannot be used with ${describe(first)}`;
  return argsFail(parse, "conflict", second.label, message, { at: place(second) });
}

/**
 * How the arguments of two fields depend on each other. They are known by their labels.
 * @generated
 */
type ArgsRelation = {
  from: string[];
  to: string[];
  /** What help says of it, on the side of `from` and on the side of `to`. */
  notes: [string, string?];
  /** Runs when the table is built, on the record's own arguments. */
  attach?: (from: ArgsArgument[], to: ArgsArgument[]) => void;
  check?: (parse: ArgsParse, from: ArgsAskable[], to: ArgsAskable[]) => void;
  ruledOut?: (from: ArgsArgument[], to: ArgsArgument[]) => ArgsArgument[];
};

/**
 * The first argument of a field that the user chose. A lone flag that is off does not count.
 * @generated
 */
function argsFirstChosen(list: ArgsArgument[]): ArgsArgument | undefined {
  return list.find(
    (argument) => argsIsChosen(argument) && !(list.length === 1 && argsIsOff(argument)),
  );
}

/**
 * Two fields that cannot both be given. One from an earlier source silences the other.
 * @generated
 */
function argsConflicts(from: string[], to: string[]): ArgsRelation {
  const ruledOut = (ones: ArgsArgument[], others: ArgsArgument[]) => [
    ...(argsFirstChosen(ones) ? others : []),
    ...(argsFirstChosen(others) ? ones : []),
  ];
  const check = (parse: ArgsParse, ones: ArgsArgument[], others: ArgsArgument[]) => {
    const [one, other] = [argsFirstChosen(ones), argsFirstChosen(others)];
    if (one && other) argsReportConflict(parse, one, other);
    for (const argument of ruledOut(ones, others))
      if (!argument.isRequired) argsDropPrompt(argument);
  };
  return { from, to, notes: ["not with", "not with"], check, ruledOut };
}

/**
 * A field that, if it is given, needs another. A remembered value can be what it needs.
 * @generated
 */
function argsRequires(from: string[], to: string[]): ArgsRelation {
  const check = (parse: ArgsParse, causes: ArgsArgument[], partners: ArgsAskable[]) => {
    const cause = argsFirstChosen(causes);
    const isRemembered = partners.some(({ slot, flags }) => slot.source === "sticky" && !flags);
    const partner = partners.find(({ isRequired }) => isRequired) ?? partners[0];
    if (!cause || !partner || argsFirstChosen(partners) || isRemembered) return;

    const { label } = partner;
    if (partner.ask && partners.length === 1) partner.isRequired = true;
    else if (!parse.errors.some((error) => error.argument === label)) {
      argsFail(parse, "missing-argument", label, `${label} is required with ${cause.label}`, {
        at: Infinity,
      });
    }
  };
  return { from, to, notes: ["requires"], check };
}

/** A record whose fields depend on each other, or on those that it is joined to. @generated */
function argsRelated<T>(record: ArgsField<T>, relations: ArgsRelation[]): ArgsField<T> {
  const own = new Map(record.arguments.map((argument) => [argument.label, argument]));
  const explain = (labels: string[], note: string | undefined, others: string[]) => {
    const shown = others.filter((label) => !own.get(label)?.row.hidden);
    const argument = labels.length === 1 ? own.get(labels.join()) : undefined;
    if (argument && note && shown.length > 0) argsAddNote(argument, `${note}: ${shown.join(", ")}`);
  };
  const owned = (labels: string[]) => labels.flatMap((label) => own.get(label) ?? []);
  for (const { from, to, notes, attach } of relations) {
    attach?.(owned(from), owned(to));
    explain(from, notes[0], to);
    explain(to, notes[1], from);
  }

  const find = (parse: ArgsParse, labels: string[]) =>
    labels.flatMap(
      (label) => own.get(label) ?? argsReached(parse).find((each) => each.label === label) ?? [],
    );
  const { check } = record;
  const related: ArgsField<T> & ArgsExclusive = record;
  related.check = (parse) => {
    check(parse);
    for (const relation of relations)
      relation.check?.(parse, find(parse, relation.from), find(parse, relation.to));
  };
  related.ruledOut = (parse) =>
    relations.flatMap(
      ({ from, to, ruledOut }) => ruledOut?.(find(parse, from), find(parse, to)) ?? [],
    );
  return related;
}

/** Puts some fields under a heading in help, with a text below it. @generated */
function argsSection<Field extends ArgsField>(
  heading: string,
  intro: string,
  field: Field,
): Field {
  for (const argument of field.arguments) {
    const wording = argsWordingOf(argument);
    if (wording.heading === undefined)
      Object.assign(wording, { heading, intro: argument.row.group ? "" : intro });
  }
  return field;
}

/** A value and where it came from. @generated */
type ArgsSourced<T> = { value: T; source: ArgsSource | "trailing" };

/** An argument whose value, or each of whose items, may come with its source. @generated */
type ArgsSourceTelling<T = unknown> = ArgsArgument<T> & { tells?: "whole" | "items" };

/** Where an argument's value has come from. @generated */
function argsSourceOf({ slot }: ArgsArgument): ArgsSource {
  return (slot.source ?? "default") as ArgsSource;
}

/** Pairs an argument's value with its source. @generated */
function argsWithSource<T>(field: ArgsField<T>): ArgsSourceTelling<ArgsSourced<T>> {
  const { build } = field;
  const argument = field as ArgsField as ArgsSourceTelling<ArgsSourced<T>>;
  argument.tells = "whole";
  argument.build = (parse) => ({ value: build(parse), source: argsSourceOf(argument) });
  return argument;
}

/** Where the texts beside some terms start, if that leaves them room enough. @generated */
function argsTextColumn(pen: ArgsPen, terms: string[]): number | undefined {
  const widestTerm = 32; // A wider one gets its text on the next line.
  const narrowestTerm = 10;
  const narrowestText = 30;
  const gap = 2;
  const widths = terms.map(pen.measure).filter((width) => width <= widestTerm);
  const column = Math.max(narrowestTerm, ...widths) + gap;
  return column + narrowestText <= pen.width ? column : undefined;
}

/**
 * A term, and its text, which is indented to `column`: beside the term if it can be, or below.
 * @generated
 */
function argsEntryText(pen: ArgsPen, term: string, text: string, column: number): string {
  const gap = 2;
  const width = pen.measure(term);
  const painted = argsWrap(pen, [term], term.replace(/\S.*/, "")).replace(/\S.*/g, pen.name);
  return painted + (width + gap <= column ? text.slice(width) : text && `\n${text}`);
}

/** An entry's help and notes as one paragraph. @generated */
function argsSummary(pen: ArgsPen, { help, notes }: ArgsHelpEntry, lead: string): string {
  return argsWrap(pen, [help, ...notes.map((note) => `[${note}]`)], lead);
}

/**
 * The entries of one section. They line up with those of all the others, if there is room.
 * @generated
 */
function argsEntryTexts(
  pen: ArgsPen,
  sections: ArgsSections,
  entries: ArgsHelpEntry[],
  describe = argsSummary,
): string[] {
  const all = [...sections.values()].flat();

  // Long names line up after the short ones.
  const hasShortNames = all.some(({ term }) => /^-[^-]/.test(term));
  const indented = ({ term }: ArgsHelpEntry) =>
    (hasShortNames && term.startsWith("--") ? "      " : "  ") + term;

  const belowTerms = 10;
  const column =
    argsTextColumn(pen, all.map(indented)) ??
    argsTextColumn(pen, entries.map(indented)) ??
    belowTerms;
  return entries.map((entry) =>
    argsEntryText(pen, indented(entry), describe(pen, entry, " ".repeat(column)), column),
  );
}

/** What a command's own help says if it is deprecated. @generated */
function argsDeprecationWarning({ row }: ArgsBranch): string {
  if (row?.deprecated === undefined) return "";
  return row.deprecated ? `Deprecated: ${row.deprecated}` : "Deprecated.";
}

/** The facts about an argument that help shows in square brackets. @generated */
function argsNotes(argument: ArgsArgument): string[] {
  const { row, type, wording = {} } = argument;
  const placeholder = argsPlaceholder(argument).replace(/[<>]/g, "").toLowerCase();
  const isTypeUnsaid = type.name && type.name !== "string" && type.name !== placeholder;
  const fixed =
    row.default === undefined || row.default === false
      ? undefined
      : argsLegible(String(row.default));
  const shownDefault = wording.default ? wording.default() : fixed;
  return [
    argsMustBeGiven(argument) && !row.positional ? (wording.required ?? "required") : "",
    isTypeUnsaid ? `type: ${type.name}` : "",
    ...(type.notes?.() ?? []),
    ...(wording.notes ?? []),
    shownDefault ? `default: ${shownDefault}` : "",
  ]
    .filter(Boolean)
    .map(argsEscape);
}

/** An argument as help lists it, by some of its names. @generated */
function argsHelpEntry(argument: ArgsArgument, names: string[]): ArgsHelpEntry {
  return {
    term: argsTerm(argument, names),
    help: argument.row.help ?? "",
    notes: argsNotes(argument),
    argument,
  };
}

/** The visible ones of some arguments, under their headings. @generated */
function argsSectionsOf(list: ArgsArgument[]): ArgsSections {
  const sections: ArgsSections = new Map([
    ["Arguments", []],
    ["Options", []],
  ]);
  for (const argument of list) {
    const { row, wording } = argument;
    const heading = row.group ?? wording?.heading ?? (row.positional ? "Arguments" : "Options");
    if (!sections.has(heading)) sections.set(heading, []);
    if (row.hidden) continue;
    sections.get(heading)?.push({ ...argsHelpEntry(argument, row.names), intro: wording?.intro });
  }
  return sections;
}

/** A feature that may lay out help, in place of the plain page. @generated */
type ArgsLayoutFeature = ArgsFeature & {
  layOut?: (pen: ArgsPen, parse: ArgsParse, sections: ArgsSections, isBrief: boolean) => string;
};

/** The usage line of a level. @generated */
function argsUsageText(pen: ArgsPen, level: ArgsLevel): string {
  const phrases = argsUsagePhrases(level).map(argsEscape);
  return argsWrap(pen, phrases, "Usage: ").replace(/\S+/, pen.heading);
}

/** A heading with some texts below it, or nothing if there are none. @generated */
function argsHeaded(pen: ArgsPen, heading: string, texts: string[]): string {
  const painted = argsWrap(pen, [`${heading}:`]).replace(/.+/g, pen.heading);
  return texts.length > 0 ? [painted, ...texts].join("\n") : "";
}

/** The parts of a page that are not empty, with blank lines between them. @generated */
function argsJoinParts(parts: string[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** A page of help in which each text is one paragraph. @generated */
function argsPlainPage(pen: ArgsPen, { level }: ArgsParse, sections: ArgsSections): string {
  return argsJoinParts([
    argsWrap(pen, [level.command.help ?? ""]),
    argsUsageText(pen, level),
    ...[...sections].map(([heading, entries]) =>
      argsHeaded(pen, heading, argsEntryTexts(pen, sections, entries)),
    ),
  ]);
}

/** Ends a parse with the help of the command that has been reached. @generated */
function argsPrintHelp(parse: ArgsParse, isBrief = false): void {
  const features: ArgsLayoutFeature[] = parse.features;
  let sections = argsSectionsOf([
    ...parse.level.command.fields.arguments,
    ...parse.program.builtIns,
  ]);
  let layOut: ArgsLayoutFeature["layOut"] = argsPlainPage;
  for (const feature of features) {
    sections = feature.explain?.(parse, sections) ?? sections;
    layOut = feature.layOut ?? layOut;
  }
  const text = layOut(argsPenFor(parse, "stdout"), parse, sections, isBrief);
  parse.printout = { kind: "print", reason: "help", text };
}

/** The outcome of a parse that has found errors. @generated */
function argsFailure(parse: ArgsParse): ArgsOutcome<never> {
  const pen = argsPenFor(parse, "stderr");
  const errors = argsFinalErrors(parse);
  const lines = errors.map(({ message }) =>
    argsMessageText(pen, "error: ", message).replace(/\S+/, pen.alarm),
  );
  if (argsHasTooManyErrors(parse.errors))
    lines.push(`Parsing stopped after ${parse.errors.length} errors.`);
  const text = argsJoinParts([lines.join("\n"), argsUsageText(pen, parse.level), "See '--help'."]);
  return { kind: "error", errors, text };
}

/** An entry's help, which may have several lines, and its notes. @generated */
function argsProseSummary(pen: ArgsPen, entry: ArgsHelpEntry, lead: string): string {
  if (!/[\n\t]/.test(entry.help)) return argsSummary(pen, entry, lead);
  const notes = argsSummary(pen, { ...entry, help: "" }, lead);
  return `${argsProse(pen, entry.help, lead)}\n${notes}`.trimEnd();
}

/** All that there is to say of an entry. A blank line parts a long one from the next. @generated */
function argsFullSummary(pen: ArgsPen, entry: ArgsHelpEntry, lead: string): string {
  const details = (entry.argument?.wording?.details ?? []).map((detail) =>
    detail.startsWith("Example: ")
      ? argsExampleText(pen, detail, lead)
      : argsProse(pen, detail.replaceAll("\n", "\n  "), lead),
  );
  const text = [argsProseSummary(pen, entry, lead), ...details].filter(Boolean).join("\n");
  return text.includes("\n\n") ? `${text}\n` : text;
}

/** A page up to its examples. A brief one has only first paragraphs. @generated */
function argsPageParts(
  pen: ArgsPen,
  level: ArgsBranch,
  sections: ArgsSections,
  isBrief: boolean,
): string[] {
  const cut = (text = "") => (isBrief ? text.replace(/\n\n.*/s, "") : text);
  const describe: typeof argsSummary = isBrief
    ? (_, entry, lead) => argsProseSummary(pen, { ...entry, help: cut(entry.help) }, lead)
    : argsFullSummary;

  const sectionText = ([heading, entries]: [string, ArgsHelpEntry[]]) => {
    const intro = argsProse(pen, cut(entries[0]?.intro), "  ");
    const texts = argsEntryTexts(pen, sections, entries, describe);
    return argsHeaded(pen, heading, intro ? [intro, ...texts] : texts).trimEnd();
  };
  return [
    argsProse(pen, cut(level.command.help)),
    argsProse(pen, argsDeprecationWarning(level)),
    argsUsageText(pen, level),
    ...[...sections].map(sectionText),
  ];
}

/**
 * Lays out help that has paragraphs, lists, details or examples, of which `-h` shows less.
 * @generated
 */
function argsLongHelp(): ArgsLayoutFeature {
  return {
    layOut(pen, { level, program }, sections, isBrief) {
      const { examples = [], remarks = [] } = level.command;
      const exampleTexts = examples.map((example) => argsExampleText(pen, example, "  "));
      const full = argsJoinParts([
        ...argsPageParts(pen, level, sections, false),
        argsHeaded(pen, "Examples", exampleTexts),
        ...remarks.map((remark) => argsProse(pen, remark)),
      ]);

      // If the program has taken `--help` for itself, `-h` is the only way to the rest.
      const hasLongName = argsFindOption(level, "--help")?.argument === program.builtIns[0];
      if (!isBrief || !hasLongName) return full;
      const brief = argsJoinParts(argsPageParts(pen, level, sections, true));
      return brief === full ? full : `${brief}\nSee '--help' for more.\n`;
    },
  };
}

/** What help and errors are written with. @generated */
type ArgsPen = {
  width: number;
  /** Whether the width is a screen's, and not just the usual one. */
  isFitted: boolean;
  /** How many columns a text takes. */
  measure: (text: string) => number;
  /** Matches where a line may break. */
  breaks: RegExp;
  heading: (text: string) => string;
  name: (text: string) => string;
  alarm: (text: string) => string;
};

/** The pen for an output stream. @generated */
function argsPenFor({ options, program }: ArgsParse, stream: "stdout" | "stderr"): ArgsPen {
  const { columns, color } = options.terminal?.(stream) ?? options;
  const narrowest = 40;
  const usual = 80;
  const widest = 100;
  const ink = (code: string) => (text: string) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  return {
    width: Math.min(Math.max(columns || usual, narrowest), widest),
    isFitted: !!columns,
    // What may be wide counts twice. A program whose own text has any brings an exact measure.
    measure: (text) => text.replace(/[\u2300-\ud7ff\uf900-\uffef]/g, "..").length,
    breaks: /(?= )/,
    heading: ink("1"), // Bold.
    name: ink("36"), // Cyan.
    alarm: ink("1;31"), // Bold red.
    ...program.script,
  };
}

/**
 * Fills lines with phrases. The first starts with `lead`, and the others are indented as far. A
 * phrase is only broken if no line could hold it.
 * @generated
 */
function argsWrap(pen: ArgsPen, phrases: string[], lead = ""): string {
  const indent = " ".repeat(pen.measure(lead));
  const fits = (text: string) => pen.measure(indent + text.trim()) <= pen.width;
  const lines: string[] = [];
  let line = "";
  for (const phrase of phrases) {
    for (const piece of fits(phrase) ? [` ${phrase}`] : ` ${phrase}`.split(pen.breaks)) {
      if (line.trim() && piece.trim() && !fits(line + piece)) {
        lines.push(line.trim());
        line = "";
      }
      line += piece;
    }
  }
  return (lead + [...lines, line.trim()].join(`\n${indent}`)).trimEnd();
}

/**
 * An error or a warning after its label. Where no width is known, as in a log, it is one line.
 * @generated
 */
function argsMessageText(pen: ArgsPen, label: string, message: string): string {
  return pen.isFitted ? argsWrap(pen, [message], label) : label + message;
}

/** Wraps a text whose own line breaks are meant. A list item hangs from its marker. @generated */
function argsProse(pen: ArgsPen, text: string, indent = ""): string {
  const wrapLine = (line: string) => {
    const [marker = ""] = /^ *(?:(?:[-*+\u2022]|\d+[.)]) )?/.exec(line) ?? [];
    return argsWrap(pen, [line.slice(marker.length)], indent + marker);
  };
  return text.replaceAll("\t", "  ").split("\n").map(wrapLine).join("\n");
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

/** What stands for an argument's value: `<integer>`. @generated */
function argsPlaceholder({ row, type, label }: ArgsArgument): string {
  return row.positional ?? row.valueName ?? `<${type.name ?? argsBare(label)}>`;
}

/**
 * An argument as it is typed, by some of its names: `-o, --out <string>` or `[files]...`.
 * @generated
 */
function argsTerm(argument: ArgsArgument, names: string[]): string {
  const { row, label, wording } = argument;
  const dots = argument.add ? "..." : "";
  if (!row.positional) {
    const value = argument.flags ? "" : ` ${argsPlaceholder(argument)}${dots}`;
    return wording?.term?.(names) ?? names.join(", ") + value;
  }
  return (argsMustBeGiven(argument) ? label : `[${label.replace(/^<(\S*)>$/, "$1")}]`) + dots;
}

/** What an argument adds to a usage line. @generated */
function argsArgumentUsage(argument: ArgsArgument, withOptions: boolean): string[] {
  const isShown = argument.row.positional || (withOptions && argsMustBeGiven(argument));
  return isShown && !argument.row.hidden ? [argsTerm(argument, [argument.label])] : [];
}

/** What some fields add to a usage line: the options first, and then the positionals. @generated */
function argsFieldsUsage(fields: ArgsField[], withOptions: boolean): string[] {
  const rank = (field: ArgsField) =>
    Math.max(
      0,
      ...field.arguments.map(({ row, wording }) => wording?.usageRank ?? (row.positional ? 1 : 0)),
    );
  return fields.sort((a, b) => rank(a) - rank(b)).flatMap((field) => field.usage(withOptions));
}

/** A level's usage line, in phrases that should not be broken. @generated */
function argsUsagePhrases(level: ArgsLevel): string[] {
  const mostOptions = 6; // More than this would bury the rest of the line.
  const phrases = [...level.parents, level].flatMap((each) => {
    const { fields } = each.command;
    const required = fields.arguments.filter(
      (argument) => argsMustBeGiven(argument) && !argument.row.positional,
    );
    const own =
      required.length > mostOptions
        ? ["<required options>", ...fields.usage(false)]
        : fields.usage(true);
    return each === level ? [each.name, "[options]", ...own] : [each.name, ...own];
  });
  return level.usageEnd ? [...phrases, level.usageEnd] : phrases;
}

/** Records an error. @generated */
function argsFail(
  { errors, words }: ArgsParse,
  code: ArgsError["code"],
  argument: string,
  message: string,
  details?: Partial<ArgsFault>,
): undefined {
  if (!argsHasTooManyErrors(errors))
    errors.push({ code, argument, message, at: words.at, ...details });
}

/** Reports a text that is refused as an argument's value. @generated */
function argsReportRefusal(
  parse: ArgsParse,
  { label, slot }: ArgsArgument,
  text: string,
  reason: string,
  details?: Partial<ArgsFault>,
): undefined {
  const origin = slot.origin ? ` (from ${slot.origin})` : "";
  const message = `invalid value '${text}' for ${label}${origin}: ${reason}`;
  return argsFail(parse, "invalid-value", label, message, { typed: [text], ...details });
}

/** The function that refuses a text, or a part of it, as an argument's value. @generated */
function argsRefuser(parse: ArgsParse, argument: ArgsArgument, text: string): ArgsRefuse {
  return (reason, details) =>
    argsReportRefusal(parse, argument, details?.text ?? text, reason, details);
}

/** Puts a value into an argument's slot, unless it was refused. @generated */
function argsStore(parse: ArgsParse, { slot, add }: ArgsArgument, value: unknown): void {
  if (value !== undefined)
    slot.value = add ? add(slot.value as never, value as never, parse) : value;
}

/** Reads a text by an argument's type, and stores the value. @generated */
function argsReadText(parse: ArgsParse, argument: ArgsArgument, text: string): void {
  argsStore(parse, argument, argument.type.read(text, argsRefuser(parse, argument, text)));
}

/** Reports a second value for an argument that has only one. @generated */
function argsReportRepeat(parse: ArgsParse, label: string, typed: string[]): void {
  argsFail(parse, "duplicate", label, `${label} given twice: '${typed.join("' and '")}'`, {
    typed,
  });
}

/**
 * Notes a text from the command line. Returns false, after an error, if it is one too many.
 * @generated
 */
function argsCheckRepeat(parse: ArgsParse, argument: ArgsArgument, text: string): boolean {
  const earlier = argument.slot.text;
  argument.slot.text = text;
  if (earlier === undefined || argument.add || argument.row.lastWins) return true;
  argsReportRepeat(parse, argument.label, [earlier, text]);
  return false;
}

/** Reports an option that has no value after it. @generated */
function argsReportNoValue(parse: ArgsParse, { argument, name }: ArgsUse): undefined {
  const { words } = parse;
  const next = argsPeek(words);
  const joined = `${name}=${next}`;
  const message = `${argument.label} needs a value${next ? `; did you mean '${joined}'?` : ""}`;
  words.excused = words.at;
  return argsFail(parse, "missing-value", argument.label, message, { typed: [joined] });
}

/** The value of an option: the one in its own word, or else the next word. @generated */
function argsValueText(parse: ArgsParse, use: ArgsUse): string | undefined {
  return use.text ?? argsNextValue(parse.words) ?? argsReportNoValue(parse, use);
}

/** Reads an occurrence of an argument that takes one word. @generated */
function argsTakeValue(parse: ArgsParse, use: ArgsUse): void {
  const text = argsValueText(parse, use);
  if (text !== undefined && argsCheckRepeat(parse, use.argument, text))
    argsReadText(parse, use.argument, text);
}

/**
 * The errors as the user gets them: in the order of the command line, and safe to print.
 * @generated
 */
function argsFinalErrors(parse: ArgsParse): ArgsError[] {
  let errors = parse.errors.sort((a, b) => a.at - b.at);
  for (const feature of parse.features) errors = feature.review?.(parse, errors) ?? errors;

  // Some package managers pass on the `--` that a user types before a script's options.
  const [first, ...rest] = parse.words.list;
  const isMisread = first === "--" && rest.some((word) => argsClassify([], parse.level, word).uses);
  const cause = isMisread ? " (the leading '--' makes every option after it a value)" : "";
  return errors.map(({ code, argument, message }, index) => ({
    code,
    argument,
    message: argsEscape(message) + (index === 0 ? cause : ""),
  }));
}

/** Where a value can come from, the earliest source first. @generated */
type ArgsSource = "argv" | "env" | "config" | "sticky" | "default" | "prompt";

/**
 * A field and all those inside it. Commands have tables of their own, which are left out.
 * @generated
 */
function argsFieldsIn(field: ArgsField): ArgsField[] {
  return [field, ...(field.parts ?? []).flatMap(([, part]) => argsFieldsIn(part))];
}

/** Whether a field is one argument. @generated */
function argsIsArgument(field: ArgsField): field is ArgsArgument {
  return "slot" in field;
}

/** The arguments of the program and of the commands that have been reached. @generated */
function argsReached(parse: ArgsParse): ArgsArgument[] {
  return argsLevels(parse).flatMap(({ command }) => command.fields.arguments);
}

/** Whether an argument has a value other than its default. @generated */
function argsIsGiven({ slot }: ArgsArgument): boolean {
  return slot.source !== undefined && slot.source !== "default";
}

/** Whether the user gave an argument for this run, and not in an earlier one. @generated */
function argsIsChosen(argument: ArgsArgument): boolean {
  return argsIsGiven(argument) && argument.slot.source !== "sticky";
}

/** Whether the command line itself has an error, once all of it has been read. @generated */
function argsHasBadWords({ errors, words }: ArgsParse): boolean {
  // The cursor has stepped past the end by now, so errors from later steps are not counted.
  return errors.some(({ at }) => at < words.at);
}

/** An argument's wording, for a tag to change. @generated */
function argsWordingOf(argument: ArgsArgument): ArgsWording {
  return (argument.wording ??= {});
}

/** Adds to what help says about an argument in square brackets. @generated */
function argsAddNote(argument: ArgsArgument, note: string): void {
  (argsWordingOf(argument).notes ??= []).push(note);
}

/** One of a set of commands. Its table is only built if it is needed. @generated */
type ArgsCommandRow<T = unknown> = {
  /** Its name, and then its aliases. */
  names: [string, ...string[]];
  table: () => ArgsCommand<T>;
  hiddenNames?: string[];
  /** Hidden names whose use gets a warning. */
  renamedFrom?: string[];
  group?: string;
  hidden?: boolean;
  isDefault?: boolean;
  deprecated?: string;
};

/** The field that holds a command's own commands. @generated */
type ArgsCommandSet<T = unknown> = ArgsField<T> & {
  rows: ArgsCommandRow[];
  isRequired: boolean;
  chosen?: ArgsCommand;
  /** Set after a word that should have been a command. What follows it cannot be judged. */
  isLost?: boolean;
};

/** A level that may have commands below it. @generated */
type ArgsBranch = ArgsLevel & {
  commands?: ArgsCommandSet | undefined;
  row?: ArgsCommandRow;
};

/** Gives an occurrence to its argument. @generated */
function argsGive(parse: ArgsParse, use: ArgsUse): void {
  const { argument } = use;
  argument.slot.source = "argv";
  argument.slot.at ??= parse.words.at;
  argument.take(parse, use);
}

/** The positional that the next value belongs to. @generated */
function argsVacancy({ positionals }: ArgsLevel): ArgsArgument | undefined {
  return positionals.find(({ slot, add }) => !slot.source || add);
}

/** Whether an earlier error explains the word that has just been read. @generated */
function argsIsExcused(words: ArgsWords): boolean {
  return words.excused === words.at - 1;
}

/**
 * Reports a word that no argument takes. An option is shown by `name`, without its value.
 * @generated
 */
function argsReportStray(
  parse: ArgsParse,
  { word, isOption }: ArgsToken,
  name = word.replace(/=.*/s, ""),
): void {
  const { words, level } = parse;
  if (argsIsExcused(words)) return;
  if (!isOption) {
    argsFail(parse, "unexpected-positional", word, `unexpected value '${word}'`, { typed: [word] });
    return;
  }
  const hint = argsSuggest(name, argsVisibleNames(level));
  argsFail(parse, "unknown-option", name, `unknown option '${name}'${hint}`, { typed: [name] });
  // The next word may be the value of this one.
  if (name === word && !argsIsOption(argsPeek(words) ?? "")) words.excused = words.at;
}

/** Gives a word to whatever takes it. @generated */
function argsReadToken(parse: ArgsParse, token: ArgsToken): void {
  if (parse.features.some((feature) => feature.read?.(parse, token))) return;

  const positional = token.isOption ? undefined : argsVacancy(parse.level);
  if (positional) argsGive(parse, { argument: positional, name: "", text: token.word });
  else if (token.uses) token.uses.forEach((use) => argsGive(parse, use));
  else argsReportStray(parse, token);
}

/**
 * Reads words until they run out, something is to be printed, or there are too many errors.
 * @generated
 */
function argsReadWords(parse: ArgsParse): void {
  const { words, errors, features } = parse;
  while (!parse.printout && !argsHasTooManyErrors(errors)) {
    const word = argsNext(words);
    if (word === undefined) return;
    if (words.end) argsReadToken(parse, { word, isOption: false, uses: undefined });
    else if (word === "--") words.end = "--";
    else argsReadToken(parse, argsClassify(features, parse.level, word));
  }
}

/**
 * The long option that a name stands for in another letter case, if the program allows that.
 * @generated
 */
function argsFindInAnyCase(
  level: ArgsLevel,
  typed: string,
  text?: string,
): ArgsUse | undefined {
  const folded = typed.toLowerCase();
  for (const argument of level.isCaseSensitive || typed.length < 3 ? [] : level.options) {
    const name = argument.names.find((each) => each.toLowerCase() === folded);
    if (name) return { argument, name, text };
  }
  return undefined;
}

/** The option that a name stands for. A long one matches in any letter case. @generated */
function argsFindOption(
  level: ArgsLevel,
  typed: string,
  text?: string,
): ArgsUse | undefined {
  const argument = level.options.find(({ names }) => names.includes(typed));
  return argument ? { argument, name: typed, text } : argsFindInAnyCase(level, typed, text);
}

/**
 * The options in `--name=value` or in a bundle such as `-vxn5`, if all of them are known.
 * @generated
 */
function argsOptionsIn(level: ArgsLevel, word: string): ArgsUse[] | undefined {
  const equals = word.indexOf("=", 2);
  const head = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  if (word[1] === "-") {
    const use = argsFindOption(level, head, text);
    return use && [use];
  }

  const uses: ArgsUse[] = [];
  for (let at = 1; at < head.length; at++) {
    const isLast = at === head.length - 1;
    const use = argsFindOption(level, `-${head[at]}`, isLast ? text : undefined);
    if (!use) return undefined;
    uses.push(use);
    if (!isLast && !use.argument.flags?.includes(use.name)) {
      use.text = word.slice(at + 1);
      // `-out` is a slip for `--out`, and not `-o` with the value `ut`.
      return argsFindOption(level, `-${head}`) ? undefined : uses;
    }
  }
  return uses;
}

/** The names that an error may suggest. @generated */
function argsVisibleNames({ options }: ArgsLevel): string[] {
  return options.flatMap(({ row }) => (row.hidden ? [] : row.names));
}

/**
 * Whether a word would be a known option, but for a typographic dash that was pasted with it.
 * @generated
 */
function argsHasPastedDash(level: ArgsLevel, word: string): boolean {
  const first = word.charAt(0);
  const isDash = (first >= "\u2010" && first <= "\u2015") || first === "\u2212";
  return isDash && argsVisibleNames(level).map(argsBare).includes(argsBare(word));
}

/** What a word is, where an option may stand. @generated */
function argsClassify(features: ArgsFeature[], level: ArgsLevel, word: string): ArgsToken {
  const isDashed = argsIsOption(word);
  let uses: ArgsUse[] | undefined;
  features.forEach((feature) => (uses ??= feature.spell?.(level, word)));
  if (isDashed) uses ??= argsOptionsIn(level, word);
  return { word, uses, isOption: isDashed || !!uses || argsHasPastedDash(level, word) };
}

/** Whether an argument has to be given, because nothing will stand in for it. @generated */
function argsMustBeGiven({ isRequired, fallbacks }: ArgsArgument): boolean {
  return isRequired && fallbacks.length === 0;
}

/** Reports an argument that was not given. Such errors come after all others. @generated */
function argsReportMissing(parse: ArgsParse, { label, wording }: ArgsArgument): void {
  const message = `${label} is required${wording?.advice ?? ""}`;
  argsFail(parse, "missing-argument", label, message, { at: Infinity });
}

/**
 * An argument's value. If it was not given, its fallbacks and then its default are tried.
 * @generated
 */
function argsResolve(parse: ArgsParse, argument: ArgsArgument): unknown {
  const { slot, row } = argument;
  argument.fallbacks.forEach((fallback) => {
    if (!slot.source) slot.value = fallback(parse);
  });
  if (!slot.source && row.default !== undefined) {
    slot.source = "default";
    slot.origin = "the default";
    argsReadText(parse, argument, String(row.default));
  }
  if (!slot.source && argument.isRequired) argsReportMissing(parse, argument);
  return slot.value === undefined ? argument.empty?.() : slot.value;
}

/** A parse that has not read anything yet. @generated */
function argsStart(
  program: ArgsProgram,
  list: readonly string[],
  options: ArgsOptions,
): ArgsParse {
  const own = program.fields.arguments;
  const level = {
    name: program.name,
    command: program,
    parents: [],
    options: own.concat(program.builtIns),
    positionals: own.filter(({ row }) => row.positional),
    isCaseSensitive: !!program.caseSensitive,
  };
  const features = program.features ?? [];
  return { program, options, features, level, words: { list, at: 0 }, errors: [] };
}

/** The program and the commands that have been reached, outermost first. @generated */
function argsLevels({ level }: ArgsParse): ArgsLevel[] {
  return level.parents.concat(level);
}

/** A part of the result: an argument, or a record of further fields. @generated */
type ArgsField<T = unknown> = {
  /** The arguments in it, at any depth. */
  arguments: ArgsArgument[];
  /** The fields directly in it, with their keys. One with no key adds its own keys to this one. */
  parts?: [key: string | undefined, field: ArgsField][];
  /** Reports what is missing, before any default is worked out. */
  check: (parse: ArgsParse) => void;
  /** Makes the value. It is only used if there are no errors afterwards. */
  build: (parse: ArgsParse) => T;
  /** Whether its key is left out of the result. */
  isAbsent?: (() => boolean) | undefined;
  /** What it adds to a usage line. */
  usage: (withOptions: boolean) => string[];
};

/** What the spec says about an argument whose value is a `T`. @generated */
type ArgsRow<T = unknown> = {
  /** A positional has a name too, by which it can be given like an option. */
  names: string[];
  /** Its name in usage, if it is a positional. */
  positional?: string;
  valueName?: string;
  help?: string;
  group?: string;
  hidden?: boolean;
  required?: boolean;
  lastWins?: boolean;
  tags?: ArgsTag<T>[];
  /** As it would be typed. */
  default?: string | number | boolean;
};

/**
 * Changes how an argument behaves. It may return a way to get a value that was not given.
 * @generated
 */
type ArgsTag<T = never> = (argument: ArgsArgument) => ArgsFallback<T> | void;

/** Finds a value, and notes its source in the argument's slot if there is one. @generated */
type ArgsFallback<T = unknown> = (parse: ArgsParse) => T | undefined;

/** What has been collected for one argument. @generated */
type ArgsSlot = {
  /** Unset until the argument is given, even if only with a value that is refused. */
  source?: string | undefined;
  /** The source in words, for an error, unless it is the command line. */
  origin?: string | undefined;
  /** How many words had been read when it was first given. */
  at?: number | undefined;
  /** The last text given. */
  text?: string | undefined;
  value?: unknown;
};

/** An option or a positional. @generated */
type ArgsArgument<T = unknown> = ArgsField<T> & {
  row: ArgsRow;
  type: ArgsType;
  slot: ArgsSlot;
  /** What errors call it. */
  label: string;
  /** Every name that it answers to. Help shows those in its row. */
  names: string[];
  /** The names that take no value. */
  flags?: string[] | undefined;
  /** Reads one occurrence on the command line. */
  take: (parse: ArgsParse, use: ArgsUse) => void;
  /** Adds an item to a collection. Without it, the argument has one value. */
  add?: ((collection: never, item: never, parse: ArgsParse) => unknown) | undefined;
  /** Its value if nothing gives it one. */
  empty?: (() => unknown) | undefined;
  isRequired: boolean;
  fallbacks: ArgsFallback[];
  /** What tags have changed about its help and errors. */
  wording?: ArgsWording;
};

/** What help and errors say about an argument, where that is not the usual. @generated */
type ArgsWording = {
  /** How it is typed, by some of its names. */
  term?: (names: string[]) => string;
  /** Its place in a usage line. Options have 0, and positionals 1. */
  usageRank?: number;
  notes?: string[];
  /** Further lines, which only the long help shows. */
  details?: string[];
  heading?: string;
  /** The text under that heading. */
  intro?: string;
  required?: string;
  /** Ends the error that says that it is missing. */
  advice?: string;
  default?: () => string | undefined;
};

/** One occurrence of an argument. A positional's has no name. @generated */
type ArgsUse = { argument: ArgsArgument; name: string; text: string | undefined };

/** A word of the command line, and the options that it names if they are known. @generated */
type ArgsToken = { word: string; isOption: boolean; uses: ArgsUse[] | undefined };

/** The program, or one of its commands. @generated */
type ArgsCommand<T = unknown> = {
  help?: string;
  examples?: string[];
  /** Sentences that end the long help. */
  remarks?: string[];
  features?: ArgsFeature[];
  fields: ArgsField<T>;
};

/** The table of a whole program, whose result is a `T`. @generated */
type ArgsProgram<T = unknown> = ArgsCommand<T> & {
  name: string;
  caseSensitive?: boolean;
  /** The options that print something in place of parsing. */
  builtIns: ArgsArgument[];
  /** How to lay out its help, if that has characters which are not one column wide. */
  script?: { measure: (text: string) => number; breaks: RegExp };
};

/**
 * What only some programs do. Each step is optional, and they are listed in the order they run.
 * @generated
 */
type ArgsFeature = {
  start?: (parse: ArgsParse) => void;
  /** Recognises options that are not spelt in the usual way. */
  spell?: (level: ArgsLevel, word: string) => ArgsUse[] | undefined;
  /** Returns whether it has dealt with a word. */
  read?: (parse: ArgsParse, token: ArgsToken) => boolean;
  /** Runs after the last word. */
  finish?: (parse: ArgsParse) => void;
  /** Adds to the help. */
  explain?: (parse: ArgsParse, sections: ArgsSections) => ArgsSections;
  /** Changes the errors. */
  review?: (parse: ArgsParse, errors: ArgsFault[]) => ArgsFault[];
  /** Sees the outcome, and may change its text. */
  conclude?: (parse: ArgsParse, outcome: ArgsOutcome) => void;
};

/** A command that has been reached, and what can be typed there. @generated */
type ArgsLevel = {
  name: string;
  command: ArgsCommand;
  /** The levels that lead to it, outermost first. */
  parents: ArgsLevel[];
  /** Its own come first, so they win a name that others have too. */
  options: ArgsArgument[];
  positionals: ArgsArgument[];
  isCaseSensitive: boolean;
  /** What ends its usage line. */
  usageEnd?: string;
};

/** The parts of one parse. @generated */
type ArgsParse = {
  readonly program: ArgsProgram;
  readonly options: ArgsOptions;
  readonly features: ArgsFeature[];
  readonly words: ArgsWords;
  readonly errors: ArgsFault[];
  level: ArgsLevel;
  /** Set by a built-in option, which ends the parse. */
  printout?: ArgsPrintout;
};

/** How help and errors look. @generated */
type ArgsStyle = { columns?: number | undefined; color?: boolean | undefined };

/** What a parse is told about the world outside. @generated */
type ArgsOptions = ArgsStyle & {
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Only set for a user who is present: the style that suits an output stream. */
  terminal?: (stream: "stdout" | "stderr") => ArgsStyle;
};

/** A text that the user asked for. @generated */
type ArgsPrintout = {
  kind: "print";
  reason: "help" | "version" | "completions" | "man";
  text: string;
};

/** How a parse ends. @generated */
type ArgsOutcome<T = unknown> =
  { kind: "ok"; value: T } | ArgsPrintout | { kind: "error"; errors: ArgsError[]; text: string };

/** The entries of a page of help, under their headings. @generated */
type ArgsSections = Map<string, ArgsHelpEntry[]>;

/** An argument or a command, as help lists it. @generated */
type ArgsHelpEntry = {
  term: string;
  help: string;
  notes: string[];
  argument?: ArgsArgument;
  /** The text under its heading. */
  intro?: string | undefined;
};

/** A condition on a value. @generated */
type ArgsCheck<T> = {
  /** Calls `refuse` if the value does not meet it. */
  test: (value: T, refuse: ArgsRefuse) => void;
  /** What help calls a value that meets it. */
  name?: string;
  notes?: string[];
};

/**
 * A type that may have checks, which also apply to a value that did not come from text.
 * @generated
 */
type ArgsCheckedType<T = unknown> = ArgsType<T> & {
  checks?: ArgsCheck<never>[];
  unchecked?: ArgsType;
};

/** Whether a value meets some checks. Only the first that it fails is reported. @generated */
function argsPasses<T>(value: T, checks: ArgsCheck<T>[], refuse: ArgsRefuse): boolean {
  let isRefused = false;
  const noteRefusal: ArgsRefuse = (reason, details) => {
    isRefused = true;
    return refuse(reason, details);
  };
  for (const check of checks) if (!isRefused) check.test(value, noteRefusal);
  return !isRefused;
}

/** A type whose values must meet some checks. @generated */
function argsWhere<T>(
  type: ArgsType<T>,
  ...checks: ArgsCheck<NoInfer<T>>[]
): ArgsCheckedType<T> {
  return {
    ...type,
    checks,
    unchecked: type,
    name: checks.find((check) => check.name)?.name ?? type.name,
    notes: () => [...(type.notes?.() ?? []), ...checks.flatMap((check) => check.notes ?? [])],
    read(text, refuse) {
      const value = type.read(text, refuse);
      return value !== undefined && argsPasses(value, checks, refuse) ? value : undefined;
    },
  };
}

/** A lower limit, an upper limit, or both. @generated */
type ArgsLimits<T> = { min?: T; max?: T };

/** Limits in words. @generated */
function argsLimitsText({ min, max }: ArgsLimits<number | bigint | string>): string {
  if (max === undefined) return `at least ${min}`;
  if (min === undefined) return `at most ${max}`;
  return min === max ? `${min}` : `from ${min} to ${max}`;
}

/** Limits on a number or a date. `shown` has them as a user would type them. @generated */
function argsRange(
  limits: ArgsLimits<number | bigint>,
  shown: ArgsLimits<number | bigint | string> = limits,
): ArgsCheck<{ valueOf(): number | bigint }> {
  const { min = -Infinity, max = Infinity } = limits;
  return {
    notes: Object.entries(shown).map(([end, limit]) => `${end}: ${limit}`),
    test(value, refuse) {
      const fits = value.valueOf() >= min && value.valueOf() <= max;
      if (!fits) refuse(`must be ${argsLimitsText(shown)}`);
    },
  };
}

/** One of some words, in any letter case. @generated */
function argsOneOf<const T extends string>(choices: T[]): ArgsType<T> {
  return {
    choices,
    notes: () => [`choices: ${choices.map(argsLegible).join(", ")}`],
    read: (text, refuse) =>
      choices.find((choice) => choice === text) ??
      choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ??
      refuse(`expected one of ${argsSome(choices)}${argsSuggest(text, choices)}`),
  };
}

/** A word that stands for a value. @generated */
type ArgsNamedValue<T = unknown> = {
  /** The word, and then its aliases. */
  names: [string, ...string[]];
  value: T;
  help?: string;
  hidden?: boolean;
  deprecated?: string;
};

/** A type whose values may each have a name. @generated */
type ArgsNamingType<T = unknown> = ArgsType<T> & { named?: ArgsNamedValue[] };

/** Holds a type's choices to their letter case. @generated */
function argsExactCase<T>(type: ArgsNamingType<T>): ArgsNamingType<T> {
  const choices = type.choices ?? [];
  const words = type.named?.flatMap(({ names }) => names) ?? choices;
  return {
    ...type,
    read: (text, refuse) =>
      words.includes(text)
        ? type.read(text, refuse)
        : refuse(`expected one of ${argsSome(choices)}${argsSuggest(text, choices)}`),
  };
}

/** A type that may be made of parts: a tuple, or a map's key and value. @generated */
type ArgsCompoundType<T = unknown> = ArgsType<T> & {
  parts?: ArgsType[];
  /** What joins the parts in one word. A tuple with none takes a word for each. */
  joiner?: string | undefined;
  isEntry?: boolean;
  readParts?: (texts: string[], refuse: ArgsRefuse) => T | undefined;
};

/** A value for each of some types, read from a text for each. @generated */
function argsParts<T extends unknown[]>(parts: ArgsType[]) {
  const readParts = (texts: string[], refuse: ArgsRefuse): T | undefined => {
    if (texts.length !== parts.length) return refuse(`expected ${parts.length} values`);
    const values = texts.map((text, index) =>
      parts[index]?.read(text, (reason, details) => refuse(reason, { text, ...details })),
    );
    return values.includes(undefined) ? undefined : (values as T);
  };
  return { parts, readParts };
}

/** A key and a value, split at the first `joiner`. @generated */
function argsEntry<K, V>(
  key: ArgsType<K>,
  joiner: string,
  value: ArgsType<V>,
): ArgsCompoundType<[K, V]> {
  const compound = argsParts<[K, V]>([key, value]);
  const keyNotes = key.choices ? [`keys: ${key.choices.map(argsLegible).join(", ")}`] : [];
  return {
    ...compound,
    joiner,
    isEntry: true,
    name: value.name && value.name !== "string" ? `key${joiner}${value.name}` : undefined,
    notes: () => [...keyNotes, ...(value.notes?.() ?? [])],
    read(text, refuse) {
      const at = text.indexOf(joiner);
      if (at < 1) return refuse(`expected key${joiner}value`);
      return compound.readParts([text.slice(0, at), text.slice(at + joiner.length)], refuse);
    },
  };
}

/** Refuses a value in the words of the program's own code. @generated */
function argsRefuseFor(cause: unknown, refuse: ArgsRefuse): undefined {
  const message = argsMessageOf(cause);
  return refuse(message, { foreign: message });
}

/** A value that the program's own function makes. @generated */
function argsParsedBy<T>(parse: (text: string) => T | undefined): ArgsType<T> {
  return {
    read(text, refuse) {
      try {
        return parse(text);
      } catch (error) {
        return argsRefuseFor(error, refuse);
      }
    },
  };
}

/** A text that matches a pattern. @generated */
function argsPattern(pattern: string, flags = "u"): ArgsCheck<string> {
  return {
    notes: [`pattern: ${pattern}`],
    test: (text, refuse) =>
      new RegExp(pattern, flags).test(text) || refuse(`must match ${pattern}`),
  };
}

/** A text that can be a path. @generated */
function argsPath(kind: "file" | "directory"): ArgsCheck<string> {
  return {
    name: kind,
    test(path, refuse) {
      if (path === "" || path.includes("\0")) refuse("expected a path");
    },
  };
}

/** Any text. @generated */
function argsString(): ArgsType<string> {
  return { name: "string", read: (text) => text };
}

/** The number that a text spells, or NaN. @generated */
function argsToNumber(text: string): number {
  if (text === "" || text !== text.trim()) return NaN;
  // `Number` refuses a sign before `0x`.
  return text.startsWith("-0") ? -Number(text.slice(1)) : Number(text);
}

/** A finite number. @generated */
function argsNumber(): ArgsType<number> {
  return {
    name: "number",
    read(text, refuse) {
      const value = argsToNumber(text);
      return isFinite(value) ? value : refuse("expected a number");
    },
  };
}

/** A safe integer. @generated */
function argsInteger(): ArgsType<number> {
  return {
    name: "integer",
    read(text, refuse) {
      const value = argsToNumber(text);
      return Number.isSafeInteger(value) ? value : refuse("expected an integer");
    },
  };
}

/** Reads yes or no, in any of the usual words. @generated */
function argsReadBoolean(text: string, refuse: ArgsRefuse): boolean | undefined {
  const word = text.toLowerCase();
  if (["true", "yes", "on", "1"].includes(word)) return true;
  return ["false", "no", "off", "0"].includes(word) ? false : refuse("expected true or false");
}

/** Reads a duration as milliseconds. @generated */
function argsReadDuration(text: string, refuse: ArgsRefuse): number | undefined {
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

/** A duration, as milliseconds. @generated */
function argsDuration(): ArgsType<number> {
  return { name: "duration", read: argsReadDuration };
}

/**
 * Reports why a value is refused. `text` is the part at fault, if that is not all of it.
 * @generated
 */
type ArgsRefuse = (
  reason: string,
  details?: { text?: string; foreign?: string },
) => undefined;

/** How a word becomes a value. @generated */
type ArgsType<T = unknown> = {
  /** What help calls the value. Without a name, it is called after its option. */
  name?: string | undefined;
  read: (text: string, refuse: ArgsRefuse) => T | undefined;
  /** Facts for help, such as `min: 1`. */
  notes?: () => string[];
  /** The only words that it takes, if they can be listed. */
  choices?: string[];
};

/** A cursor over the words of a command line. @generated */
type ArgsWords = {
  list: readonly string[];
  /** The index of the next word. */
  at: number;
  /** What ended the options, once they have ended. */
  end?: "--" | "positional" | undefined;
  /** The index of a word that an earlier error explains, so that it gets none of its own. */
  excused?: number;
  /** Puts the word at an index into the list, if words are only found as they are needed. */
  load?: (index: number) => void;
};

/** The next word, without moving past it. @generated */
function argsPeek(words: ArgsWords): string | undefined {
  words.load?.(words.at);
  return words.list[words.at];
}

/** The next word. @generated */
function argsNext(words: ArgsWords): string | undefined {
  const word = argsPeek(words);
  words.at++;
  return word;
}

/** Whether a word looks like an option. `-` and negative numbers are values. @generated */
function argsIsOption(word: string): boolean {
  if (word[0] !== "-" || word === "-") return false;
  return !"0123456789.".includes(word.charAt(1)) || isNaN(Number(word.slice(1)));
}

/** The next word, if it is a value and not an option. @generated */
function argsNextValue(words: ArgsWords): string | undefined {
  const word = argsPeek(words);
  return word === undefined || argsIsOption(word) ? undefined : argsNext(words);
}

/**
 * Whether a script's path precedes the words. Under `node -e` and packaged Electron, none does.
 * @generated
 */
function argsHasScript(): boolean {
  const { execArgv, versions, env } = process;
  const { defaultApp, type } = process as { defaultApp?: boolean; type?: string };
  const isInline = execArgv.some((flag) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(flag));
  const isApp = versions["electron"] && !env["ELECTRON_RUN_AS_NODE"] && type !== "utility";
  if (!isInline && (!isApp || defaultApp)) return true;
  // A worker inherits all that, and yet has a script.
  return !process.getBuiltinModule("worker_threads").isMainThread;
}

/**
 * A value as help and errors show it. Of a very long collection, only the start is shown.
 * @generated
 */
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

/** An error as it is found, before the errors are put in order and made fit to show. @generated */
type ArgsFault = ArgsError & {
  /** How many words had been read, which gives the order. */
  at: number;
  /** The user's own texts that the message shows, each in single quotes. */
  typed?: string[];
  /** The part of the message that the program's own code wrote. */
  foreign?: string;
};

/** Whether there are so many errors that parsing stops. @generated */
function argsHasTooManyErrors(errors: ArgsError[]): boolean {
  const limit = 100;
  return errors.length >= limit;
}

/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name: string): string {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}

/**
 * Whether so many slips (a letter added, dropped, changed or swapped) can turn `a` into `b`.
 * @generated
 */
function argsIsNear(a: string, b: string, slips: number): boolean {
  if (a === b || slips === 0) return a === b;
  if (a[0] === b[0]) return argsIsNear(a.slice(1), b.slice(1), slips);

  const skipping = (inA: number, inB: number) => argsIsNear(a.slice(inA), b.slice(inB), slips - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}

/** A "did you mean" for the name that is nearest to a word, or that starts with it. @generated */
function argsSuggest(word: string, names: string[]): string {
  const typed = argsBare(word);
  const guesses = names.filter((name) => argsBare(name).length > 1);
  const within = (slips: number) =>
    guesses.find((name) => argsIsNear(typed, argsBare(name), slips));

  // The shorter a word is, the more names it is near, and the less a guess helps.
  let match = typed && names.find((name) => argsBare(name) === typed);
  if (typed.length > 1) match ??= within(1);
  if (typed.length > 4) match ??= within(2);
  if (typed.length > 2) match ??= names.find((name) => argsBare(name).startsWith(typed));
  return match ? `; did you mean '${match}'?` : "";
}

/**
 * Spells out control and invisible characters, so that a text cannot drive the terminal.
 * @generated
 */
function argsEscape(text: string): string {
  // A literal would be checked against Unicode's tables at every start-up.
  const unprintable = RegExp("[\\p{C}\\u2028\\u2029]", "gu");
  return text.replace(unprintable, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** A value as help shows it: in quotes if its ends would be hard to see. @generated */
function argsLegible(text: string): string {
  return /^[^\s,]+$/.test(text) ? text : JSON.stringify(text);
}

/** Names for an error message, which lists only so many. @generated */
function argsSome(names: string[], separator = ", "): string {
  const limit = 12;
  const more = names.length > limit ? ` and ${names.length - limit} more` : "";
  return names.slice(0, limit).join(separator) + more;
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

  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(process.getBuiltinModule("fs").writeSync(stream.fd, rest));
    } catch (error) {
      const isPipeFull = (error as { code?: string }).code === "EAGAIN";
      if (!isPipeFull) return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); // Sleeps for 5 ms.
    }
  }
}
// argspec:end
