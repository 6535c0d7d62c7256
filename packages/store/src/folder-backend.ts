import { mkdir, open, readdir, rename, rm, stat, utimes } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { unlessMissing } from "@sheaf/core";
import type { StoreBackend, StoredFile } from "./backend.ts";

async function flush(path: string): Promise<void> {
  const handle = await open(path, process.platform === "win32" ? "r+" : "r");
  await handle.sync().finally(() => handle.close());
}

/** Gives a finished file its name, and resolves once that would survive a crash. */
export async function moveDurably(path: string, target: string): Promise<void> {
  const folder = dirname(target);
  const isNewFolder = await mkdir(folder, { recursive: true });
  await flush(path);
  await rename(path, target);
  // The new name is on disk only once its folder is. Windows cannot flush a folder.
  if (process.platform !== "win32") await Promise.all([folder, ...(isNewFolder ? [dirname(folder)] : [])].map(flush));
}

export class FolderBackend implements StoreBackend {
  readonly incoming: string;

  constructor(private readonly root: string) {
    this.incoming = join(root, "incoming");
  }

  localPath(key: string): string {
    return join(this.root, key.slice(0, 2), key);
  }

  async refresh(key: string, size: number): Promise<boolean> {
    const path = this.localPath(key);
    const now = new Date();
    await utimes(path, now, now).catch(unlessMissing);
    return (await this.sizeOf(key)) === size;
  }

  adopt(path: string, key: string): Promise<void> {
    return moveDurably(path, this.localPath(key));
  }

  async sizeOf(key: string): Promise<number | undefined> {
    return (await stat(this.localPath(key)).catch(unlessMissing))?.size;
  }

  async open(key: string): Promise<Readable | undefined> {
    return (await open(this.localPath(key)).catch(unlessMissing))?.createReadStream();
  }

  async *list(prefix = ""): AsyncGenerator<StoredFile> {
    const folders = (await readdir(this.root, { withFileTypes: true }).catch(unlessMissing)) ?? [];
    for (const folder of folders.filter(
      (one) => one.isDirectory() && one.name.length === 2 && one.name.startsWith(prefix.slice(0, 2)),
    )) {
      for (const key of await readdir(join(this.root, folder.name))) {
        const found = key.startsWith(prefix) ? await stat(this.localPath(key)).catch(unlessMissing) : undefined;
        if (found) yield { key, modified: found.mtime };
      }
    }
  }

  /**
   * The file is moved away before its age is read. An upload at the same moment has then either refreshed it, so that it
   * is moved back, or finds it gone and stores it again.
   */
  async removeIfOlder(key: string, before: Date): Promise<boolean> {
    const path = this.localPath(key);
    const movedPath = join(this.incoming, `pruned-${key}`);
    await mkdir(this.incoming, { recursive: true });
    const found = await rename(path, movedPath)
      .then(() => stat(movedPath))
      .catch(unlessMissing);
    if (!found) return false;
    await (found.mtime < before ? rm(movedPath, { force: true }) : rename(movedPath, path));
    return found.mtime < before;
  }

  close(): void {
    // A folder holds nothing open.
  }
}
