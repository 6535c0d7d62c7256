import { priorityOfBatch, type ModelKey } from "@sheaf/core";
import { useSyncExternalStore } from "react";
import { ApiError, follow, json, modelPath, upload, withParameters } from "../api/client.ts";
import { refreshAll } from "../api/hooks.ts";
import type { Job } from "../api/types.ts";

/** A file on its way to becoming a model. It lives outside React, so that it goes on while other views are open. */
export interface Upload extends ModelKey {
  number: number;
  stage: string;
  fraction?: number;
  job?: Job;
  error?: Error;
  /** Sends the file to the server, and returns the job's id. */
  send: (onProgress: (fraction: number) => void) => Promise<string>;
}

/** A browser opens six connections to a server; the rest are left for the views. */
const AT_ONCE = 3;
let uploads: Upload[] = [];
let running = 0;
let count = 0;
const listeners = new Set<() => void>();

export const isOver = ({ job, error }: Upload): boolean => Boolean(job ?? error);

function set(next: Upload[]): void {
  uploads = next;
  listeners.forEach((notify) => notify());
}

const update = ({ number }: Upload, changes: Partial<Upload>): void =>
  set(uploads.map((item) => (item.number === number ? { ...item, ...changes } : item)));

async function run(item: Upload): Promise<void> {
  try {
    update(item, { stage: "uploading", fraction: 0 });
    const id = await item.send((fraction) => update(item, { fraction }));
    const job = await follow(id, ({ progress }) =>
      update(item, { stage: progress?.detail ?? progress?.stage ?? "queued", fraction: progress?.fraction }),
    );
    update(item, { job, error: job.error ? new ApiError(job.error.code, job.error.message) : undefined });
  } catch (error) {
    update(item, { error: error as Error });
  }
}

function startNext(): void {
  const next = uploads.find((item) => item.stage === "waiting" && !isOver(item));
  if (!next || running >= AT_ONCE) return;
  running++;
  void run(next).then(() => {
    running--;
    startNext();
    if (running === 0 || next.number % 10 === 0) void refreshAll();
  });
  startNext();
}

function add(more: Omit<Upload, "number" | "stage">[]): void {
  set([...uploads, ...more.map((item) => ({ ...item, number: ++count, stage: "waiting" }))]);
  startNext();
}

/** Without a `building`, each model stays in the one that it is in. */
export function uploadFiles(portfolio: string, files: { model: string; file: File }[], building: string): void {
  add(
    files.map(({ model, file }) => {
      const clashes = files.filter((other) => other.model === model).length > 1;
      const clash = new ApiError(
        "NAME_CLASH",
        "Another of these files has the same name. Rename one, or drop the folder above them.",
      );
      const path = withParameters(modelPath({ portfolio, model }), {
        fileName: file.name,
        building,
        priority: priorityOfBatch(files.length),
      });
      return {
        portfolio,
        model,
        send: (onProgress) => (clashes ? Promise.reject(clash) : upload(path, file, onProgress)),
      };
    }),
  );
}

export async function importExamples(): Promise<void> {
  const jobs = await json<{ id: string; model: string }[]>("/api/examples", "POST");
  add(jobs.map(({ id, model }) => ({ portfolio: "examples", model, send: () => Promise.resolve(id) })));
}

/** A file that reached the server is not sent again: its job is retried. */
export function retry(item: Upload): void {
  const id = item.job?.id;
  update(item, {
    stage: "waiting",
    job: undefined,
    error: undefined,
    send: id ? () => json(`/api/jobs/${id}/retry`, "POST").then(() => id) : item.send,
  });
  startNext();
}

export const clearFinished = (): void => set(uploads.filter((item) => !isOver(item)));

function subscribe(notify: () => void): () => void {
  listeners.add(notify);
  return () => listeners.delete(notify);
}

export const useUploads = (): Upload[] => useSyncExternalStore(subscribe, () => uploads);

window.addEventListener("beforeunload", (event) => {
  if (uploads.some((item) => !isOver(item) && ["waiting", "uploading"].includes(item.stage))) event.preventDefault();
});
