// The lists that a person chooses from.
import type { Column, Row, Table } from "@sheaf/core";
import { listPortfolios, listSpaceKeys, type Scope } from "@sheaf/graph";
import type { GraphServices } from "../connection/graph-services.ts";

export const PORTFOLIO_COLUMNS: Column[] = [
  { name: "portfolio", type: "text" },
  { name: "models", type: "integer" },
];

export async function portfoliosTable({ graph }: GraphServices): Promise<Table & { rows: Row[] }> {
  return { columns: PORTFOLIO_COLUMNS, rows: await listPortfolios(graph) };
}

export function spaceKeys({ graph }: GraphServices, scope: Scope): Promise<string[]> {
  return listSpaceKeys(graph, scope);
}
