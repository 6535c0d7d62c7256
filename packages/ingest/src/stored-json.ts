import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { gunzip, gzipSync } from "node:zlib";
import type { Source } from "@sheaf/core";
import { READER_VERSION, type FloorPlan, type Snapshot } from "@sheaf/model";
import { derivedKeyOf, type DerivedKind, type FileStore } from "@sheaf/store";

export async function parseJson<T>(gzipped: Uint8Array): Promise<T> {
  return JSON.parse((await promisify(gunzip)(gzipped)).toString()) as T;
}

/** Stores a snapshot, given as JSON, and gives its hash. */
export function writeSnapshot(files: FileStore, json: string): Promise<string> {
  return files.put([gzipSync(json, { level: 1 })]);
}

/** Reads a snapshot from the path that the file store has lent. */
export async function readSnapshot(path: string): Promise<Snapshot> {
  return parseJson(await readFile(path));
}

/** Outlines, layouts and readings depend on the file alone, so all revisions with that file share them. */
function derivedKey(kind: DerivedKind, { sha256, entry = "", encoding = "" }: Source, part = ""): string {
  const variant = createHash("sha256")
    .update(entry + encoding + part)
    .digest("hex")
    .slice(0, 16);
  return derivedKeyOf(sha256, kind, READER_VERSION, variant);
}

export const floorPlansKey = (file: Source): string => derivedKey("plans", file);
export const readingKey = (file: Source): string => derivedKey("reading", file);
export const layoutKey = (file: Source, proxies: number[]): string => derivedKey("layout", file, proxies.join());
export const coursesKey = (file: Source): string => derivedKey("positions", file, " courses");
export const positionsKey = (file: Source, elements: number[]): string =>
  derivedKey("positions", file, ` ${elements.join()}`);

/** Gives what is stored under a key, gzipped. If nothing is, it is made now and stored. */
export async function storedOrMade(files: FileStore, key: string, make: () => Promise<unknown>): Promise<Uint8Array> {
  const stored = await files.read(key);
  if (stored) return stored;
  const gzipped = gzipSync(JSON.stringify(await make()), { level: 1 });
  await files.put([gzipped], key);
  return gzipped;
}

export async function writeFloorPlans(files: FileStore, file: Source, plans: FloorPlan[]): Promise<void> {
  await files.put([gzipSync(JSON.stringify(plans))], floorPlansKey(file));
}

/** Returns undefined until the follow-up job has drawn them. */
export async function readStoredFloorPlans(files: FileStore, file: Source): Promise<FloorPlan[] | undefined> {
  const bytes = await files.read(floorPlansKey(file));
  return bytes && parseJson(bytes);
}
