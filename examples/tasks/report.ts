import type { CountTags, List } from "./spec.js";
import type { Task, TaskContext } from "./store.js";

function lineOf({ id, title, due, tags, isDone }: Task): string {
  const notes = [...(due ? [`(due ${due})`] : []), ...tags.map((tag) => `#${tag}`)];
  return [`${id}. [${isDone ? "x" : " "}] ${title}`, ...notes].join(" ");
}

export function list({ all, tag, format }: List, { services: { tasks, print } }: TaskContext): void {
  const shown = tasks.filter(({ isDone, tags }) => (all || !isDone) && (!tag || tags.includes(tag)));
  for (const line of format === "json" ? [JSON.stringify(shown)] : shown.map(lineOf)) print(line);
}

export function countTags(_: CountTags, { services: { tasks, print } }: TaskContext): void {
  const counts = new Map<string, number>();
  for (const tag of tasks.flatMap(({ tags }) => tags)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  for (const [tag, count] of [...counts].sort(([, a], [, b]) => b - a)) print(`${count} #${tag}`);
}
