import { randomUUID } from "node:crypto";
import { SheafError, type ModelKey } from "@sheaf/core";
import type { EdgeRun, NodeBatch, NodeChange } from "@sheaf/model";
import type { Graph } from "../connection/graph.ts";
import { edgeRowsOf, type EdgeRows } from "./edge-rows.ts";
import { setNameKeys } from "./name-keys.ts";
import { PLAN_ONCE, stepLabel } from "../connection/steps.ts";

const CREATE_NODES = `${PLAN_ONCE} ${stepLabel("write-nodes")}
  MATCH (:Draft {id: $revision})
  UNWIND $nodes AS row
  CREATE (n:$($labels[toInteger(row[1])]) {revision: $revision, stepId: toInteger(row[0])})
  SET n += row[2], ${setNameKeys("row[2]")}
  FOREACH (index IN row[3] | SET n += $sets[toInteger(index)])
  RETURN collect(elementId(n)) AS ids`;

// An element id may be reused once its node is deleted, as happens to a discarded draft's; hence the check of revision.
// With a node missing the indexes would shift, so then no edge is made.
const CREATE_EDGES = `${PLAN_ONCE} ${stepLabel("write-edges")}
  UNWIND range(0, size($ids) - 1) AS index
  MATCH (n) WHERE elementId(n) = $ids[index] AND n.revision = $revision
  WITH n ORDER BY index
  WITH collect(n) AS nodes WHERE size(nodes) = size($ids)
  UNWIND $runs AS run
  WITH nodes, run, nodes[toInteger(run[0])] AS b
  UNWIND run[1] AS start
  WITH run, b, nodes[toInteger(start)] AS a
  CREATE (a)-[e:$(run[3])]->(b)
  SET e += run[2]
  RETURN count(e) AS created`;

const CHANGE_NODES = `
  UNWIND $ids AS id
  MATCH (n) WHERE elementId(n) = id AND n.revision = $revision
  SET n += $properties
  RETURN count(n) AS changed`;

const WRITES_AT_ONCE = 2;

/**
 * A revision while it is being written. No query sees it, because nothing makes it CURRENT yet. After any failure it
 * is discarded whole, and the next attempt writes under a fresh id, so no batch is ever applied twice.
 */
export class Draft {
  readonly id = randomUUID();
  /** The id that its nodes have now, and the one that they have once it is published. */
  nodesId: string = this.id;
  revisionId: string = this.id;
  private readonly elementIds = new Map<number, string>();
  private readonly running = new Set<Promise<void>>();
  private failure: { error: unknown } | undefined;
  private begun = false;
  private nodesWritten: Promise<void> | undefined;

  constructor(
    private readonly graph: Graph,
    readonly key: ModelKey,
    readonly job: string,
    /** The building that the model is to be in. */
    readonly building: string | null = null,
    /** This is called before each batch, and throws where the disk is short of room. */
    private readonly checkRoom: () => void = () => undefined,
  ) {}

  /** Once a draft is begun, the graph may hold something of it that must be cleared. */
  get isBegun(): boolean {
    return this.begun;
  }

  /** Resolves once the batch is under way. */
  async addNodes(batch: NodeBatch): Promise<void> {
    await this.start(() => this.writeNodes(batch));
  }

  /** Resolves once the change is under way. Its nodes must have been added. */
  async changeNodes({ stepIds, properties }: NodeChange): Promise<void> {
    await this.settle();
    await this.start(async () => {
      const ids = this.elementIdsOf(stepIds);
      const [result] = await this.graph.write<{ changed: number }>(CHANGE_NODES, {
        revision: this.id,
        ids,
        properties,
      });
      this.expect(result?.changed, ids.length, "changed nodes");
    });
  }

  /** Resolves once the batch is under way. All nodes must have been added. */
  async addEdges(runs: EdgeRun[]): Promise<void> {
    const edges = edgeRowsOf(runs);
    if (this.nodesWritten) {
      await this.nodesWritten;
      return this.start(() => this.writeEdges(edges));
    }
    // The first batch is only lined up behind the nodes, so that the reader of a small model can go on to the next.
    this.checkRoom();
    this.nodesWritten = this.drain();
    this.track(this.nodesWritten.then(() => (this.failure ? undefined : this.writeEdges(edges))));
  }

  /** Begins a draft that writes no nodes, because it takes over those of the current revision. regroup.ts chooses the ids. */
  async takeOver({ nodesId, revisionId }: Pick<Draft, "nodesId" | "revisionId">): Promise<void> {
    this.checkRoom();
    this.nodesId = nodesId;
    this.revisionId = revisionId;
    await this.begin();
  }

  /** Waits for all batches, and checks that the graph holds as many nodes as the file has objects. */
  async finish(objects: number): Promise<void> {
    await this.begin();
    await this.settle();
    const [found] = await this.graph.read<{ nodes: number }>(
      `${PLAN_ONCE} MATCH (n:IfcObjectDefinition {revision: $id}) USING INDEX n:IfcObjectDefinition(revision, stepId)
       WHERE n.stepId IS NOT NULL RETURN count(n) AS nodes`,
      { id: this.id },
    );
    this.expect(found?.nodes, objects, "nodes");
  }

  /** Waits until no batch is under way, however they end. */
  async drain(): Promise<void> {
    await Promise.all(this.running);
  }

  private async settle(): Promise<void> {
    await this.drain();
    if (this.failure) throw this.failure.error;
  }

  private async begin(): Promise<void> {
    if (this.begun) return;
    this.begun = true;
    await this.graph.write(
      "CREATE (:Draft {id: $id, job: $job, portfolio: $portfolio, model: $model, building: $building, begun: timestamp()})",
      { id: this.id, job: this.job, building: this.building, ...this.key },
    );
  }

  private async start(write: () => Promise<void>): Promise<void> {
    this.checkRoom();
    await this.begin();
    while (this.running.size >= WRITES_AT_ONCE) await Promise.race(this.running);
    if (this.failure) throw this.failure.error;
    this.track(write());
  }

  private track(writing: Promise<void>): void {
    const task = writing
      .catch((error: unknown) => void (this.failure ??= { error }))
      .finally(() => this.running.delete(task));
    this.running.add(task);
  }

  private async writeNodes({ labels, sets, nodes }: NodeBatch): Promise<void> {
    const stepIds = nodes.map(([stepId]) => stepId);
    const [result] = await this.graph.write<{ ids: string[] }>(CREATE_NODES, {
      revision: this.id,
      labels,
      sets,
      nodes,
    });
    this.expect(result?.ids.length, stepIds.length, "nodes");
    stepIds.forEach((stepId, index) => this.elementIds.set(stepId, result?.ids[index] ?? ""));
  }

  private async writeEdges({ stepIds, rows, count }: EdgeRows): Promise<void> {
    const parameters = { revision: this.id, ids: this.elementIdsOf(stepIds), runs: rows };
    const [result] = await this.graph.write<{ created: number }>(CREATE_EDGES, parameters);
    this.expect(result?.created, count, "edges");
  }

  private elementIdsOf(stepIds: number[]): string[] {
    return stepIds.map((stepId) => this.elementIds.get(stepId) ?? "");
  }

  private expect(found: number | undefined, wanted: number, what: string): void {
    if (found === wanted) return;
    throw new SheafError(
      "INTERRUPTED",
      `The graph has ${found ?? 0} of ${wanted} ${what}: another worker took this import over, or the model was removed. Import it again.`,
    );
  }
}
