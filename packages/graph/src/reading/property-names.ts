import type { Warning } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";

/** Neo4j copies its list of names for each new one, and never frees any. Past this, 1,000 new names take over 2 seconds. */
const MANY_NAMES = 50_000;

export async function propertyNameWarnings(graph: Graph, many = MANY_NAMES): Promise<Warning[]> {
  const [{ names = 0 } = {}] = await graph.read<{ names: number }>(
    "CALL db.propertyKeys() YIELD propertyKey RETURN count(*) AS names",
  );
  if (names < many) return [];
  const message = `This database knows ${names.toLocaleString("en")} property names. Neo4j never frees one, and each makes the next slower to add. Keep it under 100,000: export without the property sets that each object names in its own way, or give such models a database of their own.`;
  return [{ code: "MANY_PROPERTY_NAMES", message }];
}
