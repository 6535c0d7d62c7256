import type { Graph } from "../connection/graph.ts";

/** The names of a revision's buildings, or where they have none, of its project. */
export async function readBuildingNames(graph: Graph, revision: string): Promise<string[]> {
  const rows = await graph.read<{ name: string; isBuilding: boolean }>(
    `MATCH (n:IfcObjectDefinition {revision: $revision}) USING INDEX n:IfcObjectDefinition(revision, stepId)
     WHERE n.stepId IS NOT NULL AND n.ifcClass IN ['IfcBuilding', 'IfcProject']
     WITH n, head([text IN [n.name, n.longName] WHERE trim(text) <> '']) AS name WHERE name IS NOT NULL
     RETURN name, n.ifcClass = 'IfcBuilding' AS isBuilding ORDER BY n.stepId`,
    { revision },
  );
  const buildings = rows.filter(({ isBuilding }) => isBuilding);
  return [...new Set((buildings.length > 0 ? buildings : rows).map(({ name }) => name))];
}
