/** Why one row of a share sheet cannot be applied. The message follows a prefix such as "Row 3:". */
export class RowError extends Error {}

export interface RowFault {
  number: number;
  fault: string;
}
