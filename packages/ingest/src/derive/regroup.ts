import { firstFreeStepId, isA, MAX_REGROUPED_EDGES, type EdgeRun, type Regrouping } from "@sheaf/model";
import type { ReadModel } from "../read/read-model.ts";
import { derive, type Derived } from "./derive.ts";

function groupsThatSheetsChange({ model: { objects, floor }, nesting }: ReadModel): Set<number> {
  const isLettable = (stepId: number): boolean => floor.spaces.has(stepId) || isA(objects.get(stepId), "IfcZone");
  const holders = nesting.groups.filter((group) => nesting.reach([group]).some(({ stepId }) => isLettable(stepId)));
  const zones = [...objects.values()].filter((object) => isA(object, "IfcZone"));
  return new Set([...holders, ...zones].map(({ stepId }) => stepId));
}

/** Derives all that an import does, and keeps what a share sheet can change. Returns undefined if that is too much. */
export async function regroup(read: ReadModel): Promise<(Derived & { regrouping: Regrouping }) | undefined> {
  const groups = groupsThatSheetsChange(read);
  const { floor } = read.model;
  const outdoor = [...floor.spaces.keys()].filter((stepId) => floor.kindOf(stepId) === "outdoor");
  const regrouping: Regrouping = { groups: [...groups], outdoor, nodes: [], changes: [], edges: [] };
  // Step ids from this one down are the sheet's. Those between it and zero are of systems that properties name.
  const firstOfSheet = firstFreeStepId(read.model);
  const isChangeable = ({ type, end }: EdgeRun): boolean =>
    type === "COVERS" || ((type === "ASSIGNED_TO" || type === "MEMBER_OF") && (end <= firstOfSheet || groups.has(end)));
  let count = 0;
  const derived = await derive(read, (update) => {
    if ("nodes" in update) regrouping.nodes.push(update.nodes);
    else if ("change" in update) regrouping.changes.push(update.change);
    else if ("edges" in update && count <= MAX_REGROUPED_EDGES) {
      for (const run of update.edges.filter(isChangeable)) {
        regrouping.edges.push(run);
        count += run.starts.length;
      }
    }
    return Promise.resolve();
  });
  return count <= MAX_REGROUPED_EDGES ? { ...derived, regrouping } : undefined;
}
