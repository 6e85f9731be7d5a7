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
      file: argsChoice(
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
    features: [argsDefaultCommands(), argsCommandWords(), argsVariables(), argsCommandErrors()],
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
        tags: [argsSwitches("text", "json")],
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
  for (const feature of features) feature.start?.(parse);
  argsReadWords(parse);
  for (const feature of features) if (!parse.printout) feature.finish?.(parse);
  if (parse.printout) return parse.printout;

  for (const { command } of argsLevels(parse)) command.fields.check(parse);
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
  for (const feature of parse.features) feature.conclude?.(parse, outcome);
  return outcome;
}

/** The words that the process was given. @generated */
function argsCommandLine(): string[] {
  // Under `node -e` and in a packaged Electron app, no script's path stands before them.
  const { argv, execArgv, versions, env } = process;
  const isInline = execArgv.some((flag) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(flag));
  const isPackaged =
    versions["electron"] && !("defaultApp" in process) && !env["ELECTRON_RUN_AS_NODE"];
  return argv.slice(isInline || isPackaged ? 1 : 2);
}

/** The width and colour that suit an output stream. @generated */
function argsTerminal(stream: "stdout" | "stderr"): ArgsStyle {
  const { isTTY, columns } = process[stream];
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isWanted = isTTY && !NO_COLOR && TERM !== "dumb";
  return {
    columns: columns || undefined,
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
  signal: AbortSignal;
  services: never;
  commandPath: string[];
};

/**
 * Runs a program with a signal that SIGINT and SIGTERM abort, and sets the exit code.
 * @generated
 */
async function argsRun<Root>(
  root: Root,
  services: unknown,
  dispatch: (root: Root, contextAt: ArgsContextAt<Root>) => Promise<number>,
): Promise<number> {
  const controller = new AbortController();
  const stop = (name: string): void => {
    const code = name === "SIGINT" ? 130 : 143;
    if (controller.signal.aborted) process.exit(code);
    setTimeout(() => process.exit(code), 5000).unref();
    controller.abort(Object.assign(new Error(`stopped by ${name}`), { name: "AbortError" }));
  };
  const onInterrupt = (): void => stop("SIGINT");
  const onTerminate = (): void => stop("SIGTERM");
  process.on("SIGINT", onInterrupt).on("SIGTERM", onTerminate);
  // Signal listeners do not keep Node running, and a handler may wait for nothing else.
  const keepAlive = setInterval(() => undefined, 2 ** 30);
  // An earlier run's exit code must not pass for one that this run's handler set.
  process.exitCode = 0;
  let code = 1;
  try {
    code = await dispatch(root, (...commandPath) => ({
      root,
      signal: controller.signal,
      services: services as never,
      commandPath,
    }));
  } catch (error) {
    const reason = error instanceof Error ? error.message || error.name : error;
    argsWrite("stderr", process.getBuiltinModule("node:util").format("error: %s\n", reason));
  }
  clearInterval(keepAlive);
  process.off("SIGINT", onInterrupt).off("SIGTERM", onTerminate);
  // The system keeps eight bits, which would turn 256 into success.
  return (process.exitCode = Number.isInteger(code) && code >= 0 && code < 256 ? code : 1);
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
    "_PROGRAM_complete() {",
    '  local IFS=" " line=${COMP_LINE-} i word typed=() words=() text quote current kept',
    "  local reply value owner owners menu lead prefix paths choices",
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
    '  for word in "${typed[@]}"; do _PROGRAM_unquote "$word"; words+=("$text"); done',
    "  current=$text",
    '  _PROGRAM_walk "${words[@]:1}"',
    '  _PROGRAM_value "${words[0]}" "$current"',
    "  if [[ ${COMP_WORDS[COMP_CWORD - 1]} == *[\\<\\>] ]]; then",
    '    owners= choices=() paths=file lead=$kept prefix=${current#"$kept"}',
    "  fi",
    "  for owner in $owners; do",
    '    _PROGRAM_row "$menu $owner" || continue',
    '    for ((i = 0; i < ${#reply[@]}; i += 2)); do _PROGRAM_offer "${reply[i]}"; done',
    "  done",
    '  for ((i = 0; i < ${#choices[@]}; i++)); do _PROGRAM_offer "$lead${choices[i]}"; done',
    "  [[ -z $paths || ${#COMPREPLY[@]} != 0 ]] || _PROGRAM_paths",
    "  return 0",
    "}",
  ];
}

/** The fish functions. @generated */
function argsFishLines(isCaseSensitive: boolean): string[] {
  return [
    "# Looks a name up for each of some owners, and prints the owner and its row.",
    "function _PROGRAM_find -a kind key owners",
    ...(isCaseSensitive
      ? []
      : ['  string match -qr -- "^-[^-]\\$" $key; or set key (string lower -- $key)']),
    '  for owner in (string split -n " " -- $owners)',
    '    set -l row (_PROGRAM_row "$kind $owner $key"); or continue',
    '    printf "%s\\n" $owner $row',
    "    return",
    "  end",
    "  return 1",
    "end",
    "",
    "# Prints the candidates for the value that is being typed after lead.",
    "function _PROGRAM_value -a program value lead current",
    '  set -l row (_PROGRAM_row "value $value"); or return',
    '  set -l prefix (string sub -s (math (string length -- "$lead") + 1) -- "$current")',
    '  if test -n "$row[2]"',
    '    set -l parts (string split -r -m 1 -- $row[2] "$prefix")',
    '    set -q parts[2]; and set lead "$lead$parts[1]$row[2]"; and set prefix $parts[2]',
    "  end",
    "  set -l choices $row[4..]",
    '  set program (string replace -r "^~/" "$HOME/" -- $program)',
    '  if test -n "$row[3]"; and type -q -- $program',
    '    set -a choices ($program "--completions=complete:$row[3]:$prefix" </dev/null 2>/dev/null)',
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
    "  set -l left (math (count $words) - 1)",
    "  set -l pending; set -l style; set -l ended; set -l bare",
    "  set -l value; set -l owners; set -l menu; set -l lead",
    "  for word in $words[2..]",
    "    set left (math $left - 1)",
    '    set -l here (_PROGRAM_row "place $place")',
    '    set value $here[1]; set owners $here[4]; set menu commands; set lead ""',
    '    set -l dashed (test -z "$ended"; and string match -r -- "^-[^0-9.]" $word)',
    '    set -q dashed[1]; and test "$style" != any; and set pending',
    "    if set -q pending[1]",
    "      set value $pending[1]; set -e pending[1]; set owners",
    '    else if test -z "$ended"; and test "$word" = --; and test $left != 0',
    "      set ended 1",
    '    else if set -q dashed[1]; or test "$ended$word$left" = -0',
    "      set -l row",
    '      set -l names -(string match -ar . -- (string match -rg "^-([^=]*)" -- $word))',
    '      string match -q -- "--*" $word; and set names (string split -f 1 = -- $word)',
    "      set lead -",
    "      for name in $names",
    '        set lead "$lead"(string sub -s 2 -- $name)',
    "        set row (_PROGRAM_find option $name $here[3]); or continue",
    "        test $row[1] -gt $place; and set place $row[1]",
    "        set -q row[3]; and break",
    "      end",
    "      set style $row[2]; set pending $row[3..]; set value; set owners",
    '      set -l rest (string sub -s (math (string length -- "$lead") + 1) -- $word)',
    '      string match -q -- "=*" "$rest"; and set lead "$lead="',
    '      if test -z "$rest"',
    '        set menu options; set owners $here[3]; set lead ""',
    '        test "$style" = attached; and set pending',
    "        not set -q pending[1]; and set bare 1; and continue",
    "      else",
    "        set value $pending[1]; set pending $pending[2..]",
    "      end",
    "    else if test $left = 0",
    '      test -z "$value$owners$ended"; and set menu options; and set owners $here[3]',
    "    else if set -l row (_PROGRAM_find command $word $owners)",
    "      set place $row[2]",
    '    else if test -z "$bare"; or begin; test -n "$value"; and not contains -- $word true false; end',
    "      set place $here[2]; set -a ended $here[5]",
    "    end",
    "    set bare",
    "  end",
    '  for owner in (string split -n " " -- "$owners")',
    '    set -l row (_PROGRAM_row "$menu $owner")',
    '    set -q row[2]; and printf "%s\\t%s\\n" $row',
    "  end",
    '  _PROGRAM_value $words[1] "$value" "$lead" "$current"',
    "end",
  ];
}

/** A `@complete` function. @generated */
type ArgsCompleter = (prefix: string) => Iterable<string>;

/** An argument that may have a function to complete its values. @generated */
type ArgsCompletable = ArgsCollection & { complete?: ArgsCompleter; isSecret?: boolean };

/** Has a function supply an argument's values when Tab is pressed. @generated */
function argsComplete(complete: ArgsCompleter): ArgsTag {
  return (argument: ArgsCompletable) => {
    argument.complete = complete;
  };
}

/** What Tab offers for one word of a value. @generated */
type ArgsOffer = {
  choices: string[];
  path?: string | undefined;
  callback?: ArgsCompleter | undefined;
  /** Set if the word may hold several values, of which the last is completed. */
  separator?: string | undefined;
};

/** What Tab offers for a word of some type. @generated */
function argsTypeOffer(type: ArgsCheckedType, isSecret = false): ArgsOffer {
  // A string of which nothing is known gets file names, as it would with no script installed.
  const isAnyText = type.name === "string" && !type.checks && !isSecret;
  const path = isAnyText ? "file" : ["file", "directory"].find((kind) => kind === type.name);
  const choices = type.name === "boolean" ? ["true", "false"] : (type.choices ?? []);
  // Shells pass candidates around as lines and tab-separated fields.
  return { path, choices: choices.filter((choice) => !/\p{Cc}/u.test(choice)) };
}

/** An offer for each word of one occurrence of an argument. @generated */
function argsOffersOf({
  row,
  type,
  complete: callback,
  separator,
  isSecret,
}: ArgsCompletable): ArgsOffer[] {
  return argsWordTypes(type).map((part: ArgsCompoundType) => {
    if (row.hidden) return { choices: [] };
    if (part.parts) return { choices: [], callback };
    return callback
      ? { choices: [], callback, separator }
      : { ...argsTypeOffer(part, isSecret), separator };
  });
}

/** The offer for a word that may belong to either of two alternatives. @generated */
function argsEitherOffer(first: ArgsOffer, second: ArgsOffer): ArgsOffer {
  return {
    choices: [...new Set([...first.choices, ...second.choices])],
    path: first.path === "file" ? "file" : (second.path ?? first.path),
    callback: first.callback ?? second.callback,
    separator: first.separator ?? second.separator,
  };
}

/**
 * Answers a script's `--completions=complete:N:prefix` with what a `@complete` function gives.
 * @generated
 */
function argsCallBack(request: string, functions: ArgsCompleter[]): string | undefined {
  const [, index, prefix = ""] = /^complete:(\d+):(.*)$/s.exec(request) ?? [];
  if (index === undefined) return undefined;
  try {
    const candidates = [...(functions[Number(index)]?.(prefix) ?? [])];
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
  const shells = argsOneOf<ArgsShell>(["bash", "zsh", "fish"]);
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

    const { rows, callbacks } = argsCompletionTable(parse.program);
    const answer = argsCallBack(request, callbacks);
    const shell = answer === undefined && shells.read(request, argsRefuser(parse, option, request));
    const text = shell ? argsCompletionScript(shell, parse.program, rows) : answer;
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

/** The positional words of a field, in order. @generated */
function argsPositionalWords(field: ArgsField): ArgsPositionalWord[] {
  if (!argsIsArgument(field)) {
    const lists = (field.parts ?? [])
      .map(([, part]) => argsPositionalWords(part))
      .filter((list) => list.length > 0);
    return argsIsUnion(field) && lists.length > 1 ? argsOverlay(lists) : lists.flat();
  }
  const { row, add, endsOptions = false }: ArgsStyled = field;
  const facts = { repeats: add !== undefined, comesFirst: argsPrecedesCommand(field), endsOptions };
  return row.positional ? argsOffersOf(field).map((offer) => ({ offer, ...facts })) : [];
}

/**
 * A level's positional words. If it has no collector, what is left goes to a parent's.
 * @generated
 */
function argsWordsAt({ command, commands, parents }: ArgsBranch): ArgsPositionalWord[] {
  const own = argsPositionalWords(command.fields);
  if (commands ?? own.some(({ repeats }) => repeats)) return own;
  const inherited = parents.flatMap((parent) => argsPositionalWords(parent.command.fields));
  return [...own, ...inherited.filter(({ repeats }) => repeats)];
}

/** A point on a command line: in a command, after so many of its positionals. @generated */
type ArgsPoint = {
  /** The positional that the next word would be. */
  word: ArgsPositionalWord | undefined;
  /** The place after that word. */
  next: number;
  /** The commands whose options work here, by their first place, innermost first. */
  optionOwners: number[];
  /** The commands whose own commands may be named here. */
  commandOwners: number[];
};

/**
 * Every visible level, and every place in them. A level's places come before those of its commands.
 * @generated
 */
type ArgsRoute = {
  stops: ArgsBranch[];
  places: ArgsPoint[];
  startOf: (level: ArgsLevel) => number;
};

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
    count += argsWordsAt(level).length + 1;
  }

  const places: ArgsPoint[] = [];
  // Innermost first, because a place takes on what its default command offers.
  for (const level of [...stops].reverse()) {
    const start = startOf(level);
    const words = argsWordsAt(level);
    const fallback = stops.find(({ row, parents }) => row?.isDefault && parents.at(-1) === level);
    const implied = fallback && places[startOf(fallback)];
    const optionOwners = implied?.optionOwners ?? [...level.parents, level].map(startOf).reverse();
    const ownCommands = level.commands ? [start] : [];
    const loop = words.findIndex(({ repeats }) => repeats);
    for (const [index, word] of words.entries()) {
      const next = start + (loop >= 0 && index === words.length - 1 ? loop : index + 1);
      places[start + index] = {
        word,
        next,
        optionOwners,
        commandOwners: word.comesFirst ? [] : ownCommands,
      };
    }
    places[start + words.length] = {
      word: implied?.word,
      next: implied?.word ? implied.next : count,
      optionOwners,
      commandOwners: [...ownCommands, ...(implied?.commandOwners ?? [])],
    };
  }
  // After a word that nothing takes, such as a hidden command, only the program's options are sure.
  places[count] = { word: undefined, next: count, optionOwners: [0], commandOwners: [] };
  return { stops, places, startOf };
}

/**
 * A key and its cells. A place is a point on the command line; an owner is a command's first place.
 * - `place N`: the next positional's value, the place after it, the owners of the options and of
 *   the commands that work here, and `last` if that positional ends the options.
 * - `options OWNER`, `commands OWNER`: names, each followed by its help.
 * - `option OWNER NAME`: how it takes its words (`plain`, `any`, `attached`), and each one's value.
 * - `command OWNER NAME`: the place that it leads to.
 * - `value N`: the kind of path, the separator, the callback's number, and the choices.
 * @generated
 */
type ArgsCompletionRow = readonly [key: string, ...cells: string[]];

/**
 * Gives offers their numbers, and `@complete` functions theirs. Equal ones share a number.
 * @generated
 */
function argsOfferNumbers() {
  const numbers = new Map<string, string>();
  const rows: ArgsCompletionRow[] = [];
  const callbacks: ArgsCompleter[] = [];
  const numberOf = ({ path = "", separator = "", callback, choices }: ArgsOffer): string => {
    if (callback && !callbacks.includes(callback)) callbacks.push(callback);
    const cells = [
      path,
      separator,
      callback ? String(callbacks.indexOf(callback)) : "",
      ...choices,
    ];
    const key = JSON.stringify(cells);
    const number = numbers.get(key) ?? String(numbers.size);
    if (!numbers.has(key)) rows.push([`value ${number}`, ...cells]);
    numbers.set(key, number);
    return number;
  };
  return { rows, callbacks, numberOf };
}

/** The first line of a help text. @generated */
function argsFirstLine(text = ""): string {
  return text.replace(/\n.*/s, "");
}

/** What a shell shows beside one of an option's names. @generated */
function argsOptionHelp({ row, label, negations }: ArgsNegatable, name: string): string {
  return negations?.includes(name) ? `Turn off ${label}.` : argsFirstLine(row.help);
}

/** The rows for some options, which work at a level. @generated */
function argsOptionRows(
  level: ArgsBranch,
  owner: number,
  options: ArgsStyled[],
  numberOf: (offer: ArgsOffer) => string,
): ArgsCompletionRow[] {
  const menu: string[] = [];
  const rows: ArgsCompletionRow[] = [];
  for (const argument of options.filter(({ row }) => !row.hidden)) {
    for (const name of argument.names) {
      if (argsFindOption(level, name)?.argument !== argument) continue;
      const { row, flags, style = "plain" } = argument;
      if (!row.positional && row.names.includes(name))
        menu.push(name, argsOptionHelp(argument, name));

      // A flag needs no row, unless using it chooses a default command.
      const values = flags?.includes(name) ? [] : argsOffersOf(argument).map(numberOf);
      if (values.length > 0 || level.row?.isDefault)
        rows.push([`option ${owner} ${argsFold(level, name)}`, style, ...values]);
    }
  }
  return menu.length > 0 ? [[`options ${owner}`, ...menu], ...rows] : rows;
}

/** The rows for a level's commands. @generated */
function argsCommandRows(
  level: ArgsBranch,
  { stops, places, startOf }: ArgsRoute,
): ArgsCompletionRow[] {
  if (!level.commands) return [];
  const owner = startOf(level);
  const below = stops.filter(({ parents }) => parents.at(-1) === level);
  const names = below.flatMap((child) => (child.row?.names ?? []).map((name) => ({ name, child })));
  const rows: ArgsCompletionRow[] = [
    [
      `commands ${owner}`,
      ...names.flatMap(({ name, child }) => [name, argsFirstLine(child.command.help)]),
    ],
  ];
  for (const { name, child } of names)
    rows.push([`command ${owner} ${argsFold(level, name)}`, String(startOf(child))]);

  const afterHelp = places.findIndex(
    ({ commandOwners }, index) => index >= owner && commandOwners.includes(owner),
  );
  if (!argsFindCommand(level, "help")) rows.push([`command ${owner} help`, String(afterHelp)]);
  return rows;
}

/**
 * All that the shells' scripts know of a program, and the `@complete` functions that they number.
 * @generated
 */
function argsCompletionTable(program: ArgsProgram): {
  rows: ArgsCompletionRow[];
  callbacks: ArgsCompleter[];
} {
  const route = argsRouteOf(program);
  const { rows: valueRows, callbacks, numberOf } = argsOfferNumbers();
  const features: ArgsPosixFeature[] = program.features ?? [];
  const isPosix = features.some((feature) => feature.isPosix);
  const placeRows = route.places.map(
    ({ word, next, optionOwners, commandOwners }, index): ArgsCompletionRow => [
      `place ${index}`,
      word ? numberOf(word.offer) : "",
      String(next),
      optionOwners.join(" "),
      commandOwners.join(" "),
      ...(word && (word.endsOptions || isPosix) ? ["last"] : []),
    ],
  );
  const nameRows = route.stops.flatMap((level) => {
    const own = level.command.fields.arguments;
    const options = level.parents.length > 0 ? own : [...own, ...program.builtIns];
    return [
      ...argsCommandRows(level, route),
      ...argsOptionRows(level, route.startOf(level), options, numberOf),
    ];
  });
  return { rows: [...placeRows, ...nameRows, ...valueRows], callbacks };
}

/** A shell that there is a completion script for. @generated */
type ArgsShell = "bash" | "zsh" | "fish";

/**
 * The completion script for a shell. Names and help only ever enter it between single quotes.
 * @generated
 */
function argsCompletionScript(
  shell: ArgsShell,
  { name: program, caseSensitive = false }: ArgsProgram,
  rows: readonly ArgsCompletionRow[],
): string {
  const quote = (text: string): string =>
    `'${shell === "fish" ? text.replace(/[\\']/g, "\\$&") : text.replaceAll("'", "'\\''")}'`;
  const id = `_argspec_${program.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}`)}_`;
  const named = (lines: string[]): string[] =>
    lines.map((line) => line.replaceAll("_PROGRAM_", id));
  const cases = rows.map(([key, ...cells]) => {
    const [label, list] = [quote(key), cells.map(quote).join(" ")];
    if (shell !== "fish") return `    ${label}) reply=(${list}) ;;`;
    return `  test "$key" = ${label}; and printf '%s\\n' ${list}; and return`;
  });
  const table = [`${id}row() {`, "  case $1 in", ...cases, "    *) return 1 ;;", "  esac", "}", ""];
  const scripts = {
    bash: [
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsBashLines(), ""]),
      `complete -F ${id}complete -- ${quote(program)}`,
    ],
    zsh: [
      `#compdef ${program.replace(/[^\p{L}\p{N}_.+@-]/gu, "_")}`,
      ...table,
      ...named([...argsWalkLines(caseSensitive), "", ...argsZshLines(), ""]),
      `compdef ${id}complete ${quote(program)}`,
      `if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}complete "$@"; fi`,
    ],
    fish: [
      `function ${id}row -a key`,
      ...cases,
      "end",
      "",
      ...named([...argsFishLines(caseSensitive), ""]),
      `complete -c ${quote(program)} -e`,
      `complete -c ${quote(program)} -f -a '(${id}complete)'`,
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
    '  reply=("")',
    "  return 1",
    "}",
    "",
    "# Follows the words up to the cursor. Sets what to offer: menus, or the value that",
    "# comes after lead in the last word.",
    "_PROGRAM_walk() {",
    '  local IFS=" " place=0 pending= style= ended= bare= word rest owner next options last',
    "  for word; do",
    "    shift",
    '    _PROGRAM_row "place $place"',
    "    value=${reply[0]} next=${reply[1]} options=${reply[2]} owners=${reply[3]}",
    "    last=${reply[4]-} menu=commands lead=",
    "    [[ -n $ended || $style == any && -n $pending || $word != -[!0-9.]* ]] || pending=",
    "    if [[ -n $pending ]]; then",
    "      value=${pending%% *} pending=${pending#* } owners=",
    "    elif [[ -z $ended && $word == -- && $# != 0 ]]; then",
    "      ended=1",
    "    elif [[ -z $ended && ($word == -[!0-9.]* || $word$# == -0) ]]; then",
    '      rest=${word#-} lead=- reply=("")',
    "      if [[ $word == --* ]]; then",
    '        lead=${word%%=*} rest=${word#"${word%%=*}"}',
    '        _PROGRAM_find option "$lead" "$options" && ((owner > place)) && place=$owner',
    "      fi",
    "      while [[ $word != --* && $rest == [!=]* && -z ${reply[1]-} ]]; do",
    '        _PROGRAM_find option "-${rest:0:1}" "$options" && ((owner > place)) && place=$owner',
    "        lead=$lead${rest:0:1} rest=${rest:1}",
    "      done",
    '      style=${reply[0]} pending="${reply[*]} " pending=${pending#* } value= owners=',
    "      [[ $rest != =* ]] || lead=$lead=",
    "      if [[ -z $rest ]]; then",
    "        menu=options owners=$options lead=",
    "        [[ $style != attached ]] || pending=",
    "        [[ -n $pending ]] || { bare=1; continue; }",
    "      else",
    "        value=${pending%% *} pending=${pending#* }",
    "      fi",
    "    elif (($# == 0)); then",
    "      [[ -n $value$owners$ended ]] || menu=options owners=$options",
    '    elif _PROGRAM_find command "$word" "$owners"; then',
    "      place=${reply[0]}",
    "    elif [[ -z $bare || -n $value && $word != true && $word != false ]]; then",
    "      place=$next ended=$ended$last",
    "    fi",
    "    bare=",
    "  done",
    "}",
    "",
    "# Sets paths, choices and prefix for the value that is being typed.",
    "_PROGRAM_value() {",
    "  local program=$1 separator callback line",
    '  prefix=${2#"$lead"} paths= choices=()',
    '  _PROGRAM_row "value $value" || return 0',
    '  paths=${reply[0]} separator=${reply[1]} callback=${reply[2]} choices=("${reply[@]:3}")',
    '  if [[ -n $separator && $prefix == *"$separator"* ]]; then',
    '    lead=$lead${prefix%"$separator"*}$separator prefix=${prefix##*"$separator"}',
    "  fi",
    "  [[ -n $callback ]] || return 0",
    '  [[ $program != "~/"* ]] || program=$HOME/${program:2}',
    "  while IFS= read -r line; do",
    '    [[ -z $line ]] || choices+=("$line")',
    '  done <<<"$("$program" "--completions=complete:$callback:$prefix" </dev/null 2>/dev/null)"',
    "}",
  ];
}

/** The zsh function. @generated */
function argsZshLines(): string[] {
  return [
    "_PROGRAM_complete() {",
    "  local value owner owners menu lead prefix paths name text current=$PREFIX",
    '  local -a reply choices described expl typed=("${(@Q)words[1,CURRENT-1]}")',
    "  local -i before=$compstate[nmatches]",
    "  [[ $compstate[quote] == \\' ]] || current=${current//(#b)\\\\(?)/$match[1]}",
    "  () {",
    "    emulate -L ksh",
    '    _PROGRAM_walk "${typed[@]:1}" "$current"',
    '    _PROGRAM_value "${typed[0]}" "$current"',
    "  }",
    "  for owner in ${(s: :)owners}; do",
    '    _PROGRAM_row "$menu $owner" || continue',
    '    for name text in "${reply[@]}"; do',
    '      described+=("${${name//\\\\/\\\\\\\\}//:/\\\\:}${text:+:${text//\\\\/\\\\\\\\}}")',
    "    done",
    "  done",
    "  (($#described)) && _describe -t ${menu/options/switches} ${menu%s} described",
    '  [[ -z $lead ]] || compset -P "${(b)lead}" || compset -P "${(b)${(q)lead}}"',
    "  (($#choices)) && _wanted values expl value compadd -a choices",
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
 * A page for each visible command, the program first. Nothing is repeated from a parent's page.
 * @generated
 */
function argsManual(program: ArgsProgram): ArgsPage[] {
  return argsAllLevels(program).map((level) => {
    const { fields, examples = [], remarks = [] } = level.command;
    fields.arguments.forEach(argsHideComputed);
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

/** A config value as JSON text. @generated */
function argsAsJson(value: unknown): string | undefined {
  // Some loaders give integers as bigints, which `JSON.stringify` refuses.
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === "bigint" ? Number(part) : part,
  );
}

/** A single value from a config file or the like, as the text that a type reads. @generated */
function argsDataText(data: unknown, type: ArgsType, isConfig: boolean): string | undefined {
  if (isConfig && type.name === "json") return argsAsJson(data);
  const isSingle = typeof data !== "object" || data instanceof Date || data instanceof Number;
  return isSingle ? argsDisplay(data) : undefined;
}

/** Reads one value, or one item of a collection, into an argument's slot. @generated */
function argsAcceptItem(parse: ArgsParse, argument: ArgsArgument, data: unknown): void {
  const type: ArgsCompoundType = argument.type;
  const isConfig = argument.slot.source === "config";
  const refuse = argsRefuser(parse, argument, argsDisplay(data));
  if (!type.readParts || !Array.isArray(data)) {
    const text = argsDataText(data, type, isConfig);
    if (text === undefined) refuse("expected a single value");
    else argsAccept(parse, argument, text);
    return;
  }
  const texts = data.map((part: unknown, index) =>
    argsDataText(part, type.parts?.[index] ?? type, isConfig),
  );
  const singles = texts.filter((text) => text !== undefined);
  if (singles.length < texts.length) refuse("expected a single value");
  else argsStore(parse, argument, type.readParts(singles, refuse));
}

/**
 * The items in a collection's data. A text is split at the separator, or else at commas.
 * @generated
 */
function argsItemsIn(argument: ArgsCollection, data: unknown): unknown[] | undefined {
  const { isEntry, parts }: ArgsCompoundType = argument.type;
  if (Array.isArray(data)) return data as unknown[];
  if (isEntry && typeof data === "object") return argsHasKeys(data) ? argsItemsOf(data) : undefined;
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
function argsAcceptData(parse: ArgsParse, argument: ArgsCollection, data: unknown): unknown {
  const items = argument.add ? argsItemsIn(argument, data) : [data];
  if (!items) return argsRefuser(parse, argument, argsDisplay(data))("expected an object");
  argument.slot.value = argument.create?.();
  for (const item of items) if (!argsIsFull(parse.errors)) argsAcceptItem(parse, argument, item);
  return argument.slot.value;
}

/** Checks a value that did not come from text, as its type would have. @generated */
function argsRecheck(
  type: ArgsCheckedType & ArgsCompoundType,
  value: unknown,
  refuse: ArgsRefuse,
): void {
  const refusePart: ArgsRefuse = (reason, details) =>
    refuse(reason, { text: argsDisplay(value), ...details });
  if (type.parts) {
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
function argsTypedForm({ type, add }: ArgsArgument, value: unknown): string {
  const isDuration = type.name === "duration" && !add;
  const text = isDuration ? `${String(value)}ms` : (argsNameOf(type, value) ?? argsDisplay(value));
  return text.trim() ? text : JSON.stringify(text);
}

/** An argument whose default may only be known when the program runs. @generated */
type ArgsComputed = ArgsArgument & { isComputed?: boolean };

/** Takes an argument's default from a function. Help calls it too, if `isShown`. @generated */
function argsDefaultFunction<T>(
  name: string,
  compute: () => T,
  isShown = true,
): ArgsTag<Exclude<T, undefined>> {
  return (argument: ArgsComputed & ArgsCollection) => {
    const { row, label } = argument;
    argument.isComputed = true;
    argsWordingOf(argument).default ??= () => {
      try {
        const value = isShown ? compute() : undefined;
        if (value !== undefined) return argsTypedForm(argument, value);
      } catch {
        return undefined;
      }
      return row.default === undefined ? undefined : argsLegible(String(row.default));
    };

    return (parse) => {
      let value: unknown;
      try {
        value = compute();
      } catch (error) {
        const foreign = argsMessageOf(error);
        argument.slot.source = "default";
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
      const items = argument.add ? argsItemsOf(value) : [value];
      for (const item of items) argsRecheck(argument.type, item, refuse);
      if (!argument.add) return value as Exclude<T, undefined>;

      // The result gets a collection of its own, which the program is free to change.
      argument.slot.value = argument.create?.();
      for (const item of items) argsStore(parse, argument, item);
      return argument.slot.value as Exclude<T, undefined>;
    };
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
 * Makes an argument fall back to the first of some environment variables that is set.
 * @generated
 */
function argsEnv(...names: string[]): ArgsTag {
  return (argument: ArgsStored) => {
    argument.variables = names;
    argsAddNote(argument, `env: ${names.join(", ")}`);
    argsWordingOf(argument).advice = `, unless ${names.join(" or ")} is set`;
    argsAddStored(argument, "env", (parse) => {
      const env = parse.options.env ?? process.env;
      for (const name of names) {
        const value: unknown = env[name];
        // A file of variables that was saved on Windows leaves a CR at the end of each.
        const text = typeof value === "string" ? value.replace(/\r$/, "") : "";
        if (text === "") continue;

        // After a bad command line a variable only counts as given, and is not read.
        argsCredit(argument, "env", `the variable ${name}`, text);
        if (!argsHasBadWords(parse)) argsAcceptData(parse, argument, text);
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
  // One that a variable can supply has advice on that, and does not hold up the command.
  return (
    !!argument.row.positional &&
    !argument.add &&
    argsIsNeeded(argument) &&
    !argument.wording?.advice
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
function argsEnterNamed(parse: ArgsParse, row: ArgsCommandRow): void {
  argsEnter(parse, row);
  if (row.deprecated === undefined) return;
  argsWarn(
    parse,
    `the command '${argsPathOf(parse.level).join(" ")}' is ${argsDeprecationNote(row.deprecated)}`,
  );
}

/** Reports a word that should have been a command. @generated */
function argsReportUnknownCommand(parse: ArgsParse, word: string): void {
  const { commands }: ArgsBranch = parse.level;
  if (!commands || argsIsExcused(parse.words)) return;
  const names = argsCommandNames(commands);
  const rivals = argsCommandsFor(parse.features, parse.level, word).map((row) => row.names[0]);
  const message =
    rivals.length > 1
      ? `ambiguous command '${word}'; it could be ${argsSome(rivals)}`
      : `unknown command '${word}'${argsSuggest(word, names) || `; expected one of ${argsSome(names)}`}`;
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

    read(parse: ArgsParse, { word, isOption }: ArgsToken): boolean {
      const { level, words, features } = parse;
      if (isOption || !argsExpectsCommand(parse)) return false;
      const asksForHelp = argsFold(level, word) === "help" && !argsFindCommand(level, word);
      const isHelp = feature.isHelping || (asksForHelp && !words.end);
      if (!isHelp && argsAwaitsPositional(level)) return false;

      const [row, rival] = asksForHelp ? [] : argsCommandsFor(features, level, word);
      if (asksForHelp) feature.isHelping = true;
      else if (row && !rival) argsEnterNamed(parse, row);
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
      if (token.uses ?? (!token.isOption && argsVacancy(parse.level))) return false;
      // What follows an unknown command may belong to it.
      if (commands?.isLost) return true;

      const advice = token.isOption && argsWhereItBelongs(parse, token.word);
      if (advice) argsReportOption(parse, token, (name) => `unknown option '${name}'${advice}`);
      else if (commands && !token.isOption) argsReportUnknownCommand(parse, token.word);
      else return false;
      return true;
    },
  };
}

/** The levels of a level's default command, of that one's default, and so on. @generated */
function argsDefaultLevels(program: ArgsProgram, level: ArgsLevel): ArgsBranch[] {
  const row = argsDefaultOf(level);
  const below = row && argsLevelBelow(program, level, row);
  return below ? [below, ...argsDefaultLevels(program, below)] : [];
}

/**
 * Lets the options of a level's default commands be named there already. Returns those.
 * @generated
 */
function argsLendOptions(program: ArgsProgram, level: ArgsLevel): ArgsArgument[] {
  const lent = argsDefaultLevels(program, level).flatMap(({ command }) => command.fields.arguments);
  level.options = [...level.options, ...lent];
  return lent;
}

/** Moves a cursor past the words that an option would take, without reading them. @generated */
function argsSkipValues(words: ArgsWords, { argument, name, text }: ArgsUse): void {
  const { flags, type, style }: ArgsStyled = argument;
  if (flags?.includes(name)) {
    if (text === undefined && name.length > 2 && /^(true|false)$/i.test(argsPeek(words) ?? ""))
      words.at++;
    return;
  }
  const count =
    style === "attached" ? 0 : argsWordTypes(type).length - (text === undefined ? 0 : 1);
  for (let index = 0; index < count; index++)
    if ((style === "any" ? argsNext : argsNextValue)(words) === undefined) return;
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
    for (const use of uses ?? []) argsSkipValues(words, use);
  }
  return { at: words.at, knowsAll };
}

/**
 * The command whose word follows the options that start at the current word, and where it stands.
 * @generated
 */
function argsCommandAhead(
  parse: ArgsParse,
): { row: ArgsCommandRow; at: number } | undefined {
  const { program, features } = parse;
  const level: ArgsBranch = parse.level;
  const namedBy = (word: string | undefined) => {
    const [row, rival] = word === undefined ? [] : argsCommandsFor(features, level, word);
    return rival ? undefined : row;
  };
  if (argsAwaitsPositional(level)) return undefined;

  for (const row of level.commands?.rows ?? []) {
    const below = argsLevelBelow(program, level, row);
    argsLendOptions(program, below);
    const { word, at, knowsAll } = argsLookAhead(parse, below);
    if (knowsAll && namedBy(word) === row) return { row, at };
  }
  // A command that does not take these options is still no value for the default command.
  const { word, at } = argsLookAhead(parse, level);
  const row = namedBy(word);
  return row && { row, at };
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

/** Enters a default command when a word needs it, or at the end. @generated */
function argsDefaultCommands(): ArgsCommandFeature {
  let lent: ArgsArgument[] = [];
  /** A command that was entered for the options before its word, and the level that it was entered from. */
  let early: { at: number; from: ArgsLevel } | undefined;

  const arrive = ({ program, level }: ArgsParse) => void (lent = argsLendOptions(program, level));
  const openDefault = (parse: ArgsParse) => {
    const { commands }: ArgsBranch = parse.level;
    const isHelping = parse.features.some((feature) => "isHelping" in feature && feature.isHelping);
    return commands?.isLost || isHelping ? undefined : argsDefaultOf(parse.level);
  };

  const readEarly = (
    parse: ArgsParse,
    token: ArgsToken,
    { at, from }: NonNullable<typeof early>,
  ) => {
    if (parse.words.at >= at) early = undefined;
    if (parse.words.at === at) return true;
    const isDefaults = !token.uses && argsClassify(parse.features, from, token.word).uses;
    const advice = `; it belongs to the command '${argsDefaultOf(from)?.names[0]}', not to '${parse.level.name}'`;
    if (!isDefaults) return false;
    argsReportOption(parse, token, (name) => `unknown option '${name}'${advice}`);
    for (const use of isDefaults) argsSkipValues(parse.words, use);
    return true;
  };

  return {
    start(parse) {
      argsFindCommands(parse.level);
      arrive(parse);
    },
    arrive,
    explain: argsExplainDefault,

    read(parse, token) {
      if (early && readEarly(parse, token, early)) return true;
      const { level, words } = parse;
      const fallback = openDefault(parse);
      if (!fallback) return false;

      if (token.isOption) {
        if (token.uses?.every(({ argument }) => !lent.includes(argument))) return false;
        const ahead = early ? undefined : argsCommandAhead(parse);
        if (ahead) early = { at: ahead.at, from: level };
        (ahead ? argsEnterNamed : argsEnter)(parse, ahead?.row ?? fallback);
      } else {
        // A word that the default command could not take is a mistyped command.
        const [below] = argsDefaultLevels(parse.program, level);
        const takesWords =
          below?.commands ?? below?.command.fields.arguments.some(({ row }) => row.positional);
        const isCommand =
          argsExpectsCommand(parse) &&
          (argsFold(level, token.word) === "help" ||
            argsCommandsFor(parse.features, level, token.word).length === 1);
        if (!takesWords || isCommand || argsVacancy(level)) return false;
        argsEnter(parse, fallback);
      }
      // The word is read again, by the command that has been entered.
      words.at--;
      return true;
    },

    finish(parse) {
      for (let row = openDefault(parse); row; row = openDefault(parse)) argsEnter(parse, row);
    },
  };
}

/** A feature that may end the options at the first positional. @generated */
type ArgsPosixFeature = ArgsFeature & { isPosix?: boolean };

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
  /** Picks one of several members that all have what they need. */
  settleTie?: (parse: ArgsParse, complete: ArgsMember[]) => ArgsMember | undefined;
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
    label: row.positional ?? names.find((name) => name.length > 2) ?? names.join(),
    slot: {},
    take: argsTakeValue,
    ...form,
    isRequired: row.required ?? (!form.empty && row.default === undefined),
    fallbacks: [],
    arguments: [],
    check: (parse) => argsIsNeeded(argument) && argsRequire(parse, argument),
    build: (parse) => argsResolve(parse, argument) as T,
    usage: (withOptions) => argsArgumentUsage(argument, withOptions),
  };
  argument.arguments.push(argument);
  for (const tag of row.tags ?? []) {
    const fallback = tag(argument);
    if (fallback) argument.fallbacks.push(fallback);
  }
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
  /** Splits one occurrence into several values. */
  separator?: string;
};

/** An argument that gets an item from each occurrence. @generated */
function argsCollection<T>(
  row: ArgsRow & { type: ArgsType },
  create: () => T,
  add: ArgsArgument["add"],
): ArgsArgument<T> {
  return Object.assign(argsArgument<T>(row, row.type, { add, empty: create }), { create });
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
  return level.commands?.rows.find(
    (row) => row.names.some(matches) || row.hiddenNames?.some(matches),
  );
}

/**
 * Whether an occurrence turns a flag on. A long one may be followed by `true` or `false`.
 * @generated
 */
function argsFlagState(
  parse: ArgsParse,
  { argument, name, text }: ArgsUse,
): boolean | undefined {
  const mayFollow = text === undefined && name.length > 2;
  const isFollowed =
    mayFollow && ["true", "false"].includes(argsPeek(parse.words)?.toLowerCase() ?? "");
  const stated = isFollowed ? argsNext(parse.words) : text;
  return stated === undefined || argsBoolean().read(stated, argsRefuser(parse, argument, stated));
}

/** Reads an occurrence of a flag. Saying the same thing twice is fine. @generated */
function argsTakeFlag(parse: ArgsParse, use: ArgsUse): void {
  const text = argsFlagState(parse, use)?.toString();
  if (text && text !== use.argument.slot.text) argsTakeValue(parse, { ...use, text });
}

/** An option that is true if it is there. @generated */
function argsFlag(row: ArgsRow<boolean>): ArgsArgument<boolean> {
  return argsArgument(
    row,
    { read: argsBoolean().read },
    { flags: row.names, take: argsTakeFlag, empty: () => false },
  );
}

/** An argument that may have names which turn it off. @generated */
type ArgsNegatable = ArgsArgument & { negations?: string[] };

/** Leaves an argument out of the result if nothing gives it a value. @generated */
function argsOptional<T>(argument: ArgsArgument<T>): ArgsArgument<T> & ArgsOptional<T> {
  argument.isRequired = false;
  argument.empty = undefined;
  return Object.assign(argument, { isAbsent: () => argument.slot.value === undefined });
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
  const parts = Object.entries(table);
  const all: ArgsArgument[] = [];
  for (const [, field] of parts) all.push(...field.arguments);
  return {
    parts,
    arguments: all,
    check(parse) {
      for (const [, field] of parts) field.check(parse);
    },
    build(parse) {
      const object = {};
      for (const [key, field] of parts) {
        const value = field.build(parse);
        if (!field.isAbsent?.()) argsSetKey(object, key, value);
      }
      return object as ArgsObject<Fields>;
    },
    usage: (withOptions) => argsFieldsUsage(Object.values(table), withOptions),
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
function argsWarn({ features, options }: ArgsParse, warning: string): void {
  const known: (ArgsFeature & { warning?: string })[] = features;
  if (!options.terminal || known.some((feature) => feature.warning === warning)) return;
  known.push({
    warning,
    conclude(_, { kind }) {
      if (kind !== "print") argsWrite("stderr", `warning: ${warning}\n`);
    },
  });
}

/** An argument that may have a flag for each of its values. @generated */
type ArgsSwitched = ArgsArgument & { switches?: Map<string, string> };

/**
 * Makes an argument's names flags. `texts` has the value that each of its row's names stands for.
 * @generated
 */
function argsSwitches(...texts: string[]): ArgsTag {
  return (argument: ArgsSwitched) => {
    const { names, row } = argument;
    const switches = new Map(names.map((name, index) => [name, texts[index] ?? ""]));
    const states = new Map<string, ArgsSlot>();
    let chosen = "";
    argument.switches = switches;
    argument.flags = names;
    argument.label = row.names.filter((name) => name.length > 2).join("|");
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
      } else if (argument.add || row.lastWins || (slot.text ?? text) === text) {
        [chosen, slot.text] = [name, text];
        argsAccept(parse, argument, text);
      } else argsFail(parse, "conflict", name, `${name} cannot be used with ${chosen}`);
    };
  };
}

/** A value and where it came from. @generated */
type ArgsSourced<T> = { value: T; source: ArgsSource | "trailing" };

/** An argument whose value, or each of whose items, may come with its source. @generated */
type ArgsTelling<T = unknown> = ArgsArgument<T> & { tells?: "whole" | "items" };

/** Where an argument's value has come from. @generated */
function argsSourceOf({ slot }: ArgsArgument): ArgsSource {
  return (slot.source ?? "default") as ArgsSource;
}

/** Pairs an argument's value with its source. @generated */
function argsChoice<T>(field: ArgsField<T>): ArgsTelling<ArgsSourced<T>> {
  const { build } = field;
  const argument = field as ArgsField as ArgsTelling<ArgsSourced<T>>;
  argument.tells = "whole";
  argument.build = (parse) => ({ value: build(parse), source: argsSourceOf(argument) });
  return argument;
}

/**
 * An argument that may take its words in another way than the next one that is no option.
 * @generated
 */
type ArgsStyled = ArgsArgument & { style?: "any" | "attached"; endsOptions?: boolean };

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
  if (level.parents.length === 0) return sections;
  level.command.help = argsCommandHelp(level);

  // Of the built-in options, a command lists only the first, which is help.
  const options = sections
    .get("Options")
    ?.filter((entry) => !program.builtIns.some((each) => each === entry.argument));
  sections.set("Options", [
    ...(options ?? []),
    ...argsEntriesAt(level, program.builtIns.slice(0, 1)),
  ]);

  const inherited = argsEntriesAt(
    level,
    level.parents.flatMap(({ command }) => command.fields.arguments),
  );
  const hasPositionals = inherited.some(({ argument }) => argument?.row.positional);
  return sections.set(hasPositionals ? "Global arguments" : "Global options", inherited);
}

/** A command's help text, with a warning if it is deprecated. @generated */
function argsCommandHelp({ command, row }: ArgsBranch): string {
  const advice = row?.deprecated;
  const warning = advice ? `Deprecated: ${advice}` : advice === "" && "Deprecated.";
  return [command.help, warning].filter(Boolean).join("\n\n");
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
    argsIsNeeded(argument) && !row.positional ? (wording.required ?? "required") : "",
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

/** The usage line of a level. @generated */
function argsUsageLines(pen: ArgsPen, level: ArgsLevel): string[] {
  const heading = "Usage:";
  const [first = "", ...rest] = argsWrap(pen, argsUsagePhrases(level), heading.length + 1);
  return [pen.heading(heading) + first.slice(heading.length), ...rest];
}

/** An entry of help: its term, and from `column` on its text. @generated */
function argsEntryLines(
  pen: ArgsPen,
  term: string,
  text: string[],
  column: number,
): string[] {
  const gap = 2;
  const indent = term.search(/\S/);
  const paint = (line: string) => line.replace(/\S.*/, pen.name);
  const [first = "", ...rest] = text;
  if (pen.measure(term) + gap <= column)
    return [paint(term) + first.slice(pen.measure(term)), ...rest];
  return [...argsWrap(pen, [term], indent).map(paint), ...(first.trim() ? text : rest)];
}

/** A page of help. A brief one has only first paragraphs, and no details or examples. @generated */
function argsLayOut(
  pen: ArgsPen,
  level: ArgsLevel,
  sections: ArgsSections,
  isBrief: boolean,
): string {
  const { help, examples, remarks = [] } = level.command;
  const cut = (text: string) => (isBrief ? text.replace(/\n\n.*/s, "") : text);

  // Long names line up after the short ones.
  const terms = [...sections.values()].flat().map(({ term }) => term);
  const hasShortNames = terms.some((term) => /^-[^-]/.test(term));
  const indented = (term: string) =>
    " ".repeat(hasShortNames && term.startsWith("--") ? 6 : 2) + term;

  // A term that is too wide for the column gets its text on the next line.
  const [widestTerm, narrowestText, narrowestColumn] = [32, 30, 10];
  const widths = terms
    .map((term) => pen.measure(indented(term)))
    .filter((width) => width <= widestTerm);
  const wanted = Math.max(narrowestColumn, ...widths) + 2;
  const column = pen.width - wanted < narrowestText ? narrowestColumn : wanted;

  const entryLines = ({ term, help, notes, argument }: ArgsHelpEntry) => {
    const bracketed = notes.map((note) => `[${note}]`);
    const details = (!isBrief && argument?.wording?.details) || [];
    const text = [
      ...argsWrapText(pen, cut(help), column, bracketed),
      ...details.flatMap((line) => argsWrapText(pen, line, column + 2)),
    ];
    return argsEntryLines(pen, indented(term), text, column);
  };

  const blocks = help ? [argsWrapText(pen, cut(help))] : [];
  blocks.push(argsUsageLines(pen, level));
  for (const [heading, entries] of sections) {
    const intro = entries[0]?.intro;
    const lead = [pen.heading(`${heading}:`), ...(intro ? argsWrapText(pen, cut(intro), 2) : [])];
    if (entries.length > 0) blocks.push([...lead, ...entries.flatMap(entryLines)]);
  }
  if (!isBrief) {
    if (examples)
      blocks.push([pen.heading("Examples:"), ...examples.map((text) => text.replace(/^/gm, "  "))]);
    blocks.push(...remarks.map((remark) => argsWrapText(pen, remark)));
  }
  return `${blocks.map((lines) => lines.map((line) => line.trimEnd()).join("\n")).join("\n\n")}\n`;
}

/** Ends a parse with the help of the command that has been reached. @generated */
function argsPrintHelp(parse: ArgsParse, isBrief = false): void {
  const { level, program } = parse;
  const pen = argsPenFor(parse, "stdout");
  let sections = argsSectionsOf([...level.command.fields.arguments, ...program.builtIns]);
  for (const feature of parse.features) sections = feature.explain?.(parse, sections) ?? sections;

  const full = argsLayOut(pen, level, sections, false);
  const shown = argsLayOut(pen, level, sections, isBrief);
  const text = shown === full ? full : `${shown}\nSee '--help' for more.\n`;
  parse.printout = { kind: "print", reason: "help", text };
}

/** The outcome of a parse that has found errors. @generated */
function argsFailure(parse: ArgsParse): ArgsOutcome<never> {
  const pen = argsPenFor(parse, "stderr");
  const errors = argsFinalErrors(parse);
  const lines = errors.map(({ message }) => `${pen.alarm("error:")} ${message}`);
  if (argsIsFull(parse.errors)) lines.push(`Parsing stopped after ${parse.errors.length} errors.`);
  lines.push("", ...argsUsageLines(pen, parse.level), "", "See '--help'.\n");
  return { kind: "error", errors, text: lines.join("\n") };
}

/** What help and errors are written with. @generated */
type ArgsPen = {
  width: number;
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
  const { columns = 80, color } = options.terminal?.(stream) ?? options;
  const [narrowest, widest] = [40, 100];
  const [bold, cyan, boldRed] = ["1", "36", "1;31"];
  const ink = (code: string) => (text: string) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  return {
    width: Math.min(Math.max(columns, narrowest), widest),
    measure: (text) => text.length,
    breaks: /(?= )/,
    heading: ink(bold),
    name: ink(cyan),
    alarm: ink(boldRed),
    ...program.script,
  };
}

/**
 * Fills lines with phrases, after an indent. A phrase is only broken if no line could hold it.
 * @generated
 */
function argsWrap(pen: ArgsPen, phrases: string[], indent = 0): string[] {
  const fits = (text: string) => indent + pen.measure(text.trim()) <= pen.width;
  const lines: string[] = [];
  let line = "";
  for (const phrase of phrases) {
    for (const piece of fits(phrase) ? [` ${phrase}`] : ` ${phrase}`.split(pen.breaks)) {
      if (line.trim() && !fits(line + piece)) {
        lines.push(line);
        line = "";
      }
      line += piece;
    }
  }
  return [...lines, line].map((each) => " ".repeat(indent) + each.trim());
}

/** Wraps a text whose own line breaks are meant. `notes` follow its last line. @generated */
function argsWrapText(
  pen: ArgsPen,
  text: string,
  indent = 0,
  notes: string[] = [],
): string[] {
  const lines = text.split("\n");
  return lines.flatMap((line, index) =>
    argsWrap(pen, index === lines.length - 1 ? [line, ...notes] : [line], indent),
  );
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
    return names.join(", ") + (wording?.value ?? value);
  }
  return (argsIsNeeded(argument) ? label : `[${label.replace(/^<(\S*)>$/, "$1")}]`) + dots;
}

/** What an argument adds to a usage line. @generated */
function argsArgumentUsage(argument: ArgsArgument, withOptions: boolean): string[] {
  const isShown = argument.row.positional || (withOptions && argsIsNeeded(argument));
  return isShown && !argument.row.hidden ? [argsTerm(argument, [argument.label])] : [];
}

/** What some fields add to a usage line: the options first, and then the positionals. @generated */
function argsFieldsUsage(fields: ArgsField[], withOptions: boolean): string[] {
  const rank = (field: ArgsField) => Number(field.arguments.some(({ row }) => row.positional));
  return fields.sort((a, b) => rank(a) - rank(b)).flatMap((field) => field.usage(withOptions));
}

/** A level's usage line, in phrases that should not be broken. @generated */
function argsUsagePhrases(level: ArgsLevel): string[] {
  const mostOptions = 6; // More than this would bury the rest of the line.
  const phrases = [...level.parents, level].flatMap((each) => {
    const { fields } = each.command;
    const required = fields.arguments.filter(
      (argument) => argsIsNeeded(argument) && !argument.row.positional,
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
  if (!argsIsFull(errors)) errors.push({ code, argument, message, at: words.at, ...details });
}

/** The function that refuses a text as an argument's value. @generated */
function argsRefuser(
  parse: ArgsParse,
  { label, slot }: ArgsArgument,
  given: string,
): ArgsRefuse {
  return (reason, { text = given, ...details } = {}) => {
    const origin = slot.origin ? ` (from ${slot.origin})` : "";
    const message = `invalid value '${text}' for ${label}${origin}: ${reason}`;
    return argsFail(parse, "invalid-value", label, message, { typed: [text], ...details });
  };
}

/** Puts a value into an argument's slot, unless it was refused. @generated */
function argsStore(parse: ArgsParse, { slot, add }: ArgsArgument, value: unknown): void {
  if (value !== undefined)
    slot.value = add ? add(slot.value as never, value as never, parse) : value;
}

/** Reads a text into an argument's slot. @generated */
function argsAccept(parse: ArgsParse, argument: ArgsArgument, text: string): void {
  argsStore(parse, argument, argument.type.read(text, argsRefuser(parse, argument, text)));
}

/**
 * Notes a text from the command line. Returns false, after an error, if it is one too many.
 * @generated
 */
function argsAdmit(
  parse: ArgsParse,
  { slot, label, row, add }: ArgsArgument,
  text: string,
): boolean {
  const earlier = slot.text;
  slot.text = text;
  if (earlier === undefined || add || row.lastWins) return true;

  const message = `${label} given twice: '${earlier}' and '${text}'`;
  argsFail(parse, "duplicate", label, message, { typed: [earlier, text] });
  return false;
}

/** The value of an option: the one in its own word, or else the next word. @generated */
function argsValueText(
  parse: ArgsParse,
  { argument, name, text }: ArgsUse,
): string | undefined {
  const { words } = parse;
  const value = text ?? argsNextValue(words);
  if (value !== undefined) return value;

  const next = argsPeek(words);
  const joined = `${name}=${next}`;
  const message = `${argument.label} needs a value${next ? `; did you mean '${joined}'?` : ""}`;
  words.excused = words.at;
  return argsFail(parse, "missing-value", argument.label, message, { typed: [joined] });
}

/** Reads an occurrence of an argument that takes one word. @generated */
function argsTakeValue(parse: ArgsParse, use: ArgsUse): void {
  const text = argsValueText(parse, use);
  if (text !== undefined && argsAdmit(parse, use.argument, text))
    argsAccept(parse, use.argument, text);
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
  for (const feature of parse.features) if (feature.read?.(parse, token)) return;

  const positional = token.isOption ? undefined : argsVacancy(parse.level);
  if (positional) argsGive(parse, { argument: positional, name: "", text: token.word });
  else if (token.uses) for (const use of token.uses) argsGive(parse, use);
  else argsReportStray(parse, token);
}

/**
 * Reads words until they run out, something is to be printed, or there are too many errors.
 * @generated
 */
function argsReadWords(parse: ArgsParse): void {
  const { words, errors, features } = parse;
  while (!parse.printout && !argsIsFull(errors)) {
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

/** The option that a name stands for. A long one matches in any letter case. @generated */
function argsFindOption(
  level: ArgsLevel,
  typed: string,
  text?: string,
): ArgsUse | undefined {
  const folded = level.isCaseSensitive || typed.length < 3 ? "" : typed.toLowerCase();
  for (const argument of level.options) {
    for (const name of argument.names) {
      const matches =
        name === typed || (name.length === folded.length && name.toLowerCase() === folded);
      if (matches) return { argument, name, text };
    }
  }
  return undefined;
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
  const dashes = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212";
  return (
    dashes.includes(word[0] ?? "-") &&
    argsVisibleNames(level).map(argsBare).includes(argsBare(word))
  );
}

/** What a word is, where an option may stand. @generated */
function argsClassify(features: ArgsFeature[], level: ArgsLevel, word: string): ArgsToken {
  const isDashed = argsIsOption(word);
  let uses: ArgsUse[] | undefined;
  for (const feature of features) uses ??= feature.spell?.(level, word);
  if (isDashed) uses ??= argsOptionsIn(level, word);
  return { word, uses, isOption: isDashed || !!uses || argsHasPastedDash(level, word) };
}

/** Whether an argument has to be given, because nothing will stand in for it. @generated */
function argsIsNeeded({ isRequired, fallbacks }: ArgsArgument): boolean {
  return isRequired && fallbacks.length === 0;
}

/** Reports an argument that was not given. Such errors come after all others. @generated */
function argsRequire(parse: ArgsParse, { slot, label, wording }: ArgsArgument): void {
  const message = `${label} is required${wording?.advice ?? ""}`;
  if (!slot.source) argsFail(parse, "missing-argument", label, message, { at: Infinity });
}

/**
 * An argument's value. If it was not given, its fallbacks and then its default are tried.
 * @generated
 */
function argsResolve(parse: ArgsParse, argument: ArgsArgument): unknown {
  const { slot, row } = argument;
  for (const fallback of argument.fallbacks) if (!slot.source) slot.value = fallback(parse);
  if (!slot.source && row.default !== undefined) {
    slot.source = "default";
    slot.origin = "the default";
    argsAccept(parse, argument, String(row.default));
  }
  if (argument.isRequired) argsRequire(parse, argument);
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
    options: [...own, ...program.builtIns],
    positionals: own.filter(({ row }) => row.positional),
    isCaseSensitive: !!program.caseSensitive,
  };
  const features = program.features ?? [];
  return { program, options, features, level, words: { list, at: 0 }, errors: [] };
}

/** The program and the commands that have been reached, outermost first. @generated */
function argsLevels({ level }: ArgsParse): ArgsLevel[] {
  return [...level.parents, level];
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
  flags?: string[];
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
  /** What follows its names. */
  value?: string;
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

/** Yes or no, in any of the usual words. @generated */
function argsBoolean(): ArgsType<boolean> {
  return {
    name: "boolean",
    read(text, refuse) {
      const word = text.toLowerCase();
      if (["true", "yes", "on", "1"].includes(word)) return true;
      return ["false", "no", "off", "0"].includes(word) ? false : refuse("expected true or false");
    },
  };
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
 * The digits under each field of a layout such as `yyyy-MM-dd`, if the text has that layout.
 * @generated
 */
function argsMatchLayout(text: string, layout: string): Map<string, string> | undefined {
  if (text.length !== layout.length) return undefined;
  const fields = new Map<string, string>();
  for (const part of layout.matchAll(/(yyyy|MM|dd|HH|hh|mm|ss|SSS)|[^]/g)) {
    const typed = text.slice(part.index, (part.index ?? 0) + part[0].length);
    if (part[1] ? !/^\d+$/.test(typed) : typed !== part[0]) return undefined;
    if (part[1]) fields.set(part[1] === "hh" ? "HH" : part[1], typed);
  }
  return fields;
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
  return argsReadDate(/HH|hh|mm|ss|SSS/.test(layout) ? day + time : day, refuse);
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

/** A value as help and errors show it. @generated */
function argsDisplay(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  if (value instanceof Map)
    return [...value].map((entry) => entry.map(argsDisplay).join("=")).join(", ");
  if (Array.isArray(value) || value instanceof Set) return [...value].map(argsDisplay).join(", ");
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
function argsIsFull(errors: ArgsError[]): boolean {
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
  const within = (slips: number) => names.find((name) => argsIsNear(typed, argsBare(name), slips));

  // A short word is near too many names for a guess to help.
  let match = typed && within(0);
  if (typed.length > 2) match ??= within(1);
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
