import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { unlessMissing } from "@sheaf/core";
import type { FileStore } from "./file-store.ts";
import { FolderBackend } from "./folder-backend.ts";
import { withIncoming } from "./incoming.ts";

const DAY_MILLISECONDS = 24 * 3_600_000;

/** The stored files of a backup, each under its SHA-256. None is ever deleted, so no backup can spoil an earlier one. */
export class BackupFiles {
  private readonly backend: FolderBackend;

  constructor(readonly folder: string) {
    this.backend = new FolderBackend(folder);
  }

  /** A folder for what is being written. */
  get incoming(): string {
    return this.backend.incoming;
  }

  pathOf(hash: string): string {
    return this.backend.localPath(hash);
  }

  /** Reads a file, to tell whether it is as it was stored. */
  async check(hash: string): Promise<"whole" | "missing" | "damaged"> {
    if ((await this.backend.sizeOf(hash)) === undefined) return "missing";
    const digest = createHash("sha256");
    for await (const chunk of createReadStream(this.pathOf(hash), { highWaterMark: 2 ** 18 }))
      digest.update(chunk as Buffer);
    return digest.digest("hex") === hash ? "whole" : "damaged";
  }

  /** Gives the number of bytes copied. Returns undefined where the store lacks the file, or has it damaged. */
  async copyFrom(store: FileStore, hash: string): Promise<number | undefined> {
    if (!(await store.has(hash))) return undefined;
    return withIncoming(this.incoming, await store.open(hash), async (path, sha256, size) => {
      if (sha256 !== hash) return undefined;
      await this.backend.adopt(path, hash);
      return size;
    });
  }

  /** Deletes the half-written files of backups that were killed. One that may still be running keeps its own. */
  async tidy(): Promise<void> {
    for (const name of (await readdir(this.incoming).catch(unlessMissing)) ?? []) {
      const path = join(this.incoming, name);
      const modified = (await stat(path).catch(unlessMissing))?.mtimeMs ?? Infinity;
      if (modified < Date.now() - DAY_MILLISECONDS) await rm(path, { force: true });
    }
  }
}
