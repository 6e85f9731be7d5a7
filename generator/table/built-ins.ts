import { argsCompletionsOption } from "../../runtime/completion/option.js";
import { argsHelpJson } from "../../runtime/description/describe.js";
import { argsHelpOption, argsManOption, argsVersionOption, argsYielding } from "../../runtime/program/built-ins.js";
import { call, type Datum } from "../../reader/call.js";
import type { Argument, Command, Spec } from "../../reader/model.js";
import { matchKey, versionNames } from "../../reader/traits.js";
import { allArguments, argumentsOf, defaultChildOf } from "../../reader/walk.js";
import { shown } from "../../reader/words.js";
import { code, verbatim } from "../code/code.js";
import { Snippet } from "../code/print.js";
import { supplementOf } from "../description/supplement.js";

/** The arguments that can be given before any command word. */
function firstArguments(command: Command | undefined): Argument[] {
  return command ? [...argumentsOf(command.body), ...firstArguments(defaultChildOf(command))] : [];
}

function collectsUnknown({ positional }: Argument): boolean {
  return positional?.mode === "includeFlagLike";
}

function helpOption(spec: Spec, names: readonly string[]): Datum {
  const option = call(argsHelpOption, ...names);
  return spec.helpJson ? call(argsHelpJson, option, supplementOf(spec)) : option;
}

function versionOption(spec: Spec, isFree: (name: string) => boolean): Datum {
  const { version, versionFlags, root } = spec;
  if (!version) return undefined;
  const isRival = (each: Argument): boolean =>
    collectsUnknown(each) || each.spellings.some(({ name }) => name === "-V");
  const hasShort = !versionFlags && !firstArguments(root).some(isRival);
  const names = [...(hasShort ? ["-V"] : []), ...versionNames(spec)].filter(isFree);
  if (names.length === 0) return undefined;

  const text = "text" in version ? code`${shown(version.text) ?? ""}` : code`(${verbatim(version.expression)})`;
  const option = call(argsVersionOption, names, new Snippet(code`() => ${text}`, () => () => ""));
  return hasShort && allArguments(spec).some(collectsUnknown) ? call(argsYielding, "-V", option) : option;
}

/** The options that print something in place of parsing, by the names that the program leaves them. */
export function builtIns(spec: Spec): Datum[] {
  const global = argumentsOf(spec.root.body).filter(({ handling }) => !handling.isLocal);
  const taken = new Set(global.flatMap(({ spellings }) => spellings.map(({ name }) => matchKey(spec, name))));
  const isFree = (name: string): boolean => !taken.has(matchKey(spec, name));
  const helpNames = ["-h", "--help"].filter((name) => isFree(name) && !versionNames(spec).includes(name));
  return [
    helpNames.length > 0 && helpOption(spec, helpNames),
    versionOption(spec, isFree),
    spec.completions && isFree("--completions") && call(argsCompletionsOption),
    spec.manPage && isFree("--man") && call(argsManOption),
  ].filter(Boolean);
}
