import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { limitExceeded, SheafError, type Limits } from "@sheaf/core";
import type { FindingLog } from "@sheaf/model";
import { ByteFile, chunksOf, slice, type Bytes } from "./byte-file.ts";
import { formOf, HEAD_BYTES, holdsWorkbook, notIfc } from "./sniff.ts";
import { damagedArchive, Zip } from "./zip.ts";

const MAX_LAYERS = 5;

export function gunzip(bytes: Bytes): AsyncIterable<Buffer> {
  // A fault reaches whoever reads the stream, so the callback has nothing to do.
  return pipeline(Readable.from(chunksOf(bytes)), createGunzip({ chunkSize: 2 ** 18 }), () => undefined);
}

function* transcode(bytes: Bytes, encoding: string): Generator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for (const chunk of chunksOf(bytes)) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

async function fill(target: ByteFile, chunks: Iterable<Buffer> | AsyncIterable<Buffer>, limits: Limits): Promise<void> {
  try {
    for await (const chunk of chunks) {
      // Junk is refused at its first bytes, not after gigabytes of it.
      if (target.size === 0 && chunk.length >= HEAD_BYTES && !formOf(chunk.subarray(0, HEAD_BYTES)))
        throw notIfc(chunk.subarray(0, HEAD_BYTES));
      if (target.size + chunk.length > limits.unpackedBytes) throw limitExceeded(limits, "unpackedBytes");
      target.append(chunk);
    }
  } catch (error) {
    throw damagedArchive(error);
  }
}

/** A gzip file ends with its unpacked size, modulo 4 GiB. In one that was cut, those bytes are noise, so they count only if Deflate could reach them. */
function checkGzipSize(file: Bytes, limits: Limits): void {
  const declared = file.size >= 18 ? slice(file, file.size - 4, 4).readUInt32LE() : 0;
  if (declared > limits.unpackedBytes && declared <= file.size * 1032) throw limitExceeded(limits, "unpackedBytes");
}

export interface UnpackOptions {
  entry?: string;
  encoding?: string;
  limits: Limits;
  findings: FindingLog;
}

/** Peels archives, UTF-16, XML and COBie off a file, each into a temporary file, until plain STEP is left. */
export async function unpack(
  path: string,
  { entry, encoding, limits, findings }: UnpackOptions,
): Promise<{ file: ByteFile; fromXml: boolean }> {
  let file = ByteFile.open(path);
  let fromXml = false;
  try {
    for (let layer = 0; layer <= MAX_LAYERS; layer++) {
      const head = slice(file, 0, HEAD_BYTES);
      const form = formOf(head);
      if (!form || (form === "ole" && !holdsWorkbook(file))) throw notIfc(head);
      if (form !== "zip" && file.size > limits.unpackedBytes) throw limitExceeded(limits, "unpackedBytes");
      if (form === "step") return { file, fromXml };
      const outer = file;
      file = ByteFile.temporary();
      try {
        const zip = form === "zip" ? await Zip.open(outer, limits, encoding) : undefined;
        if (form === "ole" || zip?.isWorkbook) {
          await (await import("../cobie/cobie-to-step.ts")).cobieToStep(outer, file, { limits, findings });
        } else if (form === "xml") {
          (await import("../xml/xml-to-step.ts")).xmlToStep(outer, file, { encoding, limits, findings });
          fromXml = true;
        } else if (zip) {
          if (layer === 0 && entry !== undefined) zip.reportGuessedName(entry, findings);
          await fill(file, zip.read(zip.choose(layer === 0 ? entry : undefined)), limits);
        } else {
          if (form === "gzip") checkGzipSize(outer, limits);
          await fill(file, form === "gzip" ? gunzip(outer) : transcode(outer, form), limits);
        }
      } finally {
        outer.close();
      }
    }
    throw new SheafError(
      "NOT_IFC",
      `This is not an IFC model: it is archives within archives, over ${MAX_LAYERS} deep. Unpack it first.`,
    );
  } catch (error) {
    file.close();
    throw error;
  }
}
