import { describeEmptyScope, listModels, listRevisions, MODEL_COLUMNS, removeModel, revisionRow } from "@sheaf/graph";
import { modelKey, type ModelKey } from "@sheaf/model";
import { withGraph } from "../connect-graph.ts";
import type { OutputOptions } from "../output/options.ts";
import { print } from "../output/say.ts";
import { show } from "../output/show.ts";

export function modelsCommand(options: OutputOptions & Partial<ModelKey> & { revisions?: boolean }): Promise<void> {
  return withGraph(async (graph) => {
    const rows = (await (options.revisions ? listRevisions : listModels)(graph, options)).map(revisionRow);
    const columns = MODEL_COLUMNS.map((column) =>
      column.name === "current" && !options.revisions ? { ...column, type: "id" as const } : column,
    );
    await show({ columns, rows, warnings: rows.length > 0 ? [] : [await describeEmptyScope(graph, options)] }, options);
  });
}

export function removeCommand(model: string, { portfolio }: { portfolio: string }): Promise<void> {
  return withGraph(async (graph) => {
    await removeModel(graph, modelKey(portfolio, model));
    print(`removed ${portfolio}/${model}`);
  });
}
