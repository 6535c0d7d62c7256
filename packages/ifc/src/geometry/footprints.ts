import type { Units } from "../read/units.ts";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { footprintOf, type Footprint } from "./measure.ts";
import { Mesher } from "./mesher.ts";
import { shapesOf } from "./shape-records.ts";

/** `whyUnread` goes on from "…has no footprint, because", and is absent where the space has no shape at all. */
export type Measured = { footprint: Footprint } | { footprint?: undefined; whyUnread?: string };

/** Spaces' footprints: the first of a space's shapes that can be meshed is measured. */
export class Footprints {
  private readonly mesher: Mesher;

  constructor(private readonly records: Records) {
    this.mesher = new Mesher(records.schema.name);
  }

  /** `units` are those of the space's project. */
  async of(space: Instance, units: Units): Promise<Measured> {
    const metresPerUnit = units.of("IfcLengthMeasure")?.factor;
    if (!metresPerUnit) return { whyUnread: "the length unit cannot be worked out" };
    for (const shape of shapesOf(this.records, space, units.of("IfcPlaneAngleMeasure")?.factor ?? 1)) {
      const triangles = await this.mesher.mesh(shape, metresPerUnit);
      const footprint = triangles && footprintOf(triangles);
      if (footprint) return { footprint };
    }
    return space.get("Representation") === null ? {} : { whyUnread: "its shape cannot be meshed" };
  }
}
