import { basename } from "node:path";
import type { ModelKey, Source } from "@sheaf/core";
import type { ImportRequest, JobKind } from "@sheaf/queue";
import type { Services } from "./services.ts";

/** One job to be queued. A use case that changes a model gives this, and its caller decides whether to wait for the job. */
export interface Submission extends ModelKey {
  /** How the user named it. */
  file: string;
  /** An import unless given. */
  kind?: JobKind;
  /** Stores what the job needs, queues it, and gives its id. */
  submit(): Promise<string>;
}

/** A file as a user gives it: a local path, or a stream with a name. */
export type Upload = string | { fileName: string; chunks: AsyncIterable<Buffer> };

export const uploadName = (upload: Upload): string => (typeof upload === "string" ? upload : upload.fileName);

export async function storeUpload({ files }: Services, upload: Upload): Promise<Source> {
  return typeof upload === "string"
    ? { sha256: await files.putFile(upload), fileName: basename(upload) }
    : { sha256: await files.put(upload.chunks), fileName: upload.fileName };
}

/** `prepare` stores the request's files. A full queue is refused before that, so that nothing is stored in vain. */
export function importSubmission(
  { queue }: Services,
  key: ModelKey,
  file: string,
  prepare: () => Omit<ImportRequest, keyof ModelKey> | Promise<Omit<ImportRequest, keyof ModelKey>>,
): Submission {
  async function submit(): Promise<string> {
    await queue.checkRoom();
    return queue.add("import", { ...key, ...(await prepare()) });
  }
  return { ...key, file, submit };
}
