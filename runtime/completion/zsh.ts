/** The zsh function. */
export function argsZshLines(): string[] {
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
