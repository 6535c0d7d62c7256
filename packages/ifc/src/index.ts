export { IfcFile } from "./ifc-file.ts";
export { isModelFile, listEntries, startsLikeModel } from "./input/inspect.ts";
export { indexAhead, type IndexedAhead } from "./step/index-ahead.ts";
export { prepareParser } from "./step/parser.ts";
export type { Rewrite } from "./write/rewrite-assignments.ts";
