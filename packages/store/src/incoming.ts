import { createHash, randomUUID } from "node:crypto";
import { mkdir, open, rm } from "node:fs/promises";
import { join } from "node:path";
import { asSheafError, SheafError } from "@sheaf/core";

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Writes a stream to a temporary file in `folder`, and lends that. It is deleted afterwards, unless `work` has moved it. */
export async function withIncoming<T>(
  folder: string,
  chunks: Chunks,
  work: (path: string, sha256: string, size: number) => Promise<T>,
): Promise<T> {
  const path = join(folder, randomUUID());
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const hash = createHash("sha256");
    const file = await open(path, "ax");
    let size = 0;
    try {
      for await (const chunk of chunks) {
        const written = file.appendFile(chunk);
        hash.update(chunk);
        size += chunk.length;
        await written;
      }
    } finally {
      await file.close();
    }
    return await work(path, hash.digest("hex"), size);
  } catch (error) {
    if (error instanceof SheafError || asSheafError(error).code !== "DISK_FULL") throw error;
    throw new SheafError(
      "DISK_FULL",
      `The disk of ${folder} is full, so the file was not stored. Free some room, then send it again. \`sheaf prune\` may help.`,
    );
  } finally {
    await rm(path, { force: true });
  }
}
