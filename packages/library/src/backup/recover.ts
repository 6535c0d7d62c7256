import { asSheafError, SheafError } from "@sheaf/core";
import {
  beginRecovery,
  checkRecoverable,
  clearLeftovers,
  discardDrafts,
  finishRecovery,
  listDrafts,
  listPortfoliosWithPendingFacts,
  recoveredModelOf,
  writeBackupRecords,
  type BackupMoment,
  type BackupRecord,
  type ModelRecord,
} from "@sheaf/graph";
import { recoverModel, syncFacts } from "@sheaf/ingest";
import { READER_VERSION } from "@sheaf/model";
import pLimit from "p-limit";
import type { Services } from "../connection/services.ts";
import type { RecoveryResult } from "../public/types.ts";
import { damagedBackup, filesOfBackup, ListReader } from "./backup-list.ts";
import { BackupContents } from "./contents.ts";

const FILES_AT_ONCE = 4;
const MODELS_AT_ONCE = 4;
const RECORDS_AT_ONCE = 1_000;

export interface RecoveryOptions {
  signal?: AbortSignal;
  onProgress?: (models: number, of: number) => void;
}

/** Checks every file against its hash, before anything is changed. */
async function checkFiles(
  list: ListReader,
  folder: string,
): Promise<{ contents: BackupContents; lacking: Set<string> }> {
  const contents = new BackupContents();
  let lacking = new Set<string>();
  for await (const line of list.lines()) {
    if (line.kind === "lacking") lacking = new Set(line.hashes);
    else contents.add(line);
  }
  const files = filesOfBackup(folder);
  await pLimit(FILES_AT_ONCE).map(contents.files.keys(), async (hash) => {
    const state = await files.check(hash);
    if (state === "whole") lacking.delete(hash);
    else if (!lacking.has(hash))
      throw damagedBackup(files.pathOf(hash), `${state} (a file of ${contents.files.get(hash)?.[0]})`);
  });
  return { contents, lacking };
}

/** The tokens come first in a list, so the API is closed before there is anything to see. */
async function writeAllButModels({ graph }: Services, list: ListReader): Promise<void> {
  let batch: Exclude<BackupRecord, ModelRecord>[] = [];
  for await (const line of list.lines()) {
    if (line.kind === "model" || line.kind === "lacking") continue;
    if (batch.length === RECORDS_AT_ONCE || line.kind !== batch[0]?.kind) {
      await writeBackupRecords(graph, batch);
      batch = [];
    }
    batch.push(line);
  }
  await writeBackupRecords(graph, batch);
}

async function importModels(
  services: Services,
  list: ListReader,
  moment: BackupMoment,
  { signal, onModel }: { signal: AbortSignal; onModel: () => void },
): Promise<Pick<RecoveryResult, "failed" | "readAnew">> {
  const result: Pick<RecoveryResult, "failed" | "readAnew"> = { failed: [], readAnew: 0 };
  const lines = list.lines();
  async function takeModels(): Promise<void> {
    for await (const line of lines) {
      if (line.kind !== "model" || signal.aborted) continue;
      const recovered = await recoveredModelOf(services.graph, line, moment);
      try {
        await recoverModel(services, recovered, signal);
        if (recovered.current.readerVersion < READER_VERSION) result.readAnew++;
      } catch (error) {
        services.trace(error);
        result.failed.push({
          portfolio: recovered.portfolio,
          model: recovered.model,
          error: asSheafError(error).toJSON(),
        });
      }
      onModel();
    }
  }
  await Promise.all(Array.from({ length: MODELS_AT_ONCE }, takeModels));
  if (signal.aborted) throw new SheafError("INTERRUPTED", "The recovery was stopped. Run it again to go on.");
  return result;
}

async function recoverFrom(
  services: Services,
  list: ListReader,
  folder: string,
  { signal = new AbortController().signal, onProgress }: RecoveryOptions,
): Promise<RecoveryResult> {
  const { graph, files: store } = services;
  const backup = await list.check();
  if (!backup) throw damagedBackup(list.path, "damaged");
  await checkRecoverable(graph, backup);
  const { contents, lacking } = await checkFiles(list, folder);

  await beginRecovery(graph, backup);
  await discardDrafts(graph, await listDrafts(graph));
  await clearLeftovers(graph);
  const files = filesOfBackup(folder);
  await pLimit(FILES_AT_ONCE).map(contents.files.keys(), async (hash) => {
    if (lacking.has(hash) || signal.aborted) return;
    if ((await store.putFile(files.pathOf(hash))) !== hash) throw damagedBackup(files.pathOf(hash), "damaged");
  });
  await writeAllButModels(services, list);
  let done = 0;
  const onModel = (): void => onProgress?.(++done, contents.counts.models);
  const { failed, readAnew } = await importModels(services, list, backup, { signal, onModel });
  for (const portfolio of await listPortfoliosWithPendingFacts(graph)) await syncFacts(graph, portfolio);

  // Running it again cannot bring a file that the backup lacks.
  const isFinished = failed.every(({ error }) => error.code === "FILE_MISSING" && lacking.size > 0);
  if (isFinished) await finishRecovery(graph);
  return {
    madeAt: backup.madeAt,
    ...contents.counts,
    readAnew,
    failed,
    isFinished,
    lacking: contents.describe([...lacking]),
  };
}

/** Rebuilds a Sheaf that has no models from a backup. Safe to cut off and to repeat. */
export async function recover(
  services: Services,
  folder: string,
  options: RecoveryOptions = {},
): Promise<RecoveryResult> {
  const list = await ListReader.open(folder);
  if (!list)
    throw new SheafError(
      "BAD_BACKUP",
      `${folder} holds no whole backup, since it has no backup.jsonl. Check the path. A backup that was cut off leaves none.`,
    );
  return recoverFrom(services, list, folder, options).finally(() => list.close());
}
