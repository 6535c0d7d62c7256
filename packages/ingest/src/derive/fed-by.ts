import { groupBy } from "@sheaf/core";
import { fedByProperties, linkFeeds } from "@sheaf/model";
import type { Batch } from "../reader/protocol.ts";
import type { Deriving } from "./derivation.ts";

/** BOARD_OF: from a board to the system that has its `Panel Name`. */
export function* boardOfEdges({ systems, edges }: Deriving): Generator<Batch> {
  for (const [board, system] of systems.boards) yield* edges.add("BOARD_OF", [board], system, {});
}

/** FED_BY and SHARES_PANEL, for a model that is a building by itself. The links of any other are made in link-buildings.ts. */
export function* fedByEdges({ input, systems, edges }: Deriving): Generator<Batch> {
  if (input.isInBuilding) return;
  for (const { fedBy, sharesPanel } of linkFeeds([systems.feeds])) {
    const links = fedBy.map((link) => ({ ...link, properties: fedByProperties(link, []) }));
    for (const alike of groupBy(links, ({ to, properties }) => JSON.stringify([to, properties])).values()) {
      const { to, properties } = alike[0] as (typeof alike)[number];
      yield* edges.add(
        "FED_BY",
        alike.map(({ from }) => from),
        to,
        properties,
      );
    }
    for (const { from, to } of sharesPanel) yield* edges.add("SHARES_PANEL", [from], to, {});
  }
}
