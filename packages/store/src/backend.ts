import type { Readable } from "node:stream";

export interface StoredFile {
  key: string;
  modified: Date;
}

/** Where the file store keeps its bytes: a folder or a bucket. A key appears whole or not at all. */
export interface StoreBackend {
  /** A local folder for files on their way in. */
  readonly incoming: string;
  /** Marks a file as just stored, so that pruning spares it. Returns false if there is no such file of that size. */
  refresh(key: string, size: number): Promise<boolean>;
  /** Takes over a finished file in `incoming`, and resolves once it would survive a crash. */
  adopt(path: string, key: string): Promise<void>;
  /** Returns undefined if there is no such file. */
  sizeOf(key: string): Promise<number | undefined>;
  open(key: string): Promise<Readable | undefined>;
  /** Returns the file's path, or undefined if the store is not on this machine. */
  localPath(key: string): string | undefined;
  list(prefix?: string): AsyncIterable<StoredFile>;
  /** Removes a file unless it was stored or refreshed since `before`. Returns whether it did. */
  removeIfOlder(key: string, before: Date): Promise<boolean>;
  close(): void;
}
