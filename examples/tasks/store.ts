import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import type { Context, Next } from "eslint-plugin-argspec/types";
import type { Args } from "./spec.js";

export interface Task {
  id: number;
  title: string;
  due?: string;
  tags: string[];
  isDone: boolean;
}

/** What a handler gets: `tasks` from the middleware below, and `print` from the caller of `runArgs`. */
export type TaskContext = Context<Args, { tasks: Task[]; print: (line: string) => void }>;

export function readTasks(file: string): Task[] {
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as Task[]) : [];
}

function writeTasks(file: string, tasks: Task[]): void {
  writeFileSync(`${file}.new`, `${JSON.stringify(tasks, null, 2)}\n`);
  renameSync(`${file}.new`, file);
}

/** Reads the list for a handler, and saves it if the handler has changed it. */
export async function withStore({ root }: Context<Args>, next: Next<{ tasks: Task[] }>): Promise<void> {
  const tasks = readTasks(root.file.value);
  const before = JSON.stringify(tasks);
  await next({ tasks });
  if (!root.dryRun && JSON.stringify(tasks) !== before) writeTasks(root.file.value, tasks);
}
