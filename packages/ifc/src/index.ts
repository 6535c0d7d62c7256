export { IfcFile } from "./ifc-file.ts";
export { prepareParser } from "./step/parser.ts";
