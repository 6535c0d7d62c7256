import { randomUUID } from "node:crypto";
import type { Finding, ModelKey } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { changeModel } from "./building-links.ts";

// The new stamp makes an import that is under way take these leases up, rather than those that it has read.
const SET_LEASES = `
  MATCH (m:Model {portfolio: $portfolio, name: $model}) SET m.lock = true REMOVE m.lock
  WITH m WHERE m.stamp = $stamp
  MATCH (m)-[:CURRENT]->(r)
  WITH m, r, [(r)-[:HAS_FINDING]->(f {code: 'LEASE_UNMATCHED'}) | f] AS earlier
  SET m.leases = $leases, m.stamp = $newStamp,
    r.findings = r.findings + size($findings) - size(earlier), r.warnings = r.warnings + size($findings) - size(earlier)
  FOREACH (finding IN earlier | DETACH DELETE finding)
  FOREACH (finding IN $findings | CREATE (r)-[:HAS_FINDING]->(f:Finding) SET f = finding, f.count = 1)`;

/** Gives a model its leases, as JSON, or with null none. Returns false if the model no longer has this `stamp`. */
export async function writeLeases(
  graph: Graph,
  { portfolio, model }: ModelKey,
  { detail, ...change }: { stamp: string; leases: string | null; findings: Finding[]; detail: string },
): Promise<boolean> {
  const parameters = { portfolio, model, ...change, newStamp: randomUUID() };
  const event = { portfolio, model, action: "leases", detail } as const;
  const statement = { body: SET_LEASES, result: "RETURN true", parameters, event, eventRevision: "r.number" };
  return (await changeModel(graph, statement, undefined)).length > 0;
}
