import { isUtf8 } from "node:buffer";
import { chooseCodePage, decodeText, describeGuess, sampleText } from "@sheaf/core/node";
import { parse } from "csv-parse/sync";
import type { Cell, Grid, Grids } from "./grid.ts";

function decode(bytes: Buffer, encoding: string | undefined): { content: string; guess?: string } {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return { content: decodeText(bytes, "utf-16le") };
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return { content: decodeText(bytes, "utf-16be") };
  if (isUtf8(bytes)) return { content: decodeText(bytes, "utf-8") };
  const codePage = chooseCodePage(sampleText([bytes]).legacy, encoding);
  const content = decodeText(bytes, codePage.encoding);
  if (codePage.basis !== "named") return { content, guess: describeGuess(codePage) };
  return { content, guess: content.includes("\ufffd") ? `bytes that are not ${encoding}, read as \ufffd` : undefined };
}

/** Sheaf's own CSV has an apostrophe before text that looks like a formula; others write ="007" to keep zeros. */
function cellOf(field: string): Cell {
  const [, quoted] = /^="(.*)"$/.exec(field) ?? [];
  if (quoted !== undefined) return { text: quoted.trim(), isText: true };
  return { text: field.replace(/^'(?='*\s*[=+\-@＝＋－＠])/, "").trim() };
}

/** A spreadsheet may pad a file with a million empty rows, which the parser would take a minute over. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && ",;|\t\r\n \x1a".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function split(text: string, separator: string): Grid {
  const grid: Grid = { name: "", separator, rows: [] };
  let number = 0;
  const addRow = (record: string[]): null => {
    number++;
    const cells = new Map<number, Cell>();
    record.forEach((field, column) => {
      const cell = cellOf(field.trim());
      if (cell.text !== "") cells.set(column, cell);
    });
    if (cells.size > 0) grid.rows.push({ number, cells });
    return null;
  };
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      trim: separator !== "\t",
      on_record: addRow,
    });
  } catch {
    grid.fault = `Row ${number + 1}: its quotation marks do not pair up. Close the text, and double each mark within it.`;
  }
  return grid;
}

/** Gives one grid for each separator that the file may have. */
export function csvGrids(bytes: Buffer, encoding: string | undefined): Grids {
  const { content, guess } = decode(bytes, encoding);
  const [hint = "", declared] = /^"?sep=(.)"?\r?\n/i.exec(content) ?? [];
  const text = withoutPadding(content.slice(hint.length));
  const separators = declared ? [declared] : [",", ";", "\t", "|"];
  return { grids: separators.map((separator) => () => split(text, separator)), guess };
}
