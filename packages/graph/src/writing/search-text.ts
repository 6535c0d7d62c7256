// A revision's `searchText` lets a search skip it. One that lacks the text is read whole, so the text may come late or never.
import { expandPieces } from "../catalogue/pieces.ts";
import type { Graph } from "../connection/graph.ts";
import { PLAN_ONCE } from "../connection/steps.ts";
import { MODEL_SCOPE, scopeParameters } from "../reading/model-scope.ts";

/** The number is part of the key, since a share sheet's revision may take the id over. */
export interface RevisionKey {
  id: string;
  number: number;
}

const READ = expandPieces(`${PLAN_ONCE} @match-objects(object, $id)
  UNWIND @folded-names(object) + [name IN @folded-names(object) | @without-marks(name)] + @other-texts(object)
    + [id IN [object.globalId] WHERE size(id) <> 22 | @fold(id)] AS text
  RETURN collect(DISTINCT text) AS texts`);

/** Writes it, unless the revision is no longer current: its nodes may then have changed while they were read. */
export async function writeSearchText(graph: Graph, { id, number }: RevisionKey): Promise<void> {
  const [found] = await graph.read<{ texts: string[] }>(READ, { id, memberClass: null });
  await graph.write(
    `${PLAN_ONCE} MATCH (r:Revision {id: $id})<-[:CURRENT]-() WHERE r.number = $number SET r.searchText = $text`,
    { id, number, text: found?.texts.join("\n") ?? null },
  );
}

export function listRevisionsWithoutSearchText(graph: Graph, limit: number): Promise<RevisionKey[]> {
  return graph.read(`${MODEL_SCOPE} AND r.searchText IS NULL RETURN r.id AS id, r.number AS number LIMIT $limit`, {
    ...scopeParameters({}),
    limit: BigInt(limit),
  });
}
