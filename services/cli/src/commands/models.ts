import type { ModelKey } from "@sheaf/core";
import { modelsTable, withGraphServices } from "@sheaf/library";
import type { OutputOptions } from "../output/options.ts";
import { say } from "../output/say.ts";
import { show } from "../output/show.ts";

export function modelsCommand(options: OutputOptions & Partial<ModelKey> & { revisions?: boolean }): Promise<void> {
  return withGraphServices(say, async (services) => {
    const table = await modelsTable(services, options);
    // A narrow table leaves these out, rather than give each model ten lines.
    const minor = [
      "schema",
      "groups",
      "findings",
      ...(options.revisions ? ["objects", "building"] : ["current", "actor", "restores", "changed"]),
    ];
    const columns = table.columns.map((column) =>
      minor.includes(column.name) ? { ...column, type: "id" as const } : column,
    );
    await show({ ...table, columns }, options);
  });
}
