export { applySheet, type AppliedSheet, type SheetOptions } from "./apply-sheet.ts";
export { editSystems, type NamedMember, type SystemEdit } from "./edit-systems.ts";
export { applySystemRows, type AppliedSystemRows } from "./system-rows.ts";
export { editLetting, type EditedLetting, type LettingEdits } from "./letting.ts";
export { checkOvercounted } from "./overcounted.ts";
export { readSheet, type Sheet } from "./read-sheet.ts";
export { bindingsOf } from "./sheet-members.ts";
export { ruleKeysOf } from "./sheet-rules.ts";
export { SHEET_COLUMNS } from "./sheet-writer.ts";
export { SHEET_HELP, startingSheet } from "./starting-sheet.ts";
export { StatementCheck } from "./statement-check.ts";
export { statementRows, type RoomsInDoubt, type StatementRow, type TenantAreas } from "./statement/statement-rows.ts";
export type { Statement, StatementRoom } from "./statement/statement.ts";
export { writeStatement } from "./statement/write-statement.ts";
export { AreaChanges } from "./charge/area-changes.ts";
export { BALANCE_COLUMNS, balanceRows, CHARGE_COLUMNS, chargeRows, matrixOf, type Charge } from "./charge/charge.ts";
export { writeChargeArchive, writeChargeFolder } from "./charge/charge-files.ts";
export { divideCosts, type Division } from "./charge/divide-costs.ts";
export { readCosts, readPayments } from "./charge/read-amounts.ts";
export { MARK_COLUMN, markOf, revisionOfMark } from "./download-mark.ts";
export { editLeases, LEASE_COLUMNS, listLeases, type LeaseEdit, type ListedLease } from "./leases/edit-leases.ts";
export { followUnits, goneUnitFindings } from "./leases/follow-units.ts";
export { parseRenamings, renamingsBetween, type Renaming } from "./leases/renamings.ts";
export { droppedLeaseWarnings, listReplacedLeases } from "./leases/replaced-leases.ts";
export {
  leasesByUnit,
  leasesOrOwn,
  occupancyOn,
  parseLeases,
  type Lease,
  type LeasedUnit,
  type Period,
} from "./leases/leases.ts";
export { readLeases, tenantSlipWarnings } from "./leases/read-leases.ts";
export { statementOfSnapshot } from "./statement/snapshot-statement.ts";
export { unitName, UnitNames, unitsOf, type Unit } from "./units.ts";
export { describeDiff, describeSheetLoss, findLostChanges } from "./what-changes.ts";
export { findHeader } from "./sheet-header.ts";
