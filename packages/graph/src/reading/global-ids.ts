import type { Graph } from "../connection/graph.ts";

/** Lists the distinct GlobalIds that a revision has from its file. */
export async function readGlobalIds(graph: Graph, revision: string): Promise<string[]> {
  const rows = await graph.read<{ globalId: string }>(
    `MATCH (n:IfcObjectDefinition {revision: $revision}) USING INDEX n:IfcObjectDefinition(revision, stepId)
     WHERE n.stepId >= 0 AND n.globalId IS NOT NULL RETURN DISTINCT n.globalId AS globalId`,
    { revision },
  );
  return rows.map(({ globalId }) => globalId);
}
