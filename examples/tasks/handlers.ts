import type { Context } from "eslint-plugin-argspec/types";
import { defaultFile, type Add, type Args, type CountTags, type Done, type List, type RenameTag } from "./spec.js";
import { readTasks, writeTasks, type Task } from "./store.js";

type TaskContext = Context<Args, { print: (line: string) => void }>;

function change({ root }: TaskContext, edit: (tasks: Task[]) => void): void {
  const tasks = readTasks(root.file.value);
  edit(tasks);
  if (!root.dryRun) writeTasks(root.file.value, tasks);
}

export function add({ words, due, tag }: Add, context: TaskContext): void {
  change(context, (tasks) => {
    const id = (tasks.at(-1)?.id ?? 0) + 1;
    tasks.push({
      id,
      title: words.join(" "),
      ...(due && { due: due.toISOString().slice(0, 10) }),
      tags: tag,
      isDone: false,
    });
    context.services.print(`Added task ${id}.`);
  });
}

export function done({ ids }: Done, context: TaskContext): void {
  change(context, (tasks) => {
    for (const id of ids) {
      const task = tasks.find((each) => each.id === id);
      if (!task) throw new Error(`there is no task ${id}`);
      task.isDone = true;
    }
  });
}

export function renameTag({ from, to }: RenameTag, context: TaskContext): void {
  change(context, (tasks) => {
    for (const task of tasks) task.tags = [...new Set(task.tags.map((tag) => (tag === from ? to : tag)))];
  });
}

export async function list({ all, tag, format }: List, { root, services }: TaskContext): Promise<void> {
  // Only the commands that print reports pay for loading them.
  const { formatTasks } = await import("./report.js");
  const tasks = readTasks(root.file.value).filter(
    ({ isDone, tags }) => (all || !isDone) && (!tag || tags.includes(tag)),
  );
  for (const line of format === "json" ? [JSON.stringify(tasks)] : formatTasks(tasks)) services.print(line);
}

export async function countTags(_: CountTags, { root, services }: TaskContext): Promise<void> {
  const { formatTagCounts } = await import("./report.js");
  for (const line of formatTagCounts(readTasks(root.file.value))) services.print(line);
}

export function knownTags(): Set<string> {
  return new Set(readTasks(process.env["TASKS_FILE"] ?? defaultFile()).flatMap(({ tags }) => tags));
}
