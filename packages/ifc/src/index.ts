export { IfcFile } from "./ifc-file.ts";
export { isCobieFile, isModelFile, isWorkbookFile, listEntries, startsLikeModel } from "./input/inspect.ts";
export { OtherWorkbook } from "./input/other-workbook.ts";
export { indexAhead, type IndexedAhead } from "./step/index-ahead.ts";
export { prepareParser } from "./step/parser.ts";
export type { Rewrite } from "./write/rewrite-assignments.ts";
