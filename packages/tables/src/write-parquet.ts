import { Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { SheafError, valueTypeOf, warningText, type Column, type Row, type Table } from "@sheaf/core";
import { ByteWriter, ParquetWriter, schemaFromColumnData } from "hyparquet-writer";
import { cellText } from "./cell-text.ts";

/** One row group is in memory at a time. */
const ROWS_IN_GROUP = 50_000;

type ParquetType = "STRING" | "DOUBLE" | "INT64" | "BOOLEAN" | "TIMESTAMP";

/** A column that can hold anything has the type of its first rows' values. A list is one text, as in CSV. */
function typeOf(column: Column, sample: Row[]): ParquetType {
  const declared = column.type === undefined && column.valueType === undefined ? "unknown" : valueTypeOf(column);
  if (column.isTime) return "TIMESTAMP";
  if (declared === "boolean") return "BOOLEAN";
  if (declared === "number" || declared === "number | null")
    return column.type === "integer" || column.type === "gap" || /stepId$/i.test(column.name) ? "INT64" : "DOUBLE";
  if (declared !== "unknown") return "STRING";
  const kinds = new Set(sample.flatMap(({ [column.name]: value = null }) => (value === null ? [] : typeof value)));
  const [kind] = kinds.size === 1 ? kinds : [];
  return kind === "number" ? "DOUBLE" : kind === "boolean" ? "BOOLEAN" : "STRING";
}

function cellOf(value: unknown, column: Column, type: ParquetType): unknown {
  if (value === null || value === undefined) return null;
  if (type === "STRING") return typeof value === "string" ? value : cellText(value, column);
  if (type === "TIMESTAMP") return new Date(value as string);
  if (type === "INT64") return BigInt(value as number);
  if (typeof value === (type === "DOUBLE" ? "number" : "boolean")) return value;
  throw new SheafError(
    "REFUSED",
    `The column "${column.name}" changes its type after the first ${ROWS_IN_GROUP} rows, which Parquet cannot hold. Choose CSV or JSON.`,
  );
}

async function* parquetBytes({ columns, rows, warnings = [] }: Table): AsyncGenerator<Buffer> {
  const bytes = new ByteWriter();
  let file: { writer: ParquetWriter; types: ParquetType[] } | undefined;
  let pending: Row[] = [];
  function open(): NonNullable<typeof file> {
    const types = columns.map((column) => typeOf(column, pending));
    const columnData = columns.map(({ name }, index) => ({ name, data: [], type: types[index], nullable: true }));
    const kvMetadata =
      warnings.length > 0 ? [{ key: "sheaf.warnings", value: warnings.map(warningText).join("\n") }] : undefined;
    return {
      types,
      writer: new ParquetWriter({ writer: bytes, schema: schemaFromColumnData({ columnData }), kvMetadata }),
    };
  }
  async function writeGroup(): Promise<ParquetWriter> {
    const { writer, types } = (file ??= open());
    const columnData = columns.map((column, index) => ({
      name: column.name,
      data: pending.map((row) => cellOf(row[column.name], column, types[index] as ParquetType)),
    }));
    pending = [];
    await writer.write({ columnData, rowGroupSize: ROWS_IN_GROUP });
    return writer;
  }
  /** The writer keeps its offset in the file apart from its index in the buffer, so that the buffer can be emptied. */
  function take(): Buffer {
    const taken = Buffer.from(bytes.getBuffer());
    bytes.index = 0;
    return taken;
  }
  for await (const row of rows) {
    if (pending.push(row) < ROWS_IN_GROUP) continue;
    await writeGroup();
    yield take();
  }
  await (await writeGroup()).finish();
  yield take();
}

export function writeParquet(table: Table, output: Writable): Promise<void> {
  return pipeline(Readable.from(parquetBytes(table), { highWaterMark: 1 }), output);
}
