import {
  AnswerFindingCollector,
  areaInDoubt,
  checkModel,
  roomTotals,
  countLetSpaces,
  floorTotals,
  isA,
  takeSnapshot,
  type RevisionFacts,
} from "@sheaf/model";
import type { ReadModel } from "../read/read-model.ts";
import type { Emit } from "../reader/protocol.ts";
import { coversEdges } from "./covers.ts";
import type { Derivation, Deriving } from "./derivation.ts";
import { EdgeBatcher } from "./edge-batcher.ts";
import { boardOfEdges, fedByEdges } from "./fed-by.ts";
import { locatedInEdges } from "./located-in.ts";
import { memberOfEdges } from "./member-of.ts";
import { networkEdges } from "./networks.ts";
import { applyShareSheet } from "./share-sheet.ts";
import { statedEdges } from "./stated-edges.ts";

/**
 * In the order in which they run. Nodes must come before the first edge. A rule itself belongs in packages/model or
 * packages/leasing; its derivation here only calls it and batches what it gives.
 */
const DERIVATIONS: Derivation[] = [
  applyShareSheet,
  statedEdges,
  coversEdges,
  memberOfEdges,
  networkEdges,
  locatedInEdges,
  boardOfEdges,
  fedByEdges,
];

export interface Derived {
  facts: RevisionFacts;
  snapshotJson: string;
}

export async function derive(read: ReadModel, emit: Emit): Promise<Derived> {
  await emit({ progress: { stage: "weighing" } });
  const deriving: Deriving = {
    ...read,
    zoneAreas: new Map(),
    zoned: new Set(),
    locatedTerminals: 0,
    answerFindings: new AnswerFindingCollector(read.findings),
    edges: new EdgeBatcher(),
  };
  for (const derivation of DERIVATIONS) {
    for (const batch of derivation(deriving)) await emit(batch);
  }
  for (const batch of deriving.edges.rest()) await emit(batch);

  const { model, nesting, findings, zoneAreas, sheet, appliedSheet, systems } = deriving;
  checkModel(model, nesting, findings);
  const groups = [...model.objects.values()].filter((object) => isA(object, "IfcGroup"));
  const answerFindings = deriving.answerFindings
    .list(model)
    .map((finding) =>
      finding.code === "SHEET_ROW_UNMATCHED" ? { ...finding, rowsOf: appliedSheet?.badRowsOf } : finding,
    );
  const snapshot = takeSnapshot(model, zoneAreas, { sheet: appliedSheet?.snapshot, feeds: systems.feeds });
  const facts = {
    schema: deriving.declaredSchema.slice(0, 80),
    objects: model.objects.size,
    groups: groups.length,
    projects: [...model.objects.values()].filter((object) => isA(object, "IfcProject")).map(({ stepId }) => stepId),
    memberships: deriving.memberships,
    findings: findings.list(),
    answerFindings: [...answerFindings, ...(deriving.overlaps?.list() ?? [])],
    measures: deriving.measures,
    floorTotals: floorTotals(model, deriving.zoned),
    roomTotals: roomTotals(snapshot),
    areaInDoubt: areaInDoubt(model, findings, deriving.overlaps?.overlapping),
    layoutCounts: {
      spaces: model.floor.spaces.size,
      letSpaces: countLetSpaces(model, nesting),
      distributionElements: deriving.networks.elements,
      terminals: deriving.networks.terminals,
    },
    locatedTerminals: deriving.locatedTerminals,
    sheetZones: appliedSheet?.zones.map(({ name = "" }) => name) ?? [],
    systems: systems.facts,
    keptFromFile: appliedSheet?.keptFromFile ?? 0,
    sheetMark: sheet?.mark,
    hasEmptySheet: sheet && sheet.rows.length + sheet.systemRows.length === 0,
  };
  return { facts, snapshotJson: JSON.stringify(snapshot) };
}
