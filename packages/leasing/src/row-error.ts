/** Why one row of a share sheet cannot be applied. The message goes on from "Row 3:". */
export class RowError extends Error {}

export interface RowFault {
  number: number;
  fault: string;
}
