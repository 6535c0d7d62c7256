import { foldCellText, groupBy, listSome, type Finding } from "@sheaf/core";
import { unitName, type Unit } from "../units.ts";
import type { LeasedUnit } from "./leases.ts";

type Known = Pick<LeasedUnit, "globalId" | "name" | "formerIds">;

/** The new names of the units that an edit on the plan has renamed, by their GlobalIds before it. */
export type Renamings = Record<string, string>;

/**
 * Finds each known unit among another revision's: by its GlobalId, else by its name, else by a GlobalId that it once had.
 * Its rooms do not tell, since a zone with another name and the same rooms may be meant as another tenant.
 */
export function matchUnits<One extends Known>(known: One[], units: Unit[], renamings: Renamings = {}): Map<One, Unit> {
  const matches = new Map<One, Unit>();
  const taken = new Set<Unit>();
  function pairBy(keyOf: (unit: Unit) => string | undefined, keysOf: (one: One) => (string | undefined)[]): void {
    const byKey = groupBy(
      units.filter((unit) => !taken.has(unit)),
      keyOf,
    );
    for (const one of known.filter((other) => !matches.has(other))) {
      const [unit, another] = keysOf(one).flatMap((key) => (key && byKey.get(key)) || []);
      if (!unit || another || taken.has(unit)) continue;
      matches.set(one, unit);
      taken.add(unit);
    }
  }
  const byName = ({ name = "" }: Known): string => foldCellText(name);
  const byId = ({ globalId }: Known): string | undefined => globalId;
  const byBoth = (unit: Known): string => `${byId(unit)} ${byName(unit)}`;
  const newNames = new Map(Object.entries(renamings));
  pairBy(byName, ({ globalId = "" }) => [byName({ name: newNames.get(globalId) })]);
  pairBy(byBoth, (one) => [byBoth(one)]);
  pairBy(byId, (one) => [byId(one)]);
  pairBy(byName, (one) => [byName(one)]);
  pairBy(byId, ({ formerIds = [] }) => formerIds);
  return matches;
}

/** Gives the leases as they are in another revision. Those whose unit has gone stay, in case it comes back. */
export function followUnits(leased: LeasedUnit[], units: Unit[], renamings?: Renamings): LeasedUnit[] {
  const matches = matchUnits(leased, units, renamings);
  return leased.map((one) => {
    const unit = matches.get(one);
    if (!unit) return { ...one, stepId: null };
    const formerIds = [...new Set([one.globalId ?? [], one.formerIds ?? []].flat())].filter(
      (id) => id !== unit.globalId,
    );
    const { stepId, globalId, name } = unit;
    return { stepId, globalId, name, ...(formerIds.length > 0 && { formerIds }), leases: one.leases };
  });
}

/** Says which leases have no unit, if any has none. */
export function goneUnitFindings(leased: LeasedUnit[]): Finding[] {
  const gone = leased
    .filter(({ stepId, leases }) => stepId === null && leases.some(({ tenant }) => tenant !== null))
    .map(
      (unit) => `"${unitName(unit)}" (${listSome([...new Set(unit.leases.flatMap(({ tenant }) => tenant ?? []))], 5)})`,
    );
  if (gone.length === 0) return [];
  const message = `The model no longer has the ${gone.length === 1 ? "unit" : "units"} ${listSome(gone)}, so those leases count nowhere. Give them their new unit, or take them out of the leases.`;
  return [{ code: "LEASE_UNMATCHED", severity: "warning", message, stepId: null, count: 1 }];
}
