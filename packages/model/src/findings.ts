export type Severity = "error" | "warning" | "info";

const SEVERITIES = {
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

const SAMPLE_SIZE = 50;
const RANK = { error: 0, warning: 1, info: 2 };
const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

const MOST_REMEMBERED = 2_000_000;

/** 52 bits of two multiplicative hashes. */
function fingerprint(text: string): number {
  let [high, low] = [0x811c9dc5, 0x9e3779b9];
  for (let place = 0; place < text.length; place++) {
    high = Math.imul(high ^ text.charCodeAt(place), 0x01000193);
    low = Math.imul(low ^ text.charCodeAt(place), 0x5bd1e995) ^ (low >>> 15);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** Collects findings, and keeps a flood of one code to a sample and a true count. */
export class FindingLog {
  private readonly kinds = new Map<string, { count: number; sample: Omit<Finding, "count">[] }>();
  /** A record that many others share may be read, and reported, more than once. */
  private readonly seen = new Set<number>();
  private readonly stepIds = new Set<number | null>();

  /** Whether a record may have a finding. */
  concerns(stepId: number): boolean {
    return this.stepIds.has(stepId) || this.seen.size >= MOST_REMEMBERED;
  }

  add(code: FindingCode, stepId: number | null, message: string, severity: Severity = SEVERITIES[code]): void {
    const key = fingerprint(`${stepId} ${message}`);
    if (this.seen.has(key)) return;
    if (this.seen.size < MOST_REMEMBERED) {
      this.seen.add(key);
      this.stepIds.add(stepId);
    }
    const kind = this.kinds.get(code + severity) ?? { count: 0, sample: [] };
    this.kinds.set(code + severity, kind);
    if (++kind.count <= SAMPLE_SIZE) kind.sample.push({ code, severity, message, stepId });
  }

  /** Errors first, in the order of the `findings` query. */
  list(): Finding[] {
    return [...this.kinds.values()]
      .flatMap(({ count, sample }) => sample.map((finding) => ({ ...finding, count })))
      .sort(
        (a, b) =>
          RANK[a.severity] - RANK[b.severity] ||
          compareText(a.code, b.code) ||
          (a.stepId ?? Number.MAX_VALUE) - (b.stepId ?? Number.MAX_VALUE) ||
          compareText(a.message, b.message),
      );
  }
}

export function countFindings(findings: Finding[]): FindingCounts {
  const kinds = [...new Map(findings.map((finding) => [finding.code + finding.severity, finding])).values()];
  const count = (severity?: Severity): number =>
    kinds.reduce((sum, kind) => sum + (!severity || kind.severity === severity ? kind.count : 0), 0);
  return { total: count(), errors: count("error"), warnings: count("warning") };
}
