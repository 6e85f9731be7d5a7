import type { ArgsLine } from "../parse/table.js";
import { argsFirstLine } from "./offers.js";
import { argsRouteOf } from "./places.js";
import { argsCompleters } from "./rows.js";
import { argsCompletionScript, type ArgsShell } from "./script.js";

/** A `@complete` function. */
export type ArgsCompleter = (
  prefix: string,
  line: { words: string[] },
) => Iterable<string | { value: string; help?: string | undefined }>;

/** The functions by which bash and zsh ask the program for values. */
export function argsPosixCallLines(): string[] {
  return [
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
    "# Adds what the callbacks give to called, each value followed by its help. It gets the",
    "# program, and the words before the cursor.",
    "_PROGRAM_call() {",
    "  local program=$1 callback line tab=$'\\t'",
    "  shift",
    '  for line; do shift; set -- "$@" ":$line"; done',
    "  for callback in $callbacks; do",
    "    callback=--completions=items:$callback:$prefix",
    "    while IFS= read -r line; do",
    '      [[ $line != *"$tab"* ]] || called+=("${line%%"$tab"*}" "${line#*"$tab"}")',
    '    done <<<"$(_PROGRAM_run "$program" "$callback" "$@" </dev/null 2>/dev/null)"',
    "  done",
    "}",
    "",
  ];
}

/** The functions by which a shell asks the program for values, and offers them in their order. */
export function argsCallLines(shell: ArgsShell): string[] {
  const lines = {
    bash: [
      ...argsPosixCallLines(),
      "_PROGRAM_offer_called() {",
      "  local i",
      "  compopt -o nosort 2>/dev/null",
      "  for ((i = 0; i < ${#called[@]}; i += 2)); do",
      '    _PROGRAM_offer "$lead${called[i]}"',
      '    [[ ${called[i]} != "$prefix"* || ${called[i]} != *[/=:] ]] || compopt -o nospace 2>/dev/null',
      "  done",
      "}",
    ],
    zsh: [
      ...argsPosixCallLines(),
      "_PROGRAM_offer_called() {",
      "  local name text helps=",
      "  local -a expl shown more",
      "  local -i width=0",
      '  for name text in "${called[@]}"; do',
      "    helps+=$text",
      "    ((width = ${(m)#name} > width ? ${(m)#name} : width))",
      "  done",
      "  _description -V values expl value",
      '  for name text in "${called[@]}"; do',
      '    shown=("${(mr:width:)name}${text:+  -- $text}") more=()',
      "    # zsh would list those with a line of their own first.",
      "    [[ -z $helps ]] || more=(-l -d shown)",
      '    [[ $name != *[/=:] ]] || more+=(-S "")',
      '    compadd "${expl[@]}" "${more[@]}" -- "$name"',
      "  done",
      "}",
    ],
    fish: [
      "# Prints what a callback gives. Further arguments are the words before the cursor.",
      "function _PROGRAM_call -a callback prefix program",
      '  set program (string replace -r "^~/" "$HOME/" -- $program)',
      "  type -q -- $program; or return",
      '  $program "--completions=items:$callback:$prefix" :$argv[4..] </dev/null 2>/dev/null',
      "end",
    ],
    nushell: [
      "# What a callback gives: values, each with its help.",
      "def _PROGRAM_call [callback: string, prefix: string, words: list<string>] {",
      '  let marked = $words | each {|word| ":" + $word }',
      '  let request = $"--completions=items:($callback):($prefix)"',
      '  try { "" | run-external (_PROGRAM_name) $request ...$marked | complete | get stdout | lines }',
      "  | default []",
      '  | each {|line| $line | split row -n 2 "\\t" | append "" | first 2 }',
      "}",
    ],
  };
  return [...lines[shell], ""];
}

/**
 * A completion script, or the answer to its `--completions=items:N:prefix`: a value, a tab and help on
 * each line. The words before the cursor follow that option, each after a colon, so that nothing else
 * takes one for its own. Scripts that users have saved may ask with `complete:`, for values alone.
 */
export function argsCompletionsOrItems(
  line: ArgsLine,
  completers: Record<string, ArgsCompleter>,
): string {
  const [{ root: program }, request = ""] = [line.level, line.request?.text];
  const [, form, index, prefix = ""] = /^(\w+):(\d+):(.*)$/s.exec(request) ?? [];
  if (!form) return argsCompletionScript(request as ArgsShell, program, argsCallLines);

  const words: string[] = [];
  for (let word = line.words.at(line.at++); word?.startsWith(":"); word = line.words.at(line.at++))
    words.push(word.slice(1));
  const complete = completers[argsCompleters(argsRouteOf(program))[Number(index)] ?? ""];
  try {
    const lines = Array.from(complete?.(prefix, { words }) ?? [], (item) => {
      const { value, help } = typeof item === "object" ? item : { value: item, help: "" };
      if (!/^\P{Cc}+$/u.test(value)) return "";
      return form === "items" ? `${value}\t${argsFirstLine(help)}\n` : `${value}\n`;
    });
    return lines.join("");
  } catch {
    return "";
  }
}
