import { limitExceeded, SheafError, type Limits } from "@sheaf/core";
import { OBJECT_CLASSES } from "@sheaf/model";
import { lineAt, slice, type Bytes } from "../input/byte-file.ts";
import { HEAD_BYTES, notIfc } from "../input/sniff.ts";
import { schemaFor } from "../schema/choose-schema.ts";
import { ClassNumbers } from "./class-numbers.ts";
import { MAX_DEPTH, PlainRecords } from "./plain-records.ts";
import { RecordIndex } from "./record-index.ts";
import { Statements } from "./statements.ts";

const END_MARKER = "END-ISO-10303-21";
const OBJECT_KEYWORDS = new Set(OBJECT_CLASSES.map((name) => name.toUpperCase()));
/** No schema has a tenth as many classes as this. */
const MAX_CLASSES = 20_000;

export interface IndexedFile {
  /** The schema as FILE_SCHEMA names it. It is empty if the header names none. */
  declaredSchema: string;
  index: RecordIndex;
  /** The offset in the file just after the last record. */
  dataEnd: number;
}

/** Makes the error for statements that ran out: the file was cut, or something unclosed swallowed the rest of it. */
function endedEarly(file: Bytes, statements: Statements): SheafError {
  if (/;\s*END-ISO-10303-21/i.test(slice(file, Math.max(0, file.size - 200), 200).toString("latin1"))) {
    const opened =
      statements.scanner.start < statements.scanner.end
        ? statements.base + statements.scanner.start
        : statements.position;
    return statements.malformed(opened, "a text, bracket or comment that opens here or just below is never closed");
  }
  const cut = `The file ends at line ${lineAt(file, file.size)}, without ${END_MARKER}.`;
  return new SheafError("TRUNCATED", `${cut} Its copy, download or export was cut short: get it again.`);
}

/** Padding or a signature may follow the end marker. More of a model may not: it would be lost silently. */
function checkTail(file: Bytes, statements: Statements): void {
  const more = /#\d+\s*=\s*IFC|(?<!END-)ISO-10303-21\s*;/i.exec(
    slice(file, statements.position, 2 ** 20).toString("latin1"),
  );
  if (more)
    throw statements.malformed(
      statements.position + more.index,
      `more of a model follows ${END_MARKER}, as where two files were joined`,
    );
}

/**
 * One streaming pass over a STEP file. It checks that the file is whole and that its records are well bracketed, and
 * notes where each lies. Nothing else is kept, so geometry that nobody asks for costs only this pass.
 */
export function indexRecords(
  file: Bytes,
  limits: Limits,
  onProgress: (fraction: number) => void = () => undefined,
): IndexedFile {
  const statements = new Statements(file, limits, onProgress);
  const { scanner } = statements;
  const index = new RecordIndex();
  const classes = new ClassNumbers(index.classNames);
  const plain = new PlainRecords(index, limits.recordBytes);
  const isObject: boolean[] = [];
  let declaredSchema = "";
  let section = "";
  let dataEnd = 0;
  let objects = 0;
  const fault = (what: string): SheafError => statements.malformed(statements.base + scanner.start, what);

  if (!statements.next()) throw endedEarly(file, statements);
  if (scanner.keyword() !== "ISO-10303-21") throw notIfc(slice(file, statements.base + scanner.start, HEAD_BYTES));
  for (;;) {
    if (!statements.next()) {
      // A file that lacks only the end marker's own semicolon is complete.
      if (scanner.bytes.toString("latin1", scanner.start).trim().toUpperCase() === END_MARKER && section === "") break;
      throw endedEarly(file, statements);
    }
    if (scanner.id >= 0) {
      if (section !== "DATA") throw fault("a record stands outside the DATA section");
      if (scanner.bodyEnd === scanner.bodyStart) throw fault("a record has no attributes in brackets");
      const number = classes.of(scanner);
      if (number > MAX_CLASSES) throw fault(`the file has more than ${MAX_CLASSES} different class names`);
      const isAnObject = (isObject[number] ??= OBJECT_KEYWORDS.has(scanner.keyword()));
      if (isAnObject) objects++;
      index.add(scanner.id, number, statements.base + scanner.bodyStart, scanner.bodyEnd - scanner.bodyStart);
      if (limits.nesting >= MAX_DEPTH) {
        plain.learn(scanner, number, isAnObject);
        statements.skipPlainRecords(plain);
      }
      if (objects + plain.objects > limits.objects) throw limitExceeded(limits, "objects");
      if (index.size > limits.records) throw limitExceeded(limits, "records");
      dataEnd = statements.position;
      continue;
    }
    const keyword = scanner.keyword();
    if (keyword === END_MARKER) {
      if (section === "DATA") throw fault("the DATA section lacks its ENDSEC, so records may be missing");
      checkTail(file, statements);
      break;
    } else if (keyword === "HEADER" || keyword === "DATA" || keyword === "ENDSEC") {
      section = keyword === "ENDSEC" ? "" : keyword;
      if (keyword === "DATA") dataEnd = statements.position;
    } else if (keyword === "FILE_SCHEMA" && section !== "DATA") {
      const body = scanner.bytes
        .toString("latin1", scanner.bodyStart, scanner.bodyEnd)
        .replace(/\/\*[^]*?\*\/|[\r\n]/g, "");
      declaredSchema = /'([^']*)'/.exec(body)?.[1]?.trim().toUpperCase() ?? "";
      if (declaredSchema) schemaFor(declaredSchema);
    } else if (section !== "HEADER" && (keyword !== "" || scanner.bodyEnd > scanner.bodyStart)) {
      throw fault(`${keyword.slice(0, 40) || "a record"} has no step id before it`);
    }
  }
  if (dataEnd === 0) throw fault("the file has no DATA section");
  const [first, second] = index.seal() ?? [];
  if (first !== undefined && second !== undefined) {
    throw statements.malformed(
      index.offsetAt(second),
      `#${index.idAt(second)} is also the id of the record on line ${lineAt(file, index.offsetAt(first))}`,
    );
  }
  return { declaredSchema, index, dataEnd };
}
