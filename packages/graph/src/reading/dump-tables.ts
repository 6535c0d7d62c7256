// The tables of `sheaf dump` that have a row for each object, membership, property or finding of one model.
import type { Column, Row } from "@sheaf/core";
import { expandPieces } from "../catalogue/pieces.ts";

export interface ModelTable {
  columns: Column[];
  /** It takes `portfolio` and `model`. */
  cypher: string;
  /** Makes the table's rows of one of the Cypher's, where they differ. */
  rowsOf?: (row: Row) => Row[];
}

const texts = (...names: string[]): Column[] => names.map((name) => ({ name, type: "text" }));
const integer = (name: string): Column => ({ name, type: "integer" });
const flag = (name: string): Column => ({ name, type: "text", valueType: "boolean" });
const area = (name: string): Column => ({ name, type: "area" });

const KEY = "model.portfolio AS portfolio, model.name AS model";
const OBJECTS = `@scope WITH model, r
  MATCH (n:IfcObjectDefinition {revision: r.id}) USING INDEX n:IfcObjectDefinition(revision, stepId) WHERE n.stepId IS NOT NULL`;

/** These are columns of `objects`, and so no rows of `properties`. */
const OBJECT_TEXTS = ["globalId", "ifcClass", "name", "longName", "storey", "typeName"];
const OBJECT_KEYS = [...OBJECT_TEXTS, "area", "use", "useSource", "floorKind"];
const FURTHER_KEYS = ["useGroup", "areaSource", "typeClass", "tag", "description", "source"];
const ofNode = (keys: string[]): string => keys.map((key) => `n.${key} AS ${key}`).join(", ");

/** A list has a row for each of its items. */
function propertyRows({ portfolio, model, stepId, keys, values, facts }: Row): Row[] {
  const rows: Row[] = [];
  (keys as string[]).forEach((key, index) => {
    const isFact = index >= (keys as string[]).length - (facts as number);
    for (const item of [(values as unknown[])[index]].flat()) {
      const isNumber = typeof item === "number";
      rows.push({
        portfolio,
        model,
        stepId,
        key,
        text: isNumber ? null : String(item),
        number: isNumber ? item : null,
        isFact,
      });
    }
  });
  return rows;
}

const TABLES = {
  models: {
    columns: [
      ...texts("portfolio", "model", "building"),
      integer("revision"),
      { name: "importedAt", type: "text", isTime: true },
      area("area"),
      area("repeatedArea"),
      ...texts("schema", "fileName"),
      integer("errors"),
    ],
    cypher: `@scope CALL (r) {
        @match-all(room, IfcSpace) WHERE @floor-kind(room) = 'room'
        WITH room, room.area AS area, CASE WHEN EXISTS { (room)-[:REPEATS]->() } THEN room.area END AS repeated ORDER BY room.stepId
        RETURN @known-sum(area) AS area, @known-sum(repeated) AS repeatedArea
      }
      RETURN ${KEY}, @building-of(model) AS building, r.number AS revision, r.importedAt AS importedAt, area, repeatedArea,
        r.schema AS schema, r.fileName AS fileName, r.errors AS errors`,
  },
  objects: {
    columns: [
      ...texts("portfolio", "model"),
      integer("stepId"),
      ...texts(...OBJECT_TEXTS),
      area("area"),
      ...texts("use", "useSource", "floorKind"),
      flag("isRepeat"),
      ...texts(...FURTHER_KEYS),
      flag("isGroup"),
    ],
    cypher: `${OBJECTS} RETURN ${KEY}, n.stepId AS stepId, ${ofNode(OBJECT_KEYS)}, EXISTS { (n)-[:REPEATS]->() } AS isRepeat,
      ${ofNode(FURTHER_KEYS)}, n:IfcGroup AS isGroup`,
  },
  memberships: {
    columns: [
      ...texts("portfolio", "model"),
      integer("memberStepId"),
      integer("groupStepId"),
      { name: "weight", type: "number" },
      integer("depth"),
      flag("covered"),
      ...texts("how"),
    ],
    cypher: `@scope WITH model, r @match-all(group, IfcGroup) WITH model, r, group MATCH (group)<-[membership:MEMBER_OF]-(member)
      RETURN ${KEY}, member.stepId AS memberStepId, group.stepId AS groupStepId, membership.weight AS weight,
        membership.depth AS depth, membership.covered IS NOT NULL AS covered, @how(membership) AS how`,
  },
  properties: {
    columns: [
      ...texts("portfolio", "model"),
      integer("stepId"),
      ...texts("key", "text"),
      { name: "number", type: "number" },
      flag("isFact"),
    ],
    cypher: `${OBJECTS}
      WITH model, n, [key IN @keys-of(n) WHERE NOT key IN ${JSON.stringify([...OBJECT_KEYS, ...FURTHER_KEYS])}] AS keys
      RETURN ${KEY}, n.stepId AS stepId, keys, [key IN keys | @value-of(n, key)] AS values, size([key IN keys WHERE n[key] IS NULL]) AS facts`,
    rowsOf: propertyRows,
  },
  findings: {
    columns: [...texts("portfolio", "model", "code", "severity", "message"), integer("stepId"), integer("count")],
    cypher: `@scope WITH model, r MATCH (r)-[:HAS_FINDING]->(finding)
      RETURN ${KEY}, finding.code AS code, finding.severity AS severity, finding.message AS message, finding.stepId AS stepId,
        finding.count AS count ORDER BY code, stepId, message`,
  },
} satisfies Record<string, ModelTable>;

export type ModelTableName = keyof typeof TABLES;
export const MODEL_TABLE_NAMES = Object.keys(TABLES) as ModelTableName[];

export function modelTable(name: ModelTableName): ModelTable {
  return { ...TABLES[name], cypher: expandPieces(TABLES[name].cypher) };
}
