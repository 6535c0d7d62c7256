import { checkAreas } from "@sheaf/model";
import type { Batch } from "../reader/protocol.ts";
import type { Deriving } from "./derivation.ts";

/** COVERS: from each space to every other that is part of its floor, at any depth. */
export function* coversEdges({ model, findings, edges }: Deriving): Generator<Batch> {
  const { covering, spaces } = model.floor;
  checkAreas(model, findings);
  for (const space of spaces.keys()) yield* edges.add("COVERS", [...covering.above(space)], space, {});
}
