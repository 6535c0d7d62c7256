import { randomUUID } from "node:crypto";
import { open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import type { Writable } from "node:stream";
import { SheafError } from "@sheaf/core";

/** Writes a file so that a failure leaves any earlier one as it was. `write` ends the stream. */
export async function writeFile(path: string, write: (output: Writable) => Promise<void>): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return write((await open(path, "w")).createWriteStream());
  const target = existing ? await realpath(path) : path;
  if (!(await stat(dirname(target)).catch(() => undefined))) {
    throw new SheafError(
      "NOT_FOUND",
      `There is no folder ${dirname(target)} to write into. Make it, or choose another --output.`,
    );
  }
  const partial = `${target}.${randomUUID().slice(0, 8)}.partial`;
  try {
    await write((await open(partial, "wx", existing?.mode)).createWriteStream());
    await rename(partial, target);
  } finally {
    await rm(partial, { force: true });
  }
}
