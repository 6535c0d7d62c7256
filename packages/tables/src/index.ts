export { cellText } from "./cell-text.ts";
export type { Cell, Grid } from "./grid.ts";
export { readGrids } from "./read-grids.ts";
export { CONTENT_TYPES, toJson, writeTable } from "./write-table.ts";
