import { listSome, modelId, roundToDecimals, SheafError, type Warning, type WarningCode } from "@sheaf/core";
import type { StatementRow } from "./statement/statement-rows.ts";

/** Rooms that a statement lists. It may list only the first of them. */
class Listed {
  private readonly items: string[] = [];
  count = 0;

  add(items: string[], count: number): void {
    for (const item of items) this.items.push(item);
    this.count += count;
  }

  text(maxNamed?: number): string {
    return listSome(this.items, maxNamed, this.count);
  }
}

/** Sees a statement's rows, and says what stands against sending it. */
export class StatementCheck {
  private readonly models = new Set<string>();
  private readonly wholes = new Set<string>();
  private readonly problems = new Listed();
  private readonly underAllocated = new Listed();
  private readonly unallocated = new Listed();
  private readonly weighted = new Listed();
  private readonly empty = new Listed();
  private lacksCost = false;

  constructor(private readonly hasCost: boolean) {}

  see(row: StatementRow): void {
    this.models.add(modelId(row));
    this.lacksCost ||= row.cost === null;
    if (row.weight !== 1) this.weighted.add([`${row.group} at ${roundToDecimals(100 * row.weight, 2)}%`], 1);
    if (row.total === 0 && row.missing === 0) this.empty.add([row.group ?? `#${row.groupStepId}`], 1);
    // Every row of one whole repeats its lists.
    const whole = `${modelId(row)} ${row.withinId}`;
    if (this.wholes.has(whole)) return;
    this.wholes.add(whole);
    this.problems.add(row.problems, row.problemCount);
    this.underAllocated.add(row.underAllocated, row.underAllocatedCount);
    this.unallocated.add(row.unallocated, row.unallocatedCount);
  }

  /** Throws if a cost was asked for and cannot be divided rightly. `earlier` says why an empty statement is empty. */
  warnings({ earlier }: { earlier: Warning[] }): Warning[] {
    if (this.hasCost && this.models.size === 0) {
      const why = earlier.map(({ message }) => message).join(" ");
      throw new SheafError("REFUSED", `The cost is not divided, since there is no tenant. ${why}`);
    }
    if (this.hasCost && this.lacksCost)
      throw new SheafError("REFUSED", `The cost is not divided: ${this.whyUndivided()}.`);
    const about = (rooms: Listed, code: WarningCode, text: string): Warning[] =>
      rooms.count > 0 ? [{ code, message: `${text}: ${rooms.text()}.` }] : [];
    return [
      ...about(this.unallocated, "ROOMS_UNALLOCATED", "No tenant holds these rooms, so they are in no total"),
      ...about(
        this.weighted,
        "TENANT_WEIGHTED",
        "These tenants count by their own factor, in their percentage and cost but not in their areas",
      ),
      ...about(
        this.empty,
        "TENANT_WITHOUT_ROOMS",
        "These tenants have no area. If one is misspelt or has left, remove it",
      ),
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
    if (this.problems.count > 0) return `${this.problems.text(50)}. Correct the model or its share sheet`;
    return "several zones have that name, or the tenants have no area. Give the zone's GlobalId, and check its members";
  }
}
