import type { Units } from "../read/units.ts";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { footprintOf, type Footprint } from "./measure.ts";
import { Mesher } from "./mesher.ts";
import { shapesOf } from "./shape-records.ts";

/** Spaces' footprints: the first of a space's shapes that can be meshed is measured. */
export class Footprints {
  private readonly mesher: Mesher;

  constructor(
    private readonly records: Records,
    private readonly units: Units,
  ) {
    this.mesher = new Mesher(records.schema.name);
  }

  async of(space: Instance): Promise<Footprint | undefined> {
    const metresPerUnit = this.units.of("IfcLengthMeasure")?.factor;
    if (!metresPerUnit) return undefined;
    for (const shape of shapesOf(this.records, space, this.units.of("IfcPlaneAngleMeasure")?.factor ?? 1)) {
      const triangles = await this.mesher.mesh(shape, metresPerUnit);
      const footprint = triangles && footprintOf(triangles);
      if (footprint) return footprint;
    }
    return undefined;
  }
}
