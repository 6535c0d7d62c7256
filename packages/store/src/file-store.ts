import { createHash } from "node:crypto";
import { open, readdir, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { SheafError, unlessMissing } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import type { StoreBackend } from "./backend.ts";
import { FolderBackend } from "./folder-backend.ts";
import { withIncoming, type Chunks } from "./incoming.ts";
import { hashInKey } from "./keys.ts";

/** Each graph that uses the store leaves an empty file, whose key is this and its id. */
const GRAPH_MARK = "graph-";
const CHUNK_BYTES = 2 ** 22;

/** Keeps each file once, under its SHA-256. Files derived from one have keys that start with its hash. */
export class FileStore {
  /** Buffers are reused, since allocating one for each of hundreds of files would cost more than hashing them. */
  private readonly spareBuffers: Buffer[] = [];

  /** Holds the downloaded copies that are in use, by key. */
  private readonly copies = new Map<string, { path: Promise<string>; users: number }>();

  private constructor(
    private readonly backend: StoreBackend,
    readonly location: string,
    private readonly graphId: string,
  ) {}

  /** `store` is a folder, or s3://bucket/prefix. The store notes which graph refers to its files. */
  static async open(
    { store: location, s3PathStyle }: Pick<Settings, "store" | "s3PathStyle">,
    graphId: string,
  ): Promise<FileStore> {
    const backend = location.startsWith("s3://")
      ? new (await import("./s3-backend.ts")).S3Backend(location, s3PathStyle)
      : new FolderBackend(location);
    const store = new FileStore(backend, location, graphId);
    if (!(await store.graphIds()).includes(graphId)) await store.put([], GRAPH_MARK + graphId);
    return store;
  }

  /** Stores a stream, under its hash unless a key is given. Whatever goes wrong, no part of it stays. */
  put(chunks: Chunks, key?: string): Promise<string> {
    return withIncoming(this.backend.incoming, chunks, async (path, sha256, size) => {
      if (key !== undefined || !(await this.backend.refresh(sha256, size)))
        await this.backend.adopt(path, key ?? sha256);
      return sha256;
    });
  }

  /** Stores a local file. One that is there already costs only its hashing. */
  async putFile(path: string): Promise<string> {
    const found = await stat(path);
    // A pipe can be read only once.
    if (found.isFile()) {
      const sha256 = await this.hashFile(path);
      if (await this.backend.refresh(sha256, found.size)) return sha256;
    }
    return this.put(this.chunksOf(path));
  }

  async open(key: string): Promise<Readable> {
    const stream = await this.backend.open(key);
    if (stream) return stream;
    throw this.missingFileError(key);
  }

  /** Returns a small file's bytes, or undefined if there is no such file. */
  async read(key: string): Promise<Buffer | undefined> {
    const stream = await this.backend.open(key);
    return stream && buffer(stream);
  }

  async has(key: string): Promise<boolean> {
    return (await this.backend.sizeOf(key)) !== undefined;
  }

  /** Whether `withFile` has to download a file. */
  get isRemote(): boolean {
    return this.backend.localPath("") === undefined;
  }

  /** Calls `work` with the path of a stored file, or of a local copy. All who use one file at the same time share the copy. */
  async withFile<T>(key: string, work: (path: string) => Promise<T>): Promise<T> {
    const path = this.backend.localPath(key);
    if (path) {
      if (!(await this.has(key))) throw this.missingFileError(key);
      return work(path);
    }
    const copy = this.copies.get(key) ?? { path: this.download(key), users: 0 };
    this.copies.set(key, copy);
    copy.users++;
    try {
      return await work(await copy.path);
    } finally {
      if (--copy.users === 0) {
        this.copies.delete(key);
        await copy.path.then((local) => rm(local, { force: true })).catch(() => undefined);
      }
    }
  }

  private async download(key: string): Promise<string> {
    return withIncoming(this.backend.incoming, await this.open(key), async (path, sha256) => {
      if (sha256 !== key)
        throw new SheafError(
          "STORE_FAILED",
          `The file ${key} came back changed from ${this.location}. Import it again.`,
        );
      await rename(path, `${path}.copy`);
      return `${path}.copy`;
    });
  }

  /** Calls `work` with a temporary file that holds the stream, and stores nothing. */
  withStream<T>(chunks: Chunks, work: (path: string) => Promise<T>): Promise<T> {
    return withIncoming(this.backend.incoming, chunks, work);
  }

  /** Calls `work` with the paths of several stored files, in their order. */
  withFiles<T>(
    [first, ...rest]: ({ sha256: string } | undefined)[],
    work: (paths: (string | undefined)[]) => Promise<T>,
  ): Promise<T> {
    const withRest = (path?: string): Promise<T> =>
      rest.length === 0 ? work([path]) : this.withFiles(rest, (paths) => work([path, ...paths]));
    return first ? this.withFile(first.sha256, withRest) : withRest();
  }

  /** Removes what was stored before `before` and is not `needed`. A store that several graphs have used is left alone. */
  async prune(needed: Set<string>, before: Date): Promise<{ removed: number; isShared: boolean }> {
    for (const name of (await readdir(this.backend.incoming).catch(unlessMissing)) ?? []) {
      const path = join(this.backend.incoming, name);
      // A killed process leaves a half-written file. An upload that is still going has written within the hour.
      const modified = (await stat(path).catch(unlessMissing))?.mtimeMs ?? Infinity;
      if (modified < Math.min(before.getTime(), Date.now() - 3_600_000)) await rm(path, { force: true });
    }
    if ((await this.graphIds()).some((id) => id !== this.graphId)) return { removed: 0, isShared: true };
    let removed = 0;
    for await (const { key, modified } of this.backend.list()) {
      const hash = hashInKey(key);
      if (hash && !needed.has(hash) && modified < before && (await this.backend.removeIfOlder(key, before))) removed++;
    }
    return { removed, isShared: false };
  }

  missingFileError(key: string): SheafError {
    return new SheafError(
      "FILE_MISSING",
      `The file store ${this.location} lacks ${key}. Give all Sheaf's processes the same SHEAF_STORE. If it is lost, importing the model's file and share sheet again puts the current revision back; earlier ones need a backup.`,
    );
  }

  close(): void {
    this.backend.close();
  }

  private async hashFile(path: string): Promise<string> {
    const hash = createHash("sha256");
    for await (const chunk of this.chunksOf(path)) hash.update(chunk);
    return hash.digest("hex");
  }

  /** Reads a file into one buffer, so a chunk is valid only until the next is asked for. */
  private async *chunksOf(path: string): AsyncGenerator<Buffer> {
    const file = await open(path);
    const buffer = this.spareBuffers.pop() ?? Buffer.allocUnsafe(CHUNK_BYTES);
    try {
      for (let length; (length = (await file.read(buffer, 0, buffer.length)).bytesRead) > 0;)
        yield buffer.subarray(0, length);
    } finally {
      this.spareBuffers.push(buffer);
      await file.close();
    }
  }

  private async graphIds(): Promise<string[]> {
    const ids: string[] = [];
    for await (const { key } of this.backend.list(GRAPH_MARK)) ids.push(key.slice(GRAPH_MARK.length));
    return ids;
  }
}
