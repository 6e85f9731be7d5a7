// argspec:begin ./spec.ts#Args
/** @generated */
import { add, countTags, done, knownTags, list, renameTag } from "./handlers.js";
/** @generated */
import type { Args } from "./spec.js";
/** @generated */
import { defaultFile } from "./spec.js";

/** A value and where it came from. @generated */
export type Choice<T, Same = T> = {
  readonly value: T | Same;
  readonly source: "argv" | "trailing" | "env" | "config" | "sticky" | "default" | "prompt";
};

/** The command line of `Args`. @generated */
function argsTable(): ArgsProgram<Args> {
  return {
    name: "tasks",
    help: "Keep a list of things to do.",
    fields: argsRecord({
      file: argsWithSource(
        argsValue({
          names: ["-f", "--file"],
          type: argsWhere(argsString(), argsPath("file")),
          help: "Where the list is kept.",
          tags: [argsEnv("TASKS_FILE"), argsDefaultFunction("defaultFile", () => defaultFile())],
        }),
      ),
      dryRun: argsFlag({
        names: ["-n", "--dry-run"],
        help: "Show what would happen, and save nothing.",
      }),
      action: argsCommands(
        { names: ["add"], table: argsAddTable },
        { names: ["list", "ls"], table: argsListTable, isDefault: true },
        { names: ["done"], table: argsDoneTable },
        { names: ["tags"], table: argsTagsTable },
      ),
    }),
    examples: ["tasks add Water the plants --due 2030-01-31 -t home"],
    features: [
      argsDefaultCommands(),
      argsCommandWords(),
      argsVariables(),
      argsCommandErrors(),
      argsLongHelp(),
    ],
    builtIns: [argsHelpOption("-h", "--help"), argsCompletionsOption(), argsManOption()],
  };
}

/** The command `add`. @generated */
function argsAddTable() {
  return {
    help: "Add a task.",
    fields: argsRecord({
      command: argsConstant("add"),
      words: argsList({
        names: ["--words"],
        positional: "<words>",
        type: argsString(),
        help: "What to do.",
        required: true,
      }),
      due: argsOptional(
        argsValue({ names: ["--due"], type: argsExactDate("yyyy-MM-dd"), help: "When it is due." }),
      ),
      tag: argsList({
        names: ["-t", "--tag"],
        type: argsString(),
        help: "A tag to give it.",
        tags: [argsComplete(knownTags)],
      }),
    }),
  };
}

/** The command `list`. @generated */
function argsListTable() {
  return {
    help: "List the open tasks.",
    fields: argsRecord({
      command: argsConstant("list"),
      all: argsFlag({ names: ["-a", "--all"], help: "Include finished tasks." }),
      tag: argsOptional(
        argsValue({
          names: ["-t", "--tag"],
          type: argsString(),
          help: "Only those with this tag.",
          tags: [argsComplete(knownTags)],
        }),
      ),
      format: argsValue({
        names: ["--text", "--json"],
        type: argsOneOf(["text", "json"]),
        help: "How to print them.",
        tags: [argsSwitches({ "--text": "text", "--json": "json" })],
        default: "text",
      }),
    }),
  };
}

/** The command `done`. @generated */
function argsDoneTable() {
  return {
    help: "Finish tasks.",
    fields: argsRecord({
      command: argsConstant("done"),
      ids: argsList({
        names: ["--ids"],
        positional: "<ids>",
        type: argsWhere(argsInteger(), argsRange({ min: 1 })),
        help: "Their numbers.",
        required: true,
      }),
    }),
  };
}

/** The command `tags`. @generated */
function argsTagsTable() {
  return {
    help: "Work with tags.",
    fields: argsRecord({
      command: argsConstant("tags"),
      action: argsCommands(
        { names: ["count"], table: argsTagsCountTable },
        { names: ["rename"], table: argsTagsRenameTable },
      ),
    }),
  };
}

/** The command `tags count`. @generated */
function argsTagsCountTable() {
  return {
    help: "Count the tasks under each tag.",
    fields: argsRecord({ command: argsConstant("count") }),
  };
}

/** The command `tags rename`. @generated */
function argsTagsRenameTable() {
  return {
    help: "Rename a tag on every task.",
    fields: argsRecord({
      command: argsConstant("rename"),
      from: argsValue({
        names: ["--from"],
        positional: "<from>",
        type: argsString(),
        help: "Its name now.",
        tags: [argsComplete(knownTags)],
      }),
      to: argsValue({
        names: ["--to"],
        positional: "<to>",
        type: argsString(),
        help: "Its new name.",
      }),
    }),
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

/** Parses the command line and calls its handler. Sets and returns the exit code. @generated */
export async function runArgs(
  ...[options]: ArgsRunParameters<readonly string[], ArgsServices>
): Promise<number> {
  const argv = options?.argv ?? argsCommandLine();
  const result = argsParse(argsTable(), argv, { terminal: argsTerminal });
  if (result.kind !== "ok") return (process.exitCode = argsShow(result));
  return argsRun(result.value, options?.services, argsDispatch);
}

/** The services that the handlers ask for. @generated */
type ArgsServices = ArgsServicesOf<typeof add, 1> &
  ArgsServicesOf<typeof list, 1> &
  ArgsServicesOf<typeof done, 1> &
  ArgsServicesOf<typeof countTags, 1> &
  ArgsServicesOf<typeof renameTag, 1>;

/** Calls the handler of the chosen command. @generated */
async function argsDispatch(root: Args, contextAt: ArgsContextAt<Args>): Promise<number> {
  switch (root.action.command) {
    case "add":
      return argsHandle(add, root.action, contextAt("add"));
    case "list":
      return argsHandle(list, root.action, contextAt("list"));
    case "done":
      return argsHandle(done, root.action, contextAt("done"));
    case "tags":
      switch (root.action.action.command) {
        case "count":
          return argsHandle(countTags, root.action.action, contextAt("tags", "count"));
        case "rename":
          return argsHandle(renameTag, root.action.action, contextAt("tags", "rename"));
        default:
          return 1;
      }
    default:
      return 1;
  }
}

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

/** The option that prints the man page. @generated */
function argsManOption(): ArgsArgument {
  return argsAction(["--man"], "Print the man page.", (parse) => {
    parse.printout = {
      kind: "print",
      reason: "man",
      text: argsManPage(parse.program, argsManDate(parse.options.env)),
    };
  });
}

/** The services that a function asks for in its context, the parameter at an index. @generated */
type ArgsServicesOf<F, Index extends 0 | 1> = F extends (
  first: infer First,
  second: infer Second,
) => unknown
  ? NonNullable<[First, Second][Index]> extends infer Context
    ? "services" extends keyof Context
      ? Context["services"]
      : unknown
    : unknown
  : unknown;

/**
 * The parameters of the function that runs a program. `services` is required if a handler needs some.
 * @generated
 */
type ArgsRunParameters<Argv, Services> = undefined extends Services
  ? [options?: { argv?: Argv | undefined; services?: Services }]
  : [options: { argv?: Argv | undefined; services: Services }];

/** Calls a handler, which is free to declare fewer parameters. @generated */
async function argsHandle<Value, Context>(
  handler: (value: NoInfer<Value>, context: NoInfer<Context>) => unknown,
  value: Value,
  context: Context,
): Promise<number> {
  const result: unknown = await handler(value, context);
  return typeof result === "number" ? result : Number(process.exitCode ?? 0);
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
 * Makes the context of a command's handler. Its services were checked where the program passed them.
 * @generated
 */
type ArgsContextAt<Root> = (...commandPath: string[]) => {
  root: Root;
  readonly signal: AbortSignal;
  services: never;
  commandPath: string[];
};

/** Something that was thrown, and then its causes. @generated */
function argsCauses(thrown: unknown): unknown[] {
  // A set is iterated as it grows, and ends a chain that runs in a circle.
  const chain = new Set([thrown]);
  for (const link of chain) {
    if (!(link instanceof Error)) continue;
    if (link instanceof AggregateError) for (const each of link.errors) chain.add(each);
    if (link.cause !== undefined) chain.add(link.cause);
  }
  return [...chain];
}

/**
 * Prints what a handler threw: its message and its causes, or with NODE_DEBUG=argspec its stack.
 * @generated
 */
function argsShowThrown(thrown: unknown): void {
  const { debuglog, format, inspect } = process.getBuiltinModule("node:util");
  const summary = (link: unknown) =>
    format("%s", link instanceof Error ? link.message || link.name : link);
  const text = debuglog("argspec").enabled
    ? inspect(thrown, { depth: 10 })
    : argsCauses(thrown).map(summary).join("\n  caused by: ");
  argsWrite("stderr", `error: ${text}\n`);
}

/**
 * Waits for a promise, and fails if nothing is left in the process that could settle it.
 * @generated
 */
function argsUnlessStuck<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(new Error("the handler waits for a promise that can never settle"));
    // The program's own listeners for this event get their turn first.
    const onIdle = () => void setTimeout(giveUp);
    process.once("beforeExit", onIdle);
    void work.finally(() => process.off("beforeExit", onIdle)).then(resolve, reject);
  });
}

/**
 * Runs a program with a signal that SIGINT and SIGTERM abort, and sets the exit code.
 * @generated
 */
async function argsRun<Root>(
  root: Root,
  services: unknown,
  dispatch: (root: Root, contextAt: ArgsContextAt<Root>) => Promise<number>,
): Promise<number> {
  const stopper = argsStopper();
  const contextAt: ArgsContextAt<Root> = (...commandPath) => ({
    root,
    get signal() {
      return stopper.listen();
    },
    services: services as never,
    commandPath,
  });
  const isAbort = (link: unknown) =>
    stopper.received !== undefined && link instanceof Error && link.name === "AbortError";

  // An earlier run's exit code must not pass for one that this run's handler set.
  process.exitCode = 0;
  let code = 1;
  let stoppedBy: ArgsStopName | undefined;
  try {
    code = await argsUnlessStuck(dispatch(root, contextAt));
  } catch (thrown) {
    if (argsCauses(thrown).some(isAbort)) stoppedBy = stopper.received;
    if (!isAbort(thrown)) argsShowThrown(thrown);
  }
  stoppedBy = (await stopper.release()) ?? stoppedBy;
  if (stoppedBy) code = argsExitBy(stoppedBy);
  // The system keeps eight bits, which would turn 256 into success.
  return (process.exitCode = Number.isInteger(code) && code >= 0 && code < 256 ? code : 1);
}

/** The signals that ask a program to stop. @generated */
type ArgsStopName = "SIGINT" | "SIGTERM";

/**
 * Makes the process end by a signal when it exits, so that a shell that runs it stops as well.
 * @generated
 */
function argsExitBy(name: ArgsStopName): number {
  // Windows has no such ending, and a container's first process is immune. They get the code.
  if (process.platform !== "win32") {
    process.once("exit", () => {
      const isTerminal = process.getBuiltinModule("node:tty").isatty(0);
      if (isTerminal && process.stdin.isRaw) process.stdin.setRawMode(false);
      process.removeAllListeners(name).kill(process.pid, name);
    });
  }
  return name === "SIGINT" ? 130 : 143;
}

/** What stands between one run of a handler and the signals. @generated */
type ArgsStopper = {
  /** The handler's signal. Until this is called, signals keep their default effect. */
  listen: () => AbortSignal;
  /** The signal that has arrived, if any. */
  received?: ArgsStopName;
  /** Ends the run. Gives a signal that came while the handler was too busy to see it. */
  release: () => Promise<ArgsStopName | undefined>;
};

/**
 * Turns the first SIGINT or SIGTERM into an abort. A second one, or a time-out, ends the process.
 * @generated
 */
function argsStopper(): ArgsStopper {
  const [echoMs, lingerMs, graceMs] = [500, 100, 5000];
  const { setImmediate: nextTurn } = process.getBuiltinModule("node:timers/promises");
  const controller = new AbortController();
  let keepAlive: ReturnType<typeof setInterval> | undefined;
  let [isRunning, mayEcho] = [true, false];

  // Signals are only read between two turns of the event loop.
  const readPending = () => nextTurn().then(() => nextTurn());
  const stopListening = () => {
    if (!isRunning && !mayEcho) process.off("SIGINT", onInterrupt).off("SIGTERM", onTerminate);
  };
  const endEcho = () => {
    mayEcho = false;
    stopListening();
  };

  const stop = (name: ArgsStopName) => {
    // Under `npm run`, one Ctrl-C comes from the terminal, and again from npm.
    if (mayEcho && name === stopper.received) return;
    if (stopper.received) process.exit(argsExitBy(name));

    stopper.received = name;
    mayEcho = true;
    setTimeout(() => undefined, lingerMs); // An echo must not find the process half shut down.
    setTimeout(() => void readPending().then(endEcho), echoMs).unref();
    setTimeout(
      () => (isRunning ? process.exit(argsExitBy(name)) : process.exit()),
      graceMs,
    ).unref();
    controller.abort(Object.assign(new Error(`stopped by ${name}`), { name: "AbortError" }));
  };
  const onInterrupt = () => stop("SIGINT");
  const onTerminate = () => stop("SIGTERM");

  const stopper: ArgsStopper = {
    listen() {
      if (isRunning && !keepAlive) {
        process.on("SIGINT", onInterrupt).on("SIGTERM", onTerminate);
        // Signal listeners do not keep Node running, and a handler may wait for nothing else.
        keepAlive = setInterval(() => undefined, 2 ** 30);
      }
      return controller.signal;
    },
    async release() {
      const wasSeen = stopper.received !== undefined;
      if (keepAlive) await readPending();
      clearInterval(keepAlive);
      isRunning = false;
      stopListening();
      return wasSeen ? undefined : stopper.received;
    },
  };
  return stopper;
}

/** The bash functions. They need nothing newer than bash 3.2, and no bash-completion. @generated */
function argsBashLines(): string[] {
  return [
    "# Removes a word's quotes without expanding it. Sets text, and quote if one is open.",
    "_PROGRAM_unquote() {",
    "  local i char",
    "  text= quote=",
    "  for ((i = 0; i < ${#1}; i++)); do",
    "    char=${1:i:1}",
    "    case $quote$char in",
    "      \\\"\\\" | \\'\\') quote= ;;",
    "      \\\" | \\') quote=$char ;;",
    "      \\\\) text+=${1:(++i):1} ;;",
    '      \\"\\\\) [[ ${1:i+1:1} != [\\"\\\\\\$\\`] ]] || char=${1:(++i):1}; text+=$char ;;',
    "      *) text+=$char ;;",
    "    esac",
    "  done",
    "}",
    "",
    "# Adds a word to the reply, quoted so that it stays text when the line is run.",
    "_PROGRAM_offer() {",
    '  local i char rest=${1#"$kept"} text=',
    '  [[ $1 == "$current"* ]] || return 0',
    "  [[ $rest == *[![:alnum:]_./:=-]* ]] || text=$rest rest=",
    "  for ((i = 0; i < ${#rest}; i++)); do",
    "    char=${rest:i:1}",
    "    case $quote$char in",
    "      \\'\\' | \\\"!) char=$quote\\\\$char$quote ;;",
    '      \\"[\\"\\\\\\$\\`] | [][\\ \\"\\\'\\\\\\$\\`!\\#\\&\\(\\)*\\;\\<\\>?^{\\|}~]) char=\\\\$char ;;',
    "    esac",
    "    text+=$char",
    "  done",
    "  # Readline takes a quote at either end for the one that opens or closes the word.",
    '  [[ $text != "$quote"* ]] || text=$quote$text',
    '  [[ $text != *"$quote" ]] || text=$text$quote',
    '  COMPREPLY+=("$text")',
    "}",
    "",
    "_PROGRAM_paths() {",
    "  local stem=$prefix name file",
    '  [[ $stem != "~/"* ]] || stem=$HOME/${stem:2}',
    '  if [[ $stem == \\$[A-Za-z_]*"/"* && ${stem%%"/"*} != ?*[!A-Za-z0-9_]* ]]; then',
    '    name=${stem%%"/"*} name=${name:1} prefix=${!name-}/${stem#*"/"} stem=$prefix',
    "  fi",
    "  # A search for files is how bash 3.2 is told to quote the reply and mark its folders.",
    "  compgen -f /dev/null/ >/dev/null",
    "  while IFS= read -r file; do",
    "    [[ -d $file || $paths == file && -e $file ]] || continue",
    '    file=$lead$prefix${file#"$stem"}',
    '    COMPREPLY+=("${file#"$kept"}")',
    '  done <<<"$(set +f; shopt -u failglob; printf "%s\\n" "$stem"*)"',
    "}",
    "",
    "# If the first word is an alias for the program and some arguments, puts those in its place.",
    "_PROGRAM_unalias() {",
    "  local text parts",
    '  text=$(alias -- "${typed[0]}" 2>/dev/null) || return 0',
    '  eval "text=${text#*=}"',
    '  read -r -a parts <<<"$text"',
    '  [[ /${parts[0]-} != */"$_PROGRAM_name" ]] || typed=("${parts[@]}" "${typed[@]:1}")',
    "}",
    "",
    "_PROGRAM_complete() {",
    '  local IFS=" " line=${COMP_LINE-} i word typed=() words=() text quote current kept',
    "  local reply value menu entries lead prefix paths choices",
    "  line=${line:0:${COMP_POINT-${#line}}} COMPREPLY=()",
    "  # bash cuts words at = and : too. Join them again.",
    "  for ((i = 0; i <= COMP_CWORD; i++)); do",
    "    word=${COMP_WORDS[i]-}",
    "    if [[ -n ${COMP_LINE-} ]]; then",
    '      [[ $i == 0 || $line == [[:space:]]* ]] && typed+=("")',
    '      line=${line#"${line%%[![:space:]]*}"} word=${word:0:${#line}} line=${line:${#word}}',
    "    elif [[ $i == 0 || $word != [=:] && ${COMP_WORDS[i - 1]} != [=:] ]]; then",
    '      typed+=("")',
    "    fi",
    "    typed[${#typed[@]} - 1]+=$word",
    "  done",
    "  # Only the end of the word is replaced by a reply.",
    "  [[ $word != [=:] ]] || word=",
    "  [[ -z ${COMP_LINE-} || ${2-=} == [=:] ]] || word=$2",
    '  _PROGRAM_unquote "${typed[${#typed[@]} - 1]%"$word"}"',
    "  kept=$text",
    "  _PROGRAM_unalias",
    '  for word in "${typed[@]}"; do _PROGRAM_unquote "$word"; words+=("$text"); done',
    "  current=$text",
    '  _PROGRAM_walk "${words[@]:1}"',
    '  _PROGRAM_value "$current" "${words[@]:0:${#words[@]}-1}"',
    "  if [[ ${COMP_WORDS[COMP_CWORD - 1]} == *[\\<\\>] ]]; then",
    '    entries=() choices=() paths=file lead=$kept prefix=${current#"$kept"}',
    "  fi",
    '  for ((i = 0; i < ${#entries[@]}; i += 2)); do _PROGRAM_offer "${entries[i]}"; done',
    "  ((${#COMPREPLY[@]} == 0)) || paths=",
    '  for ((i = 0; i < ${#choices[@]}; i += 2)); do _PROGRAM_offer "$lead${choices[i]}"; done',
    "  # Beside files, bash would quote a reply a second time.",
    "  [[ -z $paths || ${COMPREPLY[*]-} == *[\\\\\\\"\\']* ]] || _PROGRAM_paths",
    "  return 0",
    "}",
  ];
}

/** The fish functions. @generated */
function argsFishLines(isCaseSensitive: boolean): string[] {
  return [
    "# Looks a name up for each of some owners, and prints its row.",
    "function _PROGRAM_find -a kind key owners",
    ...(isCaseSensitive
      ? []
      : ['  string match -qr -- "^-[^-]\\$" $key; or set key (string lower -- $key)']),
    '  for owner in (string split -n " " -- $owners)',
    '    _PROGRAM_row "$kind $owner $key"; and return',
    "  end",
    "  return 1",
    "end",
    "",
    "# Prints the owners' menus. Further arguments are lists, all of which a name must be in.",
    "function _PROGRAM_entries -a menu owners",
    '  for owner in (string split -n " " -- $owners)',
    '    set -l row (_PROGRAM_row "$menu $owner")',
    "    while set -q row[2]",
    "      set -l fits 1",
    "      for names in $argv[3..]",
    '        contains -- $row[1] (string split " " -- $names); or set fits',
    "      end",
    '      set -q fits[1]; and printf "%s\\t%s\\n" $row[1..2]',
    "      set -e row[1..2]",
    "    end",
    "  end",
    "end",
    "",
    "# Prints the candidates for the value that is being typed after lead. Further arguments",
    "# are the words before it.",
    "function _PROGRAM_value -a value lead current program",
    '  set -l row (_PROGRAM_row "value $value"); or return',
    '  set -l prefix (string sub -s (math (string length -- "$lead") + 1) -- "$current")',
    '  if test -n "$row[2]"',
    '    set -l parts (string split -r -m 1 -- $row[2] "$prefix")',
    '    set -q parts[2]; and set lead "$lead$parts[1]$row[2]"; and set prefix $parts[2]',
    "  end",
    "  set -l choices",
    '  set -q row[4]; and set choices (printf "%s\\t%s\\n" $row[4..])',
    '  set program (string replace -r "^~/" "$HOME/" -- $program)',
    '  for callback in (string split -n " " -- $row[3])',
    '    set -l request "--completions=complete:$callback:$prefix" :$argv[5..]',
    "    type -q -- $program; and set -a choices ($program $request </dev/null 2>/dev/null)",
    "  end",
    '  if test -n "$row[1]"; and string match -qr -- \'^(--[\\w-]+=)?[$]\\w+/[\\w./-]*$\' "$current"',
    "    # Only fish's own search can see through a variable.",
    '    set -l found (complete -C "_PROGRAM_files $current")',
    "    test $row[1] = file; or set found (string match -e -r '/$' -- $found)",
    "    string join \\n -- $found",
    '  else if test -n "$row[1]"',
    '    set -l stem (string replace -r "^~/" "$HOME/" -- "$prefix")',
    '    set -l start (math (string length -- "$stem") + 1)',
    '    for file in "$stem"*',
    '      if test -d "$file"',
    '        set -a choices "$prefix"(string sub -s $start -- "$file/")',
    "      else if test $row[1] = file",
    '        set -a choices "$prefix"(string sub -s $start -- "$file")',
    "      end",
    "    end",
    "  end",
    '  string join \\n -- "$lead"$choices',
    "end",
    "",
    "# Follows the words up to the cursor, and prints the candidates for the last.",
    "function _PROGRAM_complete",
    "  set -l words (commandline -opc)",
    "  set -l current (commandline -ct | string unescape)",
    '  set -l words $words "$current"',
    "  set -l place 0",
    "  set -l options (_PROGRAM_row start)",
    "  set -l left (math (count $words) - 1)",
    "  set -l pending; set -l again; set -l style; set -l ended; set -l bare; set -l takers",
    "  set -l value; set -l owners; set -l menu; set -l lead",
    "  for word in $words[2..]",
    "    set left (math $left - 1)",
    '    set -l here (_PROGRAM_row "place $place")',
    '    set value $here[1]; set owners $here[3]; set menu commands; set lead ""',
    '    test -n "$here[6]"; and set options $here[6]',
    '    set -l dashed (test -z "$ended"; and string match -r -- "^-[^0-9.]" $word)',
    '    set -q dashed[1]; and test "$style" != any; and set pending',
    "    if set -q pending[1]",
    "      set value $pending[1]; set -e pending[1]; set owners",
    "      set -q pending[1]; or begin; set pending $again; set style; end",
    '    else if contains -- "$ended" "" options; and test "$word" = --; and test $left != 0',
    "      set ended dashes",
    '      test -n "$here[5]"; and set place $here[5]',
    '    else if set -q dashed[1]; or test "$ended$word$left" = -0',
    "      set -l row",
    '      set -l names -(string match -ar . -- (string match -rg "^-([^=]*)" -- $word))',
    '      string match -q -- "--*" $word; and set names (string split -f 1 = -- $word)',
    "      set lead -",
    "      for name in $names",
    '        set lead "$lead"(string sub -s 2 -- $name)',
    "        set row (_PROGRAM_find option $name $options); or continue",
    '        test -n "$row[4]"; and set -a takers $row[4]',
    '        test -n "$row[2]"; and break',
    "      end",
    '      set style $row[1]; set pending (string split -n " " -- "$row[2]")',
    "      set again; set value; set owners",
    '      set -l rest (string sub -s (math (string length -- "$lead") + 1) -- $word)',
    '      string match -q -- "=*" "$rest"; and set lead "$lead="',
    '      if test -z "$rest"',
    '        set menu options; set owners $options; set lead ""',
    '        test -n "$row[3]"; and set again $pending',
    '        test "$style" = attached; and set pending',
    "        not set -q pending[1]; and set bare 1; and continue",
    "      else",
    "        set value $pending[1]; set pending $pending[2..]",
    "      end",
    "    else if test $left = 0",
    '      test -z "$value$owners$ended"; and set menu options; and set owners $options',
    "    else if set -l row (_PROGRAM_find command $word $owners)",
    "      set place $row[1]; set takers",
    '      test -n "$row[2]"; and set options $row[2]',
    '    else if test -z "$bare"; or begin; test -n "$value"; and not contains -- $word true false; end',
    "      set place $here[2]; set takers",
    '      test "$ended" != dashes; and test -n "$here[4]"; and set ended $here[4]',
    "    end",
    "    set bare",
    "  end",
    "  test $menu = commands; or set takers",
    '  _PROGRAM_entries $menu "$owners" $takers',
    '  _PROGRAM_value "$value" "$lead" "$current" $words[..-2]',
    "end",
  ];
}

/** The Nushell commands. @generated */
function argsNushellLines(isCaseSensitive: boolean): string[] {
  return [
    "# Removes a word's quotes without expanding it. The last may still be open.",
    "def _PROGRAM_unquote [word: string] {",
    "  $word",
    "  | parse -r r#'(?s)\"(?<escaped>(?:[^\"\\\\]|\\\\.)*)\"?|(?<quote>['`])(?<raw>.*?)(?:\\k<quote>|$)|(?<bare>[^\"'`]+)'#",
    "  | each {|part|",
    "    let escaped = $part.escaped | default \"\" | str replace -ar '\\\\([\"\\\\])' '$1'",
    "    [$escaped $part.raw $part.bare] | compact | str join",
    "  }",
    "  | str join",
    "}",
    "",
    "# Quotes a word so that it stays text when the line is run.",
    "def _PROGRAM_quote [word: string] {",
    "  if $word =~ '^(~/)?[\\w./:=,@%+-]*$' and $word !~ '\\.\\.\\.' { return $word }",
    '  let text = if $word starts-with "~/" { $word | path expand -n } else { $word }',
    '  let slash = if $word ends-with / and $text !~ \'/$\' { "/" } else { "" }',
    "  '\"' + ($text | str replace -ar '([\"\\\\])' '\\$1') + $slash + '\"'",
    "}",
    "",
    "# What is left of a text after its start.",
    "def _PROGRAM_after [text: string, start: string] {",
    "  $text | split chars | skip ($start | split chars | length) | str join",
    "}",
    "",
    "# No command for this has the same name in every version of Nushell.",
    "def _PROGRAM_lower [text: string] {",
    "  $text | split chars | each {|char|",
    '    if $char =~ "[A-Z]" { char -i (($char | into binary | first) + 32) } else { $char }',
    "  } | str join",
    "}",
    "",
    "def _PROGRAM_list [text: string] {",
    '  $text | split row " " | where $it != ""',
    "}",
    "",
    "# Looks a name up for each of some owners, and gives its row.",
    "def _PROGRAM_find [kind: string, name: string, owners: string] {",
    ...(isCaseSensitive
      ? ["  let key = $name"]
      : ["  let key = if $name =~ '^-[^-]$' { $name } else { _PROGRAM_lower $name }"]),
    '  _PROGRAM_list $owners | each {|owner| _PROGRAM_row $"($kind) ($owner) ($key)" } | get 0?',
    "}",
    "",
    "# Follows the words up to the cursor. Gives what to offer: the owners' menus, and the",
    "# value that comes after lead in the last word.",
    "def _PROGRAM_walk [words: list<string>] {",
    '  mut place = "0"; mut options = (_PROGRAM_row start).0',
    "  mut pending = []; mut again = []; mut takers = []",
    '  mut style = ""; mut ended = ""; mut bare = false',
    '  mut value = ""; mut owners = ""; mut menu = ""; mut lead = ""',
    "  for entry in ($words | enumerate) {",
    "    let word = $entry.item",
    "    let is_last = $entry.index + 1 == ($words | length)",
    '    let here = _PROGRAM_row $"place ($place)"',
    "    let dashed = $ended == \"\" and $word =~ '^-[^0-9.]'",
    "    let follows_bare = $bare",
    '    $value = $here.0; $owners = $here.2; $menu = "commands"; $lead = ""; $bare = false',
    '    if $here.5 != "" { $options = $here.5 }',
    "    if $dashed and $style != any { $pending = [] }",
    "    if $pending != [] {",
    '      $value = $pending.0; $pending = $pending | skip 1; $owners = ""',
    '      if $pending == [] { $pending = $again; $style = "" }',
    '    } else if $ended in ["" options] and $word == "--" and not $is_last {',
    '      $ended = "dashes"',
    '      if $here.4 != "" { $place = $here.4 }',
    '    } else if $dashed or ($ended == "" and $word == "-" and $is_last) {',
    '      let head = $word | split row "=" | first',
    '      let letters = $head | split chars | skip 1 | each {|letter| "-" + $letter }',
    '      mut row = ["" "" "" ""]',
    '      $lead = "-"',
    '      for name in (if $head starts-with "--" { [$head] } else { $letters }) {',
    '        $lead += (_PROGRAM_after $name "-")',
    '        $row = _PROGRAM_find option $name $options | default ["" "" "" ""]',
    '        if $row.3 != "" { $takers ++= [(_PROGRAM_list $row.3)] }',
    '        if $row.1 != "" { break }',
    "      }",
    '      $style = $row.0; $pending = _PROGRAM_list $row.1; $again = []; $value = ""; $owners = ""',
    "      let rest = _PROGRAM_after $word $lead",
    '      if $rest starts-with "=" { $lead += "=" }',
    '      if $rest == "" {',
    '        $menu = "options"; $owners = $options; $lead = ""',
    '        if $row.2 != "" { $again = $pending }',
    "        if $style == attached { $pending = [] }",
    "        $bare = $pending == []",
    "      } else {",
    '        $value = $pending.0? | default ""; $pending = $pending | skip 1',
    "      }",
    "    } else if $is_last {",
    '      if $value + $owners + $ended == "" { $menu = "options"; $owners = $options }',
    "    } else {",
    "      let row = _PROGRAM_find command $word $owners",
    "      if $row != null {",
    "        $place = $row.0; $takers = []",
    '        if $row.1 != "" { $options = $row.1 }',
    '      } else if not $follows_bare or ($value != "" and $word not-in ["true" "false"]) {',
    "        $place = $here.1; $takers = []",
    '        if $ended != dashes and $here.3 != "" { $ended = $here.3 }',
    "      }",
    "    }",
    "  }",
    "  if $menu != commands { $takers = [] }",
    "  {menu: $menu, owners: $owners, takers: $takers, value: $value, lead: $lead}",
    "}",
    "",
    "# The paths in the folder that prefix has reached.",
    "def _PROGRAM_paths [kind: string, prefix: string] {",
    "  let folder = $prefix | str replace -r '[^/]*$' \"\"",
    '  let full = $folder + "." | path expand',
    "  try { ls -as $full | get name } catch { [] }",
    "  | where {|name| $name !~ '^\\.' or $prefix starts-with ($folder + \".\") }",
    "  | each {|name|",
    "    if ($full | path join $name | path expand | path type) == dir {",
    '      $folder + $name + "/"',
    "    } else if $kind == file {",
    "      $folder + $name",
    "    }",
    "  }",
    "}",
    "",
    "# The candidates for the value that is being typed, each with its help.",
    "def _PROGRAM_value [value: string, lead: string, current: string, words: list<string>] {",
    '  let row = _PROGRAM_row $"value ($value)"',
    "  if $row == null { return [] }",
    "  let text = _PROGRAM_after $current $lead",
    '  let parts = if $row.1 == "" { [$text] } else { $text | split row $row.1 }',
    "  let prefix = $parts | last",
    '  let start = $lead + ($parts | drop 1 | append "" | str join $row.1)',
    '  let marked = $words | each {|word| ":" + $word }',
    "  let called = _PROGRAM_list $row.2 | each {|callback|",
    '    let request = $"--completions=complete:($callback):($prefix)"',
    '    try { "" | run-external (_PROGRAM_name) $request ...$marked | complete | get stdout | lines }',
    "  }",
    '  let paths = if $row.0 == "" { [] } else { _PROGRAM_paths $row.0 $prefix }',
    '  let found = $called | flatten | append $paths | each {|word| [$word ""] }',
    "  $row | skip 3 | chunks 2 | append $found | each {|pair| [($start + $pair.0) $pair.1] }",
    "}",
    "",
    "def _PROGRAM_complete [spans: list<string>] {",
    "  let words = $spans | skip 1 | each {|span| _PROGRAM_unquote $span }",
    "  let current = $words | last",
    "  let at = _PROGRAM_walk $words",
    "  _PROGRAM_list $at.owners",
    '  | each {|owner| _PROGRAM_row $"($at.menu) ($owner)" }',
    "  | flatten",
    "  | chunks 2",
    "  | where {|pair| $at.takers | all {|names| $pair.0 in $names } }",
    "  | append (_PROGRAM_value $at.value $at.lead $current ($words | drop 1))",
    "  | where {|pair| $pair.0 starts-with $current }",
    "  | each {|pair| {value: (_PROGRAM_quote $pair.0), description: $pair.1} }",
    "  | uniq-by value",
    "}",
  ];
}

/** A `@complete` function. @generated */
type ArgsCompleter = (prefix: string, line: { words: string[] }) => Iterable<string>;

/**
 * What tells one `@complete` function from another: itself, or a method's dotted name.
 * @generated
 */
type ArgsCompleterKey = ArgsCompleter | string;

/** An argument that may have a function to complete its values. @generated */
type ArgsCompletable = ArgsCollection & {
  completer?: { key: ArgsCompleterKey; call: ArgsCompleter };
  isSecret?: boolean;
};

/**
 * Has a function supply an argument's values at Tab. A method is bound anew each time, so it is named.
 * @generated
 */
function argsComplete(call: ArgsCompleter, method?: string): ArgsTag {
  return (argument: ArgsCompletable) => {
    argument.completer = { key: method ?? call, call };
  };
}

/** What Tab offers for one word of a value. @generated */
type ArgsOffer = {
  /** Words, each with its help. */
  choices: Map<string, string>;
  callbacks: ArgsCompleterKey[];
  path?: string | undefined;
  /** Set if the word may hold several values, of which the last is completed. */
  separator?: string | undefined;
};

/** The first line of a help text, with no tab in it, at which fish would split it. @generated */
function argsFirstLine(text = ""): string {
  return text.replace(/\n.*/s, "").replace(/\p{Cc}/gu, " ");
}

/** What a shell shows beside one of a type's choices. @generated */
function argsChoiceHelp({ named = [] }: ArgsNamingType, choice: string): string {
  const { help, deprecated } = named.find(({ names }) => names.includes(choice)) ?? {};
  const note = deprecated === undefined ? "" : `[${argsDeprecationNote(deprecated)}]`;
  return `${argsFirstLine(help)} ${argsFirstLine(note)}`.trim();
}

/** The words that Tab offers for a type, each with its help. @generated */
function argsChoicesOf(type: ArgsType): Map<string, string> {
  const choices = type.name === "boolean" ? ["true", "false"] : (type.choices ?? []);
  // Shells pass candidates around as lines and tab-separated fields.
  const safe = choices.filter((choice) => !/\p{Cc}/u.test(choice));
  return new Map(safe.map((choice) => [choice, argsChoiceHelp(type, choice)]));
}

/** The kind of path that Tab offers for a type. @generated */
function argsPathKind(type: ArgsMixedType, isSecret = false): string | undefined {
  // Of a mixed type, this is the member that gets a text which is none of its fixed words.
  const { name, checks }: ArgsCheckedType = type.memberFor?.("\0") ?? type;
  // A string of which nothing is known gets file names, as it would with no script installed.
  const isAnyText = name === "string" && !checks && !isSecret;
  return isAnyText ? "file" : ["file", "directory"].find((kind) => kind === name);
}

/** An offer for each word of one occurrence of an argument. @generated */
function argsOffersOf(argument: ArgsCompletable): ArgsOffer[] {
  const { row, type, completer, separator, isSecret } = argument;
  const callbacks = completer && !row.hidden ? [completer.key] : [];
  return argsWordTypes(type).map((part: ArgsCompoundType) => {
    if (row.hidden || part.parts) return { choices: new Map(), callbacks };
    // A function stands in for a type's choices, but not for the fixed words of a mixed type.
    const fixed = "memberFor" in part ? argsChoicesOf(part) : new Map<string, string>();
    if (completer) return { choices: fixed, callbacks, separator };
    const path = argsPathKind(part, isSecret);
    return { choices: argsChoicesOf(part), callbacks, path, separator };
  });
}

/** The offer for a word that may belong to either of two arguments. @generated */
function argsEitherOffer(first: ArgsOffer, second: ArgsOffer): ArgsOffer {
  return {
    choices: new Map([...first.choices, ...second.choices]),
    callbacks: [...new Set([...first.callbacks, ...second.callbacks])],
    path: first.path === "file" ? "file" : (second.path ?? first.path),
    separator: first.separator ?? second.separator,
  };
}

/** An option's name, and all that a script knows of it. @generated */
type ArgsOptionFacts = {
  name: string;
  /** What a shell shows beside it. Unset if it is only followed, and never offered. */
  help: string | undefined;
  cells: string[];
};

/** What a shell shows beside one of an option's names. @generated */
function argsOptionHelp(argument: ArgsNegatable & ArgsSwitched, name: string): string {
  const { row, label, type, negations, switches } = argument;
  if (negations?.includes(name)) return `Turn off ${label}.`;
  const choice = switches?.get(name);
  return (choice !== undefined && argsChoiceHelp(type, choice)) || argsFirstLine(row.help);
}

/**
 * An argument's visible names that reach it at a level, with their camel case if the program takes that.
 * @generated
 */
function argsNamesAt(program: ArgsProgram, level: ArgsLevel, argument: ArgsArgument) {
  const reaches = (name: string) => argsFindOption(level, name)?.argument === argument;
  const isSpelt = (word: string) =>
    !argsFindOption(level, word) &&
    program.features?.some(({ spell }) => spell?.(level, word)?.[0]?.argument === argument);
  return argument.row.names.filter(reaches).flatMap((name) => {
    const camel = name.replace(/(?<=[^-])-(.)/gu, (_, letter: string) => letter.toUpperCase());
    const typed = camel !== name && isSpelt(camel) ? [name, camel] : [name];
    return typed.map((word) => ({ name, word }));
  });
}

/** Whether a name of a built-in option is left to a collector of unknown options. @generated */
function argsIsYielded(
  { positionals }: ArgsLevel,
  { yields }: ArgsArgument & { yields?: string },
  name: string,
): boolean {
  return yields === name && positionals.some(({ takesUnknown }: ArgsGreedy) => takesUnknown);
}

/**
 * A level as it is before its command word, when its default commands' options work too.
 * @generated
 */
function argsWithDefaults(stops: ArgsBranch[], level: ArgsLevel): ArgsLevel {
  const lent = argsDefaultStops(stops, level).flatMap(({ command }) => command.fields.arguments);
  return { ...level, options: [...level.options, ...lent] };
}

/** The options that work at a level, in a set for each command that they come from. @generated */
function argsOptionSetsAt(
  program: ArgsProgram,
  stops: ArgsBranch[],
  level: ArgsLevel,
  numberOf: (offer: ArgsOffer) => string,
): ArgsOptionFacts[][] {
  const defaults = argsDefaultStops(stops, level);
  // Where there is a default command, each command's options may stand before its word.
  const later = (defaults.length > 0 ? [level, ...defaults] : [])
    .flatMap((each) => argsStopsBelow(stops, each))
    .map((each) => ({ names: each.row?.names ?? [], level: argsWithDefaults(stops, each) }));
  const offered = new Set(argsWithDefaults(stops, level).options);
  const options = new Set([...offered, ...later.flatMap((each) => each.level.options)]);
  const here = { ...level, options: [...options] };

  const factsOf = (argument: ArgsStyled): ArgsOptionFacts[] => {
    const { row, flags, style = "", isVariadic } = argument;
    const rivals = level.options.includes(argument) ? [] : later;
    return argsNamesAt(program, here, argument).flatMap(({ name, word }) => {
      if (row.hidden || argsIsYielded(level, argument, name)) return [];
      const isOffered = offered.has(argument) && !row.positional && row.names.includes(word);
      const values = flags?.includes(name) ? [] : argsOffersOf(argument).map(numberOf);
      const takers = rivals.filter((each) => argsFindOption(each.level, name));
      const cells = [
        style,
        values.join(" "),
        isVariadic ? "repeats" : "",
        takers.flatMap(({ names }) => names).join(" "),
      ];
      return { name: word, help: isOffered ? argsOptionHelp(argument, name) : undefined, cells };
    });
  };

  const inherited = [level, ...level.parents].map(({ command }) => command.fields.arguments);
  const borrowed = here.options.filter((argument) => !level.options.includes(argument));
  return [...inherited, program.builtIns, borrowed].map((list) =>
    [...new Set(list)].flatMap(factsOf),
  );
}

/**
 * Answers a script's `--completions=complete:N:prefix` with what a `@complete` function gives. The
 * words before the cursor follow it, each after a colon, so that nothing else takes it for its own.
 * @generated
 */
function argsCallBack(parse: ArgsParse, request: string): string | undefined {
  const [, index, prefix = ""] = /^complete:(\d+):(.*)$/s.exec(request) ?? [];
  if (index === undefined) return undefined;
  const words: string[] = [];
  for (let word = argsNext(parse.words); word?.startsWith(":"); word = argsNext(parse.words))
    words.push(word.slice(1));

  const route = argsRouteOf(parse.program);
  const key = argsCompleters(route)[Number(index)];
  const all: ArgsCompletable[] = route.stops.flatMap(({ command }) => command.fields.arguments);
  const complete = all.find(({ completer }) => completer && completer.key === key)?.completer?.call;
  try {
    const candidates = [...(complete?.(prefix, { words }) ?? [])];
    const lines = candidates.filter((candidate) => /^\P{Cc}+$/u.test(candidate));
    return lines.map((line) => `${line}\n`).join("");
  } catch {
    return "";
  }
}

/**
 * The option that prints a completion script, and that such a script calls for further values.
 * @generated
 */
function argsCompletionsOption(): ArgsArgument {
  const shells = argsOneOf<ArgsShell>(["bash", "zsh", "fish", "nushell"]);
  const option = argsValue({
    names: ["--completions"],
    valueName: "<shell>",
    type: shells,
    help: "Print a completion script.",
  });
  option.isRequired = false;
  option.take = (parse, use) => {
    const request = argsValueText(parse, use);
    // After a bad shell name the parse goes on, so that a later `--help` wins.
    argsExcuseMissing(parse);
    if (request === undefined) return;

    const answer = argsCallBack(parse, request);
    const shell = answer === undefined && shells.read(request, argsRefuser(parse, option, request));
    const text = shell ? argsCompletionScript(shell, parse.program) : answer;
    if (text !== undefined) parse.printout = { kind: "print", reason: "completions", text };
  };
  return option;
}

/** One positional word of a command. @generated */
type ArgsPositionalWord = {
  offer: ArgsOffer;
  /** Set on a collector's words, which start again after the last. */
  repeats: boolean;
  /** Whether it must stand before a command word. */
  comesFirst: boolean;
  endsOptions: boolean;
};

/**
 * No alternative is chosen yet when Tab is pressed, so each word offers what any would take there.
 * @generated
 */
function argsOverlay(lists: ArgsPositionalWord[][]): ArgsPositionalWord[] {
  const length = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length }, (_, index) => {
    const words = lists.flatMap(
      (list) => list[index] ?? list.slice(-1).filter((last) => last.repeats),
    );
    return {
      offer: words.map(({ offer }) => offer).reduce(argsEitherOffer),
      repeats: index === length - 1 && words.some(({ repeats }) => repeats),
      comesFirst: words.every(({ comesFirst }) => comesFirst),
      endsOptions: words.every(({ endsOptions }) => endsOptions),
    };
  });
}

/** The words of one occurrence of a positional. @generated */
function argsWordsOf(argument: ArgsStyled): ArgsPositionalWord[] {
  const { add, endsOptions = false } = argument;
  const facts = { repeats: !!add, comesFirst: argsPrecedesCommand(argument), endsOptions };
  return argsOffersOf(argument).map((offer) => ({ offer, ...facts }));
}

/**
 * The positional words of a field, in order, without those that are counted from the end.
 * @generated
 */
function argsPositionalWords(field: ArgsField): ArgsPositionalWord[] {
  if (!argsIsArgument(field)) {
    const lists = (field.parts ?? [])
      .map(([, part]) => argsPositionalWords(part))
      .filter((list) => list.length > 0);
    return argsIsUnion(field) && lists.length > 1 ? argsOverlay(lists) : lists.flat();
  }
  const { row, isTrailing, isFromEnd }: ArgsEndward = field;
  return row.positional && !isTrailing && !isFromEnd ? argsWordsOf(field) : [];
}

/**
 * A command's own positional words. In `cp SRC... DEST`, each but the first may be the last.
 * @generated
 */
function argsOwnWords({ fields }: ArgsCommand): ArgsPositionalWord[] {
  const words = argsPositionalWords(fields);
  const all: ArgsEndward[] = fields.arguments;
  const last = all.filter(({ isFromEnd }) => isFromEnd).flatMap(argsOffersOf);
  if (last.length === 0) return words;

  const collector = all.find(({ row, add, isTrailing }) => row.positional && add && !isTrailing);
  const certain = words.filter(({ repeats }) => !repeats || collector?.isRequired);
  return [
    ...certain.map((word) => ({ ...word, repeats: false })),
    ...words
      .filter(({ repeats }) => repeats)
      .map((word) => ({ ...word, offer: last.reduce(argsEitherOffer, word.offer) })),
  ];
}

/**
 * A level's positional words. If it has no collector, what is left goes to a parent's.
 * @generated
 */
function argsWordsAt({ command, commands, parents }: ArgsBranch): ArgsPositionalWord[] {
  const own = argsOwnWords(command);
  if (commands || own.some(({ repeats }) => repeats)) return own;
  const inherited = parents.flatMap((parent) => argsOwnWords(parent.command));
  return [...own, ...inherited.filter(({ repeats }) => repeats)];
}

/** The words of the collector that takes what follows `--` at a level. @generated */
function argsTrailingAt({ positionals }: ArgsLevel): ArgsPositionalWord[] {
  const collector = positionals.find(({ isTrailing }: ArgsEndward) => isTrailing);
  return collector ? argsWordsOf(collector) : [];
}

/** A point on a command line: in a command, after so many of its positionals. @generated */
type ArgsPoint = {
  /** The positional that the next word would be. */
  word: ArgsPositionalWord | undefined;
  /** The place after that word. */
  next: number;
  /** The place after `--`, if that is another. */
  afterDashes?: number | undefined;
  /** The commands whose own commands may be named here, by their first places. */
  commandOwners: number[];
};

/**
 * Every visible level, and every place in them. A level's places come before those of its commands.
 * @generated
 */
type ArgsRoute = {
  stops: ArgsBranch[];
  /** The last is the place after a word that names no known command. */
  places: ArgsPoint[];
  startOf: (level: ArgsLevel) => number;
};

/** Those of some levels that are a level's commands. @generated */
function argsStopsBelow(stops: ArgsBranch[], level: ArgsLevel): ArgsBranch[] {
  return stops.filter(({ parents }) => parents.at(-1) === level);
}

/**
 * Those of some levels that are a level's default command, that one's default, and so on.
 * @generated
 */
function argsDefaultStops(stops: ArgsBranch[], level: ArgsLevel): ArgsBranch[] {
  const below = argsStopsBelow(stops, level).find(({ row }) => row?.isDefault);
  return below ? [below, ...argsDefaultStops(stops, below)] : [];
}

/** A place for each of some words, numbered from `start`. @generated */
function argsPlacesFor(words: ArgsPositionalWord[], start: number): ArgsPoint[] {
  const loop = words.findIndex(({ repeats }) => repeats);
  return words.map((word, index) => ({
    word,
    next: start + (loop >= 0 && index === words.length - 1 ? loop : index + 1),
    commandOwners: [],
  }));
}

/**
 * Numbers every place, so that a script can follow a command line by looking words up.
 * @generated
 */
function argsRouteOf(program: ArgsProgram): ArgsRoute {
  const stops = argsAllLevels(program);
  const starts = new Map<ArgsLevel, number>();
  const startOf = (level: ArgsLevel) => starts.get(level) ?? 0;
  let count = 0;
  for (const level of stops) {
    starts.set(level, count);
    count += argsWordsAt(level).length + 1 + argsTrailingAt(level).length;
  }

  const afterUnknownCommand = count;
  const places: ArgsPoint[] = [];
  // Innermost first, because a place takes on what its default command offers.
  for (const level of [...stops].reverse()) {
    const start = startOf(level);
    const ordinary = argsPlacesFor(argsWordsAt(level), start);
    const end = start + ordinary.length;
    const trailing = argsPlacesFor(argsTrailingAt(level), end + 1);
    const [fallback] = argsDefaultStops(stops, level);
    const implied = fallback && places[startOf(fallback)];
    const afterDashes = implied?.afterDashes ?? (trailing.length > 0 ? end + 1 : undefined);
    const ownCommands = level.commands ? [start] : [];
    const own: ArgsPoint[] = [
      ...ordinary.map((place) => ({
        ...place,
        afterDashes,
        commandOwners: place.word?.comesFirst ? [] : ownCommands,
      })),
      {
        word: implied?.word,
        next: implied?.word ? implied.next : level.commands ? afterUnknownCommand : end,
        afterDashes: afterDashes ?? (fallback && startOf(fallback)),
        commandOwners: [...ownCommands, ...(implied?.commandOwners ?? [])],
      },
      ...trailing,
    ];
    for (const [index, place] of own.entries()) places[start + index] = place;
  }
  places[afterUnknownCommand] = { word: undefined, next: afterUnknownCommand, commandOwners: [] };
  return { stops, places, startOf };
}

/**
 * A key and its cells. A place is a point on the command line. Lists are joined by spaces.
 * - `start`: the sets of options that work at first.
 * - `place N`: the next positional's value; the place after it; the owners of the commands that may
 *   be named; what that positional ends (`options`, or `all` with `--`); the place after `--`; and
 *   the sets of options, if they change here.
 * - `options SET`, `commands OWNER`: names, each followed by its help.
 * - `option SET NAME`: how it takes its words (`any`, `attached`); each one's value; whether they
 *   repeat; and the commands that may follow it, if not all may.
 * - `command OWNER NAME`: the place that it leads to, and the sets of options there.
 * - `value N`: the kind of path, the separator, the callbacks' numbers, and choices with their help.
 * @generated
 */
type ArgsCompletionRow = readonly [key: string, ...cells: string[]];

/** The `@complete` functions, by their numbers. Installed scripts rely on this order. @generated */
function argsCompleters({ places, stops }: ArgsRoute): ArgsCompleterKey[] {
  const positional = places.map(({ word }) => word?.offer.callbacks ?? []);
  const named = stops
    .flatMap(({ command }) => command.fields.arguments.flatMap(argsOffersOf))
    .flatMap(({ callbacks }) => callbacks);
  return [...new Set([...positional.flatMap((list) => list.slice(0, 1)), ...named])];
}

/** Gives groups of rows their numbers. Equal ones share a number, and are kept once. @generated */
function argsRowNumbers() {
  const numbers = new Map<string, string>();
  const rows: ArgsCompletionRow[] = [];
  const add = (rowsFor: (number: string) => ArgsCompletionRow[]): string => {
    const key = JSON.stringify(rowsFor(""));
    const number = numbers.get(key) ?? String(numbers.size);
    if (!numbers.has(key)) rows.push(...rowsFor(number));
    numbers.set(key, number);
    return number;
  };
  return { rows, add };
}

/** The row for an offer. @generated */
function argsValueRow(
  number: string,
  { path = "", separator = "", callbacks, choices }: ArgsOffer,
  completers: ArgsCompleterKey[],
): ArgsCompletionRow {
  const called = callbacks.map((callback) => completers.indexOf(callback));
  return [`value ${number}`, path, separator, called.join(" "), ...[...choices].flat()];
}

/**
 * The rows for a set of options. A plain flag needs none of its own, as no name is in two sets.
 * @generated
 */
function argsOptionRows(
  number: string,
  level: ArgsLevel,
  set: ArgsOptionFacts[],
): ArgsCompletionRow[] {
  const menu = set.flatMap(({ name, help }) => (help === undefined ? [] : [name, help]));
  const rows = set
    .filter(({ cells }) => cells.some(Boolean))
    .map(({ name, cells }): ArgsCompletionRow => [
      `option ${number} ${argsFold(level, name)}`,
      ...cells,
    ]);
  return menu.length > 0 ? [[`options ${number}`, ...menu], ...rows] : rows;
}

/** The rows for a level's commands. @generated */
function argsCommandRows(
  level: ArgsBranch,
  { stops, places, startOf }: ArgsRoute,
  optionsAt: (level: ArgsLevel) => string,
): ArgsCompletionRow[] {
  if (!level.commands) return [];
  const owner = startOf(level);
  const menu: string[] = [];
  const rows: ArgsCompletionRow[] = [];
  for (const child of argsStopsBelow(stops, level)) {
    const { names = [] } = child.row ?? {};
    const cells = [String(startOf(child)), optionsAt(child)];
    for (const name of names) {
      menu.push(name, argsFirstLine(child.command.help));
      rows.push([`command ${owner} ${argsFold(level, name)}`, ...cells]);
    }
  }

  const afterHelp = places.findIndex(
    ({ commandOwners }, index) => index >= owner && commandOwners.includes(owner),
  );
  if (!argsFindCommand(level, "help")) rows.push([`command ${owner} help`, String(afterHelp), ""]);
  return [[`commands ${owner}`, ...menu], ...rows];
}

/**
 * What a place's positional ends. In the POSIX dialect, `--` still leads to its own collector.
 * @generated
 */
function argsEndedAt(program: ArgsProgram, { word, afterDashes }: ArgsPoint): string {
  const features: ArgsPosixFeature[] = program.features ?? [];
  if (word?.endsOptions) return "all";
  if (!word || !features.some(({ isPosix }) => isPosix)) return "";
  return afterDashes === undefined ? "all" : "options";
}

/** All that the shells' scripts know of a program. @generated */
function argsCompletionTable(program: ArgsProgram): ArgsCompletionRow[] {
  const route = argsRouteOf(program);
  const { stops, places } = route;
  const completers = argsCompleters(route);
  const values = argsRowNumbers();
  const sets = argsRowNumbers();
  const numberOf = (offer: ArgsOffer) =>
    values.add((number) => [argsValueRow(number, offer, completers)]);
  const optionsAt = (level: ArgsLevel) =>
    argsOptionSetsAt(program, stops, level, numberOf)
      .map((set) => sets.add((number) => argsOptionRows(number, level, set)))
      .join(" ");

  const [root] = stops as [ArgsBranch];
  const start: ArgsCompletionRow = ["start", optionsAt(root)];
  // After a word that may be a hidden command, only what every command inherits is sure.
  const unknown = argsLevelBelow(program, root, {
    names: [""],
    table: () => ({ fields: { ...program.fields, arguments: [], parts: [] } }),
  });
  const placeRows = places.map((place, index): ArgsCompletionRow => [
    `place ${index}`,
    place.word ? numberOf(place.word.offer) : "",
    String(place.next),
    place.commandOwners.join(" "),
    argsEndedAt(program, place),
    String(place.afterDashes ?? ""),
    index === places.length - 1 ? optionsAt(unknown) : "",
  ]);
  const commandRows = stops.flatMap((level) => argsCommandRows(level, route, optionsAt));
  return [start, ...placeRows, ...commandRows, ...sets.rows, ...values.rows];
}

/** A shell that there is a completion script for. @generated */
type ArgsShell = "bash" | "zsh" | "fish" | "nushell";

/** A text as a string of a shell, in which nothing is expanded. @generated */
function argsShellString(shell: ArgsShell, text: string): string {
  if (shell === "nushell") return `"${text.replace(/[\\"]/g, "\\$&")}"`;
  return `'${shell === "fish" ? text.replace(/[\\']/g, "\\$&") : text.replaceAll("'", "'\\''")}'`;
}

/** The lines of a function, called `name`, that gives the row of the table for a key. @generated */
function argsRowFunction(shell: ArgsShell, name: string, rows: ArgsCompletionRow[]) {
  const cases = (write: (key: string, cells: string) => string) =>
    rows
      .map((row) => row.map((cell) => argsShellString(shell, cell)))
      .map(([key = "", ...cells]) => write(key, cells.join(" ")));
  if (shell === "nushell") {
    const arms = cases((key, cells) => `    ${key} => [${cells}],`);
    return [
      `def ${name} [key: string]: nothing -> any {`,
      "  match $key {",
      ...arms,
      "  }",
      "}",
      "",
    ];
  }
  if (shell === "fish") {
    const tests = cases(
      (key, cells) => `  test "$key" = ${key}; and printf '%s\\n' ${cells}; and return`,
    );
    return [`function ${name} -a key`, ...tests, "end", ""];
  }
  const arms = cases((key, cells) => `    ${key}) reply=(${cells}) ;;`);
  return [`${name}() {`, "  case $1 in", ...arms, "    *) return 1 ;;", "  esac", "}", ""];
}

/** The completion script for a shell. Names and help only ever enter it as strings. @generated */
function argsCompletionScript(shell: ArgsShell, program: ArgsProgram): string {
  const { name, caseSensitive = false } = program;
  const quoted = argsShellString(shell, name);
  const id = `_argspec_${name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}`)}_`;
  const named = (lines: string[]): string[] =>
    lines.map((line) => line.replaceAll("_PROGRAM_", id));
  const table = argsRowFunction(shell, `${id}row`, argsCompletionTable(program));
  const scripts = {
    bash: [
      `${id}name=${quoted}`,
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsBashLines(), ""]),
      `complete -F ${id}complete -- ${quoted}`,
    ],
    zsh: [
      `#compdef ${name.replace(/[^\p{L}\p{N}_.+@-]/gu, "_")}`,
      `typeset -g ${id}name=${quoted}`,
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsZshLines(), ""]),
      `compdef ${id}complete ${quoted}`,
      `if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}complete "$@"; fi`,
    ],
    fish: [
      ...table,
      ...named([...argsFishLines(caseSensitive), ""]),
      `complete -c ${quoted} -e`,
      `complete -c ${quoted} -f -a '(${id}complete)'`,
    ],
    nushell: [
      `def ${id}name [] { ${quoted} }`,
      "",
      ...table,
      ...named([...argsNushellLines(caseSensitive), ""]),
      `@complete ${id}complete`,
      // Any declared parameter would make Nushell read a word such as `1.10` as a value of its own.
      `export extern ${quoted} []`,
    ],
  };
  return `${scripts[shell].join("\n")}\n`;
}

/**
 * The functions that follow a command line through the table, in bash and in zsh's ksh mode.
 * @generated
 */
function argsWalkLines(isCaseSensitive: boolean): string[] {
  return [
    "# Looks a name up for each of some owners, and leaves its row in reply.",
    "_PROGRAM_find() {",
    "  local key=$2",
    ...(isCaseSensitive
      ? []
      : ['  [[ $key == -[!-] || $key != *[[:upper:]]* ]] || key=$(tr A-Z a-z <<<"$key")']),
    '  for owner in $3; do _PROGRAM_row "$1 $owner $key" && return; done',
    '  reply=("" "" "" "")',
    "  return 1",
    "}",
    "",
    "# Looks an option up, and notes which commands may still be named after it.",
    "_PROGRAM_option() {",
    '  _PROGRAM_find option "$1" "$options"',
    '  [[ -z ${reply[3]} ]] || takers+=(" ${reply[3]} ")',
    "}",
    "",
    "# Sets entries to the names in the owners' menus, each followed by its help.",
    "_PROGRAM_entries() {",
    "  local i j",
    "  entries=()",
    "  [[ $menu == commands ]] || takers=()",
    "  for owner in $owners; do",
    '    _PROGRAM_row "$menu $owner" || continue',
    "    for ((i = 0; i < ${#reply[@]}; i += 2)); do",
    "      for ((j = 0; j < ${#takers[@]}; j++)); do",
    '        [[ ${takers[j]} == *" ${reply[i]} "* ]] || continue 2',
    "      done",
    '      entries+=("${reply[i]}" "${reply[i + 1]}")',
    "    done",
    "  done",
    "}",
    "",
    "# Follows the words up to the cursor. Sets what to offer: entries, and the value that",
    "# comes after lead in the last word.",
    "_PROGRAM_walk() {",
    '  local IFS=" " place=0 pending= again= style= ended= bare=',
    "  local word rest owner owners next options last dashes takers",
    "  _PROGRAM_row start",
    "  options=${reply[0]} takers=()",
    "  for word; do",
    "    shift",
    '    _PROGRAM_row "place $place"',
    "    value=${reply[0]} next=${reply[1]} owners=${reply[2]} last=${reply[3]} dashes=${reply[4]}",
    "    options=${reply[5]:-$options} menu=commands lead=",
    "    [[ -n $ended || $style == any && -n $pending || $word != -[!0-9.]* ]] || pending=",
    "    if [[ -n $pending ]]; then",
    "      value=${pending%% *} pending=${pending#* } owners=",
    "      [[ -n $pending ]] || pending=$again style=",
    "    elif [[ ${ended:-options} == options && $word == -- && $# != 0 ]]; then",
    "      ended=dashes place=${dashes:-$place}",
    "    elif [[ -z $ended && ($word == -[!0-9.]* || $word$# == -0) ]]; then",
    '      rest=${word#-} lead=- reply=("" "" "" "")',
    "      if [[ $word == --* ]]; then",
    '        lead=${word%%=*} rest=${word#"${word%%=*}"}',
    '        _PROGRAM_option "$lead"',
    "      fi",
    "      while [[ $word != --* && $rest == [!=]* && -z ${reply[1]} ]]; do",
    '        _PROGRAM_option "-${rest:0:1}"',
    "        lead=$lead${rest:0:1} rest=${rest:1}",
    "      done",
    "      style=${reply[0]} pending=${reply[1]:+${reply[1]} } again= value= owners=",
    "      [[ $rest != =* ]] || lead=$lead=",
    "      if [[ -z $rest ]]; then",
    "        menu=options owners=$options lead= again=${reply[2]:+$pending}",
    "        [[ $style != attached ]] || pending=",
    "        [[ -n $pending ]] || { bare=1; continue; }",
    "      else",
    "        value=${pending%% *} pending=${pending#* }",
    "      fi",
    "    elif (($# == 0)); then",
    "      [[ -n $value$owners$ended ]] || menu=options owners=$options",
    '    elif _PROGRAM_find command "$word" "$owners"; then',
    "      place=${reply[0]} options=${reply[1]:-$options} takers=()",
    "    elif [[ -z $bare || -n $value && $word != true && $word != false ]]; then",
    "      place=$next takers=()",
    "      [[ $ended == dashes ]] || ended=${last:-$ended}",
    "    fi",
    "    bare=",
    "  done",
    "  _PROGRAM_entries",
    "}",
    "",
    "# Runs the program. Another alias than its own name is a last resort, as it may do more.",
    "_PROGRAM_run() {",
    "  local program=$1 text",
    "  shift",
    '  if alias -- "$program" >/dev/null && command -v -- "$_PROGRAM_name" >/dev/null; then',
    "    program=$_PROGRAM_name",
    "  fi",
    '  if text=$(alias -- "$program"); then',
    '    eval "text=${text#*=}"',
    '    [[ ${text%% *} == "$program" ]] || { eval "$text"\' "$@"\'; return; }',
    "  fi",
    '  [[ $program != "~/"* ]] || program=$HOME/${program:2}',
    '  "$program" "$@"',
    "}",
    "",
    "# Sets paths, choices (each followed by its help) and prefix for the value that is being",
    "# typed. It gets that word, the program, and the words between them.",
    "_PROGRAM_value() {",
    '  local IFS=" " program=$2 separator callbacks callback line',
    '  prefix=${1#"$lead"} paths= choices=()',
    '  _PROGRAM_row "value $value" || return 0',
    '  paths=${reply[0]} separator=${reply[1]} callbacks=${reply[2]} choices=("${reply[@]:3}")',
    '  if [[ -n $separator && $prefix == *"$separator"* ]]; then',
    '    lead=$lead${prefix%"$separator"*}$separator prefix=${prefix##*"$separator"}',
    "  fi",
    "  shift 2",
    '  for line; do shift; set -- "$@" ":$line"; done',
    "  for callback in $callbacks; do",
    "    callback=--completions=complete:$callback:$prefix",
    "    while IFS= read -r line; do",
    '      [[ -z $line ]] || choices+=("$line" "")',
    '    done <<<"$(_PROGRAM_run "$program" "$callback" "$@" </dev/null 2>/dev/null)"',
    "  done",
    "}",
  ];
}

/** The zsh functions. @generated */
function argsZshLines(): string[] {
  return [
    "# Offers names, each with the help that follows it. It first gets their tag and heading.",
    "_PROGRAM_describe() {",
    "  local name text",
    "  local -a described",
    '  for name text in "${@[3,-1]}"; do',
    '    described+=("${${name//\\\\/\\\\\\\\}//:/\\\\:}${text:+:${text//\\\\/\\\\\\\\}}")',
    "  done",
    "  (($#described)) && _describe -t $1 $2 described",
    "}",
    "",
    "_PROGRAM_complete() {",
    "  local value menu lead prefix paths current=$PREFIX",
    '  local -a reply entries choices expl typed=("${(@Q)words[1,CURRENT-1]}")',
    "  local -i before=$compstate[nmatches]",
    "  [[ $compstate[quote] == \\' ]] || current=${current//(#b)\\\\(?)/$match[1]}",
    "  () {",
    "    emulate -L ksh",
    '    _PROGRAM_walk "${typed[@]:1}" "$current"',
    '    _PROGRAM_value "$current" "${typed[@]}"',
    "  }",
    '  _PROGRAM_describe ${menu/options/switches} ${menu%s} "${entries[@]}"',
    '  [[ -z $lead ]] || compset -P "${(b)lead}" || compset -P "${(b)${(q)lead}}"',
    '  _PROGRAM_describe values value "${choices[@]}"',
    "  [[ $paths == file ]] && _files",
    "  [[ $paths == directory ]] && _wanted directories expl directory _path_files -/",
    "  ((compstate[nmatches] > before))",
    "}",
  ];
}

/** An option, a positional or a command, with its text. @generated */
function argsManEntry({ term, help, notes, argument }: ArgsHelpEntry): string[] {
  const style = term.startsWith("-") ? argsRoffStyled : argument ? argsRoffItalic : argsRoffBold;
  const facts = argsRoffFilled(notes.map((note) => `[${note}]`).join(" "));
  const details = (argument?.wording?.details ?? []).map((line) => argsRoffProse(line, ".IP"));
  return [
    ".TP",
    style(term),
    ...argsSeparated(".br", [argsRoffProse(help, ".IP"), facts, ...details]),
  ];
}

/** What stands under one heading. @generated */
function argsManSection({ intro, entries }: ArgsPage["sections"][number]): string[] {
  return argsRoffBlocks([argsRoffProse(intro, ".PP"), entries.flatMap(argsManEntry)]);
}

/**
 * A usage line with a hanging indent. The source breaks after each phrase, to stay short.
 * @generated
 */
function argsManUsage(name: string, { usage }: ArgsPage): string[] {
  const phrases = usage.map((phrase) => argsRoffStyled(phrase).replaceAll(" ", "\\ "));
  return [".in +4n", ".ti -4n", argsRoffBold(name), ...phrases, ".in"];
}

/** The part of a man page for one command. @generated */
function argsManCommand(name: string, page: ArgsPage): string[] {
  return [
    `.SS "${argsRoff(name)} ${argsRoff(page.path.join(" "))}"`,
    ...argsRoffBlocks([
      argsRoffProse(page.help, ".PP"),
      argsManUsage(name, page),
      ...page.sections.flatMap((section) => [
        [argsRoffBold(`${section.heading}:`)],
        argsManSection(section),
      ]),
      ...page.remarks.map(argsRoffFilled),
      page.examples.length > 0 ? [argsRoffBold("Examples:")] : [],
      ...page.examples.map(argsRoffVerbatim),
    ]),
  ];
}

/** The environment variables, and what each stands in for. @generated */
function argsManVariables(pages: ArgsPage[]): string[] {
  const uses = new Map<string, Set<string>>();
  for (const { path, sections } of pages) {
    const listed: ArgsStored[] = sections.flatMap(({ entries }) =>
      entries.flatMap(({ argument }) => argument ?? []),
    );
    for (const { label, variables = [] } of listed) {
      const use = path.length > 0 ? `${label} of ${path.join(" ")}` : label;
      for (const name of variables) uses.set(name, (uses.get(name) ?? new Set<string>()).add(use));
    }
  }
  return [...uses].flatMap(([name, list]) => [
    ".TP",
    argsRoffBold(name),
    ...argsRoffFilled(`Used when ${[...list].join(" or ")} is not given.`),
  ]);
}

/** The line that indexes of man pages show. @generated */
function argsManName(name: string, { help }: ArgsPage): string {
  const [sentence = ""] = help.split(/\n|(?<=\.) (?=\p{Lu})/u);
  const summary = sentence.replace(/\.$/, "") || "command-line program";
  const line = `${argsRoff(name)} \\- ${argsRoff(summary).trimEnd()}`;
  // Indexers want one line, and mandoc lets it be long only if it starts with an escape.
  const longestLine = 78;
  return line.length > longestLine ? `\\&${line}` : line;
}

/**
 * The day on which a page is made. A reproducible build sets that with `SOURCE_DATE_EPOCH`.
 * @generated
 */
function argsManDate(env: ArgsOptions["env"] = process.env): string {
  const seconds = env["SOURCE_DATE_EPOCH"] ?? "";
  const date = /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
  return date.toISOString().replace(/T.*/, "");
}

/** The source of a program's man page. @generated */
function argsManPage(program: ArgsProgram, date: string): string {
  const { name } = program;
  const pages = argsManual(program);
  const [root, ...commands] = pages as [ArgsPage, ...ArgsPage[]];
  const builtIns: (ArgsArgument & { version?: () => unknown })[] = program.builtIns;
  const versions = builtIns.flatMap(({ version }) => (version ? [String(version())] : []));
  const section = (title: string, lines: string[]) => {
    const escaped = argsRoff(title.toUpperCase());
    return lines.length > 0
      ? [/^\w+$/.test(escaped) ? `.SH ${escaped}` : `.SH "${escaped}"`, ...lines]
      : [];
  };
  const title = argsRoffTitle(name);
  const source = [name, ...versions].map(argsRoff).join(" ");
  return [
    `.TH "${title}" 1 ${date} "${source}" "User Commands"`,
    // Hyphenation and justified lines would damage option names.
    ".nh",
    ".ad l",
    ...section("Name", [argsManName(name, root)]),
    ...section(
      "Synopsis",
      pages.flatMap((page) => argsManUsage(name, page)),
    ),
    ...section(
      "Description",
      argsRoffBlocks([argsRoffProse(root.help, ".PP"), ...root.remarks.map(argsRoffFilled)]),
    ),
    ...root.sections.flatMap((each) => section(each.heading, argsManSection(each))),
    ...section(
      "Command reference",
      commands.flatMap((page) => argsManCommand(name, page)),
    ),
    ...section("Environment", argsManVariables(pages)),
    ...section("Exit status", argsRoffFilled("The exit status is 2 if the arguments are wrong.")),
    ...section("Examples", argsRoffBlocks(root.examples.map(argsRoffVerbatim))),
    "",
  ].join("\n");
}

/** All that a manual says about one command. @generated */
type ArgsPage = {
  path: string[];
  help: string;
  /** The usage line after the program's name. */
  usage: string[];
  sections: { heading: string; intro: string; entries: ArgsHelpEntry[] }[];
  examples: string[];
  remarks: string[];
};

/**
 * Keeps help from calling an argument's default function, whose value a manual cannot know.
 * @generated
 */
function argsHideComputed(argument: ArgsComputed): void {
  if (!argument.isComputed) return;
  const { default: fixed } = argument.row;
  const wording = argsWordingOf(argument);
  wording.default = () => undefined;
  argsAddNote(argument, "default computed at run time");
  if (fixed !== undefined && !("isSecret" in argument))
    argsAddNote(argument, `otherwise: ${argsLegible(String(fixed))}`);
}

/**
 * Says where an option does not work, as a page does not list what a command inherits.
 * @generated
 */
function argsNoteScope(level: ArgsBranch, argument: ArgsInheritable): void {
  if (argument.isLocal && level.commands) argsAddNote(argument, "only before a command");
  const hasRival = (name: string) => {
    const others = level.options.filter((each) => !level.command.fields.arguments.includes(each));
    const rival = argsFindOption({ ...level, options: others }, name);
    return rival?.argument.row.names.includes(rival.name) && !rival.argument.row.hidden;
  };
  const taken = level.parents.length > 0 ? argument.row.names.filter(hasRival) : [];
  if (taken.length > 0) argsAddNote(argument, `overrides: ${taken.join(", ")}`);
}

/**
 * A page for each visible command, the program first. Nothing is repeated from a parent's page.
 * @generated
 */
function argsManual(program: ArgsProgram): ArgsPage[] {
  return argsAllLevels(program).map((level) => {
    const { fields, examples = [], remarks = [] } = level.command;
    fields.arguments.forEach(argsHideComputed);
    for (const argument of fields.arguments) argsNoteScope(level, argument);
    const listed =
      level.parents.length > 0 ? fields.arguments : [...fields.arguments, ...program.builtIns];
    const sections = [...argsWithCommands(level, argsSectionsOf(listed))]
      .filter(([, entries]) => entries.length > 0)
      .map(([heading, entries]) => ({ heading, intro: entries[0]?.intro ?? "", entries }));
    const usage = argsUsagePhrases(level).slice(1);
    return {
      path: argsPathOf(level),
      help: argsCommandHelp(level),
      usage,
      sections,
      examples,
      remarks,
    };
  });
}

/** Runs of lines with a request between them. Empty runs are left out. @generated */
function argsSeparated(request: string, runs: string[][]): string[] {
  return runs
    .filter((run) => run.length > 0)
    .flatMap((run, index) => (index > 0 ? [request, ...run] : run));
}

/** Paragraphs. `.TP` starts one of its own, so it may not follow `.PP`. @generated */
function argsRoffBlocks(runs: string[][]): string[] {
  const lines = argsSeparated(".PP", runs);
  return lines.filter((line, index) => line !== ".PP" || lines[index + 1] !== ".TP");
}

/**
 * Running text, as source lines. Words are escaped one by one, because any may start a line.
 * @generated
 */
function argsRoffFilled(text: string): string[] {
  const longestLine = 78; // mandoc objects to more.
  const lines: string[] = [];
  for (const word of text
    .split(/[ \p{Cc}]+/u)
    .filter(Boolean)
    .map(argsRoff)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < longestLine)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/**
 * Help text, whose line breaks are meant. `request` starts each paragraph after the first.
 * @generated
 */
function argsRoffProse(text: string, request: ".PP" | ".IP"): string[] {
  const paragraphs = text
    .split("\n\n")
    .map((paragraph) => argsSeparated(".br", paragraph.split("\n").map(argsRoffFilled)));
  return argsSeparated(request, paragraphs);
}

/** A text in bold. @generated */
function argsRoffBold(text: string): string {
  return `\\fB${argsRoff(text)}\\fR`;
}

/** A text in italics. @generated */
function argsRoffItalic(text: string): string {
  return `\\fI${argsRoff(text)}\\fR`;
}

/**
 * A term or a usage phrase, with what is typed as it stands in bold and the rest in italics.
 * @generated
 */
function argsRoffStyled(term: string): string {
  const style = (piece: string) =>
    piece.startsWith("<") ? argsRoffItalic(piece) : argsRoffBold(piece);
  return term
    .split(/(<[^<>]*>|(?<![^\s[(|])-[^\s,=[\]()|.]+)/)
    .map((piece, index) => (index % 2 === 0 ? argsRoff(piece) : style(piece)))
    .join("");
}

/** Lines that keep their breaks and spaces. @generated */
function argsRoffVerbatim(text: string): string[] {
  const lines = text.split("\n").map((line) => argsRoff(line.replaceAll("\t", "    ")).trimEnd());
  return [".RS 4", ".nf", ...lines, ".fi", ".RE"];
}

/**
 * Escapes a line for a man page, so that it is shown as it is and can be copied from there.
 * @generated
 */
function argsRoff(text: string): string {
  const names = new Map(
    Object.entries({
      "\\": "e",
      "-": "-",
      "'": "(aq",
      '"': "(dq",
      "`": "(ga",
      "^": "(ha",
      "~": "(ti",
    }),
  );
  return text
    .replace(/[\p{Cc}\p{Cs}]/gu, " ")
    .replace(/[^ -~]|[-\\'"`^~]/gu, (char) => {
      const code = (char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
      return `\\${names.get(char) ?? `[u${code}]`}`;
    })
    .replace(/^\./, "\\&.");
}

/**
 * A program's name as a page's title, in which mandoc allows no lower case, even in an escape.
 * @generated
 */
function argsRoffTitle(name: string): string {
  return argsRoff(name.toUpperCase().replace(/[^\w.+-]/gu, "_"));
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

/** Checks a value that did not come from text, as its type would have. @generated */
function argsRecheck(
  type: ArgsCheckedType & ArgsCompoundType & ArgsMixedType,
  value: unknown,
  refuse: ArgsRefuse,
): void {
  const refusePart: ArgsRefuse = (reason, details) =>
    refuse(reason, { text: argsDisplay(value), ...details });
  if (type.memberFor) argsRecheck(type.memberFor(value), value, refuse);
  else if (type.parts) {
    for (const [index, part] of type.parts.entries())
      argsRecheck(part, (value as unknown[])[index], refuse);
  } else if (
    typeof value === "number" &&
    !(type.name === "integer" ? Number.isSafeInteger(value) : isFinite(value))
  ) {
    if (type.name)
      refusePart(type.name === "integer" ? "expected an integer" : "expected a number");
  } else argsPasses(value as never, type.checks ?? [], refusePart);
}

/** A default function's value as a user would type it. @generated */
function argsTypedForm({ type, add, itemsOf }: ArgsCollection, value: unknown): string {
  const isDuration = type.name === "duration" && !add && typeof value === "number";
  const named = (item: unknown) => argsNameOf(type, item) ?? argsDisplay(item);
  const text = isDuration ? `${value}ms` : (itemsOf?.(value) ?? [value]).map(named).join(", ");
  return text.trim() ? text : JSON.stringify(text);
}

/** An argument whose default may only be known when the program runs. @generated */
type ArgsComputed = ArgsArgument & { isComputed?: boolean };

/** Calls a default function, and checks its value as one from text would be. @generated */
function argsCallDefault<T>(
  parse: ArgsParse,
  argument: ArgsCollection,
  name: string,
  compute: () => T,
): Exclude<T, undefined> | undefined {
  const { slot, label } = argument;
  let value: unknown;
  try {
    value = compute();
  } catch (error) {
    const foreign = argsMessageOf(error);
    slot.source = "default";
    return argsFail(
      parse,
      "invalid-value",
      label,
      `the default for ${label}, ${name}(), failed: ${foreign}`,
      { foreign },
    );
  }
  if (value === undefined) return undefined;

  argsCredit(argument, "default", `the default, ${name}()`, value);
  const refuse = argsRefuser(parse, argument, argsDisplay(value));
  const items = argument.add ? (argument.itemsOf ?? argsItemsOf)(value) : [value];
  // The result gets a collection of its own, which the program is free to change.
  slot.value = argument.create?.();
  for (const item of items) {
    argsRecheck(argument.type, item, refuse);
    argsStore(parse, argument, item);
  }
  return slot.value as Exclude<T, undefined>;
}

/**
 * Takes an argument's default from a function. Help calls it too, and shows its value.
 * @generated
 */
function argsDefaultFunction<T>(
  name: string,
  compute: () => T,
): ArgsTag<Exclude<T, undefined>> {
  return (argument: ArgsComputed) => {
    const { default: fixed } = argument.row;
    argument.isComputed = true;
    argsWordingOf(argument).default ??= () => {
      try {
        const value = compute();
        if (value !== undefined) return argsTypedForm(argument, value);
      } catch {
        return undefined;
      }
      return fixed === undefined ? undefined : argsLegible(String(fixed));
    };
    return (parse) => argsCallDefault(parse, argument, name, compute);
  };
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

/** A feature that may know further words for a command. @generated */
type ArgsCommandSpeller = ArgsFeature & {
  /** The commands that a word could stand for. */
  commandsFor?: (level: ArgsBranch, word: string) => ArgsCommandRow[];
};

/**
 * The commands that a word could stand for at a level. More than one means that it is ambiguous.
 * @generated
 */
function argsCommandsFor(
  features: ArgsCommandSpeller[],
  level: ArgsBranch,
  word: string,
): ArgsCommandRow[] {
  const exact = argsFindCommand(level, word);
  return exact ? [exact] : features.flatMap((feature) => feature.commandsFor?.(level, word) ?? []);
}

/** Whether a positional takes its word before a command can be named. @generated */
function argsPrecedesCommand(argument: ArgsArgument): boolean {
  // One that a variable can supply does not hold up the command.
  return (
    !!argument.row.positional &&
    !argument.add &&
    argsMustBeGiven(argument) &&
    !("variables" in argument)
  );
}

/** Whether a level still has a positional to fill before its command. @generated */
function argsAwaitsPositional({ command }: ArgsLevel): boolean {
  return command.fields.arguments.some(
    (argument) => argsPrecedesCommand(argument) && !argument.slot.source,
  );
}

/** The default one of a level's commands. @generated */
function argsDefaultOf({ commands }: ArgsBranch): ArgsCommandRow | undefined {
  return commands?.rows.find((row) => row.isDefault);
}

/**
 * Whether the next value may be a command. After `--` it may only if nothing else could take it.
 * @generated
 */
function argsExpectsCommand({ level, words }: ArgsParse): boolean {
  const { commands, command }: ArgsBranch = level;
  if (!commands || commands.isLost) return false;
  const isRival = (argument: ArgsArgument) =>
    argument.row.positional && !argsPrecedesCommand(argument);
  return !words.end || !(argsDefaultOf(level) ?? command.fields.arguments.some(isRival));
}

/** Enters the command that a word has named. @generated */
function argsEnterNamed(parse: ArgsParse, row: ArgsCommandRow, word: string): void {
  argsEnter(parse, row);
  const { level } = parse;
  const path = argsPathOf(level).join(" ");
  const former = row.renamedFrom?.find((name) => argsFold(level, name) === argsFold(level, word));
  if (former) argsWarn(parse, `the command '${former}' has been renamed; use '${level.name}'`);
  if (row.deprecated !== undefined)
    argsWarn(parse, `the command '${path}' is ${argsDeprecationNote(row.deprecated)}`);
}

/** Reports a word that should have been a command. @generated */
function argsReportUnknownCommand(parse: ArgsParse, word: string): void {
  const { commands }: ArgsBranch = parse.level;
  if (!commands || argsIsExcused(parse.words)) return;
  const names = argsCommandNames(commands);
  const rivals = argsCommandsFor(parse.features, parse.level, word).map((row) => row.names[0]);
  const hint = argsSuggest(word, names) || `; expected one of ${argsSome(names)}`;
  let message = `unknown command '${word}'${hint}`;
  if (rivals.length > 1) message = `ambiguous command '${word}'; it could be ${argsSome(rivals)}`;
  if (rivals.length === 1) message = `'${word}' is not taken as a command after '--'`;
  argsFail(parse, "unknown-command", word, message, { typed: [word] });
  commands.isLost = true;
}

/** Says where an option belongs that is unknown here, if a command near by has it. @generated */
function argsWhereItBelongs({ program, level, words }: ArgsParse, word: string): string {
  const owns = (each: ArgsLevel) => {
    const options = each.command.fields.arguments.filter(({ row }) => !row.hidden);
    return argsIsOption(word) && argsOptionsIn({ ...each, options }, word) !== undefined;
  };
  const above = level.parents.findIndex(owns);
  if (above >= 0) return `; it goes before the command '${argsPathOf(level)[above]}'`;

  const below = argsLevelsFrom(program, level).slice(1).filter(owns);
  const named = below.filter((each) => each.row?.names.some((name) => words.list.includes(name)));
  const paths = (named.length > 0 ? named : below).map((each) => `'${argsPathOf(each).join(" ")}'`);
  return paths.length > 0 ? `; it belongs after the command ${argsSome(paths, " or ")}` : "";
}

/** Reads command words, and `help` before them. @generated */
function argsCommandWords(): ArgsFeature & { isHelping: boolean } {
  const feature = {
    isHelping: false,
    explain: argsExplainCommands,
    start: ({ level }: ArgsParse) => void argsFindCommands(level),

    read(parse: ArgsParse, { word, isOption, uses }: ArgsToken): boolean {
      const { level, words, features } = parse;
      const { commands }: ArgsBranch = level;
      // What follows an unknown command may belong to it, so only what is surely this level's is read.
      if (commands?.isLost) return isOption ? !uses : !argsVacancy(level);
      if (isOption || !argsExpectsCommand(parse)) return false;
      const asksForHelp = argsFold(level, word) === "help" && !argsFindCommand(level, word);
      const isHelp = feature.isHelping || (asksForHelp && !words.end);
      if (!isHelp && argsAwaitsPositional(level)) return false;

      const [row, rival] = asksForHelp ? [] : argsCommandsFor(features, level, word);
      if (asksForHelp) feature.isHelping = true;
      else if (row && !rival) argsEnterNamed(parse, row, word);
      else if (feature.isHelping) argsReportUnknownCommand(parse, word);
      else return false;
      return true;
    },

    finish(parse: ArgsParse): void {
      const { commands }: ArgsBranch = parse.level;
      if (feature.isHelping && !commands?.isLost) argsPrintHelp(parse);
    },
  };
  return feature;
}

/** Reports the words that nothing has taken in a program with commands. @generated */
function argsCommandErrors(): ArgsFeature {
  return {
    read(parse, token) {
      const { commands }: ArgsBranch = parse.level;
      const isTaken = token.isOption ? token.uses : argsVacancy(parse.level);
      if (isTaken) return false;

      const advice = token.isOption && argsWhereItBelongs(parse, token.word);
      if (advice) argsReportOption(parse, token, (name) => `unknown option '${name}'${advice}`);
      else if (commands && !token.isOption) argsReportUnknownCommand(parse, token.word);
      else return false;
      return true;
    },
  };
}

/** Shows the arguments of the default command in its parent's help. @generated */
function argsExplainDefault(
  { program, level }: ArgsParse,
  sections: ArgsSections,
): ArgsSections {
  for (const below of argsDefaultLevels(program, level)) {
    if (below.row?.hidden) break;
    const own = [...argsSectionsOf(below.command.fields.arguments).values()].flat();
    const entries = own.map((entry) => ({ ...entry, intro: undefined }));
    sections.set(`Arguments of the default command, ${below.name}`, entries);
  }
  return sections;
}

/** The default command that the parse may yet enter. @generated */
function argsOpenDefault({ level, features }: ArgsParse): ArgsCommandRow | undefined {
  const { commands }: ArgsBranch = level;
  const isHelping = features.some((feature) => "isHelping" in feature && feature.isHelping);
  return commands?.isLost || isHelping ? undefined : argsDefaultOf(level);
}

/**
 * Whether a value is meant for the default command. One that it could not take is a mistyped command.
 * @generated
 */
function argsIsForDefault(parse: ArgsParse, word: string): boolean {
  const { program, level, features } = parse;
  const namesCommand =
    argsFold(level, word) === "help" || argsCommandsFor(features, level, word).length === 1;
  if ((namesCommand && argsExpectsCommand(parse)) || argsVacancy(level)) return false;
  const [below] = argsDefaultLevels(program, level);
  return Boolean(
    below?.commands ?? below?.command.fields.arguments.some(({ row }) => row.positional),
  );
}

/**
 * A command that was entered before its word, for the options that stand before that word.
 * @generated
 */
type ArgsEarlyEntry = {
  /** How many words have been read once its word has. */
  at: number;
  parent: ArgsLevel;
  /** The options that work from its word on. */
  options: ArgsArgument[];
};

/**
 * Enters a command early. Until its word, the parent's own options win any name that both have.
 * @generated
 */
function argsEnterEarly(
  parse: ArgsParse,
  { row, word, at }: ArgsLaterCommand,
  own: ArgsArgument[],
): ArgsEarlyEntry {
  const parent = parse.level;
  argsEnterNamed(parse, row, word);
  const { options } = parse.level;
  parse.level.options = [...own, ...options];
  return { at, parent, options };
}

/**
 * Reports an option before another command's word, if only the default command has it.
 * @generated
 */
function argsRefuseDefaultsOption(
  parse: ArgsParse,
  token: ArgsToken,
  parent: ArgsLevel,
): boolean {
  const uses = token.uses ? undefined : argsClassify(parse.features, parent, token.word).uses;
  if (!uses) return false;

  const owner = argsDefaultOf(parent)?.names[0];
  const advice = `it belongs to the command '${owner}', not to '${parse.level.name}'`;
  argsReportOption(parse, token, (name) => `unknown option '${name}'; ${advice}`);
  for (const use of uses) argsSkipValues(parse, use);
  return true;
}

/** Enters a default command when a word needs it, or at the end. @generated */
function argsDefaultCommands(): ArgsCommandFeature {
  /** The options of the current level, without those that its default commands lend it. */
  let own: ArgsArgument[] = [];
  let early: ArgsEarlyEntry | undefined;

  const arrive = ({ program, level }: ArgsParse) => {
    own = level.options;
    level.options = [...own, ...argsLentOptions(program, level)];
  };
  const enterDefault = (parse: ArgsParse, row: ArgsCommandRow) => {
    // No command word has been typed, so the parent's local options still work.
    const above: ArgsInheritable[] = own;
    argsEnter(parse, row); // This calls `arrive`, so `own` is now the default command's.
    const local = above.filter(({ isLocal }) => isLocal);
    own = [...own, ...local];
    parse.level.options.push(...local);
  };

  return {
    arrive,
    explain: argsExplainDefault,
    start(parse) {
      argsFindCommands(parse.level);
      arrive(parse);
    },

    read(parse, token) {
      if (early && parse.words.at >= early.at) {
        const isCommandWord = parse.words.at === early.at;
        parse.level.options = early.options;
        early = undefined;
        if (isCommandWord) return true;
      }
      if (early && argsRefuseDefaultsOption(parse, token, early.parent)) return true;

      const fallback = argsOpenDefault(parse);
      const isOwnOption = token.uses?.every(({ argument }) => own.includes(argument));
      const { commands }: ArgsBranch = parse.level;
      // After an unknown command, an option of the default one may be meant for that.
      if (!fallback) return commands?.isLost === true && token.isOption && !isOwnOption;
      if (token.isOption ? isOwnOption : !argsIsForDefault(parse, token.word)) return false;

      const ahead = token.isOption && !early && argsCommandAhead(parse, own);
      const isCollected = parse.level.options.some((option) => "takesUnknown" in option);
      // An option that nothing takes is no reason to choose the default command.
      if (token.isOption && !token.uses && !ahead && !isCollected) return false;

      // The word is read again, by the command that is entered now.
      parse.words.at--;
      if (ahead) early = argsEnterEarly(parse, ahead, own);
      else enterDefault(parse, fallback);
      return true;
    },

    finish(parse) {
      for (let row = argsOpenDefault(parse); row; row = argsOpenDefault(parse))
        enterDefault(parse, row);
    },
  };
}

/** A feature that may end the options at the first positional. @generated */
type ArgsPosixFeature = ArgsFeature & { isPosix?: boolean };

/** A positional that may get its words from the end of the command line. @generated */
type ArgsEndward = ArgsStyled & { isTrailing?: boolean; isFromEnd?: boolean };

/** A collector that may also take unknown options. @generated */
type ArgsGreedy = ArgsArgument & { takesUnknown?: boolean };

/** The levels of a level's default command, of that one's default, and so on. @generated */
function argsDefaultLevels(program: ArgsProgram, level: ArgsLevel): ArgsBranch[] {
  const row = argsDefaultOf(level);
  const below = row && argsLevelBelow(program, level, row);
  return below ? [below, ...argsDefaultLevels(program, below)] : [];
}

/**
 * The options of a level's default commands, which can be named at that level already.
 * @generated
 */
function argsLentOptions(program: ArgsProgram, level: ArgsLevel): ArgsArgument[] {
  return argsDefaultLevels(program, level).flatMap(({ command }) => command.fields.arguments);
}

/** Moves a cursor past the words that an option would take, without reading them. @generated */
function argsSkipValues(
  reader: Pick<ArgsParse, "words" | "features" | "level">,
  { argument, name, text }: ArgsUse,
): void {
  const { words } = reader;
  const { flags, type, style, isVariadic }: ArgsStyled = argument;
  if (flags?.includes(name)) {
    const mayFollow = text === undefined && name.length > 2 && argsIsFlagOnly(argument);
    if (mayFollow && /^(true|false)$/i.test(argsPeek(words) ?? "")) words.at++;
    return;
  }
  const count = argsWordTypes(type).length;
  const skipValues = (wanted: number) => {
    for (let left = wanted; left > 0; left--) {
      if (style === "any") argsNext(words);
      else argsNextValue(words);
    }
  };
  if (text !== undefined) return skipValues(count - 1);
  if (style === "optional") argsNextOperand(reader);
  else if (style !== "attached") skipValues(count);
  if (isVariadic) while (argsNextOperand(reader) !== undefined) skipValues(count - 1);
}

/**
 * What a level would make of the words from the current one on: where the options end, and whether it knows all.
 * @generated
 */
function argsLookAhead(
  parse: ArgsParse,
  level: ArgsLevel,
): { word?: string; at: number; knowsAll: boolean } {
  const words = { ...parse.words, at: parse.words.at - 1 };
  let knowsAll = true;
  for (let word = argsNext(words); word !== undefined && word !== "--"; word = argsNext(words)) {
    const { isOption, uses } = argsClassify(parse.features, level, word);
    if (!isOption) return { word, at: words.at, knowsAll };
    knowsAll &&= uses !== undefined;
    for (const use of uses ?? []) argsSkipValues({ ...parse, words, level }, use);
  }
  return { at: words.at, knowsAll };
}

/** A command's word, which follows some of its options. @generated */
type ArgsLaterCommand = { row: ArgsCommandRow; word: string; at: number };

/**
 * The command whose word follows the options that start at the current word. `own` are the level's own options.
 * @generated
 */
function argsCommandAhead(
  parse: ArgsParse,
  own: ArgsArgument[],
): ArgsLaterCommand | undefined {
  const { program, features } = parse;
  const level: ArgsBranch = parse.level;
  if (argsAwaitsPositional(level)) return undefined;

  const commandAfter = (options: ArgsArgument[]) => {
    const { word, at, knowsAll } = argsLookAhead(parse, { ...level, options });
    const [row, rival] = word === undefined ? [] : argsCommandsFor(features, level, word);
    return word !== undefined && row && !rival ? { row, word, at, knowsAll } : undefined;
  };
  for (const row of level.commands?.rows ?? []) {
    const below = argsLevelBelow(program, level, row);
    const found = commandAfter([...own, ...below.options, ...argsLentOptions(program, below)]);
    if (found?.knowsAll && found.row === row) return found;
  }
  // The word of a command that does not take these options is still no value for the default command.
  return commandAfter(level.options);
}

/** One of a set of alternatives. @generated */
type ArgsMember = {
  field: ArgsField;
  /** The labels of its arguments. Members may share some. */
  labels: Set<string>;
  needs: ArgsArgument[][];
};

/** A union of records, of which the arguments given choose one. @generated */
type ArgsUnion<T = unknown> = ArgsField<T> & {
  needs: ArgsArgument[][];
  ruledOut: () => ArgsArgument[];
  members: ArgsMember[];
  /** The members that an argument, with the value that it has, can belong to. */
  ownersOf: (argument: ArgsArgument) => ArgsMember[];
  /** Picks one of several members that the arguments leave open, in place of the usual way. */
  pick?: (parse: ArgsParse, open: ArgsMember[]) => ArgsMember | undefined;
};

/** Whether a field is a set of alternatives. @generated */
function argsIsUnion(field: ArgsField): field is ArgsUnion {
  return "members" in field;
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

/** The result of a command. @generated */
type ArgsCommandValue<Row extends ArgsCommandRow> = ArgsValueOf<
  ReturnType<Row["table"]>["fields"]
>;

/** A union of records, of which a word on the command line chooses one. @generated */
function argsCommands<Rows extends ArgsCommandRow[]>(
  ...rows: Rows
): ArgsCommandSet<ArgsCommandValue<Rows[number]>> {
  const set: ArgsCommandSet<ArgsCommandValue<Rows[number]>> = {
    rows,
    isRequired: true,
    arguments: [],
    check(parse) {
      if (set.chosen || set.isLost || !set.isRequired) return;
      const message = `a command is required: ${argsSome(argsCommandNames(set))}`;
      argsFail(parse, "missing-command", "<command>", message, { at: Infinity });
    },
    build: (parse) => set.chosen?.fields.build(parse) as ArgsCommandValue<Rows[number]>,
    usage: () => [],
  };
  return set;
}

/** The names of the commands that an error may list. @generated */
function argsCommandNames({ rows }: ArgsCommandSet): string[] {
  return rows.filter((row) => !row.hidden).map((row) => row.names[0]);
}

/** The command that a word names at a level. @generated */
function argsFindCommand(level: ArgsBranch, word: string): ArgsCommandRow | undefined {
  const typed = argsFold(level, word);
  const matches = (name: string) => argsFold(level, name) === typed;
  return level.commands?.rows.find(({ names, hiddenNames = [], renamedFrom = [] }) =>
    [...names, ...hiddenNames, ...renamedFrom].some(matches),
  );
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

/** An argument that may have names which turn it off. @generated */
type ArgsNegatable = ArgsArgument & { negations?: string[] };

/**
 * Whether an argument is a flag or a count: none of its names takes a value or stands for one.
 * @generated
 */
function argsIsFlagOnly({ flags, names, type }: ArgsArgument): boolean {
  return flags?.length === names.length && !type.choices;
}

/** The next word, unless it is an option in any of the program's spellings. @generated */
function argsNextOperand({
  words,
  features,
  level,
}: Pick<ArgsParse, "words" | "features" | "level">): string | undefined {
  const word = argsPeek(words);
  return word === undefined || argsClassify(features, level, word).isOption
    ? undefined
    : argsNext(words);
}

/** Leaves an argument out of the result if nothing gives it a value. @generated */
function argsOptional<T>(argument: ArgsArgument<T>): ArgsArgument<T> & ArgsOptional<T> {
  argument.isRequired = false;
  argument.empty = undefined;
  argument.isAbsent = () => argument.slot.value === undefined;
  return argument as ArgsArgument<T> & ArgsOptional<T>;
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

/** A field that may always have one value. @generated */
type ArgsFixed<T = unknown> = ArgsField<T> & { fixed?: { value: unknown } };

/** A property that is filled in, and is not an argument. @generated */
function argsConstant<const T>(value: T): ArgsFixed<T> {
  return {
    fixed: { value },
    arguments: [],
    check: () => undefined,
    build: () => value,
    usage: () => [],
  };
}

/**
 * A field that may keep stored values from some arguments, given what has been read so far.
 * @generated
 */
type ArgsExclusive = ArgsField & { ruledOut?: (parse: ArgsParse) => ArgsArgument[] };

/** A warning on stderr for a user who is present, unless help is printed. @generated */
function argsWarn(parse: ArgsParse, warning: string): void {
  const known: (ArgsFeature & { warning?: string })[] = parse.features;
  if (!parse.options.terminal || known.some((feature) => feature.warning === warning)) return;
  known.push({
    warning,
    conclude(_, { kind }) {
      const text = argsMessageText(argsPenFor(parse, "stderr"), "warning: ", argsEscape(warning));
      if (kind !== "print") argsWrite("stderr", `${text}\n`);
    },
  });
}

/** An argument that may have a flag for each of its values. @generated */
type ArgsSwitched = ArgsArgument & { switches?: Map<string, string> };

/**
 * Makes an argument's names flags, each of which stands for a value. Help shows those in its row.
 * @generated
 */
function argsSwitches(texts: Record<string, string>): ArgsTag {
  return (argument: ArgsSwitched) => {
    const { row } = argument;
    const switches = new Map(Object.entries(texts));
    const states = new Map<string, ArgsSlot>();
    let chosen = "";
    argument.switches = switches;
    argument.names = argument.flags = [...switches.keys()];
    const longNames = row.names.filter((name) => name.length > 2);
    const isFirstName = (name: string) =>
      longNames.find((each) => texts[each] === texts[name]) === name;
    const firstNames = longNames.filter(isFirstName);
    argument.label = firstNames.join("|");
    // Its names already say what the choices are.
    argument.type = { ...argument.type, notes: () => [] };
    argument.check = (parse) => {
      if (argument.slot.source || !argsMustBeGiven(argument)) return;
      const message = `${argsSome(firstNames, "|")} is required${argument.wording?.advice ?? ""}`;
      argsFail(parse, "missing-argument", argument.label, message, { at: Infinity });
    };
    argument.usage = (withOptions) =>
      argsArgumentUsage(argument, withOptions).map((term) => `(${term.replaceAll("|", " | ")})`);

    argument.take = (parse, use) => {
      const { slot } = argument;
      const { name } = use;
      const text = switches.get(name) ?? "";

      // Each switch is a flag of its own, which must not contradict itself.
      const flag = {
        ...argsFlag({ names: [name], lastWins: row.lastWins === true }),
        slot: states.get(text) ?? {},
      };
      const errorCount = parse.errors.length;
      states.set(text, flag.slot);
      argsTakeFlag(parse, { ...use, argument: flag });
      if (parse.errors.length > errorCount) return;

      if (!flag.slot.value) {
        if (slot.text === undefined) argsForget(argument);
        return;
      }
      const isAllowed = argument.add ?? row.lastWins ?? (slot.text ?? text) === text;
      if (isAllowed) argsReadText(parse, argument, text);
      else argsFail(parse, "conflict", name, `${name} cannot be used with ${chosen}`);
      [chosen, slot.text] = [name, text];
    };
  };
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

/**
 * An argument that may take its words in another way than the next one that is no option.
 * @generated
 */
type ArgsStyled = ArgsArgument & {
  style?: "any" | "attached" | "optional";
  isVariadic?: boolean;
  endsOptions?: boolean;
};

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

/** `deprecated`, with the spec's advice if it gives any. @generated */
function argsDeprecationNote(advice: string): string {
  return advice ? `deprecated: ${advice}` : "deprecated";
}

/** A command as its parent's help lists it. @generated */
function argsCommandEntry({
  names,
  table,
  deprecated,
  isDefault,
}: ArgsCommandRow): ArgsHelpEntry {
  const [help = ""] = table().help?.split("\n") ?? [];
  const notes = deprecated === undefined ? [] : [argsDeprecationNote(deprecated)];
  return { term: names.join(", "), help, notes: isDefault ? [...notes, "default"] : notes };
}

/** Some sections, with a level's commands before them. @generated */
function argsWithCommands(level: ArgsLevel, sections: ArgsSections): ArgsSections {
  const all: ArgsSections = new Map([["Commands", []]]);
  const add = (heading: string, entries: ArgsHelpEntry[]) =>
    all.set(heading, [...(all.get(heading) ?? []), ...entries]);
  for (const row of argsVisibleCommands(level))
    add(row.group ?? "Commands", [argsCommandEntry(row)]);
  for (const [heading, entries] of sections) add(heading, entries);
  return all;
}

/**
 * Entries for the visible ones of some arguments, by the names that still reach them at a level.
 * @generated
 */
function argsEntriesAt(level: ArgsLevel, list: ArgsArgument[]): ArgsHelpEntry[] {
  return list.flatMap((argument) => {
    const { row } = argument;
    const names = row.names.filter((name) => argsFindOption(level, name)?.argument === argument);
    return !row.hidden && (row.positional || names.length > 0)
      ? [argsHelpEntry(argument, names)]
      : [];
  });
}

/**
 * The help of a program with commands: they come first, and what a command inherits comes last.
 * @generated
 */
function argsExplainCommands(
  { level, program }: ArgsParse,
  own: ArgsSections,
): ArgsSections {
  const sections = argsWithCommands(level, own);

  // Of the built-in options, a command lists only the first, which is help.
  const builtIns = level.parents.length > 0 ? program.builtIns.slice(0, 1) : program.builtIns;
  const isOwn = (entry: ArgsHelpEntry) => !program.builtIns.some((each) => each === entry.argument);
  sections.set("Options", [
    ...(sections.get("Options") ?? []).filter(isOwn),
    ...argsEntriesAt(level, builtIns),
  ]);

  const inherited = argsEntriesAt(
    level,
    level.parents.flatMap(({ command }) => command.fields.arguments),
  );
  const hasPositionals = inherited.some(({ argument }) => argument?.row.positional);
  return sections.set(hasPositionals ? "Global arguments" : "Global options", inherited);
}

/** What a command's own help says if it is deprecated. @generated */
function argsDeprecationWarning({ row }: ArgsBranch): string {
  if (row?.deprecated === undefined) return "";
  return row.deprecated ? `Deprecated: ${row.deprecated}` : "Deprecated.";
}

/** A command's help text, with a warning if it is deprecated. @generated */
function argsCommandHelp(level: ArgsBranch): string {
  return [level.command.help, argsDeprecationWarning(level)].filter(Boolean).join("\n\n");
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

/** Whether the command line itself has an error, once all of it has been read. @generated */
function argsHasBadWords({ errors, words }: ArgsParse): boolean {
  // The cursor has stepped past the end by now, so errors from later steps are not counted.
  return errors.some(({ at }) => at < words.at);
}

/** Empties an argument's slot. @generated */
function argsForget({ slot }: ArgsArgument): void {
  slot.source = slot.origin = slot.at = slot.text = slot.value = undefined;
}

/** An argument's wording, for a tag to change. @generated */
function argsWordingOf(argument: ArgsArgument): ArgsWording {
  return (argument.wording ??= {});
}

/** Adds to what help says about an argument in square brackets. @generated */
function argsAddNote(argument: ArgsArgument, note: string): void {
  (argsWordingOf(argument).notes ??= []).push(note);
}

/**
 * Leaves out the errors about what is missing, for when not everything could be read.
 * @generated
 */
function argsExcuseMissing(parse: ArgsParse): void {
  parse.features.push({ review: (_, errors) => errors.filter((error) => !argsIsMissing(error)) });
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

/** An argument that the commands below its own may not get. @generated */
type ArgsInheritable = ArgsArgument & { isLocal?: boolean };

/** A feature that may act whenever a command has been reached. @generated */
type ArgsCommandFeature = ArgsFeature & { arrive?: (parse: ArgsParse) => void };

/** Whether a field is a set of commands. @generated */
function argsIsCommandSet(field: ArgsField): field is ArgsCommandSet {
  return "rows" in field;
}

/** Lets a level know of its commands. @generated */
function argsFindCommands(level: ArgsBranch): ArgsBranch {
  const commands = argsFieldsIn(level.command.fields).find(argsIsCommandSet);
  const isRequired = commands?.isRequired && !commands.rows.some((row) => row.isDefault);
  if (commands) level.usageEnd = isRequired ? "<command>" : "[command]";
  level.commands = commands;
  return level;
}

/** The level of one of a level's commands. @generated */
function argsLevelBelow(
  { builtIns }: ArgsProgram,
  parent: ArgsLevel,
  row: ArgsCommandRow,
): ArgsBranch {
  const command = row.table();
  const parents = [...parent.parents, parent];
  const own = command.fields.arguments;
  const above = parents.map((level): ArgsInheritable[] => level.command.fields.arguments).reverse();
  return argsFindCommands({
    name: row.names[0],
    row,
    command,
    parents,
    options: [...own, ...above.flat().filter(({ isLocal }) => !isLocal), ...builtIns],
    positionals: [...own.filter((argument) => argument.row.positional), ...parent.positionals],
    isCaseSensitive: parent.isCaseSensitive,
  });
}

/** Moves on to one of the current level's commands. @generated */
function argsEnter(parse: ArgsParse, row: ArgsCommandRow): void {
  const parent: ArgsBranch = parse.level;
  parse.level = argsLevelBelow(parse.program, parent, row);
  const { command } = parse.level;
  if (parent.commands) parent.commands.chosen = command;

  const features: ArgsCommandFeature[] = parse.features;
  for (const feature of features) feature.arrive?.(parse);
  for (const feature of command.features ?? []) {
    features.push(feature);
    feature.start?.(parse);
  }
}

/** The commands of a level that help and errors may show. @generated */
function argsVisibleCommands({ commands }: ArgsBranch): ArgsCommandRow[] {
  return commands?.rows.filter((row) => !row.hidden) ?? [];
}

/** A level, and all the visible ones below it, each before its own. @generated */
function argsLevelsFrom(program: ArgsProgram, level: ArgsLevel): ArgsBranch[] {
  const below = argsVisibleCommands(level).map((row) => argsLevelBelow(program, level, row));
  return [level, ...below.flatMap((each) => argsLevelsFrom(program, each))];
}

/** The program's level, and those of all its visible commands. @generated */
function argsAllLevels(program: ArgsProgram): ArgsBranch[] {
  return argsLevelsFrom(program, argsFindCommands(argsStart(program, [], {}).level));
}

/** The command words that lead to a level. @generated */
function argsPathOf(level: ArgsLevel): string[] {
  return [...level.parents, level].slice(1).map(({ name }) => name);
}

/** A long name or a command as a level compares it. @generated */
function argsFold(level: ArgsLevel, name: string): string {
  return level.isCaseSensitive || /^-[^-]$/.test(name) ? name : name.toLowerCase();
}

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

/** Reports an unknown option in other words than the usual. `describe` gets its name. @generated */
function argsReportOption(
  parse: ArgsParse,
  token: ArgsToken,
  describe: (name: string) => string,
  name?: string,
): void {
  const errorCount = parse.errors.length;
  argsReportStray(parse, token, name);
  const error = parse.errors[errorCount];
  if (error) error.message = describe(error.argument);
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

/** The items of a list or a set, or the entries of a map or a dictionary. @generated */
function argsItemsOf(collection: unknown): unknown[] {
  const object = Object(collection) as object;
  return Symbol.iterator in object ? [...(object as Iterable<unknown>)] : Object.entries(object);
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

/** The word that a value is typed as, if its type has one for it. @generated */
function argsNameOf(type: ArgsNamingType, value: unknown): string | undefined {
  return type.named?.find((row) => row.value === value)?.names[0];
}

/** A type that may be made of parts: a tuple, or a map's key and value. @generated */
type ArgsCompoundType<T = unknown> = ArgsType<T> & {
  parts?: ArgsType[];
  /** What joins the parts in one word. A tuple with none takes a word for each. */
  joiner?: string | undefined;
  isEntry?: boolean;
  readParts?: (texts: string[], refuse: ArgsRefuse) => T | undefined;
};

/** The types of the words that one occurrence of a value takes. @generated */
function argsWordTypes(type: ArgsCompoundType): ArgsType[] {
  return type.parts && type.joiner === undefined ? type.parts : [type];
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

/** A type that may be a union of others. @generated */
type ArgsMixedType<T = unknown> = ArgsNamingType<T> & {
  /** The one of those that a value is of. */
  memberFor?: (value: unknown) => ArgsType;
};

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

/** Whether a year, month and day are on the calendar. @generated */
function argsIsDay(year: number, month: number, day: number): boolean {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/**
 * Reads an ISO 8601 date. One with a time and no zone is local; one with no time is UTC.
 * @generated
 */
function argsReadDate(text: string, refuse: ArgsRefuse): Date | undefined {
  const iso =
    /^(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?)?)?(Z|[+-]\d\d:?\d\d)?$/;
  const [, year, month = "01", day = "01", time = "", zone = ""] =
    iso.exec(text.toUpperCase()) ?? [];
  if (year === undefined || (zone && !time)) {
    return refuse("expected a date, such as 2030-01-31 or 2030-01-31T09:30:00Z");
  }
  const date = new Date(`${year}-${month}-${day}${time}${zone.replace(/(\d\d)(\d\d)/, "$1:$2")}`);
  const exists = argsIsDay(Number(year), Number(month), Number(day)) && !isNaN(date.getTime());
  return exists ? date : refuse("there is no such date or time");
}

/**
 * What stands under each field of a layout such as `yyyy-MM-dd`, if the text has that layout.
 * @generated
 */
function argsMatchLayout(text: string, layout: string): Map<string, string> | undefined {
  const fields = new Map<string, string>();
  let rest = text;
  for (const [part, field] of layout.matchAll(/(yyyy|MM|dd|HH|hh|mm|ss|SSS|Z(?![a-z]))|[^]/g)) {
    const pattern = field === "Z" ? /^(?:Z|[+-]\d\d(?::?\d\d)?)/ : RegExp(`^\\d{${part.length}}`);
    const typed = field ? pattern.exec(rest)?.[0] : part;
    if (typed === undefined || !rest.startsWith(typed)) return undefined;
    if (field) fields.set(field === "hh" ? "HH" : field, typed);
    rest = rest.slice(typed.length);
  }
  return rest === "" ? fields : undefined;
}

/** Whether the dates in a layout are in local time: they have a time, and no zone. @generated */
function argsIsLocal(layout: string): boolean {
  return /HH|hh|mm|ss|SSS/.test(layout) && !/Z(?![a-z])|UTC|GMT/.test(layout);
}

/** Reads a date in one layout. @generated */
function argsReadExactDate(
  text: string,
  layout: string,
  refuse: ArgsRefuse,
): Date | undefined {
  const fields = argsMatchLayout(text, layout);
  if (!fields) return refuse(`expected a date as ${layout}`);
  const get = (field: string, absent = "00"): string => fields.get(field) ?? absent;
  const day = `${get("yyyy", "1970")}-${get("MM", "01")}-${get("dd", "01")}`;
  const time = `T${get("HH")}:${get("mm")}:${get("ss")}.${get("SSS", "000")}`;
  const zone = get("Z", argsIsLocal(layout) ? "" : "Z").replace(/^.\d\d$/, "$&:00");
  return argsReadDate(day + time + zone, refuse);
}

/** A type that may take only one layout. @generated */
type ArgsTimeType<T = unknown> = ArgsType<T> & { layout?: string };

/** A date in one layout. @generated */
function argsExactDate(layout: string): ArgsTimeType<Date> {
  const notes = () => [`format: ${layout}`];
  return {
    name: "date",
    layout,
    notes,
    read: (text, refuse) => argsReadExactDate(text, layout, refuse),
  };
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

/** Whether an error is about something that was not given at all. @generated */
function argsIsMissing({ code }: ArgsError): boolean {
  return code === "missing-argument" || code === "missing-command";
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
