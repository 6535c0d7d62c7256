// A workbook's user cannot see step ids. So the step id of what comes from a row says which row that is.

/** The worksheets of COBie that Sheaf reads. Their order is part of the step ids. */
export const WORKSHEETS = [
  "Facility",
  "Floor",
  "Space",
  "Zone",
  "Type",
  "Component",
  "System",
  "Assembly",
  "Attribute",
] as const;
export type WorksheetName = (typeof WORKSHEETS)[number];

/** No worksheet has this many rows. */
const IDS_PER_WORKSHEET = 10_000_000;
/** The records that come from no one row have step ids from here on. */
export const FIRST_FURTHER_ID = (WORKSHEETS.length + 1) * IDS_PER_WORKSHEET;

/** Row 12 of Space, which is the third worksheet, has the step id 30000012. */
export const stepIdOfRow = (worksheet: WorksheetName, row: number): number =>
  (WORKSHEETS.indexOf(worksheet) + 1) * IDS_PER_WORKSHEET + row;

/** Turns each such step id in a message into its worksheet and row. */
export const nameRows = (message: string): string =>
  message.replace(
    /#([1-9])(\d{7})\b/g,
    (_, worksheet: string, row: string) => `${WORKSHEETS[Number(worksheet) - 1]}, row ${Number(row)}`,
  );
