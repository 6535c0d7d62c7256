import {
  didYouMean,
  foldCellText,
  foldName,
  limitExceeded,
  parseRule,
  printable,
  RULE_EXAMPLE,
  type Limits,
} from "@sheaf/core";
import { USE_GROUPS, USES } from "@sheaf/model";
import { numberReaderFor, readGrids, type Cell, type Grid, type GridRow } from "@sheaf/tables";
import { findFactHeader, refuseSheet, type FactHeader } from "./fact-header.ts";
import type { FactRow, FactSheet, FactValue } from "./fact-sheet.ts";

const MAX_VALUE_LENGTH = 4_000;

/** Reads the rows of one sheet, and collects their faults, so that the user gets all in one message. */
class RowReader {
  readonly faults = new Map<number, string[]>();
  private readonly numberReaders: Map<number, (cell: Cell) => number | undefined>;
  /** The keys that a row has set for a building or a model that it names. */
  private readonly namedKeys = new Set<number>();

  constructor(
    { separator }: Grid,
    private readonly header: FactHeader,
    rows: GridRow[],
  ) {
    this.numberReaders = new Map(
      [...header.keys.keys()].map((column) => [
        column,
        numberReaderFor(
          rows.flatMap(({ cells }) => cells.get(column) ?? []),
          separator,
        ),
      ]),
    );
  }

  read({ number, cells }: GridRow): FactRow {
    const fault = (text: string): void => void this.faults.set(number, [...(this.faults.get(number) ?? []), text]);
    const { picks, keys, row: headings } = this.header;
    const [building = "", model = "", where = ""] = Object.entries(picks).map(([pick, column]) => {
      const cell = cells.get(column);
      if (cell?.fault) fault(`the ${pick} ${cell.fault}.`);
      return cell?.text;
    });
    if (where !== "" && !parseRule(where)) fault(`"${where}" is no rule; write one such as ${RULE_EXAMPLE}.`);
    const stray = [...cells].find(([column]) => !headings.cells.has(column));
    const values = [...keys].flatMap(([column, key], index): FactRow["values"] => {
      const cell = cells.get(column);
      return cell ? [[index, this.valueOf(cell, column, key, where, fault)]] : [];
    });
    // A decimal comma, or one in a name, splits a cell and moves all that follow.
    if (stray && values.length > 0 && stray[0] > Math.min(...headings.cells.keys()))
      fault(
        `"${stray[1].text}" stands under no heading; head its column, or put a cell that has a comma in quotation marks.`,
      );
    if (where === "" && building + model !== "") for (const [index] of values) this.namedKeys.add(index);
    if (where + building + model === "" && values.some(([index]) => this.namedKeys.has(index)))
      fault(
        "it names no building, and so would replace the rows above for all; delete it, or move a row of defaults to the top.",
      );
    return { number, building, model, where, values };
  }

  private valueOf(cell: Cell, column: number, key: string, where: string, fault: (text: string) => void): FactValue {
    const text = cell.text.normalize();
    const isOfUse = key === "use" || key === "useGroup";
    if (cell.day && !isOfUse) return cell.day;
    if (cell.fault && !cell.isDate) fault(`${key} ${cell.fault}.`);
    if (text.length > MAX_VALUE_LENGTH) fault(`${key} has over ${MAX_VALUE_LENGTH} characters; shorten it.`);
    if (isOfUse && where === "")
      fault(
        `${key} is a room's, and the row has no where to pick rooms. For a whole building, name the column "building use".`,
      );
    if (key === "use") return USES.find((use) => use === foldCellText(text).replace(/\.$/, "")) ?? text;
    if (key === "useGroup") {
      const group = USE_GROUPS.find((known) => known === foldName(text));
      if (!group)
        fault(
          `useGroup is "${text}".${didYouMean(text, USE_GROUPS) || ` Write ${USE_GROUPS.join(", ")}, or nothing.`}`,
        );
      return group ?? text;
    }
    // A spreadsheet saves such a cell as it shows it.
    if (cell.isPercentage && cell.number !== undefined) return `${Number((100 * cell.number).toPrecision(12))}%`;
    const [, percent] = /^([+-]?\d+(?:[.,]\d+)?)\s?%$/.exec(text) ?? [];
    if (percent) return `${Number(percent.replace(",", "."))}%`;
    return this.numberReaders.get(column)?.(cell) ?? text;
  }
}

/** Whether a later row only repeats the header, as on each printed page. */
function repeatsHeader({ row }: FactHeader, { cells }: GridRow): boolean {
  return [...row.cells].every(
    ([column, { text }]) => foldCellText(cells.get(column)?.text ?? "") === foldCellText(text),
  );
}

/** Whether a row only gives the columns' units, such as € or (m²). */
const isUnitsRow = ({ cells }: GridRow): boolean =>
  [...cells.values()].every(({ text }) => /^(\p{Sc}|%|m[²2]|\(\D[^)]*\)|\[\D[^\]]*\])$/u.test(text));

/** Reads a fact sheet from CSV or a workbook, as spreadsheets really save them. `guess` says how it was decoded, if that is a guess. */
export async function readFactSheet(
  name: string,
  bytes: Buffer,
  { limits, encoding }: { limits: Limits; encoding?: string },
): Promise<{ sheet: FactSheet; guess: string | undefined }> {
  if (bytes.length > limits.sheetBytes) throw limitExceeded(limits, "sheetBytes");
  const grids = await readGrids(bytes, limits.sheetBytes, encoding);
  const { grid, header } = findFactHeader(grids);
  const gridRows = grid.rows.filter(
    (row) => row.number > header.row.number && !repeatsHeader(header, row) && !isUnitsRow(row),
  );
  const reader = new RowReader(grid, header, gridRows);
  // A row that sets nothing is a heading, a footnote, or one of the sheet to start from.
  const rows = gridRows
    .filter(({ cells }) => [...header.keys.keys()].some((column) => cells.has(column)))
    .map((row) => reader.read(row));
  const { faults } = reader;
  if (faults.size > 0) {
    const lines = [...faults].flatMap(([number, texts]) => texts.map((text) => `Row ${number}: ${printable(text)}`));
    throw refuseSheet(
      `The fact sheet has ${faults.size === 1 ? "a bad row" : `${faults.size} bad rows`}, so nothing was changed.\n${lines.join("\n")}`,
    );
  }
  return { sheet: { name, keys: [...header.keys.values()], rows }, guess: grids.guess };
}
