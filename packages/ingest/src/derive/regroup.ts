import { isA, type Regrouping } from "@sheaf/model";
import type { ReadModel } from "../read-model.ts";
import { derive, type Derived } from "./derive.ts";

/** A regrouping is one transaction. Past this many edges, the model is written anew in batches. */
export const MAX_REGROUPED_EDGES = 200_000;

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
  let count = 0;
  const derived = await derive(read, (update) => {
    if ("nodes" in update) regrouping.nodes.push(update.nodes);
    else if ("change" in update) regrouping.changes.push(update.change);
    else if ("edges" in update && count <= MAX_REGROUPED_EDGES) {
      const { type } = update.edges;
      const isMembership = type === "ASSIGNED_TO" || type === "MEMBER_OF";
      const runs = update.edges.runs.filter(
        ({ end }) => type === "COVERS" || (isMembership && (end < 0 || groups.has(end))),
      );
      if (runs.length > 0) regrouping.edges.push({ type, runs });
      for (const { starts } of runs) count += starts.length;
    }
    return Promise.resolve();
  });
  return count <= MAX_REGROUPED_EDGES ? { ...derived, regrouping } : undefined;
}
