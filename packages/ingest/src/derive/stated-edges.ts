import type { Batch } from "../reader/protocol.ts";
import type { Deriving } from "./derivation.ts";

/** The edges that the file's relationships and the sheet's rows state. */
export function* statedEdges({ model, edges }: Deriving): Generator<Batch> {
  for (const { type, starts, end, properties } of model.relationships) yield* edges.add(type, starts, end, properties);
}
