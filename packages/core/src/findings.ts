export type Severity = "error" | "warning" | "info";

export const SEVERITIES = {
  SELF_REFERENCE: "error",
  GROUP_CYCLE: "error",
  ILLEGAL_MEMBER: "error",
  WRONG_OBJECT_TYPE: "error",
  MULTIPLE_RELATIONSHIPS: "error",
  DANGLING_REFERENCE: "error",
  MALFORMED_RECORD: "error",
  DUPLICATE_ASSIGNMENT: "warning",
  OVERCOUNTED: "warning",
  SAME_BUILDING: "warning",
  DUPLICATE_GLOBAL_ID: "warning",
  MALFORMED_GLOBAL_ID: "warning",
  NOT_A_NUMBER: "warning",
  ZERO_COEFFICIENT: "warning",
  UNKNOWN_CLASS: "warning",
  SCHEMA_ASSUMED: "warning",
  UNIT_ASSUMED: "warning",
  TEXT_REPAIRED: "warning",
  SHEET_ROW_UNMATCHED: "warning",
  SHEET_ZERO_SHARE: "warning",
  SHEET_COLUMN_IGNORED: "warning",
  AREA_IMPLAUSIBLE: "warning",
  AREA_AMBIGUOUS: "warning",
  ROOMS_OVERLAP: "warning",
  OUTDOOR_SUSPECTED: "warning",
  EXCLUDED_IN_ZONE: "warning",
  SHAPE_UNREAD: "warning",
  PORT_UNATTACHED: "warning",
  FLOW_CONFLICT: "warning",
  TERMINAL_UNCONNECTED: "warning",
  COORDINATES_DIFFER: "warning",
  ELEMENTS_APART: "warning",
  SYSTEM_AMBIGUOUS: "warning",
  SHEET_NAME_NEAR: "warning",
  NAME_AMBIGUOUS: "warning",
  LEASE_UNMATCHED: "warning",
  SEVERAL_BOARDS: "warning",
  EMPTY_GROUP: "info",
} as const satisfies Record<string, Severity>;

export type FindingCode = keyof typeof SEVERITIES;
export const FINDING_CODES = Object.keys(SEVERITIES) as FindingCode[];

/** Something wrong in a file that does not stop its import. */
export type Finding = {
  code: FindingCode;
  severity: Severity;
  message: string;
  stepId: number | null;
  /** How many of this code and severity the file has. Only a sample of them is listed. */
  count: number;
};

export type FindingCounts = Record<"total" | "errors" | "warnings", number>;

export function countFindings(findings: Finding[]): FindingCounts {
  const kinds = [...new Map(findings.map((finding) => [finding.code + finding.severity, finding])).values()];
  const count = (severity?: Severity): number =>
    kinds.reduce((sum, kind) => sum + (!severity || kind.severity === severity ? kind.count : 0), 0);
  return { total: count(), errors: count("error"), warnings: count("warning") };
}
