import type { ModelKey } from "@sheaf/core";
import { findRevision, sourcesOf } from "@sheaf/graph";
import { measureLayout, parseLayout } from "@sheaf/ingest";
import { inCoordinatesOf, type Layout } from "@sheaf/model";
import type { Services } from "../connection/services.ts";

/** Gives where a model's distribution elements are, in metres, in the coordinates of the floor plans of the model `on`. */
export async function getPositions(
  services: Services,
  key: ModelKey,
  on = key.model,
): Promise<{ stepId: number; x: number; y: number; z: number }[]> {
  async function layoutOf(model: string): Promise<Layout> {
    const { file } = sourcesOf(await findRevision(services.graph, { ...key, model }));
    return parseLayout(await measureLayout({ ...services, readers: services.requestReaders }, file));
  }
  const own = await layoutOf(key.model);
  const { elements } = on === key.model ? own : inCoordinatesOf(await layoutOf(on), own);
  return elements.flatMap(({ stepId, position }) =>
    position ? { stepId, x: position[0], y: position[1], z: position[2] } : [],
  );
}
