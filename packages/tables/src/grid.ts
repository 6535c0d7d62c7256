export interface Cell {
  /** The text is as the spreadsheet shows it, without outer spaces. */
  text: string;
  /** Only a cell that is typed as a number has this. */
  number?: number;
  /** Whether the file says that it is text. A bare cell of a CSV file may have been either. */
  isText?: boolean;
  isPercentage?: boolean;
  isDate?: boolean;
  /** The day of a cell that is typed as a date, such as 2026-07-01. */
  day?: string;
  /** Why the cell cannot be used, as for an error value or a date. */
  fault?: string;
}

export interface GridRow {
  /** Rows are numbered from 1, as in a spreadsheet. */
  number: number;
  /** The keys are the columns' indexes, from 0. Empty cells are left out. */
  cells: Map<number, Cell>;
}

/** One worksheet, or one way to split a CSV file. Empty cells take no memory. */
export interface Grid {
  name: string;
  /** Only a CSV file has a separator. */
  separator?: string;
  /** The rows are in order, and empty ones are left out. */
  rows: GridRow[];
  /** Why the rows stop early. */
  fault?: string;
}

export interface Grids {
  /** A workbook's visible worksheets, or the ways to split a CSV file. Each is read only when it is called for. */
  grids: (() => Grid)[];
  /** Says how the text was decoded, if that is a guess. It completes the sentence "The sheet has …". */
  guess?: string;
}
