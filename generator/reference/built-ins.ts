import { argumentsOf, type Route } from "../../reader/walk.js";

export const SHELLS: readonly string[] = ["bash", "zsh", "fish"];

export const BUILT_IN_HELP = {
  help: "Print help.",
  version: "Print the version.",
  completions: "Print a completion script.",
  man: "Print the man page.",
};

/** Whether `-h` is free to mean `--help`. */
export function hasShortHelp({ command, parents }: Route): boolean {
  return ![...parents, command].some(({ body }) =>
    argumentsOf(body).some(({ spellings }) => spellings.some(({ name }) => name === "-h")),
  );
}
