import { realpath } from "node:fs/promises";
import { SheafError } from "@sheaf/core";
import { readBackupRecords, referencedFiles, type BackupMoment } from "@sheaf/graph";
import pLimit from "p-limit";
import type { Services } from "../connection/services.ts";
import type { BackupResult } from "../public/types.ts";
import { filesOfBackup, ListReader, ListWriter } from "./backup-list.ts";
import { BackupContents } from "./contents.ts";

const FILES_AT_ONCE = 4;
const MAX_TRIES = 3;

async function readEarlier(folder: string): Promise<BackupMoment | undefined> {
  const list = await ListReader.open(folder);
  try {
    return await list?.check();
  } finally {
    await list?.close();
  }
}

/** After a loss, tonight's backup of a new and empty Sheaf must not replace the last good one. */
function checkSucceeds(now: BackupMoment, earlier: BackupMoment | undefined, folder: string): void {
  if (!earlier || (earlier.origin === now.origin && earlier.lastEvent <= now.lastEvent)) return;
  const what = earlier.origin === now.origin ? "a later state of this Sheaf" : "another Sheaf";
  throw new SheafError(
    "REFUSED",
    `${folder} holds a backup of ${what}, from ${earlier.madeAt}, which stays as it is. Name another folder.`,
  );
}

/** Copies the files that the folder lacks or has damaged. */
async function copyFiles(
  { files: store }: Services,
  folder: string,
  hashes: string[],
): Promise<{ copiedFiles: number; copiedBytes: number; lacking: string[] }> {
  const files = filesOfBackup(folder);
  const result = { copiedFiles: 0, copiedBytes: 0, lacking: [] as string[] };
  await pLimit(FILES_AT_ONCE).map(hashes, async (hash) => {
    if ((await files.check(hash)) === "whole") return;
    const bytes = await files.copyFrom(store, hash);
    if (bytes === undefined) return void result.lacking.push(hash);
    result.copiedFiles++;
    result.copiedBytes += bytes;
  });
  return result;
}

/** Returns undefined, unless it `isLast`, where a file has gone with a model that was removed meanwhile. */
async function tryToBackUp(services: Services, folder: string, isLast: boolean): Promise<BackupResult | undefined> {
  const { graph, settings } = services;
  const earlier = await readEarlier(folder);
  const contents = new BackupContents();
  const list = await ListWriter.begin(folder);
  let madeAt = "";
  try {
    await readBackupRecords(graph, settings.querySeconds, {
      moment(moment) {
        checkSucceeds(moment, earlier, folder);
        madeAt = moment.madeAt;
        return list.addHeader(moment);
      },
      record(record) {
        contents.add(record);
        return list.add(record);
      },
    });
    const { lacking, ...copied } = await copyFiles(services, folder, [...contents.files.keys()]);
    if (lacking.length > 0 && !isLast) {
      const needed = await referencedFiles(graph);
      if (lacking.some((hash) => !needed.has(hash))) return undefined;
    }
    await list.add({ kind: "lacking", hashes: lacking });
    await list.finish();
    return { madeAt, ...contents.counts, files: contents.files.size, ...copied, lacking: contents.describe(lacking) };
  } finally {
    await list.close();
  }
}

/** Writes all that Sheaf holds into a folder, as it is at one moment, while imports go on. Safe to cut off. */
export async function backUp(services: Services, folder: string): Promise<BackupResult> {
  const files = filesOfBackup(folder);
  const [own, store] = await Promise.all(
    [files.folder, services.files.location].map((path) => realpath(path).catch(() => path)),
  );
  if (own === store)
    throw new SheafError("REFUSED", `${own} is the file store itself. Name a folder elsewhere, best on another disk.`);
  await files.tidy();
  for (let tries = 1; ; tries++) {
    const result = await tryToBackUp(services, folder, tries === MAX_TRIES);
    if (result) return result;
  }
}
