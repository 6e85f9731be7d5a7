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
  const root = argsEnter(scan, argsRootCommand(scan));
  while (argsNext(scan)) {
    if (argsOffer(scan)) continue;
    switch (scan.name) {
      case "-h": case "--help": return { kind: "print", reason: "help", text: scan.page().help() };
      case "--completions": {
        const text = argsCompletions(scan);
        if (text === undefined) break;
        return { kind: "print", reason: "completions", text };
      }
      case "--man": return { kind: "print", reason: "man", text: argsManText() };
      default: if (!argsOfferDefault(scan)) argsUnknown(scan);
    }
  }
  if (scan.helping && !scan.lost) return { kind: "print", reason: "help", text: scan.page().help() };
  while (argsEnterDefault(scan, false)) continue;
  scan.failed = scan.errors.length > 0;
  argsSettle(scan);
  if (scan.errors.length) return argsFailure(scan);
  const value: Args = root.build();
  return scan.errors.length > 0 ? argsFailure(scan) : { kind: "ok", value };
}

/** Parses the command line and calls its handler. Sets and returns the exit code. @generated */
export async function runArgs(
  ...[options]: ArgsRunParameters<readonly string[], ArgsServices>
): Promise<number> {
  const result = tryParseArgs(options?.argv ?? process.argv.slice(2));
  if (result.kind !== "ok") {
    argsWrite(result.kind === "print" ? 1 : 2, result.text);
    return (process.exitCode = result.kind === "print" ? 0 : 2);
  }
  const services = options?.services as never;
  return argsRun((signal) => argsDispatch({ root: result.value, signal, services }));
}

/** What `tryParseArgs` returns. @generated */
export type ArgsResult =
  | { kind: "ok"; value: Args }
  | { kind: "print"; reason: "help" | "version" | "completions" | "man"; text: string }
  | { kind: "error"; errors: ArgsError[]; text: string };

/** Usage, options and help of the program. @generated */
function argsPage(): ArgsPage {
  const usage = "Usage: tasks [options] [command]";
  const options = "-f --file -n --dry-run -h --help --completions --man".split(" ");
  const help = () =>
    "Keep a list of things to do.\n\n" +
    usage + "\n\n" +
    "Commands:\n" +
    "  add                        Add a task.\n" +
    "  list, ls                   List the open tasks. [default]\n" +
    "  done                       Finish tasks.\n" +
    "  tags                       Work with tags.\n\n" +
    "Options:\n" +
    argsWithDefault(
      "  -f, --file <file>          Where the list is kept. [env: TASKS_FILE]",
      { room: 10, column: 29 },
      () => defaultFile(),
    ) + "\n" +
    "  -n, --dry-run              Show what would happen, and save nothing.\n" +
    "  -h, --help                 Print help.\n" +
    "      --completions <shell>  Print a completion script.\n" +
    "                             [choices: bash, zsh, fish]\n" +
    "      --man                  Print the man page.\n\n" +
    "Examples:\n" +
    "  tasks add Water the plants --due 2030-01-31 -t home\n";
  return { usage, options, help, commands: ["add", "list", "done", "tags"] };
}

/** Parses what stands outside the commands. @generated */
function argsRootCommand(scan: ArgsScan) {
  let file: string | undefined;
  let dryRun: boolean | undefined;
  let action: ReturnType<
    | typeof argsAddCommand
    | typeof argsListCommand
    | typeof argsDoneCommand
    | typeof argsTagsCommand
  > | undefined;

  return {
    page: argsPage,
    accept(): boolean {
      switch (scan.name ||
        (scan.done ? "" : argsCommand(scan, action, ["add", "list", "ls", "done", "tags", "help"]))) {
        case "-f": case "--file": file = argsCheckPath(scan, argsTake(scan, "--file")); break;
        case "-n": case "--dry-run": dryRun = argsFlag(scan, "--dry-run"); break;
        case "add": action = argsEnter(scan, argsAddCommand(scan)); break;
        case "list": case "ls": action = argsEnter(scan, argsListCommand(scan)); break;
        case "done": action = argsEnter(scan, argsDoneCommand(scan)); break;
        case "tags": action = argsEnter(scan, argsTagsCommand(scan)); break;
        case "help": scan.helping = true; break;
        default: return false;
      }
      return true;
    },
    enterDefault: (atWord: boolean) => !atWord && (action = argsEnter(scan, argsListCommand(scan))),
    settle(): void {
      file ??= argsCheckPath(scan, argsFromEnv(scan, "--file", "TASKS_FILE"));
      if (!action) argsMissingCommand(scan);
    },
    build: () => ({
      file: argsChoice(
        scan,
        "--file",
        argsNeed(
          scan,
          "--file",
          file ?? argsCheckPath(scan, argsFromFunction(scan, "--file", "defaultFile", () => defaultFile())),
        ),
      ),
      dryRun: dryRun ?? false,
      action: action!.build(),
    }),
  };
}

/** Parses the command add. @generated */
function argsAddCommand(scan: ArgsScan) {
  let words: string[] | undefined;
  let due: Date | undefined;
  let tag: string[] | undefined;

  return {
    page: argsAddPage,
    accept(): boolean {
      switch (scan.name) {
        case "--words": case "": words = argsAdd(words, argsTake(scan, "<words>", true)); break;
        case "--due": due = argsReadExactDate(scan, argsTake(scan, "--due"), "yyyy-MM-dd"); break;
        case "-t": case "--tag": tag = argsAdd(tag, argsTake(scan, "--tag", true)); break;
        default: return false;
      }
      return true;
    },
    settle(): void {
      words ??= argsRequire(scan, "<words>");
    },
    build: () => ({
      command: "add" as const,
      words: words!,
      ...(due !== undefined && { due }),
      tag: tag ?? [],
    }),
  };
}

/** Usage, options and help of the command add. @generated */
function argsAddPage(): ArgsPage {
  const usage = "Usage: tasks add [options] <words>...";
  const options = "--words --due -t --tag -f --file -n --dry-run -h --help --completions --man".split(" ");
  const help = () =>
    "Add a task.\n\n" +
    usage + "\n\n" +
    "Arguments:\n" +
    "  <words>...             What to do.\n\n" +
    "Options:\n" +
    "      --due <date>       When it is due. [format: yyyy-MM-dd]\n" +
    "  -t, --tag <string>...  A tag to give it.\n" +
    "  -h, --help             Print help.\n\n" +
    "Global options:\n" +
    argsWithDefault(
      "  -f, --file <file>      Where the list is kept. [env: TASKS_FILE]",
      { room: 14, column: 25 },
      () => defaultFile(),
    ) + "\n" +
    "  -n, --dry-run          Show what would happen, and save nothing.\n";
  return { usage, options, help };
}

/** Parses the command list. @generated */
function argsListCommand(scan: ArgsScan) {
  let all: boolean | undefined;
  let tag: string | undefined;
  let format: Extract<Args["action"], { command: "list" }>["format"] | undefined;

  return {
    page: argsListPage,
    accept(): boolean {
      switch (scan.name) {
        case "-a": case "--all": all = argsFlag(scan, "--all"); break;
        case "-t": case "--tag": tag = argsTake(scan, "--tag"); break;
        case "--text":
          format = argsListFormatValue(scan, argsOnlySwitch(scan, "--text|--json", "text")) ?? format;
          break;
        case "--json":
          format = argsListFormatValue(scan, argsOnlySwitch(scan, "--text|--json", "json")) ?? format;
          break;
        default: return false;
      }
      return true;
    },
    build: () => ({
      command: "list" as const,
      all: all ?? false,
      ...(tag !== undefined && { tag }),
      format: format ?? "text",
    }),
  };
}

/** Usage, options and help of the command list. @generated */
function argsListPage(): ArgsPage {
  const usage = "Usage: tasks list [options]";
  const options = "-a --all -t --tag --text --json -f --file -n --dry-run -h --help --completions --man".split(" ");
  const help = () =>
    "List the open tasks.\n\n" +
    usage + "\n\n" +
    "Options:\n" +
    "  -a, --all           Include finished tasks.\n" +
    "  -t, --tag <string>  Only those with this tag.\n" +
    "      --text, --json  How to print them. [default: text]\n" +
    "  -h, --help          Print help.\n\n" +
    "Global options:\n" +
    argsWithDefault(
      "  -f, --file <file>   Where the list is kept. [env: TASKS_FILE]",
      { room: 17, column: 22 },
      () => defaultFile(),
    ) + "\n" +
    "  -n, --dry-run       Show what would happen, and save nothing.\n";
  return { usage, options, help };
}

/** Reads a value of format. @generated */
function argsListFormatValue(
  scan: ArgsScan,
  text: string | undefined,
): Extract<Args["action"], { command: "list" }>["format"] | undefined {
  return argsReadOneOf(scan, text, ["text", "json"]);
}

/** Parses the command done. @generated */
function argsDoneCommand(scan: ArgsScan) {
  let ids: number[] | undefined;

  return {
    page: argsDonePage,
    accept(): boolean {
      switch (scan.name) {
        case "--ids": case "":
          ids = argsAdd(
            ids,
            argsCheckRange(scan, argsReadNumber(scan, argsTake(scan, "<ids>", true), true), 1, Infinity, "at least 1"),
          );
          break;
        default: return false;
      }
      return true;
    },
    settle(): void {
      ids ??= argsRequire(scan, "<ids>");
    },
    build: () => ({
      command: "done" as const,
      ids: ids!,
    }),
  };
}

/** Usage, options and help of the command done. @generated */
function argsDonePage(): ArgsPage {
  const usage = "Usage: tasks done [options] <ids>...";
  const options = "--ids -f --file -n --dry-run -h --help --completions --man".split(" ");
  const help = () =>
    "Finish tasks.\n\n" +
    usage + "\n\n" +
    "Arguments:\n" +
    "  <ids>...           Their numbers. [type: integer] [min: 1]\n\n" +
    "Options:\n" +
    "  -h, --help         Print help.\n\n" +
    "Global options:\n" +
    argsWithDefault(
      "  -f, --file <file>  Where the list is kept. [env: TASKS_FILE]",
      { room: 18, column: 21 },
      () => defaultFile(),
    ) + "\n" +
    "  -n, --dry-run      Show what would happen, and save nothing.\n";
  return { usage, options, help };
}

/** Parses the command tags. @generated */
function argsTagsCommand(scan: ArgsScan) {
  let action: ReturnType<
    | typeof argsTagsCountCommand
    | typeof argsTagsRenameCommand
  > | undefined;

  return {
    page: argsTagsPage,
    accept(): boolean {
      switch (scan.name || argsCommand(scan, action, ["count", "rename", "help"])) {
        case "count": action = argsEnter(scan, argsTagsCountCommand(scan)); break;
        case "rename": action = argsEnter(scan, argsTagsRenameCommand(scan)); break;
        case "help": scan.helping = true; break;
        default: return false;
      }
      return true;
    },
    settle(): void {
      if (!action) argsMissingCommand(scan);
    },
    build: () => ({
      command: "tags" as const,
      action: action!.build(),
    }),
  };
}

/** Usage, options and help of the command tags. @generated */
function argsTagsPage(): ArgsPage {
  const usage = "Usage: tasks tags [options] <command>";
  const options = "-f --file -n --dry-run -h --help --completions --man".split(" ");
  const help = () =>
    "Work with tags.\n\n" +
    usage + "\n\n" +
    "Commands:\n" +
    "  count              Count the tasks under each tag.\n" +
    "  rename             Rename a tag on every task.\n\n" +
    "Options:\n" +
    "  -h, --help         Print help.\n\n" +
    "Global options:\n" +
    argsWithDefault(
      "  -f, --file <file>  Where the list is kept. [env: TASKS_FILE]",
      { room: 18, column: 21 },
      () => defaultFile(),
    ) + "\n" +
    "  -n, --dry-run      Show what would happen, and save nothing.\n";
  return { usage, options, help, commands: ["count", "rename"] };
}

/** Parses the command tags count. @generated */
function argsTagsCountCommand(_scan: ArgsScan) {
  return {
    page: argsTagsCountPage,
    accept: () => false,
    build: () => ({
      command: "count" as const,
    }),
  };
}

/** Usage, options and help of the command tags count. @generated */
function argsTagsCountPage(): ArgsPage {
  const usage = "Usage: tasks tags count [options]";
  const options = "-f --file -n --dry-run -h --help --completions --man".split(" ");
  const help = () =>
    "Count the tasks under each tag.\n\n" +
    usage + "\n\n" +
    "Options:\n" +
    "  -h, --help         Print help.\n\n" +
    "Global options:\n" +
    argsWithDefault(
      "  -f, --file <file>  Where the list is kept. [env: TASKS_FILE]",
      { room: 18, column: 21 },
      () => defaultFile(),
    ) + "\n" +
    "  -n, --dry-run      Show what would happen, and save nothing.\n";
  return { usage, options, help };
}

/** Parses the command tags rename. @generated */
function argsTagsRenameCommand(scan: ArgsScan) {
  let from: string | undefined;
  let to: string | undefined;

  return {
    page: argsTagsRenamePage,
    accept(): boolean {
      switch (scan.name || argsVacancy(scan, ["<from>", "<to>"])) {
        case "--from": case "<from>": from = argsTake(scan, "<from>"); break;
        case "--to": case "<to>": to = argsTake(scan, "<to>"); break;
        default: return false;
      }
      return true;
    },
    settle(): void {
      from ??= argsRequire(scan, "<from>");
      to ??= argsRequire(scan, "<to>");
    },
    build: () => ({
      command: "rename" as const,
      from: from!,
      to: to!,
    }),
  };
}

/** Usage, options and help of the command tags rename. @generated */
function argsTagsRenamePage(): ArgsPage {
  const usage = "Usage: tasks tags rename [options] <from> <to>";
  const options = "--from --to -f --file -n --dry-run -h --help --completions --man".split(" ");
  const help = () =>
    "Rename a tag on every task.\n\n" +
    usage + "\n\n" +
    "Arguments:\n" +
    "  <from>             Its name now.\n" +
    "  <to>               Its new name.\n\n" +
    "Options:\n" +
    "  -h, --help         Print help.\n\n" +
    "Global options:\n" +
    argsWithDefault(
      "  -f, --file <file>  Where the list is kept. [env: TASKS_FILE]",
      { room: 18, column: 21 },
      () => defaultFile(),
    ) + "\n" +
    "  -n, --dry-run      Show what would happen, and save nothing.\n";
  return { usage, options, help };
}

/** The text of `--completions`, or undefined if its value is wrong. @generated */
function argsCompletions(scan: ArgsScan): string | undefined {
  const value = argsTake(scan, "--completions");
  const text = argsCallBack(value, [knownTags]);
  if (text !== undefined) return text;
  return argsCompletionScript(scan, value, "tasks", [
    ["place 0", "", "11", "3 0", "0"],
    ["place 1", "0", "1", "1 0", ""],
    ["place 2", "", "11", "1 0", ""],
    ["place 3", "", "11", "3 0", ""],
    ["place 4", "1", "4", "4 0", ""],
    ["place 5", "", "11", "4 0", ""],
    ["place 6", "", "11", "6 0", "6"],
    ["place 7", "", "11", "7 6 0", ""],
    ["place 8", "2", "9", "8 6 0", ""],
    ["place 9", "0", "10", "8 6 0", ""],
    ["place 10", "", "11", "8 6 0", ""],
    ["place 11", "", "11", "0", ""],
    [
      "commands 0", "add", "Add a task.", "list", "List the open tasks.", "ls", "List the open tasks.", "done",
      "Finish tasks.", "tags", "Work with tags.",
    ],
    ["command 0 add", "1"],
    ["command 0 list", "3"],
    ["command 0 ls", "3"],
    ["command 0 done", "4"],
    ["command 0 tags", "6"],
    ["command 0 help", "0"],
    [
      "options 0",
      "-f",
      "Where the list is kept.",
      "--file",
      "Where the list is kept.",
      "-n",
      "Show what would happen, and save nothing.",
      "--dry-run",
      "Show what would happen, and save nothing.",
      "-h",
      "Print help.",
      "--help",
      "Print help.",
      "--completions",
      "Print a completion script.",
      "--man",
      "Print the man page.",
    ],
    ["option 0 -f", "plain", "0"],
    ["option 0 --file", "plain", "0"],
    ["option 0 --completions", "plain", "3"],
    ["options 1", "--due", "When it is due.", "-t", "A tag to give it.", "--tag", "A tag to give it."],
    ["option 1 --words", "plain", "0"],
    ["option 1 --due", "plain", "1"],
    ["option 1 -t", "plain", "2"],
    ["option 1 --tag", "plain", "2"],
    [
      "options 3", "-a", "Include finished tasks.", "--all", "Include finished tasks.", "-t",
      "Only those with this tag.", "--tag", "Only those with this tag.", "--text", "How to print them.", "--json",
      "How to print them.",
    ],
    ["option 3 -a", "plain"],
    ["option 3 --all", "plain"],
    ["option 3 -t", "plain", "2"],
    ["option 3 --tag", "plain", "2"],
    ["option 3 --text", "plain"],
    ["option 3 --json", "plain"],
    ["option 4 --ids", "plain", "1"],
    ["commands 6", "count", "Count the tasks under each tag.", "rename", "Rename a tag on every task."],
    ["command 6 count", "7"],
    ["command 6 rename", "8"],
    ["command 6 help", "6"],
    ["option 8 --from", "plain", "2"],
    ["option 8 --to", "plain", "0"],
    ["value 0", "file", "", ""],
    ["value 1", "", "", ""],
    ["value 2", "", "", "0"],
    ["value 3", "", "", "", "bash", "zsh", "fish"],
  ]);
}

/** The text of `--man`. @generated */
function argsManText(): string {
  return [
    ".TH \"TASKS\" 1 1970-01-01 \"tasks\" \"User Commands\"",
    ".nh",
    ".ad l",
    ".SH NAME",
    "tasks \\- Keep a list of things to do",
    ".SH SYNOPSIS",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "[options]",
    "[command]",
    ".in",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "add",
    "[options]",
    "\\fI<words>\\fR\\&...",
    ".in",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "list",
    "[options]",
    ".in",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "done",
    "[options]",
    "\\fI<ids>\\fR\\&...",
    ".in",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "tags",
    "[options]",
    "\\fI<command>\\fR",
    ".in",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "tags",
    "count",
    "[options]",
    ".in",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "tags",
    "rename",
    "[options]",
    "\\fI<from>\\fR",
    "\\fI<to>\\fR",
    ".in",
    ".SH DESCRIPTION",
    "Keep a list of things to do.",
    ".SH COMMANDS",
    ".TP",
    "\\fBadd\\fR",
    "Add a task.",
    ".TP",
    "\\fBlist, ls\\fR",
    "List the open tasks.",
    ".br",
    "[default]",
    ".TP",
    "\\fBdone\\fR",
    "Finish tasks.",
    ".TP",
    "\\fBtags\\fR",
    "Work with tags.",
    ".SH OPTIONS",
    ".TP",
    "\\fB\\-f\\fR, \\fB\\-\\-file\\fR \\fI<file>\\fR",
    "Where the list is kept.",
    ".br",
    "[env: TASKS_FILE] [default computed at run time]",
    ".TP",
    "\\fB\\-n\\fR, \\fB\\-\\-dry\\-run\\fR",
    "Show what would happen, and save nothing.",
    ".TP",
    "\\fB\\-h\\fR, \\fB\\-\\-help\\fR",
    "Print help.",
    ".TP",
    "\\fB\\-\\-completions\\fR \\fI<shell>\\fR",
    "Print a completion script.",
    ".br",
    "[choices: bash, zsh, fish]",
    ".TP",
    "\\fB\\-\\-man\\fR",
    "Print the man page.",
    ".SH \"COMMAND REFERENCE\"",
    ".SS \"tasks add\"",
    "Add a task.",
    ".PP",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "add",
    "[options]",
    "\\fI<words>\\fR\\&...",
    ".in",
    ".PP",
    "\\fBArguments:\\fR",
    ".TP",
    "\\fI<words>...\\fR",
    "What to do.",
    ".PP",
    "\\fBOptions:\\fR",
    ".TP",
    "\\fB\\-\\-due\\fR \\fI<date>\\fR",
    "When it is due.",
    ".br",
    "[format: yyyy\\-MM\\-dd]",
    ".TP",
    "\\fB\\-t\\fR, \\fB\\-\\-tag\\fR \\fI<string>\\fR\\&...",
    "A tag to give it.",
    ".SS \"tasks list\"",
    "List the open tasks.",
    ".PP",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "list",
    "[options]",
    ".in",
    ".PP",
    "\\fBOptions:\\fR",
    ".TP",
    "\\fB\\-a\\fR, \\fB\\-\\-all\\fR",
    "Include finished tasks.",
    ".TP",
    "\\fB\\-t\\fR, \\fB\\-\\-tag\\fR \\fI<string>\\fR",
    "Only those with this tag.",
    ".TP",
    "\\fB\\-\\-text\\fR, \\fB\\-\\-json\\fR",
    "How to print them.",
    ".br",
    "[default: text]",
    ".SS \"tasks done\"",
    "Finish tasks.",
    ".PP",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "done",
    "[options]",
    "\\fI<ids>\\fR\\&...",
    ".in",
    ".PP",
    "\\fBArguments:\\fR",
    ".TP",
    "\\fI<ids>...\\fR",
    "Their numbers.",
    ".br",
    "[type: integer] [min: 1]",
    ".SS \"tasks tags\"",
    "Work with tags.",
    ".PP",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "tags",
    "[options]",
    "\\fI<command>\\fR",
    ".in",
    ".PP",
    "\\fBCommands:\\fR",
    ".TP",
    "\\fBcount\\fR",
    "Count the tasks under each tag.",
    ".TP",
    "\\fBrename\\fR",
    "Rename a tag on every task.",
    ".SS \"tasks tags count\"",
    "Count the tasks under each tag.",
    ".PP",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "tags",
    "count",
    "[options]",
    ".in",
    ".SS \"tasks tags rename\"",
    "Rename a tag on every task.",
    ".PP",
    ".in +4n",
    ".ti -4n",
    "\\fBtasks\\fR",
    "tags",
    "rename",
    "[options]",
    "\\fI<from>\\fR",
    "\\fI<to>\\fR",
    ".in",
    ".PP",
    "\\fBArguments:\\fR",
    ".TP",
    "\\fI<from>\\fR",
    "Its name now.",
    ".TP",
    "\\fI<to>\\fR",
    "Its new name.",
    ".SH ENVIRONMENT",
    ".TP",
    "\\fBTASKS_FILE\\fR",
    "Used when \\-\\-file is not given.",
    ".SH \"EXIT STATUS\"",
    "The exit status is 2 if the arguments are wrong.",
    ".SH EXAMPLES",
    ".RS 4",
    ".nf",
    "tasks add Water the plants \\-\\-due 2030\\-01\\-31 \\-t home",
    ".fi",
    ".RE",
    "",
  ].join("\n");
}

/** The services that the handlers ask for. @generated */
type ArgsServices = ArgsServicesOf<typeof add, 1> &
  ArgsServicesOf<typeof list, 1> &
  ArgsServicesOf<typeof done, 1> &
  ArgsServicesOf<typeof countTags, 1> &
  ArgsServicesOf<typeof renameTag, 1>;

/** Calls the handler of the chosen command. @generated */
async function argsDispatch(context: {
  root: Args;
  signal: AbortSignal;
  services: never; // Checked against every handler's where the program passes them.
}): Promise<number> {
  const { root } = context;
  switch (root.action.command) {
    case "add": return argsHandle(add, root.action, { ...context, commandPath: ["add"] });
    case "list": return argsHandle(list, root.action, { ...context, commandPath: ["list"] });
    case "done": return argsHandle(done, root.action, { ...context, commandPath: ["done"] });
    case "tags":
      switch (root.action.action.command) {
        case "count":
          return argsHandle(countTags, root.action.action, { ...context, commandPath: ["tags", "count"] });
        case "rename":
          return argsHandle(renameTag, root.action.action, { ...context, commandPath: ["tags", "rename"] });
        default:
          return 1;
      }
    default:
      return 1;
  }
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
/** Makes a command the innermost one. @generated */
function argsEnter<Level extends ArgsLevel>(scan: ArgsScan, level: Level): Level {
  (scan.levels ??= []).unshift(level);
  scan.page = level.page;
  return level;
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
  if (isLong) scan.name = scan.name.toLowerCase();
  return true;
}
/** Offers the current word to the innermost command, then to its parents. @generated */
function argsOffer(scan: ArgsScan): boolean {
  return scan.levels?.some((level) => level.accept()) === true;
}
/** Offers the current word to default commands, however deep. @generated */
function argsOfferDefault(scan: ArgsScan): boolean {
  while (argsEnterDefault(scan, scan.name === "")) if (argsOffer(scan)) return true;
  return false;
}
/** Reports the current word, which no argument takes. What may be its value is excused. @generated */
function argsUnknown(scan: ArgsScan): undefined {
  let word = scan.argv[scan.at - 1]!;
  const name = /^-[^-]/.test(word) ? scan.name : word.split("=")[0];
  scan.rest = "";
  if (scan.skip === scan.at - 1) return;
  if (scan.lost) return;
  if (!scan.name && scan.page().commands) return argsUnknownCommand(scan, word);
  if (!scan.name) return argsFail(scan, "unexpected-positional", `unexpected value '${word}'`, word);
  if (!/=/.test(word) && !argsIsOption(scan.argv[scan.at] ?? "")) scan.skip = scan.at;
  argsFail(scan, "unknown-option", `unknown option '${name}'${argsSuggest(word, scan.page().options)}`, name);
}
/** Enters the innermost command's default command, if it has one. @generated */
function argsEnterDefault(scan: ArgsScan, atWord: boolean): boolean {
  return !scan.lost && !scan.helping && Boolean(scan.levels?.[0]?.enterDefault?.(atWord));
}
/** Settles the chosen commands, outermost first. @generated */
function argsSettle(scan: ArgsScan): void {
  for (const level of [...(scan.levels ?? [])].reverse()) level.settle?.();
}
/** The result of a scan that found errors. @generated */
function argsFailure({ errors, page }: ArgsScan): { kind: "error"; errors: ArgsError[]; text: string } {
  const rank = (error: ArgsError): number => Number(/^missing-(argument|command)/.test(error.code));
  errors.sort((a, b) => rank(a) - rank(b));
  const lines = errors.map((error) => `error: ${error.message}\n`).join("");
  return { kind: "error", errors, text: `${lines}\n${page().usage}\n\nSee '--help'.\n` };
}
/** The parameters of the function that runs a program. `services` is required if a handler needs some. @generated */
type ArgsRunParameters<Argv, Services> = undefined extends Services
  ? [options?: { argv?: Argv | undefined; services?: Services }]
  : [options: { argv?: Argv | undefined; services: Services }];
/** Runs a program with a signal that SIGINT and SIGTERM abort, and sets the exit code. @generated */
async function argsRun(run: (signal: AbortSignal) => Promise<number>): Promise<number> {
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
    code = await run(controller.signal);
  } catch (error) {
    const reason = error instanceof Error ? error.message || error.name : error;
    argsWrite(2, process.getBuiltinModule("node:util").format("error: %s\n", reason));
  }
  clearInterval(keepAlive);
  process.off("SIGINT", onInterrupt).off("SIGTERM", onTerminate);
  // The system keeps eight bits, which would turn 256 into success.
  return (process.exitCode = Number.isInteger(code) && code >= 0 && code < 256 ? code : 1);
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
  commands?: string[];
};
/** Adds a default function's value to a line of help that has `room` columns left. @generated */
function argsWithDefault(
  line: string,
  { room, column }: { room: number; column: number },
  compute: () => unknown,
): string {
  try {
    const value = compute();
    if (value === undefined) return line;
    const note = `[default: ${argsDisplay(value) || '""'}]`;
    if (note.length < room) return `${line} ${note}`;
    return `${line}\n${" ".repeat(column)}${note}`;
  } catch {
    return line;
  }
}
/** A cursor over the command line, and what it has found so far. @generated */
type ArgsScan = {
  argv: readonly string[]; at: number; done: boolean; // Whether options have ended, as at `--`.
  name: string; own: string | undefined; rest: string; // `--name=own`, `-n` + rest of a bundle, or "" + a positional.
  arg: string; text: string; skip: number; // The argument being read; a word that an earlier error explains.
  seen: ArgsEntry | undefined; errors: ArgsError[]; page: () => ArgsPage;
  env?: Readonly<Record<string, string | undefined>>;
  failed?: boolean;
  levels?: ArgsLevel[]; lost?: boolean; helping?: boolean;
  incomplete?: boolean;
};
/** The current word as a command's name, if it is one of these and none is chosen yet, or "". @generated */
function argsCommand(scan: ArgsScan, chosen: unknown, names: readonly string[]): string {
  if (chosen || scan.lost) return "";
  const spellings = [scan.own ?? ""];
  spellings.push(scan.own?.toLowerCase() ?? "");
  const name = spellings.find((spelling) => names.includes(spelling));
  return name ?? "";
}
/** Checks that a text can be a path. @generated */
function argsCheckPath(scan: ArgsScan, text: string | undefined): string | undefined {
  return text === "" || text?.includes("\0") ? argsReject(scan, "expected a path") : text;
}
/** Takes a value from the current word, or else the next one. @generated */
function argsTake(scan: ArgsScan, label: string, repeats?: true): string | undefined {
  const entry = argsEnroll(scan, label);
  const own = scan.rest || scan.own;
  const text = own ?? scan.argv[scan.at++];
  scan.rest = "";
  if (text == null || (own == null && argsIsOption(text))) {
    scan.skip = --scan.at;
    const hint = text ? `; did you mean ${scan.name}=${text}?` : "";
    return argsFail(scan, "missing-value", `${label} needs a value${hint}`);
  }
  if (!repeats && entry.text != null) return argsTwice(scan, entry.text, (entry.text = text));
  return (entry.text = scan.text = text);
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
/** The text of a variable. After a bad command line it only counts as given, and is not read. @generated */
function argsFromEnv(scan: ArgsScan, label: string, name: string): string | undefined {
  const text: unknown = scan.env?.[name];
  if (typeof text !== "string" || text === "" || argsFind(scan, label)) return undefined;
  argsSupply(scan, label, text, { source: "env", name: `the variable ${name}` });
  return scan.failed ? undefined : text;
}
/** Reports that no command was given. @generated */
function argsMissingCommand(scan: ArgsScan): void {
  if (scan.lost) return;
  if (scan.incomplete) return;
  const names = scan.page().commands?.join(", ") ?? "";
  argsFail(scan, "missing-command", `a command is required: ${names}`, "<command>");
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
/** The value of a default function. @generated */
function argsFromFunction<T>(
  scan: ArgsScan,
  label: string,
  name: string,
  compute: () => T | undefined,
): T | undefined {
  if (scan.failed || argsFind(scan, label)) return undefined;
  try {
    const value = compute();
    if (value === undefined) return undefined;
    return argsSupply(scan, label, value, { source: "default", name: `the default, ${name}()` });
  } catch (error) {
    argsEnroll(scan, label);
    const message = `the default for ${label}, ${name}(), failed: ${argsMessage(scan, error)}`;
    return argsFail(scan, "invalid-value", message, label);
  }
}
/** Adds a value to a list, unless it was refused. @generated */
function argsAdd<T>(list: T[] | undefined, value: T | undefined): T[] | undefined {
  if (value === undefined) return list;
  list?.push(value);
  return list ?? [value];
}
/** Reads a date in one layout. @generated */
function argsReadExactDate(scan: ArgsScan, text: string | undefined, layout: string): Date | undefined {
  if (text === undefined) return undefined;
  const fields = argsMatchLayout(text, layout);
  if (!fields) return argsReject(scan, `expected a date as ${layout}`);
  const get = (field: string, absent = "00"): string => fields.get(field) ?? absent;
  const day = `${get("yyyy", "1970")}-${get("MM", "01")}-${get("dd", "01")}`;
  const time = `T${get("HH")}:${get("mm")}:${get("ss")}.${get("SSS", "000")}`;
  return argsReadDate(scan, /HH|hh|mm|ss|SSS/.test(layout) ? day + time : day);
}
/** Reports an argument that was not given. @generated */
function argsRequire(scan: ArgsScan, label: string): undefined {
  if (scan.incomplete) return;
  if (!argsFind(scan, label)) argsFail(scan, "missing-argument", `${label} is required`, label);
}
/** Reads a switch that excludes the others, all of which the label lists. @generated */
function argsOnlySwitch(scan: ArgsScan, label: string, text: string): string | undefined {
  const first = argsFind(scan, label)?.text;
  const chosen = argsSwitch(scan, label, text);
  if (chosen === undefined || first === undefined || first === text) return chosen;
  const rival = label.split("|").find((name) => name !== scan.name && argsFind(scan, name)?.text === "true");
  const message = `${scan.name} cannot be used with ${rival ?? first}`;
  return argsFail(scan, "conflict", message, scan.name);
}
/** Reads one of a fixed set of words. @generated */
function argsReadOneOf<const T extends string>(scan: ArgsScan, text: string | undefined, words: T[]) {
  if (text == null || words.includes(text as T)) return text as T | undefined;
  for (const word of words) if (word.toLowerCase() === text.toLowerCase()) return word;
  return argsReject(scan, `expected one of ${words.join(", ")}${argsSuggest(text, words)}`);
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
/** The first of these positionals that has no value yet, or "". @generated */
function argsVacancy(scan: ArgsScan, labels: readonly string[]): string {
  return labels.find((label) => !argsFind(scan, label)) ?? "";
}
/** Answers a script's `--completions=complete:N:prefix` with what a `@complete` function gives. @generated */
function argsCallBack(
  request: string | undefined,
  functions: readonly ((prefix: string) => Iterable<string>)[],
): string | undefined {
  const [, index, prefix = ""] = /^complete:(\d+):(.*)$/s.exec(request ?? "") ?? [];
  if (index === undefined) return undefined;
  try {
    const candidates = [...(functions[Number(index)]?.(prefix) ?? [])];
    const lines = candidates.filter((candidate) => /^\P{Cc}+$/u.test(candidate));
    return lines.map((line) => `${line}\n`).join("");
  } catch {
    return "";
  }
}
/** The completion script for a shell. Names and help only ever enter it between single quotes. @generated */
function argsCompletionScript(
  scan: ArgsScan,
  shellName: string | undefined,
  program: string,
  rows: readonly ArgsCompletionRow[],
): string | undefined {
  const shell = argsReadOneOf(scan, shellName, ["bash", "zsh", "fish"]);
  // The user asked for a script, so the program's own arguments are not missing.
  scan.incomplete = true;
  if (shell === undefined) return undefined;
  const quote = (text: string): string =>
    `'${shell === "fish" ? text.replace(/[\\']/g, "\\$&") : text.replaceAll("'", "'\\''")}'`;
  const id = `_argspec_${program.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}`)}_`;
  const named = (lines: string[]): string[] => lines.map((line) => line.replaceAll("_PROGRAM_", id));
  const cases = rows.map(([key, ...cells]) => {
    const [label, list] = [quote(key), cells.map(quote).join(" ")];
    if (shell !== "fish") return `    ${label}) reply=(${list}) ;;`;
    return `  test "$key" = ${label}; and printf '%s\\n' ${list}; and return`;
  });
  const table = [`${id}row() {`, "  case $1 in", ...cases, "    *) return 1 ;;", "  esac", "}", ""];
  const scripts = {
    bash: [
      ...table,
      ...named([...argsWalkLines(), "", ...argsBashLines(), ""]),
      `complete -F ${id}complete -- ${quote(program)}`,
    ],
    zsh: [
      `#compdef ${program.replace(/[^\p{L}\p{N}_.+@-]/gu, "_")}`,
      ...table,
      ...named([...argsWalkLines(), "", ...argsZshLines(), ""]),
      `compdef ${id}complete ${quote(program)}`,
      `if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}complete "$@"; fi`,
    ],
    fish: [
      `function ${id}row -a key`,
      ...cases,
      "end",
      "",
      ...named([...argsFishLines(), ""]),
      `complete -c ${quote(program)} -e`,
      `complete -c ${quote(program)} -f -a '(${id}complete)'`,
    ],
  };
  return `${scripts[shell].join("\n")}\n`;
}
/** The services that a function asks for in its context, the parameter at an index. @generated */
type ArgsServicesOf<F, Index extends 0 | 1> = F extends (first: infer First, second: infer Second) => unknown
  ? NonNullable<[First, Second][Index]> extends infer Context
    ? "services" extends keyof Context
      ? Context["services"]
      : unknown
    : unknown
  : unknown;
/** Calls a handler, which is free to declare fewer parameters. @generated */
async function argsHandle<Value, Context>(
  handler: (value: NoInfer<Value>, context: NoInfer<Context>) => unknown,
  value: Value,
  context: Context,
): Promise<number> {
  const result: unknown = await handler(value, context);
  return typeof result === "number" ? result : Number(process.exitCode ?? 0);
}
/** A command being parsed. @generated */
type ArgsLevel = {
  page: () => ArgsPage;
  accept: () => boolean; // Takes the current word, if it is one of this command's.
  settle?: () => void; // Runs after the last word.
  enterDefault?: (atWord: boolean) => unknown;
};
/** Whether a word is an option: `-` (code 45) and negative numbers (codes 46 to 57) are values. @generated */
function argsIsOption(word: string): boolean {
  return word.charCodeAt(0) === 45 && (word.charCodeAt(1) < 46 || word.charCodeAt(1) > 57 || !(+word.slice(1) >= 0));
}
/** A name as suggestions compare it: in lower case, without its dashes or its value. @generated */
function argsBare(name: string): string {
  return name.replace(/^[-\u2010-\u2015\u2212]+|=.*/g, "").toLowerCase();
}
/** Reports an unknown command. What follows may belong to it, so it is not reported. @generated */
function argsUnknownCommand(scan: ArgsScan, word: string): undefined {
  const names = scan.page().commands ?? [];
  scan.lost = true;
  const hint = argsSuggest(word, names) || `; expected one of ${names.join(", ")}`;
  return argsFail(scan, "unknown-command", `unknown command '${word}'${hint}`, word);
}
/** Records an error, with control and invisible characters escaped. A regex literal would slow start-up. @generated */
function argsFail(scan: ArgsScan, code: ArgsError["code"], text: string, argument = scan.arg): undefined {
  const escape = (char: string) => `\\u{${char.codePointAt(0)!.toString(16)}}`; // `(?!.)` finds line separators.
  scan.errors.push({ code, argument, message: text.replace(RegExp("\\p{C}|(?!.)[^]", "gu"), escape) });
}
/** A "did you mean" for the nearest name. A longer word may have more slips, or be a name's start. @generated */
function argsSuggest(word: string, names: string[]): string {
  const typed = argsBare(word);
  const near = (slips: number) => typed[slips ** 2] && names.find((name) => argsIsNear(typed, argsBare(name), slips));
  const name = near(0) || near(1) || near(2) || names.find((name) => typed[2] && argsBare(name).startsWith(typed));
  return name ? `; did you mean '${name}'?` : "";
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
/** An argument that was given, with its last value as typed. A chain of these is faster than a map. @generated */
type ArgsEntry = {
  arg: string; text: string | undefined; next: ArgsEntry | undefined;
  origin?: ArgsOrigin;
};
/** Refuses the current argument's value. @generated */
function argsReject(scan: ArgsScan, reason: string): undefined {
  let subject = `'${scan.text}' for ${scan.arg}`;
  const origin = argsFind(scan, scan.arg)?.origin;
  if (origin) subject += ` (from ${origin.name})`;
  return argsFail(scan, "invalid-value", `invalid value ${subject}: ${reason}`);
}
/** Makes an argument the one being read, and counts it as given. @generated */
function argsEnroll(scan: ArgsScan, label: string): ArgsEntry {
  scan.arg = label;
  return argsFind(scan, label) ?? (scan.seen = { arg: label, text: undefined, next: scan.seen });
}
/** Reports a second value for the current argument. @generated */
function argsTwice(scan: ArgsScan, first: string, second: string): undefined {
  return argsFail(scan, "duplicate", `${scan.arg} given twice: '${first}' and '${second}'`);
}
/** Reads a boolean. @generated */
function argsReadBoolean(scan: ArgsScan, text: string | undefined): boolean | undefined {
  if (text == null) return;
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : argsReject(scan, "expected true or false");
}
/** The entry of an argument, if it was given. @generated */
function argsFind(scan: ArgsScan, label: string): ArgsEntry | undefined {
  for (let entry = scan.seen; entry; entry = entry.next) if (entry.arg === label) return entry;
  return undefined;
}
/** Records a value that a fallback supplies. @generated */
function argsSupply<T>(scan: ArgsScan, label: string, value: T, origin: ArgsOrigin): T {
  argsEnroll(scan, label).origin = origin;
  argsNote(scan, label, argsDisplay(value));
  return value;
}
/** Where a value came from, if not from the command line. @generated */
type ArgsOrigin = {
  source: "env" | "config" | "sticky" | "default" | "prompt";
  name: string;
};
/** Where an argument's value came from. @generated */
function argsSource(scan: ArgsScan, label: string): "argv" | ArgsOrigin["source"] {
  const entry = argsFind(scan, label);
  return entry ? (entry.origin?.source ?? "argv") : "default";
}
/** The message in something that the program's own code threw or returned. @generated */
function argsMessage(scan: ArgsScan, cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  const message = text || `${scan.arg} was refused`;
  return message;
}
/** The digits under each field of a layout such as `yyyy-MM-dd`, if the text has that layout. @generated */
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
/** Reads an ISO 8601 date. One with a time and no zone is local; one with no time is UTC. @generated */
function argsReadDate(scan: ArgsScan, text: string | undefined): Date | undefined {
  if (text === undefined) return undefined;
  const iso = /^(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?)?)?(Z|[+-]\d\d:?\d\d)?$/;
  const [, year, month = "01", day = "01", time = "", zone = ""] = iso.exec(text.toUpperCase()) ?? [];
  if (year === undefined || (zone && !time)) {
    return argsReject(scan, "expected a date, such as 2030-01-31 or 2030-01-31T09:30:00Z");
  }
  const date = new Date(`${year}-${month}-${day}${time}${zone.replace(/(\d\d)(\d\d)/, "$1:$2")}`);
  const exists = argsIsDay(Number(year), Number(month), Number(day)) && !isNaN(date.getTime());
  return exists ? date : argsReject(scan, "there is no such date or time");
}
/** Reads one of an argument's switches, and returns the text that it stands for if it is on. @generated */
function argsSwitch(scan: ArgsScan, label: string, text: string): string | undefined {
  const errorCount = scan.errors.length;
  const isOn = argsFlag(scan, scan.name);
  if (scan.errors.length > errorCount) argsEnroll(scan, label);
  return isOn ? argsNote(scan, label, text) : undefined;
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
/** The functions that follow a command line through the table, in bash and in zsh's ksh mode. @generated */
function argsWalkLines(): string[] {
  return [
    "# Looks a name up for each of some owners, and leaves its row in reply.",
    "_PROGRAM_find() {",
    "  local key=$2",
    '  [[ $key == -[!-] || $key != *[[:upper:]]* ]] || key=$(tr A-Z a-z <<<"$key")',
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
/** The fish functions. @generated */
function argsFishLines(): string[] {
  return [
    "# Looks a name up for each of some owners, and prints the owner and its row.",
    "function _PROGRAM_find -a kind key owners",
    '  string match -qr -- "^-[^-]\\$" $key; or set key (string lower -- $key)',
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
/** Whether a year, month and day are on the calendar. @generated */
function argsIsDay(year: number, month: number, day: number): boolean {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}
// argspec:end
