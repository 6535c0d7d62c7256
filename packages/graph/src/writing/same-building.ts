import { listSome, type Finding, type ModelKey } from "@sheaf/core";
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
  CALL (globalId) {
    MATCH (twin:IfcObjectDefinition {globalId: globalId}) USING INDEX twin:IfcObjectDefinition(globalId)
    WITH twin LIMIT $limit RETURN collect(DISTINCT twin.revision) AS revisions, count(*) AS hits
  }
  WITH size(ids) AS spaces, collect(revisions) AS lists, max(hits) = $limit AS isCut
  RETURN isCut, COLLECT {
    UNWIND lists AS revisions UNWIND revisions AS revision
    WITH revision, count(*) AS shared WHERE revision <> $id AND 2 * shared > spaces
    UNWIND [(:Revision {id: revision})<-[:CURRENT]-(m) | [m.portfolio, m.name, m.building]]
      + COLLECT { MATCH (d:Draft {id: revision}) RETURN [d.portfolio, d.model, d.building] } AS other
    WITH shared, other WHERE other[0] = $portfolio AND other[1] <> $model
    WITH other[1] AS model, max(other[2]) AS building, max(shared) AS shared ORDER BY model
    RETURN {model: model, building: building, shared: shared, spaces: spaces}
  } AS found`;

/** A first look stops at this many objects of one GlobalId, so that the thousandth copy of a model costs what the hundredth does. */
const FIRST_LOOK = 100n;
const WHOLE_LOOK = 2n ** 62n;
/** This many twins make the warning certain, so the rest are not looked for. */
const ENOUGH_TWINS = 10;

interface Twin {
  model: string;
  building: string | null;
  shared: number;
  spaces: number;
}

/** Warns where most of a draft's spaces are in another model of its portfolio too. `twins` is null where they are too many to name. */
export async function findSameBuilding(
  graph: Graph,
  { nodesId: id, key, building }: Pick<Draft, "nodesId" | "key" | "building">,
  firstLook = FIRST_LOOK,
): Promise<{ twins: string[] | null; findings: Finding[] }> {
  async function look(limit: bigint): Promise<{ isCut: boolean; found: Twin[] }> {
    const [row] = await graph.read<{ isCut: boolean; found: Twin[] }>(TWINS, {
      portfolio: key.portfolio,
      model: key.model,
      id,
      limit,
    });
    return row ?? { isCut: false, found: [] };
  }
  // The rooms that the files of one building repeat count once, for as long as both stay in it.
  const isApart = (twin: Twin): boolean => building === null || twin.building !== building;
  const first = await look(firstLook);
  const { isCut, found } =
    first.isCut && first.found.filter(isApart).length < ENOUGH_TWINS ? await look(WHOLE_LOOK) : first;
  const names = isCut ? null : found.map(({ model }) => model);
  const twins = found.filter(isApart);
  if (twins.length === 0) return { twins: names, findings: [] };
  const where = listSome(
    twins.map(({ model, shared, spaces }) => `"${model}" (${shared} of ${spaces})`),
    5,
  );
  const message = `Most of its spaces' GlobalIds are also in ${where}, so totals across the portfolio may count them twice. Remove one model, or import a new version under the old name with --model. If the files are parts of one building, import them with the same --building.`;
  return {
    twins: names,
    findings: [{ code: "SAME_BUILDING", severity: "warning", message, stepId: null, count: 1 }],
  };
}

// A model of very many twins has no names, and keeps its finding.
const WITH_TWIN = `${PLAN_ONCE}
  MATCH (r:Revision {hasTwin: true}) USING INDEX r:Revision(hasTwin)
  MATCH (r)<-[:CURRENT]-(m) WHERE m.portfolio = $portfolio AND ($model IN r.twins OR m.name = $model AND $isOwnDue)
  RETURN m.name AS model, m.building AS building, r.id AS nodesId, r.number AS number`;

const SET_TWINS = `${PLAN_ONCE}
  MATCH (m:Model {portfolio: $portfolio, name: $model}) SET m.lock = true REMOVE m.lock
  WITH m MATCH (m)-[:CURRENT]->(r) WHERE r.number = $number
  WITH r, [(r)-[:HAS_FINDING]->(f {code: 'SAME_BUILDING'}) | f] AS earlier
  SET r.twins = $twins, r.hasTwin = $twins IS NULL OR $twins <> [],
    r.findings = r.findings + size($messages) - size(earlier), r.warnings = r.warnings + size($messages) - size(earlier)
  FOREACH (finding IN earlier | DETACH DELETE finding)
  FOREACH (message IN $messages |
    CREATE (r)-[:HAS_FINDING]->(:Finding {code: 'SAME_BUILDING', severity: 'warning', message: message, count: 1}))`;

/** Looks again at the models that had this one as a twin, once it is removed, replaced or in another building. */
export async function reviewTwins(
  graph: Graph,
  { portfolio, model }: ModelKey,
  { isOwnDue = false } = {},
): Promise<void> {
  type Found = Pick<Draft, "nodesId" | "building"> & { model: string; number: number };
  for (const other of await graph.read<Found>(WITH_TWIN, { portfolio, model, isOwnDue })) {
    const key = { portfolio, model: other.model };
    const { twins, findings } = await findSameBuilding(graph, { ...other, key });
    await graph.write(SET_TWINS, {
      ...key,
      number: other.number,
      twins,
      messages: findings.map(({ message }) => message),
    });
  }
}
