// The part of this package that needs no driver, for commands that only list or check the queries.
export { Catalogue } from "./catalogue.ts";
export { bindParameters, optionOf } from "./parameters.ts";
