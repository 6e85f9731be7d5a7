import type { Add, Done, RenameTag } from "./spec.js";
import type { TaskContext } from "./store.js";

export function add({ words, due, tag }: Add, { services: { tasks, print } }: TaskContext): void {
  const id = (tasks.at(-1)?.id ?? 0) + 1;
  tasks.push({
    id,
    title: words.join(" "),
    ...(due && { due: due.toISOString().slice(0, 10) }),
    tags: tag,
    isDone: false,
  });
  print(`Added task ${id}.`);
}

export function done({ ids }: Done, { services: { tasks } }: TaskContext): void {
  for (const id of ids) {
    const task = tasks.find((each) => each.id === id);
    if (!task) throw new Error(`there is no task ${id}`);
    task.isDone = true;
  }
}

export function renameTag({ from, to }: RenameTag, { services: { tasks } }: TaskContext): void {
  for (const task of tasks) task.tags = [...new Set(task.tags.map((tag) => (tag === from ? to : tag)))];
}
