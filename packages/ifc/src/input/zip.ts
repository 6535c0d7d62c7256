import { pipeline, Readable } from "node:stream";
import { crc32, createInflateRaw } from "node:zlib";
import { limitExceeded, listSome, SheafError, type Limits } from "@sheaf/core";
import type { FindingLog } from "@sheaf/model";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { chunksOf, type Bytes } from "./byte-file.ts";
import { HEAD_BYTES, looksLikeIfc } from "./sniff.ts";
import { encodingOfNames, isUnicodeName, nameOf, standardNameOf } from "./zip-names.ts";

export const MODEL_EXTENSION = /\.(ifc|ifcxml|ifczip)(\.(gz|zip))?$/i;
export const WORKBOOK_EXTENSION = /\.(xls[xmb]?|ods)$/i;
/** macOS keeps a side file of the same extension beside each file that it copies or zips. */
export const SIDE_FILE = /(^|[\\/])(__MACOSX[\\/]|\._)/;
const MAX_SNIFFED = 2_000;

class BytesReader extends yauzl.RandomAccessReader {
  constructor(private readonly bytes: Bytes) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(chunksOf(this.bytes, start, Math.min(end, this.bytes.size)), { objectMode: false });
  }
}

/** Turns a failure to unpack an archive into a SheafError with its code. System errors pass through. */
export function damagedArchive(error: unknown): unknown {
  const { message, syscall } = error as NodeJS.ErrnoException;
  if (error instanceof SheafError || syscall) return error;
  return /end of central directory|unexpected (end|EOF)|not enough bytes/i.test(message)
    ? new SheafError("TRUNCATED", "The archive ends early. Copy or download it again.")
    : new SheafError("MALFORMED", `The archive is damaged (${message}). Copy or download it again.`);
}

/** A zip archive's models. Entry names are only ever names: nothing is written under them. */
export class Zip {
  readonly models = new Map<string, Entry>();
  private readonly others: string[] = [];
  private readonly workbooks: Entry[] = [];
  /** The code page that the entries' names were guessed to be in. */
  private guessedEncoding: string | undefined;

  private constructor(private readonly file: ZipFile) {}

  static async open(bytes: Bytes, limits: Limits, encoding?: string): Promise<Zip> {
    try {
      const options = { decodeStrings: false, autoClose: false };
      const zip = new Zip(await yauzl.fromRandomAccessReaderPromise(new BytesReader(bytes), bytes.size, options));
      const entries: Entry[] = [];
      let declared = 0;
      for await (const entry of zip.file.eachEntry()) {
        const name = standardNameOf(entry);
        if (name.endsWith("/") || SIDE_FILE.test(name)) continue;
        if (!MODEL_EXTENSION.test(name) && !(await zip.sniff(entry))) {
          if (zip.others.length < MAX_SNIFFED) zip.others.push(name);
          if (WORKBOOK_EXTENSION.test(name)) zip.workbooks.push(entry);
          continue;
        }
        if (entries.push(entry) > limits.archiveModels) throw limitExceeded(limits, "archiveModels");
        if ((declared += entry.uncompressedSize) > limits.unpackedBytes) throw limitExceeded(limits, "unpackedBytes");
      }
      zip.name(entries, encoding);
      return zip;
    } catch (error) {
      throw damagedArchive(error);
    }
  }

  /** Whether the archive is itself a workbook, such as an .xlsx file. */
  get isWorkbook(): boolean {
    const has = (name: string): boolean => this.others.includes(name);
    return (
      this.models.size === 0 &&
      (has("xl/workbook.xml") || has("xl/workbook.bin") || (has("mimetype") && has("content.xml")))
    );
  }

  /** Adds a finding if a model's name was decoded with a guessed code page. */
  reportGuessedName(name: string, findings: FindingLog): void {
    const entry = this.models.get(name);
    if (!entry || !this.guessedEncoding || isUnicodeName(entry)) return;
    findings.add(
      "TEXT_REPAIRED",
      null,
      `The archive does not say what code page the name "${name}" is in, and it is read as ${this.guessedEncoding}. If it reads wrongly, name the code page with --encoding, or unpack the archive.`,
    );
  }

  private name(entries: Entry[], named: string | undefined): void {
    const encoding = encodingOfNames(entries, named);
    if (named === undefined) this.guessedEncoding = encoding ?? "cp437";
    for (const entry of entries) {
      const name = nameOf(entry, encoding);
      if (this.models.has(name))
        throw new SheafError("NAME_CLASH", `The archive holds two models named ${name}. Rename one.`);
      this.models.set(name, entry);
    }
  }

  /** A stored revision may know its entry by the name that another code page gave it. */
  private find(name: string): Entry | undefined {
    const entries = [...this.models.values()];
    const detected = encodingOfNames(entries, undefined);
    return (
      this.models.get(name) ??
      entries.find((entry) => standardNameOf(entry) === name || nameOf(entry, detected) === name)
    );
  }

  private async sniff(entry: Entry): Promise<boolean> {
    if (this.others.length >= MAX_SNIFFED || !entry.canDecodeFileData()) return false;
    for await (const chunk of this.read(entry)) return looksLikeIfc(chunk.subarray(0, HEAD_BYTES));
    return false;
  }

  /** Returns the named model, or else the archive's only one. A workbook counts where there is no IFC file. */
  choose(name: string | undefined): Entry {
    const [only, another] = name === undefined ? this.models.values() : [this.find(name)];
    if (only && !another) return only;
    if (another)
      throw new SheafError("NOT_IFC", "An archive inside an archive holds several models. Unpack the outer one first.");
    const isDocument = this.others.includes("[Content_Types].xml");
    if (!isDocument && this.workbooks.length === 1) return this.workbooks[0] as Entry;
    const advice =
      this.workbooks.length > 1 ? "Unpack it, and import each workbook" : "Zip the .ifc or .ifcxml file itself";
    const holds = isDocument
      ? "it looks like an Office document that is no workbook"
      : `it is an archive ${this.others.length > 0 ? `of ${listSome(this.others, 5)}` : "with nothing in it"}. ${advice}`;
    throw new SheafError("NOT_IFC", `This is not an IFC model: ${holds}.`);
  }

  async *read(entry: Entry): AsyncGenerator<Buffer> {
    if (!entry.canDecodeFileData()) {
      const why = entry.isEncrypted() ? "is protected by a password" : "uses a compression method other than Deflate";
      throw new SheafError("NOT_IFC", `The archive ${why}. Unpack it, and import the model itself.`);
    }
    // yauzl would inflate 16 kB at a time, which takes three times as long.
    const packed = await this.file.openReadStreamPromise(entry, { decodeFileData: false });
    const chunks = entry.isCompressed()
      ? pipeline(packed, createInflateRaw({ chunkSize: 2 ** 19 }), () => undefined)
      : packed;
    let sum = 0;
    let size = 0;
    for await (const chunk of chunks as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > entry.uncompressedSize)
        throw new SheafError(
          "LIMIT_EXCEEDED",
          "The archive unpacks to more than it declares, so SHEAF_MAX_UNPACKED_BYTES cannot be kept. Zip the model again.",
        );
      sum = crc32(chunk, sum);
      yield chunk;
    }
    if (sum !== entry.crc32) throw new Error("its checksum is wrong");
  }
}
