import { groupBy, modelId, priorityOfBatch, type ModelKey } from "@sheaf/core";
import { useSyncExternalStore } from "react";
import { ApiError, follow, json, modelPath, pause, token, upload, withParameters } from "../api/client.ts";
import { refreshAll } from "../api/hooks.ts";
import type { Job, JobRow } from "../api/types.ts";

/** A file on its way to becoming a model. It lives outside React, so that it goes on while other views are open. */
export interface Upload extends ModelKey {
  number: number;
  stage: string;
  fraction?: number;
  /** It has this once the server has the file. */
  jobId?: string;
  /** It has this once that job has ended. */
  job?: Job;
  error?: { code: string; message: string };
  /** It was sent from its model's own page. */
  isReplacing?: boolean;
  /** Sends the file to the server, and returns the job's id. A reload loses this, with the file. */
  send?: (onProgress: (fraction: number) => void) => Promise<string>;
}

/** A browser opens six connections to a server; the rest are left for the views. */
const AT_ONCE = 3;
const RECONNECT_MILLISECONDS = 2_000;
/** The last three are a proxy's. */
const TRANSIENT = ["OFFLINE", "SERVER_UNREACHABLE", "502", "503", "504"];
const STORAGE_KEY = "uploads";
const NOT_SENT = { code: "INTERRUPTED", message: "The page was left before this was sent. Choose the file again." };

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

/** A job goes on while the server is away, so its line waits for it. */
async function followToEnd(item: Upload, id: string): Promise<Job> {
  for (;;) {
    try {
      return await follow(id, ({ progress }) =>
        update(item, { stage: progress?.detail ?? progress?.stage ?? "queued", fraction: progress?.fraction }),
      );
    } catch (error) {
      if (error instanceof ApiError && !TRANSIENT.includes(error.code)) throw error;
      update(item, { stage: "sent; waiting for Sheaf to answer", fraction: undefined });
      await pause(RECONNECT_MILLISECONDS);
    }
  }
}

async function run(item: Upload): Promise<void> {
  try {
    update(item, { stage: item.jobId ? "queued" : "uploading", fraction: 0 });
    const jobId = item.jobId ?? (await item.send?.((fraction) => update(item, { fraction })));
    if (jobId === undefined) return update(item, { error: NOT_SENT });
    update(item, { jobId, stage: "queued" });
    const job = await followToEnd(item, jobId);
    update(item, { job, error: job.error ?? undefined });
  } catch (error) {
    const { code, message } = error as ApiError;
    update(item, { error: { code, message } });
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
  // A model's earlier line would go on saying what is no longer so.
  const again = new Set(more.map(modelId));
  const kept = uploads.filter((item) => !isOver(item) || !again.has(modelId(item)));
  set([...kept, ...more.map((item) => ({ ...item, number: ++count, stage: "waiting" }))]);
  startNext();
}

/** Without a `building`, each model stays in the one that it is in. */
export function uploadFiles(
  portfolio: string,
  files: { model: string; file: File }[],
  { building = "", isReplacing = false } = {},
): void {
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
        isReplacing,
        send: (onProgress) => (clashes ? Promise.reject(clash) : upload(path, file, onProgress)),
      };
    }),
  );
}

export async function importExamples(): Promise<void> {
  const jobs = await json<{ id: string; model: string }[]>("/api/examples", "POST");
  add(jobs.map(({ id, model }) => ({ portfolio: "examples", model, jobId: id })));
}

function takeUpAgain(item: Upload): void {
  update(item, { stage: "waiting", job: undefined, error: undefined });
  startNext();
}

/** A file that reached the server is not sent again: its job is retried. */
export async function retry(item: Upload): Promise<void> {
  const job = item.jobId && (await json<Job>(`/api/jobs/${item.jobId}`));
  if (job && job.status === "failed") await json(`/api/jobs/${job.id}/retry`, "POST");
  takeUpAgain(item);
}

/** Follows the failed lines whose jobs someone has retried meanwhile, as under Jobs or in a terminal. */
export async function followRetried(): Promise<null> {
  const failed = uploads.filter(({ job }) => job?.status === "failed");
  for (const [portfolio, items] of groupBy(failed, (item) => item.portfolio)) {
    const rows = await json<JobRow[]>(withParameters("/api/jobs", { portfolio, status: "failed" }));
    const stillFailed = new Set(rows.map(({ id }) => id));
    for (const item of items) if (!stillFailed.has(item.jobId ?? "")) takeUpAgain(item);
  }
  return null;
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

// What has failed or is under way outlasts a reload. A tab that signs out has cleared its storage, and keeps nothing.
let signedInAs = token.get();
window.addEventListener("token", () => (signedInAs = token.get()));
window.addEventListener("pagehide", () => {
  const open = uploads.filter(({ job, error }) => error ?? !job);
  if (signedInAs === token.get()) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(open));
});
add(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]") as Upload[]);
