// Reads what the rules of fact sheets go by, and writes the facts: a building's on its models, and an object's on its node.
import { FACT_PREFIX, type ModelKey } from "@sheaf/core";
import type { Properties } from "@sheaf/model";
import { expandPieces } from "../catalogue/pieces.ts";
import type { Graph } from "../connection/graph.ts";
import { stepLabel } from "../connection/steps.ts";
import { scopeParameters } from "../reading/model-scope.ts";

/** A null removes a property. */
export type PropertyChanges = Record<string, unknown>;

export interface ModelWithFacts {
  name: string;
  formerNames: string[];
  building: string | null;
  /** The model's stamp, which changes with every change of it. */
  stamp: string;
  /** The id of its current revision. */
  revision: string;
  factsStamp: string | null;
  /** Which of its objects may have facts now. */
  factsScope: "none" | "rooms" | "all";
  /** Its building's facts, as they are stored. */
  facts: [property: string, value: unknown][];
}

const factsOf = (node: string): string =>
  `[key IN keys(${node}) WHERE key STARTS WITH '${FACT_PREFIX}' | [key, ${node}[key]]]`;

/** Lists a portfolio's models: all of them, or those of these names together with those of these buildings. */
export function listModelsWithFacts(
  graph: Graph,
  portfolio: string,
  only?: { names: string[]; buildings: string[] },
): Promise<ModelWithFacts[]> {
  const models = only
    ? `CALL () {
        UNWIND $names AS name MATCH (model:Model {portfolio: $portfolio, name: name}) RETURN model
        UNION
        UNWIND $buildings + COLLECT { UNWIND $names AS name MATCH (one:Model {portfolio: $portfolio, name: name}) RETURN one.building } AS building
        MATCH (model:Model {portfolio: $portfolio, building: building}) RETURN model
      }`
    : "MATCH (model:Model {portfolio: $portfolio}) WHERE model.name IS NOT NULL";
  return graph.read(
    `${models} MATCH (model)-[:CURRENT]->(r)
     RETURN model.name AS name, coalesce(model.formerNames, []) AS formerNames, model.building AS building, model.stamp AS stamp,
       r.id AS revision, r.factsStamp AS factsStamp, coalesce(r.factsScope, 'none') AS factsScope, ${factsOf("model")} AS facts ORDER BY name`,
    { portfolio, ...only },
  );
}

/** Lists the facts of each model's building, with the keys as they are spelt. */
export function listBuildingFacts(
  graph: Graph,
  portfolio: string | undefined,
): Promise<(ModelKey & { keys: string[]; values: unknown[] })[]> {
  return graph.read(
    expandPieces(`@scope AND model.factKeys IS NOT NULL
      RETURN model.portfolio AS portfolio, model.name AS model, model.factKeys AS keys,
        [key IN model.factKeys | @value-of(null, key)] AS values ORDER BY portfolio, model`),
    scopeParameters({ portfolio }),
  );
}

export interface ObjectWithFacts {
  revision: string;
  stepId: number;
  isRoom: boolean;
  /** The values of the keys that were asked for, in their order. */
  values: (Properties[string] | null)[];
  /** Its `use`, `useGroup`, `useSource` and `useWord`. */
  use: (string | null)[];
  /** The same four as its file tells them, where a fact has replaced them. The list is empty for no use. */
  builtInUse: string[] | null;
  facts: [property: string, value: unknown][];
}

/** Reads the spaces of some revisions, and all objects of others. */
export function readObjectsWithFacts(
  graph: Graph,
  revisions: { rooms: string[]; all: string[] },
  keys: string[],
): Promise<ObjectWithFacts[]> {
  return graph.read(
    `CALL () {
       UNWIND $rooms AS revision MATCH (n:IfcSpace {revision: revision}) USING INDEX n:IfcSpace(revision) RETURN n
       UNION ALL
       UNWIND $all AS revision MATCH (n:IfcObjectDefinition {revision: revision}) USING INDEX n:IfcObjectDefinition(revision, stepId)
       WHERE n.stepId IS NOT NULL RETURN n
     }
     RETURN n.revision AS revision, n.stepId AS stepId, n:IfcSpace AND coalesce(n.floorKind, 'room') = 'room' AS isRoom,
       [key IN $keys | n[key]] AS values, [n.use, n.useGroup, n.useSource, n.useWord] AS use, n.builtInUse AS builtInUse, ${factsOf("n")} AS facts`,
    { ...revisions, keys },
  );
}

/** Objects of one revision that get the same changes. */
export interface ObjectChange {
  stepIds: number[];
  properties: PropertyChanges;
}

const changeObjects = (revision: string, changes: string): string => `
  UNWIND ${changes} AS change UNWIND change.stepIds AS stepId
  MATCH (n:IfcObjectDefinition {revision: ${revision}, stepId: toInteger(stepId)}) USING INDEX n:IfcObjectDefinition(revision, stepId)
  SET n += change.properties`;

/** Changes the nodes of a draft, which no query sees yet. */
export async function writeDraftFacts(graph: Graph, revision: string, objects: ObjectChange[]): Promise<void> {
  await graph.write(changeObjects("$revision", "$objects"), { revision, objects });
}

export interface FactChanges extends Pick<ModelWithFacts, "name" | "stamp"> {
  objects: ObjectChange[];
  onModel: PropertyChanges;
  onRevision: PropertyChanges;
}

/**
 * Writes the facts of some models in one transaction. A model that has changed since it was read is left out, and so are all
 * once the sheets have another stamp. Gives how many were written.
 */
export async function writeFacts(
  graph: Graph,
  portfolio: string,
  stamp: string,
  models: FactChanges[],
): Promise<number> {
  const [result] = await graph.write<{ written: number }>(
    `${stepLabel("write-facts")}
     MATCH (facts:SheafFacts {portfolio: $portfolio}) SET facts.lock = true REMOVE facts.lock
     WITH facts WHERE facts.stamp = $stamp
     UNWIND $models AS one
     MATCH (model:Model {portfolio: $portfolio, name: one.name}) SET model.lock = true REMOVE model.lock
     WITH one, model WHERE model.stamp = one.stamp
     MATCH (model)-[:CURRENT]->(r)
     CALL (one, r) { ${changeObjects("r.id", "one.objects")} }
     SET model += one.onModel, r += one.onRevision
     RETURN count(*) AS written`,
    { portfolio, stamp, models },
  );
  return result?.written ?? 0;
}
