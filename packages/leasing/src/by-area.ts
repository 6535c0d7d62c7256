import { groupBy, listSome } from "@sheaf/core";
import { describe, isSpace, Nesting, weighModel, type IfcObject, type Model } from "@sheaf/model";
import type { Assignment } from "./match-rows.ts";
import type { RowFault } from "./row-error.ts";

/** A weight this near to 1 is 1, apart from floating-point error. */
const NOISE = 1e-9;

export const isByArea = ({ share }: Assignment): boolean => share === "by area" || share === "by storey area";

/** What one zone holds in full, in the whole model or on one storey. */
interface Holding {
  area: number;
  withoutArea: IfcObject[];
}

type Holdings = Map<number | undefined | "all", Holding>;

export interface Apportioned {
  factored: Assignment[];
  faults: RowFault[];
  /** The rows that unexpectedly give a share of zero, each with the zones whose totals that affects. */
  zeroShares: (RowFault & { zones: number[] })[];
}

/** Adds up, for each of these zones, the spaces of weight 1 that it counts: by storey, and in all. */
function findHoldings(model: Model, zones: Set<IfcObject>): Map<IfcObject, Holdings> {
  const { objects, relationships, floor } = model;
  const nesting = new Nesting(relationships, (stepId) => objects.get(stepId));
  const holdings = new Map<IfcObject, Holdings>();
  for (const [zone, memberships] of weighModel(model, nesting, (group) => zones.has(group))) {
    const ofZone: Holdings = new Map();
    holdings.set(zone, ofZone);
    for (const { member, weight = 0, covered } of memberships.sort((a, b) => a.member - b.member)) {
      const space = objects.get(member);
      if (!space || !isSpace(space) || covered || Math.abs(weight - 1) > NOISE) continue;
      for (const scope of ["all" as const, floor.spaces.get(member)?.storeyId]) {
        const holding = ofZone.get(scope) ?? { area: 0, withoutArea: [] };
        ofZone.set(scope, holding);
        if (space.area === undefined) holding.withoutArea.push(space);
        else holding.area += space.area;
      }
    }
  }
  return holdings;
}

/** On a grid of 2^-52, the factors add up without rounding in any order; the largest takes the last step up to 1. */
function factorsOf(areas: number[]): number[] {
  const whole = areas.reduce((sum, area) => sum + area, 0);
  const factors = areas.map((area) => Math.round((area / whole) * 2 ** 52) / 2 ** 52);
  const largest = factors.indexOf(factors.reduce((max, factor) => Math.max(max, factor)));
  return factors.with(
    largest,
    factors.reduce((left, factor, index) => (index === largest ? left : left - factor), 1),
  );
}

/** Divides one member among the zones that list it in one way. */
function divide(model: Model, holdings: Map<IfcObject, Holdings>, rows: Assignment[], into: Apportioned): void {
  const [{ member, share, number: firstRow }] = rows as [Assignment];
  const isByStorey = share === "by storey area";
  const refuse = (fault: string): void => rows.forEach(({ number }) => into.faults.push({ number, fault }));
  if (isByStorey && !isSpace(member))
    return refuse(`"by storey area" needs a space, since a zone has no storey; write by area`);
  const scope = isByStorey ? model.floor.spaces.get(member.stepId)?.storeyId : "all";

  const areas = rows.map(({ number, zone }) => {
    const { area = 0, withoutArea = [] } = holdings.get(zone)?.get(scope) ?? {};
    if (withoutArea.length > 0) {
      const fault = `"${share}" needs the area of ${listSome(withoutArea.map(describe))}, which has none; state it in the model, or write percentages`;
      into.faults.push({ number, fault });
    }
    return area;
  });
  if (areas.every((area) => area === 0)) {
    if (!isByStorey)
      return refuse(
        `"by area" has nothing to go by, as none of the zones holds a space in full; give them one, or write percentages`,
      );
    const fault = `${describe(member)} stays unallocated, since none of the zones that list it holds a space in full on its storey`;
    into.zeroShares.push({ number: firstRow, fault, zones: rows.map(({ zone }) => zone.stepId) });
    return;
  }
  const factors = factorsOf(areas);
  rows.forEach((row, index) => {
    const factor = factors[index] ?? 0;
    // A zone often has nothing on a storey. It then gets no assignment, rather than one with the factor 0.
    if (factor > 0 || !isByStorey) into.factored.push({ ...row, share: factor });
    if (holdings.get(row.zone)?.has("all")) return;
    const fault = `${describe(row.zone)} gets nothing "${share}", since it holds no space in full; write a percentage, or give the zone itself a factor in the whole`;
    into.zeroShares.push({ number: row.number, fault, zones: [row.zone.stepId] });
  });
}

/** Turns each `by area` and `by storey area` into a factor, by the area of the spaces that its zone holds in full in `model`. */
export function apportionByArea(model: Model, rows: Assignment[]): Apportioned {
  const apportioned: Apportioned = { factored: [], faults: [], zeroShares: [] };
  if (rows.length === 0) return apportioned;
  const holdings = findHoldings(model, new Set(rows.map(({ zone }) => zone)));
  for (const same of groupBy(rows, ({ member, share }) => `${member.stepId} ${share}`).values())
    divide(model, holdings, same, apportioned);
  return apportioned;
}
