import { closeSync, fsyncSync, openSync, readFileSync, renameSync, writeSync } from "node:fs";
import { join } from "node:path";
import { SheafError } from "@sheaf/core";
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

export function writeRecord(folder: string, record: ServerRecord): void {
  const file = join(folder, "server.json");
  const descriptor = openSync(`${file}.new`, "w", 0o600);
  writeSync(descriptor, JSON.stringify(record));
  fsyncSync(descriptor);
  closeSync(descriptor);
  renameSync(`${file}.new`, file);
}
