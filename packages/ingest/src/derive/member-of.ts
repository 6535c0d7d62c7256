import { groupBy } from "@sheaf/core";
import { checkOvercounted } from "@sheaf/leasing";
import { isA, unsetInfiniteWeights, weighModel, zoneArea, type Membership, type Properties } from "@sheaf/model";
import type { Batch } from "../reader/protocol.ts";
import type { Deriving } from "./derivation.ts";

function propertiesOf({ depth, weight, effectiveWeight }: Membership): Properties {
  const properties: Properties = { depth: BigInt(depth) };
  if (weight !== undefined) properties.weight = weight;
  if (effectiveWeight !== undefined) properties.effectiveWeight = effectiveWeight;
  return properties;
}

/** MEMBER_OF: from each member to every group that holds it at any depth, with its weight. */
export function* memberOfEdges({ model, nesting, findings, zoneAreas, edges }: Deriving): Generator<Batch> {
  for (const [group, memberships] of weighModel(model, nesting)) {
    unsetInfiniteWeights(model, group, memberships, findings);
    if (isA(group, "IfcZone")) {
      checkOvercounted(model, group, memberships, findings);
      const area = zoneArea(model, memberships);
      if (area !== undefined) zoneAreas.set(group.stepId, area);
    }
    const alike = groupBy(memberships, ({ weight, effectiveWeight, depth }) => `${weight} ${effectiveWeight} ${depth}`);
    for (const same of alike.values()) {
      const members = same.map(({ member }) => member);
      yield* edges.add("MEMBER_OF", members, group.stepId, propertiesOf(same[0] as Membership));
    }
  }
}
