import { call, type Call, type Datum } from "../../reader/call.js";
import { argsTakeCompletions } from "../../runtime/completion/option.js";
import * as alternatives from "../../runtime/fields/alternatives.js";
import { argsSplitValues } from "../../runtime/fields/collections.js";
import { argsRequireCommand } from "../../runtime/fields/commands.js";
import { argsKeepAbsolutePaths } from "../../runtime/fields/paths.js";
import { argsLeaveOutRecords } from "../../runtime/fields/presence.js";
import * as relations from "../../runtime/fields/relations.js";
import { argsHelpWhenEmpty } from "../../runtime/help/requests.js";
import * as warnings from "../../runtime/help/warnings.js";
import { argsFillGaps } from "../../runtime/parse/gaps.js";
import { argsRowsOf } from "../../runtime/parse/levels.js";
import { argsExcuseMissing, argsOrderMissing } from "../../runtime/parse/missing.js";
import { argsReadChosen, argsReadValues } from "../../runtime/parse/stages.js";
import type { ArgsCommand, ArgsRow, ArgsTable } from "../../runtime/parse/table.js";
import { argsHideConfigSecrets } from "../../runtime/program/config-secrets.js";
import { argsHideSecrets, argsLogOption } from "../../runtime/program/secrets.js";
import { argsUseConfig } from "../../runtime/sources/config-file.js";
import { argsUsePresets } from "../../runtime/sources/data.js";
import { argsAllowPrompts, argsEndPrompts } from "../../runtime/sources/prompt.js";
import { argsRecallConfigPath, argsRemember, argsUseSticky } from "../../runtime/sources/sticky.js";
import { argsUseVariables } from "../../runtime/sources/variables.js";
import * as abbreviations from "../../runtime/syntax/abbreviations.js";
import * as collectors from "../../runtime/syntax/collectors.js";
import * as commandWords from "../../runtime/syntax/command-words.js";
import * as defaultCommands from "../../runtime/syntax/default-commands.js";
import * as dialects from "../../runtime/syntax/dialects.js";
import * as directives from "../../runtime/syntax/directives.js";
import { argsTakeCount, argsTakeNegation, argsTakeSwitch } from "../../runtime/syntax/flags.js";
import { argsHoldForMember, argsPlaceHeldWords } from "../../runtime/syntax/held-positionals.js";
import { argsKeyedSpelling, argsTakeKeyed } from "../../runtime/syntax/keyed-options.js";
import { argsOpenLink, argsReadLinkWord } from "../../runtime/syntax/links.js";
import { argsNoteFirstValue, argsSuggestCommand } from "../../runtime/syntax/mistyped-commands.js";
import * as optionValues from "../../runtime/syntax/option-values.js";
import * as responseFiles from "../../runtime/syntax/response-files.js";
import { argsBlameSpareWords } from "../../runtime/syntax/spare-words.js";
import { argsRespell } from "../../runtime/syntax/spellings.js";
import type { SettingsDescription } from "../description/form.js";
import { tablesFrom, takesFirstWord } from "./commands.js";

/** A call of a helper on the line, and on the word or the occurrence if it is in a loop over those. */
export interface Step {
  readonly call: Call;
  /** Set if the helper returns whether it has dealt with the word or the occurrence. */
  readonly mayFinish?: boolean;
  /** Set if it is called for each word, but on the line alone. */
  readonly ignoresWord?: boolean;
  /** Says why the step stands where it does. */
  readonly comment?: string;
}

/** The steps of a parse, in their order. A block calls them, and so does the gate. */
export interface Plan {
  readonly opening: readonly Step[];
  readonly eachWord: readonly Step[];
  /** Set if an occurrence may be followed by more of its values. */
  readonly hasVariadic: boolean;
  readonly eachUse: readonly Step[];
  /** Those after which it is known whether something is to be printed. */
  readonly beforePrinting: readonly Step[];
  readonly beforeValue: readonly Step[];
  /** Set if values are read in turns, so that nothing is tried after a fault. Otherwise once will do. */
  readonly isStaged: boolean;
  readonly afterValue: readonly Step[];
}

/** What a plan depends on, and tables do not say. */
export interface Traits {
  readonly settings: SettingsDescription;
  readonly hasWholeChecks: boolean;
  /** Whether a default or a finished record is looked at by the user's code, or on the disk. */
  readonly hasEffects: boolean;
  /** The program's name, if the spec gives one. */
  readonly name: string | undefined;
  /** What a link's scheme is compared with. */
  readonly scheme: Datum;
  /** The function that reads each config file, by its name. */
  readonly loaders: Datum;
}

/** Tells what the tables of a program have. */
interface Survey {
  readonly row: (test: (row: ArgsRow) => unknown) => boolean;
  readonly table: (test: (table: ArgsTable) => unknown) => boolean;
  readonly command: (test: (command: ArgsCommand) => unknown) => boolean;
}

export function surveyOf(program: ArgsTable): Survey {
  const tables = tablesFrom(program);
  const [rows, commands] = [tables.flatMap(argsRowsOf), tables.flatMap((table) => table.commands ?? [])];
  return { row: (test) => rows.some(test), table: (test) => tables.some(test), command: (test) => commands.some(test) };
}

function step(...parts: Parameters<typeof call>): Step {
  return { call: call(...parts) };
}

function finishing(...parts: Parameters<typeof call>): Step {
  return { call: call(...parts), mayFinish: true };
}

function steps(...list: (Step | false | undefined)[]): Step[] {
  return list.filter((each) => each !== false && each !== undefined);
}

/** How a map's key is joined to its name, in each of some dialects. */
function keyedSpelling(names: NonNullable<SettingsDescription["dialects"]>): Call {
  const leads = [names.includes("windows") ? "/" : [], names.includes("powershell") ? "-" : []].flat();
  const hasColon = leads.length > 0 || names.includes("dotnet");
  return hasColon ? call(argsKeyedSpelling, ["--", ...leads], ["=", ":"]) : call(argsKeyedSpelling);
}

/** The further ways to spell an option, in the order that they are tried. A whole name wins over a prefix. */
export function spellingsOf(program: ArgsTable, settings: SettingsDescription): Datum[] {
  const { dialects: names = [], abbreviations: abbreviates } = settings;
  const search = abbreviates && abbreviations.argsOptionsStartingWith;
  return [
    surveyOf(program).row((row) => row.keyPrefix) && keyedSpelling(names),
    names.includes("camel") && dialects.argsCamelSpelling,
    names.includes("windows") && dialects.argsWindowsSpelling,
    names.includes("dotnet") && call(dialects.argsDotnetSpelling, search),
    names.includes("powershell") && call(dialects.argsPowershellSpelling, search),
    abbreviates && abbreviations.argsPrefixSpelling,
  ].filter(Boolean);
}

function holdsPositionals({ unions = {} }: ArgsTable): boolean {
  return Object.values(unions).some((union) => union.holdsPositionals);
}

function hasDeprecatedChoice({ partTypes = [] }: ArgsRow): boolean {
  return partTypes.some(({ namedValues = [] }) => namedValues.some(({ deprecation }) => deprecation));
}

function wordSteps(has: Survey, program: ArgsTable, settings: SettingsDescription): Step[] {
  const { dialects: names = [], abbreviations: abbreviates } = settings;
  const search = abbreviates && abbreviations.argsOptionsStartingWith;
  const [hasCommands, hasDefault] = [has.command(() => true), has.command(({ isDefault }) => isDefault)];
  return steps(
    has.row((row) => row.sharedKey) && { ...step(alternatives.argsShareSlots), ignoresWord: true },
    // First, what the word is.
    hasDefault && step(defaultCommands.argsAllowDefaultsOptions),
    spellingsOf(program, settings).length > 0 && step(argsRespell),
    names.includes("url") && step(argsReadLinkWord),
    settings.responseFiles && finishing(responseFiles.argsRefuseInResponseFile),
    // Then, which command it is for. A word after `--` that has a collector is no command.
    hasDefault && finishing(defaultCommands.argsTakeBeforeCommand),
    hasDefault && finishing(defaultCommands.argsEnterForWord),
    has.row((row) => row.isTrailing) && finishing(collectors.argsTakeTrailing),
    hasCommands && finishing(commandWords.argsTakeCommand),
    hasDefault && step(argsNoteFirstValue),
    // Then, which argument. A value that is set aside still ends the options.
    names.includes("directives") &&
      finishing(directives.argsRefuseDirective, hasCommands ? commandWords.argsWhereItBelongs : undefined),
    names.includes("posix") && step(dialects.argsEndAtPositional),
    has.row((row) => row.isFromEnd) && finishing(collectors.argsHoldForLast),
    has.row((row) => row.takesUnknown) && step(collectors.argsCollectUnknown),
    has.table(holdsPositionals) && finishing(argsHoldForMember),
    // Last, the errors for a word that nothing takes, the most telling first.
    names.includes("dotnet") && finishing(dialects.argsRefuseDotnet, search),
    names.includes("powershell") && finishing(dialects.argsRefusePowershell, search),
    abbreviates && finishing(abbreviations.argsRefuseAmbiguous),
    hasCommands && finishing(commandWords.argsRefuseAmongCommands),
    has.row((row) => row.isSecret) && step(argsLogOption),
  );
}

function useSteps(has: Survey, program: ArgsTable): Step[] {
  return steps(
    // What every occurrence does, however it is written.
    has.row((row) => row.deprecation ?? row.renamedFrom ?? (row.switches && hasDeprecatedChoice(row))) &&
      step(warnings.argsLogUse),
    has.table((table) => table.cancels) && step(relations.argsCancelRivals),
    has.row((row) => row.passesThrough) && step(collectors.argsPassThrough),
    // Those that take no value, or take it in a way of their own.
    Object.values(program.rows).some((row) => row.prints === "completions") && finishing(argsTakeCompletions),
    has.row((row) => row.value && row.negations) && finishing(argsTakeNegation),
    has.row((row) => row.switches) && finishing(argsTakeSwitch),
    has.row((row) => row.isCount) && finishing(argsTakeCount),
    // Those that find the first word of a value, and then a tuple's others.
    has.row((row) => row.takes === "any") && step(optionValues.argsAllowHyphenValue),
    has.row((row) => row.takes === "attached") && step(optionValues.argsImplyValue),
    has.row((row) => row.takes === "optional") && finishing(optionValues.argsTakeBare),
    has.row((row) => row.keyPrefix) && finishing(argsTakeKeyed),
    has.row((row) => row.wordCount) && finishing(optionValues.argsTakeTuple),
  );
}

/** What finds the words. Those of a link and of directives are final, so they come before any response file. */
function openingSteps(program: ArgsTable, { settings, scheme }: Traits): Step[] {
  const [hasLinks, hasDirectives] = (["url", "directives"] as const).map((name) => settings.dialects?.includes(name));
  return steps(
    hasLinks && hasDirectives && step(directives.argsSetDirectivesAside),
    hasLinks && step(argsOpenLink, takesFirstWord(program) ? [scheme, "app"] : undefined),
    hasDirectives && step(directives.argsReadDirectives),
    settings.responseFiles && step(responseFiles.argsAllowResponseFiles),
  );
}

/** The sources after the command line, in the order that they are tried. */
function sourceSteps(has: Survey, { name, loaders }: Traits): Step[] {
  const exclusions = [
    has.table((table) => table.unions) && alternatives.argsInOtherMembers,
    has.table((table) => table.conflicts) && relations.argsInConflict,
    has.table((table) => table.cancels) && relations.argsCancelled,
  ].filter(Boolean);
  return steps(
    has.row((row) => row.variables) && step(argsUseVariables, ...exclusions),
    has.row((row) => row.loaderName && row.storeKey) && step(argsRecallConfigPath, name),
    has.row((row) => row.loaderName) && step(argsUseConfig, loaders, ...exclusions),
    has.row((row) => row.storeKey) && step(argsUseSticky, name, ...exclusions),
  );
}

/** What is done with the errors, and for a user who is present. */
function closingSteps(has: Survey, { settings, name }: Traits): Step[] {
  const warningSteps = steps(
    has.command((command) => command.deprecation ?? command.renamedFrom) && step(warnings.argsWarnOfCommands),
    has.row((row) => row.deprecation ?? row.renamedFrom) && step(warnings.argsWarnOfArguments),
    has.row(hasDeprecatedChoice) && step(warnings.argsWarnOfChoices),
  );
  const { acceptString, completions, dialects: names } = settings;
  const mayBeIncomplete =
    acceptString ??
    completions ??
    settings.responseFiles ??
    (names?.includes("url") || has.row((row) => row.loaderName));
  const hasSecret = has.row((row) => row.isSecret);
  const mayMissWord = has.command(() => true) || has.row((row) => row.positional);
  const mayTakeTooMuch =
    has.row((row) => row.takes === "any") ||
    (mayMissWord && has.row((row) => row.isVariadic ?? row.takes === "optional"));
  return steps(
    // Secrets are hidden once the messages have all that they will say.
    has.row((row) => row.takes === "attached") && step(optionValues.argsSuggestAttaching),
    mayTakeTooMuch && step(argsBlameSpareWords),
    settings.responseFiles && step(responseFiles.argsExcuseUnreadFiles),
    hasSecret && has.row((row) => row.loaderName) && step(argsHideConfigSecrets),
    hasSecret && step(argsHideSecrets),
    mayBeIncomplete && step(argsExcuseMissing),
    // This quotes nothing that was typed. Any sooner, it would pass for a sign that a word is no secret.
    has.command(({ isDefault }) => isDefault) && step(argsSuggestCommand),
    has.row((row) => row.storeKey && row.isAbsolute) && step(argsKeepAbsolutePaths),
    has.row((row) => row.storeKey) && step(argsRemember, name),
    has.row((row) => row.question) && step(argsEndPrompts),
    ...warningSteps,
    warningSteps.length > 0 && step(warnings.argsPrintWarnings),
  );
}

/** The steps that a program needs, and no others. */
export function planOf(program: ArgsTable, traits: Traits): Plan {
  const { settings } = traits;
  const has = surveyOf(program);
  const sources = sourceSteps(has, traits);
  const [hasUnions, isHeld] = [has.table((table) => table.unions), has.table(holdsPositionals)];
  const defers = has.table(({ unions = {} }) =>
    Object.values(unions)
      .flatMap(alternatives.argsRowsIn)
      .some((row) => row.positional),
  );
  const [asks, wantsHelpIfEmpty] = [has.row((row) => row.question), has.table((table) => table.helpWhenEmpty)];
  const isStaged =
    sources.length > 0 ||
    [hasUnions, asks, wantsHelpIfEmpty, traits.hasEffects, traits.hasWholeChecks].includes(true) ||
    has.row((row) => row.computedBy) ||
    has.table((table) => table.requires ?? table.conflicts);
  const split = has.row((row) => row.splitAt) && step(argsSplitValues);

  const typed = steps(
    has.row((row) => row.isFromEnd) && step(collectors.argsPlaceFromEnd),
    split,
    defers && step(alternatives.argsDeferPositionals),
    isStaged && { call: call(argsReadValues), comment: "After a fault in what was typed, no other source is read." },
    has.table((table) => table.cancels) && step(relations.argsReadCancelled),
  );
  return {
    opening: openingSteps(program, traits),
    eachWord: wordSteps(has, program, settings),
    hasVariadic: has.row((row) => row.isVariadic),
    eachUse: useSteps(has, program),
    beforePrinting: steps(
      has.command(({ isDefault }) => isDefault) && step(defaultCommands.argsEnterDefaults),
      has.command(() => true) && step(commandWords.argsFinishHelpCommand),
      has.row((row) => row.sharedKey) && step(alternatives.argsShareSlots),
      // Help that nobody asked for must not hide a wrong value.
      ...(wantsHelpIfEmpty ? [...typed, step(argsHelpWhenEmpty)] : []),
    ),
    beforeValue: steps(
      ...(wantsHelpIfEmpty ? [] : typed),
      ...sources,
      // Which arguments are in the result depends on all that was given.
      isHeld && step(argsPlaceHeldWords),
      isHeld && split,
      has.table((table) => table.optionalRecords) && step(argsLeaveOutRecords),
      hasUnions && step(alternatives.argsChooseMembers),
      defers && step(alternatives.argsResumePositionals),
      (defers || traits.hasWholeChecks) && step(argsReadChosen),
      // What is missing depends on whether it can be asked for.
      asks && step(argsAllowPrompts),
      has.row((row) => row.preset) && step(argsUsePresets),
      step(argsFillGaps),
      has.command(() => true) && step(argsRequireCommand),
      has.table((table) => table.conflicts) && step(relations.argsCheckConflicts),
      has.table((table) => table.requires) && step(relations.argsCheckRequires),
      (hasUnions || asks || has.table((table) => table.requires ?? table.commandPrecedes)) && step(argsOrderMissing),
    ),
    isStaged,
    afterValue: closingSteps(has, traits),
  };
}
