import { homedir } from "node:os";
import { join } from "node:path";
import type { Choice } from "eslint-plugin-argspec/types";
import { readTasks } from "./store.js";

// The parser imports what the tags name, and finds this through the line below.
export { withStore } from "./store.js";

/** Add a task. @handler ./change.ts#add */
export interface Add {
  command: "add";
  /** What to do. @positional @required */
  words: string[];
  /** When it is due. @parseExact yyyy-MM-dd */
  due?: Date;
  /** A tag to give it. @short t @complete knownTags */
  tag: string[];
}

/** List the open tasks. @alias ls @defaultCommand @handler ./report.ts#list */
export interface List {
  command: "list";
  /** Include finished tasks. @short a */
  all: boolean;
  /** Only those with this tag. @short t @complete knownTags */
  tag?: string;
  /** How to print them. @switches @default text */
  format: "text" | "json";
}

/** Finish tasks. @handler ./change.ts#done */
export interface Done {
  command: "done";
  /** Their numbers. @positional @required @integer @minimum 1 */
  ids: number[];
}

/** Count the tasks under each tag. @handler ./report.ts#countTags */
export interface CountTags {
  command: "count";
}

/** Rename a tag on every task. @handler ./change.ts#renameTag */
export interface RenameTag {
  command: "rename";
  /** Its name now. @positional @complete knownTags */
  from: string;
  /** Its new name. @positional */
  to: string;
}

/** Work with tags. */
export interface Tags {
  command: "tags";
  action: CountTags | RenameTag;
}

/**
 * Keep a list of things to do.
 * @argParser tasks
 * @parserFile ./parser.ts
 * @middleware withStore
 * @completions
 * @manPage
 * @example tasks add Water the plants --due 2030-01-31 -t home
 */
export interface Args {
  /** Where the list is kept. @short f @format file @env TASKS_FILE @defaultFunction */
  file: Choice<string>;
  /** Show what would happen, and save nothing. @short n */
  dryRun: boolean;
  action: Add | List | Done | Tags;
}

export function defaultFile(): string {
  return join(homedir(), ".tasks.json");
}

export function knownTags(): Set<string> {
  return new Set(readTasks(process.env["TASKS_FILE"] ?? defaultFile()).flatMap(({ tags }) => tags));
}
