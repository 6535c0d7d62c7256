// The part of this package that needs no driver, for commands that only list or check the queries.
export { Catalogue } from "./catalogue.ts";
export type { Parameter, Query } from "./header.ts";
export { bindParameters, optionOf } from "./parameters.ts";
