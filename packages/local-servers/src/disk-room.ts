import { statfsSync } from "node:fs";
import { join } from "node:path";
import { SheafError } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";

const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;

export function freeBytes(folder: string): number {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize;
}

export function diskTooFull(folder: string, free: number, needed: number, consequence: string): SheafError {
  return new SheafError(
    "DISK_FULL",
    `The disk of ${folder} has ${megabytes(free)} free, and Neo4j needs ${megabytes(needed)}. ${consequence}`,
  );
}

/**
 * Gives a check that throws while the local Neo4j's disk is short of room, for one import to call before each write. What
 * the import has put into the transaction log so far is needed twice more: for the store, and to clear it again.
 * The disk of a Neo4j elsewhere cannot be seen.
 */
export function watchDiskRoom({ neo4jUri, home, minFreeBytes }: Settings): () => void {
  if (neo4jUri) return () => undefined;
  const folder = join(home, "neo4j", "data");
  const freeAtFirst = freeBytes(folder);
  return () => {
    const free = freeBytes(folder);
    const needed = minFreeBytes + 2 * Math.max(0, freeAtFirst - free);
    if (free >= needed) return;
    throw diskTooFull(
      home,
      free,
      needed,
      "The model is as it was. Free some room (`sheaf prune` may help), then import it again.",
    );
  };
}
