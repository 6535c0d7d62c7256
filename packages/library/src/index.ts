// What the command, the API and the worker use. `import "sheaf"` gives public/ alone.
export { actingFor, prune, ReaderPool, serveTasks, startWorker } from "@sheaf/ingest";
export { propertyNameWarnings } from "@sheaf/graph";
export { JOB_KIND_NAMES } from "@sheaf/queue";
export { cellText, CONTENT_TYPES, csvWriter, toJson, writeTable } from "@sheaf/tables";
export { withGraphServices } from "./connection/graph-services.ts";
export { checkHealth, readJobMetrics } from "./connection/monitoring.ts";
export { repairGraph } from "./connection/repair.ts";
export { readServerStatus, stopLocalServers } from "./connection/servers.ts";
export { openServices, type ServiceOptions, type Services } from "./connection/services.ts";
export { areaBars } from "./dashboard/area-bars.ts";
export { PORTFOLIO_COLUMNS, portfoliosTable, spaceKeys } from "./dashboard/choices.ts";
export { tenantBars } from "./dashboard/tenant-bars.ts";
export { dashboardTotals } from "./dashboard/totals.ts";
export { arrangeRows } from "./questions/arrange-rows.ts";
export { getFloorPlans } from "./drawings/floor-plans.ts";
export { getPassages } from "./drawings/passages.ts";
export { getPositions } from "./drawings/positions.ts";
export { getSchematic } from "./drawings/schematic.ts";
export { writeFile } from "./files/write-file.ts";
export { CHECK_COLUMNS, checkFile, findingRows, type Checked } from "./importing/check.ts";
export { checkedEncoding } from "./importing/encoding.ts";
export { findInputs, type FoundInputs } from "./importing/find-inputs.ts";
export { importExamples, importFile, importInputs } from "./importing/import.ts";
export { mirrorFolders } from "./importing/mirror.ts";
export { refreshModels } from "./importing/refresh.ts";
export { cancelJob } from "./jobs/cancel.ts";
export {
  getJob,
  isFinished,
  JOB_COLUMNS,
  jobRow,
  jobsTable,
  retryJobs,
  type JobFilter,
  type JobView,
} from "./jobs/jobs.ts";
export { runJobs, type JobResult } from "./jobs/run-jobs.ts";
export { type Submission } from "./jobs/submission.ts";
export { previewLetting, saveLetting } from "./letting/letting.ts";
export {
  describeSheetRemoval,
  removeShareSheet,
  setShareSheet,
  SHEET_COLUMNS,
  startingSheetTable,
} from "./letting/shares.ts";
export { makeStatement, STATEMENT_FORMATS, statementToFile } from "./letting/statement.ts";
export { DIFF_COLUMNS, diffRevisions } from "./models/diff.ts";
export { openStoredFile } from "./models/downloads.ts";
export { exportModel, exportToFile } from "./models/export.ts";
export { getModel, MODEL_COLUMNS, modelsPage, modelsTable } from "./models/models.ts";
export { remove } from "./models/remove.ts";
export { describeRestore, restoreRevision } from "./models/restore.ts";
export { connect, repair } from "./public/index.ts";
export { bindParameters, catalogue, exampleValues, optionOf, type Query } from "./questions/catalogue.ts";
export { runCypher, runQuery } from "./questions/query.ts";
export { assignToSystem } from "./systems/assign.ts";
export { DUMP_FORMATS, dumpToFolder, type DumpFormat } from "./dump/dump-folder.ts";
export { DUMP_TABLES, dumpTable } from "./dump/dump-tables.ts";
export {
  FACT_SHEET_COLUMNS,
  factSheetsTable,
  openFactSheet,
  removeFactSheet,
  setFactSheet,
} from "./facts/fact-sheets.ts";
export { giveUses, startingFactsTable } from "./facts/starting-facts.ts";
export { followRenames } from "./importing/follow-renames.ts";
export { rename } from "./models/rename.ts";
export { USE_CASE_TASKS } from "./reader/use-case-tasks.ts";
export { backUp } from "./backup/backup.ts";
export { recover } from "./backup/recover.ts";
export { EVENT_COLUMNS, eventsTable, followEvents, type EventQuery } from "./teams/events.ts";
export { TokenChecker } from "./teams/token-checker.ts";
export { createToken, revokeToken, TOKEN_COLUMNS, tokensTable } from "./teams/tokens.ts";
export { BALANCE_COLUMNS, CHARGE_COLUMNS, matrixOf } from "@sheaf/leasing";
export { occupancySummary } from "./dashboard/occupancy.ts";
export { chargeArchive, chargeTable, chargeToFolder, makeCharge } from "./leases/charge.ts";
export { LEASE_COLUMNS, leasesTable, removeLeases, setLeases, setUnitLeases } from "./leases/leases.ts";
