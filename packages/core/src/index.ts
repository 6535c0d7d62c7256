export { browserParameters, splitKeys } from "./browser-parameters.ts";
export { appendTo, groupBy, inChunks, indexIn } from "./collections.ts";
export { asSheafError, isTransient, SheafError, unlessMissing, type ErrorCode, type ErrorReport } from "./errors.ts";
export { countFindings, FINDING_CODES, SEVERITIES, type Finding, type FindingCode, type Severity } from "./findings.ts";
export { FACT_PREFIX, factProperty, factsNotes, type FactsSummary } from "./facts.ts";
export { GAP_COLUMNS, INCOMPLETE_MARK, INCOMPLETE_NOTE, isIncomplete } from "./incomplete.ts";
export {
  JOB_STATUSES,
  PRIORITIES,
  priorityOfBatch,
  type Priority,
  buildingNote,
  keptFromFileNote,
  SUPERSEDED_NOTE,
  type BuildingSummary,
  type JobStatus,
  type Outcome,
  type Progress,
  type Source,
} from "./jobs.ts";
export { limitExceeded, readLimits, type Limits } from "./limits.ts";
export { checkBuilding, checkName, modelId, modelKey, nameAndArchives, type ModelKey } from "./model-key.ts";
export { didYouMean, findSlips, isNearlySame, nearest, foldCellText, foldName } from "./names.ts";
export { nameToSegment, segmentToName } from "./path-segment.ts";
export { bindCondition, matcherOf, parseRule, RULE_EXAMPLE, type BoundCondition, type Condition } from "./rule.ts";
export { roundToDecimals } from "./rounding.ts";
export {
  byColumn,
  VALUE_TYPES,
  valueTypeOf,
  type Column,
  type ColumnType,
  type Row,
  type Table,
  type ValueType,
} from "./table.ts";
export { compareText, listSome, plural, printable, shorten } from "./text.ts";
export { isDebugging, traceOf } from "./trace.ts";
export { warningText, type Warning, type WarningCode } from "./warnings.ts";
export { hasPortfolio, hasRole, requirePortfolio, ROLES, withAllRights, type Caller, type Role } from "./access.ts";
export { EVENT_ACTIONS, type EventAction } from "./events.ts";
export { addDays, countDays, dayOf, parseDay, parseTime, today } from "./time.ts";
