export { IfcFile } from "./ifc-file.ts";
export { prepareParser } from "./step/parser.ts";
export type { Rewrite } from "./write/rewrite-assignments.ts";
