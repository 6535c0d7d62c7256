import { groupBy } from "@sheaf/core";
import { linkBuilding, locatedInProperties } from "@sheaf/model";
import type { Batch } from "../reader/protocol.ts";
import type { Deriving } from "./derivation.ts";

/** LOCATED_IN, for a model that is a building by itself. The links of any other are made in link-buildings.ts. */
export function* locatedInEdges(deriving: Deriving): Generator<Batch> {
  const { layout, edges } = deriving;
  if (!layout) return;
  const alone = { name: "", hasSheet: false, spaces: 0, letSpaces: 0, distributionElements: 0, terminals: 0, layout };
  for (const { locatedIn, locatedTerminals } of linkBuilding([alone])) {
    deriving.locatedTerminals = locatedTerminals;
    for (const alike of groupBy(locatedIn, ({ to, how, isRival }) => `${to} ${how} ${isRival}`).values()) {
      const first = alike[0] as (typeof alike)[number];
      const elements = alike.map(({ from }) => from);
      yield* edges.add("LOCATED_IN", elements, first.to, locatedInProperties(first));
    }
  }
}
