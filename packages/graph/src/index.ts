export { Catalogue } from "./catalogue/catalogue.ts";
export { readConsistently, readRevisionInScope, type InScope, type RunCypher } from "./catalogue/consistent-read.ts";
export { explainEmptyResult, explainNoObject } from "./catalogue/empty-result.ts";
export type { Parameter, Query } from "./catalogue/header.ts";
export { KeyResolver } from "./catalogue/keys.ts";
export { resolveMeasure } from "./catalogue/measures.ts";
export { bindParameters, exampleValues, optionOf, scopeOf, type Arguments } from "./catalogue/parameters.ts";
export { expandPieces } from "./catalogue/pieces.ts";
export { isDatabaseDown } from "./connection/errors.ts";
export { Graph } from "./connection/graph.ts";
export { openGraph } from "./connection/open-graph.ts";
export { stepLabel, STEPS } from "./connection/steps.ts";
export {
  changeFactSheet,
  listFactSheets,
  listPortfoliosWithPendingFacts,
  readFactSheets,
  readFactsStamp,
  type StoredFactSheet,
} from "./facts/fact-sheets.ts";
export {
  listBuildingFacts,
  listModelsWithFacts,
  readObjectsWithFacts,
  writeDraftFacts,
  writeFacts,
  type FactChanges,
  type ModelWithFacts,
  type ObjectChange,
  type ObjectWithFacts,
  type PropertyChanges,
} from "./facts/fact-values.ts";
export { findRemovedModel, forgetRemovedFiles, setRoomTotals, type RemovedModel } from "./writing/removed-models.ts";
export { renameModel } from "./writing/rename-model.ts";
export { MODEL_TABLE_NAMES, modelTable, type ModelTableName } from "./reading/dump-tables.ts";
export { readGlobalIds } from "./reading/global-ids.ts";
export { readBuildingNames } from "./reading/building-names.ts";
export { findObjects, type FoundObject } from "./reading/find-objects.ts";
export { readCypher } from "./reading/free-cypher.ts";
export { describeEmptyScope, isLargeScope, type Scope } from "./reading/model-scope.ts";
export { hasLeases, listFailedUploads, listPortfolios, listSpaceKeys } from "./reading/portfolios.ts";
export { propertyNameWarnings } from "./reading/property-names.ts";
export { describePassages, readNetwork, type NetworkElement } from "./reading/network.ts";
export {
  countModels,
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
} from "./reading/revisions.ts";
export {
  failedUploadWarnings,
  olderReaderWarnings,
  recoveryWarnings,
  staleWarnings,
} from "./reading/stale-warnings.ts";
export { tidyBuildings, type LinkRow, type Relinking, type RevisionLinks } from "./writing/building-links.ts";
export { clearLeftovers, discardDrafts, listDrafts } from "./writing/clear.ts";
export { Draft } from "./writing/draft.ts";
export { eventOfFailure, markFailedUpload, type FailedUpload } from "./writing/failed-uploads.ts";
export {
  confirmUnchanged,
  publish,
  readModelState,
  type ModelState,
  type Orders,
  type Publication,
} from "./writing/publish.ts";
export { beginRegrouping } from "./writing/regroup.ts";
export { rehearseImport } from "./writing/rehearse-import.ts";
export { deleteModel, forgetRemoval, listRemovals, recordRemoval } from "./writing/remove-model.ts";
export { listRevisionsWithoutSearchText, writeSearchText } from "./writing/search-text.ts";
export { findSameBuilding, reviewTwins } from "./writing/same-building.ts";
export { readBackupRecords } from "./backup/read-records.ts";
export { filesOfRecord, type BackupMoment, type BackupRecord, type ModelRecord } from "./backup/records.ts";
export { recoveredModelOf, type RecoveredModel } from "./backup/recovered-model.ts";
export { beginRecovery, checkRecoverable, finishRecovery, writeBackupRecords } from "./backup/recovery.ts";
export { countEvents, listEvents, readLastEventId, type EventFilter, type StoredEvent } from "./teams/read-events.ts";
export { writeEvent } from "./teams/record-event.ts";
export { listTokens, writeRevocation, writeToken, type StoredToken } from "./teams/tokens.ts";
export { writeLeases } from "./writing/set-leases.ts";
