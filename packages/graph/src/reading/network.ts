import type { Connection, Role } from "@sheaf/model";
import { expandPieces } from "../catalogue/pieces.ts";
import type { Graph } from "../connection/graph.ts";

export interface NetworkElement {
  stepId: number;
  globalId: string | null;
  name: string | null;
  tag: string | null;
  ifcClass: string;
  role: Role;
  /** Whether it is a terminal that depends on the element that was asked about. */
  isCutOff: boolean;
  /** Whether that element stops it, and so cuts terminals off in another medium. */
  isStopped: boolean;
}

/** The network that one element of a revision is in. It is empty if the element has no connection. */
export function readNetwork(
  graph: Graph,
  revision: string,
  stepId: number,
): Promise<(NetworkElement & { connections: Connection[] })[]> {
  return graph.read(
    `MATCH (asked:IfcObjectDefinition {revision: $revision, stepId: $stepId}) WHERE asked.networkId IS NOT NULL
     WITH asked, COLLECT { MATCH (asked)<-[e:DEPENDS_ON]-() WHERE e.through IS NOT NULL RETURN DISTINCT e.through } AS stopped
     MATCH (n:IfcObjectDefinition {revision: $revision}) USING INDEX n:IfcObjectDefinition(revision, stepId)
     WHERE n.stepId IS NOT NULL AND n.networkId = asked.networkId
     RETURN n.stepId AS stepId, n.globalId AS globalId, n.name AS name, n.tag AS tag, n.ifcClass AS ifcClass, n.networkRole AS role,
       n.networkRole = 'terminal' AND EXISTS { (n)-[:DEPENDS_ON]->(asked) } AS isCutOff, n.stepId IN stopped AS isStopped,
       [(n)-[e:CONNECTED_TO]->(next) | {from: n.stepId, to: next.stepId, direction: e.direction, medium: e.medium}] AS connections`,
    { revision, stepId: BigInt(stepId) },
  );
}

/** Names some of a revision's elements, each with its systems. */
export function describePassages(
  graph: Graph,
  revision: string,
  stepIds: number[],
): Promise<(Pick<NetworkElement, "stepId" | "globalId" | "name" | "ifcClass"> & { systems: string[] })[]> {
  return graph.read(
    expandPieces(`UNWIND $stepIds AS stepId @match-step-id(n, $revision, stepId)
      RETURN stepId, n.globalId AS globalId, n.name AS name, n.ifcClass AS ifcClass, [pair IN @systems-of(n) | pair[0]] AS systems`),
    { revision, stepIds: stepIds.map(BigInt) },
  );
}
