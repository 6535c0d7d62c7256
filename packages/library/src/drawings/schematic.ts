import type { ModelKey } from "@sheaf/core";
import { findRevision, readNetwork } from "@sheaf/graph";
import { schematicOf } from "@sheaf/model";
import type { GraphServices } from "../connection/graph-services.ts";
import type { Schematic } from "../public/types.ts";

/** A schematic of more elements than this cannot be laid out quickly, nor read. */
const MAX_ELEMENTS = 150;

/** Gives the network round an element, with its pipes collapsed. Of a large one, the ways to what the element cuts off come first. */
export async function getSchematic({ graph }: GraphServices, key: ModelKey, stepId: number): Promise<Schematic> {
  for (;;) {
    const { id } = await findRevision(graph, key);
    const network = await readNetwork(graph, id, stepId);
    // A revision's nodes are cleared once it is superseded.
    if ((await findRevision(graph, key)).id !== id) continue;
    const byId = new Map(network.map(({ connections: _, ...element }) => [element.stepId, element]));
    const first = new Set(network.filter(({ isCutOff }) => isCutOff).map((element) => element.stepId));
    const { stepIds, links, leftOut } = schematicOf(
      network.flatMap(({ connections }) => connections),
      (one) => byId.get(one)?.role ?? "device",
      { centre: stepId, first, maxElements: MAX_ELEMENTS },
    );
    return {
      elements: stepIds.flatMap((one) => byId.get(one) ?? []),
      links: links.map(({ through, ...link }) => {
        const pipe = byId.get(through ?? NaN);
        return { ...link, through: pipe ? { stepId: pipe.stepId, globalId: pipe.globalId, name: pipe.name } : null };
      }),
      leftOut,
    };
  }
}
