import type { Batch } from "../reader/protocol.ts";
import type { Deriving } from "./derivation.ts";

/** CONNECTED_TO between elements, DEPENDS_ON from terminals to devices, and SHUTS_OFF from shut-offs to sections. */
export function* networkEdges({ networks, edges }: Deriving): Generator<Batch> {
  for (const { from, to, direction } of networks.connections)
    yield* edges.add("CONNECTED_TO", [from], to, { direction });
  for (const [device, terminals] of networks.dependants) yield* edges.add("DEPENDS_ON", terminals, device, {});
  for (const [section, shutOffs] of networks.shutOffs) yield* edges.add("SHUTS_OFF", shutOffs, section, {});
}
