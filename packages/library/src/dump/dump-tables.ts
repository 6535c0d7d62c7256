import { foldName, groupBy, type Column, type ModelKey, type Row, type Table, type Warning } from "@sheaf/core";
import {
  listBuildingFacts,
  listModels,
  MODEL_TABLE_NAMES,
  modelTable,
  readConsistently,
  staleWarnings,
  type InScope,
  type ModelTableName,
  type RunCypher,
} from "@sheaf/graph";
import type { GraphServices } from "../connection/graph-services.ts";
import { askForAll } from "../questions/query.ts";
import { ResultBuffer } from "../questions/result-buffer.ts";
import { RowChannel } from "./row-channel.ts";

export const DUMP_TABLES = ["buildings", ...MODEL_TABLE_NAMES] as const;
export type DumpTable = (typeof DUMP_TABLES)[number];

/** A row of `properties` stands for all of one object's, so few are kept in memory. */
const ROWS_IN_MEMORY = 2_000;

/** SQL tells North from north, and a breakdown does not. So each text of a column gets its commonest spelling. */
function unifySpellings(rows: Row[], column: string): void {
  const withText = rows.filter((row) => typeof row[column] === "string");
  for (const alike of groupBy(withText, (row) => foldName(row[column] as string)).values()) {
    const [[commonest] = []] = [...groupBy(alike, (row) => row[column])].sort(([, a], [, b]) => b.length - a.length);
    for (const row of alike) row[column] = commonest;
  }
}

/** Gives the rows of the query `buildings`, each with all its building's facts. */
export async function buildingsTable(
  services: GraphServices,
  portfolio: string | undefined,
): Promise<Table & { rows: Row[]; warnings: Warning[]; revisions: string[] }> {
  const { columns, rows, warnings, revisions } = await askForAll(services, "buildings", { portfolio });
  const facts = await listBuildingFacts(services.graph, portfolio);
  // DuckDB and Power BI take names in any letter case for one.
  const keys = [
    ...groupBy(
      facts.flatMap((one) => one.keys),
      foldName,
    ).values(),
  ].map(([first = ""]) => first);
  const byModel = new Map(
    facts.map((one) => [
      JSON.stringify([one.portfolio, one.model]),
      new Map(one.keys.map((key, index) => [foldName(key), one.values[index]])),
    ]),
  );
  const withFacts = rows.map((row) => {
    const own = byModel.get(JSON.stringify([row.portfolio, row.modelNames[0]]));
    return { ...row, ...Object.fromEntries(keys.map((key) => [key, own?.get(foldName(key)) ?? null])) };
  });
  for (const key of keys) unifySpellings(withFacts, key);
  const factColumns = keys.map((name): Column => ({ name }));
  return { columns: [...columns, ...factColumns], rows: withFacts, warnings, revisions };
}

async function fill(buffers: ResultBuffer[], names: ModelTableName[], run: RunCypher): Promise<ResultBuffer[]> {
  try {
    for (const [index, name] of names.entries())
      for await (const row of run(modelTable(name).cypher)) await buffers[index]?.add(row);
    return buffers;
  } catch (error) {
    await closeAll(buffers);
    throw error;
  }
}

const closeAll = async (buffers: ResultBuffer[]): Promise<void> =>
  void (await Promise.all(buffers.map((buffer) => buffer.close())));

/** Reads some tables of one model, all of one revision, and hands their rows on, one table after the other. */
export async function readModelTables(
  { graph, settings }: GraphServices,
  { portfolio, model }: ModelKey,
  names: ModelTableName[],
  take: (name: ModelTableName, rows: Row[]) => Promise<void>,
): Promise<InScope | undefined> {
  const { result, scope } = await readConsistently(
    graph,
    { portfolio, model },
    {
      seconds: settings.querySeconds,
      read: (run) =>
        fill(
          names.map(() => new ResultBuffer(ROWS_IN_MEMORY)),
          names,
          run,
        ),
      discard: closeAll,
    },
  );
  try {
    for (const [index, name] of names.entries()) {
      const { rowsOf = (row: Row): Row[] => [row] } = modelTable(name);
      let rows: Row[] = [];
      for await (const row of result[index]?.drain() ?? []) {
        for (const one of rowsOf(row)) rows.push(one);
        if (rows.length < ROWS_IN_MEMORY) continue;
        await take(name, rows);
        rows = [];
      }
      await take(name, rows);
    }
  } finally {
    await closeAll(result);
  }
  return scope.find(({ isAsked }) => isAsked);
}

/** Streams one table. Each model's rows are of one revision. */
export async function dumpTable(
  services: GraphServices,
  name: DumpTable,
  portfolio: string | undefined,
): Promise<Table> {
  if (name === "buildings") return buildingsTable(services, portfolio);
  const models = await listModels(services.graph, { portfolio });
  const channel = new RowChannel();
  async function produce(table: ModelTableName): Promise<void> {
    for (const key of models) await readModelTables(services, key, [table], (_, rows) => channel.put(rows));
  }
  async function* rows(table: ModelTableName): AsyncGenerator<Row> {
    produce(table).then(
      () => channel.end(),
      (error: unknown) => channel.end(error),
    );
    yield* channel.rows();
  }
  return { columns: modelTable(name).columns, rows: rows(name), warnings: staleWarnings(models) };
}
