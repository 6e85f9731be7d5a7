import { spawnSync } from "node:child_process";
import { chmodSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { NU } from "../nushell/install.js";
import { writeFiles } from "../support/scratch.js";

/** The program that a tool's name stands for. */
function executable(tool) {
  return tool === "nushell" ? NU : tool;
}

export const SHELLS = ["bash", "zsh", "fish", "nushell"];

/** A suite that needs some programs. Without them it is skipped aloud, or fails if no skip is allowed. */
export function describeWith(tools, title, suite) {
  const missing = tools.filter((tool) => spawnSync(executable(tool), ["--version"]).error).join(" and ");
  if (!missing) return describe(title, suite);
  if (process.env.ARGSPEC_NO_SKIP === "1")
    return it(title, () => expect.fail(`${missing} must be installed when ARGSPEC_NO_SKIP=1`));
  process.stderr.write(`Skipping "${title}": ${missing} is not installed.\n`);
  return describe.skip(title, suite);
}

function writeProgram(folder, name, body) {
  writeFiles(folder, { [`bin/${name}`]: `#!/bin/sh\n${body}\n` });
  chmodSync(join(folder, "bin", name), 0o755);
}

/** Puts a built program on the PATH as `name`, and gives it a folder of files to complete. */
export function install({ folder, script }, name, files = {}) {
  const home = join(folder, "home");
  writeProgram(folder, name, `exec "${process.execPath}" "${script}" "$@"`);
  writeFiles(home, { ".keep": "", ...files });
  const env = {
    PATH: join(folder, "bin") + delimiter + process.env.PATH,
    HOME: home,
    XDG_CONFIG_HOME: join(folder, "config"),
    XDG_DATA_HOME: join(folder, "data"),
    LANG: "C.UTF-8",
    TERM: "dumb",
  };
  // fish would otherwise index every man page in the background.
  writeFiles(folder, { "data/fish/generated_completions/.keep": "" });
  const run = (command, args, more = {}) => {
    const options = { cwd: home, env: { ...env, ...more }, encoding: "utf8", timeout: 60_000 };
    const { stdout, stderr, status } = spawnSync(executable(command), args, options);
    expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
    return stdout;
  };
  return { name, folder, home, run };
}

const END = "\x1e";

function records(output) {
  return output
    .split(END)
    .slice(0, -1)
    .map((record) => record.split("\n").slice(0, -1));
}

const SETUP = {
  bash: (name) => `eval "$(${name} --completions bash)"`,
  zsh: (name) => `autoload -U compinit; compinit -u -D; source <(${name} --completions zsh)`,
  fish: (name) => `${name} --completions fish | source`,
  // Nushell only loads a script from a file, which `saveForNushell` writes.
  nushell: (name, folder) => `source "${join(folder, name)}.nu"`,
};

function saveForNushell({ name, folder, run }) {
  if (!existsSync(join(folder, `${name}.nu`)))
    writeFiles(folder, { [`${name}.nu`]: run(name, ["--completions", "nushell"]) });
}

const COMMANDS = {
  bash: "bash --norc --noprofile -i",
  zsh: "zsh -f -i",
  fish: "fish --no-config -i",
  nushell: `${NU} --no-config-file --no-history`,
};

const RECORD = `printf '%s\\n' "$@" >>"$LOG"; printf '${END}' >>"$LOG"; echo "@@"done`;

/** A prompt, and a function that writes down the words that it gets. zsh uses bash's, and Nushell a program. */
const RECORDERS = {
  bash: `PS1="@@ready "; record() { ${RECORD}; }`,
  fish: `function fish_prompt; echo -n "@@ready "; end; function record; printf '%s\\n' $argv >>$LOG; printf '${END}' >>$LOG; echo "@@"done; end`,
  nushell: `$env.PROMPT_COMMAND = "@@ready "`,
};

/**
 * Types each line into a shell on a terminal, where a tab is the Tab key, and runs it. Returns the
 * words that the program would have got, and what the terminal showed.
 */
export function type(shell, program, lines, setup = SETUP[shell](program.name, program.folder)) {
  const { name, folder, run } = program;
  if (shell === "nushell") {
    saveForNushell(program);
    writeProgram(folder, "record", RECORD);
  }
  const log = join(folder, `${shell}.log`);
  const keys = shell === "zsh" ? "bindkey -e; unsetopt auto_menu list_ambiguous" : "";
  const start = [setup, keys, RECORDERS[shell] ?? RECORDERS.bash].join("\n");
  writeFiles(folder, { [`${shell}.log`]: "", [`start.${shell}`]: `${start}\n` });
  const driver = fileURLToPath(new URL("terminal.zsh", import.meta.url));
  const first = `source ${join(folder, `start.${shell}`)}; record`;
  // Ctrl-A goes to the start of the line.
  const typed = lines.map((line) => `${name} ${line}\x01record `);
  const screens = run("zsh", ["-f", driver, COMMANDS[shell], first, ...typed], { LOG: log, TERM: "xterm" });
  const words = records(run("cat", [log]));
  return lines.map((_, index) => ({ words: words[index + 1].slice(1), screen: screens.split(END)[index + 1] }));
}

/** What bash's function replies when it is called with nothing but the words. */
function bashCandidates({ name, run }, lines) {
  const script = `
    set -uf; ${SETUP.bash(name)}
    completer=$(complete -p ${name}); completer=\${completer#*-F }
    for line; do
      COMP_WORDS=(${name} \${line//=/ = })
      [[ $line != *" " && -n $line ]] || COMP_WORDS+=("")
      COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
      \${completer%% *}
      for reply in \${COMPREPLY[@]+"\${COMPREPLY[@]}"}; do echo "$reply"; done
      printf '${END}'
    done`;
  return records(run("bash", ["--norc", "-c", script, "bash", ...lines]));
}

/** What zsh inserts when it is told to insert every match. With none, the word is taken away. */
function zshCandidates(program, lines) {
  const setup = `${SETUP.zsh(program.name)}
    _all() { _main_complete; ((compstate[nmatches])) || compadd -U ""; compstate[insert]=all; }
    zle -C all complete-word _all; bindkey -e '^I' all`;
  const results = type(
    "zsh",
    program,
    lines.map((line) => `${line}\t`),
    setup,
  );
  return results.map(({ words }, index) => words.slice(lines[index].split(" ").length - 1));
}

function fishCandidates({ name, run }, lines) {
  const script = `${SETUP.fish(name)}
    for line in $argv; complete -C "${name} $line" | string split -f 1 \\t; printf '${END}'; end`;
  return records(run("fish", ["--no-config", "-c", script, "--", ...lines]));
}

/** Nushell's suggestions for each line, with their descriptions. */
export function nushellSuggestions(program, lines, setup = "") {
  saveForNushell(program);
  const script = `${SETUP.nushell(program.name, program.folder)}; ${setup}
    $env.LINES_JSON | from json | each {|line| $line | commandline complete --detailed } | to json`;
  return JSON.parse(program.run("nushell", ["-n", "-c", script], { LINES_JSON: JSON.stringify(lines) }));
}

function nushellCandidates(program, lines) {
  const lists = nushellSuggestions(
    program,
    lines.map((line) => `${program.name} ${line}`),
  );
  return lists.map((list) => list.map(({ value }) => (value.startsWith('"') ? JSON.parse(value) : value)));
}

const CANDIDATES = { bash: bashCandidates, zsh: zshCandidates, fish: fishCandidates, nushell: nushellCandidates };

/** Checks the candidates of some lines, which are the keys of `expected`. */
export function expectCandidates(shell, program, expected) {
  const lines = Object.keys(expected);
  const found = candidates(shell, program, lines);
  expect(Object.fromEntries(lines.map((line, index) => [line, found[index]]))).toEqual(
    Object.fromEntries(lines.map((line) => [line, [...expected[line]].sort()])),
  );
}

/** The candidates at the end of each line, sorted, without a leading `--option=` or a last `/`. A repeat is kept. */
export function candidates(shell, program, lines) {
  const lists = CANDIDATES[shell](program, lines);
  return lists.map((list) =>
    list
      .map((word) => word.replace(/^--?[\w-]+=|\/$/g, ""))
      .filter(Boolean)
      .sort(),
  );
}
