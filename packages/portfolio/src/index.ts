export { findFactHeader } from "./fact-header.ts";
export { FactPicker, type ModelNames, type ObjectFacts } from "./fact-picker.ts";
export { ownUsesOf, unknownUsesOf, type FactRow, type FactSheet } from "./fact-sheet.ts";
export { readFactSheet } from "./read-fact-sheet.ts";
export { addUses, FACTS_HELP, startingFacts } from "./starting-facts.ts";
export type { FactObject } from "./value-index.ts";
