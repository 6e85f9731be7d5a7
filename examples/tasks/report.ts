import type { Task } from "./store.js";

export function formatTasks(tasks: Task[]): string[] {
  return tasks.map(({ id, title, due, tags, isDone }) =>
    [`${id}. [${isDone ? "x" : " "}] ${title}`, ...(due ? [`(due ${due})`] : []), ...tags.map((tag) => `#${tag}`)].join(
      " ",
    ),
  );
}

export function formatTagCounts(tasks: Task[]): string[] {
  const counts = new Map<string, number>();
  for (const tag of tasks.flatMap(({ tags }) => tags)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([tag, count]) => `${count} #${tag}`);
}
