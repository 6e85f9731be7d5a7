import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";

export interface Task {
  id: number;
  title: string;
  due?: string;
  tags: string[];
  isDone: boolean;
}

export function readTasks(file: string): Task[] {
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as Task[]) : [];
}

export function writeTasks(file: string, tasks: Task[]): void {
  writeFileSync(`${file}.new`, `${JSON.stringify(tasks, null, 2)}\n`);
  renameSync(`${file}.new`, file);
}
