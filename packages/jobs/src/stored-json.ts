import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gunzip, gzipSync } from "node:zlib";
import { READER_VERSION, type FloorPlan, type Snapshot, type Source } from "@sheaf/model";
import type { FileStore } from "./file-store.ts";

async function readJson<T>(files: FileStore, key: string): Promise<T | undefined> {
  const bytes = await files.read(key);
  return bytes && (JSON.parse((await promisify(gunzip)(bytes)).toString()) as T);
}

/** Stores a snapshot, given as JSON, and gives its hash. */
export function writeSnapshot(files: FileStore, json: string): Promise<string> {
  return files.put([gzipSync(json, { level: 1 })]);
}

export async function readSnapshot(files: FileStore, hash: string): Promise<Snapshot> {
  const snapshot = await readJson<Snapshot>(files, hash);
  if (snapshot) return snapshot;
  throw files.missing(hash);
}

/** Outlines depend on the file alone, so all revisions with that file share them. */
export function planKey({ sha256, entry = "" }: Source): string {
  return `${sha256}-plans-${READER_VERSION}-${createHash("sha256").update(entry).digest("hex").slice(0, 16)}`;
}

export async function writeFloorPlans(files: FileStore, file: Source, plans: FloorPlan[]): Promise<void> {
  await files.put([gzipSync(JSON.stringify(plans))], planKey(file));
}

/** Nothing until the follow-up job has drawn them. */
export function readFloorPlans(files: FileStore, file: Source): Promise<FloorPlan[] | undefined> {
  return readJson(files, planKey(file));
}
