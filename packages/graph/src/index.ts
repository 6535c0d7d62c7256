export { Catalogue } from "./catalogue/catalogue.ts";
export type { Parameter, Query } from "./catalogue/header.ts";
export { runQuery } from "./catalogue/run-query.ts";
export type { Answer } from "./catalogue/run-query.ts";
export { clearLeftovers, discardDrafts, listDrafts } from "./clear.ts";
export { Draft } from "./draft.ts";
export { readCypher } from "./free-cypher.ts";
export { Graph } from "./graph.ts";
export type { Access } from "./graph.ts";
export {
  describeEmptyScope,
  findRevision,
  findRevisionPair,
  listModels,
  listRevisions,
  MODEL_COLUMNS,
  referencedFiles,
  removeModel,
  revisionRow,
  sourcesOf,
} from "./models.ts";
export type { StoredRevision } from "./models.ts";
export { confirmUnchanged, publish, readModelState } from "./publish.ts";
export type { ModelState, Orders } from "./publish.ts";
export { findSameBuilding } from "./same-building.ts";
export { stepLabel, STEPS } from "./steps.ts";
