const tasks = [];

/** Runs `task` when the test file is done. A helper cannot call `afterAll`, since several files may share its module. */
export const afterFile = (task) => void tasks.push(task);

/** Runs the newest task first, so that a worker stops before its connections close. */
export async function runAfterFileTasks() {
  while (tasks.length > 0) await tasks.pop()();
}
