import type { Row } from "@sheaf/core";
import { bindParameters, runCypher, runQuery, withGraphServices, type Query } from "@sheaf/library";
import type { OutputOptions } from "../output/options.ts";
import { say } from "../output/say.ts";
import { show } from "../output/show.ts";

export function queryCommand(
  query: Query,
  { format, output, ...given }: OutputOptions & Record<string, string>,
): Promise<void> {
  // Wrong usage is refused before any server starts.
  bindParameters(query, given);
  return withGraphServices(say, async (services) => {
    await show(await runQuery(services, query, given), { format, output }, query.name === "tree" ? "tree" : "table");
  });
}

export function cypherCommand(text: string, options: OutputOptions & { param?: Row }): Promise<void> {
  return withGraphServices(say, async (services) =>
    show(await runCypher(services, text, options.param ?? {}), options),
  );
}
