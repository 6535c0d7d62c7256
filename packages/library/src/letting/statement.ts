import type { Readable } from "node:stream";
import { appendTo, compareText, listSome, SheafError, type ModelKey, type Warning } from "@sheaf/core";
import { findRevision, readBuildingNames, sourcesOf } from "@sheaf/graph";
import { drawFloorPlans } from "@sheaf/ingest";
import type { Statement, StatementRoom } from "@sheaf/leasing";
import type { FloorPlan } from "@sheaf/model";
import { catalogue } from "../questions/catalogue.ts";
import { makeFile, saveContent } from "../files/temporary-file.ts";
import type { QueryName, RowOf } from "@sheaf/queries";
import { revisionKey, runQuery } from "../questions/query.ts";
import type { Services } from "../connection/services.ts";
import { runInReader } from "../reader/run-in-reader.ts";

export const STATEMENT_FORMATS = ["xlsx", "html"] as const;
export type StatementFormat = (typeof STATEMENT_FORMATS)[number];

export interface StatementRequest {
  within: string;
  cost?: string | number;
}

const MAX_TRIES = 3;

/** The answers that one statement is made of. They belong together only if one revision gave them all. */
class Answers {
  readonly revisions = new Set<string>();

  constructor(
    private readonly services: Services,
    private readonly key: ModelKey,
  ) {}

  async ask<Name extends QueryName>(name: Name, given: object): Promise<{ rows: RowOf<Name>[]; warnings: Warning[] }> {
    const answer = await runQuery(this.services, catalogue.get(name), { ...this.key, ...given });
    for (const id of answer.revisions) this.revisions.add(id);
    const rows: RowOf<Name>[] = [];
    for await (const row of answer.rows) rows.push(row as RowOf<Name>);
    return { rows, warnings: answer.warnings };
  }
}

/** Lists the spaces that count in each zone, from the ground up. */
function roomsByZone(members: RowOf<"members">[], plans: FloorPlan[]): Map<number, StatementRoom[]> {
  const storeys = new Map(
    plans.flatMap(({ name, spaces }, level) => spaces.map(({ stepId }) => [stepId, { name, level }])),
  );
  const levelOf = ({ memberStepId }: RowOf<"members">): number => storeys.get(memberStepId)?.level ?? plans.length;
  const counted = members
    .filter(({ covered, weight }) => !covered && weight !== 0)
    .sort((a, b) => levelOf(a) - levelOf(b) || compareText(a.member ?? "", b.member ?? ""));
  const rooms = new Map<number, StatementRoom[]>();
  for (const { groupStepId, memberStepId: stepId, member, longName, area, weight } of counted) {
    appendTo(rooms, groupStepId, {
      stepId,
      name: member || "(no name)",
      longName: longName ?? "",
      storey: storeys.get(stepId)?.name ?? "",
      area,
      share: weight,
      weightedArea: area === null || weight === null ? null : area * weight,
    });
  }
  return rooms;
}

/** Returns undefined if the model got another revision meanwhile. */
async function gatherStatement(
  services: Services,
  key: ModelKey,
  { within, cost }: StatementRequest,
): Promise<Statement | undefined> {
  const { graph, files, requestReaders, limits } = services;
  const revision = await findRevision(graph, key);
  const answers = new Answers(services, key);
  const { rows, warnings } = await answers.ask("tenant-statement", { within, cost });
  if (rows.length === 0)
    throw new SheafError(
      "REFUSED",
      `There is no statement, since there is no tenant. ${warnings.map(({ message }) => message).join(" ")}`,
    );
  if (new Set(rows.map(({ withinId }) => withinId)).size > 1)
    throw new SheafError("REFUSED", `Several zones are named "${within}". Give the GlobalId of one.`);
  const buildings = await readBuildingNames(graph, revision.id);
  const zones = await answers.ask("groups", { groupClass: "IfcZone" });
  const spaces = await answers.ask("members", { memberClass: "IfcSpace" });
  const spatialZones = await answers.ask("members", { memberClass: "IfcSpatialZone" });
  if (answers.revisions.add(revisionKey(revision)).size > 1) return undefined;

  const plans = await drawFloorPlans({ files, readers: requestReaders, limits }, sourcesOf(revision).file);
  const rooms = roomsByZone([...spaces.rows, ...spatialZones.rows], plans);
  const tenants = rows.map((row) => {
    const { group, groupStepId, exclusive, common, total, percent, weight } = row;
    return {
      name: group || "(no name)",
      exclusive,
      common,
      total,
      percent,
      cost: row.cost,
      weight,
      rooms: rooms.get(groupStepId) ?? [],
    };
  });
  return {
    ...key,
    building: listSome(buildings, 3) || key.model,
    revision: revision.number,
    importedOn: revision.importedAt.slice(0, 10),
    madeOn: new Date().toISOString().slice(0, 10),
    within: zones.rows.find(({ groupId }) => groupId === rows[0]?.withinId)?.group ?? within,
    cost: cost === undefined ? null : rows.reduce((cents, row) => cents + Math.round(100 * (row.cost ?? 0)), 0) / 100,
    tenants: tenants.sort((a, b) => compareText(a.name, b.name)),
    warnings,
    plans,
  };
}

/** Makes a statement to send. Read its content to the end or destroy it. */
export async function makeStatement(
  services: Services,
  key: ModelKey,
  request: StatementRequest,
  format: StatementFormat,
): Promise<{ content: Readable; tenants: number; revision: number; warnings: Warning[] }> {
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const statement = await gatherStatement(services, key, request);
    if (!statement) continue;
    const { content } = await makeFile((output) => runInReader(services, "statement", { statement, format, output }));
    return { content, tenants: statement.tenants.length, revision: statement.revision, warnings: statement.warnings };
  }
  throw new SheafError("QUERY_FAILED", "The model kept changing. Ask again when its imports are done.");
}

/** Writes a statement in the format that the file's ending tells. */
export async function statementToFile(
  services: Services,
  key: ModelKey,
  request: StatementRequest,
  path: string,
): Promise<{ tenants: number; revision: number; warnings: Warning[] }> {
  const format = /\.html?$/i.test(path) ? "html" : /\.xlsx$/i.test(path) ? "xlsx" : undefined;
  if (!format) {
    throw new SheafError(
      "BAD_USAGE",
      "A statement is a workbook or a page: name the file .xlsx or .html. For CSV or JSON, use `sheaf query tenant-statement`.",
    );
  }
  const { content, ...made } = await makeStatement(services, key, request, format);
  await saveContent(content, path);
  return made;
}
