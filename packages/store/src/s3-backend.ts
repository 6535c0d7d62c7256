import { createReadStream } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  paginateListObjectsV2,
  PutObjectCommand,
  S3Client,
  type HeadObjectOutput,
} from "@aws-sdk/client-s3";
import { Upload } from "@aws-sdk/lib-storage";
import { SheafError } from "@sheaf/core";
import type { StoreBackend, StoredFile } from "./backend.ts";
import { leaseKeyOf } from "./keys.ts";

/**
 * A download keeps its socket for as long as its reader takes. With the SDK's limit of 50 sockets, slow readers would
 * make every other call wait, and that wait counts towards the time to connect.
 */
const AGENT = { keepAlive: true, maxSockets: Infinity };

/** A bucket, reached with the AWS SDK's own settings: AWS_REGION, AWS_ACCESS_KEY_ID, AWS_ENDPOINT_URL and so on. */
export class S3Backend implements StoreBackend {
  readonly incoming = join(tmpdir(), `sheaf-incoming-${process.getuid?.() ?? "user"}`);
  private readonly client: S3Client;
  private readonly bucket: string;
  private readonly prefix: string;

  constructor(
    private readonly url: string,
    pathStyle: boolean | undefined,
  ) {
    const [bucket = "", ...folders] = url.slice("s3://".length).split("/").filter(Boolean);
    this.bucket = bucket;
    this.prefix = folders.map((folder) => `${folder}/`).join("");
    // On Node 20 the SDK warns of its later releases, in plain lines that would break the JSON log. Its version is pinned.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
    // Servers other than Amazon's seldom have a host name for each bucket, or know its newer checksums.
    const { env } = process;
    const isOtherServer = Boolean(env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL);
    const checksums = (setting: string | undefined): "WHEN_REQUIRED" | undefined =>
      isOtherServer && !setting ? "WHEN_REQUIRED" : undefined;
    this.client = new S3Client({
      forcePathStyle: pathStyle ?? isOtherServer,
      requestChecksumCalculation: checksums(env.AWS_REQUEST_CHECKSUM_CALCULATION),
      responseChecksumValidation: checksums(env.AWS_RESPONSE_CHECKSUM_VALIDATION),
      requestHandler: { connectionTimeout: 5_000, socketTimeout: 120_000, httpAgent: AGENT, httpsAgent: AGENT },
    });
  }

  localPath(): undefined {
    return undefined;
  }

  /** An object's age cannot be renewed without copying it, so an empty one beside it is written instead. */
  async refresh(key: string, size: number): Promise<boolean> {
    if ((await this.sizeOf(key)) !== size) return false;
    await this.unlessMissing(
      this.client.send(new PutObjectCommand({ ...this.addressOf(leaseKeyOf(key)), Body: Buffer.alloc(0) })),
    );
    return true;
  }

  async sizeOf(key: string): Promise<number | undefined> {
    return (await this.head(key))?.ContentLength;
  }

  async adopt(path: string, key: string): Promise<void> {
    await new Upload({
      client: this.client,
      params: { ...this.addressOf(key), Body: createReadStream(path) },
      partSize: 2 ** 24,
    })
      .done()
      .catch((error: unknown) => {
        throw this.explain(error);
      });
  }

  async open(key: string): Promise<Readable | undefined> {
    return (await this.unlessMissing(this.client.send(new GetObjectCommand(this.addressOf(key)))))?.Body as
      Readable | undefined;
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
    const [file, lease] = await Promise.all([this.head(key), this.head(leaseKeyOf(key))]);
    const isOlder =
      file !== undefined && [file, lease].every((found) => !found?.LastModified || found.LastModified < before);
    if (isOlder) await this.unlessMissing(this.client.send(new DeleteObjectCommand(this.addressOf(key))));
    return isOlder;
  }

  close(): void {
    this.client.destroy();
  }

  private addressOf(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.bucket, Key: this.prefix + key };
  }

  private head(key: string): Promise<HeadObjectOutput | undefined> {
    return this.unlessMissing(this.client.send(new HeadObjectCommand(this.addressOf(key))));
  }

  /** Gives undefined if there is no such object, and gives any other error its code. */
  private unlessMissing<T>(reply: Promise<T>): Promise<T | undefined> {
    return reply.catch((error: unknown) => {
      if (["NotFound", "NoSuchKey"].includes((error as Error).name)) return undefined;
      throw this.explain(error);
    });
  }

  private explain(error: unknown): SheafError {
    const { name, message, $metadata } = error as Error & { $metadata?: { httpStatusCode?: number } };
    const status = $metadata?.httpStatusCode;
    // The answer to a HEAD request has no body, so the SDK has no name for its error.
    const cause = /^Unknown/.test(message)
      ? `HTTP ${status}`
      : `${status ? `HTTP ${status}, ` : ""}${name}: ${message}`;
    const advice =
      status === 403
        ? "Access is denied: check the AWS_ credentials, and that they may list the bucket and get, put and delete its objects."
        : /checksum|Content-MD5/i.test(message)
          ? "If the bucket wants checksums, as with Object Lock, set AWS_REQUEST_CHECKSUM_CALCULATION=WHEN_SUPPORTED."
          : "Check SHEAF_STORE, the bucket, and the AWS_ settings.";
    return new SheafError("STORE_FAILED", `The file store ${this.url} failed (${cause}). ${advice}`, { cause: error });
  }
}
