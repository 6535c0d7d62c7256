import type { Properties } from "@sheaf/model";
import type { Instance } from "../step/instance.ts";
import { Classifications } from "./classifications.ts";
import { readMaterials } from "./materials.ts";
import type { ObjectSets } from "./object-sets.ts";
import { present } from "./owner-history.ts";
import type { Reading } from "./reading.ts";
import { storeyFinder } from "./storeys.ts";

/** What an object's node says of the things that it is related to: its storey, type, classifications and materials. */
export class RelatedValues {
  private readonly storeyOf: (stepId: number) => Instance | undefined;
  private readonly classifications: Classifications;
  private readonly materials: Map<number, string[]>;

  constructor(
    private readonly reading: Reading,
    private readonly sets: ObjectSets,
  ) {
    const { records, relationships } = reading;
    this.storeyOf = storeyFinder(records, relationships);
    this.classifications = new Classifications(records, sets.keys);
    this.materials = readMaterials(records);
  }

  of(object: Instance): Properties {
    const { id } = object;
    const types = this.reading.typesOf(id);
    const type = types[0];
    const hasStorey = object.isA("IfcProduct") && !object.isA("IfcBuildingStorey");
    const values = present({
      storey: hasStorey ? this.storeyOf(id)?.text("Name") : undefined,
      typeName: type === undefined ? undefined : this.sets.nameOfType(type),
      typeClass: type === undefined ? undefined : this.reading.records.entityOf(type)?.name,
      materials: this.materials.get(id) ?? (type === undefined ? undefined : this.materials.get(type)),
    });
    return Object.assign(values, this.classifications.of([id, ...types]));
  }
}
