export interface Cell {
  /** As the spreadsheet shows it, without outer spaces. */
  text: string;
  /** Where the cell is typed as a number. */
  number?: number;
  isPercentage?: boolean;
  /** Why the cell cannot be used, as for an error value or a date. */
  fault?: string;
}

/** One worksheet, or one way to split a CSV file. */
export interface Grid {
  name: string;
  /** Only for CSV. */
  separator?: string;
  /** Numbered as a spreadsheet numbers them. */
  rows: { number: number; cells: Cell[] }[];
  /** Why the rows stop early. */
  fault?: string;
}
