// A backup's list is the file backup.jsonl: a header, a record on each line, and the SHA-256 of all those lines. It gets its
// name only once it and all its files are whole.
import { createHash, randomUUID } from "node:crypto";
import { mkdir, open, rm, type FileHandle } from "node:fs/promises";
import { join } from "node:path";
import { SheafError, unlessMissing } from "@sheaf/core";
import type { BackupMoment, BackupRecord } from "@sheaf/graph";
import { BackupFiles, moveDurably } from "@sheaf/store";

/** Raise this with any change that an earlier release would misread, and go on reading every earlier format. */
const BACKUP_FORMAT = 1;
const BUFFER_LENGTH = 2 ** 18;

export type Header = BackupMoment & { sheafBackup: number };
/** `lacking` names the files that the store had lost when the backup was made. */
export type Line = BackupRecord | { kind: "lacking"; hashes: string[] };

const listPath = (folder: string): string => join(folder, "backup.jsonl");

export function filesOfBackup(folder: string): BackupFiles {
  if (folder.startsWith("s3://"))
    throw new SheafError(
      "BAD_USAGE",
      "A backup is a local folder. Copy that to or from the bucket with your own tools.",
    );
  return new BackupFiles(join(folder, "files"));
}

export const damagedBackup = (path: string, how: string): SheafError =>
  new SheafError(
    "BAD_BACKUP",
    `${path} is ${how}, so nothing was recovered. Put a whole copy of it there, or use another backup.`,
  );

export class ListWriter {
  private readonly digest = createHash("sha256");
  private unwritten = "";

  private constructor(
    private readonly folder: string,
    private readonly path: string,
    private readonly file: FileHandle,
  ) {}

  static async begin(folder: string): Promise<ListWriter> {
    const { incoming } = filesOfBackup(folder);
    await mkdir(incoming, { recursive: true, mode: 0o700 });
    const path = join(incoming, randomUUID());
    return new ListWriter(folder, path, await open(path, "ax", 0o600));
  }

  addHeader(moment: BackupMoment): Promise<void> {
    return this.add({ sheafBackup: BACKUP_FORMAT, ...moment });
  }

  async add(line: Line | Header): Promise<void> {
    const text = `${JSON.stringify(line)}\n`;
    this.digest.update(text);
    this.unwritten += text;
    if (this.unwritten.length < BUFFER_LENGTH) return;
    await this.file.appendFile(this.unwritten);
    this.unwritten = "";
  }

  /** Replaces the folder's earlier list. */
  async finish(): Promise<void> {
    await this.file.appendFile(`${this.unwritten}${JSON.stringify({ sha256: this.digest.digest("hex") })}\n`);
    await moveDurably(this.path, listPath(this.folder));
  }

  async close(): Promise<void> {
    await this.file.close();
    await rm(this.path, { force: true });
  }
}

function parseHeader(text: string): Header | undefined {
  try {
    const header = JSON.parse(text) as Header;
    return typeof header.sheafBackup === "number" ? header : undefined;
  } catch {
    return undefined;
  }
}

/** Holds a list open, so that all its readings are of one backup, even if the folder gets the next meanwhile. */
export class ListReader {
  private constructor(
    readonly path: string,
    private readonly file: FileHandle,
  ) {}

  /** Returns undefined if the folder has no list. */
  static async open(folder: string): Promise<ListReader | undefined> {
    const file = await open(listPath(folder)).catch(unlessMissing);
    return file && new ListReader(listPath(folder), file);
  }

  /** Gives the header, and the hash that tells this backup from every other. Returns undefined if the list is damaged. */
  async check(): Promise<(Header & { hash: string }) | undefined> {
    const digest = createHash("sha256");
    let header: Header | undefined;
    let last: string | undefined;
    for await (const text of this.texts()) {
      if (last === undefined) header = parseHeader(text);
      else digest.update(`${last}\n`);
      if (header && header.sheafBackup > BACKUP_FORMAT)
        throw new SheafError("NEWER_FORMAT", `A later Sheaf wrote ${this.path}. Upgrade Sheaf; nothing was changed.`);
      last = text;
    }
    const hash = digest.digest("hex");
    return header && last === JSON.stringify({ sha256: hash }) ? { ...header, hash } : undefined;
  }

  /** Call this only once the list is checked. */
  async *lines(): AsyncGenerator<Line> {
    for await (const text of this.texts()) {
      const line = JSON.parse(text) as Line | object;
      if ("kind" in line) yield line;
    }
  }

  close(): Promise<void> {
    return this.file.close();
  }

  private async *texts(): AsyncGenerator<string> {
    let rest = "";
    for await (const chunk of this.file.createReadStream({ start: 0, autoClose: false, encoding: "utf8" })) {
      const texts = (rest + (chunk as string)).split("\n");
      rest = texts.pop() ?? "";
      yield* texts;
    }
    if (rest !== "") yield rest;
  }
}
