export { diffSnapshots, DIFF_COLUMNS } from "./diff.ts";
export { asSheafError, isPassing, SheafError } from "./errors.ts";
export type { ErrorCode, ErrorReport } from "./errors.ts";
export { countFindings, FindingLog, FINDING_CODES } from "./findings.ts";
export type { Finding, FindingCode, FindingCounts } from "./findings.ts";
export { limitExceeded, LIMITS, readLimits } from "./limits.ts";
export type { Limits } from "./limits.ts";
export { describe, isA, isSpace } from "./model.ts";
export type {
  EdgeType,
  IfcClass,
  IfcObject,
  Model,
  Properties,
  Relationship,
  Scalar,
  SchemaName,
  Value,
} from "./model.ts";
export { checkName, didYouMean, fold, listSome, nearest, printable } from "./names.ts";
export { Nesting } from "./nesting.ts";
export { default as OBJECT_CLASSES } from "./object-classes.generated.json";
export { JOB_STATUSES, modelKey, READER_VERSION } from "./revision.ts";
export type {
  EdgeBatch,
  FloorPlan,
  JobStatus,
  Measure,
  ModelKey,
  NodeBatch,
  Outcome,
  Progress,
  RevisionFacts,
  Source,
} from "./revision.ts";
export { checkMemberships, checkModel } from "./rules.ts";
export { ShareNames } from "./share-names.ts";
export { startingSheet } from "./starting-sheet.ts";
export { takeSnapshot } from "./snapshot.ts";
export type { Snapshot, SnapshotObject } from "./snapshot.ts";
export type { Column, ColumnType, Row, Table } from "./table.ts";
export { weighModel } from "./weigh-model.ts";
export type { Membership } from "./weights.ts";
export { isDebugging, traceOf } from "./trace.ts";
