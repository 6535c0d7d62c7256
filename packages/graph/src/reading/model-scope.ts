import { didYouMean, type ModelKey } from "@sheaf/core";
import { expandPieces } from "../catalogue/pieces.ts";
import type { Graph } from "../connection/graph.ts";

/** Matches as `model` the models that `$portfolio` and `$model` allow, and as `r` their current revisions. */
export const MODEL_SCOPE = expandPieces("@scope");

/** The models that a question is about. Either part may be left out. */
export type Scope = Partial<ModelKey>;

export function scopeParameters({ portfolio, model }: Scope): Record<string, string | null> {
  return { portfolio: portfolio?.normalize() ?? null, model: model?.normalize() ?? null };
}

/** Says that no model is in the scope, and which ones are near it. */
export async function describeEmptyScope(graph: Graph, { portfolio, model }: Scope): Promise<string> {
  const all = await graph.read<ModelKey>(
    `${MODEL_SCOPE} RETURN model.portfolio AS portfolio, model.name AS model`,
    scopeParameters({}),
  );
  const inPortfolio = all.filter((key) => portfolio === undefined || key.portfolio === portfolio);
  const elsewhere = all.find((key) => key.model === model);
  if (all.length === 0) return "There are no models yet. Import one with `sheaf import FILE`.";
  if (elsewhere)
    return `The portfolio "${portfolio}" has no model "${model}". There is one in the portfolio "${elsewhere.portfolio}". Name that with --portfolio.`;
  if (inPortfolio.length === 0)
    return `There is no portfolio "${portfolio}".${
      didYouMean(
        portfolio ?? "",
        all.map((key) => key.portfolio),
      ) || " `sheaf models` lists them."
    }`;
  return `There is no model "${model}".${
    didYouMean(
      model ?? "",
      inPortfolio.map((key) => key.model),
    ) || " `sheaf models` lists them."
  }`;
}

const MAX_MODELS_OF_SMALL_SCOPE = 50;

/** Tells whether a scope has many models, without counting them all. */
export async function isLargeScope(graph: Graph, scope: Scope): Promise<boolean> {
  if (scope.model !== undefined) return false;
  const cypher = `${MODEL_SCOPE} RETURN true AS found SKIP ${MAX_MODELS_OF_SMALL_SCOPE} LIMIT 1`;
  return (await graph.read(cypher, scopeParameters(scope))).length > 0;
}
