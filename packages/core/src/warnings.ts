import type { FindingCode } from "./findings.ts";

export type WarningCode =
  // The answer is empty.
  | "NO_MODEL"
  | "NO_MATCH"
  | "NO_SYSTEM"
  // There is more than was asked for.
  | "ROWS_CUT"
  | "SEVERAL_GROUPS"
  // A measure or a key cannot be taken at its word.
  | "UNKNOWN_MEASURE"
  | "UNKNOWN_KEY"
  | "MIXED_UNITS"
  | "MEASURE_SPELLINGS"
  // The totals may mislead.
  | "MODEL_HAS_ERRORS"
  | "USE_GUESSED"
  | "FACTS_PENDING"
  | "MODELS_CHANGED"
  | "UPLOAD_FAILED"
  | "OLDER_READER"
  | "RECOVERY_UNFINISHED"
  | "MANY_PROPERTY_NAMES"
  | "COEFFICIENTS_LEFT_OUT"
  | "MEMBERS_REPEATED"
  | "MEMBERS_ELSEWHERE"
  | "SCHEMES_MIXED"
  | "ROOMS_UNALLOCATED"
  | "ROOMS_UNDER_ALLOCATED"
  | "NO_BASIS_FOR_BILL"
  | "TENANT_WEIGHTED"
  | "TENANT_WITHOUT_ROOMS"
  | "AREAS_CHANGED"
  | "ROW_SKIPPED"
  | "LEASES_DROPPED"
  | "DATES_OUTSIDE_PERIOD"
  | "TOTAL_SUSPECTED"
  | "TENANT_NAME_NEAR"
  | "EARLIER_PAGES"
  | "ROOMS_REPEATED"
  | "COMBINATION_UNKNOWN"
  // More may be affected than the answer shows.
  | "CANNOT_TRACE"
  | "NOT_ISOLATED"
  | "TERMINALS_UNKNOWN"
  | "TERMINALS_WITHOUT_ROOM"
  | "TERMINALS_WITHOUT_BOARD"
  | "PANEL_AMBIGUOUS"
  | "ROOM_UNCERTAIN"
  | "ROOMS_WITHOUT_ZONE"
  // A file cannot hold all that was asked for.
  | "EXCLUSIONS_NOT_EXPORTED"
  | "EMPTY_GROUPS_NOT_EXPORTED"
  // A finding that bears on the answer is said under its own code.
  | FindingCode;

/** What a user must know before acting on an answer. */
export interface Warning {
  code: WarningCode;
  message: string;
}

/** How a warning is shown: its code comes last, in brackets. */
export const warningText = ({ code, message }: Warning): string => `${message} [${code}]`;
