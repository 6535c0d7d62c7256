import { listSome, type Finding } from "@sheaf/core";
import type { Draft } from "./draft.ts";
import type { Graph } from "../connection/graph.ts";
import { PLAN_ONCE } from "../connection/steps.ts";

// Drafts count too: of two copies that are imported together, neither may be published yet.
const TWINS = `${PLAN_ONCE}
  UNWIND CASE WHEN EXISTS { (other:Model {portfolio: $portfolio}) WHERE other.name IS NOT NULL AND other.name <> $model }
    OR EXISTS { (other:Draft) WHERE other.id IS NOT NULL AND other.portfolio = $portfolio AND other.model <> $model } THEN [$id] ELSE [] END AS id
  MATCH (s:IfcSpace {revision: id}) USING INDEX s:IfcSpace(revision)
  WITH collect(DISTINCT s.globalId) AS ids
  UNWIND ids AS globalId
  MATCH (twin:IfcObjectDefinition {globalId: globalId}) USING INDEX twin:IfcObjectDefinition(globalId)
  WITH size(ids) AS spaces, twin.revision AS revision, count(DISTINCT globalId) AS shared
  WHERE revision <> $id AND 2 * shared > spaces
  UNWIND [(:Revision {id: revision})<-[:CURRENT]-(m) | [m.portfolio, m.name, m.building]]
    + COLLECT { MATCH (d:Draft {id: revision}) RETURN [d.portfolio, d.model, d.building] } AS other
  WITH spaces, shared, other WHERE other[0] = $portfolio AND other[1] <> $model
  RETURN other[1] AS model, max(other[2]) AS building, max(shared) AS shared, spaces ORDER BY model`;

/** Warns where most of a draft's spaces are in another model of its portfolio too. */
export async function findSameBuilding(
  graph: Graph,
  { nodesId: id, key, building }: Draft,
): Promise<{ twins: string[]; findings: Finding[] }> {
  const all = await graph.read<{ model: string; building: string | null; shared: number; spaces: number }>(TWINS, {
    id,
    portfolio: key.portfolio,
    model: key.model,
  });
  // The rooms that the files of one building repeat count once, for as long as both stay in it.
  const twins = all.filter((twin) => building === null || twin.building !== building);
  if (twins.length === 0) return { twins: all.map(({ model }) => model), findings: [] };
  const where = listSome(
    twins.map(({ model, shared, spaces }) => `"${model}" (${shared} of ${spaces})`),
    5,
  );
  const message = `Most of its spaces' GlobalIds are also in ${where}, so totals across the portfolio may count them twice. Remove one model, or import a new version under the old name with --model. If the files are parts of one building, import them with the same --building.`;
  return {
    twins: all.map(({ model }) => model),
    findings: [{ code: "SAME_BUILDING", severity: "warning", message, stepId: null, count: 1 }],
  };
}
