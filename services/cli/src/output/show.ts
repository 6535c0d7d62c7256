import { extname } from "node:path";
import { Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { SheafError, type Table } from "@sheaf/core";
import { writeFile, writeTable } from "@sheaf/library";
import { FORMATS, type OutputOptions } from "./options.ts";
import { say } from "./say.ts";
import { isClosedPipe, openStandardOutput } from "./standard-output.ts";
import { sayWarnings } from "./warnings.ts";

/** The terminal's width. Into a pipe or a file, a table is as wide as it needs unless COLUMNS is set. */
function widthFor({ output }: OutputOptions): number {
  return output
    ? Infinity
    : Number(process.env.COLUMNS) || (process.stdout.isTTY && process.stdout.columns) || Infinity;
}

/** Says which file was written, and warns if its extension is that of another format. */
function wroteNote(output: string, format: string): string {
  const isMisnamed = /\.(ods|xls|xlsb)$/i.test(output);
  return isMisnamed
    ? `Wrote ${output} in the format ${format}. The only workbook that Sheaf writes is .xlsx.`
    : `Wrote ${output}`;
}

/** Whatever a sheet to start from is called, it must be one that can be read back. */
export function asSheet(options: OutputOptions): OutputOptions {
  const isCsv = options.output !== undefined && !/\.(xlsx|json|parquet)$/i.test(options.output);
  return { ...options, format: options.format ?? (isCsv ? "csv" : undefined) };
}

/** Prints a result, or writes it to --output, and then says its warnings. */
export async function show(table: Table, options: OutputOptions, shape: "table" | "tree" = "table"): Promise<void> {
  const { output } = options;
  const format =
    options.format ?? FORMATS.find((name) => `.${name}` === extname(output ?? "").toLowerCase()) ?? "table";
  if ((format === "xlsx" || format === "parquet") && !output && process.stdout.isTTY)
    throw new SheafError(
      "BAD_USAGE",
      `A ${format === "xlsx" ? "workbook" : "Parquet file"} cannot be shown in a terminal. Add --output FILE.${format}.`,
    );
  const notes: string[] = [];
  async function write(stream: Writable): Promise<void> {
    if (format !== "table") return writeTable(table, format, stream);
    const text =
      shape === "tree"
        ? (await import("./tree.ts")).treeText(table)
        : (await import("./table.ts")).tableText(table, widthFor(options), notes);
    return pipeline(Readable.from(text), stream);
  }
  // Into a pipe or a file, warnings come before the rows, since a pipe may close before the rows end.
  const isOnScreen = !output && process.stdout.isTTY;
  if (!isOnScreen) sayWarnings(table.warnings);
  try {
    await (output ? writeFile(output, write) : write(openStandardOutput()));
  } catch (error) {
    if (isClosedPipe(error)) return;
    throw error;
  }
  if (isOnScreen) sayWarnings(table.warnings);
  for (const note of output ? [wroteNote(output, format)] : notes) say(note);
}
