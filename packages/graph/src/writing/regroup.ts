import type { Regrouping } from "@sheaf/model";
import type { Draft } from "./draft.ts";
import { setNameKeys } from "./name-keys.ts";
import type { Parameters } from "../connection/graph.ts";

/**
 * A new revision gets a fresh id, and so do the nodes that it takes over. That takes a tenth of a millisecond for each, which
 * for a large model is most of a regrouping's time (see docs/performance.md). So past this many nodes the two revisions swap
 * ids instead: the new one takes the nodes' id, and the superseded one gets the fresh id. The last two clauses of REGROUP do that.
 */
const MAX_RELABELLED = 5_000;

/** Begins a draft that takes over the nodes of the current revision. */
export function beginRegrouping(draft: Draft, current: { id: string; objects: number }): Promise<void> {
  return draft.takeOver({ nodesId: current.id, revisionId: current.objects > MAX_RELABELLED ? current.id : draft.id });
}

const findNode = (name: string, stepId: string): string =>
  `MATCH (${name}:IfcObjectDefinition {revision: $nodesId, stepId: toInteger(${stepId})})
   USING INDEX ${name}:IfcObjectDefinition(revision, stepId)`;

/** The part of the publishing statement in which a new revision takes over the nodes of `old`, with another share sheet. */
export const REGROUP = `
  CALL () { UNWIND $regrouped AS stepId ${findNode("g", "stepId")} MATCH (g)<-[e:ASSIGNED_TO|MEMBER_OF]-() DELETE e }
  CALL () { MATCH (z:IfcZone {revision: $nodesId}) USING INDEX z:IfcZone(revision) WHERE z.stepId < 0 DETACH DELETE z }
  CALL () {
    CALL () {
      MATCH (s:IfcSpace {revision: $nodesId}) USING INDEX s:IfcSpace(revision) RETURN s
      UNION ALL
      MATCH (s:IfcSpatialZone {revision: $nodesId}) USING INDEX s:IfcSpatialZone(revision) RETURN s
    }
    FOREACH (e IN [(s)-[covers:COVERS]->() | covers] | DELETE e)
    WITH s WHERE s.floorKind = 'excluded'
    SET s.floorKind = CASE WHEN s.stepId IN $outdoor THEN 'outdoor' ELSE 'room' END
  }
  CALL () { UNWIND $changes AS change UNWIND change.stepIds AS stepId ${findNode("n", "stepId")} SET n += change.properties }
  CALL () {
    UNWIND $zones AS zones UNWIND zones.nodes AS row
    CREATE (n:$(zones.labels[toInteger(row[1])]) {revision: $nodesId, stepId: toInteger(row[0])})
    SET n += row[2], ${setNameKeys("row[2]")}
  }
  CALL () {
    UNWIND $edges AS run ${findNode("b", "run.end")}
    UNWIND run.starts AS start ${findNode("a", "start")}
    CREATE (a)-[e:$(run.type)]->(b) SET e = run.properties
  }
  CALL () {
    UNWIND CASE WHEN $nodesId = $revision.id THEN [] ELSE [$nodesId] END AS id
    MATCH (n:IfcObjectDefinition {revision: id}) USING INDEX n:IfcObjectDefinition(revision, stepId)
    WHERE n.stepId IS NOT NULL SET n.revision = $revision.id
  }
  FOREACH (e IN [(old)-[has:HAS_PROJECT]->() | has] | DELETE e)
  SET old.id = CASE WHEN $nodesId = $revision.id THEN $draft ELSE $nodesId END`;

export function regroupParameters(
  { nodesId }: Draft,
  { groups, outdoor, nodes, changes, edges }: Regrouping,
): Parameters {
  return { nodesId, regrouped: groups, outdoor, zones: nodes, changes, edges };
}
