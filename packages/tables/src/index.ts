export { cellText } from "./cell-text.ts";
export { readGrids } from "./read-grids.ts";
export type { Cell, Grid } from "./read-grids.ts";
export { CONTENT_TYPES, toJson, writeTable } from "./write-table.ts";
export type { FileFormat } from "./write-table.ts";
