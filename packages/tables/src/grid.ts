export interface Cell {
  /** As the spreadsheet shows it, without outer spaces. */
  text: string;
  /** Where the cell is typed as a number. */
  number?: number;
  /** Whether the file says that it is text. A bare cell of a CSV file may have been either. */
  isText?: boolean;
  isPercentage?: boolean;
  isDate?: boolean;
  /** Why the cell cannot be used, as for an error value or a date. */
  fault?: string;
}

export interface GridRow {
  /** As a spreadsheet numbers it. */
  number: number;
  /** Those that hold something, by their place from 0. */
  cells: Map<number, Cell>;
}

/** One worksheet, or one way to split a CSV file. Its memory follows the filled cells. */
export interface Grid {
  name: string;
  /** Only for CSV. */
  separator?: string;
  /** Those that hold something, in order. */
  rows: GridRow[];
  /** Why the rows stop early. */
  fault?: string;
}

export interface Grids {
  /** A workbook's visible worksheets, or the ways to split a CSV file. Each is read only when it is called for. */
  grids: (() => Grid)[];
  /** How the text was read, where that is a guess. It goes on from "has". */
  guess?: string;
}
