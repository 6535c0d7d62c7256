export { applySheet, type AppliedSheet } from "./apply-sheet.ts";
export { checkOvercounted } from "./overcounted.ts";
export { readSheet, type Sheet } from "./read-sheet.ts";
export { SHEET_COLUMNS, startingSheet } from "./starting-sheet.ts";
export { SCHEMES_MIXED, StatementCheck } from "./statement-check.ts";
