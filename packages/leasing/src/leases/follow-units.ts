import { foldCellText, groupBy, listSome, type Finding } from "@sheaf/core";
import { unitName, type Unit } from "../units.ts";
import type { LeasedUnit } from "./leases.ts";
import { afterRenamings, type Renaming, type UnitIdentity } from "./renamings.ts";

type Known = Pick<LeasedUnit, "stepId" | "globalId" | "name" | "formerIds">;

/**
 * Finds each known unit among another revision's, after any renamings between the two: by its GlobalId, else by its name, else
 * by a GlobalId that it once had.
 * Its rooms do not tell, since a zone with another name and the same rooms may be meant as another tenant.
 */
export function matchUnits<One extends Known>(known: One[], units: Unit[], renamings: Renaming[] = []): Map<One, Unit> {
  const matches = new Map<One, Unit>();
  const taken = new Set<Unit>();
  const byName = ({ name = "" }: UnitIdentity): string => foldCellText(name);
  const byId = ({ globalId }: UnitIdentity): string | undefined => globalId;
  const byBoth = (unit: UnitIdentity): string => `${byId(unit)} ${byName(unit)}`;
  function pairBy(
    sought: Map<One, UnitIdentity | undefined>,
    keyOf: (unit: UnitIdentity) => string | undefined,
    keysOf = (_: One, now: UnitIdentity) => [keyOf(now)],
  ): void {
    const byKey = groupBy(
      units.filter((unit) => !taken.has(unit)),
      keyOf,
    );
    for (const [one, now] of sought) {
      if (!now || matches.has(one)) continue;
      const [unit, another] = keysOf(one, now).flatMap((key) => (key && byKey.get(key)) || []);
      if (!unit || another || taken.has(unit)) continue;
      matches.set(one, unit);
      taken.add(unit);
    }
  }
  const present = known
    .filter(({ stepId }) => stepId !== null)
    .map((one) => [one, afterRenamings(one, renamings)] as const);
  // A unit that has gone comes back only where no other has taken its name.
  const gone = known.filter(({ stepId }) => stepId === null).map((one) => [one, one] as const);
  for (const sought of [
    new Map<One, UnitIdentity | undefined>(present),
    new Map<One, UnitIdentity | undefined>(gone),
  ]) {
    for (const keyOf of [byBoth, byId, byName]) pairBy(sought, keyOf);
    pairBy(sought, byId, ({ formerIds = [] }) => formerIds);
  }
  return matches;
}

/** Gives the leases as they are in another revision. Those whose unit has gone stay, in case it comes back. */
export function followUnits(leased: LeasedUnit[], units: Unit[], renamings?: Renaming[]): LeasedUnit[] {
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
