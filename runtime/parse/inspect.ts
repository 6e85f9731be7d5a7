import { argsIsMissing } from "../errors/errors.js";
import type { ArgsCompoundType } from "../values/compound.js";
import { argsLevels } from "./start.js";
import type { ArgsArgument, ArgsField, ArgsParse, ArgsWording } from "./table.js";

/** Where a value can come from, the earliest source first. */
export type ArgsSource = "argv" | "env" | "config" | "sticky" | "default" | "prompt";

/** A field and all those inside it. Commands have tables of their own, which are left out. */
export function argsFieldsIn(field: ArgsField): ArgsField[] {
  return [field, ...(field.parts ?? []).flatMap(([, part]) => argsFieldsIn(part))];
}

/** Whether a field is one argument. */
export function argsIsArgument(field: ArgsField): field is ArgsArgument {
  return "slot" in field;
}

/** The arguments of the program and of the commands that have been reached. */
export function argsReached(parse: ArgsParse): ArgsArgument[] {
  return argsLevels(parse).flatMap(({ command }) => command.fields.arguments);
}

/** Whether an argument has a value other than its default. */
export function argsIsGiven({ slot }: ArgsArgument): boolean {
  return slot.source !== undefined && slot.source !== "default";
}

/** Whether the user gave an argument for this run, and not in an earlier one. */
export function argsIsChosen(argument: ArgsArgument): boolean {
  return argsIsGiven(argument) && argument.slot.source !== "sticky";
}

/** Whether the command line itself has an error, once all of it has been read. */
export function argsHasBadWords({ errors, words }: ArgsParse): boolean {
  // The cursor has stepped past the end by now, so errors from later steps are not counted.
  return errors.some(({ at }) => at < words.at);
}

/** Empties an argument's slot. */
export function argsForget({ slot }: ArgsArgument): void {
  slot.source = slot.origin = slot.at = slot.text = slot.value = undefined;
}

/** An argument's wording, for a tag to change. */
export function argsWordingOf(argument: ArgsArgument): ArgsWording {
  return (argument.wording ??= {});
}

/** Adds to what help says about an argument in square brackets. */
export function argsAddNote(argument: ArgsArgument, note: string): void {
  (argsWordingOf(argument).notes ??= []).push(note);
}

/** Tells `listen` of each item that an argument reads: its text, or the texts of its parts. */
export function argsWatch(argument: ArgsArgument, listen: (item: string | string[]) => void): void {
  const type: ArgsCompoundType = argument.type;
  const watched = { ...type };
  watched.read = (text, refuse) => {
    listen(text);
    return type.read(text, refuse);
  };
  if (type.readParts) {
    watched.readParts = (texts, refuse) => {
      listen(texts);
      return type.readParts?.(texts, refuse);
    };
  }
  argument.type = watched;
}

/** Leaves out the errors about what is missing, for when not everything could be read. */
export function argsExcuseMissing(parse: ArgsParse): void {
  parse.features.push({ review: (_, errors) => errors.filter((error) => !argsIsMissing(error)) });
}
