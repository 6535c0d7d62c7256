import { readFile } from "node:fs/promises";
import { IfcFile } from "@sheaf/ifc";
import {
  checkMemberships,
  checkModel,
  FindingLog,
  isA,
  isSpace,
  Nesting,
  takeSnapshot,
  weighModel,
} from "@sheaf/model";
import type { EdgeBatch, IfcObject, Membership, Model, NodeBatch, Progress } from "@sheaf/model";
import { applySheet, readSheet } from "@sheaf/sheets";
import { EdgeBatcher } from "./edge-batcher.ts";
import type { GraphTask, Message } from "./protocol.ts";

function sheetZoneBatch(zones: IfcObject[]): NodeBatch {
  return {
    labels: zones.slice(0, 1).map(({ ifcClass }) => ifcClass.labels),
    sets: [],
    nodes: zones.map(({ stepId, ifcClass, globalId = "", name = "" }) => [
      stepId,
      0,
      { ifcClass: ifcClass.name, globalId, name, source: "sheet" },
      [],
    ]),
  };
}

/** As `rental-shares` adds it up: nothing where no space has an area, or one that has lacks its weight. */
function zoneArea({ objects }: Model, memberships: Membership[]): number | undefined {
  const parts = memberships.flatMap(({ member, weight = NaN }) => {
    const object = objects.get(member);
    return isSpace(object) && object?.area !== undefined ? weight * object.area : [];
  });
  const area = parts.reduce((sum, part) => sum + part, 0);
  return parts.length > 0 && Number.isFinite(area) ? area : undefined;
}

/** Every edge of a model, MEMBER_OF included. Notes each zone's area on the way. */
function* edgesOf(
  model: Model,
  nesting: Nesting,
  findings: FindingLog,
  zoneAreas: Map<number, number>,
): Generator<EdgeBatch> {
  const batcher = new EdgeBatcher();
  for (const { type, starts, end, properties } of model.relationships)
    yield* batcher.add(type, starts, end, properties);
  for (const [group, memberships] of weighModel(model, nesting)) {
    checkMemberships(model, group, memberships, findings);
    const area = isA(group, "IfcZone") ? zoneArea(model, memberships) : undefined;
    if (area !== undefined) zoneAreas.set(group.stepId, area);
    yield* batcher.addMemberships(group.stepId, memberships);
  }
  yield* batcher.rest();
}

/** Reads one file, and its share sheet, into the whole of its graph: nodes first, then edges, then the facts. */
export async function* readGraph(task: GraphTask, onProgress: (progress: Progress) => void): AsyncGenerator<Message> {
  const { limits, key } = task;
  const findings = new FindingLog();
  const sheet = task.sheet && (await readSheet(await readFile(task.sheet.path), limits));
  const file = await IfcFile.open(task.path, { entry: task.entry, limits, findings, onProgress });
  try {
    // A nesting that is past a limit is refused before anything is written.
    let nesting = new Nesting(file.relationships, (stepId) => {
      const ifcClass = file.classOf(stepId);
      return ifcClass && { ifcClass };
    });
    let memberships = nesting.countMemberships(limits);

    const reader = file.objectReader();
    onProgress({ stage: "writing", fraction: 0 });
    for await (const nodes of reader.batches()) {
      yield { nodes };
      onProgress({ stage: "writing", fraction: reader.objects.size / reader.ids.length });
    }

    onProgress({ stage: "weighing" });
    const inFile: Model = { schema: file.schema, objects: reader.objects, relationships: file.relationships };
    const applied =
      sheet &&
      applySheet(inFile, sheet, { key, zoneClass: file.zoneClass, findings: task.sheet?.isNew ? undefined : findings });
    const model = applied?.model ?? inFile;
    if (applied) {
      nesting = new Nesting(model.relationships, (stepId) => model.objects.get(stepId));
      memberships = nesting.countMemberships(limits);
      if (applied.zones.length > 0) yield { nodes: sheetZoneBatch(applied.zones) };
    }
    const zoneAreas = new Map<number, number>();
    for (const edges of edgesOf(model, nesting, findings, zoneAreas)) yield { edges };
    checkModel(model, nesting, findings);

    const facts = {
      schema: file.declaredSchema.slice(0, 80),
      objects: model.objects.size,
      groups: [...model.objects.values()].filter((object) => isA(object, "IfcGroup")).length,
      memberships,
      findings: findings.list(),
      measures: reader.measures,
      sheetZones: applied?.zones.map(({ name = "" }) => name) ?? [],
    };
    yield { facts, snapshot: task.factsOnly ? "" : JSON.stringify(takeSnapshot(model, zoneAreas, applied?.withdrawn)) };
  } finally {
    file.close();
  }
}
