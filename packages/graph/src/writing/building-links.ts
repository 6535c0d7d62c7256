import { randomUUID } from "node:crypto";
import type { Properties } from "@sheaf/model";
import type { Graph, Parameters } from "../connection/graph.ts";
import { PLAN_ONCE, stepLabel } from "../connection/steps.ts";
import { eventParameters, recordEvent, type NewEvent } from "../teams/record-event.ts";

/** A link leads from a node of one revision to a node of any revision of its building. */
export type LinkRow = [from: number, toRevision: string, to: number, properties: Properties];

const LINK_FINDING_CODES = ["COORDINATES_DIFFER", "ELEMENTS_APART"] as const;

/** The links that start at one revision's nodes. */
export interface RevisionLinks {
  revision: string;
  /** The hash of the other fields, so that links which stay as they are need not be written again. */
  hash: string;
  locatedIn: LinkRow[];
  repeats: LinkRow[];
  apart: LinkRow[];
  fedBy: LinkRow[];
  sharesPanel: LinkRow[];
  locatedTerminals: number;
  /** The message of its finding COORDINATES_DIFFER. */
  coordinateMismatch: string | null;
  /** The findings that come and go with the building's other models. */
  findings: { code: (typeof LINK_FINDING_CODES)[number]; message: string }[];
}

/** How the links must follow a change of one model. They are written by the very statement that makes the change. */
export interface Relinking {
  portfolio: string;
  /** The buildings that the model is in before and after. */
  buildings: string[];
  /** Their models when the links were worked out, each with the job that made its current revision. */
  members: { model: string; building: string | null; job: string }[];
  /** The model that changes. */
  model: string;
  /** Its name afterwards, if it is renamed. */
  newName?: string;
  /** The id of that model's revision that stops being current, if one does. */
  retired: string | undefined;
  links: RevisionLinks[];
}

const LINKED_MODELS = "UNWIND $linkedModels AS name MATCH (linked:Model {portfolio: $portfolio, name: name})";

const IF_BUILDINGS_UNCHANGED = `
  CALL () { UNWIND $buildingKeys AS key MERGE (building:SheafBuilding {key: key}) SET building.at = timestamp() }
  CALL () { ${LINKED_MODELS} SET linked.lock = true REMOVE linked.lock }
  WITH COLLECT {
    UNWIND $buildings AS building
    MATCH (member:Model {portfolio: $portfolio, building: building})-[:CURRENT]->(current)
    RETURN [member.name, building, current.job]
  } AS members
  WHERE size(members) = size($members) AND all(member IN members WHERE member IN $members)
    AND NOT EXISTS { ${LINKED_MODELS} WHERE linked.isChanging IS NULL RETURN linked }`;

const createLinks = (rows: string, type: string): string => `CALL (links) {
    UNWIND ${rows} AS link
    MATCH (a:IfcObjectDefinition {revision: links.revision, stepId: toInteger(link[0])})
    USING INDEX a:IfcObjectDefinition(revision, stepId)
    MATCH (b:IfcObjectDefinition {revision: link[1], stepId: toInteger(link[2])})
    USING INDEX b:IfcObjectDefinition(revision, stepId)
    CREATE (a)-[e:${type}]->(b) SET e = link[3]
  }`;

// `astray` is the stored name of the coordinate mismatch.
const WRITE_LINKS = `
  CALL () {
    UNWIND $unlinked AS id
    MATCH (n:IfcObjectDefinition {revision: id}) USING INDEX n:IfcObjectDefinition(revision, stepId)
    WHERE n.stepId IS NOT NULL
    MATCH (n)-[e:LOCATED_IN|REPEATS|APART_FROM|FED_BY|SHARES_PANEL]->() DELETE e
  }
  CALL () {
    UNWIND $links AS links
    ${createLinks("links.locatedIn", "LOCATED_IN")}
    ${createLinks("links.repeats", "REPEATS")}
    ${createLinks("links.apart", "APART_FROM")}
    ${createLinks("links.fedBy", "FED_BY")}
    ${createLinks("links.sharesPanel", "SHARES_PANEL")}
    MATCH (linked:Revision {id: links.revision})
    WITH links, linked, [(linked)-[:HAS_FINDING]->(f) WHERE f.code IN ${JSON.stringify(LINK_FINDING_CODES)} | f] AS earlier
    SET linked.linksHash = links.hash, linked.repeats = size(links.repeats), linked.astray = links.coordinateMismatch,
      linked.locatedTerminals = toInteger(links.locatedTerminals),
      linked.findings = linked.findings + size(links.findings) - size(earlier),
      linked.warnings = linked.warnings + size(links.findings) - size(earlier)
    FOREACH (finding IN earlier | DETACH DELETE finding)
    FOREACH (finding IN links.findings |
      CREATE (linked)-[:HAS_FINDING]->(:Finding {code: finding.code, severity: 'warning', message: finding.message, count: 1}))
  }
  CALL () { ${LINKED_MODELS} SET linked.linksStamp = $linksStamp, linked.isChanging = true }`;

/** A change of one model, as one statement. `body` makes it unless the model has changed, and `result` is its RETURN. */
export interface ModelChange {
  body: string;
  result: string;
  parameters: Parameters;
  event: NewEvent | undefined;
  /** The expression for the event's revision, where only the statement knows that. */
  eventRevision?: string;
}

/**
 * Makes a change, and updates the links of the model's buildings in the same transaction. Gives no row if any of
 * their models has changed meanwhile. Neo4j shows a large commit to readers piece by piece, so the models are marked as
 * changing until it is through, and a query that meets the mark takes their locks.
 */
export async function changeModel<Row>(
  graph: Graph,
  { body, result, event, eventRevision, ...change }: ModelChange,
  relinking: Relinking | undefined,
): Promise<Row[]> {
  const parameters = { ...change.parameters, ...eventParameters(graph, event) };
  const ending = `${recordEvent(eventRevision)} ${result}`;
  if (!relinking) return graph.write(`${PLAN_ONCE} ${body} WITH * ${ending}`, parameters);
  const { portfolio, buildings, members, model, newName = model, retired, links } = relinking;
  const linkedModels = [...new Set([model, newName, ...members.map((member) => member.model)])].sort();
  const marked = { portfolio, linkedModels };
  await graph.write(`${LINKED_MODELS} SET linked.isChanging = true`, marked);
  try {
    return await graph.write(
      `${PLAN_ONCE} ${stepLabel("link")} ${IF_BUILDINGS_UNCHANGED} ${body} WITH * ${WRITE_LINKS} ${ending}`,
      {
        ...parameters,
        ...marked,
        buildings,
        buildingKeys: buildings.map((building) => JSON.stringify([portfolio, building])).sort(),
        members: members.map((member) => [member.model, member.building, member.job]),
        unlinked: [...links.map(({ revision }) => revision), ...(retired ? [retired] : [])],
        links,
        linksStamp: randomUUID(),
      },
    );
  } finally {
    // A mark that stays only slows queries down, and pruning removes it.
    await graph.write(`${LINKED_MODELS} REMOVE linked.isChanging`, marked).catch(() => undefined);
  }
}

/** Removes the marks that killed workers have left, and the locks of buildings that have been idle since `before`. */
export async function tidyBuildings(graph: Graph, before: Date): Promise<void> {
  await graph.write("MATCH (m:Model) WHERE m.isChanging REMOVE m.isChanging");
  await graph.write(
    "MATCH (b:SheafBuilding) WHERE b.at < $before SET b.lock = true REMOVE b.lock WITH b WHERE b.at < $before DELETE b",
    { before: before.getTime() },
  );
}
