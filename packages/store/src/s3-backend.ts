import { createReadStream } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import {
  CopyObjectCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  paginateListObjectsV2,
  S3Client,
  type HeadObjectOutput,
} from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { SheafError } from "@sheaf/core";
import type { StoreBackend, StoredFile } from "./backend.ts";

/** A bucket, reached with the AWS SDK's own settings: AWS_REGION, AWS_ACCESS_KEY_ID, AWS_ENDPOINT_URL and so on. */
export class S3Backend implements StoreBackend {
  readonly incoming = join(tmpdir(), `sheaf-incoming-${userInfo().uid}`);
  private readonly client: S3Client;
  private readonly bucket: string;
  private readonly prefix: string;

  constructor(private readonly url: string) {
    const [bucket = "", ...folders] = url.slice("s3://".length).split("/").filter(Boolean);
    this.bucket = bucket;
    this.prefix = folders.map((folder) => `${folder}/`).join("");
    this.client = new S3Client({
      // Servers other than Amazon's seldom have a host name for each bucket, or know its newer checksums.
      forcePathStyle: Boolean(process.env.AWS_ENDPOINT_URL_S3 ?? process.env.AWS_ENDPOINT_URL),
      requestChecksumCalculation: "WHEN_REQUIRED",
      responseChecksumValidation: "WHEN_REQUIRED",
      requestHandler: { connectionTimeout: 5_000, socketTimeout: 120_000 },
    });
  }

  localPath(): undefined {
    return undefined;
  }

  async refresh(key: string, size: number): Promise<boolean> {
    if ((await this.head(key))?.ContentLength !== size) return false;
    const CopySource = `${this.bucket}/${(this.prefix + key).split("/").map(encodeURIComponent).join("/")}`;
    const copy = new CopyObjectCommand({
      ...this.place(key),
      CopySource,
      MetadataDirective: "REPLACE",
      Metadata: { stored: new Date().toISOString() },
    });
    // Where the copy is refused, as for a very large file, storing it anew does the same.
    return this.client.send(copy).then(
      () => true,
      () => false,
    );
  }

  async adopt(path: string, key: string): Promise<void> {
    await new Upload({
      client: this.client,
      params: { ...this.place(key), Body: createReadStream(path) },
      partSize: 2 ** 24,
    })
      .done()
      .catch((error: unknown) => {
        throw this.explain(error);
      });
  }

  async open(key: string): Promise<Readable | undefined> {
    return (await this.ask(this.client.send(new GetObjectCommand(this.place(key)))))?.Body as Readable | undefined;
  }

  async *list(prefix = ""): AsyncGenerator<StoredFile> {
    try {
      for await (const { Contents = [] } of paginateListObjectsV2(
        { client: this.client },
        { Bucket: this.bucket, Prefix: this.prefix + prefix },
      )) {
        for (const { Key = "", LastModified = new Date() } of Contents)
          yield { key: Key.slice(this.prefix.length), modified: LastModified };
      }
    } catch (error) {
      throw this.explain(error);
    }
  }

  async removeIfOlder(key: string, before: Date): Promise<boolean> {
    const isOlder = ((await this.head(key))?.LastModified ?? before) < before;
    if (isOlder) await this.ask(this.client.send(new DeleteObjectCommand(this.place(key))));
    return isOlder;
  }

  close(): void {
    this.client.destroy();
  }

  private place(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.bucket, Key: this.prefix + key };
  }

  private head(key: string): Promise<HeadObjectOutput | undefined> {
    return this.ask(this.client.send(new HeadObjectCommand(this.place(key))));
  }

  private ask<T>(reply: Promise<T>): Promise<T | undefined> {
    return reply.catch((error: unknown) => {
      if (["NotFound", "NoSuchKey"].includes((error as Error).name)) return undefined;
      throw this.explain(error);
    });
  }

  private explain(error: unknown): SheafError {
    const { name, message } = error as Error;
    return new SheafError(
      "STORE_FAILED",
      `The file store ${this.url} failed (${name}: ${message}). Check SHEAF_STORE, the bucket, and the AWS_ settings.`,
      { cause: error },
    );
  }
}
