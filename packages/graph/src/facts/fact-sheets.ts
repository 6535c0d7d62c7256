// A portfolio's fact sheets. Each change gives the portfolio a new stamp, and each revision notes the stamp whose facts it has.
import { randomUUID } from "node:crypto";
import type { Source } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { eventParameters, recordEvent } from "../teams/record-event.ts";

export interface StoredFactSheet {
  portfolio: string;
  name: string;
  sha256: string;
  encoding: string | null;
  setAt: string;
  rows: number;
  keys: string[];
}

/** Gives the stamp of a portfolio's fact sheets. It is null where the portfolio has never had one. */
export const factsStampOf = (portfolio: string): string =>
  `head(COLLECT { MATCH (facts:SheafFacts {portfolio: ${portfolio}}) RETURN facts.stamp })`;

export async function readFactsStamp(graph: Graph, portfolio: string): Promise<string | null> {
  const [found] = await graph.read<{ stamp: string | null }>(`RETURN ${factsStampOf("$portfolio")} AS stamp`, {
    portfolio,
  });
  return found?.stamp ?? null;
}

export function listFactSheets(graph: Graph, portfolio: string | undefined): Promise<StoredFactSheet[]> {
  return graph.read(
    `MATCH (sheet:SheafFactSheet) WHERE ($portfolio IS NULL OR sheet.portfolio IN [] + $portfolio) AND sheet.sha256 IS NOT NULL
     RETURN sheet.portfolio AS portfolio, sheet.name AS name, sheet.sha256 AS sha256, sheet.encoding AS encoding,
       sheet.setAt AS setAt, sheet.rows AS rows, sheet.keys AS keys`,
    { portfolio: portfolio ?? null },
  );
}

/** Gives each of a portfolio's sheets as it was read, in JSON, with the stamp that they have together. */
export async function readFactSheets(
  graph: Graph,
  portfolio: string,
): Promise<{ stamp: string | null; sheets: string[] }> {
  for (;;) {
    const stamp = await readFactsStamp(graph, portfolio);
    const rows = await graph.write<{ json: string; stamp: string }>(
      // The lock waits for a change that is being committed.
      `MATCH (facts:SheafFacts {portfolio: $portfolio}) SET facts.lock = true REMOVE facts.lock
       WITH facts OPTIONAL MATCH (sheet:SheafFactSheet {portfolio: $portfolio}) WHERE sheet.name IS NOT NULL AND sheet.json IS NOT NULL
       RETURN facts.stamp AS stamp, sheet.json AS json`,
      { portfolio },
    );
    if ((rows[0]?.stamp ?? null) === stamp) return { stamp, sheets: rows.flatMap(({ json }) => json ?? []) };
  }
}

export interface FactSheetChange {
  portfolio: string;
  name: string;
  job: string;
  /** The request's sequence number. */
  order: number;
  /** The sheet is removed where this is undefined. */
  content: { source: Source; json: string; rows: number; keys: string[] } | undefined;
  /** The hash of the sheet that this one was edited from, or null for none. It is undefined where any may be replaced. */
  basedOn: string | null | undefined;
}

/** Sets or removes a sheet, unless a later request has. A removed sheet leaves its node, with the request's order. Safe to repeat. */
export async function changeFactSheet(
  graph: Graph,
  { portfolio, name, job, order, content, basedOn }: FactSheetChange,
): Promise<"changed" | "superseded" | "edited meanwhile"> {
  const properties = {
    order: BigInt(order),
    sha256: content?.source.sha256 ?? null,
    encoding: content?.source.encoding ?? null,
    json: content?.json ?? null,
    rows: content ? BigInt(content.rows) : null,
    keys: content?.keys ?? null,
    setAt: new Date().toISOString(),
  };
  const [result] = await graph.write<{ outcome: "changed" | "superseded" | "edited meanwhile" }>(
    `MERGE (facts:SheafFacts {portfolio: $portfolio}) SET facts.lock = true REMOVE facts.lock
     MERGE (sheet:SheafFactSheet {portfolio: $portfolio, name: $name})
     WITH facts, sheet, CASE WHEN sheet.order = $properties.order THEN 'changed' WHEN sheet.order > $properties.order THEN 'superseded'
       WHEN $basedOn <> coalesce(sheet.sha256, '') THEN 'edited meanwhile' ELSE 'new' END AS outcome,
       coalesce(sheet.json, '') <> coalesce($properties.json, '') AS differs
     FOREACH (_ IN CASE WHEN outcome = 'new' THEN [1] END |
       SET facts.stamp = CASE WHEN differs THEN $stamp ELSE facts.stamp END
       SET sheet += $properties)
     WITH outcome, differs CALL (outcome, differs) { WITH * WHERE outcome = 'new' AND differs ${recordEvent()} }
     RETURN CASE outcome WHEN 'new' THEN 'changed' ELSE outcome END AS outcome`,
    {
      portfolio,
      name,
      properties,
      basedOn: basedOn === undefined ? null : (basedOn ?? ""),
      stamp: randomUUID(),
      ...eventParameters(graph, { action: "facts", portfolio, job, detail: content ? name : `${name} removed` }),
    },
  );
  return result?.outcome ?? "superseded";
}

/** Lists the portfolios that have a model whose facts are not those of their sheets. */
export async function listPortfoliosWithPendingFacts(graph: Graph): Promise<string[]> {
  const rows = await graph.read<{ portfolio: string }>(
    `MATCH (facts:SheafFacts) WHERE facts.stamp IS NOT NULL AND EXISTS {
       MATCH (model:Model {portfolio: facts.portfolio})-[:CURRENT]->(r) WHERE model.name IS NOT NULL AND coalesce(r.factsStamp, '') <> facts.stamp
     } RETURN facts.portfolio AS portfolio`,
  );
  return rows.map(({ portfolio }) => portfolio);
}
