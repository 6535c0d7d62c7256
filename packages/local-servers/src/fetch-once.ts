import { existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { withLock } from "./with-lock.ts";

/**
 * Gives the path of the folder `name` in the cache. If it is missing, `fetch` gets an empty folder to work in, and leaves
 * its result in the subfolder `out`. So the folder appears whole or not at all.
 */
export async function fetchOnce(
  cache: string,
  name: string,
  fetch: (workFolder: string) => Promise<void>,
): Promise<string> {
  const target = join(cache, name);
  if (existsSync(target)) return target;
  await mkdir(cache, { recursive: true });
  return withLock(cache, async () => {
    if (existsSync(target)) return target;
    const workFolder = `${target}.partial`;
    await rm(workFolder, { recursive: true, force: true });
    await mkdir(workFolder);
    await fetch(workFolder);
    await rename(join(workFolder, "out"), target);
    await rm(workFolder, { recursive: true, force: true });
    return target;
  });
}
