import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { listSome, SheafError, type Table, type Warning } from "@sheaf/core";
import { describeEmptyScope, listModels, MODEL_TABLE_NAMES, modelTable } from "@sheaf/graph";
import { writeTable } from "@sheaf/tables";
import type { GraphServices } from "../connection/graph-services.ts";
import { writeFile } from "../files/write-file.ts";
import { revisionKey } from "../questions/query.ts";
import { buildingsTable, readModelTables, type DumpTable } from "./dump-tables.ts";
import { RowChannel } from "./row-channel.ts";

export const DUMP_FORMATS = ["parquet", "csv"] as const;
export type DumpFormat = (typeof DUMP_FORMATS)[number];

export interface Dumped {
  tables: { table: DumpTable; path: string; rows: number }[];
  warnings: Warning[];
}

function changedWarnings(models: string[]): Warning[] {
  const message = `${listSome(models, 5)} changed during the dump, so the table buildings may not agree with the others. Dump again.`;
  return models.length > 0 ? [{ code: "MODELS_CHANGED", message }] : [];
}

/**
 * Writes the current revisions as tables, one file each, model by model. All of a model's rows are of one revision. A failure
 * while reading leaves the files of an earlier dump as they were.
 */
export async function dumpToFolder(
  services: GraphServices,
  folder: string,
  { portfolio, format = "parquet" }: { portfolio?: string; format?: DumpFormat } = {},
): Promise<Dumped> {
  const buildings = await buildingsTable(services, portfolio);
  const models = await listModels(services.graph, { portfolio });
  if (models.length === 0) throw new SheafError("NOT_FOUND", await describeEmptyScope(services.graph, { portfolio }));
  await mkdir(folder, { recursive: true });
  const pathOf = (table: DumpTable): string => join(folder, `${table}.${format}`);
  const write = (name: DumpTable, table: Table): Promise<void> =>
    writeFile(pathOf(name), (output) => writeTable(table, format, output));

  const outputs = new Map(MODEL_TABLE_NAMES.map((name) => [name, { channel: new RowChannel(), rows: 0 }]));
  function endAll(error?: unknown): void {
    for (const { channel } of outputs.values()) channel.end(error);
  }
  const writing = Promise.allSettled(
    [...outputs].map(([name, { channel }]) =>
      write(name, { columns: modelTable(name).columns, rows: channel.rows() }).catch((error: unknown) => {
        endAll(error);
        throw error;
      }),
    ),
  );
  const counted = new Set(buildings.revisions);
  const changed: string[] = [];
  try {
    for (const key of models) {
      const read = await readModelTables(services, key, MODEL_TABLE_NAMES, async (name, rows) => {
        const output = outputs.get(name);
        if (output) output.rows += rows.length;
        await output?.channel.put(rows);
      });
      if (!read || !counted.has(revisionKey(read))) changed.push(key.model);
    }
    endAll();
  } catch (error) {
    endAll(error);
  }
  for (const written of await writing) if (written.status === "rejected") throw written.reason;
  await write("buildings", buildings);
  const counts = [
    ["buildings", buildings.rows.length] as const,
    ...[...outputs].map(([name, { rows }]) => [name, rows] as const),
  ];
  return {
    tables: counts.map(([table, rows]) => ({ table, path: pathOf(table), rows })),
    warnings: [...buildings.warnings, ...changedWarnings(changed)],
  };
}
