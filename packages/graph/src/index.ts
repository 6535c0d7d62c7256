export { tidyBuildings, type LinkRow, type Relinking, type RevisionLinks } from "./building-links.ts";
export { readBuildingNames } from "./building-names.ts";
export { readConsistently, type Companion, type InScope } from "./catalogue/consistent-read.ts";
export { explainEmptyResult } from "./catalogue/empty-result.ts";
export { resolveKey } from "./catalogue/keys.ts";
export { resolveMeasure } from "./catalogue/measures.ts";
export { scopeOf, type Arguments } from "./catalogue/parameters.ts";
export { clearLeftovers, discardDrafts, listDrafts } from "./clear.ts";
export { Draft } from "./draft.ts";
export { isDatabaseDown } from "./errors.ts";
export { markFailedUpload, type FailedUpload } from "./failed-uploads.ts";
export { readCypher } from "./free-cypher.ts";
export { Graph } from "./graph.ts";
export { describeEmptyScope, MODEL_SCOPE, type Scope } from "./model-scope.ts";
export { readNetwork, type NetworkElement } from "./network.ts";
export { openGraph } from "./open-graph.ts";
export { confirmUnchanged, publish, readModelState, type ModelState, type Orders } from "./publish.ts";
export { rehearseImport } from "./rehearse-import.ts";
export { deleteModel, forgetRemoval, listRemovals, recordRemoval } from "./remove-model.ts";
export {
  findRevision,
  findRevisionPair,
  findRevisionsOfJob,
  listModels,
  listModelsOfBuildings,
  listModelsOfFolder,
  listRevisions,
  referencedFiles,
  setSnapshot,
  sourcesOf,
  type ListedRevision,
  type StoredRevision,
} from "./revisions.ts";
export { findSameBuilding } from "./same-building.ts";
export { stepLabel, STEPS } from "./steps.ts";
