import { randomUUID } from "node:crypto";
import { SheafError, type ModelKey } from "@sheaf/core";
import type { EdgeRun, NodeBatch, NodeChange } from "@sheaf/model";
import type { Graph } from "../connection/graph.ts";
import { setNameKeys } from "./name-keys.ts";
import { packedParameter } from "./pack-plain.ts";
import { edgeRowsOf, type EdgeRows, type PackedEdges } from "./packed-edges.ts";
import type { PackedNodes } from "./packed-nodes.ts";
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
 * Giving a node another revision id takes a tenth of a millisecond, about half as long as writing it. So a revision that
 * takes over more nodes than this takes over their id too, and the superseded revision gets the fresh one.
 */
const MAX_RELABELLED = 5_000;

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
  async addNodes({ labels, sets, nodes }: NodeBatch): Promise<void> {
    const stepIds = nodes.map(([stepId]) => stepId);
    await this.start(() => this.writeNodes(stepIds, { labels, sets, nodes }));
  }

  async addPackedNodes({ stepIds, labels, sets, nodes }: PackedNodes): Promise<void> {
    const batch = { labels, sets: packedParameter(sets), nodes: packedParameter(nodes) };
    await this.start(() => this.writeNodes(stepIds, batch));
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
    await this.startEdges(edgeRowsOf(runs));
  }

  async addPackedEdges(edges: PackedEdges): Promise<void> {
    await this.startEdges({ ...edges, rows: packedParameter(edges.rows) });
  }

  /** Has it stand for the nodes of a current revision, instead of any of its own. */
  async takeOver({ id, objects }: { id: string; objects: number }): Promise<void> {
    this.checkRoom();
    this.nodesId = id;
    this.revisionId = objects > MAX_RELABELLED ? id : this.id;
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

  /** The first batch is only lined up behind the nodes, so that the reader of a small model can go on to the next. */
  private async startEdges(edges: EdgeRows<object>): Promise<void> {
    if (this.nodesWritten) {
      await this.nodesWritten;
      return this.start(() => this.writeEdges(edges));
    }
    this.checkRoom();
    this.nodesWritten = this.drain();
    this.track(this.nodesWritten.then(() => (this.failure ? undefined : this.writeEdges(edges))));
  }

  private track(writing: Promise<void>): void {
    const task = writing
      .catch((error: unknown) => void (this.failure ??= { error }))
      .finally(() => this.running.delete(task));
    this.running.add(task);
  }

  private async writeNodes(stepIds: number[], batch: Record<keyof NodeBatch, object>): Promise<void> {
    const [result] = await this.graph.write<{ ids: string[] }>(CREATE_NODES, { revision: this.id, ...batch });
    this.expect(result?.ids.length, stepIds.length, "nodes");
    stepIds.forEach((stepId, index) => this.elementIds.set(stepId, result?.ids[index] ?? ""));
  }

  private async writeEdges({ stepIds, rows, count }: EdgeRows<object>): Promise<void> {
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
