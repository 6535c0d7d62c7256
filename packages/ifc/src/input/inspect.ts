import { basename } from "node:path";
import { SheafError, type Limits } from "@sheaf/core";
import { ByteFile, slice } from "./byte-file.ts";
import { formOf, HEAD_BYTES, looksLikeIfc } from "./sniff.ts";
import { gunzip } from "./unpack.ts";
import { MODEL_EXTENSION, SIDE_FILE, WORKBOOK_EXTENSION, Zip } from "./zip.ts";

async function withHead<T>(path: string, work: (head: Buffer, file: ByteFile) => Promise<T>): Promise<T> {
  const file = ByteFile.open(path);
  try {
    return await work(slice(file, 0, HEAD_BYTES), file);
  } finally {
    file.close();
  }
}

/** The entries of an archive that holds several models. Any other file is one model, and has none. */
export function listEntries(path: string, limits: Limits, encoding?: string): Promise<string[]> {
  return withHead(path, async (head, file) => {
    const names = formOf(head) === "zip" ? [...(await Zip.open(file, limits, encoding)).models.keys()] : [];
    return names.length > 1 ? names.sort() : [];
  });
}

/** Whether a file starts as a model does, or is an archive with one, whatever its name. */
export function startsLikeModel(path: string, limits: Limits): Promise<boolean> {
  return withHead(path, async (head, file) => {
    if (formOf(head) === "zip") return (await Zip.open(file, limits)).models.size > 0;
    if (formOf(head) === "gzip")
      for await (const chunk of gunzip(file)) return looksLikeIfc(chunk.subarray(0, HEAD_BYTES));
    return looksLikeIfc(head);
  });
}

/** Whether a file in a folder is meant as a model. A damaged one counts, so that it fails aloud instead of being skipped. */
export async function isModelFile(path: string, limits: Limits): Promise<boolean> {
  if (SIDE_FILE.test(path)) return false;
  if (MODEL_EXTENSION.test(path)) return true;
  try {
    return await startsLikeModel(path, limits);
  } catch (error) {
    return error instanceof SheafError || /\.(zip|gz)$/i.test(path);
  }
}

/** Whether a file in a folder is named as a workbook. Excel keeps a lock file beside each that is open. */
export const isWorkbookFile = (path: string): boolean =>
  WORKBOOK_EXTENSION.test(path) && !SIDE_FILE.test(path) && !basename(path).startsWith("~$");

/** Whether a workbook is meant as COBie. Throws for one that cannot be opened. */
export async function isCobieFile(path: string, limits: Limits): Promise<boolean> {
  const { hasCobieWorksheets } = await import("../cobie/open-cobie.ts");
  return withHead(path, (_, file) => hasCobieWorksheets(file, limits));
}
