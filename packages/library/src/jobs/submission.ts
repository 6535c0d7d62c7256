import { basename } from "node:path";
import { asSheafError, SheafError, type ErrorCode, type ModelKey, type Priority, type Source } from "@sheaf/core";
import { markFailedUpload } from "@sheaf/graph";
import type { ImportRequest, JobKind } from "@sheaf/queue";
import type { Services } from "../connection/services.ts";

/** One job to be queued. A use case that changes a model gives this, and its caller decides whether to wait for the job. */
export interface Submission extends ModelKey {
  /** The file as the user named it. */
  file: string;
  /** The job is an import unless this is given. */
  kind?: JobKind;
  /** Stores what the job needs, queues it, and gives its id. Nothing is queued once `signal` has fired. */
  submit(signal?: AbortSignal): Promise<string>;
}

/** A file as a user gives it: a local path, or a stream with a name. */
export type Upload = string | { fileName: string; chunks: AsyncIterable<Buffer> };

export const uploadName = (upload: Upload): string => (typeof upload === "string" ? upload : upload.fileName);

/** `encoding` has been through `checkedEncoding`. */
export async function storeUpload({ files }: Services, upload: Upload, encoding?: string): Promise<Source> {
  return typeof upload === "string"
    ? { sha256: await files.putFile(upload), fileName: basename(upload), encoding }
    : { sha256: await files.put(upload.chunks), fileName: upload.fileName, encoding };
}

type Prepared = Omit<ImportRequest, keyof ModelKey>;

/** These codes say that the user has mistyped or broken off, rather than that a model has missed its upload. */
const NO_FAILED_UPLOAD: ErrorCode[] = ["BAD_USAGE", "INTERRUPTED", "FORBIDDEN"];

/**
 * `prepare` stores the request's files. A full queue or disk is refused before that, so that nothing is stored in vain.
 * A change of a sheet has a high priority, unless another is named.
 */
export function importSubmission(
  services: Services,
  key: ModelKey,
  {
    file,
    part,
    priority = part === "Sheet" ? "high" : "normal",
  }: { file: string; part: "File" | "Sheet"; priority?: Priority },
  prepare: () => Prepared | Promise<Prepared>,
): Submission {
  async function submit(signal?: AbortSignal): Promise<string> {
    try {
      const checkDiskRoom = services.watchDiskRoom();
      checkDiskRoom();
      await services.queue.checkRoom();
      const prepared = await prepare();
      if (signal?.aborted)
        throw new SheafError("INTERRUPTED", "The client left before its upload was queued. Send it again.");
      return await services.queue.add("import", { ...key, ...prepared }, { priority });
    } catch (thrown) {
      const error = asSheafError(thrown).toJSON();
      if (!NO_FAILED_UPLOAD.includes(error.code))
        await markFailedUpload(services.graph, key, { part, error }).catch(services.trace);
      throw thrown;
    }
  }
  return { ...key, file, submit };
}
