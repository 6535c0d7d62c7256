import { lettingTask, startingSheetTask, statementTask } from "../letting/letting-tasks.ts";
import {
  chargeArchiveTask,
  chargeFolderTask,
  divisionTask,
  leasesTask,
  pastStatementTask,
  unitsTask,
} from "../leases/lease-tasks.ts";
import { assignTask } from "../systems/assign-task.ts";
import { diffTask } from "../models/diff-task.ts";

/** What the use cases run in a reader's process, beside the reading of files. bin/reader.ts gives them to it. */
export const USE_CASE_TASKS = {
  assign: assignTask,
  chargeArchive: chargeArchiveTask,
  chargeFolder: chargeFolderTask,
  diff: diffTask,
  division: divisionTask,
  leases: leasesTask,
  pastStatement: pastStatementTask,
  units: unitsTask,
  letting: lettingTask,
  startingSheet: startingSheetTask,
  statement: statementTask,
};
