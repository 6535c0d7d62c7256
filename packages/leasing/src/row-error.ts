/** Why one row of a share sheet cannot be applied. The message follows a prefix such as "Row 3:". */
export class RowError extends Error {}

export interface RowFault {
  number: number;
  fault: string;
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
      faults.push({ number: row.number, fault: error.message });
    }
  }
}
