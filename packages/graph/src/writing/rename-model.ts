import { randomUUID } from "node:crypto";
import type { ModelKey } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { changeModel, type Relinking } from "./building-links.ts";

// The first of the former names stays the first, since the GlobalIds of a sheet's zones rest on it.
// Other rows of the fact sheets may fit the new name, so the revision's facts are pending until they are applied again.
const RENAME_MODEL = `
  MATCH (m:Model {portfolio: $portfolio, name: $model}) SET m.lock = true REMOVE m.lock
  WITH m WHERE m.stamp = $stamp AND NOT EXISTS { (:Model {portfolio: $portfolio, name: $name}) }
  MATCH (m)-[:CURRENT]->(r)
  SET m.name = $name, m.stamp = $newStamp, r.factsStamp = null,
    m.formerNames = coalesce(m.formerNames, []) + [name IN [$model] WHERE NOT name IN coalesce(m.formerNames, [])]
  WITH m, r CALL () {
    MATCH (other:Model {portfolio: $portfolio})-[:CURRENT]->(current) WHERE other.name IS NOT NULL AND $model IN current.twins
    SET current.twins = [twin IN current.twins | CASE twin WHEN $model THEN $name ELSE twin END]
  }`;

/** Returns false if the model no longer has this `stamp`, if its building has changed, or if the name is taken. */
export async function renameModel(
  graph: Graph,
  key: ModelKey,
  { stamp, name }: { stamp: string; name: string },
  relinking: Relinking | undefined,
): Promise<boolean> {
  const parameters = { ...key, stamp, name, newStamp: randomUUID() };
  const { portfolio, model } = key;
  const event = { portfolio, model: name, action: "renamed", formerName: model, detail: `from ${model}` } as const;
  const change = { body: RENAME_MODEL, result: "RETURN true", parameters, event, eventRevision: "r.number" };
  return (await changeModel(graph, change, relinking && { ...relinking, newName: name })).length > 0;
}
