export { cellText } from "./cell-text.ts";
export type { Cell, Grid, GridRow, Grids } from "./grid.ts";
export { toJson } from "./json.ts";
export { readGrids, readWorksheets } from "./read-grids.ts";
export { numberReaderFor } from "./read-numbers.ts";
export { CONTENT_TYPES, csvWriter, writeTable } from "./write-table.ts";
export { cellValue } from "./write-xlsx.ts";
export { dayReaderFor } from "./read-days.ts";
export { centsReaderFor } from "./read-money.ts";
