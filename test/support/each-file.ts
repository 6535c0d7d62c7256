// Vitest runs this before each test file.
import { mkdirSync, rmSync } from "node:fs";
import { afterAll } from "vitest";
import { runAfterFileTasks } from "./after-file.ts";
import { scratch } from "./scratch.ts";

mkdirSync(scratch, { recursive: true, mode: 0o700 });
afterAll(async () => {
  await runAfterFileTasks();
  rmSync(scratch, { recursive: true, force: true });
});
