// A Neo4j that has just started takes seconds to plan an import's statements, while Java loads and compiles its planner.
import { NO_SYSTEM_FACTS, type Regrouping, type RevisionFacts } from "@sheaf/model";
import { Draft } from "./draft.ts";
import { Graph, type Access, type Parameters } from "../connection/graph.ts";
import { publish, readModelState, type ModelState, type Publication } from "./publish.ts";
import { beginRegrouping } from "./regroup.ts";
import { findSameBuilding } from "./same-building.ts";

/** A graph that only plans each statement and runs none, so no statement gives rows. */
class PlanningGraph extends Graph {
  override read<T>(cypher: string, parameters?: Parameters): Promise<T[]> {
    return super.read(`EXPLAIN ${cypher}`, parameters);
  }

  override write<T>(cypher: string, parameters?: Parameters): Promise<T[]> {
    return super.write(`EXPLAIN ${cypher}`, parameters);
  }
}

// Only the types of these values matter.
const KEY = { portfolio: "rehearsal", model: "rehearsal" };
const ORDERS = { fileOrder: 0, sheetOrder: 0, buildingOrder: 0, folder: null, building: null };
const STATE: ModelState = {
  ...ORDERS,
  stamp: null,
  current: null,
  removedOrder: 0,
  formerNames: [],
  factsStamp: null,
  leases: null,
};
const FACTS: RevisionFacts = {
  schema: "",
  objects: 0,
  groups: 0,
  projects: [1],
  memberships: 0,
  findings: [],
  answerFindings: [],
  measures: [],
  floorTotals: { zonedArea: null, otherFloor: null, otherFloorMissing: 0 },
  roomTotals: { rooms: 0, area: null },
  areaInDoubt: 0,
  layoutCounts: { spaces: 0, letSpaces: 0, distributionElements: 0, terminals: 0 },
  locatedTerminals: 0,
  sheetZones: [],
  systems: NO_SYSTEM_FACTS,
  keptFromFile: 0,
};
const PUBLICATION: Publication = {
  ...ORDERS,
  file: { sha256: "", fileName: "" },
  sheet: undefined,
  snapshot: "",
  facts: FACTS,
  twins: [],
  leases: null,
  relinking: undefined,
};

const REGROUPING: Regrouping = { groups: [], outdoor: [], nodes: [], changes: [], edges: [] };

/** An import's steps run from last to first, so that an import which begins meanwhile has the others planned at the same time. */
const STEPS: ((graph: Graph, draft: Draft) => Promise<unknown>)[] = [
  (graph, draft) => publish(graph, draft, STATE, PUBLICATION),
  (graph, draft) => findSameBuilding(graph, draft),
  (_, draft) => draft.finish(0),
  (_, draft) => draft.addEdges([]),
  (_, draft) => draft.addNodes({ labels: [], sets: [], nodes: [] }),
  (graph) => readModelState(graph, KEY),
  // The first share sheet comes later, and its statement takes the longest to plan.
  (graph, draft) => publish(graph, draft, STATE, { ...PUBLICATION, regrouping: REGROUPING }),
  (_, draft) => beginRegrouping(draft, { id: "", objects: 0 }),
];

/** Makes Neo4j plan an import's statements before the first file comes. It changes nothing in the graph, and never fails. */
export async function rehearseImport(access: Access, signal: AbortSignal): Promise<void> {
  const graph = new PlanningGraph(access);
  const close = (): Promise<void> => graph.close().catch(() => undefined);
  signal.addEventListener("abort", () => void close());
  for (const step of STEPS) {
    if (signal.aborted) return;
    const draft = new Draft(graph, KEY, "rehearsal");
    // Most steps complain that they got no rows. A real import will report a real fault.
    await step(graph, draft).catch(() => undefined);
    await draft.drain();
  }
  await close();
}
