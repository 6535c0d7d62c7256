import { SheafError } from "@sheaf/core";

/** A workbook that is no COBie. It keeps its bytes, for a caller that knows the other kinds of sheet. */
export class OtherWorkbook extends SheafError {
  constructor(
    worksheets: string,
    readonly bytes: Buffer,
  ) {
    super(
      "NOT_IFC",
      `This is not an IFC model, nor a COBie workbook, which has worksheets such as Facility, Space and Component with a column Name. It has ${worksheets}.`,
    );
  }
}
