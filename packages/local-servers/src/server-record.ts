import {
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  renameSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import { asSheafError, SheafError } from "@sheaf/core";
import type { OwnProcess } from "./processes.ts";

/** What a home remembers of one local server, in a file that only its owner can read. */
export interface ServerRecord {
  password: string;
  port: number;
  process?: OwnProcess;
  ready?: boolean;
}

export function readRecord(folder: string): ServerRecord | undefined {
  const file = join(folder, "server.json");
  try {
    return JSON.parse(readFileSync(file, "utf8")) as ServerRecord;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new SheafError(
      "SERVER_FAILED",
      `${file} cannot be read (${(error as Error).message}). It holds the local server's password: restore it, or set SHEAF_HOME to another folder.`,
    );
  }
}

function writeFlushed(path: string, flags: string, text: string): void {
  const descriptor = openSync(path, flags, 0o600);
  try {
    ftruncateSync(descriptor, writeSync(descriptor, text));
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function writeRecord(folder: string, record: ServerRecord): void {
  const file = join(folder, "server.json");
  try {
    writeFlushed(`${file}.new`, "w", JSON.stringify(record));
    renameSync(`${file}.new`, file);
  } catch (error) {
    if (asSheafError(error).code !== "DISK_FULL" || !existsSync(file)) throw error;
    // A full disk has no room for a new file, and still has the old one's block.
    writeFlushed(file, "r+", JSON.stringify(record));
  }
}
