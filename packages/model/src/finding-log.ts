import { groupBy, SEVERITIES, type Finding, type FindingCode, type Severity } from "@sheaf/core";
import { nameRows } from "./workbook-rows.ts";

const SAMPLE_SIZE = 50;
const RANK = { error: 0, warning: 1, info: 2 };
const compareCodeUnits = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

const MAX_REMEMBERED = 2_000_000;

/** Returns a 52-bit hash of a text, made from two multiplicative hashes. */
function fingerprint(text: string): number {
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    high = Math.imul(high ^ text.charCodeAt(index), 0x01000193);
    low = Math.imul(low ^ text.charCodeAt(index), 0x5bd1e995) ^ (low >>> 15);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** What the findings of one code can change: the numbers of some objects, or the values of some SI units. */
export interface FindingScope {
  objects: Set<number>;
  units: Set<string>;
}

/** A `FindingLog` as plain data, for a saved reading. `bearings` is the stored name of its scopes. */
export interface SavedFindings {
  findings: Finding[];
  bearings: [FindingCode, { objects: number[]; units: string[] }][];
  isOfWorkbook?: boolean;
}

/** Collects findings, and keeps a flood of one code to a sample and a true count. */
export class FindingLog {
  /** The findings of a COBie workbook name rows instead of step ids. */
  isOfWorkbook = false;
  private readonly kinds = new Map<string, { count: number; sample: Omit<Finding, "count">[] }>();
  /** A record that many others share may be read, and reported, more than once. */
  private readonly seen = new Set<number>();
  private readonly stepIds = new Set<number | null>();

  private readonly scopes = new Map<FindingCode, FindingScope>();

  /** Returns true if a record may have a finding. Once the log has stopped remembering records, any may. */
  concerns(stepId: number): boolean {
    return this.stepIds.has(stepId) || this.seen.size >= MAX_REMEMBERED;
  }

  add(code: FindingCode, stepId: number | null, message: string, severity: Severity = SEVERITIES[code]): void {
    const key = fingerprint(`${stepId} ${message}`);
    if (this.seen.has(key)) return;
    if (this.seen.size < MAX_REMEMBERED) {
      this.seen.add(key);
      this.stepIds.add(stepId);
    }
    const kind = this.kinds.get(code + severity) ?? { count: 0, sample: [] };
    this.kinds.set(code + severity, kind);
    if (++kind.count <= SAMPLE_SIZE)
      kind.sample.push({ code, severity, message: this.isOfWorkbook ? nameRows(message) : message, stepId });
  }

  addToScope(code: FindingCode, { objects = [], units = [] }: { objects?: number[]; units?: string[] }): void {
    const scope = this.scopeOf(code);
    for (const stepId of objects) scope.objects.add(stepId);
    for (const unit of units) scope.units.add(unit);
  }

  scopeOf(code: FindingCode): FindingScope {
    const scope = this.scopes.get(code) ?? { objects: new Set(), units: new Set() };
    this.scopes.set(code, scope);
    return scope;
  }

  save(): SavedFindings {
    return {
      ...(this.isOfWorkbook && { isOfWorkbook: true }),
      findings: this.list(),
      bearings: [...this.scopes].map(([code, { objects, units }]) => [
        code,
        { objects: [...objects], units: [...units] },
      ]),
    };
  }

  /** Adds all the findings of a saved log. */
  addSaved({ findings, bearings, isOfWorkbook = false }: SavedFindings): void {
    this.isOfWorkbook ||= isOfWorkbook;
    for (const [key, same] of groupBy(findings, ({ code, severity }) => code + severity)) {
      const { count = 0, sample = [] } = this.kinds.get(key) ?? {};
      this.kinds.set(key, { count: count + (same[0]?.count ?? 0), sample: [...sample, ...same].slice(0, SAMPLE_SIZE) });
    }
    for (const [code, scope] of bearings) this.addToScope(code, scope);
  }

  /** Lists the findings in the order of the `findings` query, which has errors first. */
  list(): Finding[] {
    return [...this.kinds.values()]
      .flatMap(({ count, sample }) => sample.map((finding) => ({ ...finding, count })))
      .sort(
        (a, b) =>
          RANK[a.severity] - RANK[b.severity] ||
          compareCodeUnits(a.code, b.code) ||
          (a.stepId ?? Number.MAX_VALUE) - (b.stepId ?? Number.MAX_VALUE) ||
          compareCodeUnits(a.message, b.message),
      );
  }
}
