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

/** Parses the command line. Prints help or errors and exits, if it must. @generated */
export function parseArgs(argv: readonly string[] = process.argv.slice(2)): Args {
  const result = tryParseArgs(argv);
  if (result.kind === "ok") return result.value;
  const status = result.kind === "print" ? 0 : 2;
  argsWrite(status || 1, result.text); // Help goes to stdout (1), and errors to stderr (2).
  return process.exit(status);
}

/** Parses a command line. Never prints, prompts, exits or throws on bad input. @generated */
export function tryParseArgs(
  argv: readonly string[], options?: { env?: Readonly<Record<string, string | undefined>> },
): ArgsResult {
  const scan = argsStart(argv, argsPage);
  scan.env = options?.env ?? process.env;
  let image: string | undefined;
  let command: string[] | undefined;
  let name: string | undefined;
  let detach: boolean | undefined;
  let interactive: boolean | undefined;
  let tty: boolean | undefined;
  let rm: boolean | undefined;
  let restart: string | undefined;
  let pull: Args["pull"] | undefined;
  let platform: string | undefined;
  let env: Args["env"][number][] | undefined;
  let envFile: string[] | undefined;
  let volume: Args["volume"][number][] | undefined;
  let workdir: string | undefined;
  let entrypoint: string | undefined;
  let label: Map<string, string> | undefined;
  let init: boolean | undefined;
  let stopTimeout: number | undefined;
  let cpus: number | undefined;
  let cpuShares: number | undefined;
  let memory: NonNullable<Args["resources"]["memory"]> | undefined;
  let memorySwap: NonNullable<Args["resources"]["memorySwap"]> | undefined;
  let shmSize: Args["resources"]["shmSize"] | undefined;
  let pidsLimit: number | undefined;
  let ulimit: Map<string, string> | undefined;
  let gpus: string | undefined;
  let network: string | undefined;
  let publish: Args["network"]["publish"][number][] | undefined;
  let publishAll: boolean | undefined;
  let hostname: string | undefined;
  let dns: string[] | undefined;
  let addHost: Map<string, string> | undefined;
  let privileged: boolean | undefined;
  let readOnly: boolean | undefined;
  let user: string | undefined;
  let capAdd: string[] | undefined;
  let capDrop: string[] | undefined;
  let securityOpt: string[] | undefined;
  let healthCmd: string | undefined;
  let healthInterval: number | undefined;
  let healthTimeout: number | undefined;
  let healthRetries: number | undefined;
  while (argsNext(scan)) {
    switch (scan.name || argsVacancy(scan, ["<image>"])) {
      case "--command": case "": command = argsAdd(command, argsTake(scan, "<command>", true)); break;
      case "--image": case "<image>": image = argsTake(scan, "<image>", true); break;
      case "--name": name = argsCheckPattern(scan, argsTake(scan, "--name", true), "^\\w[\\w.-]+$", "u"); break;
      case "-d": case "--detach": detach = argsLastFlag(scan, "--detach"); break;
      case "-i": case "--interactive": interactive = argsLastFlag(scan, "--interactive"); break;
      case "-t": case "--tty": tty = argsLastFlag(scan, "--tty"); break;
      case "--rm": rm = argsLastFlag(scan, "--rm"); break;
      case "--restart":
        restart = argsCheckPattern(
          scan,
          argsTake(scan, "--restart", true),
          "^(no|always|unless-stopped|on-failure(:\\d+)?)$",
          "u",
        );
        break;
      case "--pull":
        pull = argsReadOneOf(scan, argsTake(scan, "--pull", true), ["always", "missing", "never"]);
        break;
      case "--platform": platform = argsTake(scan, "--platform", true); break;
      case "-e": case "--env":
        env = argsAdd(env, argsReadCustom(scan, argsTake(scan, "--env", true), (value) => toVariable(value)));
        break;
      case "--env-file": envFile = argsAdd(envFile, argsCheckPath(scan, argsTake(scan, "--env-file", true))); break;
      case "-v": case "--volume":
        volume = argsAdd(volume, argsReadCustom(scan, argsTake(scan, "--volume", true), (value) => toVolume(value)));
        break;
      case "-w": case "--workdir": workdir = argsTake(scan, "--workdir", true); break;
      case "--entrypoint": entrypoint = argsTake(scan, "--entrypoint", true); break;
      case "-l": case "--label":
        label = argsPut(scan, label, argsTake(scan, "--label", true), {
          separator: "=",
          key: (text) => text,
          value: (text) => text,
          lastWins: true,
        });
        break;
      case "--init": init = argsLastFlag(scan, "--init"); break;
      case "--stop-timeout":
        stopTimeout = argsCheckRange(
          scan,
          argsReadNumber(scan, argsTake(scan, "--stop-timeout", true), true),
          -1,
          Infinity,
          "at least -1",
        );
        break;
      case "--cpus":
        cpus = argsCheckRange(
          scan,
          argsReadNumber(scan, argsTake(scan, "--cpus", true)),
          0.01,
          Infinity,
          "at least 0.01",
        );
        break;
      case "-c": case "--cpu-shares":
        cpuShares = argsCheckRange(
          scan,
          argsReadNumber(scan, argsTake(scan, "--cpu-shares", true), true),
          2,
          Infinity,
          "at least 2",
        );
        break;
      case "-m": case "--memory":
        memory = argsCheckRange(
          scan,
          argsReadCustom(scan, argsTake(scan, "--memory", true), (value) => toBytes(value)),
          6291456,
          Infinity,
          "at least 6291456",
        );
        break;
      case "--memory-swap":
        memorySwap = argsReadCustom(scan, argsTake(scan, "--memory-swap", true), (value) => toBytes(value));
        break;
      case "--shm-size":
        shmSize = argsReadCustom(scan, argsTake(scan, "--shm-size", true), (value) => toBytes(value));
        break;
      case "--pids-limit":
        pidsLimit = argsCheckRange(
          scan,
          argsReadNumber(scan, argsTake(scan, "--pids-limit", true), true),
          -1,
          Infinity,
          "at least -1",
        );
        break;
      case "--ulimit":
        ulimit = argsPut(scan, ulimit, argsTake(scan, "--ulimit", true), {
          separator: "=",
          key: (text) => text,
          value: (text) => text,
          lastWins: true,
        });
        break;
      case "--gpus": gpus = argsTake(scan, "--gpus", true); break;
      case "--network": case "--net": network = argsTake(scan, "--network", true); break;
      case "-p": case "--publish":
        publish = argsAdd(publish, argsReadCustom(scan, argsTake(scan, "--publish", true), (value) => toPort(value)));
        break;
      case "-P": case "--publish-all": publishAll = argsLastFlag(scan, "--publish-all"); break;
      case "-h": case "--hostname": hostname = argsTake(scan, "--hostname", true); break;
      case "--dns": dns = argsAdd(dns, argsTake(scan, "--dns", true)); break;
      case "--add-host":
        addHost = argsPut(scan, addHost, argsTake(scan, "--add-host", true), {
          separator: ":",
          key: (text) => text,
          value: (text) => text,
          lastWins: true,
        });
        break;
      case "--privileged": privileged = argsLastFlag(scan, "--privileged"); break;
      case "--read-only": readOnly = argsLastFlag(scan, "--read-only"); break;
      case "-u": case "--user": user = argsTake(scan, "--user", true); break;
      case "--cap-add": capAdd = argsAdd(capAdd, argsTake(scan, "--cap-add", true)); break;
      case "--cap-drop": capDrop = argsAdd(capDrop, argsTake(scan, "--cap-drop", true)); break;
      case "--security-opt": securityOpt = argsAdd(securityOpt, argsTake(scan, "--security-opt", true)); break;
      case "--health-cmd": healthCmd = argsTake(scan, "--health-cmd", true); break;
      case "--health-interval":
        healthInterval = argsReadDuration(scan, argsTake(scan, "--health-interval", true));
        break;
      case "--health-timeout":
        healthTimeout = argsReadDuration(scan, argsTake(scan, "--health-timeout", true));
        break;
      case "--health-retries":
        healthRetries = argsCheckRange(
          scan,
          argsReadNumber(scan, argsTake(scan, "--health-retries", true), true),
          1,
          Infinity,
          "at least 1",
        );
        break;
      case "--help": return { kind: "print", reason: "help", text: scan.page().help() };
      default: argsUnknown(scan);
    }
  }
  scan.failed = scan.errors.length > 0;
  platform ??= argsFromEnv(scan, "--platform", "DOCKER_DEFAULT_PLATFORM");
  image ??= argsRequire(scan, "<image>");
  argsRequires(scan, argsFirstChosen(scan, ["--memory-swap"]), argsFirstChosen(scan, ["--memory"]), "--memory");
  if (argsFirstGiven(scan, [
    "--health-cmd", "--health-interval", "--health-timeout", "--health-retries",
  ]) !== undefined) {
    healthCmd ??= argsRequire(scan, "--health-cmd");
  }
  argsConflict(scan, argsIfOn(scan, "--rm"), argsFirstChosen(scan, ["--restart"]));
  if (scan.errors.length) return argsFailure(scan);
  const value: Args = {
    image: image!,
    command: command ?? [],
    detach: detach ?? false,
    interactive: interactive ?? false,
    tty: tty ?? false,
    rm: rm ?? false,
    restart: restart ?? "no",
    pull: pull ?? "missing",
    ...(platform !== undefined && { platform: argsChoice(scan, "--platform", platform) }),
    env: env ?? [],
    envFile: envFile ?? [],
    volume: volume ?? [],
    label: Object.fromEntries(label ?? new Map<string, string>()),
    init: init ?? false,
    stopTimeout: stopTimeout ?? 10,
    resources: {
      ...(cpus !== undefined && { cpus }),
      ...(cpuShares !== undefined && { cpuShares }),
      ...(memory !== undefined && { memory }),
      ...(memorySwap !== undefined && { memorySwap }),
      shmSize: argsNeed(
        scan,
        "--shm-size",
        (shmSize === undefined ? argsReadCustom(
          scan,
          argsFromDefault(scan, "--shm-size", "64m"),
          (value) => toBytes(value),
        ) : shmSize),
      ),
      ...(pidsLimit !== undefined && { pidsLimit }),
      ulimit: Object.fromEntries(ulimit ?? new Map<string, string>()),
      ...(gpus !== undefined && { gpus }),
    },
    network: {
      network: network ?? "bridge",
      publish: publish ?? [],
      publishAll: publishAll ?? false,
      ...(hostname !== undefined && { hostname }),
      dns: dns ?? [],
      addHost: Object.fromEntries(addHost ?? new Map<string, string>()),
    },
    security: {
      privileged: privileged ?? false,
      readOnly: readOnly ?? false,
      ...(user !== undefined && { user }),
      capAdd: new Set(capAdd ?? []),
      capDrop: new Set(capDrop ?? []),
      securityOpt: securityOpt ?? [],
    },
    ...(argsFirstGiven(scan, [
      "--health-cmd", "--health-interval", "--health-timeout", "--health-retries",
    ]) !== undefined && {
      healthCheck: {
        cmd: healthCmd!,
        interval: healthInterval ?? 30000,
        timeout: healthTimeout ?? 30000,
        retries: healthRetries ?? 3,
      },
    }),
  };
  if (name !== undefined) value.name = name;
  if (workdir !== undefined) value.workdir = workdir;
  if (entrypoint !== undefined) value.entrypoint = entrypoint;
  if (scan.errors.length) return argsFailure(scan);
  return { kind: "ok", value };
}

/** What `tryParseArgs` returns. @generated */
export type ArgsResult =
  | { kind: "ok"; value: Args }
  | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
  | { kind: "error"; errors: ArgsError[]; text: string };

/** Usage, options and help of the program. @generated */
function argsPage(): ArgsPage {
  const usage = "Usage: docker-run [options] <image> [command]...";
  const options = [
    "--image", "--command", "--name", "-d", "--detach", "-i", "--interactive", "-t", "--tty", "--rm", "--restart",
    "--pull", "--platform", "-e", "--env", "--env-file", "-v", "--volume", "-w", "--workdir", "--entrypoint", "-l",
    "--label", "--init", "--stop-timeout", "--cpus", "-c", "--cpu-shares", "-m", "--memory", "--memory-swap",
    "--shm-size", "--pids-limit", "--ulimit", "--gpus", "--network", "--net", "-p", "--publish", "-P", "--publish-all",
    "-h", "--hostname", "--dns", "--add-host", "--privileged", "--read-only", "-u", "--user", "--cap-add", "--cap-drop",
    "--security-opt", "--health-cmd", "--health-interval", "--health-timeout", "--health-retries", "--help",
  ];
  const help = () =>
    "Create a container from an image, and run it.\n\n" +
    usage + "\n\n" +
    "Arguments:\n" +
    "  <image>                         The image to start from.\n" +
    "  [command]...                    The command to run in it, with its own\n" +
    "                                  options.\n\n" +
    "Options:\n" +
    "      --name <string>             Its name. [pattern: ^\\w[\\w.-]+$]\n" +
    "  -d, --detach                    Run it in the background.\n" +
    "  -i, --interactive               Keep its input open.\n" +
    "  -t, --tty                       Give it a terminal.\n" +
    "      --rm                        Remove it when it exits. [not with: --restart]\n" +
    "      --restart <policy>          When to restart it. [pattern:\n" +
    "                                  ^(no|always|unless-stopped|on-failure(:\\d+)?)$]\n" +
    "                                  [not with: --rm] [default: no]\n" +
    "      --pull <pull>               When to pull the image.\n" +
    "                                  [choices: always, missing, never]\n" +
    "                                  [default: missing]\n" +
    "      --platform <os/arch>        The platform of the image.\n" +
    "                                  [env: DOCKER_DEFAULT_PLATFORM]\n" +
    "  -e, --env <name[=value]>...     Set a variable, or pass on this shell's.\n" +
    "      --env-file <file>...        Read variables from a file.\n" +
    "  -v, --volume <[source:]target[:ro]>...\n" +
    "                                  Mount a folder or a volume.\n" +
    "  -w, --workdir <dir>             The folder to start in.\n" +
    "      --entrypoint <string>       Replace the image's entry point.\n" +
    "  -l, --label <key>=<string>...   Attach a label.\n" +
    "      --init                      Run an init process that reaps children.\n" +
    "      --stop-timeout <integer>    Seconds to wait for it to stop. [min: -1]\n" +
    "                                  [default: 10]\n" +
    "      --help                      Print help.\n\n" +
    "Resources:\n" +
    "      --cpus <number>             Processors that it may use. [min: 0.01]\n" +
    "  -c, --cpu-shares <integer>      Its share of a busy processor. [min: 2]\n" +
    "  -m, --memory <bytes>            The most memory that it may use.\n" +
    "                                  [min: 6291456]\n" +
    "      --memory-swap <bytes>       The most memory and swap together.\n" +
    "                                  [requires: --memory]\n" +
    "      --shm-size <bytes>          The size of /dev/shm. [default: 64m]\n" +
    "      --pids-limit <integer>      The most processes that it may have; -1 for no\n" +
    "                                  limit. [min: -1]\n" +
    "      --ulimit <key>=<string>...  Limits, such as nofile=1024:2048.\n" +
    "      --gpus <string>             Graphics processors to add, or \"all\".\n\n" +
    "Network:\n" +
    "      --network, --net <string>   The network to join. [default: bridge]\n" +
    "  -p, --publish <[ip:][host:]port[/udp]>...\n" +
    "                                  Publish a port on the host.\n" +
    "  -P, --publish-all               Publish every exposed port.\n" +
    "  -h, --hostname <string>         Its host name.\n" +
    "      --dns <ip>...               A name server.\n" +
    "      --add-host <host:ip>...     An entry for /etc/hosts.\n\n" +
    "Security:\n" +
    "      --privileged                Give it every privilege.\n" +
    "      --read-only                 Mount its root read-only.\n" +
    "  -u, --user <user[:group]>       The user to run as.\n" +
    "      --cap-add <capability>...   A capability to add.\n" +
    "      --cap-drop <capability>...  A capability to drop.\n" +
    "      --security-opt <string>...  A security option, such as no-new-privileges.\n\n" +
    "Health check:\n" +
    "      --health-cmd <string>       The command that checks its health.\n" +
    "                                  [required in this group]\n" +
    "      --health-interval <duration>\n" +
    "                                  The time between checks. [default: 30s]\n" +
    "      --health-timeout <duration>\n" +
    "                                  The time that one check may take.\n" +
    "                                  [default: 30s]\n" +
    "      --health-retries <integer>  Failures in a row that make it unhealthy.\n" +
    "                                  [min: 1] [default: 3]\n\n" +
    "Examples:\n" +
    "  docker-run -it --rm -v \"$PWD\":/app -w /app node:22 npm test\n\n" +
    "Options end at the first positional argument.\n";
  return { usage, options, help };
}

/** Writes all of a text before returning, so that exiting cannot cut it short. @generated */
function argsWrite(fd: number, text: string): void {
  for (let rest = Buffer.from(text); rest.length; ) {
    try { rest = rest.subarray(process.getBuiltinModule("fs").writeSync(fd, rest)); } catch (error) {
      if ((error as { code?: string }).code !== "EAGAIN") return; // The reader has gone.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
/** Starts a scan. @generated */
function argsStart(argv: readonly string[], page: () => ArgsPage): ArgsScan {
  return { argv, at: 0, done: false, name: "", own: "", rest: "", arg: "", text: "", skip: -1, seen: undefined,
    errors: [], page };
}
/** Moves to the next option or positional. A known option with a pasted typographic dash is neither. @generated */
function argsNext(scan: ArgsScan): boolean {
  const rest = scan.rest;
  const word = rest || scan.argv[scan.at++];
  if (word == null) return false;
  if (!rest && (scan.done || !argsIsOption(word))) {
    const isPasted = word.charCodeAt(0) >> 10 === 8 && !scan.done; // Dashes lie from U+2000 to U+23FF.
    scan.name = isPasted && scan.page().options.map(argsBare).includes(argsBare(word)) ? word : "";
    scan.own = word;
    return true;
  }
  const isLong = !rest && word.charCodeAt(1) === 45;
  if (isLong && word.length < 3) {
    scan.done = true;
    return argsNext(scan);
  }
  const end = isLong ? word.indexOf("=") : rest ? 1 : 2;
  const isCut = end > 0 && end < word.length;
  scan.name = rest ? "-" + word[0] : isCut ? word.slice(0, end) : word;
  scan.own = isCut && (isLong || word[end] === "=") ? word.slice(end + 1) : undefined;
  scan.rest = isCut && scan.own == null ? word.slice(end) : "";
  return true;
}
/** The first of these positionals that has no value yet, or "". @generated */
function argsVacancy(scan: ArgsScan, labels: readonly string[]): string {
  return labels.find((label) => !argsFind(scan, label)) ?? "";
}
/** Adds a value to a list, unless it was refused. @generated */
function argsAdd<T>(list: T[] | undefined, value: T | undefined): T[] | undefined {
  if (value === undefined) return list;
  list?.push(value);
  return list ?? [value];
}
/** Takes a value from the current word, or else the next one. @generated */
function argsTake(scan: ArgsScan, label: string, repeats?: true): string | undefined {
  const entry = argsEnroll(scan, label);
  const own = scan.rest || scan.own;
  const text = own ?? scan.argv[scan.at++];
  scan.rest = "";
  scan.done ||= scan.name === "";
  if (text == null || (own == null && argsIsOption(text))) {
    scan.skip = --scan.at;
    const hint = text ? `; did you mean ${scan.name}=${text}?` : "";
    return argsFail(scan, "missing-value", `${label} needs a value${hint}`);
  }
  if (!repeats && entry.text != null) return argsTwice(scan, entry.text, (entry.text = text));
  return (entry.text = scan.text = text);
}
/** Checks a text against a pattern. @generated */
function argsCheckPattern(
  scan: ArgsScan,
  text: string | undefined,
  pattern: string,
  flags: string,
): string | undefined {
  if (text === undefined || new RegExp(pattern, flags).test(text)) return text;
  return argsReject(scan, `must match ${pattern}`);
}
/** Reads a flag that may contradict an earlier one. @generated */
function argsLastFlag(scan: ArgsScan, label: string, on = true): boolean {
  argsEnroll(scan, label).text = undefined;
  return argsFlag(scan, label, on);
}
/** Reads one of a fixed set of words. @generated */
function argsReadOneOf<const T extends string>(scan: ArgsScan, text: string | undefined, words: T[]) {
  if (text == null || words.includes(text as T)) return text as T | undefined;
  return argsReject(scan, `expected one of ${words.join(", ")}${argsSuggest(text, words)}`);
}
/** Reads a value with the program's own parser. @generated */
function argsReadCustom<T>(scan: ArgsScan, text: string | undefined, parse: (text: string) => T): T | undefined {
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    return argsReject(scan, argsMessage(scan, error));
  }
}
/** Checks that a text can be a path. @generated */
function argsCheckPath(scan: ArgsScan, text: string | undefined): string | undefined {
  return text === "" || text?.includes("\0") ? argsReject(scan, "expected a path") : text;
}
/** Adds an entry, given as `key=value` or as a pair, to a map. @generated */
function argsPut<K, V>(
  scan: ArgsScan,
  map: Map<K, V> | undefined,
  raw: unknown,
  format: ArgsEntryFormat<K, V>,
): Map<K, V> {
  map ??= new Map();
  let pair: unknown[] = Array.isArray(raw) && raw.length === 2 ? raw : [];
  if (pair.length === 0) {
    const text = argsText(scan, raw);
    if (text === undefined) return map;
    const at = text.indexOf(format.separator);
    if (at > 0) pair = [text.slice(0, at), text.slice(at + format.separator.length)];
    else argsReject(scan, `expected key${format.separator}value`);
  }
  const key = format.key(argsText(scan, pair[0]));
  const value = format.value(argsText(scan, pair[1]));
  if (key === undefined || value === undefined) return map;
  if (!map.has(key) || format.lastWins) return map.set(key, value);
  let message = `${scan.arg} was given '${String(pair[0])}' twice: '${argsDisplay(map.get(key))}' and '${scan.text}'`;
  argsFail(scan, "duplicate", message);
  return map;
}
/** Checks that a value lies within its limits. @generated */
function argsCheckRange<T extends number | bigint | { getTime(): number }>(
  scan: ArgsScan,
  value: T | undefined,
  min: number | bigint,
  max: number | bigint,
  limits: string,
): T | undefined {
  if (value === undefined) return undefined;
  const size = value.valueOf() as number;
  return size >= min && size <= max ? value : argsReject(scan, `must be ${limits}`);
}
/** Reads a finite number, or a safe integer. @generated */
function argsReadNumber(scan: ArgsScan, text: string | undefined, isInteger?: true): number | undefined {
  if (text == null) return;
  const value = text.startsWith("-0") ? -text.slice(1) : +text; // `+` refuses "-0x10".
  const fits = text && text === text.trim() && (isInteger ? Number.isSafeInteger(value) : isFinite(value));
  return fits ? value : argsReject(scan, `expected ${isInteger ? "an integer" : "a number"}`);
}
/** Reads a duration as milliseconds. @generated */
function argsReadDuration(scan: ArgsScan, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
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
  return argsReject(scan, "expected a duration with a unit, such as 250ms, 1h30m or 01:30:00");
}
/** Reports the current word, which no argument takes. What may be its value is excused. @generated */
function argsUnknown(scan: ArgsScan): undefined {
  let word = scan.argv[scan.at - 1]!;
  const name = /^-[^-]/.test(word) ? scan.name : word.split("=")[0];
  scan.rest = "";
  if (scan.skip === scan.at - 1) return;
  if (!scan.name) return argsFail(scan, "unexpected-positional", `unexpected value '${word}'`, word);
  if (!/=/.test(word) && !argsIsOption(scan.argv[scan.at] ?? "")) scan.skip = scan.at;
  argsFail(scan, "unknown-option", `unknown option '${name}'${argsSuggest(word, scan.page().options)}`, name);
}
/** The text of a variable. After a bad command line it only counts as given, and is not read. @generated */
function argsFromEnv(scan: ArgsScan, label: string, name: string): string | undefined {
  const text: unknown = scan.env?.[name];
  if (typeof text !== "string" || text === "" || argsFind(scan, label)) return undefined;
  argsSupply(scan, label, text, { source: "env", name: `the variable ${name}` });
  return scan.failed ? undefined : text;
}
/** Reports an argument that was not given. @generated */
function argsRequire(scan: ArgsScan, label: string): undefined {
  if (!argsFind(scan, label)) argsFail(scan, "missing-argument", `${label} is required`, label);
}
/** Reports an argument that another one, if given, needs. @generated */
function argsRequires(
  scan: ArgsScan,
  given: string | undefined,
  partner: string | undefined,
  label: string,
): void {
  if (given === undefined || partner !== undefined) return;
  if (scan.errors.some((error) => error.argument === label)) return;
  argsFail(scan, "missing-argument", `${label} is required with ${given}`, label);
}
/** The first of these arguments that the user chose for this run. @generated */
function argsFirstChosen(scan: ArgsScan, labels: readonly string[]): string | undefined {
  return labels.find((label) => !["default", "sticky"].includes(argsSource(scan, label)));
}
/** The first of these arguments that has a value other than its default. @generated */
function argsFirstGiven(scan: ArgsScan, labels: readonly string[]): string | undefined {
  return labels.find((label) => argsSource(scan, label) !== "default");
}
/** Reports two arguments that exclude each other, in the place of the later one. @generated */
function argsConflict(scan: ArgsScan, one: string | undefined, other: string | undefined): void {
  if (one === undefined || other === undefined) return;
  const position = (label: string): number => argsFind(scan, label)?.position ?? scan.at;
  const describe = (label: string): string => {
    const origin = argsFind(scan, label)?.origin;
    return origin ? `${label} (from ${origin.name})` : label;
  };
  const [first, second] = position(one) <= position(other) ? [one, other] : [other, one];
  argsFail(scan, "conflict", `${describe(second)} cannot be used with ${describe(first)}`, second);
}
/** A flag's label, if the user turned it on for this run. @generated */
function argsIfOn(scan: ArgsScan, label: string): string | undefined {
  const isOff = /^(false|no|off|0)$/i.test(argsFind(scan, label)?.text ?? "");
  return isOff ? undefined : argsFirstChosen(scan, [label]);
}
/** The result of a scan that found errors. @generated */
function argsFailure({ errors, page }: ArgsScan): { kind: "error"; errors: ArgsError[]; text: string } {
  const rank = (error: ArgsError): number => Number(/^missing-(argument|command)/.test(error.code));
  errors.sort((a, b) => rank(a) - rank(b));
  const lines = errors.map((error) => `error: ${error.message}\n`).join("");
  return { kind: "error", errors, text: `${lines}\n${page().usage}\n\nSee '--help'.\n` };
}
/** Pairs a value with its source. @generated */
function argsChoice<T>(
  scan: ArgsScan,
  label: string,
  value: T,
): { value: T; source: "argv" | ArgsOrigin["source"] } {
  return { value, source: argsSource(scan, label) };
}
/** Reports a required value that no fallback supplied. The caller then discards the result. @generated */
function argsNeed<T>(scan: ArgsScan, label: string, value: T | undefined): T {
  if (value === undefined) argsRequire(scan, label);
  return value as T;
}
/** A default that is read or checked when the program runs. @generated */
function argsFromDefault<T>(scan: ArgsScan, label: string, value: T): T | undefined {
  if (argsFind(scan, label)) return undefined;
  return argsSupply(scan, label, value, { source: "default", name: "the default" });
}
/** One fault in the input. @generated */
type ArgsError = {
  code: "unknown-option" | "unknown-command" | "missing-command" | "missing-value" | "missing-argument"
    | "invalid-value" | "duplicate" | "unexpected-positional" | "conflict" | "invalid-file";
  argument: string; message: string;
};
/** What help and errors say about a command. @generated */
type ArgsPage = {
  usage: string; options: string[]; help: () => string;
};
/** A cursor over the command line, and what it has found so far. @generated */
type ArgsScan = {
  argv: readonly string[]; at: number; done: boolean; // Whether options have ended, as at `--`.
  name: string; own: string | undefined; rest: string; // `--name=own`, `-n` + rest of a bundle, or "" + a positional.
  arg: string; text: string; skip: number; // The argument being read; a word that an earlier error explains.
  seen: ArgsEntry | undefined; errors: ArgsError[]; page: () => ArgsPage;
  env?: Readonly<Record<string, string | undefined>>;
  failed?: boolean;
  errorPositions?: number[];
};
/** Whether a word is an option: `-` (code 45) and negative numbers (codes 46 to 57) are values. @generated */
function argsIsOption(word: string): boolean {
  return word.charCodeAt(0) === 45 && (word.charCodeAt(1) < 46 || word.charCodeAt(1) > 57 || !(+word.slice(1) >= 0));
}
/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name: string): string {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}
/** The entry of an argument, if it was given. @generated */
function argsFind(scan: ArgsScan, label: string): ArgsEntry | undefined {
  for (let entry = scan.seen; entry; entry = entry.next) if (entry.arg === label) return entry;
  return undefined;
}
/** Makes an argument the one being read, and counts it as given. @generated */
function argsEnroll(scan: ArgsScan, label: string): ArgsEntry {
  scan.arg = label;
  if (!argsFind(scan, label)) scan.seen = { arg: label, text: undefined, next: scan.seen, position: scan.at };
  return argsFind(scan, label) ?? (scan.seen = { arg: label, text: undefined, next: scan.seen });
}
/** Records an error, with control and invisible characters escaped. A regex literal would slow start-up. @generated */
function argsFail(scan: ArgsScan, code: ArgsError["code"], text: string, argument = scan.arg): undefined {
  const escape = (char: string) => `\\u{${char.codePointAt(0)!.toString(16)}}`; // `(?!.)` finds line separators.
  scan.errors.push({ code, argument, message: text.replace(RegExp("\\p{C}|(?!.)[^]", "gu"), escape) });
  argsPlaceError(scan, argument);
}
/** Reports a second value for the current argument. @generated */
function argsTwice(scan: ArgsScan, first: string, second: string): undefined {
  return argsFail(scan, "duplicate", `${scan.arg} given twice: '${first}' and '${second}'`);
}
/** Refuses the current argument's value. @generated */
function argsReject(scan: ArgsScan, reason: string): undefined {
  let subject = `'${scan.text}' for ${scan.arg}`;
  const origin = argsFind(scan, scan.arg)?.origin;
  if (origin) subject += ` (from ${origin.name})`;
  return argsFail(scan, "invalid-value", `invalid value ${subject}: ${reason}`);
}
/** Reads a flag, which is `on` when bare. A long one may be followed by `true` or `false`. @generated */
function argsFlag(scan: ArgsScan, label: string, on = true): boolean {
  const entry = argsEnroll(scan, label);
  const first = entry.text;
  const isBare = scan.own == null && !(scan.name.length > 2 && /^(true|false)$/i.test(scan.argv[scan.at] ?? ""));
  const stated = isBare || argsReadBoolean(scan, argsTake(scan, label, true));
  entry.text = stated == null ? first : stated === on ? "true" : "false";
  if (first && entry.text !== first) argsTwice(scan, first, entry.text!);
  return stated === on;
}
/** A "did you mean" for the nearest name. A longer word may have more slips, or be a name's start. @generated */
function argsSuggest(word: string, names: string[]): string {
  const typed = argsBare(word);
  const near = (slips: number) => typed[slips ** 2] && names.find((name) => argsIsNear(typed, argsBare(name), slips));
  const name = near(0) || near(1) || near(2) || names.find((name) => typed[2] && argsBare(name).startsWith(typed));
  return name ? `; did you mean '${name}'?` : "";
}
/** The message in something that the program's own code threw or returned. @generated */
function argsMessage(scan: ArgsScan, cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  const message = text || `${scan.arg} was refused`;
  return message;
}
/** How to read the entries of a map. @generated */
type ArgsEntryFormat<K, V> = {
  separator: string;
  key: (text: string | undefined) => K | undefined;
  value: (text: string | undefined) => V | undefined;
  lastWins?: boolean;
};
/** Makes one piece of a larger value the text being read. @generated */
function argsText(scan: ArgsScan, raw: unknown): string | undefined {
  if (raw === undefined) return undefined;
  scan.text = typeof raw === "string" ? raw : argsDisplay(raw);
  const isSingle = typeof raw !== "object" || raw instanceof Date;
  return isSingle ? scan.text : argsReject(scan, "expected a single value");
}
/** A value as help and errors show it. @generated */
function argsDisplay(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map) return [...value].map((entry) => entry.map(argsDisplay).join("=")).join(", ");
  if (Array.isArray(value) || value instanceof Set) return [...value].map(argsDisplay).join(", ");
  const { toString } = value as { toString?: () => string };
  if (typeof toString === "function" && toString !== Object.prototype.toString) {
    return toString.call(value);
  }
  return argsDisplay(new Map(Object.entries(value)));
}
/** Records a value that a fallback supplies. @generated */
function argsSupply<T>(scan: ArgsScan, label: string, value: T, origin: ArgsOrigin): T {
  argsEnroll(scan, label).origin = origin;
  argsNote(scan, label, argsDisplay(value));
  return value;
}
/** Where an argument's value came from. @generated */
function argsSource(scan: ArgsScan, label: string): "argv" | ArgsOrigin["source"] {
  const entry = argsFind(scan, label);
  return entry ? (entry.origin?.source ?? "argv") : "default";
}
/** Where a value came from, if not from the command line. @generated */
type ArgsOrigin = {
  source: "env" | "config" | "sticky" | "default" | "prompt";
  name: string;
};
/** An argument that was given, with its last value as typed. A chain of these is faster than a map. @generated */
type ArgsEntry = {
  arg: string; text: string | undefined; next: ArgsEntry | undefined;
  origin?: ArgsOrigin;
  position?: number;
};
/** Moves the newest error, if it was found after the last word, to the place of its argument. @generated */
function argsPlaceError(scan: ArgsScan, label: string): void {
  const positions = (scan.errorPositions ??= []);
  const position = (scan.at > scan.argv.length ? argsFind(scan, label)?.position : undefined) ?? scan.at;
  let index = positions.length;
  while ((positions[index - 1] ?? 0) > position) index--;
  positions.splice(index, 0, position);
  scan.errors.splice(index, 0, ...scan.errors.splice(-1));
}
/** Reads a boolean. @generated */
function argsReadBoolean(scan: ArgsScan, text: string | undefined): boolean | undefined {
  if (text == null) return;
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : argsReject(scan, "expected true or false");
}
/** Whether at most so many slips (a letter dropped, added, changed or swapped) turn `a` into `b`. @generated */
function argsIsNear(a: string, b: string, slips: number): boolean {
  const skip = (i: number, j: number, cost = 1) => slips >= cost && argsIsNear(a.slice(i), b.slice(j), slips - cost);
  if (a[0] === b[0]) return !a || skip(1, 1, 0);
  return skip(1, 0) || skip(0, 1) || skip(1, 1) || (a[0] === b[1] && a[1] === b[0] && skip(2, 2));
}
/** Records a text for an argument that was not taken from a word of its own. @generated */
function argsNote(scan: ArgsScan, label: string, text: string): string {
  return (argsEnroll(scan, label).text = scan.text = text);
}
// argspec:end
