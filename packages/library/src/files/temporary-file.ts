import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { writeFile } from "./write-file.ts";

/** Lets `write` make a temporary file, and gives its content. Read that to its end or destroy it. */
export async function makeFile<Result>(
  write: (output: string) => Promise<Result>,
): Promise<{ result: Result; content: Readable }> {
  const folder = await mkdtemp(join(tmpdir(), "sheaf-export-"));
  const output = join(folder, "output");
  try {
    const result = await write(output);
    // The open file outlives its name.
    return { result, content: (await open(output)).createReadStream() };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export function saveContent(content: Readable, path: string): Promise<void> {
  return writeFile(path, (output) => pipeline(content, output)).finally(() => content.destroy());
}
