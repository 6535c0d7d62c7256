import { readCypher, runQuery, type Catalogue, type Query } from "@sheaf/graph";
import { bindParameters, optionOf } from "@sheaf/graph/catalogue";
import { withGraph } from "../connect-graph.ts";
import type { OutputOptions } from "../output/options.ts";
import { show } from "../output/show.ts";

export function queryCommand(
  query: Query,
  { format, output, ...given }: OutputOptions & Record<string, string>,
): Promise<void> {
  // Wrong usage is refused before any server starts.
  bindParameters(query, given);
  return withGraph(async (graph, { querySeconds }) => {
    await show(
      await runQuery(graph, query, given, querySeconds),
      { format, output },
      query.name === "tree" ? "tree" : "table",
    );
  });
}

export function queriesCommand({ queries }: Catalogue, options: OutputOptions): Promise<void> {
  const rows = queries.map(({ name, question, parameters }) => ({
    name,
    question,
    parameters: parameters
      .filter((one) => one.name !== "portfolio" && one.name !== "model")
      .map((one) => optionOf(one.name)),
  }));
  return show({ columns: [{ name: "name" }, { name: "question" }, { name: "parameters" }], rows }, options);
}

export function cypherCommand(text: string, options: OutputOptions): Promise<void> {
  return withGraph(async (graph) => show(await readCypher(graph, text), options));
}
