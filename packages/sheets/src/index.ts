export { applySheet } from "./apply-sheet.ts";
export type { AppliedSheet } from "./apply-sheet.ts";
export { readSheet } from "./read-sheet.ts";
export type { Sheet } from "./read-sheet.ts";
