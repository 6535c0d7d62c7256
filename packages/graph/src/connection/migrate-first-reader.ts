import { expandPieces } from "../catalogue/pieces.ts";
import { setNameKeys } from "../writing/name-keys.ts";
import type { Graph, Parameters } from "./graph.ts";

/** Each batch is a transaction of its own, so that neither a server's memory nor its time limit bounds a model's size. */
const NODES_AT_ONCE = 5_000n;

const SET_KEYS = `
  MATCH (n:IfcObjectDefinition {revision: $id}) USING INDEX n:IfcObjectDefinition(revision, stepId)
  WHERE n.stepId > $after
  WITH n ORDER BY n.revision, n.stepId LIMIT $limit
  SET ${setNameKeys("n")}
  RETURN max(n.stepId) AS last`;

// The first reader took every space for a room, so no zoned space gives way to another.
const SET_ZONED_AREA = expandPieces(`
  MATCH (r:Revision {id: $id})
  CALL (r) {
    @match-all(space, IfcSpace)
    WHERE EXISTS { MATCH (space)-[:MEMBER_OF]->(zone) WHERE 'IfcZone' IN labels(zone) }
    WITH space ORDER BY space.stepId
    RETURN CASE WHEN count(space) = 0 THEN 0.0 ELSE @known-sum(space.area) END AS zonedArea
  }
  SET r.zonedArea = zonedArea`);

/** Gives the current revisions of the first reader what later ones store for the queries: name keys, and the zoned area. */
export async function completeFirstReadersRevisions(graph: Graph): Promise<void> {
  const revisions = await graph.read<{ id: string }>(
    "MATCH (:Model)-[:CURRENT]->(r:Revision {readerVersion: 1}) RETURN r.id AS id",
  );
  for (const { id } of revisions) {
    let after: number | null = Number.MIN_SAFE_INTEGER;
    while (after !== null) {
      const parameters: Parameters = { id, after: BigInt(after), limit: NODES_AT_ONCE };
      const [batch] = await graph.write<{ last: number | null }>(SET_KEYS, parameters);
      after = batch?.last ?? null;
    }
    await graph.write(SET_ZONED_AREA, { id });
  }
}
