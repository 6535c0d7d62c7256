import type { AppliedSheet } from "@sheaf/leasing";
import type { AnswerFindingCollector, OverlapScope } from "@sheaf/model";
import type { ReadModel } from "../read/read-model.ts";
import type { Batch } from "../reader/protocol.ts";
import type { EdgeBatcher } from "./edge-batcher.ts";

/** The model on its way through the derivations. Each may add to it for those that follow. */
export interface Deriving extends ReadModel {
  appliedSheet?: AppliedSheet;
  /** Each zone's weighted area, by step id. */
  zoneAreas: Map<number, number>;
  /** The spaces that some zone counts. */
  zoned: Set<number>;
  locatedTerminals: number;
  answerFindings: AnswerFindingCollector;
  overlaps?: OverlapScope;
  edges: EdgeBatcher;
}

/** Works something out from the whole model, and yields the nodes and edges that it adds to the graph. */
export type Derivation = (deriving: Deriving) => Iterable<Batch>;
