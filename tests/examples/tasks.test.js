import { expect, test } from "vitest";
import { example } from "./bundle.js";

test("a list is kept through nested commands and global options", () => {
  const run = example("tasks/main");
  const tasks = (line) => run(line, { TASKS_FILE: "list.json" });
  expect(tasks("add Water the plants --due 2030-01-31 -t home").stdout).toBe("Added task 1.\n");
  tasks("add Pay -t home -t money");
  tasks("add Never saved --dry-run");
  tasks("-f other.json add Elsewhere");
  tasks("done 2");
  tasks("tags rename home house");
  expect(tasks("").stdout).toBe("1. [ ] Water the plants (due 2030-01-31) #house\n");
  expect(JSON.parse(tasks("ls -at money --json").stdout)).toMatchObject([{ id: 2, isDone: true }]);
  expect(tasks("tags count").stdout).toBe("2 #house\n1 #money\n");
  expect(tasks("done 9")).toMatchObject({ status: 1, stderr: "error: there is no task 9\n" });
  expect(tasks("tags renmae a b")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean 'rename'?"),
  });
});

test("the example's own test passes", () => {
  expect(example("tasks/tasks.test")("")).toMatchObject({ status: 0, stdout: expect.stringMatching(/pass 2\n/) });
});
