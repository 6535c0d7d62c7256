import { printable, SheafError } from "@sheaf/core";

/** Why one row of a sheet cannot be applied. The message follows a prefix such as "Row 3:". */
export class RowError extends Error {
  constructor(
    message: string,
    readonly loss?: string,
  ) {
    super(message);
  }
}

export interface RowFault {
  number: number;
  fault: string;
  /** What a stored sheet's finding says, where that is more than the fault. */
  loss?: string;
}

export const sentenceOf = ({ fault }: RowFault): string => printable(fault.endsWith("?") ? fault : `${fault}.`);

/** Lists all bad rows in one error. */
export function refuseRows(faults: RowFault[], title: string, outcome: string): SheafError {
  const lines = new Set(
    faults.sort((a, b) => a.number - b.number).map((fault) => `Row ${fault.number}: ${sentenceOf(fault)}`),
  );
  const count = new Set(faults.map(({ number }) => number)).size;
  return new SheafError(
    "BAD_SHEET",
    `The ${title} has ${count === 1 ? "a bad row" : `${count} bad rows`}, so ${outcome}.\n${[...lines].join("\n")}`,
  );
}

/** Applies each row, and notes the faults of those that cannot be applied. */
export function forEachRow<Row extends { number: number }>(
  rows: Row[],
  faults: RowFault[],
  apply: (row: Row) => void,
): void {
  for (const row of rows) {
    try {
      apply(row);
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      faults.push({ number: row.number, fault: error.message, ...(error.loss && { loss: error.loss }) });
    }
  }
}
