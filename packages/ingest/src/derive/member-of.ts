import { groupBy } from "@sheaf/core";
import { checkOvercounted } from "@sheaf/leasing";
import {
  checkAmbiguousArea,
  checkExcludedInZone,
  isA,
  isSpace,
  OverlapScope,
  unsetInfiniteWeights,
  weighModel,
  zoneArea,
  type IfcObject,
  type Membership,
  type Properties,
} from "@sheaf/model";
import type { Batch } from "../reader/protocol.ts";
import type { Deriving } from "./derivation.ts";

function propertiesOf({ depth, weight, effectiveWeight, covered, source }: Membership): Properties {
  const properties: Properties = { depth: BigInt(depth) };
  if (weight !== undefined) properties.weight = weight;
  if (effectiveWeight !== undefined) properties.effectiveWeight = effectiveWeight;
  if (covered) properties.covered = true;
  if (source) properties.source = source;
  return properties;
}

function addUpZone({ model, findings, zoneAreas, zoned }: Deriving, zone: IfcObject, memberships: Membership[]): void {
  const spaces = memberships.filter(({ member, covered }) => !covered && isSpace(model.objects.get(member)));
  const counted = spaces.map(({ member }) => member);
  for (const space of counted) zoned.add(space);
  checkOvercounted(model, zone, memberships, findings);
  checkAmbiguousArea(model, zone, counted, findings);
  checkExcludedInZone(model, zone, spaces, findings);
  const area = zoneArea(model, memberships);
  if (area !== undefined) zoneAreas.set(zone.stepId, area);
}

/** MEMBER_OF: from each member to every group that holds it at any depth, with its weight. */
export function* memberOfEdges(deriving: Deriving): Generator<Batch> {
  const { model, nesting, findings, answerFindings, edges } = deriving;
  const overlaps = new OverlapScope(model, findings);
  deriving.overlaps = overlaps;
  for (const [group, memberships] of weighModel(model, nesting)) {
    unsetInfiniteWeights(model, group, memberships, findings);
    if (isA(group, "IfcZone")) addUpZone(deriving, group, memberships);
    answerFindings.see(group, memberships);
    overlaps.see(group, memberships);
    const alike = groupBy(
      memberships,
      ({ weight, effectiveWeight, depth, covered, source }) =>
        `${weight} ${effectiveWeight} ${depth} ${covered} ${source}`,
    );
    for (const same of alike.values()) {
      const members = same.map(({ member }) => member);
      yield* edges.add("MEMBER_OF", members, group.stepId, propertiesOf(same[0] as Membership));
    }
  }
}
