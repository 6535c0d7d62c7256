import { randomUUID } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A folder that is empty when a test file starts, and goes when the file is done. each-file.ts sees to that. */
export const scratch = join(tmpdir(), `sheaf-test-${randomUUID()}`);

export function save(name, content) {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}
