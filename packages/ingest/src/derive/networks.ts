import type { Properties } from "@sheaf/model";
import type { Batch } from "../reader/protocol.ts";
import type { Deriving } from "./derivation.ts";

/** A value that is not known is absent. */
function known(values: Record<string, Properties[string] | undefined>): Properties {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Properties;
}

/** CONNECTED_TO between elements, DEPENDS_ON from terminals to devices, and SHUTS_OFF from shut-offs to sections. */
export function* networkEdges({ networks, edges }: Deriving): Generator<Batch> {
  for (const { from, to, direction, medium } of networks.connections)
    yield* edges.add("CONNECTED_TO", [from], to, known({ direction, medium }));
  for (const { device, terminals, medium, through } of networks.dependencies) {
    const properties = known({ medium, through: through === undefined ? undefined : BigInt(through) });
    yield* edges.add("DEPENDS_ON", terminals, device, properties);
  }
  for (const { stepId, shutOffs, medium, openings } of networks.sections)
    yield* edges.add("SHUTS_OFF", shutOffs, stepId, known({ medium, openings }));
}
