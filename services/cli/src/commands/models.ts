import type { ModelKey } from "@sheaf/core";
import { withGraphServices } from "@sheaf/library/graph-services";
import { modelsTable } from "@sheaf/library/models";
import type { OutputOptions } from "../output/options.ts";
import { say } from "../output/say.ts";
import { show } from "../output/show.ts";

export function modelsCommand(options: OutputOptions & Partial<ModelKey> & { revisions?: boolean }): Promise<void> {
  return withGraphServices(say, async (services) => {
    const table = await modelsTable(services, options);
    // Among current revisions alone, this column says nothing, so a narrow table may leave it out.
    const columns = table.columns.map((column) =>
      column.name === "current" && !options.revisions ? { ...column, type: "id" as const } : column,
    );
    await show({ ...table, columns }, options);
  });
}
