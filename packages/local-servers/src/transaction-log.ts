import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { unlessMissing } from "@sheaf/core";
import crc32c from "crc-32/crc32c.js";

const LOG_FILE = /^neostore\.transaction\.db\.(\d+)$/;
/** The first byte of a log file of Neo4j 5.26. Any other format is left alone. */
const KNOWN_FORMAT = 9;
const HEADER_BYTES = 128;
/** An entry starts with its version and its type. A commit goes on with an id, a time and its transaction's checksum. */
const COMMIT_TYPE = 5;
const COMMIT_BYTES_BEFORE_CHECKSUM = 18;
const CHECKSUM_BYTES = 4;

/** Returns the offset after the transaction that begins at `start`, if it has a commit whose checksum is right. */
function endOfTransaction(log: Buffer, start: number): number | undefined {
  const commitMark = Buffer.of(log[start] ?? 0, COMMIT_TYPE);
  let checksum = 0;
  let summedUpTo = start;
  // The two bytes can also stand among the data, and only the checksum tells.
  for (let mark = log.indexOf(commitMark, start); mark >= 0; mark = log.indexOf(commitMark, mark + 1)) {
    const checksumOffset = mark + COMMIT_BYTES_BEFORE_CHECKSUM;
    if (checksumOffset + CHECKSUM_BYTES > log.length) break;
    checksum = crc32c.buf(log.subarray(summedUpTo, checksumOffset), checksum);
    summedUpTo = checksumOffset;
    if (checksum === log.readInt32LE(checksumOffset)) return checksumOffset + CHECKSUM_BYTES;
  }
  return undefined;
}

export interface BrokenEnd {
  path: string;
  /** How many of the file's bytes are its header and whole transactions. */
  wholeBytes: number;
}

/** Says where the whole transactions end in the newest file of a database's log, if other bytes follow them. */
export async function findBrokenEnd(folder: string): Promise<BrokenEnd | undefined> {
  const names = (await readdir(folder).catch(unlessMissing)) ?? [];
  const numbers = names.flatMap((name) => LOG_FILE.exec(name)?.[1] ?? []).map(Number);
  if (numbers.length === 0) return undefined;
  const path = join(folder, `neostore.transaction.db.${Math.max(...numbers)}`);
  const log = await readFile(path);
  if (log[0] !== KNOWN_FORMAT) return undefined;
  let wholeBytes = HEADER_BYTES;
  for (let end = endOfTransaction(log, wholeBytes); end !== undefined; end = endOfTransaction(log, end))
    wholeBytes = end;
  // A file that Neo4j has allocated in advance ends in zeros.
  return log.subarray(wholeBytes).some((byte) => byte !== 0) ? { path, wholeBytes } : undefined;
}
