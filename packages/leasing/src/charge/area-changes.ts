import { listSome, roundToDecimals, type Warning } from "@sheaf/core";
import type { Snapshot } from "@sheaf/model";
import { matchUnits } from "../leases/follow-units.ts";
import type { Renaming } from "../leases/renamings.ts";
import { unitName, unitsOf, type Unit } from "../units.ts";

/** A smaller difference shows as the same area, and may be an exporter's rounding. */
const LEAST_CHANGE = 0.005;

const areaText = (unit: Unit | undefined): string => (unit ? `${roundToDecimals(unit.area ?? 0, 2)} m²` : "none");

/** Finds the units that had another area in the other revisions of a period. One that lacks the whole was not let yet. */
export class AreaChanges {
  private readonly changes = new Map<string, string>();
  private readonly units: Unit[];

  constructor(
    charged: Snapshot,
    private readonly whole: Unit,
  ) {
    this.units = unitsOf(charged, whole.stepId);
  }

  see(revision: number, snapshot: Snapshot, renamings: Renaming[]): void {
    const zones = snapshot.objects.filter(({ kind }) => kind === "zone");
    const whole = matchUnits([this.whole], zones).get(this.whole);
    const others = whole ? unitsOf(snapshot, whole.stepId) : [];
    if (others.length === 0) return;
    const matches = matchUnits(this.units, others, renamings);
    const matched = new Set(matches.values());
    const pairs = [
      ...this.units.map((unit) => [unit, matches.get(unit)]),
      ...others.filter((other) => !matched.has(other)).map((other) => [undefined, other]),
    ];
    for (const [now, then] of pairs) {
      const name = unitName((now ?? then) as Unit);
      if (Math.abs((now?.area ?? 0) - (then?.area ?? 0)) >= LEAST_CHANGE)
        this.changes.set(name, `${name} (${areaText(now)} here, ${areaText(then)} in revision ${revision})`);
    }
  }

  warnings(): Warning[] {
    if (this.changes.size === 0) return [];
    const message = `One revision's areas serve the whole period, and these units had others during it: ${listSome([...this.changes.values()])}. If the building changed, charge the time before and after apart, each with its revision.`;
    return [{ code: "AREAS_CHANGED", message }];
  }
}
