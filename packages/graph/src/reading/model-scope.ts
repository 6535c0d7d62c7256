import { didYouMean, type ModelKey } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";

/**
 * Matches as `model` the models that `$portfolio` and `$model` allow, and as `r` their current revisions. STARTS WITH lets
 * one plan use the index whether or not a model is named. Every query file starts with this text, and a test holds it so.
 */
export const MODEL_SCOPE = `MATCH (model:Model)-[:CURRENT]->(r)
USING INDEX model:Model(name)
WHERE model.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR model.name = $model)
  AND ($portfolio IS NULL OR model.portfolio = $portfolio)`;

/** Either part may be left out. */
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
    return `The portfolio "${portfolio}" has no model "${model}". There is one in the portfolio "${elsewhere.portfolio}": name that with --portfolio.`;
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
