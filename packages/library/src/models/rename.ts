import { modelKey, SheafError, type ModelKey } from "@sheaf/core";
import { findRevision, readModelState, renameModel, type Relinking } from "@sheaf/graph";
import { changeInBuilding, memberOf, syncFacts } from "@sheaf/ingest";
import type { Services } from "../connection/services.ts";

/** Returns false if the model or its building has changed meanwhile. */
async function tryToRename(services: Services, key: ModelKey, renamed: ModelKey): Promise<boolean> {
  const { graph } = services;
  const state = await readModelState(graph, key);
  const current = await findRevision(graph, key);
  if ((await readModelState(graph, renamed)).stamp !== null)
    throw new SheafError(
      "REFUSED",
      `The portfolio has a model "${renamed.model}" already. Choose another name, or remove that one first.`,
    );
  const commit = (relinking?: Relinking): Promise<boolean> =>
    renameModel(graph, key, { stamp: state.stamp ?? "", name: renamed.model }, relinking);
  if (state.building === null) return commit();
  // Where two files of a building are alike in all else, their names decide which has the original of a room.
  const next = memberOf(renamed.model, state.building, current);
  return (await changeInBuilding({ ...services, readers: services.requestReaders }, { key, state, next }, commit))
    .result;
}

/** Gives a model another name. It keeps its revisions, its share sheet, its building, and the rows of fact sheets that name it. */
export async function rename(services: Services, key: ModelKey, name: string): Promise<void> {
  const renamed = modelKey(key.portfolio, name);
  if (renamed.model === key.model) return void (await findRevision(services.graph, key));
  // A job goes by its model's name, so one for the old name would make a second model.
  for (const one of [key, renamed]) {
    if ((await services.queue.importsBefore(one)).some(({ hasEnded }) => !hasEnded))
      throw new SheafError(
        "REFUSED",
        `A job for "${one.model}" has not ended. Rename the model once it has, or cancel it. \`sheaf jobs\` lists it.`,
      );
  }
  while (!(await tryToRename(services, key, renamed)));
  await syncFacts(services.graph, key.portfolio, { names: [renamed.model], buildings: [] });
}
