import { join } from "node:path";

/** Lets one process at a time work in a folder. The lock of a process that died expires after ten seconds. */
export async function withLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const { default: lockfile } = await import("proper-lockfile");
  const release = await lockfile.lock(folder, {
    lockfilePath: join(folder, "lock"),
    stale: 10_000,
    retries: { retries: 9_000, factor: 1, minTimeout: 200 },
  });
  try {
    return await work();
  } finally {
    await release();
  }
}
