import { Footprints, type Measured } from "../geometry/footprints.ts";
import type { Reading } from "../read/reading.ts";
import type { Instance } from "../step/instance.ts";

/** The footprints of a file's spaces, each measured once and only when it is needed. */
export class SpaceShapes {
  private readonly footprints: Footprints;
  private readonly measured = new Map<number, Measured>();

  constructor(private readonly reading: Reading) {
    this.footprints = new Footprints(reading.records);
  }

  async of(space: Instance): Promise<Measured> {
    if (space.get("Representation") === null) return {};
    const measured =
      this.measured.get(space.id) ?? (await this.footprints.of(space, this.reading.projectUnits.of(space.id)));
    this.measured.set(space.id, measured);
    return measured;
  }
}
