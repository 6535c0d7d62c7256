import { listSome, modelId, SheafError, type Row, type Warning, type WarningCode } from "@sheaf/core";

/** What the checks read of a row of the query `tenant-statement`. */
type StatementRow = {
  portfolio: string;
  model: string;
  cost: number | null;
  problems: string[];
  underAllocated: string[];
  unallocated: string[];
};

export const SCHEMES_MIXED: Warning = {
  code: "SCHEMES_MIXED",
  message:
    "Without `within`, shares in all zones are added up, so schemes such as tenants and fire compartments are mixed.",
};

/** Sees a statement's rows, and says what stands against sending it. */
export class StatementCheck {
  private readonly models = new Set<string>();
  private readonly problems = new Set<string>();
  private readonly underAllocated = new Set<string>();
  private readonly unallocated = new Set<string>();
  private lacksCost = false;

  constructor(private readonly hasCost: boolean) {}

  see(row: Row): void {
    const { portfolio, model, cost, problems, underAllocated, unallocated } = row as StatementRow;
    this.models.add(modelId({ portfolio, model }));
    this.lacksCost ||= cost === null;
    for (const problem of problems) this.problems.add(problem);
    for (const room of underAllocated) this.underAllocated.add(room);
    for (const room of unallocated) this.unallocated.add(room);
  }

  /** Throws if a cost was asked for and cannot be divided rightly. `earlier` says why an empty statement is empty. */
  warnings({ earlier }: { earlier: Warning[] }): Warning[] {
    if (this.hasCost && this.models.size === 0) {
      const why = earlier.map(({ message }) => message).join(" ");
      throw new SheafError("REFUSED", `The cost is not divided, since there is no tenant. ${why}`);
    }
    if (this.hasCost && this.lacksCost)
      throw new SheafError("REFUSED", `The cost is not divided: ${this.whyUndivided()}.`);
    const about = (rooms: Set<string>, code: WarningCode, text: string): Warning[] =>
      rooms.size > 0 ? [{ code, message: `${text}: ${listSome([...rooms])}.` }] : [];
    return [
      ...about(this.unallocated, "ROOMS_UNALLOCATED", "No tenant holds these rooms, so they are in no total"),
      ...about(this.problems, "NO_BASIS_FOR_BILL", "These totals are no basis for a bill"),
      ...about(
        this.underAllocated,
        "ROOMS_UNDER_ALLOCATED",
        "These rooms are shared out only in part, and the rest of them is in no total",
      ),
    ];
  }

  private whyUndivided(): string {
    if (this.models.size > 1)
      return `${this.models.size} models have such a zone, and a cost belongs to one. Name it with model and portfolio`;
    if (this.problems.size > 0) return `${listSome([...this.problems], 50)}. Correct the model or its share sheet`;
    return "several zones have that name, or the tenants have no area. Give the zone's GlobalId, and check its members";
  }
}
