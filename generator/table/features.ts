import { argsErrorFunction, argsHelpFunction, argsHelpWhenEmpty } from "../../runtime/program/built-ins.js";
import { argsSecrets } from "../../runtime/program/secrets.js";
import { argsConfigValues } from "../../runtime/sources/config-file.js";
import { argsPrompts } from "../../runtime/sources/prompt.js";
import { argsStickyValues } from "../../runtime/sources/sticky.js";
import { argsVariables } from "../../runtime/sources/variables.js";
import { argsAbbreviated, argsAbbreviations } from "../../runtime/syntax/abbreviations.js";
import { argsCommandErrors, argsCommandWords } from "../../runtime/syntax/command-words.js";
import { argsDefaultCommands } from "../../runtime/syntax/default-commands.js";
import {
  argsCamelDialect,
  argsDotnetDialect,
  argsPosixDialect,
  argsPowershellDialect,
  argsWindowsDialect,
} from "../../runtime/syntax/dialects.js";
import { argsLastPositionals, argsTrailingWords } from "../../runtime/syntax/ends.js";
import { argsFlagLikeValues } from "../../runtime/syntax/flag-like.js";
import { argsHeldPositionals } from "../../runtime/syntax/held-positionals.js";
import { argsUrlDialect } from "../../runtime/syntax/links.js";
import { argsResponseFiles } from "../../runtime/syntax/response-files.js";
import { call, type Datum } from "../../reader/call.js";
import type { Argument, Command, Spec } from "../../reader/model.js";
import {
  allArguments,
  allCommands,
  argumentsOf,
  childrenOf,
  heldAlternatives,
  lastPositionals,
} from "../../reader/walk.js";
import { code } from "../code/code.js";
import { Snippet } from "../code/print.js";
import { bound } from "../dispatch.js";

/** Whether the first word of a line could be a positional of a command, or of its default command. */
function takesFirstWord(command: Command): boolean {
  return (
    argumentsOf(command.body).some(({ positional }) => positional) ||
    childrenOf(command).some((child) => child.isDefault && takesFirstWord(child))
  );
}

/** The schemes of `@dialect url`. Every scheme counts if no other link could be a valid first word. */
function linkSchemes({ root, programName }: Spec): Datum {
  const name = programName ?? new Snippet(code`argsScriptName().replace(/\\.\\w+$/, "")`, () => "");
  return takesFirstWord(root) ? [name, "app"] : undefined;
}

/** The features of a whole program. Each sees a word, and has its turn after the last, in this order. */
export function programFeatures(spec: Spec): Datum[] {
  const { dialects, abbreviations } = spec;
  const commands = allCommands(spec);
  const all = allArguments(spec);
  const any = (test: (argument: Argument) => unknown): boolean => all.some(test);
  const abbreviate = abbreviations ? argsAbbreviated : undefined;
  return [
    dialects.includes("url") && call(argsUrlDialect, linkSchemes(spec)),
    spec.responseFiles && call(argsResponseFiles),
    commands.some(({ isDefault }) => isDefault) && call(argsDefaultCommands),
    any(({ positional }) => positional?.mode === "trailing") && call(argsTrailingWords),
    commands.length > 1 && call(argsCommandWords),
    dialects.includes("posix") && call(argsPosixDialect),
    commands.some((command) => lastPositionals(command).size > 0) && call(argsLastPositionals),
    any(({ positional }) => positional?.mode === "includeFlagLike") && call(argsFlagLikeValues),
    dialects.includes("camel") && call(argsCamelDialect),
    dialects.includes("windows") && call(argsWindowsDialect),
    dialects.includes("dotnet") && call(argsDotnetDialect, abbreviate),
    dialects.includes("powershell") && call(argsPowershellDialect, abbreviate),
    abbreviations && call(argsAbbreviations),
    any(({ sources }) => sources.env.length > 0) && call(argsVariables),
    any(({ sources }) => sources.configFile) && call(argsConfigValues),
    any(({ sources }) => sources.isSticky) && call(argsStickyValues, spec.programName),
    commands.some(heldAlternatives) && call(argsHeldPositionals),
    commands.length > 1 && call(argsCommandErrors),
    any(({ sources }) => sources.prompt !== undefined) && call(argsPrompts),
    any(({ help }) => help.isSecret) && call(argsSecrets),
    spec.errorFunction && call(argsErrorFunction, new Snippet(bound(spec.errorFunction), () => undefined)),
  ].filter(Boolean);
}

/** The features that act once a command has been reached. */
export function commandFeatures({ helpFunction, helpWhenEmpty }: Command): Datum[] {
  return [
    helpWhenEmpty && call(argsHelpWhenEmpty),
    helpFunction && call(argsHelpFunction, new Snippet(bound(helpFunction), () => helpFunction.standIn())),
  ].filter(Boolean);
}
