import { groupBy, type ModelKey } from "@sheaf/core";
import { describePassages, findRevision, listModelsOfBuildings, readModelState } from "@sheaf/graph";
import { measureBuilding, measureCourses, memberOf } from "@sheaf/ingest";
import type { Services } from "../connection/services.ts";
import type { Passage } from "../public/types.ts";

/** For a room, gives the building's segments and fittings that run through it or close by. For one of those, gives itself. */
export async function getPassages(services: Services, key: ModelKey, stepId: number): Promise<Passage[]> {
  const { graph, requestReaders: readers, limits } = services;
  const own = await findRevision(graph, key);
  const { building } = await readModelState(graph, key);
  const others = building === null ? [] : await listModelsOfBuildings(graph, key.portfolio, [building]);
  const members = [{ model: key.model, revision: own }, ...others.filter(({ model }) => model !== key.model)].map(
    ({ model, revision }) => memberOf(model, building, revision),
  );
  if (members.every((one) => one.distributionElements === 0) || members.every((one) => one.spaces === 0)) return [];

  const atOnce = { ...services, readers };
  const courses = await Promise.all(
    members.map(async ({ file, distributionElements }) =>
      distributionElements > 0 ? measureCourses(atOnce, file) : undefined,
    ),
  );
  const models = await measureBuilding(atOnce, members);
  const found = groupBy(
    await readers.call("findCourses", { models, courses, model: 0, stepId }, limits),
    ({ of }) => of,
  );
  const passages: Passage[] = [];
  for (const [index, { name: model, revision }] of members.entries()) {
    const byStepId = new Map(found.get(index)?.map((course) => [course.stepId, course]));
    for (const element of await describePassages(graph, revision, [...byStepId.keys()])) {
      const { on = 0, points = [], spaceStepIds = [] } = byStepId.get(element.stepId) ?? {};
      passages.push({ model, ...element, spaceModel: members[on]?.name ?? key.model, spaceStepIds, points });
    }
  }
  return passages;
}
