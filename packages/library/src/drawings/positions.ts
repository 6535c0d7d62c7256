import type { ModelKey } from "@sheaf/core";
import { findRevision, listModelsOfBuildings, readModelState } from "@sheaf/graph";
import { measureBuilding, memberOf } from "@sheaf/ingest";
import type { Services } from "../connection/services.ts";

/** Where a model's distribution elements are, in metres, in the coordinates of the floor plans of the model `on`. */
export async function getPositions(
  { graph, files, requestReaders: readers, limits }: Services,
  key: ModelKey,
  on = key.model,
): Promise<{ stepId: number; x: number; y: number; z: number }[]> {
  // How two files lie to each other can rest on a third, so the whole building is placed as it is for linking.
  const { building } = await readModelState(graph, key);
  const others =
    building === null || on === key.model ? [] : await listModelsOfBuildings(graph, key.portfolio, [building]);
  const revisions = new Map(others.map(({ model, revision }) => [model, revision]));
  for (const model of [key.model, on])
    if (!revisions.has(model)) revisions.set(model, await findRevision(graph, { ...key, model }));
  const names = [...revisions.keys()];
  const members = [...revisions].map(([model, revision]) => memberOf(model, building, revision));
  const models = await measureBuilding({ files, readers, limits }, members);
  const positions = await readers.call(
    "positionsOn",
    { models, of: names.indexOf(key.model), on: names.indexOf(on) },
    limits,
  );
  return positions.map(([stepId, [x, y, z]]) => ({ stepId, x, y, z }));
}
