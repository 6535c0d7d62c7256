import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import type { Limits } from "@sheaf/core";
import { ByteFile, chunksOf, slice } from "../input/byte-file.ts";
import { formOf, HEAD_BYTES } from "../input/sniff.ts";
import { indexRecords, type IndexedFile } from "./index-records.ts";

/** The index of a plain STEP file. It holds for any file with this hash, and for no other. */
export interface IndexedAhead {
  sha256: string;
  indexed: IndexedFile;
}

function indexAndHash(file: ByteFile, limits: Limits, onProgress?: (fraction: number) => void): IndexedAhead {
  const hash = createHash("sha256");
  let hashed = 0;
  // The hash is of the very bytes that are indexed, since someone may be saving the file meanwhile.
  function readInto(target: Buffer, position: number): number {
    const length = file.readInto(target, position);
    if (position <= hashed && hashed < position + length) {
      hash.update(target.subarray(hashed - position, length));
      hashed = position + length;
    }
    return length;
  }
  const indexed = indexRecords({ size: file.size, readInto }, limits, onProgress);
  for (const chunk of chunksOf(file, hashed)) hash.update(chunk);
  return { sha256: hash.digest("hex"), indexed };
}

/**
 * Indexes a user's file while it is still being stored and queued. Returns undefined unless it is valid, plain STEP.
 */
export function indexAhead(
  path: string,
  limits: Limits,
  onProgress?: (fraction: number) => void,
): IndexedAhead | undefined {
  let file: ByteFile | undefined;
  try {
    // A pipe can be read only once.
    if (!statSync(path).isFile()) return undefined;
    file = ByteFile.open(path);
    const isPlain = formOf(slice(file, 0, HEAD_BYTES)) === "step" && file.size <= limits.unpackedBytes;
    return isPlain ? indexAndHash(file, limits, onProgress) : undefined;
  } catch {
    // The import itself meets the same fault, and reports it.
    return undefined;
  } finally {
    file?.close();
  }
}
