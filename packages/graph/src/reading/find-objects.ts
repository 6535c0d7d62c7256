import type { ModelKey } from "@sheaf/core";
import { expandPieces } from "../catalogue/pieces.ts";
import type { Graph } from "../connection/graph.ts";

/** An object that a user's text means. */
export interface FoundObject {
  stepId: number;
  name: string | null;
  ifcClass: string;
  description: string | null;
  /** Its GlobalId, if no other object of the model has that. */
  ownGlobalId: string | null;
  isSystem: boolean;
  isElement: boolean;
  /** The step ids of the groups that hold it, at any depth. */
  holders: number[];
}

const FIND_OBJECTS = expandPieces(`@scope
  @find-object(member)
  RETURN member.stepId AS stepId, member.name AS name, member.ifcClass AS ifcClass, member.description AS description,
    CASE WHEN COUNT { (:IfcObjectDefinition {globalId: member.globalId, revision: r.id}) } = 1 THEN member.globalId END AS ownGlobalId,
    @is-system(member) AS isSystem, 'IfcElement' IN labels(member) AS isElement,
    [(member)-[:MEMBER_OF]->(group) | group.stepId] AS holders ORDER BY stepId`);

/** Finds what a text means in one model, as a query's `object` does. */
export function findObjects(graph: Graph, { portfolio, model }: ModelKey, object: string): Promise<FoundObject[]> {
  return graph.read(FIND_OBJECTS, { portfolio, model, object });
}
