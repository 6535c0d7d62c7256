// Short answers about whole portfolios, which stay short however many models those have.
import type { ModelKey } from "@sheaf/core";
import { expandPieces } from "../catalogue/pieces.ts";
import type { Graph } from "../connection/graph.ts";
import { FAILED_UPLOAD } from "../writing/failed-uploads.ts";
import { isLargeScope, MODEL_SCOPE, scopeParameters, type Scope } from "./model-scope.ts";

const MAX_FAILED_UPLOADS = 1_000;
const MAX_KEYS = 3_000;

export function listPortfolios(graph: Graph): Promise<{ portfolio: string; models: number }[]> {
  return graph.read(
    `${MODEL_SCOPE} RETURN model.portfolio AS portfolio, count(*) AS models ORDER BY portfolio`,
    scopeParameters({}),
  );
}

/** Lists the first models whose latest upload failed. */
export function listFailedUploads(graph: Graph, scope: Scope): Promise<ModelKey[]> {
  return graph.read(
    `${MODEL_SCOPE} AND ${FAILED_UPLOAD} IS NOT NULL
     RETURN model.portfolio AS portfolio, model.name AS model ORDER BY portfolio, model LIMIT ${MAX_FAILED_UPLOADS}`,
    scopeParameters(scope),
  );
}

/** Lists the commonest keys of spaces, for a person to choose from. Of many models, it looks at one space each. */
export async function listSpaceKeys(graph: Graph, scope: Scope): Promise<string[]> {
  const isLarge = await isLargeScope(graph, scope);
  const rows = await graph.read<{ key: string }>(
    expandPieces(`@scope
      CALL (r) { @match-all(space, IfcSpace) RETURN space ${isLarge ? "LIMIT 1" : ""} }
      WITH model.factKeys AS facts, keys(space) AS stored, head(collect(space)) AS space, head(collect(model)) AS model,
        head(collect(r)) AS r, count(*) AS spaces
      UNWIND @keys-of(space) + coalesce(facts, []) AS key
      RETURN key, sum(spaces) AS spaces ORDER BY spaces DESC, key LIMIT ${MAX_KEYS}`),
    scopeParameters(scope),
  );
  return rows.map(({ key }) => key);
}

export async function hasLeases(graph: Graph, scope: Scope): Promise<boolean> {
  const rows = await graph.read(
    `${MODEL_SCOPE} AND model.leases IS NOT NULL RETURN true LIMIT 1`,
    scopeParameters(scope),
  );
  return rows.length > 0;
}
