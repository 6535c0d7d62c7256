// An earlier revision has no nodes to ask, so its statement is worked out from its snapshot. A test holds the two equal.
import { appendTo, compareText, didYouMean, groupBy, SheafError, type Limits, type ModelKey } from "@sheaf/core";
import { isA, isSpace, modelOf, Nesting, type IfcObject, type Model, type Snapshot } from "@sheaf/model";
import { allocationStatus } from "../allocation.ts";
import { lettingOf, type Letting } from "../letting-of.ts";
import { ShareNames } from "../share-names.ts";
import { statementRows, type RoomsInDoubt, type StatementRow, type TenantAreas } from "./statement-rows.ts";

type Room = RoomsInDoubt["negative"][number];

function roomOf({ objects }: Model, stepId: number): Room {
  const { name = null, longName = null, globalId = null } = objects.get(stepId) ?? {};
  return { name, longName, globalId, stepId };
}

const byName = (a: Room, b: Room): number => compareText(a.name ?? "", b.name ?? "") || a.stepId - b.stepId;

function roomsInDoubt(
  model: Model,
  whole: IfcObject,
  { tenants, members }: Letting,
): Omit<RoomsInDoubt, keyof ModelKey> {
  const { objects, floor, relationships } = model;
  const factors = new Map(tenants.map(({ stepId, factor }) => [stepId, factor]));
  const borne = new Map<number, { share: number | null; isCounted: boolean }[]>();
  for (const { groupStepId, memberStepId: held, weight } of members.filter(({ covered }) => !covered)) {
    const share = weight === null ? null : weight * (factors.get(groupStepId) ?? 1);
    for (const space of [held, ...floor.covering.below(held)])
      appendTo(borne, space, { share, isCounted: space === held });
  }
  const shared = [...borne].map(([stepId, own]) => {
    const status = allocationStatus(own.map(({ share }) => share));
    return {
      ...roomOf(model, stepId),
      area: objects.get(stepId)?.area ?? null,
      allocated: own.reduce((sum, { share }) => sum + (share ?? 0), 0),
      isCounted: own.some(({ isCounted }) => isCounted),
      status: status === "undefined" ? null : status,
    };
  });
  const held = new Set([...borne.keys(), ...members.map(({ memberStepId }) => memberStepId)]);
  const nesting = new Nesting(relationships, (stepId) => objects.get(stepId));
  const inWhole = nesting.reach(nesting.groups.filter(({ stepId }) => stepId === whole.stepId));
  const negative = inWhole.flatMap(({ steps }) =>
    steps.filter(({ factor = 0 }) => factor < 0).map(({ member }) => member.stepId),
  );
  return {
    withinStepId: whole.stepId,
    shared: shared.filter(({ status, area }) => status !== "full" || area === null).sort(byName),
    unallocated: [...floor.spaces.keys()]
      .filter((stepId) => floor.kindOf(stepId) === "room" && !held.has(stepId))
      .map((stepId) => ({ ...roomOf(model, stepId), otherZone: null }))
      .sort(byName),
    negative: [...new Set(negative)]
      .filter((stepId) => isSpace(objects.get(stepId)) || isA(objects.get(stepId), "IfcGroup"))
      .map((stepId) => roomOf(model, stepId))
      .sort(byName),
  };
}

function findWhole({ objects }: Model, within: string, revision: number): IfcObject {
  const zones = [...objects.values()].filter((object) => isA(object, "IfcZone"));
  const [whole, another] = new ShareNames(zones).find(within);
  if (another) throw new SheafError("REFUSED", `Several zones are named "${within}". Give the GlobalId of one.`);
  if (whole) return whole;
  const near = didYouMean(
    within,
    zones.flatMap(({ name }) => name ?? []),
  );
  throw new SheafError("REFUSED", `Revision ${revision} has no zone "${within}".${near}`);
}

/** Gives the rows that `tenant-statement` gave for a revision, with a cost of 0, but for each tenant's exclusive and common areas. */
export function statementOfSnapshot(
  snapshot: Snapshot,
  { key, within, revision, limits }: { key: ModelKey; within: string; revision: number; limits: Limits },
): StatementRow[] {
  const model = modelOf(snapshot, limits);
  if (!model)
    throw new SheafError(
      "REFUSED",
      `An older Sheaf read revision ${revision}, and kept too little to charge by. Restore it first.`,
    );
  const whole = findWhole(model, within, revision);
  const letting = lettingOf(model, ({ stepId }) => stepId === whole.stepId);
  const membersOf = groupBy(letting.members, ({ groupStepId }) => groupStepId);
  const tenants = letting.tenants.map(({ stepId, name, globalId, factor, area, percent }): TenantAreas => {
    const all = membersOf.get(stepId) ?? [];
    const counted = all.filter(({ covered }) => !covered);
    return {
      ...key,
      withinStepId: whole.stepId,
      withinId: whole.globalId ?? null,
      ...{ group: name || null, groupId: globalId || null, groupClass: "IfcZone", groupStepId: stepId },
      ...{ exclusive: null, common: null, total: area, percent, weight: factor, costToDivide: 0 },
      missing: counted.filter(({ memberStepId }) => model.objects.get(memberStepId)?.area === undefined).length,
      undefinedWeights: counted.filter(({ weight }) => weight === null).length,
      covered: all.length - counted.length,
    };
  });
  return statementRows(tenants, [{ ...key, ...roomsInDoubt(model, whole, letting) }]);
}
